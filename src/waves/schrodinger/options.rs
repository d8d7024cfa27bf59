//! What the caller asks of a Schrödinger plan.

use core::f64::consts::{PI, TAU};

use crate::support::checks::{
    is_positive, require_axes, require_not_negative, require_points_per_axis, require_positive,
};
use crate::support::error::require_at_most;
use crate::support::refusal::{explain, require, require_each};
use crate::support::size::Size;
use crate::{Error, Result, SimdLevel};

/// The most points of a grid.
pub const MAX_POINTS: usize = 1 << 30;
/// The most points along one axis, whose FFT is twice as long.
const MOST_ALONG: usize = 1 << 23;
/// The least width of the kernel, in spacings.
const LEAST_WIDTH: f64 = 2.5;
/// A step is refused if along the longest axis no state keeps even this share of its mass.
const LEAST_KEPT: f64 = 1e-12;

/// How a step combines the free motion with the potentials.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Splitting {
    /// Half a step of the potentials on either side of the free motion: second order, at the same
    /// cost.
    #[default]
    Strang,
    /// The potentials after the free motion: first order.
    Lie,
}

/// Describes a [`Schrodinger`](super::Schrodinger) plan, which keeps no array of the caller's.
/// Start from [`SchrodingerOptions::new`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SchrodingerOptions<'a> {
    /// The points along each of 1 to 3 axes, at least 2. The first runs fastest.
    pub extents: &'a [usize],
    /// The distance Δx between points, along every axis.
    pub spacing: f64,
    /// Planck's constant ħ, in the caller's units.
    pub hbar: f64,
    /// The time step Δt. It must exceed [`Self::least_step`], and not be so long that it empties
    /// the grid.
    pub step: f64,
    /// The potential V at each point; empty, the default, for none.
    pub potential: &'a [f64],
    /// The coupling g, which is negative for attraction; 0 by default.
    pub coupling: f64,
    /// The standard deviation ε of the kernel K: at least 2.5 Δx, or by default 0 for the local
    /// cubic equation.
    pub kernel_width: f64,
    /// How a step is split; by default [`Splitting::Strang`].
    pub splitting: Splitting,
    /// The instruction set; by default the best that the processor has.
    pub simd: Option<SimdLevel>,
}

impl<'a> SchrodingerOptions<'a> {
    /// A free particle on a grid of these `extents` and `spacing`, with this `hbar` and time
    /// `step`.
    pub const fn new(extents: &'a [usize], spacing: f64, hbar: f64, step: f64) -> Self {
        let splitting = Splitting::Strang;
        Self {
            extents,
            spacing,
            hbar,
            step,
            potential: &[],
            coupling: 0.0,
            kernel_width: 0.0,
            splitting,
            simd: None,
        }
    }

    /// The bound that a step must exceed: (2N − 3) Δx² / 4πħ, with N the longest extent. In a
    /// shorter step, the grid would alias the Green's function, and copies of the wave would appear
    /// within it.
    ///
    /// # Errors
    /// If the grid or ħ is outside its range.
    pub fn least_step(&self) -> Result<f64> {
        let Self { extents, spacing, hbar, .. } = *self;
        require_axes("extents", extents, 1)?;
        require_points_per_axis("extents", extents, 2)?;
        let longest = self.longest();
        require_at_most("the number of points along an axis", longest, MOST_ALONG)?;
        require_at_most("the number of points", self.len(), MAX_POINTS)?;
        require!(
            spacing > 0.0 && is_positive(spacing.powi(3)),
            "the spacing must be positive and finite, and its cube too",
            spacing
        )?;
        require_positive!(hbar)?;
        let least = (2 * longest - 3) as f64 * spacing.powi(2) / (4.0 * PI * hbar);
        let rule =
            "the spacing and hbar are too far apart in size: choose units that bring them nearer 1";
        require!(is_positive(least), rule, spacing, hbar).map(|()| least)
    }

    fn longest(&self) -> usize {
        self.extents.iter().copied().max().unwrap_or(0)
    }

    /// The points of the grid, or `usize::MAX` if that overflows.
    pub(super) fn len(&self) -> usize {
        self.extents.iter().fold(Size::new(1), |len, &n| len * n).get().unwrap_or(usize::MAX)
    }

    pub(super) fn check(&self) -> Result<()> {
        let Self { spacing, hbar, step, coupling, kernel_width, potential, .. } = *self;
        let least = self.least_step()?;
        let turn = step / hbar;
        require!(step > 0.0 && step.is_finite(), "the step must be positive and finite", step)?;
        if step <= least {
            return Err(explain!(
                Error::BelowResolution { quantity: "step", least },
                "it is {step:?}"
            ));
        }
        // The Green's function has the modulus (2πħΔt)^(−1/2) everywhere, so a step keeps at most
        // L² / 2πħΔt of the mass on an axis of length L.
        let most = (self.longest() as f64 * spacing).powi(2) / (TAU * hbar * LEAST_KEPT);
        require!(
            step <= most && turn.is_finite(),
            "the step is so long that all the mass would leave the grid";
            "step is {step:?}, and must lie between {least:.3e} and {most:.3e}"
        )?;
        require_not_negative!(kernel_width)?;
        // Exactly the least is allowed, however it was rounded.
        let least = LEAST_WIDTH * spacing;
        if kernel_width > 0.0 && kernel_width < least * (1.0 - 1e-12) {
            let error = Error::BelowResolution { quantity: "kernel_width", least };
            return Err(explain!(error, "it is {kernel_width:?}"));
        }
        let rule = "the coupling must be finite, also when multiplied by step / hbar";
        require!((coupling * turn).is_finite(), rule, coupling, step, hbar)?;
        require!(
            [0, self.len()].contains(&potential.len()),
            "the potential needs one value for each point of the grid";
            "potential has {}, and the grid {}",
            potential.len(),
            self.len()
        )?;
        let rule = "the potential must be finite, also when multiplied by step / hbar";
        require_each("potential", potential, rule, |v| (v * turn).is_finite())
    }
}
