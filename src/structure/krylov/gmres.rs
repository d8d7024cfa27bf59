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
        let vectors = Size::new(order) * self.restart;
        let columns = Size::new(self.restart + 1);
        let small = Size::of::<C64>(columns * self.restart) + Size::of::<[C64; 3]>(columns);
        (Size::of::<C64>(vectors + order) + Size::of::<C64>(vectors) + small).unaligned()
    }

    /// Solves with the `matrix` A and a `preconditioner`. `x` is as long as `b`. `history` gets the
    /// relative residual after each iteration, as far as it has room.
    pub fn solve(
        &self,
        [matrix, preconditioner]: [Map; 2],
        (b, x): (&[C64], &mut [C64]),
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let len = b.len();
        let b_norm = norm(b);
        let restart = self.restart;
        x.fill(C64::ZERO);
        if b_norm == 0.0 {
            return Ok(Convergence::TRIVIAL);
        }
        let mut arena = Arena::new(scratch);
        let basis = arena.take(len * (restart + 1));
        let steps = arena.take(len * restart);
        let columns = arena.take((restart + 1) * restart);
        let rows = arena.take(restart + 1);
        let mut hessenberg = Hessenberg { columns, rows };
        let scratch = arena.rest();
        let mut record = |done: usize, value| history.get_mut(done - 1).map(|old| *old = value);
        let mut iterations = 0;
        let mut previous = 1.0;
        basis[..len].copy_from_slice(b);

        loop {
            hessenberg.rows[0][RHS] = normalise(&mut basis[..len])?.into();
            let mut taken = 0;
            while taken < restart && iterations < self.iterations {
                let (known, next) = basis[..(taken + 2) * len].split_at_mut((taken + 1) * len);
                let step = &mut steps[taken * len..][..len];
                preconditioner(&known[taken * len..], step, scratch)?;
                matrix(step, next, scratch)?;
                let column = hessenberg.column(taken);
                for (overlap, earlier) in column.iter_mut().zip(known.chunks_exact(len)) {
                    *overlap = dot(earlier, next);
                    combine(next, C64::ONE, earlier, -*overlap);
                }
                column[taken + 1] = normalise(next)?.into();
                iterations += 1;
                let Some(remainder) = hessenberg.rotate(taken) else { break };
                taken += 1;
                record(iterations, remainder / b_norm);
                if remainder <= self.tolerance * b_norm {
                    break;
                }
            }
            for (weight, step) in hessenberg.weights(taken).zip(steps.chunks_exact(len)) {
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

/// The index, in a row of [`Hessenberg::rows`], of its Givens rotation's cosine.
const COS: usize = 0;
/// The index of that rotation's sine.
const SIN: usize = 1;
/// The index of the row's entry of the rotated right-hand side.
const RHS: usize = 2;

/// The Hessenberg matrix of a cycle, as Givens rotations make it triangular.
struct Hessenberg<'a> {
    /// The matrix by columns, each with room for `restart + 1` entries.
    columns: &'a mut [C64],
    /// Each row's rotation, and its entry of the right-hand side.
    rows: &'a mut [[C64; 3]],
}

impl Hessenberg<'_> {
    fn column(&mut self, index: usize) -> &mut [C64] {
        &mut self.columns[index * self.rows.len()..][..index + 2]
    }

    /// Makes column `new` triangular, and gives the norm of the least residual; `None` if that
    /// column adds nothing.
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
        let remainder = -sin * row[RHS];
        (row[COS], row[SIN], row[RHS]) = (cos, sin, cos.conj() * row[RHS]);
        (column[new], self.rows[new + 1][RHS]) = (length.into(), remainder);
        Some(remainder.norm())
    }

    /// The combination of the first `count` steps that has the least residual.
    fn weights(&mut self, count: usize) -> impl Iterator<Item = C64> {
        for j in (0..count).rev() {
            let column = &self.columns[j * self.rows.len()..];
            let weight = self.rows[j][RHS] / column[j].re;
            self.rows[j][RHS] = weight;
            self.rows[..j].iter_mut().zip(column).for_each(|(row, r)| row[RHS] -= r * weight);
        }
        self.rows[..count].iter().map(|row| row[RHS])
    }
}
