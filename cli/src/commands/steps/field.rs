//! A real or complex array of the user's.

use std::path::Path;

use swallowtail::Complex;

use crate::commands::medium::{Storage, Stored};
use crate::formats::array::csv;
use crate::support::failure::{Result, refuse};
use crate::support::memory;

/// Reads `.npy`, RSF, raw float32 or delimited text, which must have the `shape` if one is given.
pub fn read(path: &Path, storage: &Storage, shape: Option<&[usize]>) -> Result<Stored> {
    let stored = storage.read(path, |bytes| Ok(Stored::real(csv::parse(&bytes)?, false)))?;
    let own = &stored.array.shape;
    match shape {
        Some(shape) if shape != own => {
            refuse!("{}: the shape is {own:?}, but the grid's is {shape:?}", path.display())
        }
        _ => storage.require_shape(path, own).map(|()| stored),
    }
}

/// As [`read`], but refuses a complex array.
pub fn read_real(path: &Path, storage: &Storage, shape: Option<&[usize]>) -> Result<Stored> {
    read(path, storage, shape)?.require_real().map_err(|failure| failure.within(path.display()))
}

pub fn complex_values(stored: Stored) -> Result<Vec<Complex<f64>>> {
    let mut values = Vec::new();
    stored.array.append_complex(stored.parts, &mut values).map(|()| values)
}

pub fn real_parts(values: &[Complex<f64>]) -> Result<Vec<f64>> {
    let mut reals = Vec::new();
    memory::reserve(&mut reals, values.len())?;
    reals.extend(values.iter().map(|value| value.re));
    Ok(reals)
}
