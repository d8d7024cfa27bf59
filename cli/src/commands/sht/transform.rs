//! The library's transform, with its buffers.

use clap::ValueEnum;
use swallowtail::sphere::{Sht, ShtOptions, coefficient_count};
use swallowtail::{Complex, Error, SimdLevel};

use super::map::Map;
use super::planning::Planning;
use crate::support::failure::{Failure, Result, refuse};
use crate::support::memory::{self, bytes_of};
use crate::support::terminal::Progress;

/// The most rings or longitudes of a grid: four times what the highest degree needs.
pub const MAX_POINTS: usize = 1 << 19;

#[derive(Clone, Copy, ValueEnum)]
pub enum Grid {
    /// Gauss-Legendre rings, north first, starting at longitude 0
    Gauss,
}

impl Grid {
    pub fn name(self) -> &'static str {
        match self {
            Self::Gauss => "Gauss",
        }
    }

    /// The highest degree that analysis recovers exactly.
    pub fn highest_degree(self, nlat: usize, nlon: usize) -> usize {
        match self {
            Self::Gauss => (nlat - 1).min((nlon - 1) / 2),
        }
    }

    /// In degrees, north first.
    pub fn latitudes(self, nlat: usize) -> Result<Vec<f64>> {
        let (mut nodes, mut weights) = (memory::zeros(nlat)?, memory::zeros(nlat)?);
        match self {
            Self::Gauss => swallowtail::gauss_legendre(&mut nodes, &mut weights)?,
        }
        Ok(nodes.into_iter().map(|sine: f64| sine.asin().to_degrees()).collect())
    }
}

pub struct Transform {
    grid: Grid,
    plan: Sht<'static>,
    scratch: Vec<u8>,
}

impl Transform {
    /// Plans or loads the transform, if memory has room for it, a map and two sets of coefficients.
    pub fn new(
        grid: Grid,
        lmax: usize,
        nlat: Option<usize>,
        nlon: Option<usize>,
        planning: &Planning,
    ) -> Result<Self> {
        if let Some(plan) = planning.load([Some(lmax), nlat, nlon])? {
            return Self::with_plan(grid, plan);
        }
        let (nlat, nlon) = (nlat.unwrap_or(lmax + 1), nlon.unwrap_or(2 * lmax + 2));
        let mut options = ShtOptions::new(lmax);
        (options.nlat, options.nlon) = (Some(nlat), Some(nlon));
        let plan_bytes = Sht::plan_bytes(&options).map_err(|error| match error {
            Error::GridTooCoarse { .. } => {
                Failure::Refused(format!("{error} for degree {lmax}; lower the degree with --lmax"))
            }
            other => other.into(),
        })?;
        require_memory(lmax, nlat, nlon, plan_bytes)?;
        Self::with_plan(grid, planning.build(options, &work(lmax, nlat, nlon))?)
    }

    /// Plans the analysis of `map`, to `lmax` or as far as a saved plan or else its grid allows.
    pub fn for_map(map: &Map, lmax: Option<usize>, planning: &Planning) -> Result<Self> {
        if let Some(plan) = planning.load([lmax, Some(map.nlat), Some(map.nlon)])? {
            return Self::with_plan(map.grid, plan);
        }
        let lmax = lmax.unwrap_or(map.grid.highest_degree(map.nlat, map.nlon));
        Self::new(map.grid, lmax, Some(map.nlat), Some(map.nlon), planning)
    }

    fn with_plan(grid: Grid, plan: Sht<'static>) -> Result<Self> {
        let scratch_bytes = plan.scratch_bytes(1)?;
        require_memory(plan.lmax(), plan.nlat(), plan.nlon(), scratch_bytes)?;
        Ok(Self { grid, plan, scratch: memory::zeros(scratch_bytes)? })
    }

    pub fn lmax(&self) -> usize {
        self.plan.lmax()
    }

    pub fn simd(&self) -> SimdLevel {
        self.plan.simd()
    }

    pub fn synthesis(&mut self, coefficients: &[Complex<f64>]) -> Result<Map> {
        let _progress = Progress::start(format!("synthesis to degree {}", self.lmax()));
        let mut values = memory::zeros(self.plan.grid_len())?;
        self.plan.synthesis(1, coefficients, &mut values, &mut self.scratch)?;
        require_finite(values.iter().copied())?;
        Ok(Map { grid: self.grid, nlat: self.plan.nlat(), nlon: self.plan.nlon(), values })
    }

    pub fn analysis(&mut self, map: &Map) -> Result<Vec<Complex<f64>>> {
        let _progress = Progress::start(format!("analysis to degree {}", self.lmax()));
        let mut coefficients = memory::zeros(self.plan.coefficient_count())?;
        self.plan.analysis(1, &map.values, &mut coefficients, &mut self.scratch)?;
        require_finite(coefficients.iter().flat_map(|a| [a.re, a.im]))?;
        Ok(coefficients)
    }
}

pub fn work(lmax: usize, nlat: usize, nlon: usize) -> String {
    format!("degree {lmax} on a {nlat} x {nlon} grid")
}

fn require_memory(lmax: usize, nlat: usize, nlon: usize, other_bytes: usize) -> Result<()> {
    let map_bytes = bytes_of::<f64>(nlat.saturating_mul(nlon));
    let series_bytes = bytes_of::<[Complex<f64>; 2]>(coefficient_count(lmax, lmax)?);
    memory::require(&work(lmax, nlat, nlon), &[other_bytes, map_bytes, series_bytes])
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
