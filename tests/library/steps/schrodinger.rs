//! The Huygens steps of doi:10.1007/s10915-021-01549-1.

use std::f64::consts::TAU;

use swallowtail::Error;
use swallowtail::schrodinger::{Schrodinger, SchrodingerOptions, Splitting};

use super::{C64, Point, Torus, error, zip};
use crate::allocation::allocations;
use crate::common::{dirty_scratch, random_complex};

const HBAR: f64 = 0.1;

/// A problem on a cube about the origin.
#[derive(Clone, Copy)]
struct Case {
    dim: usize,
    side: f64,
    time: f64,
    coupling: f64,
    width: f64,
    potential: fn(Point) -> f64,
    start: fn(Point) -> C64,
}

impl Case {
    fn place(&self, unit: Point) -> Point {
        std::array::from_fn(
            |axis| if axis < self.dim { (unit[axis] - 0.5) * self.side } else { 0.0 },
        )
    }

    /// Symmetric Fourier splitting on a periodic grid.
    fn reference(&self, n: usize, steps: usize) -> Vec<C64> {
        let (torus, dt) = (Torus::new(self.dim, n), self.time / steps as f64);
        let squared = |k: Point| k.iter().map(|k| (TAU * k / self.side).powi(2)).sum::<f64>();
        let potential = torus.sample(|x| (self.potential)(self.place(x)));
        let mut u = torus.sample(|x| (self.start)(self.place(x)));
        for _ in 0..steps {
            let half = |u: &[C64]| torus.filter(u, |k| C64::cis(-HBAR * squared(k) * dt / 4.0));
            u = half(&u);
            let density: Vec<C64> = u.iter().map(|u| u.norm_sqr().into()).collect();
            let felt =
                torus.filter(&density, |k| (-0.5 * self.width.powi(2) * squared(k)).exp().into());
            let turns = zip(&felt, &potential, |felt, v| {
                C64::cis(-(v + self.coupling * felt.re) * dt / HBAR)
            });
            u = half(&zip(&u, &turns, |u, turn| u * turn));
        }
        u
    }

    /// The state at the points of a periodic grid of `n`, from so many `cells`, and the drift of mass.
    fn solve(&self, cells: usize, steps: usize, splitting: Splitting, n: usize) -> (Vec<C64>, f64) {
        let (points, spacing) = (cells + 1, self.side / cells as f64);
        let place = |at: usize| {
            self.place(
                [at % points, at / points % points, at / points / points]
                    .map(|i| i as f64 / cells as f64),
            )
        };
        let (extents, all) = (vec![points; self.dim], 0..points.pow(self.dim as u32));
        let potential: Vec<f64> = all.clone().map(place).map(self.potential).collect();
        let mut options =
            SchrodingerOptions::new(&extents, spacing, HBAR, self.time / steps as f64);
        (options.potential, options.splitting) = (&potential, splitting);
        (options.coupling, options.kernel_width) = (self.coupling, self.width);
        let plan = Schrodinger::new(&options).unwrap();
        let (mut u, mut masses): (Vec<C64>, _) =
            (all.map(place).map(self.start).collect(), vec![f64::NAN; steps + 1]);
        let scratch = &mut dirty_scratch(plan.scratch_bytes().unwrap());
        assert_eq!(allocations(|| plan.advance(steps, &mut u, &mut masses, scratch).unwrap()), 0);
        let last = u.iter().map(C64::norm_sqr).sum::<f64>() * spacing.powi(self.dim as i32);
        assert!((last / masses[steps] - 1.0).abs() < 1e-12);
        let index = |x: Point| {
            x.iter().rev().fold(0, |at, x| at * points + (x * cells as f64).round() as usize)
        };
        let drift = masses.iter().map(|mass| (mass / masses[0] - 1.0).abs()).fold(0.0, f64::max);
        (Torus::new(self.dim, n).sample(|x| u[index(x)]), drift)
    }
}

fn squared(x: Point) -> f64 {
    x.iter().map(|x| x * x).sum()
}

#[test]
fn the_published_case_has_orders_one_and_two_and_keeps_its_mass() {
    let start = |x| ((0.15 * TAU.sqrt()).powf(-0.5) * (-squared(x) / 0.09).exp()).into();
    let [flat, well]: [fn(Point) -> f64; 2] = [|_| 0.0, |x| squared(x) / 2.0];
    for (potential, coupling) in [(flat, -1.0), (well, -1.0), (well, 0.0)] {
        let case = Case { dim: 1, side: 6.0, time: 0.25, coupling, width: 0.1, potential, start };
        let expected = case.reference(512, 4096);
        for (splitting, order) in [(Splitting::Lie, 1.0), (Splitting::Strang, 2.0)] {
            let runs =
                [16, 32, 64, 128].map(|steps| case.solve(256 * steps, steps, splitting, 512));
            let logs = runs.each_ref().map(|(u, _)| error(u, &expected).log2());
            let slope = (3.0 * (logs[0] - logs[3]) + logs[1] - logs[2]) / 10.0;
            let drift = runs.iter().map(|(_, drift)| *drift).fold(0.0, f64::max);
            println!("{coupling} {splitting:?} {slope:.3} {drift:.1e}");
            assert!((slope - order).abs() < 0.2 && drift <= 1e-8, "{slope}, {drift}");
        }
    }
}

#[test]
fn other_potentials_converge_in_one_two_and_three_dimensions() {
    let potential = |x: Point| 0.1 * (2.0 * x[0] + x[1]).sin() + 0.05 * (x[2] - 0.2).powi(2);
    let start = |x: Point| C64::from_polar((-squared(x) / 0.12).exp(), x[0] - 2.0 * x[1]);
    for (dim, cells, width, steps) in
        [(1, 1024, 0.0, 8), (1, 1024, 0.2, 8), (2, 256, 0.2, 2), (3, 96, 0.2, 1)]
    {
        let case = Case { dim, side: 3.0, time: 0.4, coupling: 0.1, width, potential, start };
        let expected =
            case.reference(if dim < 3 { 64 } else { 32 }, if dim < 3 { 256 } else { 24 });
        let n = if dim < 3 { 64 } else { 32 };
        let [coarse, fine] = [steps, 2 * steps]
            .map(|steps| error(&case.solve(cells, steps, Splitting::Strang, n).0, &expected));
        println!("{dim} {coarse:.2e} {fine:.2e}");
        assert!(
            (3.5..4.6).contains(&(coarse / fine)) && fine < 0.02 / (steps * steps) as f64,
            "{dim}: {coarse} {fine}"
        );
    }
}

#[test]
fn a_free_packet_spreads_as_the_closed_form_does_and_leaves() {
    for extents in [&[301][..], &[120, 77], &[64, 70, 61]] {
        let (spacing, step, variance) = (0.04, 0.25, 0.025);
        let exact = |time: f64| -> Vec<C64> {
            let spread = C64::new(1.0, HBAR * time / variance);
            let along = |(mut at, value): (usize, C64), &n: &usize| {
                let x = (at % n) as f64 * spacing - 1.2;
                at /= n;
                (at, value * (-x * x / (2.0 * variance * spread)).exp() / spread.sqrt())
            };
            (0..extents.iter().product())
                .map(|at| extents.iter().fold((at, C64::ONE), along).1)
                .collect()
        };
        let mut options = SchrodingerOptions::new(extents, spacing, HBAR, step);
        options.step = step.max(1.5 * options.least_step().unwrap());
        let (plan, mut u, mut masses) =
            (Schrodinger::new(&options).unwrap(), exact(0.0), [0.0; 21]);
        let scratch = &mut dirty_scratch(plan.scratch_bytes().unwrap());
        plan.advance(1, &mut u, &mut [], scratch).unwrap();
        assert!(error(&u, &exact(options.step)) < 1e-9, "{}", error(&u, &exact(options.step)));
        plan.advance(20, &mut u, &mut masses, scratch).unwrap();
        assert!(masses.is_sorted_by(|a, b| b <= a) && masses[20] < 0.8 * masses[0], "{masses:?}");
    }
}

#[test]
fn steps_taken_apart_equal_steps_taken_together() {
    let mut options = SchrodingerOptions::new(&[20, 9], 0.1, HBAR, 0.5);
    (options.coupling, options.kernel_width) = (0.3, 0.25);
    let (plan, mut together) = (Schrodinger::new(&options).unwrap(), random_complex(1, 180));
    let (mut apart, scratch) =
        (together.clone(), &mut dirty_scratch(plan.scratch_bytes().unwrap()));
    plan.advance(3, &mut together, &mut [], scratch).unwrap();
    [1, 0, 2]
        .into_iter()
        .for_each(|steps| plan.advance(steps, &mut apart, &mut [], scratch).unwrap());
    assert!(error(&apart, &together) < 1e-13);
    apart[3].re = f64::NAN;
    assert!(matches!(
        plan.advance(1, &mut apart, &mut [], scratch),
        Err(Error::InvalidArgument(_))
    ));
    assert!(matches!(
        plan.advance(1, &mut apart[1..], &mut [], scratch),
        Err(Error::BufferTooShort { .. })
    ));
}

#[test]
fn what_the_grid_does_not_resolve_is_refused_with_a_value_that_works() {
    let mut options = SchrodingerOptions::new(&[50, 101], 0.01, HBAR, 0.01);
    options.kernel_width = 0.02;
    let suggestion = |options: &SchrodingerOptions, name: &str| -> f64 {
        let text = Schrodinger::new(options).unwrap_err().to_string();
        assert!(text.starts_with(&format!("`{name}` is below")), "{text}");
        text.rsplit(' ').nth(2).unwrap().parse().unwrap()
    };
    options.step = suggestion(&options, "step");
    assert!((options.step / (199e-4 / (2.0 * TAU * HBAR)) - 1.001).abs() < 1e-3);
    options.kernel_width = suggestion(&options, "kernel_width");
    assert!(Schrodinger::new(&options).is_ok() && options.kernel_width < 0.0251);

    let refusal =
        |extents, hbar| Schrodinger::new(&SchrodingerOptions::new(extents, 0.1, hbar, 1.0));
    assert!(matches!(refusal(&[1 << 20; 3], 1.0), Err(Error::LimitExceeded { .. })));
    for (extents, hbar) in
        [(&[][..], 1.0), (&[4; 4], 1.0), (&[1], 1.0), (&[4], 0.0), (&[4], f64::NAN)]
    {
        assert!(matches!(refusal(extents, hbar), Err(Error::InvalidArgument(_))));
    }
}

#[test]
fn a_step_that_would_empty_the_grid_is_refused_with_the_longest_that_is_taken() {
    let mut options = SchrodingerOptions::new(&[100], 0.1, HBAR, 1e300);
    let text = format!("{:#}", Schrodinger::new(&options).unwrap_err());
    assert!(text.contains("all the mass would leave the grid; step is 1e300"), "{text}");
    options.step = 0.999 * text.rsplit(' ').next().unwrap().parse::<f64>().unwrap();
    // A constant state keeps the most, and that is next to nothing already.
    let (plan, mut masses) = (Schrodinger::new(&options).unwrap(), [0.0; 2]);
    let scratch = &mut dirty_scratch(plan.scratch_bytes().unwrap());
    plan.advance(1, &mut [C64::ONE; 100], &mut masses, scratch).unwrap();
    assert!((masses[1] / masses[0] / 1e-12 - 1.0).abs() < 0.01, "{masses:?}");
}
