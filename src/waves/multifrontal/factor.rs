//! Assembling and eliminating the fronts, from the leaves to the root.

use core::ops::Range;
use std::vec::Vec;

use super::C64;
use super::dissection::{Dissection, Supernode};
use super::front::{Eliminator, FrontalMatrix, PADDING};
use super::kronecker::{KroneckerFront, LEAST_COLUMNS};
use super::stencil::{Stencil, index_of};
use crate::kernels::linalg::Matrix;
use crate::precompute::tile::Advance;
use crate::support::heap;
use crate::support::workers::Workers;
use crate::{Complex, Result, Scalar, SimdLevel};

/// Progress is reported once in so many supernodes, and after each front of a higher order than
/// this.
const PROGRESS_INTERVAL: usize = 256;

/// The block LDU factors of a stencil, for use with the [`Dissection`] that they were made with.
pub(crate) enum Factor {
    Double(StoredFactor<C64>),
    /// Rounded after elimination, which is enough for a preconditioner.
    Single(StoredFactor<Complex<f32>>),
}

/// A factor whose entries have the type `T`.
pub(crate) struct StoredFactor<T> {
    pub(super) level: SimdLevel,
    /// Together they hold all the supernodes, in order.
    pub(super) runs: Vec<SupernodeRun<T>>,
}

/// The factor's part for consecutive supernodes, which one task computed.
pub(super) struct SupernodeRun<T> {
    /// Their indices in the dissection.
    pub supernodes: Range<usize>,
    /// What [`Eliminator::eliminate`] wrote for each uncompressed supernode in turn, and then
    /// padding.
    pub entries: Vec<T>,
    /// Where each supernode's entries start.
    pub starts: Vec<usize>,
    /// Each compressed supernode's index, and its front.
    pub compressed: Vec<(usize, KroneckerFront<T>)>,
}

/// A matrix, and how to factor it.
#[derive(Clone, Copy)]
pub(crate) struct Factorizer<'a> {
    pub tree: &'a Dissection,
    pub stencil: &'a Stencil,
    /// Symmetric matrices to add within the first and the last plane, if those are dense.
    pub ends: [Option<&'a Matrix<C64>>; 2],
    /// Whether the factor is stored in single precision.
    pub is_single: bool,
    /// The tolerance of Kronecker products in place of large fronts; `None` keeps all dense.
    pub compression: Option<f64>,
    pub level: SimdLevel,
    /// Takes each further fraction of the work that is done.
    pub progress: Advance<'a>,
}

/// An eliminated front whose Schur complement awaits its parent, and its supernode.
type Pending<'a> = (FrontalMatrix, &'a Supernode);

impl<'a> Factorizer<'a> {
    /// Computes the factor. It does not depend on the number of `workers`.
    pub fn factor(&self, workers: &Workers) -> Result<Factor> {
        match self.is_single {
            true => self.store(workers).map(Factor::Single),
            false => self.store(workers).map(Factor::Double),
        }
    }

    /// Factors into entries of type `T`. The subtrees at one depth get a thread each, and the
    /// fronts above them share all threads.
    fn store<T: Scalar>(&self, workers: &Workers) -> Result<StoredFactor<T>> {
        let supernodes = &self.tree.supernodes;
        let alone = Workers::caller_only(1)?;
        let depth = workers.count().next_power_of_two().ilog2() as u8;
        let mut ranges = Vec::new();
        let mut start = 0;
        for (number, _) in supernodes.iter().enumerate().filter(|(_, node)| node.depth <= depth) {
            heap::push(&mut ranges, core::mem::replace(&mut start, number + 1)..number + 1)?;
        }
        let subtrees = workers.map(ranges.len(), |index| {
            let range = ranges[index].clone();
            let mut pending = Vec::new();
            let is_subtree = supernodes[range.end - 1].depth == depth;
            let run = is_subtree.then(|| self.run(range, &mut pending, &alone)).transpose()?;
            Ok(run.zip(pending.pop()))
        })?;
        let mut runs = heap::with_capacity(ranges.len())?;
        let mut pending = Vec::new();
        for (range, subtree) in ranges.into_iter().zip(subtrees) {
            runs.push(match subtree {
                Some((run, front)) => heap::push(&mut pending, front).map(|()| run)?,
                None => self.run(range, &mut pending, workers)?,
            });
        }
        Ok(StoredFactor { level: self.level, runs })
    }

    /// Eliminates a `range` of supernodes. `pending` is the stack of their children's fronts.
    fn run<T: Scalar>(
        &self,
        range: Range<usize>,
        pending: &mut Vec<Pending<'a>>,
        workers: &Workers,
    ) -> Result<SupernodeRun<T>> {
        let supernodes = &self.tree.supernodes[range.clone()];
        let height = self.stencil.extents[2];
        let tolerance = |node: &Supernode| {
            self.compression.filter(|_| node.is_columnar && node.pivots >= LEAST_COLUMNS * height)
        };
        let kept = supernodes.iter().filter(|node| tolerance(node).is_none());
        let len = kept.map(|node| self.tree.entries(node)).sum::<usize>() + PADDING;
        let mut entries = heap::with_capacity(len)?;
        let (mut starts, mut compressed) = (heap::with_capacity(range.len())?, Vec::new());
        heap::prefer_large_pages(&mut entries);
        let mut eliminator = Eliminator::new(workers)?;
        let mut done = 0;
        for (number, node) in range.clone().zip(supernodes) {
            let mut front = self.assemble(node, pending)?;
            let len = self.tree.entries(node);
            starts.push(entries.len());
            if let Some(tolerance) = tolerance(node) {
                let sizes = [node.pivots, node.rows.len() - node.pivots, height];
                let sums = KroneckerFront::new(&front, sizes, tolerance, self.level, workers)?;
                heap::push(&mut compressed, (number, sums))?;
                eliminator.eliminate(
                    &mut front,
                    node.pivots,
                    &mut heap::filled(T::zero(), len)?,
                )?;
            } else {
                let start = entries.len();
                entries.resize(start + len, T::zero());
                eliminator.eliminate(&mut front, node.pivots, &mut entries[start..])?;
            }
            heap::push(pending, (front, node))?;
            done += node.rows.len() - node.pivots;
            if (range.end - number) % PROGRESS_INTERVAL == 1 || node.rows.len() > PROGRESS_INTERVAL
            {
                (self.progress)(core::mem::take(&mut done) as f64 / self.tree.borders() as f64)?;
            }
        }
        entries.resize(len, T::zero());
        Ok(SupernodeRun { supernodes: range, entries, starts, compressed })
    }

    /// The front of a `supernode`: the matrix's own entries, plus the Schur complements of its
    /// children, which are popped from `pending`.
    fn assemble(&self, supernode: &Supernode, pending: &mut Vec<Pending>) -> Result<FrontalMatrix> {
        let Self { tree, stencil, .. } = self;
        let rows = self.tree.rows(supernode);
        let extents @ [n0, n1, n2] = stencil.extents;
        let steps = stencil.pattern.steps();
        let mut front = FrontalMatrix::zero(rows.len(), stencil.pattern.sides(), self.level)?;
        let row_of = |position: u32| rows.partition_point(|&row| row < position);

        for (column, &position) in rows[..supernode.pivots].iter().enumerate() {
            let own = tree.nodes[position as usize] as usize;
            let node = [own % n0, own / n0 % n1, own / (n0 * n1)];
            for (number, step) in steps.iter().enumerate() {
                let other = index_of([0, 1, 2].map(|a| node[a] as isize + step[a]), extents);
                if let Some(other) = other.filter(|&other| tree.positions[other] >= position) {
                    let ahead = stencil.entries(number)[own];
                    let back = stencil.entries(steps.len() - 1 - number)[other];
                    front.add(row_of(tree.positions[other]), column, [back, ahead]);
                }
            }
        }
        for (end, plane) in self.ends.iter().zip([0, n2 - 1]).filter(|_| supernode.depth == 0) {
            let Some(end) = end else { continue };
            let positions = &tree.positions[stencil.plane_range(plane..plane + 1)];
            for (i, &row) in positions.iter().enumerate() {
                for (j, &column) in positions.iter().enumerate().filter(|(_, other)| **other <= row)
                {
                    front.add(row_of(row), row_of(column), [end.at(i, j); 2]);
                }
            }
        }
        for (child, node) in pending.drain(pending.len() - usize::from(supernode.children)..) {
            let border = tree.rows(node)[node.pivots..].iter();
            front.extend_add(&child, &heap::collect(border.map(|&position| row_of(position)))?);
        }
        Ok(front)
    }
}
