//! A matrix as tiles, for one that no single block stands for.
//!
//! A kernel that is singular along a curve, as Cauchy's is along the diagonal, has low ranks only
//! away from it. So a tile that fails its own measurement is quartered, and only small ones on the
//! curve end up dense (Hackbusch, "A sparse matrix arithmetic based on H-matrices", 1999).

use core::ops::Range;
use core::sync::atomic::Ordering;
use std::vec::Vec;

use super::accuracy::refinement::{BuildAttempt, BuildOutcome};
use super::accuracy::{SourceMatrix, Verifier};
use super::factors::{Block, Factorization};
use super::options::{Algorithm, Fill};
use super::precision::Precision;
use super::tile::{Advance, BlockSettings, Tile};
use super::{id_butterfly, low_rank};
use crate::kernels::random::{Random, part};
use crate::structure::butterfly::stored::Butterfly;
use crate::support::heap;
use crate::{Error, Result, Scalar};

/// The share of the tolerance that a first attempt aims at, so that a second is rare.
pub(super) const AIM: f64 = 0.4;
/// The share of the tolerance that a tile may use, for its area and again for its norm. In squares
/// they add up to less than all of it.
const TILE_SHARE: f64 = 0.6;
/// A tile of at most this many entries is stored dense rather than quartered.
const LEAF_ENTRIES: u64 = 1 << 14;
/// A curve crosses a few of the 2ˡ × 2ˡ tiles of level l in each row of them. If more than this
/// many fail, the fault is everywhere, and quartering would end in reading the whole matrix.
const MOST_FAILURES_IN_A_ROW: usize = 6;
/// How often the matrix is tiled. The second round mends what only the whole plan's measurement
/// showed.
const ROUNDS: usize = 2;

/// The ranges of a tile's rows and of its columns.
type TileRanges = [Range<usize>; 2];

/// A matrix or a tile as one block of factors, from samples that include the `suspects`.
///
/// It is `None` if it is singular along a curve or its samples never settle on a rank, and
/// [`Error::BudgetExceeded`] if ranks are too high wherever they are probed.
pub(super) fn compress<T: Scalar>(
    source: &SourceMatrix<T>,
    algorithm: Algorithm,
    settings: &BlockSettings,
    suspects: [&[usize]; 2],
    progress: Advance,
) -> Result<Option<Block<T>>> {
    let SourceMatrix { request, fill, .. } = *source;
    let [rows, cols] = source.shape.map(|len| 0..len);
    let mut tile =
        Tile::new(fill, rows.clone(), cols.clone(), settings, &request.workers, progress)?;
    tile.landmarks = suspects;
    let as_low_rank = || request.unless_over_budget(|| low_rank::factor(&tile));
    let stages = if algorithm == Algorithm::LowRank {
        as_low_rank()?
    } else {
        let butterfly = id_butterfly::PlannedButterfly::new(&tile);
        match &butterfly {
            Ok(butterfly) if butterfly.is_singular_along_a_curve()? => return Ok(None),
            Ok(_) | Err(Error::BudgetExceeded) => {}
            Err(error) => return Err(*error),
        }
        match if low_rank::suits(&tile)? { as_low_rank()? } else { None } {
            Some(stages) => Some(stages),
            None => butterfly.and_then(|design| request.unless_over_budget(|| design.factor()))?,
        }
    };
    if stages.is_some() {
        // Reading less must not lower the size up to which all entries are compared.
        request.count_read(tile.spared.load(Ordering::Relaxed));
    }
    let block = stages.map(|stages| Block { rows, cols, stages });
    Ok(block.filter(|block| tile.admits(block)))
}

/// Quarters a matrix that has missed its `tolerance`, and measures the tiles together.
pub(super) fn refine<T: Scalar>(
    verifier: &mut Verifier<T>,
    tolerance: f64,
) -> Result<BuildOutcome<Butterfly<'static, T>>> {
    let matrix = verifier.source;
    let mut least = f64::INFINITY;
    for round in 0..if matrix.area() > LEAF_ENTRIES { ROUNDS } else { 0 } {
        let tolerance_of_tiles = tolerance / (1 + round) as f64;
        let random = &matrix.request.random;
        // The last round must not fail for rounding.
        let precision = match round + 1 < ROUNDS {
            true => matrix.request.precision::<T>(tolerance_of_tiles, verifier.norm),
            false => Precision::Full,
        };
        let layer = Quadtree { matrix, verifier, tolerance: tolerance_of_tiles, precision };
        let Some(blocks) = layer.blocks(random.fork(usize::MAX / 2 + round))? else { break };
        let plan = matrix.request.assemble(blocks, precision)?;
        let verdict = verifier.judge(&plan, &|norm| tolerance * norm, round)?;
        if verdict.is_met {
            return Ok(BuildOutcome::Met(plan, verdict.excess));
        }
        least = least.min(verdict.excess);
    }
    Ok(BuildOutcome::Missed(least))
}

/// One round of quartering a `matrix` until each tile meets its share of the relative `tolerance`.
struct Quadtree<'a, 'b, 'request, T> {
    matrix: SourceMatrix<'b, 'request, T>,
    verifier: &'a Verifier<'b, 'request, T>,
    tolerance: f64,
    precision: Precision,
}

impl<T: Scalar> Quadtree<'_, '_, '_, T> {
    /// The tiles, unless too many fail, or they outgrow the budget or the dense matrix.
    fn blocks(&self, mut random: Random) -> Result<Option<Vec<Block<T>>>> {
        let dense = self.matrix.area().saturating_mul(self.precision.entry_bytes::<T>() as u64);
        let mut room = dense.min(self.matrix.request.budget as u64) as usize;
        let mut blocks = Vec::new();
        let mut level = 0;
        let mut failed = heap::single(self.matrix.shape.map(|len| 0..len))?;
        while !failed.is_empty() {
            level += 1;
            for place in core::mem::take(&mut failed).iter().flat_map(quarters) {
                let block = match self.tile(&place, room, Random::new(random.bits())) {
                    Err(Error::BudgetExceeded) => return Ok(None),
                    other => other?,
                };
                match block {
                    None if failed.len() >> level >= MOST_FAILURES_IN_A_ROW => return Ok(None),
                    None => heap::push(&mut failed, place)?,
                    Some(block) if block.entries() == 0 => {}
                    Some(block) if block.bytes_at(self.precision) > room => return Ok(None),
                    Some(block) => {
                        let [rows, cols] = place;
                        room -= block.bytes_at(self.precision);
                        heap::push(&mut blocks, Block { rows, cols, ..block })?;
                    }
                }
            }
        }
        Ok(Some(blocks))
    }

    /// The block at a `place`, in at most `room` bytes; `None` if it must be quartered.
    fn tile(&self, place: &TileRanges, room: usize, random: Random) -> Result<Option<Block<T>>> {
        let request = self.matrix.request;
        let corner = place.each_ref().map(|range| range.start);
        let shifted =
            |lines: &[usize], by: usize| heap::collect(lines.iter().map(|line| line + by));
        let fill: Fill<T> = &|rows, cols, block| {
            (self.matrix.fill)(&shifted(rows, corner[0])?, &shifted(cols, corner[1])?, block)
        };
        let shape @ [rows, cols] = place.each_ref().map(Range::len);
        let tile = SourceMatrix { request, fill, shape, orders: [&[]; 2], points: [None; 2] };
        let by_area =
            self.verifier.norm * libm::sqrt(tile.area() as f64 / self.matrix.area() as f64);
        let allowed = |norm: f64| TILE_SHARE * self.tolerance * libm::hypot(by_area, norm);
        let precision = self.precision;
        let settings = |entry_error, seed| BlockSettings {
            budget: room,
            ..request.settings(entry_error, precision, seed)
        };
        let progress = &|_| request.monitor.advance(0.0);

        let mut latest = None;
        let mut build = |attempt: &BuildAttempt| {
            let error =
                AIM * attempt.tightening * allowed(attempt.norm) / libm::sqrt(tile.area() as f64);
            let settings = &settings(error, random.fork(attempt.number).bits());
            latest =
                compress(&tile, Algorithm::Interpolative, settings, attempt.suspects, progress)?;
            let alone = |block: &Block<T>| {
                let blocks = heap::single(block.duplicate()?)?;
                let plan = Factorization { rows, cols, blocks, precision, ..Default::default() };
                plan.into_butterfly(None)?.with_simd(request.simd)
            };
            latest.as_ref().map(alone).transpose()
        };
        let mut verifier = self.verifier.of_tile(tile, corner, random.fork(usize::MAX))?;
        match verifier.refine(&allowed, &mut build) {
            Ok(BuildOutcome::Met(..)) => Ok(latest),
            Ok(BuildOutcome::Missed(_)) if tile.area() > LEAF_ENTRIES => Ok(None),
            Ok(BuildOutcome::Missed(_)) | Err(Error::BudgetExceeded) => {
                let settings = &settings(0.0, 0);
                Tile::new(fill, 0..rows, 0..cols, settings, &request.workers, progress)?
                    .dense()
                    .map(Some)
            }
            Err(error) => Err(error),
        }
    }
}

/// The quarters that are not empty.
fn quarters([rows, cols]: &TileRanges) -> impl Iterator<Item = TileRanges> {
    let all = (0..4).map(|index| [part(rows, index % 2, 2), part(cols, index / 2, 2)]);
    all.filter(|place| !place.iter().any(Range::is_empty))
}
