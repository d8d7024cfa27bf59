//! How a call's fields are cut into passes, and which kernel each order of a pass gets.

use super::super::super::image::StoredUse;
use super::super::super::tables::Parameters;
use crate::kernels::block::Interleaving;
use crate::transforms::legendre::cost::{CostModel, MAX_PASS, MatrixShape, STORED_PACKS};
use crate::transforms::legendre::cut::allows_single;
use crate::{Real, SimdLevel};

/// The most fields that share panels. More would save little, and leave the second-level cache.
pub(crate) const MAX_PANEL_PASS: usize = 16;

/// The orders in a run that shares panels are one of these. Longer runs generate fewer panels, and
/// take more sweeps.
const PANEL_RUN_LENS: [usize; 3] = [16, 32, 48];

/// Below this degree sharing gains nothing, and weighing it would be a tenth of a call.
const SHARING_FROM: usize = 64;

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
    /// How stored orders are used; `None` if there are none.
    stored: Option<StoredUse>,
    /// The orders in a run that shares panels.
    panel_run_len: usize,
    /// Whether that pays for one field. If not, no pass shares panels.
    may_share_panels: bool,
    /// Whether the tolerance lets f32 data be multiplied in f32.
    allows_f32: bool,
    /// Whether it also lets them be lowered to another order in f32.
    allows_f32_sharing: bool,
}

impl Schedule {
    pub fn new(parameters: &Parameters, level: SimdLevel, stored: Option<StoredUse>) -> Self {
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
        let unshared = Self {
            level,
            typical,
            stored,
            panel_run_len: 0,
            may_share_panels: false,
            allows_f32,
            allows_f32_sharing: allows_single(layout.lmax, parameters.tolerance),
        };
        if layout.lmax < SHARING_FROM || layout.mres > 1 {
            return unshared;
        }
        // A rank's blocks of orders hold whole runs.
        let block = layout.distribution().map(|orders| orders.block());
        let gain = |len: usize| unshared.sharing_gain::<f64>(1, len / 2, typical);
        let with_gain = |len: usize| (len, gain(len));
        let (panel_run_len, gain) = PANEL_RUN_LENS
            .into_iter()
            .filter(|len| block.is_none_or(|block| block % len == 0))
            .map(with_gain)
            .max_by(|a, b| a.1.total_cmp(&b.1))
            .unwrap_or_else(|| with_gain(block.unwrap_or(PANEL_RUN_LENS[0])));
        Self { panel_run_len, may_share_panels: gain > 1.0, ..unshared }
    }

    /// The same with all products in f64, and so without the stored orders if the plan `stores_single`.
    pub fn in_double(&self, stores_single: bool) -> Self {
        Self { allows_f32: false, stored: self.stored.filter(|_| !stores_single), ..*self }
    }

    /// The cost model for a pass of so many `fields`.
    pub fn costs(&self, fields: usize) -> CostModel {
        CostModel { level: self.level, parts: PARTS, fields }
    }

    /// Whether panels for data of type `T` are multiplied in f32.
    pub fn has_f32_panels<T>(&self) -> bool {
        self.allows_f32 && size_of::<T>() == size_of::<f32>()
    }

    /// Whether shared panels for data of type `T` are multiplied in f32.
    pub fn shares_in_f32<T>(&self) -> bool {
        self.allows_f32_sharing && self.has_f32_panels::<T>()
    }

    /// Whether a pass of so many `fields` uses the orders that are stored.
    #[inline]
    pub fn uses_stored(&self, fields: usize) -> bool {
        self.stored.is_some_and(|stored| fields >= stored.least_fields)
    }

    /// Whether the plan was made to use them for any number of fields, whatever that costs.
    pub fn always_uses_stored(&self) -> bool {
        self.uses_stored(0)
    }

    /// The cost of the better of the two kernels that store and share nothing, and that kernel, for a
    /// pass of so many `fields` of type `T`.
    pub fn unshared<T>(&self, fields: usize, shape: MatrixShape) -> (f64, Kernel) {
        let costs = self.costs(fields);
        let recurrence = costs.recurrence(shape);
        let panels = match self.has_f32_panels::<T>() {
            _ if fields == 1 => f64::INFINITY,
            true => costs.panels::<f32>(shape),
            false => costs.panels::<f64>(shape),
        };
        if panels < recurrence {
            (panels, Kernel::Panels)
        } else {
            (recurrence, Kernel::Recurrence)
        }
    }

    /// The fields that fill one product, in runs of `run_len` orders.
    pub fn shared_fields(&self, run_len: usize) -> usize {
        (STORED_PACKS * self.level.lanes::<f64>()).div_ceil(PARTS * run_len / 2)
    }

    /// The cost for so many `fields` of so many `orders`, which share a matrix of this `shape`. The
    /// `product` gives the cost of applying it.
    pub fn shared_cost(
        &self,
        fields: usize,
        orders: usize,
        shape: MatrixShape,
        product: impl Fn(CostModel, MatrixShape) -> f64,
    ) -> f64 {
        let together = fields.min(self.shared_fields(2 * orders));
        let costs = self.costs(together);
        let each = product(costs.for_orders(orders), shape) + costs.lowering(shape, orders);
        each * fields as f64 / together as f64
    }

    /// Whether so many `orders` gain by sharing the panels of a base order of this `shape`.
    pub fn sharing_panels_pays<T>(&self, fields: usize, orders: usize, shape: MatrixShape) -> bool {
        self.sharing_gain::<T>(fields, orders, shape) > 1.0
    }

    /// What those orders cost on their own, over what they cost with shared panels.
    fn sharing_gain<T>(&self, fields: usize, orders: usize, shape: MatrixShape) -> f64 {
        // The orders' own matrices are smaller: the middle one lacks about a step for each order.
        let lost = (orders as f64 / shape.steps as f64).min(1.0);
        let own = MatrixShape { entries: shape.entries * (1.0 - lost), ..shape };
        let shared = match self.shares_in_f32::<T>() {
            true => self.shared_cost(fields, orders, shape, CostModel::panels::<f32>),
            false => self.shared_cost(fields, orders, shape, CostModel::panels::<f64>),
        };
        orders as f64 * self.unshared::<T>(fields, own).0 / shared
    }

    /// The orders in a run that may share matrices, in a pass of so many `fields` of type `T`.
    pub fn run_len<T>(&self, fields: usize) -> Option<usize> {
        if self.uses_stored(fields) {
            return self.stored?.run_len;
        }
        let pays = self.may_share_panels
            && self.sharing_panels_pays::<T>(fields, self.panel_run_len / 2, self.typical);
        pays.then_some(self.panel_run_len)
    }

    /// Each length of run that a pass of any size may have.
    pub fn run_lens(&self) -> impl Iterator<Item = usize> {
        let stored = self.stored.and_then(|stored| stored.run_len);
        stored.into_iter().chain(self.may_share_panels.then_some(self.panel_run_len))
    }

    /// The kernel of the average order, in a pass of so many `fields` of type `T`.
    pub fn typical_kernel<T>(&self, fields: usize) -> Kernel {
        match self.run_len::<T>(fields) {
            _ if self.uses_stored(fields) => Kernel::Butterfly,
            Some(_) => Kernel::Panels,
            None => self.unshared::<T>(fields, self.typical).1,
        }
    }

    /// How many of the `remaining` fields go through the stages together next.
    pub fn pass<T: Real>(&self, remaining: usize) -> usize {
        let most = remaining.clamp(1, MAX_PASS);
        if let Some(stored) = self.stored.filter(|_| self.uses_stored(most)) {
            let enough = stored.run_len.map_or(most, |len| self.shared_fields(len));
            return most.min(enough.max(stored.least_fields));
        }
        let most = most.min(MAX_PANEL_PASS);
        let Interleaving { width, chunks } = match self.has_f32_panels::<T>() {
            true => Interleaving::new::<f32>(self.level, PARTS * most),
            false => Interleaving::new::<f64>(self.level, PARTS * most),
        };
        // Fields that would fill at most half of a last chunk do better in a pass of their own.
        let over = most % width.div_ceil(PARTS);
        let fields = if chunks > 1 && 2 * PARTS * over <= width { most - over } else { most };
        let panels_pay = self.unshared::<T>(fields, self.typical).1 == Kernel::Panels;
        if panels_pay && self.run_len::<T>(fields).is_none() { fields } else { 1 }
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
