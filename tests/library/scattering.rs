//! Scattering from curves, against dense matrices and the Mie series.

use std::f64::consts::{E, PI, TAU};
use std::ops::ControlFlow;

use swallowtail::scattering::{Scattering, ScatteringOptions, Segment};
use swallowtail::{Complex, Convergence, Error, Operator, SimdLevel};

use crate::allocation::{allocations, peak_without_leaks};
use crate::common::{dirty_scratch, parts, random_complex, relative_error};

type C64 = Complex<f64>;

fn hankel(order: i32, x: f64) -> C64 {
    C64::new(libm::jn(order, x), -libm::yn(order, x))
}

fn curve(segments: usize, point: impl Fn(f64) -> C64) -> Vec<f64> {
    let points = (0..=segments).map(|index| point(index as f64 / segments as f64));
    points.flat_map(|point| [point.re, point.im]).collect()
}

/// The paper's, for a wavelength of 1: its midpoints lie on a circle of radius n / (20π).
fn semicircle(n: usize) -> Vec<f64> {
    let radius = n as f64 / (20.0 * PI) / (PI / (2 * n) as f64).cos();
    curve(n, |t| C64::from_polar(radius, PI * t))
}

/// Row `i` of the paper's matrix (2).
fn dense_row(segments: &[Segment], wavelength: f64, i: usize) -> Vec<C64> {
    let ([x, y], k) = (segments[i].midpoint, TAU / wavelength);
    let entry = |(j, &Segment { midpoint, length, .. })| {
        let kernel = match i == j {
            true => C64::new(1.0, -2.0 / PI * (1.781072417990198 * k * length / (4.0 * E)).ln()),
            false => hankel(0, k * (x - midpoint[0]).hypot(y - midpoint[1])),
        };
        kernel * k * length / 4.0
    };
    segments.iter().enumerate().map(entry).collect()
}

fn dense_product(plan: &Scattering, wavelength: f64, x: &[C64]) -> Vec<C64> {
    let segments: Vec<_> = plan.segments().collect();
    let row = |i| dense_row(&segments, wavelength, i).iter().zip(x).map(|(z, x)| z * x).sum();
    (0..x.len()).map(row).collect()
}

fn apply(plan: &Scattering, x: &[C64]) -> Vec<C64> {
    let (mut y, fields) = (vec![C64::new(f64::NAN, 0.0); x.len()], x.len() / plan.shape().1);
    plan.apply(fields, x, &mut y, &mut dirty_scratch(plan.scratch_bytes(fields).unwrap())).unwrap();
    y
}

fn solve(plan: &Scattering, incident: &[C64]) -> (Vec<C64>, Convergence) {
    let (mut currents, mut report) = (incident.to_vec(), Convergence::default());
    let mut scratch = dirty_scratch(plan.solve_scratch_bytes().unwrap() + 1);
    let mut result = Ok(());
    let work = || result = plan.solve(incident, &mut currents, &mut report, &mut scratch[1..]);
    assert_eq!(allocations(work), 0);
    assert_eq!(result, if report.converged { Ok(()) } else { Err(Error::NotConverged) });
    (currents, report)
}

fn plane_wave(plan: &Scattering, angle: f64) -> Vec<C64> {
    let mut incident = vec![C64::ZERO; plan.shape().0];
    plan.plane_wave(angle, &mut incident).unwrap();
    incident
}

fn error(actual: &[C64], expected: &[C64]) -> f64 {
    relative_error(parts(actual), parts(expected))
}

/// The tolerances of the solve and of the matrix that the paper states.
const STATED: [f64; 2] = [1e-5, 1e-4];
/// The paper's TFQMR stops on a bound of the residual, and so ends near this one.
const REACHED: [f64; 2] = [1e-6; 2];

fn published_plan(n: usize, [solve, matrix]: [f64; 2]) -> Scattering {
    let vertices = semicircle(n);
    let mut options = ScatteringOptions::new(&vertices, 1.0);
    (options.tolerance, options.matrix_tolerance) = (Some(solve), Some(matrix));
    Scattering::new(&options).unwrap()
}

/// The right-hand side is exact at both sizes. The semicircle's matrix is Toeplitz, so its first
/// row gives all.
fn check_published_case(n: usize, tolerances: [f64; 2], limit: f64) {
    let (plan, x) = (published_plan(n, tolerances), random_complex(1, n));
    let first = dense_row(&plan.segments().collect::<Vec<_>>(), 1.0, 0);
    let row = |i: usize| x.iter().enumerate().map(|(j, x)| first[i.abs_diff(j)] * x).sum();
    let (found, report) = solve(&plan, &(0..n).map(row).collect::<Vec<_>>());
    println!("error {:.2e}, {report:?}, {plan:?}", error(&found, &x));
    assert!(report.converged && report.iterations < 30 && error(&found, &x) <= limit);
}

#[test]
fn the_smaller_published_case_passes() {
    check_published_case(5000, STATED, 2e-5);
    check_published_case(5000, REACHED, 2.24e-6);
}

#[test]
#[ignore = "large"]
fn the_larger_published_case_passes_and_memory_grows_slowly() {
    check_published_case(50_000, STATED, 5e-5);
    check_published_case(50_000, REACHED, 1.11e-5);
    let peaks = [12_500, 25_000, 50_000].map(|n| {
        peak_without_leaks(|| {
            let plan = published_plan(n, STATED);
            assert!(solve(&plan, &plane_wave(&plan, 1.0)).1.converged);
        })
    });
    println!("peak bytes {peaks:?}");
    assert!(peaks.windows(2).all(|pair| pair[1] as f64 <= 2.8 * pair[0] as f64));
    assert!(peaks[2] < 1_000_000_000);
}

/// The paper only draws its cup and strips. Like it, this takes the field from the compressed matrix.
#[test]
#[ignore = "long"]
fn published_cases_in_which_waves_bounce() {
    let cup = [0.0, 1.0, 0.0, 0.0, 1.0, 0.0, 1.0, 1.0];
    let strips = [0.0, 0.0, 1.0, 0.0, 0.0, 0.5, 1.0, 0.5];
    let shapes = [(cup, &[4][..], 3.0, 1.84e-4, 45), (strips, &[2, 2], 2.0, 6.45e-4, 80)];
    for (vertices, curves, length, published, most) in shapes {
        let mut options = ScatteringOptions::new(&vertices, length / 2500.0);
        (options.curves, options.segments_per_wavelength) = (curves, Some(20.0));
        let plan = Scattering::new(&options).unwrap();
        let x = random_complex(1, plan.shape().0);
        let (found, report) = solve(&plan, &apply(&plan, &x));
        let lit = solve(&plan, &plane_wave(&plan, 1.0)).1;
        println!("error {:.2e}, {report:?}; for a plane wave {lit:?}", error(&found, &x));
        assert!(error(&found, &x) < published && report.iterations.max(lit.iterations) <= most);
    }
}

#[test]
fn a_circle_converges_to_the_mie_series() {
    let (wavelength, radius, from, centre) = (0.3, 0.8, 0.7, C64::new(5.0, -2.0));
    let k = TAU / wavelength;
    let shift = |angle: f64| C64::cis(k * (centre * C64::cis(-angle)).re);
    let series = |angle: f64, term: &dyn Fn(i32) -> C64| -> C64 {
        let mode = |n: i32| C64::I.powi(n) * C64::cis(f64::from(n) * (angle - from)) * term(n);
        shift(from) * (-45..=45).map(|n| mode(n) / hankel(n, k * radius)).sum::<C64>()
    };
    let outgoing = |n| -libm::jn(n, k * radius);
    let angles: Vec<_> = (0..700).map(|index| 0.01 * f64::from(index)).collect();
    let far = |&angle: &f64| shift(angle) * series(angle, &|n| C64::I.powi(n) * outgoing(n));
    let far: Vec<_> = angles.iter().map(far).collect();
    let widths: Vec<_> = far.iter().map(|value| 4.0 / k * value.norm_sqr()).collect();
    let points: Vec<_> =
        (0..300).map(|i| C64::from_polar(0.9 + 0.01 * i as f64, i as f64)).collect();
    let near = |z: &C64| series(z.arg(), &|n| hankel(n, k * z.norm()) * outgoing(n));
    let near: Vec<_> = points.iter().map(near).collect();
    let points: Vec<_> = points.iter().map(|point| point + centre).collect();

    let errors = [335, 670, 1340].map(|n| {
        let vertices = curve(n, |t| centre + C64::from_polar(radius, TAU * t));
        let plan = Scattering::new(&ScatteringOptions::new(&vertices, wavelength)).unwrap();
        let (currents, report) = solve(&plan, &plane_wave(&plan, from));
        assert!(report.converged);
        let current =
            |j| series(TAU * (j as f64 + 0.5) / n as f64, &|_| (2.0 / (PI * k * radius)).into());
        let (mut pattern, mut section, mut field) = (far.clone(), widths.clone(), near.clone());
        pattern.fill(C64::ZERO);
        section.fill(0.0);
        field.fill(C64::ZERO);
        plan.far_field(&currents, &angles, &mut pattern).unwrap();
        plan.cross_section(&currents, &angles, &mut section).unwrap();
        plan.near_field(&currents, parts(&points), &mut field).unwrap();
        let currents = error(&currents, &(0..n).map(current).collect::<Vec<_>>());
        [currents, error(&pattern, &far), relative_error(&section, &widths), error(&field, &near)]
    });
    println!("{errors:?}");
    assert!(errors[0].iter().all(|&error| error < 0.04));
    for pair in errors.windows(2) {
        assert!(pair[0].iter().zip(pair[1]).all(|(coarse, fine)| fine < 0.55 * coarse));
    }
}

/// Shapes whose blocks are singular in other places than a corner.
fn awkward_shapes() -> Vec<(&'static str, Vec<Vec<f64>>)> {
    let line = |n, from: [f64; 2], to: [f64; 2]| {
        curve(n, |t| C64::new(from[0], from[1]) * (1.0 - t) + C64::new(to[0], to[1]) * t)
    };
    let ring = |i: usize| {
        curve(30, |t| C64::new((i * 7 % 25) as f64, (i % 3) as f64) + C64::from_polar(0.2, TAU * t))
    };
    vec![
        ("spiral", vec![curve(900, |t| C64::from_polar(2.0 + 5.0 * t, 10.0 * t))]),
        ("strips", vec![line(500, [0.0, 0.0], [25.0, 0.0]), line(440, [0.0, 0.1], [25.0, 0.1])]),
        ("cross", vec![line(500, [-11.0, 0.0], [14.0, 0.0]), line(500, [0.0, -6.0], [0.0, 19.0])]),
        ("graded", vec![curve(600, |t| C64::new(12.0 * (PI * t).cos(), 0.0))]),
        ("rings", (0..25).map(ring).collect()),
    ]
}

#[test]
fn awkward_shapes_meet_their_tolerances() {
    for (name, curves) in awkward_shapes() {
        let counts: Vec<_> = curves.iter().map(|curve| curve.len() / 2).collect();
        let vertices = curves.concat();
        for tolerance in [1e-3, 1e-9] {
            let mut options = ScatteringOptions::new(&vertices, 1.0);
            (options.curves, options.tolerance) = (&counts, Some(tolerance));
            let plan = Scattering::new(&options).unwrap();
            assert_eq!(plan.shape().0, vertices.len() / 2 - counts.len());
            let incident = plane_wave(&plan, 1.0);
            let (currents, report) = solve(&plan, &incident);
            let residual = error(&dense_product(&plan, 1.0, &currents), &incident);
            println!("{name}: {residual:.1e}, {report:?}, {plan:?}");
            assert!(report.converged && residual < 2.0 * tolerance);
            assert!(plan.summary().measured_error <= tolerance);
        }
    }
}

/// The error gathers in the few rows and columns beside each cut, which a plain sample misses.
#[test]
fn the_measured_error_is_the_true_one() {
    let (vertices, x) = (semicircle(1500), random_complex(5, 1500));
    let mut options = ScatteringOptions::new(&vertices, 1.0);
    options.matrix_tolerance = Some(1e-4);
    let plan = Scattering::new(&options).unwrap();
    let diagonal = dense_row(&plan.segments().collect::<Vec<_>>(), 1.0, 0)[0];
    let (found, exact) = (apply(&plan, &x), dense_product(&plan, 1.0, &x));
    let missed: f64 = found.iter().zip(exact).map(|(a, b)| (a - b).norm_sqr()).sum();
    let truth = (missed / x.iter().map(|x| (diagonal * x).norm_sqr()).sum::<f64>()).sqrt();
    let measured = plan.summary().measured_error;
    assert!(truth < 1e-4 && (0.7..1.4).contains(&(measured / truth)), "{measured} {truth}");
}

#[test]
fn the_operator_is_the_matrix_and_has_its_adjoint_at_every_simd_level() {
    let vertices = curve(700, |t| C64::new(30.0 * t * t + t, (9.0 * t).sin()));
    let (x, y) = (random_complex(2, 1400), random_complex(3, 1400));
    for level in SimdLevel::available() {
        let mut options = ScatteringOptions::new(&vertices, 0.7);
        (options.tolerance, options.simd) = (Some(1e-8), Some(level));
        let plan = Scattering::new(&options).unwrap();
        let (zx, mut back) = (apply(&plan, &x), x.clone());
        assert!(error(&zx[700..], &dense_product(&plan, 0.7, &x[700..])) < 1e-8);
        let mut scratch = dirty_scratch(plan.scratch_bytes(2).unwrap());
        plan.apply_adjoint(2, &y, &mut back, &mut scratch).unwrap();
        let dot = |a: &[C64], b: &[C64]| a.iter().zip(b).map(|(a, b)| a.conj() * b).sum::<C64>();
        assert!((dot(&y, &zx) / dot(&back, &x) - 1.0).norm() < 1e-12);
    }
}

#[test]
fn threads_change_nothing_and_a_build_can_be_stopped() {
    let (vertices, x) = (semicircle(2500), random_complex(4, 2500));
    let mut options = ScatteringOptions::new(&vertices, 1.0);
    let alone = Scattering::new(&options).unwrap();
    options.threads = 3;
    let mut heard = Vec::new();
    let listener = &mut |done| {
        heard.push(done);
        ControlFlow::Continue(())
    };
    assert_eq!(
        apply(&Scattering::with_progress(&options, Some(listener)).unwrap(), &x),
        apply(&alone, &x)
    );
    assert!(heard.is_sorted() && heard[heard.len() - 2] > 0.9 && heard.ends_with(&[1.0]));
    let stopped = Scattering::with_progress(&options, Some(&mut |_| ControlFlow::Break(())));
    assert_eq!(stopped.unwrap_err(), Error::Cancelled);
    options.memory_budget = Some(alone.summary().stored_bytes - 1);
    assert_eq!(Scattering::new(&options).unwrap_err(), Error::BudgetExceeded);
}

#[test]
fn a_matrix_that_cannot_fit_is_refused_with_the_amounts_before_any_allocation() {
    let mut options = ScatteringOptions::new(&[0.0, 0.0, 1.0, 0.0], 1e-5);
    (options.segments_per_wavelength, options.memory_budget) = (Some(20.0), Some(1 << 30));
    let refuse = || assert_eq!(Scattering::new(&options).unwrap_err(), Error::BudgetExceeded);
    assert_eq!(peak_without_leaks(refuse), 0);
    let text = format!("{:#}", Error::BudgetExceeded);
    assert!(text.contains("1073741824 bytes, and the 1999998 segments"), "{text}");

    // The bound never refuses what would have fitted.
    for segments in [1, 2, 64, 128, 129, 257, 700] {
        let vertices = curve(segments, |t| C64::from(0.05 * segments as f64 * t));
        let mut options = ScatteringOptions::new(&vertices, 1.0);
        options.memory_budget = Some(Scattering::new(&options).unwrap().summary().stored_bytes);
        assert!(Scattering::new(&options).is_ok(), "{segments}");
    }
}

#[test]
fn subdivided_curves_cancel_the_incident_field_on_themselves() {
    let vertices = [0.0, 0.0, 3.0, 0.0, 3.0, 0.26, 5.0, 5.0, 5.0, 5.01];
    let mut options = ScatteringOptions::new(&vertices, 0.5);
    (options.curves, options.segments_per_wavelength) = (&[3, 2], Some(20.0));
    let plan = Scattering::new(&options).unwrap();
    assert_eq!(plan.shape().0, 120 + 11 + 1);
    let incident = plane_wave(&plan, 2.0);
    let midpoints: Vec<_> = plan.segments().flat_map(|segment| segment.midpoint).collect();
    assert!(relative_error(&midpoints[..4], &[0.0125, 0.0, 0.0375, 0.0]) < 1e-14);
    let mut field = incident.clone();
    plan.near_field(&solve(&plan, &incident).0, &midpoints, &mut field).unwrap();
    assert!(field.iter().zip(&incident).all(|(out, into)| (out + into).norm() < 2e-3));

    let lone = Scattering::new(&ScatteringOptions::new(&vertices[6..], 0.5)).unwrap();
    assert!(error(&apply(&lone, &solve(&lone, &[C64::I]).0), &[C64::I]) < 1e-14);
    assert_eq!(solve(&lone, &[C64::ZERO]).0, [C64::ZERO]);
}

#[test]
fn a_solve_cut_short_gives_its_best_currents_and_their_residual() {
    let vertices = curve(600, |t| C64::from_polar(4.0, 6.0 * t));
    let residuals = [1, 6].map(|iterations| {
        let mut options = ScatteringOptions::new(&vertices, 1.0);
        (options.tolerance, options.iterations) = (Some(1e-10), iterations);
        let plan = Scattering::new(&options).unwrap();
        let incident = plane_wave(&plan, 0.0);
        let (currents, report) = solve(&plan, &incident);
        assert!(!report.converged && report.iterations == iterations);
        let residual = error(&dense_product(&plan, 1.0, &currents), &incident);
        assert!((report.residual - residual).abs() < 1e-9);
        residual
    });
    assert!(residuals[1] < residuals[0] && residuals[0] < 1.0, "{residuals:?}");
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let refusal = |vertices: &[f64], change: fn(&mut ScatteringOptions)| {
        let mut options = ScatteringOptions::new(vertices, 10.0);
        change(&mut options);
        Scattering::new(&options).unwrap_err()
    };
    let repeated = [0.0, 0.0, 1.0, 0.0, 2.0, 0.0, 2.0, 0.0];
    assert_eq!(refusal(&repeated, |_| {}), Error::ZeroLengthSegment(2));
    assert_eq!(refusal(&repeated, |o| o.curves = &[2, 2]), Error::ZeroLengthSegment(1));
    let line = &repeated[..6];
    let causes = [
        (
            refusal(&[0.1, 0.2, 1.3, 0.7, 0.1, 0.2], |o| o.segments_per_wavelength = Some(99.0)),
            "overlap",
        ),
        (refusal(&[0.0, 0.0, f64::NAN, 1.0], |_| {}), "point 1 of `vertices`"),
        (refusal(&[-1e308, 0.0, 1e308, 1.0], |_| {}), "size in wavelengths"),
        (refusal(&line[..5], |_| {}), "an x and a y"),
        (refusal(&[], |_| {}), "two vertices"),
        (refusal(line, |o| o.curves = &[2, 1]), "two vertices"),
        (refusal(line, |o| o.curves = &[2, usize::MAX]), "add up"),
        (refusal(line, |o| o.wavelength = 0.0), "wavelength must"),
        (refusal(line, |o| o.wavelength = 1.0), "half a wavelength"),
        (refusal(line, |o| o.segments_per_wavelength = Some(f64::NAN)), "at least 2"),
        (refusal(line, |o| o.segments_per_wavelength = Some(1e300)), "number of segments"),
        (refusal(line, |o| o.tolerance = Some(1.0)), "between 0 and 1"),
        (refusal(line, |o| o.matrix_tolerance = Some(1e-14)), "cannot be reached"),
        (refusal(line, |o| o.iterations = 0), "iterations"),
    ];
    for (error, cause) in causes {
        assert!(error.to_string().contains(cause), "{error}");
    }

    let plan = Scattering::new(&ScatteringOptions::new(line, 10.0)).unwrap();
    let (good, bad, mut out) = ([C64::ONE; 2], [C64::new(f64::NAN, 0.0); 2], [C64::I; 2]);
    let (report, scratch) = (&mut Convergence::default(), &mut [0; 4096]);
    assert!(plan.solve(&bad, &mut out, report, scratch).is_err());
    assert!(plan.solve(&good[..1], &mut out, report, scratch).is_err());
    assert!(plan.solve(&good, &mut out, report, &mut []).is_err());
    assert!(plan.plane_wave(f64::INFINITY, &mut out).is_err());
    assert!(plan.far_field(&good, &[0.0, f64::NAN], &mut out).is_err());
    assert!(plan.far_field(&bad, &[0.0], &mut out).is_err());
    assert!(plan.near_field(&good, &[0.0, 1.0, 1e20, 0.0], &mut out).is_err());
    assert_eq!(out, [C64::I; 2]);
    assert_eq!(plan.far_field(&good, &[], &mut []), Ok(()));
}
