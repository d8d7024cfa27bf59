//! The Huygens kernel of a plane, from its tables.
//!
//! A wave that crosses the plane one way makes both terms of Kirchhoff's integral equal, to leading
//! order. The field alone therefore carries it on, as in Rayleigh's integral, with the kernel 2
//! ∂G/∂z′. Shear and pressure waves do not mix at that order. Each has the kernel of sound, once it
//! is scaled by the root of its modulus and turned with the ray. In a constant medium all of this
//! is exact.

use core::f64::consts::TAU;
use std::vec::Vec;

use pulp::{Simd, WithSimd};

use super::attenuation::damping;
use super::series::{self, ChebyshevTables, MOST_TERMS, TABLE_AXIS};
use super::tables::DAMPED_TABLES;
use crate::kernels::simd::{Element, Pack, slots};
use crate::structure::butterfly::surface::{Integrand, Targets};
use crate::support::heap;
use crate::support::size::Size;
use crate::waves::traveltime::Bounds;
use crate::{Result, SimdLevel};

/// The sources along a row whose series are summed together.
const SOURCE_BLOCK: usize = 4;

/// The kernel from one panel of a plane to its layer, at one frequency.
pub(super) struct HuygensKernel<'a> {
    pub series: &'a ChebyshevTables,
    /// The box of the sources and that of the targets, over which the series run.
    pub boxes: [Bounds; 2],
    /// The angular frequency times the medium's spacing.
    pub omega: f64,
    pub level: SimdLevel,
}

/// A grid of sources in the plane, with the Chebyshev polynomials at its points. A *row* runs along
/// axis 0.
pub(super) struct SourceGrid {
    /// The grid's coordinates along each axis.
    coordinates: [Vec<f64>; 2],
    /// The polynomials in the first coordinate, of shape `[block][term][source in the block]`.
    across: Vec<[f64; SOURCE_BLOCK]>,
    /// The polynomials in the second coordinate, of shape `[row][term]`.
    along: Vec<f64>,
}

/// One thread's partial sums of the series, with a target in each SIMD lane.
pub(super) struct PartialSums {
    /// The coefficients that are left after summing over the target's axis 2, then its axis 1, then
    /// its axis 0, and then over the source's axis 1.
    stages: [Vec<f64>; 4],
    /// The targets for which the first three stages were summed.
    fixed: Targets,
}

impl Integrand for HuygensKernel<'_> {
    type Sources = SourceGrid;
    type Work = PartialSums;

    fn channels(&self) -> usize {
        if self.series.lens[TABLE_AXIS] <= DAMPED_TABLES { 1 } else { 9 }
    }

    fn sources(&self, coordinates: [Vec<f64>; 2]) -> Result<SourceGrid> {
        let [terms, row_terms, ..] = self.series.lens;
        let [ends, row_ends, _] = self.boxes[0];
        let mut across =
            heap::filled([0.0; SOURCE_BLOCK], coordinates[0].len().div_ceil(SOURCE_BLOCK) * terms)?;
        for (at, &x) in coordinates[0].iter().enumerate() {
            let block = across[at / SOURCE_BLOCK * terms..][..terms].iter_mut();
            block
                .zip(series::polynomials(ends, x))
                .for_each(|(to, value)| to[at % SOURCE_BLOCK] = value);
        }
        let mut along = heap::with_capacity(coordinates[1].len() * row_terms)?;
        for &y in &coordinates[1] {
            along.extend(series::polynomials(row_ends, y).take(row_terms));
        }
        Ok(SourceGrid { coordinates, across, along })
    }

    fn work(&self) -> Result<PartialSums> {
        let [across, along, tables, x, y, _] = self.series.lens;
        let lens = [along * x * y, along * x, along, 1].map(|len| Size::new(len) * across * tables);
        let stages = heap::try_array(|stage| {
            heap::filled(0.0, (lens[stage] * self.level.lanes::<f64>()).get()?)
        })?;
        Ok(PartialSums { stages, fixed: [[f64::NAN; _]; 3] })
    }

    fn turns(&self, work: &mut PartialSums, at: &Targets, sources: &SourceGrid, turns: &mut [f64]) {
        self.level.run(EvaluateKernel { kernel: self, work, at, sources, x: None, y: turns });
    }

    fn sum(
        &self,
        work: &mut PartialSums,
        at: &Targets,
        sources: &SourceGrid,
        x: &[f64],
        y: &mut [f64],
    ) {
        self.level.run(EvaluateKernel { kernel: self, work, at, sources, x: Some(x), y });
    }
}

/// The SIMD kernel for one vector of targets `at`. It writes to `y` the sum over the strengths `x`,
/// or without them the phase of each source in turns.
struct EvaluateKernel<'a> {
    kernel: &'a HuygensKernel<'a>,
    work: &'a mut PartialSums,
    at: &'a Targets,
    sources: &'a SourceGrid,
    x: Option<&'a [f64]>,
    y: &'a mut [f64],
}

type Real<S> = Pack<f64, S>;

impl WithSimd for EvaluateKernel<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(mut self, simd: S) {
        self.fix_targets(simd);
        let lanes = Real::<S>::LANES;
        let y = core::mem::take(&mut self.y);
        let frequency = Pack::splat(simd, self.kernel.omega / TAU);
        let Some(x) = self.x.map(bytemuck::cast_slice::<f64, [S::f64s; 2]>) else {
            return self.each_source(
                simd,
                #[inline(always)]
                |at, distance, [mean]: [Real<S>; 1]| {
                    (frequency * mean * distance).store(&mut y[at * lanes..]);
                },
            );
        };
        let is_2d = self.kernel.boxes[1][1][0] == self.kernel.boxes[1][1][1];
        let y = slots::<f64, S>(y);
        if self.kernel.series.lens[TABLE_AXIS] == DAMPED_TABLES {
            let omega = Pack::splat(simd, self.kernel.omega);
            let mut sum = Element::zero(simd);
            self.each_source(
                simd,
                #[inline(always)]
                |at, distance, [mean, size, loss, shift]: [Real<S>; DAMPED_TABLES]| {
                    let wave = wave(is_2d, frequency, distance, mean, size);
                    let damping = damping(is_2d, omega * mean * distance, [loss, shift]);
                    sum = sum.plus_turned(Element::new(simd, x[at]), wave.turned(damping));
                },
            );
            return sum.store(&y[0]);
        }
        if self.kernel.channels() == 1 {
            let mut sum = Element::zero(simd);
            self.each_source(
                simd,
                #[inline(always)]
                |at, distance, [mean, size]: [Real<S>; 2]| {
                    sum = sum.plus_turned(
                        Element::new(simd, x[at]),
                        wave(is_2d, frequency, distance, mean, size),
                    );
                },
            );
            return sum.store(&y[0]);
        }
        let mut sums = [Element::zero(simd); 9];
        self.each_source(
            simd,
            #[inline(always)]
            |at, distance, [mean, size, a, b, c]: [Real<S>; 5]| {
                let wave = wave(false, frequency, distance, mean, size);
                let rotation = rotation([a, b, c]);
                for (column, sums) in x[9 * at..][..9].chunks_exact(3).zip(sums.chunks_exact_mut(3))
                {
                    let [a, b, c] = [
                        Element::<f64, S>::new(simd, column[0]),
                        Element::new(simd, column[1]),
                        Element::new(simd, column[2]),
                    ];
                    for (sum, [p, q, r]) in sums.iter_mut().zip(rotation) {
                        let re = p.mul_add(a.re, q.mul_add(b.re, r * c.re));
                        let im = p.mul_add(a.im, q.mul_add(b.im, r * c.im));
                        *sum = sum.plus_turned(Element { re, im }, wave);
                    }
                }
            },
        );
        for (sum, y) in sums.into_iter().zip(y) {
            sum.store(y);
        }
    }
}

impl EvaluateKernel<'_> {
    /// Sums the series over the target's axes. Neighbouring targets share the costly ones, which
    /// are not summed again.
    #[inline(always)]
    fn fix_targets<S: Simd>(&mut self, simd: S) {
        let PartialSums { stages, fixed } = &mut *self.work;
        let HuygensKernel { series, boxes, .. } = self.kernel;
        let Some(changed) = (0..3).rfind(|&axis| fixed[axis] != self.at[axis]) else { return };
        *fixed = *self.at;
        for axis in (0..=changed).rev() {
            let [a, b] = series::argument(boxes[1][axis]);
            let mut weights = [Pack::splat(simd, 1.0); MOST_TERMS];
            let x =
                Pack::load(simd, &fixed[axis]).mul_add(Pack::splat(simd, b), Pack::splat(simd, a));
            weights[1] = x;
            for n in 2..series.lens[3 + axis] {
                weights[n] = (x + x).mul_add(weights[n - 1], -weights[n - 2]);
            }
            let weights = &weights[..series.lens[3 + axis]];
            let (earlier, later) = stages.split_at_mut(2 - axis);
            let len = later[0].len() / Real::<S>::LANES;
            match earlier.last() {
                None => contract(
                    weights,
                    &mut later[0],
                    #[inline(always)]
                    |n, i| Pack::splat(simd, series.coefficients[n * len + i]),
                ),
                Some(from) => contract(
                    weights,
                    &mut later[0],
                    #[inline(always)]
                    |n, i| vector(simd, from, n * len + i),
                ),
            }
        }
    }

    /// Calls `visit` with each source's index, its distance from the targets, and its first `N`
    /// tables.
    #[inline(always)]
    fn each_source<S: Simd, const N: usize>(
        &mut self,
        simd: S,
        mut visit: impl FnMut(usize, Real<S>, [Real<S>; N]),
    ) {
        let SourceGrid { coordinates: [xs, ys], across, along } = self.sources;
        let [terms, row_terms, ..] = self.kernel.series.lens;
        let [.., plane, row] = &mut self.work.stages;
        let lanes = Real::<S>::LANES;
        let depth = Pack::load(simd, &self.at[2]) - Pack::splat(simd, self.kernel.boxes[0][2][0]);
        let mut weights = [Pack::zero(simd); MOST_TERMS];
        for (j, (&y, along)) in ys.iter().zip(along.chunks_exact(row_terms)).enumerate() {
            for (weight, &value) in weights.iter_mut().zip(along) {
                *weight = Pack::splat(simd, value);
            }
            for (table, row) in row.chunks_exact_mut(terms * lanes).take(N).enumerate() {
                contract(
                    &weights[..row_terms],
                    row,
                    #[inline(always)]
                    |n, i| vector(simd, plane, (table * row_terms + n) * terms + i),
                );
            }
            let aside = Pack::load(simd, &self.at[1]) - Pack::splat(simd, y);
            let rest = aside.mul_add(aside, depth * depth);
            let target = Pack::load(simd, &self.at[0]);
            for (block, (xs_here, across)) in
                xs.chunks(SOURCE_BLOCK).zip(across.chunks_exact(terms)).enumerate()
            {
                let mut values = [[Pack::zero(simd); N]; SOURCE_BLOCK];
                for (n, polynomials) in across.iter().enumerate() {
                    for table in 0..N {
                        let coefficient = vector(simd, row, table * terms + n);
                        for (values, &polynomial) in values.iter_mut().zip(polynomials) {
                            values[table] =
                                coefficient.mul_add(Pack::splat(simd, polynomial), values[table]);
                        }
                    }
                }
                for (i, (&x, values)) in xs_here.iter().zip(values).enumerate() {
                    let offset = target - Pack::splat(simd, x);
                    visit(
                        j * xs.len() + block * SOURCE_BLOCK + i,
                        offset.mul_add(offset, rest).sqrt(),
                        values,
                    );
                }
            }
        }
    }
}

/// The SIMD vector with this `index` in `values`.
#[inline(always)]
fn vector<S: Simd>(simd: S, values: &[f64], index: usize) -> Real<S> {
    Pack::load(simd, &values[index * Real::<S>::LANES..])
}

/// Sets vector i of `to` to the sum over n of weight n times `term(n, i)`.
#[inline(always)]
fn contract<S: Simd>(weights: &[Real<S>], to: &mut [f64], term: impl Fn(usize, usize) -> Real<S>) {
    for (i, to) in to.chunks_exact_mut(Real::<S>::LANES).enumerate() {
        let mut sum = term(0, i);
        for (n, weight) in weights.iter().enumerate().skip(1) {
            sum = weight.mul_add(term(n, i), sum);
        }
        sum.store(to);
    }
}

/// The scalar kernel, from the tables `mean` = τ/r and `size` at the `distance` r, and the
/// `frequency` ω/2π. With x = ωτ and m = `size` / r, it is (iωm/2) H₁⁽¹⁾(x) in the plane, by three
/// terms of Hankel's expansion, and (ω²m/2π) (1/x² − i/x) exp(ix) in space.
#[inline(always)]
fn wave<S: Simd>(
    is_2d: bool,
    frequency: Real<S>,
    distance: Real<S>,
    mean: Real<S>,
    size: Real<S>,
) -> Element<f64, S> {
    let simd = distance.simd;
    let turns = frequency * mean * distance;
    let inverse = Pack::splat(simd, 1.0 / TAU) / turns;
    // ω / x is 1 / (u r).
    let scale = size * mean * inverse * frequency * frequency * Pack::splat(simd, TAU);
    if is_2d {
        let scale = scale * (inverse * Pack::splat(simd, TAU)).sqrt();
        let re =
            (inverse * inverse).mul_add(Pack::splat(simd, 15.0 / 128.0), Pack::splat(simd, 1.0));
        let series = Element { re: scale * re, im: scale * inverse * Pack::splat(simd, 0.375) };
        return series.turned(Element::from_turns(turns - Pack::splat(simd, 0.125)));
    }
    let scale = scale * inverse * frequency * Pack::splat(simd, TAU);
    Element { re: scale * inverse, im: -scale }.turned(Element::from_turns(turns))
}

/// The rows of the matrix of a unit quaternion with this vector part.
#[inline(always)]
fn rotation<S: Simd>([x, y, z]: [Real<S>; 3]) -> [[Real<S>; 3]; 3] {
    let one = Pack::splat(x.simd, 1.0);
    let w = (one - x.mul_add(x, y.mul_add(y, z * z))).max(Pack::zero(x.simd)).sqrt();
    let [a, b, c] = [x + x, y + y, z + z];
    [
        [one - b.mul_add(y, c * z), a * y - c * w, a.mul_add(z, b * w)],
        [a.mul_add(y, c * w), one - a.mul_add(x, c * z), b * z - a * w],
        [a * z - b * w, b.mul_add(z, a * w), one - a.mul_add(x, b * y)],
    ]
}
