//! A Helmholtz plan that several processes share, each with a block of planes.
//!
//! A rank's vectors hold its own planes, and one *ghost* plane of each neighbour's. That is zero,
//! except while a product or a sweep needs it.

mod build;
mod iteration;
mod plan;

pub use self::plan::DistributedHelmholtz;
