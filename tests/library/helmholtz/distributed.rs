//! Distributed plans, with threads for ranks, against the serial plan.

use std::ops::ControlFlow::{Break, Continue};
use std::ops::Range;
use std::sync::atomic::Ordering::Relaxed;

use swallowtail::helmholtz::{DistributedHelmholtz, HelmholtzStencil};

use super::*;
use crate::common::random_reals;
use crate::ranks::{Threads, on_ranks};

/// Gives `work` the options of these `planes` of the whole grid's, and where their points lie.
fn with_block<R>(
    whole: &HelmholtzOptions,
    planes: Range<usize>,
    work: impl FnOnce(HelmholtzOptions, Range<usize>) -> R,
) -> R {
    let mut extents = whole.extents.to_vec();
    let plane = whole.speed.len() / extents.pop().unwrap();
    extents.push(planes.len());
    let (mut options, points) = (whole.clone(), planes.start * plane..planes.end * plane);
    options.extents = &extents;
    for values in [&mut options.speed, &mut options.quality, &mut options.density] {
        if values.len() > 1 {
            *values = &values[points.clone()];
        }
    }
    work(options, points)
}

fn attempt_on(plan: &DistributedHelmholtz<&Threads>, f: &[C64]) -> Solved {
    let fields = f.len() / plan.summary().points;
    let (mut u, mut reports) =
        (vec![C64::from(7.0); f.len()], vec![Convergence::default(); fields]);
    let mut history = vec![f64::NAN; fields * HISTORY];
    let scratch = &mut dirty_scratch(plan.scratch_bytes(fields).unwrap() + 1)[1..];
    let outcome = plan.solve(fields, f, &mut u, &mut reports, &mut history, scratch);
    Solved { outcome, u, reports, history }
}

/// The fields and the reports of ranks whose blocks lie between these `bounds`.
fn solve_in_blocks(
    whole: &HelmholtzOptions,
    bounds: &[usize],
    f: &[C64],
) -> (Vec<C64>, Vec<Convergence>) {
    let len = whole.speed.len();
    let parts = on_ranks(bounds.len() - 1, &|ranks| {
        with_block(whole, bounds[ranks.rank]..bounds[ranks.rank + 1], |options, points| {
            let plan = DistributedHelmholtz::new(&options.with_threads(1 + ranks.rank % 2), ranks)
                .unwrap();
            let own: Vec<_> = f.chunks(len).flat_map(|f| &f[points.clone()]).copied().collect();
            (attempt_on(&plan, &own), points)
        })
    });
    let (mut u, first) = (f.to_vec(), &parts[0].0);
    for (Solved { outcome, u: own, reports, history }, points) in &parts {
        assert!(outcome.is_ok() && (reports, history) == (&first.reports, &first.history));
        u.chunks_mut(len)
            .zip(own.chunks(points.len()))
            .for_each(|(u, own)| u[points.clone()].copy_from_slice(own));
    }
    (u, first.reports.clone())
}

fn layered([x, y, z]: Point) -> f64 {
    [1.0, 1.7, 1.2, 2.5][(7.0 * (y + z) + 2.0 * x) as usize % 4]
}

#[test]
fn with_the_same_subdomains_one_to_four_ranks_take_the_serial_iterations() {
    let problem = Problem::new(&[30, 48], 0.02, 0.0, 30.0, layered);
    let zero = vec![C64::ZERO; problem.speed.len()];
    let f = [problem.shot([0.3, 0.1]), zero, random_complex(1, problem.speed.len())].concat();
    for (method, without_gmres) in [(Sweep, false), (AdditiveDdm, false), (AdditiveDdm, true)] {
        let mut options =
            problem.options(method).with_pml_points(8).with_overlap(4).with_restart(5);
        (options.parts, options.without_gmres) = ([2, 12, 0], without_gmres);
        let serial = attempt(&Helmholtz::new(&options).unwrap(), false, &f);
        serial.outcome.unwrap();
        for count in 1..=4 {
            options.parts[1] = 12 / count;
            let bounds: Vec<_> = (0..=count).map(|rank| 48 * rank / count).collect();
            let (u, reports) = solve_in_blocks(&options, &bounds, &f);
            assert!(error(&u, &serial.u) < 1e-7, "{method:?} {count}");
            assert!(reports.iter().zip(&serial.reports).all(|(a, b)| a.iterations == b.iterations));
        }
    }
}

#[test]
fn uneven_blocks_of_a_rough_medium_match_the_direct_method() {
    let cases = [(&[23, 41][..], &[0, 3, 7, 30, 41][..]), (&[6, 7, 17], &[0, 9, 12, 17])];
    for (extents, bounds) in cases {
        let problem = Problem::new(extents, 0.03, 0.0, 25.0, layered);
        let rough = |seed, mean: f64| -> Vec<f64> {
            random_reals::<f64>(seed, problem.speed.len()).iter().map(|x| mean * x.exp()).collect()
        };
        let (quality, density, f) =
            (rough(2, 50.0), rough(3, 1e3), random_complex(4, 2 * problem.speed.len()));
        let options = problem
            .options(Direct)
            .with_quality(&quality)
            .with_density(&density)
            .with_free_surface(true);
        let mut options =
            options.with_stencil(HelmholtzStencil::Compact).with_overlap(3).with_tolerance(1e-9);
        (options.spacings, options.pml_points) =
            (&[0.02, 0.03, 0.025][..extents.len()], (extents.len() == 3).then_some(3));
        let (expected, _) = solve(&options, &f);
        for method in [Auto, AdditiveDdm] {
            options.method = method;
            assert!(
                error(&solve_in_blocks(&options, bounds, &f).0, &expected) < 1e-7,
                "{method:?}"
            );
        }
    }
}

#[test]
fn two_ranks_each_hold_little_more_than_half_and_share_the_rounds_of_a_sweep() {
    let problem = Problem::new(&[60, 384], 0.005, 0.0, 100.0, lens);
    for method in [Sweep, AdditiveDdm] {
        let options = problem.options(method).with_restart(10).with_parts([1, 8, 0]);
        let mut whole = Helmholtz::estimate(&options).unwrap().stored_bytes;
        let f = random_complex(5, problem.speed.len());
        let peak = crate::allocation::peak_without_leaks(|| {
            let plan = Helmholtz::new(&options).unwrap();
            whole = plan.summary().stored_bytes;
            attempt(&plan, false, &f).outcome.unwrap();
        });
        on_ranks(2, &|ranks| {
            with_block(&options, 192 * ranks.rank..192 * (ranks.rank + 1), |options, points| {
                let plan =
                    DistributedHelmholtz::new(&options.with_parts([1, 4, 0]), ranks).unwrap();
                let summary = plan.summary();
                let shares = [(summary.stored_bytes, whole), (summary.estimated_bytes, peak)]
                    .map(|(own, all)| own as f64 / all as f64);
                println!("{method:?}: {shares:.3?}");
                assert!(shares.iter().all(|&share| share < 0.6), "{method:?} {shares:?}");
                let exchanges = |fields: usize| {
                    let before = ranks.exchanges.load(Relaxed);
                    attempt_on(&plan, &f[points.clone()].repeat(fields)).outcome.unwrap();
                    ranks.exchanges.load(Relaxed) - before
                };
                // One source after another would take six times the exchanges of one.
                assert!(method != Sweep || exchanges(6) < 4 * exchanges(1));
            });
        });
    }
}

#[test]
fn an_error_on_one_rank_is_returned_on_all() {
    let problem = Problem::new(&[12, 30], 0.03, 0.0, 20.0, lens);
    let whole = problem.options(Sweep).with_pml_points(4);
    on_ranks(3, &|ranks| {
        with_block(&whole, 10 * ranks.rank..10 * (ranks.rank + 1), |good, points| {
            let is_odd = ranks.rank == 1;
            let told = |own: Error| if is_odd { own } else { Error::FailedOnRank(1) };
            let refusal = |spoil: &dyn Fn(&mut HelmholtzOptions)| {
                let mut options = good.clone();
                if is_odd {
                    spoil(&mut options);
                }
                DistributedHelmholtz::new(&options, ranks).unwrap_err()
            };
            let spoilers: [&dyn Fn(&mut HelmholtzOptions); 7] = [
                &|o| o.speed = &[-1.0; 120],
                &|o| o.extents = &[],
                &|o| (o.extents, o.speed) = (&[12, 1], &[1.0; 12]),
                &|o| o.method = Direct,
                &|o| o.sweep_axis = Some(0),
                &|o| o.parts[1] = 9,
                &|o| o.memory_budget = Some(1000),
            ];
            for spoil in spoilers {
                assert_eq!(refusal(spoil) == Error::FailedOnRank(1), !is_odd);
            }
            assert_eq!(refusal(&|o| o.omega += 1.0), Error::RanksDisagree);
            assert_eq!(refusal(&|o| o.density = &[2.0; 120]), Error::RanksDisagree);
            let listener = &mut |_| if is_odd { Break(()) } else { Continue(()) };
            let cancelled = DistributedHelmholtz::with_progress(&good, ranks, Some(listener));
            assert_eq!(cancelled.unwrap_err(), told(Error::Cancelled));

            let plan = DistributedHelmholtz::new(&good.with_iterations(1), ranks).unwrap();
            let mut f = vec![C64::ONE; points.len()];
            assert_eq!(
                attempt_on(&plan, &f.repeat(1 + usize::from(is_odd))).outcome,
                Err(Error::RanksDisagree)
            );
            assert_eq!(attempt_on(&plan, &f).outcome, Err(Error::NotConverged));
            f[3].re = if is_odd { f64::NAN } else { 1.0 };
            let Solved { outcome, u, .. } = attempt_on(&plan, &f);
            assert_eq!(outcome.unwrap_err() == Error::FailedOnRank(1), !is_odd);
            assert!(u.iter().all(|&value| value == C64::from(7.0)));
        });
    });
}
