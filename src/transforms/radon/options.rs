//! What the caller asks of a Radon plan.

use crate::structure::butterfly::chebyshev::{MAX_LEVELS, MAX_ORDER};
use crate::structure::grid::Axis;
use crate::support::checks::{require_at_least_one, require_positive};
use crate::support::error::require_at_most;
use crate::support::refusal::{require, require_each, require_tolerance};
use crate::support::size::Size;
use crate::{Result, SimdLevel};

/// The most samples in a trace.
pub const MAX_SAMPLES: usize = 1 << 18;

/// The most traces times apexes, and the most slownesses.
const MAX_COUNT: usize = 1 << 24;

/// The curve t(τ, p, h) along which a gather is summed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Moveout {
    /// t = √(τ² + p²h²), with p in seconds per unit of offset.
    #[default]
    Hyperbolic,
    /// t = τ + p h², with p in seconds per squared unit of offset.
    Parabolic,
    /// t = τ + p h, with p in seconds per unit of offset.
    Linear,
}

/// How the sums are computed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RadonMethod {
    /// Whichever is estimated to be faster.
    #[default]
    Auto,
    /// Term by term: in time, or for parabolas and lines in frequency.
    Direct,
    /// By the butterfly algorithm. A hyperbolic panel's earliest samples may still be summed
    /// directly. Not on a 32-bit processor without an operating system.
    Butterfly,
}

/// The description of a Radon transform. Start from [`RadonOptions::new`], and set the slownesses.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct RadonOptions<'a> {
    /// The curve; by default a hyperbola.
    pub moveout: Moveout,
    /// The samples in a trace, and in a row of the panel; at most [`MAX_SAMPLES`].
    pub samples: usize,
    /// The time between samples, in seconds.
    pub interval: f64,
    /// The time of the first sample, and the first τ; by default 0.
    pub start: f64,
    /// Each trace's offset, in any order and any unit.
    pub offsets: &'a [f64],
    /// For a 3D gather, each offset's second component: h is then its length. By default empty.
    pub cross_offsets: &'a [f64],
    /// If not empty, there is a panel for each apex a, with the offset less a in place of the
    /// offset.
    pub apexes: &'a [f64],
    /// The number of evenly spaced values of p; by default 1.
    pub slownesses: usize,
    /// The first p, in the unit that the [`Moveout`] gives; by default 0.
    pub min_slowness: f64,
    /// The last p, which must not be less than the first; by default 0. It is ignored if there is
    /// only one.
    pub max_slowness: f64,
    /// The relative l2 error allowed in a panel, below 1. By default it is four times the least,
    /// which rounding sets.
    pub tolerance: Option<f64>,
    /// The lowest and the highest frequency that the data holds, in hertz. Others are dropped. By
    /// default none is; [`signal_band`](super::signal_band) finds what a gather needs.
    pub band: Option<[f64; 2]>,
    /// How the sums are computed; by default [`RadonMethod::Auto`].
    pub method: RadonMethod,
    /// For experts: `(depth, order)` gives a butterfly with 2^depth boxes along each axis, and
    /// `order` Chebyshev points along each axis of a box, whatever error that gives. The depth is
    /// at most 12, and the order from 2 to 24. By default both follow from the tolerance.
    pub depth_and_order: Option<(usize, usize)>,
    /// The instruction set; by default the best that the processor has.
    pub simd: Option<SimdLevel>,
}

impl<'a> RadonOptions<'a> {
    /// A hyperbolic transform of traces at these `offsets`. Each trace has so many `samples`, an
    /// `interval` of seconds apart.
    pub const fn new(samples: usize, interval: f64, offsets: &'a [f64]) -> Self {
        Self {
            moveout: Moveout::Hyperbolic,
            samples,
            interval,
            start: 0.0,
            offsets,
            cross_offsets: &[],
            apexes: &[],
            slownesses: 1,
            min_slowness: 0.0,
            max_slowness: 0.0,
            tolerance: None,
            band: None,
            method: RadonMethod::Auto,
            depth_and_order: None,
            simd: None,
        }
    }

    /// The number of apexes; 1 if none is given.
    pub(super) fn panels(&self) -> usize {
        self.apexes.len().max(1)
    }

    /// The panel's axes, τ and p, in the caller's units.
    pub(super) fn axes(&self) -> [Axis<f64>; 2] {
        let start = self.min_slowness;
        let len = self.slownesses;
        let step = if len > 1 { (self.max_slowness - start) / (len - 1) as f64 } else { 0.0 };
        [
            Axis { start: self.start, step: self.interval, len: self.samples },
            Axis { start, step, len },
        ]
    }

    pub(super) fn check(&self) -> Result<()> {
        let Self { slownesses, min_slowness, max_slowness, interval, start, .. } = *self;
        let traces = self.offsets.len();
        let is_finite = |x: &f64| x.is_finite();
        check_sampling(self.samples, self.interval)?;
        require!(traces > 0, "there must be at least one offset", traces)?;
        require_at_least_one!(slownesses)?;
        require_at_most("traces times apexes", traces.saturating_mul(self.panels()), MAX_COUNT)?;
        require_at_most("slownesses", self.slownesses, MAX_COUNT)?;
        Size::of::<f64>(Size::new(self.samples) * traces)
            .get_for(&[("samples", &self.samples), ("traces", &traces)])?;
        Size::of::<f64>(Size::new(self.samples) * self.slownesses * self.panels())
            .get_for(&[("samples", &self.samples), ("slownesses", &slownesses)])?;
        require!(
            (start / interval).abs() <= 1e9,
            "start must be within 1e9 samples of 0",
            start,
            interval
        )?;
        require!(
            [0, traces].contains(&self.cross_offsets.len()),
            "cross_offsets must be empty, or as many as the offsets"; "there are {} and {traces}", self.cross_offsets.len())?;
        require_each("offsets", self.offsets, "every offset must be finite", is_finite)?;
        require_each(
            "cross_offsets",
            self.cross_offsets,
            "every offset must be finite",
            is_finite,
        )?;
        require_each("apexes", self.apexes, "every apex must be finite", is_finite)?;
        let are_finite = min_slowness.is_finite() && max_slowness.is_finite();
        require!(are_finite, "slownesses must be finite", min_slowness, max_slowness)?;
        require!(
            slownesses == 1 || min_slowness <= max_slowness,
            "min_slowness must not exceed max_slowness",
            min_slowness,
            max_slowness
        )?;
        self.tolerance.map_or(Ok(()), |tolerance| require_tolerance(tolerance, 0.0))?;
        if let Some([low, high]) = self.band {
            require!(0.0 <= low && low < high, "a band must rise from a frequency of at least 0"; "it runs from {low:?} to {high:?}")?;
            require!(low * self.interval < 0.5, "a band must start below the Nyquist frequency"; "it starts at {low:?}, and that is {:?}", 0.5 / interval)?;
        }
        if let Some((depth, order)) = self.depth_and_order {
            require!(
                self.method != RadonMethod::Direct,
                "a direct sum has no depth and order",
                depth,
                order
            )?;
            require!(order >= 2, "order must be at least 2", order)?;
            require_at_most("depth", depth, MAX_LEVELS)?;
            require_at_most("order", order, MAX_ORDER)?;
        }
        Ok(())
    }
}

pub(super) fn check_sampling(samples: usize, interval: f64) -> Result<()> {
    require_at_least_one!(samples)?;
    require_at_most("samples", samples, MAX_SAMPLES)?;
    require_positive!(interval)
}
