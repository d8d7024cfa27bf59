//! Factoring a matrix that is known only by its products.

use core::cell::RefCell;
use core::ops::Range;
use std::vec::Vec;

use super::narrow;
use super::probing::{self, ProductDirection, gaussian};
use crate::kernels::linalg::vectors::norm_f64;
use crate::kernels::linalg::{Double, Matrix};
use crate::kernels::scalar::{convert, first_not_finite};
use crate::precompute::options::{ButterflyOptions, Target};
use crate::precompute::precision::Precision;
use crate::precompute::request::{BuildRequest, SvdAttempt};
use crate::structure::butterfly::stored::Butterfly;
use crate::support::heap;
use crate::support::progress::{Progress, share_of_build};
use crate::support::refusal::{RoundedUp, explain, require};
use crate::support::size::Size;
use crate::{Complex, Error, Operator, Result, Scalar};

/// An error of more than this many tolerances is a wide miss. No miss lowers the aim by more than
/// this factor. Empirical.
const WIDE_MISS: f64 = 100.0;
/// After a miss, the next build aims at this share of the tolerance. Empirical.
const NEXT_AIM: f64 = 0.3;
/// The relative gap between y* (A x) and (A* y)* x past which the callbacks are plainly not
/// adjoint.
const ADJOINT_GAP: f64 = 0.25;

/// Multiplies a number of vectors, which lie one after another in `x` and in `y`: `(fields, x, y)`.
///
/// Calls come from the calling thread only, with at most 64 vectors. To stop the build, return
/// [`Error::CallbackFailed`].
pub type Product<'a, T> = &'a mut dyn FnMut(usize, &[T], &mut [T]) -> Result<()>;

/// Builds before a tolerance is called unreachable.
const ATTEMPTS: usize = 3;
/// The most vectors in one call of a callback.
const MOST_FIELDS: usize = 64;
/// The random vectors that estimate a norm or an error.
const CHECKS: usize = 8;

impl<T: Scalar> Butterfly<'static, T> {
    /// Factors the `rows` × `cols` matrix A from y = A x and y = A* x alone, by singular values
    /// whatever the options' `algorithm`. The error is measured on fresh random vectors.
    ///
    /// `apply` takes vectors of `cols` values to vectors of `rows`, and `apply_adjoint` the reverse.
    /// `progress` hears how much is done, and may cancel.
    ///
    /// # Errors
    /// If an option is invalid, a callback fails or gives a value that is not finite, the second is
    /// plainly not the adjoint of the first, or the tolerance or the budget cannot be met.
    #[inline(never)]
    pub fn from_products(
        rows: usize,
        cols: usize,
        apply: Product<T>,
        apply_adjoint: Product<T>,
        options: &ButterflyOptions,
        progress: Option<Progress>,
    ) -> Result<Self> {
        let request = BuildRequest::new::<T>(rows, cols, options, progress)?;
        let source =
            ProductCallbacks { request: &request, callbacks: RefCell::new([apply, apply_adjoint]) };
        let plan = match T::PARTS {
            _ if rows == 0 || cols == 0 => {
                request.assemble(Vec::new(), Precision::Full)?.with_measurement(0.0, true)
            }
            1 => source.factor::<f64>(),
            _ => source.factor::<Complex<f64>>(),
        }?;
        request.finish(plan)
    }
}

/// A matrix that is known by the caller's products: with A, then with A*.
struct ProductCallbacks<'a, 'request, T> {
    request: &'a BuildRequest<'request>,
    callbacks: RefCell<[Product<'a, T>; 2]>,
}

impl<T: Scalar> ProductCallbacks<'_, '_, T> {
    /// Builds in the double-precision type `W` until the plan meets the target.
    fn factor<W: Double>(&self) -> Result<Butterfly<'static, T>> {
        let norm = self.check_adjoint::<W>()?;
        let multiply =
            |direction, range, vectors: &Matrix<W>| self.multiply(direction, range, vectors);
        let request = self.request;
        let monitor = &self.request.monitor;
        let build = |number: usize, target: Target| {
            let share = share_of_build(number);
            let progress = &|fraction: f64| monitor.advance(share * fraction);
            let seed = request.random.fork(number).bits();
            let precision = match target {
                Target::Tolerance(aim) => request.precision::<T>(aim, norm),
                Target::Rank(_) => Precision::Full,
            };
            let attempt = SvdAttempt { target, precision, seed, progress, suspects: [&[]; 2] };
            let entry_bytes = precision.entry_bytes::<T>();
            let tiles = probing::factor(request, &attempt, &multiply, norm, entry_bytes)?;
            let plan = request.assemble(narrow(tiles)?, precision)?;
            let error = self.measure(&plan)?;
            plan.with_measurement(error, true).map(|plan| (plan, error))
        };
        let Target::Tolerance(tolerance) = request.target else {
            return Ok(build(0, request.target)?.0);
        };
        let mut aim = tolerance;
        let mut least = f64::INFINITY;
        for number in 0..ATTEMPTS {
            let (plan, error) = build(number, Target::Tolerance(aim))?;
            if error <= tolerance {
                return Ok(plan);
            }
            // A near miss may be bad luck; a wide one that persists is not.
            let stalled = error > (least / 2.0).max(WIDE_MISS * tolerance);
            (aim, least) =
                (aim * (NEXT_AIM * tolerance / error).max(1.0 / WIDE_MISS), least.min(error));
            if stalled {
                break;
            }
        }
        Err(explain!(
            Error::ToleranceUnreachable,
            "tolerance is {tolerance:e}, and the best factors erred by {}: the products may be no \
             more accurate than that",
            RoundedUp(least)
        ))
    }

    /// Catches a forgotten conjugation or the like before the work starts, and estimates ‖A‖_F.
    fn check_adjoint<W: Double>(&self) -> Result<f64> {
        let BuildRequest { rows, cols, .. } = self.request;
        let mut random = self.request.random.fork(usize::MAX);
        let x = gaussian::<W>(*cols, CHECKS, &mut random)?;
        let y = gaussian::<W>(*rows, CHECKS, &mut random)?;
        let ax = self.multiply(ProductDirection::Forward, 0..*cols, &x)?;
        let y_ax = y.adjoint_product(&ax, self.request.simd)?;
        let ay_x = self
            .multiply(ProductDirection::Adjoint, 0..*rows, &y)?
            .adjoint_product(&x, self.request.simd)?;
        let gap = ay_x.distance(&y_ax);
        let size = y_ax.norm();
        require!(
            gap <= ADJOINT_GAP * size || gap.is_nan(),
            "apply_adjoint must be the adjoint of apply";
            "y* (A x) and (A* y)* x differ by {:.1e} of their size: is a conjugation missing?",
            gap / size
        )?;
        Ok(ax.norm() / libm::sqrt((CHECKS * W::PARTS) as f64))
    }

    /// The relative error on vectors that no build has seen.
    fn measure(&self, plan: &Butterfly<T>) -> Result<f64> {
        let BuildRequest { rows, cols, .. } = self.request;
        let mut random = self.request.random.fork(usize::MAX - 1);
        let x = heap::collect((0..(Size::new(*cols) * CHECKS).get()?).map(|_| random.normal()))?;
        let exact = self.call(ProductDirection::Forward, CHECKS, &x, *rows)?;
        let mut error = heap::filled(T::zero(), exact.len())?;
        plan.apply(CHECKS, &x, &mut error, &mut heap::filled(0, plan.scratch_bytes(CHECKS)?)?)?;
        error.iter_mut().zip(&exact).for_each(|(error, &exact)| *error -= exact);
        Ok(norm_f64(&error) / norm_f64(&exact).max(f64::MIN_POSITIVE))
    }

    /// The products of A or A* with `vectors` that are given on a `range` of stored indices and are
    /// zero elsewhere, in stored order.
    fn multiply<W: Double>(
        &self,
        direction: ProductDirection,
        range: Range<usize>,
        vectors: &Matrix<W>,
    ) -> Result<Matrix<W>> {
        let (rows, cols) = (
            (self.request.rows, &self.request.row_order),
            (self.request.cols, &self.request.col_order),
        );
        let ((inputs, input_order), (outputs, output_order)) = match direction {
            ProductDirection::Forward => (cols, rows),
            ProductDirection::Adjoint => (rows, cols),
        };
        let callers =
            |order: &[u32], stored| order.get(stored).map_or(stored, |&at: &u32| at as usize);
        let mut values = heap::with_capacity((Size::new(outputs) * vectors.cols).get()?)?;
        for first in (0..vectors.cols).step_by(MOST_FIELDS) {
            let fields = MOST_FIELDS.min(vectors.cols - first);
            let mut x = heap::filled(T::zero(), (Size::new(inputs) * fields).get()?)?;
            for (field, x) in x.chunks_exact_mut(inputs).enumerate() {
                for (stored, &value) in range.clone().zip(vectors.col(first + field)) {
                    x[callers(input_order, stored)] = convert(value);
                }
            }
            for y in self.call(direction, fields, &x, outputs)?.chunks_exact(outputs) {
                values.extend((0..outputs).map(|at| convert::<T, W>(y[callers(output_order, at)])));
            }
        }
        Ok(Matrix { rows: outputs, cols: vectors.cols, values })
    }

    /// One call of a callback, on `fields` vectors. Each result has `outputs` values, which must be
    /// finite.
    fn call(
        &self,
        direction: ProductDirection,
        fields: usize,
        x: &[T],
        outputs: usize,
    ) -> Result<Vec<T>> {
        let mut y = heap::filled(T::zero(), (Size::new(outputs) * fields).get()?)?;
        self.request.monitor.advance(0.0)?;
        self.callbacks.borrow_mut()[direction as usize](fields, x, &mut y)?;
        if let Some(at) = first_not_finite(&y) {
            let name = ["apply", "apply_adjoint"][direction as usize];
            return Err(explain!(Error::NotFinite, "{name} wrote {:?} to y[{at}]", y[at]));
        }
        Ok(y)
    }
}
