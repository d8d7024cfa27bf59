//! The transforms that users call.

pub(crate) mod legendre;
pub(crate) mod method;
pub mod sphere;
