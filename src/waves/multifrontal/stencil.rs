//! Matrices that couple each node of a box to its neighbours.
//!
//! Axis 0 runs fastest. A *plane* holds the nodes with one index along axis 2, and a box in two
//! dimensions has extent 1 along axis 1.

use core::ops::Range;
use std::vec::Vec;

use super::C64;
use crate::support::heap;
use crate::support::size::Size;
use crate::support::team::Team;
use crate::{Result, SimdLevel};

/// The fewest rows of a product that are worth handing to a thread. Empirical.
const SHORTEST_TASK: usize = 8192;

/// Indices along the three axes, or a step between nodes.
pub(crate) type Node = [isize; 3];

/// Where `node` is stored, if it lies in a box of these `extents`.
pub(crate) fn index_of(node: Node, extents: [usize; 3]) -> Option<usize> {
    let [i, j, k] = node.map(isize::cast_unsigned);
    let [n0, n1, n2] = extents;
    (i < n0 && j < n1 && k < n2).then(|| i + n0 * (j + n1 * k))
}

/// The nodes within a range of indices along each axis, in their stored order.
pub(crate) fn nodes([xs, ys, zs]: [Range<isize>; 3]) -> impl Iterator<Item = Node> {
    let lines = zs.flat_map(move |k| ys.clone().map(move |j| (j, k)));
    lines.flat_map(move |(j, k)| xs.clone().map(move |i| [i, j, k]))
}

/// The neighbours that a stencil couples.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Pattern {
    /// The five-point stencil in two dimensions. The matrix is symmetric.
    Five,
    /// The seven-point stencil in three dimensions. The matrix is symmetric.
    Seven,
    /// The nine-point stencil in two dimensions. The matrix need not be symmetric.
    Nine,
    /// The same nine points, in a symmetric matrix.
    SymmetricNine,
    /// All neighbours in three dimensions. The matrix is symmetric.
    TwentySeven,
}

/// Every step to a neighbour in three dimensions, with axis 0 fastest.
const ALL_STEPS: [Node; 27] = {
    let mut steps = [[0; 3]; 27];
    let mut i = 0;
    while i < 27 {
        steps[i as usize] = [i % 3 - 1, i / 3 % 3 - 1, i / 9 - 1];
        i += 1;
    }
    steps
};

impl Pattern {
    /// The steps from a node to itself and its neighbours, in the order in which those are stored.
    /// Reversing the list negates each step, and the middle one is zero.
    #[rustfmt::skip]
    pub fn steps(self) -> &'static [Node] {
        match self {
            Self::Five => &[[0, 0, -1], [-1, 0, 0], [0, 0, 0], [1, 0, 0], [0, 0, 1]],
            Self::Seven => &[
                [0, 0, -1], [0, -1, 0], [-1, 0, 0], [0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1],
            ],
            Self::TwentySeven => &ALL_STEPS,
            Self::Nine | Self::SymmetricNine => &[
                [-1, 0, -1], [0, 0, -1], [1, 0, -1],
                [-1, 0, 0], [0, 0, 0], [1, 0, 0],
                [-1, 0, 1], [0, 0, 1], [1, 0, 1],
            ],
        }
    }

    /// The triangles that a factorization keeps: 1 if the matrix is symmetric, or else 2.
    pub(super) fn sides(self) -> usize {
        if self == Self::Nine { 2 } else { 1 }
    }

    /// The bytes of a stencil on `len` nodes.
    pub fn size(self, len: usize) -> Size {
        Size::of::<C64>(len) * self.steps().len()
    }
}

/// A sparse matrix with a row for each node of a box. Its largest entries should be of order one.
/// The entries of steps that leave the box are ignored.
pub(crate) struct Stencil {
    pub extents: [usize; 3],
    pub pattern: Pattern,
    /// The number that its first plane has among those of a larger grid, of which it may be a part.
    pub first_plane: usize,
    /// Shape `[step][node]`: the entry in each node's row, in the column of its neighbour at that
    /// step.
    entries: Vec<C64>,
}

impl Stencil {
    /// Calls `row` for each node, to write that node's entry for each of the pattern's steps.
    pub fn new(
        extents: [usize; 3],
        pattern: Pattern,
        mut row: impl FnMut(Node, &mut [C64]),
    ) -> Result<Self> {
        let mut matrix = Self::zero(extents, pattern)?;
        let (len, entries) = (matrix.len(), &mut matrix.entries);
        let values = &mut [C64::ZERO; ALL_STEPS.len()][..pattern.steps().len()];
        nodes(extents.map(|n| 0..n as isize)).enumerate().for_each(|(index, node)| {
            row(node, values);
            values.iter().enumerate().for_each(|(step, &z)| entries[step * len + index] = z);
        });
        Ok(matrix)
    }

    pub fn zero(extents: [usize; 3], pattern: Pattern) -> Result<Self> {
        let len = Size::new(extents.iter().product()) * pattern.steps().len();
        Ok(Self {
            extents,
            pattern,
            first_plane: 0,
            entries: heap::filled_in_large_pages(C64::ZERO, len.get()?)?,
        })
    }

    /// The number of nodes, which is the order of the matrix.
    pub fn len(&self) -> usize {
        self.plane_len() * self.extents[2]
    }

    /// The number of nodes in a plane.
    pub fn plane_len(&self) -> usize {
        self.extents[0] * self.extents[1]
    }

    /// Where these `planes` lie in a vector on the whole box.
    pub fn plane_range(&self, planes: Range<usize>) -> Range<usize> {
        let [start, end] =
            [planes.start, planes.end].map(|plane| (plane - self.first_plane) * self.plane_len());
        start..end
    }

    /// The numbers of its planes.
    pub fn planes(&self) -> Range<usize> {
        self.first_plane..self.first_plane + self.extents[2]
    }

    /// Every node's entry for the `step` with this index in [`Pattern::steps`].
    pub fn entries(&self, step: usize) -> &[C64] {
        &self.entries[step * self.len()..][..self.len()]
    }

    /// All entries, of shape `[step][node]`.
    pub fn all_entries(&mut self) -> &mut [C64] {
        &mut self.entries
    }

    /// The bytes of the entries.
    pub fn size(&self) -> Size {
        self.pattern.size(self.len())
    }

    /// y ← A x.
    pub fn multiply(&self, team: Team, x: &[C64], y: &mut [C64]) {
        let planes = SHORTEST_TASK.div_ceil(self.plane_len());
        team.each(
            y.chunks_mut(planes * self.plane_len()).enumerate(),
            &mut [],
            |(index, y), _, _| {
                let (x, y) = ((self.first_plane, x), (self.first_plane + index * planes, y));
                self.multiply_lines(x, y, |line| line.fill(C64::ZERO), |y, term| *y += term);
            },
        );
    }

    /// y ← y − A x. Each vector comes with the index of its first plane, and holds whole planes
    /// from there on. Outside its planes, `x` is zero.
    pub fn subtract(&self, x: (usize, &[C64]), y: (usize, &mut [C64])) {
        self.multiply_lines(x, y, |_| (), |y, term| *y -= term);
    }

    /// As [`Self::subtract`], to the same bits, in the instructions of a `level`.
    pub fn subtract_at(&self, level: SimdLevel, x: (usize, &[C64]), y: (usize, &mut [C64])) {
        level.run(
            #[inline(always)]
            || self.multiply_lines(x, y, |_| (), |y, term| *y -= term),
        );
    }

    /// Adds `left` at its row times `right` at its column to each entry, so that the sum over the entries
    /// of another matrix B times these grows by `left`ᵀ B `right`. Each holds as many whole vectors, whose
    /// products are added in order.
    pub fn correlate(&mut self, left: &[C64], right: &[C64]) {
        let (len, extents @ [n0, n1, n2]) = (self.len(), self.extents);
        for line in 0..n1 * n2 {
            let [j, k] = [line % n1, line / n1].map(|index| index as isize);
            for (left, right) in left.chunks_exact(len).zip(right.chunks_exact(len)) {
                for (number, step) in self.pattern.steps().iter().enumerate() {
                    let Some(start) = index_of([0, j + step[1], k + step[2]], extents) else {
                        continue;
                    };
                    let (skipped, shift) = (usize::from(step[0] < 0), usize::from(step[0] > 0));
                    let rows = line * n0 + skipped..(line + 1) * n0;
                    let terms = left[rows.clone()].iter().zip(&right[start + shift..start + n0]);
                    let entries = &mut self.entries[number * len..][rows];
                    entries
                        .iter_mut()
                        .zip(terms)
                        .for_each(|(sum, (left, right))| *sum += left * right);
                }
            }
        }
    }

    /// Forms A x along each line of axis 0 in `y`: calls `begin` on the line, and then `add` with
    /// each term. The vectors are as in [`Self::subtract`].
    #[inline(always)]
    fn multiply_lines(
        &self,
        (x_first, x): (usize, &[C64]),
        (y_first, y): (usize, &mut [C64]),
        begin: impl Fn(&mut [C64]),
        add: impl Fn(&mut C64, C64),
    ) {
        let [n0, n1, _] = self.extents;
        let held = [n0, n1, x.len() / self.plane_len()];
        for (line, y) in ((y_first - self.first_plane) * n1..).zip(y.chunks_exact_mut(n0)) {
            let j = (line % n1) as isize;
            let k = (line / n1 + self.first_plane) as isize - x_first as isize;
            begin(y);
            for (number, step) in self.pattern.steps().iter().enumerate() {
                let Some(start) = index_of([0, j + step[1], k + step[2]], held) else { continue };
                let (skipped, shift) = (usize::from(step[0] < 0), usize::from(step[0] > 0));
                let entries = &self.entries(number)[line * n0 + skipped..];
                let terms = entries.iter().zip(&x[start + shift..start + n0]);
                for (y, (a, x)) in y[skipped..].iter_mut().zip(terms) {
                    add(y, a * x);
                }
            }
        }
    }
}
