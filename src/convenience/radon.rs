//! Allocating forms of the Radon transforms and their inversion.

use std::vec::Vec;

use crate::radon::{
    InversionOptions, Multiples, Radon, RadonOptions, band_scratch_bytes, signal_band,
};
use crate::support::field_buffers::{require_exact_len, transform_all, zeros};
use crate::support::heap;
use crate::{Convergence, Real, Result};

impl<T: Real> Radon<'_, T> {
    /// The panel of each of the `gathers`, by [`Self::scan`].
    ///
    /// # Errors
    /// If the length of `gathers` is no multiple of [`Self::gather_len`], or memory runs out.
    pub fn scan_alloc(&self, gathers: &[T]) -> Result<Vec<T>> {
        transform_all(
            "gathers",
            gathers,
            [self.gather_len(), self.panel_len()],
            |fields| self.scratch_bytes(fields),
            |fields, gathers, panels, scratch| self.scan(fields, gathers, panels, scratch),
        )
    }

    /// The gather of each of the `panels`, by [`Self::model`].
    ///
    /// # Errors
    /// If the length of `panels` is no multiple of [`Self::panel_len`], or memory runs out.
    pub fn model_alloc(&self, panels: &[T]) -> Result<Vec<T>> {
        transform_all(
            "panels",
            panels,
            [self.panel_len(), self.gather_len()],
            |fields| self.scratch_bytes(fields),
            |fields, panels, gathers, scratch| self.model(fields, panels, gathers, scratch),
        )
    }

    /// The panel that models one `gather`, by [`Self::invert`], and the iteration's report.
    ///
    /// # Errors
    /// As [`Self::invert`], if `gather` is not exactly one, or if memory runs out.
    pub fn invert_alloc(
        &self,
        options: &InversionOptions,
        gather: &[T],
    ) -> Result<(Vec<T>, Convergence)> {
        require_exact_len("gather", gather.len(), self.gather_len())?;
        let mut scratch = heap::filled(0, self.inversion_scratch_bytes(options)?)?;
        let mut panel = zeros(1, self.panel_len())?;
        let report = self.invert(options, gather, &mut panel, &mut scratch)?;
        Ok((panel, report))
    }

    /// Removes the `multiples` from one `gather`, by [`Self::demultiple`].
    ///
    /// Returns the primaries, the panel of the whole inversion, and the iteration's report.
    ///
    /// # Errors
    /// As [`Self::demultiple`], if `gather` is not exactly one, or if memory runs out.
    pub fn demultiple_alloc(
        &self,
        options: &InversionOptions,
        multiples: &Multiples,
        gather: &[T],
    ) -> Result<(Vec<T>, Vec<T>, Convergence)> {
        self.demultiple_along_alloc(options, multiples, &[], gather)
    }

    /// As [`Self::demultiple_alloc`], with the `cut` of [`Self::demultiple_along`].
    ///
    /// # Errors
    /// As [`Self::demultiple_along`], if `gather` is not exactly one, or if memory runs out.
    pub fn demultiple_along_alloc(
        &self,
        options: &InversionOptions,
        multiples: &Multiples,
        cut: &[[f64; 2]],
        gather: &[T],
    ) -> Result<(Vec<T>, Vec<T>, Convergence)> {
        require_exact_len("gather", gather.len(), self.gather_len())?;
        let mut scratch = heap::filled(0, self.inversion_scratch_bytes(options)?)?;
        let mut primaries = zeros(1, self.gather_len())?;
        let mut panel = zeros(1, self.panel_len())?;
        let report = self.demultiple_along(
            options,
            multiples,
            cut,
            gather,
            &mut primaries,
            &mut panel,
            &mut scratch,
        )?;
        Ok((primaries, panel, report))
    }
}

impl RadonOptions<'_> {
    /// The [`band`](Self::band), in hertz, that a scan of these `traces` needs for a `tolerance`, by
    /// [`signal_band`] with these options' samples and interval.
    ///
    /// # Errors
    /// As [`signal_band`], or if memory runs out.
    pub fn signal_band_alloc<T: Real>(&self, traces: &[T], tolerance: f64) -> Result<[f64; 2]> {
        let mut scratch = heap::filled(0, band_scratch_bytes::<T>(self.samples)?)?;
        signal_band(self.samples, self.interval, traces, tolerance, &mut scratch)
    }
}
