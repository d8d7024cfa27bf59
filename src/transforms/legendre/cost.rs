//! A model of what each kernel costs, from which every choice between them follows.
//!
//! Costs are in vector multiply-adds at the processor's peak rate. The constants were fitted to
//! timings of forced kernels, and the section `methods` of `make bench` shows how well the choices
//! hold. Nothing is timed at run time, so the same options always give the same plan.

use crate::kernels::block::Interleaving;
use crate::{Real, SimdLevel};

/// The most fields that share one pass over the Legendre functions. This bounds the scratch.
pub(crate) const MAX_PASS: usize = 32;

/// The most SIMD packs of vectors in one product with a butterfly. Its entries are read again for each
/// product, but the vectors between its factors should stay in the cache.
pub(crate) const STORED_PACKS: usize = 8;

/// The time of a register-bound loop, over that of its multiply-adds at the peak rate.
const LOOP_OVERHEAD: f64 = 1.1;

/// The multiply-adds that advance the recurrence by one step.
const STEP_OPERATIONS: usize = 2;

/// What generating a vector of entries and storing it in a panel costs.
const PANEL_GENERATION: f64 = 4.0;

/// An entry of a block product that waits for its loads costs this, and then so much for each vector.
const LOAD_BOUND_BASE: f64 = 1.6;
const LOAD_BOUND_PER_VECTOR: f64 = 0.3;

/// The time of a butterfly's small, indexed blocks, over that of a panel with as many entries.
#[cfg(feature = "std")]
const BUTTERFLY_OVERHEAD: f64 = 1.2;

/// What reading one stored entry from memory costs.
#[cfg(feature = "std")]
const MEMORY_READ: f64 = 4.5;

/// What moving one number into a block product, or out of it, costs.
const INTERLEAVING: f64 = 3.5;

/// The same for the recurrence with AVX2. It has been timed for no other instruction set.
const RECURRENCE_TRANSFER_AVX2: f64 = 2.5;

/// What one rotation of a vector costs: four operations, and a little beside them.
const ROTATION: f64 = 4.8;

/// What one step of an order costs beside its rotations: its sines and cosines, and copying it.
const ROTATION_FACTORS: f64 = 10.0;

/// The size of one order's matrix, which has a row for each pair of rings and a column for each step.
#[derive(Clone, Copy, Debug)]
pub(crate) struct MatrixShape {
    pub rings: usize,
    pub steps: usize,
    /// The entries that the polar cut leaves, or that a butterfly stores.
    pub entries: f64,
}

/// The costs of one pass over an order.
#[derive(Clone, Copy)]
pub(crate) struct CostModel {
    pub level: SimdLevel,
    /// The real vectors that one field makes: 2 parities, times 2 components if it is complex.
    pub parts: usize,
    pub fields: usize,
}

impl CostModel {
    /// The cost of running the recurrence anew for each field.
    pub fn recurrence(self, shape: MatrixShape) -> f64 {
        let operations = self.fields * (self.parts + STEP_OPERATIONS);
        let transfer = if self.level == SimdLevel::Avx2 { RECURRENCE_TRANSFER_AVX2 } else { 0.0 };
        shape.entries * LOOP_OVERHEAD * operations as f64 / self.lanes()
            + transfer * self.numbers(shape)
    }

    /// The cost of generating panels once, and multiplying all fields by them in precision `R`.
    pub fn panels<R: Real>(self, shape: MatrixShape) -> f64 {
        let each_entry = PANEL_GENERATION / self.lanes() + self.product::<R>();
        shape.entries * each_entry + self.interleaving(shape)
    }

    /// Whether panels in precision `R` are cheaper than the recurrence.
    pub fn panels_pay<R: Real>(self, shape: MatrixShape) -> bool {
        self.panels::<R>(shape) < self.recurrence(shape)
    }

    /// The cost of a stored butterfly, whose arithmetic and reading overlap only in part.
    #[cfg(feature = "std")]
    pub fn stored(self, shape: MatrixShape) -> f64 {
        let packs = (self.parts * self.fields).div_ceil(self.level.lanes::<f64>());
        let reading = MEMORY_READ * packs.div_ceil(STORED_PACKS) as f64;
        let each_entry = libm::hypot(BUTTERFLY_OVERHEAD * self.product::<f64>(), reading);
        shape.entries * each_entry + self.interleaving(shape)
    }

    /// The cost of lowering each field of so many `orders` to a base just below them, whose matrix
    /// has this `shape`.
    pub fn lowering(self, shape: MatrixShape, orders: usize) -> f64 {
        let rotations =
            (orders * (orders + 1) / 2 * self.fields * self.parts) as f64 / self.lanes();
        let sweeps = shape.steps as f64 * (ROTATION * rotations + ROTATION_FACTORS * orders as f64);
        // The sweeps leave the steps in the layout of the product, which saves transposing them.
        sweeps - self.for_orders(orders).interleaving(MatrixShape { rings: 0, ..shape })
    }

    /// The same pass over so many `orders` at once, each of which counts as more fields.
    pub fn for_orders(self, orders: usize) -> Self {
        Self { fields: self.fields * orders, ..self }
    }

    fn lanes(self) -> f64 {
        self.level.lanes::<f64>() as f64
    }

    /// The cost of transposing the fields into the layout of a block product, and back.
    fn interleaving(self, shape: MatrixShape) -> f64 {
        INTERLEAVING * self.numbers(shape)
    }

    /// The reals that go into a pass, and those that come out.
    fn numbers(self, shape: MatrixShape) -> f64 {
        ((shape.rings + shape.steps) * self.fields * self.parts) as f64
    }

    /// The cost of one entry of a block product with all fields, padding included.
    fn product<R: Real>(self) -> f64 {
        let Interleaving { width, chunks } =
            Interleaving::new::<R>(self.level, self.parts * self.fields);
        let vectors = width.div_ceil(self.level.lanes::<R>()) as f64;
        let load_bound = LOAD_BOUND_BASE + LOAD_BOUND_PER_VECTOR * vectors;
        chunks as f64 * (LOOP_OVERHEAD * vectors).max(load_bound)
    }
}
