//! Products of two [`Matrix`] values, on the kernel of [`block`].
//!
//! That kernel multiplies one matrix by many interleaved vectors. For C = A B, the vectors are a
//! strip of A's rows and the matrix is Bᵀ, since the same strip of C's rows is Bᵀ times them. So B
//! is read where it lies, and A and C are each copied once, a strip at a time.
//!
//! Where that copy cannot pay, B's columns are taken one by one with [`super::vectors`]: for a thin
//! or tiny product, and where a strip would fill no SIMD vector.

use super::block::{self, Block, Interleaving};
use super::matrix::{Double, Matrix};
use super::vectors::{add_multiple, dot};
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;
use crate::{Result, SimdLevel};

/// Copying A costs about as much as multiplying it by this many vectors, so up to that number B's
/// columns are taken one by one. Timed with AVX2, on an A of 200 × 200 and of 200 × 30.
const FEW_COLUMNS: usize = 2;
/// So too up to this many terms in all, a complex one counting twice, where allocating the strips
/// would take longer than the sums. Timed with AVX2, on squares of order 4 to 16.
const FEW_TERMS: usize = 512;

impl<W: Double> Matrix<W> {
    /// A B, where A is `self` and B is `right`, which has a row for each column of A.
    pub fn product(&self, right: &Self, level: SimdLevel) -> Result<Self> {
        self.multiply(false, right, level)
    }

    /// A* B, where A is `self` and B is `right`, which has as many rows as A.
    pub fn adjoint_product(&self, right: &Self, level: SimdLevel) -> Result<Self> {
        self.multiply(true, right, level)
    }

    /// Adds A x, or A* x if `adjoint`, to `y`.
    fn multiply_vector(&self, adjoint: bool, x: &[W], y: &mut [W]) {
        let columns = self.values.chunks_exact(self.rows);
        if adjoint {
            y.iter_mut().zip(columns).for_each(|(y, column)| *y += dot(column, x));
        } else {
            columns.zip(x).for_each(|(column, &factor)| add_multiple(y, factor, column));
        }
    }

    #[inline(never)]
    fn multiply(&self, adjoint: bool, right: &Self, level: SimdLevel) -> Result<Self> {
        let (rows, inner) = if adjoint { (self.cols, self.rows) } else { (self.rows, self.cols) };
        debug_assert_eq!(inner, right.rows);
        let mut product = Self::zeros(rows, right.cols)?;
        if product.values.is_empty() || inner == 0 {
            return Ok(product);
        }
        let interleaving = Interleaving::new::<W>(level, rows);
        let is_tiny = product.values.len() <= FEW_TERMS / (inner * W::PARTS);
        if right.cols <= FEW_COLUMNS || is_tiny || interleaving.is_narrow::<W>() {
            for j in 0..right.cols {
                self.multiply_vector(adjoint, right.col(j), product.col_mut(j));
            }
            return Ok(product);
        }

        let entries = &right.values[..];
        // B is used again by the next strip, so there is nothing after it to prefetch.
        let ahead = entries.as_ptr().addr();
        let block = Block { overwrite: true, ahead, ..Block::new(inner, right.cols, entries) };

        // A slot holds one column of a strip: `width` real parts, then any imaginary parts.
        let width = interleaving.width;
        let slot_len = width * W::PARTS;
        let strip_size = |cols: usize| Size::of::<f64>(Size::new(cols) * slot_len);
        let bytes = (strip_size(inner) + strip_size(right.cols)).unaligned().get()?;
        let mut scratch = heap::filled(0, bytes)?;
        let mut arena = Arena::new(&mut scratch);
        let input = arena.take::<f64>(inner * slot_len);
        let output = arena.take::<f64>(right.cols * slot_len);

        for top in (0..rows).step_by(width) {
            // In a short last strip the spare lanes keep old values, whose results are not read.
            let height = width.min(rows - top);
            if adjoint {
                for lane in 0..height {
                    for (slot, entry) in input.chunks_exact_mut(slot_len).zip(self.col(top + lane))
                    {
                        slot[lane] = entry.re();
                        if W::PARTS == 2 {
                            slot[width + lane] = -entry.im();
                        }
                    }
                }
            } else {
                let columns = self.values.chunks_exact(rows);
                for (slot, column) in input.chunks_exact_mut(slot_len).zip(columns) {
                    let (re, im) = slot.split_at_mut(width);
                    let strip = &column[top..][..height];
                    re.iter_mut().zip(strip).for_each(|(re, entry)| *re = entry.re());
                    im.iter_mut().zip(strip).for_each(|(im, entry)| *im = entry.im());
                }
            }
            block::apply(level, &block, true, width, input, output);
            let columns = product.values.chunks_exact_mut(rows);
            for (column, slot) in columns.zip(output.chunks_exact(slot_len)) {
                // A real type drops the second part, which is then the first again.
                let parts = slot.iter().zip(&slot[slot_len - width..]);
                for (entry, (&re, &im)) in column[top..][..height].iter_mut().zip(parts) {
                    *entry = W::from_parts(re, im);
                }
            }
        }
        Ok(product)
    }
}
