//! The butterfly against direct sums, in one to three dimensions.

use core::array;
use core::f64::consts::{PI, TAU};
use std::vec;
use std::vec::Vec;

use super::*;
use crate::structure::grid::{Axis, MAX_DIMS, indices, position};
use crate::{Complex, Real, SimdLevel};

type Point = [f64; MAX_DIMS];

/// A phase given point by point.
#[derive(Clone, Copy)]
struct Pointwise(fn(Point, Point) -> f64);

impl<T: Real> Phase<T> for Pointwise {
    fn fill(&self, level: SimdLevel, targets: Grid<T>, sources: Grid<T>, turns: &mut [T]) {
        let lanes = level.lanes::<T>();
        let mut turns = turns.iter_mut();
        for i in indices(targets.map(|axis| axis.len() / lanes)) {
            for j in indices(sources.map(|axis| axis.len())) {
                let k = array::from_fn(|axis| sources[axis][j[axis]].into_f64());
                for lane in 0..lanes {
                    let x = array::from_fn(|axis| targets[axis][i[axis] * lanes + lane].into_f64());
                    *turns.next().unwrap() = T::from_f64(self.0(x, k));
                }
            }
        }
    }
}

struct Case {
    phase: Pointwise,
    targets: [Axis<f64>; MAX_DIMS],
    line: Axis<f64>,
    rows: Vec<[f64; 2]>,
    sources: Vec<Complex<f64>>,
}

fn axis(start: f64, step: f64, len: usize) -> Axis<f64> {
    Axis { start, step, len }
}

fn random_values(len: usize) -> Vec<Complex<f64>> {
    let mut rng = fastrand::Rng::with_seed(len as u64);
    (0..len).map(|_| Complex::new(rng.f64() - 0.5, rng.f64() - 0.5)).collect()
}

impl Case {
    fn with_problem<T: Real, R>(&self, work: impl FnOnce(Problem<T>) -> R) -> R {
        let bound = |axis: usize, pick: fn(f64, f64) -> f64| {
            T::from_f64(self.rows.iter().map(|row| row[axis]).reduce(pick).unwrap())
        };
        work(Problem {
            phase: &self.phase,
            targets: self.targets.map(Axis::convert),
            line: self.line.convert(),
            arrangement: Arrangement::Rows(self.rows.len(), &|row| self.rows[row].map(T::from_f64)),
            bounds: [0, 1].map(|axis| [bound(axis, f64::min), bound(axis, f64::max)]),
        })
    }

    /// The design for a `tolerance`, unless a depth and order are `fixed`.
    fn design(&self, tolerance: f64, fixed: Option<(usize, usize)>) -> Design {
        let level = SimdLevel::best();
        let regions = &[[[[0.0, 1.0]; MAX_DIMS]; 2]];
        let requirements = Requirements { tolerance, regions, lanes: 8, ceiling: f64::INFINITY };
        let scratch = &mut vec![0; Design::scratch_size(level).unaligned().get().unwrap()];
        self.with_problem(|problem| match fixed {
            None => Design::find(&problem, requirements, None, level, scratch).unwrap(),
            Some(fixed) => Design::fixed(&problem, requirements, fixed, level, scratch),
        })
    }

    /// The error at `outputs` random targets, and the defect of the dot test.
    fn run<T: Real>(&self, shape: Shape, outputs: usize) -> [f64; 2] {
        let lens = self.targets.map(|axis| axis.len);
        let layout =
            TargetLayout { strides: [2, 2 * lens[0], 2 * lens[0] * lens[1]], complex: true };
        let narrow = |z: &Complex<f64>| Complex::new(T::from_f64(z.re), T::from_f64(z.im));
        let sources: Vec<_> = self.sources.iter().map(narrow).collect();
        let mut sums = vec![T::nan(); 2 * lens.iter().product::<usize>()];
        let mut back = vec![Complex::default(); sources.len()];
        self.with_problem(|problem| {
            let butterfly = ChebyshevButterfly { problem, shape, simd: SimdLevel::best() };
            let scratch = &mut vec![0xff; butterfly.scratch_size().unaligned().get().unwrap()];
            butterfly.apply(&sources, layout, &mut sums, scratch);
            butterfly.add_adjoint(layout, &sums, &mut back, scratch);
        });
        let dot = |a: &[T], b: &[T]| -> f64 {
            a.iter().zip(b).map(|(a, b)| a.into_f64() * b.into_f64()).sum()
        };
        let there = dot(bytemuck::cast_slice(&back), bytemuck::cast_slice(&sources));

        let mut rng = fastrand::Rng::with_seed(3);
        let mut error = 0.0;
        let mut norm = 0.0;
        for _ in 0..outputs {
            let at = lens.map(|len| rng.usize(..len));
            let expected = self.direct(array::from_fn(|axis| self.targets[axis].at(at[axis])));
            let found = &sums[2 * position(at, lens)..];
            error += (Complex::new(found[0].into_f64(), found[1].into_f64()) - expected).norm_sqr();
            norm += expected.norm_sqr();
        }
        [(error / norm).sqrt(), (there / dot(&sums, &sums) - 1.0).abs()]
    }

    fn direct(&self, x: Point) -> Complex<f64> {
        let term = |(index, source): (usize, &Complex<f64>)| {
            let [second, third] = self.rows[index / self.line.len];
            let turns = self.phase.0(x, [self.line.at(index % self.line.len), second, third]);
            source * Complex::cis(TAU * turns)
        };
        self.sources.iter().enumerate().map(term).sum()
    }

    fn meets(&self, tolerance: f64) {
        let design = self.design(tolerance, None);
        let [error, defect] = self.run::<f64>(design.shape, 100);
        assert!(error < tolerance && error > 1e-3 * tolerance, "{error:e} by {design:?}");
        assert!(defect < 1e-13, "{defect:e}");
    }
}

/// A Fourier integral operator of Li, Yang, Martin, Ho and Ying (2015), on its positive
/// frequencies.
fn one_dimension(len: usize) -> Case {
    Case {
        phase: Pointwise(|[x, ..], [k, ..]| k * (x + (2.0 + (TAU * x).sin()) / 8.0)),
        targets: [axis(0.0, 1.0 / len as f64, len), Axis::unused(), Axis::unused()],
        line: axis(0.0, 1.0, len),
        rows: vec![[0.0; 2]],
        sources: random_values(len),
    }
}

#[test]
fn one_dimension_meets_each_tolerance() {
    for tolerance in [1e-2, 1e-5, 1e-10] {
        one_dimension(3001).meets(tolerance);
    }
}

#[test]
fn the_work_grows_nearly_linearly() {
    let costs = [1 << 12, 1 << 14, 1 << 16].map(|len| one_dimension(len).design(1e-5, None).cost);
    assert!(costs[1] < 6.0 * costs[0] && costs[2] < 6.0 * costs[1], "{costs:?}");
}

#[test]
fn scattered_sources_in_three_dimensions_meet_the_tolerance() {
    let mut rng = fastrand::Rng::with_seed(1);
    let distance = |x: Point, k: Point| (x[0] - k[0]).hypot(x[1] - k[1]).hypot(x[2] - k[2]);
    let case = Case {
        phase: Pointwise(distance),
        targets: [axis(0.0, 0.3, 21), axis(0.0, 0.4, 18), axis(12.0, 0.5, 11)],
        line: axis(0.0, 1.0, 7),
        rows: (0..150).map(|_| [6.0 * rng.f64(), 4.0 * rng.f64()]).collect(),
        sources: random_values(7 * 150),
    };
    case.meets(1e-3);
    let shape = case.design(0.0, Some((3, 4))).shape;
    assert!(shape.levels > 0 && case.run::<f64>(shape, 50)[0] < 3e-2);
}

/// Hu, Fomel, Demanet and Ying (2013), figures 3 to 7: equation 3 on a gather of four hyperbolas.
fn radon_case() -> Case {
    let line = axis(0.25, 0.25, 100);
    let offsets = axis(0.0, 0.005, 1000);
    let events = [(0.8, 0.5), (1.6, 0.42), (2.4, 0.36), (3.2, 0.3_f64)];
    let roots: Vec<_> = (0..1000).map(|n| Complex::cis(-TAU * f64::from(n) / 1000.0)).collect();
    let mut sources = Vec::new();
    for h in (0..offsets.len).map(|row| offsets.at(row)) {
        let sample = |t: f64| -> f64 {
            let squares = events.map(|(tau, p)| (10.0 * PI * (t - (p * h).hypot(tau))).powi(2));
            squares.iter().map(|s| (1.0 - 2.0 * s) * (-s).exp()).sum()
        };
        let trace: Vec<f64> = (0..1000).map(|n| sample(0.004 * f64::from(n))).collect();
        let bin = |f: usize| (0..1000).map(|n| roots[f * n % 1000] * trace[n]).sum::<Complex<_>>();
        sources.extend((1..=line.len).map(bin));
    }
    Case {
        phase: Pointwise(|[tau, p, _], [f, h, _]| f * (tau * tau + p * p * h * h).sqrt()),
        targets: [axis(0.0, 0.004, 1000), axis(0.0, 0.6 / 999.0, 1000), Axis::unused()],
        line,
        rows: (0..offsets.len).map(|row| [offsets.at(row), 0.0]).collect(),
        sources,
    }
}

fn check_radon_case(outputs: usize) {
    let case = radon_case();
    for (depth, limit) in [(5, 2e-2), (6, 3e-3)] {
        let [error, defect] = case.run::<f32>(case.design(0.0, Some((depth, 9))).shape, outputs);
        std::println!("N = {}: error {error:.1e}, dot test {defect:.1e}", 1 << depth);
        assert!(error <= limit && defect <= 1e-6);
    }
}

#[test]
fn the_published_radon_case_passes() {
    check_radon_case(256);
}

#[test]
#[ignore = "the direct sums take long"]
fn the_published_radon_case_passes_at_4096_outputs() {
    check_radon_case(4096);
}
