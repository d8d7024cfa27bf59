//! A grid whose every ring is known, and the degrees that it resolves.

use std::f64::consts::PI;
use std::fmt;

use swallowtail::Complex;
use swallowtail::sphere::{Grid, MAX_DEGREE, Ring, Sht};

use crate::support::failure::{Result, refuse};

#[derive(Clone)]
pub struct Mesh {
    pub grid: Grid,
    pub rings: Vec<Ring>,
}

/// How a plan's grid, which starts in the north at longitude 0, is laid on the sphere. Moving the
/// series instead of the grid keeps analysis exact, and lets one saved plan serve every orientation.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Orientation {
    /// In degrees east.
    pub first_longitude: f64,
    /// Whether north and south change places.
    pub is_mirrored: bool,
}

impl Orientation {
    pub fn place(self, mut mesh: Mesh) -> Mesh {
        for ring in &mut mesh.rings {
            ring.phi0 += self.first_longitude.to_radians();
            if self.is_mirrored {
                ring.colatitude = PI - ring.colatitude;
            }
        }
        mesh
    }

    pub fn inverse(self) -> Self {
        Self { first_longitude: -self.first_longitude, ..self }
    }

    /// Changes a series, so that on the plan's grid it has the values that it had on the placed one.
    pub fn move_series(self, lmax: usize, mut coefficients: &mut [Complex<f64>]) {
        for m in 0..=lmax {
            let phase = Complex::cis((m as f64 * self.first_longitude % 360.0).to_radians());
            let order = coefficients.split_off_mut(..=lmax - m).unwrap_or_default();
            for (l_minus_m, coefficient) in order.iter_mut().enumerate() {
                *coefficient *= if self.is_mirrored && l_minus_m % 2 == 1 { -phase } else { phase };
            }
        }
    }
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

    pub fn is_south_first(&self) -> bool {
        self.rings[0].colatitude > self.rings[self.rings.len() - 1].colatitude
    }

    /// Whether all rings start at one longitude.
    pub fn is_aligned(&self) -> bool {
        self.rings.iter().all(|ring| ring.phi0 == self.rings[0].phi0)
    }

    /// Whether HEALPix's first pixel has left its place at 45°E.
    pub fn is_turned(&self) -> bool {
        (self.rings[0].phi0 - PI / 4.0).abs() > 1e-12
    }

    /// Whether a pole lies much further from the nearest ring than any two rings from each other.
    pub fn is_regional(&self) -> bool {
        let [gap, cap] = self.widest_gap_and_cap();
        self.grid == Grid::Rings && self.rings.len() > 1 && cap > 3.0 * gap
    }

    /// The greatest angle between two neighbouring rings, and between a pole and its nearest ring.
    fn widest_gap_and_cap(&self) -> [f64; 2] {
        let angles = || self.rings.iter().map(|ring| ring.colatitude);
        let gap = angles().zip(angles().skip(1)).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max);
        [gap, angles().fold(PI, f64::min).max(PI - angles().fold(0.0, f64::max))]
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
        let [gap, cap] = self.widest_gap_and_cap();
        let across = (PI / gap).min(FIRST_ZERO / cap) + SLACK - 1.0;
        // Orders above l sin θ hardly reach a ring.
        let along = |ring: &Ring| 0.5 * ring.points as f64 / ring.colatitude.sin().abs();
        self.rings.iter().map(along).fold(across, f64::min) as usize
    }

    /// Refuses a degree at which different series are sure to have the same values.
    pub fn require_enough_for(&self, lmax: usize) -> Result<()> {
        let is_pole = |ring: &&Ring| ring.colatitude == 0.0 || ring.colatitude == PI;
        let (nlat, poles) = (self.rings.len(), self.rings.iter().filter(is_pole).count());
        let by_orders = match self.rectangle() {
            Some([_, nlon]) if self.is_aligned() => (nlon - 1) / 2,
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
