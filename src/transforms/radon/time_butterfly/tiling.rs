//! The boxes of t₀ and p on which a group's sum is interpolated, and their orders.

use core::f64::consts::PI;
use core::ops::Range;
use core::{array, iter};

use super::filters;
use crate::kernels::chebyshev::Chebyshev;
use crate::kernels::random::Random;
use crate::transforms::radon::curves::Curves;
use crate::transforms::radon::window::Window;
use crate::{Complex, Real};

/// The most nodes in a tile. More save sums in the first stage, and cost weights in the second.
pub(in crate::transforms::radon) const MAX_ORDER: usize = 16;

/// The most times t₀ in a tile: a multiple of two of the widest vectors. Empirical.
pub(super) const MAX_LEN: usize = 480;

/// A tile's length over its first time. The earliest time sets its order, and the latest its rows.
/// Empirical.
const GROWTH: f64 = 0.6;

/// The periods of the highest frequency, after τ = 0, that are summed directly. Nearer to 0 a
/// hyperbola's branch point, and not its oscillation, would set the order.
const HEAD_PERIODS: f64 = 3.0;

/// The first Chebyshev coefficient that is left out, 2 Jₙ, as a share of the tolerance. That is its
/// rms over the band, for a group's farthest trace at a tile's earliest time. Over the tile, that
/// trace's error is under two thirds of it, and the nearer traces' far less.
const INTERPOLATION_SHARE: f64 = 1.2;

/// The most that a time may be rounded by, in samples. A tile has one to spare at each end.
const MAX_TIME_ROUNDING: f64 = 0.1;

/// What rounding may add to the width of an interval of whole samples.
const WIDTH_ROUNDING: f64 = 1e-3;

/// The halvings of an interval that find an order's phase.
const BISECTIONS: usize = 24;

/// How a butterfly in time divides its work. Times are in samples.
#[derive(Clone, Copy, Debug)]
pub(in crate::transforms::radon) struct Tiling {
    /// The traces in a group.
    pub group: usize,
    /// The samples at the start of each row that are summed directly: whole vectors.
    pub head: usize,
    /// The taps on each side of a [filter](super::filters)'s middle.
    pub radius: usize,
    /// The lowest and the highest frequency, in turns per sample.
    pub band: [f64; 2],
    /// For each order from 1, the largest w for which it interpolates exp(iwx) on [−1, 1].
    pub phases: [f32; MAX_ORDER],
    /// The time from which every trace is zero.
    pub end: f64,
    pub lanes: usize,
}

/// The rows, and the times t₀, that share a group's sums at the same nodes.
pub(in crate::transforms::radon) struct Tile {
    /// It serves the vectors of τ whose first t₀ lies in this interval.
    pub times: [f64; 2],
    /// The times at which it holds polynomials, from one before its first on. They fill pairs of
    /// vectors.
    pub len: usize,
    pub rows: Range<usize>,
    /// As many as the rows, if the rows themselves are the nodes.
    pub nodes: usize,
    /// The group's least and greatest g.
    pub lags: [f64; 2],
}

impl Tiling {
    /// `None` unless the slownesses rise from 0 or more, the band leaves the filters room, and `T`
    /// resolves the times. The caller sets the `group`.
    pub fn new<T: Real>(
        curves: &Curves<f64>,
        window: &Window,
        tolerance: f64,
        lanes: usize,
    ) -> Option<Self> {
        let end = window.support[1] - curves.shift;
        if T::epsilon().into_f64() * end.max(-curves.taus.start) > MAX_TIME_ROUNDING {
            return None;
        }
        let bins = window.bins();
        let band @ [_, frequency] =
            [bins.start, bins.end].map(|bin| bin as f64 / window.period as f64);
        let radius = filters::radius(frequency, tolerance)?;
        let first = (HEAD_PERIODS / frequency - curves.taus.start).max((radius + 2) as f64);
        if curves.slownesses.start < 0.0 || first + lanes as f64 >= curves.taus.len as f64 {
            return None;
        }
        let head = (libm::ceil(first) as usize).next_multiple_of(lanes);
        let phases = array::from_fn(|index| {
            let order = index as i32 + 1;
            // Jₙ rises about as the nth power of the frequency.
            let (ratio, power) = (band[0] / band[1], f64::from(2 * order + 1));
            let rms = libm::sqrt((1.0 - libm::pow(ratio, power)) / (power * (1.0 - ratio)));
            let halve = |[low, high]: [f64; 2], _| match 0.5 * (low + high) {
                w if 2.0 * rms * libm::jn(order, w) <= INTERPOLATION_SHARE * tolerance => [w, high],
                w => [low, w],
            };
            (0..BISECTIONS).fold([0.0, f64::from(order)], halve)[0] as f32
        });
        Some(Self { group: 1, head, radius, band, phases, end, lanes })
    }

    /// The first sample of a row, at the start of a vector, whose t₀ is past `time`.
    pub fn boundary(&self, curves: &Curves<f64>, time: f64, lag: f64) -> usize {
        let tau = libm::sqrt((time * time - lag * lag).max(0.0));
        let sample = (tau - curves.taus.start + 1.0).min(curves.taus.len as f64) as usize;
        sample.next_multiple_of(self.lanes).clamp(self.head, curves.taus.len)
    }

    /// The tiles of a group with these least and greatest `lags`.
    pub fn tiles<'a>(
        &'a self,
        curves: &'a Curves<f64>,
        lags: [f64; 2],
    ) -> impl Iterator<Item = Tile> + 'a {
        let Curves { taus, slownesses, .. } = *curves;
        let first = self.first_time(curves);
        let latest = libm::hypot(taus.at(taus.len), slownesses.at(slownesses.len - 1) * lags[0]);
        let end = self.end.min(latest);
        let interval = move |start: f64| {
            let len = self.len_for((GROWTH * start).min(end - start));
            (start < end).then_some([start, start + (len - self.overhang()) as f64])
        };
        iter::successors(interval(first), move |[_, next]| interval(*next)).flat_map(move |times| {
            // Greater slownesses reach these times only in the head, or not at all.
            let rows = rows_up_to(curves, libm::sqrt(square(times[1]) - square(first)) / lags[0]);
            let tile = move |row| (row < rows).then(|| self.tile(curves, times, row..rows, lags));
            iter::successors(tile(0), move |last| tile(last.rows.end))
        })
    }

    /// The τ at which the head ends. It lies between two samples, so that no rounding leaves a
    /// vector to neither the head nor a tile.
    fn first_time(&self, curves: &Curves<f64>) -> f64 {
        curves.taus.at(self.head) - 0.5
    }

    /// The times that a tile holds beside those that it serves: one on either side, and the rest of
    /// its last vector.
    fn overhang(&self) -> usize {
        self.lanes + 2
    }

    /// The length of a tile that serves an interval of this `width`, or else the longest.
    fn len_for(&self, width: f64) -> usize {
        let served = libm::ceil(width).clamp(1.0, MAX_LEN as f64) as usize;
        (served + self.overhang()).next_multiple_of(2 * self.lanes).min(MAX_LEN)
    }

    /// The tile with as many of these `rows`, from the first on, as the highest order can serve.
    fn tile(
        &self,
        curves: &Curves<f64>,
        [start, end]: [f64; 2],
        rows: Range<usize>,
        lags: [f64; 2],
    ) -> Tile {
        let least = square(curves.slownesses.at(rows.start));
        let start =
            start.max(libm::sqrt(square(self.first_time(curves)) + least * square(lags[0])));
        let spread = square(lags[1]) - square(lags[0]);
        // Half the phase that a unit of p² adds, where it adds most.
        let rate = 0.5 * PI * self.band[1] * spread / libm::sqrt(square(start) + least * spread);
        let greatest = libm::sqrt(least + f64::from(self.phases[MAX_ORDER - 1]) / rate);
        let rows = rows.start..rows_up_to(curves, greatest).clamp(rows.start + 1, rows.end);
        let phase = rate * (square(curves.slownesses.at(rows.end - 1)) - least);
        let order = 1 + self.phases[..MAX_ORDER - 1].partition_point(|&w| f64::from(w) < phase);
        let len = self.len_for(end - start - WIDTH_ROUNDING);
        Tile { times: [start, end], len, nodes: order.min(rows.len()), rows, lags }
    }

    /// The rms error of interpolating in p² at the farthest trace of each of these `groups`, with a
    /// random frequency, time and row in each tile.
    pub fn measure_error(
        &self,
        curves: &Curves<f64>,
        groups: impl Iterator<Item = [f64; 2]>,
    ) -> f64 {
        let (mut squares, mut count) = (0.0, 0_usize);
        let mut random = Random::new(0);
        let mut draw = |[low, high]: [f64; 2]| low + (high - low) * random.uniform();
        for tile in groups.flat_map(|lags| self.tiles(curves, lags)) {
            let spread = square(tile.lags[1]) - square(tile.lags[0]);
            let (omega, time) = (2.0 * PI * draw(self.band), draw(tile.times));
            let kernel = |p: f64| Complex::cis(omega * libm::sqrt(square(time) + p * p * spread));
            let (table, mut weights) = (&mut [0.0; 2 * MAX_ORDER], [0.0; MAX_ORDER]);
            let nodes = tile.interpolation(curves, table);
            let row = tile.rows.start + draw([0.0, tile.rows.len() as f64 - 0.5]) as usize;
            nodes.fill_weights(row, &mut weights[..tile.nodes]);
            let found: Complex<f64> =
                (0..tile.nodes).map(|node| kernel(nodes.slowness(node)) * weights[node]).sum();
            squares += (found - kernel(curves.slownesses.at(row))).norm_sqr();
            count += 1;
        }
        libm::sqrt(squares / count.max(1) as f64)
    }
}

impl Tile {
    /// Its nodes, whose rule lies in the `table`.
    pub fn interpolation<'a>(
        &'a self,
        curves: &'a Curves<f64>,
        table: &'a mut [f64; 2 * MAX_ORDER],
    ) -> Nodes<'a> {
        let [least, greatest] =
            [self.rows.start, self.rows.end - 1].map(|row| square(curves.slownesses.at(row)));
        let rule =
            (self.nodes < self.rows.len()).then(|| Chebyshev::new(&mut table[..2 * self.nodes]));
        let width = (greatest - least).max(f64::MIN_POSITIVE);
        Nodes { curves, first_row: self.rows.start, least, width, rule }
    }
}

/// The slownesses at which a tile's sums are taken, and the weights that give its rows from them.
pub(in crate::transforms::radon) struct Nodes<'a> {
    curves: &'a Curves<f64>,
    first_row: usize,
    /// The least p² of the rows, and their range of p².
    least: f64,
    width: f64,
    /// `None` if the rows themselves are the nodes.
    rule: Option<Chebyshev<'a, f64>>,
}

impl Nodes<'_> {
    pub fn slowness(&self, node: usize) -> f64 {
        match self.rule {
            Some(rule) => libm::sqrt(self.least + self.width * rule.points[node]),
            None => self.curves.slownesses.at(self.first_row + node),
        }
    }

    /// Writes the weight of each node in a `row`.
    pub fn fill_weights(&self, row: usize, weights: &mut [f64]) {
        let Some(rule) = self.rule else {
            weights.fill(0.0);
            weights[row - self.first_row] = 1.0;
            return;
        };
        rule.lagrange((square(self.curves.slownesses.at(row)) - self.least) / self.width, weights);
    }
}

/// The number of rows whose slowness is at most `greatest`, which may be infinite.
fn rows_up_to(curves: &Curves<f64>, greatest: f64) -> usize {
    let axis = curves.slownesses;
    if greatest >= axis.at(axis.len - 1) {
        return axis.len;
    }
    (((greatest - axis.start) / axis.step + 1.0) as usize).min(axis.len)
}

fn square(x: f64) -> f64 {
    x * x
}
