//! The options with every default chosen, and the partition that follows from them.

use core::ops::Range;

use super::grid::Grid;
use super::options::HelmholtzMethod::{self, *};
use super::options::{HelmholtzOptions, MAX_EXACT_PLANE, MAX_UNKNOWNS, SweepForm, Transmission};
use super::subdomain::End;
use crate::kernels::random::part;
use crate::structure::krylov::Gmres;
use crate::support::error::require_at_most;
use crate::support::refusal::{explain, require};
use crate::support::size::Size;
use crate::waves::multifrontal::{Pattern, nodes};
use crate::{Error, Result, SimdLevel};

/// The default C, over the speed of the waves on the edge.
const STRENGTH: f64 = 25.0;
/// A part of the edge is a barrier, which holds no waves, if it is so many times faster than the
/// slowest part, ...
const BARRIER_CONTRAST: f64 = 10.0;
/// ... and its wavelength is so many times the grid's longest side.
const BARRIER_WAVELENGTH: f64 = 2.0;
/// Barriers on less than this share of the edge are thin: their field ends with the waves beside them.
const THIN_SHARE: f64 = 0.1;
/// A wide one's field reaches far, and it counts with up to so many times the slowest speed. A
/// layer made for more would reflect the slow waves.
const WIDE_CONTRAST: f64 = 100.0;
/// Points of no contrast around a Lippmann-Schwinger scatterer, where its stencils are one-sided.
const LIPPMANN_MARGIN: usize = 2;

/// One axis in even parts. The first and the last also take the margins.
#[derive(Clone, Copy, Debug)]
pub(super) struct Partition {
    pub count: usize,
    inner: usize,
    margin: usize,
}

impl Partition {
    pub fn part(&self, index: usize) -> Range<usize> {
        let own = part(&(self.margin..self.margin + self.inner), index, self.count);
        let end = own.end + if index + 1 == self.count { self.margin } else { 0 };
        if index == 0 { 0..end } else { own.start..end }
    }

    pub fn parts(self) -> impl ExactSizeIterator<Item = Range<usize>> + DoubleEndedIterator {
        (0..self.count).map(move |index| self.part(index))
    }
}

#[derive(Clone, Debug)]
pub(super) struct Setting<'a> {
    pub options: &'a HelmholtzOptions<'a>,
    pub method: HelmholtzMethod,
    pub grid: Grid,
    pub partitions: [Partition; 3],
    /// What closes a subdomain towards its neighbours.
    pub layer: End,
    /// C.
    pub strength: f64,
    /// α.
    pub damping: f64,
    /// The least and the greatest speed on the faces of the grid.
    pub edge_speeds: [f64; 2],
    /// The speed around the grid, if it is given or constant.
    pub background: Option<f64>,
    pub gmres: Gmres,
    pub level: SimdLevel,
}

impl<'a> Setting<'a> {
    /// The `options` have been checked.
    pub fn new(options: &'a HelmholtzOptions<'a>, method: HelmholtzMethod) -> Result<Self> {
        let (extents, is_plane) = (options.extents, options.extents.len() == 2);
        let longest = (0..extents.len()).max_by_key(|&axis| extents[axis]).unwrap_or(0);
        let [slowest, fastest] = edge_speeds(options)
            .fold([f64::MAX, 0.0], |[least, most], speed| [speed.min(least), speed.max(most)]);
        let speed = layer_speed(options, slowest, fastest, extents[longest]);
        let background = options.background_speed.or((fastest <= 1.01 * slowest).then_some(speed));

        // A layer reflects less if it is not thin beside a wavelength. In 3D every point is dear.
        let wavelength = options.points_per_wavelength(speed);
        let pml = options.pml_points.unwrap_or(match is_plane {
            true => (wavelength / 2.0).clamp(16.0, 64.0) as usize,
            false => (wavelength / 4.0).clamp(8.0, 16.0) as usize,
        });
        let margin = if method == LippmannSchwinger { LIPPMANN_MARGIN } else { pml };
        let grid = Grid::new(extents, options.sweep_axis.unwrap_or(longest), margin);
        let len = grid.extents().iter().fold(Size::new(1), |len, &n| len * n).get()?;
        require_at_most("the number of unknowns", len, MAX_UNKNOWNS)?;

        let inner = options.inner_pml_points.unwrap_or(match method {
            LippmannSchwinger => 32,
            _ if is_plane => pml.min(12),
            _ => pml.min(6),
        });
        let layer = match (method, options.transmission) {
            (Sweep, Transmission::Impedance) => End::Impedance,
            (Sweep, Transmission::Exact) => End::Exact,
            _ => End::Layer(inner),
        };
        if layer == End::Exact {
            let plane = len / grid.extents()[2];
            require_at_most("the size of a plane with exact transmission", plane, MAX_EXACT_PLANE)?;
        }
        if method == LippmannSchwinger {
            require!(is_plane, "the Lippmann-Schwinger method is for two dimensions", extents)?;
            background.ok_or_else(|| no_background([slowest, fastest]))?;
        }

        let is_damped =
            matches!((method, options.form), (Sweep, SweepForm::BlockLu) | (AdditiveSweep, _));
        let damping = if is_damped { options.damping } else { 0.0 };
        let restart = options.restart.unwrap_or(match method {
            Direct => 3,
            _ if is_plane => 40,
            _ => 20,
        });
        let (tolerance, iterations) = (options.tolerance.unwrap_or(1e-6), options.iterations);
        Ok(Self {
            options,
            method,
            grid,
            partitions: partition(options, method, &grid)?,
            layer,
            strength: options.pml_strength.unwrap_or(STRENGTH * speed),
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
            _ if self.grid.is_plane() => Pattern::Five,
            _ => Pattern::Seven,
        }
    }

    /// Whether factors are rounded: they only precondition, and GMRES makes up for that.
    pub fn is_single(&self) -> bool {
        let is_cut = self.partitions.iter().any(|partition| partition.count > 1);
        let preconditions = matches!(self.method, Sweep | AdditiveSweep | LippmannSchwinger);
        is_cut && preconditions && self.layer != End::Exact
    }

    /// (ωh/c)².
    pub fn squared_wavenumber(&self, speed: f64) -> f64 {
        (self.options.omega * self.options.spacing / speed).powi(2)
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

/// The speed at each point of each face of the grid.
fn edge_speeds(options: &HelmholtzOptions) -> impl Iterator<Item = f64> {
    let (grid, speed) = (Grid::new(options.extents, 2, 0), options.speed);
    let faces = (0..options.extents.len())
        .flat_map(move |axis| [0, grid.inner[axis] as isize - 1].map(|at| (axis, at)));
    faces.flat_map(move |(axis, at)| {
        let face =
            [0, 1, 2].map(|other| if other == axis { at..at + 1 } else { grid.interior(other) });
        nodes(face).map(move |node| speed[grid.nearest(node)])
    })
}

/// The speed that the default layer is made for, on a grid whose longest side has so many `points`
/// and whose edge has speeds from `slowest` to `fastest`.
fn layer_speed(options: &HelmholtzOptions, slowest: f64, fastest: f64, points: usize) -> f64 {
    let spanning = points as f64 / options.points_per_wavelength(1.0);
    let barrier = (BARRIER_CONTRAST * slowest).max(BARRIER_WAVELENGTH * spanning);
    let mut top = edge_speeds(options).filter(|&speed| speed <= barrier).fold(slowest, f64::max);
    let barred = edge_speeds(options).filter(|&speed| speed > barrier).count();
    if barred as f64 > THIN_SHARE * edge_speeds(options).count() as f64 {
        top = top.max(fastest.min(WIDE_CONTRAST * slowest));
    }
    // The geometric mean, written so that a constant speed is kept to the bit.
    slowest * (top.sqrt() / slowest.sqrt())
}

fn partition(
    options: &HelmholtzOptions,
    method: HelmholtzMethod,
    grid: &Grid,
) -> Result<[Partition; 3]> {
    const UNCUT: Option<usize> = None;
    let usual = match (method, grid.is_plane()) {
        (HelmholtzMethod::Auto | Direct, _) => [UNCUT; 3],
        (Sweep | AdditiveSweep, true) => [UNCUT, UNCUT, Some(48)],
        (Sweep | AdditiveSweep | PolarizedTraces, false) => [UNCUT, UNCUT, Some(8)],
        (AdditiveDdm, true) => [Some(200), UNCUT, Some(200)],
        (AdditiveDdm, false) => [Some(32); 3],
        (PolarizedTraces, true) => [Some(128), UNCUT, Some(64)],
        (LippmannSchwinger, _) => [Some(128), UNCUT, Some(128)],
    };
    let least = if method == AdditiveDdm { options.overlap } else { 2 };
    let mut partitions = [0, 1, 2].map(|axis| Partition {
        count: 1,
        inner: grid.inner[axis],
        margin: grid.margins[axis],
    });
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
