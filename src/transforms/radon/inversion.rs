//! Finding the panel that models a gather: by damped least squares, or as a sparse one.

use super::Radon;
use super::weighted::{WeightedModelling, live_samples, reweight};
use crate::kernels::linalg::vectors::{add_real_multiple, norm};
use crate::kernels::magnitude::{largest_magnitude, unit_scale};
use crate::kernels::scalar::require_finite;
use crate::structure::krylov::Lsqr;
use crate::support::arena::Arena;
use crate::support::checks::require_at_least_one;
use crate::support::error::{require_at_most, require_len};
use crate::support::refusal::require;
use crate::support::size::Size;
use crate::support::target::MICROCONTROLLER;
use crate::{Convergence, Operator, Real, Result};

/// The most reweightings. Unlike iterations, they do not end by themselves.
const MAX_REWEIGHTINGS: usize = 100;

/// The least square of a Toeplitz inversion's damping, in machine epsilons. Below it, rounding
/// spoils Levinson's recursion. Empirical.
const LEAST_TOEPLITZ_PENALTY: usize = 128;

/// Which of the many panels that fit a gather is sought.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Inversion {
    /// One whose events are focused: least squares again and again, each time with the panel
    /// weighted by the last one's amplitude. Also known as the high-resolution transform.
    #[default]
    Sparse,
    /// The panel m that minimises ‖d − A m‖² + λ²‖m‖², for a gather d and modelling A.
    LeastSquares,
    /// The same at each frequency by itself, without iterating: the classic method, and the
    /// fastest. It needs parabolas or lines, and one apex. It fits mutes as zeros, and drops what
    /// it finds before the first τ or after the last.
    Toeplitz,
}

/// How to invert a gather. Start from [`InversionOptions::new`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct InversionOptions {
    /// Which panel is sought; by default [`Inversion::Sparse`].
    pub kind: Inversion,
    /// λ as a fraction of √(traces × slownesses × apexes), which is about the norm of modelling.
    /// From 0 to 1000; by default 0.01. Noisier data wants more.
    pub damping: f64,
    /// The most iterations of each least-squares solution; by default 20.
    pub iterations: usize,
    /// How many weighted solutions follow the first in a sparse inversion; by default 3, at most
    /// 100.
    pub reweightings: usize,
    /// A solution ends early once its relative residual, or its gradient relative to the residual
    /// and to the norm of modelling, is this small; by default 1e-3.
    pub tolerance: f64,
    /// Whether exact zeros at either end of a trace are a mute, as by default, rather than data.
    /// Muted samples and dead traces are not fitted, and demultiple leaves them zero.
    pub keep_mutes: bool,
}

impl InversionOptions {
    /// The defaults, for this `kind` of inversion.
    pub const fn new(kind: Inversion) -> Self {
        Self {
            kind,
            damping: 0.01,
            iterations: 20,
            reweightings: 3,
            tolerance: 1e-3,
            keep_mutes: true,
        }
    }

    /// How many weighted solutions follow the first.
    fn weighted_solutions(&self) -> usize {
        if self.kind == Inversion::Sparse { self.reweightings } else { 0 }
    }

    /// Checks the options, and gives the solver for an operator of this `norm`.
    fn solver<T: Real>(&self, norm: T) -> Result<Lsqr<T>> {
        let (damping, tolerance) = (T::from_f64(self.damping), T::from_f64(self.tolerance));
        let within = |value: T, most| T::zero() <= value && value <= T::from_count(most);
        require!(
            within(damping, 1000),
            "damping must lie between 0 and 1000",
            damping = self.damping
        )?;
        require!(
            within(tolerance, 1),
            "tolerance must lie between 0 and 1",
            tolerance = self.tolerance
        )?;
        require_at_least_one!(iterations = self.iterations)?;
        require_at_most("reweightings", self.reweightings, MAX_REWEIGHTINGS)?;
        Ok(Lsqr {
            damping: damping * norm,
            tolerance,
            iterations: self.iterations,
            stops_at_stall: false,
        })
    }
}

impl Default for InversionOptions {
    fn default() -> Self {
        Self::new(Inversion::default())
    }
}

impl<T: Real> Radon<'_, T> {
    /// The scratch that [`Radon::invert`] and [`Radon::demultiple`] need with these `options`.
    ///
    /// # Errors
    /// If an option is outside its range, the plan does not allow the kind of inversion, or the
    /// scratch would not fit the address space.
    pub fn inversion_scratch_bytes(&self, options: &InversionOptions) -> Result<usize> {
        options.solver(T::one())?;
        let own = Size::of::<T>(self.gather_len())
            + Size::of::<[usize; 2]>(self.traces())
            + Size::of::<T>(self.weight_count(options));
        if options.kind == Inversion::Toeplitz {
            let solving = self.toeplitz()?.scratch_size()?;
            let least = (T::from_count(LEAST_TOEPLITZ_PENALTY) * T::epsilon()).sqrt();
            require!(
                T::from_f64(options.damping) >= least,
                "a Toeplitz inversion needs more damping in this precision";
                "damping is {:?}, and the least is {:.1e}",
                options.damping,
                least.into_f64()
            )?;
            let modelling = Size::of::<T>(self.gather_len()).unaligned()
                + WeightedModelling::scratch_size(self, 0)?;
            // Demultiple keeps a panel where the data were.
            return (own.unaligned() + Size::of::<T>(self.panel_len()) + solving.max(modelling))
                .get();
        }
        let solver = Lsqr::<T>::scratch_size::<T>(self.shape());
        (own.unaligned()
            + solver
            + WeightedModelling::scratch_size(self, self.weight_count(options))?)
        .get()
    }

    /// Finds a `panel` from which [`Radon::model`] gives back one `gather`.
    ///
    /// `gather` holds [`Radon::gather_len`] values, `panel` gets [`Radon::panel_len`], and
    /// `scratch` holds [`Radon::inversion_scratch_bytes`].
    ///
    /// The report counts the iterations of all solutions, and has the residual of the last. It
    /// has converged only if each of them has. Running out of iterations is usual and no error:
    /// stopping early damps the panel too.
    ///
    /// # Errors
    /// As [`Radon::inversion_scratch_bytes`], if a buffer is too short, or if a sample is not finite.
    pub fn invert(
        &self,
        options: &InversionOptions,
        gather: &[T],
        panel: &mut [T],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let (report, scale) = self.invert_scaled(options, gather, panel, scratch)?;
        panel[..self.panel_len()].iter_mut().for_each(|value| *value /= scale);
        Ok(report)
    }

    /// As [`Radon::invert`], but for the gather times a scale that brings it near 1. Also returns
    /// that scale.
    pub(super) fn invert_scaled(
        &self,
        options: &InversionOptions,
        gather: &[T],
        panel: &mut [T],
        scratch: &mut [u8],
    ) -> Result<(Convergence, T)> {
        require_len("gather", self.gather_len(), gather.len())?;
        require_len("panel", self.panel_len(), panel.len())?;
        require_len("scratch", self.inversion_scratch_bytes(options)?, scratch.len())?;
        let gather = &gather[..self.gather_len()];
        let panel = &mut panel[..self.panel_len()];
        require_finite("gather", gather, "every sample must be finite")?;
        let rows = self.slownesses() * self.apexes();
        let solver = options.solver((T::from_count(self.traces()) * T::from_count(rows)).sqrt())?;

        let mut arena = Arena::new(scratch);
        let data = arena.take::<T>(gather.len());
        let live = arena.take(self.traces());
        let weights = arena.take::<T>(self.weight_count(options));
        let scratch = arena.rest();
        let scale = unit_scale(largest_magnitude(gather));
        data.iter_mut().zip(gather).for_each(|(value, &sample)| *value = sample * scale);
        for (live, trace) in live.iter_mut().zip(gather.chunks_exact(self.samples())) {
            *live = live_samples(trace, options.keep_mutes);
        }

        if !MICROCONTROLLER && options.kind == Inversion::Toeplitz {
            self.toeplitz()?.solve(solver.damping.powi(2), data, panel, scratch)?;
            require_finite("panel", panel, "rounding spoilt the recursion: raise the damping")?;
            let modelling = WeightedModelling { radon: self, live, weights: &[] };
            let residual = residual(&modelling, panel, data, scratch)?;
            return Ok((Convergence { residual, ..Convergence::TRIVIAL }, scale));
        }
        let mut report = solver.solve(
            &WeightedModelling { radon: self, live, weights: &[] },
            data,
            panel,
            scratch,
        )?;
        for _ in 0..options.weighted_solutions() {
            reweight(panel, self.samples(), weights);
            let last = solver.solve(
                &WeightedModelling { radon: self, live, weights },
                data,
                panel,
                scratch,
            )?;
            panel.iter_mut().zip(&*weights).for_each(|(value, &weight)| *value *= weight);
            report = Convergence {
                iterations: report.iterations.saturating_add(last.iterations),
                residual: last.residual,
                converged: report.converged && last.converged,
                stalled: report.stalled || last.stalled,
            };
        }
        Ok((report, scale))
    }

    /// The weights that an inversion holds: one for each value of a panel, or none.
    fn weight_count(&self, options: &InversionOptions) -> usize {
        if options.weighted_solutions() > 0 { self.panel_len() } else { 0 }
    }
}

/// ‖`data` − A `panel`‖ / ‖`data`‖, or 0 for data of zeros.
fn residual<T: Real>(
    modelling: &WeightedModelling<T>,
    panel: &[T],
    data: &[T],
    scratch: &mut [u8],
) -> Result<f64> {
    let mut arena = Arena::new(scratch);
    let misfit = arena.take::<T>(data.len());
    modelling.apply(1, panel, misfit, arena.rest())?;
    add_real_multiple(misfit, -T::one(), data);
    Ok((norm(misfit) / norm(data).max(T::min_positive_value())).into_f64())
}
