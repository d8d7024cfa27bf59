//! The tables of one source, on the caller's grid.

use super::{Arrival, Medium, Mode, Patch, Vector, at, coordinates, length, points};
use crate::structure::chebyshev::Axis;
use crate::support::error::{require, require_len};
use crate::support::heap;
use crate::{Result, SimdLevel};

/// The mean change at which the sweeps end.
const SETTLED: f64 = 1e-13;

/// Describes the medium of [`first_arrivals`]. Start from [`TraveltimeOptions::new`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TraveltimeOptions<'a> {
    /// The points along each of 2 or 3 axes, at least 8. The first runs fastest.
    pub extents: &'a [usize],
    /// c at each point.
    pub speed: &'a [f64],
    /// The distance between points, along every axis.
    pub spacing: f64,
    /// The instruction set; by default the best that the processor has.
    pub simd: Option<SimdLevel>,
}

impl<'a> TraveltimeOptions<'a> {
    /// A medium on a grid.
    pub const fn new(extents: &'a [usize], speed: &'a [f64], spacing: f64) -> Self {
        Self { extents, speed, spacing, simd: None }
    }
}

/// Computes the first arrival at every point from a `source`, given by its index along each axis,
/// which may be a fraction. This is precomputation, and allocates.
///
/// `times` gets τ. The other two may be empty. `amplitudes` gets Babich's B, which is 1 at the source:
/// the Green's function is near B (i/4) H₀⁽¹⁾(ωτ) in 2D, and B exp(iωτ) / (4π c₀ τ) in 3D, with c₀ the
/// speed at the source. `directions` gets the unit vector with which each ray left the source, as a
/// table for each axis in turn.
///
/// # Errors
/// [`Error::NotPositive`](crate::Error::NotPositive) or
/// [`Error::Discontinuous`](crate::Error::Discontinuous) for the speed,
/// [`Error::OutsideDomain`](crate::Error::OutsideDomain) for the source, or a buffer that is too short.
pub fn first_arrivals(
    options: &TraveltimeOptions,
    source: &[f64],
    times: &mut [f64],
    amplitudes: &mut [f64],
    directions: &mut [f64],
) -> Result<()> {
    require_spacing(options.spacing)?;
    let (medium, level) =
        (Medium::acoustic(options.extents, options.speed)?, SimdLevel::resolve(options.simd)?);
    let (mesh, wanted) = (medium.mesh, |table: &[f64]| usize::from(!table.is_empty()));
    let (len, patch) =
        (mesh.len(), Patch::covering(mesh.locate(source)?, mesh.bounds(0.0), 1.0, 0)?);
    require_len("times", len, times.len())?;
    require_len("amplitudes", wanted(amplitudes) * len, amplitudes.len())?;
    require_len("directions", wanted(directions) * mesh.axes().len() * len, directions.len())?;

    let grid = coordinates(mesh.0.map(|len| Axis { start: 0.0, step: 1.0, len }))?;
    let stencils = patch.stencils(&grid)?;
    let on_grid = |values: &[f64]| patch.mesh.resample(values, &stencils);
    let mut arrival = Arrival::new(&medium, Mode::Sound, patch, SETTLED, level)?;
    let mean = on_grid(&arrival.mean)?;
    let amplitude = (!amplitudes.is_empty()).then(|| on_grid(&arrival.amplitude()?)).transpose()?;
    if !directions.is_empty() {
        // The direction jumps at the source, but its product with the traveltime is smooth.
        let turns = arrival.turns()?;
        let scaled: Vector = heap::try_array(|axis| {
            on_grid(&patch.mesh.field(|at| arrival.time(at) * arrival.take_off(&turns, at)[axis])?)
        })?;
        for (table, &axis) in directions.chunks_exact_mut(len).zip(mesh.axes()) {
            for (node, to) in table.iter_mut().enumerate() {
                let size = length(at(&scaled, node));
                *to = scaled[axis][node] / size.max(f64::MIN_POSITIVE);
            }
        }
    }
    amplitude.into_iter().for_each(|values| amplitudes[..len].copy_from_slice(&values));
    for ((time, mean), point) in times.iter_mut().zip(mean).zip(points(&grid)) {
        *time = options.spacing * arrival.at_source * mean * patch.distance(point);
    }
    Ok(())
}

pub(crate) fn require_spacing(spacing: f64) -> Result<()> {
    require((1e-43..=1e43).contains(&spacing), "the spacing must be positive, from 1e-43 to 1e43")
}
