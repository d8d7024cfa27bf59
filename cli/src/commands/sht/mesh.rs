//! A grid whose every ring is known, and the degrees that it resolves.

use std::f64::consts::PI;
use std::fmt;

use swallowtail::sphere::{Grid, MAX_DEGREE, Ring, Sht};

use crate::support::failure::{Result, refuse};

#[derive(Clone)]
pub struct Mesh {
    pub grid: Grid,
    pub rings: Vec<Ring>,
}

impl Mesh {
    pub fn of(plan: &Sht) -> Result<Self> {
        Ok(Self { grid: plan.grid(), rings: plan.rings()?.collect() })
    }

    pub fn points(&self) -> usize {
        self.rings.iter().map(|ring| ring.points).sum()
    }

    fn longest(&self) -> usize {
        self.rings.iter().map(|ring| ring.points).max().unwrap_or(1)
    }

    /// A map's shape, unless it has a single axis.
    pub fn rectangle(&self) -> Option<[usize; 2]> {
        let (nlat, nlon) = (self.rings.len(), self.longest());
        let is_reduced = matches!(self.grid, Grid::Healpix | Grid::Octahedral);
        (!is_reduced && nlat * nlon == self.points()).then_some([nlat, nlon])
    }

    /// The latitude and longitude of each point, in degrees.
    pub fn places(&self) -> impl Iterator<Item = [f64; 2]> {
        self.rings.iter().flat_map(|ring| {
            let (latitude, first) = (90.0 - ring.colatitude.to_degrees(), ring.phi0.to_degrees());
            (0..ring.points).map(move |j| [latitude, first + 360.0 * j as f64 / ring.points as f64])
        })
    }

    pub fn has_points_of(&self, other: &Self) -> bool {
        let key = |ring: &Ring| (ring.colatitude, ring.points, ring.phi0);
        self.rings.iter().map(key).eq(other.rings.iter().map(key))
    }

    /// The highest degree that analysis gives exactly, or else that a few iterations resolve.
    pub fn resolved_degree(&self) -> usize {
        let nlat = self.rings.len();
        let by_orders = (self.longest() - 1) / 2;
        let degree = match self.grid {
            Grid::Gauss if self.rectangle().is_some() => by_orders.min(nlat - 1),
            Grid::Fejer1 | Grid::McEwenWiaux => by_orders.min(nlat - 1),
            Grid::ClenshawCurtis => by_orders.min(nlat - 2),
            Grid::Fejer2 => by_orders.min((nlat - 1) / 2),
            Grid::DriscollHealy => by_orders.min(nlat.saturating_sub(2) / 2),
            Grid::Octahedral => nlat / 2 - 1,
            Grid::Healpix => nlat.div_ceil(2),
            _ => by_orders.min(nlat - 1).min(self.sampled_degree()),
        };
        degree.min(MAX_DEGREE)
    }

    /// The highest degree that has two samples to a wavelength everywhere.
    fn sampled_degree(&self) -> usize {
        // A harmonic of degree l first vanishes this many times 1/l from a pole.
        const FIRST_ZERO: f64 = 2.404;
        // Allows for latitudes that were rounded.
        const SLACK: f64 = 0.25;
        let angles = || self.rings.iter().map(|ring| ring.colatitude);
        let gap = angles().zip(angles().skip(1)).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max);
        let cap = angles().fold(PI, f64::min).max(PI - angles().fold(0.0, f64::max));
        let across = (PI / gap).min(FIRST_ZERO / cap) + SLACK - 1.0;
        // Orders above l sin θ hardly reach a ring.
        let along = |ring: &Ring| 0.5 * ring.points as f64 / ring.colatitude.sin().abs();
        self.rings.iter().map(along).fold(across, f64::min) as usize
    }

    /// Refuses a degree at which different series are sure to have the same values.
    pub fn require_enough_for(&self, lmax: usize) -> Result<()> {
        let is_pole = |ring: &&Ring| ring.colatitude == 0.0 || ring.colatitude == PI;
        let (nlat, poles) = (self.rings.len(), self.rings.iter().filter(is_pole).count());
        let is_aligned = self.rings.iter().all(|ring| ring.phi0 == self.rings[0].phi0);
        let by_orders = match self.rectangle() {
            Some([_, nlon]) if is_aligned => (nlon - 1) / 2,
            _ => self.points().isqrt() - 1,
        };
        if lmax > by_orders.min(nlat - poles.max(1)) {
            refuse!(
                "a {self} is too coarse for degree {lmax}; it resolves degree {}, so lower --lmax",
                self.resolved_degree()
            );
        }
        Ok(())
    }
}

pub fn name(grid: Grid) -> &'static str {
    match grid {
        Grid::Gauss => "Gauss",
        Grid::ClenshawCurtis => "Clenshaw-Curtis",
        Grid::Fejer1 => "Fejer-1",
        Grid::Fejer2 => "Fejer-2",
        Grid::DriscollHealy => "Driscoll-Healy",
        Grid::McEwenWiaux => "McEwen-Wiaux",
        Grid::Octahedral => "octahedral",
        Grid::Healpix => "HEALPix",
        _ => "listed",
    }
}

impl fmt::Display for Mesh {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (name, nlat, points) = (name(self.grid), self.rings.len(), self.points());
        match (self.grid, self.rectangle()) {
            (_, Some([nlat, nlon])) => write!(f, "{nlat} x {nlon} {name} grid"),
            (Grid::Healpix, _) => {
                write!(f, "{points}-point {name} grid of nside {}", nlat.div_ceil(4))
            }
            (Grid::Gauss, _) => write!(f, "{points}-point reduced {name} grid of {nlat} rings"),
            _ => write!(f, "{points}-point {name} grid of {nlat} rings"),
        }
    }
}
