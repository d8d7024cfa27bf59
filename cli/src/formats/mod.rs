//! Every file format that users bring or take away.

pub mod array;
pub mod direction;
pub mod foreign;
pub mod map;
pub mod model;
pub mod offsets;
pub mod picks;
pub mod polyline;
pub mod positions;
pub mod rings;
pub mod samples;
pub mod seismic;
pub mod stations;
mod text;
pub mod units;

pub use self::text::{Heading, words};
