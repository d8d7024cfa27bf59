//! Pictures with axes, drawn without any font or library of the system.

mod axes;
mod canvas;
pub mod chart;
pub mod colours;
pub mod image;
mod mollweide;
pub mod plane;
pub mod sections;
pub mod world;

pub use self::canvas::Canvas;

/// The two lines above a picture.
pub struct Caption {
    pub title: String,
    pub detail: String,
}
