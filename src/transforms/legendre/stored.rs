//! Legendre sums by a stored matrix.
//!
//! The matrix has the entries λ_{l+1,m}(θ) / cos θ, for l = m, m + 2, … and the northern rings. As
//! in the [recurrence](super::recurrence), the even degrees are combinations of these too. So one
//! matrix serves both parities, at half the memory and twice the use of each entry.

use super::batch::{self, Matrix};
use super::recurrence::scales::Scales;
use crate::SimdLevel;
use crate::kernels::block::{Interleaving, Product};
use crate::structure::butterfly::stored::Stored;
use crate::support::arena::Arena;
use crate::support::size::Size;

pub(crate) struct StoredOrder<'a> {
    pub m: usize,
    pub matrix: Stored<'a, f64>,
    /// Of the rings that the polar cut leaves. The matrix may have fewer rows, or more.
    pub cosine: &'a [f64],
}

/// The sizes that decide a stored order's scratch.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Extent {
    rows: usize,
    steps: usize,
    buffer_slots: usize,
}

impl Extent {
    pub fn of(matrix: &Stored<f64>) -> Self {
        Self { rows: matrix.rows(), steps: matrix.cols(), buffer_slots: matrix.buffer_slots() }
    }

    pub fn max(self, other: Self) -> Self {
        Self {
            rows: self.rows.max(other.rows),
            steps: self.steps.max(other.steps),
            buffer_slots: self.buffer_slots.max(other.buffer_slots),
        }
    }

    pub fn scratch<const C: usize>(self, level: SimdLevel, fields: usize) -> Size {
        let width = Interleaving::new::<f64>(level, 2 * C * fields).width;
        Size::of::<f64>(self.steps * Scales::PER_STEP)
            + batch::scratch_size::<f64, C>(level, fields, self.rows, self.steps)
            + Size::of::<f64>(Size::new(self.buffer_slots) * width)
    }
}

impl Matrix<f64> for StoredOrder<'_> {
    fn rows(&self) -> usize {
        self.matrix.rows()
    }

    fn cosine(&self) -> &[f64] {
        self.cosine
    }

    #[inline(always)]
    fn scales<'s>(&'s self, arena: &mut Arena<'s>) -> Scales<'s> {
        let table = arena.take(self.matrix.cols() * Scales::PER_STEP);
        Scales::fill_unit(self.m, table);
        Scales::new(table)
    }

    /// The entries can be fetched ahead again for each chunk, but more vectors would leave the
    /// second-level cache.
    fn most_chunks(&self) -> usize {
        2
    }

    fn multiply(&self, product: Product<f64>) {
        self.matrix.multiply(product);
    }
}
