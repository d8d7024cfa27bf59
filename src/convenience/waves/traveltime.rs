//! Allocating forms of first-arrival traveltimes.

use std::vec::Vec;

use crate::support::field_buffers::zeros;
use crate::traveltime::{
    TraveltimeOptions, TraveltimeReport, complex_arrivals, first_arrivals_with_report,
};
use crate::{Complex, Result};

impl TraveltimeOptions<'_> {
    /// The time of the first arrival from a `source` at every point of this medium, and the report
    /// of [`first_arrivals_with_report`]. The source is its index along each axis.
    ///
    /// # Errors
    /// As [`first_arrivals`](crate::traveltime::first_arrivals), or if memory runs out.
    #[inline]
    pub fn first_arrivals_alloc(&self, source: &[f64]) -> Result<(Vec<f64>, TraveltimeReport)> {
        let mut times = zeros(1, self.speed.len())?;
        let report = first_arrivals_with_report(self, source, &mut times, &mut [], &mut [])?;
        Ok((times, report))
    }

    /// As [`Self::first_arrivals_alloc`], with the complex times of [`complex_arrivals`].
    ///
    /// # Errors
    /// As [`first_arrivals`](crate::traveltime::first_arrivals), or if memory runs out.
    #[inline]
    pub fn complex_arrivals_alloc(
        &self,
        source: &[f64],
    ) -> Result<(Vec<Complex<f64>>, TraveltimeReport)> {
        let mut times = zeros(1, self.speed.len())?;
        let report = complex_arrivals(self, source, &mut times, &mut [], &mut [])?;
        Ok((times, report))
    }

    /// As [`Self::first_arrivals_alloc`], in a smooth medium: the times, the amplitudes, the take-off
    /// directions as a table for each axis in turn, and the report.
    ///
    /// # Errors
    /// As [`first_arrivals`](crate::traveltime::first_arrivals), or if memory runs out.
    #[inline]
    #[expect(clippy::type_complexity, reason = "the outputs of the heap-free call, in its order")]
    pub fn first_arrivals_with_rays_alloc(
        &self,
        source: &[f64],
    ) -> Result<(Vec<f64>, Vec<f64>, Vec<f64>, TraveltimeReport)> {
        let points = self.speed.len();
        let mut times = zeros(1, points)?;
        let mut amplitudes = zeros(1, points)?;
        let mut directions = zeros(self.extents.len(), points)?;
        let report =
            first_arrivals_with_report(self, source, &mut times, &mut amplitudes, &mut directions)?;
        Ok((times, amplitudes, directions, report))
    }
}
