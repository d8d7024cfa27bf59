//! Linear maps along one axis of an array: interpolation, differences, or any matrix.

use core::ops::Range;
use std::vec::Vec;

use crate::Result;
use crate::support::heap;
use crate::support::size::Size;

/// The points of an interpolating polynomial.
const INTERPOLATION_POINTS: usize = 6;
/// The points of a polynomial that is differentiated.
const DIFFERENCE_POINTS: usize = 7;
/// The points of a polynomial that is continued past the ends.
const CONTINUATION_POINTS: usize = 5;

/// A sparse matrix in compressed rows, to be applied along one axis of an array.
#[derive(Default)]
pub(crate) struct AxisStencils {
    /// Row after row, the index of each operand and its weight.
    terms: Vec<(usize, f64)>,
    /// Where each row ends in `terms`.
    ends: Vec<usize>,
}

impl AxisStencils {
    /// From `len` samples to any `places`, counted in samples.
    ///
    /// Past the ends, a function that varies on this `scale` is continued smoothly and levels off
    /// within about that distance. With a scale of 0 it is only extrapolated.
    pub fn interpolation(
        len: usize,
        places: impl Iterator<Item = f64>,
        scale: f64,
    ) -> Result<Self> {
        let mut stencils = Self::default();
        let last = (len - 1) as f64;
        for place in places {
            let inside = place.clamp(0.0, last);
            let beyond = (-place).max(place - last);
            if len == 1 || (place - inside.round()).abs() < 1e-12 {
                stencils.push([(inside.round() as usize, 1.0)].into_iter())?;
            } else if beyond > 0.0 && scale > 0.0 {
                // Samples far apart keep their rounding from being magnified.
                let stride =
                    ((scale / 3.0).ceil() as usize).clamp(1, (len - 1) / (CONTINUATION_POINTS - 1));
                let reach = 2.0 * stride as f64;
                let x = -beyond / (1.0 + (beyond / reach).powi(4)).powf(0.25) / stride as f64;
                let node = |j: usize| if place < 0.0 { j * stride } else { len - 1 - j * stride };
                stencils.push(
                    (0..CONTINUATION_POINTS)
                        .map(|j| (node(j), lagrange(CONTINUATION_POINTS, j, x))),
                )?;
            } else {
                let first = (inside as usize).saturating_sub(2).min(len - INTERPOLATION_POINTS);
                let weight = |j| lagrange(INTERPOLATION_POINTS, j, place - first as f64);
                stencils.push((0..INTERPOLATION_POINTS).map(|j| (first + j, weight(j))))?;
            }
        }
        Ok(stencils)
    }

    /// The first derivative at each of `len` samples, for a step of 1. It is of sixth order, and
    /// one-sided near the ends.
    pub fn derivative(len: usize) -> Result<Self> {
        let mut stencils = Self::default();
        for node in 0..len {
            let first = node.saturating_sub(DIFFERENCE_POINTS / 2).min(len - DIFFERENCE_POINTS);
            stencils.push(
                (0..DIFFERENCE_POINTS).map(|j| (first + j, lagrange_derivative(j, node - first))),
            )?;
        }
        Ok(stencils)
    }

    /// Appends a row, as the index and the weight of each operand.
    pub fn push(&mut self, mut terms: impl Iterator<Item = (usize, f64)>) -> Result<()> {
        terms.try_for_each(|term| heap::push(&mut self.terms, term))?;
        heap::push(&mut self.ends, self.terms.len())
    }

    /// The number of rows, and so of results.
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// The range of operands that any row reads.
    pub fn span(&self) -> Range<usize> {
        let places = || self.terms.iter().map(|&(place, _)| place);
        places().min().unwrap_or(0)..places().max().map_or(0, |last| last + 1)
    }

    /// Applies the matrix along an axis of `values` that has this `stride`. The axis holds `len`
    /// operands, from the first of [`Self::span`] on; in the result it has [`Self::len`].
    pub fn apply(&self, values: &[f64], len: usize, stride: usize) -> Result<Vec<f64>> {
        let first = self.span().start;
        let block = len * stride;
        let count = (Size::new(values.len() / len) * self.len()).get()?;
        let mut results = heap::filled(0.0, count)?;
        for (to, from) in results.chunks_exact_mut(self.len() * stride).zip(values.chunks(block)) {
            let mut start = 0;
            for (to, &end) in to.chunks_exact_mut(stride).zip(&self.ends) {
                let terms = self.terms[start..end].iter();
                if let [only] = to {
                    *only = terms.map(|&(place, weight)| weight * from[place - first]).sum();
                } else {
                    for &(place, weight) in terms {
                        let from = &from[(place - first) * stride..][..stride];
                        to.iter_mut().zip(from).for_each(|(to, from)| *to += weight * from);
                    }
                }
                start = end;
            }
        }
        Ok(results)
    }
}

/// At `x`, the polynomial that is 1 at `j` and 0 at the other whole numbers below `count`.
fn lagrange(count: usize, j: usize, x: f64) -> f64 {
    (0..count).filter(|&m| m != j).map(|m| (x - m as f64) / (j as f64 - m as f64)).product()
}

/// The slope at `node` of the differencing polynomial that is 1 at `j`.
fn lagrange_derivative(j: usize, node: usize) -> f64 {
    let others = |i: usize| {
        (0..DIFFERENCE_POINTS).filter(move |&m| m != i).map(move |m| i as f64 - m as f64)
    };
    match j == node {
        true => others(j).map(f64::recip).sum(),
        false => {
            others(node).product::<f64>() / others(j).product::<f64>() / (node as f64 - j as f64)
        }
    }
}
