//! What every factorization shares: check the request, build, measure, tighten and try again.

use std::vec::Vec;

use super::factors::{Block, Factorization};
use super::options::{ButterflyOptions, Target};
use super::ordering;
use super::progress::{Monitor, Progress};
use crate::kernels::random::Random;
use crate::structure::butterfly::Butterfly;
use crate::structure::stored::records::MAX_DIMENSION;
use crate::support::error::require_at_most;
use crate::support::heap;
use crate::support::workers::Workers;
use crate::{Error, Result, Scalar, SimdLevel};

/// Builds before a tolerance is called unreachable.
const ATTEMPTS: usize = 3;

/// A checked request. Blocks are built in stored order, and measured in the caller's.
pub(crate) struct Job<'a> {
    pub rows: usize,
    pub cols: usize,
    /// The caller's number of each stored row; empty if they are the same.
    pub row_order: Vec<u32>,
    pub col_order: Vec<u32>,
    pub target: Target,
    pub budget: usize,
    pub random: Random,
    pub simd: SimdLevel,
    pub workers: Workers,
    pub monitor: Monitor<'a>,
}

/// One try at a [`Job`].
pub(crate) struct Attempt<'a> {
    /// A tolerance shrinks after each miss.
    pub target: Target,
    pub seed: u64,
    /// Takes fractions of this attempt.
    pub progress: &'a (dyn Fn(f64) -> Result<()> + Sync),
}

/// Makes the blocks of one attempt.
pub(crate) type Build<'a, T> = &'a dyn Fn(&Attempt) -> Result<Vec<Block<T>>>;
/// Finds a plan's relative error.
pub(crate) type Measure<'a, T> = &'a dyn Fn(&Butterfly<T>) -> Result<f64>;

impl<'a> Job<'a> {
    pub fn new<T: Scalar>(
        rows: usize,
        cols: usize,
        options: &ButterflyOptions,
        progress: Option<Progress<'a>>,
    ) -> Result<Self> {
        require_at_most("rows", rows, MAX_DIMENSION)?;
        require_at_most("cols", cols, MAX_DIMENSION)?;
        options.row_points.map_or(Ok(()), |points| points.check(rows))?;
        options.col_points.map_or(Ok(()), |points| points.check(cols))?;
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
        })
    }

    /// The first plan that measures within the tolerance, or [`Error::ToleranceUnreachable`].
    /// The caller finishes the monitor.
    pub fn refine<T: Scalar>(
        &self,
        build: Build<T>,
        measure: Measure<T>,
    ) -> Result<Butterfly<'static, T>> {
        let (mut target, mut share, mut previous) = (self.target, 0.8, f64::INFINITY);
        for number in 0..ATTEMPTS {
            let (monitor, seed) = (&self.monitor, self.random.fork(number).bits());
            let progress = &move |fraction: f64| monitor.advance(share * fraction);
            let plan = self.assemble(build(&Attempt { target, seed, progress })?)?;
            let error = measure(&plan)?;
            match (self.target, target) {
                (Target::Tolerance(wanted), Target::Tolerance(tried))
                    if error > wanted || error.is_nan() =>
                {
                    // A near miss may be bad luck; a wide one that persists is not.
                    if error > (previous / 2.0).max(100.0 * wanted) {
                        break;
                    }
                    target = Target::Tolerance(tried * (0.3 * wanted / error).max(0.01));
                }
                _ => return plan.with_measured_error(error),
            }
            (share, previous) = (share / 8.0, error);
        }
        Err(Error::ToleranceUnreachable)
    }

    /// The plan of these `blocks`, with a measured error of zero.
    pub fn assemble<T: Scalar>(&self, blocks: Vec<Block<T>>) -> Result<Butterfly<'static, T>> {
        let factorization = Factorization {
            rows: self.rows,
            cols: self.cols,
            row_order: heap::collect(self.row_order.iter().copied())?,
            col_order: heap::collect(self.col_order.iter().copied())?,
            blocks,
            tolerance: if let Target::Tolerance(tolerance) = self.target { tolerance } else { 0.0 },
            measured_error: 0.0,
        };
        factorization.into_butterfly(Some(self.budget))?.with_simd(self.simd)
    }
}
