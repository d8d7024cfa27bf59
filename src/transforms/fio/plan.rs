//! The plan, its two products, and the measure of their error.

use core::fmt;
use core::marker::PhantomData;

use super::direct::{DirectOperands, convert};
use super::kernel::FioKernel;
use super::options::{FioMethod, FioOptions, FioParameters};
use super::planner::FastMethod;
use super::product::FioProduct;
use crate::kernels::random::{Random, part};
use crate::support::arena::Arena;
use crate::support::error::require_len;
use crate::support::refusal::require;
use crate::support::size::Size;
use crate::{Complex, Operator, Real, Result};

/// A plan for the Fourier integral operator of a kernel `K`, which it owns.
///
/// [`Operator::apply`] maps a value f(k) for each frequency to a value u(x) for each target. Each
/// field has `n` to the power `dim` values, with the first axis fastest. The adjoint is exact to
/// rounding, whatever the tolerance. Besides short buffers, a product fails if the kernel fails or
/// is not finite, and then leaves its output as it was.
///
/// A plan has no tables. If `K` allows, threads may share it, each with its own scratch.
pub struct Fio<T, K> {
    kernel: K,
    parameters: FioParameters,
    fast: FastMethod,
    /// Whether `fast` is used, in place of the direct sum.
    is_fast: bool,
    precision: PhantomData<T>,
}

/// What a [`Fio`] plan does. Where the sum is direct, all but the first two are zero.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct FioSummary {
    /// [`FioMethod::Direct`] or [`FioMethod::Butterfly`].
    pub method: FioMethod,
    /// The tolerance that was asked for, or the default.
    pub tolerance: f64,
    /// The most Chebyshev points along an axis of a box.
    pub order: usize,
    /// The most times that boxes are halved.
    pub levels: usize,
    /// The amplitude's terms, each of which costs a transform.
    pub terms: usize,
    /// Frequencies with no coordinate larger than this are summed directly.
    pub direct_radius: usize,
    /// The relative root mean square error of sampled entries of the matrix, apart from rounding.
    pub measured_error: f64,
}

impl<T: Real, K: FioKernel> Fio<T, K> {
    /// The bytes of working memory that [`Fio::new_in`] needs for these `options`.
    ///
    /// # Errors
    /// If an option is outside its documented range, and on a microcontroller.
    pub fn plan_bytes(options: &FioOptions) -> Result<usize> {
        options.check::<T>()?.planning_size().unaligned().get()
    }

    /// Makes a plan without allocating. It works in `memory`, which holds at least
    /// [`Fio::plan_bytes`] at any alignment, but does not keep it.
    ///
    /// # Errors
    /// As [`Fio::plan_bytes`], if `memory` is too short, or if the kernel fails, is not finite, is
    /// too rough for the tolerance, or has a phase that is not homogeneous.
    pub fn new_in(options: &FioOptions, kernel: K, memory: &mut [u8]) -> Result<Self> {
        require_len("memory", Self::plan_bytes(options)?, memory.len())?;
        let parameters = options.check::<T>()?;
        let mut fast = FastMethod::EMPTY;
        let is_fast = parameters.plan(&kernel, &mut fast, memory)?;
        Ok(Self { kernel, parameters, fast, is_fast, precision: PhantomData })
    }

    /// Makes a plan, working on the heap.
    ///
    /// # Errors
    /// As [`Fio::new_in`], or if memory runs out.
    #[cfg(feature = "std")]
    pub fn new(options: &FioOptions, kernel: K) -> Result<Self> {
        Self::new_in(
            options,
            kernel,
            &mut crate::support::heap::filled(0, Self::plan_bytes(options)?)?,
        )
    }

    /// The method that was chosen, and its measured error.
    pub fn summary(&self) -> FioSummary {
        let direct = FioSummary {
            method: FioMethod::Direct,
            tolerance: self.parameters.tolerance,
            ..FioSummary::default()
        };
        let Some(fast) = self.product().fast else { return direct };
        let designs = || fast.designs.iter().flatten();
        let squares = designs().map(|design| design.error * design.error).sum::<f64>();
        let amplitude = fast.separation.as_ref().map_or(0.0, |separation| separation.error);
        FioSummary {
            method: FioMethod::Butterfly,
            order: designs().flat_map(|design| design.shape.sources.order).max().unwrap_or(0),
            levels: designs().map(|design| design.shape.levels).max().unwrap_or(0),
            terms: fast.terms(),
            direct_radius: fast.direct_radius(),
            measured_error: libm::sqrt(squares / designs().count() as f64 + amplitude * amplitude),
            ..direct
        }
    }

    /// The relative l2 error of `y` as the result of [`Operator::apply`] on `x`.
    ///
    /// Both hold so many `fields`, one after another. Each is compared with direct sums at this
    /// many random `rows`, or at all targets if there are fewer. `scratch` holds
    /// [`Operator::scratch_bytes`].
    ///
    /// # Errors
    /// If `rows` is zero, a buffer is too short, or the kernel fails or is not finite.
    pub fn measure_error(
        &self,
        fields: usize,
        rows: usize,
        x: &[Complex<T>],
        y: &[Complex<T>],
        scratch: &mut [u8],
    ) -> Result<f64> {
        self.with_kernel(&self.kernel).measure_error(fields, rows, x, y, scratch)
    }

    /// The plan's kernel.
    #[doc(hidden)]
    pub fn kernel(&self) -> &K {
        &self.kernel
    }

    /// The plan with another `kernel` that has the same values. The C ABI runs its caller's
    /// functions under the floating-point modes of each call in this way.
    #[doc(hidden)]
    pub fn with_kernel<'a>(&'a self, kernel: &'a dyn FioKernel) -> WithKernel<'a, T> {
        WithKernel(FioProduct { kernel, ..self.product() }, PhantomData)
    }

    fn product(&self) -> FioProduct<'_> {
        FioProduct {
            kernel: &self.kernel,
            parameters: &self.parameters,
            fast: self.is_fast.then_some(&self.fast),
        }
    }
}

impl FioProduct<'_> {
    /// Results wait in scratch, so that a kernel that fails leaves the output alone.
    fn scratch_bytes<T: Real>(&self, fields: usize) -> Result<usize> {
        let results = Size::of::<Complex<T>>(Size::new(self.parameters.lattice.len()) * fields);
        (results + self.scratch_size::<T>()).unaligned().get()
    }

    /// Checks the lengths of a call's `x`, `y` and `scratch`. Returns the values in all `fields`.
    fn check<T: Real>(&self, fields: usize, [x, y, scratch]: [usize; 3]) -> Result<usize> {
        let total =
            (Size::new(self.parameters.lattice.len()) * fields).get_for(&[("fields", &fields)])?;
        require_len("x", total, x)?;
        require_len("y", total, y)?;
        require_len("scratch", self.scratch_bytes::<T>(fields)?, scratch).map(|()| total)
    }

    /// Sets `y` to the operator, or its `adjoint`, times each field of `x`.
    #[inline(never)]
    fn multiply<T: Real>(
        &self,
        adjoint: bool,
        fields: usize,
        (x, y): (&[Complex<T>], &mut [Complex<T>]),
        scratch: &mut [u8],
    ) -> Result<()> {
        let total = self.check::<T>(fields, [x.len(), y.len(), scratch.len()])?;
        let mut arena = Arena::new(scratch);
        let len = self.parameters.lattice.len();
        let results = arena.take(total);
        let rest = arena.rest();
        results.fill(Complex::default());
        for (x, result) in x.chunks_exact(len).zip(results.chunks_exact_mut(len)) {
            self.add(adjoint, x, result, rest)?;
        }
        y[..total].copy_from_slice(results);
        Ok(())
    }

    /// The error of equation 5.1, with one random row from each of `rows` equal parts of the grid.
    #[inline(never)]
    fn measure_error<T: Real>(
        &self,
        fields: usize,
        rows: usize,
        (x, y): (&[Complex<T>], &[Complex<T>]),
        scratch: &mut [u8],
    ) -> Result<f64> {
        require!(rows > 0, "the rows to sample must be at least 1", rows)?;
        self.check::<T>(fields, [x.len(), y.len(), scratch.len()])?;
        let lattice = self.parameters.lattice;
        let len = self.parameters.lattice.len();
        let rows = rows.min(len);
        let mut error = 0.0;
        let mut norm = 0.0;
        let row = |index| Random::new(4).fork(index).within(part(&(0..len), index, rows));
        for (f, u) in x.chunks_exact(len).zip(y.chunks_exact(len)).take(fields) {
            let mut arena = Arena::new(scratch);
            let exact = arena.take(rows);
            exact.fill(Complex::default());
            self.direct(lattice.n).add(
                DirectOperands::Forward { f, u: exact },
                &row,
                arena.rest(),
            )?;
            for (index, &exact) in exact.iter().enumerate() {
                error += convert::<T, f64>(u[row(index)] - exact).norm_sqr();
                norm += convert::<T, f64>(exact).norm_sqr();
            }
        }
        Ok(if error == 0.0 { 0.0 } else { libm::sqrt(error / norm) })
    }
}

impl<T: Real, K: FioKernel> Operator<Complex<T>> for Fio<T, K> {
    /// The targets and the frequencies, which are equally many.
    fn shape(&self) -> (usize, usize) {
        self.with_kernel(&self.kernel).shape()
    }

    fn scratch_bytes(&self, fields: usize) -> Result<usize> {
        self.with_kernel(&self.kernel).scratch_bytes(fields)
    }

    fn apply(
        &self,
        fields: usize,
        x: &[Complex<T>],
        y: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.with_kernel(&self.kernel).apply(fields, x, y, scratch)
    }

    fn apply_adjoint(
        &self,
        fields: usize,
        x: &[Complex<T>],
        y: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.with_kernel(&self.kernel).apply_adjoint(fields, x, y, scratch)
    }
}

/// See [`Fio::with_kernel`].
#[doc(hidden)]
pub struct WithKernel<'a, T>(FioProduct<'a>, PhantomData<T>);

impl<T: Real> WithKernel<'_, T> {
    /// As [`Fio::measure_error`].
    pub fn measure_error(
        &self,
        fields: usize,
        rows: usize,
        x: &[Complex<T>],
        y: &[Complex<T>],
        scratch: &mut [u8],
    ) -> Result<f64> {
        self.0.measure_error(fields, rows, (x, y), scratch)
    }
}

impl<T: Real> Operator<Complex<T>> for WithKernel<'_, T> {
    fn shape(&self) -> (usize, usize) {
        (self.0.parameters.lattice.len(), self.0.parameters.lattice.len())
    }

    fn scratch_bytes(&self, fields: usize) -> Result<usize> {
        self.0.scratch_bytes::<T>(fields)
    }

    fn apply(
        &self,
        fields: usize,
        x: &[Complex<T>],
        y: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.0.multiply(false, fields, (x, y), scratch)
    }

    fn apply_adjoint(
        &self,
        fields: usize,
        x: &[Complex<T>],
        y: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.0.multiply(true, fields, (x, y), scratch)
    }
}

impl<T: Real, K: FioKernel> fmt::Debug for Fio<T, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut plan = f.debug_struct("Fio");
        plan.field("grid", &self.parameters.lattice).field("summary", &self.summary());
        plan.finish_non_exhaustive()
    }
}
