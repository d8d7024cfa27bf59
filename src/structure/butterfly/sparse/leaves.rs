//! The first and last steps: between the points of a leaf and the coefficients of its pairs, a
//! chunk of points at a time.

use core::ops::Range;

use bytemuck::cast_slice_mut;
use pulp::{Simd, WithSimd};

use super::basis::{Basis, InterpolationRule, Weights};
use super::points::{BoxIndex, SortedPoints};
use super::product::{BLOCK_ROWS, RowProduct, has_double_strips};
use crate::kernels::simd::{Element, MAX_LANES, Pack};
use crate::structure::grid::MAX_DIMS;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, MICROCONTROLLER, Real, SimdLevel};

/// The most points that are handled at once. Most leaves fit a computer's.
const CHUNK: usize = if MICROCONTROLLER { MAX_LANES } else { 64 };

/// One real for each point of a chunk.
type PerPoint<T> = [T; CHUNK];

/// The buffers of the first and last steps.
pub(super) struct LeafSteps<'a, T> {
    basis: &'a Basis<'a, T>,
    dims: usize,
    level: SimdLevel,
    /// `[axis][slot]`: the weights of the chunk's points.
    weights: &'a mut [PerPoint<T>],
    /// In three dimensions, for each row of a tensor, the product of the first two axes' weights.
    products: &'a mut [PerPoint<T>],
    /// A row for each point that is spread; or the real and imaginary parts of each point's sum.
    results: &'a mut [PerPoint<T>],
    /// The real and imaginary parts of the kernel at the other box's centre.
    rotations: &'a mut [PerPoint<T>; 2],
}

impl<'a, T: Real> LeafSteps<'a, T> {
    /// The lengths of the first three buffers.
    fn lengths(rule: InterpolationRule, dims: usize) -> [usize; 3] {
        let len = rule.padded_order;
        [dims * len, if dims == 2 { 0 } else { len * len }, 2 * len]
    }

    /// The aligned bytes that [`Self::new`] takes.
    pub fn size(rule: InterpolationRule, dims: usize) -> Size {
        let [weights, products, results] = Self::lengths(rule, dims).map(Size::of::<PerPoint<T>>);
        weights + products + results + Size::of::<PerPoint<T>>(2)
    }

    pub fn new(basis: &'a Basis<T>, dims: usize, level: SimdLevel, arena: &mut Arena<'a>) -> Self {
        let [weights, products, results] = Self::lengths(basis.rule, dims).map(|n| arena.take(n));
        weights.fill([T::zero(); CHUNK]);
        Self { basis, dims, level, weights, products, results, rotations: &mut arena.take(1)[0] }
    }

    /// Sets a `tensor` to the coefficients of a merged `leaf`, as the walked box with these
    /// `box_index` sees them. `values` has the real and the imaginary parts of all `points`.
    #[inline(never)]
    pub fn spread(
        &mut self,
        (points, leaf, kind): (&SortedPoints<T>, Range<usize>, Weights),
        box_index: BoxIndex,
        values: [&[T]; 2],
        tensor: &mut [T],
    ) {
        let slopes = box_index.map(|box_number| self.basis.rule.slope(box_number));
        for chunk in chunks(leaf.clone()) {
            let add = chunk.start > leaf.start;
            self.level.run(ChunkWeights { steps: self, points, chunk: chunk.clone(), kind });
            self.level.run(ChunkRotations {
                steps: self,
                points,
                chunk: chunk.clone(),
                slopes,
                turns: T::zero(),
            });
            self.level.run(ChunkSpread { steps: self, chunk, values, tensor, add });
        }
        if kind == Weights::Sinusoids {
            self.turn_sines(tensor);
        }
    }

    /// Gives `output` the caller's index and the sum of each point in a walked `leaf` with these
    /// `box_index`. `tensors` holds its pair with each of the `merged` boxes, and is used up.
    #[inline(never)]
    pub fn interpolate(
        &mut self,
        (points, leaf, kind): (&SortedPoints<T>, Range<usize>, Weights),
        box_index: BoxIndex,
        (merged, tensors): (&[BoxIndex], &mut [T]),
        output: &mut dyn FnMut(usize, Complex<T>),
    ) {
        let rule = self.basis.rule;
        let len = 2 * rule.padded_order.pow(self.dims as u32);
        if kind == Weights::Sinusoids {
            tensors.chunks_exact_mut(len).for_each(|tensor| self.turn_sines(tensor));
        }
        for chunk in chunks(leaf) {
            self.level.run(ChunkWeights { steps: self, points, chunk: chunk.clone(), kind });
            self.results[..2].fill([T::zero(); CHUNK]);
            for (other, tensor) in merged.iter().zip(tensors.chunks_exact(len)) {
                let centres =
                    (0..self.dims).map(|axis| rule.between::<T>(box_index[axis], other[axis]));
                let turns = centres.fold(T::zero(), |sum, turns| sum + turns);
                let slopes = other.map(|box_number| rule.slope(box_number));
                self.level.run(ChunkRotations {
                    steps: self,
                    points,
                    chunk: chunk.clone(),
                    slopes,
                    turns,
                });
                self.level.run(ChunkSums { steps: self, chunk: chunk.clone(), tensor });
            }
            for (i, point) in points.keyed[chunk].iter().enumerate() {
                output(point.index as usize, Complex::new(self.results[0][i], self.results[1][i]));
            }
        }
    }

    /// Multiplies a `tensor` by i along each axis, in the slots of the [`Weights::Sinusoids`] that
    /// are sines.
    fn turn_sines(&self, tensor: &mut [T]) {
        let len = self.basis.rule.padded_order;
        let mut rest = cast_slice_mut::<T, Complex<T>>(tensor);
        for plane in 0..if self.dims == 2 { 1 } else { len } {
            for row in 0..len {
                let sines = usize::from(plane >= len / 2) + usize::from(row >= len / 2);
                for sines in [sines, sines + 1] {
                    let run;
                    (run, rest) = rest.split_at_mut(len / 2);
                    match sines {
                        0 => {}
                        1 => run.iter_mut().for_each(|z| *z = Complex::new(-z.im, z.re)),
                        2 => run.iter_mut().for_each(|z| *z = -*z),
                        _ => run.iter_mut().for_each(|z| *z = Complex::new(z.im, -z.re)),
                    }
                }
            }
        }
    }

    /// The buffers, cut to a padded order of `len` and to `dims` axes.
    #[inline(always)]
    fn buffers(&mut self, len: usize, dims: usize) -> Buffers<'_, T> {
        let (first, last) = self.weights[..dims * len].split_at((dims - 1) * len);
        let outer = if dims == 2 { first } else { &*self.products }.as_chunks().0;
        Buffers { outer, last, rotations: self.rotations, results: &mut self.results[..2 * len] }
    }
}

/// What a chunk's sums read and write.
struct Buffers<'a, T> {
    /// The weight of each row of a tensor, in blocks.
    outer: &'a [[PerPoint<T>; BLOCK_ROWS]],
    /// The weights along a row.
    last: &'a [PerPoint<T>],
    rotations: &'a [PerPoint<T>; 2],
    results: &'a mut [PerPoint<T>],
}

fn chunks(leaf: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    leaf.clone().step_by(CHUNK).map(move |start| start..leaf.end.min(start + CHUNK))
}

/// Where the vectors of a `chunk` start within it.
#[inline(always)]
fn starts<T: Real, S: Simd>(
    chunk: &Range<usize>,
) -> impl Iterator<Item = usize> + Clone + use<T, S> {
    let lanes = Pack::<T, S>::LANES;
    (0..chunk.len().min(CHUNK).div_ceil(lanes)).map(move |vector| vector * lanes)
}

/// The vector from `start` on. Past a leaf's end come other leaves' values, which do no harm.
#[inline(always)]
fn load<T: Real, S: Simd>(simd: S, values: &[T], start: usize) -> Pack<T, S> {
    Pack::load_padded(simd, &values[start..])
}

/// A vector of complex numbers from `start` on, out of their real and imaginary `parts`.
#[inline(always)]
fn element<T: Real, S: Simd>(simd: S, parts: &[PerPoint<T>], start: usize) -> Element<T, S> {
    Element { re: Pack::load(simd, &parts[0][start..]), im: Pack::load(simd, &parts[1][start..]) }
}

/// Sets the `rotations` to exp(2πi t) for a chunk of points. Here t is the point's own phase, plus
/// `turns`, plus its offsets times the partner box's `slopes`.
struct ChunkRotations<'a, 'b, T> {
    steps: &'a mut LeafSteps<'b, T>,
    points: &'a SortedPoints<'a, T>,
    chunk: Range<usize>,
    slopes: [T; MAX_DIMS],
    turns: T,
}

impl<T: Real> WithSimd for ChunkRotations<'_, '_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { steps, points, chunk, slopes, turns } = self;
        let [phases, sines] = &mut *steps.rotations;
        for i in starts::<T, S>(&chunk) {
            (load(simd, points.turns, chunk.start + i) + Pack::splat(simd, turns))
                .store(&mut phases[i..]);
        }
        for (axis, &slope) in slopes[..steps.dims].iter().enumerate() {
            let (offsets, slope) = (points.offsets(axis), Pack::splat(simd, slope));
            for i in starts::<T, S>(&chunk) {
                let old = Pack::load(simd, &phases[i..]);
                load(simd, offsets, chunk.start + i).mul_add(slope, old).store(&mut phases[i..]);
            }
        }
        for i in starts::<T, S>(&chunk) {
            let Element { re, im } = Element::from_turns(Pack::load(simd, &phases[i..]));
            re.store(&mut phases[i..]);
            im.store(&mut sines[i..]);
        }
    }
}

/// Sets the `weights` and their `products` for a chunk of points.
struct ChunkWeights<'a, 'b, T> {
    steps: &'a mut LeafSteps<'b, T>,
    points: &'a SortedPoints<'a, T>,
    chunk: Range<usize>,
    kind: Weights,
}

impl<T: Real> WithSimd for ChunkWeights<'_, '_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let LeafSteps { basis, dims, .. } = *self.steps;
        basis.unrolled::<S>(
            dims,
            #[inline(always)]
            |basis, dims| self.run(simd, basis, dims),
        );
    }
}

impl<T: Real> ChunkWeights<'_, '_, T> {
    #[inline(always)]
    fn run<S: Simd>(self, simd: S, basis: &Basis<T>, dims: usize) {
        let LeafSteps { weights, products, .. } = self.steps;
        let len = basis.rule.padded_order;
        for (axis, weights) in weights[..dims * len].chunks_exact_mut(len).enumerate() {
            let offsets = self.points.offsets(axis);
            let start = self.chunk.start;
            basis.fill_weights(
                simd,
                self.kind,
                starts::<T, S>(&self.chunk),
                #[inline(always)]
                |i| load(simd, offsets, start + i),
                weights,
            );
        }
        for (products, first) in products.chunks_exact_mut(len).zip(&**weights) {
            for (product, second) in products.iter_mut().zip(&weights[len..]) {
                for i in starts::<T, S>(&self.chunk) {
                    (Pack::load(simd, &first[i..]) * Pack::load(simd, &second[i..]))
                        .store(&mut product[i..]);
                }
            }
        }
    }
}

/// Sets a `tensor` to the weighted sum of a chunk's `values`, or `add`s that.
struct ChunkSpread<'a, 'b, T> {
    steps: &'a mut LeafSteps<'b, T>,
    chunk: Range<usize>,
    values: [&'a [T]; 2],
    tensor: &'a mut [T],
    add: bool,
}

impl<T: Real> WithSimd for ChunkSpread<'_, '_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let LeafSteps { basis, dims, .. } = *self.steps;
        basis.unrolled::<S>(
            dims,
            #[inline(always)]
            |basis, dims| self.run(simd, basis, dims),
        );
    }
}

impl<T: Real> ChunkSpread<'_, '_, T> {
    #[inline(always)]
    fn run<S: Simd>(self, simd: S, basis: &Basis<T>, dims: usize) {
        let Self { steps, chunk, values, tensor, add } = self;
        let lanes = Pack::<T, S>::LANES;
        let Buffers { outer, last, rotations, results } =
            steps.buffers(basis.rule.padded_order, dims);
        let packs = 2 * last.len() / lanes;
        let rows: &mut [T::Vector<S>] = cast_slice_mut(results.as_flattened_mut());
        for i in starts::<T, S>(&chunk) {
            let start = chunk.start + i;
            let value =
                Element { re: load(simd, values[0], start), im: load(simd, values[1], start) };
            let Element { re, im } = value.turned(element(simd, rotations, i));
            // A vector of points for each real of a row, transposed to a row for each point.
            for pack in 0..packs {
                let mut square = [Pack::zero(simd); MAX_LANES];
                for (lane, reals) in square[..lanes].iter_mut().enumerate() {
                    let real = pack * lanes + lane;
                    *reals = Pack::load(simd, &last[real / 2][i..])
                        * if real.is_multiple_of(2) { re } else { im };
                }
                Pack::transpose(&mut square);
                for (lane, part) in square[..lanes].iter().enumerate() {
                    rows[(i + lane) * packs + pack] = part.raw;
                }
            }
        }
        let (matrix, terms) = (results.as_flattened(), chunk.len().min(CHUNK));
        let is_double = has_double_strips::<T, S>(last.len());
        let strips = if is_double { packs / 2 } else { packs };
        let product = RowProduct { matrix, terms, strips, wanted: 0..strips, out: tensor, add };
        match is_double {
            true => sum_rows::<T, S, 2>(simd, product, outer),
            false => sum_rows::<T, S, 1>(simd, product, outer),
        }
    }
}

/// Runs a `product` whose factors are each point's `outer` weights.
#[inline(always)]
fn sum_rows<T: Real, S: Simd, const PACKS: usize>(
    simd: S,
    product: RowProduct<T>,
    outer: &[[PerPoint<T>; BLOCK_ROWS]],
) {
    product.run(
        simd,
        #[inline(always)]
        |point, block| {
            let mut factors = [[Pack::zero(simd); PACKS]; BLOCK_ROWS];
            for (factor, weights) in factors.iter_mut().zip(&outer[block]) {
                *factor = [Pack::splat(simd, weights[point]); PACKS];
            }
            factors
        },
    );
}

/// Adds a `tensor`'s sum at each point of a chunk to the `results`.
struct ChunkSums<'a, 'b, T> {
    steps: &'a mut LeafSteps<'b, T>,
    chunk: Range<usize>,
    tensor: &'a [T],
}

impl<T: Real> WithSimd for ChunkSums<'_, '_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        // Not `unrolled`: the compiler would then copy the whole tensor to the stack, as vectors.
        let LeafSteps { basis, dims, .. } = *self.steps;
        let Self { steps, chunk, tensor } = self;
        let Buffers { outer, last, rotations, results } =
            steps.buffers(basis.rule.padded_order, dims);
        // Summing over rows first leaves a vector of points for each slot of a row.
        let tensor = tensor.as_chunks::<2>().0.as_chunks::<BLOCK_ROWS>().0;
        let (outer, last) = (outer.as_flattened(), last.as_chunks::<BLOCK_ROWS>().0);
        for i in starts::<T, S>(&chunk) {
            let mut total = Element::zero(simd);
            for (block, weights) in last.iter().enumerate() {
                let mut sums = [Element::zero(simd); BLOCK_ROWS];
                for (row, weight) in outer.iter().enumerate() {
                    let weight = Pack::load(simd, &weight[i..]);
                    for (sum, &[re, im]) in sums.iter_mut().zip(&tensor[row * last.len() + block]) {
                        sum.re = weight.mul_add(Pack::splat(simd, re), sum.re);
                        sum.im = weight.mul_add(Pack::splat(simd, im), sum.im);
                    }
                }
                for (sum, weight) in sums.iter().zip(weights) {
                    let weight = Pack::load(simd, &weight[i..]);
                    total.re = weight.mul_add(sum.re, total.re);
                    total.im = weight.mul_add(sum.im, total.im);
                }
            }
            let Element { re, im } =
                element(simd, results, i).plus_turned(total, element(simd, rotations, i));
            re.store(&mut results[0][i..]);
            im.store(&mut results[1][i..]);
        }
    }
}
