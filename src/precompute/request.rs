//! What every factorization shares: the checked request, and the image that answers it.

use core::sync::atomic::{AtomicU64, Ordering};
use std::vec::Vec;

use super::factors::{Block, Factorization};
use super::options::{ButterflyOptions, Target};
use super::ordering;
use super::precision::Precision;
use super::tile::{BlockSettings, Sampling};
use crate::kernels::random::Random;
use crate::structure::butterfly::stored::Butterfly;
use crate::structure::butterfly::stored::records::MAX_DIMENSION;
use crate::support::error::require_at_most;
use crate::support::heap;
use crate::support::progress::{Monitor, Progress};
use crate::support::workers::Workers;
use crate::{Error, Result, Scalar, SimdLevel};

/// A checked request to factor a matrix, with the threads that serve it.
///
/// Blocks are built in *stored order*: that of the rows and columns once their points are
/// clustered.
pub(crate) struct BuildRequest<'a> {
    pub rows: usize,
    pub cols: usize,
    /// The caller's number of each stored row; empty if they are the same.
    pub row_order: Vec<u32>,
    /// The caller's number of each stored column; empty if they are the same.
    pub col_order: Vec<u32>,
    pub target: Target,
    /// The most bytes that the plan may take.
    pub budget: usize,
    /// The seeded generator, which every task forks.
    pub random: Random,
    pub simd: SimdLevel,
    pub workers: Workers,
    pub monitor: Monitor<'a>,
    entries_read: AtomicU64,
}

/// What one build of an SVD butterfly is told.
pub(crate) struct SvdAttempt<'a> {
    /// The rank, or the tolerance, which is lower after each miss.
    pub target: Target,
    /// That in which the factors will be stored.
    pub precision: Precision,
    pub seed: u64,
    /// Hears each further fraction of this attempt's work.
    pub progress: &'a (dyn Fn(f64) -> Result<()> + Sync),
    /// Rising rows, then columns, that samples of entries must include.
    pub suspects: [&'a [usize]; 2],
}

impl<'a> BuildRequest<'a> {
    pub fn new<T: Scalar>(
        rows: usize,
        cols: usize,
        options: &ButterflyOptions,
        progress: Option<Progress<'a>>,
    ) -> Result<Self> {
        require_at_most("rows", rows, MAX_DIMENSION)?;
        require_at_most("cols", cols, MAX_DIMENSION)?;
        options.row_points.map_or(Ok(()), |points| points.check("row_points", rows))?;
        options.col_points.map_or(Ok(()), |points| points.check("col_points", cols))?;
        Ok(Self {
            rows,
            cols,
            target: options.target::<T>()?,
            budget: options.budget::<T>(rows, cols),
            random: Random::new(options.seed),
            simd: SimdLevel::resolve(options.simd)?,
            workers: Workers::start(options.threads)?,
            row_order: ordering::order(options.row_points)?,
            col_order: ordering::order(options.col_points)?,
            monitor: Monitor::new(progress),
            entries_read: AtomicU64::new(0),
        })
    }

    /// Records that the callback has given so many more `entries`.
    pub fn count_read(&self, entries: u64) {
        self.entries_read.fetch_add(entries, Ordering::Relaxed);
    }

    /// The entries read so far, and those that nested samples have spared: a measure of the matrix's
    /// cost that is the same on every run.
    pub fn entries_read(&self) -> u64 {
        self.entries_read.load(Ordering::Relaxed)
    }

    /// The result of some `work`, or `None` if it gave up with [`Error::BudgetExceeded`].
    pub fn unless_over_budget<R>(&self, work: impl FnOnce() -> Result<R>) -> Result<Option<R>> {
        let before = self.entries_read();
        match work() {
            Err(Error::BudgetExceeded) => {
                // How far it came depends on the threads, and the plan must not.
                self.entries_read.store(before, Ordering::Relaxed);
                Ok(None)
            }
            other => other.map(Some),
        }
    }

    /// The precision of factors that aim at a relative `error`, for a matrix of `T` with about this
    /// Frobenius `norm`.
    pub fn precision<T: Scalar>(&self, error: f64, norm: f64) -> Precision {
        Precision::for_error::<T>(error, norm / libm::sqrt(self.rows as f64 * self.cols as f64))
    }

    /// The settings of a block whose ranks and depth follow from the root-mean-square
    /// `entry_error`.
    pub fn settings(&self, entry_error: f64, precision: Precision, seed: u64) -> BlockSettings {
        let Self { simd, budget, .. } = *self;
        let max_rank = usize::MAX;
        let depth = None;
        let sampling = Sampling::Ample;
        BlockSettings { entry_error, max_rank, depth, sampling, seed, simd, budget, precision }
    }

    /// Reports that the build is complete, and leaves its threads to the `plan`.
    pub fn finish<T: Scalar>(self, plan: Butterfly<'static, T>) -> Result<Butterfly<'static, T>> {
        self.monitor.finish()?;
        Ok(plan.with_workers(self.workers))
    }

    /// The plan of these `blocks`, stored in this `precision`, with a measured error of zero.
    pub fn assemble<T: Scalar>(
        &self,
        blocks: Vec<Block<T>>,
        precision: Precision,
    ) -> Result<Butterfly<'static, T>> {
        let factorization = Factorization {
            rows: self.rows,
            cols: self.cols,
            row_order: heap::collect(self.row_order.iter().copied())?,
            col_order: heap::collect(self.col_order.iter().copied())?,
            blocks,
            precision,
            tolerance: if let Target::Tolerance(tolerance) = self.target { tolerance } else { 0.0 },
            measured_error: 0.0,
        };
        factorization.into_butterfly(Some(self.budget))?.with_simd(self.simd)
    }
}
