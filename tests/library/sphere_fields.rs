//! Every grid and kind of field, against sums of harmonics from Wigner's explicit formula.

use std::f64::consts::{PI, SQRT_2, TAU};

use swallowtail::sphere::FieldKind::{ComplexScalar, Gradient, Potentials, Scalar, Spin, Winds};
use swallowtail::sphere::{
    FieldKind, Fields, Grid, Normalisation, Sht, ShtOptions, coefficient_index,
};
use swallowtail::{Complex, Convergence, Error, Method, OpenOptions, Real, SimdLevel};

use crate::allocation::allocations;
use crate::common::{dirty_scratch, random_reals, relative_error};

type C = Complex<f64>;

const EXACT: [Grid; 6] = [
    Grid::Gauss,
    Grid::ClenshawCurtis,
    Grid::Fejer1,
    Grid::Fejer2,
    Grid::DriscollHealy,
    Grid::McEwenWiaux,
];
const KINDS: [FieldKind; 7] =
    [Scalar, ComplexScalar, Gradient, Winds, Potentials, Spin(2), Spin(3)];

/// ₛY_lm(θ, 0) of Goldberg et al. (1967), equation 3.1, with the Condon-Shortley phase.
fn harmonic(s: i32, l: i32, m: i32, theta: f64) -> f64 {
    let factorial = |n: i32| (1..=n).map(f64::from).product::<f64>();
    let choose = |n: i32, k: i32| factorial(n) / factorial(k) / factorial(n - k);
    let (sin, cos) = (0.5 * theta).sin_cos();
    let term = |r: i32| {
        let power = 2 * r + s - m;
        choose(l - s, r)
            * choose(l + s, r + s - m)
            * (-1.0_f64).powi(l - r - s + m)
            * cos.powi(power)
            * sin.powi(2 * l - power)
    };
    let ratio = factorial(l + m) * factorial(l - m) / (factorial(l + s) * factorial(l - s));
    (ratio * f64::from(2 * l + 1) / (4.0 * PI)).sqrt()
        * ((m - s).max(0)..=(l - s).min(l + m)).map(term).sum::<f64>()
}

fn points(plan: &Sht) -> Vec<(f64, f64)> {
    let on = |ring: swallowtail::sphere::Ring| {
        (0..ring.points)
            .map(move |j| (ring.colatitude, ring.phi0 + TAU * j as f64 / ring.points as f64))
    };
    plan.rings().unwrap().flat_map(on).collect()
}

/// Σ a(l, m) ₛY_lm at each point, over orders of both signs.
fn series(plan: &Sht, s: i32, a: impl Fn(i32, i32) -> C) -> Vec<C> {
    let (lmax, mmax) = (plan.lmax() as i32, plan.mmax() as i32);
    let mut ring = (f64::NAN, Vec::new());
    let value = |(theta, phi): (f64, f64)| {
        if ring.0 != theta {
            let order = |m: i32| {
                (m.abs().max(s)..=lmax).map(|l| a(l, m) * harmonic(s, l, m, theta)).sum::<C>()
            };
            ring = (theta, (-mmax..=mmax).map(order).collect());
        }
        (-mmax..).zip(&ring.1).map(|(m, sum)| sum * C::cis(f64::from(m) * phi)).sum()
    };
    points(plan).into_iter().map(value).collect()
}

/// The grid of one field in the default convention, from the manual's definitions.
fn defined(plan: &Sht, kind: FieldKind, coeffs: &[f64]) -> Vec<f64> {
    let pair = |index: usize| C::new(coeffs[2 * index], coeffs[2 * index + 1]);
    let a = |component: usize, l: i32, m: i32| {
        let index = coefficient_index(plan.lmax(), l as usize, m.unsigned_abs() as usize).unwrap();
        let a = pair(component * plan.coefficient_count() + index);
        [a.conj() * (-1.0_f64).powi(m), a.re.into(), a][(m.signum() + 1) as usize]
    };
    let slope = |l: i32| f64::from(l * (l + 1)).sqrt();
    let values = match kind {
        Scalar => return series(plan, 0, |l, m| a(0, l, m)).iter().map(|z| z.re).collect(),
        ComplexScalar => {
            return series(plan, 0, |l, m| pair((l * (l + 1) + m) as usize))
                .iter()
                .flat_map(|z| [z.re, z.im])
                .collect();
        }
        Gradient => series(plan, 1, |l, m| -slope(l) * a(0, l, m)),
        Potentials => series(plan, 1, |l, m| -slope(l) * (a(0, l, m) - C::i() * a(1, l, m))),
        Winds => series(plan, 1, |l, m| (a(0, l, m) - C::i() * a(1, l, m)) / slope(l)),
        Spin(s) => series(plan, s as i32, |l, m| -(a(0, l, m) + C::i() * a(1, l, m))),
        _ => unreachable!(),
    };
    values.iter().map(|z| z.re).chain(values.iter().map(|z| z.im)).collect()
}

fn on(grid: Grid, lmax: usize) -> ShtOptions<'static> {
    let mut options = ShtOptions::new(lmax);
    options.grid = grid;
    options
}

fn random_coefficients<T: Real>(plan: &Sht, fields: &Fields) -> Vec<T> {
    random_reals(1, plan.with_fields(fields).unwrap().coefficient_len())
}

fn synthesis<T: Real>(plan: &Sht, fields: &Fields, coeffs: &[T]) -> Vec<T> {
    let transforms = plan.with_fields(fields).unwrap();
    let mut grid = vec![T::nan(); transforms.grid_len()];
    transforms
        .synthesis(coeffs, &mut grid, &mut dirty_scratch(transforms.scratch_bytes().unwrap()))
        .unwrap();
    grid
}

fn analysis<T: Real>(plan: &Sht, fields: &Fields, grid: &[T]) -> (Vec<T>, Convergence) {
    let transforms = plan.with_fields(fields).unwrap();
    let mut coeffs = vec![T::nan(); transforms.coefficient_len()];
    let report = transforms
        .analysis(grid, &mut coeffs, &mut dirty_scratch(transforms.scratch_bytes().unwrap()))
        .unwrap();
    (coeffs, report)
}

/// Random coefficients without the parts that no grid shows.
fn visible(plan: &Sht, fields: &Fields) -> Vec<f64> {
    let (transforms, mut coeffs) =
        (plan.with_fields(fields).unwrap(), random_coefficients::<f64>(plan, fields));
    transforms
        .convert(
            &coeffs.clone(),
            fields,
            &mut coeffs,
            &mut dirty_scratch(transforms.scratch_bytes().unwrap()),
        )
        .unwrap();
    coeffs
}

#[track_caller]
fn check_definition(options: &ShtOptions) {
    let plan = Sht::new(options).unwrap();
    for kind in KINDS.into_iter().filter(|&kind| kind != Spin(3) || plan.mmax() >= 3) {
        let fields = Fields::new(kind, 1);
        let expected = defined(&plan, kind, &random_coefficients(&plan, &fields));
        let double = relative_error(
            &synthesis::<f64>(&plan, &fields, &random_coefficients(&plan, &fields)),
            &expected,
        );
        let single = relative_error(
            &synthesis::<f32>(&plan, &fields, &random_coefficients(&plan, &fields)),
            &expected,
        );
        assert!(
            double < 1e-12 && single < 3e-6,
            "{kind:?}: {double:e}, {single:e} for {options:?}"
        );
        check_adjoints(&plan, kind);
    }
}

/// In real coefficients both inner products are plain.
#[track_caller]
fn check_adjoints(plan: &Sht, kind: FieldKind) {
    let mut fields = Fields::new(kind, 2);
    (fields.real_coefficients, fields.iterations) = (kind != ComplexScalar, 0);
    (fields.normalisation, fields.condon_shortley, fields.radius) =
        (Normalisation::Schmidt, false, 3.0);
    let transforms = plan.with_fields(&fields).unwrap();
    let (a, f) =
        (random_coefficients::<f64>(plan, &fields), random_reals::<f64>(2, transforms.grid_len()));
    let (mut b, mut g) = (vec![f64::NAN; a.len()], vec![f64::NAN; f.len()]);
    let scratch = &mut dirty_scratch(transforms.scratch_bytes().unwrap());
    transforms.adjoint_synthesis(&f, &mut b, scratch).unwrap();
    transforms.adjoint_analysis(&a, &mut g, scratch).unwrap();
    let dot = |x: &[f64], y: &[f64]| x.iter().zip(y).map(|(x, y)| x * y).sum::<f64>();
    for (g, b) in [(synthesis(plan, &fields, &a), b), (g, analysis(plan, &fields, &f).0)] {
        let defect = (dot(&g, &f) - dot(&a, &b)).abs() / (dot(&g, &g) * dot(&f, &f)).sqrt();
        assert!(defect < 1e-14, "{kind:?}: {defect:e} on {plan:?}");
    }
}

#[test]
fn every_kind_on_every_grid_matches_its_definition_and_has_its_adjoints() {
    for grid in EXACT.into_iter().chain([Grid::Octahedral, Grid::Healpix]) {
        for (level, lmax) in SimdLevel::available().zip([6, 9, 11]) {
            let mut options = on(grid, lmax);
            (options.simd, options.phi0) = (Some(level), 0.3 * (lmax - 6) as f64);
            check_definition(&options);
        }
    }
}

#[test]
fn short_rings_alias() {
    for (grid, nlat, nlon) in [
        (Grid::Fejer1, 5, Some(7)),
        (Grid::ClenshawCurtis, 2, Some(1)),
        (Grid::McEwenWiaux, 1, Some(4)),
        (Grid::Healpix, 3, None),
        (Grid::Healpix, 11, None),
        (Grid::Octahedral, 4, None),
    ] {
        let mut options = on(grid, 12);
        (options.nlat, options.nlon) = (Some(nlat), nlon);
        check_definition(&options);
    }
    let mut reduced = ShtOptions::new(8);
    reduced.ring_points = &[3, 8, 13, 17, 18, 17, 14, 8, 3];
    check_definition(&reduced);
}

#[test]
fn an_axisymmetric_plan_has_winds_and_spin_2() {
    for grid in [Grid::Gauss, Grid::ClenshawCurtis] {
        let mut options = on(grid, 8);
        (options.mmax, options.nlon) = (Some(0), Some(1));
        check_definition(&options);
    }
}

#[test]
fn any_list_of_rings_works_in_either_direction() {
    // Both poles, a repeat, mirror images that are alike and unlike, and zeros of the recurrences.
    let cosines = [1.0, 0.5, 0.5, 1.0 / 3.0, 0.1, 0.0, -1.0 / 3.0, -0.5, -0.9, -1.0_f64];
    let mut colatitudes = cosines.map(f64::acos).to_vec();
    colatitudes.insert(1, 1e-9);
    let mut lengths = vec![1, 6, 19, 5, 8, 37, 30, 8, 18, 2, 1];
    let mut shifts = vec![0.0, 1.0, -2.0, 0.1, 0.2, 7.0, 0.0, 0.2, 0.1, 0.0, 0.0];
    for _ in 0..2 {
        let mut options = on(Grid::Rings, 9);
        (options.colatitudes, options.ring_points, options.ring_phi0) =
            (&colatitudes, &lengths, &shifts);
        check_definition(&options);
        let plan = Sht::new(&options).unwrap();
        let found: Vec<_> = plan.rings().unwrap().map(|ring| ring.colatitude).collect();
        assert!(relative_error(&found, &colatitudes) < 1e-15);
        let reopened = Sht::from_image(plan.image().unwrap(), &OpenOptions::default()).unwrap();
        assert!(reopened.rings().unwrap().eq(plan.rings().unwrap()));
        colatitudes.reverse();
        lengths.reverse();
        shifts.reverse();
    }
}

#[test]
fn a_few_far_apart_rings_of_a_high_degree_match_a_full_grid() {
    let (full, fields) = (Sht::new(&ShtOptions::new(700)).unwrap(), Fields::new(Spin(2), 1));
    let (coeffs, rows) = (random_coefficients::<f64>(&full, &fields), [0, 3, 90, 350, 560, 700]);
    let (grid, rings) =
        (synthesis(&full, &fields, &coeffs), full.rings().unwrap().collect::<Vec<_>>());
    let (colatitudes, mut options) = (rows.map(|row| rings[row].colatitude), on(Grid::Rings, 700));
    options.colatitudes = &colatitudes;
    let expected: Vec<f64> = grid
        .chunks(full.grid_len())
        .flat_map(|map| rows.map(|row| &map[row * 1402..][..1402]).concat())
        .collect();
    assert!(
        relative_error(&synthesis(&Sht::new(&options).unwrap(), &fields, &coeffs), &expected)
            < 1e-11
    );
}

#[test]
fn analysis_is_exact_from_the_fewest_rings_and_with_more() {
    for grid in EXACT {
        for lmax in [3, 15, 16, 70] {
            let least = Sht::new(&on(grid, lmax)).unwrap().nlat();
            for nlat in [least, least + 1, 2 * lmax, 2 * lmax + 1, 2 * lmax + 2]
                .into_iter()
                .filter(|&n| n >= least)
            {
                let mut options = on(grid, lmax);
                (options.nlat, options.nlon) = (Some(nlat), Some(2 * lmax + 1));
                let plan = Sht::new(&options).unwrap();
                for fields in KINDS.map(|kind| Fields::new(kind, 1)) {
                    let coeffs = visible(&plan, &fields);
                    let (back, report) =
                        analysis(&plan, &fields, &synthesis(&plan, &fields, &coeffs));
                    let error = relative_error(&back, &coeffs);
                    assert!(
                        error < 1e-13 && report.iterations == 0,
                        "{error:e}: {fields:?} {options:?}"
                    );
                }
            }
            let mut options = on(grid, lmax);
            options.nlat = Some(least - 1);
            assert!(!Sht::new(&options).is_ok_and(|plan| plan.is_exact()));
        }
    }
}

#[test]
fn the_last_coefficient_survives_plain_calls_on_every_exact_grid() {
    for (grid, lmax) in EXACT.into_iter().flat_map(|grid| [0, 1, 15, 16].map(|lmax| (grid, lmax))) {
        let plan = Sht::new(&on(grid, lmax)).unwrap();
        let mut coeffs = vec![Complex::new(0.0_f32, 0.0); plan.coefficient_count()];
        coeffs[plan.coefficient_count() - 1].re = 1.0;
        let (mut map, mut back) = (vec![f32::NAN; plan.grid_len()], coeffs.clone());
        let scratch = &mut dirty_scratch(plan.scratch_bytes(1).unwrap());
        plan.synthesis(1, &coeffs, &mut map, scratch).unwrap();
        plan.analysis(1, &map, &mut back, scratch).unwrap();
        assert!(back.iter().zip(&coeffs).all(|(a, b)| (a - b).norm() < 1e-6), "{grid:?} {lmax}");
        let area: f64 = plan.rings().unwrap().map(|ring| ring.weight * ring.points as f64).sum();
        assert!((area - 4.0 * PI).abs() < 1e-13);
    }
}

#[test]
fn inexact_analysis_iterates_and_reports_its_residual() {
    for (grid, lmax, nlat, converges) in [
        (Grid::Healpix, 16, 31, true),
        (Grid::Healpix, 23, 31, false),
        (Grid::Octahedral, 31, 32, true),
    ] {
        let mut options = on(grid, lmax);
        options.nlat = Some(nlat);
        let plan = Sht::new(&options).unwrap();
        for mut fields in
            [Scalar, ComplexScalar, Gradient, Spin(2)].map(|kind| Fields::new(kind, 2))
        {
            fields.iterations = if converges { 60 } else { 3 };
            let coeffs = visible(&plan, &fields);
            let map = synthesis(&plan, &fields, &coeffs);
            let (back, report) = analysis(&plan, &fields, &map);
            let misfit = relative_error(&synthesis(&plan, &fields, &back), &map);
            assert_eq!(report.converged, converges, "{report:?} {fields:?} {options:?}");
            match converges {
                true => assert!(relative_error(&back, &coeffs) < 1e-12 && report.residual < 1e-14),
                false => {
                    assert!(misfit <= report.residual * 1.001 && report.residual < 2.0 * misfit)
                }
            }
        }
        let (map, mut coeffs) =
            (vec![0.0; plan.grid_len()], vec![C::default(); plan.coefficient_count()]);
        let scratch = &mut dirty_scratch(plan.scratch_bytes(1).unwrap());
        assert_eq!(plan.analysis(1, &map, &mut coeffs, scratch), Err(Error::NoExactRule));
    }
}

#[test]
fn analysis_stops_where_it_would_only_magnify_detail_above_its_degree() {
    let mut options = on(Grid::Healpix, 47);
    options.nside = Some(16);
    let plan = Sht::new(&options).unwrap();
    for mut fields in [Scalar, Spin(2)].map(|kind| Fields::new(kind, 1)) {
        let truth = visible(&plan, &fields);
        let clean = synthesis(&plan, &fields, &truth);
        let noise = random_reals::<f64>(2, clean.len());
        let map: Vec<f64> =
            clean.iter().zip(noise).map(|(value, noise)| value + 20.0 * noise).collect();
        let (early, report) = analysis(&plan, &fields, &map);
        assert!(report.stalled && !report.converged && report.iterations < 10, "{report:?}");
        // A map that can be fitted goes on gaining, however slowly.
        let (_, slow) = analysis(&plan, &fields, &clean);
        assert!(!slow.stalled && slow.residual < 1e-3, "{slow:?}");

        // A tolerance asks for the least-squares fit, which is nearer the map but not the truth.
        (fields.tolerance, fields.iterations) = (Some(1e-8), 1000);
        let (late, full) = analysis(&plan, &fields, &map);
        assert!(
            full.converged && (0.95..1.0).contains(&(full.residual / report.residual)),
            "{full:?} {report:?}"
        );
        assert!(relative_error(&early, &truth) < relative_error(&late, &truth));
    }
}

#[test]
fn a_tolerance_below_rounding_is_not_reported_as_met() {
    let (plan, mut fields) = (Sht::new(&on(Grid::Healpix, 16)).unwrap(), Fields::new(Scalar, 1));
    let map = synthesis(&plan, &fields, &random_coefficients::<f32>(&plan, &fields));
    assert!(analysis(&plan, &fields, &map).1.converged);
    fields.tolerance = Some(1e-12);
    let (_, report) = analysis(&plan, &fields, &map);
    assert!(report.stalled && !report.converged, "{report:?}");
}

#[test]
fn every_spin_up_to_the_degree_keeps_to_rounding() {
    let plan = Sht::new(&on(Grid::ClenshawCurtis, 127)).unwrap();
    for fields in (0..=14).chain([64, 127]).map(|spin| Fields::new(Spin(spin), 1)) {
        let coeffs = visible(&plan, &fields);
        let error = relative_error(
            &analysis(&plan, &fields, &synthesis(&plan, &fields, &coeffs)).0,
            &coeffs,
        );
        assert!(error < 5e-14, "{error:e}: {fields:?}");
    }
}

#[test]
fn vectors_match_closed_forms_at_the_poles_too() {
    let plan = Sht::new(&on(Grid::ClenshawCurtis, 4)).unwrap();
    let check = |kind,
                 coefficient: (usize, usize, usize),
                 size: f64,
                 expected: &dyn Fn(f64, f64) -> [f64; 2]| {
        let mut fields = Fields::new(kind, 1);
        (fields.normalisation, fields.condon_shortley) = (Normalisation::Schmidt, false);
        (fields.real_coefficients, fields.radius) = (true, 2.0);
        let (mut coeffs, (component, l, m)) =
            (vec![0.0; 4 * plan.coefficient_count()], coefficient);
        coeffs[2 * (component * plan.coefficient_count() + coefficient_index(4, l, m).unwrap())] =
            size;
        let expected: Vec<f64> = (0..2)
            .flat_map(|i| {
                points(&plan).into_iter().map(move |(theta, phi)| expected(theta, phi)[i])
            })
            .collect();
        assert!(relative_error(&synthesis(&plan, &fields, &coeffs), &expected) < 1e-14, "{kind:?}");
    };
    // sin θ cos φ; solid rotation, with vorticity 2Ω cos θ; and a source in the north.
    check(Gradient, (0, 1, 1), 2.0, &|theta, phi| [theta.cos() * phi.cos(), -phi.sin()]);
    check(Winds, (0, 1, 0), 1.0, &|theta, _| [theta.sin(), 0.0]);
    check(Winds, (1, 1, 0), 1.0, &|theta, _| [0.0, -theta.sin()]);
    check(Potentials, (1, 1, 0), 2.0, &|theta, _| [0.0, theta.sin()]);
    // E_20 alone gives Q = −√(15 / 32π) sin²θ E_20, and this size makes E_20 = 1.
    check(Spin(2), (0, 2, 0), (1.25 / PI).sqrt(), &|theta, _| {
        [-(15.0 / 32.0 / PI).sqrt() * theta.sin().powi(2), 0.0]
    });
}

#[test]
fn conventions_convert_by_the_published_factors() {
    let (plan, own) = (Sht::new(&ShtOptions::new(5)).unwrap(), Fields::new(Scalar, 1));
    let mut geodesy = own.clone();
    (geodesy.normalisation, geodesy.condon_shortley, geodesy.real_coefficients) =
        (Normalisation::FourPi, false, true);
    let (given, transforms) = (visible(&plan, &geodesy), plan.with_fields(&geodesy).unwrap());
    let mut found = vec![C::default(); plan.coefficient_count()];
    transforms
        .convert(&given, &own, &mut found, &mut dirty_scratch(transforms.scratch_bytes().unwrap()))
        .unwrap();
    for (l, m, factor) in [(2, 0, SQRT_2), (3, 1, -1.0), (5, 4, 1.0)] {
        let i = coefficient_index(5, l, m).unwrap();
        assert!(
            (found[i] - C::new(given[2 * i], -given[2 * i + 1]) * factor * TAU.sqrt()).norm()
                < 1e-14
        );
    }
    let expected = synthesis(&plan, &own, bytemuck::cast_slice::<_, f64>(&found));
    assert!(relative_error(&synthesis(&plan, &geodesy, &given), &expected) < 1e-14);
}

#[test]
fn strides_move_values_and_leave_the_gaps_alone() {
    let mut options = on(Grid::ClenshawCurtis, 20);
    options.threads = 2;
    let (plan, packed) = (Sht::new(&options).unwrap(), Fields::new(Winds, 3));
    let (coeffs, (nlat, nlon)) = (visible(&plan, &packed), (plan.nlat(), plan.nlon()));
    let grid = synthesis(&plan, &packed, &coeffs);

    // Fortran's a(2, 4, 0:20, 0:20, 2) and g(4, nlat, nlon, 2), of which three fields are used.
    let mut fields = packed.clone();
    let (own, theirs) = (&mut fields.coefficient_strides, &mut fields.grid_strides);
    (own.field, own.element, own.row) = (Some(2), Some(8), Some(8 * 21));
    (theirs.field, theirs.row) = (Some(1), Some(4));
    let mut spread = vec![f64::NAN; plan.with_fields(&fields).unwrap().coefficient_len()];
    let degrees: Vec<_> = (0..=20).flat_map(|m| (m..=20).map(move |l| l + 21 * m)).collect();
    for (i, &value) in coeffs.iter().enumerate() {
        let (index, component) = (i / 2 % degrees.len(), i / 2 / degrees.len());
        spread[i % 2 + 2 * (component / 2) + 8 * (degrees[index] + 441 * (component % 2))] = value;
    }
    let found = synthesis(&plan, &fields, &spread);
    let place = |i: usize| {
        let (point, ring, component) = (i % nlon, i / nlon % nlat, i / nlon / nlat);
        component / 2 + 4 * (ring + nlat * (point + nlon * (component % 2)))
    };
    let moved: Vec<f64> = (0..grid.len()).map(|i| found[place(i)]).collect();
    assert!(relative_error(&moved, &grid) < 1e-14);
    assert_eq!(found.iter().filter(|value| !value.is_nan()).count(), grid.len());
    let back = analysis(&plan, &fields, &found).0;
    assert!(
        back.iter().zip(&spread).all(|(a, b)| (a - b).abs() < 1e-12 || (a.is_nan() && b.is_nan()))
    );
}

#[test]
fn batches_butterflies_and_threads_agree_with_single_fields() {
    for grid in [Grid::Gauss, Grid::ClenshawCurtis, Grid::Healpix] {
        let (mut options, mut fields) = (on(grid, 150), Fields::new(Winds, 17));
        fields.iterations = 0;
        let mut one = fields.clone();
        one.count = 1;
        let single = Sht::new(&options).unwrap();
        let coeffs = random_coefficients::<f64>(&single, &fields);
        let last = synthesis(&single, &one, &coeffs[coeffs.len() / 17 * 16..]);
        let expected = analysis(&single, &one, &last).0;
        for method in [Method::Recurrence, Method::Butterfly] {
            (options.method, options.tolerance, options.threads) = (method, Some(1e-10), 2);
            let plan = Sht::new(&options).unwrap();
            let maps = synthesis(&plan, &fields, &coeffs);
            let back = analysis(&plan, &fields, &maps).0;
            let errors = [
                relative_error(&maps[16 * last.len()..], &last),
                relative_error(&back[16 * expected.len()..], &expected),
            ];
            assert!(errors.iter().all(|&error| error < 2e-10), "{errors:?}: {options:?}");
        }
    }
}

#[test]
fn no_grid_or_kind_allocates() {
    for options in [Grid::McEwenWiaux, Grid::Healpix].map(|grid| on(grid, 12)) {
        let (fields, mut memory) =
            (Fields::new(Spin(2), 2), dirty_scratch(Sht::plan_bytes(&options).unwrap()));
        let (mut coeffs, mut grid, mut scratch) =
            (vec![1.0_f32; 1 << 12], vec![0.0_f32; 1 << 12], dirty_scratch(1 << 20));
        let count = allocations(|| {
            let plan = Sht::new_in(&options, &mut memory).unwrap();
            let transforms = plan.with_fields(&fields).unwrap();
            transforms.synthesis(&coeffs, &mut grid, &mut scratch).unwrap();
            assert!(transforms.analysis(&grid, &mut coeffs, &mut scratch).unwrap().converged);
        });
        assert_eq!(count, 0);
    }
}

#[test]
fn bad_grids_and_fields_are_refused_with_their_cause() {
    type Spoil<T> = fn(&mut T);
    let grids: [(&str, Grid, Spoil<ShtOptions>); 10] = [
        ("more rings", Grid::ClenshawCurtis, |o| o.nlat = Some(1)),
        ("even", Grid::Octahedral, |o| o.nlat = Some(9)),
        ("4 nside", Grid::Healpix, |o| o.nlat = Some(8)),
        ("nside", Grid::Gauss, |o| o.nside = Some(4)),
        ("nlon", Grid::Healpix, |o| o.nlon = Some(5)),
        ("colatitudes", Grid::Rings, |_| ()),
        ("between 0 and pi", Grid::Rings, |o| o.colatitudes = &[f64::NAN]),
        ("rise or fall", Grid::Rings, |o| o.colatitudes = &[1.0, 2.0, 1.5]),
        ("a point", Grid::Gauss, |o| o.ring_points = &[4, 0]),
        ("no such list", Grid::Fejer1, |o| o.ring_points = &[4]),
    ];
    for (cause, grid, spoil) in grids {
        let mut options = on(grid, 8);
        spoil(&mut options);
        let message = Sht::new(&options).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
    let plan = Sht::new(&on(Grid::Healpix, 8)).unwrap();
    let kinds: [(&str, Spoil<Fields>); 6] = [
        ("lmax", |f| f.kind = Spin(9)),
        ("radius", |f| f.radius = 0.0),
        ("overlap", |f| (f.grid_strides.element, f.grid_strides.field) = (Some(2), Some(3))),
        ("at least 1", |f| f.grid_strides.field = Some(0)),
        ("row stride", |f| f.grid_strides.row = Some(99)),
        ("address space", |f| f.count = usize::MAX),
    ];
    for (cause, spoil) in kinds {
        let mut fields = Fields::new(Winds, 2);
        spoil(&mut fields);
        let message = plan.with_fields(&fields).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}
