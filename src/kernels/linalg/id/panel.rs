//! Arithmetic on a panel: a few columns stored row by row, each column in its own SIMD lane.
//!
//! Inner products and norms of columns then need no sums across lanes.

use num_complex::ComplexFloat;
use pulp::Simd;

use crate::kernels::simd::{MAX_LANES, Pack, Vectorised};
use crate::{Real, Scalar};

/// The most columns that any panel has.
pub(super) const MAX_WIDTH: usize = 2 * MAX_LANES;

/// Sums that run side by side, to hide the latency of a multiply-add.
const CHAINS: usize = 4;

/// One row of a panel: two vectors of real entries, or one of real and one of imaginary parts.
pub(super) type Row<T, S> = [<<T as ComplexFloat>::Real as Vectorised>::Vector<S>; 2];

/// The columns in a panel.
pub(super) const fn width<T: Scalar, S: Simd>() -> usize {
    size_of::<Row<T, S>>() / size_of::<T>()
}

/// The entry of a `row` in one `column` of its panel.
#[inline(always)]
pub(super) fn get<T: Scalar, S: Simd>(row: &Row<T, S>, column: usize) -> T {
    let reals: &[T::Real] = bytemuck::cast_slice(row);
    T::from_parts(reals[column], reals[column + (T::PARTS - 1) * width::<T, S>()])
}

#[inline(always)]
pub(super) fn set<T: Scalar, S: Simd>(row: &mut Row<T, S>, column: usize, value: T) {
    let reals: &mut [T::Real] = bytemuck::cast_slice_mut(row);
    reals[column] = value.re();
    if T::PARTS == 2 {
        reals[column + width::<T, S>()] = value.im();
    }
}

/// Fills `panel` from the first of the column-major `columns`, and with zeros if they run out.
#[inline(always)]
pub(super) fn gather<T: Scalar, S: Simd>(simd: S, columns: &[T], panel: &mut [Row<T, S>]) {
    let rows = panel.len();
    let lanes = Pack::<T::Real, S>::LANES;
    let mut done = 0;
    if columns.len() < width::<T, S>() * rows {
        panel.fill(LoadedRow::<T, S>::zero(simd).row());
    } else if lanes > 1 {
        // A transposed square of reals holds half of `lanes` real rows, or all of half as many
        // complex ones.
        let reals: &[T::Real] = bytemuck::cast_slice(columns);
        let step = lanes / T::PARTS;
        while done + step <= rows {
            let target = &mut panel[done..][..step];
            for half in 0..2 / T::PARTS {
                let mut square = [Pack::zero(simd); MAX_LANES];
                for (lane, pack) in square.iter_mut().enumerate().take(lanes) {
                    let start = (half * lanes + lane) * rows + done;
                    *pack = Pack::load(simd, &reals[start * T::PARTS..]);
                }
                Pack::transpose(&mut square);
                for (i, pack) in square.iter().enumerate().take(lanes) {
                    target[i / T::PARTS][half + i % T::PARTS] = pack.raw;
                }
            }
            done += step;
        }
    }
    for (lane, column) in columns.chunks_exact(rows).take(width::<T, S>()).enumerate() {
        for (row, &entry) in panel[done..].iter_mut().zip(&column[done..]) {
            set::<T, S>(row, lane, entry);
        }
    }
}

/// Copies one column of `panel` to the start of `target`.
#[inline(always)]
pub(super) fn extract<T: Scalar, S: Simd>(panel: &[Row<T, S>], column: usize, target: &mut [T]) {
    for (entry, row) in target.iter_mut().zip(panel) {
        *entry = get::<T, S>(row, column);
    }
}

/// The square root of `value`. That of libm is an SSE instruction, which stalls among those of AVX.
#[inline(always)]
pub(super) fn root<R: Real, S: Simd>(simd: S, value: R) -> R {
    if const { Pack::<R, S>::LANES == 1 } {
        return num_traits::Float::sqrt(value);
    }
    Pack::splat(simd, value).sqrt().lanes()[0]
}

/// A [`Row`] in registers.
#[derive(Clone, Copy)]
pub(super) struct LoadedRow<T: Scalar, S: Simd>([Pack<T::Real, S>; 2]);

impl<T: Scalar, S: Simd> LoadedRow<T, S> {
    #[inline(always)]
    pub fn zero(simd: S) -> Self {
        Self([Pack::zero(simd); 2])
    }

    #[inline(always)]
    pub fn load(simd: S, row: Row<T, S>) -> Self {
        Self([Pack::new(simd, row[0]), Pack::new(simd, row[1])])
    }

    #[inline(always)]
    pub fn row(self) -> Row<T, S> {
        [self.0[0].raw, self.0[1].raw]
    }

    #[inline(always)]
    pub fn negated(self) -> Self {
        Self([-self.0[0], -self.0[1]])
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        Self([self.0[0] + other.0[0], self.0[1] + other.0[1]])
    }

    /// `self + factor * other`.
    #[inline(always)]
    pub fn plus_product(self, factor: T, other: Self) -> Self {
        let (Self([a, b]), Self([x, y])) = (self, other);
        let re = Pack::splat(a.simd, factor.re());
        let (a, b) = (re.mul_add(x, a), re.mul_add(y, b));
        if T::PARTS == 1 {
            return Self([a, b]);
        }
        let im = Pack::splat(a.simd, factor.im());
        Self([(-im).mul_add(y, a), im.mul_add(x, b)])
    }

    /// Adds the square of each real in `other`.
    #[inline(always)]
    fn plus_squares(self, other: Self) -> Self {
        let (Self([a, b]), Self([x, y])) = (self, other);
        Self([x.mul_add(x, a), y.mul_add(y, b)])
    }
}

/// The row v* A, where A is the `panel`.
#[inline(always)]
pub(super) fn project<T: Scalar, S: Simd>(
    simd: S,
    v: &[T],
    panel: &mut [Row<T, S>],
) -> LoadedRow<T, S> {
    sweep::<T, S, false, true>(simd, (v, LoadedRow::zero(simd)), v, panel)
}

/// Adds the outer product of the column u and the row w to the `panel` A, and returns v* A.
#[inline(always)]
pub(super) fn update_and_project<T: Scalar, S: Simd>(
    simd: S,
    (u, w): (&[T], LoadedRow<T, S>),
    v: &[T],
    panel: &mut [Row<T, S>],
) -> LoadedRow<T, S> {
    sweep::<T, S, true, true>(simd, (u, w), v, panel)
}

/// Adds the outer product of the column u and the row w to the `panel`, and returns its [`square`].
#[inline(always)]
pub(super) fn update_and_square<T: Scalar, S: Simd>(
    simd: S,
    (u, w): (&[T], LoadedRow<T, S>),
    panel: &mut [Row<T, S>],
) -> LoadedRow<T, S> {
    sweep::<T, S, true, false>(simd, (u, w), u, panel)
}

/// The sum of squares down each lane of the `panel`. A complex column has two lanes.
#[inline(always)]
pub(super) fn square<T: Scalar, S: Simd>(simd: S, panel: &[Row<T, S>]) -> LoadedRow<T, S> {
    let mut sum = LoadedRow::zero(simd);
    for &row in panel {
        sum = sum.plus_squares(LoadedRow::load(simd, row));
    }
    sum
}

/// One pass down A, which adds u w to it if `UPDATE`, and sums v* A if `PROJECT` or else squares.
#[inline(always)]
fn sweep<T: Scalar, S: Simd, const UPDATE: bool, const PROJECT: bool>(
    simd: S,
    (u, w): (&[T], LoadedRow<T, S>),
    v: &[T],
    panel: &mut [Row<T, S>],
) -> LoadedRow<T, S> {
    let (u, last_u) = u[..panel.len()].as_chunks::<CHAINS>();
    let (v, last_v) = v[..panel.len()].as_chunks::<CHAINS>();
    let (rows, last_rows) = panel.as_chunks_mut::<CHAINS>();
    let mut sums = [LoadedRow::zero(simd); CHAINS];
    for ((rows, u), v) in rows.iter_mut().zip(u).zip(v) {
        for i in 0..CHAINS {
            sums[i] = add_row::<T, S, UPDATE, PROJECT>(sums[i], (u[i], w), v[i], &mut rows[i]);
        }
    }
    for ((row, &u), &v) in last_rows.iter_mut().zip(last_u).zip(last_v) {
        sums[0] = add_row::<T, S, UPDATE, PROJECT>(sums[0], (u, w), v, row);
    }
    sums[0].plus(sums[1]).plus(sums[2].plus(sums[3]))
}

/// One row's step of [`sweep`]: updates it, and adds its term to `sum`.
#[inline(always)]
fn add_row<T: Scalar, S: Simd, const UPDATE: bool, const PROJECT: bool>(
    sum: LoadedRow<T, S>,
    (u, w): (T, LoadedRow<T, S>),
    v: T,
    row: &mut Row<T, S>,
) -> LoadedRow<T, S> {
    let row = if UPDATE { update(row, u, w) } else { LoadedRow::load(w.0[0].simd, *row) };
    if PROJECT { sum.plus_product(v.conj(), row) } else { sum.plus_squares(row) }
}

/// Adds `u * w` to `row`, and returns the result.
#[inline(always)]
pub(super) fn update<T: Scalar, S: Simd>(
    row: &mut Row<T, S>,
    u: T,
    w: LoadedRow<T, S>,
) -> LoadedRow<T, S> {
    let updated = LoadedRow::load(w.0[0].simd, *row).plus_product(u, w);
    *row = updated.row();
    updated
}
