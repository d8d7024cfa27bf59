//! Clusters, outliers, bumps, masks, bands and singularities in a matrix.

use std::f64::consts::PI;

use fastrand::Rng;
use swallowtail::butterfly::{
    Algorithm, Butterfly, ButterflyOptions, Points, Summary, Verification,
};
use swallowtail::{Error, Result, Scalar};

use super::{C64, Kernel, noise};
use crate::plan_image::Image;

const ALGORITHMS: [Algorithm; 3] =
    [Algorithm::Interpolative, Algorithm::LowRank, Algorithm::SingularValues];

fn options<'a>(tolerance: f64, verification: Verification) -> ButterflyOptions<'a> {
    let mut options = ButterflyOptions::default();
    (options.tolerance, options.verification) = (Some(tolerance), verification);
    options
}

impl<T: Scalar> Kernel<'_, T> {
    fn build(&self, shape: [usize; 2], wanted: &ButterflyOptions) -> Result<Butterfly<'static, T>> {
        let fill = |rows: &[usize], cols: &[usize], block: &mut [T]| self.fill(rows, cols, block);
        Butterfly::from_entries(shape[0], shape[1], &fill, wanted, None)
    }

    /// The summary of a plan that has been found within its tolerance.
    #[track_caller]
    fn check(&self, name: &str, shape: [usize; 2], wanted: &ButterflyOptions) -> Summary {
        let plan = self.build(shape, wanted).unwrap_or_else(|error| panic!("{name}: {error:#}"));
        let (summary, error) = (plan.summary(), self.error(&plan));
        println!("{name} {shape:?}: error {error:.1e}, {:?} read, {summary:?}", self.read);
        assert!(error.max(summary.measured_error) <= summary.tolerance, "{name}: {error:e}");
        summary
    }
}

/// Points in [0, 1], of which all but about a `share` lie within 1e-9 of 0.3.
fn clustered(n: usize, share: f64, rng: &mut Rng) -> Vec<f64> {
    (0..n).map(|_| if rng.f64() < share { rng.f64() } else { 0.3 + 1e-9 * rng.f64() }).collect()
}

fn check_clusters(n: usize, draws: u64, verification: Verification) {
    for (seed, with_points) in (0..draws).flat_map(|seed| [(seed, false), (seed, true)]) {
        let mut rng = Rng::with_seed(seed);
        let [x, y] = [0; 2].map(|_| clustered(n, 0.01, &mut rng));
        let mut wanted = options(1e-8, verification);
        if with_points {
            wanted.row_points = Some(Points::new(1, &x));
            wanted.col_points = Some(Points::new(1, &y));
        }
        let kernel = Kernel::new(|i, j| (100.0 * PI * x[i] * y[j]).cos());
        let summary = kernel.check(&format!("draw {seed}, {with_points}"), [n, n], &wanted);
        assert!(summary.entries < n * n / 10, "{summary:?}");
    }
}

#[test]
fn the_few_points_outside_a_cluster_are_served() {
    check_clusters(1000, 2, Verification::Sample);
    check_clusters(1000, 1, Verification::Auto);
}

#[test]
#[ignore = "long"]
fn the_few_points_outside_a_large_cluster_are_served() {
    check_clusters(4200, 10, Verification::Auto);
    check_clusters(4200, 5, Verification::Sample);
}

#[test]
fn a_sample_finds_the_one_entry_between_two_outlying_points() {
    let n = 1500;
    let points = |outlier: usize| -> Vec<f64> {
        (0..n).map(|i| if i == outlier { 9.0 } else { i as f64 / n as f64 }).collect()
    };
    let (x, y) = (points(611), points(1203));
    let near = |i: usize, j: usize| (-9.0 * (x[i] - y[j]).powi(2)).exp();
    let mut wanted = options(1e-8, Verification::Sample);
    Kernel::new(|i, j| 1.0 + near(i, j)).check("by its entries", [n, n], &wanted);

    // Here nothing but their places sets the row and the column apart from their neighbours.
    let bump = |i: usize, j: usize| f64::from(x[i] > 2.0 && y[j] > 2.0);
    wanted.row_points = Some(Points::new(1, &x));
    wanted.col_points = Some(Points::new(1, &y));
    Kernel::new(|i, j| 1.0 + bump(i, j)).check("by its points", [n, n], &wanted);
}

fn check_patch_and_spike(n: usize, algorithms: &[Algorithm], verification: Verification) {
    let patch = |i: usize, j: usize| {
        let inside = (n / 3..n / 3 + 30).contains(&i) && (n / 2..n / 2 + 30).contains(&j);
        if inside { noise(i, j) } else { 0.0 }
    };
    let smooth = |i: usize, j: usize| 1.0 / (1.0 + ((i as f64 - j as f64) / n as f64).powi(2));
    for &algorithm in algorithms {
        let mut wanted = options(1e-8, verification);
        wanted.algorithm = algorithm;
        let spike = |i, j| smooth(i, j) + 1000.0 * f64::from((i, j) == (n / 3, 5 * n / 7));
        let mut summaries = vec![
            Kernel::new(patch).check("patch", [n, n], &wanted),
            Kernel::new(|i, j| smooth(i, j) + patch(i, j)).check("bump", [n, n], &wanted),
        ];
        if verification != Verification::Sample {
            summaries.push(Kernel::new(spike).check("spike", [n, n], &wanted));
        }
        assert!(summaries.iter().all(|summary| summary.entries < n * n / 4), "{summaries:?}");
    }
}

#[test]
fn a_patch_or_a_spike_is_kept_and_the_rest_still_compresses() {
    check_patch_and_spike(900, &ALGORITHMS, Verification::Auto);
    check_patch_and_spike(1200, &ALGORITHMS[..1], Verification::Sample);
}

#[test]
#[ignore = "long"]
fn a_patch_or_a_spike_is_kept_in_a_large_matrix() {
    check_patch_and_spike(4200, &ALGORITHMS, Verification::Auto);
    check_patch_and_spike(6000, &ALGORITHMS[..1], Verification::AllEntries);
    check_patch_and_spike(6000, &ALGORITHMS[..1], Verification::Sample);
}

/// Two equal columns cancel in every other vector of random signs.
#[test]
fn a_bump_of_two_equal_entries_is_seen_with_any_seed() {
    let kernel = Kernel::new(|i, j| 1.0 + f64::from(i == 217 && (401..403).contains(&j)));
    let mut wanted = options(1e-8, Verification::Auto);
    for seed in 0..24 {
        wanted.seed = seed;
        kernel.check("two entries", [500, 600], &wanted);
    }
}

#[test]
fn a_sample_of_zeros_proves_nothing() {
    let kernel = Kernel::new(|i, j| f64::from((i, j) == (617, 1001)));
    let wanted = options(1e-8, Verification::Sample);
    assert!(kernel.check("one entry", [1500, 1500], &wanted).measured_on_all_entries);
    let refusal = kernel.build([70_000, 70_000], &options(1e-8, Verification::Auto)).unwrap_err();
    assert_eq!(refusal, Error::ToleranceUnreachable);
    assert!(format!("{refusal:#}").contains("set verification to all entries"), "{refusal:#}");
}

/// Each plan has at most `per_row` entries for a row.
fn check_singular(n: usize, tolerance: f64, verification: Verification, per_row: usize) {
    let wanted = options(tolerance, verification);
    let hilbert = Kernel::new(|i, j| 1.0 / (1 + i + j) as f64).check("Hilbert", [n, n], &wanted);
    assert!(hilbert.low_rank_blocks == 1 && hilbert.max_rank <= 45, "{hilbert:?}");
    let gap = |i: usize, j: usize| i as f64 - j as f64;
    for (name, kernel) in [
        ("Cauchy", Kernel::new(|i, j| 1.0 / (gap(i, j) + 0.5))),
        ("Cauchy, end to end", Kernel::new(|i, j| 1.0 / (gap(i, j) + n as f64))),
        ("logarithm", Kernel::new(|i, j| (gap(i, j).abs() + 1e-3).ln())),
        ("added diagonal", Kernel::new(|i, j| 1.0 / (n + i + j) as f64 + f64::from(i == j))),
        ("identity", Kernel::new(|i, j| f64::from(i == j))),
    ] {
        let summary = kernel.check(name, [n, n], &wanted);
        assert!(summary.entries < per_row * n, "{name}: {summary:?}");
    }
}

#[test]
fn nearly_singular_kernels_compress() {
    check_singular(1200, 1e-8, Verification::Sample, 200);
}

#[test]
#[ignore = "long"]
fn large_nearly_singular_kernels_compress() {
    check_singular(4200, 1e-8, Verification::Auto, 260);
    check_singular(4200, 1e-12, Verification::Auto, 320);
    check_singular(12_000, 1e-8, Verification::Auto, 340);
}

/// A smooth or oscillatory kernel with some of: clusters, bumps, a mask, and a band. Bumps are no
/// narrower than `least`.
fn draw(shape: [usize; 2], least: usize, rng: &mut Rng) -> (Kernel<'static, C64>, [Vec<f64>; 2]) {
    let (share, in_order) = ([0.003, 0.03, 1.0, 1.0][rng.usize(..4)], rng.bool());
    let points = shape.map(|len| {
        let mut points = clustered(len, share, rng);
        if in_order || share == 1.0 {
            points.sort_by(f64::total_cmp);
        }
        points
    });
    let mut place = |least: usize, most: usize| {
        shape.map(|len| {
            let width = rng.usize(least..=most);
            let start = rng.usize(..len - width);
            start..start + width
        })
    };
    let (bumps, mask) = ([0; 3].map(|_| place(least, 30)), place(10, 200));
    let (count, height) = (rng.usize(..4), 10f64.powi(rng.i32(-4..4)));
    let (is_masked, frequency) = (rng.u8(..4) == 0, [1.0, 30.0, 300.0][rng.usize(..3)]);
    let (band, offset) = ([0, 0, 1, 6][rng.usize(..4)], rng.usize(..100));
    let [x, y] = points.clone();
    let entry = move |i: usize, j: usize| {
        let holds =
            |[rows, cols]: &[std::ops::Range<usize>; 2]| rows.contains(&i) && cols.contains(&j);
        let is_raised = bumps[..count].iter().any(holds) || (i + offset).abs_diff(j) < band;
        let wave =
            if is_masked && !holds(&mask) { C64::ZERO } else { C64::cis(frequency * x[i] * y[j]) };
        wave + if is_raised { height * noise(i, j) } else { 0.0 }
    };
    (Kernel::new(entry), points)
}

fn check_drawn(seeds: std::ops::Range<u64>, sides: std::ops::Range<usize>) {
    for seed in seeds {
        let mut rng = Rng::with_seed(seed);
        let shape = [0; 2].map(|_| rng.usize(sides.clone()));
        // A sample is sure to meet only a bump that spans two steps of its lattice.
        let (verification, least) =
            [(Verification::AllEntries, 1), (Verification::Sample, 12)][seed as usize % 2];
        let (kernel, [x, y]) = draw(shape, least, &mut rng);
        let mut wanted = options(10f64.powi(-rng.i32(3..11)), verification);
        (wanted.seed, wanted.algorithm) = (seed, ALGORITHMS[rng.usize(..8).saturating_sub(5)]);
        if rng.bool() && verification == Verification::AllEntries {
            wanted.row_points = Some(Points::new(1, &x));
            wanted.col_points = Some(Points::new(1, &y));
        }
        kernel.check(&format!("seed {seed}, {:?}", wanted.algorithm), shape, &wanted);
    }
}

#[test]
fn drawn_kernels_are_within_their_tolerance() {
    check_drawn(0..12, 300..700);
}

#[test]
#[ignore = "long"]
fn larger_drawn_kernels_are_within_their_tolerance() {
    check_drawn(100..120, 800..2500);
}

#[test]
fn scattered_entries_that_outgrow_the_budget_are_refused() {
    let (n, mut wanted) = (1500, options(1e-6, Verification::Sample));
    wanted.memory_budget = Some(200_000);
    let permutation = Kernel::new(|i, j| f64::from(i * 77 % n == j));
    let refusal = permutation.build([n, n], &wanted).unwrap_err();
    assert!(matches!(refusal, Error::BudgetExceeded | Error::ToleranceUnreachable));
    assert!(format!("{refusal:#}").contains("the dense matrix needs"), "{refusal:#}");
}

#[test]
fn tiles_do_not_depend_on_the_threads() {
    let kernel = Kernel::new(|i, j| 1.0 / (1 + i + j) as f64 + f64::from(i == j));
    let mut wanted = options(1e-6, Verification::Sample);
    let alone = kernel.build([900, 800], &wanted).unwrap();
    wanted.threads = 3;
    assert!(alone.summary().low_rank_blocks > 1, "{alone:?}");
    assert!(alone.image() == kernel.build([900, 800], &wanted).unwrap().image());
}

#[test]
fn the_summary_says_what_was_measured_and_an_image_keeps_that() {
    let smooth = |i: usize, j: usize| 1.0 / (9000 + i + j) as f64;
    for (n, verification, all) in [
        (1500, Verification::Auto, true),
        (1500, Verification::Sample, false),
        (6000, Verification::Auto, false),
        (6000, Verification::AllEntries, true),
    ] {
        let kernel = Kernel::new(smooth);
        let plan = kernel.build([n, n], &options(1e-6, verification)).unwrap();
        let image = Image::new(plan.image());
        let reopened = Butterfly::<f64>::from_image(image.bytes()).unwrap().summary();
        assert!(reopened == plan.summary() && reopened.measured_on_all_entries == all);
        assert_eq!(kernel.read.into_inner() >= n * n, all, "{n}, {verification:?}");
    }
}

#[test]
fn refusals_name_what_would_work() {
    let message = |kernel: &Kernel<f64>, wanted: &ButterflyOptions| {
        format!("{:#}", kernel.build([300, 200], wanted).unwrap_err())
    };
    let (kernel, mut wanted) = (Kernel::new(noise), options(1e-6, Verification::Auto));
    let dense = kernel.build([300, 200], &wanted).unwrap().stored_bytes();
    wanted.memory_budget = Some(dense);
    assert!(kernel.build([300, 200], &wanted).unwrap().summary().measured_on_all_entries);
    wanted.memory_budget = Some(1000);
    let text = message(&kernel, &wanted);
    assert!(text.contains("1000 bytes") && text.contains("dense it needs 4.9e5"), "{text}");

    let flawed = Kernel::new(|i, j| if (i, j) == (123, 45) { f64::NAN } else { 1.0 });
    assert!(message(&flawed, &wanted).contains("row 123 and column 45"));
    wanted.col_points = Some(Points::new(2, &[0.0; 200]));
    assert!(
        message(&kernel, &wanted)
            .contains("col_points has 200 coordinates, and 200 points need 400")
    );
    assert!(
        message(&kernel, &options(1e-17, Verification::Auto)).contains("the least here is 8.9e-16")
    );
}
