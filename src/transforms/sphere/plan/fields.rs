//! The four transforms of vectors, spin and complex fields, and of other conventions and strides.

use core::fmt;

use bytemuck::{cast_slice, cast_slice_mut};

use super::super::geometry::{Quadrature, Weights};
use super::super::layout::CheckedFields;
use super::super::options::Fields;
use super::super::pipeline::Pipeline;
use super::super::resources::PlanView;
use super::super::stages::Rewriter;
use super::iteration::Iteration;
use super::sht::Sht;
use crate::support::arena::Arena;
use crate::support::error::require_len;
use crate::support::refusal::require;
use crate::support::workspace::measure;
use crate::{Convergence, Real, Result, Scalar};

/// A plan's transforms of certain [`Fields`]. It is quick to make, and holds no memory.
///
/// A buffer may be of reals or of complex numbers, but its lengths and strides count reals. Places
/// that the strides skip are left alone. `scratch` holds at least [`Self::scratch_bytes`], at any
/// alignment and with any contents.
///
/// The adjoints hold for plain inner products, except that a real field's complex coefficients with
/// m > 0 count twice.
#[derive(Clone, Copy)]
pub struct FieldTransforms<'a> {
    plan: PlanView<'a>,
    fields: CheckedFields,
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
        let plan = self.view("on a microcontroller, any field but a real scalar")?;
        let &Fields { iterations, tolerance, .. } = fields;
        let fields = CheckedFields::new(fields, plan.layout())?;
        Ok(FieldTransforms { plan, fields, iterations, tolerance })
    }
}

impl FieldTransforms<'_> {
    /// The length of the buffer of coefficients, in reals, for all the fields.
    pub fn coefficient_len(&self) -> usize {
        self.fields.coefficients.len
    }

    /// The length of the buffer of grids, in reals, for all the fields.
    pub fn grid_len(&self) -> usize {
        self.fields.grid.len
    }

    /// The scratch that any call needs, in either precision.
    ///
    /// # Errors
    /// If that would not fit the address space.
    pub fn scratch_bytes(&self) -> Result<usize> {
        let both = [&self.fields; 2];
        let conversion = measure(|tally| Rewriter::<f64>::carve(tally, self.plan.layout(), both));
        let mut size = self.pipeline(Weights::Unit).scratch_size().max(conversion);
        if let Some(iteration) = self.iteration()? {
            size = size.max(iteration.scratch_size());
        }
        size.unaligned().get()
    }

    /// Evaluates the series on the grid.
    ///
    /// # Errors
    /// If a buffer is too short.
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
    ///
    /// # Errors
    /// If a buffer is too short.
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
        self.onto_grid::<T>(Weights::Area, cast_slice(coeffs), cast_slice_mut(grid), scratch)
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
        let layout = self.plan.layout();
        let (own, other) = (&self.fields, &CheckedFields::new(other, layout)?);
        let shape = |fields: &CheckedFields| (fields.count, fields.spin, fields.grid.components);
        require!(
            shape(own) == shape(other),
            "a conversion keeps the spin, the components and the count"; "(count, spin, components) are {:?} and {:?}", shape(own), shape(other))?;
        require_len("coeffs", own.coefficients.len, coeffs.len())?;
        require_len("converted", other.coefficients.len, converted.len())?;
        require_len("scratch", self.scratch_bytes()?, scratch.len())?;
        let mut rewriter = Rewriter::carve(&mut Arena::new(scratch), layout, [own, other]);
        (0..own.count).for_each(|field| rewriter.rewrite(coeffs, field, converted, field));
        Ok(())
    }

    fn pipeline(&self, weights: Weights) -> Pipeline<'_> {
        Pipeline::for_fields(self.plan, &self.fields, weights)
    }

    fn is_exact(&self) -> bool {
        self.plan.layout().quadrature != Quadrature::Inexact
    }

    /// The least-squares problem, if analysis iterates.
    fn iteration(&self) -> Result<Option<Iteration<'_>>> {
        let Self { plan, fields, iterations, tolerance } = self;
        let iterates = !self.is_exact() && *iterations > 0;
        iterates.then(|| Iteration::new(*plan, fields, *iterations, *tolerance)).transpose()
    }

    /// Refuses buffers of these lengths if one is too short.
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
        self.pipeline(weights).synthesis(coeffs, grid, scratch);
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
        self.pipeline(weights).analysis(grid, coeffs, scratch);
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
        self.onto_coefficients(Weights::Area, grid, coeffs, scratch)?;
        Ok(Convergence::after(0, 0, f64::NAN, self.is_exact()))
    }
}

impl<'a> fmt::Debug for FieldTransforms<'a> {
    /// Prints the checked fields, and the stages of their analysis by quadrature.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FieldTransforms")
            .field("layout", self.plan.layout())
            .field("fields", &self.fields)
            .field("stages", &format_args!("{}", self.pipeline(Weights::Area)))
            .finish_non_exhaustive()
    }
}
