use swallowtail::sphere::{MAX_DEGREE, Sht, ShtOptions, coefficient_count, coefficient_index};
use swallowtail::{Complex, Error, SimdLevel};

use crate::sphere::options;

fn refusal(lmax: usize, change: impl FnOnce(&mut ShtOptions)) -> Error {
    let mut options = ShtOptions::new(lmax);
    change(&mut options);
    let error = Sht::plan_bytes(&options).unwrap_err();
    assert_eq!(Sht::new(&options).unwrap_err(), error);
    error
}

#[test]
fn coarse_grids_are_refused_by_axis() {
    let error = refusal(10, |o| o.nlat = Some(10));
    assert!(matches!(error, Error::GridTooCoarse { axis: "nlat", needed: 11, given: 10, .. }));
    let error = refusal(10, |o| *o = options(10, 4, 11, 8, 0.0));
    assert!(matches!(error, Error::GridTooCoarse { axis: "nlon", needed: 9, given: 8, .. }));
}

#[test]
fn options_outside_their_domain_are_refused() {
    let changes: [fn(&mut ShtOptions); 7] = [
        |o| o.mmax = Some(11),
        |o| o.phi0 = f64::NAN,
        |o| o.phi0 = f64::INFINITY,
        |o| o.tolerance = Some(f64::NAN),
        |o| o.tolerance = Some(-1e-3),
        |o| o.threads = 0,
        |o| o.batch = 0,
    ];
    for change in changes {
        assert!(matches!(refusal(10, change), Error::InvalidArgument(_)));
    }
    assert_eq!(refusal(1000, |o| o.tolerance = Some(1e-15)), Error::ToleranceUnreachable);
    assert_eq!(refusal(100, |o| o.memory_budget = Some(1000)), Error::BudgetExceeded);
    let foreign = if cfg!(target_arch = "aarch64") { SimdLevel::Avx2 } else { SimdLevel::Neon };
    assert!(matches!(refusal(10, |o| o.simd = Some(foreign)), Error::Unsupported(_)));
}

#[test]
fn sizes_never_wrap() {
    assert_eq!(coefficient_count(24575, 24575), Ok(302_002_176));
    assert_eq!(coefficient_index(24575, 24575, 24575), Some(302_002_175));
    assert_eq!(coefficient_index(5, 2, 3), None);
    assert_eq!(coefficient_index(5, 6, 3), None);
    for lmax in [usize::MAX, usize::MAX / 2, 1 << (usize::BITS / 2)] {
        assert_eq!(coefficient_count(lmax, lmax), Err(Error::SizeOverflow));
        assert_eq!(refusal(lmax, |_| ()), Error::SizeOverflow);
    }
    assert_eq!(refusal(10, |o| o.nlon = Some(usize::MAX / 4)), Error::SizeOverflow);
    assert_eq!(
        Sht::new(&ShtOptions::new(3)).unwrap().scratch_bytes(usize::MAX / 8),
        Err(Error::SizeOverflow)
    );

    match Sht::plan_bytes(&ShtOptions::new(MAX_DEGREE)) {
        Ok(bytes) => assert!((40_000_000_000..60_000_000_000).contains(&(bytes as u64))),
        Err(error) => assert_eq!((usize::BITS, error), (32, Error::SizeOverflow)),
    }
    let error = refusal(MAX_DEGREE + 1, |o| o.mmax = Some(0));
    assert!(matches!(error, Error::LimitExceeded { quantity: "lmax", .. }));
}

#[test]
fn short_buffers_are_named_and_nothing_is_written() {
    let shape = ShtOptions::new(7);
    let mut memory = vec![7; Sht::plan_bytes(&shape).unwrap() - 1];
    assert!(matches!(
        Sht::new_in(&shape, &mut memory),
        Err(Error::BufferTooShort { buffer: "memory", .. })
    ));
    assert!(memory.iter().all(|&byte| byte == 7));

    let plan = Sht::new(&shape).unwrap();
    for short in ["coeffs", "grid", "scratch"] {
        let len = |name: &str, full: usize| full - usize::from(name == short);
        let mut coeffs = vec![Complex::new(7.0, 7.0); len("coeffs", 2 * plan.coefficient_count())];
        let mut grid = vec![7.0; len("grid", 2 * plan.grid_len())];
        let mut scratch = vec![7; len("scratch", plan.scratch_bytes(2).unwrap())];
        let results = [
            plan.synthesis(2, &coeffs, &mut grid, &mut scratch),
            plan.analysis(2, &grid, &mut coeffs, &mut scratch),
        ];
        for result in results {
            assert!(matches!(result, Err(Error::BufferTooShort { buffer, .. }) if buffer == short));
        }
        assert!(coeffs.iter().all(|a| *a == Complex::new(7.0, 7.0)));
        assert!(grid.iter().all(|&f| f == 7.0) && scratch.iter().all(|&byte| byte == 7));
    }
}

#[test]
fn a_refusal_does_not_repeat_the_values_of_an_earlier_one() {
    use swallowtail::butterfly::{Butterfly, ButterflyOptions};
    use swallowtail::fio::{Fio, FioMethod, FioOptions, Points};

    let fill = |_: &[usize], _: &[usize], block: &mut [f64]| {
        block.fill(f64::NAN);
        Ok(())
    };
    let earlier =
        Butterfly::from_entries(4, 4, &fill, &ButterflyOptions::default(), None).unwrap_err();
    assert!(format!("{earlier:#}").contains("row 0"));
    let phase = |_: Points, _: Points, turns: &mut [f64]| {
        turns.fill(f64::NAN);
        Ok(())
    };
    let mut options = FioOptions::new(2, 64);
    options.method = FioMethod::Butterfly;
    let later = Fio::<f64, _>::new(&options, phase).unwrap_err();
    assert_eq!(later, earlier);
    assert!(format!("{later:#}").contains("the phases must be finite"), "{later:#}");
}
