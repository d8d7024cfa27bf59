//! First arrivals from a point source in a smooth medium: traveltimes, amplitudes and take-off
//! directions, in two or three dimensions.
//!
//! The traveltime solves |∇τ| = 1/c, to fifth order in the spacing until a caustic forms. Past one
//! it is the earliest of several arrivals, and the other two tables lose their meaning.

// Luo, Qian and Burridge, "Fast Huygens sweeping methods for multi-arrival Green's functions of
// Helmholtz equations in the high frequency regime", and Song (2022), section 2.5.
//
// Inside, there are always three axes, of which the last is depth and the middle may have one point.
// Lengths are in spacings of the caller's grid.

mod arrival;
mod first_order;
mod medium;
mod mesh;
mod stencils;
mod sweep;
mod tables;
mod weno;

pub(crate) use self::arrival::{Arrival, Turn};
pub(crate) use self::medium::{Medium, Mode};
pub use self::mesh::MAX_POINTS;
pub(crate) use self::mesh::{
    Bounds, Coordinates, Mesh, Patch, Point, Vector, at, coordinates, cross, dot, length, points,
};
pub(crate) use self::stencils::Stencils;
pub(crate) use self::tables::require_spacing;
pub use self::tables::{TraveltimeOptions, first_arrivals};
