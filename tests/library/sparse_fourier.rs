//! The sparse Fourier transform against direct sums.

use std::f64::consts::{PI, TAU};

use swallowtail::sparse_fourier::{MAX_DOMAIN, SparseFourier, SparseFourierOptions, transform};
use swallowtail::{Complex, Error, Operator, Real, SimdLevel};

use crate::allocation::allocations;
use crate::common::{dirty_scratch, parts, random_complex, random_reals, relative_error};

fn ellipse(n: usize, [a, b]: [f64; 2], count: usize) -> Vec<f64> {
    let point = |i| {
        let (sin, cos) = (TAU * i as f64 / count as f64).sin_cos();
        [0.5 + a * cos, 0.5 + b * sin].map(|x| x * n as f64)
    };
    (0..count).flat_map(point).collect()
}

fn ellipsoid(n: usize, [a, b, c]: [f64; 3], count: usize) -> Vec<f64> {
    let point = |i| {
        let z = (2 * i + 1) as f64 / count as f64 - 1.0;
        let ring = Complex::from_polar((1.0 - z * z).sqrt(), PI * (3.0 - 5_f64.sqrt()) * i as f64);
        [0.5 + a * ring.re, 0.5 + b * ring.im, 0.5 + c * z].map(|x| x * n as f64)
    };
    (0..count).flat_map(point).collect()
}

fn cloud(seed: u64, n: usize, len: usize) -> Vec<f64> {
    random_reals::<f64>(seed, len).iter().map(|x| 0.5 * (x + 1.0) * n as f64).collect()
}

/// Against a direct sum at 200 targets. `n` is a power of two, so the phases can be exact.
fn error<T: Real>(options: &SparseFourierOptions, f: &[Complex<T>], u: &[Complex<T>]) -> f64 {
    let (dim, mut random) = (options.dim, fastrand::Rng::with_seed(3));
    let rows: Vec<_> = (0..200).map(|_| random.usize(..u.len())).collect();
    let sum = |&row: &usize| -> Complex<f64> {
        let term = |(k, f): (&[f64], &Complex<T>)| {
            let along = k.iter().zip(&options.targets[row * dim..]).map(|(k, &x)| {
                let k = k / options.n as f64;
                (k * x).fract() + k.mul_add(x, -k * x)
            });
            let [re, im] = [f.re, f.im].map(|part| part.to_f64().unwrap());
            Complex::cis(TAU * along.sum::<f64>()) * Complex::new(re, im)
        };
        options.sources.chunks(dim).zip(f).map(term).sum()
    };
    let (found, exact): (Vec<_>, Vec<_>) = rows.iter().map(|row| (u[*row], sum(row))).unzip();
    relative_error(parts(&found), parts(&exact))
}

/// Checks the tolerance, the adjoint, and that nothing allocates. Returns the error and the order.
#[track_caller]
fn check<T: Real>(options: &SparseFourierOptions) -> (f64, usize) {
    let mut memory = dirty_scratch(SparseFourier::<T>::plan_bytes(options).unwrap() + 1);
    let mut made = None;
    let memory = &mut memory[1..];
    assert_eq!(allocations(|| made = Some(SparseFourier::<T>::new_in(options, memory))), 0);
    let plan = made.unwrap().unwrap();
    let ((rows, cols), summary) = (plan.shape(), plan.summary());
    let (f, g) = (random_complex::<T>(1, cols), random_complex::<T>(2, rows));
    let (mut u, mut back) = (g.clone(), f.clone());
    let scratch = &mut dirty_scratch(plan.scratch_bytes(1).unwrap() + 1)[1..];
    let count = allocations(|| {
        plan.apply(1, &f, &mut u, scratch).unwrap();
        scratch.fill(0xff);
        plan.apply_adjoint(1, &g, &mut back, scratch).unwrap();
    });
    assert_eq!(count, 0);

    let wide = |z: &Complex<T>| Complex::new(z.re.to_f64().unwrap(), z.im.to_f64().unwrap());
    let dot = |a: &[Complex<T>], b: &[Complex<T>]| -> Complex<f64> {
        a.iter().zip(b).map(|(a, b)| wide(a).conj() * wide(b)).sum()
    };
    let mismatch = (dot(&g, &u) - dot(&back, &f)).norm() / dot(&u, &u).re.sqrt();
    let rounding = if size_of::<T>() == 4 { 1e-5 } else { 1e-15 * (options.n + 100) as f64 };
    assert!(mismatch < rounding, "{mismatch:e} for {plan:?}");

    let error = error(options, &f, &u);
    println!("{error:.1e} for {plan:?}");
    if options.order.is_none() {
        assert!(error < summary.tolerance, "{error:e} for {plan:?}");
    }
    let is_measured = |error: f64| (0.3..3.0).contains(&(summary.measured_error / error));
    if error > 1e3 * rounding && !is_measured(error) {
        // Where few targets are distinct, one input says little about the mean square.
        let square = |seed| {
            let f = random_complex::<T>(seed, cols);
            self::error(options, &f, &plan.apply_alloc(&f).unwrap()).powi(2)
        };
        let typical = ((1..=8).map(square).sum::<f64>() / 8.0).sqrt();
        assert!(is_measured(typical), "{typical:e} for {plan:?}");
    }
    (error, summary.order)
}

/// Ying (2009), table 1, has 1.66e-3, 9.31e-6 and 4.77e-8.
#[test]
fn the_published_case_passes() {
    let (k, x) = (ellipse(1024, [0.3, 0.45], 16384), ellipse(1024, [0.45, 0.3], 16384));
    for (order, limit) in [(5, 4e-3), (7, 2e-5), (9, 1e-7)] {
        let mut options = SparseFourierOptions::new(2, 1024, &k, &x);
        options.order = Some(order);
        assert!(check::<f64>(&options).0 <= limit);
    }
}

/// Odd orders have a node at the centre, and each padded order has its own shape of rows.
#[test]
fn each_order_gains_on_the_last_at_every_level() {
    let (k, x) = (ellipse(64, [0.5, 0.4], 1201), ellipse(64, [0.3, 0.5], 900));
    let mut options = SparseFourierOptions::new(2, 64, &k, &x);
    for simd in SimdLevel::available() {
        let mut before = 4.0;
        for order in 3..=16 {
            (options.simd, options.order) = (Some(simd), Some(order));
            let error = check::<f64>(&options).0;
            assert!(error < f64::max(before / 2.0, 2e-13), "{order}: {error:e}");
            assert!(check::<f32>(&options).0 < 2.0 * error + 5e-6, "{order}");
            before = error;
        }
    }
}

#[test]
fn curves_and_surfaces_meet_each_tolerance_at_every_level() {
    let cases = [
        (1, 256, cloud(1, 256, 3000), cloud(2, 256, 2500)),
        (2, 128, ellipse(128, [0.5, 0.4], 4001), ellipse(128, [0.2, 0.5], 3000)),
        (3, 8, ellipsoid(8, [0.5, 0.4, 0.3], 9000), ellipsoid(8, [0.5; 3], 8003)),
    ];
    for (dim, n, k, x) in &cases {
        let mut options = SparseFourierOptions::new(*dim, *n, k, x);
        for simd in SimdLevel::available() {
            (options.simd, options.tolerance) = (Some(simd), Some(1e-3));
            assert!(check::<f64>(&options).1 > 0 && check::<f32>(&options).1 > 0);
        }
        for tolerance in [Some(0.3), Some(1e-5), Some(1e-8), Some(1e-11), None] {
            options.tolerance = tolerance;
            check::<f64>(&options);
        }
        check::<f32>(&options);
    }
}

#[test]
fn a_surface_is_walked_through_several_levels() {
    let (k, x) = (ellipsoid(32, [0.5, 0.4, 0.3], 60_000), ellipsoid(32, [0.4, 0.5, 0.1], 50_000));
    let mut options = SparseFourierOptions::new(3, 32, &k, &x);
    options.tolerance = Some(1e-4);
    assert!(SparseFourier::<f64>::new(&options).unwrap().summary().levels > 0);
    check::<f64>(&options);
}

#[test]
fn coincident_points_and_points_on_the_boundary_work() {
    let along = cloud(1, 64, 500);
    let edges: Vec<_> = along.iter().flat_map(|&t| [t, 0.0, t, 64.0, 0.0, t, 64.0, t]).collect();
    let corners = [0.0, 0.0, 64.0, 64.0, 0.0, 64.0, 64.0, 0.0].repeat(400);
    let line: Vec<_> = along.iter().flat_map(|&t| [t, 7.5]).collect();
    let lattice: Vec<_> = (0..65 * 65).flat_map(|i| [i % 65, i / 65].map(f64::from)).collect();
    let sets = [edges, corners, line, lattice, [64.0, 1.25].repeat(900), vec![0.0; 2]];
    for (k, x) in sets.iter().flat_map(|k| sets.iter().map(move |x| (k, x))) {
        let mut options = SparseFourierOptions::new(2, 64, k, x);
        options.tolerance = Some(1e-6);
        check::<f64>(&options);
        options.order = Some(8);
        assert!(check::<f64>(&options).0 < 1e-6);
    }
}

#[test]
fn memory_follows_the_points_and_not_the_domain() {
    let bytes = |dim, n, k: &[f64], x: &[f64]| {
        let mut options = SparseFourierOptions::new(dim, n, k, x);
        options.tolerance = Some(1e-5);
        let scratch = SparseFourier::<f64>::new(&options).unwrap().scratch_bytes(1).unwrap();
        scratch + SparseFourier::<f64>::plan_bytes(&options).unwrap()
    };
    for n in [1024, 4096, 16384] {
        let (k, x) = (ellipse(n, [0.3, 0.45], 16 * n), ellipse(n, [0.45, 0.3], 16 * n));
        assert!(bytes(2, n, &k, &x) < 150 * 32 * n);
    }
    let (k, x) = (cloud(1, MAX_DOMAIN, 3000), cloud(2, MAX_DOMAIN, 3000));
    assert!(bytes(3, MAX_DOMAIN, &k, &x) < 150 * 2000);
    let mut options = SparseFourierOptions::new(3, MAX_DOMAIN, &k[..90], &x[..60]);
    assert_eq!((check::<f64>(&options).1, check::<f32>(&options).1), (0, 0));
    options.order = Some(8);
    assert!(check::<f32>(&options).0 < 3e-6);
}

#[test]
fn fields_are_independent_and_sets_may_be_empty() {
    let (k, x) = (ellipse(64, [0.5; 2], 1500), ellipse(64, [0.4; 2], 1000));
    let mut options = SparseFourierOptions::new(2, 64, &k, &x);
    options.order = Some(6);
    let (plan, f) = (SparseFourier::new(&options).unwrap(), random_complex::<f64>(1, 3000));
    let (mut both, mut second) = (random_complex(2, 2001), random_complex(3, 1000));
    let spare = both[2000];
    plan.apply(2, &f, &mut both, &mut dirty_scratch(plan.scratch_bytes(2).unwrap())).unwrap();
    transform(&options, &f[1500..], &mut second).unwrap();
    assert_eq!((&both[1000..2000], both[2000]), (&second[..], spare));

    for order in [None, Some(4)] {
        (options.order, options.sources, options.targets) = (order, &[], &x);
        transform(&options, &[], &mut both).unwrap();
        assert_eq!(both[..1000], [Complex::ZERO; 1000]);
        (options.sources, options.targets) = (&k, &[]);
        transform(&options, &f, &mut []).unwrap();
    }
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let refusal = |change: &dyn Fn(&mut SparseFourierOptions)| {
        let mut options = SparseFourierOptions::new(2, 8, &[1.0; 4], &[8.0; 4]);
        change(&mut options);
        let mut u = [Complex::I; 2];
        let error = transform::<f64>(&options, &[Complex::ONE; 2], &mut u).unwrap_err();
        assert_eq!(u, [Complex::I; 2]);
        error
    };
    for outside in [&[0.0, 0.0, 8.0, 8.001], &[0.0, 0.0, -1e-300, 0.0], &[0.0, 0.0, f64::NAN, 0.0]]
    {
        let message = refusal(&|o| o.sources = outside).to_string();
        assert_eq!(message, "point 1 of `sources` lies outside the domain");
    }
    let found = refusal(&|o| o.n = 7);
    assert!(matches!(found, Error::OutsideDomain { points: "targets", index: 0, .. }));
    assert_eq!(refusal(&|o| o.tolerance = Some(1e-15)), Error::ToleranceUnreachable);
    assert!(matches!(refusal(&|o| o.n = MAX_DOMAIN + 1), Error::LimitExceeded { .. }));
    assert!(matches!(refusal(&|o| o.dim = 1), Error::BufferTooShort { .. }));
    let invalid: [&dyn Fn(&mut SparseFourierOptions); 6] = [
        &|o| o.dim = 0,
        &|o| o.dim = 3,
        &|o| o.dim = 4,
        &|o| o.n = 0,
        &|o| o.order = Some(17),
        &|o| o.tolerance = Some(f64::NAN),
    ];
    assert!(invalid.into_iter().all(|change| matches!(refusal(change), Error::InvalidArgument(_))));
}
