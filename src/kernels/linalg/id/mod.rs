//! The interpolative decomposition (ID): a few columns of a matrix, and how they give the rest.
//!
//! With A Π = Q [R₁ R₂] + E from a pivoted QR that stops early, the interpolation matrix is
//! T = R₁⁻¹ R₂ and the error is E (Bremer, Chen and Yang 2021, eqs. 12–14).

pub(crate) mod driver;
#[cfg(any(feature = "std", test))]
mod gram;
pub(crate) mod options;
mod panel;
mod probe;
mod qr;
mod reader;
mod samples;
mod sketch;

use pulp::{Simd, WithSimd};

#[cfg(any(feature = "std", test))]
pub(crate) use self::gram::{gram_id, gram_id_scratch};
use self::qr::PivotedQr;
#[cfg(any(feature = "std", test))]
pub(crate) use self::samples::mock_chebyshev;
use crate::support::size::Size;
use crate::{Scalar, SimdLevel};

/// Ends a decomposition when the residual's Frobenius norm is at most `absolute`, or at most
/// `relative` times the matrix's, or when the rank is `max_rank`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct StoppingRule {
    pub absolute: f64,
    pub relative: f64,
    pub max_rank: usize,
}

/// The scratch of [`column_id`], at any SIMD level. It grows with either size.
pub(crate) fn column_id_scratch<T: Scalar>(rows: usize, cols: usize) -> Size {
    qr::scratch::<T>(rows, cols)
}

/// Decomposes the finite, column-major `matrix` in place and returns its rank k.
///
/// `order[..k]` is the skeleton and `order[k..cols]` the rest. The start of `matrix` becomes the
/// column-major k × (cols − k) matrix T, with A[:, order[k + j]] ≈ Σᵢ A[:, order[i]] T[i + j k].
/// Whatever is below ε² times the largest entry counts as zero. `scratch` holds
/// `column_id_scratch(rows, cols).unaligned()`.
#[cfg_attr(not(feature = "std"), allow(dead_code, reason = "precomputation calls it"))]
pub(crate) fn column_id<T: Scalar>(
    level: SimdLevel,
    matrix: &mut [T],
    rows: usize,
    cols: usize,
    stop: StoppingRule,
    order: &mut [u32],
    scratch: &mut [u8],
) -> usize {
    column_id_and_error(level, matrix, [rows, cols], stop, order, scratch).0
}

/// [`column_id`], and the residual's Frobenius norm relative to the matrix's.
fn column_id_and_error<T: Scalar>(
    level: SimdLevel,
    matrix: &mut [T],
    [rows, cols]: [usize; 2],
    stop: StoppingRule,
    order: &mut [u32],
    scratch: &mut [u8],
) -> (usize, f64) {
    let order = &mut order[..cols];
    order.iter_mut().zip(0..).for_each(|(column, index)| *column = index);
    if rows == 0 || cols == 0 {
        return (0, 0.0);
    }
    level.run(ColumnId { matrix: &mut matrix[..rows * cols], rows, stop, order, scratch })
}

struct ColumnId<'a, T> {
    matrix: &'a mut [T],
    rows: usize,
    stop: StoppingRule,
    order: &'a mut [u32],
    scratch: &'a mut [u8],
}

impl<T: Scalar> WithSimd for ColumnId<'_, T> {
    type Output = (usize, f64);

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Self::Output {
        let mut qr = PivotedQr::new(simd, self.matrix, self.rows, self.scratch);
        let error = qr.factorize(self.stop, self.order);
        (qr.interpolate(), error)
    }
}

#[cfg(test)]
mod tests;
