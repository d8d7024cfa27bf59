//! How a call's fields are cut into passes, and which kernel each order of a pass gets.

use super::super::super::tables::Parameters;
use crate::kernels::block::Interleaving;
use crate::transforms::legendre::cost::{CostModel, MAX_PASS, MatrixShape};
use crate::{Real, SimdLevel};

/// The most fields that share panels. More would save little, and leave the second-level cache.
pub(crate) const MAX_PANEL_PASS: usize = 16;

/// The real vectors that a field makes: the real and imaginary parts of its even and odd halves.
const PARTS: usize = 4;

/// Averaged over the orders up to mmax = r lmax, the polar cut leaves about 1 - c r² of the rings,
/// and (1 - d r)² of the first order's entries. These are c and d, fitted to the area under the cut.
const RINGS_LOST: f64 = 0.25;
const SIDE_LOST: f64 = 0.39;

/// How the Legendre functions of one order are applied.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kernel {
    /// They are computed in registers, anew for each field.
    Recurrence,
    /// They are computed once, a panel at a time, and multiply all fields.
    Panels,
    /// They are stored, compressed.
    Butterfly,
}

/// What decides the schedule of any call to one plan.
#[derive(Clone, Copy)]
pub(crate) struct Schedule {
    level: SimdLevel,
    /// The matrix of the average order.
    typical: MatrixShape,
    /// The fewest fields for which stored orders are used; `None` if there are none.
    stored_from: Option<usize>,
    /// Whether the tolerance lets f32 data be multiplied in f32.
    allows_f32: bool,
}

impl Schedule {
    pub fn new(parameters: &Parameters, level: SimdLevel, stored_from: Option<usize>) -> Self {
        let layout = &parameters.layout;
        // The even sums cancel by 1 / cos θ, which gives a relative l2 error of up to this.
        let f32_error = f64::from(f32::EPSILON) * (0.5 * libm::sqrt(layout.lmax as f64) + 4.0);
        let allows_f32 = parameters.tolerance.is_some_and(|tolerance| tolerance >= f32_error);
        let rings = layout.symmetric_nlat.div_ceil(2) as f64;
        let steps = (layout.lmax / 2 + 1) as f64;
        let reach = (layout.mmax + 1) as f64 / (layout.lmax + 1) as f64;
        let side = 1.0 - SIDE_LOST * reach;
        let typical = MatrixShape {
            rings: (rings * (1.0 - RINGS_LOST * reach * reach)) as usize,
            steps: (steps * (1.0 - 0.5 * reach)) as usize,
            entries: rings * steps * side * side,
        };
        Self { level, typical, stored_from, allows_f32 }
    }

    /// The cost model for a pass of so many `fields`.
    pub fn costs(&self, fields: usize) -> CostModel {
        CostModel { level: self.level, parts: PARTS, fields }
    }

    /// Whether panels for data of type `T` are multiplied in f32.
    pub fn has_f32_panels<T>(&self) -> bool {
        self.allows_f32 && size_of::<T>() == size_of::<f32>()
    }

    /// Whether a pass of so many `fields` uses the orders that are stored.
    #[inline]
    pub fn uses_stored(&self, fields: usize) -> bool {
        self.stored_from.is_some_and(|least| fields >= least)
    }

    /// The better of the two kernels that store nothing, for a pass of so many `fields` of type `T`.
    pub fn computed_kernel<T>(&self, fields: usize, shape: MatrixShape) -> Kernel {
        let panels_pay = match self.has_f32_panels::<T>() {
            _ if fields == 1 => false,
            true => self.costs(fields).panels_pay::<f32>(shape),
            false => self.costs(fields).panels_pay::<f64>(shape),
        };
        if panels_pay { Kernel::Panels } else { Kernel::Recurrence }
    }

    /// The kernel of the average order, in a pass of so many `fields` of type `T`.
    pub fn typical_kernel<T>(&self, fields: usize) -> Kernel {
        match self.uses_stored(fields) {
            true => Kernel::Butterfly,
            false => self.computed_kernel::<T>(fields, self.typical),
        }
    }

    /// How many of the `remaining` fields go through the stages together next.
    pub fn pass<T: Real>(&self, remaining: usize) -> usize {
        let most = remaining.clamp(1, MAX_PASS);
        if self.uses_stored(most) {
            return most;
        }
        let most = most.min(MAX_PANEL_PASS);
        let Interleaving { width, chunks } = match self.has_f32_panels::<T>() {
            true => Interleaving::new::<f32>(self.level, PARTS * most),
            false => Interleaving::new::<f64>(self.level, PARTS * most),
        };
        // Fields that would fill at most half of a last chunk do better in a pass of their own.
        let over = most % width.div_ceil(PARTS);
        let fields = if chunks > 1 && 2 * PARTS * over <= width { most - over } else { most };
        if self.computed_kernel::<T>(fields, self.typical) == Kernel::Panels { fields } else { 1 }
    }

    /// The most fields in any pass of a call with up to so many `fields`, in either precision.
    pub fn largest_pass(&self, fields: usize) -> usize {
        let mut largest = 1;
        let mut remaining = fields.min(MAX_PASS);
        // No pass is larger than what remains, so this mostly ends at once.
        while remaining > largest {
            largest = largest.max(self.pass::<f32>(remaining)).max(self.pass::<f64>(remaining));
            remaining = (remaining - 1).min(MAX_PANEL_PASS);
        }
        largest
    }
}
