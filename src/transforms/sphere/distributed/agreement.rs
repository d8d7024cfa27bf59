//! Making sure that all ranks go on, or none.

use core::hash::{Hash, Hasher};
use std::hash::DefaultHasher;

use super::super::options::{Fields, ShtOptions};
use super::communicator::Communicator;
use crate::{Error, Result};

/// Returns this rank's `outcome` if all ranks succeeded in a call with this `fingerprint`, and
/// whether any has raised its `flag`. Otherwise every rank gets an error.
pub(crate) fn agree<T>(
    communicator: &dyn Communicator,
    outcome: Result<T>,
    fingerprint: u64,
    flag: bool,
) -> Result<(T, bool)> {
    // Complements turn a maximum into a minimum.
    let failure = if outcome.is_err() { !(communicator.rank() as u64) } else { 0 };
    let mut words = [failure, fingerprint, !fingerprint, flag.into()];
    communicator.maximum(&mut words)?;
    let value = outcome?;
    let [failure, highest, lowest, flag] = words;
    if failure != 0 {
        return Err(Error::FailedOnRank(!failure as usize));
    }
    if highest != !lowest {
        return Err(Error::RanksDisagree);
    }
    Ok((value, flag != 0))
}

/// A hash of all options but those that are each rank's own affair: threads, instructions and memory.
pub(super) fn options_fingerprint(options: &ShtOptions) -> u64 {
    let &ShtOptions { lmax, mmax, grid, nlat, nlon, nside, method, batch, .. } = options;
    let mut hasher = DefaultHasher::new();
    (lmax, mmax, grid, nlat, nlon, nside, method, batch, options.ring_points).hash(&mut hasher);
    options.south_first.hash(&mut hasher);
    let ShtOptions { phi0, tolerance, colatitudes, ring_phi0, ring_weights, .. } = options;
    for list in [&[*phi0], tolerance.as_slice(), colatitudes, ring_phi0, ring_weights] {
        bytemuck::cast_slice::<f64, u64>(list).hash(&mut hasher);
    }
    hasher.finish()
}

/// A hash of a `transform` and its fields, apart from their strides.
pub(super) fn call_fingerprint(transform: impl Hash, fields: &Fields) -> u64 {
    let &Fields { kind, count, normalisation, condon_shortley, real_coefficients, .. } = fields;
    let mut hasher = DefaultHasher::new();
    (transform, kind, count, fields.radius.to_bits()).hash(&mut hasher);
    (normalisation, condon_shortley, real_coefficients).hash(&mut hasher);
    (fields.truncation, fields.degrees_per_order, fields.robert_form).hash(&mut hasher);
    hasher.finish()
}
