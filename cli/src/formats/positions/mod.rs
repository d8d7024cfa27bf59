//! Geodetic positions, one to a row of a text or an array.

mod columns;
mod heading;

pub(super) use self::columns::names;
pub use self::columns::{Columns, Quantity};
use super::array::npy;
use super::text::Text;
use crate::support::failure::{Result, refuse};
use crate::support::memory;

/// Past this, a longitude is more likely some other number.
pub const MAX_LONGITUDE: f64 = 360.0;

#[derive(Clone, Copy)]
pub struct Position {
    /// The geodetic latitude, in degrees north.
    pub latitude: f64,
    /// The longitude, in degrees east.
    pub longitude: f64,
    /// The height above the ellipsoid, in km.
    pub height: f64,
    /// The time, in decimal years.
    pub epoch: Option<f64>,
    /// Its line of text, counted from one, or its row of an array, counted from zero.
    pub place: usize,
}

pub struct Positions {
    pub rows: Vec<Position>,
    pub columns: Columns,
    /// What a position's `place` counts.
    pub places: &'static str,
}

impl Positions {
    /// Reads `.npy` or text. `chosen` overrides any heading.
    pub fn parse(bytes: &[u8], chosen: Option<Columns>) -> Result<Self> {
        if npy::recognise(bytes) {
            Self::from_array(bytes, chosen)
        } else {
            Self::from_text(bytes, chosen)
        }
    }

    fn from_array(bytes: &[u8], chosen: Option<Columns>) -> Result<Self> {
        let array = npy::parse(bytes)?;
        let ([width] | [_, width]) = array.shape[..] else {
            refuse!("the shape is {:?}, but positions have the shape [rows, columns]", array.shape);
        };
        let columns = chosen.map_or_else(|| Columns::in_order(width), Ok)?;
        let mut positions = Self { rows: Vec::new(), columns, places: "row" };
        for (place, row) in array.values.chunks(width).enumerate() {
            positions.push(place, |column| match row.get(column) {
                Some(&value) => Ok(value),
                None => refuse!("the array has {width} columns, fewer than --columns names"),
            })?;
        }
        Ok(positions)
    }

    fn from_text(bytes: &[u8], chosen: Option<Columns>) -> Result<Self> {
        let text = Text::decode(bytes)?.with_tab_cells();
        let (table, columns, width) = heading::find(&text, chosen)?;
        let mut positions = Self { rows: Vec::new(), columns, places: "line" };
        for row in table.rows(width, &columns.used()) {
            let row = row?;
            positions.push(row.line, |column| row.number(column))?;
        }
        if positions.rows.is_empty() {
            refuse!("no rows of numbers");
        }
        text.require_clear_commas()?;
        Ok(positions)
    }

    fn push(&mut self, place: usize, number: impl Fn(usize) -> Result<f64>) -> Result<()> {
        let read = |quantity| self.columns.read(quantity, &number);
        let position = Position {
            latitude: read(Quantity::Latitude)?.unwrap_or_default(),
            longitude: read(Quantity::Longitude)?.unwrap_or_default(),
            height: read(Quantity::Height)?.unwrap_or_default(),
            epoch: read(Quantity::Epoch)?,
            place,
        };
        for (name, angle, limit) in [
            ("latitude", position.latitude, 90.0),
            ("longitude", position.longitude, MAX_LONGITUDE),
        ] {
            if angle.abs() > limit {
                refuse!(
                    "{} {place}: the {name} {angle} is not from -{limit} to {limit} degrees; the \
                     file was read with {}",
                    self.places,
                    self.columns
                );
            }
        }
        memory::push(&mut self.rows, position)
    }
}
