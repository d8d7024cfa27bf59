//! Building a Legendre plan.

use super::order::OrderBuilder;
use crate::legendre::{Legendre, LegendreOptions};
use crate::precompute::progress::Monitor;
use crate::structure::image::ImageWriter;
use crate::support::arena::Arena;
use crate::support::memory::AlignedBytes;
use crate::support::workers::Workers;
use crate::transforms::legendre::image::Body;
use crate::transforms::legendre::rings::Rings;
use crate::transforms::legendre::tables::Recipe;
use crate::transforms::method::remaining_budget;
use crate::{Method, OpenOptions, PlanKind, Progress, Result};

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
        let stored = options.method == Method::Butterfly;
        let recipe = Recipe::new(options, stored)?;
        let simd = OpenOptions { threads, simd }.check()?;
        let budget = remaining_budget(recipe.size(), options.memory_budget)?;
        let monitor = Monitor::new(progress);

        let mut writer = ImageWriter::new(PlanKind::Legendre, budget)?;
        let body = Body {
            lmax: lmax as u32,
            m: m as u32,
            tolerance: tolerance.unwrap_or(0.0),
            stored: stored.into(),
        };
        writer.array(&[body])?;
        if stored {
            let mut memory = AlignedBytes::zeroed(Rings::size(lmax + 1).get()?)?;
            let rings = Rings::fill_gauss(lmax + 1, &mut Arena::new(memory.as_mut()));
            let builder = OrderBuilder::new(lmax, lmax + 1, rings, tolerance, simd)?;
            let (budget, workers) = (budget.unwrap_or(usize::MAX), Workers::start(threads)?);
            let matrix =
                builder.build(m, budget, &workers, &|fraction| monitor.advance(fraction))?;
            writer.append_body(matrix.image())?;
        }
        let plan =
            Self::from_memory(writer.finish()?, &OpenOptions { threads: 1, simd: Some(simd) })?;
        monitor.finish().map(|()| plan)
    }
}
