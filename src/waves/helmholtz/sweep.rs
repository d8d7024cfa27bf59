//! Double sweeps through slabs (Gander and Zhang, *Iterative solvers for the Helmholtz
//! equation*, whose algorithms these numbers are).

use core::ops::Range;
use std::vec::Vec;

use super::C64;
use super::local_solvers::{Local, Subdomains, add, couple};
use super::options::SweepForm;
use super::problem::{Partition, Setting};
use super::subdomain::{End, Patch};
use crate::Result;
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;
use crate::waves::multifrontal::Stencil;

pub(super) struct Sweep {
    form: SweepForm,
    partition: Partition,
    pub slabs: Subdomains,
}

/// The slabs of a sweep along axis 2 of a grid with these `extents`.
pub(super) fn patches(
    form: SweepForm,
    partition: Partition,
    extents: [usize; 3],
    open: End,
) -> Result<Vec<Patch>> {
    let (guards, ahead) = match form {
        SweepForm::BlockLu => ([0, 0], End::Wall),
        SweepForm::Schwarz => ([0, 1], open),
        SweepForm::SingleLayer => ([1, 2], open),
        SweepForm::SourceTransfer if partition.count == 1 => ([0, 0], open),
        // Pairs of layers: closed ahead for the way back, then all but the last open for the way out.
        SweepForm::SourceTransfer => {
            let pairs = partition.count - 1;
            return heap::collect((0..2 * pairs - 1).map(|index| {
                let own =
                    partition.part(index % pairs).start..partition.part(index % pairs + 1).end;
                Patch::slab(
                    extents,
                    own,
                    [0, 0],
                    [open, if index < pairs { End::Wall } else { open }],
                )
            }));
        }
    };
    heap::collect(partition.parts().map(|own| Patch::slab(extents, own, guards, [open, ahead])))
}

impl Sweep {
    pub fn patches(setting: &Setting) -> Result<Vec<Patch>> {
        patches(setting.options.form, setting.partitions[2], setting.grid.extents(), setting.layer)
    }

    pub fn new(form: SweepForm, partition: Partition, slabs: Subdomains) -> Self {
        Self {
            form: if partition.count == 1 { SweepForm::BlockLu } else { form },
            partition,
            slabs,
        }
    }

    pub fn scratch_size(&self, matrix: &Stencil) -> Size {
        let residual = if self.form == SweepForm::SingleLayer { matrix.len() } else { 0 };
        let own = Size::of::<C64>(residual) + Size::of::<C64>(matrix.plane());
        (own + self.slabs.scratch_size()).unaligned()
    }

    /// u ≈ A⁻¹ f.
    pub fn apply(&self, a: &Stencil, f: &[C64], u: &mut [C64], scratch: &mut [u8]) {
        match self.form {
            SweepForm::BlockLu => self.block_lu(a, f, u, scratch),
            SweepForm::Schwarz => self.schwarz(a, f, u, scratch),
            SweepForm::SourceTransfer => self.source_transfer(a, f, u, scratch),
            SweepForm::SingleLayer => self.single_layer(a, f, u, scratch),
        }
    }

    /// Algorithm 7, which is Poulson's Algorithm 3.5.
    fn block_lu(&self, a: &Stencil, f: &[C64], u: &mut [C64], scratch: &mut [u8]) {
        for (j, own) in self.partition.parts().enumerate() {
            let mut v = self.slabs.solve(j, scratch, |v| {
                v.planes(own.clone()).copy_from_slice(&f[a.within(own.clone())]);
                if let Some(before) = own.start.checked_sub(1) {
                    couple(v.plane(own.start), a.links(before), &u[a.within(before..own.start)]);
                }
            });
            u[a.within(own.clone())].copy_from_slice(v.planes(own));
        }
        for (j, own) in self.partition.parts().enumerate().rev().skip(1) {
            let (last, next) = (own.end - 1, &u[a.within(own.end..own.end + 1)]);
            let mut v =
                self.slabs.solve(j, scratch, |v| couple(v.plane(last), a.links(last), next));
            add(&mut u[a.within(own.clone())], v.planes(own));
        }
    }

    /// Algorithm 4. Neighbours share a plane, which the earlier of each pass keeps (Remark 19), so
    /// that what a correction leaves of the residual lies within the next slab that needs it.
    fn schwarz(&self, a: &Stencil, f: &[C64], u: &mut [C64], scratch: &mut [u8]) {
        let count = self.partition.count;
        u.fill(C64::ZERO);
        for (step, j) in (0..count).chain((0..count - 1).rev()).enumerate() {
            let inner = self.slabs.patches[j].0[2].inner.clone();
            let mut v = self.slabs.solve(j, scratch, |v| {
                let residual = v.planes(inner.clone());
                residual.copy_from_slice(&f[a.within(inner.clone())]);
                a.subtract((0, u), (inner.start, residual));
            });
            let kept = match step < count - 1 {
                true => inner.start + usize::from(j > 0)..inner.end,
                false => self.partition.part(j),
            };
            add(&mut u[a.within(kept.clone())], v.planes(kept));
        }
    }

    /// Algorithm 9. On the way out, `u` holds the transferred sources.
    fn source_transfer(&self, a: &Stencil, f: &[C64], u: &mut [C64], scratch: &mut [u8]) {
        let pairs = self.partition.count - 1;
        let layers = |j: usize| (self.partition.part(j), self.partition.part(j + 1));
        u.copy_from_slice(f);
        for j in 0..pairs - 1 {
            let (behind, ahead) = layers(j);
            let mut v = self.slabs.solve(pairs + j, scratch, |v| {
                v.planes(behind.clone()).copy_from_slice(&u[a.within(behind.clone())]);
            });
            for (depth, plane) in ahead.clone().enumerate() {
                let weight = fade(depth as f64 / (ahead.len() - 1) as f64);
                v.plane(plane).iter_mut().for_each(|value| *value *= weight);
            }
            let faded = v.planes(behind.start..ahead.end);
            a.subtract((behind.start, faded), (ahead.start, &mut u[a.within(ahead)]));
        }
        for j in (0..pairs).rev() {
            let (behind, ahead) = layers(j);
            let mut v = self.slabs.solve(j, scratch, |v| {
                v.planes(behind.clone()).copy_from_slice(&u[a.within(behind.clone())]);
                v.planes(ahead.clone()).copy_from_slice(&f[a.within(ahead.clone())]);
                if j + 1 < pairs {
                    let next = &u[a.within(ahead.end..ahead.end + 1)];
                    couple(v.plane(ahead.end - 1), a.links(ahead.end - 1), next);
                }
            });
            let kept = if j == 0 { 0..ahead.end } else { ahead };
            u[a.within(kept.clone())].copy_from_slice(v.planes(kept));
        }
    }

    /// Algorithm 11. The way back has its interfaces one plane further on, so that each jump left
    /// by the way out lies within one slab.
    fn single_layer(&self, a: &Stencil, f: &[C64], u: &mut [C64], scratch: &mut [u8]) {
        let (mut arena, count) = (Arena::new(scratch), self.partition.count);
        let (residual, layer) = (arena.take::<C64>(f.len()), arena.take::<C64>(a.plane()));
        let scratch = arena.rest();
        // `entry` and `exit` are the planes on either side of an interface, in the wave's order.
        let mut cross = |j,
                         own: Range<usize>,
                         [entry, exit]: [Option<[usize; 2]>; 2],
                         f: &[C64],
                         u: &mut [C64]| {
            let mut v = self.slabs.solve(j, scratch, |v| {
                v.planes(own.clone()).copy_from_slice(&f[a.within(own.clone())]);
                entry.into_iter().flatten().for_each(|plane| add(v.plane(plane), layer));
            });
            if let Some([from, to]) = exit {
                double_flux(a.links(from.min(to)), &mut v, [from, to], layer);
            }
            add(&mut u[a.within(own.clone())], v.planes(own));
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

/// The source, on both planes, of the wave in `v` that passes `from` one `to` the other.
fn double_flux(links: &[C64], v: &mut Local, [from, to]: [usize; 2], layer: &mut [C64]) {
    layer.iter_mut().zip(links).zip(v.plane(to)).for_each(|((y, link), x)| *y = link * *x);
    couple(layer, links, v.plane(from));
}

/// From 1 at t ≤ 0 to 0 at t ≥ 1, with two continuous derivatives.
pub(super) fn fade(t: f64) -> f64 {
    let t = t.clamp(0.0, 1.0);
    1.0 - t * t * t * (10.0 - t * (15.0 - 6.0 * t))
}
