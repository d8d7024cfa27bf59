//! A model of what each kernel costs, from which every choice between them follows.
//!
//! Costs are in vector multiply-adds at the processor's peak rate. The constants were fitted to
//! timings; nothing is timed at run time, so the same options always give the same plan.

use crate::kernels::block::Interleaving;
use crate::{Real, SimdLevel};

/// The most fields that share one pass over the Legendre functions. This bounds the scratch.
pub(crate) const PASS: usize = 32;

/// What reading one stored entry from memory costs.
#[cfg(feature = "std")]
const MEMORY: f64 = 4.5;

/// What moving one number into a block product, or out of it, costs.
const INTERLEAVING: f64 = 3.5;

/// One order's matrix.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shape {
    pub rings: usize,
    pub steps: usize,
    /// Those that the polar cut leaves, or those stored.
    pub entries: f64,
}

/// The costs of one pass, with `fields` fields of `parts` real parts each.
#[derive(Clone, Copy)]
pub(crate) struct Costs {
    pub level: SimdLevel,
    pub parts: usize,
    pub fields: usize,
}

impl Costs {
    pub fn recurrence(self, shape: Shape) -> f64 {
        shape.entries * 1.1 * (self.fields * (self.parts + 2)) as f64 / self.lanes()
    }

    pub fn panels<R: Real>(self, shape: Shape) -> f64 {
        shape.entries * (4.0 / self.lanes() + self.product::<R>()) + self.interleaving(shape)
    }

    #[cfg(feature = "std")]
    pub fn stored(self, shape: Shape) -> f64 {
        shape.entries * libm::hypot(1.5 * self.product::<f64>(), MEMORY) + self.interleaving(shape)
    }

    fn lanes(self) -> f64 {
        self.level.lanes::<f64>() as f64
    }

    fn interleaving(self, shape: Shape) -> f64 {
        INTERLEAVING * ((shape.rings + shape.steps) * self.fields * self.parts) as f64
    }

    /// One entry of a block product, padding included. Narrow slots wait for their loads.
    fn product<R: Real>(self) -> f64 {
        let Interleaving { width, chunks } =
            Interleaving::new::<R>(self.level, self.parts * self.fields);
        let packs = width.div_ceil(self.level.lanes::<R>()) as f64;
        chunks as f64 * (1.1 * packs).max(1.4 + 0.7 * packs)
    }
}
