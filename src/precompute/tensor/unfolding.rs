//! The interpolative decomposition of one axis of a pair of boxes, from proxies (the paper's
//! equations 3.4 to 3.7).

use std::vec::Vec;

use super::proxies::{holds, place, scattered, spread, volume};
use crate::kernels::linalg::vectors::norm_f64;
use crate::kernels::random::Random;
use crate::precompute::entries;
use crate::precompute::options::Fill;
use crate::precompute::request::BuildRequest;
use crate::precompute::skeleton::{Interpolation, LENIENCE};
use crate::structure::butterfly::tensor::tree::{Cell, Tree};
use crate::support::heap;
use crate::{Result, Scalar};

/// The most corners that stand for the opposite box, and half as many for the box's other axes:
/// all that three dimensions have. All of six would make each sample some twenty times larger.
const MOST_CORNERS: usize = 8;
/// The first and the largest number of proxies for the other axes of the box itself.
const NEIGHBOURS: [usize; 2] = [3, 24];
/// The proxies of the opposite box that a first sample has beyond twice the expected rank. This and
/// the next two are empirical.
const SPARE_PROXIES: usize = 6;
/// A sample stops growing once it has this many proxies for each unit of its rank.
const FUTILE_PROXIES_PER_RANK: usize = 16;
/// What is added to the rank in that test, so that low ranks get enough proxies.
const FUTILE_RANK_OFFSET: usize = 8;

/// The operator's entries, with the trees, the error and the proxies of one attempt to compress it.
#[derive(Clone, Copy)]
pub(super) struct TensorKernel<'a, 'request, T> {
    pub request: &'a BuildRequest<'request>,
    pub fill: Fill<'a, T>,
    /// The tree of the rows, then that of the columns.
    pub trees: [Tree; 2],
    /// The root-mean-square error that one decomposition may leave in an entry.
    pub entry_error: f64,
    pub proxies: Proxies,
    /// Points of the rows, then of the columns, that are proxies of every box that holds them.
    pub suspects: [&'a [usize]; 2],
}

/// How many points stand for a box.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Proxies {
    /// The proxies double until random points confirm them. The `caution` multiplies their first
    /// number.
    Growing { caution: usize },
    /// The caller's number.
    Fixed(usize),
    /// Every point.
    All,
}

/// A matrix whose columns lie along one `axis` of a box, and whose rows are all that remains: the
/// box's other axes, and the opposite box.
pub(super) struct Unfolding<'a, 'request, T> {
    pub kernel: &'a TensorKernel<'a, 'request, T>,
    /// 0 if the box is of rows, 1 if it is of columns.
    pub side: usize,
    pub axis: usize,
    /// The box whose axis is decomposed.
    pub own: &'a Cell,
    /// The box on the other side that it is paired with.
    pub opposite: &'a Cell,
}

impl<T: Scalar> Unfolding<'_, '_, T> {
    /// Interpolates between these `candidates`, which are places along the axis.
    pub fn decompose(
        &self,
        candidates: &[usize],
        expected_rank: usize,
        random: &mut Random,
    ) -> Result<Interpolation<T>> {
        let Self { kernel, side, opposite, .. } = *self;
        let own_tree = &kernel.trees[side];
        let opposite_tree = &kernel.trees[1 - side];
        let mut section = self.own.clone();
        section[self.axis] = 0..1;
        let first = candidates.len().min(2 * expected_rank) + SPARE_PROXIES;
        let (mut count, mut neighbours) = match kernel.proxies {
            Proxies::Growing { caution } => (caution * first, caution * NEIGHBOURS[0]),
            Proxies::Fixed(count) => (count, NEIGHBOURS[0]),
            Proxies::All => (volume(opposite), volume(&section)),
        };
        let [far_suspects, near_suspects] = self.suspects(candidates)?;
        loop {
            let mut far = spread(opposite_tree, opposite, [MOST_CORNERS, count], random)?;
            let mut near = spread(own_tree, &section, [MOST_CORNERS / 2, neighbours], random)?;
            let far_is_whole = far.len() == volume(opposite);
            let near_is_whole = near.len() == volume(&section);
            let drawn = far.len();
            for (points, suspects, is_whole) in [
                (&mut far, &far_suspects, far_is_whole),
                (&mut near, &near_suspects, near_is_whole),
            ] {
                if !is_whole {
                    suspects.iter().try_for_each(|&point| heap::push(points, point))?;
                }
            }
            let found = self.interpolate(self.read(&far, &near, candidates)?, candidates.len())?;
            // Scattered entries, which no sample covers, are left to the measurement of the plan.
            let futile = count > FUTILE_PROXIES_PER_RANK * (found.rank + FUTILE_RANK_OFFSET);
            let is_exact = found.rank == candidates.len() || (far_is_whole && near_is_whole);
            if is_exact || futile || matches!(kernel.proxies, Proxies::Fixed(_)) {
                return Ok(found);
            }
            if far_is_whole || found.is_oversampled_by(drawn) {
                let far = scattered(opposite_tree, opposite, 4 + count / 4, random)?;
                let near = scattered(own_tree, &section, neighbours, random)?;
                if self.fits(&found, &self.read(&far, &near, candidates)?)? {
                    return Ok(found);
                }
            }
            kernel.request.monitor.advance(0.0)?;
            (count, neighbours) = (2 * count, NEIGHBOURS[1].min(2 * neighbours));
        }
    }

    /// The suspects in the opposite box; and the own box's lines along the axis that hold a suspect
    /// among the `candidates`.
    fn suspects(&self, candidates: &[usize]) -> Result<[Vec<usize>; 2]> {
        let Self { kernel, side, axis, .. } = *self;
        let own_tree = &kernel.trees[side];
        let opposite_tree = &kernel.trees[1 - side];
        let (mut far, mut near) = (Vec::new(), Vec::new());
        for &point in kernel.suspects[side].iter().filter(|&&at| holds(own_tree, self.own, at)) {
            let along = place(own_tree, point, axis);
            if candidates.contains(&along) {
                heap::push(&mut near, point - own_tree.offset(axis, along))?;
            }
        }
        near.sort_unstable();
        near.dedup();
        let opposite = kernel.suspects[1 - side].iter();
        (opposite.filter(|&&point| holds(opposite_tree, self.opposite, point)))
            .try_for_each(|&point| heap::push(&mut far, point))?;
        Ok([far, near])
    }

    /// A column for each candidate, with a row for each pair of a `far` and a `near` point.
    fn read(&self, far: &[usize], near: &[usize], candidates: &[usize]) -> Result<Vec<T>> {
        let mut own = heap::with_capacity(near.len() * candidates.len())?;
        for &candidate in candidates {
            let offset = self.kernel.trees[self.side].offset(self.axis, candidate);
            own.extend(near.iter().map(|point| point + offset));
        }
        if self.side == 1 {
            return entries::block(self.kernel.fill, far, &own);
        }
        let block = entries::block(self.kernel.fill, &own, far)?;
        let mut transposed = heap::with_capacity(block.len())?;
        (0..own.len()).for_each(|row| transposed.extend(block[row..].iter().step_by(own.len())));
        Ok(transposed)
    }

    /// The Frobenius norm of the residual that is allowed in a `sample`.
    fn allowance(&self, sample: &[T]) -> f64 {
        self.kernel.entry_error * libm::sqrt(sample.len() as f64)
    }

    fn interpolate(&self, sample: Vec<T>, cols: usize) -> Result<Interpolation<T>> {
        let residual = self.allowance(&sample);
        Interpolation::of_matrix(sample, cols, residual, usize::MAX, self.kernel.request.simd)
    }

    /// Whether what was `found` serves another `sample` too.
    fn fits(&self, found: &Interpolation<T>, sample: &[T]) -> Result<bool> {
        let allowed = self.allowance(sample).max(Interpolation::rounding_error(sample));
        let residual = found.residual(sample, sample.len() / found.order.len())?;
        Ok(norm_f64(&residual) <= LENIENCE * allowed)
    }
}
