//! Refusals, saved tables, threads and instruction sets.

use std::ops::ControlFlow;

use swallowtail::traveltime::{TraveltimeOptions, first_arrivals};
use swallowtail::{OpenOptions, PlanFile, PlanKind, SimdLevel};

use super::*;

const SOURCE: Point = [0.45, 0.1, 0.0];

fn grid() -> Grid {
    Grid::new(&[21, 25], 0.05)
}

fn mild([x, z, _]: Point) -> f64 {
    1.0 + 0.1 * (2.0 * x).sin() + 0.1 * z
}

fn layered(adjust: impl Fn(&mut GreenOptions)) -> Green {
    let planes = |options: &mut GreenOptions| {
        options.planes = Some(&[8.0, 16.0]);
        adjust(options);
    };
    grid().sound(mild, planes).unwrap()
}

fn field(plan: &Green) -> Vec<C64> {
    let (field, report) = grid().field(plan, SOURCE, 200.0, refinement(8));
    assert!(report.layers == 2 && report.terms < report.direct_terms);
    field
}

#[test]
fn threads_change_nothing_and_instruction_sets_only_rounding() {
    let usual = field(&layered(|_| ()));
    assert_eq!(field(&layered(|options| options.threads = 1)), usual);
    for level in SimdLevel::available() {
        let found = field(&layered(|options| options.simd = Some(level)));
        assert!(error(found.into_iter().zip(usual.iter().copied())) < 1e-7, "{level}");
    }
}

#[test]
fn butterflies_meet_each_tolerance_everywhere() {
    let plan = layered(|_| ());
    let within = |tolerance: f64| {
        let mut options = refinement(8);
        options.tolerance = Some(tolerance);
        grid().field(&plan, SOURCE, 200.0, options).0
    };
    let exact = within(1e-8);
    for tolerance in [1e-2, 1e-4, 1e-6] {
        let error = error(within(tolerance).into_iter().zip(exact.iter().copied()));
        assert!(error < tolerance && error > 1e-3 * tolerance, "{error:e}");
    }
}

#[test]
fn several_frequencies_are_each_as_if_alone() {
    let (plan, options) = (layered(|_| ()), FieldOptions::default());
    let mut both = vec![C64::from(f64::NAN); 2 * grid().len() + 1];
    plan.fields(&options, &grid().indices(SOURCE), &[30.0, 70.0], &mut both).unwrap();
    assert!(both.pop().unwrap().is_nan());
    assert_eq!(
        both,
        [30.0, 70.0].map(|omega| grid().field(&plan, SOURCE, omega, options).0).concat()
    );
}

#[test]
fn saved_tables_give_the_same_field() {
    let (plan, folder) = (layered(|_| ()), tempfile::tempdir().unwrap());
    let path = folder.path().join("green.plan");
    plan.save(&path).unwrap();
    assert_eq!(PlanFile::open(&path).unwrap().kind(), PlanKind::Green);
    let loaded = Green::load(&path, &OpenOptions::default()).unwrap();
    assert_eq!(
        (loaded.summary(), loaded.planes(), field(&loaded)),
        (plan.summary(), plan.planes(), field(&plan))
    );
}

/// Both were swept, and the rays alone are the reference.
#[test]
fn the_fixtures_of_version_1_open() {
    let load = |name: &str| {
        Green::load(
            format!("{}/tests/fixtures/{name}-v1.plan", env!("CARGO_MANIFEST_DIR")),
            &OpenOptions::default(),
        )
        .unwrap()
    };
    let (cube, solid) =
        (Grid::new(&[8; 3], 0.125), |[x, _, z]: Point| [1.0 + 0.02 * x, 2.0, 1.0 + 0.02 * z]);
    let cases = [
        (grid(), load("green"), grid().sound(mild, |_| ()), SOURCE, [0.5, 1.1, 0.0]),
        (
            Grid::new(&[8; 3], 0.125),
            load("green-elastic"),
            cube.solid(solid, |_| ()),
            [0.4, 0.4, 0.0],
            [0.5, 0.375, 0.75],
        ),
    ];
    for (grid, saved, rays, source, receiver) in cases {
        let [(found, report), (expected, _)] = [saved, rays.unwrap()]
            .map(|plan| grid.field(&plan, source, 80.0, FieldOptions::default()));
        assert_eq!(report.layers, 2);
        let pairs = found.into_iter().zip(expected).skip(grid.index(receiver)).step_by(grid.len());
        check("fixture", error(pairs), 2e-2);
    }
}

#[test]
fn a_medium_must_be_positive_and_smooth() {
    for bad in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        let refusal =
            grid().sound(|x| if x == [0.1, 0.05, 0.0] { bad } else { 1.0 }, |_| ()).unwrap_err();
        assert!(matches!(refusal, Error::NotPositive { quantity: "speed", index: 23, .. }));
    }
    for jump in [1.0, 0.005] {
        let refusal = grid()
            .sound(|x| mild(x) * if x[1] > 0.62 { 1.0 + jump } else { 1.0 }, |_| ())
            .unwrap_err();
        assert!(
            matches!(refusal, Error::Discontinuous { index, .. } if (12..=13).contains(&(index / 21))),
            "{refusal}"
        );
    }
    let cube = Grid::new(&[12; 3], 0.1);
    let refusal =
        cube.solid(|[x, ..]| [1.0, 1.0, if x > 0.55 { 2.0 } else { 1.0 }], |_| ()).unwrap_err();
    assert!(matches!(refusal, Error::Discontinuous { quantity: "mu", .. }));
    let refusal = cube.solid(|[x, ..]| [1.0, 1.0 - x, 1.0], |_| ()).unwrap_err();
    assert!(matches!(refusal, Error::NotPositive { quantity: "lambda", index: 10, .. }));
    assert!(matches!(grid().solid(|_| [1.0; 3], |_| ()), Err(Error::InvalidArgument(_))));
}

#[test]
fn speeds_that_were_rounded_are_smooth_enough() {
    let exact = grid()
        .field(
            &grid().sound(|x| 2000.0 * mild(x), |_| ()).unwrap(),
            SOURCE,
            6e4,
            FieldOptions::default(),
        )
        .0;
    for round in [f64::round, |c: f64| f64::from(c as f32)] {
        let plan = grid().sound(|x| round(2000.0 * mild(x)), |_| ()).unwrap();
        let found = grid().field(&plan, SOURCE, 6e4, FieldOptions::default()).0;
        check("rounded", error(found.into_iter().zip(exact.iter().copied())), 2e-2);
    }
}

#[test]
fn a_caustic_inside_a_forced_layer_is_refused() {
    let grid = Grid::new(&[51, 101], 0.02);
    let refusal = grid.sound(sinusoid, |options| options.planes = Some(&[25.0, 85.0])).unwrap_err();
    assert!(
        matches!(refusal, Error::CausticInLayer { start: 25.0, reach, .. } if (25.0..45.0).contains(&reach)),
        "{refusal}"
    );

    // Without any plane, the layer is the source's own. Its first caustic lies near z = 0.97.
    let (plan, mut field) = (
        grid.sound(sinusoid, |options| options.planes = Some(&[])).unwrap(),
        vec![C64::ONE; grid.len()],
    );
    let refusal =
        plan.fields(&FieldOptions::default(), &[25.0, 10.0], &[50.0], &mut field).unwrap_err();
    assert!(
        matches!(refusal, Error::CausticInLayer { start: 10.0, reach, .. } if (34.0..39.0).contains(&reach)),
        "{refusal}"
    );
    assert!(field.iter().all(|&value| value == C64::ONE));
}

#[test]
fn senseless_options_are_refused() {
    let faults: [fn(&mut GreenOptions); 9] = [
        |options| options.extents = &[21 * 25],
        |options| options.extents = &[5, 105],
        |options| options.extents = &[21, 26],
        |options| options.spacing = 0.0,
        |options| options.planes = Some(&[9.0, 4.0]),
        |options| options.planes = Some(&[24.5]),
        |options| (options.planes, options.gap) = (Some(&[4.0, 9.0][..]), Some(6.0)),
        |options| options.gap = Some(f64::NAN),
        |options| options.table_step = Some(0.0),
    ];
    for (number, fault) in faults.into_iter().enumerate() {
        assert!(matches!(grid().sound(mild, fault), Err(Error::InvalidArgument(_))), "{number}");
    }
    assert!(matches!(
        grid().sound(mild, |options| options.extents = &[1 << 40; 3]),
        Err(Error::LimitExceeded { .. })
    ));
    let (grid, speed) = (grid(), &grid().sample(mild));
    let mut options = GreenOptions::new(&grid.extents, Material::Acoustic { speed }, 0.05);
    options.planes = Some(&[10.0]);
    assert_eq!(
        Green::with_progress(&options, Some(&mut |_| ControlFlow::Break(()))).unwrap_err(),
        Error::Cancelled
    );
}

#[test]
fn senseless_fields_are_refused_and_write_nothing() {
    let (plan, mut field) = (layered(|_| ()), vec![C64::ONE; grid().len()]);
    let mut refusal = |options: FieldOptions, source: &[f64], omegas: &[f64]| {
        plan.fields(&options, source, omegas, &mut field).unwrap_err()
    };
    let usual = FieldOptions::default();
    for source in [[-0.1, 3.0], [3.0, 24.1], [f64::NAN, 3.0]] {
        assert!(matches!(
            refusal(usual, &source, &[9.0]),
            Error::OutsideDomain { points: "source", .. }
        ));
    }
    for omega in [0.0, -1.0, f64::NAN, 1e300] {
        assert!(matches!(refusal(usual, &[3.0; 2], &[omega]), Error::InvalidArgument(_)));
    }
    assert!(matches!(refusal(usual, &[3.0; 3], &[9.0]), Error::InvalidArgument(_)));
    assert!(matches!(refusal(usual, &[3.0; 2], &[5e8]), Error::TooRough(_)));
    assert!(matches!(refusal(usual, &[3.0; 2], &[9.0; 2]), Error::BufferTooShort { .. }));
    assert!(matches!(
        refusal(refinement(usize::MAX), &[3.0; 2], &[9.0]),
        Error::LimitExceeded { .. }
    ));
    assert!(field.iter().all(|&value| value == C64::ONE));

    let (grid, speed, times) = (grid(), &grid().sample(mild), &mut [1.0; 21 * 25]);
    let options = TraveltimeOptions::new(&grid.extents, speed, 0.05);
    assert!(matches!(
        first_arrivals(&options, &[21.0, 0.0], times, &mut [], &mut []),
        Err(Error::OutsideDomain { .. })
    ));
    assert!(matches!(
        first_arrivals(&options, &[0.0; 2], times, &mut [], &mut [0.0; 21 * 25]),
        Err(Error::BufferTooShort { .. })
    ));
    assert!(times.iter().all(|&time| time == 1.0));
}
