//! Every file format that users bring or take away.

pub mod array;
pub mod model;
mod text;
