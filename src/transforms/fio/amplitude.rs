//! Separating the amplitude, equation 4.6: a(x, k) ≈ Σ_s g_s(x) h_s(k).
//!
//! Gaussian elimination with complete pivoting, on a random sample, picks a target x_s and a
//! frequency k_s for each term. The same elimination then gives g_s from a(·, k_0) … a(·, k_s) and
//! h_s from a(x_0, ·) … a(x_s, ·), so a plan holds no table of the grid's size.
//!
//! A sample may miss a narrow window. So the result is checked on a few whole rows and columns, and
//! if it fails, their worst entry joins the sample.

use super::direct::convert;
use super::kernel::{FioKernel, Points, amplitudes};
use super::lattice::{Lattice, Point};
use crate::kernels::random::Random;
use crate::structure::grid::MAX_DIMS;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real, Result};

/// The most terms g_s h_s. Each costs one transform.
pub(super) const MAX_TERMS: usize = 24;

/// The whole rows, and the whole columns, of the amplitude that are checked. Empirical.
const CHECKS: usize = 4;
/// The most *lines*: the rows and columns through the pivots, followed by those that are checked.
const LINES: usize = MAX_TERMS + CHECKS;

/// The targets of the random sample. Empirical.
const SAMPLE_ROWS: usize = 128;
/// The frequencies of the random sample. Empirical.
const SAMPLE_COLS: usize = 256;

/// The points whose factors are found together.
const BLOCK: usize = 128;

/// Which argument of a(x, k) varies: x for a factor g, or k for a factor h.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Variable {
    Targets,
    Frequencies,
}

/// The caller's amplitude on the plan's grids.
#[derive(Clone, Copy)]
pub(super) struct Amplitude<'a> {
    pub kernel: &'a dyn FioKernel,
    pub lattice: Lattice,
}

/// The pivots of the elimination, from which each g_s and h_s can be computed.
///
/// It takes 14 KB, so planning fills it in place: each copy would cost that much of the stack.
pub(super) struct Separation {
    /// The separation holds for the frequencies past this radius.
    pub direct_radius: usize,
    pub terms: usize,
    /// The relative root mean square error on the lines that were checked.
    pub error: f64,
    /// The target x_s of each line.
    targets: [Point; LINES],
    /// The frequency k_s of each line.
    frequencies: [Point; LINES],
    /// Entry (s, p) is g_p(x_s) for p ≤ s, and h_s(k_p) for p > s. Each h_s(k_s) is 1.
    factors: [[Complex<f64>; LINES]; LINES],
}

/// Takes a point's index, and a value for each line that crosses it.
type PointVisitor<'a> = &'a mut dyn FnMut(usize, &[Complex<f64>]);

impl Amplitude<'_> {
    /// Aligned scratch for [`Self::separate`] or [`Self::fill`].
    pub fn scratch_size() -> Size {
        let points = |count| Size::of::<f64>(MAX_DIMS * count) + Size::of::<Point>(count);
        points(SAMPLE_ROWS)
            + points(SAMPLE_COLS)
            + Size::of::<Complex<f64>>(SAMPLE_ROWS * SAMPLE_COLS)
    }

    /// Sets `best` to the fewest terms, up to `most`, that meet the `tolerance` past the radius
    /// `direct_radius`, and returns their number. If there are none, `best` stays as it is.
    #[inline(never)]
    pub fn separate(
        self,
        direct_radius: usize,
        most: usize,
        tolerance: f64,
        best: &mut Option<Separation>,
        scratch: &mut [u8],
    ) -> Result<Option<usize>> {
        let lattice = self.lattice;
        let mut arena = Arena::new(scratch);
        let mut random = Random::new(2);
        let [xs, ks] = [SAMPLE_ROWS, SAMPLE_COLS].map(|count| arena.take::<Point>(count));
        let rest = arena.rest();
        xs.fill_with(|| lattice.random_target(&mut random));
        for (j, k) in ks.iter_mut().enumerate() {
            // Half are spread over all scales, since an amplitude changes fastest near the origin.
            let scale = if j % 2 == 0 { 1.0 } else { random.uniform() };
            let radius = (direct_radius + 1) as f64
                * libm::pow(lattice.n as f64 / (direct_radius + 1) as f64, scale);
            *k = lattice
                .within((radius as usize).max(direct_radius + 1))
                .random_frequency(direct_radius, &mut random);
        }
        let origin = [[0.0; MAX_DIMS]; LINES];
        let factors = [[Complex::ZERO; LINES]; LINES];
        let mut found = Separation {
            direct_radius,
            terms: 0,
            error: 0.0,
            targets: origin,
            frequencies: origin,
            factors,
        };
        for round in 0..MAX_TERMS {
            let allowed = tolerance / (2 + round) as f64;
            if !self.choose_pivots(&mut found, [xs, ks], (most.min(MAX_TERMS), allowed), rest)? {
                break;
            }
            for line in found.terms..found.terms + CHECKS {
                found.targets[line] = lattice.random_target(&mut random);
                found.frequencies[line] = lattice.random_frequency(direct_radius, &mut random);
            }
            self.factorize(&mut found, rest)?;
            (found.error, [xs[round], ks[round]]) = self.check(&found, rest)?;
            // Zeros say nothing of the rest, so every round gets to look for a window.
            if found.error <= tolerance && (found.terms > 0 || round + 1 == MAX_TERMS) {
                return Ok(Some(best.insert(found).terms));
            }
        }
        Ok(None)
    }

    /// Eliminates on the sample `xs` × `ks` until its relative residual is `allowed`, and records
    /// the pivots. Returns whether `most` terms suffice.
    fn choose_pivots(
        self,
        found: &mut Separation,
        [xs, ks]: [&[Point]; 2],
        (most, allowed): (usize, f64),
        scratch: &mut [u8],
    ) -> Result<bool> {
        let sample = self.entries(xs, ks, scratch)?;
        // Scaling keeps the squares in range.
        let scale = sample.iter().fold(f64::MIN_POSITIVE, |most, value| value.l1_norm().max(most));
        sample.iter_mut().for_each(|value| *value /= scale);
        let squares = |sample: &[Complex<f64>]| sample.iter().map(Complex::norm_sqr).sum::<f64>();
        let enough = allowed * allowed * squares(sample);
        found.terms = 0;
        while squares(sample) > enough {
            if found.terms == most {
                return Ok(false);
            }
            let size = |&index: &usize| sample[index].norm_sqr();
            let pivot = (0..SAMPLE_ROWS * SAMPLE_COLS)
                .max_by(|a, b| size(a).total_cmp(&size(b)))
                .unwrap_or_default();
            let (i, j) = (pivot / SAMPLE_COLS, pivot % SAMPLE_COLS);
            (found.targets[found.terms], found.frequencies[found.terms]) = (xs[i], ks[j]);
            found.terms += 1;
            for row in (0..SAMPLE_ROWS).filter(|&row| row != i).chain([i]) {
                let ratio = sample[row * SAMPLE_COLS + j] / sample[pivot];
                for col in 0..SAMPLE_COLS {
                    sample[row * SAMPLE_COLS + col] -= ratio * sample[i * SAMPLE_COLS + col];
                }
            }
        }
        Ok(true)
    }

    /// The amplitude as `[target][frequency]`, in the `scratch`.
    fn entries<'s>(
        self,
        xs: &[Point],
        ks: &[Point],
        scratch: &'s mut [u8],
    ) -> Result<&'s mut [Complex<f64>]> {
        let mut arena = Arena::new(scratch);
        let [x, k] = [xs, ks].map(|all| {
            Points::new(arena.take(MAX_DIMS * all.len()), self.lattice.dim, all.len(), |i| all[i])
        });
        let values = arena.take(xs.len() * ks.len());
        amplitudes(self.kernel, x, k, values).map(|_| values)
    }

    /// Repeats the elimination on the pivots and the checks alone, and keeps its factors.
    fn factorize(self, found: &mut Separation, scratch: &mut [u8]) -> Result<()> {
        let terms = found.terms;
        let lines = found.terms + CHECKS;
        let factors = &mut found.factors;
        let entries =
            self.entries(&found.targets[..lines], &found.frequencies[..lines], scratch)?;
        for (s, p) in (0..lines * lines).map(|index| (index / lines, index % lines)) {
            let earlier_terms: Complex<f64> =
                (0..s.min(p).min(terms)).map(|q| factors[s][q] * factors[q][p]).sum();
            let rest = entries[s * lines + p] - earlier_terms;
            factors[s][p] = if p > s && s < terms { rest.fdiv(factors[s][s]) } else { rest };
        }
        Ok(())
    }

    /// The relative error on the rows and columns that are checks, and their worst entry.
    fn check(self, found: &Separation, scratch: &mut [u8]) -> Result<(f64, [Point; 2])> {
        let lattice = self.lattice;
        let terms = found.terms;
        // The first pivot is the sample's largest entry.
        let scale = if terms > 0 { found.factors[0][0].l1_norm() } else { 1.0 };
        let mut error = 0.0;
        let mut norm = 0.0;
        let mut worst = (0.0, [found.targets[0], found.frequencies[0]]);
        for variable in [Variable::Targets, Variable::Frequencies] {
            self.eliminate_on_grid(found, variable, terms + CHECKS, scratch, &mut |index, own| {
                if variable == Variable::Frequencies
                    && lattice.radius(lattice.frequency(index)) <= found.direct_radius as f64
                {
                    return;
                }
                for line in terms..terms + CHECKS {
                    let square = (own[line] / scale).norm_sqr();
                    error += square;
                    norm +=
                        ((own[line] + found.earlier_terms(variable, line, own)) / scale).norm_sqr();
                    if square > worst.0 {
                        worst = (
                            square,
                            match variable {
                                Variable::Targets => {
                                    [lattice.target(index), found.frequencies[line]]
                                }
                                Variable::Frequencies => {
                                    [found.targets[line], lattice.frequency(index)]
                                }
                            },
                        );
                    }
                }
            })?;
        }
        Ok((if error == 0.0 { 0.0 } else { libm::sqrt(error / norm) }, worst.1))
    }

    /// Writes g or h of one `term` at every point of its grid. Up to the direct radius, h means
    /// nothing.
    pub fn fill<T: Real>(
        self,
        found: &Separation,
        variable: Variable,
        term: usize,
        values: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.eliminate_on_grid(found, variable, term + 1, scratch, &mut |index, own| {
            values[index] = convert(own[term])
        })
    }

    /// Eliminates at every point of a `variable`. Of the first `lines`, each pivot gives g or h,
    /// and each check what is left of the amplitude.
    fn eliminate_on_grid(
        self,
        found: &Separation,
        variable: Variable,
        lines: usize,
        scratch: &mut [u8],
        visit: PointVisitor,
    ) -> Result<()> {
        let Self { kernel, lattice } = self;
        let mut arena = Arena::new(scratch);
        let [crossing, points] = [LINES, BLOCK].map(|count| arena.take(MAX_DIMS * count));
        let block = arena.take(LINES * BLOCK);
        let mut own = [Complex::ZERO; LINES];
        let (others, point): (_, fn(Lattice, usize) -> Point) = match variable {
            Variable::Targets => (&found.frequencies, Lattice::target),
            Variable::Frequencies => (&found.targets, Lattice::frequency),
        };
        let crossing = Points::new(crossing, lattice.dim, lines, |line| others[line]);
        for first in (0..lattice.len()).step_by(BLOCK) {
            let len = BLOCK.min(lattice.len() - first);
            let points = Points::new(points, lattice.dim, len, |i| point(lattice, first + i));
            let (x, k, strides) = match variable {
                Variable::Targets => (points, crossing, [lines, 1]),
                Variable::Frequencies => (crossing, points, [1, len]),
            };
            amplitudes(kernel, x, k, block)?;
            for i in 0..len {
                for line in 0..lines {
                    own[line] = block[i * strides[0] + line * strides[1]]
                        - found.earlier_terms(variable, line, &own);
                    if variable == Variable::Frequencies && line < found.terms {
                        own[line] = own[line].fdiv(found.factors[line][line]);
                    }
                }
                visit(first + i, &own);
            }
        }
        Ok(())
    }
}

impl Separation {
    /// What the terms before a `line` give where it crosses a point, whose `own` factors are known.
    fn earlier_terms(&self, variable: Variable, line: usize, own: &[Complex<f64>]) -> Complex<f64> {
        let factor = |p: usize| {
            if variable == Variable::Targets {
                self.factors[p][line]
            } else {
                self.factors[line][p]
            }
        };
        (0..line.min(self.terms)).map(|p| own[p] * factor(p)).sum()
    }
}
