//! The encodings of a sample.

use std::fmt;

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
}

impl SampleFormat {
    pub const SINGLE: Self = Self { code: 5, bytes: 4, kind: SampleEncoding::Ieee };
    pub const DOUBLE: Self = Self { code: 6, bytes: 8, kind: SampleEncoding::Ieee };

    pub fn from_code(code: u64) -> Option<Self> {
        let (kind, bytes) = match code {
            1 => (SampleEncoding::Ibm, 4),
            2 => (SampleEncoding::Signed, 4),
            3 => (SampleEncoding::Signed, 2),
            5 => (SampleEncoding::Ieee, 4),
            6 => (SampleEncoding::Ieee, 8),
            7 => (SampleEncoding::Signed, 3),
            8 => (SampleEncoding::Signed, 1),
            9 => (SampleEncoding::Signed, 8),
            10 => (SampleEncoding::Unsigned, 4),
            11 => (SampleEncoding::Unsigned, 2),
            12 => (SampleEncoding::Unsigned, 8),
            15 => (SampleEncoding::Unsigned, 3),
            16 => (SampleEncoding::Unsigned, 1),
            _ => return None,
        };
        Some(Self { code, bytes, kind })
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
