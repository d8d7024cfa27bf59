//! Complex traveltimes: the examples of Song (2022), section 5.2, and rough media.

use swallowtail::traveltime::{Attenuation, TraveltimeOptions, TraveltimeReport, complex_arrivals};

use super::*;

fn solve(
    grid: &Grid,
    speed: impl Fn(Point) -> f64,
    quality: impl Fn(Point) -> f64,
    source: Point,
    adjust: impl Fn(&mut TraveltimeOptions),
) -> (Vec<C64>, TraveltimeReport) {
    let (speed, quality) = (grid.sample(speed), grid.sample(quality));
    let mut options = TraveltimeOptions::new(&grid.extents, &speed, grid.spacing);
    options.quality = &quality;
    adjust(&mut options);
    let (times, report) = options.complex_arrivals_alloc(&grid.indices(source)).unwrap();
    assert!(times.iter().all(|time| time.is_finite() && time.im >= 0.0));
    (times, report)
}

/// The largest sizes of the real parts and of the imaginary parts.
fn largest(values: impl Iterator<Item = C64>) -> [f64; 2] {
    values.fold([0.0; 2], |[re, im], z| {
        assert!(z.is_finite());
        [re.max(z.re.abs()), im.max(z.im.abs())]
    })
}

/// The complex time along the arc of a ray where the speed is `top` + z/2, from a source on z = 0
/// to a point at this `offset` and `depth`, by Simpson's rule in the time.
fn along_arc(top: f64, quality: impl Fn(f64) -> f64, offset: f64, depth: f64) -> C64 {
    let (gradient, bottom) = (0.5, top + 0.5 * depth);
    let arc = 2.0 * (0.5 * gradient * offset.hypot(depth) / (top * bottom).sqrt()).asinh();
    if arc == 0.0 {
        return C64::ZERO;
    }
    // Along a geodesic of the half-plane, the slowness is a sum of exponentials of the time.
    let speed = |t: f64| arc.sinh() / ((arc - t).sinh() / top + t.sinh() / bottom);
    let terms = (0..=64).map(|i| {
        let weight = if i % 64 == 0 { 1.0 } else { f64::from(2 + 2 * (i % 2)) };
        weight * 0.5 / quality((speed(arc * f64::from(i) / 64.0) - top) / gradient)
    });
    C64::new(1.0, terms.sum::<f64>() / 192.0) * arc / gradient
}

/// The largest errors for the speed `top` + z/2, a `quality` that depends on depth, and a `source`
/// on the surface.
fn gradient_errors(
    grid: &Grid,
    top: f64,
    quality: fn(f64) -> f64,
    source: Point,
    second_order: bool,
) -> [f64; 2] {
    let z = grid.extents.len() - 1;
    let adjust = |options: &mut TraveltimeOptions| options.second_order = second_order;
    let (times, report) = solve(grid, |x| top + 0.5 * x[z], |x| quality(x[z]), source, adjust);
    assert_eq!(report.fifth_order_imaginary_points, if second_order { 0 } else { grid.len() });
    largest(times.iter().enumerate().map(|(at, time)| {
        let mut above = grid.point(at);
        let depth = std::mem::take(&mut above[z]);
        time - along_arc(top, quality, distance(above, source), depth)
    }))
}

#[test]
fn a_constant_gradient_with_a_constant_quality() {
    let grid = Grid::new(&[101, 101], 50.0);
    let [re, im] = gradient_errors(&grid, 2000.0, |_| 50.0, [2500.0, 0.0, 0.0], false);
    check("figure 5.1, real part", re, 1e-10);
    check("figure 5.1, imaginary part", im, 1e-12);
}

fn rising_quality(depth: f64) -> f64 {
    50.0 + 0.016 * depth
}

#[test]
fn imaginary_times_converge_as_the_real_ones_do() {
    // Where rays turn, the upwind scheme's largest error is of order 1.5, as is fast marching's.
    for (second_order, coarse, offset, least) in
        [(false, 21, 0.0, 4.5), (true, 41, 0.0, 1.3), (true, 41, 0.3, 1.3)]
    {
        let [rough, fine] = [coarse, 2 * coarse - 1].map(|points| {
            let grid = Grid::new(&[points; 2], 5000.0 / (points - 1) as f64);
            let source = [2500.0 + offset * grid.spacing, 0.0, 0.0];
            gradient_errors(&grid, 1500.0, rising_quality, source, second_order)[1]
        });
        let order = (rough / fine).log2();
        println!("imaginary errors {rough:.1e} and {fine:.1e}, order {order:.2}");
        assert!(order > least);
    }
}

fn gradient_in_space(points: usize, bounds: [f64; 2]) {
    let grid = Grid::new(&[points; 3], 5000.0 / (points - 1) as f64);
    let [re, im] = gradient_errors(&grid, 1500.0, rising_quality, [2500.0, 2500.0, 0.0], false);
    check("figure 5.10, real part", re, bounds[0]);
    check("figure 5.10, imaginary part", im, bounds[1]);
}

#[test]
fn a_gradient_of_speed_and_quality_in_space() {
    gradient_in_space(21, [3e-6, 1e-7]);
}

#[test]
#[ignore = "long"]
fn a_gradient_of_speed_and_quality_on_the_grid_of_the_paper() {
    gradient_in_space(101, [1e-9, 2e-11]);
}

/// The largest relative errors of a `model` against complex rays, where the squared slowness is
/// 1 + 0.1 i x + `slope` z (equation 5.41).
fn errors_against_complex_rays(slope: f64, model: Attenuation) -> [f64; 2] {
    let grid = Grid::new(&[201, 81], 0.05);
    let square = |[x, z, _]: Point| C64::new(1.0 + slope * z, 0.1 * x);
    let speed = |x: Point| square(x).inv().re.sqrt();
    let quality = |x: Point| square(x).re / square(x).im;
    let (times, _) = solve(&grid, speed, quality, [0.0; 3], |options| options.attenuation = model);
    // With a constant gradient A of the squared slowness, a ray is a parabola in its parameter σ.
    let gradient = slope * slope - 0.01;
    largest(grid.select(|x| x[0] > 0.0).into_iter().map(|at| {
        let x = grid.point(at);
        let (mean, r) = (0.5 * (1.0 + square(x)), distance(x, [0.0; 3]));
        let sigma = (2.0 * r * r / (mean + (mean * mean - 0.25 * gradient * r * r).sqrt())).sqrt();
        let exact = mean * sigma - gradient * sigma.powi(3) / 24.0;
        C64::new(times[at].re / exact.re - 1.0, times[at].im / exact.im - 1.0)
    }))
}

#[test]
fn strong_attenuation_errs_as_published_against_complex_rays() {
    // These are errors of the models. Each colour bar of the paper ends within one step of its
    // last tick, in per cent: the real part's tick and step, and then the imaginary part's.
    for (figure, slope, model, bars) in [
        ("5.12", 0.0, Attenuation::Elastic, [[6.0, 2.0], [20.0, 5.0]]),
        ("5.13", 0.0, Attenuation::Viscoelastic, [[0.15, 0.05], [0.15, 0.05]]),
        ("5.15", -0.15, Attenuation::Elastic, [[15.0, 5.0], [60.0, 20.0]]),
        ("5.16", -0.15, Attenuation::Viscoelastic, [[1.0, 0.2], [2.5, 0.5]]),
    ] {
        for (error, [tick, step]) in errors_against_complex_rays(slope, model).into_iter().zip(bars)
        {
            check(&format!("figure {figure}, per cent"), 100.0 * error, tick + step);
            assert!(100.0 * error > tick - step);
        }
    }
}

/// Traces a ray from a `source` at this `angle` from the vertical, by Runge-Kutta steps of 10 m.
/// Gives each point within the grid, and its complex time.
fn trace(
    grid: &Grid,
    [speed, quality]: [fn(Point) -> f64; 2],
    source: Point,
    angle: f64,
) -> Vec<(Point, C64)> {
    let rates = |[x, z, angle, ..]: [f64; 5]| {
        let (sin, cos) = angle.sin_cos();
        let aside = |step: f64| speed([x + step * cos, z - step * sin, 0.0]);
        let slowness = aside(0.0).recip();
        let turn = (aside(-0.5) - aside(0.5)) * slowness;
        [sin, cos, turn, slowness, 0.5 * slowness / quality([x, z, 0.0])]
    };
    let plus = |y: [f64; 5], k: [f64; 5], h: f64| std::array::from_fn(|i| y[i] + h * k[i]);
    let step = |&y: &[f64; 5]| {
        let a = rates(y);
        let b = rates(plus(y, a, 5.0));
        let c = rates(plus(y, b, 5.0));
        let d = rates(plus(y, c, 10.0));
        Some(plus(y, plus(plus(a, d, 1.0), plus(b, c, 1.0), 2.0), 10.0 / 6.0))
    };
    let is_inside = |y: &[f64; 5]| {
        (0..2).all(|a| (0.0..(grid.extents[a] - 1) as f64).contains(&(y[a] / grid.spacing)))
    };
    let states = std::iter::successors(Some([source[0], source[1], angle, 0.0, 0.0]), step);
    states.take_while(is_inside).map(|y| ([y[0], y[1], 0.0], C64::new(y[3], y[4]))).collect()
}

/// The largest errors along the paper's two rays, over the largest times on them, and the report.
fn errors_along_rays(grid: &Grid, medium: [fn(Point) -> f64; 2]) -> ([f64; 2], TraveltimeReport) {
    let source = [0.5 * (grid.extents[0] - 1) as f64 * grid.spacing, 0.0, 0.0];
    let (times, report) = solve(grid, medium[0], medium[1], source, |_| ());
    let rays = [0.0, 20.0_f64].map(|angle| trace(grid, medium, source, angle.to_radians()));
    // Bilinear interpolation does not follow the cone at the source.
    let points = || rays.iter().flat_map(|ray| &ray[50..]);
    let errors = largest(points().map(|&(x, traced)| {
        let [i, j] = [0, 1].map(|axis| x[axis] / grid.spacing);
        let row = |j: usize| {
            let at = i as usize + j * grid.extents[0];
            times[at] + (times[at + 1] - times[at]) * i.fract()
        };
        row(j as usize) + (row(j as usize + 1) - row(j as usize)) * j.fract() - traced
    }));
    let sizes = largest(points().map(|&(_, traced)| traced));
    ([errors[0] / sizes[0], errors[1] / sizes[1]], report)
}

/// The paper's model is a part of BP's. This one has its size, and its range of speed and quality.
#[test]
fn a_gas_cloud_attenuates_the_rays_that_cross_it() {
    fn cloud([x, z, _]: Point) -> f64 {
        ((x - 5200.0) / 1500.0).hypot((z - 1200.0) / 400.0)
    }
    let speed = |x: Point| 1500.0 + 0.375 * x[1] - 150.0 * (-cloud(x).powi(2)).exp();
    let quality = |x: Point| if cloud(x) < 1.0 { 50.0 } else { 1e4 };
    let ([re, im], report) = errors_along_rays(&Grid::new(&[201, 161], 50.0), [speed, quality]);
    assert!(report.fifth_order_points > 0 && report.fifth_order_imaginary_points == 0);
    check("gas cloud, real part", re, 2e-4);
    // Samples place each side of the cloud to within half a cell, and it is 16 cells thick.
    check("gas cloud, imaginary part", im, 1.0 / 16.0);
}

/// The paper gives this model as a picture. This one has its size and its ranges.
#[test]
fn weathered_land_attenuates_near_the_surface() {
    fn depth([x, z, _]: Point) -> f64 {
        z + 150.0 * (x / 800.0).sin()
    }
    let speed = |x: Point| 1800.0 + 0.28 * depth(x);
    let quality = |x: Point| 115.0 + 70.0 * ((depth(x) - 900.0) / 500.0).tanh();
    let ([re, im], report) = errors_along_rays(&Grid::new(&[101, 101], 50.0), [speed, quality]);
    assert!(report.fifth_order_imaginary_points > 10_000, "{report:?}");
    check("land, real part", re, 2e-4);
    check("land, imaginary part", im, 4e-4);
}

#[test]
fn a_head_wave_has_the_loss_of_each_leg() {
    let (grid, depth) = (Grid::new(&[401, 41], 1.0), 20.0);
    for (contrast, [above, below]) in [(2.0, [10.0, 200.0]), (5.0, [f64::INFINITY, 20.0])] {
        let speed = |x: Point| if x[1] < depth { 1.0 } else { contrast };
        let quality = |x: Point| if x[1] < depth { above } else { below };
        let (times, _) = solve(&grid, speed, quality, [0.0; 3], |_| ());
        let angle = f64::asin(1.0 / contrast);
        let errors = (100..401).map(|x| {
            let along = (x as f64 - 2.0 * depth * angle.tan()) / contrast;
            let legs = 2.0 * depth / angle.cos();
            times[x] - C64::new(legs + along, 0.5 * (legs / above + along / below))
        });
        let cell = 0.5 / f64::min(above, below);
        check("head wave, in the loss of a cell", largest(errors)[1] / cell, 0.5);
    }
}

#[test]
fn in_random_blocks_the_imaginary_time_is_the_derivative_of_the_real_one() {
    let mut random = fastrand::Rng::with_seed(5);
    for (extents, contrast) in [(&[90, 70][..], 3.0), (&[60, 80], 1e10), (&[30, 24, 27], 10.0)] {
        let grid = Grid::new(extents, 1.0);
        let blocks: Vec<_> = (0..512).map(|_| [random.f64(), random.f64()]).collect();
        let block = |x: Point| blocks[x.iter().fold(0, |at, x| 8 * at + (x / 12.0) as usize)];
        let speed = |x: Point| f64::powf(contrast, block(x)[0]);
        let quality = |x: Point| 10.0 * 100.0_f64.powf(block(x)[1]);
        let source = [13.3, 7.0, 0.0];
        let (times, _) = solve(&grid, speed, quality, source, |_| ());
        assert!(times.iter().all(|t| (t.re / 2001.0..=t.re / 19.99).contains(&t.im)));

        // By Fermat's principle, a slowness s (1 + η ε) delays the arrival by η T*.
        let [early, late] = [-0.2, 0.2].map(|eta| {
            solve(&grid, |x| speed(x) / (1.0 + eta * 0.5 / quality(x)), |_| 1.0, source, |_| ()).0
        });
        let delays: Vec<_> = early.iter().zip(late).map(|(a, b)| (b.re - a.re) / 0.4).collect();
        let found: Vec<_> = times.iter().map(|time| time.im).collect();
        check("against the delay", relative_error(&found, &delays), 0.05);
    }
}

#[test]
fn the_quality_is_checked_and_leaves_the_real_rays_alone() {
    let grid = Grid::new(&[20, 24], 0.02);
    let (speed, quality) = (grid.sample(sinusoid), grid.sample(|x| 20.0 + 50.0 * x[0]));
    let (plain, source) = (TraveltimeOptions::new(&grid.extents, &speed, grid.spacing), [4.5, 3.0]);
    let expected = plain.first_arrivals_with_rays_alloc(&source).unwrap();
    let mut times = vec![C64::ZERO; grid.len()];
    let [mut amplitudes, mut directions] = [1, 2].map(|count| vec![0.0; count * grid.len()]);
    for quality in [&[][..], &[f64::INFINITY], &[30.0], &quality] {
        let options = plain.with_quality(quality);
        complex_arrivals(&options, &source, &mut times, &mut amplitudes, &mut directions).unwrap();
        assert!(times.iter().map(|time| &time.re).eq(&expected.0));
        assert!(amplitudes == expected.1 && directions == expected.2);
        assert_eq!(times[0].im > 0.0, quality.first().is_some_and(|q| q.is_finite()));
    }
    let solid = plain.with_quality(&[2.0]).with_attenuation(Attenuation::Viscoelastic);
    let slower = solid.first_arrivals_alloc(&source).unwrap().0[0] / expected.0[0];
    check("a solid's real time", (slower - C64::new(1.0, -0.5).powf(-0.5).re).abs(), 1e-9);

    let before = times.clone();
    for quality in [&[0.0][..], &[-50.0], &[f64::NAN], &[50.0, 50.0]] {
        let options = plain.with_quality(quality);
        assert!(complex_arrivals(&options, &source, &mut times, &mut [], &mut []).is_err());
    }
    assert!(complex_arrivals(&plain, &source, &mut times[1..], &mut [], &mut []).is_err());
    assert_eq!(times, before);
}
