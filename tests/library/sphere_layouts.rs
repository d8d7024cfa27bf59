//! Seeded draws of everything that a model may ask of one call, against its fields taken one by one,
//! packed, on a plan with all orders that starts in the north. `sphere_fields` ties those to their definition.

use std::f64::consts::TAU;

use fastrand::Rng;
use swallowtail::sphere::FieldKind::{
    Gradient, Potentials, Scalar, Spin, ValueAndGradient, Vector, Winds,
};
use swallowtail::sphere::{
    FieldKind, Fields, Grid, Normalisation, Sht, ShtOptions, Stage, Strides,
};
use swallowtail::{Complex, Method, Real, SimdLevel};

use crate::common::{dirty_scratch, real, relative_error};

type C = Complex<f64>;

/// Numbers by field, component and then the field's own order.
type Values = Vec<Vec<Vec<f64>>>;

/// A tolerance at which f32 data are transformed in f32, with twice the lanes.
const LOOSE: f64 = 1e-5;

fn components(kind: FieldKind) -> [usize; 2] {
    match kind {
        Scalar => [1, 1],
        Gradient => [1, 2],
        ValueAndGradient => [1, 3],
        Vector => [3, 3],
        _ => [2, 2],
    }
}

/// A buffer's layout, worked out here and not by the library.
#[derive(Clone)]
struct Buffer {
    /// Of part, element, row, component and field.
    strides: [usize; 5],
    /// For each real of a component, its place along the first three.
    places: Vec<[usize; 3]>,
    is_split: bool,
}

impl Buffer {
    /// Nests axes of these `lens`: as listed, with the fields or the rows innermost, or anyhow with gaps.
    fn draw(rng: &mut Rng, lens: [usize; 5], places: Vec<[usize; 3]>) -> Self {
        let (is_split, style) = (rng.u8(..4) == 0, rng.usize(..4));
        let mut axes = [[0, 1, 2, 3, 4], [0, 4, 1, 2, 3], [0, 2, 1, 3, 4], [0, 1, 2, 3, 4]][style];
        if style == 3 {
            rng.shuffle(&mut axes);
        }
        let (mut strides, mut span) = ([0; 5], 1);
        for axis in axes.into_iter().filter(|&axis| axis != 3 || !is_split) {
            strides[axis] = span;
            span = span * lens[axis] + usize::from(style == 3) * rng.usize(..3);
        }
        Self { strides, places, is_split }
    }

    fn described(&self, has_rows: bool) -> Strides {
        let mut strides = Strides::default().with_split(self.is_split);
        [strides.part, strides.element, strides.row, strides.component, strides.field] =
            self.strides.map(|stride| (stride > 0).then_some(stride));
        strides.row = strides.row.filter(|_| has_rows);
        strides
    }

    /// The array and the place of a `number` of one `component` of a `field`.
    fn locate(&self, field: usize, component: usize, number: usize) -> (usize, usize) {
        let [part, element, row] = self.places[number];
        let along = [part, element, row, component, field];
        let place = along.iter().zip(self.strides).map(|(index, stride)| index * stride).sum();
        (if self.is_split { component } else { 0 }, place)
    }

    /// So many `arrays` of `len`, which hold the `values` and otherwise NaN.
    fn filled<T: Real>(&self, values: &Values, arrays: usize, len: usize) -> Vec<Vec<T>> {
        let mut filled = vec![vec![T::nan(); len]; arrays];
        for (field, components) in values.iter().enumerate() {
            for (component, numbers) in components.iter().enumerate() {
                for (number, &value) in numbers.iter().enumerate() {
                    let (array, place) = self.locate(field, component, number);
                    filled[array][place] = real(value);
                }
            }
        }
        filled
    }

    /// The values of so many `fields` and `components`. All other places must still be NaN.
    fn read<T: Real>(&self, mut arrays: Vec<Vec<T>>, fields: usize, components: usize) -> Values {
        let mut take = |field, component, number| {
            let (array, place) = self.locate(field, component, number);
            std::mem::replace(&mut arrays[array][place], T::nan()).to_f64().unwrap()
        };
        let mut of = |f, c| (0..self.places.len()).map(|number| take(f, c, number)).collect();
        let values = (0..fields).map(|f| (0..components).map(|c| of(f, c)).collect()).collect();
        assert!(arrays.iter().flatten().all(|value| value.is_nan()), "a gap was written");
        values
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Transform {
    Synthesis,
    Analysis,
    AdjointSynthesis,
    AdjointAnalysis,
}

/// Described fields, with the layouts of their coefficients and of their grids.
#[derive(Clone)]
struct Call<'a> {
    plan: &'a Sht<'static>,
    fields: Fields,
    buffers: [Buffer; 2],
    /// The degree and order of each coefficient that has a place.
    harmonics: Vec<(usize, usize)>,
}

impl<'a> Call<'a> {
    fn draw(rng: &mut Rng, plan: &'a Sht<'static>, mut fields: Fields) -> Self {
        let (lmax, mres, nlat, count) = (plan.lmax(), plan.mres(), plan.nlat(), fields.count);
        let orders: Vec<_> = match fields.stage {
            Stage::LegendreOrder(m) => vec![m],
            _ => (0..=plan.mmax()).step_by(mres).collect(),
        };
        let last = |m: usize| fields.degrees_per_order.map_or(lmax, |len| lmax.min(m + len - 1));
        let harmonics: Vec<_> =
            orders.iter().flat_map(|&m| (m..=last(m)).map(move |l| (l, m))).collect();
        let [on_orders, on_rings] = components(fields.kind);
        let pairs = |places: Vec<[usize; 2]>| {
            places.into_iter().flat_map(|[i, row]| [[0, i, row], [1, i, row]]).collect()
        };
        let fourier = |rng: &mut Rng| {
            let places = (0..orders.len()).flat_map(|row| (0..nlat).map(move |ring| [ring, row]));
            Buffer::draw(rng, [2, nlat, orders.len(), on_rings, count], pairs(places.collect()))
        };

        let is_one = matches!(fields.stage, Stage::LegendreOrder(_));
        let has_rows =
            fields.degrees_per_order.is_some() || fields.stage == Stage::Fourier || rng.bool();
        let place = |(index, &(l, m)): (usize, &(usize, usize))| match fields.degrees_per_order {
            _ if is_one || !has_rows => [index, 0],
            Some(_) => [l - m, m / mres],
            None => [l, m / mres],
        };
        let [elements, rows] = match is_one || !has_rows {
            true => [harmonics.len(), 1],
            false => [fields.degrees_per_order.unwrap_or(lmax + 1), orders.len()],
        };
        let places = pairs(harmonics.iter().enumerate().map(place).collect());
        let coefficients = match fields.stage {
            Stage::Fourier => fourier(rng),
            _ => Buffer::draw(rng, [2, elements, rows, on_orders, count], places),
        };
        fields.coefficient_strides = coefficients.described(has_rows);

        let points = plan.grid_len();
        let grid = if matches!(fields.stage, Stage::Both | Stage::Fourier) {
            let has_rows = nlat * plan.nlon() == points && rng.u8(..4) > 0;
            fields.block_points = (!has_rows && rng.bool()).then(|| rng.usize(1..40));
            let len = fields.block_points.unwrap_or(if has_rows { plan.nlon() } else { points });
            let places = (0..points).map(|point| [0, point % len, point / len]).collect();
            let grid = Buffer::draw(rng, [1, len, points.div_ceil(len), on_rings, count], places);
            fields.grid_strides = grid.described(has_rows);
            fields.block_stride = fields.block_points.map(|_| grid.strides[2]);
            grid
        } else {
            let grid = fourier(rng);
            fields.grid_strides = grid.described(true);
            grid
        };
        Self { plan, fields, buffers: [coefficients, grid], harmonics }
    }

    fn apply<T: Real + swallowtail::Scalar<Real = T>>(
        &self,
        transform: Transform,
        input: &Values,
    ) -> Values {
        let transforms = self.plan.with_fields(&self.fields).unwrap();
        let to =
            usize::from(matches!(transform, Transform::Synthesis | Transform::AdjointAnalysis));
        let arrays: [usize; 2] = transforms.arrays().into();
        let lens = [transforms.coefficient_len(), transforms.grid_len()];
        let input = self.buffers[1 - to].filled::<T>(input, arrays[1 - to], lens[1 - to]);
        let mut output = vec![vec![T::nan(); lens[to]]; arrays[to]];
        let from: Vec<&[T]> = input.iter().map(Vec::as_slice).collect();
        let mut onto: Vec<&mut [T]> = output.iter_mut().map(Vec::as_mut_slice).collect();
        let scratch = &mut dirty_scratch(transforms.scratch_bytes().unwrap());
        match transform {
            Transform::Synthesis => {
                transforms.split_synthesis::<T, T, T>(&from, &mut onto, scratch)
            }
            Transform::Analysis => {
                transforms.split_analysis::<T, T, T>(&from, &mut onto, scratch).map(drop)
            }
            Transform::AdjointSynthesis => {
                transforms.split_adjoint_synthesis::<T, T, T>(&from, &mut onto, scratch)
            }
            Transform::AdjointAnalysis => {
                transforms.split_adjoint_analysis::<T, T, T>(&from, &mut onto, scratch)
            }
        }
        .unwrap();
        let side = if self.fields.stage == Stage::Fourier { 1 } else { to };
        self.buffers[to].read(output, self.fields.count, components(self.fields.kind)[side])
    }

    /// Whether a `component` uses a harmonic, and its imaginary `part`.
    fn uses(&self, component: usize, (l, m): (usize, usize), part: usize) -> bool {
        let spin = match (self.fields.kind, component) {
            (Scalar | ValueAndGradient, _) | (Vector, 0) => 0,
            (Spin(spin), _) => spin,
            _ => 1,
        };
        (spin..=self.fields.truncation.unwrap_or(l)).contains(&l) && (m > 0 || part == 0)
    }

    /// Random coefficients, with this value in the place of those that are `unused`.
    fn coefficients(&self, seed: u64, unused: f64) -> Values {
        let rng = &mut Rng::with_seed(seed);
        let mut component = |c| {
            let reals =
                (0..2 * self.harmonics.len()).map(|i| self.uses(c, self.harmonics[i / 2], i % 2));
            reals.map(|is_used| if is_used { rng.f64() - 0.5 } else { unused }).collect()
        };
        let mut field = |_| (0..components(self.fields.kind)[0]).map(&mut component).collect();
        (0..self.fields.count).map(&mut field).collect()
    }

    /// The grids of one field with these `coeffs`, by the `plain` plan.
    fn one_by_one(&self, plain: &Sht, coeffs: &[Vec<f64>]) -> Vec<Vec<f64>> {
        let synthesis = |kind: FieldKind, coeffs: &[Vec<f64>]| {
            let mut fields = Fields::of(kind).with_radius(self.fields.radius);
            (fields.normalisation, fields.condon_shortley) =
                (self.fields.normalisation, self.fields.condon_shortley);
            fields.real_coefficients = self.fields.real_coefficients;
            let mut all = vec![C::ZERO; coeffs.len() * plain.coefficient_count()];
            for (all, own) in all.chunks_mut(plain.coefficient_count()).zip(coeffs) {
                for (&(l, m), pair) in self.harmonics.iter().zip(own.chunks(2)) {
                    all[plain.coefficient_index(l, m).unwrap()] = C::new(pair[0], pair[1]);
                }
            }
            let grids: Vec<f64> =
                plain.with_fields(&fields).unwrap().synthesis_alloc(&all).unwrap();
            let is_robert = self.fields.robert_form && kind != Scalar;
            let rearranged = |mut grid: &[f64]| {
                let mut rings: Vec<Vec<f64>> = Vec::new();
                for ring in plain.rings().unwrap() {
                    let values =
                        &grid.split_off(..ring.points).unwrap()[..ring.points / self.plan.mres()];
                    let factor = if is_robert { ring.colatitude.sin() } else { 1.0 };
                    rings.push(values.iter().map(|value| factor * value).collect());
                }
                if self.plan.is_south_first() {
                    rings.reverse();
                }
                rings.concat()
            };
            grids.chunks(plain.grid_len()).map(rearranged).collect::<Vec<_>>()
        };
        match self.fields.kind {
            Vector => {
                [synthesis(Scalar, &coeffs[..1]), synthesis(Potentials, &coeffs[1..])].concat()
            }
            ValueAndGradient => [synthesis(Scalar, coeffs), synthesis(Gradient, coeffs)].concat(),
            kind => synthesis(kind, coeffs),
        }
    }

    /// The direct sums of Fourier coefficients, which are `[order][ring][re, im]`, on the plan's rings.
    fn summed(&self, fourier: &Values) -> Values {
        let (plan, first) = (self.plan, self.harmonics[0].1);
        let grid = |numbers: &Vec<f64>| {
            let mut grid = Vec::new();
            for (index, ring) in plan.rings().unwrap().enumerate() {
                for j in 0..ring.points {
                    let phi = ring.phi0 + TAU * j as f64 / (ring.points * plan.mres()) as f64;
                    let orders =
                        (first..).step_by(plan.mres()).zip(numbers.chunks(2 * plan.nlat()));
                    let term = |(m, rings): (usize, &[f64])| {
                        let wave =
                            C::new(rings[2 * index], rings[2 * index + 1]) * C::cis(m as f64 * phi);
                        wave.re * if m == 0 { 1.0 } else { 2.0 }
                    };
                    grid.push(orders.map(term).sum());
                }
            }
            grid
        };
        fourier.iter().map(|field| field.iter().map(grid).collect()).collect()
    }

    /// The inner product of two sets of values on one `side`. A complex number of order m > 0 counts twice.
    fn dot(&self, side: usize, a: &Values, b: &Values) -> f64 {
        let rings = 2 * self.plan.nlat();
        let is_double = |number: usize| match (self.fields.stage, side) {
            (Stage::Both | Stage::Fourier, 1) => false,
            (Stage::Fourier, _) | (_, 1) => number >= rings || self.harmonics[0].1 > 0,
            _ => self.harmonics[number / 2].1 > 0 && !self.fields.real_coefficients,
        };
        let terms = a
            .iter()
            .flatten()
            .zip(b.iter().flatten())
            .flat_map(|(a, b)| a.iter().zip(b).enumerate());
        terms.map(|(number, (a, b))| a * b * if is_double(number) { 2.0 } else { 1.0 }).sum()
    }

    /// Checks both adjoints by their inner products.
    fn check_adjoints(&self, rng: &mut Rng, coeffs: &Values) {
        let mut grids = self.apply::<f64>(Transform::Synthesis, coeffs);
        let synthesised = grids.clone();
        grids.iter_mut().flatten().flatten().for_each(|value| *value = rng.f64() - 0.5);
        let spread = self.apply::<f64>(Transform::AdjointAnalysis, coeffs);
        for (there, back) in
            [(synthesised, Transform::AdjointSynthesis), (spread, Transform::Analysis)]
        {
            let defect =
                self.dot(1, &there, &grids) - self.dot(0, coeffs, &self.apply::<f64>(back, &grids));
            let scale = (self.dot(1, &there, &there) * self.dot(1, &grids, &grids)).sqrt();
            assert!(defect.abs() <= 1e-12 * scale, "{defect:e} of {scale:e}");
        }
    }
}

/// Each component of each field by itself, so that none hides behind a larger one.
#[track_caller]
fn assert_close(found: &Values, expected: &Values, bound: f64) {
    for (field, (found, expected)) in found.iter().zip(expected).enumerate() {
        let largest =
            expected.iter().flatten().fold(0.01, |most: f64, value| most.max(value.abs()));
        for (component, (found, expected)) in found.iter().zip(expected).enumerate() {
            // The floor is for a component that vanishes, or an order that does on all of the rings.
            let with_floor = |values: &[f64]| [values, &[largest]].concat();
            let error = relative_error(&with_floor(found), &with_floor(expected));
            assert!(error < bound, "field {field}, component {component}: {error:e}");
        }
    }
}

/// A plan, the same with all orders that starts in the north, and the first with a [`LOOSE`] tolerance.
fn draw_plans(rng: &mut Rng) -> [Sht<'static>; 3] {
    const GRIDS: [Grid; 11] = [
        Grid::Gauss,
        Grid::Gauss,
        Grid::Gauss,
        Grid::ClenshawCurtis,
        Grid::Fejer1,
        Grid::Fejer2,
        Grid::DriscollHealy,
        Grid::McEwenWiaux,
        Grid::Octahedral,
        Grid::Healpix,
        Grid::Rings,
    ];
    let (grid, lmax) = (
        GRIDS[rng.usize(..GRIDS.len())],
        [rng.usize(3..14), rng.usize(14..45)][rng.usize(..5) / 4],
    );
    let mut options = ShtOptions::new(lmax).with_grid(grid).with_phi0([0.0, 0.7][rng.usize(..2)]);
    options.mmax = rng.bool().then(|| rng.usize(3..=lmax));
    let is_whole = matches!(grid, Grid::Octahedral | Grid::Healpix);
    let mres = if is_whole || rng.bool() { 1 } else { rng.usize(2..5) };
    let mut nlon = 2 * (options.mmax.unwrap_or(lmax) / mres) + 1 + rng.usize(..12);
    // A list has mirrored rings, clustered ones and a gap, and its rings may be too short.
    let mut colatitudes: Vec<f64> =
        (0..rng.usize(1..20)).map(|_| rng.f64().powi(2) * 3.0 + 0.01).collect();
    colatitudes.extend([0.4, std::f64::consts::PI - 0.4]);
    colatitudes.sort_by(f64::total_cmp);
    if grid == Grid::Rings {
        (options.colatitudes, nlon) = (&colatitudes, rng.usize(1..=nlon));
    } else if !is_whole && rng.bool() {
        options.nlat = Some(2 * lmax + 2 + rng.usize(..8));
    }
    let mut plain = options.clone();
    if !is_whole {
        (options.nlon, plain.nlon) = (Some(nlon), Some(nlon * mres));
        plain.mmax =
            Some(options.mmax.unwrap_or(lmax).min(options.mmax.unwrap_or(lmax) / mres * mres));
    }
    let falling: Vec<_> = colatitudes.iter().rev().copied().collect();
    (options.mres, options.south_first) = (mres, rng.bool());
    if grid == Grid::Rings && options.south_first {
        options.colatitudes = &falling;
    }
    let levels: Vec<_> = SimdLevel::available().collect();
    (options.simd, options.threads) =
        (Some(levels[rng.usize(..levels.len())]), 1 + rng.usize(..5) / 4);
    [&options, &plain, &options.clone().with_tolerance(LOOSE)].map(|own| Sht::new(own).unwrap())
}

fn draw_fields(rng: &mut Rng, plan: &Sht) -> Fields {
    let kinds = [Scalar, Scalar, Gradient, Winds, Potentials, Spin(2), Vector, ValueAndGradient];
    let kind = kinds[rng.usize(..kinds.len())];
    let mut fields =
        Fields::new(kind, [1, 3, 4, 5, 8, 9, 11, 17, 22][rng.usize(..9)]).with_iterations(0);
    if rng.bool() {
        (fields.normalisation, fields.condon_shortley, fields.radius) =
            (Normalisation::Schmidt, false, 2.5);
    }
    fields.real_coefficients = rng.u8(..4) == 0;
    fields.truncation = (rng.u8(..3) == 0).then(|| rng.usize(2..=plan.lmax()));
    fields.degrees_per_order = (rng.u8(..3) == 0).then(|| rng.usize(3..plan.lmax() + 4));
    let has_pole = plan.rings().unwrap().any(|ring| ring.colatitude.sin() < 1e-9);
    fields.robert_form = !has_pole && !matches!(kind, Scalar | Spin(_)) && rng.bool();
    fields
}

/// Runs `check` on the draws with these `seeds`, and names the one that fails.
fn for_each_draw(
    seeds: std::ops::Range<u64>,
    check: impl Fn(&mut Rng, &[Sht<'static>; 3], Fields),
) {
    for seed in seeds {
        let rng = &mut Rng::with_seed(seed);
        let plans = draw_plans(rng);
        let fields = draw_fields(rng, &plans[0]);
        println!(
            "seed {seed}: {:?} of {} fields on {:?}",
            fields.kind,
            fields.count,
            plans[0].grid()
        );
        check(rng, &plans, fields);
    }
}

fn check_whole(rng: &mut Rng, [plan, plain, loose]: &[Sht<'static>; 3], fields: Fields) {
    let call = Call::draw(rng, plan, fields);
    let (coeffs, with_nans) = (call.coefficients(1, 0.0), call.coefficients(1, f64::NAN));
    let expected: Values = coeffs.iter().map(|field| call.one_by_one(plain, field)).collect();
    assert_close(&call.apply::<f64>(Transform::Synthesis, &with_nans), &expected, 1e-12);
    assert_close(&call.apply::<f32>(Transform::Synthesis, &with_nans), &expected, 3e-6);
    let in_f32 = Call { plan: loose, ..call.clone() };
    assert_close(&in_f32.apply::<f32>(Transform::Synthesis, &with_nans), &expected, LOOSE);
    if call.fields.kind == ValueAndGradient {
        return;
    }
    call.check_adjoints(rng, &coeffs);
    if plan.is_exact() {
        assert_close(&call.apply::<f64>(Transform::Analysis, &expected), &coeffs, 1e-11);
        assert_close(&call.apply::<f32>(Transform::Analysis, &expected), &coeffs, 2e-5);
        assert_close(&in_f32.apply::<f32>(Transform::Analysis, &expected), &coeffs, 2e-5);
    }
}

#[test]
fn any_description_gives_what_its_fields_do_one_by_one() {
    for_each_draw(0..400, check_whole);
}

#[test]
#[ignore = "long"]
fn many_more_descriptions_do_so() {
    for_each_draw(400..8000, check_whole);
    for_each_draw(8000..12_000, check_stages);
}

fn check_stages(rng: &mut Rng, [plan, plain, loose]: &[Sht<'static>; 3], fields: Fields) {
    let highest = plan.mmax().min(fields.truncation.unwrap_or(usize::MAX));
    let one_order = Stage::LegendreOrder(rng.usize(..=highest / plan.mres()) * plan.mres());
    for stage in [one_order, Stage::Legendre] {
        let legendre = Call::draw(rng, plan, fields.clone().with_stage(stage));
        let coeffs = legendre.coefficients(2, 0.0);
        let expected: Values =
            coeffs.iter().map(|field| legendre.one_by_one(plain, field)).collect();
        let fourier = legendre.apply::<f64>(Transform::Synthesis, &coeffs);
        assert_close(&legendre.summed(&fourier), &expected, 1e-11);
        assert_close(&legendre.apply::<f32>(Transform::Synthesis, &coeffs), &fourier, 5e-6);
        let in_f32 = Call { plan: loose, ..legendre.clone() };
        assert_close(&in_f32.apply::<f32>(Transform::Synthesis, &coeffs), &fourier, LOOSE);
        if fields.kind != ValueAndGradient {
            legendre.check_adjoints(rng, &coeffs);
            if plan.is_exact() {
                assert_close(&legendre.apply::<f64>(Transform::Analysis, &fourier), &coeffs, 1e-11);
            }
        }
        if stage == Stage::Legendre {
            // Any Fourier coefficients, and not only those that vanish towards the poles.
            let mut any = fourier.clone();
            for (number, value) in
                any.iter_mut().flatten().flat_map(|own| own.iter_mut().enumerate())
            {
                let m = number / (2 * plan.nlat()) * plan.mres();
                *value =
                    if m > highest || (m == 0 && number % 2 == 1) { 0.0 } else { rng.f64() - 0.5 };
            }
            let call = Call::draw(rng, plan, fields.clone().with_stage(Stage::Fourier));
            let grids = call.summed(&any);
            assert_close(&call.apply::<f64>(Transform::Synthesis, &any), &grids, 1e-12);
            call.check_adjoints(rng, &any);
            if plan.rings().unwrap().all(|ring| ring.points > 2 * (plan.mmax() / plan.mres())) {
                assert_close(&call.apply::<f64>(Transform::Analysis, &grids), &any, 1e-12);
                assert_close(
                    &Call { plan: loose, ..call }.apply::<f32>(Transform::Analysis, &grids),
                    &any,
                    3e-6,
                );
            }
        }
    }
}

#[test]
fn each_stage_alone_is_its_part_of_the_whole() {
    for_each_draw(0..200, check_stages);
}

/// At these degrees the polar cut drops rings, a pass is not all fields, and matrices may be stored.
#[test]
fn descriptions_hold_at_the_degrees_of_models() {
    let rng = &mut Rng::with_seed(7);
    let gauss = |lmax, nlat| ShtOptions::new(lmax).with_nlat(nlat).with_nlon(2 * nlat);
    let cases = [
        (gauss(106, 160), 1, 1e-12),
        (gauss(170, 256).with_tolerance(1e-5), 1, 1e-5),
        (
            gauss(191, 192).with_mmax(40).with_tolerance(1e-6).with_method(Method::Butterfly),
            1,
            1e-6,
        ),
        (gauss(255, 256), 4, 1e-12),
        (gauss(192, 200).with_tolerance(1e-6).with_method(Method::Butterfly), 8, 1e-6),
        (ShtOptions::new(79).with_grid(Grid::Octahedral), 1, 1e-12),
    ];
    for (options, mres, bound) in cases {
        let mut plain = options.clone().with_method(Method::Recurrence);
        (plain.tolerance, plain.mmax) =
            (None, Some(options.mmax.unwrap_or(options.lmax) / mres * mres));
        let mut options = options.with_mres(mres).with_south_first(rng.bool());
        options.nlon = options.nlon.map(|nlon| nlon / mres);
        let [plan, plain] = [options, plain].map(|options| Sht::new(&options).unwrap());
        for (kind, count) in [(Scalar, 18), (Winds, 9), (ValueAndGradient, 9), (Vector, 1)] {
            let fields = draw_fields(rng, &plan).with_count(count).with_robert_form(false);
            let call = Call::draw(rng, &plan, {
                let mut own = fields;
                own.kind = kind;
                own
            });
            let coeffs = call.coefficients(3, 0.0);
            let expected: Values =
                coeffs.iter().map(|field| call.one_by_one(&plain, field)).collect();
            assert_close(&call.apply::<f64>(Transform::Synthesis, &coeffs), &expected, bound);
            assert_close(
                &call.apply::<f32>(Transform::Synthesis, &coeffs),
                &expected,
                bound.max(2e-6),
            );
            if plan.is_exact() && matches!(kind, Scalar | Vector) {
                assert_close(
                    &call.apply::<f64>(Transform::Analysis, &expected),
                    &coeffs,
                    20.0 * bound,
                );
            }
        }
    }
}
