//! Factors in single precision, products on several threads, and the entries that a build reads.

use std::f64::consts::TAU;
use std::sync::atomic::{AtomicUsize, Ordering};

use num_complex::ComplexFloat;
use swallowtail::butterfly::{Algorithm, Butterfly, ButterflyOptions, Verification};
use swallowtail::sphere::{Sht, ShtOptions};
use swallowtail::{Complex, Error, Method, Operator, Scalar, SimdLevel};

use crate::butterfly::{
    Entry, build, direct, distance, narrow, noise, true_error, vectors, within,
};
use crate::common::{dirty_scratch, parts, random_complex, relative_error};

type C64 = Complex<f64>;

/// exp(2πi (x k + c(x) |k|)), for c = (2 + sin 2πx)/8 and n frequencies about zero.
fn wave(n: usize) -> impl Fn(usize, usize) -> C64 + Sync {
    let speeds: Vec<_> = (0..n).map(|i| (2.0 + (TAU * i as f64 / n as f64).sin()) / 8.0).collect();
    move |i, j| {
        let k = j as f64 - (n / 2) as f64;
        C64::cis(TAU * (i as f64 / n as f64 * k + speeds[i] * k.abs()).fract())
    }
}

fn cauchy(i: usize, j: usize) -> f64 {
    1.0 / (i as f64 - j as f64 + 0.5)
}

fn version(image: &[u8]) -> u8 {
    image[8]
}

/// The product with the matrix, and then that with its adjoint.
fn products<T: Scalar>(plan: &Butterfly<T>, fields: usize, x: &[T]) -> [Vec<T>; 2] {
    let (rows, cols) = plan.shape();
    let dirty = |len: usize| vec![narrow::<T>(C64::new(f64::NAN, 0.0)); fields * len];
    let (mut y, mut v) = (dirty(rows), dirty(cols));
    let scratch = &mut dirty_scratch(plan.scratch_bytes(fields).unwrap() + 1)[1..];
    plan.apply(fields, x, &mut y, scratch).unwrap();
    plan.apply_adjoint(fields, x, &mut v, scratch).unwrap();
    [y, v]
}

/// The plan is stored in single precision, and right at every level for any number of vectors.
fn check_single<T: Scalar<Real = f64>>(
    shape @ (rows, cols): (usize, usize),
    entry: Entry<T>,
    options: &ButterflyOptions,
) {
    let built = build(shape, entry, options).unwrap();
    assert_eq!(version(built.image()), 2);
    assert!(built.stored_bytes() < built.summary().entries * size_of::<T>() * 6 / 10, "{built:?}");
    let x = vectors::<T>(1, 19 * rows.max(cols));
    let adjoint = |i, j| ComplexFloat::conj(entry(j, i));
    let exact =
        [direct(shape, entry, &x[..19 * cols]), direct((cols, rows), &adjoint, &x[..19 * rows])];
    let widest = products(&built, 19, &x);
    for (found, exact) in widest.iter().zip(&exact) {
        assert!(distance(found, exact) < options.tolerance.unwrap());
    }
    for level in SimdLevel::available() {
        let plan = Butterfly::<T>::from_image(built.image()).unwrap().with_simd(level).unwrap();
        for fields in [1, 2, 3, 19] {
            // Sums are in double precision, so the kernels agree far below the tolerance.
            for (found, widest) in products(&plan, fields, &x).iter().zip(&widest) {
                assert!(distance(found, &widest[..found.len()]) < 1e-13, "{level}, {fields}");
            }
        }
    }
}

#[test]
fn factors_of_every_form_are_stored_in_single_precision() {
    let (wave, options) = (wave(700), within(1e-5));
    check_single((700, 610), &wave, &options);
    check_single((333, 700), &|i, j| wave(i, j).re, &options);
    check_single((400, 400), &wave, &options.with_algorithm(Algorithm::SingularValues));
    check_single((700, 650), &cauchy, &options);
    // These nodes are cut into panels both ways.
    let smooth = |i: usize, j: usize| C64::cis(3e-4 * (i * j) as f64);
    check_single((900, 700), &smooth, &options.with_algorithm(Algorithm::LowRank));
}

#[test]
fn what_single_precision_cannot_hold_stays_in_double_and_in_version_1() {
    let wave = wave(400);
    for (scale, tolerance, expected) in
        [(1.0, 1e-6, 2), (1e20, 1e-4, 2), (1.0, 9e-7, 1), (1e-42, 1e-4, 1), (1e42, 1e-4, 1)]
    {
        let entry = |i, j| wave(i, j) * scale;
        let plan = build((400, 400), &entry, &within(tolerance)).unwrap();
        assert_eq!(version(plan.image()), expected, "{scale:e}, {tolerance:e}");
        assert!(true_error(&plan, &entry) < tolerance && plan.summary().butterfly_blocks == 1);
    }
    let dense = build((50, 50), &noise, &within(1e-3)).unwrap();
    assert!(version(dense.image()) == 1 && true_error(&dense, &noise) < 1e-15);
}

#[test]
fn the_budget_counts_the_bytes_that_are_stored() {
    let (wave, options) = (wave(600), within(1e-4));
    let bytes = build((600, 600), &wave, &options).unwrap().stored_bytes();
    let fitted = build((600, 600), &wave, &options.with_memory_budget(bytes * 11 / 10));
    assert_eq!(fitted.unwrap().stored_bytes(), bytes);
    let refused = build((600, 600), &wave, &options.with_memory_budget(bytes / 2));
    assert_eq!(refused.unwrap_err(), Error::BudgetExceeded);
}

/// Takes a plan that was built on several threads.
fn check_threads<T: Scalar>(built: Butterfly<T>) {
    let open = || Butterfly::<T>::from_image(built.image()).unwrap();
    let x = vectors::<T>(3, 70 * built.shape().0.max(built.shape().1));
    let bits = |plan: &Butterfly<T>, fields| {
        products(plan, fields, &x).map(|y| bytemuck::cast_slice::<T, u8>(&y).to_vec())
    };
    let (alone, three) = (open(), open().with_threads(3).unwrap());
    for fields in [1, 3, 13, 70] {
        let expected = bits(&alone, fields);
        assert!(bits(&built, fields) == expected && bits(&three, fields) == expected, "{fields}");
    }
    assert!(built.scratch_bytes(64).unwrap() > alone.scratch_bytes(64).unwrap());
    assert!(matches!(open().with_threads(0), Err(Error::InvalidArgument(_))));
}

#[test]
fn threads_change_no_bit_of_a_product() {
    let options =
        |tolerance| within(tolerance).with_threads(2).with_verification(Verification::Sample);
    // Stages are split only from about 130,000 entries on.
    let wave = wave(4000);
    check_threads(build((4000, 3700), &wave, &options(1e-5)).unwrap());
    check_threads(build((2500, 2600), &|i, j| wave(i, j).re, &options(1e-8)).unwrap());
    check_threads(build((900, 800), &cauchy, &options(1e-8)).unwrap());
    // These nodes are widened in several panels.
    check_threads(build((900, 800), &cauchy, &options(1e-5)).unwrap());
}

/// The plan of an `n` × `n` matrix, and the entries that were read for each row.
fn counted(
    n: usize,
    entry: impl Fn(usize, usize) -> C64 + Sync,
    options: &ButterflyOptions,
) -> (Butterfly<'static, C64>, usize) {
    let read = AtomicUsize::new(0);
    let count = |i, j| {
        read.fetch_add(1, Ordering::Relaxed);
        entry(i, j)
    };
    (build((n, n), &count, options).unwrap(), read.into_inner() / n)
}

#[test]
fn a_smooth_phase_is_built_from_few_entries_and_a_rough_one_still_once() {
    let (n, options) = (4200, within(1e-5).with_verification(Verification::Sample));
    let kinked =
        |i: usize, j: usize| C64::cis(TAU * 0.3 * (i as f64 / n as f64 - 0.37).abs() * j as f64);
    // Samples of twice the rank read 1900 and 800 a row. A second build would double either.
    let cases: [(Entry<C64>, usize); 2] = [(&wave(n), 1200), (&kinked, 800)];
    for (entry, most) in cases {
        let (plan, read) = counted(n, entry, &options);
        assert!(read < most && true_error(&plan, entry) < 1e-5, "{read}, {plan:?}");
    }
}

#[test]
fn reading_few_entries_does_not_narrow_the_comparison_with_all() {
    let n = 6500;
    let (plan, read) = counted(n, wave(n), &within(1e-5));
    assert!(plan.summary().measured_on_all_entries && 4 * (read - n) < n, "{read}");
}

#[test]
fn a_sphere_plan_in_single_precision_serves_data_of_both() {
    let (lmax, tolerance) = (255, 1e-5);
    let reference = Sht::new(&ShtOptions::new(lmax).with_mmax(40)).unwrap();
    let count = reference.coefficient_count();
    let mut singles = random_complex::<f32>(5, 5 * count);
    singles.chunks_mut(count).for_each(|field| field[..=lmax].iter_mut().for_each(|a| a.im = 0.0));
    let doubles: Vec<_> = singles.iter().map(|a| C64::new(a.re.into(), a.im.into())).collect();
    let exact = reference.synthesis_alloc(&doubles).unwrap();
    let rounded: Vec<_> = exact.iter().map(|&value| value as f32).collect();
    for level in SimdLevel::available() {
        let options = ShtOptions::new(lmax).with_mmax(40).with_method(Method::Butterfly);
        let plan = Sht::new(&options.with_tolerance(tolerance).with_simd(level)).unwrap();
        let image = plan.image().unwrap();
        let bytes_per_entry = image.len() as f64 / plan.summary().entries as f64;
        // Doubles take over 8. So small a plan has many indices, and may keep an order in double.
        assert!(version(image) == 2 && bytes_per_entry < 6.0, "{bytes_per_entry}");
        for fields in [1, 2, 5] {
            let (coeffs, grids) = (..fields * count, ..fields * plan.grid_len());
            let mut grid = vec![f32::NAN; grids.end];
            let scratch = &mut dirty_scratch(plan.scratch_bytes(fields).unwrap());
            plan.synthesis(fields, &singles[coeffs], &mut grid, scratch).unwrap();
            let expected = parts(&doubles[coeffs]);
            let errors = [
                relative_error(&grid, &exact[grids]),
                relative_error(&plan.synthesis_alloc(&doubles[coeffs]).unwrap(), &exact[grids]),
                relative_error(parts(&plan.analysis_alloc(&rounded[grids]).unwrap()), expected),
                relative_error(parts(&plan.analysis_alloc(&exact[grids]).unwrap()), expected),
            ];
            assert!(errors.iter().all(|&error| error < tolerance), "{level}, {fields}: {errors:?}");
        }
    }
}
