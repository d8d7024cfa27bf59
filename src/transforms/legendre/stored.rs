//! Legendre sums by a stored matrix.
//!
//! The matrix has the entries λ_{l+1,m}(θ) / cos θ, with a row for each northern ring from the
//! equator on, and a column for each l = m, m + 2, … The even degrees are combinations of these too
//! (see [`Scales`]). So one matrix serves both parities, at half the memory and twice the use of
//! each entry.

use super::batch::{BatchShape, Matrix};
use super::cost::STORED_PACKS;
use super::lowering::SharedSeries;
use super::rings::Rings;
use super::scales::Scales;
use super::shared;
use crate::kernels::block::{self, Interleaving, Product};
use crate::structure::butterfly::stored::Stored;
use crate::structure::butterfly::stored::records::SINGLE_ENTRIES;
use crate::structure::image::{Arrays, Cursor, require_valid};
use crate::support::size::Size;
use crate::{Error, Real, Result, SimdLevel};

/// The columns of a stored order: one for each of the degrees m, m + 2, … up to `lmax`.
pub(crate) fn columns(lmax: usize, m: usize) -> usize {
    (lmax - m) / 2 + 1
}

/// Takes an order's matrix from an image, without validating it.
#[inline(always)]
pub(crate) fn read_order<'a>(arrays: &mut impl Arrays<'a>) -> Result<Stored<'a, f64>> {
    Stored::read(arrays).map_err(|_| Error::PlanDamaged("an order's header"))
}

/// One order's matrix, ready to be applied to vectors of `R`.
pub(crate) struct StoredOrder<'a, R = f64> {
    pub m: usize,
    pub matrix: Stored<'a, R>,
    /// cos θ on the rings that the polar cut leaves. The matrix may have fewer rows, or more.
    pub cosine: &'a [f64],
}

impl<'a> StoredOrder<'a> {
    /// The same order for vectors of `R`, if both they and its entries are in single precision.
    pub fn for_singles<R: Real>(&self) -> Option<StoredOrder<'a, R>> {
        let Self { m, cosine, .. } = *self;
        self.matrix.for_singles().map(|matrix| StoredOrder { m, matrix, cosine })
    }
}

/// The sizes that decide a stored order's scratch.
#[derive(Clone, Copy, Debug)]
pub(crate) struct StoredExtent {
    rows: usize,
    steps: usize,
    /// The elements of one vector between the butterfly's factors.
    buffer_slots: usize,
    is_single: bool,
}

impl StoredExtent {
    pub fn of<R: Real>(matrix: &Stored<R>) -> Self {
        Self {
            rows: matrix.rows(),
            steps: matrix.cols(),
            buffer_slots: matrix.buffer_slots(),
            is_single: matrix.is_single(),
        }
    }

    /// Takes the matrix of order `m` from an image, and checks that it is sound and fits a
    /// symmetric grid of `nlat` rings.
    pub fn validate(cursor: &mut Cursor, lmax: usize, m: usize, nlat: usize) -> Result<Self> {
        let matrix = read_order(cursor)?;
        let fits = matrix.rows() <= Rings::pairs(nlat) && matrix.cols() == columns(lmax, m);
        require_valid(fits && matrix.header.flags & !SINGLE_ENTRIES == 0, "an order's shape")?;
        matrix.validate().map(|()| Self::of(&matrix))
    }

    /// Whether any entries are in single precision.
    pub fn is_single(self) -> bool {
        self.is_single
    }

    /// An extent that covers both.
    pub fn max(self, other: Self) -> Self {
        Self {
            rows: self.rows.max(other.rows),
            steps: self.steps.max(other.steps),
            buffer_slots: self.buffer_slots.max(other.buffer_slots),
            is_single: self.is_single || other.is_single,
        }
    }

    /// The scratch for so many `fields` of `C` components, in precision `R`.
    pub fn scratch_size<R: Real, const C: usize>(self, level: SimdLevel, fields: usize) -> Size {
        let buffers = self.buffer_size::<R, C>(level, fields);
        self.batch_shape().scratch_size::<R, C>(level, fields, buffers)
    }

    /// The scratch for up to these `series` of neighbouring orders, in precision `R`.
    pub fn shared_scratch_size<R: Real>(self, level: SimdLevel, series: SharedSeries) -> Size {
        shared::scratch_size::<R>(level, self.batch_shape(), series)
            + self.buffer_size::<R, 2>(level, series.count())
    }

    /// The vectors between the butterfly's factors, in a product with up to so many `fields`, and
    /// any panel in which entries are widened.
    fn buffer_size<R: Real, const C: usize>(self, level: SimdLevel, fields: usize) -> Size {
        let Interleaving { width, chunks } = self.batch_shape().interleaving::<R, C>(level, fields);
        let is_widened = self.is_single && size_of::<R>() > size_of::<f32>();
        Size::of::<R>(Size::new(self.buffer_slots) * width * chunks)
            + Size::of::<R>(if is_widened { block::panel_len(level) } else { 0 })
    }

    fn batch_shape(self) -> BatchShape {
        let Self { rows, steps, .. } = self;
        BatchShape { rows, steps, scale_len: steps * Scales::PER_STEP, most_packs: STORED_PACKS }
    }
}

impl<R: Real> Matrix<R> for StoredOrder<'_, R> {
    fn shape(&self) -> BatchShape {
        StoredExtent::of(&self.matrix).batch_shape()
    }

    fn cosine(&self) -> &[f64] {
        self.cosine
    }

    #[inline(always)]
    fn scales<'s>(&'s self, table: &'s mut [f64]) -> Scales<'s> {
        Scales::fill_unit(self.m, table);
        Scales::new(table)
    }

    fn multiply(&self, product: Product<R>) {
        let together = product.interleaving.chunks;
        self.matrix.multiply(product, together);
    }
}
