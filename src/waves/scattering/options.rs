//! What the caller asks of a scattering plan.

use crate::support::checks::{require_at_least_one, require_fraction, require_positive};
use crate::support::refusal::{RoundedUp, explain, require, require_each, require_tolerance};
use crate::support::workers::Workers;
use crate::{Error, Result, SimdLevel};

/// The most segments, after any subdivision.
pub const MAX_SEGMENTS: usize = 1 << 24;
/// The greatest width or height of all the curves together, in wavelengths.
pub const MAX_WAVELENGTHS: usize = crate::sparse_fourier::MAX_DOMAIN / 2;

/// The default relative residual of a solve.
const DEFAULT_TOLERANCE: f64 = 1e-5;
const LEAST_TOLERANCE: f64 = 1e-13;
/// The least tolerance of the matrix is the first, plus the second for each wavelength that the
/// curves span. Empirical.
const LEAST_MATRIX_TOLERANCE: [f64; 2] = [1e-12, 5e-14];

/// Describes a [`Scattering`](super::Scattering) plan, which keeps neither array. Start from
/// [`ScatteringOptions::new`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ScatteringOptions<'a> {
    /// x and y of each vertex, in order along each curve. A closed curve repeats its first vertex.
    pub vertices: &'a [f64],
    /// How many of the vertices each curve has, at least 2. If empty, they form one curve.
    pub curves: &'a [usize],
    /// The wavelength, in the vertices' unit.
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
    /// The threads for the build and for fields at points; 1 by default. No result depends on them.
    pub threads: usize,
    /// The instruction set; by default the best that the processor has.
    pub simd: Option<SimdLevel>,
}

impl<'a> ScatteringOptions<'a> {
    /// One curve through these `vertices`, with its segments as they are, at this `wavelength`.
    /// Every other option has its default.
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
        let wavelength = self.wavelength;
        let vertices = self.vertices.len() / 2;
        require_positive!(wavelength)?;
        let len = self.vertices.len();
        require!(
            len.is_multiple_of(2),
            "each vertex needs an x and a y";
            "vertices has {len} values"
        )?;
        let rule = "a curve needs at least two vertices";
        require!(vertices >= 2, rule; "vertices holds {vertices}")?;
        require_each("curves", self.curves, rule, |&count| count >= 2)?;
        let listed = self.curves.iter().fold(0, |sum: usize, &count| sum.saturating_add(count));
        require!(
            listed == 0 || listed == vertices,
            "the curves must add up to all the vertices";
            "curves adds up to {listed}, and vertices holds {vertices}"
        )?;
        if let Some(segments_per_wavelength) = self.segments_per_wavelength {
            let rule = "segments_per_wavelength must be at least 2";
            require!(segments_per_wavelength >= 2.0, rule, segments_per_wavelength)?;
        }
        require_tolerance(self.tolerance.unwrap_or(DEFAULT_TOLERANCE), LEAST_TOLERANCE)?;
        if let Some(matrix_tolerance) = self.matrix_tolerance {
            require_fraction!(matrix_tolerance)?;
        }
        require_at_least_one!(iterations = self.iterations)?;
        Workers::check(self.threads)
    }

    /// The tolerances of a solve and of the matrix, for curves that span so many `wavelengths`.
    pub(super) fn tolerances(&self, wavelengths: f64) -> Result<[f64; 2]> {
        let solve = self.tolerance.unwrap_or(DEFAULT_TOLERANCE);
        let matrix = self.matrix_tolerance.unwrap_or(solve);
        // A distance's rounding error is an error of phase, which no butterfly compresses.
        let least = LEAST_MATRIX_TOLERANCE[0] + LEAST_MATRIX_TOLERANCE[1] * wavelengths;
        if matrix < least {
            return Err(explain!(
                Error::ToleranceUnreachable,
                "matrix_tolerance, which by default is tolerance, is {matrix:e}, and the least for \
                 curves that span {wavelengths:.1e} wavelengths is {}",
                RoundedUp(least)
            ));
        }
        Ok([solve, matrix])
    }
}
