//! Many fields in one call, against the same fields one at a time.

use swallowtail::sphere::{Kernel, Sht, ShtOptions, explain};
use swallowtail::{Complex, Method, Real, SimdLevel};

use crate::common::{parts, random_complex, random_reals, relative_error};
use crate::sphere::{at_every_level, options, to_coeffs, to_grid};

/// The results of the four transforms for seeded fields. A field does not depend on their number.
pub struct Results<T> {
    fields: usize,
    values: [Vec<T>; 4],
}

impl<T: Real> Results<T> {
    /// Passes `at_once` of the `fields` to each call. The inputs are the same in either precision.
    pub fn new(plan: &Sht, fields: usize, at_once: usize) -> Self {
        let narrow = |value: f32| T::from(value).unwrap();
        let coeffs: Vec<_> = random_complex(1, fields * plan.coefficient_count())
            .into_iter()
            .map(|a| Complex::new(narrow(a.re), narrow(a.im)))
            .collect();
        let grid: Vec<_> =
            random_reals(2, fields * plan.grid_len()).into_iter().map(narrow).collect();
        let mut values = [const { Vec::new() }; 4];
        for coeffs in coeffs.chunks(at_once * plan.coefficient_count()) {
            values[0].extend(to_grid(Sht::synthesis, plan, coeffs));
            values[1].extend(to_grid(Sht::adjoint_analysis, plan, coeffs));
        }
        for grid in grid.chunks(at_once * plan.grid_len()) {
            values[2].extend(parts(&to_coeffs(Sht::analysis, plan, grid)));
            values[3].extend(parts(&to_coeffs(Sht::adjoint_synthesis, plan, grid)));
        }
        Self { fields, values }
    }

    pub fn batch(plan: &Sht, fields: usize) -> Self {
        Self::new(plan, fields, fields)
    }

    /// The worst relative error of any field in any transform, or NaN. `exact` may have more fields.
    pub fn error<E: Real>(&self, exact: &Results<E>) -> f64 {
        assert!(self.fields <= exact.fields);
        let errors = self.values.iter().zip(&exact.values).flat_map(|(found, exact)| {
            let len = found.len() / self.fields;
            found.chunks(len).zip(exact.chunks(len)).map(|(a, b)| relative_error(a, b).abs())
        });
        errors.max_by(f64::total_cmp).unwrap()
    }
}

fn uses_panels(shape: &ShtOptions, fields: usize) -> bool {
    let mut options = shape.clone();
    options.batch = fields;
    SimdLevel::available().all(|level| {
        options.simd = Some(level);
        explain(&options).unwrap().iter().any(|choice| choice.kernel == Kernel::Panels)
    })
}

fn check_batches(shape: &ShtOptions, counts: &[usize]) {
    let exact = Results::<f64>::new(&Sht::new(shape).unwrap(), *counts.last().unwrap(), 1);
    for plan in at_every_level(shape) {
        for &fields in counts {
            let double = Results::<f64>::batch(&plan, fields).error(&exact);
            let single = Results::<f32>::batch(&plan, fields).error(&exact);
            assert!(double < 2e-13 && single < 1e-6, "{plan:?}, {fields}: {double:e}, {single:e}");
        }
    }
}

#[test]
fn full_and_ragged_batches_equal_single_fields() {
    let shape = options(301, 2, 303, 5, 0.3);
    assert!(uses_panels(&shape, 32));
    check_batches(&shape, &Vec::from_iter((2..=18).chain([31, 32, 33, 65])));
}

/// Small enough for an emulator.
#[test]
fn one_ragged_batch_equals_single_fields() {
    let shape = options(301, 0, 303, 1, 0.3);
    assert!(uses_panels(&shape, 19));
    check_batches(&shape, &[19]);
}

#[test]
#[ignore = "long"]
fn every_number_of_fields_equals_single_fields() {
    check_batches(&options(301, 2, 303, 5, 0.3), &Vec::from_iter(2..=70));
}

#[test]
fn awkward_shapes_equal_single_fields() {
    let shapes = [
        ShtOptions::new(2),
        ShtOptions::new(33),
        options(300, 0, 301, 1, 0.0),
        options(5, 5, 301, 11, 0.0),
        options(9, 9, 12, 211, 100.0),
        options(530, 9, 777, 19, -2.5),
    ];
    shapes.iter().for_each(|shape| check_batches(shape, &[2, 7, 16, 37]));
}

#[test]
#[ignore = "long"]
fn high_orders_equal_single_fields() {
    let shape = options(530, 529, 533, 1060, 0.3);
    assert!(uses_panels(&shape, 16));
    check_batches(&shape, &[17]);
}

#[test]
fn threads_do_not_change_a_bit() {
    for tolerance in [None, Some(1e-5)] {
        let results = |threads| {
            let mut shape = options(340, 37, 343, 75, 0.3);
            assert!(uses_panels(&shape, 21));
            (shape.threads, shape.tolerance) = (threads, tolerance);
            let plan = Sht::new(&shape).unwrap();
            (Results::<f64>::batch(&plan, 21).values, Results::<f32>::batch(&plan, 21).values)
        };
        let serial = results(1);
        assert!([2, 3, 7].into_iter().all(|threads| results(threads) == serial));
    }
}

/// At this tolerance the products are in f32.
fn check_single_precision(mut shape: ShtOptions, fields: usize, level: SimdLevel) {
    const TOLERANCE: f64 = 1e-5;
    let exact = Results::<f64>::new(&Sht::new(&shape).unwrap(), 2, 1);
    (shape.tolerance, shape.simd) = (Some(TOLERANCE), Some(level));
    let plan = Sht::new(&shape).unwrap();
    let mut found = Results::<f32>::batch(&plan, fields);
    found.values.iter_mut().for_each(|values| values.truncate(values.len() / fields * 2));
    found.fields = 2;
    let error = found.error(&exact);
    assert!(error <= TOLERANCE, "{plan:?}, {fields} fields: {error:e}");
}

#[test]
fn single_precision_products_meet_the_tolerance() {
    for level in SimdLevel::available() {
        check_single_precision(ShtOptions::new(127), 19, level);
        check_single_precision(options(1023, 7, 1025, 15, 0.3), 16, level);
    }
    assert!(uses_panels(&ShtOptions::new(1023), 8));
    check_single_precision(ShtOptions::new(1023), 8, SimdLevel::best());
}

#[test]
#[ignore = "long"]
fn single_precision_products_meet_the_tolerance_at_degree_2047() {
    check_single_precision(ShtOptions::new(2047), 8, SimdLevel::best());
}

#[test]
fn scratch_stays_within_one_and_a_half_grids() {
    let computed = [63, 64, 100, 127, 255, 700, 2047].map(|lmax| (lmax, Method::Auto));
    for (lmax, method) in computed.into_iter().chain([63, 130].map(|n| (n, Method::Butterfly))) {
        let mut shape = ShtOptions::new(lmax);
        shape.method = method;
        for plan in at_every_level(&shape) {
            for fields in (1..=70).chain([1000]) {
                let grids = fields * plan.grid_len() * size_of::<f64>();
                let share = plan.scratch_bytes(fields).unwrap() as f64 / grids as f64;
                assert!(share <= 1.5, "{plan:?}, {fields} fields: {share}");
            }
            assert_eq!(plan.scratch_bytes(1000), plan.scratch_bytes(70));
        }
    }
}
