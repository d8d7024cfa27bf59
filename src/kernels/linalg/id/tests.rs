use std::vec;
use std::vec::Vec;

use num_traits::Float;

use super::*;
use crate::Complex;
use crate::kernels::simd::Vectorised;

/// The rank, and the residual's norm over the matrix's, of an oscillatory matrix times `scale`.
fn decompose<T: Scalar>(
    level: SimdLevel,
    shape: [usize; 2],
    scale: f64,
    stop: StoppingRule,
) -> (usize, f64) {
    let [rows, cols] = shape;
    let entry = |index: usize, scale: f64| {
        let phase = 60.0 * (index % rows * (index / rows)) as f64 / (rows * cols) as f64;
        let part = |value: f64| T::Real::from_f64(value * scale);
        T::from_parts(part(phase.cos()), part(phase.sin()))
    };
    let mut t: Vec<T> = (0..rows * cols).map(|index| entry(index, scale)).collect();
    let mut order = vec![0; cols];
    let mut scratch = vec![0xff; column_id_scratch::<T>(rows, cols).unaligned().get().unwrap()];
    let k = column_id(level, &mut t, rows, cols, stop, &mut order, &mut scratch);
    let at = |i: usize, j: usize| entry(i + order[j] as usize * rows, 1.0);
    let (mut error, mut norm) = (0.0, 0.0);
    for (i, j) in (0..cols).flat_map(|j| (0..rows).map(move |i| (i, j))) {
        norm += at(i, j).abs_squared().into_f64();
        if j >= k {
            let residual = (0..k).fold(at(i, j), |sum, s| sum - at(i, s) * t[s + (j - k) * k]);
            error += residual.abs_squared().into_f64();
        }
    }
    (k, Float::sqrt(error / norm))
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
