//! Legendre sums on the fly, by Ishioka (2018), *A new recurrence formula for efficient
//! computation of spherical harmonic transform*.
//!
//! With x = cos θ and e_l = √((l² - m²) / (4l² - 1)), step k stands for the degrees l = m + 2k and
//! l + 1. The functions p_k = λ_{l+1,m} / (x s_k) obey
//!
//! ```text
//! p_{k+1} = (s_k² x² - u_k² - v_k²) p_k - p_{k-1}
//! λ_lm    = u_k p_k + v_{k-1} p_{k-1}
//! ```
//!
//! where u_k = s_k e_{l+1}, v_k = s_k e_{l+2}, and the scales satisfy s_{k+1} v_k e_{l+3} = 1. A
//! step thus costs two multiply-adds, and serves two degrees on both hemispheres.
//!
//! Towards the poles p_k starts far below the range of f64. That stretch is walked once, with an
//! integer exponent, when the plan is made ([`start`]). The kernels enter where the values begin to
//! matter, and so need no checks at all.

pub(crate) mod analysis;
mod lanes;
mod order;
pub(crate) mod panels;
pub(crate) mod start;
pub(crate) mod synthesis;

pub(crate) use self::order::OrderTables;
