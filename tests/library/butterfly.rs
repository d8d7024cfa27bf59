//! Butterflies from entries, against direct sums over those entries.

use std::f64::consts::{PI, TAU};
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicUsize, Ordering};

use num_complex::ComplexFloat;
use swallowtail::butterfly::{Algorithm, Butterfly, ButterflyOptions, Points};
use swallowtail::{Complex, Error, Operator, Result, Scalar, SimdLevel};

use crate::allocation::allocations;
use crate::common::{dirty_scratch, random_complex, random_reals, real, relative_error};

type C64 = Complex<f64>;
pub type Entry<'a, T> = &'a (dyn Fn(usize, usize) -> T + Sync);

pub fn within(tolerance: f64) -> ButterflyOptions<'static> {
    let mut options = ButterflyOptions::default();
    options.tolerance = Some(tolerance);
    options
}

pub fn fill<T: Scalar>(
    entry: Entry<T>,
) -> impl Fn(&[usize], &[usize], &mut [T]) -> Result<()> + Sync {
    move |rows, cols, block| {
        assert_eq!(block.len(), rows.len() * cols.len());
        for (column, &col) in block.chunks_mut(rows.len()).zip(cols) {
            column.iter_mut().zip(rows).for_each(|(value, &row)| *value = entry(row, col));
        }
        Ok(())
    }
}

pub fn build<T: Scalar>(
    (rows, cols): (usize, usize),
    entry: Entry<T>,
    options: &ButterflyOptions,
) -> Result<Butterfly<'static, T>> {
    Butterfly::from_entries(rows, cols, &fill(entry), options, None)
}

pub fn narrow<T: Scalar>(z: C64) -> T {
    T::from_parts(real(z.re), real(z.im))
}

pub fn vectors<T: Scalar>(seed: u64, len: usize) -> Vec<T> {
    random_complex(seed, len).into_iter().map(narrow).collect()
}

pub fn distance<T: Scalar>(actual: &[T], expected: &[T]) -> f64 {
    relative_error::<T::Real, T::Real>(bytemuck::cast_slice(actual), bytemuck::cast_slice(expected))
}

pub fn direct<T: Scalar>((rows, cols): (usize, usize), entry: Entry<T>, x: &[T]) -> Vec<T> {
    let sum = |row, x: &[T]| (0..cols).fold(T::zero(), |sum, col| sum + entry(row, col) * x[col]);
    x.chunks(cols).flat_map(|x| (0..rows).map(move |row| sum(row, x))).collect()
}

pub fn true_error<T: Scalar>(plan: &Butterfly<T>, entry: Entry<T>) -> f64 {
    let (x, mut y) = (vectors(7, plan.shape().1), vectors(8, plan.shape().0));
    plan.apply(1, &x, &mut y, &mut dirty_scratch(plan.scratch_bytes(1).unwrap())).unwrap();
    distance(&y, &direct(plan.shape(), entry, &x))
}

/// The plan is compressed, accurate and honest about its error, at every tolerance.
fn check_kernel<T: Scalar>(shape: (usize, usize), entry: Entry<T>, mut options: ButterflyOptions) {
    for tolerance in [1e-3, 1e-7, 1e-12] {
        options.tolerance = Some(tolerance);
        let plan = build(shape, entry, &options).unwrap();
        let (summary, error) = (plan.summary(), true_error(&plan, entry));
        assert!(error <= 3.0 * tolerance, "{error:e}, {summary:?}");
        assert!(summary.dense_blocks == 0 && summary.entries < shape.0 * shape.1, "{summary:?}");
        assert!(summary.tolerance == tolerance && summary.measured_error <= tolerance);
        assert!((0.2..5.0).contains(&(error / summary.measured_error)), "{error:e}, {summary:?}");
    }
}

fn dft(n: usize) -> impl Fn(usize, usize) -> C64 + Sync {
    let roots: Vec<_> = (0..n).map(|k| C64::cis(-TAU * k as f64 / n as f64)).collect();
    move |row, col| roots[row * col % n]
}

pub fn noise(row: usize, col: usize) -> f64 {
    fastrand::Rng::with_seed(((row as u64) << 32 | col as u64).wrapping_mul(0x9e37_79b9)).f64()
        - 0.5
}

fn cauchy(row: usize, col: usize) -> f64 {
    1000.0 / (1000 + row + col) as f64
}

#[test]
fn fourier_matrices_of_any_shape() {
    for shape in [(1024, 1024), (301, 1999), (1500, 333)] {
        check_kernel(shape, &dft(shape.0.max(shape.1)), ButterflyOptions::default());
    }
}

#[test]
fn a_hankel_transform() {
    let n = 900;
    let zero = |k: usize| PI * (k as f64 + 0.75);
    let bessel: Vec<_> =
        (0..n * n).map(|k| libm::j0(zero(k / n) * zero(k % n) / zero(n))).collect();
    check_kernel((n, n), &|row, col| bessel[row * n + col], ButterflyOptions::default());
}

#[test]
fn hermite_functions_across_their_turning_points() {
    let (points, degrees) = (1200, 1000);
    let mut values = Vec::new();
    for x in (0..points).map(|i| 36.0 * i as f64 / points as f64) {
        let (mut before, mut value) = (0.0, (-x * x / 2.0).exp());
        for k in (0..degrees).map(|k| k as f64) {
            values.push(value);
            let next = (2.0 / (k + 1.0)).sqrt() * x * value - (k / (k + 1.0)).sqrt() * before;
            (before, value) = (value, next);
        }
    }
    let entry = |row, col| values[row * degrees + col];
    check_kernel((points, degrees), &entry, ButterflyOptions::default());
}

#[test]
fn scattered_points_in_one_to_three_dimensions() {
    let (rows, cols) = (900, 800);
    for (dim, frequency) in [(1, 300.0), (2, 2.0), (3, 0.05)] {
        let x: Vec<f64> = random_reals::<f64>(1, rows * dim).iter().map(|x| x * x.abs()).collect();
        let k = random_reals::<f64>(2, cols * dim);
        let phase = |i, j| (0..dim).map(|a| x[i * dim + a] * k[j * dim + a]).sum::<f64>();
        let mut options = ButterflyOptions::default();
        options.row_points = Some(Points::new(dim, &x));
        options.col_points = Some(Points::new(dim, &k));
        check_kernel((rows, cols), &|i, j| C64::cis(frequency * phase(i, j)), options);
    }
}

#[test]
fn the_low_rank_form_is_one_product() {
    let entry = |row: usize, col: usize| (1e-4 * (row * col) as f64).cos();
    let mut options = ButterflyOptions::default();
    options.algorithm = Algorithm::LowRank;
    check_kernel((1100, 900), &entry, options);
    assert_eq!(build((1100, 900), &entry, &options).unwrap().summary().low_rank_blocks, 1);
}

#[test]
fn a_fixed_rank_is_kept_and_its_error_reported() {
    let mut options = ButterflyOptions::default();
    options.rank = Some(8);
    let plan = build((512, 512), &dft(512), &options).unwrap();
    let (summary, error) = (plan.summary(), true_error(&plan, &dft(512)));
    assert_eq!((summary.max_rank, summary.tolerance), (8, 0.0));
    assert!(error < 0.05 && (0.5..2.0).contains(&(error / summary.measured_error)), "{error:e}");
}

fn check_products<T: Scalar>(tolerance: f64) {
    let (shape @ (rows, cols), fourier) = ((211, 190), dft(700));
    let entry = |row: usize, col: usize| narrow::<T>(fourier(row * 5 % rows, col));
    let places: Vec<_> = (0..rows).map(|row| (row * 5 % rows) as f64).collect();
    let mut options = within(tolerance);
    options.row_points = Some(Points::new(1, &places));
    let owned = build(shape, &entry, &options).unwrap();
    assert_eq!(owned.summary().butterfly_blocks, 1);

    let (x, u) = (vectors::<T>(1, 70 * cols), vectors::<T>(2, 70 * rows));
    let plain = direct(shape, &entry, &x);
    let transpose = direct((cols, rows), &|i, j| entry(j, i), &u);
    let adjoint = direct((cols, rows), &|i, j| ComplexFloat::conj(entry(j, i)), &u);
    for level in SimdLevel::available() {
        let plan = Butterfly::<T>::from_image(owned.image()).unwrap().with_simd(level).unwrap();
        for fields in [1, 2, 3, 5, 17, 40, 70] {
            let mut scratch = dirty_scratch(plan.scratch_bytes(fields).unwrap() + fields);
            let scratch = &mut scratch[fields..];
            let dirty = |len: usize| vec![narrow::<T>(C64::new(f64::NAN, 0.0)); fields * len];
            let (mut y, mut v, mut w) = (dirty(rows), dirty(cols), dirty(cols));
            let count = allocations(|| {
                plan.apply(fields, &x, &mut y, scratch).unwrap();
                plan.apply_transpose(fields, &u, &mut v, scratch).unwrap();
                plan.apply_adjoint(fields, &u, &mut w, scratch).unwrap();
            });
            assert_eq!(count, 0);
            for (actual, expected) in [(&y, &plain), (&v, &transpose), (&w, &adjoint)] {
                let error = distance(actual, &expected[..actual.len()]);
                assert!(error < 3.0 * tolerance, "{level}, {fields} fields: {error:e}");
            }
            // The adjoint is that of the stored matrix, so the identity holds to rounding.
            let dot = |a: &[T], b: &[T]| {
                a.iter().zip(b).fold(T::zero(), |sum, (&a, &b)| sum + ComplexFloat::conj(a) * b)
            };
            let gap = (dot(&y, &u) - dot(&x, &w)).abs()
                / (dot(&y, &y) * dot(&u[..y.len()], &u)).abs().sqrt();
            assert!(gap < real(if size_of::<T::Real>() == 4 { 1e-6 } else { 1e-14 }), "{gap:?}");
        }
    }
}

#[test]
fn products_agree_for_every_type_level_and_number_of_vectors() {
    check_products::<f32>(1e-3);
    check_products::<Complex<f32>>(1e-4);
    check_products::<f64>(1e-6);
    check_products::<C64>(1e-9);
}

#[test]
fn what_sampling_misses_is_still_right() {
    let n = 600;
    let fourier = dft(2 * n);
    let wave = |i, j| fourier(i, j).re;
    let matrices: [(&str, Entry<f64>); 11] = [
        ("identity", &|i, j| f64::from(i == j)),
        ("permutation", &|i, j| f64::from(i * 77 % n == j)),
        ("band", &|i, j| if i.abs_diff(j) < 3 { noise(i, j) } else { 0.0 }),
        ("sparse", &|i, j| f64::from(noise(i, j) > 0.4999)),
        ("added diagonal", &|i, j| cauchy(i, j) + f64::from(i == j)),
        ("odd row", &|i, j| if i == 217 { noise(i, j) } else { wave(i, j) }),
        ("odd column", &|i, j| if j == 401 { noise(i, j) } else { wave(i, j) }),
        ("odd entry", &|i, j| wave(i, j) + f64::from((i, j) == (217, 401))),
        ("one entry", &|i, j| f64::from((i, j) == (217, 401))),
        ("scaled rows", &|i, j| wave(i, j) * 1e12_f64.powf(noise(i, 0))),
        ("noise", &noise),
    ];
    for (name, entry) in matrices {
        let error = true_error(&build((n, n), entry, &within(1e-8)).unwrap(), entry);
        assert!(error < 3e-8, "{name}: {error:e}");
    }
}

#[test]
fn heavy_rows_and_extreme_scales_still_compress() {
    let fourier = dft(700);
    let heavy = |i: usize, j| fourier(i, j) * if i % 200 == 77 { 1e4 } else { 1.0 };
    check_kernel((700, 700), &heavy, ButterflyOptions::default());
    let plain = build((300, 300), &fourier, &within(1e-6)).unwrap().summary();
    for scale in [2f64.powi(-700), 2f64.powi(700)] {
        let scaled = build((300, 300), &|i, j| fourier(i, j) * scale, &within(1e-6)).unwrap();
        assert_eq!(scaled.summary().entries, plain.entries);
    }
}

#[test]
fn degenerate_shapes_and_the_zero_matrix() {
    for shape in [(1, 1), (1, 500), (500, 1), (2, 3), (3, 300_000)] {
        assert!(true_error(&build(shape, &noise, &within(1e-9)).unwrap(), &noise) < 1e-9);
    }
    for shape in [(0, 0), (0, 5), (5, 0), (3, 3), (5000, 5000)] {
        let plan = build(shape, &|_, _| 0.0, &ButterflyOptions::default()).unwrap();
        let (x, mut y) = (vec![1.0; shape.1], vec![f64::NAN; shape.0]);
        plan.apply(1, &x, &mut y, &mut dirty_scratch(plan.scratch_bytes(1).unwrap())).unwrap();
        assert!(y.iter().all(|&y| y == 0.0) && plan.summary().entries <= 9);
    }
}

#[test]
fn a_large_matrix_that_does_not_compress_is_refused() {
    let options = within(1e-6);
    assert_eq!(build((200_000, 200_000), &noise, &options).unwrap_err(), Error::BudgetExceeded);
}

#[test]
fn each_failure_has_its_own_error() {
    let (shape, mut options) = ((300, 300), within(1e-6));
    let one_nan = |i, j| if (i, j) == (123, 45) { f64::NAN } else { cauchy(i, j) };
    assert_eq!(build(shape, &one_nan, &options).unwrap_err(), Error::NotFinite);
    assert_eq!(build(shape, &cauchy, &within(1e-17)).unwrap_err(), Error::ToleranceUnreachable);
    let failing = |_: &[usize], _: &[usize], _: &mut [f64]| Err(Error::CallbackFailed);
    let failed = Butterfly::from_entries(300, 300, &failing, &options, None);
    assert_eq!(failed.unwrap_err(), Error::CallbackFailed);
    let mut stop =
        |done| if done > 0.3 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) };
    let cancelled = Butterfly::from_entries(300, 300, &fill(&cauchy), &options, Some(&mut stop));
    assert_eq!(cancelled.unwrap_err(), Error::Cancelled);
    options.memory_budget = Some(2000);
    assert_eq!(build(shape, &cauchy, &options).unwrap_err(), Error::BudgetExceeded);

    let mut invalid = [0.0, f64::NAN, 1e-6, 1e-6, 1e-6, 1e-6].map(within);
    invalid[2].rank = Some(4);
    invalid[3].row_points = Some(Points::new(4, &[0.0; 1200]));
    invalid[4].col_points = Some(Points::new(1, &[0.0; 299]));
    invalid[5].col_points = Some(Points::new(1, &[f64::NAN; 300]));
    for options in invalid {
        assert!(matches!(build(shape, &cauchy, &options), Err(Error::InvalidArgument(_))));
    }
}

#[test]
fn threads_change_no_bit_and_progress_rises_to_one() {
    let (fourier, mut options, mut heard) = (dft(700), within(1e-6), Vec::new());
    let serial = build((700, 600), &fourier, &options).unwrap();
    options.threads = 3;
    let mut listen = |done| {
        heard.push(done);
        ControlFlow::Continue(())
    };
    let threaded = Butterfly::from_entries(700, 600, &fill(&fourier), &options, Some(&mut listen));
    assert!(serial.image() == threaded.unwrap().image());
    assert!(heard.is_sorted() && heard.last() == Some(&1.0) && heard.len() > 10);
}

#[test]
fn entries_stored_and_read_grow_quasi_linearly() {
    let [small, large] = [4200, 8400].map(|n| {
        let (fourier, read) = (dft(n), AtomicUsize::new(0));
        let counted = |rows: &[usize], cols: &[usize], block: &mut [C64]| {
            read.fetch_add(block.len(), Ordering::Relaxed);
            fill(&fourier)(rows, cols, block)
        };
        let plan = Butterfly::from_entries(n, n, &counted, &within(1e-3), None).unwrap();
        assert!(n > 5000 || true_error(&plan, &fourier) < 3e-3);
        [plan.summary().entries, read.into_inner()]
    });
    // Twice the order would cost a dense matrix four times as much.
    assert!((0..2).all(|i| 10 * large[i] < 26 * small[i]), "{small:?}, {large:?}");
}
