//! Building a tensor butterfly from entries (Kielstra, Shi, Luo, Qian and Liu, Algorithm 3.1).

mod assemble;
mod branch;
mod depth;
pub(crate) mod options;
mod proxies;
mod unfolding;

use num_complex::Complex;

use self::depth::Design;
use self::options::TensorOptions;
use self::unfolding::{Kernel, Proxies};
use super::accuracy::refinement::{Ending, Trial};
use super::accuracy::{Reference, Subject};
use super::driver::Job;
use super::entries;
use super::options::{Fill, Target};
use super::progress::Progress;
use crate::structure::butterfly::stored::records::MAX_DIMENSION;
use crate::structure::butterfly::tensor::TensorButterfly;
use crate::structure::butterfly::tensor::tree::{AXES, Tree};
use crate::support::error::require_at_most;
use crate::support::refusal::{RoundedUp, explain, require};
use crate::{Error, Real, Result};

/// Up to this many entries, a plan that proxies fail is built from all of them unasked. That reads
/// each about ten times.
const MOST_EXHAUSTIVE: u64 = 1 << 28;

impl<T: Real> TensorButterfly<'static, T> {
    /// Compresses the operator whose entries `fill` gives, and measures the result. A plan that
    /// misses the tolerance is built again, with the points at fault among its proxies.
    ///
    /// Each grid has one to three extents. `fill` names a point by its place in a vector:
    /// (i, j, k) is i + extents\[0\] (j + extents\[1\] k).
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
        let grids = [grid("rows", row_extents)?, grid("cols", col_extents)?];
        let [rows, cols] = grids.map(|grid| grid.points());
        let job = &Job::new::<Complex<T>>(rows, cols, &options.check()?, progress)?;
        let Target::Tolerance(tolerance) = job.target else {
            return Err(Error::Unsupported("a tensor butterfly of fixed rank"));
        };
        let fill: Fill<Complex<T>> = &|rows, cols, block| {
            job.count_read(block.len());
            entries::call(fill, rows, cols, block)
        };
        let tensor =
            Subject { job, fill, shape: [rows, cols], orders: [&[]; 2], points: [None; 2] };
        let plan = factor(&tensor, grids, tolerance, options)?;
        job.monitor.finish().map(|()| plan)
    }
}

fn factor<T: Real>(
    tensor: &Subject<Complex<T>>,
    grids: [Tree; 2],
    tolerance: f64,
    options: &TensorOptions,
) -> Result<TensorButterfly<'static, T>> {
    let (Subject { job, fill, .. }, allowed) = (*tensor, &|norm| tolerance * norm);
    let build = |trial: &Trial, proxies: Proxies| {
        let entry_error = trial.tightening * allowed(trial.norm) / libm::sqrt(tensor.area() as f64);
        let suspects = trial.suspects;
        let kernel = Kernel { job, fill, trees: grids, entry_error, proxies, suspects };
        let Design { trees, rank, .. } = depth::choose(&kernel, options.leaf_size)?;
        let kernel = Kernel { trees, entry_error: depth::share(&trees, entry_error), ..kernel };
        let random = job.random.fork(trial.number);
        let image = assemble::image(&kernel, tolerance, rank, &random, trial.share())?;
        TensorButterfly::from_memory(image)?.with_simd(job.simd).map(Some)
    };
    let mut reference = Reference::new(*tensor, options.verification)?;
    let mut ending = reference.refine(allowed, &mut |trial| match options.proxies {
        Some(count) => build(&Trial { suspects: [&[]; 2], ..*trial }, Proxies::Fixed(count)),
        None => build(trial, Proxies::Growing { caution: 1 << (trial.number / 2) }),
    })?;
    let affords_all = tensor.area() <= MOST_EXHAUSTIVE || reference.is_whole();
    if matches!(ending, Ending::Missed(_)) && options.proxies.is_none() && affords_all {
        ending = reference.refine(allowed, &mut |trial| build(trial, Proxies::All))?;
    }
    match ending {
        Ending::Met(plan, excess) => {
            Ok(plan.with_measurement(excess * tolerance, reference.is_whole()))
        }
        Ending::Missed(excess) => Err(explain!(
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

/// A tree that has not been split yet.
fn grid(name: &'static str, extents: &[usize]) -> Result<Tree> {
    let dim = extents.len();
    require!((1..=AXES).contains(&dim), "a grid must have 1, 2 or 3 dimensions"; "that of the {name} has {dim}")?;
    require!(!extents.contains(&0), "a grid must have a point along each axis"; "that of the {name} has the extents {extents:?}")?;
    require_at_most(name, extents.iter().fold(1, |all, &n| n.saturating_mul(all)), MAX_DIMENSION)?;
    let padded = core::array::from_fn(|axis| extents.get(axis).map_or(1, |&n| n as u32));
    Ok(Tree { dim: extents.len() as u32, extents: padded, splits: [0; AXES] })
}
