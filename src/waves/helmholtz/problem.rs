//! The discrete problem: the options with every default chosen, and the partition that follows.

use core::ops::Range;

use super::discretise::Differences;
use super::edge::Edge;
use super::grid::PaddedGrid;
use super::medium::Medium;
use super::options::HelmholtzMethod::{self, *};
use super::options::{
    HelmholtzOptions, HelmholtzStencil, MAX_EXACT_PLANE, MAX_UNKNOWNS, SweepForm, Transmission,
};
use super::subdomain::{Boundary, Subdomain};
use crate::kernels::random::part;
use crate::structure::krylov::Gmres;
use crate::support::error::require_at_most;
use crate::support::refusal::{explain, require};
use crate::support::size::Size;
use crate::waves::multifrontal::{Pattern, Stencil};
use crate::{Error, Result, SimdLevel};

/// The default strength C of the absorbing layers, over the speed of the waves on the edge.
/// Empirical, like all the defaults here; `tests/library/helmholtz/accuracy.rs` measures what they
/// reflect.
const PML_STRENGTH: f64 = 25.0;
/// A layer of width η reflects exp(−⅔ C cos θ / c), and a wave that grazes it for a length L has
/// cos θ ≥ 2η/L. So C/c must be this times L/η, for that to be a thousandth.
const GRAZING_STRENGTH: f64 = 5.0;
/// The most C/c for each point of a layer. The steps of a stronger profile would reflect more.
const STRENGTH_PER_POINT: f64 = 12.0;
/// Points of no contrast around a Lippmann-Schwinger scatterer, where its stencils are one-sided.
const LIPPMANN_MARGIN: usize = 2;
/// The greatest speed on the edge over the least, up to which the edge gives the background speed.
const CONSTANT_EDGE: f64 = 1.01;
/// The default absorbing layer in two dimensions.
const PML_2D: PmlWidth = PmlWidth { per_wavelength: 2.0, least: 16.0, most: 64.0 };
/// The default absorbing layer in three dimensions, where every point is dear.
const PML_3D: PmlWidth = PmlWidth { per_wavelength: 4.0, least: 8.0, most: 16.0 };
/// The default points of a layer between subdomains, in two dimensions and in three.
const INNER_PML_POINTS: [usize; 2] = [12, 6];
/// The default points over which a Lippmann-Schwinger slab's contrast falls to zero.
const LIPPMANN_TAPER_POINTS: usize = 32;
/// The default GMRES iterations between restarts, in two dimensions and in three.
const RESTART: [usize; 2] = [40, 20];
/// The default GMRES iterations between restarts for the direct method, which only refines.
const DIRECT_RESTART: usize = 3;
/// The default relative residual of a solve.
const DEFAULT_TOLERANCE: f64 = 1e-6;
/// The default planes of a slab, in two dimensions and in three.
const SLAB_PLANES: [usize; 2] = [48, 8];
/// The default points along a box of the additive DDM, in two dimensions and in three.
const BOX_POINTS: [usize; 2] = [200, 32];
/// The default points of a cell of polarized traces in 2D: along its layer, and across it.
const CELL_POINTS: [usize; 2] = [128, 64];
/// The default planes of a Lippmann-Schwinger slab.
const LIPPMANN_SLAB_PLANES: usize = 128;

/// The default width of an absorbing layer, which reflects less if it is not thin beside a
/// wavelength.
struct PmlWidth {
    /// The layers that would fill one wavelength.
    per_wavelength: f64,
    /// The fewest points.
    least: f64,
    /// The most points.
    most: f64,
}

/// One axis in nearly equal parts. The first and the last part also take the margins.
#[derive(Clone, Copy, Debug)]
pub(super) struct AxisPartition {
    /// The number of parts.
    pub count: usize,
    /// The first node; 0 unless another rank has those before it.
    first: usize,
    /// The caller's points along the axis.
    inner: usize,
    /// The nodes of the margins before and after them.
    margins: [usize; 2],
}

impl AxisPartition {
    /// The nodes that the part with this `index` owns.
    pub fn part(&self, index: usize) -> Range<usize> {
        let [before, after] = self.margins;
        let start = self.first + before;
        let own = part(&(start..start + self.inner), index, self.count);
        let end = own.end + if index + 1 == self.count { after } else { 0 };
        if index == 0 { self.first..end } else { own.start..end }
    }

    /// The nodes of all parts.
    pub fn whole(&self) -> Range<usize> {
        self.first..self.part(self.count - 1).end
    }

    pub fn parts(self) -> impl ExactSizeIterator<Item = Range<usize>> + DoubleEndedIterator {
        (0..self.count).map(move |index| self.part(index))
    }
}

/// One rank's part of a grid, as ranges of the caller's points along the last axis.
pub(super) struct Block {
    /// The planes whose field it finds.
    pub own: Range<usize>,
    /// The planes whose medium it has.
    pub held: Range<usize>,
}

/// The planes beyond a rank's own whose medium its subdomains can reach, with these `options`.
pub(super) fn halo(options: &HelmholtzOptions) -> usize {
    let layer = options.inner_pml_points.unwrap_or(INNER_PML_POINTS[options.extents.len() - 2]);
    // A row of the matrix takes the medium one plane further.
    layer + 1 + if options.method == AdditiveDdm { options.overlap } else { 0 }
}

/// The equation on its padded grid, with every choice made for one method.
#[derive(Clone, Debug)]
pub(super) struct DiscreteProblem<'a> {
    pub options: &'a HelmholtzOptions<'a>,
    pub medium: Medium<&'a [f64]>,
    pub method: HelmholtzMethod,
    pub grid: PaddedGrid,
    /// How each axis of the grid is cut into subdomains.
    pub partitions: [AxisPartition; 3],
    /// The parts along axis 2, on all ranks together.
    pub layers: usize,
    /// The transmission condition that closes a subdomain towards its neighbours.
    pub transmission: Boundary,
    pub differences: Differences,
    /// Subdomains are factored for the frequency ω + i `damping`.
    pub damping: f64,
    /// The least and the greatest speed on the faces of the grid.
    pub edge_speeds: [f64; 2],
    /// The speed around the grid, if it is given or constant.
    pub background: Option<f64>,
    pub gmres: Gmres,
    pub level: SimdLevel,
}

impl<'a> DiscreteProblem<'a> {
    /// Chooses the defaults of a `method`. The `options` must have been checked.
    pub fn new(options: &'a HelmholtzOptions<'a>, method: HelmholtzMethod) -> Result<Self> {
        Self::with_edge(options, method, Edge::of_whole(options)?, None)
    }

    /// The same for a grid with this `edge`. With a `block`, it is one rank's part of the problem, and the
    /// medium in the `options` is that of the block's held planes.
    pub fn with_edge(
        options: &'a HelmholtzOptions<'a>,
        method: HelmholtzMethod,
        edge: Edge,
        block: Option<&Block>,
    ) -> Result<Self> {
        let (extents, is_2d) = (options.extents, options.extents.len() == 2);
        let longest = (0..extents.len()).max_by_key(|&axis| extents[axis]).unwrap_or(0);
        let Edge { speeds: [slowest, fastest], layer_speed: speed } = edge;
        let background =
            options.background_speed.or((fastest <= CONSTANT_EDGE * slowest).then_some(speed));

        let wavelength = options.points_per_wavelength(speed);
        let width = if is_2d { PML_2D } else { PML_3D };
        let pml_along = |axis: usize| {
            let points = wavelength * (options.coarsest() / options.spacing_along(axis));
            let usual = (points / width.per_wavelength).clamp(width.least, width.most) as usize;
            options.pml_points.unwrap_or(usual)
        };
        let margin =
            |axis| if method == LippmannSchwinger { LIPPMANN_MARGIN } else { pml_along(axis) };
        // The direct method sweeps nothing, and so keeps the order of the caller's arrays.
        let sweep_axis = if method == Direct {
            extents.len() - 1
        } else {
            options.sweep_axis.unwrap_or(longest)
        };
        let mut grid = PaddedGrid::new(options, sweep_axis, margin);
        if let Some(block) = block {
            grid.held[2] = [block.held.start, block.held.end];
        }
        let pml = pml_along(sweep_axis);
        let len = grid.extents().iter().fold(Size::new(1), |len, &n| len * n).get()?;
        let own = block.map_or(0..grid.inner[2], |block| block.own.clone());
        let others = (grid.inner[2] - own.len()) * (len / grid.extents()[2]);
        require_at_most("the number of unknowns", len - others, MAX_UNKNOWNS)?;

        let inner = options.inner_pml_points.unwrap_or(match method {
            LippmannSchwinger => LIPPMANN_TAPER_POINTS,
            _ => pml.min(INNER_PML_POINTS[extents.len() - 2]),
        });
        let transmission = match (method, options.transmission) {
            (Sweep, Transmission::Impedance) => Boundary::Impedance,
            (Sweep, Transmission::Exact) => Boundary::Exact,
            _ => Boundary::Pml(inner),
        };
        if transmission == Boundary::Exact {
            let plane = len / grid.extents()[2];
            require_at_most("the size of a plane with exact transmission", plane, MAX_EXACT_PLANE)?;
        }
        if method == LippmannSchwinger {
            require!(is_2d, "the Lippmann-Schwinger method is for two dimensions", extents)?;
            background.ok_or_else(|| no_background([slowest, fastest]))?;
        }

        let is_damped =
            matches!((method, options.form), (Sweep, SweepForm::BlockLu) | (AdditiveSweep, _));
        let damping = if is_damped { options.damping } else { 0.0 };
        let restart = options.restart.unwrap_or(match method {
            Direct => DIRECT_RESTART,
            _ => RESTART[extents.len() - 2],
        });
        let tolerance = options.tolerance.unwrap_or(DEFAULT_TOLERANCE);
        let iterations = options.iterations;
        let partitions = partition(options, method, &grid, own)?;
        Ok(Self {
            options,
            medium: Medium::new(options),
            method,
            grid,
            partitions,
            layers: partitions[2].count,
            transmission,
            differences: Differences::new(
                options,
                grid,
                options.pml_strength.unwrap_or(PML_STRENGTH * speed),
                [0, 1, 2].map(|axis| {
                    options
                        .pml_strength
                        .unwrap_or_else(|| outer_strength(options, &grid, axis) * speed)
                }),
            ),
            damping,
            edge_speeds: [slowest, fastest],
            background,
            gmres: Gmres { tolerance, iterations, restart: restart.min(iterations) },
            level: SimdLevel::resolve(options.simd)?,
        })
    }

    pub fn pattern(&self) -> Pattern {
        match self.method {
            LippmannSchwinger => Pattern::Nine,
            _ => self.differences.scheme.pattern(),
        }
    }

    /// Whether another rank has the planes before this one's, and those after.
    pub fn has_neighbour(&self) -> [bool; 2] {
        let own = self.partitions[2].whole();
        [own.start > 0, own.end < self.grid.extents()[2]]
    }

    /// The planes of a vector: this rank's own, and one of each neighbour's.
    pub fn planes(&self) -> Range<usize> {
        let (own, [before, after]) =
            (self.partitions[2].whole(), self.has_neighbour().map(usize::from));
        own.start - before..own.end + after
    }

    /// The grid's matrix on those planes, undamped.
    pub fn matrix(&self) -> Result<Stencil> {
        let slab =
            Subdomain::slab(self.grid.extents(), self.planes(), [0; 2], [Boundary::Dirichlet; 2]);
        let mut matrix = self.discretise(&slab, 0.0)?;
        matrix.first_plane = self.planes().start;
        Ok(matrix)
    }

    /// The matrix of a subdomain, for the frequency ω + i `damping`.
    pub fn discretise(&self, subdomain: &Subdomain, damping: f64) -> Result<Stencil> {
        self.differences.matrix(&self.medium, subdomain, damping / self.options.omega)
    }

    /// Whether factors are stored in single precision: they only precondition, and GMRES makes up
    /// for that.
    pub fn is_single(&self) -> bool {
        let is_cut = self.layers > 1 || self.partitions.iter().any(|partition| partition.count > 1);
        let preconditions = match self.method {
            AdditiveDdm => !self.options.without_gmres,
            method => matches!(method, Sweep | AdditiveSweep | LippmannSchwinger),
        };
        is_cut && preconditions && self.transmission != Boundary::Exact
    }

    /// (ωh/c)² at this `speed`: the square of the wavenumber, in radians per cell.
    pub fn squared_wavenumber(&self, speed: f64) -> f64 {
        (self.options.omega * self.options.coarsest() / speed).powi(2)
    }
}

/// The refusal of an edge whose speeds have this range, where a background speed is needed.
pub(super) fn no_background([slowest, fastest]: [f64; 2]) -> Error {
    let rule = "the speed varies along the grid's edge, so a background speed must be given";
    explain!(
        Error::InvalidArgument(rule),
        "background_speed is unset, and the edge's speed runs from {slowest:?} to {fastest:?}"
    )
}

/// The default strength, over the speed, of the layers at the ends of an `axis`. The compact stencil is
/// accurate over many wavelengths, so its layers must also take the waves that graze them.
fn outer_strength(options: &HelmholtzOptions, grid: &PaddedGrid, axis: usize) -> f64 {
    if options.stencil == HelmholtzStencil::Standard {
        return PML_STRENGTH;
    }
    let others = (0..3).filter(|&other| other != axis);
    let length = others
        .map(|other| (grid.inner[other] - 1) as f64 * grid.steps[other])
        .fold(0.0, f64::hypot);
    let points = grid.margins[axis][1] as f64;
    let grazing = GRAZING_STRENGTH * length / ((points + 1.0) * grid.steps[axis]);
    grazing.min(STRENGTH_PER_POINT * points).max(PML_STRENGTH)
}

/// Cuts each axis of the `grid` into the parts that were asked for, or else as suits the `method`.
/// Along axis 2 that is only for the caller's points in `own`.
fn partition(
    options: &HelmholtzOptions,
    method: HelmholtzMethod,
    grid: &PaddedGrid,
    own: Range<usize>,
) -> Result<[AxisPartition; 3]> {
    const UNCUT: Option<usize> = None;
    // The default points of a subdomain along each axis.
    let usual = match (method, grid.is_2d()) {
        (HelmholtzMethod::Auto | Direct, _) => [UNCUT; 3],
        (Sweep | AdditiveSweep, true) => [UNCUT, UNCUT, Some(SLAB_PLANES[0])],
        (Sweep | AdditiveSweep | PolarizedTraces, false) => [UNCUT, UNCUT, Some(SLAB_PLANES[1])],
        (AdditiveDdm, true) => [Some(BOX_POINTS[0]), UNCUT, Some(BOX_POINTS[0])],
        (AdditiveDdm, false) => [Some(BOX_POINTS[1]); 3],
        (PolarizedTraces, true) => [Some(CELL_POINTS[0]), UNCUT, Some(CELL_POINTS[1])],
        (LippmannSchwinger, _) => [Some(LIPPMANN_SLAB_PLANES), UNCUT, Some(LIPPMANN_SLAB_PLANES)],
    };
    let least = if method == AdditiveDdm { options.overlap } else { 2 };
    let mut partitions = [0, 1, 2].map(|axis| AxisPartition {
        count: 1,
        first: 0,
        inner: grid.inner[axis],
        margins: grid.margins[axis],
    });
    let [before, after] = grid.margins[2];
    let [is_first, is_last] = [own.start == 0, own.end == grid.inner[2]].map(usize::from);
    let first = (1 - is_first) * (before + own.start);
    partitions[2] = AxisPartition {
        count: 1,
        first,
        inner: own.len(),
        margins: [is_first * before, is_last * after],
    };
    for ((partition, usual), axis) in partitions.iter_mut().zip(usual).zip(grid.axes) {
        let (Some(usual), most) = (usual, (partition.inner / least).max(1)) else { continue };
        partition.count = match options.parts[axis] {
            0 => partition.inner.div_ceil(usual).min(most),
            count if count <= most => count,
            count => {
                let rule = "too many parts: each needs 2 points, or as many as the overlap";
                return Err(explain!(
                    Error::InvalidArgument(rule),
                    "parts[{axis}] is {count}, and at most {most} fit"
                ));
            }
        };
    }
    Ok(partitions)
}
