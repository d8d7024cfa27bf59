//! Allocating transforms of vector, spin and complex fields, in any convention and layout.

use std::vec::Vec;

use crate::sphere::{FieldTransforms, Fields, Sht};
use crate::support::field_buffers::{count_fields, zeros};
use crate::support::heap;
use crate::{Complex, Convergence, Real, Result, Scalar};

/// The allocating forms. Their input holds the described [`Fields`] any whole number of times, one
/// group after another, and so does their result. Each group is transformed by itself, so a
/// description whose [`count`](Fields::count) covers the whole input is the fastest.
///
/// Coefficients are pairs: a_lm, or C + iS. Grids are real, or complex for a complex scalar; the
/// type of the result chooses, as in `let winds: Vec<f64> = …`. Places that the strides skip are zero.
impl FieldTransforms<'_> {
    /// The grids of all the fields in `coeffs`, by [`Self::synthesis`].
    ///
    /// # Errors
    /// If `coeffs` holds no whole number of the described fields, or memory runs out.
    pub fn synthesis_alloc<Y: Scalar>(&self, coeffs: &[Complex<Y::Real>]) -> Result<Vec<Y>> {
        let reals = [self.coefficient_len(), self.grid_len()];
        self.transform_groups("coeffs", coeffs, reals, |coeffs, grid, scratch| {
            self.synthesis::<Y::Real, _, _>(coeffs, grid, scratch)
        })
    }

    /// The coefficients of all the fields in `grid`, by [`Self::analysis`], and the report of the
    /// worst field. Check it where the grid has no exact rule: a missed tolerance is no error.
    ///
    /// # Errors
    /// As [`Self::analysis`], if `grid` holds no whole number of the described fields, or if memory
    /// runs out.
    pub fn analysis_alloc<T: Real, X: Scalar<Real = T>>(
        &self,
        grid: &[X],
    ) -> Result<(Vec<Complex<T>>, Convergence)> {
        let reals = [self.grid_len(), self.coefficient_len()];
        let mut worst = None;
        let coeffs = self.transform_groups("grid", grid, reals, |grid, coeffs, scratch| {
            let report = self.analysis::<T, _, _>(grid, coeffs, scratch)?;
            worst = Some(worst.map_or(report, |earlier| worse(earlier, report)));
            Ok(())
        })?;
        Ok((coeffs, worst.unwrap_or(Convergence { converged: true, ..Convergence::default() })))
    }

    /// The coefficients that [`Self::adjoint_synthesis`] gives for all the fields in `grid`.
    ///
    /// # Errors
    /// If `grid` holds no whole number of the described fields, or memory runs out.
    pub fn adjoint_synthesis_alloc<T: Real, X: Scalar<Real = T>>(
        &self,
        grid: &[X],
    ) -> Result<Vec<Complex<T>>> {
        let reals = [self.grid_len(), self.coefficient_len()];
        self.transform_groups("grid", grid, reals, |grid, coeffs, scratch| {
            self.adjoint_synthesis::<T, _, _>(grid, coeffs, scratch)
        })
    }

    /// The grids that [`Self::adjoint_analysis`] gives for all the fields in `coeffs`.
    ///
    /// # Errors
    /// If analysis would iterate, `coeffs` holds no whole number of the described fields, or memory
    /// runs out.
    pub fn adjoint_analysis_alloc<Y: Scalar>(&self, coeffs: &[Complex<Y::Real>]) -> Result<Vec<Y>> {
        let reals = [self.coefficient_len(), self.grid_len()];
        self.transform_groups("coeffs", coeffs, reals, |coeffs, grid, scratch| {
            self.adjoint_analysis::<Y::Real, _, _>(coeffs, grid, scratch)
        })
    }

    /// Runs `transform(input, output, scratch)` on each group of the described fields in the `input`
    /// called `name`. One group spans `reals[0]` reals of the input, and `reals[1]` of the output.
    #[inline]
    fn transform_groups<X: Scalar, Y: Scalar>(
        &self,
        name: &str,
        input: &[X],
        reals: [usize; 2],
        mut transform: impl FnMut(&[X], &mut [Y], &mut [u8]) -> Result<()>,
    ) -> Result<Vec<Y>> {
        let input_len = reals[0].div_ceil(X::PARTS);
        let output_len = reals[1].div_ceil(Y::PARTS);
        let groups = count_fields(name, input.len(), input_len)?;
        let mut scratch = heap::filled(0, self.scratch_bytes()?)?;
        let mut output = zeros(groups, output_len)?;
        for group in 0..groups {
            let own_input = &input[group * input_len..][..input_len];
            transform(own_input, &mut output[group * output_len..][..output_len], &mut scratch)?;
        }
        Ok(output)
    }
}

impl Sht<'_> {
    /// The coefficients under the description `to` of the grids that `coeffs` stand for under the
    /// description `from`, by [`FieldTransforms::convert`].
    ///
    /// # Errors
    /// As [`Self::with_fields`] and [`FieldTransforms::convert`], if `coeffs` holds no whole number of
    /// the described fields, or if memory runs out.
    pub fn convert_alloc<T: Real>(
        &self,
        coeffs: &[Complex<T>],
        from: &Fields,
        to: &Fields,
    ) -> Result<Vec<Complex<T>>> {
        let source = self.with_fields(from)?;
        let reals = [source.coefficient_len(), self.with_fields(to)?.coefficient_len()];
        source.transform_groups("coeffs", coeffs, reals, |coeffs, converted, scratch| {
            source.convert::<T, _, _>(coeffs, to, converted, scratch)
        })
    }
}

/// One report for two groups of fields. It has stalled if one has, and neither ran out of iterations.
#[inline]
fn worse(a: Convergence, b: Convergence) -> Convergence {
    let ran_out = |report: Convergence| !report.converged && !report.stalled;
    Convergence {
        iterations: a.iterations.max(b.iterations),
        residual: a.residual.max(b.residual),
        converged: a.converged && b.converged,
        stalled: (a.stalled || b.stalled) && !ran_out(a) && !ran_out(b),
    }
}
