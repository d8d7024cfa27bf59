//! One product with the operator or its adjoint: the low frequencies, then each term on each face.

use super::amplitude::{Amplitude, Side};
use super::direct::{Direct, Flow};
use super::kernel::FioKernel;
use super::options::Recipe;
use super::planner::Fast;
use super::polar::{NoPhase, Polar};
use crate::structure::butterfly::chebyshev::{Butterfly, Design, Layout};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real, Result};

#[derive(Clone, Copy)]
pub(super) struct Product<'a> {
    pub kernel: &'a dyn FioKernel,
    pub recipe: &'a Recipe,
    pub fast: Option<&'a Fast>,
}

impl Product<'_> {
    /// Aligned scratch for [`Self::add`].
    pub fn scratch_size<T: Real>(&self) -> Size {
        let Recipe { lattice, level, .. } = *self.recipe;
        let direct = Direct::scratch_size::<T>(level);
        let Some(fast) = self.fast else { return direct };
        let butterflies = fast.faces(lattice).map(|(face, &Design { shape, .. })| {
            let own = face.with_problem::<T, _>(&NoPhase, |problem, _| {
                Butterfly { problem, shape, level }.scratch_size()
            });
            own + Polar::<T>::size(shape.sources.order, level)
        });
        let work = butterflies.fold(Size::new(0), Size::max);
        let grid = Size::of::<Complex<T>>(lattice.len());
        direct.max(match fast.separation {
            None => grid + work,
            Some(_) => grid * 4 + work.max(Amplitude::scratch_size()),
        })
    }

    /// The frequencies up to a `radius`, term by term.
    pub fn direct(&self, radius: usize) -> Direct<'_> {
        Direct {
            kernel: self.kernel,
            lattice: self.recipe.lattice,
            level: self.recipe.level,
            radius,
        }
    }

    /// Adds the product with `x` to `y`.
    #[inline(never)]
    pub fn add<T: Real>(
        &self,
        adjoint: bool,
        x: &[Complex<T>],
        y: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        let lattice = self.recipe.lattice;
        let flow =
            if adjoint { Flow::Adjoint { u: x, f: y } } else { Flow::Forward { f: x, u: y } };
        self.direct(self.fast.map_or(lattice.n, Fast::low)).add(flow, &|row| row, scratch)?;
        let Some(fast) = self.fast else { return Ok(()) };
        let Some(separation) = &fast.separation else {
            return self.add_faces(fast, adjoint, x, y, scratch);
        };

        let (amplitude, mut arena) =
            (Amplitude { kernel: self.kernel, lattice }, Arena::new(scratch));
        let ([factors, input, output], rest) =
            ([(); 3].map(|()| arena.take::<Complex<T>>(x.len())), arena.rest());
        let sides = if adjoint {
            [Side::Targets, Side::Frequencies]
        } else {
            [Side::Frequencies, Side::Targets]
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

    /// The same without the amplitude, for the frequencies past the low ones.
    fn add_faces<T: Real>(
        &self,
        fast: &Fast,
        adjoint: bool,
        x: &[Complex<T>],
        y: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        let Recipe { lattice, level, .. } = *self.recipe;
        let layout =
            Layout { strides: [0, 1, 2].map(|axis| 2 * lattice.stride(axis)), complex: true };
        for (face, design) in fast.faces(lattice) {
            let mut arena = Arena::new(scratch);
            let share = arena.take::<Complex<T>>(y.len());
            let polar =
                Polar::new(self.kernel, face, design.shape.sources.order, level, &mut arena);
            let rest = arena.rest();
            face.with_problem(&polar, |problem, _| {
                let butterfly = Butterfly { problem, shape: design.shape, level };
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
