//! What the caller describes: the transform, its grid, and the fields of a call.

mod fields;
mod grid;
mod transform;

pub use self::fields::{FieldKind, Fields, Normalisation, Stage, Strides};
pub use self::grid::Grid;
pub use self::transform::ShtOptions;
