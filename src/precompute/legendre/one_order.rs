//! Building a Legendre plan.

use super::accuracy::{Accuracy, Purpose};
use super::estimate::Estimate;
use super::order::OrderBuilder;
use crate::legendre::{Legendre, LegendreOptions};
use crate::structure::image::{ImageWriter, PADDING};
use crate::support::progress::Monitor;
use crate::support::workers::Workers;
use crate::transforms::legendre::cost::CostModel;
use crate::transforms::legendre::one_order::computer::ComputerDriver;
use crate::transforms::legendre::one_order::driver::Driver;
use crate::transforms::legendre::one_order::image::Body;
use crate::transforms::legendre::rings::Rings;
use crate::{Error, Method, OpenOptions, PlanKind, Progress, Result, SimdLevel};

impl Legendre<'static> {
    /// Makes a plan on the heap.
    ///
    /// # Errors
    /// If an option is outside its documented range, the plan exceeds the memory budget, or the
    /// system refuses memory or threads.
    pub fn new(options: &LegendreOptions) -> Result<Self> {
        Self::with_progress(options, None)
    }

    /// As [`Legendre::new`], with a listener that may cancel the build.
    pub fn with_progress(options: &LegendreOptions, progress: Option<Progress>) -> Result<Self> {
        let &LegendreOptions { lmax, m, tolerance, threads, simd, .. } = options;
        let simd = OpenOptions { threads, simd }.check()?;
        let cut = ComputerDriver::new(options, false)?.cut;
        let estimate = Estimate::new(
            lmax,
            m,
            lmax + 1,
            &|group| Rings::colatitude_bound(lmax + 1, group),
            cut,
            Accuracy::new(Purpose::OneOrder, lmax, lmax + 1, tolerance),
        );
        let costs = CostModel { level: simd, parts: 2, fields: 1 };
        // A butterfly is an approximation that takes memory, so the caller must allow for both.
        let worthwhile = options.method == Method::Auto
            && tolerance.is_some()
            && costs.stored(estimate.stored) < costs.recurrence(estimate.computed)
            && Some(estimate.bytes()) <= options.memory_budget.map(|budget| budget as u64);
        let forced = options.method == Method::Butterfly;
        let monitor = Monitor::new(progress);
        let plan = match Self::build(
            options,
            (forced || worthwhile).then_some(estimate),
            simd,
            &monitor,
        ) {
            Err(Error::BudgetExceeded | Error::ToleranceUnreachable) if !forced => {
                Self::build(options, None, simd, &monitor)
            }
            outcome => outcome,
        }?;
        monitor.finish().map(|()| plan)
    }

    /// The matrix is stored if there is an `estimate` of it.
    fn build(
        options: &LegendreOptions,
        estimate: Option<Estimate>,
        simd: SimdLevel,
        monitor: &Monitor,
    ) -> Result<Self> {
        let &LegendreOptions { lmax, m, tolerance, threads, .. } = options;
        let stored = estimate.is_some();
        let tables = ComputerDriver::new(options, stored)?.table_size().get()?;
        // The envelope, the kind and the body are each padded.
        let (budget, least) = (options.memory_budget, 3 * PADDING);
        let mut writer = ImageWriter::beside_tables(PlanKind::Legendre, budget, tables, least)?;
        let body = Body {
            lmax: lmax as u32,
            m: m as u32,
            tolerance: tolerance.unwrap_or(0.0),
            stored: stored.into(),
        };
        writer.array(&[body])?;
        if let Some(estimate) = estimate {
            writer.expect(estimate.bytes())?;
            let builder = OrderBuilder::gauss(Purpose::OneOrder, lmax, lmax + 1, tolerance, simd)?;
            let budget = budget.map_or(usize::MAX, |budget| budget - tables);
            let workers = Workers::start(threads)?;
            let matrix =
                builder.build(m, budget, &workers, &|fraction| monitor.advance(fraction))?;
            writer.append_body(matrix.native_image())?;
        }
        Self::from_memory(writer.finish::<Self>()?, &OpenOptions { threads: 1, simd: Some(simd) })
    }
}
