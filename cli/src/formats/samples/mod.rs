//! The values of a map as a file holds them: an array, or a table of points with their coordinates.

mod axis;
mod gdf;
mod long;
mod triples;
mod wide;

use std::io::{self, Write};

use self::axis::Coordinate;
use super::array::{Array, csv, npy};
use super::text::{Table, Text};
use crate::support::failure::{Result, refuse};

pub struct Samples {
    /// A missing value is NaN.
    pub array: Array,
    /// Each value's latitude and longitude in degrees, in the file's order. Empty for a bare array.
    pub places: Vec<[f64; 2]>,
    /// What the file calls the values, and their unit.
    pub name: Option<String>,
    pub units: Option<String>,
}

impl From<Array> for Samples {
    fn from(array: Array) -> Self {
        Self { array, places: Vec::new(), name: None, units: None }
    }
}

impl Samples {
    /// Reads `.npy` or text. `variable` chooses among several columns of values.
    pub fn parse(bytes: &[u8], variable: Option<&str>) -> Result<Self> {
        if npy::recognise(bytes) {
            return npy::parse_with_gaps(bytes).map(Self::from);
        }
        let text = Text::decode(bytes)?.with_tab_cells();
        if let Some(samples) = Self::labelled(&text, variable)? {
            return Ok(samples);
        }
        let table = Table::read(&text, csv::MATRIX)?;
        let array = csv::read(&text, &table, true)?;
        if let Some(heading) = table.unknown_heading().filter(|own| !own.is_comment)
            && Coordinate::named(&heading.names[0]).is_some()
        {
            refuse!(
                line heading.line;
                "the first column is a coordinate, but the heading neither names the other one nor \
                 lists its values; if this is a title, start it with `#`"
            );
        }
        Ok(triples::interpret(&array)?.unwrap_or_else(|| array.into()))
    }

    /// Reads a text that holds a map with its coordinates. Any other text, such as a model, gives `None`.
    pub fn from_table(bytes: &[u8], variable: Option<&str>) -> Result<Option<Self>> {
        let text = Text::decode(bytes)?.with_tab_cells();
        if let Some(samples) = Self::labelled(&text, variable)? {
            return Ok(Some(samples));
        }
        let table = Table::find(&text, 0, csv::MATRIX)?.filter(|table| table.first.len() == 3);
        let array = table.and_then(|table| csv::read(&text, &table, true).ok());
        Ok(array.and_then(|array| triples::interpret(&array).ok().flatten()))
    }

    /// Reads a table whose heading tells where its values lie.
    fn labelled(text: &Text, variable: Option<&str>) -> Result<Option<Self>> {
        let samples = match long::read(text, variable)? {
            None => wide::read(text)?,
            found => found,
        };
        text.require_clear_commas()?;
        Ok(samples)
    }

    fn list(values: Vec<f64>, places: Vec<[f64; 2]>) -> Self {
        Self { places, ..Array { shape: vec![values.len()], values }.into() }
    }
}

/// Writes a point on each line, with the fewest digits that read back exactly.
pub fn write_table(
    to: &mut dyn Write,
    places: impl Iterator<Item = [f64; 2]>,
    values: &[f64],
) -> io::Result<()> {
    writeln!(to, "latitude,longitude,value")?;
    places.zip(values).try_for_each(|([lat, lon], value)| writeln!(to, "{lat:?},{lon:?},{value:?}"))
}
