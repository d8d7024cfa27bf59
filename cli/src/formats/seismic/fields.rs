//! Numbers at fixed places in a header.

use clap::ValueEnum;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum ByteOrder {
    Big,
    Little,
}

impl ByteOrder {
    pub const NATIVE: Self = if cfg!(target_endian = "big") { Self::Big } else { Self::Little };

    /// The unsigned integer in up to eight bytes.
    pub fn unsigned(self, bytes: &[u8]) -> u64 {
        let append = |value: u64, byte: &u8| value << 8 | u64::from(*byte);
        match self {
            Self::Big => bytes.iter().fold(0, append),
            Self::Little => bytes.iter().rev().fold(0, append),
        }
    }

    pub fn signed(self, bytes: &[u8]) -> i64 {
        let unused = 64 - 8 * bytes.len();
        (self.unsigned(bytes) << unused) as i64 >> unused
    }
}

/// A field's first byte, counted from one, and its width.
#[derive(Clone, Copy, PartialEq)]
pub struct Field(pub usize, pub usize);

impl Field {
    pub fn of(self, header: &[u8]) -> &[u8] {
        &header[self.0 - 1..][..self.1]
    }
}

/// Adjacent fields of one width: the first one's first byte, the last one's last, and the width.
pub type FieldRun = (usize, usize, usize);

/// A header, big-endian whatever its file is.
#[derive(Clone)]
pub struct HeaderFields<const BYTES: usize>(pub [u8; BYTES]);

impl<const BYTES: usize> HeaderFields<BYTES> {
    /// Turns the fields from big-endian to this `order`, or back.
    pub fn reordered<'a>(
        mut self,
        order: ByteOrder,
        runs: impl IntoIterator<Item = &'a FieldRun>,
    ) -> Self {
        if order == ByteOrder::Little {
            for &(first, last, width) in runs {
                self.0[first - 1..last].chunks_exact_mut(width).for_each(<[u8]>::reverse);
            }
        }
        self
    }

    pub fn unsigned(&self, field: Field) -> u64 {
        ByteOrder::Big.unsigned(field.of(&self.0))
    }

    pub fn signed(&self, field: Field) -> i64 {
        ByteOrder::Big.signed(field.of(&self.0))
    }

    /// An IEEE number. A single is widened to the decimal that it stands for: 0.004 stays 0.004.
    pub fn real(&self, field: Field) -> f64 {
        let bits = self.unsigned(field);
        match field.1 {
            4 => f32::from_bits(bits as u32).to_string().parse().unwrap_or(f64::NAN),
            _ => f64::from_bits(bits),
        }
    }

    /// Stores as many of the value's low bytes as the field has.
    pub fn set(&mut self, Field(first, width): Field, value: i64) {
        self.0[first - 1..][..width].copy_from_slice(&value.to_be_bytes()[8 - width..]);
    }

    pub fn set_real(&mut self, field: Field, value: f64) {
        let bits = if field.1 == 4 { (value as f32).to_bits().into() } else { value.to_bits() };
        self.set(field, bits as i64);
    }
}
