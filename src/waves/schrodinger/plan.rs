//! The plan, and its steps.

use core::f64::consts::{FRAC_PI_4, TAU};
use core::fmt;
use std::vec::Vec;

use super::C64;
use super::convolution::Convolution;
use super::options::{SchrodingerOptions, Splitting};
use crate::kernels::linalg::vectors::norm;
use crate::kernels::scalar::require_finite;
use crate::support::arena::Arena;
use crate::support::error::require_len;
use crate::support::heap;
use crate::support::refusal::require;
use crate::support::size::Size;
use crate::{Result, SimdLevel};

/// Past so many standard deviations, a Gaussian is below rounding.
const GAUSSIAN_SUPPORT: f64 = 9.0;

/// One step of the equation, for any state. Threads may share it, each with its own scratch.
pub struct Schrodinger {
    points: usize,
    /// The volume of a cell: Δx to the power of the dimension.
    cell_volume: f64,
    splitting: Splitting,
    /// The free motion, as a convolution with its Green's function (equation 8).
    motion: Convolution,
    /// The convolution with K (equation 14), unless the interaction is local or there is none.
    kernel: Option<Convolution>,
    /// −V Δt / ħ at each point: the angle by which the potential turns the state in a step. Empty
    /// if there is none.
    potential: Vec<f64>,
    /// −g Δt / ħ: the angle by which a unit density turns the state in a step.
    coupling: f64,
}

impl Schrodinger {
    /// Checks the options, and plans the convolutions of a step.
    ///
    /// # Errors
    /// [`Error::BelowResolution`](crate::Error::BelowResolution) for the step or the kernel's
    /// width, and errors that name an option.
    pub fn new(options: &SchrodingerOptions) -> Result<Self> {
        options.check()?;
        let SchrodingerOptions { extents, spacing, hbar, step, splitting, .. } = *options;
        let level = SimdLevel::resolve(options.simd)?;
        let chirp = spacing * spacing / (hbar * step);
        let width = options.kernel_width / spacing;
        let green = |i: f64| C64::from_polar((chirp / TAU).sqrt(), chirp * i * i / 2.0 - FRAC_PI_4);
        let gaussian =
            |i: f64| C64::from((-0.5 * (i / width).powi(2)).exp() / (width * TAU.sqrt()));
        let is_nonlocal = width > 0.0 && options.coupling != 0.0;
        Ok(Self {
            points: options.len(),
            cell_volume: spacing.powi(extents.len() as i32),
            splitting,
            motion: Convolution::new(extents, usize::MAX, &green, level)?,
            kernel: is_nonlocal
                .then(|| {
                    Convolution::new(extents, (GAUSSIAN_SUPPORT * width) as usize, &gaussian, level)
                })
                .transpose()?,
            potential: heap::collect(options.potential.iter().map(|v| -v * (step / hbar)))?,
            coupling: -options.coupling * (step / hbar),
        })
    }

    /// The number of points of the grid, which is the length of a state.
    pub fn points(&self) -> usize {
        self.points
    }

    /// The bytes of scratch that [`Self::advance`] needs.
    ///
    /// # Errors
    /// If that does not fit the address space.
    pub fn scratch_bytes(&self) -> Result<usize> {
        let density = |kernel: &Convolution| {
            Ok((Size::of::<C64>(self.points) + kernel.scratch_size()?).unaligned())
        };
        let density: Result<Size> = self.kernel.as_ref().map_or(Ok(Size::new(0)), density);
        self.motion.scratch_size()?.max(density?).get()
    }

    /// Takes so many `steps` of the `state`, in place and without allocating.
    ///
    /// - `state` holds U at each of the [`Self::points`], with the first axis fastest.
    /// - `masses` gets ∫|U|² at the start and after each step, as far as it has room; it may be
    ///   empty. Any mass that is lost has left through the grid's edge.
    /// - `scratch` has at least [`Self::scratch_bytes`] bytes.
    ///
    /// # Errors
    /// If a buffer is too short, or the state or its interaction is not finite.
    pub fn advance(
        &self,
        steps: usize,
        state: &mut [C64],
        masses: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<()> {
        require_len("state", self.points, state.len())?;
        require_len("scratch", self.scratch_bytes()?, scratch.len())?;
        let state = &mut state[..self.points];
        let mut masses = masses.iter_mut();
        require_finite("state", state, "the state must be finite")?;
        let size = norm(state);
        require!(
            (size * size * self.points as f64 * self.cell_volume.max(self.coupling.abs())).is_finite(),
            "the state's mass and its interaction must be finite: scale it down";
            "the l2 norm of state is {size:?}"
        )?;
        let mut record = |state: &[C64]| {
            masses.next().map(|mass| *mass = self.cell_volume * norm(state).powi(2))
        };
        record(state);
        // Turning leaves |U| alone, so two of Strang's half turns in a row are one whole turn. V
        // goes with them: on one side only, as in equation 8, it would leave the method of first
        // order.
        let last = if self.splitting == Splitting::Strang { 0.5 } else { 1.0 };
        for step in 1..=steps {
            if step == 1 && last < 1.0 {
                self.apply_potentials(last, state, scratch)?;
            }
            self.motion.apply(state, scratch)?;
            self.apply_potentials(if step == steps { last } else { 1.0 }, state, scratch)?;
            record(state);
        }
        Ok(())
    }

    /// The exact effect of the potentials over this `share` of a step (equation 13).
    fn apply_potentials(&self, share: f64, state: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        if self.potential.is_empty() && self.coupling == 0.0 {
            return Ok(());
        }
        let mut arena = Arena::new(scratch);
        let density = arena.take::<C64>(self.kernel.as_ref().map_or(0, |_| self.points));
        if let Some(kernel) = &self.kernel {
            density.iter_mut().zip(&*state).for_each(|(to, value)| *to = value.norm_sqr().into());
            kernel.apply(density, arena.rest())?;
        }
        for (at, value) in state.iter_mut().enumerate() {
            let local_density =
                density.get(at).map_or_else(|| value.norm_sqr(), |smoothed| smoothed.re);
            *value *= C64::cis(
                share * (self.potential.get(at).unwrap_or(&0.0) + self.coupling * local_density),
            );
        }
        Ok(())
    }
}

impl fmt::Debug for Schrodinger {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Schrodinger")
            .field("points", &self.points)
            .field("splitting", &self.splitting)
            .finish_non_exhaustive()
    }
}
