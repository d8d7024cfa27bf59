//! Traces on an interface, and the sources that are equivalent to them.
//!
//! A *trace* is the field on the two planes around an interface, as a pair for each point of a plane.

use crate::waves::C64;

/// The values before and after an interface.
pub(super) type Pair = [C64; 2];

/// The sides of a layer or a cell.
pub(super) const BEFORE: usize = 0;
pub(super) const AFTER: usize = 1;

/// Green's formula (C.10): the sources that, on one `side` of a subdomain, stand for a trace. With
/// the field's own traces they give that field inside, and zero outside.
pub(super) fn stand_in<'a>(
    side: usize,
    links: &'a [C64],
    trace: &'a [Pair],
) -> impl Iterator<Item = Pair> + 'a {
    let sign = if side == BEFORE { 1.0 } else { -1.0 };
    links.iter().zip(trace).map(move |(link, [low, high])| [sign * link * high, -sign * link * low])
}

pub(super) fn pairs(values: &[C64]) -> &[Pair] {
    values.as_chunks().0
}

pub(super) fn pairs_mut(values: &mut [C64]) -> &mut [Pair] {
    values.as_chunks_mut().0
}
