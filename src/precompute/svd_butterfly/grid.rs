//! How the matrix is cut at the middle level, and how far each block is truncated.

use core::ops::Range;
use core::sync::atomic::{AtomicUsize, Ordering};

use crate::kernels::linalg::{Double, Matrix, QR_SHARE, Qr, Svd, Truncation};
use crate::kernels::random::part;
use crate::precompute::options::Target;
use crate::precompute::request::BuildRequest;
use crate::support::refusal::over_budget;
use crate::{Result, SimdLevel};

/// The share of the tolerance that all truncations together aim at. Empirical.
const TOLERANCE_SHARE: f64 = 0.7;

/// The rows or the columns, cut into strips.
#[derive(Clone, Copy)]
pub(super) struct Strips {
    /// The number of rows, or of columns.
    pub len: usize,
    /// The number of strips: a power of two, and the same for both axes.
    pub strips: usize,
    /// How often a strip is halved.
    pub depth: usize,
}

impl Strips {
    pub fn strip(&self, index: usize) -> Range<usize> {
        self.part(0, index)
    }

    /// Part number `index` once the strips are halved `level` times.
    pub fn part(&self, level: usize, index: usize) -> Range<usize> {
        part(&(0..self.len), index, self.strips << level)
    }
}

/// A block of the middle level.
pub(super) enum MiddleBlock<W> {
    LowRank(Svd<W>),
    /// It does not compress, and stays outside the butterfly.
    Dense(Matrix<W>),
}

/// The blocks of the middle level, one for each row strip and column strip, and their truncation.
pub(super) struct MiddleLevel {
    pub rows: Strips,
    pub cols: Strips,
    /// Whether the ranks follow a tolerance. If not, the paper's steps are taken as they stand.
    pub adaptive: bool,
    /// Where every SVD is truncated.
    pub truncation: Truncation,
    /// The rank to try first.
    pub guess: usize,
    /// Past this rank a block is smaller as it is.
    pub useful_rank: usize,
    pub simd: SimdLevel,
}

impl MiddleLevel {
    /// Chooses the strips and depths for a matrix that is not empty, and has about this Frobenius
    /// `norm`.
    pub fn new(request: &BuildRequest, target: Target, norm: f64) -> Self {
        let BuildRequest { rows, cols, simd, .. } = *request;
        let shorter = rows.min(cols);
        let power_of_two = |at_most: usize| 1usize << at_most.clamp(1, shorter).ilog2();
        let (strips, guess) = match target {
            // The paper's errors at its ranks need 2√N strips.
            Target::Rank(rank) => (power_of_two(2 * shorter.isqrt()), rank.min(shorter)),
            // Blocks of 4 to 16 wavelengths store least. Each digit adds about one to their rank.
            Target::Tolerance(tolerance) => {
                let strips = power_of_two(shorter.isqrt() / 2);
                (strips, shorter / (strips * strips) + libm::ceil(-libm::log10(tolerance)) as usize)
            }
        };
        // The paper halves until the rows run out; entries are saved only down to twice the rank.
        let adaptive = matches!(target, Target::Tolerance(_));
        let least_leaf = if adaptive { 2 * guess } else { guess + 1 };
        let axis = |len: usize| {
            let depth = (len / strips / least_leaf).clamp(1, strips).ilog2() as usize;
            Strips { len, strips, depth }
        };
        let (rows, cols) = (axis(rows), axis(cols));
        let truncation = match target {
            Target::Rank(_) => Truncation { error: 0.0, rank: guess },
            // Every level has strips² truncations, whose errors add in squares.
            Target::Tolerance(tolerance) => {
                let levels = (1 + rows.depth + cols.depth) as f64;
                let error =
                    TOLERANCE_SHARE * tolerance * norm / (strips as f64 * libm::sqrt(levels));
                Truncation { error, rank: usize::MAX }
            }
        };
        let (height, width) = ((rows.len / strips) as u64, (cols.len / strips) as u64);
        let useful_rank = (height * width / (height + width)) as usize;
        Self { rows, cols, adaptive, truncation, guess, useful_rank, simd }
    }

    pub fn strips(&self) -> usize {
        self.rows.strips
    }

    /// Compresses a block of which every entry is known, if that pays.
    pub fn compress<W: Double>(&self, block: Matrix<W>) -> Result<MiddleBlock<W>> {
        let qr = Qr::new(
            &block,
            Truncation { rank: self.useful_rank, ..self.truncation.finer(QR_SHARE) },
        )?;
        Ok(if qr.converged {
            MiddleBlock::LowRank(qr.svd(self.truncation, self.simd)?)
        } else {
            MiddleBlock::Dense(block)
        })
    }
}

/// The bytes that the plan has taken, so that a hopeless build stops early.
pub(super) struct BudgetMeter {
    spent: AtomicUsize,
    budget: usize,
    entry_bytes: usize,
}

impl BudgetMeter {
    pub fn new(request: &BuildRequest, entry_bytes: usize) -> Self {
        Self { spent: AtomicUsize::new(0), budget: request.budget, entry_bytes }
    }

    /// Counts so many more `entries`, or refuses them if they pass the budget.
    pub fn spend(&self, entries: usize) -> Result<()> {
        let with = |spent: usize| spent.saturating_add(entries.saturating_mul(self.entry_bytes));
        let take = |spent: usize| Some(with(spent)).filter(|&all| all <= self.budget);
        let outcome = self.spent.fetch_update(Ordering::Relaxed, Ordering::Relaxed, take);
        outcome.map(drop).map_err(|spent| over_budget(self.budget, with(spent)))
    }
}
