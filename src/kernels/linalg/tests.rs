//! Products against direct sums, and decompositions against their definitions.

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
