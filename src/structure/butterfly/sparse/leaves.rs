//! Between the points of a leaf and the coefficients of its pairs, a chunk of points at a time.

use core::ops::Range;

use bytemuck::{cast_slice, cast_slice_mut};
use pulp::{Simd, WithSimd};

use super::basis::{Basis, Rule};
use super::points::{Cells, Points};
use super::product::{HEIGHT, Product};
use crate::kernels::simd::{Element, MAX_LANES, Pack};
use crate::structure::grid::MAX_DIMS;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real, SimdLevel};

const CHUNK: usize = MAX_LANES;

/// For each point of a chunk.
type Each<T> = [T; CHUNK];

pub(super) struct Ends<'a, T> {
    basis: &'a Basis<'a, T>,
    dims: usize,
    level: SimdLevel,
    /// For each axis and node.
    weights: &'a mut [Each<T>],
    /// For each row of a tensor, the product of the weights along all axes but the last.
    outer: &'a mut [Each<T>],
    /// The same, laid out for a product.
    paired: &'a mut [T],
    /// For each point, a row of a tensor.
    rows: &'a mut [T],
    /// The real and imaginary parts of the kernel at the other box's centre.
    turned: &'a mut [Each<T>],
}

impl<'a, T: Real> Ends<'a, T> {
    pub fn size(rule: Rule, dims: usize) -> Size {
        let (len, each) = (rule.len, Size::of::<Each<T>>);
        each(dims * len) + each(len.pow(dims as u32 - 1)) * 2 + each(2 * len) + each(2)
    }

    pub fn new(basis: &'a Basis<T>, dims: usize, level: SimdLevel, arena: &mut Arena<'a>) -> Self {
        let (len, height) = (basis.rule.len, basis.rule.len.pow(dims as u32 - 1));
        let weights = arena.take(dims * len);
        weights.fill([T::zero(); CHUNK]);
        let (outer, paired) = (arena.take(height), arena.take(height * CHUNK));
        let (rows, turned) = (arena.take(2 * len * CHUNK), arena.take(2));
        Self { basis, dims, level, weights, outer, paired, rows, turned }
    }

    /// Sets a `tensor` to the equivalent sources of a leaf, as the walked box with these `cells`
    /// sees them.
    #[inline(never)]
    pub fn spread(
        &mut self,
        (points, leaf): (&Points<T>, Range<usize>),
        cells: Cells,
        input: &dyn Fn(usize) -> Complex<T>,
        tensor: &mut [T],
    ) {
        let (rule, height) = (self.basis.rule, self.outer.len());
        let slopes = cells.map(|cell| rule.slope(cell));
        for chunk in chunks(leaf.clone()) {
            self.level.run(Weighing { ends: self, points, chunk: chunk.clone() });
            self.turn(points, chunk.clone(), slopes, T::zero());
            let pairs = chunk.len().div_ceil(2);
            let last = &self.weights[(self.dims - 1) * rule.len..];
            let rows = cast_slice_mut::<T, Complex<T>>(self.rows).chunks_exact_mut(rule.len);
            for (i, row) in rows.take(2 * pairs).enumerate() {
                let site = points.sites[chunk.clone()].get(i);
                let value = site.map(|site| input(site.index as usize)).unwrap_or_default()
                    * Complex::new(self.turned[0][i], self.turned[1][i]);
                row.iter_mut().zip(last).for_each(|(entry, weight)| *entry = value * weight[i]);
            }
            let paired = &mut self.paired.as_chunks_mut::<2>().0[..pairs * height];
            for (pair, slab) in paired.chunks_exact_mut(height).enumerate() {
                for (both, outer) in slab.iter_mut().zip(&*self.outer) {
                    *both = outer.as_chunks().0[pair];
                }
            }
            let (terms, add) = (&[(paired.as_flattened(), &*self.rows)], chunk.start > leaf.start);
            self.level.run(Product { terms, width: 2 * rule.len, out: tensor, add });
        }
    }

    /// Gives each point of a leaf with these `cells` the sum of its pairs' values. `tensors` holds
    /// one for each of the `merged` boxes.
    #[inline(never)]
    pub fn interpolate(
        &mut self,
        (points, leaf): (&Points<T>, Range<usize>),
        cells: Cells,
        (merged, tensors): (&[Cells], &[T]),
        output: &mut dyn FnMut(usize, Complex<T>),
    ) {
        let (rule, height) = (self.basis.rule, self.outer.len());
        for chunk in chunks(leaf) {
            self.level.run(Weighing { ends: self, points, chunk: chunk.clone() });
            let count = chunk.len().next_multiple_of(HEIGHT);
            let slabs = self.paired.as_chunks_mut::<2>().0.chunks_exact_mut(count);
            for (slab, [even, odd]) in slabs.zip(self.outer.as_chunks().0) {
                slab.iter_mut()
                    .zip(even.iter().zip(odd))
                    .for_each(|(both, (&a, &b))| *both = [a, b]);
            }
            let mut sums = [Complex::default(); CHUNK];
            for (other, tensor) in merged.iter().zip(tensors.chunks_exact(2 * rule.len * height)) {
                let centres =
                    (0..self.dims).map(|axis| rule.between::<T>(cells[axis], other[axis]));
                let centres = centres.fold(T::zero(), |sum, turns| sum + turns);
                self.turn(points, chunk.clone(), other.map(|cell| rule.slope(cell)), centres);
                let terms = &[(&self.paired[..height * count], tensor)];
                let out = &mut self.rows[..2 * rule.len * count];
                self.level.run(Product { terms, width: 2 * rule.len, out, add: false });

                let last = &self.weights[(self.dims - 1) * rule.len..];
                let rows = cast_slice::<T, Complex<T>>(out).chunks_exact(rule.len);
                for (i, (sum, row)) in sums.iter_mut().zip(rows).enumerate() {
                    let terms = row.iter().zip(last).map(|(entry, weight)| entry * weight[i]);
                    *sum += terms.sum::<Complex<T>>()
                        * Complex::new(self.turned[0][i], self.turned[1][i]);
                }
            }
            for (site, sum) in points.sites[chunk].iter().zip(sums) {
                output(site.index as usize, sum);
            }
        }
    }

    fn turn(&mut self, points: &Points<T>, chunk: Range<usize>, slopes: [T; MAX_DIMS], turns: T) {
        let slopes = &slopes[..self.dims];
        self.level.run(Turning { points, chunk, slopes, turns, turned: self.turned });
    }
}

fn chunks(leaf: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    leaf.clone().step_by(CHUNK).map(move |start| start..leaf.end.min(start + CHUNK))
}

/// Where the vectors of a chunk start. They cover whole blocks of a product, so none is undefined.
#[inline(always)]
fn starts(chunk: &Range<usize>, lanes: usize) -> impl Iterator<Item = usize> + use<> {
    (0..chunk.len().next_multiple_of(HEIGHT)).step_by(lanes)
}

/// The vector from `start` on. Past a leaf's end come other leaves' values, which do no harm.
#[inline(always)]
fn load<T: Real, S: Simd>(simd: S, values: &[T], start: usize) -> Pack<T, S> {
    Pack::load_padded(simd, values.get(start..).unwrap_or_default())
}

struct Weighing<'a, 'b, T> {
    ends: &'a mut Ends<'b, T>,
    points: &'a Points<'a, T>,
    chunk: Range<usize>,
}

impl<T: Real> WithSimd for Weighing<'_, '_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Ends { basis, dims, weights, outer, .. } = self.ends;
        let len = basis.rule.len;
        for (axis, weights) in weights.chunks_exact_mut(len).enumerate() {
            for i in starts(&self.chunk, Pack::<T, S>::LANES) {
                let offsets = load(simd, self.points.offsets(axis), self.chunk.start + i);
                basis.weigh(offsets, &mut weights.as_flattened_mut()[i..], CHUNK);
            }
        }
        if *dims == 2 {
            return outer.copy_from_slice(&weights[..len]);
        }
        for (outer, first) in outer.chunks_exact_mut(len).zip(&**weights) {
            for (outer, second) in outer.iter_mut().zip(&weights[len..]) {
                (0..CHUNK).for_each(|i| outer[i] = first[i] * second[i]);
            }
        }
    }
}

struct Turning<'a, T> {
    points: &'a Points<'a, T>,
    chunk: Range<usize>,
    slopes: &'a [T],
    turns: T,
    turned: &'a mut [Each<T>],
}

impl<T: Real> WithSimd for Turning<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        for i in starts(&self.chunk, Pack::<T, S>::LANES) {
            let start = self.chunk.start + i;
            let mut turns = load(simd, self.points.turns, start) + Pack::splat(simd, self.turns);
            for (axis, &slope) in self.slopes.iter().enumerate() {
                let offsets = load(simd, self.points.offsets(axis), start);
                turns = offsets.mul_add(Pack::splat(simd, slope), turns);
            }
            let Element { re, im } = Element::from_turns(turns);
            re.store(&mut self.turned[0][i..]);
            im.store(&mut self.turned[1][i..]);
        }
    }
}
