//! Moves HEALPix maps between their two orders of pixels.

use swallowtail::sphere::healpix_ring_indices;

use crate::support::failure::{Result, refuse};
use crate::support::memory;

/// The `nside` of a map of so many pixels.
pub fn nside(pixels: usize) -> Result<usize> {
    let nside = (pixels / 12).isqrt().max(1);
    if 12 * nside * nside != pixels {
        let [below, above] = [nside, nside + 1].map(|n| 12 * n * n);
        refuse!("{pixels} values, but a HEALPix map has 12 nside^2, such as {below} or {above}");
    }
    Ok(nside)
}

pub fn to_ring_order(nested: &[f64]) -> Result<Vec<f64>> {
    let mut rings = memory::zeros(nested.len())?;
    healpix_ring_indices(nside(nested.len())?)?
        .zip(nested)
        .for_each(|(index, &value)| rings[index] = value);
    Ok(rings)
}

pub fn from_ring_order<T: Copy>(rings: &[T]) -> Result<Vec<T>> {
    let mut nested = Vec::new();
    memory::reserve(&mut nested, rings.len())?;
    nested.extend(healpix_ring_indices(nside(rings.len())?)?.map(|index| rings[index]));
    Ok(nested)
}
