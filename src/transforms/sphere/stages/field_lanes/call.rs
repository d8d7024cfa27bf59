//! Which calls keep their fields in SIMD lanes, and how those are cut into passes.

use core::fmt;

use super::super::super::geometry::{Quadrature, Weights};
use super::super::super::layout::{Arrays, CheckedFields, CoefficientForm, Input, Output};
use super::super::super::options::Stage;
use super::super::super::resources::PlanView;
use super::super::super::tables::Tables;
use super::super::exchange::Exchange;
use super::super::legendre::Schedule;
use super::exchange::{LaneExchange, carve_rings, integrate_eastward};
use super::fourier::{Fourier, FourierWorkspace};
use super::legendre::{Legendre, LegendreWorkspace};
use super::spectra::{FieldSpectra, FieldVectors};
use crate::support::arena::Arena;
use crate::support::disjoint::Disjoint;
use crate::support::size::Size;
use crate::support::workspace::measure;
use crate::transforms::legendre::cut::covers_equator;
use crate::transforms::legendre::polar_cap;
use crate::transforms::legendre::rings::Rings;
use crate::{Real, SimdLevel};

/// Above this degree, orders that share their panels leave nothing to gain.
const HIGHEST_DEGREE: usize = 1023;

/// From about this degree on, stored matrices are faster than these stages.
const STORED_FROM: usize = 768;

/// About what a field costs with rings in the lanes, over its cost here, where the grid's points are
/// adjacent and where they are not. It decides which of the two takes the fields after the last whole vector.
const COST_IN_RINGS: usize = 2;
const COST_IN_STRIDED_RINGS: usize = 4;

/// The most real fields in a pass. Few keep the spectra in the cache, but each pass computes the tables
/// of a reduced grid's FFTs again, and goes through all lines of a grid whose fields are adjacent. There
/// the limit is for each component.
const PASS: usize = 16;
const REDUCED_GRID_PASS: usize = 32;
const ADJACENT_FIELDS_PASS: usize = 64;

/// The stages of a call whose fields may lie in SIMD lanes.
#[derive(Clone, Copy)]
pub(crate) struct FieldLanes<'a> {
    plan: PlanView<'a>,
    fields: CheckedFields,
    weights: Weights,
    /// Whether the tolerance lets f32 data be transformed in f32.
    allows_f32: bool,
    /// Whether stored matrices would serve the fields as fast, or the caller has asked for them.
    is_stored: bool,
}

impl<'a> FieldLanes<'a> {
    /// With fewer fields, the panels would take longer than the products.
    pub const LEAST_FIELDS: usize = 4;

    /// `None` if the plan or the kind of the `fields` needs more than these stages do.
    pub fn new(
        plan: PlanView<'a>,
        fields: CheckedFields,
        weights: Weights,
        schedule: &Schedule,
    ) -> Option<Self> {
        let layout = plan.layout();
        let is_served = layout.lmax <= HIGHEST_DEGREE
            && !polar_cap::is_needed(layout.lmax, 0, plan.parameters.tolerance)
            && !layout.has_shifted_rings
            && layout.distribution().is_none()
            && fields.spin <= 1
            && fields.form != CoefficientForm::Signed;
        is_served.then(|| Self {
            plan,
            fields,
            weights,
            allows_f32: schedule.has_f32_panels::<f32>(),
            is_stored: schedule.uses_stored(fields.real_fields())
                && (layout.lmax >= STORED_FROM || schedule.always_uses_stored()),
        })
    }

    /// These stages for an analysis of data of type `T`. They do not watch for data that gather at the
    /// equator. Where that matters they yield to the usual stages, or work in f64 if those are slow.
    pub fn for_analysis<T: Real>(self) -> Option<Self> {
        let is_covered = covers_equator(self.plan.layout().lmax, self.plan.parameters.tolerance);
        if is_covered || !self.allows_f32 || size_of::<T>() > size_of::<f32>() {
            return Some(self);
        }
        (!self.has_adjacent_points()).then_some(Self { allows_f32: false, ..self })
    }

    /// These stages for as many of the fields, from the first on, as they are the faster for, with data of
    /// type `T`.
    pub fn paying<T: Real>(mut self) -> Option<Self> {
        let is_resampled = self.weights == Weights::Area
            && self.plan.layout().quadrature == Quadrature::Resampled
            && self.fields.stage != Stage::Fourier;
        let vectors = match self.allows_f32 {
            true => self.vectors::<T>(),
            false => self.vectors::<f64>(),
        };
        self.fields.count = vectors?.count;
        let is_served_better = self.is_stored && self.has_adjacent_points();
        (!is_resampled && !is_served_better).then_some(self)
    }

    /// The real fields that they transform.
    pub fn real_fields(&self) -> usize {
        self.fields.real_fields()
    }

    /// Whether the stages with rings in their lanes can load the grids as vectors.
    fn has_adjacent_points(&self) -> bool {
        self.fields.stage != Stage::Both
            || self.fields.grid.element == 1
            || self.fields.grid.row == Some(1)
    }

    /// The vectors in precision `R`, if the fields fill one. They leave out the last few fields, where
    /// those cost less with rings in the lanes.
    fn vectors<R: Real>(&self) -> Option<FieldVectors> {
        let (mut level, mut count) = (self.plan.simd, self.fields.count);
        if level == SimdLevel::Avx512 && count < level.lanes::<R>() {
            level = SimdLevel::Avx2;
        }
        let (lanes, components) = (level.lanes::<R>(), self.fields.grid.components);
        let cost = if self.has_adjacent_points() { COST_IN_RINGS } else { COST_IN_STRIDED_RINGS };
        if cost * (count % lanes) < lanes {
            count -= count % lanes;
        }
        let numbers = 0..count.div_ceil(lanes);
        (count >= lanes.max(Self::LEAST_FIELDS)).then_some(FieldVectors {
            level,
            lanes,
            count,
            components,
            numbers,
        })
    }

    /// The most of `all` vectors in one pass.
    fn most_in_pass(&self, all: &FieldVectors) -> usize {
        let most = match (self.has_adjacent_points(), self.plan.layout().is_uniform) {
            (false, _) => ADJACENT_FIELDS_PASS * all.components,
            (true, false) => REDUCED_GRID_PASS,
            (true, true) => PASS,
        };
        most.div_ceil(all.lanes * all.components).min(all.numbers.len())
    }

    fn pairs(&self) -> usize {
        Rings::pairs(self.plan.layout().symmetric_nlat)
    }

    /// The aligned scratch for these fields or fewer, in either precision.
    pub fn scratch_size(&self) -> Size {
        let single = if self.allows_f32 { self.scratch_size_in::<f32>() } else { Size::new(0) };
        single.max(self.scratch_size_in::<f64>())
    }

    fn scratch_size_in<R: Real>(&self) -> Size {
        let Some(all) = self.vectors::<R>() else { return Size::new(0) };
        let vectors = &FieldVectors { numbers: 0..self.most_in_pass(&all), ..all };
        let Self { plan, fields, .. } = self;
        let thread = measure(|tally| LegendreWorkspace::<R>::carve(tally, *plan, vectors))
            .max(measure(|tally| FourierWorkspace::<R>::carve(tally, *plan, &fields.grid, vectors)))
            .max(measure(|tally| carve_rings::<R>(tally, *plan, vectors)));
        Size::of::<R>(plan.layout().lmax + 1) * 2
            + measure(|tally| Exchange::carve(tally, *plan, fields.stage))
            + FieldSpectra::<R>::size(
                vectors,
                fields.truncation.orders(plan.layout()).len(),
                self.pairs(),
            )
            + thread * plan.workers().count()
    }

    /// From coefficients to grids, where that is [paying](Self::paying). The buffers are known to be long
    /// enough. Gradients may also give their `values`, which are described as order 0 alone.
    pub fn synthesis<T: Real>(
        &self,
        coeffs: Input<T>,
        grids: Output<T>,
        values: Option<(&CheckedFields, Output<T>)>,
        scratch: &mut [u8],
    ) {
        match self.allows_f32 {
            true => self.synthesis_in::<T, T>(coeffs, grids, values, scratch),
            false => self.synthesis_in::<T, f64>(coeffs, grids, values, scratch),
        }
    }

    /// The adjoint of [`Self::synthesis`].
    pub fn analysis<T: Real>(&self, grids: Input<T>, coeffs: Output<T>, scratch: &mut [u8]) {
        match self.allows_f32 {
            true => self.analysis_in::<T, T>(grids, coeffs, scratch),
            false => self.analysis_in::<T, f64>(grids, coeffs, scratch),
        }
        if self.fields.stage != Stage::Fourier {
            self.fields.clear_truncated(self.plan.layout(), 0..self.fields.count, coeffs);
        }
    }

    fn synthesis_in<T: Real, R: Real>(
        &self,
        coeffs: Input<T>,
        grids: Output<T>,
        values: Option<(&CheckedFields, Output<T>)>,
        scratch: &mut [u8],
    ) {
        let mut arena = Arena::new(scratch);
        let degree_factors = arena.take::<R>(self.plan.layout().lmax + 1);
        values.inspect(|(fields, _)| fields.fill_factors(false, degree_factors));
        self.for_each_pass::<R>(arena.rest(), &mut |pass, scratch| {
            pass.on_orders(Arrays::Read(coeffs), scratch);
            pass.on_rings(Arrays::Written(grids), scratch);
            if let Some((fields, grids)) = values {
                let scalars = FieldVectors { components: 1, ..pass.spectra.vectors.clone() };
                let spectra = &pass.spectra.second_components(&scalars);
                integrate_eastward(self.plan, pass.tables, fields.radius, spectra, scratch);
                let pass = Pass { fields, degree_factors, spectra, ..*pass };
                pass.on_orders(Arrays::Read(coeffs), scratch);
                pass.on_rings(Arrays::Written(grids), scratch);
            }
        });
    }

    fn analysis_in<T: Real, R: Real>(
        &self,
        grids: Input<T>,
        coeffs: Output<T>,
        scratch: &mut [u8],
    ) {
        self.for_each_pass::<R>(scratch, &mut |pass, scratch| {
            pass.on_rings(Arrays::Read(grids), scratch);
            pass.on_orders(Arrays::Written(coeffs), scratch);
        });
    }

    /// Calls `work` for each pass, with the threads' scratch.
    fn for_each_pass<R: Real>(
        &self,
        scratch: &mut [u8],
        work: &mut dyn FnMut(&Pass<R>, &mut [u8]),
    ) {
        let &Self { plan, ref fields, weights, .. } = self;
        let Some(all) = self.vectors::<R>() else { return };
        let (tables, pairs) = (&plan.tables::<R>(), self.pairs());
        let (orders, is_inverse) =
            (fields.truncation.orders(plan.layout()), weights == Weights::Area);
        let mut arena = Arena::new(scratch);
        let degree_factors = arena.take::<R>(plan.layout().lmax + 1);
        fields.fill_factors(is_inverse, degree_factors);
        let room = Exchange::carve(&mut arena, plan, fields.stage);
        let exchange = Exchange::new(room, plan, fields, fields.ring_factors(weights), is_inverse);
        let scratch = arena.rest();

        let total = all.numbers.len();
        let passes = total.div_ceil(self.most_in_pass(&all));
        let mut start = 0;
        for left in (1..=passes).rev() {
            let numbers = start..start + (total - start) / left;
            start = numbers.end;
            let vectors = &FieldVectors { numbers, ..all };
            let pair_stride = FieldSpectra::<R>::pair_stride(vectors, orders.len());
            let mut arena = Arena::new(scratch);
            let spectra = &FieldSpectra {
                vectors,
                values: Disjoint::new(arena.take(pairs * pair_stride)),
                pair_stride,
                order_stride: vectors.series() * vectors.quad(),
                series_stride: vectors.quad(),
                pairs,
                first_order: orders.start,
                orders: orders.len(),
                group_orders: tables.bands.group_orders,
                extra_orders: if fields.stage == Stage::Fourier {
                    orders.len()
                } else {
                    fields.spin
                },
            };
            work(
                &Pass { plan, tables, fields, weights, degree_factors, exchange, spectra },
                arena.rest(),
            );
        }
    }
}

/// What the stages of one pass share.
#[derive(Clone, Copy)]
struct Pass<'a, R: Real> {
    plan: PlanView<'a>,
    tables: &'a Tables<'a, R>,
    fields: &'a CheckedFields,
    weights: Weights,
    degree_factors: &'a [R],
    exchange: Option<Exchange<'a>>,
    spectra: &'a FieldSpectra<'a, R>,
}

impl<R: Real> Pass<'_, R> {
    /// Between the `coeffs` and the spectra.
    fn on_orders<T: Real>(&self, coeffs: Arrays<T>, scratch: &mut [u8]) {
        let Self { plan, tables, fields, degree_factors, spectra, .. } = *self;
        let legendre = Legendre { plan, tables, fields, degree_factors, spectra };
        match (self.exchange.filter(|_| fields.stage == Stage::Fourier), coeffs) {
            (Some(exchange), _) => {
                LaneExchange { plan, tables, exchange, ends_legendre: false, spectra }
                    .run(coeffs, scratch);
            }
            (None, Arrays::Read(coeffs)) => legendre.synthesis(coeffs, scratch),
            (None, Arrays::Written(coeffs)) => legendre.analysis(coeffs, scratch),
        }
    }

    /// Between the spectra and the `grids`.
    fn on_rings<T: Real>(&self, grids: Arrays<T>, scratch: &mut [u8]) {
        let Self { plan, tables, fields, weights, spectra, .. } = *self;
        if let Some(exchange) = self.exchange.filter(|_| fields.stage != Stage::Fourier) {
            return LaneExchange { plan, tables, exchange, ends_legendre: true, spectra }
                .run(grids, scratch);
        }
        let factors = Exchange::fourier_factors(fields.stage, fields.ring_factors(weights));
        let applies_cosine = fields.stage == Stage::Both;
        Fourier { plan, tables, factors, applies_cosine, strides: &fields.grid, spectra }
            .run(grids, scratch);
    }
}

impl fmt::Display for FieldLanes<'_> {
    /// Describes the stages for f64 data.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let pass = self.vectors::<f64>().map_or(0, |all| self.most_in_pass(&all) * all.lanes);
        write!(
            f,
            "Legendre (fields in lanes, passes of {pass}) -> Fourier (fields in lanes, {:?})",
            self.weights
        )
    }
}
