//! Building a tensor butterfly from entries (Kielstra, Shi, Luo, Qian and Liu, Algorithm 3.1).

mod assemble;
mod branch;
mod depth;
pub(crate) mod options;
mod proxies;
mod unfolding;

use num_complex::Complex;

use self::depth::TreeEstimate;
use self::options::TensorOptions;
use self::unfolding::{Proxies, TensorKernel};
use super::accuracy::refinement::{BuildAttempt, BuildOutcome};
use super::accuracy::{SourceMatrix, Verifier};
use super::entries;
use super::options::{Fill, Target};
use super::request::BuildRequest;
use crate::structure::butterfly::stored::records::MAX_DIMENSION;
use crate::structure::butterfly::tensor::TensorButterfly;
use crate::structure::butterfly::tensor::tree::{MAX_AXES, Tree};
use crate::support::checks::require_points_per_axis;
use crate::support::error::require_at_most;
use crate::support::progress::Progress;
use crate::support::refusal::{RoundedUp, explain, require};
use crate::{Error, Real, Result};

/// Up to this many entries, a plan that proxies fail is built from all of them unasked. That reads
/// each about ten times.
const MOST_EXHAUSTIVE: u64 = 1 << 28;

impl<T: Real> TensorButterfly<'static, T> {
    /// Compresses the operator whose entries `fill` gives, and measures the result. A plan that
    /// misses the tolerance is built again, with the points at fault among its proxies.
    ///
    /// Each grid has one to six extents. `fill` names a point by its place in a vector:
    /// (i, j, k) is i + extents\[0\] (j + extents\[1\] k), and so on.
    ///
    /// # Errors
    /// [`Error::BudgetExceeded`], [`Error::ToleranceUnreachable`] if the measured error stays above
    /// the tolerance, [`Error::NotFinite`], [`Error::Cancelled`], whatever `fill` returns, and errors
    /// that name an invalid grid or option.
    #[inline(never)]
    pub fn from_entries(
        row_extents: &[usize],
        col_extents: &[usize],
        fill: Fill<Complex<T>>,
        options: &TensorOptions,
        progress: Option<Progress>,
    ) -> Result<Self> {
        let grids =
            [grid("rows", "row_extents", row_extents)?, grid("cols", "col_extents", col_extents)?];
        let grids = grids.map(|grid| Tree { is_bit_reversed: options.bit_reversal, ..grid });
        let [rows, cols] = grids.map(|grid| grid.points());
        let request = &BuildRequest::new::<Complex<T>>(rows, cols, &options.check()?, progress)?;
        let Target::Tolerance(tolerance) = request.target else {
            return Err(Error::Unsupported("a tensor butterfly of fixed rank"));
        };
        let fill: Fill<Complex<T>> = &|rows, cols, block| {
            request.count_read(block.len() as u64);
            entries::call(fill, rows, cols, block)
        };
        let tensor = SourceMatrix {
            request,
            fill,
            shape: [rows, cols],
            orders: [&[]; 2],
            points: [None; 2],
        };
        let plan = factor(&tensor, grids, tolerance, options)?;
        request.monitor.finish().map(|()| plan)
    }
}

/// Builds on the unsplit `grids` of the rows and the columns until a plan meets the `tolerance`.
fn factor<T: Real>(
    tensor: &SourceMatrix<Complex<T>>,
    grids: [Tree; 2],
    tolerance: f64,
    options: &TensorOptions,
) -> Result<TensorButterfly<'static, T>> {
    let SourceMatrix { request, fill, .. } = *tensor;
    let allowed = &|norm| tolerance * norm;
    let build = |attempt: &BuildAttempt, proxies: Proxies| {
        let entry_error =
            attempt.tightening * allowed(attempt.norm) / libm::sqrt(tensor.area() as f64);
        let suspects = attempt.suspects;
        let kernel = TensorKernel { request, fill, trees: grids, entry_error, proxies, suspects };
        let TreeEstimate { trees, rank, .. } = depth::choose(&kernel, options.leaf_size)?;
        let kernel =
            TensorKernel { trees, entry_error: depth::share(&trees, entry_error), ..kernel };
        let random = request.random.fork(attempt.number);
        let image = assemble::image(&kernel, tolerance, rank, &random, attempt.share())?;
        TensorButterfly::from_memory(image)?.with_simd(request.simd).map(Some)
    };
    let mut verifier = Verifier::new(*tensor, options.verification)?;
    let mut outcome = verifier.refine(allowed, &mut |attempt| match options.proxies {
        Some(count) => {
            build(&BuildAttempt { suspects: [&[]; 2], ..*attempt }, Proxies::Fixed(count))
        }
        None => build(attempt, Proxies::Growing { caution: 1 << (attempt.number / 2) }),
    })?;
    let affords_all = tensor.area() <= MOST_EXHAUSTIVE || verifier.is_whole();
    if matches!(outcome, BuildOutcome::Missed(_)) && options.proxies.is_none() && affords_all {
        outcome = verifier.refine(allowed, &mut |attempt| build(attempt, Proxies::All))?;
    }
    match outcome {
        BuildOutcome::Met(plan, excess) => {
            plan.with_measurement(excess * tolerance, verifier.is_whole())
        }
        BuildOutcome::Missed(excess) => Err(explain!(
            Error::ToleranceUnreachable,
            "tolerance is {tolerance:e}, and the best plan erred by {}{}",
            RoundedUp(excess * tolerance),
            match options.proxies {
                Some(_) => ": raise proxies, or leave them to the library",
                None if affords_all => "",
                None => ": with verification set to all entries, all of them build the plan too",
            }
        )),
    }
}

/// The tree, not yet split, of the grid with these `extents`. A refusal calls its points `name`,
/// and the extents `argument`.
fn grid(name: &'static str, argument: &str, extents: &[usize]) -> Result<Tree> {
    let dim = extents.len();
    require!((1..=MAX_AXES).contains(&dim), "the grid must have 1 to 6 axes"; "{argument} has {dim}")?;
    require_points_per_axis(argument, extents, 1)?;
    require_at_most(name, extents.iter().fold(1, |all, &n| n.saturating_mul(all)), MAX_DIMENSION)?;
    let padded = core::array::from_fn(|axis| extents.get(axis).map_or(1, |&n| n as u32));
    Ok(Tree { extents: padded, splits: [0; MAX_AXES], dim: dim as u8, is_bit_reversed: false })
}
