//! Liu and Ying, *Additive sweeping preconditioner for the Helmholtz equation*, Algorithms 1 to 4.

use std::vec::Vec;

use super::C64;
use super::local_solvers::{LocalSolvers, add, couple, split};
use super::problem::{AxisPartition, DiscreteProblem};
use super::subdomain::{Boundary, Subdomain};
use crate::Result;
use crate::structure::krylov::Space;
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;
use crate::support::team::Team;
use crate::waves::multifrontal::Stencil;

/// A preconditioner that solves in every slab, and then passes the waves on in both directions.
pub(super) struct AdditiveSweep {
    pub partition: AxisPartition,
    /// For n slabs, 3n − 2 solvers: each slab absorbing on both sides; then all but the first,
    /// absorbing only ahead; then all but the last, absorbing only behind.
    pub slabs: LocalSolvers,
}

impl AdditiveSweep {
    /// The subdomains, in the order of [`Self::slabs`].
    pub fn subdomains(problem: &DiscreteProblem) -> Result<Vec<Subdomain>> {
        let partition = problem.partitions[2];
        let open = problem.transmission;
        let count = partition.count;
        heap::collect((0..3 * count - 2).map(|index| {
            let (j, ends) = match index {
                _ if index < count => (index, [open, open]),
                _ if index < 2 * count - 1 => (index - count + 1, [Boundary::Dirichlet, open]),
                _ => (index - (2 * count - 1), [open, Boundary::Dirichlet]),
            };
            Subdomain::slab(problem.grid.extents(), partition.part(j), [0, 0], ends)
        }))
    }

    pub fn scratch_size(&self, matrix: &Stencil, threads: usize) -> Size {
        let firsts = Size::of::<C64>(matrix.plane_len() * self.partition.count);
        (firsts + Size::of::<C64>(matrix.len()) + self.slabs.scratch_size(1) * threads).unaligned()
    }

    /// u ≈ A⁻¹ f. The slabs are independent, and then so are the two directions.
    pub fn apply(&self, team: Team, a: &Stencil, f: &[C64], u: &mut [C64], scratch: &mut [u8]) {
        let mut arena = Arena::new(scratch);
        let len = a.plane_len();
        // On each slab's first plane, the waves that travel back; and those waves everywhere.
        let [firsts, back] =
            [len * self.partition.count, u.len()].map(|len| arena.take::<C64>(len));
        let scratch = arena.rest();
        let parts = split(u, self.partition.parts().map(|own| own.len() * len));
        team.each(
            parts.zip(firsts.chunks_exact_mut(len)).enumerate(),
            scratch,
            |(j, (u, first)), team, scratch| {
                let own = self.partition.part(j);
                let mut v = self.slabs.solve(team, j, scratch, |v| {
                    v.planes(own.clone()).copy_from_slice(&f[a.plane_range(own.clone())]);
                });
                first.copy_from_slice(v.plane(own.start));
                u.copy_from_slice(v.planes(own));
            },
        );
        let passes = [(&mut *u, None), (&mut *back, Some(firsts))];
        team.each(passes.into_iter(), scratch, |(u, firsts), team, scratch| match firsts {
            None => self.pass_forward(team, a, u, scratch),
            Some(firsts) => self.pass_back(team, a, firsts, u, scratch),
        });
        let reached = self.partition.part(self.partition.count - 1).start * len;
        Space::local(team).each_part(&mut u[..reached], &|start, u| add(u, &back[start..]));
    }

    /// Adds to `u` the waves that its slabs send forward.
    fn pass_forward(&self, team: Team, a: &Stencil, u: &mut [C64], scratch: &mut [u8]) {
        for (j, own) in self.partition.parts().enumerate().skip(1) {
            let before = own.start - 1;
            let mut v = self.slabs.solve(team, self.partition.count + j - 1, scratch, |v| {
                couple(a, (before, &u[before * a.plane_len()..]), (own.start, v.plane(own.start)));
            });
            add(&mut u[a.plane_range(own.clone())], v.planes(own));
        }
    }

    /// Sets `back`, in all slabs but the last, to the waves that come from the slabs' `firsts`.
    fn pass_back(
        &self,
        team: Team,
        a: &Stencil,
        firsts: &mut [C64],
        back: &mut [C64],
        scratch: &mut [u8],
    ) {
        let len = a.plane_len();
        for (j, own) in self.partition.parts().enumerate().rev().skip(1) {
            let mut v = self.slabs.solve(team, 2 * self.partition.count - 1 + j, scratch, |v| {
                couple(a, (own.end, &firsts[(j + 1) * len..]), (own.end - 1, v.plane(own.end - 1)));
            });
            add(&mut firsts[j * len..][..len], v.plane(own.start));
            back[a.plane_range(own.clone())].copy_from_slice(v.planes(own));
        }
    }
}
