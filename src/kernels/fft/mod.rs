//! Discrete Fourier transforms that need no heap.
//!
//! [`Fft`] and [`RealFft`] are plans for any length. [`ArrayFft`] and [`RealArrayFft`] take strided
//! arrays of up to three axes. [`fixed_complex`] and [`fixed_real`] serve powers of two with
//! neither plan nor scratch. Nothing is normalised: forward then backward multiplies by the length.
//!
//! ```
//! use swallowtail::Complex;
//! use swallowtail::fft::{FftOptions, RealFft};
//!
//! let mut memory = [0; 1024];
//! let fft = RealFft::<f64>::new_in(&FftOptions::new(6), &mut memory)?;
//! let mut scratch = vec![0; fft.scratch_bytes(1)?];
//! let mut spectrum = [Complex::default(); 4];
//! fft.forward(1, &[1.0, -1.0, 1.0, -1.0, 1.0, -1.0], &mut spectrum, &mut scratch)?;
//! assert_eq!(spectrum[3].re, 6.0);
//! # Ok::<(), swallowtail::Error>(())
//! ```

mod array;
mod butterfly;
mod complex;
mod convolution;
mod cosines;
mod ends;
mod fixed;
mod fixed_point;
mod hermitian;
mod lane;
#[cfg(feature = "waves")]
mod multi;
mod options;
mod pass;
mod plan;
mod radices;
mod radix_eight;
mod real;
mod roots;
mod rows;
mod scalar_pass;
#[cfg_attr(
    not(any(target_arch = "x86_64", target_arch = "aarch64")),
    allow(dead_code, reason = "without vectors no codelet is chosen")
)]
mod single;
mod stages;
mod sweep;

pub(crate) use self::ends::{InPlace, Sink, Source};
pub use array::{ArrayFft, ArrayFftOptions, RealArrayFft};
pub use complex::Fft;
pub use fixed::{fixed_complex, fixed_complex_slice, fixed_real, fixed_real_slice};
pub(crate) use lane::{LaneFft, LaneRecipe};
#[cfg(feature = "waves")]
pub(crate) use multi::{Lines, MultiFft};
pub use options::{Direction, FftOptions};
pub(crate) use plan::{FftDesign, FftPlan};
pub(crate) use radices::smooth_length;
pub use real::RealFft;
pub(crate) use roots::{phase, phase_for, root_f64};
