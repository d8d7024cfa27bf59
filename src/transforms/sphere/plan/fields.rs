//! The four transforms of vectors, spin and complex fields, and of other conventions and strides.

use core::fmt;

use bytemuck::{cast_slice, cast_slice_mut};

use super::super::geometry::Weights;
use super::super::layout::CheckedFields;
use super::super::options::Fields;
use super::call::{Buffers, FieldCall};
use super::iteration::Solver;
use super::sht::Sht;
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
    call: FieldCall<'a>,
}

impl Sht<'_> {
    /// The transforms of vector, spin or complex fields, or of any in another convention or layout.
    ///
    /// # Errors
    /// If the strides overlap, if the spin exceeds lmax or both 2 and mmax, or if another option does not
    /// fit the plan or the kind; and always on a microcontroller.
    pub fn with_fields(&self, fields: &Fields) -> Result<FieldTransforms<'_>> {
        let plan = self.view("on a microcontroller, any field but a real scalar")?;
        let solver = Solver::of(fields);
        let fields = CheckedFields::new(fields, plan.layout())?;
        Ok(FieldTransforms { call: FieldCall { plan, fields, solver } })
    }
}

impl FieldTransforms<'_> {
    /// The length of the buffer of coefficients, in reals, for all the fields. If their components
    /// are split, it is that of each array.
    pub fn coefficient_len(&self) -> usize {
        self.call.fields.coefficients.len
    }

    /// The length of the buffer of grids, in reals, for all the fields. If their components
    /// are split, it is that of each array.
    pub fn grid_len(&self) -> usize {
        self.call.fields.grid.len
    }

    /// The scratch that any call needs, in either precision.
    ///
    /// # Errors
    /// If that would not fit the address space.
    pub fn scratch_bytes(&self) -> Result<usize> {
        self.call.scratch_bytes()
    }

    /// How many arrays hold the coefficients, and how many the grids: 1, unless components are split.
    pub fn arrays(&self) -> (usize, usize) {
        (self.call.fields.coefficients.arrays(), self.call.fields.grid.arrays())
    }

    /// Checks arrays that have several axes, as Fortran's and NumPy's do, against the description. Each
    /// shape counts reals, from the fastest axis to the slowest, so complex numbers add a first extent
    /// of 2. Lengths are left to the transforms.
    ///
    /// # Errors
    /// If an axis of an array starts in the middle of a described one. The fields may take several,
    /// and so may one field's packed elements, unless that transposes a grid.
    pub fn check_shapes(&self, coeffs: &[usize], grid: &[usize]) -> Result<()> {
        self.call.fields.check_shapes(self.call.plan.layout(), coeffs, grid)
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
        self.split_synthesis::<T, X, Y>(&[coeffs], &mut [grid], scratch)
    }

    /// Finds the coefficients, which inverts [`Self::synthesis`].
    ///
    /// Where the grid has no exact rule, they minimise the area-weighted misfit, and the result
    /// tells of the worst field: it has converged, [stalled](Fields::tolerance) or run out of
    /// iterations. Otherwise no iteration is taken, and the residual is NaN.
    ///
    /// # Errors
    /// If a buffer is too short, or iteration meets a value that is not finite. The Legendre stage alone
    /// does not iterate, so on such a grid it needs `iterations` to be 0.
    pub fn analysis<T: Real, X: Scalar<Real = T>, Y: Scalar<Real = T>>(
        &self,
        grid: &[X],
        coeffs: &mut [Y],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        self.split_analysis::<T, X, Y>(&[grid], &mut [coeffs], scratch)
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
        self.split_adjoint_synthesis::<T, X, Y>(&[grid], &mut [coeffs], scratch)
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
        self.split_adjoint_analysis::<T, X, Y>(&[coeffs], &mut [grid], scratch)
    }

    /// [`Self::synthesis`] on lists of arrays: one for each component where the strides are
    /// [split](super::super::Strides::is_split), and else one for all.
    ///
    /// # Errors
    /// As there, or if a list has another length.
    pub fn split_synthesis<T: Real, X: Scalar<Real = T>, Y: Scalar<Real = T>>(
        &self,
        coeffs: &[&[X]],
        grid: &mut [&mut [Y]],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.call.onto_grid(Weights::Unit, Buffers::<T>::new(coeffs, grid), scratch)
    }

    /// [`Self::analysis`] on lists of arrays: one for each component where the strides are
    /// [split](super::super::Strides::is_split), and else one for all.
    ///
    /// # Errors
    /// As there, or if a list has another length.
    pub fn split_analysis<T: Real, X: Scalar<Real = T>, Y: Scalar<Real = T>>(
        &self,
        grid: &[&[X]],
        coeffs: &mut [&mut [Y]],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        self.call.solve(Buffers::<T>::new(grid, coeffs), scratch)
    }

    /// [`Self::adjoint_synthesis`] on lists of arrays: one for each component where the strides are
    /// [split](super::super::Strides::is_split), and else one for all.
    ///
    /// # Errors
    /// As there, or if a list has another length.
    pub fn split_adjoint_synthesis<T: Real, X: Scalar<Real = T>, Y: Scalar<Real = T>>(
        &self,
        grid: &[&[X]],
        coeffs: &mut [&mut [Y]],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.call.onto_coefficients(Weights::Unit, Buffers::<T>::new(grid, coeffs), scratch)
    }

    /// [`Self::adjoint_analysis`] on lists of arrays: one for each component where the strides are
    /// [split](super::super::Strides::is_split), and else one for all.
    ///
    /// # Errors
    /// As there, or if a list has another length.
    pub fn split_adjoint_analysis<T: Real, X: Scalar<Real = T>, Y: Scalar<Real = T>>(
        &self,
        coeffs: &[&[X]],
        grid: &mut [&mut [Y]],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.call.onto_grid(Weights::Area, Buffers::<T>::new(coeffs, grid), scratch)
    }

    /// Rewrites `coeffs` as those of the same grids under the `other` description.
    ///
    /// # Errors
    /// If a buffer is too short, or the two differ in their spin, components or number of fields. Neither
    /// may be split, or be of one stage alone.
    pub fn convert<T: Real, X: Scalar<Real = T>, Y: Scalar<Real = T>>(
        &self,
        coeffs: &[X],
        other: &Fields,
        converted: &mut [Y],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.call.convert::<T>(cast_slice(coeffs), other, cast_slice_mut(converted), scratch)
    }
}

impl<'a> fmt::Debug for FieldTransforms<'a> {
    /// Prints the checked fields, and the stages of their analysis by quadrature.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let FieldCall { plan, fields, .. } = &self.call;
        let mut own = f.debug_struct("FieldTransforms");
        own.field("layout", plan.layout()).field("fields", fields);
        for part in fields.parts() {
            own.field("stages", &format_args!("{}", self.call.pipeline(&part, Weights::Area)));
        }
        own.finish_non_exhaustive()
    }
}
