//! Square systems with a preconditioner that may vary: Saad's flexible GMRES (1993).
//!
//! The preconditioner stands on the right, so the residual that is minimised is the system's own.

use super::Convergence;
use crate::kernels::linalg::vectors::{combine, dot, norm, normalise};
use crate::kernels::magnitude::times;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Result};

type C64 = Complex<f64>;

/// Overwrites its second argument with the image of the first, given scratch. A preconditioner has
/// no adjoint, and need not even be linear, so it is no [`Operator`](crate::Operator).
pub(crate) type Map<'a> = &'a dyn Fn(&[C64], &mut [C64], &mut [u8]) -> Result<()>;

/// Solves A x = b, from x = 0.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Gmres {
    /// It stops once ‖b − A x‖ ≤ `tolerance` ‖b‖, as a product confirms.
    pub tolerance: f64,
    /// The most iterations, each one product and one preconditioning.
    pub iterations: usize,
    /// The iterations of one cycle, at least 1.
    pub restart: usize,
}

impl Gmres {
    /// The scratch for a system of this order, besides that of the maps.
    pub fn scratch_size(&self, order: usize) -> Size {
        let (vectors, columns) = (Size::new(order) * self.restart, Size::new(self.restart + 1));
        let small = Size::of::<C64>(columns * self.restart) + Size::of::<[C64; 3]>(columns);
        (Size::of::<C64>(vectors + order) + Size::of::<C64>(vectors) + small).unaligned()
    }

    /// `history` gets the relative residual after each iteration, as far as it has room.
    pub fn solve(
        &self,
        [matrix, preconditioner]: [Map; 2],
        (b, x): (&[C64], &mut [C64]),
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let (len, b_norm, restart) = (b.len(), norm(b), self.restart);
        x.fill(C64::ZERO);
        if b_norm == 0.0 {
            return Ok(Convergence::TRIVIAL);
        }
        let mut arena = Arena::new(scratch);
        let (basis, steps) = (arena.take(len * (restart + 1)), arena.take(len * restart));
        let (columns, rows) = (arena.take((restart + 1) * restart), arena.take(restart + 1));
        let (mut triangle, scratch) = (Triangle { columns, rows }, arena.rest());
        let mut record = |done: usize, value| history.get_mut(done - 1).map(|old| *old = value);
        let (mut iterations, mut previous) = (0, 1.0);
        basis[..len].copy_from_slice(b);

        loop {
            triangle.rows[0][SIDE] = normalise(&mut basis[..len])?.into();
            let mut taken = 0;
            while taken < restart && iterations < self.iterations {
                let (known, next) = basis[..(taken + 2) * len].split_at_mut((taken + 1) * len);
                let step = &mut steps[taken * len..][..len];
                preconditioner(&known[taken * len..], step, scratch)?;
                matrix(step, next, scratch)?;
                let column = triangle.column(taken);
                for (overlap, earlier) in column.iter_mut().zip(known.chunks_exact(len)) {
                    *overlap = dot(earlier, next);
                    combine(next, C64::ONE, earlier, -*overlap);
                }
                column[taken + 1] = normalise(next)?.into();
                iterations += 1;
                let Some(left) = triangle.rotate(taken) else { break };
                taken += 1;
                record(iterations, left / b_norm);
                if left <= self.tolerance * b_norm {
                    break;
                }
            }
            for (weight, step) in triangle.weights(taken).zip(steps.chunks_exact(len)) {
                combine(x, C64::ONE, step, weight);
            }

            matrix(x, &mut basis[..len], scratch)?;
            combine(&mut basis[..len], -C64::ONE, b, C64::ONE);
            let residual = norm(&basis[..len]) / b_norm;
            record(iterations, residual);
            let converged = residual <= self.tolerance;
            // A cycle that gains nothing has met rounding, or would only be repeated.
            if converged || iterations == self.iterations || residual >= previous {
                return Ok(Convergence::after(iterations, self.iterations, residual, converged));
            }
            previous = residual;
        }
    }
}

const COS: usize = 0;
const SIN: usize = 1;
const SIDE: usize = 2;

/// The Hessenberg matrix of a cycle, as Givens rotations make it triangular.
struct Triangle<'a> {
    columns: &'a mut [C64],
    /// Each row's rotation, and its entry of the right-hand side.
    rows: &'a mut [[C64; 3]],
}

impl Triangle<'_> {
    fn column(&mut self, index: usize) -> &mut [C64] {
        &mut self.columns[index * self.rows.len()..][..index + 2]
    }

    /// Takes in a new column, and gives the least residual, unless that column adds nothing.
    fn rotate(&mut self, new: usize) -> Option<f64> {
        let column = &mut self.columns[new * self.rows.len()..];
        for (i, &[cos, sin, _]) in self.rows[..new].iter().enumerate() {
            let (upper, lower) = (column[i], column[i + 1]);
            column[i] = cos.conj() * upper + sin.conj() * lower;
            column[i + 1] = cos * lower - sin * upper;
        }
        let length = Some(norm(&column[new..new + 2])).filter(|length| length.is_normal())?;
        let [cos, sin] = [new, new + 1].map(|i| times(column[i], 1.0 / length));
        let row = &mut self.rows[new];
        let left = -sin * row[SIDE];
        (row[COS], row[SIN], row[SIDE]) = (cos, sin, cos.conj() * row[SIDE]);
        (column[new], self.rows[new + 1][SIDE]) = (length.into(), left);
        Some(left.norm())
    }

    /// The combination of the first `count` steps that has the least residual.
    fn weights(&mut self, count: usize) -> impl Iterator<Item = C64> {
        for j in (0..count).rev() {
            let column = &self.columns[j * self.rows.len()..];
            let weight = self.rows[j][SIDE] / column[j].re;
            self.rows[j][SIDE] = weight;
            self.rows[..j].iter_mut().zip(column).for_each(|(row, r)| row[SIDE] -= r * weight);
        }
        self.rows[..count].iter().map(|row| row[SIDE])
    }
}
