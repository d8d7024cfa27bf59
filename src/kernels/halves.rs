//! Interpolation between an interval's Chebyshev points and those of both its halves at once.
//!
//! The halves mirror each other, so even and odd parts are interpolated apart, in half the work.

use pulp::{Simd, WithSimd};

use super::chebyshev::MAX_POINTS;
use super::simd::{Element, Slot, slots};
use crate::Real;

/// The interpolation matrices for `order` points, folded about the middle. An entry holds the
/// weight of an even part and that of an odd one.
#[derive(Clone, Copy)]
pub(crate) struct Folded<'a, T> {
    order: usize,
    /// From the interval to its halves: row-major, `order` × ⌈`order`/2⌉ entries.
    splitting: &'a [T],
    /// From the halves to the interval: row-major, ⌈`order`/2⌉ × `order` entries.
    merging: &'a [T],
}

impl<'a, T: Real> Folded<'a, T> {
    /// The reals in the table of [`Self::new`].
    pub fn len(order: usize) -> usize {
        4 * order * order.div_ceil(2)
    }

    /// Folds `lower`, the row-major `order` × `order` matrix that interpolates to the lower half,
    /// into a `table` of [`Self::len`].
    pub fn new(order: usize, lower: &[T], table: &'a mut [T]) -> Self {
        let (splitting, merging) = table.split_at_mut(table.len() / 2);
        let half = T::from_f64(0.5);
        let pairs = order.div_ceil(2);
        for (j, i) in (0..order * pairs).map(|index| (index / pairs, index % pairs)) {
            let own = lower[j * order + i];
            let mirrored = lower[j * order + order - 1 - i];
            let (even, odd) = (half * (own + mirrored), half * (own - mirrored));
            merging[2 * (i * order + j)..][..2].copy_from_slice(&[even, odd]);
            // The middle point is its own image, and is read twice.
            let even = if 2 * i + 1 == order { half * even } else { even };
            splitting[2 * (j * pairs + i)..][..2].copy_from_slice(&[even, odd]);
        }
        Self { order, splitting, merging }
    }
}

/// Interpolates each of some tensors t[o][i][v] along i, to two in a row: the lower half, then the
/// upper. If it `merges`, it is the transpose. Both `x` and `y` are aligned [`Element`]s.
pub(crate) struct Halves<'a, T> {
    pub folded: Folded<'a, T>,
    pub merges: bool,
    /// The number of tensors on whole intervals. There are twice as many on halves.
    pub wholes: usize,
    /// The range of the slowest index, o.
    pub outer: usize,
    /// The range of the fastest index, v.
    pub inner: usize,
    pub x: &'a [T],
    pub y: &'a mut [T],
}

impl<T: Real> WithSimd for Halves<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { folded: Folded { order, splitting, merging }, merges, outer, inner, .. } = self;
        let (x, y): (&[[T::Vector<S>; 2]], _) =
            (bytemuck::cast_slice(self.x), slots::<T, S>(self.y));
        let (matrix, cols) = if merges { (merging, order) } else { (splitting, order.div_ceil(2)) };
        let matrix: &[[T; 2]] = bytemuck::cast_slice(matrix);
        let len = outer * order * inner;
        let parts = &mut [[Element::<T, S>::zero(simd); 2]; MAX_POINTS][..cols];
        for whole in 0..self.wholes {
            for o in 0..outer {
                for v in 0..inner {
                    // Where a line starts, and where its image does.
                    let start = whole * len + o * order * inner + v;
                    let last = (order - 1) * inner;
                    let own = [start, start + last];
                    let halves = [start + whole * len, start + last + (whole + 1) * len];
                    let (from, to) = if merges { (halves, own) } else { (own, halves) };
                    for (k, parts) in parts.iter_mut().enumerate() {
                        let value = Element::new(simd, x[from[0] + k * inner]);
                        let image = Element::new(simd, x[from[1] - k * inner]);
                        *parts = [value + image, value - image];
                    }
                    let mut rest = matrix;
                    let mut step = 0;
                    while let Some((rows, later)) = rest.split_at_checked(2 * cols) {
                        let [first, second] = products(simd, [&rows[..cols], &rows[cols..]], parts);
                        unfold(first, y, to, step);
                        unfold(second, y, to, step + inner);
                        (rest, step) = (later, step + 2 * inner);
                    }
                    if !rest.is_empty() {
                        unfold(products(simd, [rest], parts)[0], y, to, step);
                    }
                }
            }
        }
    }
}

/// Each of the `rows` times the even `parts`, and times the odd ones.
#[inline(always)]
fn products<T: Real, S: Simd, const N: usize>(
    simd: S,
    mut rows: [&[[T; 2]]; N],
    parts: &[[Element<T, S>; 2]],
) -> [[Element<T, S>; 2]; N] {
    let mut sums = [[Element::zero(simd); 2]; N];
    for row in &mut rows {
        *row = &row[..parts.len()];
    }
    for (k, &[even, odd]) in parts.iter().enumerate() {
        for (sums, row) in sums.iter_mut().zip(&rows) {
            *sums = [sums[0].plus_scaled(even, row[k][0]), sums[1].plus_scaled(odd, row[k][1])];
        }
    }
    sums
}

/// Writes a value and its image, each a `step` in from its end.
#[inline(always)]
fn unfold<T: Real, S: Simd>(
    [even, odd]: [Element<T, S>; 2],
    y: &[Slot<T, S>],
    ends: [usize; 2],
    step: usize,
) {
    (even + odd).store(&y[ends[0] + step]);
    (even - odd).store(&y[ends[1] - step]);
}
