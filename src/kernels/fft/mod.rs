//! Discrete Fourier transforms that need no heap.
//!
//! The engine, [`LaneFft`], runs one complex transform in each SIMD lane, so it never shuffles.

mod butterfly;
mod convolution;
mod element;
mod lane;
mod pass;
mod radices;
mod roots;
mod stages;

pub(crate) use lane::{LaneFft, LaneRecipe};
