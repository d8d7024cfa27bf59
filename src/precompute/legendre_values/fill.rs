//! Computing a block of the matrix in SIMD vectors.
//!
//! Most entries lie in the oscillatory region, and come from the phase function a vector at a time.
//! The rest each need their own Taylor series, so they are queued until they fill a vector.

use pulp::{Simd, WithSimd};

use super::column::DegreeExpansions;
use super::node::NodeTerms;
use super::oscillatory::PhaseFunction;
use super::turning::{self, LegendreEquation, TaylorCentre};
use crate::kernels::simd::{MAX_LANES, Pack};

/// The SIMD vectors of rows in a panel. A panel's nodes are gathered once, on the stack, and serve
/// every column of the block. The value is empirical.
const PANEL_VECTORS: usize = 32;

/// The SIMD kernel that computes one block of the matrix of order `m`.
pub(super) struct BlockFill<'a> {
    pub m: usize,
    /// The nodes of all the matrix's rows.
    pub nodes: &'a [NodeTerms],
    /// The expansions of all the matrix's columns.
    pub columns: &'a [DegreeExpansions],
    /// The block's rows, as indices into `nodes`.
    pub rows: &'a [usize],
    /// The block's columns, as indices into `columns`.
    pub cols: &'a [usize],
    /// Receives the `rows.len()` × `cols.len()` entries, column by column.
    pub block: &'a mut [f64],
}

impl WithSimd for BlockFill<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(mut self, simd: S) {
        let lanes = Pack::<f64, S>::LANES;
        let mut queue = TaylorQueue::default();
        if 2 * self.rows.len() < lanes {
            self.along_rows(simd, &mut queue);
        } else {
            for first in (0..self.rows.len()).step_by(PANEL_VECTORS * lanes) {
                self.down_columns(simd, first, &mut queue);
            }
        }
        queue.flush(simd, self.block);
    }
}

impl BlockFill<'_> {
    /// Fills the panel of the block's rows that starts at row `first`, with a row in each lane.
    #[inline(always)]
    fn down_columns<S: Simd>(&mut self, simd: S, first: usize, queue: &mut TaylorQueue) {
        let Self { nodes, columns, .. } = *self;
        let m = Pack::splat(simd, self.m as f64);
        let lanes = Pack::<f64, S>::LANES;
        let rows = &self.rows[first..self.rows.len().min(first + PANEL_VECTORS * lanes)];
        let mut panel = [NodeTerms::pack(simd, |_| &nodes[rows[0]]); PANEL_VECTORS];
        for (pack, rows) in panel.iter_mut().zip(rows.chunks(lanes)) {
            *pack = NodeTerms::pack(simd, |i| &nodes[rows[i.min(rows.len() - 1)]]);
        }
        let xs = rows.iter().map(|&row| nodes[row].x);
        let (lowest, highest) = xs.fold((1.0, 0.0), |(low, high), x| (x.min(low), x.max(high)));

        for (j, &k) in self.cols.iter().enumerate() {
            let column = &columns[k];
            let start = first + j * self.rows.len();
            if lowest < column.matching_x {
                let phase = PhaseFunction::pack(simd, |_| &column.phase);
                let targets = self.block[start..start + rows.len()].chunks_mut(lanes);
                for (target, node) in targets.zip(&panel) {
                    let values = phase.evaluate(m, node);
                    if target.len() == lanes {
                        values.store(target);
                    } else {
                        target.copy_from_slice(&values.lanes()[..target.len()]);
                    }
                }
            }
            if highest >= column.matching_x {
                for (i, &row) in rows.iter().enumerate() {
                    queue.push(simd, column, &nodes[row], start + i, self.block);
                }
            }
        }
    }

    /// Fills the whole block with a column in each lane, for rows too few to fill half a vector.
    #[inline(always)]
    fn along_rows<S: Simd>(&mut self, simd: S, queue: &mut TaylorQueue) {
        let Self { nodes, columns, .. } = *self;
        let m = Pack::splat(simd, self.m as f64);
        let lanes = Pack::<f64, S>::LANES;
        for (group, cols) in self.cols.chunks(lanes).enumerate() {
            let phase = PhaseFunction::pack(simd, |j| &columns[cols[j.min(cols.len() - 1)]].phase);
            for (i, &row) in self.rows.iter().enumerate() {
                let values = phase.evaluate(m, &NodeTerms::pack(simd, |_| &nodes[row]));
                for (j, (&k, &value)) in cols.iter().zip(values.lanes()).enumerate() {
                    let target = i + (group * lanes + j) * self.rows.len();
                    self.block[target] = value;
                    queue.push(simd, &columns[k], &nodes[row], target, self.block);
                }
            }
        }
    }
}

/// Entries that need a Taylor series, which wait until they fill a SIMD vector.
#[derive(Default)]
struct TaylorQueue {
    /// The number of entries waiting.
    len: usize,
    /// Each entry's index in the block.
    target: [usize; MAX_LANES],
    /// Seven rows, with a lane for each entry: the two fields of its [`LegendreEquation`], the
    /// three of its [`TaylorCentre`], the distance in x from that centre, and 1 / (x sin θ).
    operands: [[f64; MAX_LANES]; 7],
}

impl TaylorQueue {
    /// Queues the entry `block[target]`, of this `column` and `node`, and flushes a full queue. An
    /// entry that the phase function serves is left alone, and a negligible one is set to zero.
    #[inline(always)]
    fn push<S: Simd>(
        &mut self,
        simd: S,
        column: &DegreeExpansions,
        node: &NodeTerms,
        target: usize,
        block: &mut [f64],
    ) {
        if node.x < column.matching_x {
            return;
        }
        let Some(&TaylorCentre { x, value, slope }) =
            turning::nearest_centre(&column.centres, node.x)
        else {
            block[target] = 0.0;
            return;
        };
        let LegendreEquation { eigenvalue, centrifugal } = column.equation;
        let distance = (node.x - x) + node.x_low;
        // The series gives v = λ sin θ, and the matrix holds λ / x.
        let scale = node.secant * node.cosecant;
        let entry = [eigenvalue, centrifugal, x, value, slope, distance, scale];
        for (operand, number) in self.operands.iter_mut().zip(entry) {
            operand[self.len] = number;
        }
        self.target[self.len] = target;
        self.len += 1;
        if self.len == Pack::<f64, S>::LANES {
            self.flush(simd, block);
        }
    }

    /// Sums the waiting entries' series, writes them to the `block`, and empties the queue.
    #[inline(always)]
    fn flush<S: Simd>(&mut self, simd: S, block: &mut [f64]) {
        if self.len == 0 {
            return;
        }
        let mut packs = [Pack::zero(simd); 7];
        for (pack, operand) in packs.iter_mut().zip(&self.operands) {
            *pack = Pack::load(simd, operand);
        }
        let [eigenvalue, centrifugal, x, value, slope, distance, scale] = packs;
        let values = LegendreEquation { eigenvalue, centrifugal }
            .advance([x, value, slope], distance)[0]
            * scale;
        for (&target, &value) in self.target[..self.len].iter().zip(values.lanes()) {
            block[target] = value;
        }
        self.len = 0;
    }
}
