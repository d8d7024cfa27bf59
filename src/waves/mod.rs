//! The wave solvers, which stand on all other layers.

mod fourier;
pub mod green;
pub mod helmholtz;
mod multifrontal;
pub mod scattering;
pub mod schrodinger;
pub mod symbol;
pub mod traveltime;
pub mod wave;

type C64 = crate::Complex<f64>;
