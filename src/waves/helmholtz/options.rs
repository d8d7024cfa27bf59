//! What the caller asks of a Helmholtz plan.

use core::f64::consts::TAU;

use crate::kernels::scalar::require_finite;
use crate::support::checks::{
    is_positive, require_at_least_one, require_axes, require_one_or_each, require_points_per_axis,
    require_positive, require_positive_values,
};
use crate::support::error::require_at_most;
use crate::support::refusal::{explain, require, require_tolerance};
use crate::support::size::Size;
use crate::support::workers::Workers;
use crate::{Error, Result, SimdLevel};

/// The most points of the grid with its absorbing layer, and of any subdomain.
pub const MAX_UNKNOWNS: usize = 1 << 30;
/// The most points in a plane across the sweep, for [`Transmission::Exact`].
pub const MAX_EXACT_PLANE: usize = 4096;

/// On a coarser grid the differences carry no useful wave.
const LEAST_POINTS_PER_WAVELENGTH: usize = 4;
/// On a finer grid, (ωh/c)² is lost to rounding beside the Laplacian's entries.
const MOST_POINTS_PER_WAVELENGTH: usize = 1_000_000;
/// The least relative residual that may be asked for.
const LEAST_TOLERANCE: f64 = 1e-14;
/// The most points of an absorbing layer, or of an overlap.
const MOST_LAYER_POINTS: usize = 1024;
/// The most GMRES iterations between restarts.
const MOST_RESTART: usize = 1024;

/// The least quality factor. Below it a wave dies within a cell or two.
const LEAST_QUALITY: f64 = 1.0;
/// The most that the squared index may differ from 1 on an edge that gives the background.
const EDGE_CONTRAST: f64 = 0.02;
/// The greatest spacing over the least.
const MOST_ASPECT: f64 = 100.0;

/// The finite differences.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum HelmholtzStencil {
    /// Five points in two dimensions and seven in three, of second order. Over ten wavelengths it needs
    /// about 30 points in each.
    #[default]
    Standard,
    /// Nine points in two dimensions and 27 in three, whose weights follow the local wavelength. It needs 4
    /// to 6 points in each, however far the wave goes.
    Compact,
}

/// How the equation is solved. All but the last solve the same finite differences.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum HelmholtzMethod {
    /// The direct method, unless the grid is large or its factors would exceed the memory budget;
    /// then a sweep.
    #[default]
    Auto,
    /// A sparse factorization of the whole grid, by nested dissection.
    Direct,
    /// GMRES, preconditioned by a sweep forward and back through slabs. See [`SweepForm`] and
    /// [`Transmission`].
    Sweep,
    /// GMRES, preconditioned by Liu and Ying's additive sweep: waves leave each slab in both
    /// directions, independently.
    AdditiveSweep,
    /// Leng and Ju's additive domain decomposition: overlapping boxes pass sources to all their
    /// neighbours at each step.
    AdditiveDdm,
    /// Zepeda-Núñez and Demanet's method: GMRES on the up- and down-going waves between layers,
    /// which are cut into cells.
    PolarizedTraces,
    /// The integral equation of a two-dimensional scatterer in a constant medium, to fourth order.
    LippmannSchwinger,
}

/// How a sweep passes waves from slab to slab.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SweepForm {
    /// Each slab absorbs on the side that the sweep has passed, and is zero on the other. With a
    /// PML this is the moving-PML preconditioner.
    #[default]
    BlockLu,
    /// Each slab absorbs on both sides, and corrects the residual within it.
    Schwarz,
    /// Sources are moved forward through overlapping slabs.
    SourceTransfer,
    /// A single layer of sources stands for the wave that enters a slab.
    SingleLayer,
}

/// The condition that stands for the rest of the grid at a slab's absorbing side.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Transmission {
    /// A thin perfectly matched layer.
    #[default]
    Pml,
    /// A first-order condition, exact at normal incidence: less memory, and more iterations.
    Impedance,
    /// The dense Schur complement, with which one sweep is a direct solve.
    Exact,
}

/// Describes a [`Helmholtz`](super::Helmholtz) plan, which borrows none of the arrays. Start from
/// [`HelmholtzOptions::new`]. A method ignores the options of the others.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct HelmholtzOptions<'a> {
    /// The points along each of 2 or 3 axes. The first axis runs fastest, in the speed and in
    /// fields.
    pub extents: &'a [usize],
    /// The wave speed c at each point, positive: as many values as the product of the `extents`.
    /// Beyond the grid, it stays as it is on the edge.
    pub speed: &'a [f64],
    /// The distance h between points, along every axis unless there are `spacings`. The shortest wavelength must span from 4 to
    /// 10⁶ of them.
    pub spacing: f64,
    /// The angular frequency ω. Time goes as exp(−iωt).
    pub omega: f64,
    /// How the equation is solved; by default [`HelmholtzMethod::Auto`].
    pub method: HelmholtzMethod,
    /// The relative l2 residual at which a solve stops, from 1e-14; 1e-6 by default.
    pub tolerance: Option<f64>,
    /// The most iterations of a solve; 500 by default.
    pub iterations: usize,
    /// The most bytes for building the plan and solving a `batch`; by default there is no limit.
    pub memory_budget: Option<usize>,
    /// The number of fields in one call that the budget allows for; 1 by default. Any number may be
    /// solved.
    pub batch: usize,
    /// The threads for factoring and for solving, even one field; 1 by default. No result depends
    /// on them.
    pub threads: usize,
    /// The instruction set; by default the best that the processor has.
    pub simd: Option<SimdLevel>,
    /// The points of the absorbing layer that are added on each side, from 2 to 1024. By default
    /// half a wavelength, from 16 to 64; in 3D a quarter, from 8 to 16.
    pub pml_points: Option<usize>,
    /// C in the damping σ = (C/η)(t/η)² at depth t of a layer of width η, in the speed's unit.
    /// By default it is 25 times the speed on the edge, and with the compact stencil more along a long side.
    pub pml_strength: Option<f64>,
    /// The points of the absorbing layers between subdomains, from 2 to 1024. By default 12 in 2D
    /// and 6 in 3D, but no more than `pml_points`; 32 for Lippmann-Schwinger.
    pub inner_pml_points: Option<usize>,
    /// The number of slabs, boxes or cells along each axis; 0, the default, leaves an axis to the
    /// method.
    pub parts: [usize; 3],
    /// The axis along which slabs or layers follow one another; by default the last of the longest.
    pub sweep_axis: Option<usize>,
    /// How [`HelmholtzMethod::Sweep`] passes waves between slabs; by default
    /// [`SweepForm::BlockLu`].
    pub form: SweepForm,
    /// How [`HelmholtzMethod::Sweep`] closes its slabs; by default [`Transmission::Pml`].
    pub transmission: Transmission,
    /// The damping α of [`SweepForm::BlockLu`] and the additive sweep, whose slabs are then built
    /// for the frequency ω + iα. It is from 0, the default, to below ω.
    pub damping: f64,
    /// The relative error allowed in a sweep's fronts as Kronecker products, which by default are
    /// not used; or in the Green's matrices of polarized traces, where 0 keeps them dense.
    pub compression: Option<f64>,
    /// The points by which the boxes of [`HelmholtzMethod::AdditiveDdm`] overlap, from 3; 6 by
    /// default.
    pub overlap: usize,
    /// The steps of [`HelmholtzMethod::AdditiveDdm`] in one preconditioning; by default the sum of
    /// the numbers of boxes along the axes.
    pub steps: Option<usize>,
    /// Whether [`HelmholtzMethod::AdditiveDdm`] is a solver by itself, with each step an iteration.
    /// By default it preconditions GMRES.
    pub without_gmres: bool,
    /// The iterations after which GMRES restarts, up to 1024; by default 40 in 2D, 20 in 3D and 3
    /// for the direct method. Each takes two vectors of scratch.
    pub restart: Option<usize>,
    /// The speed of incident fields, and around a Lippmann-Schwinger scatterer. By default it is
    /// that on the grid's edge, which must then be constant to 1%.
    pub background_speed: Option<f64>,
    /// The finite differences; by default [`HelmholtzStencil::Standard`].
    pub stencil: HelmholtzStencil,
    /// A distance between points for each axis, in place of `spacing`; by default empty. The greatest is
    /// at most 100 times the least.
    pub spacings: &'a [f64],
    /// Whether the field is zero at index 0 of the first axis, as pressure is at the surface of the sea. By
    /// default that side absorbs, like the others.
    pub free_surface: bool,
    /// The quality factor Q, from 1, which makes the wavenumber (ω/c)(1 + i/(2Q)): one value for all points,
    /// or one for each. By default it is empty, for no attenuation.
    pub quality: &'a [f64],
    /// The density ρ in −ρ ∇·(∇u / ρ), in any unit: one value for all points, or one for each. By default
    /// it is empty, for a constant one.
    pub density: &'a [f64],
    /// The squared refractive index n² at each point, which makes the squared wavenumber n² (ω/c)². It
    /// may be zero or negative, as past a plasma's cut-off, where waves decay. By default it is empty,
    /// for 1. Only [`HelmholtzMethod::LippmannSchwinger`] takes it, and the others refuse it. Without a
    /// `background_speed` it must be 1 on the grid's edge, to 2%.
    pub squared_index: &'a [f64],
    /// Whether [`HelmholtzMethod::PolarizedTraces`] iterates on polarized traces between the cells of a
    /// layer too. By default it factors that system, which solves sooner.
    pub inner_traces: bool,
}

impl<'a> HelmholtzOptions<'a> {
    /// The medium with this `speed` at each point of a grid of these `extents` and `spacing`, at
    /// the angular frequency `omega`. Every other option has its default.
    pub const fn new(extents: &'a [usize], speed: &'a [f64], spacing: f64, omega: f64) -> Self {
        Self {
            extents,
            speed,
            spacing,
            omega,
            method: HelmholtzMethod::Auto,
            tolerance: None,
            iterations: 500,
            memory_budget: None,
            batch: 1,
            threads: 1,
            simd: None,
            pml_points: None,
            pml_strength: None,
            inner_pml_points: None,
            parts: [0; 3],
            sweep_axis: None,
            form: SweepForm::BlockLu,
            transmission: Transmission::Pml,
            damping: 0.0,
            compression: None,
            overlap: 6,
            steps: None,
            without_gmres: false,
            restart: None,
            background_speed: None,
            stencil: HelmholtzStencil::Standard,
            spacings: &[],
            free_surface: false,
            quality: &[],
            density: &[],
            squared_index: &[],
            inner_traces: false,
        }
    }

    /// Refuses any option that is outside its range.
    pub(super) fn check(&self) -> Result<()> {
        let Self { extents, omega, damping, overlap, parts, .. } = *self;
        let dim = extents.len();
        require_axes("extents", extents, 2)?;
        require_points_per_axis("extents", extents, 1)?;
        let len = extents.iter().fold(Size::new(1), |len, &n| len * n).get().map_err(|error| {
            explain!(error, "extents is {extents:?}, and a grid has at most {MAX_UNKNOWNS} points")
        })?;
        require_at_most("the number of unknowns", len, MAX_UNKNOWNS)?;
        require!(
            self.speed.len() == len,
            "the speed needs one value for each point of the grid";
            "speed has {}, and extents {extents:?} need {len}",
            self.speed.len()
        )?;
        self.check_spacings()?;
        let spacing = self.coarsest();
        require_positive!(omega)?;

        let is_fraction = |x: f64| (0.0..1.0).contains(&x);
        if let Some(tolerance) = self.tolerance {
            require_tolerance(tolerance, LEAST_TOLERANCE)?;
        }
        if let Some(compression) = self.compression {
            require!(
                is_fraction(compression),
                "compression must lie between 0 and 1",
                compression
            )?;
        }
        require!(
            is_fraction(damping / omega),
            "the damping must lie between 0 and omega",
            damping,
            omega
        )?;
        if let Some(pml_strength) = self.pml_strength {
            require_positive!(pml_strength)?;
        }
        if let Some(background_speed) = self.background_speed {
            require_positive!(background_speed)?;
        }
        for (name, points) in
            [("pml_points", self.pml_points), ("inner_pml_points", self.inner_pml_points)]
        {
            let Some(points) = points else { continue };
            require!(
                points >= 2,
                "an absorbing layer needs at least 2 points";
                "{name} is {points}"
            )?;
            require_at_most(name, points, MOST_LAYER_POINTS)?;
        }
        require!(overlap >= 3, "the overlap must be at least 3 points", overlap)?;
        require_at_most("overlap", overlap, MOST_LAYER_POINTS)?;
        require_at_least_one!(iterations = self.iterations)?;
        require_at_least_one!(batch = self.batch)?;
        require_at_least_one!(steps = self.steps.unwrap_or(1))?;
        require_at_least_one!(restart = self.restart.unwrap_or(1))?;
        require_at_most("restart", self.restart.unwrap_or(0), MOST_RESTART)?;
        if let Some(axis) = self.sweep_axis {
            require!(
                axis < dim,
                "sweep_axis must be an axis of the grid";
                "counted from 0 it is {axis}, and the last is {}",
                dim - 1
            )?;
        }
        require!(
            dim == 3 || parts[2] <= 1,
            "a plane grid has at most 1 part along a third axis",
            parts
        )?;
        Workers::check(self.threads)?;

        self.check_physics()?;
        self.check_squared_index()?;
        // A field that decays must be resolved like a wave of the same |k|.
        let speeds = self.speed.iter().enumerate();
        let speeds = speeds.map(|(at, c)| c / self.squared_index_at(at).abs().max(1.0).sqrt());
        let slowest = speeds.chain(self.background_speed).fold(f64::MAX, f64::min);
        let divided = if self.squared_index.is_empty() { "" } else { " over the index's modulus" };
        // Exactly four is allowed, however it was rounded.
        let given = (self.points_per_wavelength(slowest) + 1e-9) as usize;
        let (error, points) = if given < LEAST_POINTS_PER_WAVELENGTH {
            let needed = LEAST_POINTS_PER_WAVELENGTH;
            (Error::Unresolved { needed, given }, needed)
        } else if given > MOST_POINTS_PER_WAVELENGTH {
            let limit = MOST_POINTS_PER_WAVELENGTH;
            (Error::LimitExceeded { quantity: "the number of points per wavelength", limit }, limit)
        } else {
            return Ok(());
        };
        Err(explain!(
            error,
            "spacing is {spacing:?}, omega is {omega:?} and the least speed{divided} is {slowest:?}, for \
             which the bound on spacing times omega is {:?}",
            TAU * slowest / points as f64
        ))
    }

    fn check_spacings(&self) -> Result<()> {
        let (spacings, dim) = (self.spacings, self.extents.len());
        require!(spacings.is_empty() || spacings.len() == dim, "spacings needs one value for each axis"; "it has {}, for {dim} axes", spacings.len())?;
        for spacing in (0..dim).map(|axis| self.spacing_along(axis)) {
            let is_spacing = spacing > 0.0 && is_positive(spacing * spacing);
            require!(
                is_spacing,
                "the spacing must be positive and finite, and its square too",
                spacing
            )?;
        }
        let is_even = spacings.iter().all(|spacing| spacing * MOST_ASPECT >= self.coarsest());
        require!(is_even, "no spacing may exceed 100 times another", spacings)
    }

    /// The properties of the medium, and that the method takes them.
    fn check_physics(&self) -> Result<()> {
        require_positive_values("speed", self.speed)?;
        for (name, values) in [("quality", self.quality), ("density", self.density)] {
            require_one_or_each(name, values, self.speed.len())?;
            require_positive_values(name, values)?;
        }
        if let Some((index, quality)) =
            self.quality.iter().enumerate().find(|(_, q)| **q < LEAST_QUALITY)
        {
            require!(false, "the quality factor must be at least 1", index, quality)?;
        }
        let is_compact = self.stencil == HelmholtzStencil::Compact;
        match self.method {
            HelmholtzMethod::LippmannSchwinger
                if is_compact
                    || !self.is_plain()
                    || self.spacings.iter().any(|&h| h != self.coarsest()) =>
            {
                Err(Error::Unsupported(
                    "in the Lippmann-Schwinger method, a stencil, a free surface, attenuation, density or unequal spacings",
                ))
            }
            _ => Ok(()),
        }
    }

    fn check_squared_index(&self) -> Result<()> {
        let (values, points, width) = (self.squared_index, self.speed.len(), self.extents[0]);
        if values.is_empty() {
            return Ok(());
        }
        if self.method != HelmholtzMethod::LippmannSchwinger {
            return Err(Error::Unsupported(
                "a squared index, in any method but Lippmann-Schwinger",
            ));
        }
        require!(
            values.len() == points,
            "the squared index needs one value for each point of the grid";
            "squared_index has {}, and the grid {points} points",
            values.len()
        )?;
        require_finite("squared_index", values, "the squared index must be finite")?;
        let is_edge = |at: usize| at < width || at + width >= points || (at + 1) % width <= 1;
        let stray = (0..points).find(|&at| is_edge(at) && (values[at] - 1.0).abs() > EDGE_CONTRAST);
        stray.filter(|_| self.background_speed.is_none()).map_or(Ok(()), |at| {
            let rule = "the squared index is not 1 on the grid's edge, so a background speed must be given";
            Err(explain!(Error::InvalidArgument(rule), "squared_index[{at}] is {:?}", values[at]))
        })
    }

    /// n² at the point with this `index`.
    pub(super) fn squared_index_at(&self, index: usize) -> f64 {
        self.squared_index.get(index).copied().unwrap_or(1.0)
    }

    /// Whether the medium is a speed alone, which fills all space.
    pub(super) fn is_plain(&self) -> bool {
        !self.free_surface && self.quality.is_empty() && self.density.len() <= 1
    }

    /// The distance between points along one of the caller's axes. Any further axis has the coarsest.
    pub(super) fn spacing_along(&self, axis: usize) -> f64 {
        self.spacings.get(axis).copied().unwrap_or_else(|| self.coarsest())
    }

    /// The greatest spacing h, which is the unit of length in the discrete equation.
    pub(super) fn coarsest(&self) -> f64 {
        self.spacings.iter().copied().reduce(f64::max).unwrap_or(self.spacing)
    }

    /// The points of the coarsest axis in one wavelength at this `speed`.
    pub(super) fn points_per_wavelength(&self, speed: f64) -> f64 {
        TAU * speed / (self.omega * self.coarsest())
    }
}
