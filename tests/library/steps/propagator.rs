//! Demanet and Ying, *Fast Wave Computation via Fourier Integral Operators*.

use std::f64::consts::TAU;
use std::ops::ControlFlow;
use std::sync::LazyLock;

use swallowtail::wave::{Frames, Wave, WaveOptions};
use swallowtail::{Error, OpenOptions, PlanFile, PlanKind, SimdLevel};

use super::{C64, Point, Torus, bump, checkerboard, error, integrate, unseen, zip};
use crate::allocation::allocations;
use crate::common::{dirty_scratch, relative_error};
use crate::plan_image::Image;

const FIXTURE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/wave-v1.plan");

/// u and uₜ after so many `steps`.
fn advance(plan: &Wave, steps: usize, u0: &[C64], u1: &[C64]) -> Result<[Vec<C64>; 2], Error> {
    let [mut u, mut ut] = [(); 2].map(|()| vec![C64::from(f64::NAN); u0.len()]);
    let scratch = &mut dirty_scratch(plan.scratch_bytes()?);
    plan.advance(Frames::new(1, steps), u0, u1, &mut u, &mut ut, scratch).map(|()| [u, ut])
}

/// Of u and of uₜ, against steps of at most `dt`.
fn errors(
    plan: &Wave,
    medium: fn(Point) -> f64,
    steps: usize,
    [u0, u1]: [&[C64]; 2],
    dt: f64,
) -> [f64; 2] {
    let (torus, time, len) =
        (Torus::new(2, plan.summary().n), plan.summary().step * steps as f64, u0.len());
    let squares = torus.sample(|x| medium(x).powi(2));
    let rate = |y: &[C64]| [&y[len..], &torus.diffuse(&squares, &y[..len])].concat();
    let expected = integrate([u0, u1].concat(), time, (time / dt).ceil() as usize, rate);
    let [u, ut] = advance(plan, steps, u0, u1).unwrap();
    [error(&u, &expected[..len]), error(&ut, &expected[len..])]
}

fn plan(
    n: usize,
    medium: fn(Point) -> f64,
    change: impl FnOnce(&mut WaveOptions),
) -> Result<Wave, Error> {
    let speed = Torus::new(2, n).sample(medium);
    let mut options = WaveOptions::new(n, &speed);
    change(&mut options);
    Wave::new(&options)
}

fn layers([x, ..]: Point) -> f64 {
    1.0 + 0.02 * (TAU * x).sin()
}

static SMALL: LazyLock<Wave> = LazyLock::new(|| plan(48, checkerboard, |_| ()).unwrap());

#[test]
fn the_published_waves_pass() {
    let torus = Torus::new(2, 128);
    let plan = plan(128, checkerboard, |o| (o.step, o.band) = (Some(0.125), Some(48))).unwrap();
    let (wave, rest) = (
        torus.sample(|[x, y, _]| C64::cis(TAU * (20.0 * x + 12.0 * y))),
        torus.sample(|_| C64::ZERO),
    );
    let rate: Vec<C64> = wave.iter().map(|u| -C64::I * TAU * 544_f64.sqrt() * u).collect();
    let ridge = torus.sample(|[x, ..]| bump([x, 0.5, 0.0]));
    for data in [[&wave[..], &rate], [&ridge, &rest], [&torus.sample(bump), &rest]] {
        let [found, _] = errors(&plan, checkerboard, 1, data, 1.0 / 8192.0);
        println!("{found:.2e} {:?}", plan.summary());
        assert!(found < 2e-4, "{found}");
    }
    assert!(plan.summary().amplitude_terms <= 25, "{:?}", plan.summary());
}

#[test]
fn another_medium_meets_ten_times_the_tolerance() {
    let (torus, plan) = (Torus::new(2, 80), plan(80, unseen, |_| ()).unwrap());
    let u1: Vec<C64> = torus.noise(2, 16.0).iter().map(|v| v * 100.0).collect();
    let found = errors(&plan, unseen, 2, [&torus.noise(1, 16.0), &u1], 1.0 / 4096.0);
    println!("{found:?} {:?}", plan.summary());
    assert!(found.iter().all(|&error| error < 1e-3), "{found:?}");
}

#[test]
fn steps_go_on_past_the_caustic() {
    let torus = Torus::new(2, 48);
    let found =
        errors(&SMALL, checkerboard, 7, [&torus.noise(3, 4.0), &torus.noise(4, 4.0)], 1.0 / 2048.0);
    println!("{found:?}");
    assert!(found.iter().all(|&error| error < 7e-4), "{found:?}");
}

#[test]
#[ignore = "long"]
fn other_tolerances_and_the_longest_step_hold() {
    let torus = Torus::new(2, 96);
    let longest = WaveOptions::new(96, &torus.sample(checkerboard)).limits().unwrap().longest_step;
    for (tolerance, step) in [(1e-2, 0.125), (1e-6, 0.125), (1e-8, 0.03), (1e-3, longest)] {
        let change = |o: &mut WaveOptions| {
            (o.step, o.tolerance, o.band) = (Some(step), Some(tolerance), Some(30))
        };
        let plan = plan(96, checkerboard, change).unwrap();
        let u1: Vec<C64> = torus.noise(2, 18.0).iter().map(|v| v * 100.0).collect();
        let found = errors(&plan, checkerboard, 1, [&torus.noise(1, 18.0), &u1], 1.0 / 32768.0);
        println!("{tolerance} {found:?} {:?}", plan.summary());
        assert!(found.iter().all(|&error| error < 2.0 * tolerance), "{tolerance}: {found:?}");
    }
}

#[test]
fn a_constant_speed_gives_the_closed_form_with_its_drifting_mean() {
    let (torus, time) = (Torus::new(2, 45), 1.8);
    let plan =
        plan(45, |_| 3.0, |o| (o.step, o.tolerance) = (Some(time / 3.0), Some(1e-7))).unwrap();
    let (u0, u1) = (torus.noise(5, 16.0), torus.noise(6, 16.0));
    let omega = |[k, l, _]: Point| 3.0 * TAU * k.hypot(l).max(1e-100);
    let expected = zip(
        &torus.filter(&u0, |k| (omega(k) * time).cos().into()),
        &torus.filter(&u1, |k| ((omega(k) * time).sin() / omega(k)).into()),
        |a, b| a + b,
    );
    let found = error(&advance(&plan, 3, &u0, &u1).unwrap()[0], &expected);
    assert!(found < 3e-7, "{found}");
}

#[test]
fn frames_are_linear_reversible_and_allocate_nothing() {
    let (torus, len) = (Torus::new(2, 48), 48 * 48);
    let (u0, u1) = (torus.noise(7, 6.0), torus.noise(8, 6.0));
    let [u, ut] = advance(&SMALL, 2, &u0, &u1).unwrap();
    let [back, _] = advance(&SMALL, 2, &u, &ut.iter().map(|v| -v).collect::<Vec<_>>()).unwrap();
    assert!(error(&back, &u0) < 4e-4, "{}", error(&back, &u0));
    let scale = |u: &[C64]| u.iter().map(|v| v * C64::new(0.0, 1e200)).collect::<Vec<_>>();
    let [scaled, _] = advance(&SMALL, 2, &scale(&u0), &scale(&u1)).unwrap();
    assert!(
        error(&scaled.iter().map(|v| v * C64::new(0.0, -1e-200)).collect::<Vec<_>>(), &u) < 1e-5
    );

    let real = |u: &[C64]| u.iter().map(|v| v.re).collect::<Vec<_>>();
    let (u0, u1, mut frames) = (real(&u0), real(&u1), vec![f64::NAN; 2 * len]);
    let scratch = &mut dirty_scratch(SMALL.scratch_bytes().unwrap() + 1)[1..];
    let work =
        || SMALL.advance(Frames::new(2, 1), &u0, &u1, &mut frames, &mut [], scratch).unwrap();
    assert_eq!(allocations(work), 0);
    assert!(relative_error(&frames[len..], &real(&u)) < 1e-5);
}

#[test]
fn steps_whose_errors_may_add_up_to_the_wave_are_refused() {
    let u0 = Torus::new(2, 48).noise(9, 10.0);
    let most = SMALL.summary().measured_error.recip() as usize;
    for steps in [most + 1, usize::MAX] {
        let text = format!("{:#}", advance(&SMALL, steps, &u0, &[]).unwrap_err());
        assert!(text.ends_with(&format!("the most is {most}")), "{text}");
    }
}

#[test]
fn a_saved_plan_and_a_threaded_build_give_the_same_wave() {
    let (folder, u0) = (tempfile::tempdir().unwrap(), Torus::new(2, 48).noise(9, 10.0));
    let (path, [expected, _]) =
        (folder.path().join("wave.plan"), advance(&SMALL, 1, &u0, &[]).unwrap());
    plan(48, checkerboard, |o| o.threads = 3).unwrap().save(&path).unwrap();
    assert_eq!(PlanFile::open(&path).unwrap().kind(), PlanKind::Wave);
    for simd in SimdLevel::available() {
        let mut options = OpenOptions::default();
        options.simd = Some(simd);
        let loaded = Wave::load(&path, &options).unwrap();
        let found = error(&advance(&loaded, 1, &u0, &[]).unwrap()[0], &expected);
        assert!(found <= if simd == SimdLevel::best() { 0.0 } else { 1e-5 }, "{found}");
    }
}

#[test]
fn a_version_1_plan_matches_small_steps() {
    let (torus, plan) = (Torus::new(2, 32), Wave::load(FIXTURE, &OpenOptions::default()).unwrap());
    let u1: Vec<C64> = torus.noise(2, 11.0).iter().map(|v| v * 50.0).collect();
    let found = errors(&plan, layers, 1, [&torus.noise(1, 11.0), &u1], 1e-3);
    assert!(plan.summary().wedges > 0 && found.iter().all(|&error| error < 1e-2), "{found:?}");
}

#[test]
fn a_forged_plan_is_refused_or_runs() {
    let (folder, bytes) = (tempfile::tempdir().unwrap(), std::fs::read(FIXTURE).unwrap());
    let (path, u0) = (folder.path().join("forged.plan"), Torus::new(2, 32).noise(1, 8.0));
    let (mut rng, mut refused) = (fastrand::Rng::with_seed(1), 0);
    // Counts and modes are the words that are small.
    let word = |at: usize| i32::from_le_bytes(bytes[at..at + 4].try_into().unwrap());
    let small: Vec<usize> = (48..bytes.len())
        .step_by(4)
        .filter(|&at| (1..2000).contains(&word(at).unsigned_abs()))
        .collect();
    let others = (0..600).map(|_| small[rng.usize(..small.len())]);
    for (round, at) in (32..320).step_by(4).cycle().take(288).chain(others).enumerate() {
        let value = [0, -1, word(at).wrapping_add(1), 1000, i32::MIN][round % 5];
        std::fs::write(&path, Image::new(&bytes).forged(at, value).bytes()).unwrap();
        match Wave::load(&path, &OpenOptions::default()) {
            Ok(plan) => drop(advance(&plan, 1, &u0, &u0)),
            Err(_) => refused += 1,
        }
    }
    assert!(refused > 200, "{refused}");
}

#[test]
fn a_step_past_the_caustic_is_refused_with_one_that_works() {
    // Along the slow axis of this guide, rays focus after a quarter of their period.
    let guide = |[x, ..]: Point| 1.0 - 0.1 * (TAU * x).cos();
    let build = |step| plan(32, guide, |o| (o.step, o.tolerance) = (Some(step), Some(1e-2)));
    let Err(Error::PastCaustic { caustic, longest, .. }) = build(1.0) else { panic!() };
    assert!((caustic * 4.0 * (0.9_f64 * 0.1).sqrt() - 1.0).abs() < 0.02, "{caustic}");
    let (torus, plan) = (Torus::new(2, 32), build(longest).unwrap());
    let found = errors(&plan, guide, 1, [&torus.noise(1, 6.0), &torus.noise(2, 6.0)], 1e-3);
    assert!(found[0] < 1e-2, "{found:?}");
}

#[test]
fn data_past_the_band_are_refused_with_a_band_that_works() {
    let torus = Torus::new(2, 48);
    let (speed, rest) = (torus.sample(checkerboard), torus.sample(|_| C64::ZERO));
    for (highest, steps) in [(19.0, 1), (14.0, 5)] {
        let u0 = torus.noise(1, highest);
        let refusal = advance(&SMALL, steps, &u0, &rest);
        let Err(Error::BeyondBand { band: 17, needed, .. }) = refusal else { panic!() };
        let bands = WaveOptions::new(48, &speed).data_band(&u0, &[]).unwrap();
        assert_eq!(
            (bands.present, [bands.one_step, bands.lasting][steps / 5]),
            (highest as usize, needed)
        );
        let wider = plan(48, checkerboard, |o| o.band = Some(needed)).unwrap();
        assert!(advance(&wider, steps, &u0, &rest).is_ok());
    }
}

#[test]
fn a_rough_medium_is_refused_with_a_tolerance_that_works() {
    let rippled = |[x, y, _]: Point| layers([x, y, 0.0]) + 1e-4 * (TAU * 28.0 * y).cos();
    let Err(Error::RoughMedium { highest: 24, tolerance, .. }) = plan(64, rippled, |_| ()) else {
        panic!()
    };
    let change = |o: &mut WaveOptions| (o.tolerance, o.step) = (Some(1.1 * tolerance), Some(0.1));
    let (torus, works) = (Torus::new(2, 64), plan(64, rippled, change).unwrap());
    let found = errors(&works, rippled, 1, [&torus.noise(1, 16.0), &torus.noise(2, 16.0)], 5e-4);
    assert!(found[0] < 2.0 * tolerance, "{found:?} {tolerance}");
    let jump = plan(64, |[x, ..]| if x < 0.5 { 1.0 } else { 2.0 }, |_| ()).unwrap_err();
    assert!(jump.to_string().ends_with("no Fourier mode past 24"), "{jump}");
}

#[test]
fn bad_options_and_data_are_refused() {
    assert!(matches!(plan(8, |[x, ..]| 0.5 - x, |_| ()), Err(Error::NotPositive { index: 4, .. })));
    assert!(matches!(plan(8, layers, |o| o.n = usize::MAX), Err(Error::LimitExceeded { .. })));
    assert!(matches!(plan(8, layers, |o| o.band = Some(1537)), Err(Error::LimitExceeded { .. })));
    assert!(matches!(plan(8, layers, |o| o.step = Some(f64::NAN)), Err(Error::InvalidArgument(_))));
    assert_eq!(
        plan(8, layers, |o| o.tolerance = Some(1e-9)).unwrap_err(),
        Error::ToleranceUnreachable
    );
    let speed = Torus::new(2, 32).sample(layers);
    let stopped =
        Wave::with_progress(&WaveOptions::new(32, &speed), Some(&mut |_| ControlFlow::Break(())));
    assert_eq!(stopped.unwrap_err(), Error::Cancelled);

    let mut u0 = vec![C64::ZERO; 48 * 48];
    assert_eq!(advance(&SMALL, 1, &u0, &[]).unwrap()[0], u0);
    assert!(matches!(advance(&SMALL, 1, &u0, &u0[1..]), Err(Error::BufferTooShort { .. })));
    assert!(matches!(advance(&SMALL, 0, &u0, &[]), Err(Error::InvalidArgument(_))));
    u0[5].im = f64::INFINITY;
    assert!(matches!(advance(&SMALL, 1, &u0, &[]), Err(Error::InvalidArgument(_))));
}
