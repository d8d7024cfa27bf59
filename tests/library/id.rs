//! Interpolative decompositions, checked by rebuilding the matrix.

use std::f64::consts::PI;

use num_traits::{NumCast, ToPrimitive};
use swallowtail::id::{Id, IdMethod, IdOptions, IdOutcome, IdSide};
use swallowtail::{Complex, Error, Result, Scalar, SimdLevel};

use crate::allocation::allocations;
use crate::common::{dirty_scratch, random_complex};

type C64 = Complex<f64>;

const METHODS: [IdMethod; 3] = [IdMethod::Deterministic, IdMethod::Randomised, IdMethod::Sampled];
const SIDES: [IdSide; 2] = [IdSide::Columns, IdSide::Rows];

/// A real type drops the imaginary part.
fn narrow<T: Scalar>(z: C64) -> T {
    T::from_parts(NumCast::from(z.re).unwrap(), NumCast::from(z.im).unwrap())
}

fn widen<T: Scalar>(value: T) -> C64 {
    C64::new(value.re().to_f64().unwrap(), value.im().to_f64().unwrap())
}

fn with(mut options: IdOptions, method: IdMethod, side: IdSide) -> IdOptions {
    (options.method, options.side) = (method, side);
    options
}

/// Column-major, with NaN in the gap after each column.
struct Matrix<T> {
    rows: usize,
    cols: usize,
    values: Vec<T>,
}

#[derive(Debug, PartialEq)]
struct Found<T> {
    outcome: IdOutcome,
    order: Vec<usize>,
    interpolation: Vec<T>,
}

impl<T: Scalar> Matrix<T> {
    fn new(rows: usize, cols: usize, entry: impl Fn(usize, usize) -> C64) -> Self {
        let padded = |i, j| narrow(if i < rows { entry(i, j) } else { f64::NAN.into() });
        let values = (0..cols).flat_map(|j| (0..=rows).map(move |i| padded(i, j))).collect();
        Self { rows, cols, values }
    }

    /// exp(i `frequency` x y) on the unit square, times `scale`.
    fn wave(rows: usize, cols: usize, frequency: f64, scale: f64) -> Self {
        let step = frequency / (rows * cols) as f64;
        Self::new(rows, cols, |i, j| C64::from_polar(scale, step * (i * j) as f64))
    }

    /// Also checks that the call allocates nothing, and writes only what it promises.
    fn decompose(&self, options: &IdOptions) -> Result<Found<T>> {
        let id = Id::new(self.rows, self.cols, options)?;
        let (n, guard) = (id.order_len(), narrow::<T>(7.5.into()));
        let mut order = vec![usize::MAX; n + 1];
        let mut interpolation = vec![guard; id.interpolation_len() + 1];
        let scratch = &mut dirty_scratch(id.scratch_bytes() + 1)[1..];
        let mut result = Err(Error::Cancelled);
        let run = || {
            result =
                id.of_matrix(&self.values, self.rows + 1, &mut order, &mut interpolation, scratch);
        };
        assert_eq!(allocations(run), 0);
        let (indices, entries) = result.map_or((0, 0), |found| (n, found.rank * (n - found.rank)));
        assert!(order.drain(indices..).all(|index| index == usize::MAX));
        assert!(interpolation.drain(entries..).all(|entry| entry == guard));
        Ok(Found { outcome: result?, order, interpolation })
    }

    /// The true relative error, with entries divided by `scale`.
    fn error(&self, found: &Found<T>, side: IdSide, scale: f64) -> f64 {
        let Found { outcome: IdOutcome { rank, .. }, order, interpolation } = found;
        let mut sorted = order.clone();
        sorted.sort();
        assert!(sorted.into_iter().eq(0..order.len()));
        let (len, [along, across]) = match side {
            IdSide::Rows => (self.cols, [self.rows + 1, 1]),
            _ => (self.rows, [1, self.rows + 1]),
        };
        let at = |i: usize, j: usize| widen(self.values[i * along + order[j] * across]) / scale;
        let (mut error, mut norm) = (0.0, f64::MIN_POSITIVE);
        for (i, j) in (0..order.len()).flat_map(|j| (0..len).map(move |i| (i, j))) {
            norm += at(i, j).norm_sqr();
            if j >= *rank {
                let term = |s| at(i, s) * widen(interpolation[s + (j - rank) * rank]);
                error += (at(i, j) - (0..*rank).map(term).sum::<C64>()).norm_sqr();
            }
        }
        (error / norm).sqrt()
    }
}

fn meets_the_tolerance<T: Scalar>(tolerance: f64, extreme: f64) {
    let levels = SimdLevel::available().map(|level| (level, 1.0));
    let scales = [extreme, 1.0 / extreme].map(|scale| (SimdLevel::best(), scale));
    for (level, scale) in levels.chain(scales) {
        for (side, rows, cols) in [(IdSide::Columns, 301, 75), (IdSide::Rows, 75, 301)] {
            let matrix = Matrix::<T>::wave(rows, cols, 40.0, scale);
            for method in METHODS {
                let mut options = with(IdOptions::to_tolerance(tolerance), method, side);
                options.simd = Some(level);
                let found = matrix.decompose(&options).unwrap();
                let (error, IdOutcome { rank, error: reported, .. }) =
                    (matrix.error(&found, side, scale), found.outcome);
                let case = format!("{options:?} at {scale:e}: {error:e}, {:?}", found.outcome);
                assert!(error <= tolerance && rank <= 28, "{case}");
                assert!((error - reported).abs() <= 0.5 * error + 0.02 * tolerance, "{case}");
            }
        }
    }
}

#[test]
fn every_type_method_side_level_and_scale_meets_the_tolerance() {
    meets_the_tolerance::<f32>(1e-4, 1e38);
    meets_the_tolerance::<f64>(1e-10, 1e308);
    meets_the_tolerance::<Complex<f32>>(1e-4, 1e38);
    meets_the_tolerance::<C64>(1e-10, 1e308);
}

/// Σ σₖ uₖ vₖᵀ, with orthonormal cosines and sines for u and v.
fn with_spectrum(rows: usize, cols: usize, sigma: &[f64]) -> Matrix<f64> {
    let angle = |k: usize, i: usize, n: usize| PI * (k + 1) as f64 * (i as f64 + 0.5) / n as f64;
    let norm = 2.0 / ((rows * cols) as f64).sqrt();
    Matrix::new(rows, cols, |i, j| {
        let term = |k: usize| sigma[k] * angle(k, i, rows).cos() * angle(k, j, cols).sin();
        (norm * (0..sigma.len()).map(term).sum::<f64>()).into()
    })
}

#[test]
fn errors_and_ranks_follow_known_singular_values() {
    // The best error at rank k is 2⁻ᵏ (Eckart and Young).
    let sigma: Vec<f64> = (0..60).map(|k| 0.5f64.powi(k)).collect();
    let matrix = with_spectrum(400, 90, &sigma);
    for method in METHODS {
        for rank in [1, 10, 40] {
            let options = with(IdOptions::to_rank(rank), method, IdSide::Columns);
            let found = matrix.decompose(&options).unwrap();
            let excess = matrix.error(&found, IdSide::Columns, 1.0) / sigma[rank];
            assert_eq!(found.outcome.rank, rank);
            assert!((1.0..6.0).contains(&excess), "{method:?} at rank {rank}: {excess}");
        }
        for (tolerance, least) in [(1e-3, 10), (1e-9, 30), (1e-15, 50)] {
            let options = with(IdOptions::to_tolerance(tolerance), method, IdSide::Columns);
            let found = matrix.decompose(&options).unwrap();
            assert!(matrix.error(&found, IdSide::Columns, 1.0) <= tolerance + 2.0 * f64::EPSILON);
            // A stand-in is decomposed to a quarter of 1e-15, and so fits some rounding noise.
            let noisy = tolerance == 1e-15 && method != IdMethod::Deterministic;
            let most = least + if noisy { 20 } else { 6 };
            assert!((least..=most).contains(&found.outcome.rank), "{:?}", found.outcome);
        }
    }
}

#[test]
fn stand_ins_grow_until_they_hold_a_high_rank() {
    let matrix = with_spectrum(1100, 150, &[1.0; 130]);
    for method in METHODS {
        let options = with(IdOptions::to_tolerance(1e-10), method, IdSide::Columns);
        let found = matrix.decompose(&options).unwrap();
        assert_eq!(found.outcome.rank, 130);
        assert!(matrix.error(&found, IdSide::Columns, 1.0) <= 1e-10);
    }
}

#[test]
fn sketches_see_single_entries_whatever_the_seed() {
    let spike = |i: usize, j: usize| if i == 7 * j + 3 { 0.7f64.powi(j as i32) } else { 0.0 };
    let matrix = Matrix::<f64>::new(600, 80, |i, j| spike(i, j).into());
    let mut options = with(IdOptions::to_tolerance(1e-8), IdMethod::Randomised, IdSide::Columns);
    let mut estimates = Vec::new();
    for seed in 0..20 {
        options.seed = seed;
        let found = matrix.decompose(&options).unwrap();
        assert!(matrix.error(&found, IdSide::Columns, 1.0) <= 1e-8);
        assert_eq!(found, matrix.decompose(&options).unwrap());
        estimates.push(found.outcome.error);
    }
    assert!(estimates.windows(2).all(|pair| pair[0] != pair[1]));
}

#[test]
fn degenerate_shapes_and_ranks_are_exact() {
    let ramp = |i: usize, j: usize| C64::new((1 + i + j) as f64, 0.0);
    let random = random_complex::<f64>(1, 48);
    let cases: [(Matrix<f64>, usize); 9] = [
        (Matrix::new(1, 4, ramp), 1),
        (Matrix::new(4, 1, ramp), 1),
        (Matrix::new(0, 300, ramp), 0),
        (Matrix::new(300, 0, ramp), 0),
        (Matrix::new(0, 0, ramp), 0),
        (Matrix::new(3, 3, |_, _| 0.0.into()), 0),
        (Matrix::new(300, 300, |_, _| 0.0.into()), 0),
        (Matrix::new(4, 4, |i, j| if i == j { 1.0 } else { 0.0 }.into()), 4),
        (Matrix::new(8, 6, |i, j| random[i + 8 * j]), 6),
    ];
    for (matrix, rank) in &cases {
        for goal in [IdOptions::default(), IdOptions::to_tolerance(1e-9), IdOptions::to_rank(10)] {
            for (method, side) in METHODS.into_iter().flat_map(|m| SIDES.map(|side| (m, side))) {
                let found = matrix.decompose(&with(goal, method, side)).unwrap();
                assert_eq!((found.outcome.rank, found.outcome.error), (*rank, 0.0));
                assert!(matrix.error(&found, side, 1.0) < 2e-15);
            }
        }
    }
}

#[test]
fn sampling_sees_singular_ends_and_does_not_believe_zeros() {
    let (rows, cols) = (4000, 60);
    let mut options = with(IdOptions::to_tolerance(1e-8), IdMethod::Sampled, IdSide::Columns);
    let hilbert = Matrix::<f64>::new(rows, cols, |i, j| (1.0 / (1 + i + j) as f64).into());
    let flipped = Matrix::<f64>::new(rows, cols, |i, j| (1.0 / (rows - i + j) as f64).into());
    let lone =
        Matrix::<f64>::new(
            rows,
            cols,
            |i, j| if (i, j) == (1717, 33) { C64::ONE } else { C64::ZERO },
        );
    for (matrix, seed) in [&hilbert, &flipped].into_iter().cycle().zip(0..24) {
        options.seed = seed;
        let error = matrix.error(&matrix.decompose(&options).unwrap(), IdSide::Columns, 1.0);
        assert!(error <= 1e-8, "{seed}: {error:e}");
    }
    let zero = Matrix::<f64>::new(rows, cols, |_, _| C64::ZERO);
    assert_eq!(zero.decompose(&options).unwrap().outcome.rank, 0);
    assert_eq!(lone.decompose(&options).err(), Some(Error::ToleranceUnreachable));
}

#[test]
fn sampling_costs_entries_and_scratch_in_proportion_to_the_size() {
    for side in SIDES {
        let mut options = with(IdOptions::to_tolerance(1e-9), IdMethod::Sampled, side);
        options.max_rank = Some(40);
        let costs = [1000, 2000, 4000, 8000].map(|n| {
            let entry = |i: usize, j: usize| (80.0 * (i * j) as f64 / (n * n) as f64).cos();
            let mut entries = 0;
            let mut fill = |rows: &[usize], cols: &[usize], block: &mut [f64]| {
                assert_eq!(block.len(), rows.len() * cols.len());
                entries += block.len();
                for (at, value) in block.iter_mut().enumerate() {
                    *value = entry(rows[at % rows.len()], cols[at / rows.len()]);
                }
                Ok(())
            };
            let id = Id::new(n, n, &options).unwrap();
            let (mut order, mut t) = (vec![0; n], vec![0.0; id.interpolation_len()]);
            let scratch = &mut dirty_scratch(id.scratch_bytes());
            let k = id.of_entries(&mut fill, &mut order, &mut t, scratch).unwrap().rank;
            for (i, j) in (0..n).step_by(97).flat_map(|i| (k..n).step_by(89).map(move |j| (i, j))) {
                let rebuilt: f64 = (0..k).map(|s| entry(i, order[s]) * t[s + (j - k) * k]).sum();
                assert!((rebuilt - entry(i, order[j])).abs() < 1e-8);
            }
            [entries, id.scratch_bytes()]
        });
        assert!(costs[0][0] <= 400 * 1000, "{costs:?}");
        for pair in costs.windows(2) {
            assert!(pair[1][0] <= 2 * pair[0][0] && pair[1][1] <= 2 * pair[0][1], "{costs:?}");
        }
    }
}

#[test]
fn a_rank_limit_below_the_tolerance_is_an_error() {
    let matrix = Matrix::<f64>::wave(300, 300, 100.0, 1.0);
    for method in METHODS {
        let mut options = with(IdOptions::to_tolerance(1e-10), method, IdSide::Columns);
        options.max_rank = Some(10);
        assert_eq!(matrix.decompose(&options), Err(Error::ToleranceUnreachable));
    }
}

#[test]
fn bad_entries_and_failing_callbacks_leave_the_outputs_alone() {
    for (method, side) in METHODS.into_iter().flat_map(|m| SIDES.map(|side| (m, side))) {
        let options = with(IdOptions::to_tolerance(1e-6), method, side);
        for bad in [C64::new(f64::NAN, 0.0), C64::new(0.0, f64::INFINITY)] {
            let entry = |i, j| if (i, j) == (299, 299) { bad } else { 1.0.into() };
            let refused = Matrix::<C64>::new(300, 300, entry).decompose(&options);
            assert_eq!(refused, Err(Error::NotFinite));
        }
        let id = Id::new(300, 300, &options).unwrap();
        let (mut order, mut t) = (vec![7; 300], vec![7.0; id.interpolation_len()]);
        let mut fill = |_: &[usize], _: &[usize], block: &mut [f64]| {
            block.fill(1.0);
            Err(Error::CallbackFailed)
        };
        let scratch = &mut dirty_scratch(id.scratch_bytes());
        let refused = id.of_entries(&mut fill, &mut order, &mut t, scratch);
        assert_eq!(refused, Err(Error::CallbackFailed));
        assert!(order.iter().all(|&index| index == 7) && t.iter().all(|&entry| entry == 7.0));
    }
}

#[test]
fn bad_arguments_are_refused() {
    let new =
        |rows, cols, tolerance| Id::<f32>::new(rows, cols, &IdOptions::to_tolerance(tolerance));
    for tolerance in [0.0, -1.0, 1.0, f64::NAN] {
        assert!(matches!(new(3, 3, tolerance), Err(Error::InvalidArgument(_))));
    }
    assert!(matches!(new(3, 3, 1e-10), Err(Error::ToleranceUnreachable)));
    assert!(matches!(new(1 << 31, 3, 0.1), Err(Error::LimitExceeded { .. })));
    assert!(matches!(new(1 << 30, 1 << 30, 0.1), Err(Error::SizeOverflow)));

    let id = new(3, 4, 0.1).unwrap();
    assert!(matches!(id.matrix_len(2), Err(Error::InvalidArgument(_))));
    assert_eq!(id.matrix_len(usize::MAX), Err(Error::SizeOverflow));
    for (short, name) in ["matrix", "order", "interpolation", "scratch"].into_iter().enumerate() {
        let mut lens = [18, 4, 4, id.scratch_bytes()];
        lens[short] -= 1;
        let (order, t) = (&mut vec![0; lens[1]], &mut vec![0.0; lens[2]]);
        let refused = id.of_matrix(&vec![1.0; lens[0]], 5, order, t, &mut vec![0; lens[3]]);
        assert!(matches!(refused, Err(Error::BufferTooShort { buffer, .. }) if buffer == name));
    }
}
