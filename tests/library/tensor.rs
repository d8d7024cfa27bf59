//! Tensor butterflies against direct sums.

use std::f64::consts::{PI, TAU};
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicUsize, Ordering};

use swallowtail::butterfly::{Butterfly, ButterflyOptions, Points};
use swallowtail::tensor::{MAX_AXES, TensorButterfly, TensorOptions, Verification};
use swallowtail::{Complex, Error, Operator, PlanFile, Real, Result, ScalarType, SimdLevel};

use crate::allocation::allocations;
use crate::common::{dirty_scratch, parts, random_complex, real, relative_error};

type C64 = Complex<f64>;
type Point = [f64; MAX_AXES];
type Entry = Box<dyn Fn(Point, Point) -> C64 + Sync>;

/// An operator whose `entry` takes indices that count from one, as the paper's do.
pub struct Case {
    extents: [Vec<usize>; 2],
    points: [Vec<Point>; 2],
    entry: Entry,
}

impl Case {
    fn new(rows: &[usize], cols: &[usize], entry: Entry) -> Self {
        let points = [rows, cols].map(|extents| {
            let point = |mut rest: usize| {
                std::array::from_fn(|k| {
                    let (extent, all) = (extents.get(k).copied().unwrap_or(1), rest);
                    rest /= extent;
                    (all % extent) as f64 + 1.0
                })
            };
            (0..extents.iter().product()).map(point).collect()
        });
        Self { extents: [rows.to_vec(), cols.to_vec()], points, entry }
    }

    /// Waves between grids in two unit cubes, whose centres are `apart`.
    pub fn green(rows: &[usize], cols: &[usize], omega: f64, apart: f64) -> Self {
        let scale = |n: &[usize]| [0, 1, 2].map(|k| n.get(k).map_or(0.0, |&n| 1.0 / n as f64));
        let (a, b) = (scale(rows), scale(cols));
        let entry = move |i: Point, j: Point| {
            let [x, y, z] = [0, 1, 2].map(|k| j[k] * b[k] - i[k] * a[k]);
            let rho = (x * x + y * y + (z + apart) * (z + apart)).sqrt();
            C64::cis(-omega * rho) / rho
        };
        Self::new(rows, cols, Box::new(entry))
    }

    fn plates(n: usize) -> Self {
        Self::green(&[n, n], &[n, n], PI * n as f64 / 2.0, 1.0)
    }

    fn radon(n: usize) -> Self {
        let waves: Vec<_> = (0..=n).map(|i| (TAU * i as f64 / n as f64).sin_cos()).collect();
        let size = n as f64;
        let entry = move |i: Point, j: Point| {
            let (a, b, y) = (waves[i[0] as usize], waves[i[1] as usize], j.map(|j| j - size / 2.0));
            let (u, v) = ((2.0 + a.0 * b.0) / 16.0 * y[0], (2.0 + a.1 * b.1) / 16.0 * y[1]);
            C64::cis(TAU * ((i[0] * y[0] + i[1] * y[1]) / size + (u * u + v * v).sqrt()))
        };
        Self::new(&[n, n], &[n, n], Box::new(entry))
    }

    /// Equation 4.5.
    fn spheres(n: usize) -> Self {
        let size = n as f64;
        let sines: Vec<_> = (0..=n).map(|i| (TAU * i as f64 / size).sin()).collect();
        let entry = move |i: Point, j: Point| {
            let c = (3.0 + i[..3].iter().map(|&i| sines[i as usize]).product::<f64>()) / 100.0;
            let [u, v, w] = [0, 1, 2].map(|k| j[k] - size / 2.0);
            let linear = (i[0] * u + i[1] * v + i[2] * w) / size;
            C64::cis(TAU * (linear + c * (u * u + v * v + w * w).sqrt()))
        };
        Self::new(&[n; 3], &[n; 3], Box::new(entry))
    }

    /// Equation 4.6, where `x` gives the targets along an axis of some length.
    fn fourier_at(extents: &[usize], mut x: impl FnMut(usize) -> Vec<f64>) -> Self {
        let table = |&n: &usize| {
            let row = |x: f64| (0..n).map(|j| C64::cis(TAU * x * j as f64 / n as f64)).collect();
            x(n).into_iter().map(row).collect()
        };
        let tables: Vec<Vec<Vec<C64>>> = extents.iter().map(table).collect();
        let entry = move |i: Point, j: Point| {
            let axes = tables.iter().zip(i.iter().zip(&j));
            axes.map(|(table, (&i, &j))| table[i as u32 as usize - 1][j as u32 as usize - 1])
                .product()
        };
        Self::new(extents, extents, Box::new(entry))
    }

    pub fn fourier(extents: &[usize]) -> Self {
        Self::fourier_at(extents, |n| (0..n).map(|i| i as f64).collect())
    }

    /// The transform of type 2: each axis has random targets from 0 to n − 1, in rising order.
    fn nonuniform_fourier(extents: &[usize]) -> Self {
        let mut rng = fastrand::Rng::with_seed(5);
        Self::fourier_at(extents, |n| {
            let mut x: Vec<_> = (0..n).map(|_| rng.f64() * (n - 1) as f64).collect();
            x.sort_by(f64::total_cmp);
            x
        })
    }

    fn at(&self, row: usize, col: usize) -> C64 {
        (self.entry)(self.points[0][row], self.points[1][col])
    }

    fn fill<T: Real>(&self, rows: &[usize], cols: &[usize], to: &mut [Complex<T>]) -> Result<()> {
        for (column, &col) in to.chunks_mut(rows.len()).zip(cols) {
            for (entry, &row) in column.iter_mut().zip(rows) {
                let value = self.at(row, col);
                *entry = Complex::new(real(value.re), real(value.im));
            }
        }
        Ok(())
    }

    pub fn build<T: Real>(&self, options: &TensorOptions) -> Result<TensorButterfly<'static, T>> {
        let fill = |rows: &[usize], cols: &[usize], block: &mut [_]| self.fill(rows, cols, block);
        TensorButterfly::from_entries(&self.extents[0], &self.extents[1], &fill, options, None)
    }

    /// The paper's (4.2): the error in all outputs, for an input of 16 ones.
    fn sparse_error<T: Real>(&self, plan: &TensorButterfly<T>) -> f64 {
        let ((rows, cols), mut rng) = (plan.shape(), fastrand::Rng::with_seed(7));
        let (ones, mut x) = ([0; 16].map(|_| rng.usize(..cols)), vec![Complex::default(); cols]);
        ones.iter().for_each(|&col| x[col].re += T::one());
        let exact: Vec<C64> =
            (0..rows).map(|i| ones.iter().map(|&j| self.at(i, j)).sum()).collect();
        relative_error(parts(&product(plan, false, &x)), parts(&exact))
    }

    /// The error in up to 200 outputs, for a random input.
    pub fn error<T: Real>(&self, plan: &TensorButterfly<T>) -> f64 {
        let (rows, cols) = plan.shape();
        let (x, step) = (random_complex::<f64>(1, cols), rows.div_ceil(200) | 1);
        let sum = |row| x.iter().enumerate().map(|(col, x)| self.at(row, col) * x).sum();
        let exact: Vec<C64> = (0..rows).step_by(step).map(sum).collect();
        let y = product(plan, false, &random_complex(1, cols));
        relative_error(parts(&y.into_iter().step_by(step).collect::<Vec<_>>()), parts(&exact))
    }

    fn matrix_bytes(&self, tolerance: f64) -> usize {
        let coordinates: Vec<f64> = self.points[0].iter().flat_map(|x| &x[..3]).copied().collect();
        let points = Points::new(3, &coordinates);
        let mut options = ButterflyOptions::default();
        (options.row_points, options.col_points) = (Some(points), Some(points));
        options.tolerance = Some(tolerance);
        let fill = |rows: &[usize], cols: &[usize], block: &mut [C64]| self.fill(rows, cols, block);
        let n = self.points[0].len();
        Butterfly::from_entries(n, n, &fill, &options, None).unwrap().stored_bytes()
    }
}

pub fn options(tolerance: f64, leaf_size: Option<usize>) -> TensorOptions {
    let mut options = TensorOptions::default();
    (options.tolerance, options.leaf_size) = (Some(tolerance), leaf_size);
    options
}

/// With dirty scratch at an odd address, and without allocating.
fn product<T: Real>(plan: &TensorButterfly<T>, adjoint: bool, x: &[Complex<T>]) -> Vec<Complex<T>> {
    let (rows, cols) = plan.shape();
    let (fields, len) = if adjoint { (x.len() / rows, cols) } else { (x.len() / cols, rows) };
    let mut y = vec![Complex::new(T::nan(), T::nan()); fields * len];
    let scratch = &mut dirty_scratch(plan.scratch_bytes(fields).unwrap() + 1)[1..];
    let apply = if adjoint { TensorButterfly::apply_adjoint } else { TensorButterfly::apply };
    assert_eq!(allocations(|| apply(plan, fields, x, &mut y, scratch).unwrap()), 0);
    y
}

fn assert_adjoint(plan: &TensorButterfly<f64>) {
    let (x, y) = (random_complex(2, plan.shape().1), random_complex(3, plan.shape().0));
    let dot = |a: &[C64], b: &[C64]| a.iter().zip(b).map(|(a, b)| a.conj() * b).sum::<C64>();
    let image = product(plan, false, &x);
    let gap = dot(&y, &image) - dot(&product(plan, true, &y), &x);
    assert!(gap.norm() <= 1e-13 * (dot(&y, &y) * dot(&image, &image)).re.sqrt(), "{plan:?}");
}

#[test]
fn any_grids_at_any_depth_match_direct_sums() {
    let mut rng = fastrand::Rng::with_seed(0);
    for trial in 0..60 {
        let [rows, cols] = [trial % 3, trial / 3 % 3].map(|more| -> Vec<usize> {
            (0..=more).map(|_| rng.usize(1..[200, 24, 9][more])).collect()
        });
        let (case, tolerance) = (Case::green(&rows, &cols, 12.0, 2.0), [1e-3, 1e-8][trial % 2]);
        let leaf_size = [None, Some(1), Some(2), Some(3), Some(7), Some(30), Some(200)][trial % 7];
        let plan = case.build::<f64>(&options(tolerance, leaf_size)).unwrap();
        assert!(case.error(&plan) < 2.0 * tolerance, "{plan:?}");
        assert_eq!(plan.extents()[1][..cols.len()], cols);
        assert_adjoint(&plan);
    }
}

/// The kernel is no product over the axes, and tells all of them apart.
#[test]
fn up_to_six_axes_in_either_order_match_direct_sums() {
    let entry = |i: Point, j: Point| {
        let squares = (0..MAX_AXES).map(|k| (i[k] - j[k] * (1.0 + 0.1 * k as f64)).powi(2));
        C64::cis(0.5 * (400.0 + squares.sum::<f64>()).sqrt())
    };
    let mut rng = fastrand::Rng::with_seed(0);
    for trial in 0..36 {
        let [rows, cols] = [trial % 6, trial / 6].map(|more| -> Vec<usize> {
            (0..=more).map(|_| rng.usize(1..[60, 17, 9, 7, 5, 5][more])).collect()
        });
        let (case, tolerance) = (Case::new(&rows, &cols, Box::new(entry)), 1e-3);
        let options = options(tolerance, [None, Some(1), Some(2), Some(3), Some(9)][trial % 5]);
        let plan = case.build::<f64>(&options.with_bit_reversal(rng.bool())).unwrap();
        assert!(case.error(&plan) < 2.0 * tolerance, "{plan:?}");
        assert_eq!(plan.all_extents()[1][..cols.len()], cols);
        assert_eq!(plan.extents()[0].iter().product::<usize>(), plan.shape().0);
        assert_adjoint(&plan);
    }
}

/// The rank is the odd factor of an axis's length.
#[test]
fn bit_reversal_gives_fourier_transforms_the_least_ranks() {
    for (extents, leaf) in [(&[512][..], 1), (&[32, 8], 1), (&[48, 24], 3), (&[4; 5], 1)] {
        let case = Case::fourier(extents);
        let plan = case.build::<f64>(&options(1e-9, Some(leaf)).with_bit_reversal(true)).unwrap();
        assert!(case.error(&plan) < 1e-12 && plan.summary().max_rank == leaf, "{plan:?}");
    }
}

/// Samples miss the patch at first, so its points must be found in the reversed trees.
#[test]
fn a_flawed_fourier_transform_is_repaired_under_bit_reversal() {
    let entry = |i: Point, j: Point| {
        let is_flawed = i[..2] == [7.0, 20.0] && j[..2] == [12.0, 3.0];
        C64::cis(TAU * (i[0] * j[0] + i[1] * j[1]) / 32.0) + f64::from(is_flawed)
    };
    let case = Case::new(&[32; 2], &[32; 2], Box::new(entry));
    let plan = case.build::<f64>(&options(1e-8, None).with_bit_reversal(true)).unwrap();
    let (row, col, mut x) = (6 + 32 * 19, 11 + 32 * 2, vec![C64::ZERO; 1024]);
    x[col] = C64::ONE;
    assert!((product(&plan, false, &x)[row] - case.at(row, col)).norm() < 1e-8);
    assert!(plan.summary().entries < 1024 * 1024 / 10, "{plan:?}");
}

#[test]
fn only_what_older_versions_lack_is_marked_as_version_4() {
    let version = |extents: &[usize], reversed| {
        let options = options(1e-3, None).with_bit_reversal(reversed);
        Case::fourier(extents).build::<f64>(&options).unwrap().image()[8]
    };
    assert_eq!(
        [version(&[2; 3], false), version(&[2; 3], true), version(&[2; 4], false)],
        [1, 4, 4]
    );
}

#[test]
fn each_dimension_compresses_from_few_entries() {
    let dft = |i: Point, j: Point| C64::cis(TAU * (i[0] * j[0] % 5000.0) / 5000.0);
    for (case, tolerance) in [
        (Case::new(&[5000], &[4500], Box::new(dft)), 1e-6),
        (Case::green(&[90, 75], &[70, 101], 140.0, 1.0), 1e-4),
        (Case::green(&[20, 21, 22], &[23, 19, 20], 30.0, 2.0), 1e-2),
    ] {
        let read = AtomicUsize::new(0);
        let fill = |rows: &[usize], cols: &[usize], block: &mut [C64]| {
            read.fetch_add(block.len(), Ordering::Relaxed);
            case.fill(rows, cols, block)
        };
        let ([rows, cols], mut options) = (&case.extents, options(tolerance, None));
        options.verification = Verification::Sample;
        let plan = TensorButterfly::from_entries(rows, cols, &fill, &options, None).unwrap();
        let (dense, summary) = (plan.shape().0 * plan.shape().1, plan.summary());
        assert!(summary.entries < dense / 10 && read.into_inner() < dense * 2 / 3, "{plan:?}");
        let error = case.error(&plan);
        assert!(error < 1.5 * tolerance && summary.measured_error <= tolerance, "{error} {plan:?}");
        assert!((0.5..2.0).contains(&(summary.measured_error / error)), "{error} {plan:?}");
    }
}

fn fields_and_levels_agree<T: Real>(rounding: f64) {
    let case = Case::green(&[33, 20], &[9, 10, 7], 20.0, 2.0);
    let built = case.build::<T>(&options(1e-3, Some(5))).unwrap();
    assert!(case.error(&built) < 1e-3 && built.depth() == 3);
    for (adjoint, len) in [(false, built.shape().1), (true, built.shape().0)] {
        let mut x = random_complex::<T>(4, 35 * len);
        x[len..2 * len - 1].fill(Complex::default());
        let singly: Vec<_> = x.chunks(len).flat_map(|x| product(&built, adjoint, x)).collect();
        for level in SimdLevel::available() {
            let plan =
                TensorButterfly::from_image(built.image()).unwrap().with_simd(level).unwrap();
            for fields in [1, 2, 35] {
                let y = product(&plan, adjoint, &x[..fields * len]);
                assert!(relative_error(parts(&y), parts(&singly[..y.len()])) < rounding, "{level}");
            }
        }
    }
}

#[test]
fn many_fields_and_every_instruction_set_agree() {
    fields_and_levels_agree::<f64>(1e-13);
    fields_and_levels_agree::<f32>(1e-5);
}

#[test]
fn zeros_noise_and_extreme_scales_are_reproduced() {
    let noise = |i: Point, j: Point| C64::cis((i[0] * i[1] + 0.3).powi(3) * (j[0] + j[1].sqrt()));
    let half = |i: Point, j: Point| C64::cis(i[0] * j[1] / 9.0) * f64::from(i[1] > 8.0);
    for entry in [Box::new(noise) as Entry, Box::new(half)] {
        let case = Case::new(&[16, 17], &[18, 15], entry);
        let plan = case.build::<f64>(&options(1e-6, Some(5))).unwrap();
        assert!(case.error(&plan) < 1e-6);
        assert_adjoint(&plan);
    }
    let entries = [1.0, 1e-200, 1e200, 0.0].map(|scale| {
        let entry = move |i: Point, j: Point| C64::cis(i[0] * j[0] / 99.0) * scale;
        let plan =
            Case::new(&[99], &[80], Box::new(entry)).build::<f64>(&options(1e-6, None)).unwrap();
        let y = product(&plan, false, &[C64::ONE; 80]);
        let exact: C64 = (1..=80).map(|j| entry([1.0; MAX_AXES], [f64::from(j); MAX_AXES])).sum();
        assert!((y[0] - exact).norm() <= 1e-4 * scale);
        plan.summary().entries
    });
    assert!(entries[1].max(entries[2]) < 2 * entries[0] && entries[3] == 0, "{entries:?}");
}

#[test]
fn threads_change_nothing_and_progress_can_cancel() {
    let (case, mut options) = (Case::plates(24), options(1e-3, Some(6)));
    let alone = case.build::<f64>(&options).unwrap();
    options.threads = 3;
    let fill = |rows: &[usize], cols: &[usize], block: &mut [C64]| case.fill(rows, cols, block);
    for limit in [2.0, 0.5] {
        let mut heard = Vec::new();
        let mut listen = |done| {
            heard.push(done);
            if done > limit { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        let plan =
            TensorButterfly::from_entries(&[24; 2], &[24; 2], &fill, &options, Some(&mut listen));
        let expected = if limit > 1.0 { Ok(true) } else { Err(Error::Cancelled) };
        assert_eq!(plan.map(|plan| plan.image() == alone.image()), expected);
        assert!(heard.is_sorted() && (heard.last() == Some(&1.0)) == (limit > 1.0));
    }
}

#[test]
fn refusals_name_their_cause() {
    let case = Case::green(&[300], &[200], 200.0, 1.0);
    let refusal = |change: &dyn Fn(&mut TensorOptions)| {
        let mut options = options(1e-6, None);
        change(&mut options);
        case.build::<f64>(&options).err()
    };
    let plan = case.build::<f64>(&options(1e-6, None)).unwrap();
    assert_eq!(refusal(&|o| o.memory_budget = Some(plan.stored_bytes())), None);
    for budget in [100, plan.stored_bytes() - 1] {
        assert_eq!(refusal(&|o| o.memory_budget = Some(budget)), Some(Error::BudgetExceeded));
    }
    assert_eq!(refusal(&|o| o.proxies = Some(60)), None);
    assert_eq!(refusal(&|o| o.proxies = Some(1)), Some(Error::ToleranceUnreachable));
    assert_eq!(refusal(&|o| o.tolerance = Some(1e-17)), Some(Error::ToleranceUnreachable));
    assert!(matches!(refusal(&|o| o.proxies = Some(1 << 17)), Some(Error::LimitExceeded { .. })));
    let invalid: [fn(&mut TensorOptions); 4] = [
        |o| o.tolerance = Some(f64::NAN),
        |o| o.leaf_size = Some(0),
        |o| o.proxies = Some(0),
        |o| o.threads = 0,
    ];
    assert!(
        invalid.iter().all(|change| matches!(refusal(change), Some(Error::InvalidArgument(_))))
    );

    let build = |rows: &[usize], outcome: Result<f64>| {
        let fill = |_: &[usize], _: &[usize], to: &mut [C64]| outcome.map(|x| to.fill(x.into()));
        TensorButterfly::from_entries(rows, &[3], &fill, &TensorOptions::default(), None).err()
    };
    for rows in [&[][..], &[2, 0], &[2; 7]] {
        assert!(matches!(build(rows, Ok(1.0)), Some(Error::InvalidArgument(_))));
    }
    assert!(matches!(build(&[usize::MAX, 2], Ok(1.0)), Some(Error::LimitExceeded { .. })));
    assert_eq!(build(&[4], Ok(f64::NAN)), Some(Error::NotFinite));
    assert_eq!(build(&[4], Err(Error::CallbackFailed)), Some(Error::CallbackFailed));

    let (x, mut y) = ([C64::ONE; 200], [C64::ONE; 300]);
    let scratch = &mut dirty_scratch(plan.scratch_bytes(1).unwrap());
    assert!(plan.apply(1, &x[1..], &mut y, scratch).is_err());
    assert!(plan.apply(1, &x, &mut y[1..], scratch).is_err());
    assert!(plan.apply(1, &x, &mut y, &mut scratch[1..]).is_err());
    assert_eq!(plan.apply(usize::MAX, &x, &mut y, scratch), Err(Error::SizeOverflow));
    assert_eq!((plan.apply(0, &x, &mut y, scratch), y), (Ok(()), [C64::ONE; 300]));
}

#[test]
fn a_saved_plan_keeps_its_precision() {
    let folder = tempfile::tempdir().unwrap();
    let (path, plan) =
        (folder.path().join("p"), Case::plates(9).build::<f64>(&options(1e-3, None)).unwrap());
    plan.save(&path).unwrap();
    assert_eq!(PlanFile::open(&path).unwrap().scalar_type(), Ok(ScalarType::C64));
    assert_eq!(TensorButterfly::<f64>::load(&path).unwrap().summary(), plan.summary());
    assert_eq!(TensorButterfly::<f32>::load(&path).err(), Some(Error::WrongPlan));
    assert_eq!(TensorButterfly::<f32>::from_image(plan.image()).err(), Some(Error::WrongPlan));
    assert_eq!(Butterfly::<C64>::load(&path).err(), Some(Error::WrongPlan));
}

/// The error and the largest rank.
fn published(case: &Case, options: &TensorOptions) -> (f64, usize) {
    let plan = case.build::<f64>(options).unwrap();
    let error = case.sparse_error(&plan);
    println!("error {error:.2e}, {} bytes, {plan:?}", plan.stored_bytes());
    (error, plan.summary().max_rank)
}

#[test]
fn the_published_plates_pass() {
    let (error, rank) = published(&Case::plates(256), &options(1e-4, Some(16)));
    assert!(error <= 1e-3 && rank <= 13, "{error}, {rank}");
}

#[test]
#[ignore = "long"]
fn the_published_radon_transform_passes() {
    assert!(published(&Case::radon(128), &options(1e-3, Some(8))).0 <= 5e-3);
}

/// Table 4.1 has 2.01e-2 at rank 5, and 1.18e-3 at rank 6, for n = 512.
#[test]
#[ignore = "long"]
fn the_published_cubes_pass() {
    let case = Case::green(&[64; 3], &[64; 3], PI * 32.0, 2.0);
    for (tolerance, most_rank) in [(1e-2, 5), (1e-3, 6)] {
        let (error, rank) = published(&case, &options(tolerance, Some(4)));
        assert!(error <= tolerance && rank <= most_rank, "{error}, {rank}");
    }
}

/// Table 4.2 has 4.31e-2 at rank 6, for n = 128.
#[test]
#[ignore = "long"]
fn the_published_radon_transform_in_three_dimensions_passes() {
    let (error, rank) = published(&Case::spheres(32), &options(4e-2, Some(1)));
    assert!(error <= 4.31e-2 && rank <= 6, "{error}, {rank}");
}

/// Section 4.3: memory follows the points, whatever the dimension.
#[test]
#[ignore = "long"]
fn the_published_fourier_transforms_pass() {
    for extents in [&[32; 3][..], &[64; 3], &[16; 4], &[8; 5], &[8, 8, 8, 4, 4, 4]] {
        let case = Case::fourier(extents);
        let plan = case.build::<f64>(&options(1e-3, None).with_bit_reversal(true)).unwrap();
        let (error, bytes) = (case.sparse_error(&plan), plan.stored_bytes());
        println!("error {error:.2e}, {bytes} bytes, {plan:?}");
        assert!(error < 1e-13 && bytes < 90 * extents.len() * plan.shape().0);
    }
}

/// The uniform transform of section 4.3 with its indices in their natural order.
#[test]
#[ignore = "long"]
fn the_published_fourier_transform_passes_without_bit_reversal() {
    assert!(published(&Case::fourier(&[32; 3]), &options(1e-3, None)).0 <= 1e-3);
}

#[test]
#[ignore = "long"]
fn the_published_nonuniform_fourier_transforms_pass() {
    for (n, dim) in [(32, 3), (8, 4)] {
        let case = Case::nonuniform_fourier(&vec![n; dim]);
        assert!(published(&case, &options(1e-3, None)).0 <= 1e-3);
    }
}

#[test]
#[ignore = "long"]
fn memory_grows_with_the_points_and_stays_below_the_matrix_butterfly() {
    let options = options(1e-4, None);
    let bytes =
        [64, 128, 256].map(|n| Case::plates(n).build::<f64>(&options).unwrap().stored_bytes());
    assert!(bytes.windows(2).all(|pair| 10 * pair[1] <= 46 * pair[0]), "{bytes:?}");
    assert!(bytes[0] < Case::plates(64).matrix_bytes(1e-4));
}
