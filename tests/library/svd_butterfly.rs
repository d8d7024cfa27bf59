//! The butterfly of singular value decompositions against direct sums.

use std::f64::consts::TAU;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicUsize, Ordering};

use swallowtail::butterfly::{Algorithm, Butterfly, ButterflyOptions, Points};
use swallowtail::{Complex, Error, Operator, Progress, Result, Scalar};

use crate::common::{dirty_scratch, parts, random_complex, random_reals, real, relative_error};

type C64 = Complex<f64>;
type Plan<T> = Butterfly<'static, T>;

/// A matrix in closed form. Real plans take its real part.
struct Kernel {
    rows: usize,
    cols: usize,
    entry: Box<dyn Fn(usize, usize) -> C64 + Sync>,
}

#[derive(Clone, Copy, Debug)]
enum Given {
    Entries,
    Products,
}

const BOTH: [Given; 2] = [Given::Entries, Given::Products];

fn kernel(
    rows: usize,
    cols: usize,
    entry: impl Fn(usize, usize) -> C64 + Sync + 'static,
) -> Kernel {
    Kernel { rows, cols, entry: Box::new(entry) }
}

fn turns(phase: f64) -> C64 {
    C64::cis(TAU * phase.fract())
}

/// Li, Yang, Martin, Ho and Ying, equations 23 to 25.
fn fourier_integral(rows: usize, cols: usize) -> Kernel {
    let speed = move |i| (2.0 + (TAU * i as f64 / rows as f64).sin()) / 8.0;
    // On a binary grid a speed's product with a frequency is exact, so the phases carry no noise.
    let grid = (1u64 << 36) as f64;
    let speeds: Vec<_> = (0..rows).map(speed).map(|c| ((c * grid).round() / grid, c)).collect();
    kernel(rows, cols, move |i, j| {
        let (xi, (coarse, c)) = (j as f64 - (cols / 2) as f64, speeds[i]);
        let linear = (i as f64 * xi) % rows as f64 / rows as f64;
        turns(linear + (coarse * xi.abs()).fract() + (c - coarse) * xi.abs())
    })
}

fn noise(rows: usize, cols: usize) -> Kernel {
    let values = random_complex::<f64>(5, rows * cols);
    kernel(rows, cols, move |i, j| values[i * cols + j])
}

fn narrow<T: Scalar>(z: C64) -> T {
    T::from_parts(real(z.re), real(z.im))
}

fn widen<T: Scalar>(value: T) -> C64 {
    let part = |part| num_traits::cast(part).unwrap();
    C64::new(part(value.re()), part(value.im()))
}

fn options(tolerance: Option<f64>, rank: Option<usize>) -> ButterflyOptions<'static> {
    let mut options = ButterflyOptions::default();
    (options.algorithm, options.tolerance, options.rank) =
        (Algorithm::SingularValues, tolerance, rank);
    options
}

fn within(tolerance: f64) -> ButterflyOptions<'static> {
    options(Some(tolerance), None)
}

/// y = A x for a column-major A, skipping the zeros of x.
fn dense_product<T: Scalar>(a: &[T], fields: usize, x: &[T], y: &mut [T]) -> Result<()> {
    let (rows, cols) = (y.len() / fields, x.len() / fields);
    y.fill(T::zero());
    for (x, y) in x.chunks(cols).zip(y.chunks_mut(rows)) {
        for (column, &x) in a.chunks(rows).zip(x).filter(|(_, x)| !x.is_zero()) {
            y.iter_mut().zip(column).for_each(|(y, &a)| *y += a * x);
        }
    }
    Ok(())
}

fn apply<T: Scalar>(plan: &Plan<T>, adjoint: bool, fields: usize, x: &[T]) -> Vec<T> {
    let (rows, cols) = plan.shape();
    let mut y = vec![T::zero(); fields * if adjoint { cols } else { rows }];
    let scratch = &mut dirty_scratch(plan.scratch_bytes(fields).unwrap());
    let product = if adjoint { Plan::apply_adjoint } else { Plan::apply };
    product(plan, fields, x, &mut y, scratch).unwrap();
    y
}

impl Kernel {
    /// The plan, and the entries or products that it took.
    fn counted<T: Scalar>(
        &self,
        given: Given,
        options: &ButterflyOptions,
        progress: Option<Progress>,
    ) -> Result<(Plan<T>, usize)> {
        let (rows, cols, count) = (self.rows, self.cols, AtomicUsize::new(0));
        let entry = |i, j| narrow::<T>((self.entry)(i, j));
        let plan = if let Given::Entries = given {
            let fill = |rows: &[usize], cols: &[usize], block: &mut [T]| {
                count.fetch_add(block.len(), Ordering::Relaxed);
                for (column, &j) in block.chunks_mut(rows.len()).zip(cols) {
                    column.iter_mut().zip(rows).for_each(|(value, &i)| *value = entry(i, j));
                }
                Ok(())
            };
            Butterfly::from_entries(rows, cols, &fill, options, progress)
        } else {
            let a: Vec<T> = (0..rows * cols).map(|at| entry(at % rows, at / rows)).collect();
            let adjoint: Vec<T> =
                (0..a.len()).map(|at| a[at % cols * rows + at / cols].conj()).collect();
            let product = |a: &[T], fields, x: &[T], y: &mut [T]| {
                count.fetch_add(fields, Ordering::Relaxed);
                dense_product(a, fields, x, y)
            };
            let forward = &mut |fields, x: &[T], y: &mut [T]| product(&a, fields, x, y);
            let backward = &mut |fields, x: &[T], y: &mut [T]| product(&adjoint, fields, x, y);
            Butterfly::from_products(rows, cols, forward, backward, options, progress)
        }?;
        Ok((plan, count.into_inner()))
    }

    fn plan<T: Scalar>(&self, given: Given, options: &ButterflyOptions) -> Result<Plan<T>> {
        self.counted(given, options, None).map(|(plan, _)| plan)
    }

    fn direct<T: Scalar>(&self, rows: impl Iterator<Item = usize>, x: &[C64]) -> Vec<C64> {
        let entry = |i, j| widen(narrow::<T>((self.entry)(i, j)));
        rows.map(|i| x.iter().enumerate().map(|(j, x)| entry(i, j) * x).sum()).collect()
    }

    fn error<T: Scalar>(&self, plan: &Plan<T>) -> f64 {
        measured_error(plan, |rows, x| self.direct::<T>(rows.iter().copied(), x))
    }
}

/// Equation 21: the error of one product on 256 random outputs, or on all if there are few.
fn measured_error<T: Scalar>(plan: &Plan<T>, exact: impl Fn(&[usize], &[C64]) -> Vec<C64>) -> f64 {
    let (rows, cols) = plan.shape();
    let x: Vec<T> = random_complex(1, cols).into_iter().map(narrow).collect();
    let y = apply(plan, false, 1, &x);
    let sample =
        fastrand::Rng::with_seed(2).choose_multiple(0..rows, if rows < 1024 { rows } else { 256 });
    let found: Vec<_> = sample.iter().map(|&i| widen(y[i])).collect();
    let expected = exact(&sample, &x.into_iter().map(widen).collect::<Vec<_>>());
    relative_error(parts(&found), parts(&expected))
}

fn published_operator(rank: usize, limit: f64) {
    let kernel = fourier_integral(4096, 4096);
    let plan = kernel.plan::<C64>(Given::Entries, &options(None, Some(rank))).unwrap();
    let (error, summary) = (kernel.error(&plan), plan.summary());
    println!("K, rank {rank}: error {error:.2e}, {summary:?}");
    assert!(error <= limit, "{error:e}");
    assert!(summary.max_rank == rank && summary.max_factors >= 4 && summary.dense_blocks == 0);
}

#[test]
fn the_published_operator_at_rank_4() {
    published_operator(4, 1e-4);
}

#[test]
#[ignore = "long"]
fn the_published_operator_at_ranks_6_and_8() {
    published_operator(6, 1e-7);
    published_operator(8, 3e-11);
}

/// Equations 26 and 27: the Hankel function of order j at n + 2πi/3. No order passes its argument,
/// so the upward recurrence is stable.
fn hankel(n: usize) -> Kernel {
    let row = |i: usize| {
        let x = n as f64 + TAU / 3.0 * i as f64;
        let mut row = vec![C64::new(libm::j0(x), libm::y0(x)), C64::new(libm::j1(x), libm::y1(x))];
        (1..n - 1).for_each(|j| row.push(row[j] * (2.0 * j as f64 / x) - row[j - 1]));
        row
    };
    let table: Vec<_> = (0..n).map(row).collect();
    kernel(n, n, move |i, j| table[i][j])
}

/// Each rank's error must be within the paper's, from its table 3.
fn published_hankel_sums(n: usize, published: [f64; 2]) {
    let kernel = hankel(n);
    for (rank, limit) in [4, 6].into_iter().zip(published) {
        let plan = kernel.plan::<C64>(Given::Entries, &options(None, Some(rank))).unwrap();
        let (error, summary) = (kernel.error(&plan), plan.summary());
        println!("Hankel, N = {n}, rank {rank}: error {error:.2e}, {summary:?}");
        assert!(error <= limit, "{error:e}");
        assert!(summary.max_rank == rank && summary.dense_blocks == 0);
    }
}

#[test]
fn the_published_hankel_sums_of_order_1024() {
    published_hankel_sums(1024, [2.35e-6, 2.02e-8]);
}

#[test]
#[ignore = "long"]
fn the_published_hankel_sums_of_order_4096() {
    published_hankel_sums(4096, [5.66e-6, 4.47e-8]);
}

/// K F K at rank 12. The products come from factored K and F, and the reference from direct sums.
fn published_composition(n: usize, limit: f64) {
    let k = fourier_integral(n, n);
    let f = kernel(n, n, move |j, i| {
        turns((n as f64 / 2.0 - j as f64) * i as f64 / n as f64) / n as f64
    });
    let [fast_k, fast_f] = [&k, &f].map(|a| a.plan::<C64>(Given::Entries, &within(1e-11)).unwrap());
    let product = |adjoint, fields, x: &[C64], y: &mut [C64]| {
        let step = |x: Vec<C64>, plan| apply(plan, adjoint, fields, &x);
        y.copy_from_slice(&[&fast_k, &fast_f, &fast_k].into_iter().fold(x.to_vec(), step));
        Ok(())
    };
    let forward = &mut |fields, x: &[C64], y: &mut [C64]| product(false, fields, x, y);
    let backward = &mut |fields, x: &[C64], y: &mut [C64]| product(true, fields, x, y);
    let plan =
        Plan::from_products(n, n, forward, backward, &options(None, Some(12)), None).unwrap();
    let error = measured_error(&plan, |rows, x| {
        let inner = f.direct::<C64>(0..n, &k.direct::<C64>(0..n, x));
        k.direct::<C64>(rows.iter().copied(), &inner)
    });
    println!("KFK, order {n}: error {error:.2e}, {:?}", plan.summary());
    assert!(error <= limit, "{error:e}");
    assert!(plan.summary().max_rank <= 12 && plan.summary().dense_blocks == 0);
}

#[test]
fn the_published_composition_of_order_1024() {
    published_composition(1024, 1e-7);
}

#[test]
#[ignore = "long"]
fn the_published_composition_of_order_4096() {
    published_composition(4096, 3e-7);
}

/// The plan meets the tolerance and reports its error truly.
fn check<T: Scalar>(kernel: &Kernel, given: Given, options: &ButterflyOptions) -> Plan<T> {
    let (plan, tolerance) = (kernel.plan::<T>(given, options).unwrap(), options.tolerance.unwrap());
    let (error, reported) = (kernel.error(&plan), plan.summary().measured_error);
    let case = format!("{given:?}, {tolerance:e}: {error:e} in {plan:?}");
    assert!(error <= 2.0 * tolerance && reported <= tolerance, "{case}");
    assert!(error <= 5.0 * reported + 0.01 * tolerance, "{case}");
    plan
}

fn tolerances_are_met_with_fewer_entries_than_dense(given: Given) {
    let kernel = fourier_integral(1024, 1024);
    let entries = [1e-3, 1e-12]
        .map(|tolerance| check::<C64>(&kernel, given, &within(tolerance)).summary().entries);
    assert!(entries[0] < 300_000 && entries[1] < 800_000, "{entries:?}");
}

#[test]
fn entries_meet_the_loosest_and_the_tightest_tolerance() {
    tolerances_are_met_with_fewer_entries_than_dense(Given::Entries);
}

#[test]
fn products_meet_the_loosest_and_the_tightest_tolerance() {
    tolerances_are_met_with_fewer_entries_than_dense(Given::Products);
}

#[test]
#[ignore = "long"]
fn tolerances_are_met_where_blocks_are_sampled_and_split() {
    let kernel = fourier_integral(4096, 4096);
    for given in BOTH {
        for tolerance in [1e-3, 1e-6, 1e-9, 1e-12] {
            let plan = check::<C64>(&kernel, given, &within(tolerance));
            println!("{given:?}, {tolerance:e}: {:.1e} in {plan:?}", kernel.error(&plan));
            assert!(plan.summary().max_factors >= 4 && plan.summary().dense_blocks == 0);
        }
    }
}

#[test]
fn every_type_and_uneven_shapes() {
    for given in BOTH {
        let (tall, wide) = (fourier_integral(1501, 270), fourier_integral(333, 397));
        assert!(check::<f32>(&tall, given, &within(1e-4)).summary().butterfly_blocks > 0);
        check::<f64>(&tall, given, &within(1e-8));
        check::<Complex<f32>>(&wide, given, &within(1e-5));
        let flat = kernel(tall.cols, tall.rows, move |i, j| (tall.entry)(j, i));
        assert!(check::<C64>(&flat, given, &within(1e-8)).summary().butterfly_blocks > 0);
    }
}

#[test]
fn degenerate_matrices_and_ranks_past_the_size() {
    for given in BOTH {
        for (rows, cols) in [(1, 1), (1, 4), (4, 1), (8, 6), (3, 200), (37, 19)] {
            for options in [within(1e-12), options(None, Some(usize::MAX))] {
                let kernel = noise(rows, cols);
                let error = kernel.error(&kernel.plan::<C64>(given, &options).unwrap());
                assert!(error < 1e-13, "{given:?}, {rows} by {cols}: {error:e}");
            }
        }
        for (rows, cols) in [(0, 0), (0, 3), (3, 0), (3, 3), (300, 300)] {
            for options in [within(1e-6), options(None, Some(2))] {
                let plan = kernel(rows, cols, |_, _| 0.0.into()).plan(given, &options).unwrap();
                assert_eq!(apply(&plan, false, 1, &vec![1.0; cols]), vec![0.0; rows]);
            }
        }
    }
}

#[test]
fn the_scale_of_the_entries_does_not_matter() {
    for given in BOTH {
        for scale in [1e-200, 1e200] {
            let (plain, inner) = (fourier_integral(300, 300), fourier_integral(300, 300));
            let scaled = kernel(300, 300, move |i, j| scale * (inner.entry)(i, j));
            let plan = scaled.plan::<C64>(given, &within(1e-6)).unwrap();
            let x = random_complex(1, 300);
            let y: Vec<_> = apply(&plan, false, 1, &x).iter().map(|y| y / scale).collect();
            assert!(relative_error(parts(&y), parts(&plain.direct::<C64>(0..300, &x))) < 2e-6);
            assert!(plan.summary().entries < 300 * 300);
        }
    }
}

#[test]
fn points_put_shuffled_rows_and_columns_in_order() {
    let (x, k) = (random_reals::<f64>(3, 600), random_reals::<f64>(4, 500));
    let mut options = within(1e-5);
    (options.row_points, options.col_points) = (Some(Points::new(1, &x)), Some(Points::new(1, &k)));
    let (x, k) = (x.clone(), k.clone());
    let kernel = kernel(600, 500, move |i, j| turns(50.0 * x[i] * k[j]));
    for given in BOTH {
        assert!(check::<C64>(&kernel, given, &options).summary().entries < 600 * 500 / 2);
    }
}

#[test]
fn what_does_not_compress_is_dense_or_refused() {
    let smooth = |i: usize, j: usize| 1.0 / (1.0 + (i + j) as f64 / 400.0);
    let shifted = kernel(400, 400, move |i, j| (smooth(i, j) + f64::from(i == j)).into());
    for given in BOTH {
        let mut options = within(1e-6);
        assert_eq!(check::<C64>(&noise(200, 170), given, &options).summary().entries, 200 * 170);
        let mixed = check::<f64>(&shifted, given, &options).summary();
        assert!(mixed.dense_blocks > 0 && mixed.entries < 400 * 400 / 3, "{mixed:?}");
        options.memory_budget = Some(200 * 170 * 8);
        assert_eq!(noise(200, 170).plan::<C64>(given, &options).err(), Some(Error::BudgetExceeded));
    }
}

#[test]
fn a_thin_matrix_of_noise_takes_products_for_its_shorter_side() {
    for (rows, cols) in [(30_000, 20), (20, 30_000)] {
        let kernel = noise(rows, cols);
        let (plan, products) = kernel.counted::<f64>(Given::Products, &within(1e-9), None).unwrap();
        assert!(kernel.error(&plan) < 1e-13 && products < 100, "{products}");
    }
}

#[test]
fn the_seed_alone_fixes_the_plan() {
    let kernel = fourier_integral(310, 290);
    for given in BOTH {
        let image = |threads, seed| {
            let mut options = options(None, Some(2));
            (options.threads, options.seed) = (threads, seed);
            kernel.plan::<C64>(given, &options).unwrap().image().to_vec()
        };
        assert!(image(1, 7) == image(3, 7) && image(1, 7) != image(1, 8));
    }
}

#[test]
fn progress_rises_to_one_and_can_cancel() {
    let kernel = fourier_integral(300, 300);
    for given in BOTH {
        let run = |stop: f64| {
            let mut heard = Vec::new();
            let listener = &mut |done| {
                heard.push(done);
                if done > stop { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            };
            (kernel.counted::<C64>(given, &within(1e-4), Some(listener)).err(), heard)
        };
        let (failure, heard) = run(2.0);
        assert!(failure.is_none() && heard.is_sorted() && heard.last() == Some(&1.0));
        let (failure, heard) = run(0.3);
        assert!(failure == Some(Error::Cancelled) && heard.last() < Some(&0.4));
    }
}

#[test]
fn faulty_products_are_refused() {
    // Of rank one, so that the plan depends on the adjoint's products.
    let (u, v) = (random_complex::<f64>(6, 40), random_complex::<f64>(7, 40));
    let a: Vec<_> = v.iter().flat_map(|v| u.iter().map(move |u| u * v)).collect();
    let transpose: Vec<_> = (0..a.len()).map(|at| a[at % 40 * 40 + at / 40]).collect();
    let adjoint: Vec<_> = transpose.iter().map(C64::conj).collect();
    let refusal = |second: &[C64], spoil: fn(&mut [C64]) -> Result<()>| {
        let forward = &mut |fields, x: &[C64], y: &mut [C64]| dense_product(&a, fields, x, y);
        let backward = &mut |fields, x: &[C64], y: &mut [C64]| {
            dense_product(second, fields, x, y).and_then(|()| spoil(y))
        };
        Plan::from_products(40, 40, forward, backward, &within(1e-9), None).err()
    };
    assert_eq!(refusal(&adjoint, |_| Ok(())), None);
    assert!(matches!(refusal(&transpose, |_| Ok(())), Some(Error::InvalidArgument(_))));
    assert_eq!(refusal(&adjoint, |_| Err(Error::CallbackFailed)), Some(Error::CallbackFailed));
    let poison = |y: &mut [C64]| {
        y[3].im = f64::NAN;
        Ok(())
    };
    assert_eq!(refusal(&adjoint, poison), Some(Error::NotFinite));
    let inexact = |y: &mut [C64]| {
        y.iter_mut().for_each(|y| *y *= 1.0 + 1e-6);
        Ok(())
    };
    assert_eq!(refusal(&adjoint, inexact), Some(Error::ToleranceUnreachable));
}

/// Entries read grow as N^1.5, products as √N and bytes as N log N.
#[test]
#[ignore = "long"]
fn costs_grow_as_the_paper_says() {
    let costs = [1024, 4096, 16384].map(|n| {
        let kernel = fourier_integral(n, n);
        let (plan, entries) = kernel.counted::<C64>(Given::Entries, &within(1e-6), None).unwrap();
        let products = AtomicUsize::new(0);
        let product = |adjoint, fields, x: &[C64], y: &mut [C64]| {
            products.fetch_add(fields, Ordering::Relaxed);
            y.copy_from_slice(&apply(&plan, adjoint, fields, x));
            Ok(())
        };
        let forward = &mut |fields, x: &[C64], y: &mut [C64]| product(false, fields, x, y);
        let backward = &mut |fields, x: &[C64], y: &mut [C64]| product(true, fields, x, y);
        let again = Plan::from_products(n, n, forward, backward, &within(1e-4), None).unwrap();
        assert!(kernel.error(&plan) < 2e-6 && kernel.error(&again) < 2e-4);
        // At these sizes, measuring the error reads each entry once more.
        assert!(plan.summary().measured_on_all_entries);
        let costs = [entries - n * n, products.into_inner(), plan.stored_bytes()];
        println!("order {n}: entries, products and bytes {costs:?}");
        costs
    });
    let [_, [_, products, bytes], largest] = costs;
    assert!(largest[0] <= 50 * 16384 * 128, "{costs:?}");
    assert!(largest[1] <= products * 5 / 2 && largest[2] <= 6 * bytes, "{costs:?}");
}
