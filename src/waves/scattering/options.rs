//! What the caller asks of a scattering plan.

use crate::support::error::require;
use crate::support::workers::Workers;
use crate::{Error, Result, SimdLevel};

/// The most segments, after any subdivision.
pub const MAX_SEGMENTS: usize = 1 << 24;
/// The greatest width or height of all the curves together, in wavelengths.
pub const MAX_WAVELENGTHS: usize = crate::sparse_fourier::MAX_DOMAIN / 2;

const DEFAULT_TOLERANCE: f64 = 1e-5;

/// Describes a [`Scattering`](super::Scattering) plan, which keeps neither array. Start from
/// [`ScatteringOptions::new`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ScatteringOptions<'a> {
    /// x and y of each vertex, in order along each curve. A closed curve repeats its first vertex.
    pub vertices: &'a [f64],
    /// How many of the vertices each curve has, at least 2. If empty, they form one curve.
    pub curves: &'a [usize],
    /// In the vertices' unit.
    pub wavelength: f64,
    /// Cuts each segment into equal parts, so that a wavelength holds at least so many, from 2 up.
    /// Without it, no segment may be longer than half a wavelength.
    pub segments_per_wavelength: Option<f64>,
    /// The relative l2 residual at which a solve stops; 1e-5 by default.
    pub tolerance: Option<f64>,
    /// The error allowed in the compressed matrix, relative to its diagonal in the Frobenius norm;
    /// by default the `tolerance`.
    pub matrix_tolerance: Option<f64>,
    /// The most iterations of a solve; 1000 by default.
    pub iterations: usize,
    /// The most bytes that the compressed matrix may take; by default there is no limit.
    pub memory_budget: Option<usize>,
    /// For the build and for fields at points; 1 by default. No result depends on them.
    pub threads: usize,
    /// The instruction set; by default the best that the processor has.
    pub simd: Option<SimdLevel>,
}

impl<'a> ScatteringOptions<'a> {
    /// One curve through these `vertices`, with its segments as they are.
    pub const fn new(vertices: &'a [f64], wavelength: f64) -> Self {
        Self {
            vertices,
            curves: &[],
            wavelength,
            segments_per_wavelength: None,
            tolerance: None,
            matrix_tolerance: None,
            iterations: 1000,
            memory_budget: None,
            threads: 1,
            simd: None,
        }
    }

    /// Checks all but the vertices' values.
    pub(super) fn check(&self) -> Result<()> {
        let (wavelength, vertices) = (self.wavelength, self.vertices.len() / 2);
        require(wavelength.is_normal() && wavelength > 0.0, "the wavelength must be positive")?;
        require(self.vertices.len().is_multiple_of(2), "each vertex needs an x and a y")?;
        let are_curves = vertices >= 2 && self.curves.iter().all(|&count| count >= 2);
        require(are_curves, "a curve needs at least two vertices")?;
        let listed = self.curves.iter().fold(0, |sum: usize, &count| sum.saturating_add(count));
        require(listed == 0 || listed == vertices, "the curves must add up to all the vertices")?;
        let is_fine = self.segments_per_wavelength.is_none_or(|count| count >= 2.0);
        require(is_fine, "segments_per_wavelength must be at least 2")?;
        for tolerance in [self.tolerance, self.matrix_tolerance].into_iter().flatten() {
            require(tolerance > 0.0 && tolerance < 1.0, "a tolerance must lie between 0 and 1")?;
        }
        require(self.iterations > 0, "iterations must be at least 1")?;
        Workers::check(self.threads)
    }

    /// The tolerances of a solve and of the matrix, for curves that span so many `wavelengths`.
    pub(super) fn tolerances(&self, wavelengths: f64) -> Result<[f64; 2]> {
        let solve = self.tolerance.unwrap_or(DEFAULT_TOLERANCE);
        let matrix = self.matrix_tolerance.unwrap_or(solve);
        // A distance's rounding error is an error of phase, which no butterfly compresses.
        if solve < 1e-13 || matrix < 1e-12 + 5e-14 * wavelengths {
            return Err(Error::ToleranceUnreachable);
        }
        Ok([solve, matrix])
    }
}
