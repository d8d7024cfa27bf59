//! The public plan for the Legendre transform of a single order, on Gauss nodes.

pub(crate) mod computer;
pub(crate) mod driver;
pub(crate) mod image;
mod microcontroller;
mod nodes;
mod options;
mod plan;

pub use self::options::{LegendreOptions, MAX_DEGREE};
pub use self::plan::Legendre;
