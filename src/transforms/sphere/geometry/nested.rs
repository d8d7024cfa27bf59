//! HEALPix's two orders of pixels (Górski et al. 2005, *HEALPix: A Framework for High-Resolution
//! Discretization and Fast Analysis of Data Distributed on the Sphere*, section 4).

use super::grid::MAX_NSIDE;
use crate::Result;
use crate::support::error::require_at_most;
use crate::support::refusal::require;
use crate::support::size::Size;

/// For each of the 12 `nside`² pixels of a HEALPix map in nested order, its index in ring order, which
/// is the order of the transforms.
///
/// # Errors
/// If `nside` is not a power of two, or is past the limit of a grid.
pub fn healpix_ring_indices(nside: usize) -> Result<impl ExactSizeIterator<Item = usize>> {
    require!(
        nside.is_power_of_two(),
        "the nested order needs an nside that is a power of two",
        nside
    )?;
    require_at_most("nside", nside, MAX_NSIDE)?;
    let pixels = (Size::new(12) * nside * nside).get()?;
    Ok((0..pixels).map(move |pixel| {
        let (base, within) = (pixel / (nside * nside), (pixel % (nside * nside)) as u64);
        // Steps north-east and north-west from the base pixel's southern corner.
        let (x, y) = (even_bits(within), even_bits(within >> 1));
        let (row, column) = (base / 4, base % 4);
        // Counted from 1 at the north pole.
        let ring = (row + 2) * nside - x - y - 1;
        let quarter = ring.min(nside).min(4 * nside - ring);
        let start = match ring {
            _ if ring < nside => 2 * quarter * (quarter - 1),
            _ if ring > 3 * nside => pixels - 2 * quarter * (quarter + 1),
            _ => 2 * nside * (nside - 1) + 4 * nside * (ring - nside),
        };
        // The longitude in half pixels, with a turn added so that it stays positive.
        let half_steps = (8 + 2 * column + usize::from(row != 1)) * quarter + x - y;
        start + half_steps / 2 % (4 * quarter)
    }))
}

/// Bits 0, 2, 4, … moved together.
fn even_bits(bits: u64) -> usize {
    const MASKS: [u64; 5] = [
        0x3333_3333_3333_3333,
        0x0f0f_0f0f_0f0f_0f0f,
        0x00ff_00ff_00ff_00ff,
        0x0000_ffff_0000_ffff,
        0x0000_0000_ffff_ffff,
    ];
    let pack = |bits: u64, (step, mask): (usize, &u64)| (bits | bits >> (1 << step)) & mask;
    MASKS.iter().enumerate().fold(bits & 0x5555_5555_5555_5555, pack) as usize
}
