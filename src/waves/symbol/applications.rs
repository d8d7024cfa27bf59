//! The three applications in section 4 of Demanet and Ying, each from a wave speed on a periodic
//! grid.

use core::f64::consts::{PI, TAU};

use super::C64;
use super::construct::map_series;
use super::fit::{Column, OPERAND_SHARE, RESOLUTION_SHARE};
use super::options::{SymbolOptions, SymbolParameters};
use super::storage::Symbol;
use crate::Result;
use crate::support::checks::{require_positive, require_positive_values};
use crate::waves::fourier::{Series, radius};

/// The squared sine of the angle from the vertical at which depth stepping lets go of a wave.
const CUTOFF: f64 = 0.75;
/// The width over which it lets go, in the same squared sine.
const TAPER: f64 = 0.1;
/// The rate of damping at the cutoff, over the wavenumber ω/c. It doubles beyond. Empirical.
const DAMPING: f64 = 0.1;

fn speed_series(parameters: &SymbolParameters, extents: &[usize], speed: &[f64]) -> Result<Series> {
    require_positive_values("speed", speed)?;
    parameters.coefficient("speed", extents, speed)
}

fn require_omega(omega: f64) -> Result<()> {
    require_positive!(omega)
}

impl Symbol {
    /// The symbol of (−Δ + (1 + i) ω²/c²)⁻¹, which preconditions −Δ − ω²/c² in
    /// [`SymbolOperator::solve`](super::SymbolOperator::solve).
    ///
    /// `speed` is c at each point of a periodic grid of these `extents`, whose first axis runs
    /// fastest. `omega` is the angular frequency ω.
    ///
    /// # Errors
    /// If an option or `omega` is outside its range, or the speed is not positive or is too rough.
    pub fn helmholtz_preconditioner(
        options: &SymbolOptions,
        extents: &[usize],
        speed: &[f64],
        omega: f64,
    ) -> Result<Self> {
        Self::shifted_laplacian_inverse(options, extents, speed, omega, C64::new(1.0, 1.0))
    }

    /// The symbol of (−Δ − (1 + iβ) ω²/c²)⁻¹, the shifted Laplacian of Erlangga, Oosterlee and Vuik
    /// (2006). It takes several times fewer iterations than [`Self::helmholtz_preconditioner`],
    /// whose other arguments it shares.
    ///
    /// The `damping` β is positive, and 0.5 suits most media. Halving it about halves the
    /// iterations, but the symbol takes longer to build and its operator has more terms.
    ///
    /// # Errors
    /// As [`Self::helmholtz_preconditioner`], or if the damping is not positive, or is so small
    /// that the symbol is not elliptic or is too rough.
    pub fn damped_helmholtz_preconditioner(
        options: &SymbolOptions,
        extents: &[usize],
        speed: &[f64],
        omega: f64,
        damping: f64,
    ) -> Result<Self> {
        require_positive!(damping)?;
        Self::shifted_laplacian_inverse(options, extents, speed, omega, -C64::new(1.0, damping))
    }

    /// The symbol of (−Δ + `factor` ω²/c²)⁻¹.
    fn shifted_laplacian_inverse(
        options: &SymbolOptions,
        extents: &[usize],
        speed: &[f64],
        omega: f64,
        factor: C64,
    ) -> Result<Self> {
        let parameters = options.parameters(2.0)?;
        require_omega(omega)?;
        let shift = |c: f64| factor * (omega / c).powi(2);
        let potential = map_series(
            &parameters,
            &speed_series(&parameters, extents, speed)?,
            parameters.tolerance * RESOLUTION_SHARE,
            shift,
        )?;
        Self::differential(parameters, &[([0; 2], C64::ONE)], &potential, 0.0)?.inverse()
    }

    /// The symbol of P⁻¹, where P² = −∇·(c²∇). Then (u ∓ i P⁻¹ uₜ)/2 are the parts of a wave that
    /// go as exp(±iPt). Constants, which P takes to zero, go to zero.
    ///
    /// `speed` is c at each point of a periodic grid of these `extents`, whose first axis runs
    /// fastest.
    ///
    /// # Errors
    /// If an option is outside its range, or the speed is not positive or is too rough.
    pub fn polariser(options: &SymbolOptions, extents: &[usize], speed: &[f64]) -> Result<Self> {
        let parameters = options.parameters(2.0)?;
        Self::stiffness(parameters, &speed_series(&parameters, extents, speed)?)?
            .root(true, &|_| Ok(()))
            .map(Self::without_constants)
    }

    /// Takes a field of frequency ω down by `depth` through a layer of lateral speed c, as the
    /// one-way equation ∂u/∂z = i √(ω²/c² + Δ) u does. Waves past 45° from the vertical, and
    /// evanescent ones, are damped. The depth should not be more than a wavelength or so.
    ///
    /// `speed` is c at each point of a periodic grid of these `extents`, whose first axis runs
    /// fastest. `omega` is the angular frequency ω.
    ///
    /// # Errors
    /// If an option, `omega` or `depth` is outside its range, or the speed is not positive or is
    /// too rough.
    pub fn depth_step(
        options: &SymbolOptions,
        extents: &[usize],
        speed: &[f64],
        omega: f64,
        depth: f64,
    ) -> Result<Self> {
        let parameters = options.parameters(0.0)?;
        require_omega(omega)?;
        require_positive!(depth)?;
        let speed = speed_series(&parameters, extents, speed)?;
        // The self-adjoint operator of a function of ω/c and of the distance past the cutoff.
        let operator = |function: &(dyn Fn(f64, f64) -> f64 + Sync)| {
            let one_sided = Self::fit(parameters, &|request| {
                let past =
                    |c: f64| ((TAU * radius(request.xi) * c / omega).powi(2) - CUTOFF) / TAPER;
                let series =
                    map_series(&parameters, &speed, parameters.tolerance * OPERAND_SHARE, |c| {
                        function(omega / c, past(c)).into()
                    })?;
                Ok(Column { series, noise: 0.0 })
            })?;
            one_sided.sum(0.5.into(), &one_sided.adjoint()?, 0.5.into())
        };
        // The paper's smooth minimum keeps the root's argument positive.
        let short = |t: f64| (-t * libm::erfc(t) + (-t * t).exp() / PI.sqrt()) / 2.0;
        let vertical = operator(&|k, t| k * k * (1.0 - CUTOFF + TAPER * short(t)))?.sqrt()?;
        // Its mean comes off again below. With it the damping is never all but zero, and so is
        // fitted to an absolute error.
        let mean =
            omega / speed.iter().find(|(mode, _)| *mode == [0; 2]).map_or(1.0, |(_, c)| c.re);
        let damping = operator(&|k, t| mean + DAMPING * k * libm::erfc(-t))?;
        vertical.sum(C64::I, &damping, -C64::ONE)?.affine(C64::ONE, mean.into())?.exp(depth.into())
    }

    /// The symbol of −∇·(c²∇), made definite by giving constants an eigenvalue like the least of
    /// the others.
    pub(crate) fn stiffness(parameters: SymbolParameters, speed: &Series) -> Result<Self> {
        let squares = map_series(&parameters, speed, parameters.tolerance * OPERAND_SHARE, |c| {
            (c * c).into()
        })?;
        let mean =
            squares.iter().find(|(mode, _)| *mode == [0; 2]).map_or(1.0, |(_, value)| value.re);
        Self::differential(parameters, &squares, &[], TAU * TAU * mean)
    }

    /// Sets the column at ξ = 0 to zero, so that the operator annihilates constants.
    pub(crate) fn without_constants(mut self) -> Self {
        // The first shell lists its frequencies in order, so the origin is the middle one.
        let core = &mut self.shells[0];
        core.values[core.basis.len() / 2 * core.modes.len()..][..core.modes.len()].fill(C64::ZERO);
        self
    }
}
