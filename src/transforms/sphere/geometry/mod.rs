//! Where a grid's rings lie, how they are paired for the Legendre stage, and what they weigh.

mod equiangular;
mod factors;
mod grid;
mod nested;
mod pairing;
mod ring_pair;
mod weights;

pub(crate) use self::equiangular::GreatCircle;
pub(crate) use self::factors::RingFactors;
pub(crate) use self::grid::Geometry;
pub use self::nested::healpix_ring_indices;
pub use self::ring_pair::Ring;
pub(crate) use self::ring_pair::RingPair;
pub(crate) use self::weights::{Quadrature, Weights};
