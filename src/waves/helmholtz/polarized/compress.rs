//! Green's matrices between lines of nodes, in partitioned low-rank form, with butterflies for the
//! blocks where those take less memory.

use core::ops::Range;
use std::vec::Vec;

use crate::butterfly::Butterfly;
use crate::kernels::linalg::Matrix;
use crate::kernels::random::part;
use crate::precompute::factors::{Block, Factorization};
use crate::precompute::options::Fill;
use crate::precompute::precision::Precision;
use crate::precompute::tile::Sampling;
use crate::precompute::tile::{BlockSettings, Tile};
use crate::precompute::{id_butterfly, low_rank};
use crate::support::heap;
use crate::support::workers::Workers;
use crate::waves::C64;
use crate::{Result, SimdLevel};

/// A block with a side shorter than this is not quartered. Empirical.
const LEAST_SPLIT: usize = 96;
/// No butterfly is tried on a block with a side shorter than this. Empirical.
const LEAST_BUTTERFLY: usize = 384;

pub(super) type CompressedMatrix = Butterfly<'static, C64>;

/// Compresses the part of a `matrix` in these `rows` and `cols`. Each is a list of adjoining
/// ranges, one for each line of nodes. `tolerance` is relative to the root mean square entry of the
/// whole matrix.
pub(super) fn compress(
    matrix: &Matrix<C64>,
    rows: &[Range<usize>],
    cols: &[Range<usize>],
    tolerance: f64,
    simd: SimdLevel,
) -> Result<CompressedMatrix> {
    let [top, left] = [rows[0].start, cols[0].start];
    let alone = Workers::caller_only(1)?;
    let fill: Fill<C64> = &|rows, cols, block| {
        for (column, col) in block.chunks_exact_mut(rows.len().max(1)).zip(cols) {
            column
                .iter_mut()
                .zip(rows)
                .for_each(|(entry, row)| *entry = matrix.at(top + row, left + col));
        }
        Ok(())
    };
    let settings = BlockSettings {
        entry_error: tolerance * matrix.norm() / matrix.rows.max(1) as f64,
        max_rank: usize::MAX,
        depth: None,
        sampling: Sampling::Exhaustive,
        precision: Precision::Full,
        seed: 0,
        simd,
        budget: usize::MAX,
    };
    let mut blocks = Vec::new();
    for (rows, cols) in rows.iter().flat_map(|rows| cols.iter().map(move |cols| (rows, cols))) {
        let tile = [rows.start - top..rows.end - top, cols.start - left..cols.end - left];
        if !rows.is_empty() && !cols.is_empty() {
            add_smallest_form(fill, tile, &settings, &alone, &mut blocks)?;
        }
    }
    let [rows, cols] = [rows, cols].map(|lines| lines.iter().map(Range::len).sum());
    Factorization { rows, cols, blocks, ..Default::default() }.into_butterfly(None)?.with_simd(simd)
}

/// Appends to `blocks` the smallest of a tile's forms: dense, low-rank, a butterfly, or its
/// quarters.
fn add_smallest_form(
    fill: Fill<C64>,
    [rows, cols]: [Range<usize>; 2],
    settings: &BlockSettings,
    workers: &Workers,
    blocks: &mut Vec<Block<C64>>,
) -> Result<()> {
    let side = rows.len().min(cols.len());
    let area = rows.len() * cols.len();
    let quiet = &|_| Ok(());
    if settings.entry_error == 0.0 {
        return heap::push(blocks, Tile::new(fill, rows, cols, settings, workers, quiet)?.dense()?);
    }
    let mut whole = low_rank::compress(fill, rows.clone(), cols.clone(), settings, workers, quiet)?;
    if side >= LEAST_BUTTERFLY {
        let other =
            id_butterfly::compress(fill, rows.clone(), cols.clone(), settings, workers, quiet)?;
        whole = core::cmp::min_by_key(whole, other, Block::bytes);
    }
    // Four quarters of half the rank would be no less.
    if side >= LEAST_SPLIT && 2 * whole.entries() > area {
        let start = blocks.len();
        for index in 0..4 {
            let quarter = [part(&rows, index % 2, 2), part(&cols, index / 2, 2)];
            add_smallest_form(fill, quarter, settings, workers, blocks)?;
        }
        if blocks[start..].iter().map(Block::bytes).sum::<usize>() < whole.bytes() {
            return Ok(());
        }
        blocks.truncate(start);
    }
    heap::push(blocks, whole)
}

#[cfg(test)]
mod tests {
    use std::vec;

    use super::*;
    use crate::Operator;
    use crate::kernels::linalg::vectors::norm;
    use crate::kernels::random::Random;

    /// Waves of ten points between two lines, which touch at a `gap` of 0.
    fn check(len: usize, gap: f64) -> crate::butterfly::Summary {
        let distance = |i: usize, j: usize| (i as f64 - j as f64).hypot(gap + 0.3);
        let wave = |i, j| C64::cis(0.63 * distance(i, j)) / distance(i, j).sqrt();
        let matrix = Matrix::from_fn(len, len, wave).unwrap();
        let all = 0..len;
        let all = core::slice::from_ref(&all);
        let plan = compress(&matrix, all, all, 1e-6, SimdLevel::best()).unwrap();
        let mut random = Random::new(3);
        let x = Matrix::from_fn(len, 1, |_, _| random.normal()).unwrap();
        let mut y = vec![C64::ZERO; len];
        plan.apply(1, &x.values, &mut y, &mut vec![0; plan.scratch_bytes(1).unwrap()]).unwrap();
        let size = norm(&y);
        assert!(
            matrix.product(&x, SimdLevel::best()).unwrap().distance(&Matrix { values: y, ..x })
                < 3e-6 * size
        );
        plan.summary()
    }

    #[test]
    fn a_line_with_itself_is_low_rank_in_parts_and_facing_lines_are_butterflies() {
        let own = check(300, 0.0);
        assert!(own.low_rank_blocks >= 4 && own.entries < 300 * 300 * 2 / 5, "{own:?}");
        let facing = check(1024, 600.0);
        assert!(facing.butterfly_blocks > 0 && facing.entries < 1024 * 1024 / 4, "{facing:?}");
    }
}
