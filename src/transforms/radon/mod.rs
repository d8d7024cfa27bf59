//! Seismic Radon transforms: sums over a gather's traces along hyperbolas, parabolas or lines.
//!
//! The *scan* of a gather d is the panel u(τ, p) = Σ_h d(t(τ, p, h), h), and *modelling* is its
//! adjoint. Between its samples a trace is their band-limited interpolant.

// Every method starts from the traces' spectra, so all compute the same sum. Inside this module,
// times are in samples and frequencies in turns per sample. A *position* is a time counted from the
// start of the periodic window that holds a trace. A gather's *terms* are the Fourier coefficients
// of its traces in that window, as `[trace][bin]`. The stages of a transform are never inlined, so
// that their stack frames do not add up on a microcontroller.

mod band;
mod curve_walk;
mod curves;
mod demultiple;
mod farrow;
mod frequency_domain;
mod gridded_sum;
mod gridding;
mod inversion;
mod lane_spectra;
mod multiples;
mod nyquist_edge;
mod options;
mod parameters;
mod plan;
mod planner;
mod spectra;
mod time_butterfly;
mod time_domain;
mod toeplitz;
mod weighted;
mod window;

pub use self::band::{band_scratch_bytes, signal_band};
pub use self::inversion::{Inversion, InversionOptions};
pub use self::multiples::Multiples;
pub use self::options::{MAX_SAMPLES, Moveout, RadonMethod, RadonOptions};
pub use self::plan::Radon;
pub use self::planner::RadonSummary;
