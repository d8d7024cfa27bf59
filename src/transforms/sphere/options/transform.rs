//! What the caller asks of a sphere plan.

use super::grid::Grid;
use crate::support::checks::require_at_least_one;
use crate::support::workers::Workers;
use crate::{Method, Result, SimdLevel};

/// The description of a spherical harmonic transform. Start from [`ShtOptions::new`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ShtOptions<'a> {
    /// The highest degree, at most [`MAX_DEGREE`](crate::sphere::MAX_DEGREE).
    pub lmax: usize,
    /// The highest order, at most `lmax`, which is the default.
    pub mmax: Option<usize>,
    /// The fields repeat this many times around the axis; 1 by default. Only orders that are multiples
    /// of it are stored, up to `mmax`, and the points of a ring cover 2π / `mres`.
    pub mres: usize,
    /// Whether a grid holds its rings from south to north; by default it starts in the north.
    pub south_first: bool,
    /// Where the rings lie; by default at the Gauss nodes.
    pub grid: Grid,
    /// The number of rings, at most 2¹⁹; by default the fewest that make analysis exact. A Gauss
    /// grid needs that many, `lmax + 1`. An octahedral one has `2 * lmax + 2` by default.
    pub nlat: Option<usize>,
    /// The points on each ring, at most 2²⁰; by default `2 * mmax + 2`. A Gauss grid needs
    /// `2 * mmax + 1`; on other grids, high orders alias if there are fewer. With `mres`, read
    /// `mmax / mres` for `mmax`.
    pub nlon: Option<usize>,
    /// The longitude of the first point on each ring, in radians; 0 by default.
    pub phi0: f64,
    /// A HEALPix grid's resolution; by default the least power of two from `lmax / 2` on.
    pub nside: Option<usize>,
    /// For [`Grid::Rings`], each ring's θ in radians. They rise or fall throughout.
    pub colatitudes: &'a [f64],
    /// For [`Grid::Rings`] and [`Grid::Gauss`], the points on each ring; by default `nlon` on all.
    pub ring_points: &'a [u32],
    /// For [`Grid::Rings`], what each ring adds to `phi0`; by default nothing.
    pub ring_phi0: &'a [f64],
    /// For [`Grid::Rings`], the area that a point of each ring stands for; by default estimated.
    pub ring_weights: &'a [f64],
    /// How the Legendre functions are applied.
    pub method: Method,
    /// The relative l2 error allowed for f64 data; by default only rounding.
    pub tolerance: Option<f64>,
    /// The number of fields in a call that the plan is tuned for; 1 by default. Any number may be passed later.
    pub batch: usize,
    /// The threads that a transform uses, the caller's included: from 1, the default, to 1024.
    /// Results do not depend on it.
    pub threads: usize,
    /// The most bytes that the plan may hold. With [`Method::Auto`], a budget allows stored matrices,
    /// which take time to build and make transforms faster.
    pub memory_budget: Option<usize>,
    /// The instruction set; by default the best that the processor has.
    pub simd: Option<SimdLevel>,
}

impl ShtOptions<'_> {
    /// All degrees and orders up to `lmax`, on a Gauss grid of `lmax + 1` by `2 * lmax + 2` points.
    pub const fn new(lmax: usize) -> Self {
        Self {
            lmax,
            mmax: None,
            mres: 1,
            south_first: false,
            grid: Grid::Gauss,
            nlat: None,
            nlon: None,
            phi0: 0.0,
            nside: None,
            colatitudes: &[],
            ring_points: &[],
            ring_phi0: &[],
            ring_weights: &[],
            method: Method::Auto,
            tolerance: None,
            batch: 1,
            threads: 1,
            memory_budget: None,
            simd: None,
        }
    }

    /// The lengths of `colatitudes`, `ring_points`, `ring_phi0` and `ring_weights`.
    pub(crate) fn list_lens(&self) -> [usize; 4] {
        [
            self.colatitudes.len(),
            self.ring_points.len(),
            self.ring_phi0.len(),
            self.ring_weights.len(),
        ]
    }

    /// Whether the grid is Gauss's, with all rings alike.
    pub(crate) fn is_full_gauss_grid(&self) -> bool {
        self.grid == Grid::Gauss && self.nside.is_none() && self.list_lens() == [0; 4]
    }

    /// Checks what the tables do not depend on, and returns the instruction set.
    pub(crate) fn check_execution(&self) -> Result<SimdLevel> {
        Workers::check(self.threads)?;
        require_at_least_one!(batch = self.batch)?;
        SimdLevel::resolve(self.simd)
    }
}
