//! A symmetric stencil as a sum over *elements*: nodes, edges, faces and cells.
//!
//! The elements of one term of the [scheme](super::scheme) extend along the axes of its set. With d for
//! the mixed difference over an element's corners, each adds a coefficient times d dᵀ. That is the mean
//! weight at its corners over their mean density, so that the flux through layers is exact.

use std::vec::Vec;

use super::C64;
use super::grid::PaddedGrid;
use super::medium::Medium;
use super::scheme::{AxisSet, axes_of};
use super::subdomain::Subdomain;
use crate::Result;
use crate::support::heap;
use crate::waves::multifrontal::{Node, Pattern, Stencil, index_of, nodes};

/// The elements that touch a subdomain. Their corners reach one node past it, into its *halo*.
pub(super) struct Elements {
    grid: PaddedGrid,
    origin: Node,
    extents: [usize; 3],
    pattern: Pattern,
    /// Along each axis of n nodes, the stretch s at each, and 1/s halfway before and after: 2n + 1 values.
    stretches: [Vec<C64>; 3],
    /// The halo's nodes before the subdomain's first along each axis: 1, or 0 on an axis that the grid lacks.
    halo: [usize; 3],
    /// For each node with the halo, the index of the caller's nearest point.
    points: Vec<u32>,
    /// The density there, unless it is constant.
    densities: Vec<f64>,
}

/// A line of elements along axis 0.
struct Line {
    /// The first one's lowest corner, as a node of the subdomain.
    base: Node,
    /// That corner's index among the nodes with the halo.
    start: usize,
}

impl Elements {
    pub fn new(
        grid: &PaddedGrid,
        medium: &Medium<&[f64]>,
        subdomain: &Subdomain,
        pattern: Pattern,
        stretches: [Vec<C64>; 3],
    ) -> Result<Self> {
        let (origin, extents) = (subdomain.origin(), subdomain.extents());
        let halo = [0, 1, 2].map(|axis| usize::from(grid.used_axes().any(|used| used == axis)));
        let [xs, ys, zs] = [0, 1, 2].map(|axis| {
            origin[axis] - halo[axis] as isize..origin[axis] + (extents[axis] + halo[axis]) as isize
        });
        let mut points = heap::with_capacity(xs.len() * ys.len() * zs.len())?;
        for [_, j, k] in nodes([0..1, ys, zs]) {
            let line = grid.offset(1, j) + grid.offset(2, k);
            points.extend(xs.clone().map(|i| (line + grid.offset(0, i)) as u32));
        }
        let varying = if medium.has_density() { &points[..] } else { &[] };
        let densities = heap::collect(varying.iter().map(|&at| medium.density(at as usize)))?;
        Ok(Self { grid: *grid, origin, extents, pattern, stretches, halo, points, densities })
    }

    /// The caller's index of the point that is nearest to a `node` of the subdomain.
    pub fn nearest(&self, node: Node) -> usize {
        self.grid.nearest([0, 1, 2].map(|axis| self.origin[axis] + node[axis]))
    }

    /// The sum over some `sets`, given each one's `weight` at each of the caller's points.
    pub fn assemble(
        &self,
        sets: impl Iterator<Item = AxisSet>,
        weight: impl Fn(AxisSet, usize) -> C64,
    ) -> Result<Stencil> {
        let mut matrix = Stencil::zero(self.extents, self.pattern)?;
        let mut weights = heap::filled(C64::ZERO, self.points.len())?;
        let mut coefficients = heap::filled(C64::ZERO, self.extents[0] + 1)?;
        for set in sets {
            weights
                .iter_mut()
                .zip(&self.points)
                .for_each(|(to, &at)| *to = weight(set, at as usize));
            let coefficients = &mut coefficients[..self.extents[0] + (set & 1)];
            for line in self.lines(set) {
                coefficients.fill(C64::ZERO);
                for corner in self.corners(set) {
                    coefficients
                        .iter_mut()
                        .zip(&weights[line.start + corner..])
                        .for_each(|(sum, own)| *sum += own);
                }
                self.scale(set, &line, coefficients);
                self.entries(set, &line, &mut matrix, |entries, skipped, sign| {
                    entries
                        .iter_mut()
                        .zip(&coefficients[skipped..])
                        .for_each(|(entry, own)| *entry += own * sign);
                });
            }
        }
        Ok(matrix)
    }

    /// The transpose of [`Self::assemble`] for one `set`. For each node it tells `add` the caller's point, and
    /// the derivative by the weight there of the sum of the matrix's entries times those of `products`.
    pub fn disassemble(
        &self,
        set: AxisSet,
        products: &mut Stencil,
        mut add: impl FnMut(usize, C64),
    ) -> Result<()> {
        let mut sums = heap::filled(C64::ZERO, self.points.len())?;
        let coefficients = &mut heap::filled(C64::ZERO, self.extents[0] + (set & 1))?[..];
        for line in self.lines(set) {
            coefficients.fill(C64::ZERO);
            self.entries(set, &line, products, |entries, skipped, sign| {
                coefficients[skipped..]
                    .iter_mut()
                    .zip(entries)
                    .for_each(|(own, entry)| *own += *entry * sign);
            });
            self.scale(set, &line, coefficients);
            for corner in self.corners(set) {
                sums[line.start + corner..]
                    .iter_mut()
                    .zip(&*coefficients)
                    .for_each(|(sum, own)| *sum += own);
            }
        }
        self.points.iter().zip(sums).for_each(|(&at, sum)| add(at as usize, sum));
        Ok(())
    }

    /// Gives the nodes on a free surface, and any beyond it, the equation u = 0.
    pub fn fix_surface(&self, matrix: &mut Stencil) {
        let Some(axis) = self.grid.surface else { return };
        let (len, last) = (matrix.len(), -self.origin[axis]);
        let mut near = self.extents.map(|n| 0..n as isize);
        near[axis].end = near[axis].end.min(last + 2);
        for node in nodes(near) {
            let at = index_of(node, self.extents).unwrap_or_default();
            for (number, step) in self.pattern.steps().iter().enumerate() {
                if node[axis].min(node[axis] + step[axis]) <= last {
                    matrix.all_entries()[number * len + at] = f64::from(*step == [0; 3]).into();
                }
            }
        }
    }

    /// The strides of the nodes with the halo.
    fn strides(&self) -> [usize; 3] {
        let [n0, n1] = [0, 1].map(|axis| self.extents[axis] + 2 * self.halo[axis]);
        [1, n0, n0 * n1]
    }

    fn lines(&self, set: AxisSet) -> impl Iterator<Item = Line> {
        let [first, j, k] = [0, 1, 2].map(|axis| -((set >> axis & 1) as isize));
        nodes([first..first + 1, j..self.extents[1] as isize, k..self.extents[2] as isize]).map(
            |base| {
                let place = |axis: usize| {
                    (base[axis] + self.halo[axis] as isize) as usize * self.strides()[axis]
                };
                Line { base, start: (0..3).map(place).sum() }
            },
        )
    }

    /// How far each corner of an element lies from its lowest, among the nodes with the halo.
    fn corners(&self, set: AxisSet) -> impl Iterator<Item = usize> + Clone + use<> {
        let strides = self.strides();
        subsets(set).map(move |corner| axes_of(corner).map(|axis| strides[axis]).sum())
    }

    /// Multiplies each of a line's `coefficients` by its stretches, over the sum of the densities at its corners.
    fn scale(&self, set: AxisSet, line: &Line, coefficients: &mut [C64]) {
        let first = |axis: usize| (2 * line.base[axis] + 1 + (set >> axis & 1) as isize) as usize;
        let across = self.stretches[1][first(1)] * self.stretches[2][first(2)];
        let along = self.stretches[0][first(0)..].iter().step_by(2);
        let corners = self.corners(set);
        let constant = f64::from(1 << set.count_ones()).recip();
        for (i, (coefficient, along)) in coefficients.iter_mut().zip(along).enumerate() {
            let buoyancy = match self.densities.get(line.start + i..) {
                Some(densities @ [_, ..]) => {
                    corners.clone().map(|corner| densities[corner]).sum::<f64>().recip()
                }
                _ => constant,
            };
            *coefficient *= along * across * buoyancy;
        }
    }

    /// Calls `visit` for each pair of corners with the `matrix`'s entries of a line of elements, the number of
    /// elements before the first that has its row within the subdomain, and the pair's sign in d dᵀ.
    fn entries(
        &self,
        set: AxisSet,
        line: &Line,
        matrix: &mut Stencil,
        mut visit: impl FnMut(&mut [C64], usize, f64),
    ) {
        let (len, bit) =
            (matrix.len(), |corner: AxisSet, axis: usize| (corner >> axis & 1) as isize);
        for row in subsets(set) {
            let [i, j, k] = [0, 1, 2].map(|axis| line.base[axis] + bit(row, axis));
            let Some(start) = index_of([0, j, k], self.extents) else { continue };
            for column in subsets(set) {
                let step = [0, 1, 2].map(|axis| bit(column, axis) - bit(row, axis));
                let number = self
                    .pattern
                    .steps()
                    .iter()
                    .position(|other| *other == step)
                    .unwrap_or_default();
                let sign = if (row ^ column).count_ones() % 2 == 0 { 1.0 } else { -1.0 };
                visit(
                    &mut matrix.all_entries()[number * len + start..][..self.extents[0]],
                    (-i) as usize,
                    sign,
                );
            }
        }
    }
}

fn subsets(set: AxisSet) -> impl Iterator<Item = AxisSet> + Clone {
    (0..=set).filter(move |subset| subset & !set == 0)
}
