//! The library's transform, with its buffers.

use bytemuck::cast_slice_mut;
use swallowtail::sphere::{FieldKind, Fields, Sht, coefficient_count};
use swallowtail::{Complex, Convergence, Error, SimdLevel};

use super::grid_choice::GridChoice;
use super::map::{Legend, Map};
use super::mesh::{Mesh, Orientation};
use super::planning::Planning;
use crate::support::failure::{Failure, Result, refuse};
use crate::support::memory::{self, bytes_of};
use crate::support::terminal::Progress;

/// The most iterations of analysis, unless the user says otherwise.
pub const ITERATIONS: usize = 100;

pub struct Transform {
    plan: Sht<'static>,
    orientation: Orientation,
    scratch: Vec<u8>,
}

impl Transform {
    /// Plans or loads the transform, if memory has room for it, a map and two sets of coefficients.
    /// It will be applied about so many `times`.
    pub fn new(grid: &GridChoice, lmax: usize, planning: &Planning, times: usize) -> Result<Self> {
        if let Some(plan) = planning.load(Some(lmax), grid)? {
            return Self::with_plan(plan, grid.orientation);
        }
        let options = grid.options(lmax);
        let plan_bytes = Sht::plan_bytes(&options).map_err(|error| match error {
            Error::GridTooCoarse { .. } => {
                Failure::Refused(format!("{error} for degree {lmax}; lower the degree with --lmax"))
            }
            other => other.into(),
        })?;
        require_memory(lmax, grid.least_points(lmax), plan_bytes)?;
        Self::with_plan(planning.build(options, times)?, grid.orientation)
    }

    pub fn with_plan(plan: Sht<'static>, orientation: Orientation) -> Result<Self> {
        let scratch_bytes = plan.scratch_bytes(1)?;
        require_memory(plan.lmax(), plan.grid_len(), scratch_bytes)?;
        Ok(Self { plan, orientation, scratch: memory::zeros(scratch_bytes)? })
    }

    pub fn lmax(&self) -> usize {
        self.plan.lmax()
    }

    pub fn simd(&self) -> SimdLevel {
        self.plan.simd()
    }

    pub fn mesh(&self) -> Result<Mesh> {
        Ok(self.orientation.place(Mesh::of(&self.plan)?))
    }

    pub fn synthesis(&mut self, coefficients: &[Complex<f64>]) -> Result<Map> {
        let _progress = Progress::start(format!("synthesis to degree {}", self.lmax()));
        let mut values = memory::zeros(self.plan.grid_len())?;
        let mut moved = Vec::new();
        if self.orientation != Orientation::default() {
            memory::reserve(&mut moved, coefficients.len())?;
            moved.extend_from_slice(coefficients);
            self.orientation.move_series(self.lmax(), &mut moved);
        }
        let coefficients = if moved.is_empty() { coefficients } else { &moved };
        self.plan.synthesis(1, coefficients, &mut values, &mut self.scratch)?;
        require_finite(values.iter().copied())?;
        Ok(Map { mesh: self.mesh()?, values, legend: Legend::default() })
    }

    /// The coefficients and, if the grid has no exact rule, how the iteration ended.
    pub fn analysis(
        &mut self,
        values: &[f64],
        iterations: usize,
        tolerance: Option<f64>,
    ) -> Result<(Vec<Complex<f64>>, Option<Convergence>)> {
        let _progress = Progress::start(format!("analysis to degree {}", self.lmax()));
        let mut coefficients = memory::zeros(self.plan.coefficient_count())?;
        let iteration = if self.plan.is_exact() {
            self.plan.analysis(1, values, &mut coefficients, &mut self.scratch)?;
            None
        } else {
            let mut fields = Fields::new(FieldKind::Scalar, 1);
            (fields.iterations, fields.tolerance) = (iterations, tolerance);
            let transforms = self.plan.with_fields(&fields)?;
            let mut scratch = memory::zeros(transforms.scratch_bytes()?)?;
            let reals: &mut [f64] = cast_slice_mut(&mut coefficients);
            Some(transforms.analysis(values, reals, &mut scratch)?)
        };
        if self.orientation != Orientation::default() {
            self.orientation.inverse().move_series(self.lmax(), &mut coefficients);
        }
        require_finite(coefficients.iter().flat_map(|a| [a.re, a.im]))?;
        Ok((coefficients, iteration))
    }
}

fn require_memory(lmax: usize, points: usize, other_bytes: usize) -> Result<()> {
    let series_bytes = bytes_of::<[Complex<f64>; 2]>(coefficient_count(lmax, lmax)?);
    let work = format!("degree {lmax} on this grid");
    memory::require(&work, &[other_bytes, bytes_of::<f64>(points), series_bytes])
}

pub fn require_finite(mut results: impl Iterator<Item = f64>) -> Result<()> {
    if !results.all(f64::is_finite) {
        refuse!("the result overflows double precision; scale the input down");
    }
    Ok(())
}

/// The relative l2 distance between pairs of true and computed values.
pub fn relative_error(pairs: impl Iterator<Item = (f64, f64)> + Clone) -> f64 {
    // Scaled, so that the squares neither overflow nor vanish.
    let unit = pairs.clone().fold(f64::MIN_POSITIVE, |largest, (a, _)| largest.max(a.abs()));
    let (error, norm) = pairs.fold((0.0, 0.0), |(error, norm), (a, b)| {
        (error + ((a - b) / unit).powi(2), norm + (a / unit).powi(2))
    });
    if error == 0.0 { 0.0 } else { (error / norm).sqrt() }
}
