//! A sphere plan's tables: their sizes, computing them, and finding them again.

mod bluestein;
mod fill;
mod meridians;
mod parameters;
mod view;

pub(crate) use self::meridians::{MeridianFft, MeridianTables};
pub(crate) use self::parameters::Parameters;
pub(crate) use self::view::Tables;
