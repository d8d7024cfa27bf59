//! Choosing between the direct sums and the butterfly, by a model of their costs.
//!
//! Costs are in vector operations, and nothing is timed, so the same options give the same plan.

use super::curves::Curves;
use super::frequency_domain::RUN;
use super::time_butterfly::{self, Tiling};
use super::window::Window;
use super::{RadonMethod, RadonOptions};
use crate::kernels::simd::MAX_LANES;
use crate::structure::butterfly::chebyshev::{
    Arrangement, Design, Problem, Region, Requirements, Shape,
};
use crate::structure::grid::Axis;
use crate::support::refusal::explain;
use crate::support::target::MICROCONTROLLER;
use crate::{Error, Real, Result, SimdLevel};

/// A direct sum of fewer vector operations is over before a butterfly could be designed. Like all
/// costs here it is empirical.
const WORTH_A_SEARCH: f64 = 1e8;

/// The whole of an axis, as a range of fractions.
const ALL: [f64; 2] = [0.0, 1.0];

/// The whole kernel; then its first τ, where a hyperbola's phase is least smooth.
const REGIONS: [Region; 2] = [[[ALL; 3]; 2], [[[0.0, 0.0], ALL, ALL], [ALL; 3]]];

/// The cost of copying one position of a signal to or from an FFT. Empirical.
const FFT_POSITION_COST: f64 = 2.0;

/// The cost of an FFT for each position of a vector of signals. Empirical.
const FFT_VECTOR_COST: f64 = 60.0;

/// The cost of setting or reading one bin of a spectrum. Empirical.
const FFT_BIN_COST: f64 = 8.0;

/// The cost of starting on one curve through one trace, in time. Empirical.
const CURVE_START_COST: f64 = 60.0;

/// The cost of finding where a vector of τ meets a trace. Empirical.
const CURVE_VECTOR_COST: f64 = 20.0;

/// What each power of the interpolating polynomial adds to that. Empirical.
const CURVE_POWER_COST: f64 = 4.0;

/// The traces in a group that are tried for a butterfly in time.
const GROUPS: [usize; 7] = [6, 9, 12, 16, 20, 27, 36];

/// The most groups from which that butterfly's cost and error are found.
const SAMPLED_GROUPS: usize = 16;

/// The cost of one tap of its filters, for a vector of one power. Empirical.
const FILTER_TAP_COST: f64 = 1.3;

/// The cost of one weight of its interpolation in slowness, for the same. Empirical.
const NODE_WEIGHT_COST: f64 = 1.3;

/// The cost of rotating and adding a vector of terms, in frequency. Empirical.
const SHIFT_COST: f64 = 9.0;

/// The cost of the exact rotations that start a run of slownesses. Empirical.
const SHIFT_RESTART_COST: f64 = 100.0;

/// What a [`Radon`](super::Radon) plan does.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct RadonSummary {
    /// [`RadonMethod::Direct`] or [`RadonMethod::Butterfly`].
    pub method: RadonMethod,
    /// The samples at the start of each row that are summed directly.
    pub direct_samples: usize,
    /// The butterfly has 2^depth boxes along its most divided axis; 0 without one.
    pub depth: usize,
    /// The most Chebyshev points along an axis of its boxes; 0 without one.
    pub order: usize,
    /// The tolerance that was asked for, or the default.
    pub tolerance: f64,
    /// The relative error of the butterfly's kernel, measured on sampled boxes; 0 without one.
    pub measured_error: f64,
}

/// How a plan computes its sums.
#[derive(Clone, Copy, Debug)]
pub(super) enum Summation {
    /// Directly, by interpolating each trace in time.
    InTime,
    /// Directly, by shifting each trace's spectrum, or by gridding it. Not for hyperbolas.
    InFrequency,
    /// By the butterfly from sample `split` of each row on. Those before it are summed in time.
    Butterfly { split: usize, design: Design },
    /// By the [butterfly in time](super::time_butterfly), whose kernel has this measured `error`.
    TimeButterfly { tiling: Tiling, error: f64 },
}

impl Summation {
    /// The samples at the start of a row of this `len` that are left to the direct sum in time.
    pub fn in_time(&self, len: usize) -> usize {
        match *self {
            Self::InTime => len,
            Self::InFrequency | Self::TimeButterfly { .. } => 0,
            Self::Butterfly { split, .. } => split,
        }
    }

    pub fn summary(&self, len: usize, traces: usize, tolerance: f64) -> RadonSummary {
        let method = RadonMethod::Direct;
        let direct = RadonSummary {
            method,
            direct_samples: len,
            depth: 0,
            order: 0,
            tolerance,
            measured_error: 0.0,
        };
        if let &Self::TimeButterfly { tiling, error } = self {
            return RadonSummary {
                method: RadonMethod::Butterfly,
                direct_samples: tiling.head,
                depth: traces.div_ceil(tiling.group).ilog2() as usize,
                order: time_butterfly::MAX_ORDER,
                measured_error: error,
                ..direct
            };
        }
        let &Self::Butterfly { split, design: Design { shape, error, .. } } = self else {
            return direct;
        };
        let most = |lens: [usize; 3]| lens.into_iter().max().unwrap_or(1);
        RadonSummary {
            method: RadonMethod::Butterfly,
            direct_samples: split,
            depth: shape.levels + most(shape.targets.boxes).ilog2() as usize,
            order: most(shape.targets.order).max(most(shape.sources.order)),
            measured_error: error,
            ..direct
        }
    }
}

/// The butterfly's sum for one apex, from sample `split` of each row on. `row` gives the greatest
/// lag of each of the `traces`, and a zero for the unused axis.
pub(super) fn problem<'a, T: Real>(
    curves: &'a Curves<T>,
    window: &Window,
    split: usize,
    traces: usize,
    row: &'a dyn Fn(usize) -> [T; 2],
) -> Problem<'a, T> {
    let taus = Axis { start: curves.taus.at(split), len: curves.taus.len - split, ..curves.taus };
    Problem {
        phase: curves,
        targets: [taus, curves.slownesses, Axis::unused()],
        line: window.frequencies(),
        arrangement: Arrangement::Rows(traces, row),
        bounds: [curves.max_lag_bounds, [T::zero(); 2]],
    }
}

/// What the choice of a method depends on.
pub(super) struct RadonPlanner<'a> {
    pub options: &'a RadonOptions<'a>,
    pub curves: &'a Curves<f64>,
    pub window: &'a Window,
    /// The coefficients of each polynomial of the [Farrow structure](super::farrow).
    pub powers: usize,
    /// The relative error allowed in the butterfly's kernel.
    pub tolerance: f64,
    pub level: SimdLevel,
    /// The SIMD lanes in the precision of the data.
    pub lanes: usize,
    /// The boxes of a butterfly in time, if the problem allows one.
    pub tiling: Option<Tiling>,
    /// The greatest lag of the trace at each place of `[apex][trace]`, once those of each apex are
    /// sorted. Only for a butterfly in time.
    pub sorted_lags: &'a dyn Fn(usize) -> f64,
}

impl RadonPlanner<'_> {
    /// The cheapest method that the options allow. `scratch` holds [`Design::scratch_size`].
    pub fn choose(&self, scratch: &mut [u8]) -> Result<Summation> {
        let mut direct = (self.time_cost(self.options.samples), Summation::InTime);
        if self.window.is_whole && !self.curves.hyperbolic && self.frequency_cost() < direct.0 {
            direct = (self.frequency_cost(), Summation::InFrequency);
        }
        let forced =
            self.options.method == RadonMethod::Butterfly || self.options.depth_and_order.is_some();
        if MICROCONTROLLER {
            // Designing and running a butterfly take several times the stack that a call may.
            let refusal = Error::Unsupported("a Radon butterfly on a microcontroller");
            return if forced { Err(refusal) } else { Ok(direct.1) };
        }
        if !forced {
            if self.options.method == RadonMethod::Direct {
                return Ok(direct.1);
            }
            let (cost, best) = self.time_butterfly(direct.0).unwrap_or(direct);
            let allowed = self.window.is_whole && cost > WORTH_A_SEARCH;
            return Ok(allowed.then(|| self.butterfly(cost, scratch)).flatten().unwrap_or(best));
        }
        if !self.window.is_whole {
            let error = Error::Unsupported("a butterfly for curves that run far past the traces");
            return Err(explain!(error, "narrow the slownesses, or leave the method automatic"));
        }
        let Some(fixed) = self.options.depth_and_order else {
            let (cost, in_time) = self.time_butterfly(f64::INFINITY).unzip();
            let found = self.butterfly(cost.unwrap_or(f64::INFINITY), scratch).or(in_time);
            return found.ok_or_else(|| {
                explain!(Error::ToleranceUnreachable, "no butterfly meets a tolerance of {:e}: raise it, or leave the method automatic", self.tolerance)
            });
        };
        let design = Design::fixed(
            &self.problem(0),
            self.requirements(f64::INFINITY),
            fixed,
            self.level,
            scratch,
        );
        Ok(Summation::Butterfly { split: 0, design })
    }

    /// The cheapest butterfly below the `ceiling`. The later it starts, the smoother a hyperbola's
    /// phase, and the lower its order.
    fn butterfly(&self, mut ceiling: f64, scratch: &mut [u8]) -> Option<Summation> {
        let samples = self.options.samples;
        let panels = self.options.panels() as f64;
        let negative = libm::ceil(-self.curves.taus.start) as usize;
        // Later splits lie 1, 4, 16… widest vectors past τ = 0.
        let later =
            (0..).map(|step| (negative + (MAX_LANES << (2 * step))) / MAX_LANES * MAX_LANES);
        let splits = [0]
            .into_iter()
            .chain(later.take_while(|&split| self.curves.hyperbolic && split < samples));
        let mut best = None;
        let mut start: Option<Shape> = None;
        for split in splits {
            let strip = self.time_cost(split);
            let requirements = self.requirements((ceiling - strip) / panels);
            if let Some(design) =
                Design::find(&self.problem(split), requirements, start, self.level, scratch)
            {
                (ceiling, start) = (strip + panels * design.cost, Some(design.shape));
                best = Some(Summation::Butterfly { split, design });
            }
        }
        best
    }

    /// The cheapest butterfly in time below the `ceiling`, with its cost.
    fn time_butterfly(&self, mut ceiling: f64) -> Option<(f64, Summation)> {
        let traces = self.options.offsets.len();
        let mut best = None;
        for group in GROUPS.into_iter().filter(|&group| group == GROUPS[0] || 2 * group <= traces) {
            let tiling = Tiling { group: group.min(traces), ..self.tiling? };
            let cost = self.time_butterfly_cost(&tiling);
            if cost < ceiling {
                (ceiling, best) = (cost, Some(tiling));
            }
        }
        let tiling = best?;
        let groups = self.sampled_groups(tiling.group);
        let error = tiling.measure_error(self.curves, groups.map(|(_, lags)| lags));
        (error <= self.tolerance).then_some((ceiling, Summation::TimeButterfly { tiling, error }))
    }

    /// Evenly spread groups of `size` traces: the traces that each has, times the groups that it
    /// stands for, and its least and greatest lag.
    fn sampled_groups(&self, size: usize) -> impl Iterator<Item = ([f64; 2], [f64; 2])> {
        let traces = self.options.offsets.len();
        let each = traces.div_ceil(size);
        let all = each * self.options.panels();
        let samples = all.min(SAMPLED_GROUPS);
        (0..samples).map(move |sample| {
            let number = (2 * sample + 1) * all / (2 * samples);
            let (apex, first) = (number / each, number % each * size);
            let count = size.min(traces - first);
            let lags = [first, first + count - 1].map(|at| (self.sorted_lags)(apex * traces + at));
            ([count as f64, all as f64 / samples as f64], lags)
        })
    }

    fn time_butterfly_cost(&self, tiling: &Tiling) -> f64 {
        let powers = self.powers as f64;
        let filter = FILTER_TAP_COST * powers * (2 * tiling.radius + 1) as f64;
        let (rows, traces) = self.counts();
        let mut cost = self.options.panels() as f64 * traces * powers * self.fft_cost()
            + rows * traces * self.curve_cost(tiling.head);
        for ([traces, weight], lags) in self.sampled_groups(tiling.group) {
            for tile in tiling.tiles(self.curves, lags) {
                let vectors = (tile.len / self.lanes) as f64;
                let node =
                    traces * self.curve_cost(tile.len + 2 * tiling.radius) + vectors * filter;
                let nodes = tile.nodes as f64;
                let row = self.curve_cost(tile.len) + nodes * vectors * powers * NODE_WEIGHT_COST;
                cost += weight * (nodes * node + tile.rows.len() as f64 * row);
            }
        }
        cost
    }

    fn problem(&self, split: usize) -> Problem<'_, f64> {
        problem(self.curves, self.window, split, self.options.offsets.len(), &|_| [0.0; 2])
    }

    fn requirements(&self, ceiling: f64) -> Requirements<'static> {
        let regions = &REGIONS[..if self.curves.hyperbolic { 2 } else { 1 }];
        Requirements { tolerance: self.tolerance, regions, lanes: self.lanes, ceiling }
    }

    /// The cost of the FFT of one signal in a batch, with its copying.
    fn fft_cost(&self) -> f64 {
        self.window.period as f64 * (FFT_POSITION_COST + FFT_VECTOR_COST / self.lanes as f64)
            + FFT_BIN_COST * self.window.bins().len() as f64
    }

    /// The rows of a panel over all apexes, and the traces.
    fn counts(&self) -> (f64, f64) {
        (
            (self.options.panels() * self.options.slownesses) as f64,
            self.options.offsets.len() as f64,
        )
    }

    /// The cost of summing the first `len` samples of every row in time.
    fn time_cost(&self, len: usize) -> f64 {
        let (rows, traces) = self.counts();
        let trace = self.powers as f64 * self.fft_cost() + rows * self.curve_cost(len);
        if len == 0 { 0.0 } else { traces * trace }
    }

    /// The cost of following one curve through one trace for `len` samples.
    fn curve_cost(&self, len: usize) -> f64 {
        let vector = CURVE_VECTOR_COST + CURVE_POWER_COST * self.powers as f64;
        CURVE_START_COST + len.div_ceil(self.lanes) as f64 * vector
    }

    /// The cost of summing the whole panel in frequency.
    fn frequency_cost(&self) -> f64 {
        let (rows, traces) = self.counts();
        let term = SHIFT_COST + SHIFT_RESTART_COST / self.options.slownesses.min(RUN) as f64;
        rows * (self.fft_cost()
            + traces * self.window.bins().len().div_ceil(self.lanes) as f64 * term)
    }
}
