//! Functions of ξ on one *shell*: an annulus of frequencies around the origin.

use core::f64::consts::{PI, TAU};
use std::vec::Vec;

use super::C64;
use crate::kernels::block::{self, Block, Interleaving};
use crate::kernels::linalg::vectors::{add_multiple, dot, norm_squared};
use crate::kernels::linalg::{Matrix, Qr, Truncation};
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;
use crate::waves::fourier::{Mode, radius};
use crate::{Result, SimdLevel};

/// The largest argument at which a polynomial is evaluated. Its shell spans −1 to 1.
const MOST_ARGUMENT: f64 = 1.5;
/// The factor by which a fit may magnify the variance of its samples. Empirical.
const MOST_GAIN: f64 = 3.0;
/// The most functions of the angle: cosines and sines up to 36θ, and the constant.
pub(super) const MOST_HARMONICS: usize = 73;
/// The entries that the block kernels may read past a matrix.
pub(super) const PADDING: usize = block::OVERREAD / size_of::<C64>();
/// A point so far inside a circle still lies inside it when it is rounded to a whole frequency.
const INSET: f64 = 0.75;

/// The functions of ξ in which a symbol is expanded on one shell.
pub(super) struct Basis {
    /// On the shell, |ξ| lies above the first, and up to the second.
    pub radii: [f64; 2],
    pub kind: BasisKind,
}

/// The kind of functions in a [`Basis`].
pub(super) enum BasisKind {
    /// One function for each frequency of the shell, in sorted order: the symbol is simply
    /// tabulated.
    Listed(Vec<Mode>),
    /// Chebyshev polynomials in log |ξ|, times [`harmonics`] of the angle, which run fastest.
    Polar { degrees: usize, harmonics: usize },
}

/// 1, cos θ, sin θ, cos 2θ and so on, from `turn` = exp(iθ). In one dimension, only the first two
/// are used.
pub(crate) fn harmonics(turn: C64) -> impl Iterator<Item = f64> {
    let powers = core::iter::successors(Some(turn), move |power| Some(power * turn));
    core::iter::once(1.0).chain(powers.flat_map(|power| [power.re, power.im]))
}

/// The whole frequencies with |ξ| above `inner` and up to `outer`, in sorted order.
pub(super) fn lattice(dim: usize, [inner, outer]: [f64; 2]) -> Result<Vec<Mode>> {
    let mut points = Vec::new();
    let rows = if dim == 2 { outer as i32 } else { 0 };
    for j in -rows..=rows {
        let [near, far] =
            [inner, outer].map(|r| (r * r.abs() - f64::from(j).powi(2)).max(0.0).sqrt() as i32);
        for i in (near..=far + 1).filter(|&i| radius([i, j]) > inner && radius([i, j]) <= outer) {
            [i, -i].into_iter().try_for_each(|i| heap::push(&mut points, [i, j]))?;
        }
    }
    Ok(distinct(points))
}

/// Sample points for a fit: the whole frequencies nearest to so many `angles` on each of so many
/// `rings`, whose log |ξ| are Chebyshev-Lobatto points.
pub(super) fn nodes(
    dim: usize,
    [inner, outer]: [f64; 2],
    rings: usize,
    angles: usize,
) -> Result<Vec<Mode>> {
    let node = |at: usize| {
        let (ring, step) = (at / angles, at % angles);
        let share = (1.0 - (PI * ring as f64 / (rings - 1) as f64).cos()) / 2.0;
        let stagger = if dim == 2 { (ring % 2) as f64 / 2.0 } else { 0.0 };
        let point = C64::from_polar(
            inner * (outer / inner).powf(share),
            TAU * (step as f64 + stagger) / angles as f64,
        );
        [point.re, point.im].map(|k| k.round() as i32)
    };
    heap::collect((0..rings * angles).map(node)).map(distinct)
}

fn distinct(mut points: Vec<Mode>) -> Vec<Mode> {
    points.sort_unstable();
    points.dedup();
    points
}

impl Basis {
    /// The number of functions.
    pub fn len(&self) -> usize {
        match self.kind {
            BasisKind::Listed(ref points) => points.len(),
            BasisKind::Polar { degrees, harmonics } => degrees * harmonics,
        }
    }

    /// Calls `each` with the index of every polar function, and its value at `xi`.
    pub fn sample(&self, xi: Mode, mut each: impl FnMut(usize, f64)) {
        let BasisKind::Polar { degrees, harmonics: count } = self.kind else { return };
        let [inner, outer] = self.radii;
        let r = radius(xi).max(1.0);
        let mut around = [0.0; MOST_HARMONICS];
        let turn = C64::new(xi[0].into(), xi[1].into()) / r;
        around[..count].iter_mut().zip(harmonics(turn)).for_each(|(to, value)| *to = value);
        let t = (2.0 * (r / inner).ln() / (outer / inner).ln() - 1.0)
            .clamp(-MOST_ARGUMENT, MOST_ARGUMENT);
        let mut this = 1.0;
        let mut next = t;
        for degree in 0..degrees {
            around[..count]
                .iter()
                .enumerate()
                .for_each(|(k, value)| each(degree * count + k, this * value));
            (this, next) = (next, 2.0 * t * next - this);
        }
    }

    /// The values of the polar functions, with a column for each, and a row for each of the
    /// `points`.
    pub fn matrix(&self, points: &[Mode]) -> Result<Matrix<f64>> {
        let mut functions = Matrix::zeros(points.len(), self.len())?;
        for (row, &xi) in points.iter().enumerate() {
            self.sample(xi, |function, value| functions.col_mut(function)[row] = value);
        }
        Ok(functions)
    }

    /// Adds `others` to the `points`, until a fit at these cannot stray at those. Nodes that
    /// rounding has run together leave gaps, where a small misfit would grow a thousandfold unseen.
    pub fn add_stabilising_points(
        &self,
        points: &mut Vec<Mode>,
        others: &[Mode],
        level: SimdLevel,
    ) -> Result<()> {
        let solver = Qr::new(&self.matrix(points)?, Truncation::EXACT)?
            .least_squares(&Matrix::identity(points.len())?, level)?;
        // The square of a column is the variance of the fit at that point, for samples of variance
        // 1.
        let mut weights = solver.adjoint()?.product(&self.matrix(others)?.adjoint()?, level)?;
        for _ in 0..others.len() {
            let gains = (0..others.len()).map(|other| (other, norm_squared(weights.col(other))));
            let worst = gains.max_by(|a, b| a.1.total_cmp(&b.1));
            let Some((other, gain)) = worst.filter(|&(_, gain)| gain > MOST_GAIN) else { break };
            heap::push(points, others[other])?;
            // Potter's update of a square root, for one more sample.
            let added = heap::collect(weights.col(other).iter().copied())?;
            let share = 1.0 / (1.0 + gain + (1.0 + gain).sqrt());
            for column in weights.values.chunks_exact_mut(added.len()) {
                add_multiple(column, -share * dot(&added, column), &added);
            }
        }
        Ok(())
    }

    /// Evaluates an expansion at the `points`, and calls `each` with a point's index and its `rows`
    /// results. `values` is the column-major matrix of coefficients, with a column for each
    /// function, and then [`PADDING`].
    pub fn combine(
        &self,
        (rows, values): (usize, &[C64]),
        points: &[Mode],
        level: SimdLevel,
        each: &mut dyn FnMut(usize, &[C64]) -> Result<()>,
    ) -> Result<()> {
        if let BasisKind::Listed(listed) = &self.kind {
            return points.iter().enumerate().try_for_each(|(index, &xi)| {
                // Past the last shell, a frequency just within it stands in.
                let scale = if radius(xi) > self.radii[1] {
                    (self.radii[1] - INSET) / radius(xi)
                } else {
                    1.0
                };
                let xi = xi.map(|k| (f64::from(k) * scale).round() as i32);
                let at = listed.partition_point(|&other| other < xi).min(listed.len() - 1);
                each(index, &values[at * rows..][..rows])
            });
        }
        let width = Interleaving::new::<f64>(level, points.len()).width;
        let sizes = [self.len(), 2 * rows].map(|slots| slots * width);
        let bytes = (Size::of::<f64>(sizes[0]) + Size::of::<f64>(sizes[1])).unaligned().get()?;
        let mut bytes = heap::filled(0, bytes)?;
        let mut column = heap::filled(C64::ZERO, rows)?;
        let mut arena = Arena::new(&mut bytes);
        let [input, output] = sizes.map(|len| arena.take::<f64>(len));
        let reals = bytemuck::cast_slice::<C64, f64>(values);
        let block = Block { overwrite: true, ..Block::new(2 * rows, self.len(), reals) };
        for (chunk, points) in points.chunks(width).enumerate() {
            if rows > 0 {
                for (lane, &xi) in points.iter().enumerate() {
                    self.sample(xi, |function, value| input[function * width + lane] = value);
                }
                block::apply(level, &block, false, width, input, output);
            }
            for lane in 0..points.len() {
                for (value, slots) in column.iter_mut().zip(output.chunks_exact(2 * width)) {
                    *value = C64::new(slots[lane], slots[width + lane]);
                }
                each(chunk * width + lane, &column)?;
            }
        }
        Ok(())
    }
}
