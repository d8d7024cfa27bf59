//! Traces on an interface, and the sources that are equivalent to them.
//!
//! A *trace* is the field on the two planes around an interface, as a pair for each point of a
//! plane.

use std::vec::Vec;

use crate::Result;
use crate::support::heap;
use crate::support::size::Size;
use crate::waves::C64;
use crate::waves::multifrontal::{Pattern, Stencil, index_of, nodes};

/// The values at one point of an interface: on the plane before it, and on the plane after.
pub(super) type TracePair = [C64; 2];

/// The side of a layer or a cell towards lower indices.
pub(super) const BEFORE: usize = 0;
/// The side towards higher indices.
pub(super) const AFTER: usize = 1;

/// The sides of a `subdomain` that have a neighbour, each with its interface, in a row of `count`
/// interfaces.
pub(super) fn interfaces(subdomain: usize, count: usize) -> impl Iterator<Item = (usize, usize)> {
    [(BEFORE, subdomain.wrapping_sub(1)), (AFTER, subdomain)]
        .into_iter()
        .filter(move |(_, interface)| *interface < count)
}

/// The matrix's entries across an interface. Each joins a point on the plane before it to a point on
/// the plane after.
pub(super) struct Couplings(Vec<([usize; 2], C64)>);

impl Couplings {
    /// Between the nodes of a symmetric `matrix` that have this `index` along an `axis`, and the next.
    pub fn new(matrix: &Stencil, axis: usize, index: usize) -> Result<Self> {
        let mut plane = matrix.extents;
        plane[axis] = 1;
        let mut entries = Vec::new();
        for (from, mut node) in nodes(plane.map(|n| 0..n as isize)).enumerate() {
            node[axis] = index as isize;
            let row = index_of(node, matrix.extents).unwrap_or_default();
            let steps = matrix.pattern.steps().iter().enumerate();
            for (number, step) in steps.filter(|(_, step)| step[axis] == 1) {
                let other = [0, 1, 2]
                    .map(|along| if along == axis { 0 } else { node[along] + step[along] });
                if let Some(to) = index_of(other, plane) {
                    heap::push(&mut entries, ([from, to], matrix.entries(number)[row]))?;
                }
            }
        }
        Ok(Self(entries))
    }

    /// The most bytes for a `pattern`, on a plane of so many `points`.
    pub fn size(pattern: Pattern, points: usize) -> Size {
        Size::of::<([usize; 2], C64)>(
            Size::new(points) * pattern.steps().iter().filter(|step| step[2] == 1).count(),
        )
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.0[..])
    }

    /// The discrete Green's formula (C.10), as the entries of a matrix between flattened traces. It
    /// gives the sources on one `side` of a subdomain that stand for a trace. With the field's own traces
    /// they give that field inside, and zero outside.
    pub fn formula(&self, side: usize) -> impl Iterator<Item = ([usize; 2], C64)> {
        let sign = if side == BEFORE { 1.0 } else { -1.0 };
        self.0.iter().flat_map(move |&([low, high], entry)| {
            [([2 * low, 2 * high + 1], sign * entry), ([2 * high + 1, 2 * low], -sign * entry)]
        })
    }

    /// Adds the [formula](Self::formula)'s product with a `trace` to the `sources`.
    pub fn add_sources(&self, side: usize, trace: &[TracePair], sources: &mut [TracePair]) {
        let (trace, sources) = (trace.as_flattened(), sources.as_flattened_mut());
        self.formula(side).for_each(|([row, column], entry)| sources[row] += entry * trace[column]);
    }

    /// Sets the `sources` to that product.
    pub fn set_sources(&self, side: usize, trace: &[TracePair], sources: &mut [TracePair]) {
        sources.fill([C64::ZERO; 2]);
        self.add_sources(side, trace, sources);
    }
}

pub(super) fn pairs(values: &[C64]) -> &[TracePair] {
    values.as_chunks().0
}

pub(super) fn pairs_mut(values: &mut [C64]) -> &mut [TracePair] {
    values.as_chunks_mut().0
}
