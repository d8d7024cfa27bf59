//! Finding the frequencies that a gather needs.

use super::options::check_sampling;
use super::spectra::FftBatch;
use crate::fft::smooth_length;
use crate::fft::{FftOptions, RealFft};
use crate::kernels::scalar::require_finite;
use crate::support::arena::Arena;
use crate::support::error::require_len;
use crate::support::refusal::{require, require_tolerance};
use crate::support::size::Size;
use crate::{Complex, Real, Result, SimdLevel};

/// The share of a tolerance that goes to the dropped frequencies.
const DROPPED_SHARE: f64 = 0.25;

/// Above this fraction of the Nyquist frequency, a narrower band saves too little to be worth its
/// error. Empirical.
const NEARLY_ALL: f64 = 0.9;

/// The FFT for traces of so many `samples`. It pads each by a quarter and a little more, which
/// keeps its ends apart, so that a jump at either shows in its spectrum.
fn fft_options(samples: usize) -> FftOptions {
    FftOptions::new(smooth_length(samples + samples / 4 + 16))
}

/// The bytes of scratch that [`signal_band`] needs for traces of this many `samples`.
///
/// # Errors
/// If `samples` is 0, or more than [`MAX_SAMPLES`](super::MAX_SAMPLES).
pub fn band_scratch_bytes<T: Real>(samples: usize) -> Result<usize> {
    check_sampling(samples, 1.0)?;
    let options = fft_options(samples);
    let lanes = SimdLevel::best().lanes::<T>();
    // Signals, spectra, and the FFT's work, which is no longer than those for a smooth length.
    let batch =
        Size::of::<Complex<T>>(Size::new(options.len / 2 + 1) * lanes).unaligned().unaligned() * 3;
    let plan = Size::of::<u8>(RealFft::<T>::plan_bytes(&options)?);
    (plan + batch + Size::of::<T>(options.len / 2 + 1)).unaligned().get()
}

/// The [band](super::RadonOptions::band), in hertz, that a scan of these `traces` needs for a
/// `tolerance`. It starts at 0, and what lies above it has at most a quarter of the tolerance times
/// their norm.
///
/// `traces` holds any number of traces, one after another, each of so many `samples` an `interval`
/// of seconds apart. `scratch` may have any alignment.
///
/// # Errors
/// If a number is outside its range, a sample is not finite, `traces` holds no whole number of
/// them, or `scratch` is shorter than [`band_scratch_bytes`].
#[inline(never)]
pub fn signal_band<T: Real>(
    samples: usize,
    interval: f64,
    traces: &[T],
    tolerance: f64,
    scratch: &mut [u8],
) -> Result<[f64; 2]> {
    check_sampling(samples, interval)?;
    require_tolerance(tolerance, 0.0)?;
    require!(traces.len().is_multiple_of(samples), "traces must hold whole traces"; "it has {} values, and samples is {samples}", traces.len())?;
    require_finite("traces", traces, "every sample must be finite")?;
    require_len("scratch", band_scratch_bytes::<T>(samples)?, scratch.len())?;

    let options = fft_options(samples);
    let lanes = SimdLevel::best().lanes::<T>();
    let mut arena = Arena::new(scratch);
    let fft = RealFft::new_in(&options, arena.take(RealFft::<T>::plan_bytes(&options)?))?;
    let power = arena.take::<T>(options.len / 2 + 1);
    let mut batch = FftBatch::new(&fft, options.len, lanes, &mut arena)?;
    // Squares of the data as it is might overflow, or vanish.
    let largest = traces.iter().fold(T::min_positive_value(), |largest, x| largest.max(x.abs()));
    power.fill(T::zero());
    for traces in traces.chunks(lanes * samples) {
        for (index, trace) in traces.chunks_exact(samples).enumerate() {
            let signal = batch.signal(index);
            signal[samples..].fill(T::zero());
            signal.iter_mut().zip(trace).for_each(|(value, &sample)| *value = sample / largest);
        }
        batch.forward(traces.len() / samples)?;
        for index in 0..traces.len() / samples {
            power
                .iter_mut()
                .zip(batch.spectrum(index))
                .for_each(|(sum, value)| *sum += value.norm_sqr());
        }
    }

    let total: f64 = power.iter().map(|value| value.into_f64()).sum();
    let mut spare = total * (DROPPED_SHARE * tolerance) * (DROPPED_SHARE * tolerance);
    let highest = power.iter().rposition(|value| {
        spare -= value.into_f64();
        spare < 0.0
    });
    let needed = (highest.unwrap_or(0) + 1) as f64 / options.len as f64;
    Ok([0.0, if needed > 0.5 * NEARLY_ALL { 0.5 } else { needed } / interval])
}
