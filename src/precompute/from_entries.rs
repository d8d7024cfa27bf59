//! Factoring a matrix that is given entry by entry.

use super::driver::Job;
use super::factors::Block;
use super::options::{ButterflyOptions, Fill};
use super::progress::Progress;
use super::{entries, ordering};
use crate::structure::butterfly::Butterfly;
use crate::support::heap;
use crate::{Result, Scalar};

impl<T: Scalar> Butterfly<'static, T> {
    /// Stores the `rows` × `cols` matrix whose entries `fill` gives, as one dense block.
    ///
    /// # Errors
    /// If an option is invalid, an entry is not finite, `fill` fails or the budget is exceeded.
    pub fn from_entries(
        rows: usize,
        cols: usize,
        fill: Fill<T>,
        options: &ButterflyOptions,
        progress: Option<Progress>,
    ) -> Result<Self> {
        let job = Job::new::<T>(rows, cols, options, progress)?;
        let all = |order, len| ordering::callers_indices(order, &heap::collect(0..len)?);
        let values =
            entries::block(fill, &all(&job.row_order, rows)?, &all(&job.col_order, cols)?)?;
        let plan = job.assemble(std::vec![Block::dense(0..rows, 0..cols, values)])?;
        job.monitor.finish()?;
        Ok(plan)
    }
}
