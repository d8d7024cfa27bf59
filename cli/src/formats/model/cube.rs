//! Coefficients as an array of shape (2, lmax+1, lmax+1): C at [0, l, m] and S at [1, l, m].

use swallowtail::Complex;

use super::{Convention, Format, Model, Physics, Request, Term, harmonics};
use crate::formats::array::Array;
use crate::support::failure::{Result, refuse};
use crate::support::memory;

pub(super) fn parse(array: &Array, request: &Request) -> Result<Model> {
    let size = match array.shape[..] {
        [2, degrees, orders] if degrees == orders => degrees,
        _ => refuse!(
            "the shape is {:?}, but coefficients have the shape [2, lmax+1, lmax+1]",
            array.shape
        ),
    };
    let lmax = request.lmax.unwrap_or(size - 1);
    let convention = Convention::GEODESY.overridden_by(request);
    convention.require_degree(lmax.min(size - 1))?;

    let (cosines, sines) = array.values.split_at(size * size);
    let mut terms = Vec::new();
    for (index, (&c, &s)) in cosines.iter().zip(sines).enumerate() {
        let (l, m) = (index / size, index % size);
        if m > l && (c != 0.0 || s != 0.0) {
            refuse!("the order {m} exceeds the degree {l}, but its coefficient is not zero");
        }
        if m <= l && l <= lmax {
            memory::push(&mut terms, Term { l, m, c, s })?;
        }
    }
    let physics = Physics::default();
    Ok(Model {
        format: Format::Cube,
        convention,
        epoch: None,
        lmax,
        physics,
        heights: None,
        terms,
        trend: None,
    })
}

/// An array cannot record its convention, so it always has that of geodesy.
pub fn arrange(lmax: usize, coefficients: &[Complex<f64>]) -> Result<Array> {
    let size = lmax + 1;
    let mut values = memory::zeros(size.saturating_mul(2 * size))?;
    for Term { l, m, c, s } in harmonics(lmax, coefficients).map(|a| Convention::GEODESY.term(a)) {
        values[l * size + m] = c;
        values[(size + l) * size + m] = s;
    }
    Ok(Array { shape: vec![2, size, size], values })
}
