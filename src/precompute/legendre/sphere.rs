//! Building a sphere plan.

use std::vec::Vec;

use super::accuracy::Purpose;
use super::order::OrderBuilder;
use super::planner::{Candidate, Planner, may_store};
use crate::sphere::{Sht, ShtOptions};
use crate::structure::image::ImageWriter;
use crate::support::heap;
use crate::support::progress::Monitor;
use crate::support::workers::Workers;
use crate::transforms::legendre::stored::StoredExtent;
use crate::transforms::sphere::image::{Body, Storage};
use crate::transforms::sphere::layout::OrderDistribution;
use crate::transforms::sphere::tables::Parameters;
use crate::{Error, Method, PlanKind, Progress, Result};

/// Orders that each thread builds before they are moved into the image, so that the plan never
/// exists twice.
const ORDERS_PER_ROUND: usize = 16;
/// Small plans take at least this many rounds, for the same reason.
const LEAST_ROUNDS: usize = 16;

impl Sht<'static> {
    /// Makes a plan on the heap.
    ///
    /// # Errors
    /// If an option is outside its documented range, the plan exceeds the memory budget, or the
    /// system refuses memory or threads.
    pub fn new(options: &ShtOptions) -> Result<Self> {
        Self::with_progress(options, None)
    }

    /// As [`Sht::new`], with a listener that may cancel the build.
    pub fn with_progress(options: &ShtOptions, progress: Option<Progress>) -> Result<Self> {
        Self::build(options, None, progress)
    }

    /// The whole plan, or what one rank of a `distribution` holds of it.
    pub(crate) fn build(
        options: &ShtOptions,
        distribution: Option<OrderDistribution>,
        progress: Option<Progress>,
    ) -> Result<Self> {
        let mut parameters = Parameters::new(options)?;
        let simd = options.check_execution()?;
        if let Some(distribution) = distribution {
            parameters = parameters.distributed(distribution, options);
        }
        let tables = parameters.size().get()?;
        let (budget, least) = (options.memory_budget, Body::overhead(options, 0));
        let mut writer = ImageWriter::beside_tables(PlanKind::Sphere, budget, tables, least)?;
        let monitor = Monitor::new(progress);
        let mut matrices = Vec::new();
        let mut usage = None;
        if may_store(options) {
            let planner = Planner::new(&parameters, options)?;
            let selection = planner.select()?;
            usage = selection.stored().next().map(|_| planner.usage(&selection));
            matrices = selection.candidates;
            matrices.retain(|candidate| candidate.is_stored);
        }

        Body::write(options, &parameters.layout, usage, &mut writer)?;
        let workers = Workers::start(options.threads)?;
        let mut storage = None;
        if let Some(usage) = usage {
            let extent =
                write_orders(&parameters, options, &matrices, &workers, &monitor, &mut writer)?;
            storage = extent.map(|extent| Storage { extent, usage });
        }
        let plan = Self::assemble(parameters, writer.finish::<Self>()?, storage, simd, workers)?;
        monitor.finish().map(|()| plan)
    }
}

/// Writes the directory and the chosen orders' operators. Unless the butterfly is forced, an order
/// that misses the tolerance or the budget is left to the recurrence. Returns an extent that
/// covers the orders that it stored.
fn write_orders(
    parameters: &Parameters,
    options: &ShtOptions,
    matrices: &[Candidate],
    workers: &Workers,
    monitor: &Monitor,
    writer: &mut ImageWriter,
) -> Result<Option<StoredExtent>> {
    let simd = options.check_execution()?;
    let (lmax, mmax) = (parameters.layout.lmax, parameters.layout.mmax);
    let geometry = parameters.layout.geometry(options);
    let builder = match geometry.has_gauss_nodes()
        && parameters.layout.symmetric_nlat <= geometry.nlat + 1
    {
        true => OrderBuilder::gauss(Purpose::Sphere, lmax, geometry.nlat, options.tolerance, simd)?,
        false => {
            let nodes = geometry.pairings(lmax).map(|pairing| geometry.node(pairing.row));
            OrderBuilder::on_nodes(
                Purpose::Sphere,
                lmax,
                parameters.layout.symmetric_nlat,
                nodes,
                options.tolerance,
                simd,
            )?
        }
    };
    let forced = options.method == Method::Butterfly;
    let total_bytes = matrices.iter().map(|matrix| matrix.bytes).sum();
    writer.expect(total_bytes)?;
    let build = |&Candidate { base: m, bytes, .. }: &Candidate| {
        // An order that matters on no ring has no matrix.
        if builder.shape(m).0 == 0 {
            return Ok(None);
        }
        let matrix = match builder.build(m, usize::MAX, &Workers::caller_only(1)?, &|_| Ok(())) {
            Err(Error::ToleranceUnreachable) if !forced => None,
            outcome => Some(outcome?),
        };
        monitor.advance(bytes as f64 / total_bytes as f64).map(|()| matrix)
    };

    let directory_position = writer.position();
    let mut directory: Vec<u64> = heap::filled(0, mmax + 2)?;
    writer.array(&directory)?;
    let each = (matrices.len() / (LEAST_ROUNDS * workers.count())).clamp(1, ORDERS_PER_ROUND);
    let mut extent = None;
    // The orders whose offsets are set.
    let mut listed = 0;
    for round in matrices.chunks(workers.count() * each) {
        for (candidate, matrix) in round.iter().zip(workers.map(round.len(), |i| build(&round[i]))?)
        {
            directory[listed..=candidate.base].fill(writer.position() as u64);
            listed = candidate.base + 1;
            if let Some(matrix) =
                matrix.filter(|matrix| forced || matrix.stored_bytes() <= writer.room())
            {
                writer.append_body(matrix.native_image())?;
                let own = StoredExtent::of(&matrix.stored()?);
                extent = Some(own.max(extent.unwrap_or(own)));
            }
        }
    }
    directory[listed..].fill(writer.position() as u64);
    writer.overwrite(directory_position, &directory);
    Ok(extent)
}
