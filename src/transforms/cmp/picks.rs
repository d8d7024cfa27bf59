//! From picks to a velocity for each sample.

use super::CmpOptions;
use crate::Result;
use crate::support::checks::is_positive;
use crate::support::error::require_len;
use crate::support::refusal::{require, require_each};

/// Gives `velocities` the velocity of each sample of the gather at `cdp`.
///
/// Each of the `picks` is a CDP number, a zero-offset time in seconds and a velocity. They are
/// sorted by CDP and then by time. Velocities are interpolated linearly in time and between CDPs,
/// and are constant past the first pick and the last, either way. It uses the options `samples`,
/// `interval` and `start` alone.
///
/// # Errors
/// If one of those is outside its range; if there is no pick, or one is out of order or not finite,
/// or its velocity is not positive; or if `velocities` is too short.
pub fn velocity_function(
    options: &CmpOptions,
    picks: &[[f64; 3]],
    cdp: f64,
    velocities: &mut [f64],
) -> Result<()> {
    options.check_times()?;
    require!(cdp.is_finite(), "cdp must be finite", cdp)?;
    check(picks)?;
    require_len("velocities", options.samples, velocities.len())?;

    let after = picks.partition_point(|pick| pick[0] < cdp);
    let [low, high] = [after.saturating_sub(1), after.min(picks.len() - 1)].map(|at| picks[at][0]);
    let share = if low < high { (cdp - low) / (high - low) } else { 0.0 };
    let functions = [low, high].map(|cdp| {
        &picks[picks.partition_point(|pick| pick[0] < cdp)
            ..picks.partition_point(|pick| pick[0] <= cdp)]
    });
    for (sample, velocity) in velocities[..options.samples].iter_mut().enumerate() {
        let time = options.start + sample as f64 * options.interval;
        let [before, after] = functions.map(|function| at_time(function, time));
        *velocity = before + share * (after - before);
    }
    Ok(())
}

fn check(picks: &[[f64; 3]]) -> Result<()> {
    require!(!picks.is_empty(), "there must be at least one pick", picks = picks.len())?;
    let rule = "a pick must be a finite CDP and time, and a positive velocity";
    require_each("picks", picks, rule, |&[cdp, time, velocity]| {
        cdp.is_finite() && time.is_finite() && is_positive(velocity)
    })?;
    picks.windows(2).zip(1..).try_for_each(|(pair, index): (_, usize)| {
        require!(
            pair[0][..2] < pair[1][..2],
            "picks must rise in CDP, and at one CDP in time"; "picks[{index}] is {:?}, after {:?}", pair[1], pair[0]
        )
    })
}

/// The velocity of one CDP's picks.
fn at_time(function: &[[f64; 3]], time: f64) -> f64 {
    let after = function.partition_point(|pick| pick[1] < time);
    let [[_, early, first], [_, late, second]] =
        [after.saturating_sub(1), after.min(function.len() - 1)].map(|at| function[at]);
    if early < late { first + (time - early) / (late - early) * (second - first) } else { first }
}
