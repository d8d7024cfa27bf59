//! Radon inversion and demultiple.

use std::f64::consts::PI;

use swallowtail::radon::{Inversion, InversionOptions, Moveout, Multiples, Radon, RadonOptions};
use swallowtail::{Error, Real};

use crate::common::{dirty_scratch, random_reals, real, relative_error};

const INTERVAL: f64 = 0.004;
const KINDS: [Inversion; 2] = [Inversion::LeastSquares, Inversion::Sparse];

/// τ, p and amplitude.
type Event = [f64; 3];

/// Ricker wavelets of 20 Hz along the curves, in closed form.
fn gather<T: Real>(options: &RadonOptions, events: &[Event]) -> Vec<T> {
    let sample = |h: f64, index: usize| -> f64 {
        let wavelet = |&[tau, p, amplitude]: &Event| {
            let hyperbolic = options.moveout == Moveout::Hyperbolic;
            let arrival = if hyperbolic { tau.hypot(p * h) } else { tau + p * h * h };
            let square = (20.0 * PI * (options.start + index as f64 * INTERVAL - arrival)).powi(2);
            amplitude * (1.0 - 2.0 * square) * (-square).exp()
        };
        events.iter().map(wavelet).sum()
    };
    let trace = |&h| (0..options.samples).map(move |index| real(sample(h, index)));
    options.offsets.iter().flat_map(trace).collect()
}

/// A gather's geometry and events, and the p that parts its primaries from its multiples.
struct Case {
    options: RadonOptions<'static>,
    primaries: Vec<Event>,
    multiples: Vec<Event>,
    cut: f64,
}

impl Case {
    /// Most events lie between the panel's slownesses, and the multiples cross the primaries.
    fn new(moveout: Moveout) -> Self {
        let offsets = (0..40).map(|trace| 50.0 * f64::from(trace + 1)).collect::<Vec<_>>().leak();
        let mut options = RadonOptions::new(400, INTERVAL, offsets);
        (options.moveout, options.start, options.slownesses) = (moveout, 0.1, 61);
        (options.band, options.tolerance) = (Some([0.0, 70.0]), Some(1e-3));
        let hyperbolic = moveout == Moveout::Hyperbolic;
        // For parabolas, the moveout in seconds at the last offset; else the velocity.
        let (range, primaries, multiples, cut) = match hyperbolic {
            true => ([3500.0, 1300.0], [2200.0, 2400.0, 2700.0], [1500.0, 1600.0, 1650.0], 1900.0),
            false => ([-0.1, 0.4], [0.0, 0.004, -0.01], [0.12, 0.2, 0.27], 0.06),
        };
        let p = |value: f64| if hyperbolic { value.recip() } else { value / 4e6 };
        [options.min_slowness, options.max_slowness] = range.map(p);
        let events = |taus: [f64; 3], values: [f64; 3], amplitudes: [f64; 3]| {
            (0..3).map(|i| [taus[i], p(values[i]), amplitudes[i]]).collect()
        };
        let primaries = events([0.4, 0.75, 1.05], primaries, [1.0, -0.7, 0.5]);
        let multiples = events([0.6, 0.73, 0.95], multiples, [-0.8, 0.6, 0.7]);
        Self { options, primaries, multiples, cut: p(cut) }
    }

    fn gather<T: Real>(&self) -> Vec<T> {
        gather(&self.options, &[&self.primaries[..], &self.multiples].concat())
    }

    /// By how many decibels `result` is nearer than the whole gather to these `events` alone.
    fn gain<T: Real>(&self, result: &[T], events: &[Event]) -> f64 {
        let wanted = gather::<f64>(&self.options, events);
        20.0 * (relative_error(&self.gather::<f64>(), &wanted) / relative_error(result, &wanted))
            .log10()
    }
}

fn scratch<T: Real>(plan: &Radon<T>, options: &InversionOptions) -> Vec<u8> {
    dirty_scratch(plan.inversion_scratch_bytes(options).unwrap() + 1)
}

/// The panel and the residual.
fn invert<T: Real>(plan: &Radon<T>, options: &InversionOptions, gather: &[T]) -> (Vec<T>, f64) {
    let mut panel = vec![T::nan(); plan.panel_len()];
    let report = plan.invert(options, gather, &mut panel, &mut scratch(plan, options)[1..]);
    (panel, report.unwrap().residual)
}

/// The primaries and the panel.
fn demultiple<T: Real>(
    plan: &Radon<T>,
    options: &InversionOptions,
    multiples: Multiples,
    gather: &[T],
) -> (Vec<T>, Vec<T>) {
    let (mut primaries, mut panel) =
        (vec![T::nan(); gather.len()], vec![T::nan(); plan.panel_len()]);
    let scratch = &mut scratch(plan, options)[1..];
    plan.demultiple(options, &multiples, gather, &mut primaries, &mut panel, scratch).unwrap();
    (primaries, panel)
}

fn model<T: Real>(plan: &Radon<T>, panel: &[T]) -> Vec<T> {
    let mut gather = vec![T::nan(); plan.gather_len()];
    plan.model(1, panel, &mut gather, &mut dirty_scratch(plan.scratch_bytes(1).unwrap())).unwrap();
    gather
}

/// Small enough for a dense solution.
fn tiny(moveout: Moveout) -> RadonOptions<'static> {
    let mut options = RadonOptions::new(24, INTERVAL, &[30.0, -10.0, 55.0, 80.0, 0.0]);
    (options.moveout, options.slownesses, options.apexes) = (moveout, 3, &[0.0, 20.0]);
    options.max_slowness = if moveout == Moveout::Parabolic { 5e-6 } else { 5e-4 };
    options
}

#[test]
fn demultiple_removes_20_db_of_the_multiples() {
    fn check<T: Real>(moveout: Moveout) {
        let case = Case::new(moveout);
        let (plan, multiples) = (Radon::<T>::new(&case.options).unwrap(), Multiples::new(case.cut));
        let [plain, sparse] = KINDS.map(|kind| {
            let (result, _) =
                demultiple(&plan, &InversionOptions::new(kind), multiples, &case.gather());
            case.gain(&result, &case.primaries)
        });
        println!("{moveout:?}: {plain:.1} and {sparse:.1} dB");
        assert!(plain >= 15.0 && sparse >= 20.0, "{moveout:?}: {plain} and {sparse} dB");
    }
    for moveout in [Moveout::Parabolic, Moveout::Hyperbolic] {
        check::<f32>(moveout);
        check::<f64>(moveout);
    }
}

#[test]
fn only_the_multiples_within_the_bounds_are_removed() {
    let case = Case::new(Moveout::Parabolic);
    let plan = Radon::<f32>::new(&case.options).unwrap();
    let mut multiples = Multiples::new(case.cut);
    (multiples.start, multiples.max_slowness) = (0.665, 0.235 / 4e6);
    let (result, _) = demultiple(&plan, &InversionOptions::default(), multiples, &case.gather());
    let kept = [&case.primaries[..], &[case.multiples[0], case.multiples[2]]].concat();
    assert!(case.gain(&result, &kept) >= 20.0, "{}", case.gain(&result, &kept));
}

#[test]
fn demultiple_subtracts_the_model_of_its_panel_with_bounds_included_for_each_apex() {
    let (plan, data) = (Radon::<f64>::new(&tiny(Moveout::Linear)).unwrap(), random_reals(1, 120));
    let (options, mut multiples) = (InversionOptions::default(), Multiples::new(2.5e-4));
    (multiples.max_slowness, multiples.start) = (2.5e-4, 0.036);
    let (result, mut panel) = demultiple(&plan, &options, multiples, &data);
    assert_eq!(panel, invert(&plan, &options, &data).0);
    for (index, row) in panel.chunks_mut(24).enumerate() {
        row[..if index % 3 == 1 { 9 } else { 24 }].fill(0.0);
    }
    let expected: Vec<f64> = data.iter().zip(model(&plan, &panel)).map(|(d, m)| d - m).collect();
    assert!(relative_error(&result, &expected) < 1e-14);
}

/// Gaussian elimination, of a positive definite matrix with the right side as its last column.
fn solve_dense(mut rows: Vec<Vec<f64>>) -> Vec<f64> {
    for k in 0..rows.len() {
        let pivot: Vec<f64> = rows[k].iter().map(|value| value / rows[k][k]).collect();
        for row in &mut rows {
            let factor = row[k];
            row.iter_mut().zip(&pivot).for_each(|(value, pivot)| *value -= factor * pivot);
        }
        rows[k] = pivot;
    }
    rows.iter().map(|row| row[rows.len()]).collect()
}

#[test]
fn least_squares_solves_the_normal_equations() {
    let mut data = random_reals::<f64>(2, 120);
    // A top mute, a dead trace and a bottom mute. The lone zero is data.
    let is_muted = |index: usize| index < 7 || (48..72).contains(&index) || index >= 117;
    (0..120).filter(|&index| is_muted(index) || index == 30).for_each(|index| data[index] = 0.0);
    let cases = [(Moveout::Hyperbolic, true), (Moveout::Parabolic, false), (Moveout::Linear, true)];
    for (moveout, keep_mutes) in cases {
        let plan = Radon::<f64>::new(&tiny(moveout)).unwrap();
        let mut options = InversionOptions::new(Inversion::LeastSquares);
        (options.damping, options.tolerance, options.iterations) = (0.05, 1e-13, 1000);
        options.keep_mutes = keep_mutes;

        let fitted = |panel: &[f64]| {
            let mut gather = model(&plan, panel);
            (0..120)
                .filter(|&index| keep_mutes && is_muted(index))
                .for_each(|index| gather[index] = 0.0);
            gather
        };
        let unit = |j| (0..144).map(|i| f64::from(i == j)).collect::<Vec<_>>();
        let columns: Vec<_> = (0..144).map(|j| fitted(&unit(j))).collect();
        let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
        let equation = |i: usize| {
            let mut row: Vec<_> =
                columns.iter().chain([&data]).map(|c| dot(&columns[i], c)).collect();
            row[i] += 0.05 * 0.05 * (5 * 3 * 2) as f64;
            row
        };
        let expected = solve_dense((0..144).map(equation).collect());

        let (panel, residual) = invert(&plan, &options, &data);
        assert!(relative_error(&panel, &expected) < 1e-11, "{moveout:?}");
        assert!((residual - relative_error(&fitted(&expected), &data)).abs() < 1e-11);
        let single: Vec<f32> = data.iter().map(|&value| value as f32).collect();
        let (panel, _) = invert(&Radon::new(&tiny(moveout)).unwrap(), &options, &single);
        assert!(relative_error(&panel, &expected) < 1e-3, "{moveout:?}");
    }
}

#[test]
fn a_sparse_panel_is_sharper_and_fits_as_well() {
    for moveout in [Moveout::Parabolic, Moveout::Hyperbolic] {
        let case = Case::new(moveout);
        let (plan, data) = (Radon::<f32>::new(&case.options).unwrap(), case.gather());
        let RadonOptions { min_slowness: first, max_slowness: last, start, .. } = case.options;
        let is_near_an_event = |index: usize| {
            case.primaries.iter().chain(&case.multiples).any(|[tau, p, _]| {
                let rows = (index / 400) as f64 - 60.0 * (p - first) / (last - first);
                rows.abs() <= 1.5 && (start + (index % 400) as f64 * INTERVAL - tau).abs() <= 0.05
            })
        };
        let [smeared, focused] = KINDS.map(|kind| {
            let (panel, residual) = invert(&plan, &InversionOptions::new(kind), &data);
            assert!(residual < 0.05, "{moveout:?}, {kind:?}: {residual}");
            let strays = panel.iter().enumerate().filter(|&(index, _)| !is_near_an_event(index));
            strays.map(|(_, m)| m * m).sum::<f32>() / panel.iter().map(|m| m * m).sum::<f32>()
        });
        println!("{moveout:?}: {smeared} and {focused} of the energy strays");
        assert!(focused < smeared / 5.0, "{moveout:?}: {focused} against {smeared}");
    }
}

#[test]
fn the_datas_size_changes_nothing() {
    let plan = Radon::<f32>::new(&tiny(Moveout::Hyperbolic)).unwrap();
    let (data, multiples) = (random_reals::<f32>(3, 120), Multiples::new(2e-4));
    for options in KINDS.map(InversionOptions::new) {
        let (primaries, panel) = demultiple(&plan, &options, multiples, &data);
        for size in [2f32.powi(120), 2f32.powi(-100)] {
            let scaled =
                |values: &[f32]| values.iter().map(|value| value * size).collect::<Vec<_>>();
            let found = demultiple(&plan, &options, multiples, &scaled(&data));
            assert!(relative_error(&found.0, &scaled(&primaries)) < 1e-7);
            assert!(relative_error(&found.1, &scaled(&panel)) < 1e-7);
        }
        let zeros = (vec![0.0; 120], vec![0.0; 144]);
        assert_eq!(demultiple(&plan, &options, multiples, &zeros.0), zeros);
    }
}

#[test]
fn repeating_every_trace_leaves_the_damping_as_strong() {
    let (once, data) = (tiny(Moveout::Parabolic), random_reals::<f64>(4, 120));
    let (offsets, mut twice) = (once.offsets.repeat(2), once.clone());
    twice.offsets = &offsets;
    let mut options = InversionOptions::new(Inversion::LeastSquares);
    (options.damping, options.tolerance, options.iterations) = (0.3, 1e-12, 500);
    let (expected, _) = invert(&Radon::new(&once).unwrap(), &options, &data);
    let (panel, _) = invert(&Radon::new(&twice).unwrap(), &options, &data.repeat(2));
    assert!(relative_error(&panel, &expected) < 1e-9);
}

#[test]
fn mutes_and_dead_traces_stay_zero_unless_they_count_as_data() {
    let plan = Radon::<f32>::new(&tiny(Moveout::Hyperbolic)).unwrap();
    let mut data = random_reals::<f32>(5, 120);
    [0..7, 30..35, 48..72, 117..120].into_iter().for_each(|muted| data[muted].fill(0.0));
    let mut options = InversionOptions::default();
    let (kept, _) = demultiple(&plan, &options, Multiples::new(2e-4), &data);
    assert!(kept.iter().zip(&data).all(|(&kept, &sample)| (kept == 0.0) == (sample == 0.0)));
    options.keep_mutes = false;
    assert!(!demultiple(&plan, &options, Multiples::new(2e-4), &data).0.contains(&0.0));
}

#[test]
fn an_inversion_has_converged_only_if_each_of_its_solutions_has() {
    let plan = Radon::<f32>::new(&tiny(Moveout::Linear)).unwrap();
    let (data, mut options) = (random_reals::<f32>(6, 120), InversionOptions::default());
    let run = |options: &InversionOptions| {
        let scratch = &mut dirty_scratch(plan.inversion_scratch_bytes(options).unwrap());
        plan.invert(options, &data, &mut [0.0; 144], scratch).unwrap()
    };
    // A limit that is one short of what the first solution takes.
    (options.reweightings, options.iterations) = (0, 1000);
    options.iterations = run(&options).iterations - 1;
    for reweightings in 0..4 {
        options.reweightings = reweightings;
        assert!(!run(&options).converged && !run(&options).stalled);
    }
    options.iterations = 10_000;
    assert!(run(&options).converged);
    // Single precision cannot meet this.
    options.tolerance = 1e-12;
    assert!(!run(&options).converged && run(&options).stalled);
}

#[test]
fn a_refused_call_writes_nothing() {
    let plan = Radon::<f32>::new(&tiny(Moveout::Linear)).unwrap();
    let (good, all, data) =
        (InversionOptions::default(), Multiples::new(0.0), random_reals(6, 120));
    let enough = [120, 144, plan.inversion_scratch_bytes(&good).unwrap()];
    let refusal = |options, multiples, data: &[f32], lens: [usize; 3]| {
        let (mut primaries, mut panel) = (vec![7.0; lens[0]], vec![7.0; lens[1]]);
        let mut scratch = vec![7; lens[2]];
        let result =
            plan.demultiple(&options, &multiples, data, &mut primaries, &mut panel, &mut scratch);
        assert!(primaries.iter().chain(&panel).all(|&value| value == 7.0));
        assert!(scratch.iter().all(|&byte| byte == 7));
        result.unwrap_err()
    };
    let names = |error: Error, word| assert!(error.to_string().contains(word), "{error}");

    for bad in [f32::NAN, f32::INFINITY] {
        names(refusal(good, all, &[&data[..119], &[bad]].concat(), enough), "finite");
    }
    names(refusal(good, all, &data[1..], enough), "gather");
    for (index, buffer) in ["primaries", "panel", "scratch"].into_iter().enumerate() {
        let mut lens = enough;
        lens[index] -= 1;
        names(refusal(good, all, &data, lens), buffer);
    }
    for bad in [-1.0, 1e4, f64::NAN] {
        let (mut damped, mut tolerant) = (good, good);
        (damped.damping, tolerant.tolerance) = (bad, bad);
        names(refusal(damped, all, &data, enough), "damping");
        names(refusal(tolerant, all, &data, enough), "tolerance");
    }
    let (mut idle, mut endless, mut timeless) = (good, good, all);
    (idle.iterations, endless.reweightings, timeless.start) = (0, 101, f64::NAN);
    names(refusal(endless, all, &data, enough), "reweightings");
    names(refusal(idle, all, &data, enough), "iterations");
    names(refusal(good, timeless, &data, enough), "start");
    names(refusal(good, Multiples::new(f64::NAN), &data, enough), "min_slowness");
    names(refusal(good, Multiples::new(0.06), &data, enough), "slownesses");
}
