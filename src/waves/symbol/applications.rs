//! The paper's three uses (section 4), each from a wave speed on a periodic grid.

use core::f64::consts::{PI, TAU};

use super::C64;
use super::construct::mapped;
use super::fit::Column;
use super::options::{Frame, SymbolOptions};
use super::storage::Symbol;
use crate::Result;
use crate::support::checks::{require_positive, require_positive_values};
use crate::waves::fourier::{Series, radius};

/// In the squared sine of a wave's angle from the vertical: where depth stepping lets go of it, and
/// over what width.
const CUTOFF: f64 = 0.75;
const TAPER: f64 = 0.1;

fn speed_series(frame: &Frame, extents: &[usize], speed: &[f64]) -> Result<Series> {
    require_positive_values("speed", speed)?;
    frame.coefficient("speed", extents, speed)
}

fn require_omega(omega: f64) -> Result<()> {
    require_positive!(omega)
}

/// Each takes the speed c on a periodic grid of these `extents`, whose first axis runs fastest. Each
/// fails if an option is outside its range, or c is not positive or is too rough.
#[allow(clippy::missing_errors_doc)]
impl Symbol {
    /// (−Δ + (1 + i) ω²/c²)⁻¹, which preconditions −Δ − ω²/c² in [`SymbolOperator::solve`](super::SymbolOperator::solve).
    pub fn helmholtz_preconditioner(
        options: &SymbolOptions,
        extents: &[usize],
        speed: &[f64],
        omega: f64,
    ) -> Result<Self> {
        let frame = options.frame(2.0)?;
        require_omega(omega)?;
        let shift = |c: f64| C64::new(1.0, 1.0) * (omega / c).powi(2);
        let potential =
            mapped(&frame, &speed_series(&frame, extents, speed)?, frame.tolerance / 8.0, shift)?;
        Self::differential(frame, &[([0; 2], C64::ONE)], &potential, 0.0)?.inverse()
    }

    /// P⁻¹, where P² = −∇·(c²∇). Then (u ∓ i P⁻¹ uₜ)/2 are the parts of a wave that go as exp(±iPt).
    /// Constants, which P takes to zero, go to zero.
    pub fn polariser(options: &SymbolOptions, extents: &[usize], speed: &[f64]) -> Result<Self> {
        let frame = options.frame(2.0)?;
        Self::stiffness(frame, &speed_series(&frame, extents, speed)?)?
            .root(true, &|_| Ok(()))
            .map(Self::without_constants)
    }

    /// Takes a field of frequency ω down by `depth` through a layer of lateral speed c, as the one-way
    /// equation ∂u/∂z = i √(ω²/c² + Δ) u does. Waves past 45° from the vertical, and evanescent ones,
    /// are damped. The depth should not be more than a wavelength or so.
    pub fn depth_step(
        options: &SymbolOptions,
        extents: &[usize],
        speed: &[f64],
        omega: f64,
        depth: f64,
    ) -> Result<Self> {
        let frame = options.frame(0.0)?;
        require_omega(omega)?;
        require_positive!(depth)?;
        let speed = speed_series(&frame, extents, speed)?;
        // The self-adjoint operator of a function of ω/c and of the distance past the cutoff.
        let operator = |function: &(dyn Fn(f64, f64) -> f64 + Sync)| {
            let one_sided = Self::fit(frame, &|wanted| {
                let past =
                    |c: f64| ((TAU * radius(wanted.xi) * c / omega).powi(2) - CUTOFF) / TAPER;
                let series = mapped(&frame, &speed, frame.tolerance / 16.0, |c| {
                    function(omega / c, past(c)).into()
                })?;
                Ok(Column { series, noise: 0.0 })
            })?;
            one_sided.sum(0.5.into(), &one_sided.adjoint()?, 0.5.into())
        };
        // The paper's smooth minimum keeps the root's argument positive.
        let short = |t: f64| (-t * libm::erfc(t) + (-t * t).exp() / PI.sqrt()) / 2.0;
        let vertical = operator(&|k, t| k * k * (1.0 - CUTOFF + TAPER * short(t)))?.sqrt()?;
        // Its mean comes off again below. With it the damping is never all but zero, and so is fitted
        // to an absolute error.
        let mean =
            omega / speed.iter().find(|(mode, _)| *mode == [0; 2]).map_or(1.0, |(_, c)| c.re);
        let damping = operator(&|k, t| mean + 0.1 * k * libm::erfc(-t))?;
        vertical.sum(C64::I, &damping, -C64::ONE)?.affine(C64::ONE, mean.into())?.exp(depth.into())
    }

    /// −∇·(c²∇), made definite by giving constants an eigenvalue like the least of the others.
    pub(crate) fn stiffness(frame: Frame, speed: &Series) -> Result<Self> {
        let squares = mapped(&frame, speed, frame.tolerance / 16.0, |c| (c * c).into())?;
        let mean =
            squares.iter().find(|(mode, _)| *mode == [0; 2]).map_or(1.0, |(_, value)| value.re);
        Self::differential(frame, &squares, &[], TAU * TAU * mean)
    }

    pub(crate) fn without_constants(mut self) -> Self {
        // The first shell lists its frequencies in order, so the origin is the middle one.
        let core = &mut self.shells[0];
        core.values[core.basis.len() / 2 * core.modes.len()..][..core.modes.len()].fill(C64::ZERO);
        self
    }
}
