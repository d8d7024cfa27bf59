//! The lower triangle D + L of the symmetric matrix G: its products, and its block substitutions.

use core::ops::Range;
use std::vec::Vec;

use super::C64;
use crate::butterfly::Butterfly;
use crate::kernels::linalg::vectors::{add_multiple, dot_unconjugated};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Operator, Result};

/// Ranges of segments are halved until they are no longer than this.
pub(super) const LEAF_SEGMENTS: usize = 128;

/// A lower bound on the bytes of the triangle for so many `segments`: its diagonal and its leaves.
pub(super) fn least_bytes(segments: usize) -> usize {
    let shortest_leaf = segments / segments.div_ceil(LEAF_SEGMENTS).next_power_of_two();
    segments.saturating_mul(size_of::<C64>() / 2 * (shortest_leaf + 1))
}

/// One block of the strictly lower triangle L.
pub(super) enum TriangleBlock {
    /// A block on the diagonal: its entries below the diagonal within `range`, column after column.
    Leaf { range: Range<usize>, values: Vec<C64> },
    /// A block wholly below the diagonal, as a butterfly or a dense matrix.
    OffDiagonal { rows: Range<usize>, cols: Range<usize>, plan: Butterfly<'static, C64> },
}

impl TriangleBlock {
    pub fn bytes(&self) -> usize {
        size_of::<Self>()
            + match self {
                Self::Leaf { values, .. } => size_of_val(&values[..]),
                Self::OffDiagonal { plan, .. } => plan.stored_bytes(),
            }
    }
}

/// D + L, as a hierarchical matrix. Algorithms are those of Liu and Yang.
pub(super) struct Triangle {
    /// The entries of D.
    pub diagonal: Vec<C64>,
    /// For each bisection: the first half's blocks, the block between, and the second half's. That
    /// is the order of forward substitution, so the paper's recursions become loops.
    pub stored_blocks: Vec<TriangleBlock>,
    /// The scratch that any product or substitution needs.
    pub scratch: Size,
}

impl Triangle {
    pub fn new(diagonal: Vec<C64>, stored_blocks: Vec<TriangleBlock>) -> Result<Self> {
        let mut scratch = Size::new(0);
        for stored_block in &stored_blocks {
            if let TriangleBlock::OffDiagonal { rows, cols, plan } = stored_block {
                let product = Size::of::<C64>(rows.len().max(cols.len()));
                scratch = scratch.max(product + plan.scratch_bytes(1)?);
            }
        }
        Ok(Self { diagonal, stored_blocks, scratch: scratch.unaligned() })
    }

    /// y = G x (Algorithm 2).
    pub fn multiply(&self, x: &[C64], y: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        y.iter_mut().zip(x).zip(&self.diagonal).for_each(|((y, x), d)| *y = d * x);
        for stored_block in &self.stored_blocks {
            match stored_block {
                TriangleBlock::Leaf { range, values } => {
                    for (col, below, column) in columns(range, values) {
                        y[col] += dot_unconjugated(column, &x[below.clone()]);
                        add_multiple(&mut y[below], x[col], column);
                    }
                }
                TriangleBlock::OffDiagonal { rows, cols, plan } => {
                    for (transposed, from, to) in [(false, cols, rows), (true, rows, cols)] {
                        let term = product(plan, transposed, &x[from.clone()], scratch)?;
                        add_multiple(&mut y[to.clone()], C64::ONE, term);
                    }
                }
            }
        }
        Ok(())
    }

    /// x ← (D + `shift` + L)⁻¹ x (Algorithm 3).
    pub fn forward(&self, shift: f64, x: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        for stored_block in &self.stored_blocks {
            match stored_block {
                TriangleBlock::Leaf { range, values } => {
                    for (col, below, column) in columns(range, values) {
                        let solved = x[col] * (self.diagonal[col] + shift).inv();
                        x[col] = solved;
                        add_multiple(&mut x[below], -solved, column);
                    }
                }
                TriangleBlock::OffDiagonal { rows, cols, plan } => {
                    let term = product(plan, false, &x[cols.clone()], scratch)?;
                    add_multiple(&mut x[rows.clone()], -C64::ONE, term);
                }
            }
        }
        Ok(())
    }

    /// x ← (D + `shift` + Lᵀ)⁻¹ x (Algorithm 4).
    pub fn backward(&self, shift: f64, x: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        for stored_block in self.stored_blocks.iter().rev() {
            match stored_block {
                TriangleBlock::Leaf { range, values } => {
                    for (col, below, column) in columns(range, values).rev() {
                        x[col] = (x[col] - dot_unconjugated(column, &x[below]))
                            * (self.diagonal[col] + shift).inv();
                    }
                }
                TriangleBlock::OffDiagonal { rows, cols, plan } => {
                    let term = product(plan, true, &x[rows.clone()], scratch)?;
                    add_multiple(&mut x[cols.clone()], -C64::ONE, term);
                }
            }
        }
        Ok(())
    }
}

/// Each column of a leaf: its index, its rows and its entries.
fn columns<'a>(
    range: &Range<usize>,
    values: &'a [C64],
) -> impl DoubleEndedIterator<Item = (usize, Range<usize>, &'a [C64])> + use<'a> {
    let end = range.end;
    range.clone().map(move |col| {
        let len = end - col - 1;
        (col, col + 1..end, &values[values.len() - len * (len + 1) / 2..][..len])
    })
}

/// The product of a block, or of its transpose, which is left in the scratch.
pub(super) fn product<'a>(
    plan: &Butterfly<C64>,
    transposed: bool,
    x: &[C64],
    scratch: &'a mut [u8],
) -> Result<&'a [C64]> {
    let (rows, cols) = plan.shape();
    let mut arena = Arena::new(scratch);
    let y = arena.take(if transposed { cols } else { rows });
    match transposed {
        true => plan.apply_transpose(1, x, y, arena.rest())?,
        false => plan.apply(1, x, y, arena.rest())?,
    }
    Ok(y)
}
