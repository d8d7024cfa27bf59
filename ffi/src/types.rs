//! Types that several families share.
//!
//! Enumerations are plain integers: C may pass any value, and a Rust enum must never hold one that
//! it does not list.

use core::ffi::c_int;

use swallowtail::{Complex, Convergence, Method};

use crate::boundary::Element;
use crate::refusal::{Checked, unknown_constant};

/// A single-precision complex number, laid out as C's `float _Complex`.
#[repr(C)]
pub struct swt_c32 {
    /// The real part.
    pub re: f32,
    /// The imaginary part.
    pub im: f32,
}

/// A double-precision complex number, laid out as C's `double _Complex`.
#[repr(C)]
pub struct swt_c64 {
    /// The real part.
    pub re: f64,
    /// The imaginary part.
    pub im: f64,
}

// SAFETY: `Complex` is `repr(C)` with the same two fields.
unsafe impl Element for swt_c32 {
    type Rust = Complex<f32>;
}

// SAFETY: as for `swt_c32`.
unsafe impl Element for swt_c64 {
    type Rust = Complex<f64>;
}

/// The type of the data that a plan serves: one of `SWT_TYPE_*`.
pub type swt_type = c_int;

/// Complex data in double precision.
pub const SWT_TYPE_C64: swt_type = 0;
/// Complex data in single precision.
pub const SWT_TYPE_C32: swt_type = 1;
/// Real data in double precision.
pub const SWT_TYPE_F64: swt_type = 2;
/// Real data in single precision.
pub const SWT_TYPE_F32: swt_type = 3;

/// How Legendre sums are computed: one of `SWT_METHOD_*`.
pub type swt_method = c_int;

/// The library chooses between recurrence and stored butterflies.
pub const SWT_METHOD_AUTO: swt_method = 0;
/// Legendre functions are computed on the fly, by recurrence.
pub const SWT_METHOD_RECURRENCE: swt_method = 1;
/// Legendre functions are stored, compressed as butterflies.
pub const SWT_METHOD_BUTTERFLY: swt_method = 2;

pub(crate) fn method(code: swt_method) -> Checked<Method> {
    match code {
        SWT_METHOD_AUTO => Ok(Method::Auto),
        SWT_METHOD_RECURRENCE => Ok(Method::Recurrence),
        SWT_METHOD_BUTTERFLY => Ok(Method::Butterfly),
        other => Err(unknown_constant("method", other, "SWT_METHOD_*")),
    }
}

/// How an iterative solution of A x = b ended.
#[derive(Default)]
#[repr(C)]
pub struct swt_convergence {
    /// The relative residual |b - A x| / |b|, or 0 if b is zero.
    pub residual: f64,
    /// The iterations that were taken.
    pub iterations: usize,
    /// 1 if the tolerance was met before the iterations ran out, else 0. A solve with 0 here and
    /// iterations to spare has stalled: more of them would not help.
    pub converged: c_int,
}

impl From<Convergence> for swt_convergence {
    fn from(Convergence { residual, iterations, converged, .. }: Convergence) -> Self {
        Self { residual, iterations, converged: converged.into() }
    }
}
