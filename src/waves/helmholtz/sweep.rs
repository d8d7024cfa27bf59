//! Double sweeps through slabs. Algorithms and remarks are those of Gander and Zhang, *Iterative
//! solvers for the Helmholtz equation*.
//!
//! Throughout, `a` is the matrix of the whole grid, `f` the source, `u` the field, `v` a slab's
//! local field, and `own` the planes that a slab owns.

use core::ops::Range;
use std::vec::Vec;

use super::C64;
use super::local_solvers::{LocalField, LocalSolvers, add, couple};
use super::options::SweepForm;
use super::problem::{AxisPartition, DiscreteProblem};
use super::subdomain::{Boundary, Subdomain};
use crate::Result;
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;
use crate::support::team::Team;
use crate::waves::multifrontal::Stencil;

/// A preconditioner that solves in each slab in turn along axis 2, forward and then back.
pub(super) struct Sweep {
    form: SweepForm,
    partition: AxisPartition,
    pub slabs: LocalSolvers,
}

/// The slabs of a sweep along axis 2 of a grid with these `extents`. `open` is their transmission
/// condition.
pub(super) fn subdomains(
    form: SweepForm,
    partition: AxisPartition,
    extents: [usize; 3],
    open: Boundary,
) -> Result<Vec<Subdomain>> {
    let (overlaps, ahead) = match form {
        SweepForm::BlockLu => ([0, 0], Boundary::Dirichlet),
        SweepForm::Schwarz => ([0, 1], open),
        SweepForm::SingleLayer => ([1, 2], open),
        SweepForm::SourceTransfer if partition.count == 1 => ([0, 0], open),
        // Pairs of layers: closed ahead for the way back, then all but the last open for the way
        // out.
        SweepForm::SourceTransfer => {
            let pairs = partition.count - 1;
            return heap::collect((0..2 * pairs - 1).map(|index| {
                let own =
                    partition.part(index % pairs).start..partition.part(index % pairs + 1).end;
                Subdomain::slab(
                    extents,
                    own,
                    [0, 0],
                    [open, if index < pairs { Boundary::Dirichlet } else { open }],
                )
            }));
        }
    };
    heap::collect(
        partition.parts().map(|own| Subdomain::slab(extents, own, overlaps, [open, ahead])),
    )
}

impl Sweep {
    pub fn subdomains(problem: &DiscreteProblem) -> Result<Vec<Subdomain>> {
        subdomains(
            problem.options.form,
            problem.partitions[2],
            problem.grid.extents(),
            problem.transmission,
        )
    }

    /// `slabs` must be the factored [`subdomains`] of the same `form` and `partition`.
    pub fn new(form: SweepForm, partition: AxisPartition, slabs: LocalSolvers) -> Self {
        Self {
            form: if partition.count == 1 { SweepForm::BlockLu } else { form },
            partition,
            slabs,
        }
    }

    pub fn scratch_size(&self, matrix: &Stencil, threads: usize) -> Size {
        let residual = if self.form == SweepForm::SingleLayer { matrix.len() } else { 0 };
        let own = Size::of::<C64>(residual) + Size::of::<C64>(matrix.plane_len());
        (own + self.slabs.scratch_size(threads)).unaligned()
    }

    /// u ≈ A⁻¹ f.
    pub fn apply(&self, team: Team, a: &Stencil, f: &[C64], u: &mut [C64], scratch: &mut [u8]) {
        match self.form {
            SweepForm::BlockLu => {
                self.forward(team, a, f, u, scratch);
                self.backward(team, a, u, scratch);
            }
            SweepForm::Schwarz => self.schwarz(team, a, f, u, scratch),
            SweepForm::SourceTransfer => self.source_transfer(team, a, f, u, scratch),
            SweepForm::SingleLayer => self.single_layer(team, a, f, u, scratch),
        }
    }

    /// The way out of approximate block LU substitution (Algorithm 7, which is Poulson's Algorithm
    /// 3.5). If there is a plane before the first slab, `u` has the field there.
    pub fn forward(&self, team: Team, a: &Stencil, f: &[C64], u: &mut [C64], scratch: &mut [u8]) {
        for (j, own) in self.partition.parts().enumerate() {
            let mut v = self.slabs.solve(team, j, scratch, |v| {
                v.planes(own.clone()).copy_from_slice(&f[a.plane_range(own.clone())]);
                if let Some(before) = own.start.checked_sub(1) {
                    couple(
                        a,
                        (before, &u[a.plane_range(before..own.start)]),
                        (own.start, v.plane(own.start)),
                    );
                }
            });
            u[a.plane_range(own.clone())].copy_from_slice(v.planes(own));
        }
    }

    /// The way back. If there is a plane after the last slab, `u` has the final field there.
    pub fn backward(&self, team: Team, a: &Stencil, u: &mut [C64], scratch: &mut [u8]) {
        let parts = self.partition.parts().enumerate().rev();
        for (j, own) in parts.filter(|(_, own)| own.end < a.planes().end) {
            let last = own.end - 1;
            let next = &u[a.plane_range(own.end..own.end + 1)];
            let mut v = self
                .slabs
                .solve(team, j, scratch, |v| couple(a, (own.end, next), (last, v.plane(last))));
            add(&mut u[a.plane_range(own.clone())], v.planes(own));
        }
    }

    /// The double-sweep optimized Schwarz method (Algorithm 4). Neighbours share a plane, which the
    /// earlier of each pass keeps (Remark 19), so that what a correction leaves of the residual
    /// lies within the next slab that needs it.
    fn schwarz(&self, team: Team, a: &Stencil, f: &[C64], u: &mut [C64], scratch: &mut [u8]) {
        let count = self.partition.count;
        u.fill(C64::ZERO);
        for (step, j) in (0..count).chain((0..count - 1).rev()).enumerate() {
            let inner = self.slabs.subdomains[j].0[2].inner.clone();
            let mut v = self.slabs.solve(team, j, scratch, |v| {
                let residual = v.planes(inner.clone());
                residual.copy_from_slice(&f[a.plane_range(inner.clone())]);
                a.subtract((0, u), (inner.start, residual));
            });
            let kept = match step < count - 1 {
                true => inner.start + usize::from(j > 0)..inner.end,
                false => self.partition.part(j),
            };
            add(&mut u[a.plane_range(kept.clone())], v.planes(kept));
        }
    }

    /// The source transfer method (Algorithm 9). On the way out, `u` holds the transferred sources.
    fn source_transfer(
        &self,
        team: Team,
        a: &Stencil,
        f: &[C64],
        u: &mut [C64],
        scratch: &mut [u8],
    ) {
        let pairs = self.partition.count - 1;
        let layers = |j: usize| (self.partition.part(j), self.partition.part(j + 1));
        u.copy_from_slice(f);
        for j in 0..pairs - 1 {
            let (behind, ahead) = layers(j);
            let mut v = self.slabs.solve(team, pairs + j, scratch, |v| {
                v.planes(behind.clone()).copy_from_slice(&u[a.plane_range(behind.clone())]);
            });
            for (depth, plane) in ahead.clone().enumerate() {
                let weight = smooth_cutoff(depth as f64 / (ahead.len() - 1) as f64);
                v.plane(plane).iter_mut().for_each(|value| *value *= weight);
            }
            let faded = v.planes(behind.start..ahead.end);
            a.subtract((behind.start, faded), (ahead.start, &mut u[a.plane_range(ahead)]));
        }
        for j in (0..pairs).rev() {
            let (behind, ahead) = layers(j);
            let mut v = self.slabs.solve(team, j, scratch, |v| {
                v.planes(behind.clone()).copy_from_slice(&u[a.plane_range(behind.clone())]);
                v.planes(ahead.clone()).copy_from_slice(&f[a.plane_range(ahead.clone())]);
                if j + 1 < pairs {
                    let next = &u[a.plane_range(ahead.end..ahead.end + 1)];
                    couple(a, (ahead.end, next), (ahead.end - 1, v.plane(ahead.end - 1)));
                }
            });
            let kept = if j == 0 { 0..ahead.end } else { ahead };
            u[a.plane_range(kept.clone())].copy_from_slice(v.planes(kept));
        }
    }

    /// The method of single layer potentials (Algorithm 11). The way back has its interfaces one
    /// plane further on, so that each jump left by the way out lies within one slab.
    fn single_layer(&self, team: Team, a: &Stencil, f: &[C64], u: &mut [C64], scratch: &mut [u8]) {
        let mut arena = Arena::new(scratch);
        let count = self.partition.count;
        let (residual, layer) = (arena.take::<C64>(f.len()), arena.take::<C64>(a.plane_len()));
        let scratch = arena.rest();
        // `entry` and `exit` are the planes on either side of an interface, in the wave's order.
        let mut cross = |j,
                         own: Range<usize>,
                         [entry, exit]: [Option<[usize; 2]>; 2],
                         f: &[C64],
                         u: &mut [C64]| {
            let mut v = self.slabs.solve(team, j, scratch, |v| {
                v.planes(own.clone()).copy_from_slice(&f[a.plane_range(own.clone())]);
                entry.into_iter().flatten().for_each(|plane| add(v.plane(plane), layer));
            });
            if let Some([from, to]) = exit {
                double_flux(a, &mut v, [from, to], layer);
            }
            add(&mut u[a.plane_range(own.clone())], v.planes(own));
        };
        u.fill(C64::ZERO);
        for (j, own) in self.partition.parts().enumerate() {
            let entry = (j > 0).then(|| [own.start - 1, own.start]);
            cross(j, own.clone(), [entry, (j + 1 < count).then(|| [own.end - 1, own.end])], f, u);
        }
        residual.copy_from_slice(f);
        a.subtract((0, u), (0, residual));
        for (j, own) in self.partition.parts().enumerate().rev().skip(1) {
            let own = own.start + usize::from(j > 0)..own.end + 1;
            let entry = (j + 2 < count).then(|| [own.end, own.end - 1]);
            cross(
                j,
                own.clone(),
                [entry, (j > 0).then(|| [own.start, own.start - 1])],
                residual,
                u,
            );
        }
    }
}

/// Writes to `layer` the source, the same on both planes, of the wave in `v` that passes `from` one
/// plane `to` the other.
fn double_flux(a: &Stencil, v: &mut LocalField, [from, to]: [usize; 2], layer: &mut [C64]) {
    layer.fill(C64::ZERO);
    couple(a, (to, v.plane(to)), (from, layer));
    layer.iter_mut().for_each(|value| *value = -*value);
    couple(a, (from, v.plane(from)), (to, layer));
}

/// A cutoff that falls from 1 at t ≤ 0 to 0 at t ≥ 1, with two continuous derivatives.
pub(super) fn smooth_cutoff(t: f64) -> f64 {
    let t = t.clamp(0.0, 1.0);
    1.0 - t * t * t * (10.0 - t * (15.0 - 6.0 * t))
}
