//! Waves that come in, and those that the currents send out.

use core::f64::consts::{E, FRAC_2_PI, TAU};
use std::vec::Vec;

use super::C64;
use super::mesh::{self, SegmentMesh};
use super::plan::Scattering;
use crate::kernels::hankel;
use crate::kernels::linalg::vectors::dot_unconjugated;
use crate::kernels::scalar::{first_not_finite, require_finite};
use crate::sparse_fourier::{self, SparseFourierOptions};
use crate::support::error::require_len;
use crate::support::heap;
use crate::support::refusal::{explain, require};
use crate::{Complex, Error, Result};

/// So many wavelengths from the curves, rounding has spoilt a phase.
const FARTHEST: f64 = 1e12;
/// The points that a thread takes at a time, and the segments that it sums at a time.
const BATCH: usize = 256;

impl Scattering {
    /// Writes to `incident` the plane wave exp(iκ (x cos φ + y sin φ)) at each segment's midpoint,
    /// where κ is 2π over the wavelength. It comes *from* the `angle` φ, in radians anticlockwise
    /// from the x axis.
    ///
    /// # Errors
    /// If the angle is not finite, or `incident` is too short.
    pub fn plane_wave(&self, angle: f64, incident: &mut [Complex<f64>]) -> Result<()> {
        require!(angle.is_finite(), "the angle must be finite", angle)?;
        require_len("incident", self.mesh.len(), incident.len())?;
        let direction = C64::cis(angle);
        let at_origin = self.mesh.phase_of_origin(direction);
        for (field, &midpoint) in incident.iter_mut().zip(&self.mesh.midpoints) {
            *field = at_origin * phase(direction, midpoint);
        }
        Ok(())
    }

    /// Writes the far-field `pattern` F of the `currents`, one value for each of the `angles`, by a
    /// sparse Fourier transform. Far away, the scattered field is F √(2i / (πκr)) exp(−iκr). There
    /// is a current for each segment, and angles are in radians anticlockwise from the x axis.
    ///
    /// # Errors
    /// If a buffer is too short, an angle or a current is not finite, or memory runs out.
    pub fn far_field(
        &self,
        currents: &[Complex<f64>],
        angles: &[f64],
        pattern: &mut [Complex<f64>],
    ) -> Result<()> {
        require_len("pattern", angles.len(), pattern.len())?;
        if let Some(index) = first_not_finite(angles) {
            return Err(explain!(
                Error::OutsideDomain { points: "angles", index },
                "it is {:?}, and must be finite",
                angles[index]
            ));
        }
        // Directions are moved by (1, 1) into the transform's domain, which the strengths undo.
        let mesh = &self.mesh;
        let shift = C64::new(1.0, 1.0);
        let mut strengths = self.strengths(currents)?;
        for (strength, &midpoint) in strengths.iter_mut().zip(&mesh.midpoints) {
            *strength *= phase(-shift, midpoint);
        }
        let n = (2.0 * mesh.extent).ceil().max(1.0);
        let inside = |z: C64| [z.re, z.im].map(|part| part.clamp(0.0, n));
        let sources = heap::collect(mesh.midpoints.iter().map(|midpoint| inside(2.0 * midpoint)))?;
        let target = |&angle: &f64| inside((C64::cis(angle) + shift) * n / 2.0);
        let targets = heap::collect(angles.iter().map(target))?;
        let mut options = SparseFourierOptions::new(
            2,
            n as usize,
            sources.as_flattened(),
            targets.as_flattened(),
        );
        options.simd = Some(self.simd);
        sparse_fourier::transform(&options, &strengths, pattern)?;
        for (value, &angle) in pattern.iter_mut().zip(angles) {
            *value *= mesh.phase_of_origin(C64::cis(angle));
        }
        Ok(())
    }

    /// Writes to `widths` the radar cross-section 4 |F|² / κ at each of the `angles`, for the
    /// `currents` of an incident plane wave of unit amplitude. In the plane it is a width, in the
    /// vertices' unit.
    ///
    /// # Errors
    /// As [`Self::far_field`].
    pub fn cross_section(
        &self,
        currents: &[Complex<f64>],
        angles: &[f64],
        widths: &mut [f64],
    ) -> Result<()> {
        require_len("widths", angles.len(), widths.len())?;
        let mut pattern = heap::filled(C64::ZERO, angles.len())?;
        self.far_field(currents, angles, &mut pattern)?;
        for (width, value) in widths.iter_mut().zip(pattern) {
            *width = FRAC_2_PI * self.mesh.wavelength * value.norm_sqr();
        }
        Ok(())
    }

    /// Writes the scattered `field` of the `currents` at each of the `points`, by a direct sum over
    /// the segments. `points` has x and y of each, in the vertices' unit. Add the incident field
    /// for the total.
    ///
    /// # Errors
    /// If a buffer is too short, a current is not finite, a point is not within 10¹² wavelengths
    /// of the curves, or memory runs out.
    pub fn near_field(
        &self,
        currents: &[Complex<f64>],
        points: &[f64],
        field: &mut [Complex<f64>],
    ) -> Result<()> {
        let (mesh, points) = (&self.mesh, mesh::points(points)?);
        require_len("field", points.len(), field.len())?;
        let local = |point: &C64| (point - mesh.origin) / mesh.wavelength;
        let is_near = |point: &C64| local(point).l1_norm() < FARTHEST;
        if let Some(index) = points.iter().position(|point| !is_near(point)) {
            return Err(explain!(
                Error::OutsideDomain { points: "points", index },
                "it is {:?}, and must lie within {FARTHEST:e} wavelengths of the curves",
                [points[index].re, points[index].im]
            ));
        }
        let strengths = self.strengths(currents)?;
        let sums = self.workers.map(points.len().div_ceil(BATCH), |batch| {
            let batch = points[batch * BATCH..].iter().take(BATCH);
            heap::collect(batch.map(|point| self.field_at(local(point), &strengths)))
        })?;
        field.iter_mut().zip(sums.iter().flatten()).for_each(|(field, &sum)| *field = sum);
        Ok(())
    }

    /// The scattered field at one `point`, given in wavelengths from the mesh's origin.
    fn field_at(&self, point: C64, strengths: &[C64]) -> C64 {
        let mut waves = [C64::ZERO; BATCH];
        let mut sum = C64::ZERO;
        let segments = self.mesh.midpoints.chunks(BATCH).zip(self.mesh.lengths.chunks(BATCH));
        for ((midpoints, lengths), strengths) in segments.zip(strengths.chunks(BATCH)) {
            for ((wave, midpoint), length) in waves.iter_mut().zip(midpoints).zip(lengths) {
                // At this distance the kernel has its mean over the segment, the matrix's diagonal.
                let offset = point - midpoint;
                let least = length * (0.5 / E);
                *wave = if offset.norm_sqr() < least * least { least.into() } else { offset };
            }
            hankel::of_offsets(self.simd, &mut waves[..strengths.len()]);
            sum += dot_unconjugated(&waves, strengths);
        }
        sum
    }

    /// What multiplies each segment's Hankel function in the scattered field.
    fn strengths(&self, currents: &[C64]) -> Result<Vec<C64>> {
        require_len("currents", self.mesh.len(), currents.len())?;
        require_finite("currents", &currents[..self.mesh.len()], "the currents must be finite")?;
        heap::collect(
            currents.iter().zip(self.weights()).map(|(current, weight)| current * -weight),
        )
    }
}

impl SegmentMesh {
    /// The plane wave of a unit `direction` at the mesh's origin.
    fn phase_of_origin(&self, direction: C64) -> C64 {
        phase(direction, self.origin / self.wavelength)
    }
}

/// exp(2πi `direction` · `point`).
fn phase(direction: C64, point: C64) -> C64 {
    C64::cis(TAU * (direction.conj() * point).re.fract())
}
