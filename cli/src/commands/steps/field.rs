//! A real or complex array of the user's.

use std::path::Path;

use swallowtail::Complex;

use crate::formats::array::{Array, npy};
use crate::support::failure::{Result, refuse};
use crate::support::{input, memory};

pub struct GridField {
    pub shape: Vec<usize>,
    pub values: Vec<Complex<f64>>,
    pub is_complex: bool,
}

impl GridField {
    /// Reads `.npy` or delimited text, which must have the `shape` if one is given.
    pub fn read(path: &Path, shape: Option<&[usize]>) -> Result<Self> {
        input::read(path, |bytes| {
            let (array, parts) = match npy::recognise(bytes) {
                true => npy::parse_parts(bytes)?,
                false => (Array::parse(bytes)?, 1),
            };
            let mut values = Vec::new();
            require_shape(&array, shape)?;
            array.append_complex(parts, &mut values)?;
            Ok(Self { shape: array.shape, values, is_complex: parts == 2 })
        })
    }

    /// As [`Self::read`], but refuses a complex array.
    pub fn read_real(path: &Path, shape: Option<&[usize]>) -> Result<Array> {
        input::read(path, |bytes| {
            let array = Array::parse(bytes)?;
            require_shape(&array, shape).map(|()| array)
        })
    }
}

fn require_shape(array: &Array, shape: Option<&[usize]>) -> Result<()> {
    match shape.filter(|&shape| shape != array.shape) {
        Some(shape) => refuse!("the shape is {:?}, but the grid's is {shape:?}", array.shape),
        None => Ok(()),
    }
}

pub fn real_parts(values: &[Complex<f64>]) -> Result<Vec<f64>> {
    let mut reals = Vec::new();
    memory::reserve(&mut reals, values.len())?;
    reals.extend(values.iter().map(|value| value.re));
    Ok(reals)
}
