//! The velocity spectrum: semblance along hyperbolas (Neidell and Taner, 1971).

use core::ops::Range;

use pulp::{Simd, WithSimd};

use super::CmpOptions;
use super::interpolant::Interpolant;
use super::workspace::{TRIALS, Workspace};
use crate::kernels::simd::{MAX_LANES, Pack};
use crate::support::error::require_len;
use crate::support::refusal::require;
use crate::support::size::Size;
use crate::{Real, Result};

/// The semblance of a `gather`, from 0 to 1, at each of the trial `velocities`.
///
/// With q the gather after [`nmo`](super::nmo) at that velocity, and N its fold, it is
/// Σ_τ (Σ_h q)² / Σ_τ N Σ_h q², over the window around each τ. It is 0 where all is muted.
///
/// `gather` holds a trace for each offset, and `panel` gets a row of τ for each velocity.
/// `scratch` holds [`scratch_bytes`](super::scratch_bytes).
///
/// # Errors
/// If an option is outside its range, there is no velocity or one is not positive, a sample is not
/// finite, or a buffer is too short.
#[inline(never)]
pub fn semblance<T: Real>(
    options: &CmpOptions,
    velocities: &[f64],
    gather: &[T],
    panel: &mut [T],
    scratch: &mut [u8],
) -> Result<()> {
    let (samples, trials) = (options.samples, velocities.len());
    let gather = options.check_moveout(velocities, gather)?;
    require!(trials > 0, "there must be at least one velocity", velocities = trials)?;
    let len = (Size::new(samples) * trials).get_for(&[("velocities", &trials)])?;
    require_len("panel", len, panel.len())?;
    let (mut work, level) = Workspace::new(options, scratch)?;

    // In this unit no square overflows.
    let unit = gather.iter().fold(T::zero(), |peak, value| peak.max(value.abs()));
    let unit = if unit.is_zero() { T::one() } else { unit };
    let live_traces = || {
        let traces = gather.chunks_exact(samples).zip(options.offsets);
        traces.filter_map(|(trace, offset)| Some((trace, offset.abs(), options.live(trace)?)))
    };
    let min_fold = options.min_fold.min(live_traces().count());
    let start = T::from_f64(options.tau(0));
    for (velocities, sums) in
        velocities.chunks(TRIALS).zip(panel[..len].chunks_mut(TRIALS * samples))
    {
        sums.fill(T::zero());
        work.energies.fill(T::zero());
        work.fold_steps.fill(0);
        for (trace, offset, live) in live_traces() {
            work.interpolant.load(trace, unit, level);
            for (row, velocity) in (0..).step_by(samples).zip(velocities) {
                let lag = offset / options.interval / velocity;
                let Range { start: first, end } = unmuted(options, lag, live);
                if first >= end {
                    continue;
                }
                work.fold_steps[row + first] += 1;
                if end < samples {
                    work.fold_steps[row + end] -= 1;
                }
                level.run(AddCurve {
                    trace: &work.interpolant,
                    start,
                    first,
                    lag: T::from_f64(lag),
                    sums: &mut sums[row + first..row + end],
                    energies: &mut work.energies[row + first..row + end],
                });
            }
        }
        for (trial, row) in sums.chunks_exact_mut(samples).enumerate() {
            normalise(options, &mut work, trial, min_fold, row);
        }
    }
    Ok(())
}

/// The samples of τ at which a curve is not stretched too much, and meets the `live` positions.
fn unmuted(options: &CmpOptions, lag: f64, live: [f64; 2]) -> Range<usize> {
    let (start, stretch) = (options.tau(0), options.stretch_mute);
    let [early, late] = live.map(|position| start + position);
    if late < lag {
        return 0..0;
    }
    let tau = |time: f64| if time > lag { libm::sqrt(time * time - lag * lag) } else { 0.0 };
    let least = tau(early).max(lag / libm::sqrt(stretch * stretch - 1.0));
    let end = (libm::floor(tau(late) - start) + 1.0) as usize;
    libm::ceil(least - start) as usize..end.min(options.samples)
}

/// Turns a `row` of sums into semblance.
fn normalise<T: Real>(
    options: &CmpOptions,
    work: &mut Workspace<T>,
    trial: usize,
    min_fold: usize,
    row: &mut [T],
) {
    let samples = row.len();
    let energies = &mut work.energies[trial * samples..][..samples];
    let mut fold = 0;
    for (sample, step) in work.fold_steps[trial * samples..][..samples].iter().enumerate() {
        fold += step;
        energies[sample] *= T::from_count(min_fold.max(fold as usize));
        work.powers[sample] = row[sample] * row[sample];
    }
    let half = (libm::round(0.5 * options.window / options.interval) as usize).min(samples);
    // Running sums would lose the weak events that follow strong ones.
    for (sample, value) in row.iter_mut().enumerate() {
        let window = sample.saturating_sub(half)..samples.min(sample + half + 1);
        let terms = work.powers[window.clone()].iter().zip(&energies[window]);
        let (power, energy) =
            terms.fold((T::zero(), T::zero()), |sums, (&a, &b)| (sums.0 + a, sums.1 + b));
        let is_measurable = energy >= T::min_positive_value() / T::epsilon();
        *value = if is_measurable { (power / energy).min(T::one()) } else { T::zero() };
    }
}

/// Adds a trace's values along one curve, and their squares, from sample `first` of τ on.
struct AddCurve<'a, T> {
    trace: &'a Interpolant<'a, T>,
    start: T,
    first: usize,
    lag: T,
    sums: &'a mut [T],
    energies: &'a mut [T],
}

/// The vectors of a curve that are located before any is used, so that none waits for its root.
const RUN: usize = 16;

impl<T: Real> WithSimd for AddCurve<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { trace, start, first, lag, sums, energies } = self;
        let lanes = Pack::<T, S>::LANES;
        let (start, square) = (Pack::splat(simd, start), Pack::splat(simd, lag * lag));
        let ramp = Pack::load(simd, &core::array::from_fn::<T, MAX_LANES, _>(T::from_count));
        let mut indices = ramp + Pack::splat(simd, T::from_count(first));
        let mut positions = [ramp; RUN];
        for (sums, energies) in sums.chunks_mut(RUN * lanes).zip(energies.chunks_mut(RUN * lanes)) {
            for position in &mut positions[..sums.len().div_ceil(lanes)] {
                let tau = indices + start;
                *position = tau.mul_add(tau, square).sqrt() - start;
                indices = indices + Pack::splat(simd, T::from_count(lanes));
            }
            let vectors = sums.chunks_mut(lanes).zip(energies.chunks_mut(lanes));
            for ((sums, energies), &position) in vectors.zip(&positions) {
                let values = trace.at_lanes(position);
                if sums.len() == lanes {
                    (Pack::load(simd, sums) + values).store(sums);
                    values.mul_add(values, Pack::load(simd, energies)).store(energies);
                } else {
                    for ((sum, energy), &value) in sums.iter_mut().zip(energies).zip(values.lanes())
                    {
                        *sum += value;
                        *energy += value * value;
                    }
                }
            }
        }
    }
}
