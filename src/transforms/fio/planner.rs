//! Choosing the method, each face's butterfly, and the amplitude's terms. Nothing is timed.

use core::f64::consts::TAU;

use super::amplitude::{Amplitude, Separation};
use super::faces::{Face, MAX_FACES};
use super::kernel::{FioKernel, Points, amplitudes};
use super::lattice::Lattice;
use super::options::{FioMethod, FioParameters, MIN_BUTTERFLY_N};
use super::polar::{NoPhase, PolarPhase};
use crate::kernels::random::Random;
use crate::kernels::scalar::require_finite_results;
use crate::structure::butterfly::chebyshev::{Design, MAX_ORDER, Phase, UnswitchedSearch};
use crate::structure::grid::{Index, MAX_DIMS};
use crate::support::arena::Arena;
use crate::support::refusal::{explain, require};
use crate::support::size::Size;
use crate::{Complex, Error, Result};

/// The cost of a vector of terms of the direct sum, in vector operations. Empirical.
const DIRECT_TERM_COST: f64 = 60.0;
/// The cost of one value of the amplitude, in vector operations. Empirical.
const AMPLITUDE_COST: f64 = 100.0;

/// Up to this many points the automatic method sums directly, without a search. Empirical.
const ALWAYS_DIRECT: usize = 4096;

/// A phase is too rough if its butterfly costs more than the direct sum and this many usual ones.
/// Empirical.
const TOO_ROUGH_COST_RATIO: f64 = 8.0;

/// The phase's share of the tolerance. What it and the amplitude leave allows for the errors of
/// sampling, and for rounding.
const PHASE_SHARE: f64 = 0.5;
/// The amplitude's share of the tolerance.
const AMPLITUDE_SHARE: f64 = 0.2;

/// The choices of the radius up to which frequencies are summed directly.
const DIRECT_RADII: [usize; 6] = [0, 1, 2, 4, 8, 16];

/// The radius of the direct sum is at most `n` over this, so that the faces keep most frequencies.
const MIN_POINTS_PER_RADIUS: usize = 8;

/// The machine epsilons by which rounding may make the caller's phase miss homogeneity.
const HOMOGENEITY_ROUNDINGS: f64 = 8.0;

/// The fast method as planned: a butterfly for each face, and the amplitude's terms.
pub(super) struct FastMethod {
    /// In the order of [`Face::all`]; `None` past the faces of a square.
    pub designs: [Option<Design>; MAX_FACES],
    /// `None` if there is no amplitude.
    pub separation: Option<Separation>,
}

impl FastMethod {
    pub const EMPTY: Self = Self { designs: [None; MAX_FACES], separation: None };

    /// The radius up to which frequencies are summed directly.
    pub fn direct_radius(&self) -> usize {
        self.separation.as_ref().map_or(0, |separation| separation.direct_radius)
    }

    /// The transforms in one product: one for each term of the amplitude.
    pub fn terms(&self) -> usize {
        self.separation.as_ref().map_or(1, |separation| separation.terms)
    }

    pub fn faces(&self, lattice: Lattice) -> impl Iterator<Item = (Face, &Design)> {
        Face::all(lattice, self.direct_radius()).zip(self.designs.iter().flatten())
    }
}

impl FioParameters {
    fn too_rough(&self, cause: &'static str) -> Error {
        let tolerance = self.tolerance;
        explain!(
            Error::TooRough(cause),
            "tolerance is {tolerance:e}: raise it, or use the direct method"
        )
    }

    fn is_always_direct(&self) -> bool {
        let is_small = self.lattice.n < MIN_BUTTERFLY_N || self.lattice.len() <= ALWAYS_DIRECT;
        self.method == FioMethod::Direct || self.method == FioMethod::Auto && is_small
    }

    /// Aligned scratch for [`Self::plan`].
    pub fn planning_size(&self) -> Size {
        if self.is_always_direct() {
            return Size::new(0);
        }
        let faces = Face::all(self.lattice, 0)
            .map(|face| self.search(face, &NoPhase, |search| search.scratch_size()));
        faces.fold(Amplitude::scratch_size(), Size::max)
            + PolarPhase::<f64>::size(self.highest_orders(), self.level)
    }

    /// The most Chebyshev points along each source axis. In two dimensions the middle one is
    /// unused.
    fn highest_orders(&self) -> Index {
        [MAX_ORDER, if self.lattice.dim == 3 { MAX_ORDER } else { 1 }, MAX_ORDER]
    }

    /// Runs `work` on the search for one face's butterfly.
    fn search<R>(
        &self,
        face: Face,
        phase: &dyn Phase<f64>,
        work: impl FnOnce(UnswitchedSearch) -> R,
    ) -> R {
        let Self { level, lanes, .. } = *self;
        face.with_problem(phase, |problem, sections| {
            work(UnswitchedSearch { problem, sections, simd: level, lanes })
        })
    }

    /// Fills an empty `fast`. Returns whether it is used in place of the direct sum.
    #[inline(never)]
    pub fn plan(
        &self,
        kernel: &dyn FioKernel,
        fast: &mut FastMethod,
        scratch: &mut [u8],
    ) -> Result<bool> {
        let has_amplitude = self.check_kernel(kernel)?;
        if self.is_always_direct() {
            return Ok(false);
        }
        let lattice = self.lattice;
        let points = self.lattice.len() as f64;
        let phases = points * points * DIRECT_TERM_COST / self.lanes as f64;
        let column_cost =
            phases / points + if has_amplitude { points * AMPLITUDE_COST } else { 0.0 };
        let tolerance = PHASE_SHARE * self.tolerance;
        let direct = phases / (2 * lattice.dim) as f64;

        for (face, design) in Face::all(lattice, 0).zip(&mut fast.designs) {
            let mut arena = Arena::new(scratch);
            let polar =
                PolarPhase::new(kernel, face, self.highest_orders(), self.level, &mut arena);
            *design = self.search(face, &polar, |search| match self.order {
                Some(order) => search.fixed(order, arena.rest()),
                None => {
                    let ceiling = direct.max(TOO_ROUGH_COST_RATIO * search.usual_cost(tolerance));
                    search.find(tolerance, ceiling, arena.rest())
                }
            });
            polar.outcome()?;
            design
                .ok_or_else(|| self.too_rough("the phase is not smooth enough to interpolate"))?;
        }

        let term_cost: f64 = fast.designs.iter().flatten().map(|design| design.cost).sum();
        let is_worthwhile =
            |cost| self.method == FioMethod::Butterfly || cost < points * column_cost;
        if !is_worthwhile(term_cost) {
            return Ok(false);
        }
        let mut cost = if has_amplitude { f64::INFINITY } else { term_cost };
        for direct_radius in DIRECT_RADII.into_iter().filter(|&direct_radius| {
            has_amplitude && MIN_POINTS_PER_RADIUS * direct_radius <= lattice.n
        }) {
            let near = lattice.within(direct_radius).len() as f64 * column_cost;
            let most = (libm::ceil((cost - near) / term_cost) - 1.0) as usize;
            let tolerance = AMPLITUDE_SHARE * self.tolerance;
            let amplitude = Amplitude { kernel, lattice };
            if near < cost
                && let Some(terms) = amplitude.separate(
                    direct_radius,
                    most,
                    tolerance,
                    &mut fast.separation,
                    scratch,
                )?
            {
                cost = near + terms as f64 * term_cost;
            }
        }
        if cost.is_infinite() {
            return Err(self.too_rough("the amplitude does not separate into 24 terms"));
        }
        Ok(is_worthwhile(cost))
    }

    /// Checks on a few points that the phase is homogeneous. Returns whether there is an amplitude.
    fn check_kernel(&self, kernel: &dyn FioKernel) -> Result<bool> {
        const COUNT: usize = 12;
        let lattice = Lattice { n: self.lattice.n.max(2), ..self.lattice };
        let mut random = Random::new(3);
        let ks = [(); COUNT].map(|()| lattice.random_frequency(0, &mut random));
        let [x, k, unit] = &mut [[0.0; MAX_DIMS * COUNT]; 3];
        let x = Points::new(x, lattice.dim, COUNT, |_| self.lattice.random_target(&mut random));
        let unit =
            Points::new(unit, lattice.dim, COUNT, |j| ks[j].map(|k| k / lattice.radius(ks[j])));
        let [far, near] = &mut [[0.0; COUNT * COUNT]; 2];
        kernel.phase(x, Points::new(k, lattice.dim, COUNT, |j| ks[j]), far)?;
        kernel.phase(x, unit, near)?;
        require_finite_results("phases", far)?;
        require_finite_results("phases", near)?;
        let agrees = |index: usize| {
            let defect = far[index] - lattice.radius(ks[index % COUNT]) * near[index];
            defect.abs()
                <= self.tolerance / TAU + HOMOGENEITY_ROUNDINGS * f64::EPSILON * far[index].abs()
        };
        require!(
            (0..COUNT * COUNT).all(agrees),
            "the phase must be homogeneous of degree one in k"; "phase(x, k) must equal |k| phase(x, k / |k|) to within {:.1e} turns", self.tolerance / TAU)?;
        let zero = Points::new(k, lattice.dim, 1, |_| [0.0; MAX_DIMS]);
        amplitudes(kernel, x, zero, &mut [Complex::ZERO; COUNT])
    }
}
