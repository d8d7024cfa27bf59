//! Spherical harmonic transforms.
//!
//! A real field is f = Σ a_l0 Y_l0 + 2 Re Σ_{m>0} a_lm Y_lm, where Y_lm = λ_lm(θ) e^{imφ} is orthonormal
//! and has the Condon-Shortley phase. Coefficients are stored by order, then degree
//! ([`coefficient_index`]). A grid is stored by ring, north first, then by longitude.
//! [`Sht::with_fields`] takes winds, spin, complex fields, and other conventions and layouts.
//!
//! ```
//! use swallowtail::Complex;
//! use swallowtail::sphere::{Sht, ShtOptions, coefficient_index};
//!
//! let options = ShtOptions::new(2);
//! let mut memory = vec![0; Sht::plan_bytes(&options)?];
//! let plan = Sht::new_in(&options, &mut memory)?;
//!
//! let mut coeffs = vec![Complex::new(0.0, 0.0); plan.coefficient_count()];
//! coeffs[coefficient_index(2, 1, 1).unwrap()].re = 1.0;
//! let mut grid = vec![0.0_f64; plan.grid_len()];
//! let mut scratch = vec![0; plan.scratch_bytes(1)?];
//! plan.synthesis(1, &coeffs, &mut grid, &mut scratch)?;
//!
//! let on_equator = grid[plan.nlon()];
//! assert!((on_equator + 0.690_988_30).abs() < 1e-8);
//! # Ok::<(), swallowtail::Error>(())
//! ```

#[cfg(feature = "std")]
pub use crate::convenience::points::{
    evaluate_geodetic_alloc, evaluate_spherical_alloc, magnetic_field_alloc, model_at_year_alloc,
};
#[cfg(feature = "std")]
pub use crate::convenience::spectral::{
    cross_spectrum_alloc, filter_alloc, inverse_laplacian_alloc, laplacian_alloc,
    power_spectrum_alloc, rotate_alloc,
};
#[cfg(feature = "std")]
pub use crate::precompute::legendre::planner::{OrderChoice, explain};
#[cfg(feature = "std")]
pub use crate::transforms::geodetic::{GeodeticGrid, GeodeticOptions, ModelKind, Quantity};
pub use crate::transforms::point::{
    Convention, PointOptions, RadialLaw, evaluate_geodetic, evaluate_spherical, magnetic_field,
    model_at_year,
};
pub use crate::transforms::scattered::{Scattered, ScatteredOptions};
pub use crate::transforms::spectral::{
    EulerAngles, Window, cross_spectrum, filter, inverse_laplacian, laplacian, power_spectrum,
    rotate, rotation_scratch_bytes,
};
#[cfg(feature = "std")]
pub use crate::transforms::sphere::{Communicator, DistributedSht, Packet, Portions};
pub use crate::transforms::sphere::{
    FieldKind, FieldTransforms, Fields, Grid, Kernel, MAX_DEGREE, Normalisation, Ring, Sht,
    ShtOptions, Stage, Strides, coefficient_count, coefficient_index, healpix_ring_indices,
};
