//! Radon transforms, against sums of sinc interpolants taken term by term.

use std::f64::consts::PI;
use std::ops::Range;

use swallowtail::radon::Moveout::{Hyperbolic, Linear, Parabolic};
use swallowtail::radon::RadonMethod::{Auto, Butterfly, Direct};
use swallowtail::radon::{
    MAX_SAMPLES, Moveout, Radon, RadonMethod, RadonOptions, band_scratch_bytes, signal_band,
};
use swallowtail::{Error, Real, SimdLevel};

use crate::allocation::allocations;
use crate::common::{dirty_scratch, random_reals, real, relative_error};

const INTERVAL: f64 = 0.004;

/// Uneven, on both sides, unsorted and repeated.
const UNTIDY: [f64; 11] = [243.0, -68.0, 593.0, 68.0, -418.0, 243.0, 0.0, 7.5, -590.0, 411.0, 99.0];

fn time(options: &RadonOptions, tau: f64, p: f64, h: f64) -> f64 {
    match options.moveout {
        Hyperbolic => tau.hypot(p * h),
        Parabolic => tau + p * h * h,
        _ => tau + p * h,
    }
}

/// The definition of the panel's value number `index`.
fn exact(options: &RadonOptions, gather: &[f64], index: usize) -> f64 {
    let &RadonOptions { samples, slownesses, start, interval, min_slowness, .. } = options;
    let step = (options.max_slowness - min_slowness) / (slownesses.max(2) - 1) as f64;
    let p = min_slowness + step * (index / samples % slownesses) as f64;
    let tau = start + interval * (index % samples) as f64;
    let apex = options.apexes.get(index / samples / slownesses).unwrap_or(&0.0);
    let traces = options.offsets.iter().zip(gather.chunks(samples)).enumerate();
    let value = |(number, (offset, trace)): (usize, (&f64, &[f64]))| {
        let along = offset - apex;
        let h = options.cross_offsets.get(number).map_or(along, |cross| cross.hypot(along));
        let x = (time(options, tau, p, h) - start) / interval;
        let (nearest, sine) = (x.round(), (PI * (x - x.round())).sin() / PI);
        let sinc = |n: usize| match (x - n as f64, (nearest as i64 + n as i64) % 2) {
            (0.0, _) => 1.0,
            (distance, 0) => sine / distance,
            (distance, _) => -sine / distance,
        };
        trace.iter().enumerate().map(|(n, sample)| sample * sinc(n)).sum::<f64>()
    };
    traces.map(value).sum()
}

/// Ricker wavelets of a peak `frequency` along the curves of these (τ, p).
fn events(options: &RadonOptions, frequency: f64, events: &[(f64, f64)]) -> Vec<f64> {
    let sample = |h: f64, n: usize| {
        let t = options.start + options.interval * n as f64;
        let square = |&(tau, p)| (PI * frequency * (t - time(options, tau, p, h))).powi(2);
        events.iter().map(square).map(|s| (1.0 - 2.0 * s) * (-s).exp()).sum()
    };
    options.offsets.iter().flat_map(|&h| (0..options.samples).map(move |n| sample(h, n))).collect()
}

fn narrowed<T: Real>(values: &[f64]) -> Vec<T> {
    values.iter().map(|&value| real(value)).collect()
}

fn scan<T: Real>(plan: &Radon<T>, gather: &[T]) -> Vec<T> {
    let mut panel = vec![T::nan(); plan.panel_len()];
    plan.scan(1, gather, &mut panel, &mut dirty_scratch(plan.scratch_bytes(1).unwrap())).unwrap();
    panel
}

fn model<T: Real>(plan: &Radon<T>, panel: &[T]) -> Vec<T> {
    let mut gather = vec![T::nan(); plan.gather_len()];
    plan.model(1, panel, &mut gather, &mut dirty_scratch(plan.scratch_bytes(1).unwrap())).unwrap();
    gather
}

/// The error at random slownesses, and random samples within `taus`.
fn error<T: Real>(options: &RadonOptions, gather: &[f64], panel: &[T], taus: Range<usize>) -> f64 {
    let (mut rng, rows) = (fastrand::Rng::with_seed(4), panel.len() / options.samples);
    let place = |_| rng.usize(..rows) * options.samples + rng.usize(taus.clone());
    let pair = |index| (panel[index], exact(options, gather, index));
    let (found, expected): (Vec<_>, Vec<_>) = (0..200).map(place).map(pair).unzip();
    relative_error(&found, &expected)
}

/// |⟨R d, R d⟩ − ⟨R* R d, d⟩| / ⟨R d, R d⟩, and the same with an unrelated panel.
fn dot_test<T: Real>(plan: &Radon<T>, gather: &[T], scanned: &[T]) -> f64 {
    // Sums of a million terms would round by more than the transforms do.
    let dot = |a: &[T], b: &[T]| {
        let part = |(a, b): (&[T], &[T])| {
            a.iter().zip(b).map(|(a, b)| a.to_f64().unwrap() * b.to_f64().unwrap()).sum::<f64>()
        };
        a.chunks(256).zip(b.chunks(256)).map(part).sum::<f64>()
    };
    let defect = |panel: &[T]| {
        let scale = (dot(scanned, scanned) * dot(panel, panel)).sqrt();
        (dot(scanned, panel) - dot(&model(plan, panel), gather)).abs() / scale
    };
    defect(scanned).max(defect(&random_reals(9, scanned.len())))
}

/// The tolerance holds, overall and at either end of the rows, and modelling is the adjoint.
#[track_caller]
fn check<T: Real>(options: &RadonOptions, gather: &[f64]) {
    let plan = Radon::<T>::new(options).unwrap_or_else(|error| panic!("{error}: {options:?}"));
    let (own, len) = (narrowed(gather), options.samples);
    let panel = scan(&plan, &own);
    for taus in [0..len, 0..len.min(4), 0..len.div_ceil(8)] {
        let error = error(options, gather, &panel, taus.clone());
        assert!(error < plan.summary().tolerance, "{error:e} at {taus:?}\n{options:?}\n{plan:?}");
    }
    let (defect, bound) = (dot_test(&plan, &own, &panel), [1e-6, 1e-13][size_of::<T>() / 8]);
    assert!(defect < bound, "dot test {defect:e}\n{options:?}\n{plan:?}");
}

/// Slownesses that move the farthest of [`UNTIDY`] by up to 0.3 s.
fn options(moveout: Moveout, samples: usize, offsets: &[f64]) -> RadonOptions<'_> {
    let mut options = RadonOptions::new(samples, INTERVAL, offsets);
    (options.moveout, options.slownesses) = (moveout, 37);
    (options.min_slowness, options.max_slowness) = match moveout {
        Hyperbolic => (0.0, 5e-4),
        Parabolic => (-3e-7, 8e-7),
        _ => (-5e-4, 2e-4),
    };
    options
}

fn noise(options: &RadonOptions) -> Vec<f64> {
    random_reals(1, options.samples * options.offsets.len())
}

fn check_white_noise(method: RadonMethod, single: &[Option<f64>], double: &[Option<f64>]) {
    for moveout in [Hyperbolic, Parabolic, Linear] {
        for start in [0.0, 0.13] {
            let mut options = options(moveout, 150, &UNTIDY);
            (options.start, options.method) = (start, method);
            for &tolerance in single {
                options.tolerance = tolerance;
                check::<f32>(&options, &noise(&options));
            }
            for &tolerance in double {
                options.tolerance = tolerance;
                check::<f64>(&options, &noise(&options));
            }
        }
    }
}

#[test]
fn white_noise_meets_each_tolerance_by_each_method() {
    check_white_noise(Direct, &[Some(1e-2), Some(1e-3), None], &[Some(1e-6), None]);
    check_white_noise(Butterfly, &[Some(1e-2), Some(1e-3)], &[]);
}

#[test]
#[ignore = "long"]
fn white_noise_meets_the_least_tolerances_by_the_butterfly() {
    check_white_noise(Butterfly, &[None], &[Some(1e-6), None]);
}

#[test]
fn every_instruction_set_computes_the_same_sums() {
    for level in SimdLevel::available() {
        for (moveout, method) in [(Hyperbolic, Direct), (Hyperbolic, Butterfly), (Linear, Direct)] {
            let mut options = options(moveout, 101, &UNTIDY);
            (options.simd, options.method, options.tolerance) = (Some(level), method, Some(1e-3));
            check::<f32>(&options, &noise(&options));
            check::<f64>(&options, &noise(&options));
        }
    }
}

#[test]
fn hyperbolas_fall_while_tau_is_negative() {
    for level in SimdLevel::available() {
        let mut options = options(Hyperbolic, 101, &UNTIDY);
        (options.simd, options.start, options.tolerance) = (Some(level), -0.1503, Some(1e-3));
        check::<f32>(&options, &noise(&options));
        check::<f64>(&options, &noise(&options));
    }
}

#[test]
fn random_geometries_meet_the_tolerance() {
    let mut rng = fastrand::Rng::with_seed(6);
    for case in 0..60 {
        let offsets: Vec<f64> = (0..rng.usize(1..20)).map(|_| 900.0 * rng.f64() - 300.0).collect();
        let moveout = [Hyperbolic, Parabolic, Linear][case % 3];
        let mut options = options(moveout, [2, 17, 64, 65, 120][rng.usize(..5)], &offsets);
        options.slownesses = [1, 2, 5, 33, 70][rng.usize(..5)];
        // Farther from a trace its interpolant is cut off, which `exact` does not do.
        let shrink = (options.samples as f64 / 8.0).min(1.0);
        options.min_slowness *= shrink;
        options.max_slowness *= shrink;
        // Curves that miss a short trace altogether sum to nearly 0, which has no relative error.
        options.start =
            [0.0, 0.5, 0.0021, -0.03][rng.usize(..3 + usize::from(options.samples >= 64))];
        options.tolerance = Some([3e-2, 1e-3, 1e-5, 1e-9][rng.usize(..4)]);
        options.method = [Auto, Direct, Butterfly][rng.usize(..3)];
        match Radon::<f64>::new(&options) {
            // Curves run too far past very short traces for a butterfly.
            Err(Error::Unsupported(_) | Error::ToleranceUnreachable) => {
                assert!(options.method == Butterfly && options.samples < 64, "{options:?}");
            }
            _ => check::<f64>(&options, &noise(&options)),
        }
    }
}

#[test]
fn apexes_and_3d_gathers_match_the_definition() {
    let cross: Vec<f64> = UNTIDY.iter().rev().map(|offset| 0.7 * offset).collect();
    for moveout in [Hyperbolic, Parabolic] {
        for method in [Direct, Butterfly] {
            let mut options = options(moveout, 140, &UNTIDY);
            (options.method, options.tolerance) = (method, Some(1e-4));
            options.apexes = &[-100.0, 0.0, 130.0];
            check::<f64>(&options, &noise(&options));
            options.cross_offsets = &cross;
            check::<f64>(&options, &noise(&options));
        }
    }
}

#[test]
fn the_signal_band_is_enough_for_the_tolerance() {
    let offsets: Vec<f64> = (0..60).map(|i| 10.0 * f64::from(i)).collect();
    for (moveout, p) in [(Hyperbolic, 4e-4), (Parabolic, 3e-7), (Linear, 1e-4)] {
        let mut options = options(moveout, 300, &offsets);
        // The first event is cut by the start of the near traces in the second gather only.
        for first in [0.15, 0.02] {
            let gather = events(&options, 15.0, &[(first, p), (0.6, 0.5 * p)]);
            for (tolerance, method) in [(1e-2, Butterfly), (1e-2, Direct), (1e-5, Auto)] {
                let scratch = &mut dirty_scratch(band_scratch_bytes::<f64>(300).unwrap());
                let band = signal_band(300, INTERVAL, &gather, tolerance, scratch).unwrap();
                assert_eq!(band[1] < 70.0, first == 0.15, "{band:?}");
                (options.band, options.method) = (Some(band), method);
                options.tolerance = Some(tolerance);
                let panel = scan(&Radon::<f64>::new(&options).unwrap(), &gather);
                let error = error(&options, &gather, &panel, 0..300);
                assert!(error < tolerance, "{error:e}: {options:?}");
            }
        }
    }
}

/// Noise that lies within a `band`, in hertz, and fades out towards the ends of each trace.
fn band_limited_noise(options: &RadonOptions, band: [f64; 2], rng: &mut fastrand::Rng) -> Vec<f64> {
    let samples = options.samples;
    // The envelope falls to exp(−16) at the ends, and so does its spectrum at this margin.
    let width = samples as f64 * INTERVAL / 8.0;
    let margin = 8.0 / (2.0 * PI * width);
    let mut gather = vec![0.0; samples * options.offsets.len()];
    for trace in gather.chunks_mut(samples) {
        for _ in 0..6 {
            let frequency = band[0] + margin + (band[1] - band[0] - 2.0 * margin) * rng.f64();
            let phase = 2.0 * PI * rng.f64();
            for (n, value) in trace.iter_mut().enumerate() {
                let t = (n as f64 - 0.5 * samples as f64) * INTERVAL;
                *value += (2.0 * PI * frequency * t + phase).cos() * (-(t / width).powi(2)).exp();
            }
        }
    }
    gather
}

/// Evenly spread, clustered, gappy, split or repeated offsets, in any order.
fn drawn_offsets(kind: usize, rng: &mut fastrand::Rng) -> Vec<f64> {
    let mut offsets: Vec<f64> = (0..rng.usize(30..90))
        .map(|i| match kind % 5 {
            0 => 12.0 * i as f64,
            1 => 300.0 * (i / 23) as f64 + 5.0 * rng.f64(),
            2 => 8.0 * i as f64 + if i > 20 { 500.0 } else { 0.0 },
            3 => 1600.0 * rng.f64() - 800.0,
            _ => 150.0 * (i % 4) as f64,
        })
        .collect();
    rng.shuffle(&mut offsets);
    offsets
}

#[test]
fn the_butterfly_in_time_matches_the_definition_on_drawn_gathers() {
    let mut rng = fastrand::Rng::with_seed(11);
    let levels: Vec<_> = SimdLevel::available().collect();
    let (cases, mut in_time) = (if cfg!(debug_assertions) { 20 } else { 300 }, 0);
    for case in 0..cases {
        let offsets = drawn_offsets(case, &mut rng);
        let mut options = options(Hyperbolic, rng.usize(300..700), &offsets);
        let band = [[0.0, 60.0], [35.0, 60.0], [0.0, 95.0], [0.0, 25.0]][rng.usize(..4)];
        (options.band, options.method) = (Some(band), Butterfly);
        options.slownesses = [1, 9, 60, 131][rng.usize(..4)];
        options.min_slowness = [0.0, 2e-4, 5e-4][rng.usize(..3)];
        options.start = [0.0, 0.3001, -0.05][rng.usize(..3)];
        options.apexes = if case % 7 == 0 { &[-50.0, 200.0] } else { &[] };
        options.simd = Some(levels[rng.usize(..levels.len())]);
        options.tolerance = Some([1e-2, 1e-3, 1e-5][case % 3]);
        let gather = band_limited_noise(&options, band, &mut rng);
        let (plan, defect, error) = if case % 3 == 2 {
            scan_and_compare::<f64>(&options, &gather)
        } else {
            scan_and_compare::<f32>(&options, &gather)
        };
        assert!(
            Some(error) < options.tolerance && defect < 1e-6,
            "{error:e} {defect:e}\n{options:?}"
        );
        in_time += usize::from(plan.contains("TimeButterfly"));
    }
    // The others take the butterfly in frequency.
    assert!(2 * in_time > cases, "{in_time}");
}

/// The plan as it prints, its dot test, and its error.
fn scan_and_compare<T: Real>(options: &RadonOptions, gather: &[f64]) -> (String, f64, f64) {
    let (plan, own) = (Radon::<T>::new(options).unwrap(), narrowed(gather));
    let panel = scan(&plan, &own);
    let error = error(options, gather, &panel, 0..options.samples);
    (format!("{plan:?}"), dot_test(&plan, &own, &panel), error)
}

#[test]
fn a_gather_of_usual_size_takes_the_butterfly_in_time_and_every_part_of_its_panel_is_right() {
    let offsets: Vec<f64> = (0..240).map(|i| 100.0 + 25.0 * f64::from(i)).collect();
    let mut options = RadonOptions::new(2000, INTERVAL, &offsets).with_band([0.0, 60.0]);
    (options.slownesses, options.max_slowness, options.tolerance) = (240, 1.0 / 1500.0, Some(1e-2));
    let plan = Radon::<f32>::new(&options).unwrap();
    assert!(format!("{plan:?}").contains("TimeButterfly"), "{plan:?}");
    let gather = random_reals::<f32>(2, plan.gather_len());
    let (mut panel, mut scratch) =
        (vec![0.0; plan.panel_len()], dirty_scratch(plan.scratch_bytes(1).unwrap()));
    assert_eq!(allocations(|| plan.scan(1, &gather, &mut panel, &mut scratch).unwrap()), 0);
    (options.method, options.tolerance) = (Direct, Some(1e-3));
    let direct = scan(&Radon::new(&options).unwrap(), &gather);
    // The last 200 samples see the ringing of the band's edge, which the tolerance does not cover.
    for (row, (found, expected)) in panel.chunks(2000).zip(direct.chunks(2000)).enumerate() {
        for start in (0..1800).step_by(100) {
            let error = relative_error(&found[start..][..100], &expected[start..][..100]);
            assert!(error < 1e-2, "{error:e} in row {row} from {start}");
        }
    }
}

#[test]
fn frequencies_outside_a_band_are_dropped() {
    let mut options = options(Linear, 500, &[0.0]);
    options.band = Some([20.0, 60.0]);
    let packet = |frequency: f64| -> Vec<f64> {
        let at = |t: f64| (2.0 * PI * frequency * t).cos() * (-(t / 0.2).powi(2)).exp();
        (0..500).map(|n| at(f64::from(n) * INTERVAL - 1.0)).collect()
    };
    let [low, kept, high] = [8.0, 40.0, 90.0].map(packet);
    let all: Vec<f64> = (0..500).map(|n| low[n] + kept[n] + high[n]).collect();
    assert!(relative_error(&scan(&Radon::new(&options).unwrap(), &all)[..500], &kept) < 1e-9);
}

#[test]
fn offsets_are_used_as_given() {
    for offsets in
        [[68.0, 243.0, 418.0, 593.0], [-68.0, -243.0, -418.0, -593.0], [5.0, 9.0, 400.0, 31.0]]
    {
        for moveout in [Hyperbolic, Parabolic, Linear] {
            let options = options(moveout, 128, &offsets);
            check::<f64>(&options, &noise(&options));
        }
    }
}

#[test]
fn an_event_peaks_at_its_time_and_slowness_with_the_number_of_traces() {
    let offsets: Vec<f64> = (0..=40).map(|i| 50.0 * f64::from(i)).collect();
    let mut options = RadonOptions::new(500, INTERVAL, &offsets);
    (options.start, options.slownesses, options.max_slowness) = (0.2, 101, 1e-3);
    let panel =
        scan(&Radon::new(&options).unwrap(), &events(&options, 20.0, &[(1.0, 1.0 / 2000.0)]));
    let peak = (0..panel.len()).max_by(|&i, &j| panel[i].total_cmp(&panel[j])).unwrap();
    assert_eq!((peak / 500, peak % 500), (50, 200));
    assert!((panel[peak] - 41.0).abs() < 1e-6);
}

#[test]
fn curves_far_past_the_traces_add_nothing() {
    for moveout in [Hyperbolic, Parabolic, Linear] {
        let mut options = options(moveout, 200, &[0.0, 3e5]);
        (options.min_slowness, options.max_slowness) = (1e-3, 1.0);
        let mut gather = noise(&options);
        gather[200..].fill(1.0);
        for row in scan(&Radon::new(&options).unwrap(), &gather).chunks(200) {
            assert!(relative_error(row, &gather[..200]) < 1e-10);
        }
    }
}

/// The case of Hu, Fomel, Demanet and Ying, `scale` times as large along each axis.
fn paper_options(scale: f64, offsets: &mut Vec<f64>) -> RadonOptions<'_> {
    let len = (1000.0 * scale) as usize;
    *offsets = (0..len).map(|i| 0.005 * i as f64).collect();
    let mut options = RadonOptions::new(len, INTERVAL, offsets);
    (options.slownesses, options.max_slowness) = (len, 0.6);
    (options.tolerance, options.band) = (Some(1e-2), Some([0.0, 30.0]));
    options
}

fn paper_case(scale: f64, offsets: &mut Vec<f64>) -> (RadonOptions<'_>, Vec<f64>) {
    let options = paper_options(scale, offsets);
    let four = [(0.8, 0.5), (1.6, 0.42), (2.4, 0.36), (3.2, 0.3)].map(|(tau, p)| (tau * scale, p));
    let gather = events(&options, 10.0, &four);
    (options, gather)
}

#[test]
fn a_large_gather_takes_the_butterfly_and_a_small_one_does_not() {
    let offsets = &mut Vec::new();
    let (options, gather) = paper_case(1.0, offsets);
    let plan = Radon::<f32>::new(&options).unwrap();
    let (own, summary) = (narrowed(&gather), plan.summary());
    assert!(summary.method == Butterfly && summary.direct_samples < 100, "{summary:?}");
    let panel = scan(&plan, &own);
    assert!(error(&options, &gather, &panel, 0..1000) < 1e-2);
    assert!(dot_test(&plan, &own, &panel) < 1e-6);

    let small = Radon::<f32>::new(&self::options(Hyperbolic, 1000, &UNTIDY)).unwrap();
    assert_eq!(small.summary().method, Direct);
}

#[test]
fn the_butterfly_holds_the_tolerance_at_the_first_samples() {
    let offsets = &mut Vec::new();
    let (mut options, _) = paper_case(0.4, offsets);
    let gather = events(&options, 10.0, &[(0.0, 0.1), (0.02, 0.5), (0.1, 0.3), (0.15, 0.0)]);
    (options.band, options.method) = (None, Butterfly);
    check::<f32>(&options, &gather);
}

#[test]
fn memory_grows_no_faster_than_the_gather() {
    // The cheapest shape differs from size to size, so one doubling says little.
    let gathers = [1.0, 2.0, 4.0, 8.0].map(|scale| {
        let offsets = &mut Vec::new();
        let options = paper_options(scale, offsets);
        let plan = Radon::<f32>::new(&options).unwrap();
        let bytes = Radon::<f32>::plan_bytes(&options).unwrap() + plan.scratch_bytes(1).unwrap();
        bytes as f64 / (4 * plan.gather_len()) as f64
    });
    assert!(gathers.iter().all(|&count| count < 3.0), "{gathers:?}");
}

#[test]
fn plans_in_the_callers_memory_never_allocate_and_take_many_fields() {
    for (moveout, method) in [(Hyperbolic, Direct), (Hyperbolic, Butterfly), (Parabolic, Direct)] {
        let mut options = options(moveout, 90, &UNTIDY);
        (options.method, options.tolerance) = (method, Some(1e-2));
        let owned = Radon::<f32>::new(&options).unwrap();
        let mut memory = dirty_scratch(Radon::<f32>::plan_bytes(&options).unwrap() + 1);
        let mut scratch = dirty_scratch(owned.scratch_bytes(2).unwrap() + 1);
        let gathers = random_reals::<f32>(3, 2 * owned.gather_len());
        let (mut panels, mut back) = (vec![0.0; 2 * owned.panel_len()], gathers.clone());
        let count = allocations(|| {
            let plan = Radon::new_in(&options, &mut memory[1..]).unwrap();
            plan.scan(2, &gathers, &mut panels, &mut scratch[1..]).unwrap();
            plan.model(2, &panels, &mut back, &mut scratch[1..]).unwrap();
        });
        assert_eq!(count, 0);
        let second = scan(&owned, &gathers[owned.gather_len()..]);
        assert_eq!(panels[owned.panel_len()..], second);
        assert_eq!(back[owned.gather_len()..], model(&owned, &second));
    }
}

#[test]
fn bad_options_and_short_buffers_are_refused() {
    type Spoil = fn(&mut RadonOptions);
    let spoilers: [(&str, Spoil); 15] = [
        ("samples", |o| o.samples = 0),
        ("samples", |o| o.samples = MAX_SAMPLES + 1),
        ("interval", |o| o.interval = f64::NAN),
        ("start", |o| o.start = f64::INFINITY),
        ("offset", |o| o.offsets = &[]),
        ("offset", |o| o.offsets = &[f64::NAN]),
        ("cross_offsets", |o| o.cross_offsets = &[1.0]),
        ("apex", |o| o.apexes = &[f64::INFINITY]),
        ("slownesses", |o| o.slownesses = usize::MAX),
        ("min_slowness", |o| o.min_slowness = 1.0),
        ("moveout", |o| o.max_slowness = 1e300),
        ("tolerance", |o| o.tolerance = Some(0.0)),
        ("tolerance", |o| o.tolerance = Some(1e-9)),
        ("Nyquist", |o| o.band = Some([130.0, 140.0])),
        ("order", |o| o.depth_and_order = Some((3, 99))),
    ];
    let good = options(Hyperbolic, 50, &UNTIDY);
    for (cause, spoil) in spoilers {
        let mut options = good.clone();
        spoil(&mut options);
        let message = Radon::<f32>::new(&options).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }

    let plan = Radon::<f32>::new(&good).unwrap();
    let (gather, mut panel) = (vec![1.0; plan.gather_len()], vec![7.0; plan.panel_len()]);
    let scratch = &mut dirty_scratch(plan.scratch_bytes(1).unwrap());
    assert!(plan.scan(1, &gather[1..], &mut panel, scratch).is_err());
    assert!(plan.scan(1, &gather, &mut panel[1..], scratch).is_err());
    assert!(plan.scan(1, &gather, &mut panel, &mut scratch[1..]).is_err());
    assert_eq!(plan.scan(usize::MAX, &gather, &mut panel, scratch), Err(Error::SizeOverflow));
    assert!(panel.iter().all(|&value| value == 7.0));
}
