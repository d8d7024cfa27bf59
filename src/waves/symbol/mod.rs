//! Discrete symbol calculus: pseudodifferential operators on the periodic unit interval or square,
//!
//! (A f)(x) = Σ_ξ a(x, ξ) exp(2πi x·ξ) f̂(ξ),
//!
//! whose sums, products and functions cost only the logarithm of the band limit.

// After Demanet and Ying, *Discrete Symbol Calculus*. A *column* is the Fourier series in x of a(x, ξ)
// for one ξ. Every operation says how to find any column of its result, and `fit` asks for a few.

mod algebra;
mod applications;
mod arnoldi;
mod basis;
mod construct;
mod ellipticity;
mod fit;
mod functions;
mod image;
mod operator;
mod options;
mod storage;

pub(super) use self::basis::harmonics;
pub use self::construct::SymbolFn;
pub use self::ellipticity::Ellipticity;
pub(super) use self::fit::{Column, Wanted};
pub(super) use self::image::{read_modes, read_values};
pub use self::operator::SymbolOperator;
pub(super) use self::options::Frame;
pub use self::options::{MAX_BAND, SymbolOptions};
pub(super) use self::storage::Separated;
pub use self::storage::{Symbol, SymbolSummary};
use super::C64;

/// The entries that the block kernels may read past a matrix.
const PADDING: usize = crate::kernels::block::OVERREAD / size_of::<C64>();
