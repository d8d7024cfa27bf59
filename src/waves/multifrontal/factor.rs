//! Assembling and eliminating the fronts, from the leaves to the root.

use core::ops::Range;
use std::vec::Vec;

use super::C64;
use super::dissection::{Dissection, Supernode};
use super::front::{Eliminator, Front, PADDING};
use super::kronecker::{Compressed, LEAST_COLUMNS};
use super::stencil::{Stencil, index_of};
use crate::kernels::linalg::Matrix;
use crate::precompute::tile::Advance;
use crate::support::heap;
use crate::support::workers::Workers;
use crate::{Complex, Result, Scalar, SimdLevel};

/// Progress is reported after so many supernodes, and after each near the root.
const REPORT: usize = 256;

/// The inverse of a stencil, for use with the [`Dissection`] that it was made with.
pub(crate) enum Factor {
    Double(Stored<C64>),
    /// Rounded after elimination, which is enough for a preconditioner.
    Single(Stored<Complex<f32>>),
}

pub(crate) struct Stored<T> {
    pub(super) level: SimdLevel,
    /// Runs of supernodes, which together are all of them in order.
    pub(super) runs: Vec<Run<T>>,
}

pub(super) struct Run<T> {
    pub supernodes: Range<usize>,
    /// The chunks of the supernodes that are not compressed, and padding.
    pub entries: Vec<T>,
    /// The others, by number.
    pub compressed: Vec<(usize, Compressed<T>)>,
}

/// What to factor, and how.
#[derive(Clone, Copy)]
pub(crate) struct Recipe<'a> {
    pub tree: &'a Dissection,
    pub stencil: &'a Stencil,
    /// Symmetric matrices to add within the first and the last plane, if those are dense.
    pub ends: [Option<&'a Matrix<C64>>; 2],
    pub is_single: bool,
    /// The tolerance of Kronecker products in place of large fronts.
    pub compression: Option<f64>,
    pub level: SimdLevel,
    pub progress: Advance<'a>,
}

/// A front that awaits its parent, and its supernode.
type Pending<'a> = (Front, &'a Supernode);

impl<'a> Recipe<'a> {
    /// The result does not depend on the `workers`.
    pub fn factor(&self, workers: &Workers) -> Result<Factor> {
        match self.is_single {
            true => self.store(workers).map(Factor::Single),
            false => self.store(workers).map(Factor::Double),
        }
    }

    /// The subtrees at one depth get a thread each; the fronts above them share all threads.
    fn store<T: Scalar>(&self, workers: &Workers) -> Result<Stored<T>> {
        let (supernodes, alone) = (&self.tree.supernodes, Workers::caller_only(1)?);
        let depth = workers.count().next_power_of_two().ilog2() as u8;
        let (mut ranges, mut start) = (Vec::new(), 0);
        for (number, _) in supernodes.iter().enumerate().filter(|(_, node)| node.depth <= depth) {
            heap::push(&mut ranges, core::mem::replace(&mut start, number + 1)..number + 1)?;
        }
        let subtrees = workers.map(ranges.len(), |index| {
            let (range, mut pending) = (ranges[index].clone(), Vec::new());
            let is_subtree = supernodes[range.end - 1].depth == depth;
            let run = is_subtree.then(|| self.run(range, &mut pending, &alone)).transpose()?;
            Ok(run.zip(pending.pop()))
        })?;
        let (mut runs, mut pending) = (heap::with_capacity(ranges.len())?, Vec::new());
        for (range, subtree) in ranges.into_iter().zip(subtrees) {
            runs.push(match subtree {
                Some((run, front)) => heap::push(&mut pending, front).map(|()| run)?,
                None => self.run(range, &mut pending, workers)?,
            });
        }
        Ok(Stored { level: self.level, runs })
    }

    fn run<T: Scalar>(
        &self,
        range: Range<usize>,
        pending: &mut Vec<Pending<'a>>,
        workers: &Workers,
    ) -> Result<Run<T>> {
        let (supernodes, height) = (&self.tree.supernodes[range.clone()], self.stencil.extents[2]);
        let tolerance = |node: &Supernode| {
            self.compression.filter(|_| node.is_upright && node.pivots >= LEAST_COLUMNS * height)
        };
        let kept = supernodes.iter().filter(|node| tolerance(node).is_none());
        let len = kept.map(|node| self.tree.entries(node)).sum::<usize>() + PADDING;
        let (mut entries, mut compressed) = (heap::with_capacity(len)?, Vec::new());
        heap::prefer_large_pages(&mut entries);
        let (mut eliminator, mut done) = (Eliminator::new(workers)?, 0);
        for (number, node) in range.clone().zip(supernodes) {
            let (mut front, len) = (self.assemble(node, pending)?, self.tree.entries(node));
            if let Some(tolerance) = tolerance(node) {
                let sizes = [node.pivots, node.rows.len() - node.pivots, height];
                let sums = Compressed::new(&front, sizes, tolerance, self.level, workers)?;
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
            if (range.end - number) % REPORT == 1 || node.rows.len() > REPORT {
                (self.progress)(core::mem::take(&mut done) as f64 / self.tree.borders() as f64)?;
            }
        }
        entries.resize(len, T::zero());
        Ok(Run { supernodes: range, entries, compressed })
    }

    fn assemble(&self, supernode: &Supernode, pending: &mut Vec<Pending>) -> Result<Front> {
        let (Self { tree, stencil, .. }, rows) = (self, self.tree.rows(supernode));
        let (extents @ [n0, n1, n2], steps) = (stencil.extents, stencil.pattern.steps());
        let mut front = Front::zero(rows.len(), stencil.pattern.sides(), self.level)?;
        let row_of = |place: u32| rows.partition_point(|&row| row < place);

        for (column, &place) in rows[..supernode.pivots].iter().enumerate() {
            let own = tree.nodes[place as usize] as usize;
            let node = [own % n0, own / n0 % n1, own / (n0 * n1)];
            for (number, step) in steps.iter().enumerate() {
                let other = index_of([0, 1, 2].map(|a| node[a] as isize + step[a]), extents);
                if let Some(other) = other.filter(|&other| tree.places[other] >= place) {
                    let ahead = stencil.entries(number)[own];
                    let back = stencil.entries(steps.len() - 1 - number)[other];
                    front.add(row_of(tree.places[other]), column, [back, ahead]);
                }
            }
        }
        for (end, plane) in self.ends.iter().zip([0, n2 - 1]).filter(|_| supernode.depth == 0) {
            let Some(end) = end else { continue };
            let places = &tree.places[stencil.within(plane..plane + 1)];
            for (i, &row) in places.iter().enumerate() {
                for (j, &column) in places.iter().enumerate().filter(|(_, other)| **other <= row) {
                    front.add(row_of(row), row_of(column), [end.at(i, j); 2]);
                }
            }
        }
        for (child, node) in pending.drain(pending.len() - usize::from(supernode.children)..) {
            let border = tree.rows(node)[node.pivots..].iter();
            front.absorb(&child, &heap::collect(border.map(|&place| row_of(place)))?);
        }
        Ok(front)
    }
}
