//! The allocating forms of Green's functions.

use std::vec::Vec;

use crate::green::{FieldOptions, FieldReport, Green};
use crate::support::field_buffers::zeros;
use crate::{Complex, Result};

impl Green {
    /// The Green's function of a `source` at each of the angular frequencies `omegas`, by
    /// [`Self::fields`], and its report. Each function has [`Self::field_len`] values.
    ///
    /// # Errors
    /// As [`Self::fields`], or if memory runs out.
    #[inline]
    pub fn fields_alloc(
        &self,
        options: &FieldOptions,
        source: &[f64],
        omegas: &[f64],
    ) -> Result<(Vec<Complex<f64>>, FieldReport)> {
        let mut fields = zeros(omegas.len(), self.field_len(options.refinement)?)?;
        let report = self.fields(options, source, omegas, &mut fields)?;
        Ok((fields, report))
    }

    /// As [`Self::fields_alloc`], with the mask of [`Self::fields_with_mask`] after the fields.
    ///
    /// # Errors
    /// As [`Self::fields`], or if memory runs out.
    #[inline]
    pub fn fields_with_mask_alloc(
        &self,
        options: &FieldOptions,
        source: &[f64],
        omegas: &[f64],
    ) -> Result<(Vec<Complex<f64>>, Vec<f64>, FieldReport)> {
        let len = self.field_len(options.refinement)?;
        let mut fields = zeros(omegas.len(), len)?;
        let mut mask = zeros(omegas.len(), len / self.summary().entries)?;
        let report = self.fields_with_mask(options, source, omegas, &mut fields, &mut mask)?;
        Ok((fields, mask, report))
    }
}
