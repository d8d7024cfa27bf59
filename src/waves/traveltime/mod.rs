//! First arrivals from a point source in any positive medium, in two or three dimensions; and in a
//! smooth one, their amplitudes and take-off directions.
//!
//! The traveltime solves |∇τ| = 1/c. Fast marching gives it to second order in the spacing. In a
//! smooth medium, sweeps raise that to fifth order wherever they converge. In a medium that
//! attenuates it is complex, and its imaginary part is carried along the same rays.

// Luo, Qian and Burridge, "Fast Huygens sweeping methods for multi-arrival Green's functions of
// Helmholtz equations in the high frequency regime", and Song (2022), section 2.5 and
// chapter 5.
//
// Inside, there are always three axes, of which the last is depth and the middle may have one
// point. Lengths are in spacings of the caller's grid.
//
// Each file uses only those before it:
//
// 1. `stencils`: interpolation and differences along one axis.
// 2. `mesh`: grids.
// 3. `attenuation`: the models of a medium that attenuates.
// 4. `medium`: a smooth medium.
// 5. `narrow_band`, `marching`, `upwind`: fast marching and its imaginary times, of second order.
// 6. `weno`, `sweep`: the Lax-Friedrichs WENO scheme, of fifth order.
// 7. `arrival`: the eikonal and transport equations of one source.
// 8. `tables`: the public functions.

mod arrival;
mod attenuation;
mod marching;
mod medium;
mod mesh;
mod narrow_band;
mod stencils;
mod sweep;
mod tables;
mod upwind;
mod weno;

pub(crate) use self::arrival::{Arrival, Rotation};
pub use self::attenuation::Attenuation;
pub(crate) use self::medium::{MOST_LOG, SmoothLoss, SmoothMedium, WaveKind};
pub use self::mesh::MAX_POINTS;
pub(crate) use self::mesh::{
    Bounds, Coordinates, Mesh, Point, SourcePatch, Vector, at, coordinates, cross, dot, length,
    points,
};
pub(crate) use self::stencils::AxisStencils;
pub(crate) use self::tables::require_spacing;
pub use self::tables::{
    TraveltimeOptions, TraveltimeReport, complex_arrivals, first_arrivals,
    first_arrivals_with_report,
};
