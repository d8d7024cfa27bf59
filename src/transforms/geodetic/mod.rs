//! A gravity or magnetic field on a grid at a constant height above an ellipsoid.
//!
//! There the radius r depends on the ring alone, so the radial factor (R/r)^(l+1) is a function of
//! cos 2θ, for the geocentric colatitude θ. It is a short Chebyshev series in that variable, and
//! cos 2θ times a harmonic is a sum of three harmonics of the same order. So an exterior series,
//! seen on that surface, is a plain series of slightly higher degree in θ, which the sphere
//! transform sums.
//!
//! | File | Job |
//! |---|---|
//! | [`surface`] | the radius and the geocentric colatitude at each geodetic latitude |
//! | [`normal`] | the field of the level ellipsoid |
//! | [`derivatives`] | the exterior series of a potential's derivatives |
//! | [`continuation`] | from an exterior series to a plain one on the surface |
//! | [`quantities`] | from the derivatives at a point to the quantity that is wanted |
//! | [`plan`] | runs those steps, with a synthesis for each derivative |

mod continuation;
mod derivatives;
mod normal;
mod options;
mod plan;
mod quantities;
mod surface;

pub use options::{GeodeticOptions, ModelKind, Quantity};
pub use plan::GeodeticGrid;
