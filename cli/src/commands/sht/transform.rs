//! The library's transform, with its buffers.

use std::borrow::Cow;
use std::iter::repeat;

use bytemuck::cast_slice_mut;
use swallowtail::sphere::{
    FieldKind, Fields, Grid, MAX_DEGREE, Sht, ShtOptions, coefficient_count,
};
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
    /// Its highest order is the transform's degree. Its own degree may be higher.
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
        Self::build(grid, grid.options(lmax), planning, times)
    }

    /// As [`new`](Self::new) without a saved plan, for a map on the `mesh` that may hold higher
    /// degrees. On equally spaced rings, a plan for a low degree takes a quadrature rule onto which
    /// those would alias. So this plans all the degrees, but only of the orders that are wanted.
    pub fn truncating(
        (grid, mesh): (&GridChoice, &Mesh),
        lmax: usize,
        planning: &Planning,
        times: usize,
    ) -> Result<Self> {
        let mut options = grid.options(lmax);
        if matches!(mesh.grid, Grid::ClenshawCurtis | Grid::Fejer1 | Grid::McEwenWiaux) {
            options.lmax = lmax.max(mesh.rings.len().saturating_sub(2).min(MAX_DEGREE));
            options.mmax = Some(lmax).filter(|&mmax| mmax < options.lmax);
        }
        Self::build(grid, options, planning, times)
    }

    fn build(
        grid: &GridChoice,
        options: ShtOptions,
        planning: &Planning,
        times: usize,
    ) -> Result<Self> {
        let lmax = options.mmax.unwrap_or(options.lmax);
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
        require_memory(plan.mmax(), plan.grid_len(), scratch_bytes)?;
        Ok(Self { plan, orientation, scratch: memory::zeros(scratch_bytes)? })
    }

    pub fn lmax(&self) -> usize {
        self.plan.mmax()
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
        let mut coefficients = Cow::from(coefficients);
        if self.orientation != Orientation::default() {
            self.orientation.move_series(self.lmax(), coefficients.to_mut());
        }
        if self.plan.lmax() > self.lmax() {
            coefficients = self.resized(&coefficients, self.lmax(), self.plan.lmax())?.into();
        }
        self.plan.synthesis(1, &coefficients, &mut values, &mut self.scratch)?;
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
        if self.plan.lmax() > self.lmax() {
            coefficients = self.resized(&coefficients, self.plan.lmax(), self.lmax())?;
        }
        if self.orientation != Orientation::default() {
            self.orientation.inverse().move_series(self.lmax(), &mut coefficients);
        }
        require_finite(coefficients.iter().flat_map(|a| [a.re, a.im]))?;
        Ok((coefficients, iteration))
    }

    /// A series of the plan's orders, cut or padded with zeros `from` one degree `to` another.
    fn resized(
        &self,
        mut series: &[Complex<f64>],
        from: usize,
        to: usize,
    ) -> Result<Vec<Complex<f64>>> {
        let mut resized = Vec::new();
        memory::reserve(&mut resized, coefficient_count(to, self.lmax())?)?;
        for m in 0..=self.lmax() {
            let order = series.split_off(..=from - m).unwrap_or_default();
            resized.extend(order.iter().copied().chain(repeat(Complex::ZERO)).take(to - m + 1));
        }
        Ok(resized)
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
