//! The tables of one source, on the caller's grid.

use std::vec::Vec;

use super::arrival::{Arrival, Transported};
use super::attenuation::{Attenuation, require_quality};
use super::medium::{SmoothLoss, SmoothMedium, WaveKind};
use super::mesh::{Mesh, Point, SourcePatch, Vector, at, coordinates, length};
use super::{marching, upwind};
use crate::structure::grid::{Axis, Index};
use crate::support::error::require_len;
use crate::support::heap;
use crate::support::refusal::require;
use crate::{Complex, Error, Result, SimdLevel};

/// The mean change of u at which the sweeps end.
const SWEEP_TOLERANCE: f64 = 1e-13;

/// The relative difference of two times that rounding may cause.
const ROUNDING: f64 = 1e-11;

/// The ratio of neighbouring speeds past which times alone are not worth the sweeps. Empirical.
const UNRESOLVED_RATIO: f64 = 1.2;

/// The least quality factor. Real rays lose their meaning well above it.
const LEAST_QUALITY: f64 = 0.01;

/// Describes the medium of [`first_arrivals`]. Start from [`TraveltimeOptions::new`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TraveltimeOptions<'a> {
    /// The points along each of 2 or 3 axes, at least 8. The first runs fastest.
    pub extents: &'a [usize],
    /// The wave speed c at each point, positive: as many values as the product of the `extents`.
    pub speed: &'a [f64],
    /// The distance between points, along every axis.
    pub spacing: f64,
    /// Whether to leave out the sweeps of fifth order, which take most of the time in a smooth
    /// medium. Amplitudes and directions need them. It is off by default.
    pub second_order: bool,
    /// The instruction set; by default the best that the processor has.
    pub simd: Option<SimdLevel>,
    /// The quality factor Q, from 0.01 to infinity: one value for all points, or one for each. By
    /// default there is none, and nothing attenuates. [`complex_arrivals`] gives the times, and
    /// [`first_arrivals`] their real part.
    pub quality: &'a [f64],
    /// What the speed and the quality factor mean; by default [`Attenuation::Viscoacoustic`].
    pub attenuation: Attenuation,
}

impl<'a> TraveltimeOptions<'a> {
    /// The medium with this `speed` at each point of a grid of these `extents` and `spacing`. Every
    /// other option has its default.
    pub const fn new(extents: &'a [usize], speed: &'a [f64], spacing: f64) -> Self {
        Self {
            extents,
            speed,
            spacing,
            second_order: false,
            simd: None,
            quality: &[],
            attenuation: Attenuation::Viscoacoustic,
        }
    }
}

/// Which scheme gave the tables of [`first_arrivals_with_report`].
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct TraveltimeReport {
    /// The number of points whose time is of fifth order.
    pub fifth_order_points: usize,
    /// The number of points whose time is that of fast marching, of second order.
    pub second_order_points: usize,
    /// The number of sweeps that the times took; 0 if the medium is too rough for them, or none
    /// were wanted.
    pub sweeps: usize,
    /// The number of points whose amplitude has not converged, and is given as 0.
    pub unknown_amplitudes: usize,
    /// The number of points whose direction has not converged, and is given as 0.
    pub unknown_directions: usize,
    /// The number of points whose imaginary time, from [`complex_arrivals`], is of fifth order. At
    /// the others it is of second.
    pub fifth_order_imaginary_points: usize,
}

/// Computes the first arrival at every point from a `source`. This is precomputation, and
/// allocates.
///
/// Each table has a value for every point, in the order of the speed.
///
/// - `source` has an index for each axis, counted from 0, which may be a fraction.
/// - `times` gets the table of the traveltime τ, in any positive medium.
/// - `amplitudes` gets the table of Babich's B, which is 1 at the source. The Green's function is
///   near B (i/4) H₀⁽¹⁾(ωτ) in 2D, and B exp(iωτ) / (4π c₀ τ) in 3D, with c₀ the speed at the
///   source.
/// - `directions` gets the unit vector with which each ray left the source, as a table for each
///   axis in turn.
///
/// The last two need a smooth medium, and are left out if they are empty. Both are 0 where they
/// have not converged, as where two arrivals meet.
///
/// # Errors
/// [`Error::NotPositive`] for the speed, [`Error::Discontinuous`] if it is too rough for amplitudes
/// or directions, [`Error::OutsideDomain`] for the source, or a buffer that is too short.
pub fn first_arrivals(
    options: &TraveltimeOptions,
    source: &[f64],
    times: &mut [f64],
    amplitudes: &mut [f64],
    directions: &mut [f64],
) -> Result<()> {
    first_arrivals_with_report(options, source, times, amplitudes, directions).map(drop)
}

/// As [`first_arrivals`], and tells which scheme was used.
///
/// # Errors
/// As [`first_arrivals`].
pub fn first_arrivals_with_report(
    options: &TraveltimeOptions,
    source: &[f64],
    times: &mut [f64],
    amplitudes: &mut [f64],
    directions: &mut [f64],
) -> Result<TraveltimeReport> {
    let (found, report) = solve(options, source, times.len(), false, amplitudes, directions)?;
    times[..found.real.len()].copy_from_slice(&found.real);
    Ok(report)
}

/// As [`first_arrivals_with_report`], with the complex times of a medium that has a
/// [`quality`](TraveltimeOptions::quality).
///
/// A wave exp(iωτ) then decays as exp(−ω Im τ). The quality factor need not be smooth. Amplitudes
/// and directions are those of the real rays, and leave out that decay.
///
/// # Errors
/// As [`first_arrivals`].
pub fn complex_arrivals(
    options: &TraveltimeOptions,
    source: &[f64],
    times: &mut [Complex<f64>],
    amplitudes: &mut [f64],
    directions: &mut [f64],
) -> Result<TraveltimeReport> {
    let (found, report) = solve(options, source, times.len(), true, amplitudes, directions)?;
    for ((time, real), loss) in times.iter_mut().zip(found.real).zip(found.mean_loss) {
        *time = Complex::new(real, real * loss);
    }
    Ok(report)
}

/// The factors of a complex time at each point.
struct Times {
    /// The real time T; until the end, its ratio to the distance.
    real: Vec<f64>,
    /// The imaginary time over T, or nothing if that is not wanted.
    mean_loss: Vec<f64>,
}

/// Checks a call whose table of times has `times_len` values, and fills its other two.
fn solve(
    options: &TraveltimeOptions,
    source: &[f64],
    times_len: usize,
    is_complex: bool,
    amplitudes: &mut [f64],
    directions: &mut [f64],
) -> Result<(Times, TraveltimeReport)> {
    let TraveltimeOptions { extents, speed, spacing, second_order, simd, quality, attenuation } =
        *options;
    require_spacing(spacing)?;
    let wants_rays = !(amplitudes.is_empty() && directions.is_empty());
    require!(
        !(second_order && wants_rays),
        "amplitudes and directions need the sweeps, so second_order must be off",
        second_order
    )?;
    let mesh = SmoothMedium::check_speed(extents, speed)?;
    require_quality(mesh, quality, LEAST_QUALITY)?;
    let level = SimdLevel::resolve(simd)?;
    let source = mesh.locate(source)?;
    let len = mesh.len();
    let wanted = |table: &[f64]| usize::from(!table.is_empty());
    require_len("times", len, times_len)?;
    require_len("amplitudes", wanted(amplitudes) * len, amplitudes.len())?;
    require_len("directions", wanted(directions) * mesh.axes().len() * len, directions.len())?;

    let ray_speed;
    let speed = if quality.is_empty() || attenuation == Attenuation::Viscoacoustic {
        speed
    } else {
        ray_speed =
            mesh.field(|at| speed[at] * attenuation.speed_ratio(quality[at % quality.len()]))?;
        &ray_speed
    };
    let is_swept = wants_rays || !(second_order || is_unresolved(mesh, speed));
    let smooth = match is_swept.then(|| SmoothMedium::acoustic(extents, speed)) {
        Some(Err(Error::Discontinuous { .. })) if !wants_rays => None,
        medium => medium.transpose()?,
    };
    let mean = marching::mean_slowness(mesh, source, |at| speed[at].recip())?;
    let mut times = Times { real: mean, mean_loss: Vec::new() };
    let mut smooth_loss = None;
    if is_complex {
        let losses = attenuation.losses(mesh, quality)?;
        let marched = mesh.field(|at| times.real[at] * distance(mesh.node(at), source))?;
        times.mean_loss = upwind::mean_loss(mesh, source, &marched, &losses)?;
        smooth_loss = match smooth.is_some().then(|| SmoothLoss::new(mesh, losses)) {
            Some(Err(Error::Discontinuous { .. })) => None,
            loss => loss.transpose()?,
        };
    }
    let mut report = match smooth {
        Some(medium) => {
            let rays = [amplitudes, directions];
            refine(&medium, smooth_loss.as_ref(), speed, source, level, &mut times, rays)?
        }
        None => TraveltimeReport::default(),
    };
    report.second_order_points = len - report.fifth_order_points;
    for (time, node) in times.real.iter_mut().zip(mesh.nodes()) {
        *time = spacing * *time * distance(node, source);
    }
    Ok((times, report))
}

/// Raises fast marching's mean slowness to fifth order, wherever the sweeps converge to a value
/// within its error, and with it the mean of a smooth `loss`. Fills the other two tables unless
/// they are empty, once nothing can fail.
fn refine(
    medium: &SmoothMedium,
    loss: Option<&SmoothLoss>,
    speed: &[f64],
    source: Point,
    level: SimdLevel,
    Times { real: mean, mean_loss }: &mut Times,
    [amplitudes, directions]: [&mut [f64]; 2],
) -> Result<TraveltimeReport> {
    let mesh = medium.mesh;
    let slowness = |at: usize| speed[at].recip();
    let marching_error = marching::time_error(mesh, source, slowness, mean)?;
    let [least, most] =
        [f64::min, f64::max].map(|f| (0..mesh.len()).map(slowness).fold(mean[0], f));
    let possible = least * (1.0 - ROUNDING)..=most * (1.0 + ROUNDING);

    // The sweeps need the source on a node, so their patch may be shifted against the grid.
    let patch = SourcePatch::covering(source, mesh.bounds(0.0), 1.0, 0)?;
    let grid = coordinates(mesh.0.map(|len| Axis { start: 0.0, step: 1.0, len }))?;
    let stencils = patch.stencils(&grid)?;
    // What is unknown becomes NaN, and so does every value that is interpolated from it.
    let on_grid = |value: &dyn Fn(usize) -> Option<f64>| {
        patch.mesh.resample(&patch.mesh.field(|at| value(at).unwrap_or(f64::NAN))?, &stencils)
    };
    let mut arrival = Arrival::new(medium, WaveKind::Sound, patch, SWEEP_TOLERANCE, level)?;
    let swept = on_grid(&|at| {
        arrival.has_converged(at).then(|| arrival.source_slowness * arrival.mean_slowness[at])
    })?;
    let mut swept_loss = Vec::new();
    if let Some(loss) = loss {
        let Transported { values, is_converged } = arrival.mean_loss(loss)?;
        swept_loss = on_grid(&|at| is_converged[at].then_some(values[at]))?;
    }
    let mut known_amplitudes = Vec::new();
    let mut scaled_directions = Vector::default();
    if !amplitudes.is_empty() {
        let Transported { values, is_converged } = arrival.amplitude()?;
        known_amplitudes = on_grid(&|at| is_converged[at].then_some(values[at]))?;
    }
    if !directions.is_empty() {
        // The direction jumps at the source, but its product with the traveltime is smooth.
        let Transported { values, is_converged } = arrival.rotations()?;
        scaled_directions = heap::try_array(|axis| {
            on_grid(&|at| {
                is_converged[at].then(|| arrival.time(at) * arrival.take_off(&values, at)[axis])
            })
        })?;
    }

    let mut report = TraveltimeReport { sweeps: arrival.passes, ..TraveltimeReport::default() };
    for (node, (mean, swept)) in mean.iter_mut().zip(swept).enumerate() {
        let excess = (swept - *mean).abs() - ROUNDING * *mean;
        let is_kept = excess * distance(mesh.node(node), source) <= marching_error
            && possible.contains(&swept);
        if is_kept {
            (*mean, report.fifth_order_points) = (swept, report.fifth_order_points + 1);
        }
        if is_kept && swept_loss.get(node).is_some_and(|loss| loss.is_finite()) {
            mean_loss[node] = swept_loss[node].max(0.0);
            report.fifth_order_imaginary_points += 1;
        }
        if !amplitudes.is_empty() {
            let is_converged = is_kept && known_amplitudes[node] > 0.0;
            amplitudes[node] = if is_converged { known_amplitudes[node] } else { 0.0 };
            report.unknown_amplitudes += usize::from(!is_converged);
        }
        if !directions.is_empty() {
            let size = length(at(&scaled_directions, node));
            let is_converged = is_kept && size.is_finite();
            for (table, &axis) in directions.chunks_exact_mut(mesh.len()).zip(mesh.axes()) {
                table[node] = if is_converged && size > 0.0 {
                    scaled_directions[axis][node] / size
                } else {
                    0.0
                };
            }
            report.unknown_directions += usize::from(!is_converged);
        }
    }
    Ok(report)
}

fn distance(node: Index, source: Point) -> f64 {
    length([0, 1, 2].map(|axis| node[axis] as f64 - source[axis]))
}

/// Whether the speed changes so much from some point to the next that sweeps would gain nothing.
fn is_unresolved(mesh: Mesh, speed: &[f64]) -> bool {
    mesh.axes().iter().any(|&axis| {
        let mut bundles = speed.chunks_exact(mesh.stride(axis) * mesh.0[axis]);
        bundles.any(|lines| {
            let mut pairs = lines.iter().zip(&lines[mesh.stride(axis)..]);
            pairs.any(|(&a, &b)| a > UNRESOLVED_RATIO * b || b > UNRESOLVED_RATIO * a)
        })
    })
}

/// Refuses a `spacing` that is not positive, or whose powers might overflow.
pub(crate) fn require_spacing(spacing: f64) -> Result<()> {
    let rule = "the spacing must be positive, from 1e-43 to 1e43";
    require!((1e-43..=1e43).contains(&spacing), rule, spacing)
}
