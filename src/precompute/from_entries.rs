//! Factoring a matrix that is given entry by entry.

use std::vec::Vec;

use super::accuracy::refinement::{BuildAttempt, BuildOutcome};
use super::accuracy::{SourceMatrix, Verifier};
use super::factors::{Block, dense_image_bytes};
use super::options::{Algorithm, ButterflyOptions, Fill, Target};
use super::ordering::callers_indices;
use super::precision::Precision;
use super::quadtree::{self, AIM};
use super::request::{BuildRequest, SvdAttempt};
use super::tile::{BlockSettings, Sampling, Tile};
use super::{entries, id_butterfly, low_rank, svd_butterfly};
use crate::structure::butterfly::stored::Butterfly;
use crate::support::heap;
use crate::support::progress::{FIRST_BUILD_PROGRESS, Progress};
use crate::support::refusal::{RoundedUp, explain};
use crate::{Error, Result, Scalar};

impl<T: Scalar> Butterfly<'static, T> {
    /// Compresses the `rows` × `cols` matrix whose entries `fill` gives, and measures the result.
    /// A plan that misses the tolerance is built again, from better samples or in tiles. A matrix
    /// that does not compress is stored dense, if the budget allows.
    ///
    /// `fill(rows, cols, block)` writes A(`rows[i]`, `cols[j]`) to `block[i + rows.len() * j]`, and
    /// is called from all of the options' threads. `progress` hears how much is done, and may cancel.
    ///
    /// # Errors
    /// [`Error::BudgetExceeded`] if no form fits the budget, [`Error::ToleranceUnreachable`] if none
    /// that fits is accurate enough, [`Error::NotFinite`], [`Error::Cancelled`], whatever `fill`
    /// returns, and errors that name an invalid option.
    #[inline(never)]
    pub fn from_entries(
        rows: usize,
        cols: usize,
        fill: Fill<T>,
        options: &ButterflyOptions,
        progress: Option<Progress>,
    ) -> Result<Self> {
        let request = BuildRequest::new::<T>(rows, cols, options, progress)?;
        let plan = match rows.min(cols) {
            0 => request.assemble(Vec::new(), Precision::Full)?.with_measurement(0.0, true)?,
            _ => factor(&request, fill, options)?,
        };
        request.finish(plan)
    }
}

/// Builds and measures the plan of a matrix that is not empty. `fill` takes the caller's indices.
fn factor<T: Scalar>(
    request: &BuildRequest,
    fill: Fill<T>,
    options: &ButterflyOptions,
) -> Result<Butterfly<'static, T>> {
    let orders = [&request.row_order[..], &request.col_order[..]];
    let fill: Fill<T> = &|rows, cols, block| {
        request.count_read(block.len() as u64);
        let (rows, cols) = (callers_indices(orders[0], rows)?, callers_indices(orders[1], cols)?);
        entries::call(fill, &rows, &cols, block)
    };
    let shape = [request.rows, request.cols];
    let points = [options.row_points, options.col_points];
    let matrix = SourceMatrix { request, fill, shape, orders, points };
    let verifier = &mut Verifier::new(matrix, options.verification)?;
    match request.target {
        Target::Rank(rank) => {
            let plan = of_rank(&matrix, options.algorithm, rank, verifier.norm)?;
            let error = verifier.error(&plan)?;
            plan.with_measurement(error, verifier.is_whole())
        }
        Target::Tolerance(tolerance) => {
            let fits_dense = dense_image_bytes::<T>(shape, orders) <= request.budget as u64;
            match within_tolerance(verifier, options.algorithm, tolerance) {
                Ok(BuildOutcome::Met(plan, excess)) => {
                    plan.with_measurement(excess * tolerance, verifier.is_whole())
                }
                Ok(BuildOutcome::Missed(_)) | Err(Error::BudgetExceeded) if fits_dense => {
                    dense(&matrix)
                }
                Ok(BuildOutcome::Missed(excess)) => Err(refusal(&matrix, tolerance, excess)),
                Err(error) => Err(error),
            }
        }
    }
}

/// One block if that meets the `tolerance`, or else tiles. [`Error::BudgetExceeded`] says that
/// the ranks are too high for either.
fn within_tolerance<T: Scalar>(
    verifier: &mut Verifier<T>,
    algorithm: Algorithm,
    tolerance: f64,
) -> Result<BuildOutcome<Butterfly<'static, T>>> {
    let matrix @ SourceMatrix { request, fill, .. } = verifier.source;
    let mut build = |attempt: &BuildAttempt| {
        let aim = tolerance * attempt.tightening;
        let precision = request.precision::<T>(aim, attempt.norm);
        let seed = request.random.fork(attempt.number).bits();
        let progress = &|fraction: f64| request.monitor.advance(attempt.share() * fraction);
        let blocks = if algorithm == Algorithm::SingularValues {
            let target = Target::Tolerance(aim);
            let suspects = attempt.suspects;
            let svd_attempt = SvdAttempt { target, precision, seed, progress, suspects };
            Some(svd_butterfly::from_entries(request, &svd_attempt, fill, attempt.norm)?)
        } else {
            let entry_error = AIM * aim * attempt.norm / libm::sqrt(matrix.area() as f64);
            let sampling = if attempt.number == 0 { Sampling::Nested } else { Sampling::Ample };
            let settings =
                &BlockSettings { sampling, ..request.settings(entry_error, precision, seed) };
            let block =
                quadtree::compress(&matrix, algorithm, settings, attempt.suspects, progress)?;
            block.map(unless_zero).transpose()?
        };
        blocks.map(|blocks| request.assemble(blocks, precision)).transpose()
    };
    match verifier.refine(&|norm| tolerance * norm, &mut build)? {
        BuildOutcome::Missed(least) if algorithm != Algorithm::LowRank => {
            Ok(match quadtree::refine(verifier, tolerance)? {
                BuildOutcome::Missed(excess) => BuildOutcome::Missed(excess.min(least)),
                met => met,
            })
        }
        outcome => Ok(outcome),
    }
}

/// The plan at a fixed `rank`, not yet measured, for a matrix of about this Frobenius `norm`.
fn of_rank<T: Scalar>(
    matrix: &SourceMatrix<T>,
    algorithm: Algorithm,
    rank: usize,
    norm: f64,
) -> Result<Butterfly<'static, T>> {
    let SourceMatrix { request, fill, .. } = *matrix;
    let seed = request.random.fork(0).bits();
    let precision = Precision::Full;
    let progress = &|done: f64| request.monitor.advance(FIRST_BUILD_PROGRESS * done);
    let compress = match algorithm {
        Algorithm::Interpolative => id_butterfly::compress,
        Algorithm::LowRank => low_rank::compress,
        Algorithm::SingularValues => {
            let attempt = SvdAttempt {
                target: request.target,
                precision,
                seed,
                progress,
                suspects: [&[]; 2],
            };
            let blocks = svd_butterfly::from_entries(request, &attempt, fill, norm)?;
            return request.assemble(blocks, precision);
        }
    };
    // Pairs of a Fourier matrix then hold a quarter of the rank in oscillations.
    let leaves = (request.rows.max(request.cols).div_ceil(rank)).next_power_of_two();
    let depth = Some(leaves.ilog2() as usize + 2);
    let settings =
        &BlockSettings { max_rank: rank, depth, ..request.settings(0.0, precision, seed) };
    let block =
        compress(fill, 0..request.rows, 0..request.cols, settings, &request.workers, progress)?;
    request.assemble(unless_zero(block)?, precision)
}

/// A list of the one `block`, or an empty list if it stores no entries.
fn unless_zero<T>(block: Block<T>) -> Result<Vec<Block<T>>> {
    if block.entries() == 0 { Ok(Vec::new()) } else { heap::single(block) }
}

/// The entries themselves, which leave no error to measure.
fn dense<T: Scalar>(
    &SourceMatrix { request, fill, .. }: &SourceMatrix<T>,
) -> Result<Butterfly<'static, T>> {
    let settings = &request.settings(0.0, Precision::Full, 0);
    let monitor = &request.monitor;
    let progress = &|fraction| monitor.advance(fraction);
    let tile =
        Tile::new(fill, 0..request.rows, 0..request.cols, settings, &request.workers, progress)?;
    request.assemble(heap::single(tile.dense()?)?, Precision::Full)?.with_measurement(0.0, true)
}

/// The error for a matrix too large to store dense, whose best plan erred by `excess` times the
/// `tolerance`.
fn refusal<T>(matrix: &SourceMatrix<T>, tolerance: f64, excess: f64) -> Error {
    let budget = matrix.request.budget;
    let needed = dense_image_bytes::<T>(matrix.shape, matrix.orders);
    if excess.is_infinite() {
        return explain!(
            Error::BudgetExceeded,
            "memory_budget is {budget} bytes, within which no factors meet the tolerance \
             {tolerance:e}; the dense matrix needs {needed}"
        );
    }
    explain!(
        Error::ToleranceUnreachable,
        "tolerance is {tolerance:e}, and the best factors erred by {}; the dense matrix needs a \
         memory_budget of {needed} bytes, not {budget}",
        RoundedUp(excess * tolerance)
    )
}
