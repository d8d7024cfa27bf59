//! Truncated QR and singular value decompositions of small matrices.

use std::vec::Vec;

use super::matrix::{Double, Matrix};
use super::vectors::{add_multiple, dot, norm_squared};
use crate::support::{heap, sort};
use crate::{Result, SimdLevel};

/// What is left of a matrix below this fraction of its norm is rounding error.
const ROUNDING: f64 = 2.0 * f64::EPSILON;
/// The cosine below which two right singular vectors count as orthogonal. It bears on how close the
/// truncation is to the best one, and not on the accuracy of the product U Σ V*.
const ORTHOGONAL: f64 = 1e-3;
/// The Jacobi sweeps after which an SVD gives up. After pivoted QR two or three suffice.
const MOST_SWEEPS: usize = 30;
/// The share of an SVD's error that the QR before it may leave. Empirical.
pub(crate) const QR_SHARE: f64 = 0.5;

/// Where a decomposition stops: at this Frobenius norm of the remainder, or else at this rank.
#[derive(Clone, Copy)]
pub(crate) struct Truncation {
    pub error: f64,
    pub rank: usize,
}

impl Truncation {
    /// Stops only where the remainder is rounding error.
    pub const EXACT: Self = Self { error: 0.0, rank: usize::MAX };

    /// The truncation for a step that precedes this one. It may use a `share` of the error, and
    /// keeps two spare columns.
    pub fn finer(self, share: f64) -> Self {
        Self { error: share * self.error, rank: self.rank.saturating_add(2) }
    }
}

/// A ≈ `scale` Q R for an m × n matrix A and a rank k. The columns of R at the pivots are upper
/// triangular.
pub(crate) struct Qr<W> {
    /// Q: m × k, with orthonormal columns.
    pub q: Matrix<W>,
    /// The k columns of A that were chosen, in the order of their choice.
    pub pivots: Vec<usize>,
    /// Whether the remainder met the truncation's error before its rank was reached.
    pub converged: bool,
    /// R*: n × k, so that each step appends a column.
    r_adjoint: Matrix<W>,
    /// Squares are taken of A / scale, where they cannot overflow.
    scale: f64,
    /// ‖A / `scale` − Q R‖², in the Frobenius norm.
    remainder_squared: f64,
}

/// A ≈ U Σ V* for an m × n matrix A and a rank k.
pub(crate) struct Svd<W> {
    /// U: m × k, with orthonormal columns.
    pub u: Matrix<W>,
    /// The k singular values, positive and falling.
    pub sigma: Vec<f64>,
    /// V: n × k, with unit columns that are orthogonal to within [`ORTHOGONAL`].
    pub v: Matrix<W>,
}

impl<W: Double> Qr<W> {
    /// Gram-Schmidt with column pivoting, each pivot being orthogonalised twice.
    pub fn new(a: &Matrix<W>, truncation: Truncation) -> Result<Self> {
        let scale = a.norm().clamp(f64::MIN_POSITIVE, f64::MAX);
        let mut rest = Matrix::from_fn(a.rows, a.cols, |i, j| a.at(i, j).times(1.0 / scale))?;
        let mut squares = heap::collect((0..a.cols).map(|j| norm_squared(rest.col(j))))?;
        let (mut q, mut r_adjoint) = (Matrix::empty(a.rows), Matrix::empty(a.cols));
        let mut next = heap::filled(W::zero(), a.rows)?;
        let mut row = heap::filled(W::zero(), a.cols)?;
        let mut pivots = Vec::new();
        loop {
            let remainder_squared: f64 = squares.iter().sum();
            let converged = q.cols == a.rows
                || libm::sqrt(remainder_squared) <= (truncation.error / scale).max(ROUNDING);
            let largest = (0..a.cols).max_by(|&i, &j| squares[i].total_cmp(&squares[j]));
            let Some(pivot) = largest.filter(|_| !converged && q.cols < truncation.rank) else {
                return Ok(Self { q, pivots, converged, r_adjoint, scale, remainder_squared });
            };

            next.copy_from_slice(rest.col(pivot));
            for earlier in (0..q.cols).map(|k| q.col(k)) {
                let overlap = dot(earlier, &next);
                add_multiple(&mut next, -overlap, earlier);
            }
            let length = libm::sqrt(norm_squared(&next)).max(f64::MIN_POSITIVE);
            next.iter_mut().for_each(|x| *x = x.times(1.0 / length));

            row.fill(W::zero());
            for (j, square) in squares.iter_mut().enumerate().filter(|(_, square)| **square > 0.0) {
                let overlap = dot(&next, rest.col(j));
                add_multiple(rest.col_mut(j), -overlap, &next);
                row[j] = overlap.conj();
                *square = if j == pivot { 0.0 } else { norm_squared(rest.col(j)) };
            }
            q.push(&next)?;
            r_adjoint.push(&row)?;
            heap::push(&mut pivots, pivot)?;
        }
    }

    /// An n × p matrix X that makes A X closest to the m × p matrix `b`. Its rows are zero except
    /// at the pivots.
    pub fn least_squares(&self, b: &Matrix<W>, level: SimdLevel) -> Result<Matrix<W>> {
        let mut projected = self.q.adjoint_product(b, level)?;
        let mut x = Matrix::zeros(self.r_adjoint.rows, b.cols)?;
        for (k, &pivot) in self.pivots.iter().enumerate().rev() {
            let inverse = 1.0 / self.r_adjoint.at(pivot, k).re();
            for j in 0..b.cols {
                let column = projected.at(k, j).times(inverse);
                let found = x.col_mut(j);
                found[pivot] = column.times(1.0 / self.scale);
                for (i, value) in projected.col_mut(j)[..k].iter_mut().enumerate() {
                    *value -= self.r_adjoint.at(pivot, i).conj() * column;
                }
            }
        }
        Ok(x)
    }

    /// One-sided Jacobi on R* (Drmač and Veselić, 2008): R* J = V Σ gives A = (Q J) Σ V*.
    pub fn svd(self, truncation: Truncation, level: SimdLevel) -> Result<Svd<W>> {
        let Self { q, r_adjoint: mut v, scale, remainder_squared: mut dropped, .. } = self;
        let mut rotations = Matrix::identity(q.cols)?;
        for sweep in 1.. {
            let mut settled = true;
            for (i, j) in (0..q.cols).flat_map(|i| (i + 1..q.cols).map(move |j| (i, j))) {
                if let Some(rotation) = JacobiRotation::separating(v.col(i), v.col(j)) {
                    rotation.apply(v.col_pair(i, j));
                    rotation.apply(rotations.col_pair(i, j));
                    settled = false;
                }
            }
            if settled {
                break;
            }
            if sweep == MOST_SWEEPS {
                return Err(crate::support::refusal::explain!(
                    crate::Error::ToleranceUnreachable,
                    "an SVD of rank {} did not settle in {MOST_SWEEPS} Jacobi sweeps: raise the tolerance",
                    q.cols
                ));
            }
        }

        let norms = heap::collect((0..q.cols).map(|k| libm::sqrt(norm_squared(v.col(k)))))?;
        let mut kept = heap::collect(0..q.cols)?;
        sort::by_falling_key(&mut kept, &norms);
        while let Some(least) = kept.last().map(|&k| norms[k]) {
            dropped += least * least;
            if kept.len() <= truncation.rank
                && least > 0.0
                && libm::sqrt(dropped) > truncation.error / scale
            {
                break;
            }
            kept.pop();
        }
        let rank = kept.len();
        Ok(Svd {
            u: q.product(&Matrix::from_fn(q.cols, rank, |i, k| rotations.at(i, kept[k]))?, level)?,
            sigma: heap::collect(kept.iter().map(|&k| scale * norms[k]))?,
            v: Matrix::from_fn(v.rows, rank, |i, k| v.at(i, kept[k]).times(1.0 / norms[kept[k]]))?,
        })
    }
}

impl<W: Double> Svd<W> {
    /// The truncated SVD of `a`, by pivoted QR and then Jacobi rotations.
    pub fn new(a: &Matrix<W>, truncation: Truncation, level: SimdLevel) -> Result<Self> {
        Qr::new(a, truncation.finer(QR_SHARE))?.svd(truncation, level)
    }

    /// The SVD of the product of an orthonormal `basis` and its `coefficients`, which is never
    /// formed.
    pub fn in_basis(
        basis: &Matrix<W>,
        coefficients: &Matrix<W>,
        truncation: Truncation,
        level: SimdLevel,
    ) -> Result<Self> {
        let small = Self::new(coefficients, truncation, level)?;
        Ok(Self { u: basis.product(&small.u, level)?, ..small })
    }

    /// The SVD of A*.
    pub fn adjoint(self) -> Self {
        Self { u: self.v, sigma: self.sigma, v: self.u }
    }
}

/// A unitary rotation of two columns: (x, y) ← (cos x − conj(sin) y, sin x + cos y).
struct JacobiRotation<W> {
    cos: f64,
    sin: W,
}

impl<W: Double> JacobiRotation<W> {
    /// The smaller rotation that makes `x` and `y` orthogonal, unless they are already.
    fn separating(x: &[W], y: &[W]) -> Option<Self> {
        let xx = norm_squared(x);
        let yy = norm_squared(y);
        let xy = dot(x, y);
        (xy.abs_squared() > ORTHOGONAL * ORTHOGONAL * xx * yy).then(|| {
            let gap = (yy - xx) / 2.0;
            let radius = libm::sqrt(gap * gap + xy.abs_squared());
            let tan = xy.times(1.0 / (gap + radius.copysign(gap)));
            let cos = 1.0 / libm::sqrt(1.0 + tan.abs_squared());
            Self { cos, sin: tan.times(cos) }
        })
    }

    fn apply(&self, (x, y): (&mut [W], &mut [W])) {
        for (x, y) in x.iter_mut().zip(y) {
            (*x, *y) =
                (x.times(self.cos) - self.sin.conj() * *y, y.times(self.cos) + self.sin * *x);
        }
    }
}
