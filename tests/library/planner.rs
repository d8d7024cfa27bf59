//! What `Method::Auto` stores, and the refusal of a butterfly that cannot fit.

use std::ops::ControlFlow;

use swallowtail::legendre::{Legendre, LegendreOptions};
use swallowtail::sphere::{Kernel, OrderChoice, Sht, ShtOptions, explain};
use swallowtail::{Error, Method, OpenOptions};

use crate::common::{random_reals, relative_error};
use crate::legendre::synthesis;
use crate::sphere::options;
use crate::sphere_batch::Results;

const TOLERANCE: f64 = 1e-6;
const AMPLE: usize = 1 << 30;

/// A few runs of orders, each large enough for a butterfly to pay.
fn shape() -> ShtOptions<'static> {
    options(2047, 11, 2048, 24, 0.0)
}

fn request(tolerance: Option<f64>, budget: Option<usize>) -> ShtOptions<'static> {
    let mut options = shape();
    (options.batch, options.tolerance, options.memory_budget) = (16, tolerance, budget);
    options
}

fn stored_choices(options: &ShtOptions) -> Vec<OrderChoice> {
    let mut choices = explain(options).unwrap();
    assert_eq!(Some(choices.len() - 1), options.mmax);
    choices.retain(|choice| choice.kernel == Kernel::Butterfly);
    choices
}

/// A budget for about this many `matrices`.
fn room_for(matrices: f64) -> usize {
    let choice = explain(&request(Some(TOLERANCE), Some(AMPLE))).unwrap()[0];
    let each = choice.butterfly_bytes * choice.sharing_orders as u64;
    Sht::new(&shape()).unwrap().stored_bytes() + (matrices * each as f64) as usize
}

#[test]
fn matrices_are_stored_only_with_a_budget() {
    for options in [request(None, None), request(Some(TOLERANCE), None)] {
        assert_eq!(Sht::new(&options).unwrap().summary().entries, 0);
        assert!(stored_choices(&options).is_empty());
    }
    let mut one_field = request(None, Some(AMPLE));
    one_field.batch = 1;
    // At rounding level the five lowest orders have a polar cap, and stand alone.
    let stored = |choices: &[OrderChoice]| choices.iter().any(|c| c.kernel == Kernel::Butterfly);
    let choices = explain(&one_field).unwrap();
    assert!(!stored(&choices[..5]) && stored(&choices[5..]));
    assert!(Sht::new(&one_field).unwrap().summary().butterfly_blocks > 0);
}

#[test]
fn a_larger_budget_stores_more_as_explained() {
    let mut before = None;
    for (matrices, orders) in [(0.3, 0), (1.5, 6), (20.0, 12)] {
        let budget = room_for(matrices);
        let options = request(Some(TOLERANCE), Some(budget));
        let (plan, choices) = (Sht::new(&options).unwrap(), stored_choices(&options));
        let bytes = plan.stored_bytes();
        assert!(bytes <= budget && before < Some(bytes), "{bytes} of {budget}, after {before:?}");
        before = Some(bytes);

        assert_eq!(choices.len(), orders);
        assert!(choices.iter().all(|c| c.butterfly_cost < c.recurrence_cost.min(c.panel_cost)));
        let estimate = choices.iter().map(|choice| choice.butterfly_bytes as f64).sum::<f64>();
        let entries = (plan.summary().entries * size_of::<f64>()) as f64;
        assert!((entries - estimate).abs() <= 0.3 * estimate, "{entries} against {estimate}");
    }
}

#[test]
fn a_budget_that_the_estimates_just_fill_is_kept() {
    for matrices in [0.01, 1.001, 2.001] {
        let budget = room_for(matrices);
        let plan = Sht::new(&request(Some(TOLERANCE), Some(budget))).unwrap();
        assert!(plan.stored_bytes() <= budget, "{} of {budget}", plan.stored_bytes());
    }
}

#[test]
fn the_same_options_give_the_same_plan_on_any_threads() {
    let serial = request(Some(TOLERANCE), Some(room_for(2.5)));
    let mut threaded = serial.clone();
    threaded.threads = 3;
    assert_eq!(explain(&serial), explain(&threaded));
    assert!(Sht::new(&serial).unwrap().image() == Sht::new(&threaded).unwrap().image());
}

#[test]
fn a_partly_stored_plan_serves_any_number_of_fields_and_survives_saving() {
    let plan = Sht::new(&request(Some(TOLERANCE), Some(room_for(1.5)))).unwrap();
    assert!(plan.summary().butterfly_blocks > 0);
    let file = tempfile::NamedTempFile::new().unwrap();
    plan.save(file.path()).unwrap();
    let loaded = Sht::load(file.path(), &OpenOptions::default()).unwrap();

    let exact = Results::<f64>::new(&Sht::new(&shape()).unwrap(), 35, 1);
    for fields in [1, 2, 5, 16, 35] {
        let found = Results::<f64>::batch(&plan, fields);
        let errors = [found.error(&exact), Results::<f32>::batch(&plan, fields).error(&exact)];
        assert!(errors.iter().all(|&error| error <= TOLERANCE), "{fields} fields: {errors:?}");
        assert_eq!(Results::<f64>::batch(&loaded, fields).error(&found), 0.0);
        // Only a butterfly leaves an error this far above rounding in the lowest orders.
        assert!(fields != 16 || errors[0] > 1e-10);
    }
}

fn one_order(lmax: usize, tolerance: Option<f64>, budget: Option<usize>) -> Legendre<'static> {
    let mut options = LegendreOptions::new(lmax, lmax / 8);
    (options.tolerance, options.memory_budget) = (tolerance, budget);
    let plan = Legendre::new(&options).unwrap();
    assert!(plan.stored_bytes() <= budget.unwrap_or(usize::MAX));
    plan
}

#[test]
fn one_order_is_stored_only_where_it_is_allowed_fits_and_pays() {
    const LMAX: usize = 32767;
    let stores = |plan: &Legendre| plan.summary().entries > 0;
    let (exact, plan) = (one_order(LMAX, None, None), one_order(LMAX, Some(1e-3), Some(AMPLE)));
    assert!(stores(&plan) && !stores(&exact));
    assert!(!stores(&one_order(LMAX, Some(1e-3), None)));
    assert!(!stores(&one_order(LMAX, None, Some(AMPLE))));
    assert!(!stores(&one_order(LMAX, Some(1e-3), Some(plan.stored_bytes() / 2))));
    assert!(!stores(&one_order(255, Some(1e-3), Some(AMPLE))));
    assert!(plan.image() == one_order(LMAX, Some(1e-3), Some(AMPLE)).image());

    let coeffs = random_reals::<f64>(1, 2 * plan.coefficient_count());
    let values = synthesis(&plan, &coeffs);
    assert!(relative_error(&values, &synthesis(&exact, &coeffs)) <= 1e-3);
    let opened = Legendre::from_image(plan.image().unwrap(), &OpenOptions::default()).unwrap();
    assert!(synthesis(&opened, &coeffs) == values);
}

/// The plan would take over 100 GB. Were any of it built, the error would be the cancellation.
fn huge_butterfly(budget: Option<usize>) -> Error {
    let mut options = ShtOptions::new(65535);
    (options.method, options.memory_budget) = (Method::Butterfly, budget);
    let mut cancel =
        |done| if done > 0.0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) };
    Sht::with_progress(&options, Some(&mut cancel)).unwrap_err()
}

#[test]
fn a_butterfly_far_past_its_budget_is_refused_before_it_is_built() {
    assert_eq!(huge_butterfly(Some(2 * AMPLE)), Error::BudgetExceeded);
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "other systems may promise any amount of memory")]
fn a_butterfly_far_past_the_memory_is_refused_before_it_is_built() {
    assert_eq!(huge_butterfly(None), Error::OutOfMemory);
}
