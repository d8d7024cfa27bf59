//! The two stages of the butterfly in time, and their adjoints.

use core::ops::Range;

use super::filters::PowerFilters;
use super::tiling::{MAX_LEN, MAX_ORDER, Nodes, Tile, Tiling};
use crate::kernels::contraction::{Contraction, Matrix};
use crate::kernels::simd::MAX_LANES;
use crate::structure::grid::Axis;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::transforms::radon::curve_walk::{AddCurves, Curve, SpreadCurves, padded};
use crate::transforms::radon::curves::Curves;
use crate::transforms::radon::spectra::FftBatch;
use crate::transforms::radon::time_domain::TimeDomainSum;
use crate::{Complex, Real, Result};

/// The rows that are interpolated at once: what [`Contraction`] holds in registers.
const ROWS: usize = 6;

/// The positions before and after the rows' polynomials that a curve may load and not use.
const MARGIN: usize = MAX_LANES;

/// Writes, for each apex, the numbers of its `traces` in the order of their `max_lags`.
pub(in crate::transforms::radon) fn sort_traces<T: Real>(
    max_lags: &[T],
    traces: usize,
    order: &mut [u32],
) {
    for (order, max_lags) in order.chunks_exact_mut(traces).zip(max_lags.chunks_exact(traces)) {
        order.iter_mut().zip(0..).for_each(|(place, trace)| *place = trace);
        // No lag of a hyperbola is negative, so their bits rise with them.
        order.sort_unstable_by_key(|&trace| (max_lags[trace as usize].into_f64().to_bits(), trace));
    }
}

/// The scan for one apex, and its adjoint.
pub(in crate::transforms::radon) struct TimeButterfly<'a, T: Real> {
    /// The direct sum of each row's first samples, with this apex's lags alone.
    pub head: TimeDomainSum<'a, T>,
    /// The curves in double precision.
    pub exact: &'a Curves<f64>,
    pub tiling: Tiling,
    /// The traces in the order of their lags.
    pub order: &'a [u32],
}

/// What one tile is worked in. A polynomial's powers are outermost in a scan, and innermost and
/// padded in its adjoint.
struct TileBuffers<'a, T> {
    filters: PowerFilters<'a, T>,
    /// `[node][time]`: the group's sums.
    sums: &'a mut [T],
    /// Their polynomials, for each node.
    nodes: &'a mut [T],
    /// The polynomials of a few rows, between two margins.
    rows: &'a mut [T],
    /// `[row][node]`: the weights of those rows.
    weights: &'a mut [T],
}

impl<T: Real> TimeButterfly<'_, T> {
    /// The reals of the filters, the other [`TileBuffers`], and a group's polynomials in the adjoint.
    fn lens(&self) -> [usize; 6] {
        let powers = self.head.farrow.powers();
        let width = padded(powers);
        [
            PowerFilters::<T>::len(self.tiling.radius, powers),
            MAX_ORDER * self.sum_len(MAX_LEN),
            MAX_ORDER * MAX_LEN * width,
            (ROWS * MAX_LEN + 2 * MARGIN) * width,
            ROWS * MAX_ORDER,
            self.tiling.group * self.head.farrow.window.period * width,
        ]
    }

    pub fn scratch_size(&self) -> Result<Size> {
        let TimeDomainSum { fft, farrow, .. } = self.head;
        let batch = FftBatch::size(fft, farrow.window.period, self.tiling.group * farrow.powers())?;
        Ok(self.lens().into_iter().fold(batch, |size, len| size + Size::of::<T>(len)))
    }

    fn prepare<'s>(
        &'s self,
        scratch: &'s mut [u8],
    ) -> Result<(FftBatch<'s, T>, TileBuffers<'s, T>, &'s mut [T])> {
        let TimeDomainSum { fft, farrow, .. } = self.head;
        let mut arena = Arena::new(scratch);
        let count = self.tiling.group * farrow.powers();
        let batch = FftBatch::new(fft, farrow.window.period, count, &mut arena)?;
        let [taps, sums, nodes, rows, weights, slots] = self.lens().map(|len| arena.take(len));
        let filters = PowerFilters::new(self.tiling.band[1], farrow.powers(), taps);
        Ok((batch, TileBuffers { filters, sums, nodes, rows, weights }, slots))
    }

    /// Sets the `panel` from a gather's `terms`.
    #[inline(never)]
    pub fn scan(&self, terms: &[Complex<T>], panel: &mut [T], scratch: &mut [u8]) -> Result<()> {
        let (mut batch, buffers, _) = self.prepare(scratch)?;
        let TileBuffers { filters, sums, nodes: at_nodes, rows: at_rows, weights } = buffers;
        let TimeDomainSum { farrow, level, .. } = self.head;
        let (powers, period) = (farrow.powers(), farrow.window.period);
        panel.fill(T::zero());
        for group in self.order.chunks(self.tiling.group) {
            let tables = farrow.expand(terms, group.iter().map(|&at| at as usize), &mut batch)?;
            let (family, curves) = (self.head.curves, &mut self.heads(group, powers * period));
            level.run(AddCurves { family, curves, tables, powers, period, rows: panel });
            for tile in self.tiling.tiles(self.exact, self.lags(group)) {
                let rule = &mut [0.0; 2 * MAX_ORDER];
                let nodes = tile.interpolation(self.exact, rule);
                let (sum_len, len) = (self.sum_len(tile.len), powers * tile.len);
                let sums = &mut sums[..tile.nodes * sum_len];
                sums.fill(T::zero());
                let family = &self.first_family(&tile);
                let curves = &mut self.first_curves(family, &tile, &nodes, group, powers * period);
                level.run(AddCurves { family, curves, tables, powers, period, rows: sums });
                let x = &mut at_nodes[..tile.nodes * len];
                for (sum, tables) in sums.chunks_exact(sum_len).zip(x.chunks_exact_mut(len)) {
                    level.run(filters.expand(sum, tables));
                }
                let family = &self.second_family(&tile);
                for rows in batches(&tile) {
                    let matrix = fill_matrix(&tile, &nodes, rows.clone(), weights);
                    let y = &mut at_rows[MARGIN..][..rows.len() * len];
                    let inner = len / (2 * self.tiling.lanes);
                    level.run(Contraction { matrix, outer: 1, inner, x, y, add: false });
                    let curves = &mut self.second_curves(&tile, rows, len);
                    let (tables, period) = (&*at_rows, tile.len);
                    level.run(AddCurves { family, curves, tables, powers, period, rows: panel });
                }
            }
        }
        Ok(())
    }

    /// Adds the adjoint of [`Self::scan`] to the `terms`.
    #[inline(never)]
    pub fn model(&self, panel: &[T], terms: &mut [Complex<T>], scratch: &mut [u8]) -> Result<()> {
        let (mut batch, buffers, slots) = self.prepare(scratch)?;
        let TileBuffers { filters, sums, nodes: at_nodes, rows: at_rows, weights } = buffers;
        let TimeDomainSum { farrow, level, .. } = self.head;
        let (powers, period) = (farrow.powers(), farrow.window.period);
        let width = padded(powers);
        for group in self.order.chunks(self.tiling.group) {
            slots.fill(T::zero());
            let (family, curves) = (self.head.curves, &mut self.heads(group, period));
            level.run(SpreadCurves { family, curves, slots, powers, rows: panel });
            for tile in self.tiling.tiles(self.exact, self.lags(group)) {
                let rule = &mut [0.0; 2 * MAX_ORDER];
                let nodes = tile.interpolation(self.exact, rule);
                let (sum_len, len) = (self.sum_len(tile.len), width * tile.len);
                let y = &mut at_nodes[..tile.nodes * len];
                let family = &self.second_family(&tile);
                for rows in batches(&tile) {
                    let own = MARGIN * width..MARGIN * width + rows.len() * len;
                    at_rows[own.clone()].fill(T::zero());
                    let curves = &mut self.second_curves(&tile, rows.clone(), tile.len);
                    level.run(SpreadCurves { family, curves, slots: at_rows, powers, rows: panel });
                    let add = rows.start > tile.rows.start;
                    let matrix = fill_matrix(&tile, &nodes, rows, weights).transposed();
                    let (x, inner) = (&at_rows[own], len / (2 * self.tiling.lanes));
                    level.run(Contraction { matrix, outer: 1, inner, x, y, add });
                }
                for (slots, sum) in y.chunks_exact(len).zip(sums.chunks_exact_mut(sum_len)) {
                    level.run(filters.collect(slots, sum));
                }
                let family = &self.first_family(&tile);
                let curves = &mut self.first_curves(family, &tile, &nodes, group, period);
                level.run(SpreadCurves { family, curves, slots, powers, rows: sums });
            }
            for (index, slots) in slots.chunks_exact(period * width).take(group.len()).enumerate() {
                farrow.set_from_slots(index, slots, &mut batch);
            }
            farrow.collect(&mut batch, group.iter().map(|&at| at as usize), terms)?;
        }
        Ok(())
    }

    /// The times of a group's sum that give `len` polynomials, in whole vectors.
    fn sum_len(&self, len: usize) -> usize {
        (len + 2 * self.tiling.radius).next_multiple_of(self.tiling.lanes)
    }

    /// The least and the greatest g of a `group`.
    fn lags(&self, group: &[u32]) -> [f64; 2] {
        [group[0], group[group.len() - 1]].map(|at| self.head.max_lags[at as usize].into_f64())
    }

    /// The curves of every row's head through a `group`, whose traces lie a `stride` apart.
    fn heads(&self, group: &[u32], stride: usize) -> impl Iterator<Item = Curve<T>> {
        let Curves { taus, slownesses, .. } = *self.head.curves;
        pairs(group.len(), slownesses.len).map(move |(index, row)| {
            let lag = slownesses.at(row) * self.head.max_lags[group[index] as usize];
            self.head.curve(lag, index * stride, row * taus.len..row * taus.len + self.head.len)
        })
    }

    /// The hyperbolas of the first stage, whose τ are the times t₀ of a tile's sums.
    fn first_family(&self, tile: &Tile) -> Curves<T> {
        let start = T::from_f64(tile.times[0] - (self.tiling.radius + 1) as f64);
        Curves { taus: Axis { start, ..self.head.curves.taus }, ..*self.head.curves }
    }

    /// The curves from the traces of a `group`, which lie a `stride` apart, to a tile's sums.
    fn first_curves<'s>(
        &'s self,
        family: &'s Curves<T>,
        tile: &Tile,
        nodes: &Nodes,
        group: &'s [u32],
        stride: usize,
    ) -> impl Iterator<Item = Curve<T>> {
        let direct = TimeDomainSum { curves: family, ..self.head };
        let (len, least) = (self.sum_len(tile.len), tile.lags[0]);
        let mut slownesses = [0.0; MAX_ORDER];
        (0..tile.nodes).for_each(|node| slownesses[node] = nodes.slowness(node));
        pairs(group.len(), tile.nodes).map(move |(index, node)| {
            let own = self.head.max_lags[group[index] as usize].into_f64();
            let lag = slownesses[node] * libm::sqrt((own - least) * (own + least));
            direct.curve(T::from_f64(lag), index * stride, node * len..(node + 1) * len)
        })
    }

    /// The hyperbolas of the second stage, with positions counted in a tile's polynomials.
    fn second_family(&self, tile: &Tile) -> Curves<T> {
        Curves { shift: T::from_f64((MARGIN + 1) as f64 - tile.times[0]), ..*self.head.curves }
    }

    /// The curves from the polynomials of these `rows`, which lie a `stride` apart, to the panel.
    fn second_curves(
        &self,
        tile: &Tile,
        rows: Range<usize>,
        stride: usize,
    ) -> impl Iterator<Item = Curve<T>> {
        let len = self.exact.taus.len;
        rows.enumerate().map(move |(index, row)| {
            let lag = self.exact.slownesses.at(row) * tile.lags[0];
            let [start, end] = tile.times.map(|time| self.tiling.boundary(self.exact, time, lag));
            let row = row * len..(row + 1) * len;
            Curve { lag: T::from_f64(lag), trace: index * stride, row, samples: start..end }
        })
    }
}

/// Every pair of indices, the second running fastest.
fn pairs(slow: usize, fast: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..slow).flat_map(move |i| (0..fast).map(move |j| (i, j)))
}

/// A tile's rows, a few at a time.
fn batches(tile: &Tile) -> impl Iterator<Item = Range<usize>> {
    tile.rows.clone().step_by(ROWS).map(|first| first..tile.rows.end.min(first + ROWS))
}

/// The matrix from a tile's nodes to these `rows`, which is written to `entries`.
fn fill_matrix<'a, T: Real>(
    tile: &Tile,
    nodes: &Nodes,
    rows: Range<usize>,
    entries: &'a mut [T],
) -> Matrix<'a, T> {
    let entries = &mut entries[..rows.len() * tile.nodes];
    let weights = &mut [0.0; MAX_ORDER][..tile.nodes];
    for (row, entries) in rows.zip(entries.chunks_exact_mut(tile.nodes)) {
        nodes.fill_weights(row, weights);
        entries.iter_mut().zip(&*weights).for_each(|(entry, &weight)| *entry = T::from_f64(weight));
    }
    Matrix::by_rows(tile.nodes, entries)
}
