//! The analysis of a user's map, and what there is to say about its quality.

use std::path::Path;

use clap::Args;
use swallowtail::sphere::Grid;
use swallowtail::{Complex, Convergence};

use super::grid_options::GridChoice;
use super::map::Map;
use super::mesh::{Mesh, name};
use super::planning::Planning;
use super::transform::{ITERATIONS, Transform, relative_error};
use crate::commands::options::{tolerance, within};
use crate::formats::samples::Samples;
use crate::support::failure::{Failure, Result};
use crate::support::terminal::note;

/// A residual above this is more than the rounding of a map in single precision.
const NOTABLE_RESIDUAL: f64 = 1e-5;

/// About the iterations that analysis takes on HEALPix and reduced grids, each of two transforms.
const USUAL_ITERATIONS: usize = 6;

#[derive(Args, Clone, Copy)]
pub struct Iterations {
    /// The most iterations of analysis, on a grid without an exact rule; 0 is plain quadrature
    #[arg(long, value_name = "N", default_value_t = ITERATIONS)]
    #[arg(value_parser = within(0..=1_000_000))]
    iterations: usize,
    /// Iterate to the least-squares fit within this tolerance, even once the residual has stopped
    /// falling [default: stop there]
    #[arg(long, value_name = "T", value_parser = tolerance)]
    fit_tol: Option<f64>,
}

/// A map with the transform that will analyse it.
pub struct MapAnalysis {
    map: Map,
    transform: Transform,
    iterations: Iterations,
}

pub struct Fit {
    pub lmax: usize,
    pub coefficients: Vec<Complex<f64>>,
    pub mesh: Mesh,
    residual: f64,
    /// `None` if the grid has an exact rule.
    iteration: Option<Convergence>,
    /// Whether the user has asked for a tolerance.
    has_tolerance: bool,
}

impl MapAnalysis {
    /// Plans for the `samples` of the file `path`, to `lmax` or as far as a saved plan or else the
    /// grid allows.
    pub fn new(
        (path, samples): (&Path, Samples),
        mut grid: GridChoice,
        lmax: Option<usize>,
        planning: &Planning,
        iterations: Iterations,
    ) -> Result<Self> {
        let in_file = |failure: Failure| failure.within(path.display());
        if let Some(plan) = planning.load(lmax, &grid)? {
            let map = Map::new(Mesh::of(&plan)?, samples).map_err(in_file)?;
            map.mesh.require_enough_for(plan.lmax())?;
            return Ok(Self { map, transform: Transform::with_plan(plan)?, iterations });
        }
        let map = grid.fit(&samples).and_then(|()| Map::new(grid.mesh()?, samples));
        let map = map.map_err(in_file)?;
        let lmax = lmax.unwrap_or_else(|| map.mesh.resolved_degree());
        map.mesh.require_enough_for(lmax)?;
        let iterates = map.mesh.rectangle().is_none()
            || map.mesh.grid == Grid::Rings
            || lmax > map.mesh.resolved_degree();
        // The residual takes one more synthesis.
        let times = 2 + if iterates { 2 * iterations.iterations.min(USUAL_ITERATIONS) } else { 0 };
        Ok(Self { map, transform: Transform::new(&grid, lmax, planning, times)?, iterations })
    }

    pub fn lmax(&self) -> usize {
        self.transform.lmax()
    }

    pub fn solve(self) -> Result<Fit> {
        let Self { map: Map { mesh, values }, mut transform, iterations } = self;
        let Iterations { iterations, fit_tol } = iterations;
        let (coefficients, iteration) = transform.analysis(&values, iterations, fit_tol)?;
        // A grid has more points than a model has terms, so not every map is a model's.
        let fitted = transform.synthesis(&coefficients)?.values;
        let residual = relative_error(values.iter().copied().zip(fitted.iter().copied()));
        Ok(Fit {
            lmax: transform.lmax(),
            coefficients,
            mesh,
            residual,
            iteration,
            has_tolerance: fit_tol.is_some(),
        })
    }
}

impl Fit {
    /// Tells the user how good the fit is, after the `start` of a line.
    pub fn report(&self, start: &str) {
        let Self { lmax, mesh, residual, .. } = self;
        let steps = self.iteration.map_or(String::new(), |Convergence { iterations, .. }| {
            format!(" after {iterations} iteration{}", if iterations == 1 { "" } else { "s" })
        });
        note(format_args!("{start}, from a {mesh}; residual {residual:.1e}{steps}"));
        let resolved = mesh.resolved_degree();
        let has_stalled = self.iteration.is_some_and(|iteration| iteration.stalled);
        if has_stalled && self.has_tolerance {
            note(
                "warning: the analysis did not converge, but stopped at rounding; raise --fit-tol",
            );
        } else if has_stalled {
            note(format_args!(
                "note: stopped short of the least-squares fit, as iterating no longer helps: it \
                 would only magnify the map's detail above degree {lmax}; --fit-tol goes on"
            ));
        } else if self.iteration.is_some_and(|iteration| !iteration.converged) {
            note(format_args!(
                "warning: the analysis did not converge, so the coefficients are not the best \
                 fit; raise --iterations or lower --lmax"
            ));
        } else if *residual > NOTABLE_RESIDUAL {
            note(format_args!(
                "note: the map holds detail above degree {lmax}, or does not lie on the {} grid",
                name(mesh.grid)
            ));
        }
        if self.iteration.is_some() && *lmax > resolved {
            note(format_args!(
                "note: above degree {resolved} on this grid, the coefficients' error may be far \
                 larger than the residual"
            ));
        }
    }
}
