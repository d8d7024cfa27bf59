//! A dense matrix from a user's file.

use std::path::Path;

use swallowtail::Complex;

use crate::formats::array::{Array, npy};
use crate::support::failure::{Result, refuse};
use crate::support::input;

pub struct Matrix {
    pub rows: usize,
    pub cols: usize,
    /// The reals in an entry: 1, or 2 if it is complex.
    parts: usize,
    values: Vec<f64>,
}

impl Matrix {
    pub fn read(path: &Path) -> Result<Self> {
        input::read(path, |bytes| {
            let (Array { shape, values }, parts) = if npy::recognise(bytes) {
                npy::parse_parts(bytes)?
            } else {
                (Array::parse(bytes)?, 1)
            };
            let [rows, cols] = shape[..] else {
                refuse!("the shape is {shape:?}, but a matrix has the shape [rows, columns]");
            };
            Ok(Self { rows, cols, parts, values })
        })
    }

    pub fn is_complex(&self) -> bool {
        self.parts == 2
    }

    pub fn entry(&self, row: usize, col: usize) -> Complex<f64> {
        let parts = &self.values[(row * self.cols + col) * self.parts..];
        Complex::new(parts[0], if self.is_complex() { parts[1] } else { 0.0 })
    }
}
