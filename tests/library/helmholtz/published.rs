//! The papers' cases. With `--nocapture` they print the manual's figures.
//!
//! A paper's layer of γ steps has γ − 1 points. Each bound on iterations is our own count plus one.

use super::*;

/// The lens and its shot, with the papers' layer.
fn lens_case(
    problem: &Problem,
    method: HelmholtzMethod,
    pml: usize,
) -> (HelmholtzOptions<'_>, Vec<C64>) {
    let mut options = problem.options(method);
    (options.pml_points, options.inner_pml_points) = (Some(pml), Some(pml));
    options.pml_strength = Some(25.0);
    (options, problem.shot([0.5, 0.125]))
}

#[test]
fn gander_and_zhang_one_exact_sweep_is_a_solve() {
    let problem = Problem::unit(2, 63, 8, 6.0, lens);
    let (mut options, f) = lens_case(&problem, Sweep, 8);
    (options.transmission, options.tolerance, options.iterations) =
        (Transmission::Exact, Some(1e-10), 1);
    for strips in [4, 8] {
        options.parts[1] = strips;
        let fields =
            [SweepForm::BlockLu, SweepForm::Schwarz, SweepForm::SourceTransfer].map(|form| {
                options.form = form;
                let solved = attempt(&Helmholtz::new(&options).unwrap(), false, &f);
                println!("{strips} strips, {form:?}: {:.1e}", solved.reports[0].residual);
                solved.outcome.map(|()| solved.u).unwrap()
            });
        assert!(fields.iter().all(|u| error(u, &fields[0]) <= 1e-10));
    }
}

fn additive_sweeps(n: usize) -> usize {
    let problem = Problem::unit(2, n, 8, (n + 1) as f64 / 8.0, lens);
    let (mut options, f) = lens_case(&problem, AdditiveSweep, 8);
    (options.parts[1], options.tolerance) = ((n - 15) / 8, Some(1e-3));
    let (_, iterations) = solve(&options, &f);
    println!("n = {n}: {iterations} iterations");
    iterations
}

#[test]
fn liu_and_ying_additive_sweeps() {
    assert!(additive_sweeps(127) <= 3 && additive_sweeps(255) <= 3);
}

#[test]
#[ignore = "long"]
fn liu_and_ying_at_the_largest_size() {
    assert!(additive_sweeps(511) <= 4);
}

/// Leng and Ju's borders: `scale` times 6 cells of overlap and 24 of a layer with σ = 3 (t/η)².
fn boxes(problem: &Problem, count: usize, scale: usize) -> HelmholtzOptions<'_> {
    let mut options = problem.options(AdditiveDdm);
    (options.pml_points, options.inner_pml_points) = (Some(24 * scale - 1), Some(24 * scale - 1));
    options.pml_strength = Some(3.0 * problem.omega * problem.spacing * (24 * scale) as f64);
    (options.parts, options.overlap, options.without_gmres) = ([count, count, 0], 6 * scale, true);
    options.threads = 2;
    options
}

/// The L² error over the boxes, after ten steps on 560 × `scale` cells.
fn error_of_ten_steps(scale: usize) -> f64 {
    let problem = Problem::unit(2, 560 * scale - 1, 24 * scale - 1, 25.0, |_| 1.0);
    let (k, h, centre) = (problem.omega, problem.spacing, [0.59, 0.768]);
    let mut options = boxes(&problem, 5, scale);
    (options.iterations, options.tolerance) = (10, Some(1e-14));
    let u = attempt(&Helmholtz::new(&options).unwrap(), false, &problem.shot(centre)).u;

    // Graf's addition theorem makes the convolution radial; midpoints sum it within the source.
    let (a, reach) = ((4.0 * k / PI).powi(2), 0.03);
    let exact = |r: f64| {
        let rings = (0..2000).map(|i| (f64::from(i) + 0.5) * reach / 2000.0);
        let ring = |s: f64| {
            libm::j0(k * r.min(s)) * hankel(k * r.max(s)) * 2.0 * a * s * (-a * s * s).exp()
        };
        let whole = || hankel(k * r) * (-PI * PI / 64.0).exp();
        C64::I / 4.0
            * if r < reach { rings.map(ring).sum::<C64>() * reach / 2000.0 } else { whole() }
    };
    let points = problem.sample(|[x, y, _]| [x, y]).into_iter().zip(u);
    let inside =
        points.filter(|(point, _)| point.iter().all(|x| (x - 0.5).abs() < 25.0 / 56.0 + h / 2.0));
    let squares =
        inside.map(|([x, y], u)| (u - exact((x - centre[0]).hypot(y - centre[1]))).norm_sqr());
    h * squares.sum::<f64>().sqrt()
}

#[test]
#[ignore = "long"]
fn leng_and_ju_errors_of_ten_steps() {
    let errors = [1, 2].map(error_of_ten_steps);
    let order = (errors[0] / errors[1]).log2();
    println!("errors {:.2e} and {:.2e}, order {order:.2}", errors[0], errors[1]);
    assert!(
        errors
            .iter()
            .zip([3.13e-3, 7.68e-4])
            .all(|(ours, theirs)| (ours / theirs - 1.0).abs() < 0.15)
    );
    assert!((1.9..2.1).contains(&order));
}

#[test]
fn leng_and_ju_steps_as_a_solver() {
    let problem = Problem::unit(2, 659, 23, 55.0, |_| 1.0);
    let mut options = boxes(&problem, 2, 1);
    options.tolerance = Some(1e-8);
    let mut f = vec![C64::ZERO; problem.speed.len()];
    f[(6 + 75) + (6 + 100) * problem.extents[0]] = C64::from(660.0 * 660.0);
    let (_, steps) = solve(&options, &f);
    println!("{steps} steps");
    assert!(steps <= 5);
}

#[test]
fn zepeda_nunez_and_demanet_polarized_traces() {
    let problem = Problem::unit(2, 270, 15, 16.0, lens);
    let (mut options, f) = lens_case(&problem, Direct, 15);
    let (exact, _) = solve(&options, &f);
    (options.method, options.tolerance, options.compression) =
        (PolarizedTraces, Some(1e-5), Some(1e-8));
    for (cells, inner_traces) in [(1, false), (2, false), (6, false), (6, true)] {
        (options.parts, options.inner_traces) = ([cells, 6, 0], inner_traces);
        let (u, iterations) = solve(&options, &f);
        println!(
            "{cells} cell(s), {inner_traces}: {iterations} iterations, difference {:.1e}",
            error(&u, &exact)
        );
        assert!(iterations <= 3 && error(&u, &exact) <= 1e-3);
    }
}

/// The L² error of Leng and Ju's three-dimensional example, after nine steps on so many `cells` a
/// side; and that of the exact field, given only the seven-point stencil's leading error of phase.
fn error_of_nine_steps(cells: usize) -> [f64; 2] {
    // The border of an eighth holds an overlap of 3 cells, and the layer.
    let (layer, centre) = (cells / 8 - 3, [0.62, 0.633, 0.625]);
    let problem = Problem::unit(3, cells - 1, layer - 1, 10.0, |_| 1.0);
    let (k, h, mut options) = (problem.omega, problem.spacing, problem.options(AdditiveDdm));
    (options.pml_points, options.pml_strength) = (Some(layer - 1), Some(20.0));
    (options.parts, options.overlap, options.steps) = ([3; 3], 3, Some(9));
    // One iteration of GMRES only scales the nine steps, and lets the factors be single.
    (options.iterations, options.threads) = (1, 2);
    let (a, distance) = ((4.0 * k / PI).powi(2), |x: Point| squared_distance(x, centre).sqrt());
    let f = problem.sample(|x| C64::from((a / PI).powf(1.5) * (-a * distance(x).powi(2)).exp()));
    let u = attempt(&Helmholtz::new(&options).unwrap(), false, &f).u;

    // A shell of radius s gives sin(k min) exp(ik max) / (4πk r s); midpoints sum the shells.
    let reach = 0.075;
    let exact = |r: f64| {
        let shell = |s: f64| {
            let mass = (a / PI).powf(1.5) * (-a * s * s).exp() * s * reach / 2000.0;
            C64::cis(k * r.max(s)) * (k * r.min(s)).sin() * mass / (k * r)
        };
        let shells = (0..2000).map(|i| (f64::from(i) + 0.5) * reach / 2000.0);
        let whole = || C64::cis(k * r) / (4.0 * PI * r) * (-PI * PI / 64.0).exp();
        if r < reach { shells.map(shell).sum() } else { whole() }
    };
    let points = problem.sample(|x| x).into_iter().zip(u);
    let inside =
        points.filter(|(point, _)| point.iter().all(|x| (x - 0.5).abs() < 0.375 + h / 2.0));
    let squares = inside.fold([0.0; 2], |[ours, foreseen], (x, u)| {
        let (r, exact) = (distance(x), exact(distance(x)));
        let fourths: f64 = (0..3).map(|axis| ((x[axis] - centre[axis]) / r).powi(4)).sum();
        let shift = C64::cis(k.powi(3) * h * h / 24.0 * fourths * r) - 1.0;
        [ours + (u - exact).norm_sqr(), foreseen + (exact * shift).norm_sqr()]
    });
    squares.map(|sum| (h.powi(3) * sum).sqrt())
}

/// The published errors are 2.66e-2 and 1.81e-2, which is less than the stencil's dispersion allows.
#[test]
#[ignore = "long"]
fn leng_and_ju_errors_in_three_dimensions() {
    let errors = [80, 96].map(error_of_nine_steps);
    let order = (errors[0][0] / errors[1][0]).ln() / 1.2_f64.ln();
    println!("errors, and those of dispersion alone: {errors:.4?}; order {order:.2}");
    assert!(errors.iter().all(|[ours, foreseen]| (ours / foreseen - 1.0).abs() < 0.15));
    assert!((1.9..2.2).contains(&order));
}

fn squared_distance(x: Point, y: Point) -> f64 {
    (0..3).map(|axis| (x[axis] - y[axis]).powi(2)).sum()
}

/// One of Poulson's models (section 3.5): its speed, its hertz for 500 points a side, and the amplitude
/// of its absorbing layer.
type Model = (fn(Point) -> f64, f64, f64);

const WAVEGUIDE: Model = (lens, 37.5, 2.0);
const BARRIER: Model =
    (|[_, y, z]| if (0.25..=0.3).contains(&y) && z <= 0.75 { 1e10 } else { 1.0 }, 50.0, 3.0);
const WEDGE: Model = (
    |[_, y, z]| {
        if z <= 0.4 + 0.1 * y {
            2.0
        } else if z <= 0.8 - 0.2 * y {
            1.5
        } else {
            3.0
        }
    },
    75.0,
    4.0,
);
const TWO_LAYERS: Model = (|[_, y, _]| if y < 0.5 { 4.0 } else { 1.0 }, 50.0, 4.0);

/// The iterations for each of his four sources on `n`³ points, at ten a wavelength, and the peak of the heap.
fn poulson(
    (speed, hertz, amplitude): Model,
    n: usize,
    compression: Option<f64>,
) -> ([usize; 4], usize) {
    let problem = Problem::unit(3, n, 4, hertz * n as f64 / 500.0, speed);
    let (omega, mut options) = (problem.omega, problem.options(Sweep));
    (options.pml_points, options.pml_strength, options.damping) =
        (Some(4), Some(TAU * amplitude), 7.0);
    (options.parts[2], options.restart, options.tolerance) =
        ((n - 8).div_ceil(4), Some(20), Some(1e-5));
    options.compression = compression;

    let centres = [[0.5, 0.5, 0.1], [0.25, 0.25, 0.1], [0.75, 0.75, 0.5]];
    let shot =
        |x, centre| C64::from(n as f64 * (-10.0 * n as f64 * squared_distance(x, centre)).exp());
    let wave = |[x, y, z]: Point| C64::cis(omega * (x + y - z) / 3_f64.sqrt());
    let sources: [&dyn Fn(Point) -> C64; 4] = [
        &|x| shot(x, centres[0]),
        &|x| centres.iter().map(|&centre| shot(x, centre)).sum(),
        &|x| wave(x) * (-4.0 * omega * squared_distance(x, centres[2])).exp(),
        &wave,
    ];
    let (mut counts, mut stored) = ([0; 4], 0);
    let peak = crate::allocation::peak_without_leaks(|| {
        let plan = Helmholtz::new(&options).unwrap();
        counts = sources.map(|source| {
            let Solved { outcome, reports, .. } = attempt(&plan, false, &problem.sample(source));
            outcome.map(|()| reports[0].iterations).unwrap()
        });
        stored = plan.summary().stored_bytes;
    });
    println!(
        "{n}³, {hertz} Hz, {compression:?}: {counts:?} iterations, {stored} bytes, {peak} at the peak"
    );
    (counts, peak)
}

#[test]
#[ignore = "long"]
fn poulson_four_models() {
    let cases = [
        (WAVEGUIDE, None, [17, 17, 14, 16]),
        (WAVEGUIDE, Some(0.01), [19, 19, 15, 17]),
        (BARRIER, None, [17, 17, 13, 15]),
        (WEDGE, None, [14, 14, 12, 12]),
        (TWO_LAYERS, None, [15, 15, 13, 14]),
    ];
    for (model, compression, most) in cases {
        let (counts, peak) = poulson(model, 50, compression);
        assert!(peak < 4 << 30 && counts.iter().zip(most).all(|(&count, most)| count <= most));
    }
}

#[test]
#[ignore = "long"]
fn poulson_waveguide_of_128_points_a_side() {
    let (counts, peak) = poulson(WAVEGUIDE, 128, None);
    assert!(peak < 10_000_000_000 && counts.iter().all(|&count| count <= 27));
}

fn lippmann_schwinger(n: usize, c: fn(Point) -> f64, most: usize) {
    let problem = Problem::new(&[n, n], 1.0 / n as f64, 0.5 / n as f64 - 0.5, n as f64, c);
    let incident = problem.sample(|[x, y, _]| C64::cis(n as f64 * (0.6 * x + 0.8 * y)));
    let mut options = problem.options(LippmannSchwinger);
    (options.tolerance, options.inner_pml_points) = (Some(1e-10), Some(10));
    // With one slab, the sparse system is solved directly.
    let [swept, direct] = [n / 50, 1].map(|slabs| {
        options.parts = [slabs, slabs, 0];
        attempt(&Helmholtz::new(&options).unwrap(), true, &incident)
    });
    let (iterations, difference) = (swept.reports[0].iterations, error(&swept.u, &direct.u));
    println!("n = {n}: {iterations} outer iterations, difference {difference:.1e}");
    assert!(swept.outcome.is_ok() && iterations <= most && difference <= 1e-7);
}

fn bump<const SIGN: i8>([x, y, _]: Point) -> f64 {
    (1.0 + 0.3 * f64::from(SIGN) * (-80.0 * (x * x + y * y)).exp()).powf(-0.5)
}

#[test]
fn zepeda_nunez_and_zhao_lippmann_schwinger() {
    lippmann_schwinger(200, bump::<1>, 7);
}

#[test]
#[ignore = "long"]
fn zepeda_nunez_and_zhao_at_the_other_sizes_and_signs() {
    lippmann_schwinger(200, bump::<-1>, 6);
    lippmann_schwinger(400, bump::<1>, 7);
    lippmann_schwinger(400, bump::<-1>, 6);
}

/// n² of a tokamak's D-shaped section in the unit square about the origin, with five blobs. It is
/// −0.4 or less in the core. The paper only plots its plasma (section 5.3), so this one stands in.
fn plasma([x, y, _]: Point) -> f64 {
    const BLOBS: [[f64; 3]; 5] = [
        [0.45, 0.4, 0.0],
        [0.195, 0.54, -0.28],
        [0.51, -0.14, 0.7],
        [0.195, -0.5, -0.01],
        [0.63, 0.18, 0.8],
    ];
    let [x, y] = [3.0 * x, 3.0 * y];
    let flux = 0.95 - (x - 0.15 * (1.0 - x * x)).powi(2) - 0.4987 * ((1.0 + 0.3 * x) * y).powi(2);
    let blob = |&[height, a, b]: &[f64; 3]| height * (-100.0 * (x - a).hypot(y - b).powi(2)).exp();
    let blobs = BLOBS.iter().map(blob).sum::<f64>() * (0.9 * y).cos();
    if flux > 0.0 { 1.0 - 1.5 * flux - blobs } else { 1.0 }
}

fn plasma_reflects(n: usize) {
    let problem = Problem::new(&[n, n], 1.0 / n as f64, 0.5 / n as f64 - 0.5, n as f64, |_| 1.0);
    let incident = problem.sample(|[x, y, _]| C64::cis(n as f64 * (0.6 * x + 0.8 * y)));
    let squared_index = problem.sample(plasma);
    let mut options = problem.options(LippmannSchwinger).with_squared_index(&squared_index);
    (options.tolerance, options.inner_pml_points) = (Some(1e-10), Some(10));
    let [swept, direct] = [n.div_ceil(50), 1].map(|slabs| {
        options.parts = [slabs, slabs, 0];
        attempt(&Helmholtz::new(&options).unwrap(), true, &incident)
    });
    // The wave turns back at the cut-off, so the scattered field cancels it in the core.
    let is_core = problem.sample(|[x, y, _]| (x - 0.05).hypot(y) < 0.05);
    let core = (0..n * n).filter(|&at| is_core[at]);
    let left = core.map(|at| (swept.u[at] + incident[at]).norm()).reduce(f64::max).unwrap();
    let (iterations, difference) = (swept.reports[0].iterations, error(&swept.u, &direct.u));
    println!(
        "n = {n}: {iterations} outer iterations, difference {difference:.1e}, core {left:.1e}"
    );
    assert!(swept.outcome.is_ok() && iterations <= 8 && difference <= 1e-8 && left < 1e-4);
}

#[test]
fn zepeda_nunez_and_zhao_plasma() {
    plasma_reflects(125);
}

#[test]
#[ignore = "long"]
fn zepeda_nunez_and_zhao_plasma_at_larger_sizes() {
    for n in [250, 500, 1000] {
        plasma_reflects(n);
    }
}
