//! What a caller may ask of a factorization.

use num_traits::Float;

use crate::kernels::scalar::require_finite;
use crate::kernels::simd::Vectorised;
use crate::support::checks::require_at_least_one;
use crate::support::refusal::{require, require_tolerance};
use crate::{Result, Scalar, SimdLevel};

/// The default tolerance in single precision.
const SINGLE_TOLERANCE: f64 = 1e-5;
/// The default tolerance in double precision.
const DOUBLE_TOLERANCE: f64 = 1e-12;
/// The least tolerance, in machine epsilons.
const LEAST_EPSILONS: f64 = 4.0;
/// The default budget, in entries for each row and each column. It admits a dense matrix of order
/// 8192, and butterflies of any usual rank.
const ENTRIES_PER_LINE: u64 = 4096;
/// The most that the default budget can be.
const MOST_DEFAULT_BYTES: u64 = 4 << 30;

/// Writes the entries at some rows and columns, in that order, into a column-major block.
///
/// Indices count from zero and come in any order. The same entry must always get the same value.
/// To stop the build, return [`Error::CallbackFailed`](crate::Error::CallbackFailed).
pub type Fill<'a, T> = &'a (dyn Fn(&[usize], &[usize], &mut [T]) -> Result<()> + Sync);

/// How a matrix is factored.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// A butterfly of interpolative decompositions, at quasi-linear cost. A smooth kernel becomes
    /// one low-rank product, and one that is singular along a curve is cut into tiles.
    #[default]
    Interpolative,
    /// One low-rank product, found by random sampling at linear cost.
    LowRank,
    /// A butterfly of singular value decompositions: slower to build, with the least ranks.
    SingularValues,
}

/// Where the rows or the columns of a matrix lie, so that neighbours can be grouped.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Points<'a> {
    /// The coordinates of one point: 1, 2 or 3.
    pub dim: usize,
    /// `dim` numbers for the first point, then for the second, and so on.
    pub coordinates: &'a [f64],
}

impl<'a> Points<'a> {
    /// Points in `dim` dimensions, each with its coordinates adjacent.
    pub fn new(dim: usize, coordinates: &'a [f64]) -> Self {
        Self { dim, coordinates }
    }

    /// Refuses anything but `count` finite points, one for each row or column. `name` is the
    /// option's.
    pub(crate) fn check(&self, name: &'static str, count: usize) -> Result<()> {
        let dim = self.dim;
        let len = self.coordinates.len();
        require!((1..=3).contains(&dim), "points must have 1, 2 or 3 dimensions"; "{name} has {dim}")?;
        require!(
            count.checked_mul(dim) == Some(len),
            "there must be one point for each row or column";
            "{name} has {len} coordinates, and {count} points need {}",
            count as u64 * dim as u64
        )?;
        require_finite(name, self.coordinates, "coordinates must be finite")
    }
}

/// Which entries a plan is compared with before it is returned. Its summary says which were.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Verification {
    /// All, if there are at most 2²⁵, or at most four times as many as the build has read or
    /// spared. Otherwise a sample.
    #[default]
    Auto,
    /// All, at any size.
    AllEntries,
    /// A sample, for entries that are costly. It can miss an isolated entry or a small patch.
    Sample,
}

/// The options of a [`Butterfly`](crate::butterfly::Butterfly). Start from [`Default`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ButterflyOptions<'a> {
    /// The relative l2 error allowed in a product with a random vector. The default is 1e-12 in
    /// double precision and 1e-5 in single.
    pub tolerance: Option<f64>,
    /// For experts: a fixed rank in place of a tolerance. The error is then only reported.
    pub rank: Option<usize>,
    /// How the matrix is factored.
    pub algorithm: Algorithm,
    /// Threads for the build, and for the plan's products; 1 by default. No result depends on them.
    pub threads: usize,
    /// The most bytes that the plan may take. The default is 64 KiB for each row and each column in
    /// double complex, in proportion for other types, and at most 4 GiB.
    pub memory_budget: Option<usize>,
    /// Fixes the random samples.
    pub seed: u64,
    /// Where the rows lie. Without points, consecutive rows are taken to be neighbours.
    pub row_points: Option<Points<'a>>,
    /// Where the columns lie. Without points, consecutive columns are taken to be neighbours.
    pub col_points: Option<Points<'a>>,
    /// Forces an instruction set in place of the best one.
    pub simd: Option<SimdLevel>,
    /// Which entries the plan is compared with. Products always involve all of them.
    pub verification: Verification,
}

impl Default for ButterflyOptions<'_> {
    fn default() -> Self {
        Self {
            tolerance: None,
            rank: None,
            algorithm: Algorithm::default(),
            threads: 1,
            memory_budget: None,
            seed: 0,
            row_points: None,
            col_points: None,
            simd: None,
            verification: Verification::Auto,
        }
    }
}

/// What decides the ranks.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Target {
    /// A relative error in the Frobenius norm.
    Tolerance(f64),
    Rank(usize),
}

/// The spacing of `T`'s numbers at 1.
pub(crate) fn epsilon<T: Scalar>() -> f64 {
    <T::Real as Float>::epsilon().into_f64()
}

impl ButterflyOptions<'_> {
    /// The checked tolerance or rank, for entries of type `T`.
    pub(crate) fn target<T: Scalar>(&self) -> Result<Target> {
        match (self.tolerance, self.rank) {
            (tolerance, Some(rank)) => {
                let rule = "give a tolerance or a rank, not both";
                tolerance.map_or(Ok(()), |tolerance| require!(false, rule, tolerance, rank))?;
                require_at_least_one!(rank).map(|()| Target::Rank(rank))
            }
            (None, None) => Ok(Target::Tolerance(if size_of::<T::Real>() == 4 {
                SINGLE_TOLERANCE
            } else {
                DOUBLE_TOLERANCE
            })),
            (Some(tolerance), None) => {
                require_tolerance(tolerance, LEAST_EPSILONS * epsilon::<T>())
                    .map(|()| Target::Tolerance(tolerance))
            }
        }
    }

    /// The most bytes that the plan of a `rows` × `cols` matrix of `T` may take.
    pub(crate) fn budget<T: Scalar>(&self, rows: usize, cols: usize) -> usize {
        let linear = (rows as u64 + cols as u64 + 1) * ENTRIES_PER_LINE * size_of::<T>() as u64;
        self.memory_budget
            .unwrap_or(usize::try_from(linear.min(MOST_DEFAULT_BYTES)).unwrap_or(usize::MAX))
    }
}
