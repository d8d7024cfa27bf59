//! The analysis of a user's map, and what there is to say about its quality.

use std::path::Path;

use clap::Args;
use swallowtail::sphere::Grid;
use swallowtail::{Complex, Convergence};

use super::grid_choice::GridChoice;
use super::map::{Filling, Legend, Map, MapOptions, PlacedMap};
use super::mesh::{Mesh, name};
use super::planning::Planning;
use super::transform::{ITERATIONS, Transform, relative_error};
use crate::commands::options::{tolerance, within};
use crate::support::failure::{Result, refuse};
use crate::support::terminal::note;

/// A residual above this is more than the rounding of a map in single precision.
const NOTABLE_RESIDUAL: f64 = 1e-5;

/// About the iterations that analysis takes on HEALPix and reduced grids, each of two transforms.
const USUAL_ITERATIONS: usize = 6;

#[derive(Args, Clone, Copy)]
pub struct FitOptions {
    /// The most iterations of analysis, on a grid without an exact rule; 0 is plain quadrature
    #[arg(long, value_name = "N", default_value_t = ITERATIONS)]
    #[arg(value_parser = within(0..=1_000_000))]
    iterations: usize,
    /// Iterate to the least-squares fit within this tolerance, even once the residual has stopped
    /// falling [default: stop there]
    #[arg(long, value_name = "T", value_parser = tolerance)]
    fit_tol: Option<f64>,
    #[command(flatten)]
    filling: Filling,
}

/// A map with the transform that will analyse it.
pub struct MapAnalysis {
    map: Map,
    transform: Transform,
    options: FitOptions,
    /// Whether the file has said where its values lie.
    is_grid_certain: bool,
}

pub struct Fit {
    pub lmax: usize,
    pub coefficients: Vec<Complex<f64>>,
    pub mesh: Mesh,
    pub legend: Legend,
    residual: f64,
    /// `None` if the grid has an exact rule.
    iteration: Option<Convergence>,
    /// Whether the user has asked for a tolerance.
    has_tolerance: bool,
    is_grid_certain: bool,
}

impl MapAnalysis {
    /// Reads the file `path`, and plans to `lmax` or as far as a saved plan or else the grid allows.
    pub fn open(
        (path, reading): (&Path, &MapOptions),
        lmax: Option<usize>,
        planning: &Planning,
        options: FitOptions,
    ) -> Result<Self> {
        let named = reading.named_grid()?;
        let Some(plan) = planning.load(lmax, &named)? else {
            return Self::new((path, reading.read(path, named)?), lmax, planning, options);
        };
        let placed = reading.read(path, GridChoice::of(&Mesh::of(&plan)?))?;
        let is_grid_certain = placed.has_coordinates;
        let (map, grid) = whole(path, placed, options)?;
        map.mesh.require_enough_for(plan.lmax())?;
        Ok(Self {
            map,
            transform: Transform::with_plan(plan, grid.orientation)?,
            options,
            is_grid_certain,
        })
    }

    /// Plans for the map of the file `path`, to `lmax` or as far as its grid allows.
    pub fn new(
        (path, placed): (&Path, PlacedMap),
        lmax: Option<usize>,
        planning: &Planning,
        options: FitOptions,
    ) -> Result<Self> {
        if placed.has_coordinates && placed.map.mesh.is_regional() && lmax.is_none() {
            refuse!(
                "{}: the map's latitudes stop far short of a pole; pad it to the whole sphere, or \
                 give --lmax for a least-squares fit that holds only where there are data",
                path.display()
            );
        }
        let is_grid_certain = placed.has_coordinates;
        let (map, grid) = whole(path, placed, options)?;
        let lmax = lmax.unwrap_or_else(|| map.mesh.resolved_degree());
        map.mesh.require_enough_for(lmax)?;
        let iterates = map.mesh.rectangle().is_none()
            || map.mesh.grid == Grid::Rings
            || lmax > map.mesh.resolved_degree();
        // The residual takes one more synthesis.
        let times = 2 + if iterates { 2 * options.iterations.min(USUAL_ITERATIONS) } else { 0 };
        let transform = Transform::truncating((&grid, &map.mesh), lmax, planning, times)?;
        Ok(Self { map, transform, options, is_grid_certain })
    }

    pub fn lmax(&self) -> usize {
        self.transform.lmax()
    }

    pub fn solve(self) -> Result<Fit> {
        let Self { map: Map { mesh, values, legend }, mut transform, options, is_grid_certain } =
            self;
        let FitOptions { iterations, fit_tol, .. } = options;
        let (coefficients, iteration) = transform.analysis(&values, iterations, fit_tol)?;
        // A grid has more points than a model has terms, so not every map is a model's.
        let fitted = transform.synthesis(&coefficients)?.values;
        let residual = relative_error(values.iter().copied().zip(fitted.iter().copied()));
        Ok(Fit {
            lmax: transform.lmax(),
            coefficients,
            mesh,
            legend,
            residual,
            iteration,
            has_tolerance: fit_tol.is_some(),
            is_grid_certain,
        })
    }
}

/// The map without gaps, and its grid.
fn whole(path: &Path, placed: PlacedMap, options: FitOptions) -> Result<(Map, GridChoice)> {
    let PlacedMap { mut map, grid, gaps, .. } = placed;
    options.filling.apply(&mut map, &gaps).map_err(|failure| failure.within(path.display()))?;
    Ok((map, grid))
}

impl Fit {
    /// Drops the degrees below `lmin`.
    pub fn start_at(&mut self, lmin: usize) -> Result<()> {
        if lmin > self.lmax {
            refuse!("--lmin {lmin} leaves nothing of a series of degree {}", self.lmax);
        }
        let mut rest = &mut self.coefficients[..];
        for m in 0..lmin {
            rest.split_off_mut(..=self.lmax - m).unwrap_or_default()[..lmin - m]
                .fill(Complex::ZERO);
        }
        Ok(())
    }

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
        } else if *residual > NOTABLE_RESIDUAL && self.is_grid_certain {
            note(format_args!("note: the map holds detail above degree {lmax}"));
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
