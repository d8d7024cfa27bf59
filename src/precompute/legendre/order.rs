//! Compressing the matrix of one order: Bremer, Chen and Yang (2021), §3.

use core::ops::ControlFlow;
use std::vec::Vec;

use super::accuracy::{Accuracy, Purpose};
use super::check::{OrderCheck, TYPICAL_ENTRY};
use super::panel::{Panels, Table};
use crate::butterfly::{Butterfly, Fill};
use crate::kernels::gauss::GaussNode;
use crate::partition::{self, Degrees, Tile, TileKind};
use crate::precompute::factors::Factorization;
use crate::precompute::id_butterfly::{self, BlockSettings};
use crate::precompute::legendre_values::FastValues;
use crate::precompute::low_rank;
use crate::precompute::precision::Precision;
use crate::precompute::tile::Sampling;
use crate::support::arena::{Arena, Reader};
use crate::support::heap;
use crate::support::memory::AlignedBytes;
use crate::support::refusal::{over_budget, require_tolerance, unreachable_tolerance};
use crate::support::workers::Workers;
use crate::transforms::legendre::cut::{PolarCut, count_leading};
use crate::transforms::legendre::rings::{GROUP, Rings};
use crate::transforms::legendre::stored::columns;
use crate::{Result, SimdLevel};

/// Tiles that the turning points cross are not split below this side.
const SMALLEST_TILE: usize = 512;

/// Builds of an order before its tolerance is refused.
const ATTEMPTS: usize = 3;

/// Each further build divides the error allowed in an entry, and the polar cut's threshold, by this.
const TIGHTENING: f64 = 4.0;

/// What the orders of one plan share.
pub(super) struct OrderBuilder {
    lmax: usize,
    nlat: usize,
    /// The table of [`Rings`].
    rings: AlignedBytes,
    /// The northern nodes, from the equator on.
    nodes: Vec<GaussNode>,
    /// Values at constant cost are not made for rings on a pole, or repeated ones.
    is_gauss: bool,
    cut: PolarCut,
    accuracy: Accuracy,
    simd: SimdLevel,
}

impl OrderBuilder {
    /// For a Gauss grid of `nlat` rings.
    pub fn gauss(
        purpose: Purpose,
        lmax: usize,
        nlat: usize,
        tolerance: Option<f64>,
        simd: SimdLevel,
    ) -> Result<Self> {
        let nodes = (0..Rings::pairs(nlat)).rev().map(|index| GaussNode::new(nlat, index));
        Ok(Self { is_gauss: true, ..Self::on_nodes(purpose, lmax, nlat, nodes, tolerance, simd)? })
    }

    /// For the northern half of any symmetric grid of `nlat` rings, from the equator on.
    pub fn on_nodes(
        purpose: Purpose,
        lmax: usize,
        nlat: usize,
        northern: impl Iterator<Item = GaussNode>,
        tolerance: Option<f64>,
        simd: SimdLevel,
    ) -> Result<Self> {
        let mut nodes = heap::with_capacity(Rings::pairs(nlat))?;
        nodes.extend(northern);
        let mut rings = AlignedBytes::zeroed(Rings::size(nlat).get()?)?;
        Rings::fill(nlat, nodes.iter().copied(), &mut Arena::new(rings.as_mut()));
        let cut = PolarCut::new(lmax, tolerance)?;
        let accuracy = Accuracy::new(purpose, lmax, nlat, tolerance);
        Ok(Self { lmax, nlat, rings, nodes, is_gauss: false, cut, accuracy, simd })
    }

    /// Rows and columns of order `m`, after the polar cut.
    pub fn shape(&self, m: usize) -> (usize, usize) {
        let keeps = |node: GaussNode| self.cut.keeps(self.lmax, m, node.sine, node.cosine);
        let rows = GROUP
            * count_leading(Rings::groups(self.nlat), |group| keeps(self.nodes[group * GROUP]));
        (rows.min(self.nodes.len()), columns(self.lmax, m))
    }

    /// The butterfly of order `m`, in at most `budget` bytes. `progress` hears fractions of this order.
    pub fn build(
        &self,
        m: usize,
        budget: usize,
        workers: &Workers,
        progress: &(dyn Fn(f64) -> Result<()> + Sync),
    ) -> Result<Butterfly<'static, f64>> {
        let Accuracy { tolerance, worst_column, floor, table_entries, precision } = self.accuracy;
        require_tolerance(tolerance, floor)?;
        let (rows, cols) = self.shape(m);
        let panels = Panels::new(
            Rings::read(self.nlat, &mut Reader::new(self.rings.as_ref())),
            self.lmax,
            m,
        )?;
        let (table, fast);
        let fill: Fill<f64> = if !self.is_gauss || rows.saturating_mul(cols) <= table_entries {
            table = Table::new(&panels, rows, cols)?;
            &|rows, cols, block| {
                table.fill(rows, cols, block);
                Ok(())
            }
        } else {
            fast = FastValues::new(m, cols, &self.nodes[..rows], self.simd, workers)?;
            &|rows, cols, block| {
                fast.fill(rows, cols, block);
                Ok(())
            }
        };

        let size = |tile: &Tile| (tile.rows.len() + tile.cols.len()) as f64;
        let mut settings = BlockSettings {
            entry_error: TYPICAL_ENTRY * self.accuracy.typical_error(rows, cols),
            max_rank: usize::MAX,
            depth: None,
            sampling: Sampling::Ample,
            seed: m as u64,
            simd: self.simd,
            budget,
            precision,
        };
        let (mut cut, mut least_error) = (self.cut, f64::INFINITY);
        for attempt in 0..ATTEMPTS + usize::from(precision == Precision::Single) {
            let tiles = self.tiles(m, rows, cols, cut)?;
            let total_size: f64 = tiles.iter().map(size).sum();
            let precision = settings.precision;
            let mut matrix =
                Factorization { rows, cols, precision, tolerance, ..Default::default() };
            settings.budget = budget;
            for tile in &tiles {
                let share = if attempt == 0 { size(tile) / total_size } else { 0.0 };
                let compress = if tile.kind == TileKind::Smooth {
                    low_rank::compress
                } else {
                    id_butterfly::compress
                };
                // Beside a turning point the frequency changes too quickly for sampling.
                let is_turning = m > 0 && tile.kind == TileKind::Crossing;
                settings.sampling = if is_turning { Sampling::Exhaustive } else { Sampling::Ample };
                let progress = |fraction: f64| progress(share * fraction);
                let block = compress(
                    fill,
                    tile.rows.clone(),
                    tile.cols.clone(),
                    &settings,
                    workers,
                    &progress,
                )?;
                settings.budget =
                    settings.budget.checked_sub(block.bytes_at(precision)).ok_or_else(|| {
                        over_budget(budget, budget - settings.budget + block.bytes_at(precision))
                    })?;
                heap::push(&mut matrix.blocks, block)?;
            }
            let matrix = matrix.into_butterfly(None)?.with_simd(self.simd)?;
            let (lmax, nodes) = (self.lmax, &self.nodes[..]);
            let check = OrderCheck { lmax, m, nodes, matrix: &matrix, panels: &panels };
            let error = check.typical_error()?;
            let missed = match worst_column {
                _ if error > tolerance || error.is_nan() => Some(error),
                Some(bound) => {
                    Some(check.worst_column_error(self.simd)?).filter(|&worst| worst > bound)
                }
                None => None,
            };
            let Some(missed) = missed else { return matrix.with_measurement(error, false) };
            least_error = least_error.min(missed);
            // Rounding may be all that was wrong.
            if core::mem::take(&mut settings.precision) == Precision::Single {
                continue;
            }
            settings.entry_error /= TIGHTENING;
            cut = cut.lowered(TIGHTENING);
        }
        Err(unreachable_tolerance(tolerance, least_error))
    }

    /// The partition, without the parts that the polar `cut` drops.
    fn tiles(&self, m: usize, rows: usize, cols: usize, cut: PolarCut) -> Result<Vec<Tile>> {
        let sines = heap::collect(self.nodes[..rows].iter().map(|node| node.sine))?;
        let degree = |col: usize| m + 1 + 2 * col;
        let keeps = |row: usize, col| cut.keeps(degree(col), m, sines[row], self.nodes[row].cosine);
        let (mut tiles, mut outcome) = (Vec::new(), Ok(()));
        let mut visit = |mut tile: Tile| {
            let (first_row, first_col, last_col) =
                (tile.rows.start, tile.cols.start, tile.cols.end - 1);
            tile.rows.end =
                first_row + count_leading(tile.rows.len(), |i| keeps(first_row + i, last_col));
            tile.cols.start += count_leading(tile.cols.len(), |j| !keeps(first_row, first_col + j));
            if !tile.rows.is_empty() {
                outcome = outcome.and_then(|()| heap::push(&mut tiles, tile));
            }
            ControlFlow::Continue(())
        };
        let degrees = Degrees::new(degree(0), 2, cols);
        if m == 0 {
            partition::by_stieltjes(&sines, degrees, SMALLEST_TILE, &mut visit)?;
        } else {
            partition::by_turning_point(m, &sines, degrees, SMALLEST_TILE, &mut visit)?;
        }
        outcome.map(|()| tiles)
    }
}
