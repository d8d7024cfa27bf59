//! Small dense matrices in double precision, and their decompositions.

pub(crate) mod decompose;
pub(crate) mod matrix;
