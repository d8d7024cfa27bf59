//! Square systems with a preconditioner that may vary: Saad's flexible GMRES (1993).
//!
//! The preconditioner stands on the right, so the residual that is minimised is the system's own.

use super::Convergence;
use super::space::{Space, inner_product};
use crate::kernels::linalg::vectors::{add_multiple, norm};
use crate::kernels::magnitude::times;
use crate::support::arena::Arena;
use crate::support::refusal::require;
use crate::support::size::Size;
use crate::support::team::Team;
use crate::{Complex, Result};

type C64 = Complex<f64>;

/// Overwrites its second argument with the image of the first, given scratch. A preconditioner has
/// no adjoint, and need not even be linear, so it is no [`Operator`](crate::Operator).
pub(crate) type Map<'a> = &'a dyn Fn(&[C64], &mut [C64], &mut [u8]) -> Result<()>;

/// A [`Map`] of the vectors of several systems, which lie one after another. Only those that its
/// first argument marks count.
pub(crate) type BatchMap<'a> = &'a dyn Fn(&[bool], &[C64], &mut [C64], &mut [u8]) -> Result<()>;

/// The most systems that are solved in step.
pub(crate) const MAX_BATCH: usize = 64;

/// Solves A x = b, from x = 0. The values of b and of its products must be of moderate size.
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
        team: Team,
        [matrix, preconditioner]: [Map; 2],
        vectors: (&[C64], &mut [C64]),
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let mut report = [Convergence::TRIVIAL];
        let maps: [BatchMap; 2] =
            [&|_, x, y, scratch| matrix(x, y, scratch), &|_, x, y, scratch| {
                preconditioner(x, y, scratch)
            }];
        self.solve_batch(Space::local(team), maps, vectors, &mut report, history, scratch)?;
        Ok(report[0])
    }

    /// Solves a system for each of the `reports`, in step, and each as if it were alone. They share
    /// the `history` equally, and each takes [`Self::scratch_size`].
    pub fn solve_batch(
        &self,
        space: Space,
        [matrix, preconditioner]: [BatchMap; 2],
        (b, x): (&[C64], &mut [C64]),
        reports: &mut [Convergence],
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<()> {
        let (count, all, restart) = (reports.len(), b.len(), self.restart);
        let batch = Batch { space, count, len: all / count };
        if all == 0 {
            reports.fill(Convergence::TRIVIAL);
            return Ok(());
        }
        let share = history.len() / count;
        let mut record = |system: usize, done: usize, value: f64| {
            history[system * share..][..share].get_mut(done - 1).map(|old| *old = value)
        };
        let mut arena = Arena::new(scratch);
        let basis = arena.take::<C64>(all * (restart + 1));
        let steps = arena.take::<C64>(all * restart);
        let columns = arena.take((restart + 1) * restart * count);
        let rows = arena.take((restart + 1) * count);
        let mut hessenbergs = Hessenbergs { columns, rows, restart };
        let scratch = arena.rest();

        let is_open = &mut [true; MAX_BATCH][..count];
        let b_norms = batch.norms(is_open, &mut basis[..all], &|_, start, residual| {
            residual.copy_from_slice(&b[start..][..residual.len()]);
        })?;
        space.each_part(x, &|_, x| x.fill(C64::ZERO));
        let mut norms = b_norms;
        for (system, report) in reports.iter_mut().enumerate() {
            is_open[system] = b_norms[system] > 0.0;
            *report = Convergence { residual: f64::from(is_open[system]), ..Convergence::TRIVIAL };
        }

        while is_open.contains(&true) {
            (0..count)
                .for_each(|system| hessenbergs.of(system).rows[0][RHS] = norms[system].into());
            let (is_active, mut taken) = (&mut [false; MAX_BATCH][..count], [0; MAX_BATCH]);
            is_active.copy_from_slice(is_open);
            for index in 0..restart {
                if !is_active.contains(&true) {
                    break;
                }
                let (known, next) = basis[..(index + 2) * all].split_at_mut((index + 1) * all);
                batch.divide(is_active, &mut known[index * all..], &norms);
                let step = &mut steps[index * all..][..all];
                preconditioner(is_active, &known[index * all..], step, scratch)?;
                matrix(is_active, step, next, scratch)?;
                norms = batch.orthogonalise(is_active, known, next, &mut hessenbergs)?;
                for (system, report) in reports.iter_mut().enumerate() {
                    if core::mem::take(&mut is_active[system]) {
                        report.iterations += 1;
                        let Some(remainder) = hessenbergs.of(system).rotate(index) else {
                            continue;
                        };
                        taken[system] += 1;
                        record(system, report.iterations, remainder / b_norms[system]);
                        is_active[system] = remainder > self.tolerance * b_norms[system]
                            && report.iterations < self.iterations;
                    }
                }
            }
            for (system, x) in x.chunks_exact_mut(batch.len).enumerate() {
                let mut hessenberg = hessenbergs.of(system);
                let weights = hessenberg.weights(taken[system]);
                space.each_part(x, &|start, x| {
                    for (row, step) in weights.iter().zip(steps.chunks_exact(all)) {
                        add_multiple(x, row[RHS], &step[system * batch.len + start..]);
                    }
                });
            }

            matrix(is_open, x, &mut basis[..all], scratch)?;
            norms = batch.norms(is_open, &mut basis[..all], &|_, start, product| {
                product.iter_mut().zip(&b[start..]).for_each(|(y, b)| *y = b - *y);
            })?;
            for (system, report) in reports.iter_mut().enumerate() {
                if is_open[system] {
                    let (residual, iterations) =
                        (norms[system] / b_norms[system], report.iterations);
                    record(system, iterations, residual);
                    let converged = residual <= self.tolerance;
                    // A cycle that gains nothing has met rounding, or would only be repeated.
                    is_open[system] =
                        !converged && iterations < self.iterations && residual < report.residual;
                    *report = Convergence::after(iterations, self.iterations, residual, converged);
                }
            }
        }
        Ok(())
    }
}

/// The vectors of so many systems, each of this `len` on this rank, one after another.
struct Batch<'a> {
    space: Space<'a>,
    count: usize,
    len: usize,
}

/// Takes a system's number, where a part of its vector starts within the batch, and the part.
type PartTask<'a, R> = &'a (dyn Fn(usize, usize, &mut [C64]) -> R + Sync);

impl Batch<'_> {
    /// For each system that `is_active`, the sum of a `task` over all parts of its vector in `y`.
    fn sums(
        &self,
        is_active: &[bool],
        y: &mut [C64],
        task: PartTask<C64>,
    ) -> Result<[C64; MAX_BATCH]> {
        let mut sums = [C64::ZERO; MAX_BATCH];
        for system in (0..self.count).filter(|&system| is_active[system]) {
            let first = system * self.len;
            sums[system] = self
                .space
                .sum_parts(&mut y[first..][..self.len], &|start, y| task(system, first + start, y));
        }
        (self.space.total)(&mut sums[..self.count]).map(|()| sums)
    }

    /// The norms of the vectors in `y`, after a `task` has changed their parts.
    fn norms(
        &self,
        is_active: &[bool],
        y: &mut [C64],
        task: PartTask<()>,
    ) -> Result<[f64; MAX_BATCH]> {
        let squares = self.sums(is_active, y, &|system, start, y| {
            task(system, start, y);
            inner_product(y, y)
        })?;
        let norm = squares.iter().map(|square| square.re).sum::<f64>().sqrt();
        require!(
            norm.is_finite(),
            "the data and its products must stay finite: scale the data down",
            norm
        )?;
        Ok(squares.map(|square| square.re.sqrt()))
    }

    /// Divides each active vector in `y` by its one of the `norms`.
    fn divide(&self, is_active: &[bool], y: &mut [C64], norms: &[f64]) {
        let vectors = y.chunks_exact_mut(self.len).zip(norms).zip(is_active);
        for ((y, norm), _) in vectors.filter(|(_, is_active)| **is_active) {
            let inverse = norm.recip();
            self.space.each_part(y, &|_, y| y.iter_mut().for_each(|value| *value *= inverse));
        }
    }

    /// Makes each vector in `next` orthogonal to its `known` ones by modified Gram-Schmidt, writes
    /// the new column of its Hessenberg matrix, and returns the norms of what is left.
    fn orthogonalise(
        &self,
        is_active: &[bool],
        known: &[C64],
        next: &mut [C64],
        hessenbergs: &mut Hessenbergs,
    ) -> Result<[f64; MAX_BATCH]> {
        let (all, last) = (next.len(), known.len() / next.len() - 1);
        let mut overlaps = [C64::ZERO; MAX_BATCH];
        let mut store = |row: usize, values: &[C64]| {
            (0..self.count)
                .for_each(|system| hessenbergs.of(system).column(last)[row] = values[system]);
        };
        for row in 0..=last {
            // One pass takes out the last overlap, and finds the next.
            overlaps = self.sums(is_active, next, &|system, start, next| {
                if row > 0 {
                    add_multiple(next, -overlaps[system], &known[(row - 1) * all + start..]);
                }
                inner_product(&known[row * all + start..], next)
            })?;
            store(row, &overlaps);
        }
        let norms = self.norms(is_active, next, &|system, start, next| {
            add_multiple(next, -overlaps[system], &known[last * all + start..]);
        })?;
        store(last + 1, &norms.map(C64::from));
        Ok(norms)
    }
}

/// The index, in a row of [`Hessenberg::rows`], of its Givens rotation's cosine.
const COS: usize = 0;
/// The index of that rotation's sine.
const SIN: usize = 1;
/// The index of the row's entry of the rotated right-hand side.
const RHS: usize = 2;

/// Room for the [`Hessenberg`] matrix of each system.
struct Hessenbergs<'a> {
    columns: &'a mut [C64],
    rows: &'a mut [[C64; 3]],
    restart: usize,
}

impl Hessenbergs<'_> {
    fn of(&mut self, system: usize) -> Hessenberg<'_> {
        let (rows, entries) = (self.restart + 1, (self.restart + 1) * self.restart);
        Hessenberg {
            columns: &mut self.columns[system * entries..][..entries],
            rows: &mut self.rows[system * rows..][..rows],
        }
    }
}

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

    /// The combination of the first `count` steps that has the least residual, in the rows' [`RHS`].
    fn weights(&mut self, count: usize) -> &[[C64; 3]] {
        for j in (0..count).rev() {
            let column = &self.columns[j * self.rows.len()..];
            let weight = self.rows[j][RHS] / column[j].re;
            self.rows[j][RHS] = weight;
            self.rows[..j].iter_mut().zip(column).for_each(|(row, r)| row[RHS] -= r * weight);
        }
        &self.rows[..count]
    }
}
