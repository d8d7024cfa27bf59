//! Sound that attenuates, against the closed forms of constant media and the Helmholtz solver.

use swallowtail::OpenOptions;
use swallowtail::helmholtz::{Helmholtz, HelmholtzOptions, HelmholtzStencil};

use super::*;

/// The wave of a complex `wavenumber`. In the plane it is Hankel's integral (DLMF 10.32.8), by the
/// trapezoidal rule.
fn free_space(dims: usize, wavenumber: C64, r: f64) -> C64 {
    let z = wavenumber * r;
    if dims == 3 {
        return (C64::I * z).exp() / (4.0 * PI * r);
    }
    let integrand = |t: f64| (-t * t).exp() / (t * t - 2.0 * C64::I * z).sqrt();
    let sum: C64 = (0..60).map(|j| integrand(0.1 * (f64::from(j) + 0.5))).sum();
    (C64::I * z).exp() * sum * 0.1 / PI
}

fn plan(
    grid: &Grid,
    speed: impl Fn(Point) -> f64,
    quality: &[f64],
    planes: Option<&[f64]>,
) -> Result<Green, Error> {
    let speed = &grid.sample(speed);
    let mut options = GreenOptions::new(&grid.extents, Material::Acoustic { speed }, grid.spacing);
    (options.quality, options.planes, options.threads) = (quality, planes, 2);
    Green::new(&options)
}

/// The root mean square of the pointwise relative errors, so that faint waves count in full.
fn against_free_space(
    grid: &Grid,
    field: &[C64],
    wavenumber: C64,
    source: Point,
    is_kept: impl Fn(Point) -> bool,
) -> f64 {
    let exact = |at| free_space(grid.extents.len(), wavenumber, distance(grid.point(at), source));
    error(grid.select(is_kept).into_iter().map(|at| (field[at] / exact(at), C64::ONE)))
}

#[test]
fn a_constant_medium_has_its_closed_form() {
    for (extents, source) in [(&[20, 35][..], [65.0, 30.0, 0.0]), (&[12, 9, 20], [33.3, 0.0, 71.0])]
    {
        let grid = Grid::new(extents, 10.0);
        for quality in [1.0, 30.0, f64::INFINITY] {
            let plan = plan(&grid, |_| 1500.0, &[quality], None).unwrap();
            let (field, _) = grid.field(&plan, source, 300.0, refinement(1));
            let (k, is_off) = (C64::new(0.2, 0.1 / quality), |x| distance(x, source) > 4.5);
            check("free space", against_free_space(&grid, &field, k, source, is_off), 1e-10);
        }
    }
}

#[test]
fn forced_planes_carry_a_fading_wave() {
    let (grid, source) = (Grid::new(&[81, 121], 0.025), [1.0, 1.4, 0.0]);
    for quality in [f64::INFINITY, 50.0, 10.0] {
        let plan = plan(&grid, |_| 2.0, &[quality], Some(&[20.0, 40.0, 70.0, 95.5])).unwrap();
        let (field, report) = grid.field(&plan, source, 400.0, refinement(2));
        assert!(report.layers == 4 && report.measured_error <= 1e-3);
        let is_central = |[x, z, _]: Point| (x - 1.0).abs() < 0.6 && (z - 1.4).abs() > 0.1;
        let k = C64::new(200.0, 100.0 / quality);
        let found = against_free_space(&grid.refined(2), &field, k, source, is_central);
        check(&format!("plane, Q = {quality}"), found, 1e-3);
    }

    let (grid, source) = (Grid::new(&[21, 19, 31], 0.05), [0.5, 0.45, 0.2]);
    let plan = plan(&grid, |_| 2.0, &[5.0], Some(&[10.0, 20.0])).unwrap();
    let (field, _) = grid.field(&plan, source, 120.0, refinement(1));
    let is_central = |[x, y, z]: Point| (x - 0.5).hypot(y - 0.45) < 0.3 && z > 0.3;
    let k = C64::new(60.0, 6.0);
    check("space", against_free_space(&grid, &field, k, source, is_central), 1e-3);
}

fn helmholtz(
    grid: &Grid,
    speed: impl Fn(Point) -> f64,
    quality: impl Fn(Point) -> f64,
    source: Point,
    omega: f64,
) -> Vec<C64> {
    let (speed, quality) = (grid.sample(speed), grid.sample(quality));
    let mut options = HelmholtzOptions::new(&grid.extents, &speed, grid.spacing, omega);
    (options.quality, options.stencil, options.threads) = (&quality, HelmholtzStencil::Compact, 2);
    // In the shadow of a cloud, faint reflections from the edges would count.
    options.pml_points = (grid.extents.len() == 2).then_some(40);
    let mut force = vec![C64::ZERO; grid.len()];
    force[grid.index(source)] = grid.spacing.powi(-(grid.extents.len() as i32)).into();
    Helmholtz::new(&options).unwrap().solve_alloc(&force).unwrap().0
}

/// Q falls from 200 to its `least` in a cloud beside the first caustic of the sinusoid.
fn cloud_of(least: f64, width: f64, [x, z, _]: Point) -> f64 {
    let radius = ((x - 0.45) / 0.25).hypot((z - 0.8) / 0.3) / width;
    1.0 / (1.0 / 200.0 + (1.0 / least - 1.0 / 200.0) * (-radius * radius).exp())
}

fn cloud(point: Point) -> f64 {
    cloud_of(15.0, 1.0, point)
}

fn through_the_caustic(name: &str, quality: fn(Point) -> f64, bound: f64) {
    let (grid, source, omega) = (Grid::new(&[101, 201], 0.01), [0.5, 0.2, 0.0], 32.0 * PI);
    let plan = plan(&grid, sinusoid, &grid.sample(quality), None).unwrap();
    let (field, report) = grid.field(&plan, source, omega, FieldOptions::default());
    assert!(report.layers >= 3);
    let fine = grid.refined(2);
    let reference = helmholtz(&fine, sinusoid, quality, source, omega);
    for depth in [0.5, 1.15, 1.45, 1.75] {
        let cut = grid.select(|[x, z, _]| (x - 0.5).abs() < 0.301 && (z - depth).abs() < 1e-9);
        let pairs = cut.into_iter().map(|at| (field[at], reference[fine.index(grid.point(at))]));
        check(&format!("{name}, z = {depth}"), error(pairs), bound);
    }
}

#[test]
fn a_cloud_of_low_quality_agrees_with_the_helmholtz_solver() {
    through_the_caustic("cloud", cloud, 0.04);
}

#[test]
#[ignore = "long"]
fn a_constant_quality_agrees_with_the_helmholtz_solver() {
    through_the_caustic("Q = 1e9", |_| 1e9, 0.02);
    through_the_caustic("Q = 50", |_| 50.0, 0.02);
    through_the_caustic("Q = 10", |_| 10.0, 0.02);
}

#[test]
#[ignore = "long"]
fn a_varying_quality_in_space_agrees_with_the_helmholtz_solver() {
    let (grid, source, omega) = (Grid::new(&[33, 33, 41], 0.025), [0.4, 0.4, 0.1], 40.0);
    let speed = |[_, _, z]: Point| 1.0 + 0.2 * z;
    let quality = |[x, _, z]: Point| 1.0 / (0.01 + 0.03 * x + 0.08 * z);
    let reference = helmholtz(&grid, speed, quality, source, omega);
    for planes in [None, Some(&[16.0][..])] {
        let plan = plan(&grid, speed, &grid.sample(quality), planes).unwrap();
        let (field, _) = grid.field(&plan, source, omega, FieldOptions::default());
        let far = grid.select(|[x, y, z]| (x - 0.4).hypot(y - 0.4) < 0.2 && z > 0.7);
        let pairs = far.into_iter().map(|at| (field[at], reference[at]));
        check(&format!("in space, with planes {planes:?}"), error(pairs), 0.01);
    }
}

fn graded([x, z, _]: Point) -> f64 {
    1.0 / (0.02 + 0.01 * x + 0.03 * z)
}

#[test]
fn a_saved_plan_keeps_its_loss() {
    let (grid, source) = (Grid::new(&[9, 12], 0.1), [0.4, 0.1, 0.0]);
    let built = plan(&grid, |_| 1.0, &grid.sample(graded), Some(&[4.0])).unwrap();
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("lossy.plan");
    built.save(&path).unwrap();
    assert_eq!(std::fs::read(&path).unwrap()[8], 4);
    let loaded = Green::load(&path, &OpenOptions::default()).unwrap();
    let [expected, found] =
        [&built, &loaded].map(|plan| grid.field(plan, source, 60.0, refinement(1)).0);
    assert_eq!(found, expected);
    assert_eq!(loaded.summary(), built.summary());
}

#[test]
fn a_quality_that_is_low_rough_or_elastic_is_refused() {
    let grid = Grid::new(&[9, 10, 11], 0.1);
    for quality in [&[0.5][..], &[f64::NAN], &[50.0; 2]] {
        assert!(plan(&grid, |_| 1.0, quality, None).is_err());
    }
    let layered = grid.sample(|[_, _, z]| if z < 0.45 { 50.0 } else { 100.0 });
    let refusal = plan(&grid, |_| 1.0, &layered, None).unwrap_err();
    assert!(matches!(refusal, Error::Discontinuous { quantity: "quality", .. }));
    assert!(grid.solid(|_| [1.0; 3], |options| options.quality = &[50.0]).is_err());
}

/// For a constant speed, the errors relative to each point behind a cloud, where the mask holds, and
/// that share of the points.
fn behind_a_cloud(quality: impl Fn(Point) -> f64, planes: Option<&[f64]>, omega: f64) -> [f64; 2] {
    let (grid, source) = (Grid::new(&[101, 201], 0.01), [0.5, 0.2, 0.0]);
    let plan = plan(&grid, |_| 1.0, &grid.sample(&quality), planes).unwrap();
    let options = FieldOptions::default();
    let (field, mask, report) =
        plan.fields_with_mask_alloc(&options, &grid.indices(source), &[omega]).unwrap();
    assert_eq!(report.layers > 0, planes.is_some());
    let fine = grid.refined((omega * grid.spacing).ceil() as usize);
    let reference = helmholtz(&fine, |_| 1.0, quality, source, omega);
    let far = grid.select(|[x, z, _]| (x - 0.5).abs() < 0.301 && z > 1.0);
    let ratio = |&at: &usize| (field[at] / reference[fine.index(grid.point(at))], C64::ONE);
    let trusted = || far.iter().filter(|&&at| mask[at] == 1.0);
    [error(trusted().map(ratio)), trusted().count() as f64 / far.len() as f64]
}

/// With Song's complex times alone, the error is 0.07.
#[test]
fn a_cloud_bends_the_wave_that_crosses_it() {
    let [error, trusted] = behind_a_cloud(cloud, None, 100.0);
    check("behind a cloud", error, 0.01);
    assert_eq!(trusted, 1.0);
}

#[test]
#[ignore = "long"]
fn a_cloud_bends_the_waves_of_a_plane() {
    let [error, trusted] = behind_a_cloud(cloud, Some(&[62.0, 180.0]), 100.0);
    check("behind a plane and a cloud", error, 0.02);
    assert!(trusted > 0.9);
}

#[test]
#[ignore = "long"]
fn a_wide_medium_attenuates_in_both_of_its_sweeps() {
    let speed = |[x, z, _]: Point| sinusoid([z, x, 0.0]);
    let quality = |[x, z, _]: Point| cloud([z, x, 0.0]);
    let (grid, source, omega) = (Grid::new(&[201, 101], 0.01), [0.2, 0.5, 0.0], 32.0 * PI);
    let plan = plan(&grid, speed, &grid.sample(quality), None).unwrap();
    let (field, _) = grid.field(&plan, source, omega, FieldOptions::default());
    let fine = grid.refined(2);
    let reference = helmholtz(&fine, speed, quality, source, omega);
    let far = grid.select(|[x, z, _]| (z - 0.5).abs() < 0.301 && x > 1.1);
    let pairs = far.into_iter().map(|at| (field[at], reference[fine.index(grid.point(at))]));
    check("across the first sweep", error(pairs), 0.04);
}

#[test]
fn the_fixture_with_a_loss_opens() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/green-lossy-v4.plan");
    let plan = Green::load(path, &OpenOptions::default()).unwrap();
    let (grid, source) = (Grid::new(&[9, 12], 0.1), [0.4, 0.1, 0.0]);
    let (field, report) = grid.field(&plan, source, 200.0, refinement(1));
    assert_eq!(report.layers, 1);
    // Along a straight ray, the mean of a linear loss is its value in the middle.
    let exact = free_space(2, 200.0 * C64::new(1.0, 0.5 / graded([0.4, 0.55, 0.0])), 0.9);
    check("fixture", (field[grid.index([0.4, 1.0, 0.0])] / exact - 1.0).norm(), 0.03);
}

#[test]
#[ignore = "long"]
fn the_mask_leaves_out_the_shadow_of_a_dense_cloud() {
    // In a deeper shadow, the reference itself depends on how far away its edges are.
    for (least, width, omega) in [(5.0, 1.0, 180.0), (5.0, 0.4, 100.0), (2.0, 0.4, 100.0)] {
        let [error, trusted] = behind_a_cloud(|x| cloud_of(least, width, x), None, omega);
        println!("Q = {least}, ω = {omega}: {error:.3} in the {trusted:.2} that is trusted");
        assert!(trusted == 0.0 || error < 0.2);
    }
}
