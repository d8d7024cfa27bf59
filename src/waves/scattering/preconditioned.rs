//! The system that the iteration sees (Liu and Yang, equation 5): G between the inverses of its own
//! two triangles.

use std::vec::Vec;

use super::C64;
use super::mesh::SegmentMesh;
use super::triangle::Triangle;
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;
use crate::{Operator, Result};

/// The shift of the diagonal, at [`FULL_SHIFT_DENSITY`]. Found by trial: twice as much already
/// slows open curves.
const SHIFT: f64 = 1.5;
/// The segments in a wavelength from which the whole shift is taken.
const FULL_SHIFT_DENSITY: f64 = 20.0;

/// √P (P + L)⁻¹ G (P + Lᵀ)⁻¹ √P, which is symmetric like G. Vectors have exactly its order.
///
/// The paper has P = D. Where waves bounce to and fro, substitution with that magnifies them.
/// So P is D plus a real shift, which makes the preconditioner's curves absorb a little.
pub(super) struct Preconditioned {
    pub triangle: Triangle,
    /// P − D, which is the same on the whole diagonal.
    shift: f64,
    /// The diagonal of √P.
    roots: Vec<C64>,
}

impl Preconditioned {
    pub fn new(triangle: Triangle, mesh: &SegmentMesh) -> Result<Self> {
        // Curves well within a wavelength do not resonate, and long segments absorb more.
        let density = mesh.len() as f64 / mesh.lengths.iter().sum::<f64>();
        let shift = SHIFT * mesh.extent.min(1.0) * (density / FULL_SHIFT_DENSITY).min(1.0);
        let roots = heap::collect(triangle.diagonal.iter().map(|d| (d + shift).sqrt()))?;
        Ok(Self { triangle, shift, roots })
    }

    /// Turns a right-hand side of G into one of this system.
    pub fn transform_rhs(&self, b: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        self.triangle.forward(self.shift, b, scratch)?;
        self.scale(b);
        Ok(())
    }

    /// Turns a solution of this system into one of G (Liu and Yang, equation 6).
    pub fn recover_solution(&self, x: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        self.scale(x);
        self.triangle.backward(self.shift, x, scratch)
    }

    /// x ← √P x.
    fn scale(&self, x: &mut [C64]) {
        x.iter_mut().zip(&self.roots).for_each(|(x, root)| *x *= root);
    }

    /// Multiplies `x` in place, by Eisenstat's trick: G is the sum of the two triangles less 2 P −
    /// D, so the substitutions alone give the product, and each entry is read twice instead of four
    /// times.
    fn multiply(&self, x: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        let mut arena = Arena::new(scratch);
        let t = arena.take::<C64>(x.len());
        let scratch = arena.rest();
        self.scale(x);
        t.copy_from_slice(x);
        self.triangle.backward(self.shift, t, scratch)?;
        x.iter_mut()
            .zip(&*t)
            .zip(&self.triangle.diagonal)
            .for_each(|((x, t), d)| *x -= (d + 2.0 * self.shift) * t);
        self.triangle.forward(self.shift, x, scratch)?;
        x.iter_mut().zip(&*t).for_each(|(x, t)| *x += t);
        self.scale(x);
        Ok(())
    }
}

impl Operator<C64> for Preconditioned {
    fn shape(&self) -> (usize, usize) {
        (self.roots.len(), self.roots.len())
    }

    fn scratch_bytes(&self, _fields: usize) -> Result<usize> {
        (Size::of::<C64>(self.roots.len()) + self.triangle.scratch).unaligned().get()
    }

    fn apply(&self, _fields: usize, x: &[C64], y: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        y.copy_from_slice(x);
        y.chunks_exact_mut(self.roots.len()).try_for_each(|y| self.multiply(y, scratch))
    }

    fn apply_adjoint(&self, _: usize, x: &[C64], y: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        y.iter_mut().zip(x).for_each(|(y, x)| *y = x.conj());
        y.chunks_exact_mut(self.roots.len()).try_for_each(|y| self.multiply(y, scratch))?;
        y.iter_mut().for_each(|y| *y = y.conj());
        Ok(())
    }
}
