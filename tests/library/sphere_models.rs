//! What weather and dynamo codes ask of the sphere: closed forms, accuracy, and what is refused.

use std::f64::consts::PI;

use swallowtail::sphere::FieldKind::{ComplexScalar, Scalar, ValueAndGradient, Vector, Winds};
use swallowtail::sphere::{Fields, Grid, Sht, ShtOptions, Stage, Strides, explain};
use swallowtail::{Complex, Error, Method, OpenOptions};

use crate::allocation::allocations;
use crate::common::{dirty_scratch, random_complex, relative_error};

type C = Complex<f64>;

/// sin²θ cos 2φ, as Y_22 has it, on half of the sphere from south to north.
#[test]
fn a_symmetric_field_and_its_slopes_have_their_closed_forms() {
    let options = ShtOptions::new(6).with_grid(Grid::ClenshawCurtis).with_phi0(0.2);
    let plan = Sht::new(&options.with_mres(2).with_south_first(true)).unwrap();
    assert_eq!((plan.coefficient_count(), plan.nlon()), (7 + 5 + 3 + 1, 8));
    assert_eq!([2, 3].map(|m| plan.coefficient_index(4, m)), [Some(9), None]);
    assert_eq!(plan.rings().unwrap().next().unwrap().colatitude, PI);

    let values = plan.sample(|theta, phi| theta.sin().powi(2) * (2.0 * phi).cos()).unwrap();
    let coeffs = plan.analysis_alloc(&values).unwrap();
    assert!((coeffs[7] - (8.0 * PI / 15.0).sqrt()).norm() < 1e-14);
    let southward =
        plan.sample(|theta, phi| (2.0 * theta).sin() * (2.0 * phi).cos() / 3.0).unwrap();
    let eastward = plan.sample(|theta, phi| -2.0 * theta.sin() * (2.0 * phi).sin() / 3.0).unwrap();
    let all = plan.with_fields(&Fields::of(ValueAndGradient).with_radius(3.0)).unwrap();
    let found: Vec<f64> = all.synthesis_alloc(&coeffs).unwrap();
    assert!(relative_error(&found, &[values, southward, eastward].concat()) < 1e-14);
}

/// Such a harmonic's eastward slope is small beside its gradient, and its value is derived from that.
#[test]
fn values_beside_a_gradient_keep_the_tolerance_at_a_high_degree_and_a_low_order() {
    let options = ShtOptions::new(340).with_mmax(3);
    let exact = Sht::new(&options).unwrap();
    let stored = options.clone().with_tolerance(1e-6).with_method(Method::Butterfly);
    for (options, double, single) in [
        (options.clone(), 1e-12, 2e-6),
        (options.with_tolerance(1e-5), 1e-5, 1e-5),
        (stored, 1e-6, 2e-6),
    ] {
        let plan = Sht::new(&options).unwrap();
        for (count, l, m) in [(1, 340, 1), (8, 340, 1), (1, 339, 2), (8, 339, 3)] {
            let mut one = vec![C::ZERO; plan.coefficient_count()];
            one[plan.coefficient_index(l, m).unwrap()] = C::new(0.6, -0.8);
            let (expected, coeffs) = (exact.synthesis_alloc(&one).unwrap(), one.repeat(count));
            let all = plan.with_fields(&Fields::new(ValueAndGradient, count)).unwrap();
            let narrow: Vec<_> =
                coeffs.iter().map(|z| Complex::new(z.re as f32, z.im as f32)).collect();
            let errors = [
                relative_error(
                    &all.synthesis_alloc::<f64>(&coeffs).unwrap()[..expected.len()],
                    &expected,
                ),
                relative_error(
                    &all.synthesis_alloc::<f32>(&narrow).unwrap()[..expected.len()],
                    &expected,
                ),
            ];
            assert!(
                errors[0] < double && errors[1] < single,
                "{errors:?} for {count} of {l}, {m}: {options:?}"
            );
        }
    }
}

#[test]
fn three_components_are_fitted_where_no_rule_is_exact_and_none_is_written_on_a_refusal() {
    let plan = Sht::new(&ShtOptions::new(8).with_grid(Grid::Healpix).with_nside(8)).unwrap();
    let fields = Fields::new(Vector, 2).with_truncation(6).with_robert_form(true);
    let vectors = plan.with_fields(&fields).unwrap();
    let given = random_complex::<f64>(1, 6 * plan.coefficient_count());
    let visible = plan.convert_alloc(&given, &fields, &fields).unwrap();
    let mut grids: Vec<f64> = vectors.synthesis_alloc(&given).unwrap();
    let (found, report) = vectors.analysis_alloc(&grids).unwrap();
    let error = found.iter().zip(&visible).map(|(a, b)| (a - b).norm()).fold(0.0, f64::max);
    assert!(report.converged && error < 1e-11, "{error:e}, {report:?}");

    *grids.last_mut().unwrap() = f64::NAN;
    let (mut coeffs, scratch) =
        (given.clone(), &mut dirty_scratch(vectors.scratch_bytes().unwrap()));
    assert_eq!(vectors.analysis(&grids, &mut coeffs, scratch).unwrap_err(), Error::NotFinite);
    assert_eq!(coeffs, given);
}

#[test]
fn levels_have_the_same_bits_on_two_threads() {
    let options = ShtOptions::new(63).with_nlat(96).with_nlon(192);
    let plans = [1, 2].map(|threads| Sht::new(&options.clone().with_threads(threads)).unwrap());
    let coeffs = random_complex::<f64>(2, 2 * 21 * plans[0].coefficient_count());
    for strides in
        [Strides::default(), Strides::default().with_field(1), Strides::default().with_row(1)]
    {
        let [one, two] = plans.each_ref().map(|plan| {
            let winds =
                plan.with_fields(&Fields::new(Winds, 21).with_grid_strides(strides)).unwrap();
            assert!(format!("{winds:?}").contains("fields in lanes"));
            let grids: Vec<f64> = winds.synthesis_alloc(&coeffs).unwrap();
            (winds.analysis_alloc(&grids).unwrap().0, grids)
        });
        assert!(one == two);
    }
}

#[test]
fn no_kind_or_stage_allocates() {
    for grid in [Grid::Gauss, Grid::Octahedral] {
        let plan = Sht::new(&ShtOptions::new(20).with_grid(grid)).unwrap();
        for stage in [Stage::Both, Stage::Legendre, Stage::LegendreOrder(3), Stage::Fourier] {
            for kind in [Vector, ValueAndGradient] {
                let fields = Fields::new(kind, 9).with_stage(stage).with_iterations(0);
                let own = plan.with_fields(&fields).unwrap();
                let (mut coeffs, mut grid) =
                    (vec![1.0_f64; own.coefficient_len()], vec![0.0_f64; own.grid_len()]);
                let scratch = &mut dirty_scratch(own.scratch_bytes().unwrap());
                let count = allocations(|| {
                    plan.with_fields(&fields)
                        .unwrap()
                        .synthesis(&coeffs, &mut grid, scratch)
                        .unwrap();
                    if kind == Vector {
                        own.analysis(&grid, &mut coeffs, scratch).unwrap();
                    }
                });
                assert_eq!(count, 0, "{kind:?}, {stage:?}");
            }
        }
    }
}

#[test]
fn the_planner_explains_only_the_orders_of_a_symmetry() {
    let choices =
        explain(&ShtOptions::new(63).with_mres(4).with_method(Method::Butterfly)).unwrap();
    assert_eq!(choices.len(), 64);
    for (m, choice) in choices.iter().enumerate() {
        assert_eq!([choice.recurrence_cost > 0.0, choice.butterfly_bytes > 0], [m % 4 == 0; 2]);
    }
}

#[test]
fn a_saved_plan_keeps_its_symmetry_and_its_direction() {
    let plan = Sht::new(&ShtOptions::new(20).with_mres(3).with_south_first(true)).unwrap();
    let opened = Sht::from_image(plan.image().unwrap(), &OpenOptions::default()).unwrap();
    assert_eq!((opened.mres(), opened.mmax(), opened.is_south_first()), (3, 18, true));
    let coeffs = random_complex::<f64>(3, plan.coefficient_count());
    assert_eq!(opened.synthesis_alloc(&coeffs), plan.synthesis_alloc(&coeffs));
}

#[test]
fn a_shape_is_refused_if_it_contradicts_the_strides() {
    let plan = Sht::new(&ShtOptions::new(4).with_nlat(6).with_nlon(12)).unwrap();
    let winds = Fields::new(Winds, 10);
    let with = |strides: Strides| winds.clone().with_grid_strides(strides);
    let (innermost, padded) =
        (with(Strides::default().with_field(1)), with(Strides::default().with_row(14)));
    let cases: [(&Fields, &[usize], bool); 18] = [
        (&winds, &[8, 9, 20], true),
        (&winds, &[1440], true),
        (&winds, &[72, 20], true),
        (&winds, &[12, 6, 2, 10], true),
        (&winds, &[12, 1, 6, 2, 11], true),
        (&winds, &[144, 5, 2], true),
        (&winds, &[6, 12, 2, 10], false),
        (&winds, &[12, 6, 10, 2], false),
        (&winds, &[10, 12, 6, 2], false),
        (&winds, &[14, 6, 2, 10], false),
        (&padded, &[14, 6, 2, 10], true),
        (&padded, &[12, 7, 2, 10], false),
        (&innermost, &[10, 12, 6, 2], true),
        (&innermost, &[5, 2, 72, 2], true),
        (&innermost, &[12, 6, 2, 10], false),
        (&with(Strides::default().with_split(true)), &[12, 6, 10], true),
        (&winds.clone().with_block_points(16), &[16, 20, 5], true),
        (&winds.clone().with_block_points(16), &[16, 5, 20], false),
    ];
    for (fields, shape, agrees) in cases {
        let outcome = plan.with_fields(fields).unwrap().check_shapes(&[2, 15, 2, 10], shape);
        assert_eq!(
            outcome,
            if agrees { Ok(()) } else { Err(Error::WrongShape("grid")) },
            "{shape:?}"
        );
    }
    let square = plan.with_fields(&winds).unwrap().check_shapes(&[2, 5, 5, 20], &[]);
    assert_eq!(square, Err(Error::WrongShape("coeffs")));
}

#[test]
fn what_makes_no_sense_is_refused_by_name() {
    let on = |grid| ShtOptions::new(8).with_grid(grid);
    let plans = [
        (on(Grid::Gauss).with_mres(0), "mres"),
        (on(Grid::Healpix).with_mres(2), "mres"),
        (on(Grid::Rings).with_colatitudes(&[0.5, 1.0]).with_south_first(true), "south_first"),
    ];
    for (options, name) in plans {
        assert!(Sht::new(&options).unwrap_err().to_string().contains(name), "{name}");
    }

    let plan = Sht::new(&on(Grid::ClenshawCurtis).with_mres(2)).unwrap();
    let (scalar, split) = (Fields::of(Scalar), Strides::default().with_split(true));
    let descriptions = [
        (scalar.clone().with_truncation(9), "truncation"),
        (Fields::of(Winds).with_degrees_per_order(1), "degrees_per_order"),
        (scalar.clone().with_robert_form(true), "Robert"),
        (Fields::of(Winds).with_robert_form(true), "pole"),
        (Fields::of(ComplexScalar), "mres"),
        (scalar.clone().with_stage(Stage::LegendreOrder(3)), "order"),
        (scalar.clone().with_stage(Stage::LegendreOrder(6)).with_truncation(5), "order"),
        (scalar.clone().with_stage(Stage::Legendre).with_block_points(4), "blocks"),
        (scalar.clone().with_block_points(0), "block"),
        (scalar.clone().with_block_stride(4), "block_points"),
        (scalar.clone().with_block_points(usize::MAX), "address space"),
        (scalar.clone().with_degrees_per_order(usize::MAX), "address space"),
        (scalar.clone().with_grid_strides(split.with_component(500)), "component stride"),
    ];
    for (fields, name) in descriptions {
        let error = plan.with_fields(&fields).unwrap_err().to_string();
        assert!(error.contains(name), "{name}: {error}");
    }

    let (input, mut output, mut scratch) = ([0.0_f64; 999], [7.0_f64; 999], dirty_scratch(1 << 20));
    let winds = plan.with_fields(&Fields::of(Winds).with_grid_strides(split)).unwrap();
    let slopes = plan.with_fields(&Fields::of(ValueAndGradient)).unwrap();
    let healpix = Sht::new(&on(Grid::Healpix)).unwrap();
    let legendre = healpix.with_fields(&scalar.with_stage(Stage::Legendre)).unwrap();
    let calls = [
        (winds.synthesis(&input, &mut output, &mut scratch), "split"),
        (slopes.adjoint_synthesis(&input, &mut output, &mut scratch), "only a synthesis"),
        (legendre.analysis(&input, &mut output, &mut scratch).map(drop), "does not iterate"),
    ];
    for (outcome, name) in calls {
        assert!(outcome.unwrap_err().to_string().contains(name), "{name}");
    }
    assert_eq!(output, [7.0; 999]);
}
