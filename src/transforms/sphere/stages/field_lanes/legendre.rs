//! The Legendre stage: for each order, its panels times the series of all fields in the pass.

#![allow(unsafe_code)]

use core::ops::Range;

use super::super::super::layout::{CheckedFields, Input, Output};
use super::super::super::options::Stage;
use super::super::super::resources::PlanView;
use super::super::super::tables::Tables;
use super::product::{PanelProduct, PanelQuads};
use super::series::{OrderSeries, ReadSeries, SeriesWorkspace, WriteSeries};
use super::spectra::{FieldSpectra, FieldVectors};
use crate::Real;
use crate::support::arena::Arena;
use crate::support::disjoint::Disjoint;
use crate::support::workspace::Carve;
use crate::transforms::legendre::recurrence::OrderTables;
use crate::transforms::legendre::recurrence::panels::{Panel, generation_size};
use crate::transforms::legendre::scales::Scales;

/// The orders in one task of several threads. Each order fetches the next one's spectra.
const ORDERS_PER_TASK: usize = 8;

pub(super) struct LegendreWorkspace<'a, R> {
    series: SeriesWorkspace<'a, R>,
    /// Where panels are generated.
    panels: &'a mut [u8],
}

impl<'a, R: Real> LegendreWorkspace<'a, R> {
    pub fn carve(scratch: &mut impl Carve<'a>, plan: PlanView, vectors: &FieldVectors) -> Self {
        let lmax = plan.layout().lmax;
        let panels = || generation_size::<R>(Scales::steps(lmax, 0), plan.parameters.groups());
        Self {
            series: SeriesWorkspace::carve(scratch, vectors, lmax),
            panels: scratch.remainder(panels),
        }
    }
}

pub(super) struct Legendre<'a, R: Real> {
    pub plan: PlanView<'a>,
    pub tables: &'a Tables<'a, R>,
    pub fields: &'a CheckedFields,
    /// For each degree, what turns the caller's coefficients into orthonormal ones, or its inverse.
    pub degree_factors: &'a [R],
    pub spectra: &'a FieldSpectra<'a, R>,
}

/// One order, with its functions and its series.
struct Order<'a, R> {
    /// Its place in the spectra.
    number: usize,
    functions: OrderTables<'a>,
    series: OrderSeries<'a, R>,
}

impl<R: Real> Legendre<'_, R> {
    /// Fills the spectra. `coeffs` holds all the call's fields.
    pub fn synthesis<T: Real>(&self, coeffs: Input<T>, scratch: &mut [u8]) {
        self.for_each_order(scratch, &|order, workspace| {
            let room = &mut workspace.series;
            self.spectra.vectors.level.run(ReadSeries { order: &order.series, coeffs, room });
            self.sum_over_steps(order, workspace);
        });
    }

    /// The transpose of [`Self::synthesis`]. It writes only the fields of this pass.
    pub fn analysis<T: Real>(&self, coeffs: Output<T>, scratch: &mut [u8]) {
        self.for_each_order(scratch, &|order, workspace| {
            self.sum_over_rings(order, workspace);
            let room = &mut workspace.series;
            self.spectra.vectors.level.run(WriteSeries { order: &order.series, coeffs, room });
        });
    }

    /// Gives every order to exactly one task.
    fn for_each_order(
        &self,
        scratch: &mut [u8],
        work: &(dyn Fn(&Order<R>, &mut LegendreWorkspace<R>) + Sync),
    ) {
        let &Self { plan, tables, fields, degree_factors, spectra } = self;
        let (layout, vectors) = (&tables.layout, spectra.vectors);
        let orders = fields.truncation.orders(layout);
        plan.workers().run(orders.len().div_ceil(ORDERS_PER_TASK), scratch, &|task, scratch| {
            let mut workspace = LegendreWorkspace::carve(&mut Arena::new(scratch), plan, vectors);
            for number in (task * ORDERS_PER_TASK..orders.len()).take(ORDERS_PER_TASK) {
                let m = (orders.start + number) * layout.mres;
                let phase = tables
                    .phases
                    .get(orders.start + number)
                    .filter(|_| fields.stage == Stage::Both);
                let own = m.abs_diff(fields.spin);
                let functions = tables.order(own).up_to(fields.truncation.last_degree(m), own);
                let scales = functions.scales;
                let series = OrderSeries {
                    fields,
                    layout,
                    vectors,
                    degree_factors,
                    m,
                    phase: phase.copied(),
                    scales,
                };
                work(&Order { number, functions, series }, &mut workspace);
            }
        });
    }

    fn sum_over_steps(&self, order: &Order<R>, workspace: &mut LegendreWorkspace<R>) {
        let (spectra, terms) = (self.spectra, Disjoint::new(workspace.series.terms));
        order.functions.for_each_panel(spectra.vectors.level, workspace.panels, &mut |panel| {
            self.multiply(order, terms, &panel, false, panel.is_first);
        });
        for pair in order.functions.rings_with_panels()..spectra.pairs_with(order.number) {
            for series in 0..spectra.vectors.series() {
                // SAFETY: this task alone has the order.
                unsafe { spectra.quad(pair, order.number, series) }.fill(R::zero());
            }
        }
    }

    fn sum_over_rings(&self, order: &Order<R>, workspace: &mut LegendreWorkspace<R>) {
        let (vectors, terms) = (&self.spectra.vectors, Disjoint::new(workspace.series.terms));
        let clear = |steps: Range<usize>| {
            for first in (0..vectors.series()).map(|series| series * order.series.stride()) {
                let reals =
                    first + steps.start * vectors.quad()..first + steps.end * vectors.quad();
                // SAFETY: the terms are this thread's, and no product is running.
                unsafe { terms.piece(reals) }.fill(R::zero());
            }
        };
        // The steps before this one hold sums; the rest hold nothing yet.
        let mut ready = 0;
        order.functions.for_each_panel(vectors.level, workspace.panels, &mut |panel| {
            let is_new = panel.steps.end > ready;
            if is_new && ready < panel.steps.start {
                clear(ready..panel.steps.start);
            }
            ready = panel.steps.end;
            self.multiply(order, terms, &panel, true, is_new);
        });
        if ready < order.series.steps() {
            clear(ready..order.series.steps());
        }
    }

    /// From the `terms` to the spectra by one `panel`, or back if `transposed`.
    fn multiply(
        &self,
        order: &Order<R>,
        terms: Disjoint<R>,
        panel: &Panel<R>,
        transposed: bool,
        overwrite: bool,
    ) {
        let (spectra, vectors) = (self.spectra, &self.spectra.vectors);
        // A panel may end with padding, of rings and of one step.
        let (rings, steps) = (&panel.rings, &panel.steps);
        vectors.level.run(PanelProduct {
            panel: panel.values,
            height: rings.len(),
            series: vectors.series(),
            by_step: PanelQuads {
                values: terms,
                first: steps.start * vectors.quad(),
                len: steps.end.min(order.series.steps()) - steps.start,
                stride: vectors.quad(),
                series_stride: order.series.stride(),
            },
            by_ring: PanelQuads {
                values: spectra.values,
                first: spectra.place(rings.start, order.number, 0),
                len: rings.end.min(spectra.pairs) - rings.start,
                stride: spectra.pair_stride,
                series_stride: spectra.series_stride,
            },
            transposed,
            overwrite,
            ahead: spectra.order_stride,
        });
    }
}
