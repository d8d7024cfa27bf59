//! Arrays of real numbers.

pub mod csv;
pub mod npy;
pub mod raw;
pub mod rsf;

use swallowtail::Complex;

use crate::support::failure::Result;
use crate::support::memory;

/// Values in C order: the last index runs fastest. They are finite, but for the gaps of a map.
pub struct Array {
    pub shape: Vec<usize>,
    pub values: Vec<f64>,
}

impl Array {
    /// Reads `.npy` or delimited text, whichever the bytes hold.
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        if npy::recognise(bytes) { npy::parse(bytes) } else { csv::parse(bytes) }
    }

    /// Appends its elements, which have so many `parts`: 1, or 2 for a real and an imaginary one.
    pub fn append_complex(&self, parts: usize, to: &mut Vec<Complex<f64>>) -> Result<()> {
        memory::reserve(to, self.values.len() / parts)?;
        let complex = |z: &[f64]| Complex::new(z[0], z.get(1).copied().unwrap_or(0.0));
        to.extend(self.values.chunks_exact(parts).map(complex));
        Ok(())
    }
}

/// Reorders elements of so many `parts` whose first index runs fastest.
pub(super) fn in_c_order(shape: &[usize], parts: usize, fortran: &[f64]) -> Result<Vec<f64>> {
    let mut values = memory::zeros(fortran.len())?;
    for (mut from, value) in fortran.chunks_exact(parts).enumerate() {
        let mut to = 0;
        for &extent in shape {
            to = to * extent + from % extent;
            from /= extent;
        }
        values[to * parts..][..parts].copy_from_slice(value);
    }
    Ok(values)
}
