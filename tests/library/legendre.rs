use std::f64::consts::TAU;
use std::ops::ControlFlow;

use swallowtail::legendre::{Legendre, LegendreOptions, MAX_DEGREE};
use swallowtail::sphere::Sht;
use swallowtail::{Complex, Error, Method, OpenOptions, Real, SimdLevel};

use crate::allocation::allocations;
use crate::common::{dirty_scratch, parts, random_reals, relative_error};
use crate::reference::{gauss_rule, legendre};
use crate::sphere::{to_coeffs, to_grid};

fn options(lmax: usize, m: usize, method: Method, tolerance: Option<f64>) -> LegendreOptions {
    let mut options = LegendreOptions::new(lmax, m);
    (options.method, options.tolerance) = (method, tolerance);
    options
}

pub fn synthesis<T: Real>(plan: &Legendre, coeffs: &[T]) -> Vec<T> {
    let fields = coeffs.len() / plan.coefficient_count();
    let mut values = vec![T::nan(); fields * plan.node_count()];
    let mut scratch = dirty_scratch(plan.scratch_bytes(fields).unwrap());
    assert_eq!(
        allocations(|| plan.synthesis(fields, coeffs, &mut values, &mut scratch).unwrap()),
        0
    );
    values
}

fn analysis<T: Real>(plan: &Legendre, values: &[T]) -> Vec<T> {
    let fields = values.len() / plan.node_count();
    let mut coeffs = vec![T::nan(); fields * plan.coefficient_count()];
    let mut scratch = dirty_scratch(plan.scratch_bytes(fields).unwrap());
    assert_eq!(
        allocations(|| plan.analysis(fields, values, &mut coeffs, &mut scratch).unwrap()),
        0
    );
    coeffs
}

/// The errors of synthesis and analysis against direct sums on up to 256 nodes, spread evenly.
/// Analysis is given data on just those nodes, and all its coefficients are compared.
fn errors_on_sampled_nodes(plan: &Legendre) -> [f64; 2] {
    let (nodes, weights) = gauss_rule(plan.node_count());
    let coeffs = random_reals::<f64>(1, plan.coefficient_count());
    let values = synthesis(plan, &coeffs);
    let (mut found, mut exact) = (Vec::new(), Vec::new());
    let (mut data, mut exact_coeffs) = (vec![0.0; nodes.len()], vec![0.0; coeffs.len()]);
    let samples = nodes.len().min(256);
    for (sample, datum) in random_reals::<f64>(2, samples).into_iter().enumerate() {
        let node = (2 * sample + 1) * nodes.len() / (2 * samples);
        let row = legendre(plan.lmax(), plan.m(), nodes[node]);
        found.push(values[node]);
        exact.push(row.iter().zip(&coeffs).map(|(p, a)| p * a).sum::<f64>());
        data[node] = datum;
        exact_coeffs.iter_mut().zip(row).for_each(|(a, p)| *a += TAU * weights[node] * datum * p);
    }
    [relative_error(&found, &exact), relative_error(&analysis(plan, &data), &exact_coeffs)]
}

#[test]
fn both_methods_match_direct_sums_at_every_level() {
    for (lmax, m) in [
        (0, 0),
        (1, 0),
        (1, 1),
        (2, 1),
        (15, 15),
        (16, 3),
        (130, 0),
        (301, 1),
        (600, 200),
        (601, 598),
    ] {
        for method in [Method::Recurrence, Method::Butterfly] {
            for level in SimdLevel::available() {
                let mut options = options(lmax, m, method, None);
                options.simd = Some(level);
                let plan = Legendre::new(&options).unwrap();
                let errors = errors_on_sampled_nodes(&plan);
                assert!(errors.iter().all(|&e| e < 1e-12), "{plan:?} {method:?}: {errors:?}");
                assert_eq!(plan.summary().entries > 0, method == Method::Butterfly);
            }
        }
    }
}

#[test]
fn any_number_of_fields_makes_the_round_trip() {
    for method in [Method::Recurrence, Method::Butterfly] {
        let built = Legendre::new(&options(900, 77, method, Some(1e-11))).unwrap();
        for level in SimdLevel::available() {
            let mut opening = OpenOptions::default();
            opening.simd = Some(level);
            let plan = Legendre::from_image(built.image().unwrap(), &opening).unwrap();
            for fields in [1, 2, 3, 5, 9, 33] {
                let coeffs = random_reals::<f64>(3, fields * plan.coefficient_count());
                assert!(
                    relative_error(&analysis(&plan, &synthesis(&plan, &coeffs)), &coeffs) < 2e-11
                );
                let coeffs = random_reals::<f32>(3, fields * plan.coefficient_count());
                assert!(
                    relative_error(&analysis(&plan, &synthesis(&plan, &coeffs)), &coeffs) < 1e-6
                );
            }
        }
    }
}

#[test]
fn butterflies_meet_their_tolerance_and_report_it() {
    for tolerance in [1e-3, 1e-6, 1e-9, 1e-12] {
        let plan = Legendre::new(&options(2047, 300, Method::Butterfly, Some(tolerance))).unwrap();
        let (summary, errors) = (plan.summary(), errors_on_sampled_nodes(&plan));
        assert!(errors.iter().all(|&error| error < 1.5 * tolerance), "{errors:?}");
        assert!(
            (0.2 * errors[0]..tolerance).contains(&summary.measured_error),
            "{summary:?} {errors:?}"
        );
        assert!(summary.butterfly_blocks > 0 && summary.entries < 1024 * 874 / 2, "{summary:?}");
    }
}

/// The cases of Bremer, Chen and Yang, §5. Returns the plans' bytes.
fn check_published_orders(n: usize) -> [usize; 4] {
    [0, n / 2, n, 3 * n / 2].map(|m| {
        let mut options = options(2 * n - 1, m, Method::Butterfly, Some(1e-10));
        options.threads = 2;
        let plan = Legendre::new(&options).unwrap();
        let errors = errors_on_sampled_nodes(&plan);
        println!("N = {n}, m = {m}: errors {errors:?}, {} bytes", plan.stored_bytes());
        assert!(errors.iter().all(|&error| error <= 1e-9), "N = {n}, m = {m}: {errors:?}");
        plan.stored_bytes()
    })
}

/// N = 2048 with m = 0 is also the case of Yin, Wu, Song and Yang.
#[test]
fn published_orders_hold_to_degree_8191() {
    for n in [1024, 2048, 4096] {
        check_published_orders(n);
    }
}

#[test]
#[ignore = "long"]
fn published_orders_hold_to_degree_65535_in_quasi_linear_memory() {
    let bytes = [8192, 16384, 32768].map(check_published_orders);
    for pair in bytes.windows(2) {
        assert!(
            pair[0].iter().zip(pair[1]).all(|(&small, large)| 10 * large <= 26 * small),
            "{bytes:?}"
        );
    }
}

/// The butterfly's entries come from phase functions, which share nothing with the recurrence.
#[test]
fn low_orders_keep_their_tolerance_beside_the_poles() {
    for m in [0, 1, 2, 7] {
        let methods = [Method::Recurrence, Method::Butterfly];
        let [recurrence, butterfly] =
            methods.map(|method| Legendre::new(&options(6000, m, method, Some(3e-12))).unwrap());
        let coeffs = random_reals::<f64>(5, 2 * recurrence.coefficient_count());
        let values = synthesis(&recurrence, &coeffs);
        assert!(relative_error(&values, &synthesis(&butterfly, &coeffs)) < 3e-12, "m = {m}");
        assert!(relative_error(&analysis(&recurrence, &values), &coeffs) < 1e-12, "m = {m}");
    }
}

/// Small butterflies are built from the recurrence, so here the reference is a closed form.
#[test]
fn zonal_functions_are_accurate_on_the_first_ring() {
    let lmax = 4000;
    // λ_l0 is √((2l + 1) / 4π) P_l, and the node is a zero of P_{lmax+1}, so Gauss's weight gives it.
    let (nodes, weights) = gauss_rule(lmax + 1);
    let bessel_zero = 2.404_825_557_695_773_f64;
    let frequency = lmax as f64 + 1.5;
    let sine = (bessel_zero / (frequency * frequency + 1.0 / 12.0).sqrt()).sin();
    assert!((nodes[0] - (1.0 - sine * sine).sqrt()).abs() < 1e-15);
    let exact = sine / (lmax + 1) as f64 * ((2 * lmax + 1) as f64 / (TAU * weights[0])).sqrt();
    let mut coeffs = vec![0.0; lmax + 1];
    coeffs[lmax] = 1.0;

    let mut found = [Method::Recurrence, Method::Butterfly]
        .map(|method| {
            synthesis(&Legendre::new(&options(lmax, 0, method, Some(1e-12))).unwrap(), &coeffs)[0]
        })
        .to_vec();
    let sphere = Sht::new(&crate::sphere::options(lmax, 0, lmax + 1, 1, 0.0)).unwrap();
    let coeffs: Vec<_> = coeffs.into_iter().map(Complex::from).collect();
    let grid = to_grid(Sht::synthesis, &sphere, &coeffs);
    found.push(grid[0]);
    // The function is about 25 at the pole itself.
    assert!(found.iter().all(|value| (value - exact).abs() < 25e-13), "{found:?} {exact}");
    assert!(
        relative_error(parts(&to_coeffs(Sht::analysis, &sphere, &grid)), parts(&coeffs)) < 1e-12
    );
}

#[test]
fn the_last_orders_compress_at_any_tolerance() {
    for (below, tolerance) in [(0, 1e-3), (1, 1e-3), (3, 0.3), (5, 1e-3), (40, 1e-10)] {
        let plan =
            Legendre::new(&options(65535, 65535 - below, Method::Butterfly, Some(tolerance)))
                .unwrap();
        let coeffs = random_reals::<f64>(6, plan.coefficient_count());
        let exact = synthesis(
            &Legendre::new(&LegendreOptions::new(65535, 65535 - below)).unwrap(),
            &coeffs,
        );
        assert!(relative_error(&synthesis(&plan, &coeffs), &exact) <= tolerance);
    }
}

#[test]
fn plans_do_not_depend_on_threads_and_need_no_heap_to_open() {
    let mut options = options(1500, 400, Method::Butterfly, Some(1e-8));
    let serial = Legendre::new(&options).unwrap();
    options.threads = 3;
    let image = serial.image().unwrap();
    assert!(Legendre::new(&options).unwrap().image() == Some(image));

    let opening = OpenOptions::default();
    let mut memory = dirty_scratch(Legendre::image_plan_bytes(image, &opening).unwrap());
    let (mut opened, mut memory) = (None, &mut memory[..]);
    assert_eq!(
        allocations(|| opened =
            Some(Legendre::from_image_in(image, &opening, core::mem::take(&mut memory)))),
        0
    );
    let coeffs = random_reals::<f64>(4, serial.coefficient_count());
    assert!(synthesis(&opened.unwrap().unwrap(), &coeffs) == synthesis(&serial, &coeffs));
}

#[test]
fn the_recurrence_lives_in_the_callers_memory() {
    let options = LegendreOptions::new(3000, 2000);
    let mut memory = dirty_scratch(Legendre::plan_bytes(&options).unwrap());
    let plan = Legendre::new_in(&options, &mut memory).unwrap();
    assert!(plan.image().is_none());
    assert!(errors_on_sampled_nodes(&plan).iter().all(|&error| error < 2e-12));
}

#[test]
fn progress_rises_to_one_and_can_cancel() {
    let options = options(2047, 500, Method::Butterfly, Some(1e-6));
    let mut heard = Vec::new();
    let mut listener = |done| {
        heard.push(done);
        ControlFlow::Continue(())
    };
    Legendre::with_progress(&options, Some(&mut listener)).unwrap();
    assert!(heard.len() > 3 && heard.is_sorted() && heard.last() == Some(&1.0));
    let cancelled = Legendre::with_progress(&options, Some(&mut |_| ControlFlow::Break(())));
    assert_eq!(cancelled.unwrap_err(), Error::Cancelled);
}

#[test]
fn bad_requests_are_refused() {
    let refusal = |options: &LegendreOptions| Legendre::new(options).unwrap_err();
    assert!(matches!(refusal(&LegendreOptions::new(5, 6)), Error::InvalidArgument(_)));
    assert!(matches!(
        refusal(&LegendreOptions::new(MAX_DEGREE + 1, 0)),
        Error::LimitExceeded { .. }
    ));
    assert_eq!(refusal(&LegendreOptions::new(usize::MAX, 0)), Error::SizeOverflow);
    assert_eq!(
        refusal(&options(4000, 0, Method::Butterfly, Some(1e-15))),
        Error::ToleranceUnreachable
    );
    let mut butterfly = options(2047, 0, Method::Butterfly, Some(1e-10));
    assert!(matches!(Legendre::plan_bytes(&butterfly), Err(Error::Unsupported(_))));
    butterfly.memory_budget = Some(500_000);
    assert_eq!(refusal(&butterfly), Error::BudgetExceeded);

    let plan = Legendre::new(&LegendreOptions::new(9, 2)).unwrap();
    let (mut values, mut scratch) = ([7.0; 10], dirty_scratch(plan.scratch_bytes(1).unwrap()));
    let short = plan.synthesis(1, &[1.0; 7], &mut values, &mut scratch);
    assert!(
        matches!(short, Err(Error::BufferTooShort { buffer: "coeffs", .. })) && values == [7.0; 10]
    );
}
