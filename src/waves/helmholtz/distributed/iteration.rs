//! The products and the preconditioners of one rank, with what they need of its neighbours.

use core::ops::Range;

use crate::structure::krylov::{BatchMap, Gmres, Space};
use crate::support::team::Team;
use crate::waves::C64;
use crate::waves::helmholtz::local_solvers::couple;
use crate::waves::helmholtz::ranks::Ranks;
use crate::waves::helmholtz::solver::Solver;
use crate::waves::helmholtz::sweep::Sweep;
use crate::waves::multifrontal::Stencil;
use crate::{Convergence, Result};

/// One rank's share of a solve.
pub(super) struct Iteration<'a> {
    pub team: Team<'a>,
    pub ranks: Ranks<'a>,
    pub solver: &'a Solver,
    /// The grid's matrix, on the planes of this rank's vectors.
    pub a: &'a Stencil,
}

impl Iteration<'_> {
    /// From a source in `f` to a field in `u` for each of the `reports`, which share the `history`.
    pub fn solve(
        &self,
        gmres: &Gmres,
        (f, u): (&[C64], &mut [C64]),
        reports: &mut [Convergence],
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<()> {
        let Self { team, ranks, a, .. } = *self;
        let space = Space { team, total: &|values| ranks.total(values) };
        let matrix: BatchMap = &|is_active, x, y, _| {
            let vectors = x.chunks_exact(a.len()).zip(y.chunks_exact_mut(a.len())).zip(is_active);
            vectors
                .filter(|(_, is_active)| **is_active)
                .try_for_each(|((x, y), _)| self.multiply(x, y))
        };
        let preconditioner: BatchMap = match self.solver {
            Solver::AdditiveDdm(_, ddm) if ddm.steps.is_none() => {
                let multiply = &|x: &[C64], y: &mut [C64]| self.multiply(x, y);
                reports[0] = ddm.solve(
                    (space, Some(ranks)),
                    (a, multiply),
                    gmres,
                    (f, u),
                    history,
                    scratch,
                )?;
                return Ok(());
            }
            Solver::AdditiveDdm(_, ddm) => {
                &move |_, f, u, scratch| ddm.apply((team, Some(ranks)), a, (f, u), scratch)
            }
            Solver::Sweep(_, sweep) => {
                &|is_active, f, u, scratch| self.sweep(sweep, is_active, (f, u), scratch)
            }
            _ => unreachable!("no other method is distributed"),
        };
        gmres.solve_batch(space, [matrix, preconditioner], (f, u), reports, history, scratch)
    }

    /// The ghost plane on a `side`, and this rank's plane beside it.
    fn planes(&self, side: usize) -> [usize; 2] {
        let Range { start, end } = self.a.planes();
        if side == 0 { [start, start + 1] } else { [end - 1, end - 2] }
    }

    /// Where a `plane` lies in a vector.
    fn range(&self, plane: usize) -> Range<usize> {
        self.a.plane_range(plane..plane + 1)
    }

    /// Sets the ghost planes of each of some `vectors` to zero.
    pub fn clear_ghosts(&self, vectors: &mut [C64]) {
        let (rank, count) = (self.ranks.communicator.rank(), self.ranks.communicator.size());
        for side in (0..2).filter(|&side| [rank > 0, rank + 1 < count][side]) {
            let ghost = self.range(self.planes(side)[0]);
            vectors
                .chunks_exact_mut(self.a.len())
                .for_each(|vector| vector[ghost.clone()].fill(C64::ZERO));
        }
    }

    /// Sends the neighbours this rank's outermost planes of `x`, and gives `take` theirs, with the side.
    fn swap_planes(&self, x: &[C64], take: &mut dyn FnMut(usize, &[C64])) -> Result<()> {
        let fill = &mut |side, message: &mut [C64]| {
            message.copy_from_slice(&x[self.range(self.planes(side)[1])])
        };
        self.ranks.shift([[self.a.plane_len(); 2]; 2], fill, take)
    }

    /// Copies a vector `x` to `y`, with the neighbours' values on its ghost planes.
    pub fn copy_with_ghosts(&self, x: &[C64], y: &mut [C64]) -> Result<()> {
        y.copy_from_slice(x);
        self.swap_planes(x, &mut |side, plane| {
            y[self.range(self.planes(side)[0])].copy_from_slice(plane)
        })
    }

    /// y ← A x.
    fn multiply(&self, x: &[C64], y: &mut [C64]) -> Result<()> {
        self.a.multiply(self.team, x, y);
        self.swap_planes(x, &mut |side, plane| {
            let [ghost, own] = self.planes(side);
            let y = &mut y[self.range(own)];
            // Coupling subtracts.
            y.iter_mut().for_each(|value| *value = -*value);
            couple(self.a, (ghost, plane), (own, y));
            y.iter_mut().for_each(|value| *value = -*value);
        })?;
        self.clear_ghosts(y);
        Ok(())
    }

    /// u ≈ A⁻¹ f for each source that `is_active`. The sources follow one another through the ranks, so
    /// that in each round of a pass every rank works on a different one.
    fn sweep(
        &self,
        sweep: &Sweep,
        is_active: &[bool],
        (f, u): (&[C64], &mut [C64]),
        scratch: &mut [u8],
    ) -> Result<()> {
        let Self { team, ranks, a, .. } = *self;
        let (rank, count) = (ranks.communicator.rank(), ranks.communicator.size());
        let sources = || (0..is_active.len()).filter(|&source| is_active[source]);
        // A pass comes in by one side and leaves by the other, after so many ranks.
        for (entry, exit, before) in [(0, 1, rank), (1, 0, count - 1 - rank)] {
            for round in 0..sources().count() + count - 1 {
                let [now, next] =
                    [round, round + 1].map(|round| sources().nth(round.checked_sub(before)?));
                let own = now.map(|source| source * a.len()..(source + 1) * a.len());
                match own.clone() {
                    Some(own) if entry == 0 => {
                        sweep.forward(team, a, &f[own.clone()], &mut u[own], scratch)
                    }
                    Some(own) => sweep.backward(team, a, &mut u[own], scratch),
                    None => {}
                }
                let mut lens = [[0; 2]; 2];
                (lens[exit][0], lens[entry][1]) =
                    (now.map_or(0, |_| a.plane_len()), next.map_or(0, |_| a.plane_len()));
                let (done, waiting) =
                    u.split_at_mut(next.map_or(u.len(), |source| source * a.len()));
                let [ghost, last] =
                    [self.planes(entry)[0], self.planes(exit)[1]].map(|plane| self.range(plane));
                ranks.shift(
                    lens,
                    &mut |_, message| {
                        message
                            .copy_from_slice(&done[own.clone().unwrap_or_default()][last.clone()])
                    },
                    &mut |_, message| waiting[ghost.clone()].copy_from_slice(message),
                )?;
            }
        }
        self.clear_ghosts(u);
        Ok(())
    }
}
