//! Writing one HEALPix map of the whole sky.

use std::io::{self, Write};

use fitsio_pure::bintable::{BinaryColumnDescriptor, BinaryColumnType, build_binary_table_cards};
use fitsio_pure::block::padded_byte_len;
use fitsio_pure::header::{Card, serialize_header};
use fitsio_pure::primary::build_primary_header;
use fitsio_pure::value::Value;

use crate::formats::map::Legend;

/// The values in a row of the table where they divide the map, as HEALPix's own writers have it.
const ROW: usize = 1024;

/// `values` holds 12 nside² pixels.
pub fn write(
    to: &mut dyn Write,
    values: &[f64],
    is_nested: bool,
    legend: &Legend,
) -> io::Result<()> {
    let headers = headers(values.len(), is_nested, legend);
    to.write_all(&headers.map_err(|error| io::Error::other(error.to_string()))?)?;
    values.iter().try_for_each(|value| to.write_all(&value.to_be_bytes()))?;
    to.write_all(&vec![0; padded_byte_len(size_of_val(values)) - size_of_val(values)])
}

fn headers(pixels: usize, is_nested: bool, legend: &Legend) -> fitsio_pure::error::Result<Vec<u8>> {
    let mut primary = build_primary_header(8, &[])?;
    if primary.iter().all(|card| card.keyword_str() != "EXTEND") {
        primary.push(Card::new("EXTEND", Value::Logical(true))?);
    }
    let repeat = if pixels.is_multiple_of(ROW) { ROW } else { 1 };
    let column = BinaryColumnDescriptor {
        name: Some(printable(if legend.name.is_empty() { "SIGNAL" } else { &legend.name })),
        repeat,
        col_type: BinaryColumnType::Double,
        byte_width: repeat * size_of::<f64>(),
        tdim: None,
    };
    let mut table = build_binary_table_cards(&[column], pixels / repeat, 0)?;
    let texts = [
        ("TUNIT1", legend.units.as_str()),
        ("PIXTYPE", "HEALPIX"),
        ("ORDERING", if is_nested { "NESTED" } else { "RING" }),
        ("COORDSYS", legend.sky_frame.as_deref().unwrap_or_default()),
        ("INDXSCHM", "IMPLICIT"),
        ("OBJECT", "FULLSKY"),
    ];
    for (keyword, text) in texts.into_iter().filter(|(_, text)| !text.is_empty()) {
        table.push(Card::new(keyword, Value::String(printable(text)))?);
    }
    let nside = (pixels / 12).isqrt();
    for (keyword, number) in [("NSIDE", nside), ("FIRSTPIX", 0), ("LASTPIX", pixels - 1)] {
        table.push(Card::new(keyword, Value::Integer(number as i64))?);
    }
    Ok([serialize_header(&primary)?, serialize_header(&table)?].concat())
}

/// The text in ASCII, and short enough for one card even if each character is a doubled quote.
fn printable(text: &str) -> String {
    const LONGEST: usize = 34;
    let ascii = |c| match c {
        'µ' | 'μ' => 'u',
        '²' => '2',
        ' '..='~' => c,
        _ => '?',
    };
    text.chars().map(ascii).take(LONGEST).collect()
}
