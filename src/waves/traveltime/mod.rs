//! First arrivals from a point source in any positive medium, in two or three dimensions; and in a
//! smooth one, their amplitudes and take-off directions.
//!
//! The traveltime solves |∇τ| = 1/c. Fast marching gives it to second order in the spacing. In a
//! smooth medium, sweeps raise that to fifth order wherever they converge.

// Luo, Qian and Burridge, "Fast Huygens sweeping methods for multi-arrival Green's functions of
// Helmholtz equations in the high frequency regime", and Song (2022), section 2.5.
//
// Inside, there are always three axes, of which the last is depth and the middle may have one
// point. Lengths are in spacings of the caller's grid.
//
// Each file uses only those before it:
//
// 1. `stencils`: interpolation and differences along one axis.
// 2. `mesh`: grids.
// 3. `medium`: a smooth medium.
// 4. `narrow_band`, `marching`: fast marching, of second order.
// 5. `weno`, `sweep`: the Lax-Friedrichs WENO scheme, of fifth order.
// 6. `arrival`: the eikonal and transport equations of one source.
// 7. `tables`: the public functions.

mod arrival;
mod marching;
mod medium;
mod mesh;
mod narrow_band;
mod stencils;
mod sweep;
mod tables;
mod weno;

pub(crate) use self::arrival::{Arrival, Rotation};
pub(crate) use self::medium::{MOST_LOG, SmoothMedium, WaveKind};
pub use self::mesh::MAX_POINTS;
pub(crate) use self::mesh::{
    Bounds, Coordinates, Mesh, Point, SourcePatch, Vector, at, coordinates, cross, dot, length,
    points,
};
pub(crate) use self::stencils::AxisStencils;
pub(crate) use self::tables::require_spacing;
pub use self::tables::{
    TraveltimeOptions, TraveltimeReport, first_arrivals, first_arrivals_with_report,
};
