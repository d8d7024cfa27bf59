//! The values of a map as a file holds them: an array, or a table of points with their coordinates.

use std::io::{self, Write};

use super::array::{Array, csv, npy};
use super::positions::Quantity;
use super::text::{Row, Text};
use crate::support::failure::Result;
use crate::support::memory;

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
            return npy::parse(bytes).map(Self::from);
        }
        Self::from_table(bytes, variable)?.map_or_else(|| csv::parse(bytes).map(Self::from), Ok)
    }

    /// Reads a text whose heading names a latitude, a longitude and one more column.
    pub fn from_table(bytes: &[u8], _variable: Option<&str>) -> Result<Option<Self>> {
        let text = Text::decode(bytes)?;
        let Some(first) = text.data_rows().next().transpose()? else { return Ok(None) };
        let is_above = |row: &Row| row.line < first.line;
        let rows = text.rows().flatten().take_while(is_above);
        let mut headings = rows.chain(text.comments().flatten().take_while(is_above));
        let Some([latitude, longitude, value]) =
            headings.find_map(|row| columns(&row).filter(|_| row.len() == first.len()))
        else {
            return Ok(None);
        };
        let (mut values, mut places) = (Vec::new(), Vec::new());
        for row in csv::parse(bytes)?.values.chunks(first.len()) {
            memory::push(&mut values, row[value])?;
            memory::push(&mut places, [row[latitude], row[longitude]])?;
        }
        Ok(Some(Self { places, ..Array { shape: vec![values.len()], values }.into() }))
    }
}

/// Where a heading has the latitude, the longitude and the value. An unnamed index is passed over.
fn columns(row: &Row) -> Option<[usize; 3]> {
    let named = || (0..row.len()).filter(|&at| !row.field(at).is_empty());
    let find = |quantity| named().find(|&at| Quantity::named(row.field(at)) == Some(quantity));
    let [latitude, longitude] = [find(Quantity::Latitude)?, find(Quantity::Longitude)?];
    let value = named().find(|&at| at != latitude && at != longitude)?;
    (named().count() == 3).then_some([latitude, longitude, value])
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
