//! Allocating forms of the Legendre transform of one order, and of its quadrature.

use std::vec::Vec;

use crate::legendre::Legendre;
use crate::support::field_buffers::{transform_all, zeros};
use crate::{Real, Result, gauss_legendre};

impl Legendre<'_> {
    /// The values at the nodes of all the fields in `coeffs`, by [`Self::synthesis`].
    ///
    /// # Errors
    /// If the length of `coeffs` is no multiple of [`Self::coefficient_count`], or memory runs out.
    pub fn synthesis_alloc<T: Real>(&self, coeffs: &[T]) -> Result<Vec<T>> {
        transform_all(
            "coeffs",
            coeffs,
            [self.coefficient_count(), self.node_count()],
            |fields| self.scratch_bytes(fields),
            |fields, coeffs, values, scratch| self.synthesis(fields, coeffs, values, scratch),
        )
    }

    /// The coefficients of all the fields in `values`, by [`Self::analysis`].
    ///
    /// # Errors
    /// If the length of `values` is no multiple of [`Self::node_count`], or memory runs out.
    pub fn analysis_alloc<T: Real>(&self, values: &[T]) -> Result<Vec<T>> {
        transform_all(
            "values",
            values,
            [self.node_count(), self.coefficient_count()],
            |fields| self.scratch_bytes(fields),
            |fields, values, coeffs, scratch| self.analysis(fields, values, coeffs, scratch),
        )
    }
}

/// The nodes and the weights of the [`gauss_legendre`] rule with so many `points`.
///
/// # Errors
/// If memory runs out.
#[inline]
pub fn gauss_legendre_alloc(points: usize) -> Result<(Vec<f64>, Vec<f64>)> {
    let mut nodes = zeros(1, points)?;
    let mut weights = zeros(1, points)?;
    gauss_legendre(&mut nodes, &mut weights)?;
    Ok((nodes, weights))
}
