//! The segments of the curves, measured in wavelengths.

use core::ops::Range;
use std::vec::Vec;

use super::C64;
use super::options::{MAX_SEGMENTS, MAX_WAVELENGTHS, ScatteringOptions};
use super::triangle::least_bytes;
use crate::kernels::random::part;
use crate::kernels::scalar::first_not_finite;
use crate::support::heap;
use crate::support::refusal::{explain, require};
use crate::{Error, Result};

/// Lengths that differ by less than this share of themselves are taken to be equal.
const LENGTH_TOLERANCE: f64 = 1e-6;
/// A range of segments is searched for close approaches in so many parts. Empirical.
const STRETCHES: usize = 6;

/// The straight segments of all curves. Each carries one unknown current.
pub(super) struct SegmentMesh {
    /// The wavelength, in the caller's unit.
    pub wavelength: f64,
    /// The lower left corner of the bounding box, in the caller's unit.
    pub origin: C64,
    /// The longer side of the bounding box, in wavelengths.
    pub extent: f64,
    /// Each segment's midpoint as x + i y, in wavelengths from the origin.
    pub midpoints: Vec<C64>,
    /// Each segment's length, in wavelengths.
    pub lengths: Vec<f64>,
    /// The distance to each midpoint, by way of all those before it.
    path: Vec<f64>,
}

impl SegmentMesh {
    /// Checks the vertices, and subdivides their segments.
    pub fn new(options: &ScatteringOptions) -> Result<Self> {
        let vertices = points(options.vertices)?;
        let wavelength = options.wavelength;
        if let Some(index) = first_not_finite(vertices) {
            let error = Error::OutsideDomain { points: "vertices", index };
            return Err(explain!(
                error,
                "it is {:?}, and must be finite",
                [vertices[index].re, vertices[index].im]
            ));
        }
        let corner = |pick: fn(f64, f64) -> f64| {
            vertices.iter().fold(vertices[0], |a, b| C64::new(pick(a.re, b.re), pick(a.im, b.im)))
        };
        let (origin, top) = (corner(f64::min), corner(f64::max));
        let extent = (top.re - origin.re).max(top.im - origin.im) / wavelength;
        if extent > MAX_WAVELENGTHS as f64 {
            return Err(explain!(
                Error::LimitExceeded {
                    quantity: "the size in wavelengths",
                    limit: MAX_WAVELENGTHS
                },
                "wavelength is {wavelength:?}, so the curves span {extent:.3e} of them"
            ));
        }
        // What rounding may have done to a vertex, and so the least length that means anything.
        let rounding =
            (f64::EPSILON * origin.l1_norm().max(top.l1_norm()) / wavelength).max(1e-100);

        let whole = [vertices.len()];
        let curves = if options.curves.is_empty() { &whole } else { options.curves };
        let edges = curves.iter().scan(vertices, |rest, &count| rest.split_off(..count));
        let edges = edges.flat_map(|curve| curve.windows(2));
        let edges = edges.map(|ends| (ends[0] - origin, ends[1] - ends[0]));
        let edges = edges.map(|(start, step)| (start / wavelength, step / wavelength));
        let density = options.segments_per_wavelength;
        let parts = |step: C64| {
            (step.norm() * density.unwrap_or(2.0) * (1.0 - LENGTH_TOLERANCE)).ceil().max(1.0)
                as usize
        };
        let mut count: usize = 0;
        for (index, (_, step)) in edges.clone().enumerate() {
            if step.norm() <= 4.0 * rounding {
                return Err(explain!(
                    Error::ZeroLengthSegment(index),
                    "its vertices are {:?} apart, and must be over {:.1e}",
                    step.norm() * wavelength,
                    4.0 * rounding * wavelength
                ));
            }
            require!(
                density.is_some() || parts(step) == 1,
                "a segment is longer than half a wavelength; set segments_per_wavelength";
                "segment {index} has length {:?}, and wavelength is {wavelength:?}",
                step.norm() * wavelength
            )?;
            count = count.saturating_add(parts(step));
        }
        require_affordable(options, count)?;

        let mut midpoints = heap::with_capacity(count)?;
        let mut lengths = heap::with_capacity(count)?;
        for (start, step) in edges {
            let (parts, step) = (parts(step), step / parts(step) as f64);
            midpoints.extend((0..parts).map(|index| start + step * (index as f64 + 0.5)));
            lengths.resize(midpoints.len(), step.norm());
        }
        let mut path = heap::filled(0.0, count)?;
        for index in 1..count {
            path[index] = path[index - 1] + (midpoints[index] - midpoints[index - 1]).norm();
        }
        let mesh = Self { wavelength, origin, extent, midpoints, lengths, path };
        mesh.require_distinct(rounding)?;
        Ok(mesh)
    }

    pub fn len(&self) -> usize {
        self.lengths.len()
    }

    /// Refuses midpoints that coincide, to within the `rounding` of rounding: they would make an
    /// entry infinite.
    fn require_distinct(&self, rounding: f64) -> Result<()> {
        // Along a direction that no drawing favours, only true neighbours come close.
        let direction = C64::cis(1.0);
        let places = self.midpoints.iter().map(|midpoint| (midpoint * direction).re);
        let mut sorted = heap::collect(places.enumerate())?;
        sorted.sort_unstable_by(|a, b| a.1.total_cmp(&b.1));
        for (rank, &(i, place)) in sorted.iter().enumerate() {
            let reach = |length: f64| LENGTH_TOLERANCE * length + 2.0 * rounding;
            let close = |other: &&(usize, f64)| other.1 - place <= reach(self.lengths[i]);
            for &(j, _) in sorted[rank + 1..].iter().take_while(close) {
                let distance = (self.midpoints[i] - self.midpoints[j]).norm();
                require!(
                    distance > reach(self.lengths[i].min(self.lengths[j])),
                    "two segments have the same midpoint: the curves overlap, or cross there";
                    "that of segments {i} and {j} is at x + iy = {}",
                    self.origin + self.midpoints[i] * self.wavelength
                )?;
            }
        }
        Ok(())
    }

    /// The rows or columns that a block's compression must sample, as rising offsets within `own`.
    /// They crowd about the places where those segments come close to the `others`. The kernel
    /// varies on the scale of the distance, so each step is a share of that.
    pub fn landmarks(&self, own: &Range<usize>, others: &Range<usize>) -> Result<Vec<usize>> {
        let mut landmarks = Vec::new();
        for stretch in (0..STRETCHES).map(|index| part(own, index, STRETCHES)) {
            let mut nearest = (f64::INFINITY, stretch.start);
            self.search([stretch.clone(), others.clone()], &mut nearest);
            let (distance, centre) = nearest;
            let gap = (distance / self.lengths[centre]) as usize;
            let mut offset = 0;
            while gap.saturating_add(offset) < stretch.len() / 2 {
                let sides = [centre.saturating_sub(offset), centre + offset];
                for index in sides.into_iter().filter(|index| own.contains(index)) {
                    heap::push(&mut landmarks, index - own.start)?;
                }
                offset += 1 + (gap + offset) / 3;
            }
        }
        landmarks.sort_unstable();
        landmarks.dedup();
        Ok(landmarks)
    }

    /// A branch-and-bound search for the closest approach of two `ranges`. It lowers `best` to a
    /// distance that is at most twice the least, with the segment of the first range that has it.
    fn search(&self, ranges: [Range<usize>; 2], best: &mut (f64, usize)) {
        let [(i, own), (j, other)] = ranges.each_ref().map(|range| {
            let middle = range.start + range.len() / 2;
            let path = &self.path;
            (middle, (path[middle] - path[range.start]).max(path[range.end - 1] - path[middle]))
        });
        let distance = (self.midpoints[i] - self.midpoints[j]).norm_sqr().sqrt();
        if distance < best.0 {
            *best = (distance, i);
        }
        if distance - own - other < best.0 / 2.0 && own + other > 0.0 {
            let wider = usize::from(other > own);
            for half in 0..2 {
                let mut halved = ranges.clone();
                halved[wider] = part(&ranges[wider], half, 2);
                self.search(halved, best);
            }
        }
    }
}

/// Refuses so many `segments` if they are past the limit, or their matrix is sure to be over
/// budget.
fn require_affordable(options: &ScatteringOptions, segments: usize) -> Result<()> {
    let wavelength = options.wavelength;
    if segments > MAX_SEGMENTS {
        return Err(explain!(
            Error::LimitExceeded { quantity: "the number of segments", limit: MAX_SEGMENTS },
            "wavelength is {wavelength:?}, which makes {segments} segments"
        ));
    }
    let needed = least_bytes(segments);
    match options.memory_budget {
        Some(budget) if needed > budget => Err(explain!(
            Error::BudgetExceeded,
            "memory_budget is {budget} bytes, and the {segments} segments at a wavelength of \
             {wavelength:?} need at least {needed}"
        )),
        _ => Ok(()),
    }
}

/// Pairs of coordinates as x + i y.
pub(super) fn points(coordinates: &[f64]) -> Result<&[C64]> {
    bytemuck::try_cast_slice(coordinates).map_err(|_| {
        let error = Error::InvalidArgument("each point needs an x and a y");
        explain!(error, "points has {} values", coordinates.len())
    })
}
