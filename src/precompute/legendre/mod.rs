//! Legendre and sphere plans on the heap, with their butterflies.

mod accuracy;
mod check;
mod estimate;
mod one_order;
mod order;
mod panel;
pub(crate) mod planner;
mod sphere;
