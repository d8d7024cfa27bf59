//! Products against direct sums, and decompositions against their definitions.

use std::vec::Vec;

use super::block::{Block, Interleaving, OVERREAD, Slots, apply_fetching};
use super::vectors::{dot, dot_unconjugated, norm, norm_f64};
use super::{Double, Matrix, Qr, Svd, Truncation};
use crate::{Complex, SimdLevel};

type C64 = Complex<f64>;

fn random<W: Double>(rows: usize, cols: usize, rng: &mut fastrand::Rng) -> Matrix<W> {
    Matrix::from_fn(rows, cols, |_, _| W::from_parts(rng.f64() - 0.5, rng.f64() - 0.5)).unwrap()
}

fn direct_product<W: Double>(a: &Matrix<W>, b: &Matrix<W>) -> Matrix<W> {
    let entry = |i, j| (0..a.cols).fold(W::zero(), |sum, k| sum + a.at(i, k) * b.at(k, j));
    Matrix::from_fn(a.rows, b.cols, entry).unwrap()
}

fn products_match<W: Double>() {
    let mut rng = fastrand::Rng::with_seed(1);
    // Empty, within the narrow kernel, and on either side of each width of a strip and of a tile.
    for rows in [0, 1, 2, 3, 4, 5, 8, 9, 17, 33, 67] {
        for inner in [0, 1, 2, 7, 131] {
            for cols in [0, 1, 2, 5, 6, 7, 13] {
                let a = random::<W>(rows, inner, &mut rng);
                let b = random::<W>(inner, cols, &mut rng);
                let adjoint = a.adjoint().unwrap();
                let exact = direct_product(&a, &b);
                for level in SimdLevel::available() {
                    for found in [a.product(&b, level), adjoint.adjoint_product(&b, level)] {
                        let found = found.unwrap();
                        assert_eq!((found.rows, found.cols), (rows, cols));
                        let error = found.distance(&exact);
                        assert!(
                            error <= 1e-15 * a.norm() * b.norm(),
                            "{rows} {inner} {cols} {level}"
                        );
                    }
                }
            }
        }
    }
}

#[test]
fn products_match_direct_sums_in_every_shape() {
    products_match::<f64>();
    products_match::<C64>();
}

fn decompositions_hold<W: Double>() {
    let mut rng = fastrand::Rng::with_seed(2);
    for level in SimdLevel::available() {
        let of_rank_5 = direct_product::<W>(&random(23, 5, &mut rng), &random(5, 17, &mut rng));
        let truncation = Truncation { error: 1e-10, rank: usize::MAX };
        let Svd { u, sigma, v } = Svd::new(&of_rank_5, truncation, level).unwrap();
        assert!(sigma.len() == 5 && sigma.is_sorted_by(|a, b| a >= b));
        let gram = direct_product(&u.adjoint().unwrap(), &u);
        assert!(gram.distance(&Matrix::identity(5).unwrap()) < 1e-14);
        let scaled = Matrix::from_fn(23, 5, |i, k| u.at(i, k).times(sigma[k])).unwrap();
        assert!(direct_product(&scaled, &v.adjoint().unwrap()).distance(&of_rank_5) < 1e-13);

        // The residual of least squares is orthogonal to the columns: A* A X = A* B.
        let a = random::<W>(19, 7, &mut rng);
        let b = random::<W>(19, 3, &mut rng);
        let x = Qr::new(&a, Truncation::EXACT).unwrap().least_squares(&b, level).unwrap();
        let adjoint = a.adjoint().unwrap();
        let normal = direct_product(&adjoint, &direct_product(&a, &x));
        assert!(normal.distance(&direct_product(&adjoint, &b)) < 1e-13);
    }
}

#[test]
fn the_svd_and_least_squares_meet_their_definitions() {
    decompositions_hold::<f64>();
    decompositions_hold::<C64>();
}

#[test]
fn norms_survive_any_scale_and_only_one_dot_conjugates() {
    for scale in [1e-300, 1.0, 1e300] {
        let values = [C64::new(3.0, 4.0) * scale, C64::new(0.0, -12.0) * scale];
        for found in [norm(&values), norm_f64(&values)] {
            assert!((found / scale - 13.0).abs() < 1e-14, "{scale:e}");
        }
    }
    assert_eq!(dot(&[C64::I], &[C64::I]), C64::ONE);
    assert_eq!(dot_unconjugated(&[C64::I], &[C64::I]), -C64::ONE);
}

/// Applies an interpolation matrix to three chunks that lie a slot apart, and compares with direct sums.
fn check_interpolation(level: SimdLevel, rows: usize, cols: usize, transposed: bool) {
    let mut rng = fastrand::Rng::with_seed((rows * 100 + cols) as u64);
    let mut order: Vec<u32> = (0..(rows + cols) as u32).collect();
    rng.shuffle(&mut order);
    let (skeleton, slots) = order.split_at(rows);
    let values: Vec<f64> = (0..rows * cols + OVERREAD).map(|_| rng.f64()).collect();
    let interleaving = Interleaving { chunks: 3, ..Interleaving::new::<f64>(level, 64) };
    let lens = if transposed { [rows, rows + cols] } else { [rows + cols, rows] };
    let strides = lens.map(|len| (len + 1) * interleaving.width);
    let [input, mut output]: [Vec<f64>; 2] =
        strides.map(|stride| (0..3 * stride - interleaving.width).map(|_| rng.f64()).collect());

    let mut expected = output.clone();
    let units = (0..rows).map(|row| (row, skeleton[row], 1.0));
    let entries = (0..rows * cols).map(|i| (i % rows, slots[i / rows], values[i]));
    for (row, slot, entry) in units.chain(entries) {
        let [from, to] = if transposed { [row, slot as usize] } else { [slot as usize, row] };
        for (chunk, vector) in (0..3 * interleaving.width).map(|i| (i % 3, i / 3)) {
            let at = |side: usize, slot| chunk * strides[side] + slot * interleaving.width + vector;
            expected[at(1, to)] += entry * input[at(0, from)];
        }
    }
    let block = Block { slots, skeleton, ..Block::new(rows, cols, &values) };
    let slots = Slots { interleaving, input: &input, output: &mut output, strides };
    apply_fetching(level, &block, transposed, slots, &mut Default::default());
    let error = output.iter().zip(expected).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max);
    assert!(error < 1e-13, "{rows} x {cols} on {level}");
}

#[test]
fn interpolations_reach_every_chunk_with_every_mix_of_tiles() {
    for level in SimdLevel::available() {
        for count in 1..=20 {
            check_interpolation(level, count, 7, false);
            check_interpolation(level, 7, count, true);
        }
    }
}
