//! Traces on an interface, and the sources that are equivalent to them.
//!
//! A *trace* is the field on the two planes around an interface, as a pair for each point of a
//! plane.

use crate::waves::C64;

/// The values at one point of an interface: on the plane before it, and on the plane after.
pub(super) type TracePair = [C64; 2];

/// The side of a layer or a cell towards lower indices.
pub(super) const BEFORE: usize = 0;
/// The side towards higher indices.
pub(super) const AFTER: usize = 1;

/// The discrete Green's formula (C.10): the sources on one `side` of a subdomain that stand for a
/// `trace`. With the field's own traces they give that field inside, and zero outside. `couplings`
/// are the matrix's entries across the interface.
pub(super) fn equivalent_sources<'a>(
    side: usize,
    couplings: &'a [C64],
    trace: &'a [TracePair],
) -> impl Iterator<Item = TracePair> + 'a {
    let sign = if side == BEFORE { 1.0 } else { -1.0 };
    couplings
        .iter()
        .zip(trace)
        .map(move |(link, [low, high])| [sign * link * high, -sign * link * low])
}

pub(super) fn pairs(values: &[C64]) -> &[TracePair] {
    values.as_chunks().0
}

pub(super) fn pairs_mut(values: &mut [C64]) -> &mut [TracePair] {
    values.as_chunks_mut().0
}
