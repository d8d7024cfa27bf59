//! The associated Legendre transform: sums over the degree l for one order m.
//!
//! The functions λ_lm(θ) are those of the [sphere](crate::sphere), whose transforms run on the same
//! code.

// Rings come in pairs that mirror each other in the equator. λ_lm is even in cos θ when l - m is,
// and odd otherwise, so the even and the odd part of a sum on the northern ring serve both.
//
// Each file uses only those before it:
//
// | `sums`, `cut`, `rings`, `cost`    | what all kernels share                                  |
// | `scales`, `interleaved`, `batch`  | many fields as one matrix product                       |
// | `stored`, `recurrence`            | the matrix: a butterfly, or computed as it is used      |
// | `lowering`, `shared`              | neighbouring orders as one matrix product               |
// | `differences`, `polar_cap`        | a slower, more stable recurrence for the polar rings    |
// | `kernel`                          | the choice among them for one order                     |
// | `one_order`                       | the public plan for a single order                      |

mod batch;
pub(crate) mod cost;
pub(crate) mod cut;
pub(crate) mod differences;
mod interleaved;
pub(crate) mod kernel;
pub(crate) mod lowering;
pub(crate) mod one_order;
pub(crate) mod polar_cap;
pub(crate) mod recurrence;
pub(crate) mod rings;
pub(crate) mod scales;
pub(crate) mod shared;
pub(crate) mod stored;
pub(crate) mod sums;

pub use self::one_order::{Legendre, LegendreOptions, MAX_DEGREE};
