//! The error of phase that the grid gives a wave, which no residual shows.
//!
//! Wavenumbers are in radians per cell.

use super::options::HelmholtzMethod::LippmannSchwinger;
use super::options::HelmholtzOptions;
use super::problem::DiscreteProblem;

/// The sum of |2πm|⁻⁴ over the plane lattice without its origin, 4 ζ(2) β(2) / (2π)⁴.
const ALIASING_SUM: f64 = 3.866_946e-3;

/// The compact stencil's greatest relative error of phase over (kh)⁶, on equal spacings. Fitted to its symbol.
const COMPACT_SIXTH: f64 = 4.7e-6;
/// The same over (kh)⁴, where one axis is much finer than the coarsest.
const COMPACT_FOURTH: f64 = 1.7e-4;

impl DiscreteProblem<'_> {
    /// The most phase, in radians, that a wave gains along any line of the grid from face to face.
    ///
    /// Lines along the axes are the worst: in a constant medium an oblique path is longer, but the
    /// differences' error in a direction n falls by the greater factor Σ nᵢ⁴. The compact stencil is exact
    /// along them, so its lines bear the error of the worst direction, over the length of a diagonal.
    pub fn phase_error(&self) -> f64 {
        self.phase_errors(self.options).into_iter().fold(0.0, f64::max)
    }

    /// The same along each axis, across the `block` of the grid that these options describe.
    pub fn phase_errors(&self, block: &HelmholtzOptions) -> [f64; 3] {
        let HelmholtzOptions { extents, speed, .. } = *block;
        let background = self.background.filter(|_| self.method == LippmannSchwinger);
        let finest = self.grid.steps.into_iter().fold(1.0, f64::min);
        let excess = |at: usize, step: f64| {
            let mass = block.squared_index_at(at) * self.squared_wavenumber(speed[at]);
            match background {
                Some(c) => quadrature_error([mass, self.squared_wavenumber(c)]),
                None if self.differences.scheme.is_compact() => {
                    let relative = mass
                        * mass
                        * (COMPACT_SIXTH * mass + COMPACT_FOURTH * (1.0 - finest.powi(4)));
                    relative * step * (mass * extents.len() as f64).sqrt()
                }
                None => difference_error(step * mass.sqrt()),
            }
        };
        let mut worst = [0.0_f64; 3];
        let mut stride = 1;
        for (axis, &points) in extents.iter().enumerate() {
            let step = self.options.spacing_along(axis) / self.options.coarsest();
            for line in 0..speed.len() / points {
                let start = line % stride + line / stride * stride * points;
                let along = (start..).step_by(stride).take(points);
                worst[axis] = worst[axis].max(along.map(|at| excess(at, step)).sum());
            }
            stride *= points;
        }
        worst
    }
}

/// The phase error κ − k in one cell, where the differences along an axis carry the wavenumber κ
/// with 2 sin(κ/2) = k.
fn difference_error(k: f64) -> f64 {
    2.0 * (k / 2.0).asin() - k
}

/// The phase error in one cell of the Lippmann-Schwinger equation, from k² in the medium and k₀² in
/// the background.
///
/// By Poisson's formula, the corrected trapezoidal rule gives the Green's function the transform
/// 1/(κ² − k₀²) + [`ALIASING_SUM`] (κ² + k₀²), to leading order. A wave has that equal to 1/(k² − k₀²).
fn quadrature_error([in_medium, in_background]: [f64; 2]) -> f64 {
    // Where the medium is much faster than the background, or holds no waves, the background's
    // wave is what crosses it.
    ALIASING_SUM * (in_medium - in_background).powi(2) * (in_medium.abs() + in_background)
        / (2.0 * in_medium.max(in_background / 4.0).sqrt())
}
