//! One product with the operator or its adjoint: the low frequencies, then each term on each face.

use super::amplitude::{Amplitude, Variable};
use super::direct::{DirectOperands, DirectSum};
use super::kernel::FioKernel;
use super::options::FioParameters;
use super::planner::FastMethod;
use super::polar::{NoPhase, PolarPhase};
use crate::structure::butterfly::chebyshev::{ChebyshevButterfly, Design, TargetLayout};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real, Result};

/// A plan without the type of its kernel, so that the products are compiled once.
#[derive(Clone, Copy)]
pub(super) struct FioProduct<'a> {
    pub kernel: &'a dyn FioKernel,
    pub parameters: &'a FioParameters,
    /// `None` for the direct sum.
    pub fast: Option<&'a FastMethod>,
}

impl FioProduct<'_> {
    /// Aligned scratch for [`Self::add`].
    pub fn scratch_size<T: Real>(&self) -> Size {
        let FioParameters { lattice, level, .. } = *self.parameters;
        let direct = DirectSum::scratch_size::<T>(level);
        let Some(fast) = self.fast else { return direct };
        let butterflies = fast.faces(lattice).map(|(face, &Design { shape, .. })| {
            let own = face.with_problem::<T, _>(&NoPhase, |problem, _| {
                ChebyshevButterfly { problem, shape, simd: level }.scratch_size()
            });
            own + PolarPhase::<T>::size(shape.sources.order, level)
        });
        let work = butterflies.fold(Size::new(0), Size::max);
        let grid = Size::of::<Complex<T>>(lattice.len());
        direct.max(match fast.separation {
            None => grid + work,
            Some(_) => grid * 4 + work.max(Amplitude::scratch_size()),
        })
    }

    /// The direct sum over the frequencies up to a `radius`.
    pub fn direct(&self, radius: usize) -> DirectSum<'_> {
        DirectSum {
            kernel: self.kernel,
            lattice: self.parameters.lattice,
            level: self.parameters.level,
            radius,
        }
    }

    /// Adds the operator's product with `x`, or the `adjoint`'s, to `y`. Each has one value for
    /// every point of the grid.
    #[inline(never)]
    pub fn add<T: Real>(
        &self,
        adjoint: bool,
        x: &[Complex<T>],
        y: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        let lattice = self.parameters.lattice;
        let arrays = if adjoint {
            DirectOperands::Adjoint { u: x, f: y }
        } else {
            DirectOperands::Forward { f: x, u: y }
        };
        self.direct(self.fast.map_or(lattice.n, FastMethod::direct_radius)).add(
            arrays,
            &|row| row,
            scratch,
        )?;
        let Some(fast) = self.fast else { return Ok(()) };
        let Some(separation) = &fast.separation else {
            return self.add_faces(fast, adjoint, x, y, scratch);
        };

        let amplitude = Amplitude { kernel: self.kernel, lattice };
        let mut arena = Arena::new(scratch);
        let [factors, input, output] = [(); 3].map(|()| arena.take::<Complex<T>>(x.len()));
        let rest = arena.rest();
        let sides = if adjoint {
            [Variable::Targets, Variable::Frequencies]
        } else {
            [Variable::Frequencies, Variable::Targets]
        };
        let signed = |factor: &Complex<T>| if adjoint { factor.conj() } else { *factor };
        for term in 0..separation.terms {
            amplitude.fill(separation, sides[0], term, factors, rest)?;
            for ((input, factor), x) in input.iter_mut().zip(&*factors).zip(x) {
                *input = signed(factor) * x;
            }
            output.fill(Complex::default());
            self.add_faces(fast, adjoint, input, output, rest)?;
            amplitude.fill(separation, sides[1], term, factors, rest)?;
            for ((y, factor), output) in y.iter_mut().zip(&*factors).zip(&*output) {
                *y += signed(factor) * output;
            }
        }
        Ok(())
    }

    /// As [`Self::add`], but without the amplitude, and only for the frequencies past the direct
    /// radius.
    fn add_faces<T: Real>(
        &self,
        fast: &FastMethod,
        adjoint: bool,
        x: &[Complex<T>],
        y: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        let FioParameters { lattice, level, .. } = *self.parameters;
        let layout =
            TargetLayout { strides: [0, 1, 2].map(|axis| 2 * lattice.stride(axis)), complex: true };
        for (face, design) in fast.faces(lattice) {
            let mut arena = Arena::new(scratch);
            let share = arena.take::<Complex<T>>(y.len());
            let polar =
                PolarPhase::new(self.kernel, face, design.shape.sources.order, level, &mut arena);
            let rest = arena.rest();
            face.with_problem(&polar, |problem, _| {
                let butterfly = ChebyshevButterfly { problem, shape: design.shape, simd: level };
                if adjoint {
                    butterfly.add_adjoint(layout, bytemuck::cast_slice(x), y, rest);
                } else {
                    butterfly.apply(x, layout, bytemuck::cast_slice_mut(share), rest);
                    y.iter_mut().zip(&*share).for_each(|(y, share)| *y += share);
                }
            });
            polar.outcome()?;
        }
        Ok(())
    }
}
