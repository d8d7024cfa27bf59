//! The wave solvers, which stand on all other layers.
//!
//! Each folder uses only those before it:
//!
//! 1. `fourier`: periodic functions, on grids and as sparse Fourier series.
//! 2. `symbol`: discrete symbol calculus of pseudodifferential operators.
//! 3. `wave`: long time steps of the wave equation, on `symbol`.
//! 4. `multifrontal`: the sparse direct solver for stencils.
//! 5. `helmholtz`: the Helmholtz solvers, on `multifrontal`.
//! 6. `traveltime`: the eikonal and transport equations.
//! 7. `green`: Green's functions by fast Huygens sweeping, on `traveltime`.
//! 8. `scattering`: the integral equation of conducting curves.
//! 9. `schrodinger`: split steps of the nonlocal Schrödinger equation.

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
