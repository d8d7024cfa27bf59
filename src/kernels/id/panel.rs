//! Arithmetic on a panel: a few columns stored row by row, each column in its own SIMD lane.
//!
//! Inner products and norms of columns then need no sums across lanes.

use num_complex::ComplexFloat;
use pulp::Simd;

use crate::Scalar;
use crate::kernels::simd::{MAX_LANES, Pack, Vectorised};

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

/// A [`Row`] in registers.
#[derive(Clone, Copy)]
pub(super) struct Lanes<T: Scalar, S: Simd>([Pack<T::Real, S>; 2]);

impl<T: Scalar, S: Simd> Lanes<T, S> {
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

/// Sums over `0..$len`, where `$term` is `$sum` with term `$i` added.
///
/// A closure would do, but for being compiled without the instruction set when it is not inlined.
macro_rules! sum {
    ($simd:expr, $len:expr, |$sum:ident, $i:ident| $term:expr) => {{
        let mut sums = [Lanes::<T, S>::zero($simd); CHAINS];
        let mut next = 0;
        while next < $len && $len - next >= CHAINS {
            for (chain, sum) in sums.iter_mut().enumerate() {
                let ($sum, $i) = (*sum, next + chain);
                *sum = $term;
            }
            next += CHAINS;
        }
        for $i in next..$len {
            let $sum = sums[0];
            sums[0] = $term;
        }
        sums[0].plus(sums[1]).plus(sums[2].plus(sums[3]))
    }};
}

/// v* A.
#[inline(always)]
pub(super) fn project<T: Scalar, S: Simd>(simd: S, v: &[T], panel: &[Row<T, S>]) -> Lanes<T, S> {
    let v = &v[..panel.len()];
    sum!(simd, panel.len(), |sum, i| sum.plus_product(v[i].conj(), Lanes::load(simd, panel[i])))
}

/// Adds u w to A, and returns v* A.
#[inline(always)]
pub(super) fn update_and_project<T: Scalar, S: Simd>(
    simd: S,
    (u, w): (&[T], Lanes<T, S>),
    v: &[T],
    panel: &mut [Row<T, S>],
) -> Lanes<T, S> {
    let (u, v) = (&u[..panel.len()], &v[..panel.len()]);
    sum!(simd, panel.len(), |sum, i| sum.plus_product(v[i].conj(), update(&mut panel[i], u[i], w)))
}

/// Adds u w to A, and returns the sums of squares down A.
#[inline(always)]
pub(super) fn update_and_square<T: Scalar, S: Simd>(
    simd: S,
    (u, w): (&[T], Lanes<T, S>),
    panel: &mut [Row<T, S>],
) -> Lanes<T, S> {
    let u = &u[..panel.len()];
    sum!(simd, panel.len(), |sum, i| sum.plus_squares(update(&mut panel[i], u[i], w)))
}

/// The sums of squares down A.
#[inline(always)]
pub(super) fn square<T: Scalar, S: Simd>(simd: S, panel: &[Row<T, S>]) -> Lanes<T, S> {
    sum!(simd, panel.len(), |sum, i| sum.plus_squares(Lanes::load(simd, panel[i])))
}

/// Adds `u * w` to `row`, and returns the result.
#[inline(always)]
pub(super) fn update<T: Scalar, S: Simd>(row: &mut Row<T, S>, u: T, w: Lanes<T, S>) -> Lanes<T, S> {
    let updated = Lanes::load(w.0[0].simd, *row).plus_product(u, w);
    *row = updated.row();
    updated
}
