//! That the fields are right.

use super::*;

/// The largest relative error, away from the shot, of the field in a constant plane.
fn hankel_error(method: HelmholtzMethod, points: usize) -> f64 {
    let problem = Problem::new(&[4 * points, 3 * points], 1.0 / points as f64, 0.0, TAU, |_| 1.0);
    let mut options = problem.options(method);
    options.tolerance = Some(1e-10);
    let (u, _) = solve(&options, &problem.shot([1.5, 1.0]));
    let distances = problem.sample(|[x, y, _]| (x - 1.5).hypot(y - 1.0));
    let exact = |r: f64| C64::I / 4.0 * (-PI * PI / 64.0).exp() * hankel(TAU * r);
    let far = u.iter().zip(distances).filter(|(_, r)| *r > 0.7);
    far.map(|(u, r)| (u / exact(r) - 1.0).norm()).fold(0.0, f64::max)
}

#[test]
fn a_constant_medium_gives_the_hankel_function_at_second_order() {
    let errors = [16, 32, 64].map(|points| hankel_error(Direct, points));
    println!("{errors:?}");
    assert!(errors[2] < 0.01);
    assert!(errors.windows(2).all(|pair| (3.8..4.2).contains(&(pair[0] / pair[1]))), "{errors:?}");
    // Without contrast the integral equation is a quadrature, and far off its integrand is smooth.
    assert!(hankel_error(LippmannSchwinger, 16) < 1e-9);
}

#[test]
fn a_point_in_space_gives_a_spherical_wave_at_second_order() {
    let errors = [8, 16].map(|points| {
        let (h, extents) = (1.0 / points as f64, [points + 1, points / 2 + 1, points / 4 + 1]);
        let problem = Problem::new(&extents, h, 0.0, TAU, |_| 1.0);
        let f = problem.sample(|x| C64::from(if x == [0.0; 3] { h.powi(-3) } else { 0.0 }));
        let (u, _) = solve(&problem.options(Sweep), &f);
        let r = 21_f64.sqrt() / 4.0;
        (u[u.len() - 1] * 2.0 * TAU * r / C64::cis(TAU * r) - 1.0).norm()
    });
    assert!(errors[1] < 0.05 && (3.5..4.6).contains(&(errors[0] / errors[1])), "{errors:?}");
}

#[test]
fn the_default_layer_reflects_little_at_any_resolution() {
    for (points, most) in [(4.5, 1e-3), (10.0, 1e-4), (40.0, 1e-4), (400.0, 1e-4)] {
        let problem = Problem::new(&[60, 45], 1.0, 0.0, TAU / points, |_| 1.0);
        let f = problem.sample(|x| C64::from(f64::from(x == [20.0, 3.0, 0.0])));
        let mut options = problem.options(Direct);
        let (u, _) = solve(&options, &f);
        (options.pml_points, options.pml_strength) = (Some(150), Some(50.0));
        let reflected = error(&u, &solve(&options, &f).0);
        println!("{points} points per wavelength: {reflected:.1e}");
        assert!(reflected < most, "{points} {reflected}");
    }
}

/// The phase by which a wave leads the `exact` one at the last point of a line that starts at its source.
fn lead(u: &[C64], exact: impl Fn(usize) -> C64) -> f64 {
    let ratio = |at: usize| u[at] / exact(at);
    (2..u.len()).map(|at| (ratio(at) / ratio(at - 1)).arg()).sum::<f64>() + ratio(1).arg()
}

#[test]
fn the_reported_phase_error_is_that_against_the_hankel_function() {
    for points in [4, 5, 6, 8, 10, 20] {
        let (n, k) = (10 * points + 1, TAU / points as f64);
        let problem = Problem::new(&[n, 4 * points + 1], 1.0, 0.0, k, |_| 1.0);
        let f = problem.sample(|x| C64::from(f64::from(x == [0.0, 2.0 * points as f64, 0.0])));
        let (u, _) = solve(&problem.options(Direct), &f);
        let found = lead(&u[2 * points * n..][..n], |at| C64::I * hankel(k * at as f64));
        let reported = Helmholtz::estimate(&problem.options(Sweep)).unwrap().phase_error;
        println!("{points} points per wavelength: {found:.3} found, {reported:.3} reported");
        assert!((1.0..1.05).contains(&(reported / found)), "{points}: {found} {reported}");
    }
}

#[test]
fn the_phase_error_counts_each_speed_over_its_own_stretch_of_the_worst_line() {
    let reported = |extents: &[usize], c| {
        let problem = Problem::new(extents, 1.0, 0.0, 1.0, c);
        Helmholtz::estimate(&problem.options(Direct)).unwrap().phase_error
    };
    // A cell adds 2 asin(kh/2) − kh, which at kh = 1 is π/3 − 1.
    let cell = PI / 3.0 - 1.0;
    for extents in [[30, 4, 5], [4, 30, 5], [4, 5, 30]] {
        assert!((reported(&extents, |_| 1.0) / (30.0 * cell) - 1.0).abs() < 1e-12);
    }
    let channel = |[x, y, _]: Point| if x == 7.0 && y < 12.0 { 1.0 } else { 1e6 };
    assert!((reported(&[30, 20], channel) / (12.0 * cell) - 1.0).abs() < 1e-12);
}

#[test]
fn the_integral_equation_reports_the_phase_error_of_its_quadrature() {
    let bump = |[x, y, _]: Point| {
        (1.0 + 0.6 * (-(x / 14.0).powi(4) - (y / 14.0).powi(4)).exp()).powf(-0.5)
    };
    // The total field behind the bump, with the reported error.
    let behind = |refinement: usize| {
        let n = 48 * refinement + 1;
        let problem = Problem::new(&[n, n], 1.0 / refinement as f64, -24.0, 1.0, bump);
        let mut options = problem.options(LippmannSchwinger);
        (options.tolerance, options.background_speed) = (Some(1e-9), Some(1.0));
        let (plan, incident) =
            (Helmholtz::new(&options).unwrap(), problem.sample(|[x, ..]| C64::cis(x)));
        let at = n / 2 * n + n - 1;
        (attempt(&plan, true, &incident).u[at] + incident[at], plan.summary().phase_error)
    };
    let [(coarse, reported), (fine, _)] = [1, 3].map(behind);
    let found = (coarse / fine).arg();
    println!("{found:.2e} found, {reported:.2e} reported");
    assert!((1.0..1.5).contains(&(reported / found)), "{found} {reported}");
}

#[test]
fn a_barrier_on_the_edge_does_not_set_the_layers_strength() {
    let mut problem = Problem::new(&[20; 3], 0.05, 0.0, 2.0 * TAU, |_| 1.0);
    let f = problem.sample(|x| C64::from(f64::from(x == [0.5, 0.5, 0.1])));
    problem.speed = problem.sample(|[_, y, z]| if y == 0.25 && z < 0.72 { 1e10 } else { 1.0 });
    let mut options = problem.options(Sweep);
    options.tolerance = Some(1e-5);
    assert_eq!(solve(&options, &f).1, 2);

    // A thin wall, and walls that leave only a gap of the edge open.
    let walls: [fn(Point) -> bool; 2] =
        [|[x, y, _]| x == 40.0 && y < 30.0, |[x, y, _]| x < 5.0 || (y - 22.0).abs() > 12.0];
    for ((is_wall, most), speed) in
        walls.into_iter().zip([1e-4, 1e-2]).flat_map(|wall| [30.0, 1e10].map(|c| (wall, c)))
    {
        let mut problem = Problem::new(&[60, 45], 1.0, 0.0, TAU / 10.0, |_| 1.0);
        problem.speed = problem.sample(|x| if is_wall(x) { speed } else { 1.0 });
        let f = problem.sample(|x| C64::from(f64::from(x == [20.0, 20.0, 0.0])));
        let mut options = problem.options(Direct);
        let (u, _) = solve(&options, &f);
        (options.pml_points, options.pml_strength) = (Some(150), Some(1200.0));
        let reflected = error(&u, &solve(&options, &f).0);
        println!("a barrier of {speed:e}: {reflected:.1e}");
        assert!(reflected < most, "{speed} {reflected}");
    }
}

/// Sloping layers, and a body of three times their speed.
fn salt([x, y, z]: Point) -> f64 {
    let is_inside = ((x - 0.55) / 0.25).hypot((y - 0.4) / 0.12).hypot(z / 0.2) < 1.0;
    if is_inside { 4.5 } else { 1.5 + 0.3 * (5.0 * y + x).floor() }
}

#[test]
fn every_method_agrees_with_the_direct_one_in_layers_with_a_fast_body() {
    let plane = Problem::new(&[101, 74], 0.01, 0.0, 100.0, salt);
    let space = Problem::new(&[17, 13, 9], 0.05, 0.0, 25.0, salt);
    for problem in [plane, space] {
        let (f, is_plane) = (random_complex(1, problem.speed.len()), problem.extents.len() == 2);
        let mut options = problem.options(Direct);
        (options.tolerance, options.pml_points) = (Some(1e-9), Some(if is_plane { 8 } else { 3 }));
        let (exact, _) = solve(&options, &f);
        options.parts = if is_plane { [5, 3, 0] } else { [2, 2, 0] };
        let check = |change: &dyn Fn(&mut HelmholtzOptions)| {
            let mut options = options.clone();
            change(&mut options);
            let (u, iterations) = solve(&options, &f);
            let HelmholtzOptions { method, form, transmission, .. } = options;
            println!(
                "{method:?} {form:?} {transmission:?}: {iterations} {:.1e}",
                error(&u, &exact)
            );
            assert!(
                error(&u, &exact) < 1e-8 && iterations < 100,
                "{method:?} {form:?} {transmission:?}"
            );
        };
        for (method, axis) in FINITE_DIFFERENCES.into_iter().flat_map(|m| [(m, 0), (m, 1)]) {
            check(&|o| (o.method, o.sweep_axis) = (method, Some(axis)));
        }
        for form in FORMS {
            for transmission in [Transmission::Pml, Transmission::Impedance, Transmission::Exact] {
                check(&|o| (o.method, o.form, o.transmission) = (Sweep, form, transmission));
            }
        }
        check(&|o| (o.method, o.compression) = (Sweep, Some(1e-3)));
        check(&|o| (o.method, o.compression) = (PolarizedTraces, Some(1e-4)));
        check(&|o| (o.method, o.compression) = (PolarizedTraces, Some(0.0)));
        check(&|o| (o.method, o.parts) = (PolarizedTraces, [4, 1, 0]));
        check(&|o| (o.method, o.steps, o.restart) = (AdditiveDdm, Some(3), Some(7)));
    }
}

#[test]
fn boxes_in_space_pass_sources_across_edges_and_corners() {
    let problem = Problem::new(&[8, 8, 8], 1.0, 0.0, 1.0, |_| 1.0);
    let mut options = problem.options(AdditiveDdm);
    (options.parts, options.overlap, options.without_gmres) = ([2; 3], 3, true);
    (options.pml_points, options.pml_strength, options.tolerance) =
        (Some(5), Some(12.0), Some(1e-2));
    let f = problem.sample(|x| C64::from(f64::from(x == [1.0; 3])));
    assert!(solve(&options, &f).1 <= 4);
}

#[test]
fn a_resonant_part_of_the_grid_costs_the_direct_method_only_refinement() {
    // Every box of 2 × 2 points is singular at the first, and of 3 × 3 at the second.
    for squared in [2.0, 4.0 - 2.0 * 2_f64.sqrt(), 1.0] {
        for extents in [&[39, 63][..], &[40, 44], &[7, 7, 7]] {
            let problem = Problem::new(extents, 1.0, 0.0, f64::sqrt(squared), |_| 1.0);
            let mut options = problem.options(Direct);
            (options.tolerance, options.pml_points) = (Some(1e-12), Some(4));
            let f = random_complex(2, problem.speed.len());
            assert!(solve(&options, &f).1 <= 3);
            for method in [Sweep, AdditiveSweep] {
                options.method = method;
                assert!(solve(&options, &f).1 <= 30);
            }
        }
    }
}

#[test]
fn fields_are_reciprocal_and_linear() {
    let problem = Problem::new(&[41, 52], 0.02, 0.0, 40.0, salt);
    let mut options = problem.options(Sweep);
    options.tolerance = Some(1e-12);
    let [f, g] = [3, 4].map(|seed| random_complex::<f64>(seed, problem.speed.len()));
    let mixed: Vec<_> = f.iter().zip(&g).map(|(f, g)| (f + C64::I * g) * 1e-200).collect();
    let (fields, _) = solve(&options, &[&f[..], &g, &mixed].concat());
    let [u, v, w] = [0, 1, 2].map(|index| &fields[index * f.len()..][..f.len()]);
    let dot = |a: &[C64], b: &[C64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<C64>();
    assert!((dot(&g, u) / dot(&f, v) - 1.0).norm() < 1e-9);
    assert!((0..f.len()).all(|i| (w[i] * 1e200 - u[i] - C64::I * v[i]).norm() < 1e-12));
}

#[test]
fn the_integral_equation_has_fourth_order_and_the_limit_of_the_differences() {
    let bump = |[x, y, _]: Point| (1.0 + 0.5 * (-60.0 * (x * x + 2.0 * y * y)).exp()).powf(-0.5);
    // On the points that all grids share.
    let scattered = |method, refinement: usize| {
        let [n0, n1] = [32, 40].map(|n| n * refinement + 1);
        let problem = Problem::new(&[n0, n1], 1.0 / (32 * refinement) as f64, -0.5, 20.0, bump);
        let mut options = problem.options(method);
        (options.tolerance, options.background_speed) = (Some(1e-11), Some(1.0));
        let incident = problem.sample(|[x, y, _]| C64::cis(20.0 * (0.6 * x + 0.8 * y)));
        let Solved { outcome, u, .. } =
            attempt(&Helmholtz::new(&options).unwrap(), true, &incident);
        outcome.unwrap();
        let rows = u.chunks(n0).step_by(refinement);
        rows.flat_map(|row| row.iter().step_by(refinement)).copied().collect::<Vec<_>>()
    };
    let [coarse, middle, fine] =
        [1, 2, 4].map(|refinement| scattered(LippmannSchwinger, refinement));
    let ratio = error(&coarse, &middle) / error(&middle, &fine);
    assert!((14.0..19.0).contains(&ratio), "{ratio}");
    let [rough, better] = [2, 4].map(|refinement| scattered(Direct, refinement));
    let limit: Vec<_> = rough.iter().zip(&better).map(|(a, b)| (4.0 * b - a) / 3.0).collect();
    assert!(
        error(&limit, &fine) < 1e-3 && error(&better, &fine) > 3e-3,
        "{}",
        error(&limit, &fine)
    );
}
