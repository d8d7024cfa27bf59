//! Arrays of real numbers.

pub mod csv;
pub mod npy;

use crate::support::failure::Result;

/// Finite values in C order: the last index runs fastest.
pub struct Array {
    pub shape: Vec<usize>,
    pub values: Vec<f64>,
}

impl Array {
    /// Reads `.npy` or delimited text, whichever the bytes hold.
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        if npy::recognise(bytes) { npy::parse(bytes) } else { csv::parse(bytes) }
    }
}
