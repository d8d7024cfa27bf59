//! The stack of a corrected gather.

use super::CmpOptions;
use super::options::require_finite_gather;
use crate::support::error::require_len;
use crate::support::refusal::require;
use crate::{Real, Result};

/// The samples that are stacked at a time.
const STRIP: usize = 32;

/// Sums all traces of a `gather` into one `trace`, and divides each sample by its fold: the number
/// of traces that are not muted there. Where all are, it is zero.
///
/// It uses the options `samples`, `fold_power` and `keep_mutes` alone.
///
/// # Errors
/// If one of those is outside its range, `gather` is not one or more whole traces, a sample is not
/// finite, or `trace` is too short.
#[inline(never)]
pub fn stack<T: Real>(options: &CmpOptions, gather: &[T], trace: &mut [T]) -> Result<()> {
    let CmpOptions { samples, fold_power, keep_mutes, .. } = *options;
    options.check_samples()?;
    require!((0.0..=1.0).contains(&fold_power), "fold_power must be from 0 to 1", fold_power)?;
    require!(
        !gather.is_empty() && gather.len().is_multiple_of(samples),
        "a gather must hold one or more whole traces"; "it has {} values, and a trace {samples}", gather.len()
    )?;
    require_len("trace", samples, trace.len())?;
    require_finite_gather(gather)?;
    for (first, strip) in (0..).step_by(STRIP).zip(trace[..samples].chunks_mut(STRIP)) {
        let (mut sums, mut folds) = ([0.0; STRIP], [0.0; STRIP]);
        for input in gather.chunks_exact(samples) {
            for ((sum, fold), value) in sums.iter_mut().zip(&mut folds).zip(&input[first..]) {
                *sum += value.into_f64();
                *fold += if keep_mutes && value.is_zero() { 0.0 } else { 1.0 };
            }
        }
        for ((value, sum), fold) in strip.iter_mut().zip(sums).zip(folds) {
            *value = T::from_f64(sum / libm::pow(f64::max(fold, 1.0), fold_power));
        }
    }
    Ok(())
}
