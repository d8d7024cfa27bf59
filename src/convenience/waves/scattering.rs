//! Allocating forms of scattering from curves.

use std::vec::Vec;

use super::keep_unconverged;
use crate::scattering::Scattering;
use crate::support::field_buffers::{require_exact_len, zeros};
use crate::support::heap;
use crate::{Complex, Convergence, Result};

impl Scattering {
    /// The plane wave that comes from an `angle`, in radians, at the midpoint of each segment, by
    /// [`Self::plane_wave`].
    ///
    /// # Errors
    /// If the angle is not finite, or memory runs out.
    #[inline]
    pub fn plane_wave_alloc(&self, angle: f64) -> Result<Vec<Complex<f64>>> {
        let mut incident = zeros(1, self.summary().segments)?;
        self.plane_wave(angle, &mut incident)?;
        Ok(incident)
    }

    /// The currents that one `incident` field drives, by [`Self::solve`], and the iteration's report.
    ///
    /// Check the report: currents that miss the tolerance are returned too, as not
    /// [`converged`](Convergence::converged).
    ///
    /// # Errors
    /// If `incident` is not one finite value for each segment, or memory runs out.
    #[inline]
    pub fn solve_alloc(
        &self,
        incident: &[Complex<f64>],
    ) -> Result<(Vec<Complex<f64>>, Convergence)> {
        require_exact_len("incident", incident.len(), self.summary().segments)?;
        let mut scratch = heap::filled(0, self.solve_scratch_bytes()?)?;
        let mut currents = zeros(1, incident.len())?;
        let mut report = Convergence::default();
        keep_unconverged(self.solve(incident, &mut currents, &mut report, &mut scratch))?;
        Ok((currents, report))
    }

    /// The pattern that the `currents` radiate at each of the `angles`, by [`Self::far_field`].
    ///
    /// # Errors
    /// As [`Self::far_field`], or if there is not exactly one current for each segment.
    #[inline]
    pub fn far_field_alloc(
        &self,
        currents: &[Complex<f64>],
        angles: &[f64],
    ) -> Result<Vec<Complex<f64>>> {
        require_exact_len("currents", currents.len(), self.summary().segments)?;
        let mut pattern = zeros(1, angles.len())?;
        self.far_field(currents, angles, &mut pattern)?;
        Ok(pattern)
    }

    /// The radar cross-section at each of the `angles`, by [`Self::cross_section`].
    ///
    /// # Errors
    /// As [`Self::far_field_alloc`].
    #[inline]
    pub fn cross_section_alloc(
        &self,
        currents: &[Complex<f64>],
        angles: &[f64],
    ) -> Result<Vec<f64>> {
        require_exact_len("currents", currents.len(), self.summary().segments)?;
        let mut widths = zeros(1, angles.len())?;
        self.cross_section(currents, angles, &mut widths)?;
        Ok(widths)
    }

    /// The scattered field at the `points`, x and y of each, by [`Self::near_field`].
    ///
    /// # Errors
    /// As [`Self::near_field`], or if there is not exactly one current for each segment.
    #[inline]
    pub fn near_field_alloc(
        &self,
        currents: &[Complex<f64>],
        points: &[f64],
    ) -> Result<Vec<Complex<f64>>> {
        require_exact_len("currents", currents.len(), self.summary().segments)?;
        let mut field = zeros(1, points.len() / 2)?;
        self.near_field(currents, points, &mut field)?;
        Ok(field)
    }
}
