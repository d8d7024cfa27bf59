//! A matrix as delimited text, one row a line.

use std::io::{self, Write};

use super::Array;
use crate::formats::text::{Row, Text};
use crate::support::failure::{Result, refuse};
use crate::support::memory;

pub fn parse(bytes: &[u8]) -> Result<Array> {
    let text = Text::decode(bytes)?;
    let mut values = Vec::new();
    let mut first: Option<Row> = None;
    for row in text.data_rows() {
        let row = row?;
        for column in 0..row.len() {
            memory::push(&mut values, row.number(column)?)?;
        }
        match &first {
            None => first = Some(row),
            Some(first) if first.len() != row.len() => refuse!(
                line row.line;
                "{} columns, but line {} has {}", row.len(), first.line, first.len()
            ),
            Some(_) => {}
        }
    }
    text.require_clear_commas()?;
    let Some(first) = first else { refuse!("no rows of numbers") };
    if numbers_the_columns(&first) && values.iter().any(|value| value.fract() != 0.0) {
        refuse!(
            line first.line;
            "0, 1, 2, ... may be a heading or data; remove it, or write 0.0 if it is data"
        );
    }
    Ok(Array { shape: vec![values.len() / first.len(), first.len()], values })
}

/// Whether the row is the heading that pandas gives to unnamed columns.
fn numbers_the_columns(row: &Row) -> bool {
    row.len() > 2 && (0..row.len()).all(|column| row.field(column).parse() == Ok(column))
}

/// Writes the fewest digits that read back exactly.
pub fn write(to: &mut dyn Write, columns: usize, values: &[f64]) -> io::Result<()> {
    for (index, value) in values.iter().enumerate() {
        write!(to, "{value:?}{}", if (index + 1) % columns == 0 { '\n' } else { ',' })?;
    }
    Ok(())
}
