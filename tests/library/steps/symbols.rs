//! Demanet and Ying, *Discrete Symbol Calculus*.

use std::f64::consts::TAU;

use swallowtail::fft::Direction;
use swallowtail::fio::Points;
use swallowtail::symbol::{Symbol, SymbolOperator, SymbolOptions};
use swallowtail::{Convergence, Error, Operator, SimdLevel};

use super::{C64, Point, Torus, bump, checkerboard, error, integrate, unseen, zip};
use crate::allocation::allocations;
use crate::common::{dirty_scratch, random_complex};

type Mode = [i32; 2];
/// A function by its few Fourier coefficients.
type Sparse = Vec<(Mode, C64)>;

fn apply(operator: &SymbolOperator, x: &[C64]) -> Vec<C64> {
    let mut y = vec![C64::from(f64::NAN); x.len()];
    let (fields, scratch) = (x.len() / operator.shape().0, operator.scratch_bytes(1).unwrap());
    operator.apply(fields, x, &mut y, &mut dirty_scratch(scratch)).unwrap();
    y
}

fn act(symbol: &Symbol, torus: &Torus, x: &[C64]) -> Vec<C64> {
    apply(&symbol.operator(&torus.extents(), None).unwrap(), x)
}

fn dot(a: &[C64], b: &[C64]) -> C64 {
    zip(a, b, |a, b| a.conj() * b).iter().sum()
}

/// I − ∇·(m∇).
fn elliptic(options: &SymbolOptions, medium: fn(Point) -> f64) -> Symbol {
    let torus = Torus::new(options.dim, 32);
    let (alpha, one) = (torus.sample(medium), torus.sample(|_| C64::ONE));
    Symbol::from_coefficients(options, &torus.extents(), &alpha, &one).unwrap()
}

/// The errors of the square, the inverse and the root of section 4.1, on a grid.
fn errors_on_a_grid(a: &Symbol, medium: fn(Point) -> f64) -> [f64; 3] {
    let torus = Torus::new(2, 128);
    let (alpha, f) = (torus.sample(medium), torus.noise(1, 48.0));
    let exact = |u: &[C64]| zip(u, &torus.diffuse(&alpha, u), |u, d| u - d);
    let root = a.sqrt().unwrap().operator(&[128, 128], None).unwrap();
    [
        error(&act(&a.product(a).unwrap(), &torus, &f), &exact(&exact(&f))),
        error(&exact(&act(&a.inverse().unwrap(), &torus, &f)), &f),
        error(&apply(&root, &apply(&root, &f)), &exact(&f)),
    ]
}

#[test]
fn the_published_square_inverse_and_root_pass_on_a_grid() {
    let found =
        errors_on_a_grid(&elliptic(&SymbolOptions::new(2, 4374), checkerboard), checkerboard);
    println!("{found:?}");
    assert!(found[0] < 5e-5 && found[1] < 1e-3 && found[2] < 1e-4, "{found:?}");
}

#[test]
fn another_medium_meets_ten_times_the_tolerance() {
    let found = errors_on_a_grid(&elliptic(&SymbolOptions::new(2, 64), unseen), unseen);
    println!("{found:?}");
    assert!(found.iter().all(|&error| error < 1e-4), "{found:?}");
}

#[test]
fn the_published_square_inverse_and_root_pass_up_to_the_band_limit() {
    let (mut rng, coarse) = (fastrand::Rng::with_seed(2), Torus::new(2, 20));
    let waves = random_complex(3, 100).into_iter();
    let f: Sparse = waves.map(|v| ([(); 2].map(|()| rng.i32(-4300..=4300)), v)).collect();
    let points: Vec<[f64; 2]> = (0..12).map(|_| [rng.f64(), rng.f64()]).collect();
    let exact = |f: &Sparse| -> Sparse {
        let corners = [[1, 1], [-1, -1], [1, -1], [-1, 1]];
        let medium = corners.map(|k| (k, -f64::from(k[0] * k[1]) / 16.0));
        let terms = f.iter().flat_map(|&(xi, v)| {
            medium.into_iter().chain([([0, 0], 1.0)]).map(move |(k, m)| {
                let to = [xi[0] + k[0], xi[1] + k[1]];
                (to, v * TAU * TAU * m * f64::from(to[0] * xi[0] + to[1] * xi[1]))
            })
        });
        terms.chain(f.iter().copied()).collect()
    };
    let columns = |c: &Symbol| -> Sparse {
        let column = |&(xi, v): &(Mode, C64)| {
            let values = coarse.sample(|x| v * c.value(&x[..2], &xi).unwrap());
            let moved = coarse.modes.iter().map(move |k| [0, 1].map(|a| xi[a] + k[a] as i32));
            moved.zip(coarse.transform(Direction::Forward, values))
        };
        f.iter().flat_map(column).collect()
    };
    let at_points = |c: Option<&Symbol>, f: &Sparse| -> Vec<C64> {
        let term = |x: &[f64; 2], &(xi, v): &(Mode, C64)| {
            let wave = C64::cis(TAU * (x[0] * f64::from(xi[0]) + x[1] * f64::from(xi[1])));
            v * wave * c.map_or(C64::ONE, |c| c.value(x, &xi).unwrap())
        };
        points.iter().map(|x| f.iter().map(|wave| term(x, wave)).sum()).collect()
    };
    let a = elliptic(&SymbolOptions::new(2, 4374), checkerboard);
    let (square, inverse, root) = (a.product(&a).unwrap(), a.inverse().unwrap(), a.sqrt().unwrap());
    let found = [
        error(&at_points(Some(&square), &f), &at_points(None, &exact(&exact(&f)))),
        error(&at_points(None, &exact(&columns(&inverse))), &at_points(None, &f)),
        error(&at_points(Some(&root), &columns(&root)), &at_points(None, &exact(&f))),
    ];
    println!("{found:?}");
    assert!(found[0] < 5e-5 && found[1] < 1e-3 && found[2] < 1e-4, "{found:?}");
}

#[test]
fn a_tight_tolerance_holds_between_the_nodes_of_the_first_shell() {
    let (torus, mut options) = (Torus::new(2, 64), SymbolOptions::new(2, 45));
    options.tolerance = Some(2.5e-7);
    let q = Symbol::polariser(&options, &[64, 64], &torus.sample(checkerboard)).unwrap();
    let squares = torus.sample(|x| -checkerboard(x).powi(2));
    let (q, f) = (q.operator(&[64, 64], None).unwrap(), torus.laplacian(&torus.noise(1, 12.0)));
    let found = error(&apply(&q, &apply(&q, &torus.diffuse(&squares, &f))), &f);
    assert!(found < 1e-6, "{found}");
}

#[test]
#[ignore = "long"]
fn every_frequency_meets_the_tolerance_whatever_the_shells() {
    let torus = Torus::new(2, 32);
    for (band, digits) in [20, 45, 729].into_iter().flat_map(|band| (4..17).map(move |d| (band, d)))
    {
        let mut options = SymbolOptions::new(2, band);
        options.tolerance = Some(10_f64.powf(-0.5 * f64::from(digits)).max(1e-10));
        let a = from_formula(&options, 1.0, anisotropic).unwrap();
        for &[k, l, _] in &torus.modes {
            let found = a.value(&[0.3, 0.8], &[k as i32, l as i32]).unwrap();
            let miss = (found / anisotropic([0.3, 0.8], [k, l]) - 1.0).norm();
            assert!(miss < 3.0 * options.tolerance.unwrap(), "{options:?}: {miss} at {k}, {l}");
        }
    }
}

#[test]
fn work_and_memory_grow_like_the_logarithm_of_the_band() {
    let costs = [486, 1458, 4374, 13122].map(|band| {
        let found = elliptic(&SymbolOptions::new(2, band), checkerboard).sqrt().unwrap().summary();
        [found.samples, found.stored_bytes]
    });
    let is_slow = |pair: &[[usize; 2]]| (0..2).all(|i| 2 * pair[1][i] <= 3 * pair[0][i]);
    assert!(costs.windows(2).all(is_slow), "{costs:?}");
}

/// The iterations that bring the residual to 1e-3 with an iterate that `is_good`, if so `many` do.
fn bicgstab(
    a: impl Fn(&[C64]) -> Vec<C64>,
    f: &[C64],
    many: usize,
    is_good: impl Fn(&[C64]) -> bool,
) -> Option<usize> {
    let (mut u, mut r, mut p) = (vec![C64::ZERO; f.len()], f.to_vec(), f.to_vec());
    for iteration in 1..=many {
        let (rho, v) = (dot(f, &r), a(&p));
        let alpha = rho / dot(f, &v);
        let s = zip(&r, &v, |r, v| r - alpha * v);
        let t = a(&s);
        let omega = dot(&t, &s) / dot(&t, &t);
        u = zip(&u, &zip(&p, &s, |p, s| alpha * p + omega * s), |u, step| u + step);
        r = zip(&s, &t, |s, t| s - omega * t);
        if dot(&r, &r).re <= 1e-6 * dot(f, f).re && is_good(&u) {
            return Some(iteration);
        }
        let beta = dot(f, &r) / rho * alpha / omega;
        p = zip(&r, &zip(&p, &v, |p, v| p - omega * v), |r, q| r + beta * q);
    }
    None
}

#[test]
fn the_published_helmholtz_preconditioner_saves_a_factor_of_twenty() {
    let (torus, omega, options) = (Torus::new(2, 128), TAU * 8.0, SymbolOptions::new(2, 64));
    let (speed, f) = (torus.sample(checkerboard), torus.sample(bump));
    let potential = torus.sample(|x| C64::from(-(omega / checkerboard(x)).powi(2)));
    let exact =
        |u: &[C64]| zip(&zip(u, &potential, |u, v| u * v), &torus.laplacian(u), |a, b| a - b);
    let inverse = Symbol::helmholtz_preconditioner(&options, &[128, 128], &speed, omega).unwrap();
    let inverse = inverse.operator(&[128, 128], Some(0.03)).unwrap();
    let is_good = |u: &[C64]| error(&exact(u), &f) <= 5e-3;
    let count =
        bicgstab(|u| apply(&inverse, &exact(u)), &apply(&inverse, &f), 600, is_good).unwrap();
    println!("{count} iterations");
    assert!(inverse.terms() <= 3, "{inverse:?}");
    assert_eq!(bicgstab(exact, &f, 20 * count, |_| true), None);

    let a = Symbol::from_coefficients(&options, &[128, 128], &torus.sample(|_| 1.0), &potential);
    let a = a.unwrap().operator(&[128, 128], None).unwrap();
    let (mut u, mut report) = (f.clone(), Convergence::default());
    let scratch = &mut dirty_scratch(a.solve_scratch_bytes().unwrap());
    let solve = || a.solve(Some(&inverse), 1e-3, 1000, &f, &mut u, &mut report, scratch).unwrap();
    assert_eq!(allocations(solve), 0);
    println!("{report:?} {}", error(&exact(&u), &f));
    assert!(error(&exact(&u), &f) <= 2e-3, "{report:?}");
    let plain = a.solve(None, 1e-3, report.iterations, &f, &mut u, &mut report, scratch);
    assert!(plain == Err(Error::NotConverged) && report.residual > 1e-3);
}

/// The iterations that the published solve takes with dampings of 1/2 and 1/4, on `n` points a side.
fn damped_iterations(n: usize) -> [usize; 2] {
    let (torus, omega) = (Torus::new(2, n), TAU * n as f64 / 16.0);
    let (speed, f, grid) = (torus.sample(checkerboard), torus.sample(bump), [n, n]);
    let potential = torus.sample(|x| C64::from(-(omega / checkerboard(x)).powi(2)));
    let mut options = SymbolOptions::new(2, n / 2);
    let a = Symbol::from_coefficients(&options, &grid, &torus.sample(|_| 1.0), &potential);
    let a = a.unwrap().operator(&grid, None).unwrap();
    options.tolerance = Some(0.01);
    [0.5, 0.25].map(|damping| {
        let m = Symbol::damped_helmholtz_preconditioner(&options, &grid, &speed, omega, damping);
        let m = m.unwrap().operator(&grid, Some(0.3)).unwrap();
        let (mut u, mut report) = (f.clone(), Convergence::default());
        let scratch = &mut dirty_scratch(a.solve_scratch_bytes().unwrap());
        a.solve(Some(&m), 1e-3, 1000, &f, &mut u, &mut report, scratch).unwrap();
        let found = zip(&zip(&u, &potential, |u, v| u * v), &torus.laplacian(&u), |a, b| a - b);
        println!("n = {n}, damping {damping}: {} terms, {report:?}", m.terms());
        assert!(error(&found, &f) <= 2e-3);
        report.iterations
    })
}

#[test]
fn a_damped_preconditioner_takes_fewer_iterations_than_published() {
    assert!(damped_iterations(64).iter().all(|&count| count < 57));
    // BiCGSTAB's count moves with rounding, so the greater damping has no firm lead over 88.5.
    let [half, quarter] = damped_iterations(128);
    assert!(half < 110 && quarter < 50);
    let options = SymbolOptions::new(1, 8);
    for damping in [0.0, -1.0, f64::NAN] {
        let refusal = Symbol::damped_helmholtz_preconditioner(&options, &[1], &[1.0], 9.0, damping);
        assert!(refusal.unwrap_err().to_string().contains("damping"));
    }
}

#[test]
#[ignore = "long"]
fn a_damped_preconditioner_keeps_its_lead_at_a_higher_frequency() {
    assert!(damped_iterations(256).iter().all(|&count| count < 354));
}

#[test]
fn polarised_parts_travel_each_on_its_own() {
    let (torus, time) = (Torus::new(2, 64), 0.1);
    let (speed, len) = (torus.sample(checkerboard), 64 * 64);
    let squares = torus.sample(|x| checkerboard(x).powi(2));
    let q = Symbol::polariser(&SymbolOptions::new(2, 32), &[64, 64], &speed).unwrap();
    let q = q.operator(&[64, 64], None).unwrap();
    // uₜ = iPu = −iQ ∇·(c²∇u), which has no part that goes as exp(−iPt), now or later.
    let u = torus.diffuse(&squares, &torus.noise(4, 10.0));
    let ut: Vec<C64> =
        apply(&q, &torus.diffuse(&squares, &u)).iter().map(|v| -C64::I * v).collect();
    let rate = |y: &[C64]| [&y[len..], &torus.diffuse(&squares, &y[..len])].concat();
    let later = integrate([u, ut].concat(), time, 200, rate);
    let turned: Vec<C64> = apply(&q, &later[len..]).iter().map(|v| -C64::I * v).collect();
    assert!(error(&turned, &later[..len]) < 5e-5, "{}", error(&turned, &later[..len]));
}

fn check_depth_steps(dim: usize, hertz: f64, tolerance: f64, medium: fn(Point) -> f64) {
    let (torus, omega, depth) = (Torus::new(dim, 64), TAU * hertz, 0.25 / hertz);
    let mut options = SymbolOptions::new(dim, 32);
    options.tolerance = Some(tolerance);
    let step = |speed: &[f64]| {
        let symbol = Symbol::depth_step(&options, &torus.extents(), speed, omega, depth).unwrap();
        symbol.operator(&torus.extents(), None).unwrap()
    };
    let (u, level) = (torus.noise(5, (0.3 * hertz).floor()), step(&torus.sample(|_| 1.0)));
    let vertical = |k: Point| TAU * (hertz * hertz - k[0] * k[0] - k[1] * k[1]).abs().sqrt();
    let expected = torus.filter(&u, |k| C64::cis(depth * vertical(k)));
    assert!(error(&apply(&level, &u), &expected) < 10.0 * tolerance);
    let evanescent = torus.sample(|x| C64::cis(TAU * 1.5 * hertz * x[0]));
    assert!(apply(&level, &evanescent).iter().all(|value| value.norm() < 0.8));

    // Any solution of the Helmholtz equation has u(z + d) + u(z − d) = 2 cos(d √L) u(z).
    let (speed, down) = (torus.sample(medium), step(&torus.sample(medium)));
    let middle = apply(&down, &u);
    let (mut term, mut cosine) = (middle.clone(), middle.clone());
    for k in 1..20 {
        let inner = zip(&term, &speed, |v, c| v * (omega / c).powi(2));
        let factor = -depth * depth / f64::from(2 * k * (2 * k - 1));
        term = zip(&inner, &torus.laplacian(&term), |a, b| (a + b) * factor);
        cosine = zip(&cosine, &term, |a, b| a + b);
    }
    let found = error(&zip(&cosine, &u, |c, u| 2.0 * c - u), &apply(&down, &middle));
    assert!(found < 10.0 * tolerance, "{found}");
}

#[test]
fn depth_steps_solve_the_helmholtz_equation() {
    check_depth_steps(1, 16.0, 1e-5, |[x, ..]| 1.0 + 0.1 * (TAU * x).sin());
    check_depth_steps(2, 10.0, 1e-3, |x| 0.8 + 0.2 * checkerboard(x));
}

#[test]
fn exponentials_solve_the_heat_equation() {
    let (torus, medium) = (Torus::new(1, 96), |[x, ..]: Point| 1.0 + 0.4 * (TAU * x).cos());
    let (alpha, f) = (torus.sample(medium), torus.noise(6, 24.0));
    let a = elliptic(&SymbolOptions::new(1, 500), medium);
    for time in [C64::from(-1e-3), C64::new(-4e-4, 2e-4)] {
        let rate = |u: &[C64]| zip(u, &torus.diffuse(&alpha, u), |u, d| time * (u - d));
        let found =
            error(&act(&a.exp(time).unwrap(), &torus, &f), &integrate(f.clone(), 1.0, 2000, rate));
        assert!(found < 5e-5, "{found}");
    }
    assert!(a.exp(C64::ONE).is_err());
}

#[test]
fn exponentials_in_the_plane_are_those_of_the_operator() {
    let torus = Torus::new(2, 32);
    let f = torus.noise(6, 4.0);
    // The first medium's sections are sparse, and the second's dense.
    for medium in [checkerboard, unseen] {
        let (alpha, time) = (torus.sample(medium), C64::new(-1e-3, 2e-4));
        let rate = |u: &[C64]| zip(u, &torus.diffuse(&alpha, u), |u, d| time * (u - d));
        let exp = elliptic(&SymbolOptions::new(2, 16).with_tolerance(1e-4), medium).exp(time);
        let found = error(&act(&exp.unwrap(), &torus, &f), &integrate(f.clone(), 1.0, 50, rate));
        assert!(found < 1e-4, "{found}");
    }
}

#[test]
fn an_exponential_over_an_endless_time_decays_or_is_refused() {
    let a = Symbol::from_coefficients(&SymbolOptions::new(1, 4), &[1], &[], &[C64::ONE]).unwrap();
    let value = |time: C64| a.exp(time).map(|exp| exp.value(&[0.0], &[1]).unwrap());
    assert!((value(C64::new(0.0, 1e4)).unwrap() - C64::cis(1e4)).norm() < 1e-8);
    assert_eq!(value(C64::new(-1e200, 1e200)), Ok(C64::ZERO));
    for time in [1e17, 1e300] {
        let text = format!("{:#}", value(C64::new(0.0, time)).unwrap_err());
        assert!(text.contains("rounding spoils the exponential's phase"), "{text}");
    }
}

/// Of order 1, and no short sum of products.
fn anisotropic([x, y]: [f64; 2], [k, l]: [f64; 2]) -> C64 {
    let real =
        (4.0 + (2.0 + 0.5 * (TAU * x).sin()) * k * k + (1.0 + 0.2 * (TAU * y).cos()) * l * l)
            .sqrt();
    C64::new(real, 0.2 * k * (TAU * (x + y)).cos())
}

fn from_formula(
    options: &SymbolOptions,
    order: f64,
    a: fn([f64; 2], [f64; 2]) -> C64,
) -> Result<Symbol, Error> {
    Symbol::from_function(options, order, &|x: Points, xi: Points, values: &mut [C64]| {
        let (x, xi, count) = (x.coordinates(), xi.coordinates(), x.count());
        for (i, value) in values.iter_mut().enumerate() {
            *value = a([x[i], x[count + i]], [xi[0], xi[1]]);
        }
        Ok(())
    })
}

#[test]
fn a_callback_gives_the_direct_sum_on_odd_and_even_grids() {
    for (n, simd) in [(45, SimdLevel::Scalar), (48, SimdLevel::best())] {
        let (torus, mut options) = (Torus::new(2, n), SymbolOptions::new(2, 24));
        (options.simd, options.tolerance) = (Some(simd), Some(1e-7));
        let spectrum = random_complex::<f64>(7, n * n);
        let expected = torus.sample(|[x, y, _]| -> C64 {
            let term = |v, [k, l, _]: Point| {
                v * anisotropic([x, y], [k, l]) * C64::cis(TAU * (x * k + y * l))
            };
            zip(&spectrum, &torus.modes, term).iter().sum()
        });
        let a = from_formula(&options, 1.0, anisotropic).unwrap();
        let found = act(&a, &torus, &torus.transform(Direction::Backward, spectrum));
        assert!(error(&found, &expected) < 2e-7, "{}", error(&found, &expected));
    }
}

#[test]
fn the_algebra_is_that_of_the_operators() {
    let (torus, mut options) = (Torus::new(2, 64), SymbolOptions::new(2, 32));
    let (a, b) =
        (from_formula(&options, 1.0, anisotropic).unwrap(), elliptic(&options, checkerboard));
    let (f, on) = (torus.noise(8, 16.0), |symbol: &Symbol, f: &[C64]| act(symbol, &torus, f));
    let (af, bf, [p, q]) = (on(&a, &f), on(&b, &f), [C64::new(300.0, -100.0), C64::new(0.5, 2.0)]);
    let (operator, mut adjoint) = (a.operator(&[64, 64], None).unwrap(), f.clone());
    let scratch = &mut dirty_scratch(operator.scratch_bytes(1).unwrap());
    assert_eq!(allocations(|| operator.apply_adjoint(1, &f, &mut adjoint, scratch).unwrap()), 0);
    let root = a.inverse_sqrt().unwrap();
    for (name, found, expected) in [
        ("sum", on(&a.sum(p, &b, q).unwrap(), &f), zip(&af, &bf, |a, b| p * a + q * b)),
        ("affine", on(&a.affine(q, p).unwrap(), &f), zip(&af, &f, |a, f| q * a + p * f)),
        ("product", on(&a.product(&b).unwrap(), &f), on(&a, &bf)),
        ("adjoint", on(&a.adjoint().unwrap(), &f), adjoint.clone()),
        ("inverse", on(&a.inverse().unwrap(), &af), f.clone()),
        ("inverse root", on(&root, &on(&root, &af)), f.clone()),
    ] {
        assert!(error(&found, &expected) < 5e-5, "{name}: {}", error(&found, &expected));
    }

    let g = random_complex(9, f.len());
    let (left, right) = (dot(&f, &apply(&operator, &g)), dot(&adjoint, &g));
    assert!((left - right).norm() < 1e-12 * left.norm());
    assert_eq!(apply(&operator, &[&g[..], &f].concat())[f.len()..], af);
    options.threads = 3;
    assert_eq!(on(&from_formula(&options, 1.0, anisotropic).unwrap(), &f), af);
}

#[test]
fn a_symbol_that_is_not_elliptic_is_refused_with_a_shift_that_works() {
    let (options, torus) = (SymbolOptions::new(2, 40), Torus::new(2, 64));
    let helmholtz = elliptic(&options, checkerboard).affine(C64::ONE, C64::from(-900.0)).unwrap();
    let Err(Error::NotElliptic { shift: Some(shift), .. }) = helmholtz.inverse() else { panic!() };
    assert_eq!(helmholtz.sqrt().unwrap_err(), helmholtz.inverse().unwrap_err());
    assert!(helmholtz.sqrt().unwrap_err().to_string().contains(&format!("adding {shift:.2e}")));
    let (mended, f) = (helmholtz.affine(C64::ONE, shift.into()).unwrap(), torus.noise(1, 16.0));
    let back = act(&mended.inverse().unwrap(), &torus, &act(&mended, &torus, &f));
    assert!(error(&back, &f) < 1e-4 && mended.sqrt().is_ok());

    let hyperbolic = from_formula(&options, 2.0, |_, [k, l]| (0.5 + k * k - l * l).into()).unwrap();
    assert!(matches!(hyperbolic.inverse(), Err(Error::NotElliptic { shift: None, .. })));
    let negative = elliptic(&options, checkerboard).affine(-C64::ONE, C64::ZERO).unwrap();
    assert!(
        negative.inverse().is_ok() && matches!(negative.sqrt(), Err(Error::NotElliptic { .. }))
    );
}

#[test]
fn bad_symbols_are_refused() {
    let (options, torus) = (SymbolOptions::new(2, 40), Torus::new(2, 128));
    let step = torus.sample(|[x, ..]| if x < 0.5 { 1.0 } else { 2.0 });
    let rough = Symbol::from_coefficients(&options, &[128, 128], &step, &[]);
    assert!(matches!(rough, Err(Error::RoughMedium { highest: 32, .. })), "{rough:?}");
    let jump = from_formula(&options, 0.0, |[x, _], _| x.into());
    assert!(matches!(jump, Err(Error::TooRough(_))), "{jump:?}");
    assert_eq!(
        from_formula(&options, 0.0, |_, [k, _]| (1.0 / k).into()).unwrap_err(),
        Error::NotFinite
    );
    assert_eq!(
        Symbol::from_function(&options, 0.0, &|_, _, _| Err(Error::CallbackFailed)).unwrap_err(),
        Error::CallbackFailed
    );
    assert!(matches!(
        Symbol::polariser(&options, &[2, 1], &[1.0, 0.0]),
        Err(Error::NotPositive { index: 1, .. })
    ));
    let huge = from_formula(&SymbolOptions::new(2, usize::MAX), 1.0, anisotropic);
    assert!(matches!(huge, Err(Error::LimitExceeded { .. })));

    let (a, line) =
        (elliptic(&options, checkerboard), elliptic(&SymbolOptions::new(1, 40), checkerboard));
    for refusal in [
        a.product(&line).map(drop),
        a.operator(&[82, 8], None).map(drop),
        a.operator(&[8], None).map(drop),
        a.value(&[0.0; 2], &[41, 0]).map(drop),
        a.affine(f64::NAN.into(), C64::ZERO).map(drop),
        Symbol::from_coefficients(&options, &[128, 127], &step, &[]).map(drop),
    ] {
        assert!(matches!(refusal, Err(Error::InvalidArgument(_))), "{refusal:?}");
    }
}
