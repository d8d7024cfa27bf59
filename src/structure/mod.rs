//! Matrices with structure: how they are partitioned, stored and applied.

pub(crate) mod butterfly;
pub(crate) mod grid;
pub(crate) mod image;
pub(crate) mod krylov;
pub(crate) mod operator;
pub mod partition;
