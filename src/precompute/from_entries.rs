//! Factoring a matrix that is given entry by entry.

use std::vec::Vec;

use super::accuracy::refinement::{Ending, Trial};
use super::accuracy::{Reference, Subject};
use super::driver::{Attempt, Job};
use super::factors::{Block, dense_image_bytes};
use super::mosaic::{self, AIM};
use super::options::{Algorithm, ButterflyOptions, Fill, Target};
use super::ordering::callers_indices;
use super::progress::Progress;
use super::tile::{BlockSettings, Tile};
use super::{entries, id_butterfly, low_rank, svd_butterfly};
use crate::structure::butterfly::stored::Butterfly;
use crate::support::heap;
use crate::support::refusal::{RoundedUp, explain};
use crate::{Error, Result, Scalar};

impl<T: Scalar> Butterfly<'static, T> {
    /// Compresses the `rows` × `cols` matrix whose entries `fill` gives, and measures the result.
    /// A plan that misses the tolerance is built again, from better samples or in tiles. A matrix
    /// that does not compress is stored dense, if the budget allows.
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
        let job = &Job::new::<T>(rows, cols, options, progress)?;
        let plan = match rows.min(cols) {
            0 => job.assemble(Vec::new())?.with_measurement(0.0, true)?,
            _ => factor(job, fill, options)?,
        };
        job.monitor.finish()?;
        Ok(plan)
    }
}

fn factor<T: Scalar>(
    job: &Job,
    fill: Fill<T>,
    options: &ButterflyOptions,
) -> Result<Butterfly<'static, T>> {
    let orders = [&job.row_order[..], &job.col_order[..]];
    let fill: Fill<T> = &|rows, cols, block| {
        job.count_read(block.len());
        let (rows, cols) = (callers_indices(orders[0], rows)?, callers_indices(orders[1], cols)?);
        entries::call(fill, &rows, &cols, block)
    };
    let (shape, points) = ([job.rows, job.cols], [options.row_points, options.col_points]);
    let matrix = Subject { job, fill, shape, orders, points };
    let reference = &mut Reference::new(matrix, options.verification)?;
    match job.target {
        Target::Rank(rank) => {
            let plan = of_rank(&matrix, options.algorithm, rank, reference.norm)?;
            let error = reference.error(&plan)?;
            plan.with_measurement(error, reference.is_whole())
        }
        Target::Tolerance(tolerance) => {
            let fits_dense = dense_image_bytes::<T>(shape, orders) <= job.budget as u64;
            match within(reference, options.algorithm, tolerance) {
                Ok(Ending::Met(plan, excess)) => {
                    plan.with_measurement(excess * tolerance, reference.is_whole())
                }
                Ok(Ending::Missed(_)) | Err(Error::BudgetExceeded) if fits_dense => dense(&matrix),
                Ok(Ending::Missed(excess)) => Err(refusal(&matrix, tolerance, excess)),
                Err(error) => Err(error),
            }
        }
    }
}

/// One block if that meets the `tolerance`, or else tiles. [`Error::BudgetExceeded`] says that
/// the ranks are too high for either.
fn within<T: Scalar>(
    reference: &mut Reference<T>,
    algorithm: Algorithm,
    tolerance: f64,
) -> Result<Ending<Butterfly<'static, T>>> {
    let matrix @ Subject { job, fill, .. } = reference.subject;
    let mut build = |trial: &Trial| {
        let (aim, seed) = (tolerance * trial.tightening, job.random.fork(trial.number).bits());
        let progress = &|fraction: f64| job.monitor.advance(trial.share() * fraction);
        let blocks = if algorithm == Algorithm::SingularValues {
            let (target, suspects) = (Target::Tolerance(aim), trial.suspects);
            let attempt = Attempt { target, seed, progress, suspects };
            Some(svd_butterfly::from_entries(job, &attempt, fill, trial.norm)?)
        } else {
            let entry_error = AIM * aim * trial.norm / libm::sqrt(matrix.area() as f64);
            let settings = &job.settings(entry_error, seed);
            let block = mosaic::compress(&matrix, algorithm, settings, trial.suspects, progress)?;
            block.map(unless_zero).transpose()?
        };
        blocks.map(|blocks| job.assemble(blocks)).transpose()
    };
    match reference.refine(&|norm| tolerance * norm, &mut build)? {
        Ending::Missed(least) if algorithm != Algorithm::LowRank => {
            Ok(match mosaic::refine(reference, tolerance)? {
                Ending::Missed(excess) => Ending::Missed(excess.min(least)),
                met => met,
            })
        }
        ending => Ok(ending),
    }
}

fn of_rank<T: Scalar>(
    matrix: &Subject<T>,
    algorithm: Algorithm,
    rank: usize,
    norm: f64,
) -> Result<Butterfly<'static, T>> {
    let Subject { job, fill, .. } = *matrix;
    let (seed, progress) =
        (job.random.fork(0).bits(), &|done: f64| job.monitor.advance(0.8 * done));
    let compress = match algorithm {
        Algorithm::Interpolative => id_butterfly::compress,
        Algorithm::LowRank => low_rank::compress,
        Algorithm::SingularValues => {
            let attempt = Attempt { target: job.target, seed, progress, suspects: [&[]; 2] };
            return job.assemble(svd_butterfly::from_entries(job, &attempt, fill, norm)?);
        }
    };
    // Pairs of a Fourier matrix then hold a quarter of the rank in oscillations.
    let leaves = (job.rows.max(job.cols).div_ceil(rank)).next_power_of_two();
    let depth = Some(leaves.ilog2() as usize + 2);
    let settings = &BlockSettings { max_rank: rank, depth, ..job.settings(0.0, seed) };
    let block = compress(fill, 0..job.rows, 0..job.cols, settings, &job.workers, progress)?;
    job.assemble(unless_zero(block)?)
}

fn unless_zero<T>(block: Block<T>) -> Result<Vec<Block<T>>> {
    if block.entries() == 0 { Ok(Vec::new()) } else { heap::single(block) }
}

/// The entries themselves, which leave no error to measure.
fn dense<T: Scalar>(&Subject { job, fill, .. }: &Subject<T>) -> Result<Butterfly<'static, T>> {
    let (settings, monitor) = (&job.settings(0.0, 0), &job.monitor);
    let progress = &|fraction| monitor.advance(fraction);
    let tile = Tile::new(fill, 0..job.rows, 0..job.cols, settings, &job.workers, progress)?;
    job.assemble(heap::single(tile.dense()?)?)?.with_measurement(0.0, true)
}

/// For a matrix too large to store dense, whose best plan had this `excess` over the `tolerance`.
fn refusal<T>(matrix: &Subject<T>, tolerance: f64, excess: f64) -> Error {
    let (budget, needed) = (matrix.job.budget, dense_image_bytes::<T>(matrix.shape, matrix.orders));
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
