//! Memory, threads, reports and refusals.

use std::ops::ControlFlow;

use swallowtail::SimdLevel;

use super::*;
use crate::allocation::{allocations, peak_without_leaks};

fn methods() -> impl Iterator<Item = HelmholtzMethod> {
    FINITE_DIFFERENCES.into_iter().chain([LippmannSchwinger])
}

fn small() -> Problem {
    Problem::new(&[45, 50], 0.02, 0.0, 30.0, lens)
}

fn in_parts(problem: &Problem, method: HelmholtzMethod) -> HelmholtzOptions<'_> {
    let mut options = problem.options(method);
    (options.parts, options.pml_points) = ([3, 3, 0], Some(6));
    options
}

#[test]
fn any_small_grid_is_solved_by_any_method() {
    for extents in [&[1, 1][..], &[1, 9], &[70, 2], &[1, 1, 1], &[2, 19, 1]] {
        let problem = Problem::new(extents, 0.1, 0.0, 7.0, |_| 1.0);
        for method in methods().filter(|&method| extents.len() == 2 || method != LippmannSchwinger)
        {
            for form in FORMS.into_iter().take(if method == Sweep { 4 } else { 1 }) {
                let mut options = problem.options(method);
                (options.form, options.pml_points) = (form, Some(3));
                solve(&options, &random_complex(5, problem.speed.len()));
                options.parts = [0, 1, 2].map(|axis| extents.get(axis).map_or(0, |n| n / 2));
                if method != AdditiveDdm {
                    solve(&options, &random_complex(5, problem.speed.len()));
                }
            }
        }
    }
}

#[test]
fn threads_change_no_bit_and_instruction_sets_no_field() {
    let problem = small();
    let f = random_complex(6, 3 * problem.speed.len());
    for method in methods() {
        let mut options = in_parts(&problem, method);
        let (u, _) = solve(&options, &f);
        options.threads = 4;
        assert!(solve(&options, &f).0 == u, "{method:?}");
        options.simd = Some(SimdLevel::Scalar);
        assert!(error(&solve(&options, &f).0, &u) < 1e-6, "{method:?}");
    }
}

#[test]
fn threads_that_share_one_solve_change_no_bit() {
    // Long enough that every sum is cut into parts.
    let plane = Problem::new(&[130, 120], 0.008, 0.0, 70.0, lens);
    let space = Problem::new(&[24, 22, 12], 0.04, 0.0, 15.0, lens);
    let mut cases: Vec<_> = methods().map(|method| in_parts(&plane, method)).collect();
    cases.push(in_parts(&plane, PolarizedTraces).with_inner_traces(true));
    cases.push(in_parts(&plane, AdditiveDdm).with_without_gmres(true));
    let slabs = space.options(Sweep).with_pml_points(2).with_sweep_axis(2).with_parts([0, 0, 4]);
    cases.push(slabs.with_compression(0.01));
    for options in cases {
        let f = random_complex(6, options.speed.len());
        let [alone, two, five] =
            [1, 2, 5].map(|threads| solve(&options.clone().with_threads(threads), &f));
        assert!(two == alone && five == alone, "{:?}", options.method);
    }
}

#[test]
fn the_estimate_bounds_the_memory_and_a_solve_allocates_nothing() {
    let space = Problem::new(&[16, 14, 17], 0.05, 0.0, 15.0, lens);
    let plane = Problem::new(&[140, 130], 0.007, 0.0, 80.0, lens);
    let cases = methods().map(|method| (&plane, method)).chain([(&space, Direct), (&space, Sweep)]);
    for (problem, method) in cases {
        let mut options = problem.options(method);
        options.pml_points = Some(4);
        let (f, mut u) =
            (random_complex(7, problem.speed.len()), vec![C64::ZERO; problem.speed.len()]);
        let estimate = Helmholtz::estimate(&options).unwrap();
        // An estimate takes nothing as compressed.
        let least = if method == PolarizedTraces { 0.4 } else { 0.8 };
        let peak = peak_without_leaks(|| {
            let plan = Helmholtz::new(&options).unwrap();
            let stored = plan.summary().stored_bytes as f64 / estimate.stored_bytes as f64;
            assert!((least..1.02).contains(&stored), "{method:?} {stored}");
            let (scratch, reports) =
                (&mut vec![0; plan.scratch_bytes(1).unwrap()], &mut [Convergence::default()]);
            assert_eq!(
                allocations(|| plan.solve(1, &f, &mut u, reports, &mut [], scratch).unwrap()),
                0
            );
        });
        let share = peak as f64 / estimate.estimated_bytes as f64;
        assert!((least..1.02).contains(&share), "{method:?} {share}");
    }
}

#[test]
fn the_history_falls_to_the_report_and_a_zero_source_takes_no_iteration() {
    let problem = small();
    let f = [problem.shot([0.3, 0.2]), vec![C64::ZERO; problem.speed.len()]].concat();
    for (method, without_gmres) in
        methods().map(|method| (method, false)).chain([(AdditiveDdm, true)])
    {
        let mut options = in_parts(&problem, method);
        (options.tolerance, options.without_gmres) = (Some(1e-11), without_gmres);
        let Solved { outcome, u, reports, history } =
            attempt(&Helmholtz::new(&options).unwrap(), false, &f);
        let Convergence { iterations, residual, converged, .. } = reports[0];
        assert!(outcome.is_ok() && converged && residual <= 1e-11, "{method:?}");
        assert_eq!(history[iterations - 1], residual);
        assert!(history[..iterations - 1].iter().all(|&earlier| earlier > residual), "{method:?}");
        assert!(history[iterations..].iter().all(|&later| later == 0.0));
        assert!(reports[1].converged && reports[1].iterations == 0);
        assert!(u[u.len() / 2..].iter().all(|&value| value == C64::ZERO));

        if method != Direct {
            options.iterations = 1;
            let stopped = attempt(&Helmholtz::new(&options).unwrap(), false, &f);
            let Convergence { iterations, residual, converged, .. } = stopped.reports[0];
            assert_eq!(
                (stopped.outcome, iterations, converged),
                (Err(Error::NotConverged), 1, false)
            );
            assert!(residual > 1e-11 && error(&stopped.u, &u) < 1.0, "{method:?}");
        }
    }
}

#[test]
fn the_default_method_follows_the_size_and_the_budget() {
    let chosen = |extents: &[usize], budget| {
        let speed = vec![1.0; extents.iter().product()];
        let mut options = HelmholtzOptions::new(extents, &speed, 1.0, 0.7);
        options.memory_budget = budget;
        Helmholtz::estimate(&options).unwrap().method
    };
    assert_eq!(chosen(&[1000, 1000], None), Direct);
    assert_eq!(chosen(&[1500, 1500], None), Sweep);
    assert_eq!(chosen(&[28, 28, 28], None), Direct);
    assert_eq!(chosen(&[28, 28, 28], Some(400_000_000)), Sweep);
    assert_eq!(chosen(&[64, 64, 64], None), Sweep);
}

#[test]
fn bad_options_are_refused_before_any_factoring() {
    let problem = small();
    let refusal = |change: &dyn Fn(&mut HelmholtzOptions)| {
        let mut options = problem.options(Sweep);
        change(&mut options);
        let mut found = None;
        let peak = peak_without_leaks(|| {
            found = Helmholtz::with_progress(&options, Some(&mut |_| panic!())).err()
        });
        assert!(peak < 100_000);
        found.unwrap()
    };
    let invalid: [&dyn Fn(&mut HelmholtzOptions); 17] = [
        &|o| o.extents = &[45, 51],
        &|o| o.extents = &[2250],
        &|o| (o.extents, o.speed) = (&[0, 4], &[]),
        &|o| o.spacing = -0.02,
        &|o| o.omega = f64::NAN,
        &|o| o.tolerance = Some(1.0),
        &|o| o.iterations = 0,
        &|o| o.threads = 0,
        &|o| o.pml_points = Some(1),
        &|o| o.pml_strength = Some(0.0),
        &|o| o.parts = [0, 26, 0],
        &|o| o.sweep_axis = Some(2),
        &|o| o.damping = -1.0,
        &|o| o.compression = Some(f64::NAN),
        &|o| o.overlap = 2,
        &|o| (o.method, o.extents) = (LippmannSchwinger, &[45, 25, 2]),
        &|o| (o.method, o.extents) = (LippmannSchwinger, &[50, 45]),
    ];
    for (index, change) in invalid.into_iter().enumerate() {
        assert!(matches!(refusal(change), Error::InvalidArgument(_)), "{index}");
    }
    assert!(matches!(refusal(&|o| o.omega = 59.0), Error::Unresolved { needed: 4, given: 3, .. }));
    assert_eq!(refusal(&|o| o.tolerance = Some(1e-16)), Error::ToleranceUnreachable);
    assert_eq!(refusal(&|o| o.memory_budget = Some(1 << 20)), Error::BudgetExceeded);
    assert_eq!(refusal(&|o| o.extents = &[usize::MAX, 3]), Error::SizeOverflow);
    let limits: [&dyn Fn(&mut HelmholtzOptions); 3] =
        [&|o| o.omega = 1e-9, &|o| (o.extents, o.pml_points) = (&[45, 25, 2], Some(1024)), &|o| {
            (o.extents, o.pml_points, o.transmission) =
                (&[45, 25, 2], Some(40), Transmission::Exact)
        }];
    assert!(limits.map(refusal).iter().all(|error| matches!(error, Error::LimitExceeded { .. })));
    for bad in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        let mut problem = small();
        problem.speed[77] = bad;
        let found = Helmholtz::new(&problem.options(Direct));
        assert!(matches!(found, Err(Error::NotPositive { index: 77, .. })));
    }
}

#[test]
fn refusals_give_the_value_and_what_would_work() {
    let problem = small();
    let says = |change: &dyn Fn(&mut HelmholtzOptions), words: &str| {
        let mut options = problem.options(Sweep);
        change(&mut options);
        let text = format!("{:#}", Helmholtz::new(&options).unwrap_err());
        assert!(text.contains(words), "{text}");
    };
    says(&|o| o.extents = &[45, 51], "speed has 2250, and extents [45, 51] need 2295");
    says(&|o| o.inner_pml_points = Some(1), "at least 2 points; inner_pml_points is 1");
    says(&|o| o.parts = [0, 26, 0], "parts[1] is 26, and at most 25 fit");
    says(&|o| o.tolerance = Some(1e-16), "tolerance is 1e-16, and the least here is 1.0e-14");
    says(&|o| o.omega = 59.0, "omega is 59.0");
    let needed = Helmholtz::estimate(&problem.options(Sweep)).unwrap().estimated_bytes;
    says(&|o| o.memory_budget = Some(9), &format!("9 bytes, and the plan needs at least {needed}"));
}

#[test]
fn an_unfinished_solve_tells_a_stall_from_running_out() {
    let ending = |options: &HelmholtzOptions| {
        let f = vec![C64::ONE; options.speed.len()];
        let solved = attempt(&Helmholtz::new(options).unwrap(), false, &f);
        assert!(solved.outcome == Err(Error::NotConverged) && !solved.reports[0].converged);
        (solved.reports[0].stalled, format!("{:#}", Error::NotConverged))
    };
    let problem = small();
    for method in methods().filter(|&method| method != Direct) {
        let mut options = in_parts(&problem, method);
        (options.tolerance, options.iterations) = (Some(1e-14), 1);
        options.compression = Some(1e-3);
        let (stalled, text) = ending(&options);
        assert!(!stalled && text.contains("the iterations ran out after 1,"), "{text}");
    }
    // At a low frequency the field is far larger than its source, and so is its rounding.
    let mut options = problem.options(Direct);
    (options.tolerance, options.omega) = (Some(1e-14), 0.1);
    let (stalled, text) = ending(&options);
    assert!(stalled && text.contains("it stalled after"), "{text}");
}

#[test]
fn a_refused_solve_writes_nothing() {
    let problem = Problem::new(&[9, 8], 0.1, 0.0, 5.0, |[x, ..]| 1.0 + x);
    let plan = Helmholtz::new(&problem.options(Direct)).unwrap();
    let mut f = random_complex(8, 2 * 72);
    let unchanged = |solved: Solved| {
        assert!(solved.u.iter().all(|u| u.is_nan()) && solved.history.iter().all(|r| r.is_nan()));
        assert!(matches!(solved.outcome, Err(Error::InvalidArgument(_))));
    };
    unchanged(attempt(&plan, true, &f));
    f[100].im = f64::INFINITY;
    unchanged(attempt(&plan, false, &f));
    let (u, reports) = (&mut [C64::ONE; 72], &mut [Convergence::default()]);
    let scratch = &mut vec![0; plan.scratch_bytes(1).unwrap()];
    for [a, b, c] in [[1, 0, 0], [0, 1, 0], [0, 0, 1]] {
        let outcome = plan.solve(1, &f[a..72], &mut u[b..], reports, &mut [], &mut scratch[c..]);
        assert!(matches!(outcome, Err(Error::BufferTooShort { .. })) && *u == [C64::ONE; 72]);
    }
    assert_eq!(plan.solve(0, &[], &mut [], &mut [], &mut [], &mut []), Ok(()));
}

#[test]
fn progress_rises_to_one_and_can_cancel() {
    let problem = small();
    for method in methods() {
        let (options, mut heard) = (in_parts(&problem, method), Vec::new());
        let listener = &mut |done| {
            heard.push(done);
            ControlFlow::Continue(())
        };
        Helmholtz::with_progress(&options, Some(listener)).unwrap();
        assert!(
            heard.is_sorted() && heard.iter().any(|done| (0.2..0.9).contains(done)),
            "{method:?}"
        );
        let cancelled = Helmholtz::with_progress(&options, Some(&mut |_| ControlFlow::Break(())));
        assert_eq!(cancelled.err(), Some(Error::Cancelled));
    }
}

#[test]
fn a_squared_index_is_checked() {
    let problem = Problem::new(&[6, 5], 1.0, 0.0, 1.0, |_| 1.0);
    let with = |at: usize, value: f64, change: fn(&mut HelmholtzOptions)| {
        let mut values = [1.0; 30];
        values[at] = value;
        let mut options = problem.options(LippmannSchwinger).with_squared_index(&values);
        change(&mut options);
        Helmholtz::estimate(&options).map_err(|error| format!("{error:#}"))
    };
    for (refusal, cause) in [
        (with(14, -1.0, |o| o.method = Auto), "any method but Lippmann-Schwinger"),
        (with(14, -1.0, |o| o.squared_index = &[1.0]), "squared_index has 1"),
        (with(14, f64::NAN, |_| {}), "squared_index"),
        (with(14, -4.0, |_| {}), "index's modulus is 0.5"),
        (with(14, 1e300, |_| {}), "index's modulus"),
    ] {
        assert!(refusal.as_ref().is_err_and(|text| text.contains(cause)), "{refusal:?}");
    }
    for at in 0..30 {
        let is_inside = (1..5).contains(&(at % 6)) && (1..4).contains(&(at / 6));
        assert_eq!(with(at, 0.0, |_| {}).is_ok(), is_inside, "{at}");
        assert!(with(at, -2.0, |o| o.background_speed = Some(1.0)).unwrap().phase_error > 0.0);
    }
}
