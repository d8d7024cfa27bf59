//! Liu and Ying, *Additive sweeping preconditioner for the Helmholtz equation*, Algorithms 1 to 4.

use std::vec::Vec;

use super::C64;
use super::local_solvers::{LocalSolvers, add, couple};
use super::problem::{AxisPartition, DiscreteProblem};
use super::subdomain::{Boundary, Subdomain};
use crate::Result;
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;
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

    pub fn scratch_size(&self, matrix: &Stencil) -> Size {
        let firsts = Size::of::<C64>(matrix.plane_len() * self.partition.count);
        (firsts + self.slabs.scratch_size()).unaligned()
    }

    /// u ≈ A⁻¹ f.
    pub fn apply(&self, a: &Stencil, f: &[C64], u: &mut [C64], scratch: &mut [u8]) {
        let mut arena = Arena::new(scratch);
        let count = self.partition.count;
        let len = a.plane_len();
        // On each slab's first plane, the waves that travel back.
        let firsts = arena.take::<C64>(len * count);
        let scratch = arena.rest();
        for (j, own) in self.partition.parts().enumerate() {
            let mut v = self.slabs.solve(j, scratch, |v| {
                v.planes(own.clone()).copy_from_slice(&f[a.plane_range(own.clone())]);
            });
            firsts[j * len..][..len].copy_from_slice(v.plane(own.start));
            u[a.plane_range(own.clone())].copy_from_slice(v.planes(own));
        }
        for (j, own) in self.partition.parts().enumerate().skip(1) {
            let before = own.start - 1;
            let mut v = self.slabs.solve(count + j - 1, scratch, |v| {
                couple(a, (before, &u[before * len..]), (own.start, v.plane(own.start)));
            });
            add(&mut u[a.plane_range(own.clone())], v.planes(own));
        }
        for (j, own) in self.partition.parts().enumerate().rev().skip(1) {
            let mut v = self.slabs.solve(2 * count - 1 + j, scratch, |v| {
                couple(a, (own.end, &firsts[(j + 1) * len..]), (own.end - 1, v.plane(own.end - 1)));
            });
            add(&mut firsts[j * len..][..len], v.plane(own.start));
            add(&mut u[a.plane_range(own.clone())], v.planes(own));
        }
    }
}
