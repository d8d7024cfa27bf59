//! The encodings of a sample.

use std::fmt;

use clap::ValueEnum;
use clap::builder::PossibleValue;

use super::ByteOrder;

#[derive(Clone, Copy, PartialEq)]
enum SampleEncoding {
    Ibm,
    Ieee,
    Signed,
    Unsigned,
}

#[derive(Clone, Copy, PartialEq)]
pub struct SampleFormat {
    /// Its number in SEG-Y's binary header.
    pub code: u64,
    pub bytes: usize,
    kind: SampleEncoding,
    /// Its name and its code as the user types them.
    names: [&'static str; 2],
}

static FORMATS: [SampleFormat; 13] = [
    SampleFormat::IBM,
    SampleFormat::SINGLE,
    SampleFormat::DOUBLE,
    SampleFormat::new(8, 1, SampleEncoding::Signed, ["int8", "8"]),
    SampleFormat::new(3, 2, SampleEncoding::Signed, ["int16", "3"]),
    SampleFormat::new(7, 3, SampleEncoding::Signed, ["int24", "7"]),
    SampleFormat::new(2, 4, SampleEncoding::Signed, ["int32", "2"]),
    SampleFormat::new(9, 8, SampleEncoding::Signed, ["int64", "9"]),
    SampleFormat::new(16, 1, SampleEncoding::Unsigned, ["uint8", "16"]),
    SampleFormat::new(11, 2, SampleEncoding::Unsigned, ["uint16", "11"]),
    SampleFormat::new(15, 3, SampleEncoding::Unsigned, ["uint24", "15"]),
    SampleFormat::new(10, 4, SampleEncoding::Unsigned, ["uint32", "10"]),
    SampleFormat::new(12, 8, SampleEncoding::Unsigned, ["uint64", "12"]),
];

impl SampleFormat {
    pub const IBM: Self = Self::new(1, 4, SampleEncoding::Ibm, ["ibm", "1"]);
    pub const SINGLE: Self = Self::new(5, 4, SampleEncoding::Ieee, ["ieee", "5"]);
    pub const DOUBLE: Self = Self::new(6, 8, SampleEncoding::Ieee, ["ieee64", "6"]);

    const fn new(code: u64, bytes: usize, kind: SampleEncoding, names: [&'static str; 2]) -> Self {
        Self { code, bytes, kind, names }
    }

    pub fn from_code(code: u64) -> Option<Self> {
        FORMATS.iter().copied().find(|format| format.code == code)
    }

    pub fn is_integer(self) -> bool {
        matches!(self.kind, SampleEncoding::Signed | SampleEncoding::Unsigned)
    }

    pub fn decode(self, bytes: &[u8], order: ByteOrder) -> Vec<f64> {
        let words = bytes.as_chunks::<4>().0.iter().map(|word| order.unsigned(word) as u32);
        let samples = bytes.chunks_exact(self.bytes);
        match (self.kind, self.bytes) {
            (SampleEncoding::Ibm, _) => words.map(ibm).collect(),
            (SampleEncoding::Ieee, 4) => words.map(|word| f32::from_bits(word).into()).collect(),
            (SampleEncoding::Ieee, _) => {
                samples.map(|bytes| f64::from_bits(order.unsigned(bytes))).collect()
            }
            (SampleEncoding::Signed, _) => {
                samples.map(|bytes| order.signed(bytes) as f64).collect()
            }
            (SampleEncoding::Unsigned, _) => {
                samples.map(|bytes| order.unsigned(bytes) as f64).collect()
            }
        }
    }
}

/// A sign, a power of 16 in excess of 64, and a 24-bit fraction that need not be normalised.
fn ibm(word: u32) -> f64 {
    let exponent = 4 * (i64::from(word >> 24 & 0x7f) - 64) - 24;
    let scale = u64::from(word >> 31) << 63 | ((exponent + 1023) as u64) << 52;
    f64::from(word & 0xff_ffff) * f64::from_bits(scale)
}

impl ValueEnum for SampleFormat {
    fn value_variants<'a>() -> &'a [Self] {
        &FORMATS
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.names[0]).alias(self.names[1]))
    }
}

impl fmt::Display for SampleFormat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let kind = match self.kind {
            SampleEncoding::Ibm => "IBM float",
            SampleEncoding::Ieee => "IEEE float",
            SampleEncoding::Signed => "integer",
            SampleEncoding::Unsigned => "unsigned integer",
        };
        write!(f, "{}-bit {kind}", 8 * self.bytes)
    }
}
