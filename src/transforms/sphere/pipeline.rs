//! The stages of one call, and its way through them, a pass of fields at a time.

use core::fmt;
use core::ops::Range;

use super::geometry::Weights;
use super::layout::{CheckedFields, LatitudeBands, Spectra, StridedLayout, mode_len, padded_modes};
use super::resources::PlanView;
use super::stages::{ConvertStage, Converter, FourierStage, LegendreStage, ResampleStage};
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
        let resample = if weights == Weights::Area { ResampleStage::new(plan, spin) } else { None };
        // Resampling applies the weights itself.
        let ring_weights = if resample.is_some() { Weights::Unit } else { weights };
        let fourier = FourierStage::new(plan, grids, fields, ring_weights);
        Self {
            plan,
            fields,
            convert,
            legendre: LegendreStage::new(plan, fields),
            resample,
            fourier,
        }
    }

    fn spin(&self) -> usize {
        self.convert.map_or(0, |convert| convert.fields.spin)
    }

    /// How many orders each band has beyond those that the polar cut leaves a scalar. Resampling
    /// spreads every order over all rings, and a spin's order m reaches as far as a scalar's m - s.
    pub fn extra_orders(&self) -> usize {
        if self.resample.is_some() { self.plan.layout().mmax } else { self.spin() }
    }

    /// At least the modes of room in one field's spectra.
    fn modes(&self) -> Size {
        let parameters = self.plan.parameters;
        let in_all_bands = |modes: usize| Size::new(parameters.groups()) * modes;
        match self.extra_orders() {
            0 => parameters.modes.into(),
            extra => (in_all_bands(extra + 1) + parameters.modes)
                .min(in_all_bands(padded_modes(parameters.layout.mmax + 1))),
        }
    }

    /// A `pass` of real fields, rounded to whole fields: their components go through together.
    fn whole_fields(&self, pass: usize) -> usize {
        let components = self.convert.map_or(1, |convert| convert.fields.grid.components);
        (pass / components).max(1) * components
    }

    /// The ranges of real fields that go through all stages together.
    fn passes<T: Real>(&self) -> impl Iterator<Item = Range<usize>> {
        let len = |remaining| self.whole_fields(self.legendre.schedule.pass::<T>(remaining));
        let next = move |start: usize| {
            (start < self.fields).then(|| start..start + len(self.fields - start))
        };
        core::iter::successors(next(0), move |pass| next(pass.end))
    }

    /// The aligned scratch of all four transforms of these fields, in either precision.
    pub fn scratch_size(&self) -> Size {
        let widest = Self { resample: ResampleStage::new(self.plan, self.spin()), ..*self };
        let pass = self.whole_fields(self.legendre.schedule.largest_pass(self.fields));
        Size::of::<f64>(widest.modes() * mode_len::<f64>() * pass) + widest.stage_scratch_size(pass)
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
        let SharedWorkspace { converter, wider_bands } = SharedWorkspace::carve(arena, self);
        let bands = match self.extra_orders() {
            0 => tables.bands,
            extra => tables.bands.widened::<T>(extra, tables.layout.mmax + 1, wider_bands),
        };
        Execution { pipeline: self, tables, converter, bands }
    }

    /// Runs the stages from coefficients to grids. The buffers are known to be long enough.
    #[inline(never)]
    pub fn synthesis<T: Real>(&self, coeffs: &[T], grids: &mut [T], scratch: &mut [u8]) {
        self.for_each_pass(scratch, &mut |execution, first, spectra, scratch| {
            execution.coefficients_to_spectra(first, coeffs, spectra, scratch);
            execution.spectra_to_grids(first, spectra, grids, scratch);
        });
    }

    /// The adjoint of [`Self::synthesis`].
    #[inline(never)]
    pub fn analysis<T: Real>(&self, grids: &[T], coeffs: &mut [T], scratch: &mut [u8]) {
        self.for_each_pass(scratch, &mut |execution, first, spectra, scratch| {
            execution.grids_to_spectra(first, grids, spectra, scratch);
            execution.spectra_to_coefficients(first, spectra, coeffs, scratch);
        });
    }

    /// Calls `work` for each pass, with its first real field, its spectra and the threads' scratch.
    fn for_each_pass<T: Real>(&self, scratch: &mut [u8], work: &mut PassWork<T>) {
        let tables = self.plan.tables();
        let mut arena = Arena::new(scratch);
        let execution = self.prepare(&tables, &mut arena);
        let scratch = arena.rest();
        let reals_per_field = self.modes().get().unwrap_or_default() * mode_len::<T>();
        for pass in self.passes::<T>() {
            let mut arena = Arena::new(scratch);
            let values = arena.take(pass.len() * reals_per_field);
            let spectra = Spectra::new(execution.bands, pass.len(), values);
            work(&execution, pass.start, spectra, arena.rest());
        }
    }
}

type PassWork<'a, T> = dyn FnMut(&Execution<T>, usize, Spectra<T>, &mut [u8]) + 'a;

impl fmt::Display for Pipeline<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(convert) = self.convert {
            write!(f, "{convert} -> ")?;
        }
        write!(f, "{} -> ", self.legendre)?;
        if self.resample.is_some() {
            f.write_str("resample -> ")?;
        }
        write!(f, "{}", self.fourier)
    }
}

/// The tables that a call makes for itself, and that all its threads read.
struct SharedWorkspace<'a, T> {
    converter: Option<Converter<'a, T>>,
    /// Room for [`LatitudeBands::widened`], if the bands have extra orders.
    wider_bands: [&'a mut [u32]; 2],
}

impl<'a, T: Real> SharedWorkspace<'a, T> {
    fn carve(scratch: &mut impl Carve<'a>, pipeline: &Pipeline<'a>) -> Self {
        let groups =
            if pipeline.extra_orders() > 0 { pipeline.plan.parameters.groups() } else { 0 };
        Self {
            converter: pipeline.convert.map(|stage| Converter::carve(scratch, stage)),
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
    /// Where the bands lie in this call's spectra.
    pub bands: LatitudeBands<'a>,
}

impl<T: Real> Execution<'_, T> {
    /// Convert, Legendre and resample.
    pub fn coefficients_to_spectra(
        &self,
        first: usize,
        coeffs: &[T],
        spectra: Spectra<T>,
        scratch: &mut [u8],
    ) {
        let Pipeline { legendre, resample, .. } = self.pipeline;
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
        coeffs: &mut [T],
        scratch: &mut [u8],
    ) {
        let Pipeline { legendre, resample, .. } = self.pipeline;
        if let Some(resample) = resample {
            resample.run(self.tables, spectra, scratch);
        }
        legendre
            .pass(self.tables, self.converter.as_ref(), first, spectra)
            .analysis(coeffs, scratch);
    }

    /// The Fourier stage.
    pub fn spectra_to_grids(
        &self,
        first: usize,
        spectra: Spectra<T>,
        grids: &mut [T],
        scratch: &mut [u8],
    ) {
        self.pipeline.fourier.synthesis(self.tables, first, spectra, grids, scratch);
    }

    /// The adjoint of [`Self::spectra_to_grids`].
    pub fn grids_to_spectra(
        &self,
        first: usize,
        grids: &[T],
        spectra: Spectra<T>,
        scratch: &mut [u8],
    ) {
        self.pipeline.fourier.analysis(self.tables, first, grids, spectra, scratch);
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
            (Grid::Gauss, None, Weights::RootOfArea, "@ -> Fourier (general, RootOfArea)"),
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
                let single: Vec<_> = pipeline.passes::<f32>().collect();
                for passes in [single, pipeline.passes::<f64>().collect()] {
                    assert!(passes.iter().all(|pass| pass.len() <= largest));
                    assert!(passes.into_iter().flatten().eq(0..fields));
                }
            }
        }
    }
}
