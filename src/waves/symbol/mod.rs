//! Discrete symbol calculus: pseudodifferential operators on the periodic unit interval or square,
//!
//! (A f)(x) = Σ_ξ a(x, ξ) exp(2πi x·ξ) f̂(ξ),
//!
//! whose sums, products and functions cost only the logarithm of the band limit.

// After Demanet and Ying, *Discrete Symbol Calculus*. A *column* is the Fourier series in x of a(x,
// ξ) for one ξ. Every operation says how to find any column of its result, and `fit` asks for a
// few.
//
// Each file uses only those before it:
//
// 1. `options`: what the caller asks.
// 2. `basis`: functions of ξ on one shell, which is an annulus of frequencies.
// 3. `storage`: a symbol as a list of shells.
// 4. `fit`: a symbol from a few of its columns.
// 5. `construct`: symbols of functions and of differential operators.
// 6. `algebra`: sums, products and adjoints.
// 7. `ellipticity`, `arnoldi`, `functions`: inverses, square roots and exponentials.
// 8. `operator`: a symbol's operator on a grid.
// 9. `applications`: the paper's three examples.
// 10. `image`: the saved form.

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
pub(super) use self::fit::{Column, ColumnRequest};
pub(super) use self::image::{MOST_MODE, read_modes, read_values};
pub use self::operator::SymbolOperator;
pub(super) use self::options::SymbolParameters;
pub use self::options::{MAX_BAND, SymbolOptions};
pub(super) use self::storage::SeparatedSymbol;
pub use self::storage::{Symbol, SymbolSummary};
use super::C64;
