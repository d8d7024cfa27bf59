use std::vec;
use std::vec::Vec;

use num_traits::Float;

use super::*;
use crate::Complex;
use crate::kernels::simd::Vectorised;

/// An entry of a column-major oscillatory matrix, times `scale`.
fn entry<T: Scalar>([rows, cols]: [usize; 2], index: usize, scale: f64) -> T {
    let phase = 60.0 * (index % rows * (index / rows)) as f64 / (rows * cols) as f64;
    let part = |value: f64| T::Real::from_f64(value * scale);
    T::from_parts(part(phase.cos()), part(phase.sin()))
}

/// The rank, and the residual's norm over the matrix's, of that matrix times `scale`.
fn decompose<T: Scalar>(
    level: SimdLevel,
    shape: [usize; 2],
    scale: f64,
    stop: StoppingRule,
) -> (usize, f64) {
    let [rows, cols] = shape;
    let mut t: Vec<T> = (0..rows * cols).map(|index| entry(shape, index, scale)).collect();
    let mut order = vec![0; cols];
    let mut scratch = vec![0xff; column_id_scratch::<T>(rows, cols).unaligned().get().unwrap()];
    let k = column_id(level, &mut t, rows, cols, stop, &mut order, &mut scratch);
    (k, relative_error(shape, k, &order, &t))
}

/// The residual's norm over the matrix's, for a decomposition of rank `k`.
fn relative_error<T: Scalar>(shape: [usize; 2], k: usize, order: &[u32], t: &[T]) -> f64 {
    let [rows, cols] = shape;
    let at = |i: usize, j: usize| entry::<T>(shape, i + order[j] as usize * rows, 1.0);
    let (mut error, mut norm) = (0.0, 0.0);
    for (i, j) in (0..cols).flat_map(|j| (0..rows).map(move |i| (i, j))) {
        norm += at(i, j).abs_squared().into_f64();
        if j >= k {
            let residual = (0..k).fold(at(i, j), |sum, s| sum - at(i, s) * t[s + (j - k) * k]);
            error += residual.abs_squared().into_f64();
        }
    }
    Float::sqrt(error / norm)
}

fn gram_agrees_with_qr<T: Scalar>(level: SimdLevel, shape: [usize; 2], scale: f64) {
    let [rows, cols] = shape;
    let weights: Vec<f64> = (1..=rows).map(|row| row as f64).collect();
    let unweighted =
        |at: usize| entry(shape, at / cols + at % cols * rows, scale / weights[at / cols]);
    let matrix: Vec<T> = (0..rows * cols).map(unweighted).collect();
    let squares = (0..rows * cols).map(|at| entry::<T>(shape, at, 1.0).abs_squared().into_f64());
    let norm = scale * Float::sqrt(squares.sum::<f64>());
    let mut order = vec![0; cols];
    let mut scratch = vec![0xff; gram_id_scratch::<T>(rows, cols).unaligned().get().unwrap()];
    for relative in [2.0, 1e-2, 1e-6, 3e-7, 1e-7] {
        let found =
            gram_id(level, &matrix, &weights, relative * norm, cols, &mut order, &mut scratch);
        assert_eq!(found.is_some(), relative > 1e-7 && (1e-100..=1e100).contains(&scale));
        let Some((rank, t)) = found else { continue };
        let error = relative_error(shape, rank, &order, t);
        assert!(error <= 1.05 * relative, "{level} {shape:?} {relative:e}: {error:e}");
        let stop = StoppingRule { absolute: 0.0, relative, max_rank: cols };
        assert!(rank <= decompose::<T>(level, shape, scale, stop).0 + 1);
        order.sort_unstable();
        assert!(order.iter().copied().eq(0..cols as u32));
    }
}

#[test]
fn the_gram_matrix_gives_the_ranks_of_qr_or_is_declined() {
    for level in SimdLevel::available() {
        for shape in [[1, 1], [1, 5], [5, 1], [7, 70], [70, 7], [24, 35], [44, 50], [67, 101]] {
            for scale in [1e-200, 1e-100, 1.0, 1e100, 1e200] {
                gram_agrees_with_qr::<f64>(level, shape, scale);
                gram_agrees_with_qr::<Complex<f64>>(level, shape, scale);
            }
        }
    }
}

fn stops_at_the_first_sufficient_rank<T: Scalar>(relative: f64, scales: [f64; 3]) {
    let stop = StoppingRule { absolute: 0.0, relative, max_rank: usize::MAX };
    for level in SimdLevel::available() {
        for shape in [[1, 1], [1, 5], [5, 1], [7, 70], [70, 7], [64, 64], [67, 101]] {
            for scale in scales {
                let (rank, error) = decompose::<T>(level, shape, scale, stop);
                assert!(error <= relative, "{level} {shape:?} {scale:e}: {error:e}");
                let fewer = StoppingRule { max_rank: rank - 1, ..stop };
                assert!(decompose::<T>(level, shape, scale, fewer).1 > relative);
            }
        }
    }
}

#[test]
fn every_type_and_scale_stops_at_the_first_sufficient_rank() {
    stops_at_the_first_sufficient_rank::<f32>(1e-4, [1.0, 1e38, 1e-38]);
    stops_at_the_first_sufficient_rank::<f64>(1e-12, [1.0, 1e308, 1e-308]);
    stops_at_the_first_sufficient_rank::<Complex<f32>>(1e-4, [1.0, 1e38, 1e-38]);
    stops_at_the_first_sufficient_rank::<Complex<f64>>(1e-12, [1.0, 1e308, 1e-308]);
}

#[test]
fn an_absolute_tolerance_is_in_the_units_of_the_matrix() {
    let run = |absolute, relative| {
        let stop = StoppingRule { absolute, relative, max_rank: usize::MAX };
        decompose::<Complex<f64>>(SimdLevel::best(), [50, 50], 1e200, stop).0
    };
    assert_eq!(run(50e192, 0.0), run(0.0, 1e-8));
    assert_eq!(run(51e200, 0.0), 0);
}

#[test]
fn samples_are_distinct_and_reach_both_ends() {
    for n in 0..200 {
        for count in 0..=n {
            let mut samples = vec![usize::MAX; count];
            mock_chebyshev(n, &mut samples);
            assert!(samples.is_sorted_by(|a, b| a < b) && samples.iter().all(|&i| i < n));
            assert!(count < 2 || (samples[0], samples[count - 1]) == (0, n - 1));
        }
    }
    let mut samples = [0; 5];
    mock_chebyshev(1001, &mut samples);
    assert_eq!(samples, [0, 146, 500, 854, 1000]);
}
