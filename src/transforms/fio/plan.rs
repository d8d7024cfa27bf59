//! The plan, its two products, and the measure of their error.

use core::fmt;
use core::marker::PhantomData;

use super::direct::{Flow, convert};
use super::kernel::FioKernel;
use super::options::{FioMethod, FioOptions, Recipe};
use super::planner::Fast;
use super::product::Product;
use crate::kernels::random::{Random, part};
use crate::support::arena::Arena;
use crate::support::error::require_len;
use crate::support::refusal::require;
use crate::support::size::Size;
use crate::{Complex, Operator, Real, Result};

/// A plan for the operator of a kernel `K`, which it owns. Its [`Operator`] maps a value for each
/// frequency to one for each target, and its adjoint is exact to rounding, whatever the tolerance.
///
/// A plan has no tables. If `K` allows, threads may share it, each with its own scratch.
pub struct Fio<T, K> {
    kernel: K,
    recipe: Recipe,
    fast: Fast,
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
    /// The bytes that [`Fio::new_in`] needs.
    ///
    /// # Errors
    /// If an option is outside its documented range, and on a microcontroller.
    pub fn plan_bytes(options: &FioOptions) -> Result<usize> {
        options.check::<T>()?.planning_size().unaligned().get()
    }

    /// Makes a plan without allocating. It works in `memory`, of any alignment, but does not keep it.
    ///
    /// # Errors
    /// As [`Fio::plan_bytes`], if `memory` is too short, or if the kernel fails, is not finite, is
    /// too rough for the tolerance, or has a phase that is not homogeneous.
    pub fn new_in(options: &FioOptions, kernel: K, memory: &mut [u8]) -> Result<Self> {
        require_len("memory", Self::plan_bytes(options)?, memory.len())?;
        let recipe = options.check::<T>()?;
        let mut fast = Fast::EMPTY;
        let is_fast = recipe.plan(&kernel, &mut fast, memory)?;
        Ok(Self { kernel, recipe, fast, is_fast, precision: PhantomData })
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
            tolerance: self.recipe.tolerance,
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
            direct_radius: fast.low(),
            measured_error: libm::sqrt(squares / designs().count() as f64 + amplitude * amplitude),
            ..direct
        }
    }

    /// The relative l2 error of `y` as the product with `x`, against direct sums at this many random
    /// `rows` of each field, or at all if there are fewer. `scratch` is that of a product.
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
        WithKernel(Product { kernel, ..self.product() }, PhantomData)
    }

    fn product(&self) -> Product<'_> {
        Product {
            kernel: &self.kernel,
            recipe: &self.recipe,
            fast: self.is_fast.then_some(&self.fast),
        }
    }
}

impl Product<'_> {
    /// Results wait in scratch, so that a kernel that fails leaves the output alone.
    fn scratch_bytes<T: Real>(&self, fields: usize) -> Result<usize> {
        let results = Size::of::<Complex<T>>(Size::new(self.recipe.lattice.len()) * fields);
        (results + self.scratch_size::<T>()).unaligned().get()
    }

    /// Checks the lengths of a call's `x`, `y` and `scratch`. Returns the values in all `fields`.
    fn check<T: Real>(&self, fields: usize, [x, y, scratch]: [usize; 3]) -> Result<usize> {
        let total =
            (Size::new(self.recipe.lattice.len()) * fields).get_for(&[("fields", &fields)])?;
        require_len("x", total, x)?;
        require_len("y", total, y)?;
        require_len("scratch", self.scratch_bytes::<T>(fields)?, scratch).map(|()| total)
    }

    #[inline(never)]
    fn multiply<T: Real>(
        &self,
        adjoint: bool,
        fields: usize,
        (x, y): (&[Complex<T>], &mut [Complex<T>]),
        scratch: &mut [u8],
    ) -> Result<()> {
        let total = self.check::<T>(fields, [x.len(), y.len(), scratch.len()])?;
        let (mut arena, len) = (Arena::new(scratch), self.recipe.lattice.len());
        let (results, rest) = (arena.take(total), arena.rest());
        results.fill(Complex::default());
        for (x, result) in x.chunks_exact(len).zip(results.chunks_exact_mut(len)) {
            self.add(adjoint, x, result, rest)?;
        }
        y[..total].copy_from_slice(results);
        Ok(())
    }

    /// Equation 5.1, with a row from each of equal parts of the grid.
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
        let (lattice, len) = (self.recipe.lattice, self.recipe.lattice.len());
        let (rows, mut error, mut norm) = (rows.min(len), 0.0, 0.0);
        let row = |index| Random::new(4).fork(index).within(part(&(0..len), index, rows));
        for (f, u) in x.chunks_exact(len).zip(y.chunks_exact(len)).take(fields) {
            let mut arena = Arena::new(scratch);
            let exact = arena.take(rows);
            exact.fill(Complex::default());
            self.direct(lattice.n).add(Flow::Forward { f, u: exact }, &row, arena.rest())?;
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
pub struct WithKernel<'a, T>(Product<'a>, PhantomData<T>);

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
        (self.0.recipe.lattice.len(), self.0.recipe.lattice.len())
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
        plan.field("grid", &self.recipe.lattice).field("summary", &self.summary());
        plan.finish_non_exhaustive()
    }
}
