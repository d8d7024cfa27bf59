//! Masks, bumps, clusters and bands between two grids.

use fastrand::Rng;
use swallowtail::butterfly::Summary;
use swallowtail::tensor::{TensorButterfly, TensorOptions, Verification};

use super::{C64, Kernel, noise};
use crate::plan_image::Image;

/// The summary of a plan that has been found within its tolerance.
#[track_caller]
fn check(
    name: &str,
    kernel: &Kernel<C64>,
    [rows, cols]: [&[usize]; 2],
    tolerance: f64,
    verification: Verification,
) -> Summary {
    let mut options = TensorOptions::default();
    (options.tolerance, options.verification) = (Some(tolerance), verification);
    let fill = |rows: &[usize], cols: &[usize], block: &mut [C64]| kernel.fill(rows, cols, block);
    let plan = TensorButterfly::from_entries(rows, cols, &fill, &options, None)
        .unwrap_or_else(|error| panic!("{name}: {error:#}"));
    let (summary, error) = (plan.summary(), kernel.error(&plan));
    println!("{name}: error {error:.1e}, {:?} read, {plan:?}", kernel.read);
    assert!(error.max(summary.measured_error) <= tolerance, "{name}: {error:e}");
    let image = Image::new(plan.image());
    assert_eq!(TensorButterfly::<f64>::from_image(image.bytes()).unwrap().summary(), summary);
    summary
}

/// The point of a grid in the unit cube that has this place in a vector.
fn point(extents: &[usize], mut index: usize) -> [f64; 3] {
    let mut point = [0.0; 3];
    for (x, &extent) in point.iter_mut().zip(extents) {
        (*x, index) = ((index % extent) as f64 / extent as f64, index / extent);
    }
    point
}

fn points(extents: &[usize]) -> Vec<[f64; 3]> {
    (0..extents.iter().product()).map(|index| point(extents, index)).collect()
}

fn squared_distance(x: [f64; 3], y: [f64; 3]) -> f64 {
    x.iter().zip(y).map(|(x, y)| (x - y) * (x - y)).sum()
}

fn green(frequency: f64, x: [f64; 3], y: [f64; 3]) -> C64 {
    let q = (1.0 + squared_distance(x, y)).sqrt();
    C64::cis(-frequency * q) / q
}

/// Plates of n × n points, each masked to a disc of this `radius`, or brighter within it.
fn check_discs(n: usize, radius: f64, verification: Verification) {
    let points = points(&[n, n]);
    let within = |i: usize, centre| squared_distance(points[i], centre) <= radius * radius;
    let lit = |i, j| within(i, [0.37, 0.61, 0.0]) && within(j, [0.71, 0.29, 0.0]);
    let wave = |i: usize, j: usize| green(20.0, points[i], points[j]);
    for (name, kernel) in [
        ("masked", Kernel::new(|i, j| if lit(i, j) { wave(i, j) } else { C64::ZERO })),
        ("brighter", Kernel::new(|i, j| wave(i, j) * if lit(i, j) { 2.0 } else { 1.0 })),
    ] {
        let summary = check(name, &kernel, [&[n, n]; 2], 1e-6, verification);
        assert!(summary.entries < n.pow(4) / 4, "{summary:?}");
        assert!(summary.measured_on_all_entries || verification == Verification::Sample);
    }
}

#[test]
fn discs_on_two_plates_are_kept() {
    check_discs(32, 0.08, Verification::Auto);
    check_discs(32, 0.08, Verification::Sample);
}

#[test]
#[ignore = "long"]
fn small_discs_on_large_plates_are_kept() {
    check_discs(66, 0.04, Verification::Auto);
    check_discs(66, 0.04, Verification::Sample);
}

/// Waves between grids of any dimensions, with some of: clustered axes, a bump, a mask, and a band.
fn check_drawn(seeds: std::ops::Range<u64>, sides: [usize; 3]) {
    for seed in seeds {
        let mut rng = Rng::with_seed(seed);
        let extents = [0; 2].map(|_| {
            let more = rng.usize(..3);
            (0..=more).map(|_| rng.usize(2 * sides[more] / 3..sides[more])).collect::<Vec<_>>()
        });
        let [x, y] = extents.each_ref().map(|extents| points(extents));
        // A sample is sure to meet only a bump that spans a few steps of its lattice.
        let (verification, radius) =
            [(Verification::AllEntries, 0.1 * rng.f64()), (Verification::Sample, 0.2)]
                [seed as usize % 2];
        let [bump, mask] = [0; 2].map(|_| [x[rng.usize(..x.len())], y[rng.usize(..y.len())]]);
        let [is_clustered, has_bump, is_masked, has_band] = [2, 2, 3, 4].map(|n| rng.u8(..n) == 0);
        let (frequency, height) = (30.0 * rng.f64(), 10f64.powi(rng.i32(-3..3)));
        // Nine tenths of each axis then lie within 1e-9.
        let moved = |x: [f64; 3]| match is_clustered {
            true => x.map(|x| 1e-9 * x + 10.0 * (x - x.clamp(0.05, 0.95))),
            false => x,
        };
        let kernel = Kernel::new(|i, j| {
            let near = |[a, b]: [[f64; 3]; 2], radius: f64| {
                squared_distance(x[i], a).max(squared_distance(y[j], b)) <= radius * radius
            };
            let is_raised = (has_bump && near(bump, radius)) || (has_band && i.abs_diff(j) < 2);
            let gain = f64::from(!is_masked || near(mask, 0.15));
            green(frequency, moved(x[i]), moved(y[j])) * gain
                + if is_raised { height * noise(i, j) } else { 0.0 }
        });
        let (name, tolerance) = (format!("seed {seed}"), 10f64.powi(-rng.i32(3..9)));
        check(&name, &kernel, [&extents[0], &extents[1]], tolerance, verification);
    }
}

#[test]
fn drawn_kernels_are_within_their_tolerance() {
    check_drawn(0..12, [500, 24, 9]);
}

#[test]
#[ignore = "long"]
fn larger_drawn_kernels_are_within_their_tolerance() {
    check_drawn(100..108, [1800, 45, 13]);
}
