//! The four transforms of described fields.

use bytemuck::{cast_slice, cast_slice_mut};

use super::super::Sht;
use super::super::fourier_stage::Weights;
use super::super::geometry::Rule;
use super::super::pipeline::Job;
use super::iteration::Iteration;
use super::{Description, Fields, Translator};
use crate::support::arena::Arena;
use crate::support::error::require_len;
use crate::support::refusal::require;
use crate::support::size::Size;
use crate::support::target::MICROCONTROLLER;
use crate::{Convergence, Error, Real, Result, Scalar};

/// A plan's transforms of certain [`Fields`]. It is quick to make, and holds no memory.
///
/// A buffer may be of reals or of complex numbers, but its lengths and strides count reals. Places
/// that the strides skip are left alone. `scratch` holds at least [`Self::scratch_bytes`], at any
/// alignment and with any contents.
///
/// The adjoints hold for plain inner products, except that a real field's complex coefficients with
/// m > 0 count twice.
#[derive(Clone, Copy, Debug)]
pub struct FieldTransforms<'a> {
    plan: &'a Sht<'a>,
    fields: Description,
    iterations: usize,
    tolerance: Option<f64>,
}

impl Sht<'_> {
    /// The transforms of vector, spin or complex fields, or of any in another convention or layout.
    ///
    /// # Errors
    /// If the strides overlap, or the spin exceeds lmax, or exceeds both 2 and mmax; and always on a
    /// microcontroller.
    pub fn with_fields(&self, fields: &Fields) -> Result<FieldTransforms<'_>> {
        if MICROCONTROLLER {
            return Err(Error::Unsupported("on a microcontroller, any field but a real scalar"));
        }
        let &Fields { iterations, tolerance, .. } = fields;
        Ok(FieldTransforms {
            plan: self,
            fields: Description::new(fields, &self.recipe.layout)?,
            iterations,
            tolerance,
        })
    }
}

impl FieldTransforms<'_> {
    /// The reals that the coefficients span.
    pub fn coefficient_len(&self) -> usize {
        self.fields.coefficients.len
    }

    /// The reals that the grids span.
    pub fn grid_len(&self) -> usize {
        self.fields.grid.len
    }

    /// The scratch that any call needs, in either precision.
    ///
    /// # Errors
    /// If that would not fit the address space.
    pub fn scratch_bytes(&self) -> Result<usize> {
        let mut size =
            self.job(Weights::Unit).scratch_size(self.plan.simd()).max(self.conversion_size());
        if let Some(iteration) = self.iteration()? {
            size = size.max(iteration.scratch_size());
        }
        size.unaligned().get()
    }

    /// Evaluates the series on the grid.
    pub fn synthesis<T: Real, X: Scalar<Real = T>, Y: Scalar<Real = T>>(
        &self,
        coeffs: &[X],
        grid: &mut [Y],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.onto_grid::<T>(Weights::Unit, cast_slice(coeffs), cast_slice_mut(grid), scratch)
    }

    /// Finds the coefficients, which inverts [`Self::synthesis`].
    ///
    /// Where the grid has no exact rule, they minimise the area-weighted misfit, and the result
    /// tells of the worst field: it has converged, [stalled](Fields::tolerance) or run out of
    /// iterations. Otherwise no iteration is taken, and the residual is NaN.
    ///
    /// # Errors
    /// If a buffer is too short, or iteration meets a value that is not finite.
    pub fn analysis<T: Real, X: Scalar<Real = T>, Y: Scalar<Real = T>>(
        &self,
        grid: &[X],
        coeffs: &mut [Y],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        self.solve::<T>(cast_slice(grid), cast_slice_mut(coeffs), scratch)
    }

    /// The adjoint of [`Self::synthesis`].
    pub fn adjoint_synthesis<T: Real, X: Scalar<Real = T>, Y: Scalar<Real = T>>(
        &self,
        grid: &[X],
        coeffs: &mut [Y],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.onto_coefficients::<T>(
            Weights::Unit,
            cast_slice(grid),
            cast_slice_mut(coeffs),
            scratch,
        )
    }

    /// The adjoint of [`Self::analysis`].
    ///
    /// # Errors
    /// If a buffer is too short, or if analysis would iterate.
    pub fn adjoint_analysis<T: Real, X: Scalar<Real = T>, Y: Scalar<Real = T>>(
        &self,
        coeffs: &[X],
        grid: &mut [Y],
        scratch: &mut [u8],
    ) -> Result<()> {
        require!(
            self.iteration()?.is_none(),
            "iterative analysis has no adjoint: set iterations to 0",
            iterations = self.iterations
        )?;
        self.onto_grid::<T>(Weights::Quadrature, cast_slice(coeffs), cast_slice_mut(grid), scratch)
    }

    /// Rewrites `coeffs` as those of the same grids under the `other` description.
    ///
    /// # Errors
    /// If a buffer is too short, or the two differ in their spin, components or number of fields.
    pub fn convert<T: Real, X: Scalar<Real = T>, Y: Scalar<Real = T>>(
        &self,
        coeffs: &[X],
        other: &Fields,
        converted: &mut [Y],
        scratch: &mut [u8],
    ) -> Result<()> {
        let (coeffs, converted): (&[T], &mut [T]) = (cast_slice(coeffs), cast_slice_mut(converted));
        let (layout, level) = (&self.plan.recipe.layout, self.plan.simd());
        let (own, other) = (&self.fields, &Description::new(other, layout)?);
        let shape = |fields: &Description| (fields.count, fields.spin, fields.grid.components);
        require!(
            shape(own) == shape(other),
            "a conversion keeps the spin, the components and the count"; "(count, spin, components) are {:?} and {:?}", shape(own), shape(other))?;
        require_len("coeffs", own.coefficients.len, coeffs.len())?;
        require_len("converted", other.coefficients.len, converted.len())?;
        require_len("scratch", self.scratch_bytes()?, scratch.len())?;
        let mut arena = Arena::new(scratch);
        let from = Translator::new(own, layout, level, false, &mut arena);
        let (to, scratch) = (Translator::new(other, layout, level, true, &mut arena), arena.rest());
        (0..own.count)
            .for_each(|field| from.convert(coeffs, field, &to, converted, field, scratch));
        Ok(())
    }

    fn conversion_size(&self) -> Size {
        Translator::<f64>::size(&self.plan.recipe.layout) * 6
    }

    fn job(&self, weights: Weights) -> Job<'_> {
        Job::described(self.plan, &self.fields, weights)
    }

    fn iteration(&self) -> Result<Option<Iteration<'_>>> {
        let Self { plan, fields, iterations, tolerance } = self;
        let iterates = plan.recipe.layout.rule == Rule::Inexact && *iterations > 0;
        iterates.then(|| Iteration::new(plan, fields, *iterations, *tolerance)).transpose()
    }

    fn check(&self, coeffs: usize, grid: usize, scratch: usize) -> Result<()> {
        require_len("coeffs", self.coefficient_len(), coeffs)?;
        require_len("grid", self.grid_len(), grid)?;
        require_len("scratch", self.scratch_bytes()?, scratch)
    }

    fn onto_grid<T: Real>(
        &self,
        weights: Weights,
        coeffs: &[T],
        grid: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.check(coeffs.len(), grid.len(), scratch.len())?;
        self.job(weights).onto_grid(coeffs, grid, scratch);
        Ok(())
    }

    fn onto_coefficients<T: Real>(
        &self,
        weights: Weights,
        grid: &[T],
        coeffs: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.check(coeffs.len(), grid.len(), scratch.len())?;
        self.job(weights).onto_coefficients(grid, coeffs, scratch);
        Ok(())
    }

    fn solve<T: Real>(
        &self,
        grid: &[T],
        coeffs: &mut [T],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        if let Some(iteration) = self.iteration()? {
            self.check(coeffs.len(), grid.len(), scratch.len())?;
            return iteration.solve(grid, coeffs, scratch);
        }
        self.onto_coefficients(Weights::Quadrature, grid, coeffs, scratch)?;
        Ok(Convergence::after(0, 0, f64::NAN, self.plan.is_exact()))
    }
}
