//! A grid of any kind, ring by ring.

use core::f64::consts::{FRAC_PI_2, PI, TAU};

use super::super::options::{Grid, ShtOptions};
use super::equiangular::GreatCircle;
use super::weights::Quadrature;
use crate::kernels::gauss::GaussNode;
use crate::support::error::require_at_most;
use crate::support::refusal::{require, require_each, require_monotone};
use crate::support::size::Size;
use crate::{Error, Result};

// With these limits every offset in a plan's tables fits 32 bits.
const MAX_NLAT: usize = 1 << 19;
const MAX_NLON: usize = 1 << 20;
pub(super) const MAX_NSIDE: usize = MAX_NLAT / 4;

/// The largest size of a longitude, in radians, and of a weight. It keeps their products finite in f32.
const MAX_MAGNITUDE: f64 = 1e15;

/// The checked description of a grid. Its *rows* are its rings in the order of memory.
#[derive(Clone, Copy)]
pub(crate) struct Geometry<'a> {
    pub options: &'a ShtOptions<'a>,
    pub nlat: usize,
    /// The points on the longest ring.
    pub nlon: usize,
    /// Whether all rings are that long.
    pub is_uniform: bool,
}

impl<'a> Geometry<'a> {
    /// Checks the grid that the `options` describe, for up to `waves` waves on a ring: mmax / mres.
    pub fn new(options: &'a ShtOptions, waves: usize) -> Result<Self> {
        if options.is_full_gauss_grid() {
            return Self::full_gauss(options, waves);
        }
        let nlon = options.nlon.unwrap_or(2 * waves + 2);
        let mut geometry = Self { options, nlat: ring_count(options)?, nlon, is_uniform: true };
        geometry.check_rings()?;
        geometry.check_limits().map(|()| geometry)
    }

    /// As [`Self::new`], for options that describe a Gauss grid with all rings alike.
    pub fn full_gauss(options: &'a ShtOptions, waves: usize) -> Result<Self> {
        let nlat = options.nlat.unwrap_or(options.lmax + 1);
        let nlon = options.nlon.unwrap_or(2 * waves + 2);
        let geometry = Self { options, nlat, nlon, is_uniform: true };
        geometry.check_limits()?;
        require_resolution([options.lmax + 1, 2 * waves + 1], [nlat, nlon]).map(|()| geometry)
    }

    fn check_limits(&self) -> Result<()> {
        let Self { nlat, nlon, options, .. } = *self;
        Size::of::<f64>(Size::new(nlat) * nlon).get_for(&[("nlat", &nlat), ("nlon", &nlon)])?;
        require_at_most("nlat", nlat, MAX_NLAT)?;
        require_at_most("nlon", nlon, MAX_NLON)?;
        let phi0 = options.phi0;
        require!(phi0.abs() <= MAX_MAGNITUDE, "phi0 must be a number of size at most 1e15", phi0)
    }

    /// Checks the number of rings and their lists, and finds the longest.
    fn check_rings(&mut self) -> Result<()> {
        let &ShtOptions { grid, colatitudes, ring_points, ring_phi0, ring_weights, .. } =
            self.options;
        let nlat = self.nlat;
        require_at_most("nlat", nlat, MAX_NLAT)?;
        let fewest = 1 + usize::from(grid == Grid::ClenshawCurtis);
        require!(nlat >= fewest, "the grid needs more rings"; "nlat is {nlat}, and the least is {fewest}")?;
        require!(
            grid != Grid::Octahedral || nlat.is_multiple_of(2),
            "an octahedral grid needs an even nlat",
            nlat
        )?;
        require!(
            grid != Grid::Healpix || nlat % 4 == 3,
            "a HEALPix grid has 4 nside - 1 rings",
            nlat
        )?;
        require!(
            grid != Grid::Rings || !colatitudes.is_empty(),
            "a grid of rings needs colatitudes"; "colatitudes is empty")?;
        require!(
            self.options.mres == 1 || !matches!(grid, Grid::Octahedral | Grid::Healpix),
            "this grid's rings go all the way round, so leave mres unset",
            mres = self.options.mres,
            grid
        )?;
        let allowed = [
            grid == Grid::Rings,
            matches!(grid, Grid::Rings | Grid::Gauss),
            grid == Grid::Rings,
            grid == Grid::Rings,
        ];
        let names = ["colatitudes", "ring_points", "ring_phi0", "ring_weights"];
        for ((len, allowed), name) in self.options.list_lens().into_iter().zip(allowed).zip(names) {
            require!(len == 0 || allowed, "this grid takes no such list of its rings"; "{name} is given, and grid is {grid:?}")?;
            require!(len == 0 || len == nlat, "each list must have an entry for every ring"; "{name} has {len}, and nlat is {nlat}")?;
        }
        require_each(
            "colatitudes",
            colatitudes,
            "colatitudes must lie between 0 and pi",
            |theta| (0.0..=PI).contains(theta),
        )?;
        require_monotone("colatitudes", colatitudes, "colatitudes must rise or fall throughout")?;
        require!(
            !self.options.south_first || colatitudes.first() >= colatitudes.last(),
            "with south_first, colatitudes must fall";
            "the first is {}", colatitudes.first().unwrap_or(&0.0)
        )?;
        require_each(
            "ring_phi0",
            ring_phi0,
            "each ring's phi0 must be a number of size at most 1e15",
            |phi| phi.abs() <= MAX_MAGNITUDE,
        )?;
        require_each(
            "ring_weights",
            ring_weights,
            "each ring's weight must lie between 0 and 1e15",
            |weight| (0.0..=MAX_MAGNITUDE).contains(weight),
        )?;

        let points = |row| self.points(row);
        let (least, most) = (0..nlat)
            .map(points)
            .fold((usize::MAX, 0), |(least, most), n| (least.min(n), most.max(n)));
        require!(least > 0, "every ring needs a point"; "ring {} has 0", (0..nlat).position(|row| points(row) == 0).unwrap_or(0))?;
        let nlon = self.options.nlon.unwrap_or(most);
        let is_free = ring_points.is_empty() && !matches!(grid, Grid::Octahedral | Grid::Healpix);
        require!(
            is_free || nlon == most,
            "this grid's rings have lengths of their own, so leave nlon unset"; "nlon is {nlon}, and the longest ring has {most} points")?;
        self.nlon = most;
        self.is_uniform = least == most;
        Ok(())
    }

    fn grid(&self) -> Grid {
        self.options.grid
    }

    pub fn has_gauss_nodes(&self) -> bool {
        matches!(self.grid(), Grid::Gauss | Grid::Octahedral)
    }

    pub fn is_south_first(&self) -> bool {
        self.options.south_first
            || self.options.colatitudes.first() > self.options.colatitudes.last()
    }

    /// A row's number from the north.
    pub fn northern_index(&self, row: usize) -> usize {
        if self.is_south_first() { self.nlat - 1 - row } else { row }
    }

    /// Analysis is exact if there are enough rings, and enough points on each for so many `waves`.
    pub fn quadrature(&self, lmax: usize, waves: usize) -> Quadrature {
        let Some(least) = self.grid().exact_from(lmax) else { return Quadrature::Inexact };
        let is_long = |row| self.points(row) > 2 * waves;
        if self.nlat < least || !(is_long(0) && (self.is_uniform || (0..self.nlat).all(is_long))) {
            return Quadrature::Inexact;
        }
        // Weights alone must integrate twice the degree.
        let can_resample =
            matches!(self.grid(), Grid::ClenshawCurtis | Grid::Fejer1 | Grid::McEwenWiaux);
        if can_resample && self.nlat < lmax + least {
            Quadrature::Resampled
        } else {
            Quadrature::RingWeights
        }
    }

    /// A row of a symmetric grid, counted from the nearer pole.
    fn polar_index(&self, row: usize) -> usize {
        row.min(self.nlat - 1 - row)
    }

    /// Whether a row lies on the same side of the equator as the first. The equator is northern.
    pub fn precedes_equator(&self, row: usize) -> bool {
        let is_northern = match (self.grid(), GreatCircle::of(self.grid(), self.nlat)) {
            (Grid::Rings, _) => self.options.colatitudes[row] <= FRAC_PI_2,
            (_, Some(circle)) => 2 * circle.half_steps(self.northern_index(row)) <= circle.len,
            _ => 2 * self.northern_index(row) < self.nlat,
        };
        is_northern != self.is_south_first()
    }

    /// The angle from the nearer pole; for Gauss nodes a close upper bound.
    pub fn polar_distance(&self, row: usize) -> f64 {
        if self.has_gauss_nodes() {
            return GaussNode::colatitude_bound(self.nlat, self.polar_index(row));
        }
        let GaussNode { cosine, sine, .. } = self.node(row);
        libm::atan2(sine, cosine)
    }

    /// The node of a row, mirrored into the north if need be. Only Gauss nodes have their weight.
    pub fn node(&self, row: usize) -> GaussNode {
        let (sine, cosine) = match (self.grid(), GreatCircle::of(self.grid(), self.nlat)) {
            (Grid::Rings, _) => libm::sincos(self.options.colatitudes[row]),
            (Grid::Healpix, _) => {
                // Górski et al. (2005), equations 4 and 8.
                let i = (self.polar_index(row) + 1) as f64;
                let nside = self.nside() as f64;
                // 1 - cos θ is above / whole.
                let (above, whole) = match i < nside {
                    true => (i * i, 3.0 * nside * nside),
                    false => (2.0 * i - nside, 3.0 * nside),
                };
                (libm::sqrt(above * (2.0 * whole - above)) / whole, (whole - above) / whole)
            }
            (_, Some(circle)) => circle.sin_cos(self.northern_index(row)),
            _ => return GaussNode::new(self.nlat, self.polar_index(row)),
        };
        GaussNode { cosine: cosine.abs(), sine, weight: 0.0 }
    }

    /// The resolution of a HEALPix grid.
    fn nside(&self) -> usize {
        self.nlat.div_ceil(4)
    }

    /// The points on a row.
    pub fn points(&self, row: usize) -> usize {
        match self.grid() {
            Grid::Octahedral => 20 + 4 * self.polar_index(row),
            Grid::Healpix => 4 * self.nside().min(self.polar_index(row) + 1),
            _ => self.options.ring_points.get(row).map_or(self.nlon, |&points| points as usize),
        }
    }

    /// The longitude of a row's first point, beyond the grid's own φ0.
    pub fn shift(&self, row: usize) -> f64 {
        let past_cap = (self.polar_index(row) + 1).saturating_sub(self.nside());
        match self.grid() {
            Grid::Healpix if past_cap.is_multiple_of(2) => PI / self.points(row) as f64,
            _ => self.options.ring_phi0.get(row).copied().unwrap_or(0.0),
        }
    }

    pub fn phi0(&self) -> f64 {
        self.options.phi0
    }

    /// Whether two rows at one latitude can share a transform.
    pub fn are_alike(&self, rows: [usize; 2]) -> bool {
        let [a, b] =
            rows.map(|row| (self.points(row), self.shift(row), self.options.ring_weights.get(row)));
        a == b
    }

    /// The area of the unit sphere that each point of a row stands for, unless the grid is [equiangular](GreatCircle).
    pub fn area(&self, row: usize, node: GaussNode) -> f64 {
        let ShtOptions { colatitudes, ring_weights, .. } = self.options;
        let height = match self.grid() {
            Grid::Healpix => return PI / (3.0 * self.nside() as f64 * self.nside() as f64),
            Grid::Rings if !ring_weights.is_empty() => return ring_weights[row],
            Grid::Rings => {
                // A ring reaches halfway to each neighbour, and the outermost as far as the poles.
                let poles = if self.is_south_first() { [PI, 0.0] } else { [0.0, PI] };
                let edge = |other: usize, pole: f64| {
                    libm::cos(
                        colatitudes
                            .get(other)
                            .map_or(pole, |theta| theta.midpoint(colatitudes[row])),
                    )
                };
                (edge(row.wrapping_sub(1), poles[0]) - edge(row + 1, poles[1])).abs()
            }
            _ => node.weight,
        };
        TAU / self.points(row) as f64 * height
    }
}

/// The number of rings that the `options` give, or else the default for their grid.
fn ring_count(options: &ShtOptions) -> Result<usize> {
    let &ShtOptions { grid, lmax, nlat, nside, .. } = options;
    if let Some(nside) = nside {
        require!(
            grid == Grid::Healpix && nside > 0,
            "nside is for a HEALPix grid, and at least 1",
            nside,
            grid
        )?;
        require_at_most("nside", nside, MAX_NSIDE)?;
        let nlat = nlat.unwrap_or(4 * nside - 1);
        require!(nlat == 4 * nside - 1, "a HEALPix grid has 4 nside - 1 rings", nlat, nside)?;
        return Ok(4 * nside - 1);
    }
    let listed = options.list_lens().into_iter().find(|&len| len > 0);
    Ok(nlat.or(listed).unwrap_or(match grid {
        Grid::Octahedral => 2 * lmax + 2,
        Grid::Healpix => 4 * lmax.div_ceil(2).next_power_of_two() - 1,
        _ => grid.exact_from(lmax).unwrap_or(1),
    }))
}

/// Refuses fewer rings or longitudes than are `needed`.
fn require_resolution(needed: [usize; 2], given: [usize; 2]) -> Result<()> {
    for (axis, needed, given) in [("nlat", needed[0], given[0]), ("nlon", needed[1], given[1])] {
        if given < needed {
            return Err(Error::GridTooCoarse { axis, needed, given });
        }
    }
    Ok(())
}
