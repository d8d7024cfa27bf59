//! The butterfly of singular value decompositions (Li, Yang, Martin, Ho and Ying, "Butterfly
//! Factorization", 2015). Sections, algorithms and equations in this folder are that paper's.
//!
//! The matrix is cut into a [`grid`] of blocks. Their truncated SVDs come from [`sampling`] entries
//! or from [`probing`] with products, and [`splitting`] turns them into sparse factors.

mod grid;
mod probing;
pub(crate) mod products;
mod sampling;
mod splitting;

use std::vec::Vec;

use super::entries;
use super::factors::{Block, Node, Stage};
use super::options::Fill;
use super::request::{BuildRequest, SvdAttempt};
use crate::kernels::linalg::{Double, Matrix};
use crate::kernels::scalar::{convert, require_finite_results};
use crate::support::heap;
use crate::{Complex, Result, Scalar};

/// The blocks of one attempt, from a `fill` in stored order and a rough Frobenius `norm`.
pub(crate) fn from_entries<T: Scalar>(
    request: &BuildRequest,
    attempt: &SvdAttempt,
    fill: Fill<T>,
    norm: f64,
) -> Result<Vec<Block<T>>> {
    let widened = if T::PARTS == 1 { widened::<T, f64> } else { widened::<T, Complex<f64>> };
    widened(request, attempt, fill, norm)
}

/// [`from_entries`] for entries of type `T`, computed in the double-precision type `W`.
fn widened<T: Scalar, W: Double>(
    request: &BuildRequest,
    attempt: &SvdAttempt,
    fill: Fill<T>,
    norm: f64,
) -> Result<Vec<Block<T>>> {
    let read = |rows: &[usize], cols: &[usize]| {
        let values = entries::block(fill, rows, cols)?.into_iter().map(convert::<T, W>);
        Ok(Matrix { rows: rows.len(), cols: cols.len(), values: heap::collect(values)? })
    };
    narrow(sampling::factor(request, attempt, &read, norm, attempt.precision.entry_bytes::<T>())?)
}

/// The blocks of all `tiles`, in the caller's precision.
fn narrow<W: Double, T: Scalar>(tiles: Vec<Vec<Block<W>>>) -> Result<Vec<Block<T>>> {
    let mut blocks = heap::with_capacity(tiles.iter().map(Vec::len).sum())?;
    for Block { rows, cols, stages: wide } in tiles.into_iter().flatten() {
        let mut stages = heap::with_capacity(wide.len())?;
        for Stage { outputs, nodes: wide } in wide {
            let mut nodes = heap::with_capacity(wide.len())?;
            for Node { output, input, kind, indices, values } in wide {
                let values = heap::collect(values.into_iter().map(convert::<W, T>))?;
                require_finite_results("entries", &values)?;
                nodes.push(Node { output, input, kind, indices, values });
            }
            stages.push(Stage { outputs, nodes });
        }
        blocks.push(Block { rows, cols, stages });
    }
    Ok(blocks)
}
