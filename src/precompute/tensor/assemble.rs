//! One attempt's image: both halves, then the cores between their skeletons.

use std::vec::Vec;

use super::branch::{BoxBases, skeleton_volume};
use super::proxies;
use super::unfolding::TensorKernel;
use crate::kernels::block::OVERREAD;
use crate::kernels::random::Random;
use crate::precompute::entries;
use crate::structure::butterfly::tensor::TensorButterfly;
use crate::structure::butterfly::tensor::header::Header;
use crate::structure::image::{ImageWriter, PADDING, PlanKind};
use crate::support::memory::Memory;
use crate::support::refusal::over_budget;
use crate::support::size::overflow;
use crate::{Result, Scalar};

/// The cores that each thread reads before they move into the image.
const BATCH: usize = 4;

/// Builds the plan's image on the `kernel`'s trees. `tolerance` is only recorded, and `progress` is
/// this attempt's share of the whole build.
pub(super) fn image<T: Scalar>(
    kernel: &TensorKernel<T>,
    tolerance: f64,
    expected_rank: usize,
    random: &Random,
    progress: f64,
) -> Result<Memory<'static>> {
    let TensorKernel { request, trees, .. } = *kernel;
    let mut writer = ImageWriter::new(PlanKind::Tensor, Some(request.budget))?;
    let mut header = Header::write::<T>(&mut writer, &trees, tolerance)?;
    let mut half = |side: usize| -> Result<Vec<BoxBases<T>>> {
        let boxes = trees[side].boxes();
        let mut branches = request.workers.map(boxes, |number| {
            let random = random.fork(2 * number + side);
            let branch = BoxBases::new(kernel, [side, number], expected_rank, random)?;
            request.monitor.advance(progress / (3 * boxes) as f64).map(|()| branch)
        })?;
        write_half(&mut writer, &mut branches).map(|()| branches)
    };
    let (rows, cols) = (half(0)?, half(1)?);

    let pairs = rows.len() * cols.len();
    let skeletons = |pair: usize| {
        let (row, col) = (pair / cols.len(), pair % cols.len());
        [&rows[row].skeletons[col], &cols[col].skeletons[row]]
    };
    let size = |pair| skeletons(pair).into_iter().map(|axes| skeleton_volume(axes)).product();
    let core_entries = (0..pairs).map(size).fold(0, u64::saturating_add);
    let bytes = core_entries.saturating_mul(size_of::<T>() as u64);
    if bytes > writer.room() as u64 {
        // The envelope, the halves, the cores and their padding.
        let needed = (request.budget - writer.room() + OVERREAD) as u64 + PADDING as u64;
        return Err(over_budget(
            request.budget,
            usize::try_from(needed.saturating_add(bytes)).unwrap_or(usize::MAX),
        ));
    }
    writer.expect(bytes + 2 * OVERREAD as u64)?;
    let batch = BATCH * request.workers.count();
    for first in (0..pairs).step_by(batch) {
        let cores = request.workers.map(batch.min(pairs - first), |offset| {
            request.monitor.advance(progress / (3 * pairs) as f64)?;
            let [rows, cols] = skeletons(first + offset);
            let points = (proxies::product(&trees[0], rows)?, proxies::product(&trees[1], cols)?);
            entries::block(kernel.fill, &points.0, &points.1)
        })?;
        cores.iter().try_for_each(|core| writer.extend(core))?;
    }
    end_entries(&mut writer)?;

    header.core_entries = core_entries;
    writer.overwrite(0, &[header]);
    writer.finish::<TensorButterfly<T::Real>>()
}

/// Moves all but the skeletons into the image.
fn write_half<T: Scalar>(writer: &mut ImageWriter, branches: &mut [BoxBases<T>]) -> Result<()> {
    let total = |len: fn(&BoxBases<T>) -> usize| branches.iter().map(len).sum::<usize>() as u64;
    writer.array(&[
        total(|b| b.nodes.len()),
        total(|b| b.indices.len()),
        total(|b| b.values.len()),
    ])?;
    let mut start = 0;
    for volume in core::iter::once(0).chain(branches.iter().flat_map(BoxBases::volumes)) {
        start += volume;
        writer.extend(&[u32::try_from(start).map_err(|_| overflow())?])?;
    }
    writer.pad()?;
    branches
        .iter_mut()
        .try_for_each(|branch| writer.extend(&core::mem::take(&mut branch.nodes)))?;
    writer.pad()?;
    branches
        .iter_mut()
        .try_for_each(|branch| writer.extend(&core::mem::take(&mut branch.indices)))?;
    writer.pad()?;
    branches
        .iter_mut()
        .try_for_each(|branch| writer.extend(&core::mem::take(&mut branch.values)))?;
    end_entries(writer)
}

/// Ends an array of entries with the zeros that the block kernels may read past it.
fn end_entries(writer: &mut ImageWriter) -> Result<()> {
    writer.zeros(OVERREAD)?;
    writer.pad()
}
