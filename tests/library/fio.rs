//! Fourier integral operators against direct sums.

use std::cell::Cell;
use std::f64::consts::TAU;

use swallowtail::fio::{Fio, FioKernel, FioMethod, FioOptions, FioSummary, Points};
use swallowtail::{Complex, Error, Operator, Real, Result, SimdLevel};

use crate::allocation::allocations;
use crate::common::{dirty_scratch, parts, random_complex, relative_error};

type Point = [f64; 3];
type Value = Complex<f64>;

/// Φ = x·k + sign √Σ (c_a k_a)², with the c_a given by `axes`.
#[derive(Clone, Copy)]
struct Kernel {
    axes: fn(Point) -> Point,
    sign: f64,
    amplitude: Option<fn(Point, Point) -> Value>,
}

fn waves(x: Point) -> [f64; 2] {
    [f64::sin, f64::cos].map(|wave| wave(TAU * x[0]) * wave(TAU * x[1]))
}

/// Candès, Demanet and Ying (2009), equation 5.2.
const ELLIPSES: Kernel = Kernel {
    axes: |x| {
        let [s, t] = waves(x);
        [(2.0 + s) / 3.0, (2.0 + t) / 3.0, 0.0]
    },
    sign: 1.0,
    amplitude: None,
};

const GENTLE: Kernel =
    Kernel { axes: |[a, b, c]| [0.3 + 0.1 * b, 0.3 - 0.1 * a * c, 0.2 + 0.1 * a], ..ELLIPSES };

fn point(points: Points, index: usize) -> Point {
    [0, 1, 2].map(|axis| points.axis(axis).get(index).copied().unwrap_or(0.0))
}

fn length([a, b, c]: Point) -> f64 {
    (a * a + b * b + c * c).sqrt()
}

impl Kernel {
    fn turns(&self, x: Point, c: Point, k: Point) -> f64 {
        x[0] * k[0]
            + x[1] * k[1]
            + x[2] * k[2]
            + self.sign * length([c[0] * k[0], c[1] * k[1], c[2] * k[2]])
    }

    fn row(&self, x: Point) -> impl Fn(Point) -> Value + use<> {
        let (own, c) = (*self, (self.axes)(x));
        move |k| {
            own.amplitude.map_or(Value::ONE, |a| a(x, k))
                * Value::cis(TAU * own.turns(x, c, k).fract())
        }
    }
}

impl FioKernel for Kernel {
    fn phase(&self, x: Points, k: Points, turns: &mut [f64]) -> Result<()> {
        assert!(x.coordinates().iter().all(|x| (0.0..1.0).contains(x)));
        assert_eq!(turns.len(), x.count() * k.count());
        for (i, turns) in turns.chunks_mut(k.count()).enumerate() {
            let (x, c) = (point(x, i), (self.axes)(point(x, i)));
            for (j, turn) in turns.iter_mut().enumerate() {
                assert!(point(k, j) != [0.0; 3]);
                *turn = self.turns(x, c, point(k, j));
            }
        }
        Ok(())
    }

    fn amplitude(&self, x: Points, k: Points, values: &mut [Value]) -> Option<Result<()>> {
        let amplitude = self.amplitude?;
        for (index, value) in values.iter_mut().enumerate() {
            *value = amplitude(point(x, index / k.count()), point(k, index % k.count()));
        }
        Some(Ok(()))
    }
}

fn butterfly(dim: usize, n: usize, tolerance: f64) -> FioOptions {
    let mut options = FioOptions::new(dim, n);
    (options.method, options.tolerance) = (FioMethod::Butterfly, Some(tolerance));
    options
}

fn wide<T: Real>(z: &Complex<T>) -> Value {
    Complex::new(z.re.to_f64().unwrap(), z.im.to_f64().unwrap())
}

/// Equation 5.1: against direct sums at some random targets, whose entries `row` gives.
fn error<T: Real, R: Fn(Point) -> Value>(
    &FioOptions { dim, n, .. }: &FioOptions,
    rows: usize,
    row: impl Fn(Point) -> R,
    f: &[Complex<T>],
    u: &[Complex<T>],
) -> f64 {
    let place = |index: usize, shift: usize| {
        [0, 1, 2].map(|axis| {
            if axis < dim { (index / n.pow(axis as u32) % n) as f64 - shift as f64 } else { 0.0 }
        })
    };
    let (mut random, ks) =
        (fastrand::Rng::with_seed(3), Vec::from_iter((0..f.len()).map(|j| place(j, n / 2))));
    let compare = |i: usize| {
        let entry = row(place(i, 0).map(|index| index / n as f64));
        (u[i], ks.iter().zip(f).map(|(&k, f)| entry(k) * wide(f)).sum::<Value>())
    };
    let (found, exact): (Vec<_>, Vec<_>) =
        (0..rows).map(|_| random.usize(..u.len())).map(compare).unzip();
    relative_error(parts(&found), parts(&exact))
}

fn product<T: Real>(plan: &Fio<T, Kernel>, f: &[Complex<T>]) -> Vec<Complex<T>> {
    let (fields, mut u) = (f.len() / plan.shape().1, f.to_vec());
    plan.apply(fields, f, &mut u, &mut dirty_scratch(plan.scratch_bytes(fields).unwrap())).unwrap();
    u
}

/// Checks the tolerance, both measures of the error, the adjoint, and that nothing allocates.
#[track_caller]
fn check<T: Real>(options: &FioOptions, kernel: Kernel) -> FioSummary {
    let memory = &mut dirty_scratch(Fio::<T, Kernel>::plan_bytes(options).unwrap() + 1)[1..];
    let mut made = None;
    assert_eq!(allocations(|| made = Some(Fio::<T, _>::new_in(options, kernel, memory))), 0);
    let plan = made.unwrap().unwrap();
    let ((len, _), summary) = (plan.shape(), plan.summary());
    let (f, g) = (random_complex::<T>(1, len), random_complex::<T>(2, len));
    let (mut u, mut back, mut measured) = (g.clone(), f.clone(), 0.0);
    let scratch = &mut dirty_scratch(plan.scratch_bytes(1).unwrap() + 1)[1..];
    let count = allocations(|| {
        plan.apply(1, &f, &mut u, scratch).unwrap();
        scratch.fill(0xff);
        plan.apply_adjoint(1, &g, &mut back, scratch).unwrap();
        measured = plan.measure_error(1, 200, &f, &u, scratch).unwrap();
    });
    assert_eq!(count, 0);

    let dot = |a: &[Complex<T>], b: &[Complex<T>]| -> Value {
        a.iter().zip(b).map(|(a, b)| wide(a).conj() * wide(b)).sum()
    };
    let mismatch = (dot(&g, &u) - dot(&back, &f)).norm() / dot(&u, &u).re.sqrt();
    let rounding = 100.0 * T::epsilon().to_f64().unwrap();
    assert!(mismatch < rounding, "{mismatch:e} for {plan:?}");

    let error = error(options, 200, |x| kernel.row(x), &f, &u);
    println!("{error:.1e} for {plan:?}");
    assert!(error < summary.tolerance, "{error:e} for {plan:?}");
    if error > options.n as f64 * rounding {
        for estimate in [measured, summary.measured_error] {
            assert!((0.3..3.0).contains(&(estimate / error)), "{estimate:e}, not {error:e}");
        }
    }
    summary
}

fn published(dim: usize, n: usize, order: usize, tolerance: f64) -> (FioOptions, Vec<Value>) {
    let mut options = butterfly(dim, n, tolerance);
    options.order = Some(order);
    // Box and Muller's normal numbers.
    let mut random = fastrand::Rng::with_seed(1);
    let normal =
        |_| Value::from_polar((-2.0 * (1.0 - random.f64()).ln()).sqrt(), TAU * random.f64());
    (options, (0..n.pow(dim as u32)).map(normal).collect())
}

/// Table 1 has 7.57e-4 and 3.15e-5.
fn check_ellipses(n: usize) {
    for (order, limit) in [(7, 1.5e-3), (9, 7e-5)] {
        let (options, f) = published(2, n, order, 1e-6);
        let u = product(&Fio::new(&options, ELLIPSES).unwrap(), &f);
        let error = error(&options, 256, |x| ELLIPSES.row(x), &f, &u);
        println!("ellipses, q = {order}: {error:.2e}");
        assert!(error <= limit);
    }
}

/// Equation 5.3. Table 2 has 1.59e-5, with three terms for an amplitude within 1e-7.
fn check_circles(n: usize) {
    fn radius(x: Point) -> f64 {
        (3.0 + waves(x)[0]) / 4.0
    }
    fn outgoing(x: Point, k: Point) -> Value {
        let z = TAU * radius(x) * length(k);
        if z == 0.0 { Value::ONE } else { Value::new(libm::j0(z), libm::y0(z)) * Value::cis(-z) }
    }
    let plus = Kernel { axes: |x| [radius(x); 3], sign: 1.0, amplitude: Some(outgoing) };
    let minus = Kernel { sign: -1.0, amplitude: Some(|x, k| outgoing(x, k).conj()), ..plus };
    let (options, f) = published(2, n, 9, 5e-7);
    let plans = [plus, minus].map(|kernel| Fio::new(&options, kernel).unwrap());
    let [first, second] = plans.each_ref().map(|plan| product(plan, &f));
    let u: Vec<_> = first.iter().zip(second).map(|(a, b)| a + b).collect();
    let row = |x: Point| {
        let c = TAU * radius(x);
        move |k: Point| {
            Value::from_polar(2.0 * libm::j0(c * length(k)), TAU * (x[0] * k[0] + x[1] * k[1]))
        }
    };
    let error = error(&options, 256, row, &f, &u);
    println!("circles, q = 9: {error:.2e} for {:?}", plans[0]);
    assert!(error <= 5e-5 && plans[0].summary().terms <= 3);
}

/// Integration over spheres, which ends section 5. Table 3 has 3.32e-3, for n = 64.
fn check_spheres(n: usize) {
    let radius = |x: Point| [(3.0 + waves(x)[0] * (TAU * x[2]).sin()) / 4.0; 3];
    let spheres = Kernel { axes: radius, ..ELLIPSES };
    let (options, f) = published(3, n, 7, 1e-6);
    let u = product(&Fio::new(&options, spheres).unwrap(), &f);
    let error = error(&options, 256, |x| spheres.row(x), &f, &u);
    println!("spheres, q = 7: {error:.2e}");
    assert!(error <= 3.32e-3);
}

#[test]
#[ignore = "long"]
fn the_published_case_in_three_dimensions_passes() {
    check_spheres(64);
}

#[test]
#[ignore = "takes a minute"]
fn the_published_cases_pass() {
    check_ellipses(256);
    check_circles(256);
}

#[test]
fn the_published_cases_pass_on_smaller_grids() {
    check_ellipses(64);
    check_circles(32);
    check_spheres(16);
}

#[test]
fn each_tolerance_is_met_on_even_and_odd_grids() {
    for (n, tolerance) in [(16, 0.1), (17, 1e-5), (24, 2.3e-12), (45, 1e-8), (70, 1e-3)] {
        assert_eq!(
            check::<f64>(&butterfly(2, n, tolerance), ELLIPSES).method,
            FioMethod::Butterfly
        );
    }
    check::<f32>(&butterfly(2, 51, 4e-5), ELLIPSES);
}

#[test]
fn every_simd_level_works() {
    let mut options = butterfly(2, 33, 1e-3);
    for simd in SimdLevel::available() {
        options.simd = Some(simd);
        assert!(
            check::<f64>(&options, GENTLE).levels > 0 && check::<f32>(&options, GENTLE).levels > 0
        );
    }
}

#[test]
fn three_dimensions_meet_the_tolerance() {
    check::<f32>(&butterfly(3, 17, 3e-2), GENTLE);
}

#[test]
#[ignore = "takes several seconds"]
fn three_dimensions_with_an_amplitude_meet_the_tolerance() {
    let kernel = Kernel { amplitude: Some(|x, k| Value::new(1.0, x[2] * k[1] / 16.0)), ..GENTLE };
    assert!(check::<f64>(&butterfly(3, 32, 1e-2), kernel).levels > 0);
}

const DECAYING: Kernel = Kernel {
    amplitude: Some(|x, k| Value::new(1.0 + x[0], x[1] * length(k) / 8.0).inv()),
    ..GENTLE
};

#[test]
fn small_grids_are_summed_directly() {
    for (dim, n) in [(2, 1), (2, 2), (2, 37), (3, 1), (3, 6), (3, 11)] {
        let mut options = FioOptions::new(dim, n);
        assert_eq!(check::<f32>(&options, DECAYING).method, FioMethod::Direct);
        options.tolerance = Some(4e-12);
        assert_eq!(check::<f64>(&options, GENTLE).method, FioMethod::Direct);
    }
}

#[test]
fn amplitudes_are_separated() {
    let options = butterfly(2, 32, 1e-4);
    assert!((2..10).contains(&check::<f64>(&options, DECAYING).terms));
    check::<f32>(&options, DECAYING);
    let two = Kernel { amplitude: Some(|x, k| Value::new(1.0, x[0] * k[1])), ..GENTLE };
    assert_eq!(check::<f64>(&options, two).terms, 2);
    let plan =
        Fio::new(&options, Kernel { amplitude: Some(|_, _| Value::ZERO), ..GENTLE }).unwrap();
    assert_eq!(product(&plan, &random_complex::<f64>(1, 1024)), [Value::ZERO; 1024]);
}

#[test]
fn an_amplitude_that_is_one_point_wide_is_found() {
    let windows: [fn(Point, Point) -> Value; 3] = [
        |x, _| f64::from(x == [0.25, 0.5, 0.0]).into(),
        |x, k| f64::from(x == [0.25, 0.5, 0.0] && (19.0..23.0).contains(&k[0])).into(),
        |_, k| f64::from(k == [-23.0, 19.0, 0.0]).into(),
    ];
    for window in windows {
        let kernel = Kernel { amplitude: Some(window), ..GENTLE };
        let plan = Fio::new(&butterfly(2, 48, 1e-3), kernel).unwrap();
        let f = random_complex::<f64>(1, 48 * 48);
        let scratch = &mut dirty_scratch(plan.scratch_bytes(1).unwrap());
        assert!(
            plan.measure_error(1, usize::MAX, &f, &product(&plan, &f), scratch).unwrap() < 3e-3
        );
    }
}

#[test]
fn a_large_grid_gets_the_butterfly_and_little_memory() {
    let mut options = FioOptions::new(2, 512);
    options.tolerance = Some(1e-3);
    let plan = Fio::<f64, _>::new(&options, ELLIPSES).unwrap();
    assert_eq!(plan.summary().method, FioMethod::Butterfly);
    assert!(plan.scratch_bytes(1).unwrap() < 16 * size_of::<Value>() * plan.shape().0, "{plan:?}");
}

#[test]
fn fields_are_independent() {
    let plan = Fio::new(&butterfly(2, 20, 1e-2), DECAYING).unwrap();
    let f = random_complex::<f64>(1, 800);
    assert_eq!(product(&plan, &f)[400..], product(&plan, &f[400..]));
    assert_eq!(product(&plan, &[]), []);
}

#[test]
fn a_rough_kernel_is_refused_with_its_cause() {
    let mut options = FioOptions::new(2, 256);
    let refusal = |kernel| Fio::<f64, _>::new(&options, kernel).unwrap_err().to_string();
    let jump = Kernel { axes: |x| [if x[0] + x[1] < 0.9 { 0.2 } else { 0.9 }; 3], ..GENTLE };
    let noise = Kernel { axes: |x| [(1e5 * x[0] + 3e4 * x[1]).sin(); 3], ..GENTLE };
    for kernel in [jump, noise] {
        assert!(refusal(kernel).starts_with("too rough for the tolerance: the phase"));
    }
    let oscillating = Kernel { amplitude: Some(|x, k| Value::cis(x[0] * k[0])), ..GENTLE };
    assert!(refusal(oscillating).starts_with("too rough for the tolerance: the amplitude"));

    (options.n, options.method) = (20, FioMethod::Direct);
    check::<f64>(&options, noise);
}

/// Goes wrong from a given call of either function on.
struct Failing<'a> {
    calls_left: &'a Cell<usize>,
    error: Error,
}

impl Failing<'_> {
    fn answer(&self, value: &mut f64) -> Result<()> {
        match self.calls_left.get().checked_sub(1) {
            Some(left) => self.calls_left.set(left),
            None if self.error == Error::NotFinite => *value = f64::INFINITY,
            None => return Err(self.error),
        }
        Ok(())
    }
}

impl FioKernel for Failing<'_> {
    fn phase(&self, x: Points, k: Points, turns: &mut [f64]) -> Result<()> {
        GENTLE.phase(x, k, turns).and_then(|()| self.answer(&mut turns[turns.len() - 1]))
    }

    fn amplitude(&self, _: Points, _: Points, values: &mut [Value]) -> Option<Result<()>> {
        values.fill(Value::ONE);
        Some(self.answer(&mut values[0].im))
    }
}

#[test]
fn a_failing_kernel_ends_the_call_and_leaves_the_output_alone() {
    let (options, calls_left) = (butterfly(2, 16, 0.1), &Cell::new(0));
    let moments = |work: &mut dyn FnMut() -> Result<()>| {
        calls_left.set(usize::MAX);
        work().unwrap();
        let calls = usize::MAX - calls_left.get();
        [0, 1, calls / 3, calls / 2, calls - 1]
    };
    for error in [Error::CallbackFailed, Error::NotFinite] {
        let make = || Fio::<f64, _>::new(&options, Failing { calls_left, error });
        for moment in moments(&mut || make().map(drop)) {
            calls_left.set(moment);
            assert_eq!(make().unwrap_err(), error);
        }
        calls_left.set(usize::MAX);
        let (plan, f) = (make().unwrap(), random_complex(1, 256));
        let scratch = &mut dirty_scratch(plan.scratch_bytes(1).unwrap());
        for multiply in [Fio::apply, Fio::apply_adjoint] {
            let mut u = f.clone();
            for moment in moments(&mut || multiply(&plan, 1, &f, &mut f.clone(), scratch)) {
                calls_left.set(moment);
                assert_eq!((multiply(&plan, 1, &f, &mut u, scratch), &u), (Err(error), &f));
            }
        }
    }
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let refusal = |change: fn(&mut FioOptions)| {
        let mut options = butterfly(2, 16, 1e-3);
        change(&mut options);
        Fio::<f64, _>::new(&options, GENTLE).unwrap_err()
    };
    assert_eq!(refusal(|o| o.tolerance = Some(1e-15)), Error::ToleranceUnreachable);
    assert!(matches!(refusal(|o| o.n = 16385), Error::LimitExceeded { .. }));
    assert!(matches!(refusal(|o| o.n = usize::MAX), Error::LimitExceeded { .. }));
    let invalid: [fn(&mut FioOptions); 9] = [
        |o| o.dim = 1,
        |o| o.dim = 4,
        |o| o.n = 0,
        |o| o.n = 15,
        |o| o.order = Some(1),
        |o| o.order = Some(25),
        |o| (o.order, o.method) = (Some(5), FioMethod::Direct),
        |o| o.tolerance = Some(1.0),
        |o| o.tolerance = Some(f64::NAN),
    ];
    assert!(invalid.into_iter().all(|change| matches!(refusal(change), Error::InvalidArgument(_))));

    let options = FioOptions::new(2, 4);
    let quadratic = |_: Points, k: Points, turns: &mut [f64]| {
        turns.iter_mut().zip(k.axis(0).iter().cycle()).for_each(|(turn, k)| *turn = k * k);
        Ok(())
    };
    assert!(
        Fio::<f64, _>::new(&options, quadratic).unwrap_err().to_string().contains("homogeneous")
    );
    let (plan, f) = (Fio::<f64, _>::new(&options, GENTLE).unwrap(), [Value::ONE; 16]);
    let (scratch, mut u) = (&mut dirty_scratch(plan.scratch_bytes(1).unwrap()), f);
    for outcome in [
        plan.apply(1, &f[1..], &mut u, scratch),
        plan.apply(1, &f, &mut u[1..], scratch),
        plan.apply_adjoint(1, &f, &mut u, &mut scratch[1..]),
        Fio::<f64, _>::new_in(&butterfly(2, 16, 0.1), GENTLE, &mut [0; 999]).map(drop),
    ] {
        assert!(matches!(outcome, Err(Error::BufferTooShort { .. })));
    }
    assert!(matches!(plan.measure_error(1, 0, &f, &u, scratch), Err(Error::InvalidArgument(_))));
    assert_eq!(plan.scratch_bytes(usize::MAX), Err(Error::SizeOverflow));
}
