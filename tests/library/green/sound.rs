//! Sound, against the closed forms of constant media and against finite differences.

use swallowtail::helmholtz::{Helmholtz, HelmholtzOptions};

use super::*;

fn free_space(dims: usize, wavenumber: f64, r: f64) -> C64 {
    let x = wavenumber * r;
    if dims == 2 { C64::new(-libm::y0(x), libm::j0(x)) / 4.0 } else { C64::cis(x) / (4.0 * PI * r) }
}

fn against_free_space(
    grid: &Grid,
    field: &[C64],
    wavenumber: f64,
    source: Point,
    is_kept: impl Fn(Point) -> bool,
) -> f64 {
    let exact = |at| free_space(grid.extents.len(), wavenumber, distance(grid.point(at), source));
    error(grid.select(is_kept).into_iter().map(|at| (field[at], exact(at))))
}

#[test]
fn a_constant_medium_needs_no_plane_and_is_exact() {
    for (extents, source) in [(&[40, 70][..], [65.0, 30.0, 0.0]), (&[12, 9, 20], [33.3, 0.0, 71.0])]
    {
        let grid = Grid::new(extents, 10.0);
        let plan = grid.sound(|_| 1500.0, |_| ()).unwrap();
        let (field, report) = grid.field(&plan, source, 300.0, refinement(2));
        assert!(plan.planes().is_empty() && report.layers == 0);
        check(
            "free space",
            against_free_space(&grid.refined(2), &field, 0.2, source, |x| {
                distance(x, source) > 3.0
            }),
            1e-11,
        );
    }
}

#[test]
fn forced_planes_carry_a_free_wave_both_ways() {
    let (grid, source) = (Grid::new(&[81, 121], 0.025), [1.0, 1.4, 0.0]);
    let plan =
        grid.sound(|_| 2.0, |options| options.planes = Some(&[20.0, 40.0, 70.0, 95.5])).unwrap();
    let (field, report) = grid.field(&plan, source, 400.0, refinement(3));
    assert!(report.layers == 4 && report.terms < 0.5 * report.direct_terms, "{report:?}");
    let is_central = |[x, z, _]: Point| (x - 1.0).abs() < 0.6 && (z - 1.4).abs() > 0.1;
    check("plane", against_free_space(&grid.refined(3), &field, 200.0, source, is_central), 1e-2);

    let (grid, source) = (Grid::new(&[21, 19, 31], 0.05), [0.5, 0.45, 0.2]);
    let plan = grid.sound(|_| 2.0, |options| options.planes = Some(&[10.0, 20.0])).unwrap();
    let (field, _) = grid.field(&plan, source, 120.0, refinement(2));
    let is_central = |[x, y, z]: Point| (x - 0.5).hypot(y - 0.45) < 0.3 && z > 0.3;
    check("space", against_free_space(&grid.refined(2), &field, 60.0, source, is_central), 5e-2);
}

/// The library's own finite differences. With `is_tuned`, the speed makes up for their mean dispersion.
fn finite_differences(
    grid: &Grid,
    speed: impl Fn(Point) -> f64,
    source: Point,
    omega: f64,
    is_tuned: bool,
) -> Vec<C64> {
    let lag = |c: f64| f64::from(is_tuned) * 0.9 * (omega * grid.spacing / c).powi(2) / 24.0;
    let speed = grid.sample(|x| speed(x) * (1.0 + lag(speed(x))));
    let mut options = HelmholtzOptions::new(&grid.extents, &speed, grid.spacing, omega);
    options.threads = 2;
    let plan = Helmholtz::new(&options).unwrap();
    let [mut force, mut field] = [(); 2].map(|()| vec![C64::ZERO; grid.len()]);
    force[grid.index(source)] = grid.spacing.powi(-2).into();
    let scratch = &mut vec![0; plan.scratch_bytes(1).unwrap()];
    plan.solve(1, &force, &mut field, &mut [Default::default()], &mut [], scratch).unwrap();
    field
}

/// The error on each of these depths, for 0.2 ≤ x ≤ 0.8.
fn cuts(grid: &Grid, field: &[C64], fine: &Grid, reference: &[C64], depths: [f64; 3], bound: f64) {
    for depth in depths {
        let cut = grid.select(|[x, z, _]| (x - 0.5).abs() < 0.301 && (z - depth).abs() < 1e-9);
        assert!(cut.len() > 60);
        let pairs = cut.into_iter().map(|at| (field[at], reference[fine.index(grid.point(at))]));
        check(&format!("z = {depth}"), error(pairs), bound);
    }
}

/// Luo, Qian and Burridge, figures 3 and 4.
fn published_case(parts: usize, is_tuned: bool) {
    let (grid, source, omega) = (Grid::new(&[101, 201], 0.01), [0.5, 0.2, 0.0], 32.0 * PI);
    let fine = grid.refined(parts);
    let reference = finite_differences(&fine, sinusoid, source, omega, is_tuned);
    let mut ninth = FieldOptions::default();
    ninth.order = Some(9);
    let papers: fn(&mut GreenOptions) = |options| {
        (options.planes, options.gap) = (Some(&[50.0, 80.0, 110.0, 140.0, 170.0][..]), Some(10.0))
    };
    for (adjust, options) in [(papers, ninth), (|_| (), FieldOptions::default())] {
        let plan = grid.sound(sinusoid, adjust).unwrap();
        let (field, report) = grid.field(&plan, source, omega, options);
        assert!(report.layers >= 3 && report.measured_error <= 1e-3);
        cuts(&grid, &field, &fine, &reference, [1.15, 1.45, 1.75], 0.15);
    }
}

#[test]
fn past_the_caustic_the_published_case_agrees_with_finite_differences() {
    published_case(4, true);
}

#[test]
#[ignore = "the reference has 801 x 1601 points"]
fn the_published_case_agrees_with_the_papers_grid() {
    published_case(8, true);
    published_case(8, false);
}

#[test]
fn a_wide_medium_is_swept_upward_in_panels() {
    let speed = |[x, z, _]: Point| 1.0 + 0.15 * (9.0 * x + z).sin() * (1.0 + 0.3 * (2.0 * z).cos());
    let (grid, source, omega) = (Grid::new(&[301, 151], 0.01), [0.5, 1.4, 0.0], 30.0 * PI);
    let (plan, fine) = (grid.sound(speed, |_| ()).unwrap(), grid.refined(3));
    let (field, report) = grid.field(&plan, source, omega, FieldOptions::default());
    assert!(report.layers >= 3);
    let reference = finite_differences(&fine, speed, source, omega, true);
    cuts(&grid, &field, &fine, &reference, [0.9, 0.5, 0.1], 0.15);
}

#[test]
fn the_work_grows_as_the_points_do() {
    let grid = Grid::new(&[26, 51], 0.04);
    let plan = grid.sound(|_| 1.0, |options| options.planes = Some(&[12.0, 25.0, 38.0])).unwrap();
    let terms = [8, 16, 32].map(|parts| {
        grid.field(&plan, [0.5, 0.2, 0.0], 8.0 * PI * parts as f64, refinement(parts)).1.terms
    });
    check("growth", (terms[1] / terms[0]).max(terms[2] / terms[1]), 4.5);
}
