//! What a sphere plan holds, and the view of it that the stages get.

use super::image::{Storage, StoredOrders};
use super::layout::Layout;
use super::tables::{Parameters, Tables};
use crate::support::memory::Memory;
use crate::support::workers::Workers;
use crate::{Real, SimdLevel};

/// A plan's memory and threads.
pub(crate) struct Resources<'a> {
    /// The tables that are made whenever the plan is, unless they are borrowed from the image.
    pub tables: Memory<'a>,
    /// The validated image. A plan made without a heap has none.
    pub image: Option<Memory<'a>>,
    /// Set if the image stores any order.
    pub storage: Option<Storage>,
    pub simd: SimdLevel,
    pub workers: Workers,
}

impl Resources<'_> {
    /// The image, in this processor's byte order.
    pub fn image(&self) -> Option<&[u8]> {
        self.image.as_ref().map(Memory::bytes)
    }

    pub fn stored_orders(&self) -> StoredOrders<'_> {
        self.image().and_then(|image| StoredOrders::read(image).ok()).unwrap_or_default()
    }
}

/// A borrowed plan.
#[derive(Clone, Copy)]
pub(crate) struct PlanView<'a> {
    pub parameters: &'a Parameters,
    pub resources: &'a Resources<'a>,
    /// The plan's own instruction set, or another for which scratch is being sized.
    pub simd: SimdLevel,
}

impl<'a> PlanView<'a> {
    pub fn new(parameters: &'a Parameters, resources: &'a Resources) -> Self {
        Self { parameters, resources, simd: resources.simd }
    }

    pub fn layout(&self) -> &'a Layout {
        &self.parameters.layout
    }

    pub fn workers(&self) -> &'a Workers {
        &self.resources.workers
    }

    pub fn tables<T: Real>(&self) -> Tables<'a, T> {
        Tables::read(self.parameters, self.resources.tables.bytes())
    }
}
