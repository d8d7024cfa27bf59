//! Householder QR with column pivoting (Businger and Golub 1965), evaluated lazily.
//!
//! A column's residual norm never grows, so an old value bounds it. A [panel](super::panel) whose
//! bounds are below the best pivot so far is left alone, and later takes all the reflections that
//! it missed while it is in cache. The last of those passes sums its norms afresh: nothing is
//! downdated, so no digits cancel.

use num_traits::{Float, Zero};
use pulp::Simd;

use super::StoppingRule;
use super::panel::{self, LoadedRow, MAX_WIDTH, Row};
use crate::kernels::magnitude::{largest_magnitude, largest_part, modulus, sum, times, unit_scale};
use crate::kernels::simd::Vectorised;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Real, Scalar};

/// The scratch of [`PivotedQr::new`] for a `rows` × `cols` matrix, at any SIMD level.
pub(super) fn scratch<T: Scalar>(rows: usize, cols: usize) -> Size {
    let padded = Size::new(cols) + MAX_WIDTH;
    Size::of::<T>(padded * rows)
        + Size::of::<T::Real>(padded)
        + Size::of::<T::Real>(cols)
        + Size::of::<usize>(cols)
        + Size::of::<T>(rows.min(cols))
}

/// A factorization in progress, after `rank` steps.
pub(super) struct PivotedQr<'a, T: Scalar, S: Simd> {
    simd: S,
    rows: usize,
    cols: usize,
    rank: usize,
    /// The power of two by which the matrix is multiplied, so that squares are safe.
    scale: f64,
    /// The magnitude, after scaling, that counts as zero.
    negligible: T::Real,
    /// The working matrix, one panel after another.
    panels: &'a mut [Row<T, S>],
    /// Each column's squared residual norm, when its panel was last refreshed.
    norms: &'a mut [T::Real],
    /// The largest of each panel's `norms`.
    bounds: &'a mut [T::Real],
    /// How many reflections each panel has had.
    steps: &'a mut [usize],
    /// Column-major: R₁ above the diagonal, and from there down the v of each I − v v*.
    factors: &'a mut [T],
    /// The reciprocal of each diagonal entry of R₁.
    inverse_diagonal: &'a mut [T],
}

impl<'a, T: Scalar, S: Simd> PivotedQr<'a, T, S> {
    const WIDTH: usize = panel::width::<T, S>();

    /// Copies `matrix`, which is not empty, into panels.
    #[inline(always)]
    pub fn new(simd: S, matrix: &'a mut [T], rows: usize, scratch: &'a mut [u8]) -> Self {
        let cols = matrix.len() / rows;
        let count = cols.div_ceil(Self::WIDTH);
        let largest = largest_part(matrix);
        let scale = unit_scale(largest);
        let epsilon = T::Real::epsilon();
        let mut arena = Arena::new(scratch);
        let mut qr = Self {
            simd,
            rows,
            cols,
            rank: 0,
            scale: scale.into_f64(),
            negligible: largest * scale * epsilon * epsilon,
            panels: arena.take(count * rows),
            norms: arena.take(count * Self::WIDTH),
            bounds: arena.take(count),
            steps: arena.take(count),
            factors: matrix,
            inverse_diagonal: arena.take(rows.min(cols)),
        };
        for index in 0..count {
            qr.load(index, scale);
        }
        qr
    }

    /// Fills panel number `index` from the matrix times `scale`, and records its norms.
    #[inline(always)]
    fn load(&mut self, index: usize, scale: T::Real) {
        let panel = &mut self.panels[index * self.rows..][..self.rows];
        let columns = &self.factors[index * Self::WIDTH * self.rows..];
        panel::gather(self.simd, columns, panel);
        // Dropping what is negligible keeps slow subnormal numbers out of the squares.
        let negligible = self.negligible;
        for real in bytemuck::cast_slice_mut::<_, T::Real>(panel) {
            let scaled = *real * scale;
            *real = if scaled.abs() < negligible { T::Real::zero() } else { scaled };
        }
        let squares = panel::square(self.simd, panel);
        self.record_norms(index, squares);
    }

    /// Takes pivots until `stop`, and permutes `order` like the columns. Leaves every panel
    /// fresh, and returns the relative residual.
    #[inline(always)]
    pub fn factorize(&mut self, stop: StoppingRule, order: &mut [u32]) -> f64 {
        let whole = self.residual();
        let allowed = (stop.absolute * self.scale).max(stop.relative * whole.into_f64());
        let allowed = T::Real::from_f64(allowed);
        while self.rank < stop.max_rank.min(self.rows).min(self.cols) {
            let pivot = self.find_pivot();
            let norm = panel::root(self.simd, self.norms[pivot]);
            if norm <= self.negligible {
                break;
            }
            // The residual is at least the pivot's norm, so it is seldom needed in full.
            if norm <= allowed {
                self.refresh_all();
                if self.residual() <= allowed {
                    break;
                }
            }
            order.swap(self.rank, pivot);
            self.eliminate(pivot, norm);
        }
        self.refresh_all();
        self.residual().into_f64() / whole.into_f64().max(f64::MIN_POSITIVE)
    }

    /// The Frobenius norm of what is left, if every panel is fresh.
    #[inline(always)]
    fn residual(&self) -> T::Real {
        Float::sqrt(sum(&self.norms[self.rank..]))
    }

    /// The column of largest residual. Its panel and that of column `rank` end up fresh.
    #[inline(always)]
    fn find_pivot(&mut self) -> usize {
        let front = self.rank / Self::WIDTH;
        let likeliest = front + position_of_largest(&self.bounds[front..]);
        let mut best = front;
        for index in [front, likeliest].into_iter().chain(front + 1..self.bounds.len()) {
            if index == front || self.bounds[index] > self.bounds[best] {
                self.refresh(index);
                best = if self.bounds[index] > self.bounds[best] { index } else { best };
            }
        }
        let first = self.rank.max(best * Self::WIDTH);
        first + position_of_largest(&self.norms[first..self.cols.min((best + 1) * Self::WIDTH)])
    }

    /// Moves column `pivot` out to the factors, and column `rank` into its place.
    #[inline(always)]
    fn eliminate(&mut self, pivot: usize, norm: T::Real) {
        let k = self.rank;
        let rows = self.rows;
        let width = Self::WIDTH;
        let column = &mut self.factors[k * rows..][..rows];
        let (before, after) = self.panels.split_at_mut(pivot / width * rows);
        let hole = &mut after[..rows];
        let lanes = [k % width, pivot % width];
        panel::extract::<T, S>(hole, lanes[1], column);
        if k / width == pivot / width {
            for row in hole {
                panel::set::<T, S>(row, lanes[1], panel::get::<T, S>(row, lanes[0]));
                panel::set::<T, S>(row, lanes[0], T::zero());
            }
        } else {
            for (row, front) in hole.iter_mut().zip(&mut before[k / width * rows..]) {
                panel::set::<T, S>(row, lanes[1], panel::get::<T, S>(front, lanes[0]));
                panel::set::<T, S>(front, lanes[0], T::zero());
            }
        }
        (self.norms[pivot], self.norms[k]) = (self.norms[k], T::Real::zero());
        self.record_bound(pivot / width);

        // The reflection sends the column to −phase × norm, the choice that does not cancel.
        let v = &mut self.factors[k * rows..][k..rows];
        let head = modulus(v[0]);
        let phase =
            if head > T::Real::min_positive_value() { times(v[0], head.recip()) } else { T::one() };
        v[0] += times(phase, norm);
        let normaliser = (norm * (norm + head)).sqrt().recip();
        for entry in v {
            *entry = times(*entry, normaliser);
        }
        self.inverse_diagonal[k] = times(phase.conj(), -norm.recip());
        self.rank += 1;
    }

    #[inline(always)]
    fn refresh_all(&mut self) {
        for index in self.rank / Self::WIDTH..self.bounds.len() {
            self.refresh(index);
        }
    }

    /// Gives a panel the reflections that it has missed. One pass ends each and starts the next.
    #[inline(always)]
    fn refresh(&mut self, index: usize) {
        let simd = self.simd;
        let rows = self.rows;
        let first = self.steps[index];
        if first == self.rank {
            return;
        }
        let panel = &mut self.panels[index * rows..][..rows];
        let reflector = |k: usize| &self.factors[k * rows..][k..rows];
        let mut w = panel::project(simd, reflector(first), &mut panel[first..]).negated();
        for k in first..self.rank - 1 {
            let u = reflector(k);
            let v = reflector(k + 1);
            panel::update(&mut panel[k], u[0], w);
            w = panel::update_and_project(simd, (&u[1..], w), v, &mut panel[k + 1..]).negated();
        }
        let u = reflector(self.rank - 1);
        panel::update(&mut panel[self.rank - 1], u[0], w);
        let squares = panel::update_and_square(simd, (&u[1..], w), &mut panel[self.rank..]);
        self.record_norms(index, squares);
    }

    /// Stores the squared norms of panel `index`, and marks it fresh: it has had every reflection.
    #[inline(always)]
    fn record_norms(&mut self, index: usize, squares: LoadedRow<T, S>) {
        let norms = &mut self.norms[index * Self::WIDTH..][..Self::WIDTH];
        for (lane, norm) in norms.iter_mut().enumerate() {
            let parts = panel::get::<T, S>(&squares.row(), lane);
            *norm = if T::PARTS == 1 { parts.re() } else { parts.re() + parts.im() };
        }
        self.steps[index] = self.rank;
        self.record_bound(index);
    }

    #[inline(always)]
    fn record_bound(&mut self, index: usize) {
        self.bounds[index] = largest_magnitude(&self.norms[index * Self::WIDTH..][..Self::WIDTH]);
    }

    /// Overwrites the matrix with R₁⁻¹ R₂, and returns the rank.
    #[inline(always)]
    pub fn interpolate(self) -> usize {
        let simd = self.simd;
        let rows = self.rows;
        let rank = self.rank;
        for panel in self.panels.chunks_exact_mut(rows).skip(rank / Self::WIDTH) {
            for k in (0..rank).rev() {
                let row = LoadedRow::load(simd, panel[k]);
                let solved = LoadedRow::zero(simd).plus_product(self.inverse_diagonal[k], row);
                panel[k] = solved.row();
                for (row, &r) in panel[..k].iter_mut().zip(&self.factors[k * rows..][..k]) {
                    panel::update(row, r, solved.negated());
                }
            }
        }
        for column in rank..self.cols {
            let panel = &self.panels[column / Self::WIDTH * rows..][..rank];
            let target = &mut self.factors[(column - rank) * rank..];
            panel::extract::<T, S>(panel, column % Self::WIDTH, target);
        }
        rank
    }
}

/// The first position of the largest value.
#[inline(always)]
fn position_of_largest<R: Real>(values: &[R]) -> usize {
    let largest = largest_magnitude(values);
    values.iter().position(|&value| value == largest).unwrap_or(0)
}
