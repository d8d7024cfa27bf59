//! Normal moveout, and its inverse.

use core::f64::consts::PI;

use super::CmpOptions;
use super::interpolant::Interpolant;
use super::workspace::Workspace;
use crate::support::error::require_len;
use crate::{Real, Result};

/// Corrects a `gather` for normal moveout: sample τ of each trace becomes its value at
/// √(τ² + h²/v(τ)²). Muted samples are exactly zero, and amplitudes are not scaled.
///
/// `velocities` holds v for each sample, as [`velocity_function`](super::velocity_function) gives
/// it. `gather` and `corrected` hold a trace for each offset, and `scratch` holds
/// [`scratch_bytes`](super::scratch_bytes).
///
/// # Errors
/// If an option is outside its range, a velocity is not positive, a sample is not finite, or a
/// buffer is too short.
#[inline(never)]
pub fn nmo<T: Real>(
    options: &CmpOptions,
    velocities: &[f64],
    gather: &[T],
    corrected: &mut [T],
    scratch: &mut [u8],
) -> Result<()> {
    each_trace(options, velocities, gather, ("corrected", corrected), scratch, correct)
}

/// Undoes [`nmo`], with the same arguments. Times that the stretch mute left out are zero. Where
/// the curves of several τ cross, the latest gives the value.
///
/// # Errors
/// As [`nmo`].
#[inline(never)]
pub fn inverse_nmo<T: Real>(
    options: &CmpOptions,
    velocities: &[f64],
    gather: &[T],
    restored: &mut [T],
    scratch: &mut [u8],
) -> Result<()> {
    each_trace(options, velocities, gather, ("restored", restored), scratch, restore)
}

/// The moveout of one trace.
struct Curve<'a> {
    options: &'a CmpOptions<'a>,
    velocities: &'a [f64],
    /// The offset over the interval.
    reach: f64,
    /// The positions between which the input is not muted.
    live: [f64; 2],
}

/// The curve from one sample of τ to the next. A distance x along it, t² = t₀² + 2 b x + x².
struct Segment {
    /// t₀, and t at the next sample.
    times: [f64; 2],
    /// b, which is t dt/dτ at its start.
    rise: f64,
    /// Whether it is stretched too much, or lies before time zero.
    is_muted: bool,
}

impl Curve<'_> {
    fn segments(&self) -> impl Iterator<Item = Segment> {
        let Self { options, velocities, reach, .. } = *self;
        let point = move |sample: usize| {
            let (tau, lag) =
                (options.tau(sample), reach / velocities[sample.min(options.samples - 1)]);
            (tau, lag * lag, libm::sqrt(tau * tau + lag * lag))
        };
        let mut next = point(0);
        (1..=options.samples).map(move |sample| {
            let (tau, square, time) = core::mem::replace(&mut next, point(sample));
            let rise = tau + 0.5 * (next.1 - square);
            let is_kept = options.stretch_mute.is_infinite() || time <= options.stretch_mute * rise;
            Segment { times: [time, next.2], rise, is_muted: tau < 0.0 || !is_kept }
        })
    }

    fn is_live(&self, position: f64) -> bool {
        self.live[0] <= position && position <= self.live[1]
    }
}

fn each_trace<T: Real>(
    options: &CmpOptions,
    velocities: &[f64],
    gather: &[T],
    (name, output): (&'static str, &mut [T]),
    scratch: &mut [u8],
    apply: fn(&Curve, &Interpolant<T>, &mut [T]),
) -> Result<()> {
    let samples = options.samples;
    require_len("velocities", samples, velocities.len())?;
    let gather = options.check_moveout(&velocities[..samples], gather)?;
    require_len(name, gather.len(), output.len())?;
    let (Workspace { mut interpolant, .. }, level) = Workspace::new(options, scratch)?;
    let traces = gather.chunks_exact(samples).zip(output.chunks_exact_mut(samples));
    for ((trace, output), offset) in traces.zip(options.offsets) {
        output.fill(T::zero());
        if let Some(live) = options.live(trace) {
            interpolant.load(trace, T::one(), level);
            let curve = Curve { options, velocities, reach: offset / options.interval, live };
            apply(&curve, &interpolant, output);
        }
    }
    Ok(())
}

fn correct<T: Real>(curve: &Curve, input: &Interpolant<T>, output: &mut [T]) {
    let (start, taper) = (curve.options.tau(0), curve.options.taper / curve.options.interval);
    let mut since_mute = f64::INFINITY;
    for (value, segment) in output.iter_mut().zip(curve.segments()) {
        since_mute = if segment.is_muted { 0.0 } else { since_mute + 1.0 };
        let position = segment.times[0] - start;
        if !segment.is_muted && curve.is_live(position) {
            *value = input.at(position);
            if since_mute < taper {
                *value *= T::from_f64(0.5 - 0.5 * libm::cos(PI * since_mute / taper));
            }
        }
    }
}

fn restore<T: Real>(curve: &Curve, input: &Interpolant<T>, output: &mut [T]) {
    /// So much of a sample covers the rounding of a time that falls on one.
    const SLACK: f64 = 1e-9;
    let start = curve.options.tau(0);
    for (sample, Segment { times: [from, to], rise, is_muted }) in curve.segments().enumerate() {
        if is_muted {
            continue;
        }
        let [first, end] = [from, to].map(|time| libm::ceil(time - start - SLACK) as usize);
        for (index, value) in output.iter_mut().enumerate().take(end).skip(first) {
            let time = start + index as f64;
            let gain = ((time - from) * (time + from)).max(0.0);
            let position = sample as f64 + libm::sqrt(rise * rise + gain) - rise;
            if curve.is_live(position) {
                *value = input.at(position);
            }
        }
    }
}
