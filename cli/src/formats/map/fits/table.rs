//! A binary table of a FITS file, whose columns have been seen to fit its rows.

use fitsio_pure::bintable::{
    BinaryColumnDescriptor, BinaryColumnType, apply_column_scaling, extract_column_scaling,
    parse_binary_table_columns, read_binary_column,
};
use fitsio_pure::hdu::{Hdu, HduInfo};
use fitsio_pure::header::Card;
use fitsio_pure::value::Value;

use super::{UNSEEN, damaged};
use crate::support::failure::{Result, quoted, refuse};
use crate::support::memory;

/// The standard's limit.
const MOST_COLUMNS: usize = 999;

pub struct Table<'a> {
    bytes: &'a [u8],
    hdu: &'a Hdu,
    rows: usize,
    columns: Vec<BinaryColumnDescriptor>,
}

impl<'a> Table<'a> {
    /// `None` for any other part of the file `bytes`.
    pub fn of(bytes: &'a [u8], hdu: &'a Hdu) -> Result<Option<Self>> {
        let HduInfo::BinaryTable { naxis1: width, naxis2: rows, tfields, .. } = hdu.info else {
            return Ok(None);
        };
        if tfields > MOST_COLUMNS {
            refuse!("a table has {tfields} columns, past the limit of {MOST_COLUMNS}");
        }
        // The library slices a column's format by bytes.
        let is_garbled = |card: &&Card| {
            card.keyword.starts_with(b"TFORM")
                && matches!(&card.value, Some(Value::String(format)) if !format.is_ascii())
        };
        if let Some(card) = hdu.cards.iter().find(is_garbled) {
            refuse!("the FITS file is damaged: {} is not ASCII", quoted(card.keyword_str()));
        }
        let columns = parse_binary_table_columns(&hdu.cards, tfields).map_err(damaged)?;
        let used = columns.iter().fold(0, |sum, column| column.byte_width.saturating_add(sum));
        let fits = |column: &BinaryColumnDescriptor| column.repeat / 8 <= width;
        if used != width || !columns.iter().all(fits) {
            refuse!("a table's rows have {width} bytes, but its columns take {used}");
        }
        if width.saturating_mul(rows) > bytes.len().saturating_sub(hdu.data_start) {
            refuse!("the FITS file is cut short: it ends at byte {}, within a table", bytes.len());
        }
        Ok(Some(Self { bytes, hdu, rows, columns }))
    }

    fn value(&self, keyword: &str) -> Option<&Value> {
        self.hdu.cards.iter().find(|card| card.keyword_str() == keyword)?.value.as_ref()
    }

    pub fn text(&self, keyword: &str) -> Option<&str> {
        match self.value(keyword)? {
            Value::String(text) => Some(text.trim()),
            _ => None,
        }
    }

    pub fn number(&self, keyword: &str) -> Option<f64> {
        match self.value(keyword)? {
            Value::Integer(number) => Some(*number as f64),
            Value::Float(number) => Some(*number),
            Value::String(text) => text.trim().parse().ok(),
            _ => None,
        }
    }

    fn says(&self, keyword: &str, text: &str) -> bool {
        self.text(keyword).is_some_and(|own| own.eq_ignore_ascii_case(text))
    }

    pub fn is_healpix(&self) -> bool {
        self.says("PIXTYPE", "HEALPIX") || self.value("ORDERING").is_some()
    }

    /// Whether the first column lists the pixels.
    pub fn is_explicit(&self) -> bool {
        self.says("INDXSCHM", "EXPLICIT") || self.says("TTYPE1", "PIXEL")
    }

    pub fn name(&self, column: usize) -> String {
        self.columns[column].name.clone().unwrap_or_else(|| format!("COLUMN{}", column + 1))
    }

    pub fn map_columns(&self) -> impl Iterator<Item = usize> {
        (usize::from(self.is_explicit())..self.columns.len()).filter(|&column| self.is_real(column))
    }

    fn is_real(&self, column: usize) -> bool {
        use BinaryColumnType::{Byte, Double, Float, Int, Logical, Long, Short};
        let BinaryColumnDescriptor { col_type, repeat, .. } = self.columns[column];
        repeat > 0 && matches!(col_type, Logical | Byte | Short | Int | Long | Float | Double)
    }

    /// A column's scaled values, with [`UNSEEN`] for those that the header marks as bad.
    pub fn values(&self, column: usize) -> Result<Vec<f64>> {
        if !self.is_real(column) {
            refuse!("column {} of the table does not hold numbers", column + 1);
        }
        let count = self.rows * self.columns[column].repeat;
        memory::require("the map", &[memory::bytes_of::<[f64; 2]>(count)])?;
        let stored = read_binary_column(self.bytes, self.hdu, column).map_err(damaged)?;
        let mut values = apply_column_scaling(&stored, 1.0, 0.0);
        let (scale, zero) = extract_column_scaling(&self.hdu.cards, column + 1);
        let null = self.number(&format!("TNULL{}", column + 1));
        // The header's digits are those of single precision.
        let bad = self.number("BAD_DATA").map(|bad| bad as f32);
        for value in &mut values {
            let is_bad = Some(*value) == null || Some(*value as f32) == bad;
            *value = if is_bad { UNSEEN } else { zero + scale * *value };
        }
        Ok(values)
    }
}
