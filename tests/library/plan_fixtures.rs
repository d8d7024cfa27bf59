//! Plans that any version of the format wrote must open, and give the same sums, for good.

use std::f64::consts::TAU;

use swallowtail::butterfly::{Butterfly, Summary};
use swallowtail::legendre::Legendre;
use swallowtail::sphere::Sht;
use swallowtail::tensor::TensorButterfly;
use swallowtail::{Complex, OpenOptions, Operator, PlanKind};

use crate::common::{dirty_scratch, parts, random_complex, random_reals, relative_error};
use crate::plan_image::Image;
use crate::reference::{gauss_rule, legendre};
use crate::tensor::Case;

pub const FIXTURES: [(PlanKind, &[u8]); 4] = [
    (PlanKind::Butterfly, include_bytes!("../fixtures/butterfly-v1.plan")),
    (PlanKind::Legendre, include_bytes!("../fixtures/legendre-v1.plan")),
    (PlanKind::Sphere, include_bytes!("../fixtures/sphere-v1.plan")),
    (PlanKind::Tensor, include_bytes!("../fixtures/tensor-v1.plan")),
];

#[track_caller]
fn check(summary: Summary, error: f64) {
    assert!(summary.butterfly_blocks > 0, "{summary:?}");
    assert_eq!(summary.tolerance, 1e-3);
    assert!(error < 2e-3, "{error}");
}

#[test]
fn a_version_1_butterfly_matches_direct_sums() {
    let image = Image::new(FIXTURES[0].1);
    let plan = Butterfly::<Complex<f32>>::from_image(image.bytes()).unwrap();
    let (rows, cols) = plan.shape();
    // The rows are shuffled, so that the plan holds an ordering.
    let entry =
        |i: usize, j: usize| Complex::cis(80.0 * (37 * i % rows * j) as f64 / (rows * cols) as f64);
    let x = random_complex::<f32>(1, cols);
    let term = |i, j: usize| entry(i, j) * Complex::new(f64::from(x[j].re), f64::from(x[j].im));
    let expected: Vec<Complex<f64>> =
        (0..rows).map(|i| (0..cols).map(|j| term(i, j)).sum()).collect();
    let mut y = vec![Complex::ZERO; rows];
    plan.apply(1, &x, &mut y, &mut dirty_scratch(plan.scratch_bytes(1).unwrap())).unwrap();
    check(plan.summary(), relative_error(parts(&y), parts(&expected)));
}

#[test]
fn a_version_1_legendre_plan_matches_direct_sums() {
    let image = Image::new(FIXTURES[1].1);
    let plan = Legendre::from_image(image.bytes(), &OpenOptions::default()).unwrap();
    let coeffs = random_reals::<f64>(2, plan.coefficient_count());
    let sum =
        |&x: &f64| legendre(plan.lmax(), plan.m(), x).iter().zip(&coeffs).map(|(f, a)| f * a).sum();
    let expected: Vec<f64> = gauss_rule(plan.node_count()).0.iter().map(sum).collect();
    let (mut values, mut back) = (vec![0.0; expected.len()], vec![0.0; coeffs.len()]);
    let mut scratch = dirty_scratch(plan.scratch_bytes(1).unwrap());
    plan.synthesis(1, &coeffs, &mut values, &mut scratch).unwrap();
    plan.analysis(1, &expected, &mut back, &mut scratch).unwrap();
    check(plan.summary(), relative_error(&values, &expected));
    check(plan.summary(), relative_error(&back, &coeffs));
}

#[test]
fn a_version_1_sphere_plan_matches_direct_sums() {
    check_sphere(FIXTURES[2].1);
}

#[test]
fn a_version_1_sphere_plan_whose_orders_share_matrices_matches_direct_sums() {
    let text = check_sphere(include_bytes!("../fixtures/sphere-shared-v1.plan"));
    assert!(text.contains("Butterfly, runs of"), "{text}");
}

#[test]
fn a_version_1_sphere_plan_with_symmetry_and_from_the_south_matches_direct_sums() {
    let text = check_sphere(include_bytes!("../fixtures/sphere-symmetric-v1.plan"));
    assert!(text.contains("mres: 3") && text.contains("is_south_first: true"), "{text}");
}

/// Returns the plan's description of itself.
fn check_sphere(bytes: &[u8]) -> String {
    let image = Image::new(bytes);
    let plan = Sht::from_image(image.bytes(), &OpenOptions::default()).unwrap();
    let (lmax, nlon) = (plan.lmax(), plan.nlon());
    let coeffs = random_complex::<f64>(3, plan.coefficient_count());
    let mut expected = vec![0.0; plan.grid_len()];
    for (ring, x) in expected.chunks_mut(nlon).zip(gauss_rule(plan.nlat()).0) {
        let x = if plan.is_south_first() { -x } else { x };
        for m in (0..=plan.mmax()).step_by(plan.mres()) {
            let order = &coeffs[plan.coefficient_index(m, m).unwrap()..];
            let sum: Complex<f64> =
                legendre(lmax, m, x).iter().zip(order).map(|(f, a)| a * f).sum();
            for (k, value) in ring.iter_mut().enumerate() {
                let phase =
                    Complex::cis(m as f64 * (0.25 + TAU * k as f64 / (nlon * plan.mres()) as f64));
                *value += (sum * phase).re * if m == 0 { 1.0 } else { 2.0 };
            }
        }
    }
    let mut grid = vec![0.0; expected.len()];
    plan.synthesis(1, &coeffs, &mut grid, &mut dirty_scratch(plan.scratch_bytes(1).unwrap()))
        .unwrap();
    check(plan.summary(), relative_error(&grid, &expected));
    format!("{plan:?}")
}

#[test]
fn a_version_1_tensor_butterfly_matches_direct_sums() {
    let image = Image::new(FIXTURES[3].1);
    let plan = TensorButterfly::<f32>::from_image(image.bytes()).unwrap();
    assert_eq!(plan.extents(), [[21, 14, 1], [11, 6, 5]]);
    check(plan.summary(), Case::green(&[21, 14], &[11, 6, 5], 1.0, 8.0).error(&plan));
}

#[test]
fn a_version_4_tensor_butterfly_matches_direct_sums() {
    let image = Image::new(include_bytes!("../fixtures/tensor-v4.plan"));
    let plan = TensorButterfly::<f32>::from_image(image.bytes()).unwrap();
    assert_eq!((image.bytes()[8], plan.all_extents()), (4, [[4, 2, 1, 6, 1, 1]; 2]));
    assert_eq!(plan.extents(), [[4, 2, 6]; 2]);
    check(plan.summary(), Case::fourier(&[4, 2, 1, 6]).error(&plan));
}

#[test]
fn a_version_2_butterfly_matches_direct_sums() {
    let image = Image::new(include_bytes!("../fixtures/butterfly-v2.plan"));
    let plan = Butterfly::<f64>::from_image(image.bytes()).unwrap();
    assert_eq!(image.bytes()[8], 2);
    let entry = |i: usize, j: usize| (80.0 * (i * j) as f64 / (128.0 * 96.0)).cos();
    check(plan.summary(), crate::butterfly::true_error(&plan, &entry));
}

#[test]
fn a_version_2_sphere_plan_matches_direct_sums() {
    let bytes = include_bytes!("../fixtures/sphere-v2.plan");
    assert_eq!(bytes[8], 2);
    check_sphere(bytes);
}

/// The fuzzer's target, on seeded damage to a fixture of every kind.
#[cfg(feature = "waves")]
#[test]
fn a_damaged_body_is_refused_or_harmless() {
    let mut rng = fastrand::Rng::with_seed(1);
    for kind in [
        "butterfly-v1",
        "butterfly-v2",
        "legendre-v1",
        "sphere-v1",
        "sphere-v2",
        "sphere-shared-v1",
        "sphere-symmetric-v1",
        "sphere-tables-v1",
        "fft-v1",
        "tensor-v1",
        "tensor-v4",
        "wave-v1",
        "green-v1",
        "green-elastic-v1",
        "green-lossy-v4",
    ] {
        let path = format!("{}/tests/fixtures/{kind}.plan", env!("CARGO_MANIFEST_DIR"));
        let (whole, mut refused) = (std::fs::read(path).unwrap(), 0);
        crate::any_plan::open_and_use(&whole).unwrap();
        for _ in 0..if ["green-elastic-v1", "green-lossy-v4"].contains(&kind) { 20 } else { 200 } {
            let (mut bytes, end) = (whole.clone(), if rng.bool() { 192 } else { whole.len() });
            bytes[rng.usize(64..end)] ^= 1 << rng.u8(..8);
            refused += usize::from(crate::any_plan::open_and_use(&bytes).is_err());
        }
        assert!(refused > 0, "{kind}");
    }
}
