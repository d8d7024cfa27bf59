//! The first and last steps: between the points of a leaf and the coefficients of its pairs, a
//! chunk of points at a time.

use core::ops::Range;

use bytemuck::{cast_slice, cast_slice_mut};
use pulp::{Simd, WithSimd};

use super::basis::{Basis, InterpolationRule};
use super::points::{BoxIndex, SortedPoints};
use super::product::{AxisProduct, BLOCK_ROWS};
use crate::kernels::simd::{Element, MAX_LANES, Pack};
use crate::structure::grid::MAX_DIMS;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real, SimdLevel};

/// The most points that are handled at once.
const CHUNK: usize = MAX_LANES;

/// One real for each point of a chunk.
type PerPoint<T> = [T; CHUNK];

/// The buffers of the first and last steps.
pub(super) struct LeafSteps<'a, T> {
    basis: &'a Basis<'a, T>,
    dims: usize,
    level: SimdLevel,
    /// `[axis][node]`: the interpolation weights of the chunk's points.
    weights: &'a mut [PerPoint<T>],
    /// For each row of a tensor, the product of the weights along all axes but the last.
    outer: &'a mut [PerPoint<T>],
    /// `outer` with two points, or two rows, side by side, as [`AxisProduct`] takes its first
    /// factor.
    paired: &'a mut [T],
    /// `[point][node of the last axis]`: complex numbers.
    rows: &'a mut [T],
    /// The real and imaginary parts of the kernel at the other box's centre.
    rotations: &'a mut [PerPoint<T>],
}

impl<'a, T: Real> LeafSteps<'a, T> {
    /// The aligned bytes that [`Self::new`] takes.
    pub fn size(rule: InterpolationRule, dims: usize) -> Size {
        let len = rule.padded_order;
        let each = Size::of::<PerPoint<T>>;
        each(dims * len) + each(len.pow(dims as u32 - 1)) * 2 + each(2 * len) + each(2)
    }

    pub fn new(basis: &'a Basis<T>, dims: usize, level: SimdLevel, arena: &mut Arena<'a>) -> Self {
        let len = basis.rule.padded_order;
        let height = basis.rule.padded_order.pow(dims as u32 - 1);
        let weights = arena.take(dims * len);
        weights.fill([T::zero(); CHUNK]);
        let outer = arena.take(height);
        let paired = arena.take(height * CHUNK);
        let rows = arena.take(2 * len * CHUNK);
        let rotations = arena.take(2);
        Self { basis, dims, level, weights, outer, paired, rows, rotations }
    }

    /// Sets a `tensor` to the equivalent sources of a merged `leaf`, as the walked box with these
    /// `box_index` sees them. `input` gives a point's value, by the caller's index.
    #[inline(never)]
    pub fn spread(
        &mut self,
        (points, leaf): (&SortedPoints<T>, Range<usize>),
        box_index: BoxIndex,
        input: &dyn Fn(usize) -> Complex<T>,
        tensor: &mut [T],
    ) {
        let rule = self.basis.rule;
        let height = self.outer.len();
        let slopes = box_index.map(|box_number| rule.slope(box_number));
        for chunk in chunks(leaf.clone()) {
            self.level.run(ChunkWeights { leaf_steps: self, points, chunk: chunk.clone() });
            self.set_rotations(points, chunk.clone(), slopes, T::zero());
            let pairs = chunk.len().div_ceil(2);
            let last = &self.weights[(self.dims - 1) * rule.padded_order..];
            let rows =
                cast_slice_mut::<T, Complex<T>>(self.rows).chunks_exact_mut(rule.padded_order);
            for (i, row) in rows.take(2 * pairs).enumerate() {
                let point = points.keyed[chunk.clone()].get(i);
                let value = point.map(|point| input(point.index as usize)).unwrap_or_default()
                    * Complex::new(self.rotations[0][i], self.rotations[1][i]);
                row.iter_mut().zip(last).for_each(|(entry, weight)| *entry = value * weight[i]);
            }
            let paired = &mut self.paired.as_chunks_mut::<2>().0[..pairs * height];
            for (pair, slab) in paired.chunks_exact_mut(height).enumerate() {
                for (both, outer) in slab.iter_mut().zip(&*self.outer) {
                    *both = outer.as_chunks().0[pair];
                }
            }
            let terms = &[(paired.as_flattened(), &*self.rows)];
            let add = chunk.start > leaf.start;
            self.level.run(AxisProduct { terms, width: 2 * rule.padded_order, out: tensor, add });
        }
    }

    /// Gives `output` the caller's index and the sum of each point in a walked `leaf` with these
    /// `box_index`. `tensors` holds the values of its pair with each of the `merged` boxes.
    #[inline(never)]
    pub fn interpolate(
        &mut self,
        (points, leaf): (&SortedPoints<T>, Range<usize>),
        box_index: BoxIndex,
        (merged, tensors): (&[BoxIndex], &[T]),
        output: &mut dyn FnMut(usize, Complex<T>),
    ) {
        let rule = self.basis.rule;
        let height = self.outer.len();
        for chunk in chunks(leaf) {
            self.level.run(ChunkWeights { leaf_steps: self, points, chunk: chunk.clone() });
            let count = chunk.len().next_multiple_of(BLOCK_ROWS);
            let slabs = self.paired.as_chunks_mut::<2>().0.chunks_exact_mut(count);
            for (slab, [even, odd]) in slabs.zip(self.outer.as_chunks().0) {
                slab.iter_mut()
                    .zip(even.iter().zip(odd))
                    .for_each(|(both, (&a, &b))| *both = [a, b]);
            }
            let mut sums = [Complex::default(); CHUNK];
            for (other, tensor) in
                merged.iter().zip(tensors.chunks_exact(2 * rule.padded_order * height))
            {
                let centres =
                    (0..self.dims).map(|axis| rule.between::<T>(box_index[axis], other[axis]));
                let centres = centres.fold(T::zero(), |sum, turns| sum + turns);
                self.set_rotations(
                    points,
                    chunk.clone(),
                    other.map(|box_number| rule.slope(box_number)),
                    centres,
                );
                let terms = &[(&self.paired[..height * count], tensor)];
                let out = &mut self.rows[..2 * rule.padded_order * count];
                self.level.run(AxisProduct {
                    terms,
                    width: 2 * rule.padded_order,
                    out,
                    add: false,
                });

                let last = &self.weights[(self.dims - 1) * rule.padded_order..];
                let rows = cast_slice::<T, Complex<T>>(out).chunks_exact(rule.padded_order);
                for (i, (sum, row)) in sums.iter_mut().zip(rows).enumerate() {
                    let terms = row.iter().zip(last).map(|(entry, weight)| entry * weight[i]);
                    *sum += terms.sum::<Complex<T>>()
                        * Complex::new(self.rotations[0][i], self.rotations[1][i]);
                }
            }
            for (point, sum) in points.keyed[chunk].iter().zip(sums) {
                output(point.index as usize, sum);
            }
        }
    }

    /// Sets `rotations` for a `chunk` of points, with the partner box's `slopes` along each axis
    /// and the `turns` between the two centres.
    fn set_rotations(
        &mut self,
        points: &SortedPoints<T>,
        chunk: Range<usize>,
        slopes: [T; MAX_DIMS],
        turns: T,
    ) {
        let slopes = &slopes[..self.dims];
        self.level.run(ChunkRotations { points, chunk, slopes, turns, rotations: self.rotations });
    }
}

fn chunks(leaf: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    leaf.clone().step_by(CHUNK).map(move |start| start..leaf.end.min(start + CHUNK))
}

/// Where the vectors of a chunk start. They cover whole blocks of a product, so none is undefined.
#[inline(always)]
fn starts(chunk: &Range<usize>, lanes: usize) -> impl Iterator<Item = usize> + use<> {
    (0..chunk.len().next_multiple_of(BLOCK_ROWS)).step_by(lanes)
}

/// The vector from `start` on. Past a leaf's end come other leaves' values, which do no harm.
#[inline(always)]
fn load<T: Real, S: Simd>(simd: S, values: &[T], start: usize) -> Pack<T, S> {
    Pack::load_padded(simd, values.get(start..).unwrap_or_default())
}

/// Sets the `weights` and their `outer` products for a chunk of points.
struct ChunkWeights<'a, 'b, T> {
    leaf_steps: &'a mut LeafSteps<'b, T>,
    points: &'a SortedPoints<'a, T>,
    chunk: Range<usize>,
}

impl<T: Real> WithSimd for ChunkWeights<'_, '_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let LeafSteps { basis, dims, weights, outer, .. } = self.leaf_steps;
        let len = basis.rule.padded_order;
        for (axis, weights) in weights.chunks_exact_mut(len).enumerate() {
            for i in starts(&self.chunk, Pack::<T, S>::LANES) {
                let offsets = load(simd, self.points.offsets(axis), self.chunk.start + i);
                basis.fill_weights(offsets, &mut weights.as_flattened_mut()[i..], CHUNK);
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

/// Sets `rotations` to exp(2πi t) for a chunk of points. Here t is the point's own phase, plus
/// `turns`, plus its offsets times the `slopes`.
struct ChunkRotations<'a, T> {
    points: &'a SortedPoints<'a, T>,
    chunk: Range<usize>,
    slopes: &'a [T],
    turns: T,
    rotations: &'a mut [PerPoint<T>],
}

impl<T: Real> WithSimd for ChunkRotations<'_, T> {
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
            re.store(&mut self.rotations[0][i..]);
            im.store(&mut self.rotations[1][i..]);
        }
    }
}
