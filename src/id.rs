//! The interpolative decomposition: a few columns or rows of a matrix, and how they give the rest.

pub use crate::kernels::linalg::id::driver::{Entries, Id, IdOutcome};
pub use crate::kernels::linalg::id::options::{IdMethod, IdOptions, IdSide};
