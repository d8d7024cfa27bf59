//! The sum term by term: for small grids, for low frequencies, and to measure errors.

use pulp::{Simd, WithSimd};

use super::kernel::{FioKernel, Points, amplitudes, reduce_phase};
use super::lattice::Lattice;
use crate::kernels::rotation::{Operands, Rotation};
use crate::kernels::scalar::{all_finite, not_finite};
use crate::structure::grid::MAX_DIMS;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real, Result, SimdLevel};

/// The targets in one call of the kernel. Empirical.
const ROWS: usize = 2;
/// The frequencies in one call of the kernel, which fill the lanes. Empirical.
const COLS: usize = 1024;

/// The values `f` at the frequencies and `u` at the targets, and which of them are added to.
pub(super) enum DirectOperands<'a, T> {
    /// Adds to `u`, which has a value for each chosen row.
    Forward { f: &'a [Complex<T>], u: &'a mut [Complex<T>] },
    /// Adds to `f`, which has a value for every frequency.
    Adjoint { u: &'a [Complex<T>], f: &'a mut [Complex<T>] },
}

/// The direct sum over the frequencies up to a radius.
pub(super) struct DirectSum<'a> {
    pub kernel: &'a dyn FioKernel,
    pub lattice: Lattice,
    pub level: SimdLevel,
    /// Frequencies past this radius are left out.
    pub radius: usize,
}

/// A complex value for each frequency of a block, laid out as complex vectors: the real parts of so
/// many `lanes`, then their imaginary parts, and so on.
struct ComplexVectors<'a, T> {
    values: &'a mut [T],
    lanes: usize,
}

impl<T: Real> ComplexVectors<'_, T> {
    /// Where the real part of value `index` lies.
    fn place(&self, index: usize) -> usize {
        index + (index & !(self.lanes - 1))
    }

    fn get(&self, index: usize) -> Complex<T> {
        Complex::new(self.values[self.place(index)], self.values[self.place(index) + self.lanes])
    }

    fn set(&mut self, index: usize, value: Complex<T>) {
        let place = self.place(index);
        (self.values[place], self.values[place + self.lanes]) = (value.re, value.im);
    }

    fn clear(&mut self, len: usize) {
        self.values[..2 * len].fill(T::zero());
    }
}

/// A complex number in another precision.
pub(super) fn convert<T: Real, U: Real>(value: Complex<T>) -> Complex<U> {
    Complex::new(value.re.convert(), value.im.convert())
}

impl DirectSum<'_> {
    /// Aligned scratch for [`Self::add`].
    pub fn scratch_size<T: Real>(level: SimdLevel) -> Size {
        let points = Size::of::<f64>(MAX_DIMS * ROWS) + Size::of::<f64>(MAX_DIMS * COLS) * 2;
        let answers = Size::of::<f64>(ROWS * COLS) + Size::of::<Complex<f64>>(ROWS * COLS);
        points + answers + Size::of::<T>(COLS) * 5 + Size::of::<T>(2 * level.lanes::<T>())
    }

    /// Adds the sum, or its adjoint, to the side that `arrays` writes. `row` gives the index of the
    /// target that each value of `u` belongs to.
    pub fn add<T: Real>(
        &self,
        mut arrays: DirectOperands<T>,
        row: &dyn Fn(usize) -> usize,
        scratch: &mut [u8],
    ) -> Result<()> {
        let &Self { kernel, lattice, level, .. } = self;
        let mut arena = Arena::new(scratch);
        let inner = lattice.within(self.radius);
        let lanes = level.lanes::<T>();
        let [x, k, spare, phases] =
            [MAX_DIMS * ROWS, MAX_DIMS * COLS, MAX_DIMS * COLS, ROWS * COLS]
                .map(|len| arena.take::<f64>(len));
        let factors = arena.take(ROWS * COLS);
        let turns = arena.take::<T>(COLS);
        let [mut own, mut weighted] =
            [(); 2].map(|()| ComplexVectors { values: arena.take(2 * COLS), lanes });
        let single = arena.take::<T>(2 * lanes);
        let zero: usize = (0..lattice.dim).map(|axis| inner.half() * inner.stride(axis)).sum();
        let rows = match &arrays {
            DirectOperands::Forward { u, .. } => u.len(),
            DirectOperands::Adjoint { u, .. } => u.len(),
        };
        for first in (0..inner.len()).step_by(COLS) {
            let cols = COLS.min(inner.len() - first);
            let padded = cols.next_multiple_of(lanes);
            let place = |j| lattice.embed(inner, first + j);
            let turns = &mut turns[..padded];
            let zero = zero.checked_sub(first).filter(|&j| j < cols);
            turns.fill(T::zero());
            own.clear(padded);
            if let DirectOperands::Forward { f, .. } = &arrays {
                (0..cols).for_each(|j| own.set(j, f[place(j)]));
            }
            // The phase is not asked about k = 0, where it vanishes, but the amplitude is.
            let exact = Points::new(k, lattice.dim, cols, |j| inner.frequency(first + j));
            let nonzero = match zero {
                Some(zero) => Points::new(spare, lattice.dim, cols, |j| {
                    if j == zero { [1.0; MAX_DIMS] } else { inner.frequency(first + j) }
                }),
                None => exact,
            };
            for top in (0..rows).step_by(ROWS) {
                let x = Points::new(x, lattice.dim, ROWS.min(rows - top), |i| {
                    lattice.target(row(top + i))
                });
                let phases = &mut phases[..x.count() * cols];
                kernel.phase(x, nonzero, phases)?;
                let has_amplitude = amplitudes(kernel, x, exact, factors)?;
                for (i, (phases, factors)) in
                    (top..).zip(phases.chunks_exact(cols).zip(factors.chunks_exact(cols)))
                {
                    if !level.run(ReducePhases { phases, turns }) {
                        return Err(not_finite("phases"));
                    }
                    zero.into_iter().for_each(|zero| turns[zero] = T::zero());
                    let factors =
                        factors.iter().map(|&factor| convert::<f64, T>(factor)).enumerate();
                    if has_amplitude {
                        weighted.clear(padded);
                    }
                    match &mut arrays {
                        DirectOperands::Forward { u, .. } => {
                            if has_amplitude {
                                factors
                                    .for_each(|(j, factor)| weighted.set(j, factor * own.get(j)));
                            }
                            let x = if has_amplitude { &*weighted.values } else { &*own.values };
                            let operands = Operands::Sum { x, y: single, add: false };
                            level.run(Rotation { turns, backward: false, operands });
                            u[i] += (0..lanes)
                                .map(|lane| Complex::new(single[lane], single[lanes + lane]))
                                .sum::<Complex<T>>();
                        }
                        DirectOperands::Adjoint { u, .. } => {
                            single[..lanes].fill(u[i].re);
                            single[lanes..].fill(u[i].im);
                            let y = if has_amplitude {
                                &mut *weighted.values
                            } else {
                                &mut *own.values
                            };
                            level.run(Rotation {
                                turns,
                                backward: true,
                                operands: Operands::Spread { x: single, y },
                            });
                            if has_amplitude {
                                factors.for_each(|(j, factor)| {
                                    own.set(j, own.get(j) + factor.conj() * weighted.get(j))
                                });
                            }
                        }
                    }
                }
            }
            if let DirectOperands::Adjoint { f, .. } = &mut arrays {
                (0..cols).for_each(|j| f[place(j)] += own.get(j));
            }
        }
        Ok(())
    }
}

/// Copies phases into the transform's precision, and tells whether all are finite.
struct ReducePhases<'a, T> {
    phases: &'a [f64],
    turns: &'a mut [T],
}

impl<T: Real> WithSimd for ReducePhases<'_, T> {
    type Output = bool;

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) -> bool {
        for (turn, &phase) in self.turns.iter_mut().zip(self.phases) {
            *turn = reduce_phase(phase);
        }
        all_finite(self.phases)
    }
}
