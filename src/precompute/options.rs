//! What a caller may ask of a factorization.

use num_traits::Float;

use crate::kernels::simd::Vectorised;
use crate::{Error, Result, Scalar, SimdLevel};

/// Writes the entries at some rows and columns, in that order, into a column-major block.
///
/// Indices count from zero and come in any order. The same entry must always get the same value.
/// To stop the build, return [`Error::CallbackFailed`].
pub type Fill<'a, T> = &'a (dyn Fn(&[usize], &[usize], &mut [T]) -> Result<()> + Sync);

/// How a matrix is factored.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// A butterfly of interpolative decompositions, at quasi-linear cost.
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
    /// 1, 2 or 3.
    pub dim: usize,
    /// `dim` numbers for the first point, then for the second, and so on.
    pub coordinates: &'a [f64],
}

impl<'a> Points<'a> {
    /// Points in `dim` dimensions, each with its coordinates adjacent.
    pub fn new(dim: usize, coordinates: &'a [f64]) -> Self {
        Self { dim, coordinates }
    }

    pub(crate) fn check(&self, count: usize) -> Result<()> {
        if !(1..=3).contains(&self.dim) {
            return Err(Error::InvalidArgument("points must have 1, 2 or 3 dimensions"));
        }
        if count.checked_mul(self.dim) != Some(self.coordinates.len()) {
            return Err(Error::InvalidArgument("there must be one point for each row or column"));
        }
        if !self.coordinates.iter().all(|x| x.is_finite()) {
            return Err(Error::InvalidArgument("coordinates must be finite"));
        }
        Ok(())
    }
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
    /// Threads for the build; 1 by default. The result does not depend on them.
    pub threads: usize,
    /// The most bytes that the plan may take. The default is 64 KiB for each row and each column in
    /// double complex, in proportion for other types, and at most 4 GiB.
    pub memory_budget: Option<usize>,
    /// Fixes the random samples.
    pub seed: u64,
    /// Where the rows lie. Without points, consecutive rows are taken to be neighbours.
    pub row_points: Option<Points<'a>>,
    /// Where the columns lie.
    pub col_points: Option<Points<'a>>,
    /// Forces an instruction set in place of the best one.
    pub simd: Option<SimdLevel>,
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
    pub(crate) fn target<T: Scalar>(&self) -> Result<Target> {
        let invalid = |rule| Err(Error::InvalidArgument(rule));
        match (self.tolerance, self.rank) {
            (Some(_), Some(_)) => invalid("give a tolerance or a rank, not both"),
            (None, Some(0)) => invalid("rank must be at least 1"),
            (None, Some(rank)) => Ok(Target::Rank(rank)),
            (None, None) => {
                Ok(Target::Tolerance(if size_of::<T::Real>() == 4 { 1e-5 } else { 1e-12 }))
            }
            (Some(tolerance), None) if !(tolerance > 0.0 && tolerance < 1.0) => {
                invalid("tolerance must lie between 0 and 1")
            }
            (Some(tolerance), None) if tolerance < 4.0 * epsilon::<T>() => {
                Err(Error::ToleranceUnreachable)
            }
            (Some(tolerance), None) => Ok(Target::Tolerance(tolerance)),
        }
    }

    /// The default admits a dense matrix of order 8192, and butterflies of any usual rank.
    pub(crate) fn budget<T: Scalar>(&self, rows: usize, cols: usize) -> usize {
        let linear = (rows as u64 + cols as u64 + 1) * 4096 * size_of::<T>() as u64;
        self.memory_budget.unwrap_or(usize::try_from(linear.min(4 << 30)).unwrap_or(usize::MAX))
    }
}
