//! Series and their gradients at points.

use std::f64::consts::{FRAC_PI_2, PI};

use swallowtail::sphere::{
    Convention, PointOptions, RadialLaw, Sht, ShtOptions, coefficient_count, coefficient_index,
    evaluate_geodetic, evaluate_spherical, magnetic_field_alloc, model_at_year,
    model_at_year_alloc,
};
use swallowtail::{Complex, Error, Real, gauss_legendre};

type Coefficients = Vec<Complex<f64>>;

/// The value and the gradient at each point.
fn spherical<T: Real>(options: &PointOptions, a: &[Complex<T>], points: &[[T; 3]]) -> Vec<[T; 4]> {
    let (mut values, mut gradients) = (vec![T::nan(); points.len()], points.to_vec());
    evaluate_spherical(options, a, points, &mut values, &mut gradients).unwrap();
    values.into_iter().zip(gradients).map(|(f, [a, b, c])| [f, a, b, c]).collect()
}

fn geodetic(options: &PointOptions, a: &[Complex<f64>], point: [f64; 3]) -> [f64; 4] {
    let (mut value, mut gradient) = ([0.0], [[0.0; 3]]);
    evaluate_geodetic(options, a, &[point], &mut value, &mut gradient).unwrap();
    [value[0], gradient[0][0], gradient[0][1], gradient[0][2]]
}

fn options(lmax: usize, convention: Convention, radial_law: RadialLaw) -> PointOptions {
    let mut options = PointOptions::new(lmax);
    (options.convention, options.radial_law) = (convention, radial_law);
    options
}

fn sparse(lmax: usize, terms: &[(usize, usize, f64, f64)]) -> Coefficients {
    let mut coeffs = vec![Complex::default(); coefficient_count(lmax, lmax).unwrap()];
    for &(l, m, c, s) in terms {
        coeffs[coefficient_index(lmax, l, m).unwrap()] = Complex::new(c, s);
    }
    coeffs
}

/// Numbers that either precision holds exactly.
fn random(lmax: usize, mmax: usize) -> Coefficients {
    let mut random = fastrand::Rng::with_seed(5);
    let mut draw = || f64::from(random.f32() - 0.5);
    (0..coefficient_count(lmax, mmax).unwrap()).map(|_| Complex::new(draw(), draw())).collect()
}

#[track_caller]
fn assert_close<const N: usize>(found: [f64; N], expected: [f64; N], tolerance: f64) {
    let close = found.iter().zip(expected).all(|(a, b)| (a - b).abs() <= tolerance);
    assert!(close, "{found:?} is not {expected:?}");
}

const COLATITUDES: [f64; 8] = [0.0, 1e-9, 0.01, 0.37, FRAC_PI_2, 2.0, 3.139, PI];

#[test]
fn a_linear_function_has_one_gradient_at_the_poles_and_the_centre_too() {
    let mut options = options(1, Convention::Schmidt, RadialLaw::Interior);
    options.radius = 2.0;
    let coeffs = sparse(1, &[(0, 0, 7.0, f64::NAN), (1, 0, 10.0, 0.0), (1, 1, 2.0, -6.0)]);
    let along = |[x, y, z]: [f64; 3]| x - 3.0 * y + 5.0 * z;
    for (r, theta) in [0.0, 0.3, 5.0].into_iter().flat_map(|r| COLATITUDES.map(|t| (r, t))) {
        for phi in [0.0_f64, 1.0, -2.5, 4.0, 7.0] {
            let ((st, ct), (sp, cp)) = (theta.sin_cos(), phi.sin_cos());
            let [up, south, east] =
                [[st * cp, st * sp, ct], [ct * cp, ct * sp, -st], [-sp, cp, 0.0]].map(along);
            let found = spherical(&options, &coeffs, &[[r, theta, phi]])[0];
            assert_close(found, [7.0 + r * up, up, south, east], 2e-14);
        }
    }
}

#[test]
fn an_oblate_planet_matches_the_closed_form() {
    let (j2, mut options) = (0.1, options(2, Convention::FourPi, RadialLaw::Exterior));
    let coeffs = sparse(2, &[(0, 0, 1.0, 0.0), (2, 0, -j2 / 5_f64.sqrt(), 0.0)]);
    for (lmin, mass) in [(0, 1.0), (1, 0.0)] {
        options.lmin = lmin;
        for theta in COLATITUDES {
            let (r, (sin, cos)) = (1.25_f64, theta.sin_cos());
            let bulge = -j2 * (1.5 * cos * cos - 0.5) / r.powi(3);
            let south = 3.0 * j2 * sin * cos / r.powi(4);
            let expected = [mass / r + bulge, -(mass / r + 3.0 * bulge) / r, south, 0.0];
            assert_close(spherical(&options, &coeffs, &[[r, theta, 2.0]])[0], expected, 1e-15);
        }
    }
}

#[test]
fn values_on_the_grid_match_synthesis() {
    for (lmax, mmax) in [(0, 0), (1, 0), (9, 9), (40, 17)] {
        let mut wanted = ShtOptions::new(lmax);
        wanted.mmax = Some(mmax);
        let (plan, coeffs) = (Sht::new(&wanted).unwrap(), random(lmax, mmax));
        let mut grid = vec![0.0; plan.grid_len()];
        let mut scratch = vec![0; plan.scratch_bytes(1).unwrap()];
        plan.synthesis(1, &coeffs, &mut grid, &mut scratch).unwrap();

        let (mut nodes, mut weights) = (vec![0.0; lmax + 1], vec![0.0; lmax + 1]);
        gauss_legendre(&mut nodes, &mut weights).unwrap();
        let nlon = plan.nlon();
        let point =
            |i: usize| [1.0, nodes[i / nlon].acos(), 2.0 * PI * (i % nlon) as f64 / nlon as f64];
        let points: Vec<_> = (0..grid.len()).map(point).collect();
        let mut options = PointOptions::new(lmax);
        options.mmax = Some(mmax);
        for (found, expected) in spherical(&options, &coeffs, &points).iter().zip(grid) {
            assert_close([found[0]], [expected], 2e-12);
        }
    }
}

#[test]
fn gradients_match_finite_differences() {
    let (coeffs, h) = (random(20, 20), 1e-6);
    for law in [RadialLaw::Exterior, RadialLaw::Interior] {
        for convention in [Convention::Orthonormal, Convention::FourPi, Convention::Schmidt] {
            let mut options = options(20, convention, law);
            options.radius = 2.0;
            for point in [[2.1, 0.2, 1.0], [1.9, 1.6, -2.0], [2.0, 2.9, 5.0]] {
                let lengths = [1.0, point[0], point[0] * f64::sin(point[1])];
                let expected = [0, 1, 2].map(|axis| {
                    let mut ends = [point; 2];
                    ends[0][axis] -= h;
                    ends[1][axis] += h;
                    let found = spherical(&options, &coeffs, &ends);
                    (found[1][0] - found[0][0]) / (2.0 * h * lengths[axis])
                });
                let [_, gradient @ ..] = spherical(&options, &coeffs, &[point])[0];
                assert_close(gradient, expected, 1e-6);
            }
        }
    }
}

/// By the addition theorem, Σ_m P_lm² = 1 and Σ_m |∇ P_lm e^{imφ}|² = l (l+1) for Schmidt's
/// functions. Parseval's identity on a ring gives both sums. At θ = 0.37, P_mm underflows for
/// orders that still matter at degree l.
fn check_addition_theorem<T: Real>(l: usize, tolerance: f64) {
    let cast = |x: f64| T::from(x).unwrap();
    let terms: Vec<_> = (0..=l).map(|m| (l, m, 1.0, 0.0)).collect();
    let coeffs: Vec<_> = sparse(l, &terms).iter().map(|a| Complex::from(cast(a.re))).collect();
    let options = options(l, Convention::Schmidt, RadialLaw::Interior);
    for theta in [0.0, 0.002, 0.37, 1.5, 2.8] {
        // The series is even in φ, so half a ring serves. No higher order reaches this latitude.
        let n = l.min((l as f64 * f64::sin(theta)) as usize + 120) + 1;
        let point = |i| [1.0, theta, PI * (i as f64 + 0.5) / n as f64].map(cast);
        let ring = spherical(&options, &coeffs, &(0..n).map(point).collect::<Vec<_>>());
        let [f, _, south, east] = [0, 1, 2, 3].map(|part| {
            let values = ring.iter().map(|found| found[part].to_f64().unwrap());
            let mean = if part == 3 { 0.0 } else { values.clone().sum::<f64>() / n as f64 };
            2.0 * values.map(|v| v * v).sum::<f64>() / n as f64 - mean * mean
        });
        assert_close([f, (south + east) / (l * (l + 1)) as f64], [1.0; 2], tolerance);
    }
}

#[test]
fn single_precision_holds_at_high_degree() {
    check_addition_theorem::<f32>(500, 1e-4);
}

#[test]
#[ignore = "long"]
fn double_precision_holds_at_high_degree() {
    check_addition_theorem::<f64>(2700, 1e-12);
}

/// P_l(cos γ) = Σ_m P_lm(θ) P_lm(θ') cos m(φ − φ'), and P_lm(π/2) has a closed form.
#[test]
fn a_zonal_harmonic_of_degree_2190_about_the_x_axis_matches_legendres_recurrence() {
    let l = 2190;
    let central = |n: usize| (1..=n / 2).map(|k| 1.0 - 0.5 / k as f64).product::<f64>();
    let on_equator = |m: usize| {
        let size = (central(l - m) * central(l + m) * if m == 0 { 1.0 } else { 2.0 }).sqrt();
        (l, m, if (l - m).is_multiple_of(4) { size } else { -size }, 0.0)
    };
    let coeffs = sparse(l, &(0..=l).step_by(2).map(on_equator).collect::<Vec<_>>());
    let points = COLATITUDES.map(|theta| [1.0, theta, 0.7]);
    let found = spherical(&options(l, Convention::Schmidt, RadialLaw::Interior), &coeffs, &points);
    for ([_, theta, phi], [f, up, south, east]) in points.into_iter().zip(found) {
        let x = theta.sin() * phi.cos();
        let (before, p) = (1..l).map(|n| n as f64).fold((1.0, x), |(before, p), n| {
            (p, ((2.0 * n + 1.0) * x * p - n * before) / (n + 1.0))
        });
        let slope = (before - x * p) / (1.0 - x * x);
        let expected = [p, p, slope * theta.cos() * phi.cos(), -slope * phi.sin()];
        assert_close([f, up / l as f64, south / l as f64, east / l as f64], expected, 5e-14);
    }
}

#[test]
fn single_precision_follows_double() {
    let (options, coeffs) = (PointOptions::new(300), random(300, 300));
    let narrow: Vec<_> = coeffs.iter().map(|a| Complex::new(a.re as f32, a.im as f32)).collect();
    for r in [1.0, 1.02, 3.0] {
        let points = COLATITUDES.map(|theta| [r, theta as f32, 2.5]);
        let wide = points.map(|point| point.map(f64::from)).map(|[r, t, p]| [r, t.min(PI), p]);
        let (found, expected) =
            (spherical(&options, &narrow, &points), spherical(&options, &coeffs, &wide));
        for part in 0..4 {
            let size = expected.iter().map(|e| e[part].abs()).fold(0.0, f64::max);
            for (found, expected) in found.iter().zip(&expected) {
                assert_close([found[part].into()], [expected[part]], 1e-4 * size);
            }
        }
    }
}

#[test]
fn a_point_does_not_depend_on_its_neighbours() {
    let (options, coeffs) = (PointOptions::new(150), random(150, 150));
    let points: Vec<_> = (0..70).map(f64::from).map(|i| [1.0 + i * i, 0.04 * i, i]).collect();
    for (point, together) in points.iter().zip(spherical(&options, &coeffs, &points)) {
        assert_eq!(spherical(&options, &coeffs, &[*point])[0], together);
    }
}

#[test]
fn geodetic_points_and_axes_match_cartesian_ones() {
    let mut options = options(1, Convention::Schmidt, RadialLaw::Interior);
    (options.semi_major_axis, options.flattening) = (5.0, 0.2);
    let coeffs = sparse(1, &[(1, 0, 5.0, 0.0), (1, 1, 1.0, -3.0)]);
    let along = |[x, y, z]: [f64; 3]| x - 3.0 * y + 5.0 * z;
    for point in [[90.0, 30.0, 0.0], [-90.0, 200.0, 1.0], [40.0, -100.0, -2.0], [-7.0, 725.0, 9.0]]
    {
        let [(sl, cl), (sp, cp)] = [point[0], point[1]].map(|x| f64::to_radians(x).sin_cos());
        let [north, east, up] =
            [[-sl * cp, -sl * sp, cl], [-sp, cp, 0.0], [cl * cp, cl * sp, sl]].map(along);
        let (sin, cos) = (4.0 * sl).atan2(5.0 * cl).sin_cos();
        let foot = along([5.0 * cos * cp, 5.0 * cos * sp, 4.0 * sin]);
        let expected = [foot + point[2] * up, north, east, -up];
        assert_close(geodetic(&options, &coeffs, point), expected, 1e-13);
    }
}

#[test]
fn lower_degrees_count_as_zero() {
    let (whole, points) = (PointOptions::new(30), COLATITUDES.map(|theta| [1.1, theta, 2.0]));
    for lmin in [1, 2, 8, 9, 10, 17, 30] {
        let mut cleared = random(30, 30);
        for (l, m) in (0..lmin).flat_map(|l| (0..=l).map(move |m| (l, m))) {
            cleared[coefficient_index(30, l, m).unwrap()] = Complex::ZERO;
        }
        let found = spherical(&whole.clone().with_lmin(lmin), &random(30, 30), &points);
        for (found, expected) in found.into_iter().zip(spherical(&whole, &cleared, &points)) {
            assert_close(found, expected, 1e-13);
        }
    }
}

/// On its own sphere, an axial dipole has H = −g cos(latitude) and tan I = 2 tan(latitude). One
/// along the y axis points east at longitude 0, if h is negative.
#[test]
fn dipoles_have_their_textbook_elements() {
    let sphere = options(1, Convention::Schmidt, RadialLaw::Exterior).with_radius(7.0);
    let sphere = sphere.with_semi_major_axis(7.0).with_flattening(0.0);
    let points: Vec<_> = (-89..90).map(|latitude| [latitude.into(), 0.0, 0.0]).collect();
    let axial = magnetic_field_alloc(&sphere, &sparse(1, &[(1, 0, -3.0, 0.0)]), &points).unwrap();
    let across = magnetic_field_alloc(&sphere, &sparse(1, &[(1, 1, 0.0, -3.0)]), &points).unwrap();
    for ((point, axial), across) in points.iter().zip(axial).zip(across) {
        let (sin, cos) = f64::to_radians(point[0]).sin_cos();
        let total = 3.0 * (1.0 + 3.0 * sin * sin).sqrt();
        let dip = (2.0 * sin / cos).atan().to_degrees();
        assert_close(axial, [3.0 * cos, 0.0, 6.0 * sin, 3.0 * cos, total, 0.0, dip], 1e-13);
        assert_close(across, [0.0, 3.0, 0.0, 3.0, 3.0, 90.0, 0.0], 1e-13);
    }
    let none = magnetic_field_alloc(&sphere, &sparse(1, &[]), &points[..1]).unwrap();
    assert_eq!(none, [[0.0; 7]]);
}

#[test]
fn a_model_is_brought_to_any_of_its_years_and_to_no_other() {
    let (options, years) = (PointOptions::new(1), [2025.0, 2030.0]);
    let (coeffs, rates) = (sparse(1, &[(1, 1, 8.0, 1.0)]), sparse(1, &[(1, 1, 2.0, -4.0)]));
    for (year, c, s) in [(2025.0, 8.0, 1.0), (2026.5, 11.0, -5.0), (2030.0, 18.0, -19.0)] {
        let found = model_at_year_alloc(&options, years, year, &coeffs, &rates).unwrap();
        assert_eq!(found, sparse(1, &[(1, 1, c, s)]));
    }
    let mut current = sparse(1, &[]);
    for year in [2024.99, 2030.01, f64::NAN] {
        let refusal = model_at_year(&options, years, year, &coeffs, &rates, &mut current);
        assert!(matches!(refusal, Err(Error::InvalidArgument(_))));
    }
    assert_eq!(current, sparse(1, &[]));
}

#[test]
fn bad_input_is_refused_before_anything_is_written() {
    let (good, coeffs) = (PointOptions::new(2), random(2, 2));
    let refusal = |geodetic, options: &PointOptions, coeffs: &[Complex<f64>], point| {
        let evaluate = if geodetic { evaluate_geodetic } else { evaluate_spherical };
        let (mut values, mut gradients) = ([7.0; 2], [[7.0; 3]; 2]);
        let result = evaluate(options, coeffs, &[[1.0; 3], point], &mut values, &mut gradients);
        assert_eq!((values, gradients), ([7.0; 2], [[7.0; 3]; 2]));
        result.unwrap_err().to_string()
    };
    for (geodetic, point, cause) in [
        (false, [0.0, 1.0, 1.0], "positive"),
        (false, [-1.0, 1.0, 1.0], "negative"),
        (false, [1.0, -1e-9, 1.0], "colatitude"),
        (false, [1.0, 3.15, 1.0], "colatitude"),
        (false, [1.0, 1.0, 1e4], "longitude"),
        (false, [f64::INFINITY, 1.0, 1.0], "finite"),
        (true, [f64::NAN, 0.0, 0.0], "finite"),
        (true, [90.001, 0.0, 0.0], "latitude"),
        (true, [0.0, -1e6, 0.0], "longitude"),
        (true, [0.0, 0.0, -6.34e6], "height"),
        (true, [0.0, 0.0, 1e200], "height"),
    ] {
        assert!(refusal(geodetic, &good, &coeffs, point).contains(cause), "{point:?}");
    }
    let spoilers: [(fn(&mut PointOptions), _); 8] = [
        (|o| o.lmax = 3, "coeffs"),
        (|o| o.lmax = usize::MAX, "lmax"),
        (|o| o.mmax = Some(3), "mmax"),
        (|o| o.lmin = 3, "lmin"),
        (|o| o.radius = 0.0, "radius"),
        (|o| o.radius = f64::NAN, "radius"),
        (|o| o.semi_major_axis = -1.0, "semi_major_axis"),
        (|o| o.flattening = 298.0, "flattening"),
    ];
    for (spoil, cause) in spoilers {
        let mut options = good.clone();
        spoil(&mut options);
        assert!(refusal(true, &options, &coeffs, [1.0; 3]).contains(cause), "{cause}");
    }
    let damaged = sparse(2, &[(2, 2, 0.0, f64::NAN)]);
    assert!(refusal(false, &good, &damaged, [1.0; 3]).contains("coefficient"));
    let short = evaluate_spherical(&good, &coeffs, &[[1.0; 3]], &mut [0.0], &mut []);
    assert!(matches!(short, Err(Error::BufferTooShort { buffer: "gradients", .. })));
}
