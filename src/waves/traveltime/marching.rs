//! First arrivals in any positive medium, by factored fast marching of second order.
//!
//! The differences are those of Treister and Haber (2016), section 3: τ = r u, with r the distance
//! from the source, and upwind differences of the mean slowness u. Three rules make them safe at
//! any contrast.
//!
//! - No node is earlier than the one from which it is reached, so one march is final.
//! - The value of u that a second-order difference extrapolates stays within the medium's range of
//!   slowness. Then so does u itself, as in the monotone scheme of first order.
//! - Where u far exceeds the local slowness, r no longer resembles τ, and τ itself is differenced.
//!
//! Lengths are in steps of the mesh.

use core::array;
use core::hint::select_unpredictable;
use core::ops::Range;
use std::vec::Vec;

use super::mesh::{Mesh, Point, length};
use super::narrow_band::NarrowBand;
use crate::Result;
use crate::kernels::simd::prefetch_line;
use crate::structure::grid::{Index, position};
use crate::support::heap;

/// τ is differenced in place of u where u exceeds the local slowness by this factor. Empirical.
const UNFACTORED_CONTRAST: f64 = 4.0;
/// Nearer to the source than so many steps, fronts are so curved that u is always differenced.
const UNFACTORED_DISTANCE: f64 = 4.0;

/// The error is at most this multiple of the change on a mesh of twice the step: six times what
/// second order would make it.
const ERROR_OVER_CHANGE: f64 = 2.0;

/// Rays leave the lines through the source after some 1/√g steps, with g the relative change of the
/// slowness in a step. Until then the slope across is missed, which costs at most this many times
/// √g steps (twice the most seen). A coarser mesh may err alike, and so does not show it.
const LINE_ERROR: f64 = 0.25;

/// The traveltime over the distance at each node, from a `source` anywhere in the mesh.
pub(super) fn mean_slowness(
    mesh: Mesh,
    source: Point,
    slowness: impl Fn(usize) -> f64,
) -> Result<Vec<f64>> {
    let [x, y, z] = mesh.0;
    let mut values = heap::filled_in_large_pages(0.0, mesh.len())?;
    values.iter_mut().enumerate().for_each(|(at, value)| *value = slowness(at));
    match y {
        1 => FastMarching::new([x, z], [source[0], source[2]], &values)?.run(&mut values)?,
        _ => FastMarching::new([x, y, z], source, &values)?.run(&mut values)?,
    }
    Ok(values)
}

/// A bound on the error of any time from the `mean` that [`mean_slowness`] gave for a smooth
/// medium, by marching again on every other node.
pub(super) fn time_error(
    mesh: Mesh,
    source: Point,
    slowness: impl Fn(usize) -> f64,
    mean: &[f64],
) -> Result<f64> {
    // The even nodes, unless the source lies past the last of them.
    let first: Index =
        array::from_fn(|axis| usize::from(source[axis] > ((mesh.0[axis] - 1) & !1) as f64));
    let coarse = Mesh(array::from_fn(|axis| (mesh.0[axis] - first[axis]).div_ceil(2)));
    let fine = |node: Index| position(array::from_fn(|a| first[a] + 2 * node[a]), mesh.0);
    let halved = array::from_fn(|axis| 0.5 * (source[axis] - first[axis] as f64));
    let rougher = mean_slowness(coarse, halved, |at| slowness(fine(coarse.node(at))))?;
    let changes = coarse.nodes().zip(rougher).map(|(node, rougher)| {
        let radius = 2.0 * length(array::from_fn(|axis| node[axis] as f64 - halved[axis]));
        radius * (rougher - mean[fine(node)]).abs()
    });
    let change = changes.fold(0.0, f64::max);

    let cell = position(array::from_fn(|a| (source[a] as usize).min(mesh.0[a].max(2) - 2)), mesh.0);
    let slopes =
        mesh.axes().iter().map(|&axis| slowness(cell + mesh.stride(axis)) / slowness(cell));
    let slope = slopes.fold(0.0, |sum, ratio| f64::hypot(sum, ratio - 1.0));
    let line = LINE_ERROR * slowness(cell) * slope.sqrt().min(slope * mesh.longest());
    Ok(ERROR_OVER_CHANGE * change + line)
}

/// The state of one node during the march.
#[derive(Clone, Copy)]
struct MarchNode {
    /// The traveltime τ, or infinity until that is final.
    time: f64,
    /// The medium's slowness at the node; once the time is final, the mean slowness u.
    slowness: f64,
}

/// An upwind difference, as a function of the unknown time: `rate` (τ − `start`).
#[derive(Clone, Copy)]
struct Difference {
    rate: f64,
    start: f64,
}

impl Difference {
    /// The difference of an axis with no upwind neighbour, which never counts.
    const NONE: Self = Self { rate: 1.0, start: f64::INFINITY };
}

/// One march on `D` axes. A rim of ghost nodes, which are never reached, surrounds the mesh; all
/// indices here count it.
struct FastMarching<const D: usize> {
    lens: [usize; D],
    strides: [usize; D],
    source: [f64; D],
    /// The least and the greatest slowness.
    range: [f64; 2],
    nodes: Vec<MarchNode>,
    band: NarrowBand,
}

impl<const D: usize> FastMarching<D> {
    /// For a mesh with `inner` nodes along each axis, and the `slowness` at each.
    fn new(inner: [usize; D], source: [f64; D], slowness: &[f64]) -> Result<Self> {
        let lens = inner.map(|len| len + 2);
        let unreached = MarchNode { time: f64::INFINITY, slowness: 0.0 };
        let mut nodes = heap::filled_in_large_pages(unreached, lens.iter().product())?;
        let mut range = [f64::INFINITY, 0.0_f64];
        for (row, values) in Self::rows(lens).zip(slowness.chunks(inner[0])) {
            for (node, &slowness) in nodes[row].iter_mut().zip(values) {
                node.slowness = slowness;
                range = [lesser(range[0], slowness), greater(range[1], slowness)];
            }
        }
        Ok(Self {
            lens,
            strides: array::from_fn(|axis| lens[..axis].iter().product()),
            source: source.map(|index| index + 1.0),
            range,
            band: NarrowBand::new(nodes.len(), Self::rows(lens))?,
            nodes,
        })
    }

    /// The positions of the mesh's own nodes, row by row.
    fn rows(lens: [usize; D]) -> impl Iterator<Item = Range<usize>> {
        let planes = if D == 2 { 0..1 } else { 1..lens[D - 1] - 1 };
        let rows = planes.flat_map(move |k| (1..lens[1] - 1).map(move |j| k * lens[1] + j));
        rows.map(move |row| row * lens[0] + 1..(row + 1) * lens[0] - 1)
    }

    /// The vector from the source to the node `at` a position.
    #[inline]
    fn offset(&self, at: usize) -> [f64; D] {
        let mut rest = at as u32;
        array::from_fn(|axis| {
            let len = self.lens[axis] as u32;
            let index = if axis + 1 < D { rest % len } else { rest };
            rest /= len;
            f64::from(index) - self.source[axis]
        })
    }

    /// Writes u at each node of the mesh.
    fn run(mut self, means: &mut [f64]) -> Result<()> {
        self.seed()?;
        while let Some((at, time)) = self.band.pop() {
            self.band.peek().into_iter().for_each(|next| self.prefetch(next));
            let offset = self.offset(at);
            let node = &mut self.nodes[at];
            node.time = time;
            if time > 0.0 {
                node.slowness = time / square(offset).sqrt();
            }
            // Written out, so that each copy of the differences knows its axis.
            self.update_neighbours(at, offset, 0)?;
            self.update_neighbours(at, offset, 1)?;
            if D == 3 {
                self.update_neighbours(at, offset, 2)?;
            }
        }
        for (row, means) in Self::rows(self.lens).zip(means.chunks_mut(self.lens[0] - 2)) {
            means.iter_mut().zip(&self.nodes[row]).for_each(|(mean, node)| *mean = node.slowness);
        }
        Ok(())
    }

    /// Fetches the rows around a node. Successive nodes lie far apart on the front, which outgrows
    /// the cache in a large mesh.
    #[inline(always)]
    fn prefetch(&self, at: usize) {
        let fetch = |at: usize| prefetch_line(self.nodes.as_ptr().wrapping_add(at).addr());
        fetch(at);
        self.band.prefetch(at);
        for axis in 1..D {
            for step in [self.strides[axis], self.strides[axis].wrapping_neg()] {
                let next = at.wrapping_add(step);
                self.band.prefetch(next);
                fetch(next);
                fetch(next.wrapping_add(step));
                if axis == 2 {
                    fetch(next.wrapping_add(self.strides[1]));
                    fetch(next.wrapping_sub(self.strides[1]));
                }
            }
        }
    }

    /// Passes the wave from a final node to its two neighbours along an `axis`.
    #[inline(always)]
    fn update_neighbours(&mut self, at: usize, offset: [f64; D], axis: usize) -> Result<()> {
        for (next, step) in [(at - self.strides[axis], -1.0), (at + self.strides[axis], 1.0)] {
            let mut offset = offset;
            offset[axis] += step;
            if self.band.is_open(next) {
                let time = greater(self.arrival(next, offset, axis, at), self.nodes[at].time);
                self.band.reach(next, time)?;
            }
        }
        Ok(())
    }

    /// Reaches the corners of the source's cell along straight rays, by the trapezoidal rule.
    fn seed(&mut self) -> Result<()> {
        let source = self.source;
        let strides = self.strides;
        let is_corner =
            |bits: &usize| (0..D).all(|a| bits >> a & 1 == 0 || source[a].fract() > 0.0);
        let place = |bits: usize| -> usize {
            (0..D).map(|axis| (source[axis] as usize + (bits >> axis & 1)) * strides[axis]).sum()
        };
        let mut corners = (0..1 << D).filter(is_corner).map(place);
        let weight = |at: usize| self.offset(at).iter().map(|x| 1.0 - x.abs()).product::<f64>();
        let source_slowness: f64 =
            corners.clone().map(|at| weight(at) * self.nodes[at].slowness).sum();
        corners.try_for_each(|at| {
            let mean = 0.5 * (source_slowness + self.nodes[at].slowness);
            self.band.reach(at, mean * square(self.offset(at)).sqrt())
        })
    }

    /// The time at a node from its final neighbours, of which the `latest` lies `along` an axis.
    #[inline(always)]
    fn arrival(&self, at: usize, offset: [f64; D], along: usize, latest: usize) -> f64 {
        let slowness = self.nodes[at].slowness;
        let radius = square(offset).sqrt();
        let is_factored = radius < UNFACTORED_DISTANCE
            || self.nodes[latest].slowness < UNFACTORED_CONTRAST * slowness;
        let inverse_square = square(offset).recip();
        let radius = is_factored.then_some(radius);
        let mut differences = [Difference::NONE; D];
        for axis in 0..D {
            let (behind, ahead) = (at - self.strides[axis], at + self.strides[axis]);
            let (from_behind, from_ahead) = (self.is_final(behind), self.is_final(ahead));
            if (from_behind & from_ahead) | ((offset[axis].abs() < 1.0) & (offset[axis] != 0.0)) {
                return self.earliest(at, offset, radius);
            }
            if axis == along || from_behind | from_ahead {
                let from = select_unpredictable(from_behind, behind, ahead);
                let spreading =
                    f64::from(2 * i32::from(from_behind) - 1) * offset[axis] * inverse_square;
                differences[axis] = self.difference([from, 2 * from - at], radius, spreading);
            }
        }
        godunov(differences, slowness * slowness)
    }

    /// [`Self::arrival`] where there is a choice: between two fronts, and on the lines beside a
    /// source that lies between nodes.
    #[cold]
    fn earliest(&self, at: usize, offset: [f64; D], radius: Option<f64>) -> f64 {
        if offset.iter().all(|x| x.abs() < 1.0) {
            return f64::INFINITY; // The corners of the source's cell keep their times.
        }
        let inverse_square = square(offset).recip();
        // For each axis, its differences, each with what it takes of the squared slowness. On the
        // line nearest to a source between nodes, both neighbours may be later although the slope
        // across the line is not 0. That of a straight ray may stand in for it.
        let choices: [[_; 3]; D] = array::from_fn(|axis| {
            let stride = self.strides[axis];
            let offset = offset[axis];
            let [behind, ahead] =
                [(at - stride, offset), (at + stride, -offset)].map(|(from, gain)| {
                    let difference =
                        || self.difference([from, 2 * from - at], radius, gain * inverse_square);
                    self.is_final(from).then(|| (difference(), 0.0))
                });
            let straight = if offset.abs() <= 0.5 { offset * offset * inverse_square } else { 0.0 };
            let is_needed = straight > 0.0 || behind.or(ahead).is_none();
            [behind, ahead, is_needed.then_some((Difference::NONE, straight))]
        });
        let time = |mut choice: u32| {
            let mut differences = [Difference::NONE; D];
            let mut share = 1.0;
            for (difference, choices) in differences.iter_mut().zip(&choices) {
                let (chosen, taken) = choices[choice as usize % 3]?;
                (*difference, share, choice) = (chosen, share - taken, choice / 3);
            }
            let is_reached = differences.iter().any(|difference| difference.start.is_finite());
            is_reached.then(|| godunov(differences, share * self.nodes[at].slowness.powi(2)))
        };
        (0..3_u32.pow(D as u32)).filter_map(time).fold(f64::INFINITY, f64::min)
    }

    #[inline(always)]
    fn is_final(&self, at: usize) -> bool {
        self.nodes[at].time < f64::INFINITY
    }

    /// From the `first` and the `second` node upwind. With the `radius` r it is factored, and
    /// `spreading` is then the slope of ln r on the way from them.
    #[inline(always)]
    fn difference(
        &self,
        [first, second]: [usize; 2],
        radius: Option<f64>,
        spreading: f64,
    ) -> Difference {
        // (3f − 4f₁ + f₂) / 2 is 3/2 times the excess of f over f₁ + (f₁ − f₂) / 3. That needs the
        // wave to have passed the second node before the first.
        let is_second = self.nodes[second].time <= self.nodes[first].time;
        let near = self.nodes[first];
        let far = self.nodes[select_unpredictable(is_second, second, first)];
        let weight = 1.0 + 0.5 * f64::from(u8::from(is_second));
        let extrapolate = |near: f64, far: f64| near + (near - far) * (1.0 / 3.0);
        let Some(radius) = radius else {
            return Difference { rate: weight, start: extrapolate(near.time, far.time) };
        };
        let mean =
            lesser(greater(extrapolate(near.slowness, far.slowness), self.range[0]), self.range[1]);
        // The rate is 0 only towards the source from one step away.
        let rate = greater(weight + spreading, f64::EPSILON);
        Difference { rate, start: weight * radius * mean / rate }
    }
}

/// The minimum in one instruction, where `f64::min` takes several to care for NaN.
#[inline(always)]
fn lesser(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

#[inline(always)]
fn greater(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

#[inline(always)]
fn square<const D: usize>(vector: [f64; D]) -> f64 {
    vector.iter().map(|x| x * x).sum()
}

/// Godunov's update: the time at which the squares of the positive `differences` add up to
/// `square`, the squared slowness.
#[inline(always)]
fn godunov<const D: usize>(mut differences: [Difference; D], square: f64) -> f64 {
    for &i in &[0, 1, 0][..2 * D - 3] {
        let (a, b) = (differences[i], differences[i + 1]);
        [differences[i], differences[i + 1]] =
            select_unpredictable(a.start <= b.start, [a, b], [b, a]);
    }
    // The quadratic is in the delay after the first start, so that a late time loses no digits.
    let first = differences[0];
    let mut weights = first.rate * first.rate;
    let mut sum = 0.0;
    let mut squares = 0.0;
    for &Difference { rate, start } in &differences[1..] {
        // A difference counts if those before it fall short where it starts.
        let weight = rate * rate;
        let lag = start - first.start;
        if (weights * lag - 2.0 * sum) * lag + squares >= square {
            break;
        }
        (weights, sum, squares) =
            (weights + weight, sum + weight * lag, squares + weight * lag * lag);
    }
    first.start + (sum + greater(sum * sum + weights * (square - squares), 0.0).sqrt()) / weights
}
