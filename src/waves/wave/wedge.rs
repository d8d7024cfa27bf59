//! Separating the operator on wedges of frequencies (Demanet and Ying, equation 2.1).
//!
//! On a wedge the phase is nearly (x + d(x))·ξ, and what is left of the kernel is Σ_t α_t(x)
//! β_t(ξ). The α_t come from a few columns on a coarse grid in x, and the β_t from a few rows.

use core::f64::consts::{FRAC_1_SQRT_2, PI, TAU};
use std::vec::Vec;

use super::C64;
use super::phase::{Phase, SLOPE_SAFETY};
use crate::kernels::fft::smooth_length;
use crate::kernels::linalg::vectors::{add_multiple, norm_squared};
use crate::kernels::linalg::{Matrix, Qr, Svd, Truncation};
use crate::kernels::random::Random;
use crate::support::heap;
use crate::support::refusal::explain;
use crate::support::workers::Workers;
use crate::waves::fourier::{GridWorkspace, Mode, Series, radius, shifted};
use crate::waves::symbol::{SeparatedSymbol, harmonics};
use crate::{Error, Result, SimdLevel};

/// Terms lie in the lanes of a SIMD vector, so up to this many cost about as much as one.
const TERMS_PER_VECTOR: usize = 16;
/// The most separated terms of one wedge.
pub(super) const MOST_TERMS: usize = 8 * TERMS_PER_VECTOR;
/// The most wedges of a plan.
pub(super) const MOST_WEDGES: usize = 96;
/// The most points along a side of the coarse grid.
pub(super) const MOST_COARSE: usize = 160;
/// The directions in which a wedge's corners are sought.
const CORNERS: usize = 24;
/// Frequencies with |ξ| up to this are summed directly, and lie in no wedge: their amplitudes have
/// little in common.
pub(super) const DIRECT_RADIUS: f64 = 12.0;
/// The directions across a wedge in which its kernel is sampled. Empirical, like the counts that
/// follow.
const ANGLES: usize = 13;
/// The radii at which a wedge's kernel is sampled.
const RINGS: usize = 14;
/// The most bases that are tried for one wedge.
const REVISIONS: usize = 6;
/// The missed frequencies that join the samples at each revision.
const ADDED_SAMPLES: usize = 64;
/// The frequencies whose β_t are fitted together.
const BATCH: usize = 256;
/// The points along a side of the first coarse grid that is tried.
const FIRST_COARSE: usize = 16;
/// A point so far outside a circle still lies outside it when it is rounded to a whole frequency.
const ROUNDING_CLEARANCE: f64 = 0.75;

/// The operator on one wedge of frequencies, in separated form.
pub(super) struct Wedge {
    /// The Fourier series of the displacement d(x), as [`Phase::chord`] gives it.
    pub shift: Series,
    /// The Fourier modes of the α_t.
    pub modes: Vec<Mode>,
    /// The coefficients of the α_t, with a row for each mode and a column for each term.
    pub alpha: Matrix<C64>,
    /// The wedge's frequencies, in sorted order.
    pub points: Vec<Mode>,
    /// The β_t, with a row for each term and a column for each frequency.
    pub beta: Matrix<C64>,
    /// Along each axis, the least and the greatest frequency to which the step takes the wedge's.
    pub window: [[i32; 2]; 2],
}

/// Separates what is left of the operator's kernel, once each wedge's linear phase is taken out.
pub(super) struct WedgeSeparator<'a> {
    pub phase: &'a Phase,
    pub amplitude: &'a SeparatedSymbol,
    pub band: usize,
    /// The root mean square error allowed in an entry.
    pub tolerance: f64,
    pub level: SimdLevel,
}

/// The kernel's factors that depend on x, with a row for each of some points x.
struct SpatialFactors {
    /// A column for each u_t of the separated amplitude.
    amplitude: Matrix<C64>,
    /// A column for each harmonic in θ of Ψ − d·(cos θ, sin θ).
    phase: Matrix<f64>,
}

/// A wedge whose α_t are known, and whose β_t are not yet. Other fields are as in [`Wedge`].
struct WedgeBasis {
    shift: Series,
    /// The frequencies from whose columns the α_t were found.
    samples: Vec<Mode>,
    /// The points along each axis of the coarse grid in x.
    side: usize,
    /// The kernel's factors on the coarse grid.
    rows: SpatialFactors,
    /// The values of the α_t on the coarse grid, as orthonormal columns.
    basis: Matrix<C64>,
    modes: Vec<Mode>,
    alpha: Matrix<C64>,
}

impl WedgeSeparator<'_> {
    /// Separates the kernel on all wedges. It tries numbers of wedges and of their terms, from the
    /// least work up.
    pub fn wedges(&self, workers: &Workers) -> Result<Vec<Wedge>> {
        let mut needed = [0; MOST_WEDGES + 1];
        let mut side = FIRST_COARSE;
        let choices = (4..=MOST_WEDGES).flat_map(|work| {
            (1..=MOST_TERMS / TERMS_PER_VECTOR).map(move |vectors| (work, vectors))
        });
        for (work, vectors) in
            choices.filter(|(work, vectors)| work % vectors == 0 && work / vectors >= 4)
        {
            let count = work / vectors;
            let mut drafts = Vec::new();
            while drafts.len() < count && needed[count] <= vectors * TERMS_PER_VECTOR {
                let width = TAU / count as f64;
                // The chord through these angles halves the phase that is left at the edges.
                let centre = width * drafts.len() as f64;
                let angles = [-1.0, 1.0].map(|sign| centre + sign * width * FRAC_1_SQRT_2 / 2.0);
                let draft = self.draft(
                    self.phase.chord(angles, self.band as f64)?,
                    self.samples(centre, width)?,
                    side,
                )?;
                needed[count] =
                    needed[count].max(draft.as_ref().map_or(usize::MAX, |draft| draft.basis.cols));
                if let Some(draft) = draft {
                    side = side.max(draft.side * 2 / 3);
                    heap::push(&mut drafts, draft)?;
                }
            }
            if needed[count] <= vectors * TERMS_PER_VECTOR {
                return workers
                    .map(count, |index| self.complete(&drafts[index], self.points(index, count)?));
            }
        }
        Err(self.too_rough())
    }

    fn too_rough(&self) -> Error {
        explain!(
            Error::TooRough("the step's kernel does not separate; a shorter step might"),
            "band is {}, and a lower one or a higher tolerance also helps",
            self.band
        )
    }

    /// The frequencies of the wedge with this `index` among `count`, in sorted order.
    fn points(&self, index: usize, count: usize) -> Result<Vec<Mode>> {
        let band = self.band as i32;
        let mut points = Vec::new();
        for xi @ [i, j] in (-band..=band).flat_map(|i| (-band..=band).map(move |j| [i, j])) {
            let nearest = (f64::from(j).atan2(i.into()) / TAU * count as f64).round();
            if (nearest + count as f64) as usize % count == index && radius(xi) > DIRECT_RADIUS {
                heap::push(&mut points, xi)?;
            }
        }
        Ok(points)
    }

    /// Sample frequencies of the wedge with this `centre` and `width` in radians, ring after ring.
    /// They crowd towards its edges, and towards its tip, where the amplitude varies.
    fn samples(&self, centre: f64, width: f64) -> Result<Vec<Mode>> {
        let lobatto = |index: usize, count: usize| {
            (1.0 - (PI * index as f64 / (count - 1) as f64).cos()) / 2.0
        };
        heap::collect((0..ANGLES * RINGS).map(|at| {
            let turn = C64::cis(centre + width * (lobatto(at % ANGLES, ANGLES) - 0.5));
            let near = DIRECT_RADIUS + ROUNDING_CLEARANCE;
            let share = lobatto(at / ANGLES, RINGS);
            let far = (self.band as f64 / turn.re.abs().max(turn.im.abs())).max(near);
            let point = turn * (near.sqrt() + share * (far.sqrt() - near.sqrt())).powi(2);
            [point.re, point.im].map(|k| k.round() as i32)
        }))
    }

    /// Finds the α_t from the columns at the `samples`. It refines the coarse grid from this `side`
    /// until that resolves the kernel, and gives `None` if none does.
    fn draft(&self, shift: Series, samples: Vec<Mode>, side: usize) -> Result<Option<WedgeBasis>> {
        let mut side = smooth_length(side);
        while side <= MOST_COARSE {
            let mut workspace = GridWorkspace::new([side; 2], self.level)?;
            let rows = self.rows(&mut workspace, &shift)?;
            // The last samples are the farthest, and so the least smooth.
            let mut rim = 0.0_f64;
            for index in
                [0, samples.len() - ANGLES, samples.len() - ANGLES.div_ceil(2), samples.len() - 1]
            {
                let mut column = self.entries(&rows, &samples[index..=index])?.values;
                workspace.analyse(&mut column)?;
                rim = rim.max(workspace.outermost_norm(&column));
            }
            if rim > self.tolerance {
                side = smooth_length(side + side / 6 + 1);
                continue;
            }

            let entries = self.entries(&rows, &samples)?;
            let cut = Truncation {
                error: self.tolerance * (entries.values.len() as f64).sqrt(),
                rank: MOST_TERMS + 1,
            };
            let Svd { u: basis, sigma, .. } = Svd::new(&entries, cut, self.level)?;
            let mut spectra = Matrix::from_fn(basis.rows, basis.cols, |i, t| basis.at(i, t))?;
            let mut weights = heap::filled(C64::ZERO, basis.rows)?;
            for (term, sigma) in sigma.iter().enumerate() {
                workspace.analyse(spectra.col_mut(term))?;
                let share = sigma * sigma / samples.len() as f64;
                weights
                    .iter_mut()
                    .zip(spectra.col(term))
                    .for_each(|(weight, value)| weight.re += share * value.norm_sqr());
            }
            weights.iter_mut().for_each(|weight| weight.re = weight.re.sqrt());
            let modes = heap::collect(
                workspace.series(&weights, self.tolerance / 4.0)?.into_iter().map(|(mode, _)| mode),
            )?;
            let alpha = Matrix::from_fn(modes.len(), basis.cols, |i, t| {
                spectra.at(workspace.fft.index(modes[i]), t)
            })?;
            return Ok(Some(WedgeBasis { shift, samples, side, rows, basis, modes, alpha }));
        }
        Ok(None)
    }

    /// The kernel's factors on a grid, for a wedge with this `shift`.
    fn rows(&self, workspace: &mut GridWorkspace, shift: &Series) -> Result<SpatialFactors> {
        let mut amplitude = Matrix::empty(workspace.fft.len());
        let Phase { modes, values, .. } = self.phase;
        for term in 0..self.amplitude.terms() {
            amplitude.push(&workspace.values(self.amplitude.u(term))?)?;
        }
        let mut phase = Matrix::zeros(workspace.fft.len(), values.cols.max(3))?;
        for k in 0..values.cols {
            let found =
                workspace.values(modes.iter().copied().zip(values.col(k).iter().copied()))?;
            phase.col_mut(k).iter_mut().zip(found).for_each(|(to, found)| *to = found.re);
        }
        for (row, d) in workspace.values(shift.iter().copied())?.into_iter().enumerate() {
            phase.col_mut(1)[row] -= d.re;
            phase.col_mut(2)[row] -= d.im;
        }
        Ok(SpatialFactors { amplitude, phase })
    }

    /// The kernel without its linear phase, with a column for each of the frequencies `points`.
    fn entries(&self, rows: &SpatialFactors, points: &[Mode]) -> Result<Matrix<C64>> {
        let count = rows.phase.rows;
        let mut entries = Matrix::zeros(count, points.len())?;
        let mut angles = heap::filled(0.0, count)?;
        self.amplitude.v.columns(points, |index, _, terms| {
            let xi = points[index];
            let column = entries.col_mut(index);
            terms
                .iter()
                .enumerate()
                .for_each(|(term, &v)| add_multiple(column, v, rows.amplitude.col(term)));
            angles.fill(0.0);
            for (k, value) in harmonics(C64::new(xi[0].into(), xi[1].into()) / radius(xi))
                .take(rows.phase.cols)
                .enumerate()
            {
                add_multiple(&mut angles, TAU * radius(xi) * value, rows.phase.col(k));
            }
            column.iter_mut().zip(&angles).for_each(|(entry, &angle)| *entry *= C64::cis(angle));
            Ok(())
        })?;
        Ok(entries)
    }

    /// [`Wedge::window`] for these frequencies, whose α_t needed a grid of the side `coarse`. A
    /// wave's frequency is nearly linear in ξ at each x, so the wedge's corners go the furthest.
    fn window(&self, points: &[Mode], coarse: usize) -> Result<[[i32; 2]; 2]> {
        let furthest = |turn: C64| {
            let along = |&[i, j]: &Mode| turn.re * f64::from(i) + turn.im * f64::from(j);
            points.iter().copied().max_by(|a, b| along(a).total_cmp(&along(b)))
        };
        let mut corners = heap::with_capacity(CORNERS)?;
        corners.extend(
            (0..CORNERS)
                .filter_map(|k| furthest(C64::cis(TAU * (k as f64 + 0.1) / CORNERS as f64))),
        );
        corners.dedup();
        let moved = corners
            .iter()
            .map(|&xi| SLOPE_SAFETY * self.phase.slope * radius(xi))
            .fold(0.0, f64::max);
        let side = smooth_length(2 * moved as usize + coarse + 8);
        let mut workspace = GridWorkspace::new([side; 2], self.level)?;
        let mut entries = self.entries(&self.rows(&mut workspace, &Series::new())?, &corners)?;
        let mut window = [0, 1].map(|axis| [corners.first().map_or(0, |xi| xi[axis]); 2]);
        for (index, &xi) in corners.iter().enumerate() {
            workspace.analyse(entries.col_mut(index))?;
            for (mode, _) in workspace.series(entries.col(index), self.tolerance)? {
                for ([low, high], k) in window.iter_mut().zip(shifted(xi, mode)) {
                    (*low, *high) = (k.min(*low), k.max(*high));
                }
            }
        }
        Ok(window)
    }

    /// Fits the β_t at the frequencies `points` by least squares. Frequencies that the α_t miss
    /// join the samples.
    fn complete(&self, first: &WedgeBasis, points: Vec<Mode>) -> Result<Wedge> {
        let mut revised = None;
        for _ in 0..REVISIONS {
            let draft: &WedgeBasis = revised.as_ref().unwrap_or(first);
            let (basis, terms) = (&draft.basis, draft.basis.cols);
            let mut chosen = Qr::new(&basis.adjoint()?, Truncation::EXACT)?.pivots;
            let mut random = Random::new(0);
            (0..3 * terms + 8)
                .try_for_each(|_| heap::push(&mut chosen, random.within(0..basis.rows)))?;
            let pick = |all: &Matrix<C64>| {
                Matrix::from_fn(chosen.len(), all.cols, |i, j| all.at(chosen[i], j))
            };
            let phase = Matrix::from_fn(chosen.len(), draft.rows.phase.cols, |i, j| {
                draft.rows.phase.at(chosen[i], j)
            })?;
            let rows = SpatialFactors { amplitude: pick(&draft.rows.amplitude)?, phase };
            let sampled = pick(basis)?;
            let solver = Qr::new(&sampled, Truncation::EXACT)?
                .least_squares(&Matrix::identity(chosen.len())?, self.level)?;

            let mut beta = Matrix::empty(terms);
            let mut missed = Vec::new();
            for batch in points.chunks(BATCH) {
                let mut entries = self.entries(&rows, batch)?;
                let found = solver.product(&entries, self.level)?;
                add_multiple(
                    &mut entries.values,
                    -C64::ONE,
                    &sampled.product(&found, self.level)?.values,
                );
                for (index, &xi) in batch.iter().enumerate() {
                    beta.push(found.col(index))?;
                    if norm_squared(entries.col(index))
                        > (3.0 * self.tolerance).powi(2) * chosen.len() as f64
                    {
                        heap::push(&mut missed, xi)?;
                    }
                }
            }
            let shift = heap::collect(draft.shift.iter().copied())?;
            if missed.is_empty() {
                let modes = heap::collect(draft.modes.iter().copied())?;
                let alpha = draft.alpha.row_range(0..modes.len())?;
                let window = self.window(&points, draft.side)?;
                return Ok(Wedge { shift, modes, alpha, points, beta, window });
            }
            let mut samples =
                heap::collect((0..ADDED_SAMPLES).map(|_| missed[random.within(0..missed.len())]))?;
            draft.samples.iter().try_for_each(|&xi| heap::push(&mut samples, xi))?;
            let next = self.draft(shift, samples, draft.side)?;
            revised = Some(
                next.filter(|next| next.basis.cols <= MOST_TERMS)
                    .ok_or_else(|| self.too_rough())?,
            );
        }
        Err(self.too_rough())
    }
}
