//! The stages of one call, and its way through them, a pass of fields at a time.

use core::fmt;
use core::ops::Range;

use super::geometry::{RingFactors, Weights};
use super::layout::{
    Arrays, CheckedFields, Input, LatitudeBands, Output, Spectra, StridedLayout, Truncation,
    mode_len, padded_modes,
};
use super::options::Stage;
use super::resources::PlanView;
use super::stages::{
    ConvertStage, Converter, Exchange, ExchangeRoom, FieldLanes, FourierStage, LegendreStage,
    ResampleStage, integrate_eastward,
};
use super::tables::Tables;
use crate::Real;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::support::workspace::{Carve, measure};

/// A call, resolved into its stages. It prints as their list, in the order of synthesis.
#[derive(Clone, Copy)]
pub(crate) struct Pipeline<'a> {
    plan: PlanView<'a>,
    /// The real scalar fields: each component of a grid is one.
    fields: usize,
    weights: Weights,
    /// What multiplies the rings, apart from resampling.
    factors: RingFactors,
    truncation: Truncation,
    /// `None` for packed scalars in the default convention.
    convert: Option<ConvertStage<'a>>,
    legendre: LegendreStage<'a>,
    /// `None` unless the call's quadrature needs it.
    resample: Option<ResampleStage<'a>>,
    fourier: FourierStage<'a>,
}

impl<'a> Pipeline<'a> {
    /// For so many packed real scalar `fields`, in the default convention.
    pub fn for_scalars(plan: PlanView<'a>, fields: usize, weights: Weights) -> Self {
        let grids = StridedLayout::packed(plan.layout().grid_len, fields);
        Self::new(plan, None, grids, fields, weights)
    }

    /// For any other `fields`.
    pub fn for_fields(plan: PlanView<'a>, fields: &'a CheckedFields, weights: Weights) -> Self {
        let is_inverse = weights == Weights::Area;
        let convert = ConvertStage { fields, layout: plan.layout(), simd: plan.simd, is_inverse };
        Self::new(plan, Some(convert), fields.grid, fields.real_fields(), weights)
    }

    fn new(
        plan: PlanView<'a>,
        convert: Option<ConvertStage<'a>>,
        grids: StridedLayout,
        fields: usize,
        weights: Weights,
    ) -> Self {
        let spin = convert.map_or(0, |convert| convert.fields.spin);
        let truncation =
            convert.map_or(Truncation::none(plan.layout()), |convert| convert.fields.truncation);
        let stage = convert.map_or(Stage::Both, |convert| convert.fields.stage);
        let resample = ResampleStage::new(plan, spin, truncation)
            .filter(|_| weights == Weights::Area && stage != Stage::Fourier);
        let mut factors: RingFactors =
            convert.map_or(weights.into(), |convert| convert.fields.ring_factors(weights));
        if resample.is_some() {
            // Resampling applies the weights itself.
            factors.weights = Weights::Unit;
        }
        let legendre = LegendreStage::new(plan, fields, truncation);
        let fourier =
            FourierStage::new(plan, grids, fields, Exchange::fourier_factors(stage, factors));
        Self { plan, fields, weights, factors, truncation, convert, legendre, resample, fourier }
    }

    /// The stages that take the place of these for many fields, if the plan and the fields allow them.
    fn field_lanes(&self) -> Option<FieldLanes<'a>> {
        let fields = || match self.convert {
            Some(convert) => *convert.fields,
            None => CheckedFields::scalars(self.plan.layout(), self.fields),
        };
        (self.fields >= FieldLanes::LEAST_FIELDS)
            .then(|| FieldLanes::new(self.plan, fields(), self.weights, &self.legendre.schedule))?
    }

    /// Runs `work` with such `stages` if they pay for data of type `T`, and returns the real fields that it
    /// has transformed.
    fn in_field_lanes<T: Real>(
        stages: Option<FieldLanes>,
        work: impl FnOnce(&FieldLanes),
    ) -> usize {
        stages
            .and_then(FieldLanes::paying::<T>)
            .inspect(work)
            .map_or(0, |stages| stages.real_fields())
    }

    fn spin(&self) -> usize {
        self.convert.map_or(0, |convert| convert.fields.spin)
    }

    fn stage(&self) -> Stage {
        self.convert.map_or(Stage::Both, |convert| convert.fields.stage)
    }

    /// How many orders each band has beyond those that the polar cut leaves a scalar. Resampling
    /// spreads every order over all rings, and so may a caller's Fourier coefficients. A spin's order m
    /// reaches as far as a scalar's m - s.
    pub fn extra_orders(&self) -> usize {
        let layout = self.plan.layout();
        let has_all = self.resample.is_some() || self.stage() == Stage::Fourier;
        if has_all { layout.orders() - 1 } else { layout.orders_below(self.spin()) }
    }

    /// The orders in the spectra, numbered among those of all ranks.
    fn orders(&self) -> Range<usize> {
        let (layout, truncation) = (self.plan.layout(), self.truncation);
        let [first, end] = [truncation.only_order.unwrap_or(0), truncation.order_end(layout)];
        layout.orders_below(first)..layout.orders_below(end)
    }

    /// Whether the bands have other orders than the plan's own.
    fn adjusts_bands(&self) -> bool {
        self.extra_orders() > 0 || self.orders().len() < self.plan.layout().orders()
    }

    /// At least the modes of room in one field's spectra.
    fn modes(&self) -> Size {
        let parameters = self.plan.parameters;
        let in_all_bands = |modes: usize| Size::new(parameters.groups()) * modes;
        match self.adjusts_bands() {
            false => parameters.modes.into(),
            true => (in_all_bands(self.extra_orders() + 1) + parameters.modes)
                .min(in_all_bands(padded_modes(self.orders().len()))),
        }
    }

    /// A `pass` of real fields, rounded to whole fields: their components go through together.
    fn whole_fields(&self, pass: usize) -> usize {
        let components = self.convert.map_or(1, |convert| convert.fields.grid.components);
        (pass / components).max(1) * components
    }

    /// The ranges of real fields, from the `first` on, that go through all stages together.
    fn passes<T: Real>(&self, first: usize) -> impl Iterator<Item = Range<usize>> {
        let len = |remaining| self.whole_fields(self.legendre.schedule.pass::<T>(remaining));
        let next = move |start: usize| {
            (start < self.fields).then(|| start..start + len(self.fields - start))
        };
        core::iter::successors(next(first), move |pass| next(pass.end))
    }

    /// The aligned scratch of all four transforms of these fields, in either precision.
    pub fn scratch_size(&self) -> Size {
        let resample = ResampleStage::new(self.plan, self.spin(), self.truncation);
        let widest = Self { resample, ..*self };
        let pass = self.whole_fields(self.legendre.schedule.largest_pass(self.fields));
        let spectra = Size::of::<f64>(widest.modes() * mode_len::<f64>() * pass);
        let size = spectra + widest.stage_scratch_size(pass);
        self.field_lanes().map_or(size, |stages| size.max(stages.scratch_size()))
    }

    /// The aligned scratch beside the spectra, for passes of up to so many real `fields`.
    pub fn stage_scratch_size(&self, fields: usize) -> Size {
        let shared = measure(|tally| SharedWorkspace::<f64>::carve(tally, self));
        let thread = self
            .legendre
            .scratch_size(self.convert.as_ref(), fields)
            .max(self.resample.map_or(Size::new(0), |stage| stage.scratch_size()))
            .max(self.fourier.scratch_size());
        shared + thread * self.plan.workers().count()
    }

    /// Takes the call's own small tables from the `arena`, and fills them.
    pub fn prepare<'s, T: Real>(
        &'s self,
        tables: &'s Tables<T>,
        arena: &mut Arena<'s>,
    ) -> Execution<'s, T> {
        let SharedWorkspace { converter, exchange, wider_bands } =
            SharedWorkspace::carve(arena, self);
        let exchange = self.convert.and_then(|convert| {
            Exchange::new(exchange, self.plan, convert.fields, self.factors, convert.is_inverse)
        });
        let mut bands = tables.bands;
        if self.adjusts_bands() {
            bands = bands.widened::<T>(self.extra_orders(), self.orders(), wider_bands);
        }
        Execution { pipeline: self, tables, converter, exchange, bands }
    }

    /// Runs the stages from coefficients to grids. The buffers are known to be long enough.
    #[inline(never)]
    pub fn synthesis<T: Real>(&self, coeffs: Input<T>, grids: Output<T>, scratch: &mut [u8]) {
        let done = Self::in_field_lanes::<T>(self.field_lanes(), |stages| {
            stages.synthesis(coeffs, grids, None, scratch)
        });
        self.for_each_pass(done, scratch, &mut |execution, first, spectra, scratch| {
            execution.coefficients_to_spectra(first, coeffs, spectra, scratch);
            execution.spectra_to_grids(first, spectra, grids, scratch);
        });
    }

    /// The aligned scratch of [`Self::synthesis_with_values`].
    pub fn scratch_size_with_values(&self, values: &Self) -> Size {
        self.scratch_size()
            + measure(|tally| SharedWorkspace::<f64>::carve(tally, values))
            + values.stage_scratch_size(
                values.legendre.schedule.largest_pass(self.fields).min(values.fields),
            )
    }

    /// Whether these gradients' Legendre sums may serve their values too. The error of a stored matrix
    /// is a share of the gradient, which at low orders is far larger than the value.
    pub fn yields_values(&self) -> bool {
        self.stage() == Stage::Both && !self.legendre.schedule.uses_stored(self.fields)
    }

    /// The synthesis of gradients into `grids[1]`, and of their `values` into `grids[0]`. The values'
    /// pipeline is truncated to order 0.
    #[inline(never)]
    pub fn synthesis_with_values<T: Real>(
        &self,
        values: &Self,
        coeffs: Input<T>,
        grids: [Output<T>; 2],
        scratch: &mut [u8],
    ) {
        let Some(ConvertStage { fields, .. }) = values.convert else { return };
        let done = Self::in_field_lanes::<T>(self.field_lanes(), |stages| {
            stages.synthesis(coeffs, grids[1], Some((fields, grids[0])), scratch)
        });
        if done == self.fields {
            return;
        }
        let (tables, mut arena) = (self.plan.tables(), Arena::new(scratch));
        let of_values = values.prepare(&tables, &mut arena);
        self.for_each_pass(done, arena.rest(), &mut |execution, first, spectra, scratch| {
            execution.coefficients_to_spectra(first, coeffs, spectra, scratch);
            execution.spectra_to_grids(first, spectra, grids[1], scratch);
            let (first, spectra) = (first / 2, spectra.second_components());
            integrate_eastward(self.plan, tables.pairs, fields.radius, spectra, scratch);
            of_values.coefficients_to_spectra(first, coeffs, spectra, scratch);
            of_values.spectra_to_grids(first, spectra, grids[0], scratch);
        });
    }

    /// The adjoint of [`Self::synthesis`].
    #[inline(never)]
    pub fn analysis<T: Real>(&self, grids: Input<T>, coeffs: Output<T>, scratch: &mut [u8]) {
        let stages = self.field_lanes().and_then(FieldLanes::for_analysis::<T>);
        let done =
            Self::in_field_lanes::<T>(stages, |stages| stages.analysis(grids, coeffs, scratch));
        self.for_each_pass(done, scratch, &mut |execution, first, spectra, scratch| {
            execution.grids_to_spectra(first, grids, spectra, scratch);
            execution.spectra_to_coefficients(first, spectra, coeffs, scratch);
        });
    }

    /// Calls `work` for each pass of the real fields that are not `done`, with its first, its spectra and
    /// the threads' scratch.
    fn for_each_pass<T: Real>(&self, done: usize, scratch: &mut [u8], work: &mut PassWork<T>) {
        if done == self.fields {
            return;
        }
        let tables = self.plan.tables();
        let mut arena = Arena::new(scratch);
        let execution = self.prepare(&tables, &mut arena);
        let scratch = arena.rest();
        let reals_per_field = self.modes().get().unwrap_or_default() * mode_len::<T>();
        for pass in self.passes::<T>(done) {
            let mut arena = Arena::new(scratch);
            let values = arena.take(pass.len() * reals_per_field);
            let mut spectra = Spectra::new(execution.bands, pass.len(), values);
            spectra.first_order = self.orders().start;
            work(&execution, pass.start, spectra, arena.rest());
        }
    }
}

type PassWork<'a, T> = dyn FnMut(&Execution<T>, usize, Spectra<T>, &mut [u8]) + 'a;

impl fmt::Display for Pipeline<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(stages) = self.field_lanes().and_then(FieldLanes::paying::<f64>) {
            return write!(f, "{stages}");
        }
        if self.stage() == Stage::Fourier {
            return write!(f, "exchange -> {}", self.fourier);
        }
        if let Some(convert) = self.convert {
            write!(f, "{convert} -> ")?;
        }
        write!(f, "{} -> ", self.legendre)?;
        if self.resample.is_some() {
            f.write_str("resample -> ")?;
        }
        match self.stage() {
            Stage::Both => write!(f, "{}", self.fourier),
            _ => f.write_str("exchange"),
        }
    }
}

/// The tables that a call makes for itself, and that all its threads read.
struct SharedWorkspace<'a, T> {
    converter: Option<Converter<'a, T>>,
    exchange: ExchangeRoom<'a>,
    /// Room for [`LatitudeBands::widened`], if the bands' orders are not the plan's.
    wider_bands: [&'a mut [u32]; 2],
}

impl<'a, T: Real> SharedWorkspace<'a, T> {
    fn carve(scratch: &mut impl Carve<'a>, pipeline: &Pipeline<'a>) -> Self {
        let groups = if pipeline.adjusts_bands() { pipeline.plan.parameters.groups() } else { 0 };
        Self {
            converter: pipeline.convert.map(|stage| Converter::carve(scratch, stage)),
            exchange: Exchange::carve(scratch, pipeline.plan, pipeline.stage()),
            wider_bands: [scratch.array(groups), scratch.array(groups)],
        }
    }
}

/// A pipeline with its tables in precision `T`. Each method works on the real fields from number
/// `first` on, as many as the `spectra` hold, within the buffers of the whole call.
#[derive(Clone, Copy)]
pub(crate) struct Execution<'a, T: Real> {
    pipeline: &'a Pipeline<'a>,
    pub tables: &'a Tables<'a, T>,
    converter: Option<Converter<'a, T>>,
    exchange: Option<Exchange<'a>>,
    /// Where the bands lie in this call's spectra.
    pub bands: LatitudeBands<'a>,
}

impl<T: Real> Execution<'_, T> {
    /// Convert, Legendre and resample.
    pub fn coefficients_to_spectra(
        &self,
        first: usize,
        coeffs: Input<T>,
        spectra: Spectra<T>,
        scratch: &mut [u8],
    ) {
        let Pipeline { plan, legendre, resample, .. } = self.pipeline;
        if let (Stage::Fourier, Some(exchange)) = (self.pipeline.stage(), self.exchange) {
            return exchange.run(*plan, first, spectra, Arrays::Read(coeffs), scratch);
        }
        legendre
            .pass(self.tables, self.converter.as_ref(), first, spectra)
            .synthesis(coeffs, scratch);
        if let Some(resample) = resample {
            resample.run(self.tables, spectra, scratch);
        }
    }

    /// The adjoint of [`Self::coefficients_to_spectra`]. It may overwrite the `spectra`.
    pub fn spectra_to_coefficients(
        &self,
        first: usize,
        spectra: Spectra<T>,
        coeffs: Output<T>,
        scratch: &mut [u8],
    ) {
        let Pipeline { plan, legendre, resample, .. } = self.pipeline;
        if let (Stage::Fourier, Some(exchange)) = (self.pipeline.stage(), self.exchange) {
            return exchange.run(*plan, first, spectra, Arrays::Written(coeffs), scratch);
        }
        if let Some(resample) = resample {
            resample.run(self.tables, spectra, scratch);
        }
        legendre
            .pass(self.tables, self.converter.as_ref(), first, spectra)
            .analysis(coeffs, scratch);
        if let Some(ConvertStage { fields, layout, .. }) = self.pipeline.convert {
            let components = fields.grid.components;
            let own = first / components..(first + spectra.fields) / components;
            fields.clear_truncated(layout, own, coeffs);
        }
    }

    /// The Fourier stage.
    pub fn spectra_to_grids(
        &self,
        first: usize,
        spectra: Spectra<T>,
        grids: Output<T>,
        scratch: &mut [u8],
    ) {
        self.on_rings(first, spectra, Arrays::Written(grids), scratch);
    }

    /// The adjoint of [`Self::spectra_to_grids`].
    pub fn grids_to_spectra(
        &self,
        first: usize,
        grids: Input<T>,
        spectra: Spectra<T>,
        scratch: &mut [u8],
    ) {
        self.on_rings(first, spectra, Arrays::Read(grids), scratch);
    }

    fn on_rings(&self, first: usize, spectra: Spectra<T>, grids: Arrays<T>, scratch: &mut [u8]) {
        match self.exchange.filter(|_| self.pipeline.stage() != Stage::Fourier) {
            Some(exchange) => exchange.run(self.pipeline.plan, first, spectra, grids, scratch),
            None => self.pipeline.fourier.run(self.tables, first, spectra, grids, scratch),
        }
    }
}

#[cfg(all(test, feature = "std"))]
mod tests {
    use std::string::{String, ToString};
    use std::vec::Vec;

    use super::super::options::{FieldKind, Fields, Grid, ShtOptions};
    use super::super::stages::testing::TestPlan;
    use super::*;
    use crate::SimdLevel;

    fn stages(grid: Grid, kind: Option<FieldKind>, weights: Weights) -> String {
        let plan = TestPlan::new(&ShtOptions { grid, ..ShtOptions::new(7) }, SimdLevel::Scalar);
        let Some(kind) = kind else {
            return Pipeline::for_scalars(plan.view(), 1, weights).to_string();
        };
        let fields = CheckedFields::new(&Fields::new(kind, 1), plan.view().layout()).unwrap();
        Pipeline::for_fields(plan.view(), &fields, weights).to_string()
    }

    #[test]
    fn a_call_has_only_the_stages_that_it_needs() {
        let legendre = "Legendre (Recurrence, passes of 1)";
        let cases = [
            (Grid::Gauss, None, Weights::Area, "@ -> Fourier (regular, Area)"),
            (Grid::Fejer1, None, Weights::Unit, "@ -> Fourier (regular, Unit)"),
            (Grid::Fejer1, None, Weights::Area, "@ -> resample -> Fourier (regular, Unit)"),
            (Grid::Gauss, None, Weights::RootOfArea, "@ -> Fourier (regular, RootOfArea)"),
            (
                Grid::Healpix,
                Some(FieldKind::Winds),
                Weights::Unit,
                "convert (spin 1) -> @ -> Fourier (general, Unit)",
            ),
        ];
        for (grid, kind, weights, expected) in cases {
            assert_eq!(stages(grid, kind, weights), expected.replace('@', legendre));
        }
    }

    #[test]
    fn passes_cover_the_fields_and_none_outgrows_the_scratch() {
        let options = ShtOptions { mmax: Some(2), tolerance: Some(1e-4), ..ShtOptions::new(700) };
        let plan = TestPlan::new(&options, SimdLevel::Scalar);
        for &simd in SimdLevel::ALL {
            for fields in 1..70 {
                let pipeline =
                    Pipeline::for_scalars(PlanView { simd, ..plan.view() }, fields, Weights::Unit);
                let largest = pipeline.legendre.schedule.largest_pass(fields);
                let single: Vec<_> = pipeline.passes::<f32>(0).collect();
                for passes in [single, pipeline.passes::<f64>(0).collect()] {
                    assert!(passes.iter().all(|pass| pass.len() <= largest));
                    assert!(passes.into_iter().flatten().eq(0..fields));
                }
            }
        }
    }
}
