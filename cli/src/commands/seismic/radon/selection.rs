//! Which of a gather's traces enter the transform, and which gathers demultiple leaves alone.

use std::f64::consts::TAU;

use super::axis::PanelAxis;
use super::transform::Operation;
use crate::commands::seismic::gather::Gather;

/// With fewer traces than this, a panel fits the data whatever their moveout.
pub const DEFAULT_LEAST_FOLD: usize = 4;
/// A gather is narrow if its traces span less than this part of the moveout at the far offset.
const NARROW: f64 = 0.25;

/// The indices of the traces that the `operation` works on.
pub fn selected(gather: &Gather, operation: Operation) -> Vec<usize> {
    // A trace of zeros is all mute. It is left out, so that it counts exactly as a dead one does.
    let skips_zeros = match operation {
        Operation::Invert(options) | Operation::Demultiple(options, ..) => options.keep_mutes,
        Operation::Scan | Operation::Model => false,
    };
    let is_selected = |&index: &usize| {
        let trace = &gather.traces[index];
        trace.is_live() && !(skips_zeros && trace.samples.iter().all(|&value| value == 0.0))
    };
    (0..gather.traces.len()).filter(is_selected).collect()
}

/// Whether the `selected` traces, sampled at this `interval`, cannot tell the curves below the
/// `cut` from those above it. Their primaries would then be shared among all the rows, and mostly
/// be subtracted.
pub fn is_too_narrow(
    gather: &Gather,
    selected: &[usize],
    axis: &PanelAxis,
    cut: f64,
    interval: f64,
) -> bool {
    let traces = || selected.iter().map(|&index| &gather.traces[index]);
    let span_from = |apex: f64| {
        let factors = traces().map(|trace| axis.moveout_per_slowness_at(trace.offset - apex));
        let (least, greatest) =
            factors.fold((f64::INFINITY, f64::NEG_INFINITY), |(a, b), x| (a.min(x), b.max(x)));
        greatest - least
    };
    let span = axis.apexes.iter().map(|&apex| span_from(apex)).fold(span_from(0.0), f64::max);
    if span >= NARROW * axis.moveout_per_slowness() {
        return false;
    }
    // The root-mean-square frequency, from the energy of the differences between samples.
    let pairs = traces().flat_map(|trace| trace.samples.windows(2));
    let (change, energy) = pairs.fold((0.0, 0.0), |(change, energy), pair| {
        (change + (pair[1] - pair[0]).powi(2), energy + pair[0].powi(2))
    });
    let frequency = (change / energy).sqrt() / (TAU * interval);
    (cut - axis.slownesses[0]) * span * frequency < 1.0
}
