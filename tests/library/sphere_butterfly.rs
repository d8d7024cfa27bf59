//! Whole transforms by stored butterflies, against the recurrence.

use swallowtail::sphere::{Sht, ShtOptions};
use swallowtail::{Error, Method, OpenOptions, Real, SimdLevel};

use crate::allocation::allocations;
use crate::common::{dirty_scratch, parts, relative_error};
use crate::sphere::{options, random_fields, to_grid};
use crate::sphere_batch::Results;

fn butterfly(shape: &ShtOptions, tolerance: Option<f64>, threads: usize) -> Sht<'static> {
    let mut options = shape.clone();
    (options.method, options.tolerance, options.threads) = (Method::Butterfly, tolerance, threads);
    Sht::new(&options).unwrap()
}

/// The worst of the four transforms' differences.
fn difference<T: Real>(plan: &Sht, exact: &Sht, fields: usize) -> f64 {
    Results::<T>::batch(plan, fields).error(&Results::<T>::batch(exact, fields))
}

#[test]
fn every_shape_level_and_number_of_fields_agrees() {
    let shapes = [
        ShtOptions::new(0),
        ShtOptions::new(16),
        options(20, 0, 21, 1, 0.0),
        options(70, 61, 91, 125, 0.4),
    ];
    for shape in shapes {
        let (exact, built) = (Sht::new(&shape).unwrap(), butterfly(&shape, None, 1));
        assert!(built.summary().entries > 0 && exact.summary().entries == 0);
        for level in SimdLevel::available() {
            let mut opening = OpenOptions::default();
            opening.simd = Some(level);
            let plan = Sht::from_image(built.image().unwrap(), &opening).unwrap();
            for fields in [1, 2, 3, 9, 35] {
                let errors = (
                    difference::<f64>(&plan, &exact, fields),
                    difference::<f32>(&plan, &exact, fields),
                );
                assert!(
                    errors.0 < 1e-13 && errors.1 < 1e-6,
                    "{plan:?}, {fields} fields: {errors:?}"
                );
            }
        }
    }
}

#[test]
fn compressed_orders_meet_the_tolerance_on_any_threads() {
    let shape = options(600, 40, 601, 81, 0.0);
    let (exact, serial) = (Sht::new(&shape).unwrap(), butterfly(&shape, Some(1e-6), 1));
    let summary = serial.summary();
    assert!(summary.butterfly_blocks > 0 && summary.measured_error <= 1e-6, "{summary:?}");
    assert!((1e-9..1e-6).contains(&difference::<f64>(&serial, &exact, 2)));
    let threaded = butterfly(&shape, Some(1e-6), 3);
    assert!(threaded.image() == serial.image());
    assert_eq!(difference::<f64>(&threaded, &serial, 5), 0.0);
}

#[test]
fn an_image_is_opened_and_applied_without_allocating() {
    let built = butterfly(&ShtOptions::new(40), Some(1e-9), 1);
    let (image, opening) = (built.image().unwrap(), OpenOptions::default());
    let mut memory = dirty_scratch(Sht::image_plan_bytes(image, &opening).unwrap());
    let mut scratch = dirty_scratch(built.scratch_bytes(3).unwrap());
    let coeffs = random_fields::<f64>(&built, 3, 3);
    let (mut grid, mut back) = (vec![0.0; 3 * built.grid_len()], coeffs.clone());
    let count = allocations(|| {
        let plan = Sht::from_image_in(image, &opening, &mut memory).unwrap();
        plan.synthesis(3, &coeffs, &mut grid, &mut scratch).unwrap();
        plan.analysis(3, &grid, &mut back, &mut scratch).unwrap();
    });
    assert_eq!(count, 0);
    assert!(grid == to_grid(Sht::synthesis, &built, &coeffs));
    assert!(relative_error(parts(&back), parts(&coeffs)) < 2e-9);
}

#[test]
fn a_forced_butterfly_keeps_to_its_budget() {
    let mut options = ShtOptions::new(200);
    (options.method, options.memory_budget) = (Method::Butterfly, Some(1_000_000));
    assert_eq!(Sht::new(&options).unwrap_err(), Error::BudgetExceeded);
}

#[test]
#[ignore = "long"]
fn degree_1023_fits_its_error_and_memory() {
    let shape = ShtOptions::new(1023);
    let plan = butterfly(&shape, Some(1e-10), 2);
    let error = difference::<f64>(&plan, &Sht::new(&shape).unwrap(), 1);
    println!("error {error:e}, {} bytes", plan.stored_bytes());
    assert!(error <= 1e-9 && plan.stored_bytes() <= 1_300_000_000);
}
