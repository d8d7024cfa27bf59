//! The Helmholtz solvers, against closed forms, the direct method and the papers' cases.

mod accuracy;
mod contract;
mod distributed;
mod published;

use std::f64::consts::{PI, TAU};

use swallowtail::helmholtz::HelmholtzMethod::{self, *};
use swallowtail::helmholtz::{Helmholtz, HelmholtzOptions, SweepForm, Transmission};
use swallowtail::{Complex, Convergence, Error};

use crate::common::{dirty_scratch, parts, random_complex, relative_error};

type C64 = Complex<f64>;
type Point = [f64; 3];

const FINITE_DIFFERENCES: [HelmholtzMethod; 5] =
    [Direct, Sweep, AdditiveSweep, AdditiveDdm, PolarizedTraces];
const FORMS: [SweepForm; 4] =
    [SweepForm::BlockLu, SweepForm::Schwarz, SweepForm::SourceTransfer, SweepForm::SingleLayer];

struct Problem {
    extents: Vec<usize>,
    spacing: f64,
    /// Each coordinate of the first point.
    corner: f64,
    omega: f64,
    speed: Vec<f64>,
}

impl Problem {
    fn new(extents: &[usize], spacing: f64, corner: f64, omega: f64, c: fn(Point) -> f64) -> Self {
        let empty = Self { extents: extents.to_vec(), spacing, corner, omega, speed: Vec::new() };
        Self { speed: empty.sample(c), ..empty }
    }

    /// The papers' unit square or cube, whose n unknowns a side include `pml` at each end.
    fn unit(dim: usize, n: usize, pml: usize, hertz: f64, c: fn(Point) -> f64) -> Self {
        let h = 1.0 / (n + 1) as f64;
        Self::new(&vec![n - 2 * pml; dim], h, (pml + 1) as f64 * h, TAU * hertz, c)
    }

    fn sample<T>(&self, value: impl Fn(Point) -> T) -> Vec<T> {
        let [n0, n1] = [self.extents[0], self.extents[1]];
        let point = |at: usize| [at % n0, at / n0 % n1, at / (n0 * n1)];
        let all = 0..self.extents.iter().product();
        all.map(|at| value(point(at).map(|i| self.corner + i as f64 * self.spacing))).collect()
    }

    fn options(&self, method: HelmholtzMethod) -> HelmholtzOptions<'_> {
        let mut options =
            HelmholtzOptions::new(&self.extents, &self.speed, self.spacing, self.omega);
        options.method = method;
        options
    }

    /// A Gaussian of unit mass in the plane.
    fn shot(&self, [x0, y0]: [f64; 2]) -> Vec<C64> {
        let a = (4.0 * self.omega / PI).powi(2);
        self.sample(|[x, y, _]| {
            (a / PI * (-a * ((x - x0).powi(2) + (y - y0).powi(2))).exp()).into()
        })
    }
}

fn lens([x, y, _]: Point) -> f64 {
    1.25 * (1.0 - 0.4 * (-32.0 * ((x - 0.5).powi(2) + (y - 0.5).powi(2))).exp())
}

fn hankel(x: f64) -> C64 {
    C64::new(libm::j0(x), libm::y0(x))
}

fn error(found: &[C64], expected: &[C64]) -> f64 {
    relative_error(parts(found), parts(expected))
}

struct Solved {
    outcome: Result<(), Error>,
    u: Vec<C64>,
    reports: Vec<Convergence>,
    history: Vec<f64>,
}

const HISTORY: usize = 100;

fn attempt(plan: &Helmholtz, is_incident: bool, given: &[C64]) -> Solved {
    let fields = given.len() / plan.summary().points;
    let (mut u, mut reports) =
        (vec![C64::from(f64::NAN); given.len()], vec![Convergence::default(); fields]);
    let mut history = vec![f64::NAN; fields * HISTORY];
    let scratch = &mut dirty_scratch(plan.scratch_bytes(fields).unwrap() + 1)[1..];
    let work = if is_incident { Helmholtz::scatter } else { Helmholtz::solve };
    Solved {
        outcome: work(plan, fields, given, &mut u, &mut reports, &mut history, scratch),
        u,
        reports,
        history,
    }
}

/// The fields, and the most iterations that any took.
#[track_caller]
fn solve(options: &HelmholtzOptions, f: &[C64]) -> (Vec<C64>, usize) {
    let Solved { outcome, u, reports, .. } = attempt(&Helmholtz::new(options).unwrap(), false, f);
    assert_eq!(outcome, Ok(()), "{:?} {:?} {reports:?}", options.method, options.form);
    (u, reports.iter().map(|report| report.iterations).max().unwrap())
}
