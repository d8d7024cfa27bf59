//! A field on a grid: how one is taken from a user's file, and how it is written.
//!
//! | File | Job |
//! |---|---|
//! | [`input`] | the arguments that say how to read a map, and the steps from a file to a [`Map`] |
//! | [`gaps`] | finds and fills missing values |
//! | [`locate`] | finds the grid of rings with coordinates |
//! | [`bare`] | does without coordinates |
//! | [`layout`] | the order of a file's values |
//! | [`output`], [`picture`] | write and draw |

mod bare;
mod gaps;
mod input;
mod layout;
mod locate;
mod output;
mod picture;

pub use self::gaps::Filling;
pub use self::input::{MapOptions, PlacedMap};
pub use self::layout::{Layout, LayoutOptions};
pub use self::output::MapOutput;
pub use self::picture::PictureOptions;
use super::mesh::Mesh;
pub use crate::formats::map::Legend;

pub struct Map {
    pub mesh: Mesh,
    /// Ring after ring of the mesh, and each eastwards.
    pub values: Vec<f64>,
    pub legend: Legend,
}

impl Map {
    /// Each ring's values.
    fn rows(&self) -> impl Iterator<Item = &[f64]> {
        let mut rest = &self.values[..];
        self.mesh.rings.iter().map(move |ring| rest.split_off(..ring.points).unwrap_or_default())
    }
}
