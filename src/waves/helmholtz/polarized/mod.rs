//! The method of polarized traces. Equations, sections and algorithms are those of Zepeda-Núñez and
//! Demanet, *Nested domain decomposition with polarized traces for the 2D Helmholtz equation*.
//!
//! The grid is cut along axis 2 into layers. The unknowns are each interface's down-going trace,
//! and then each one's up-going trace.
//!
//! Each file uses only those before it: `trace`, `compress` (Green's matrices), `cells` (the solver
//! of one layer), and this one, which iterates between the layers.

mod cells;
mod compress;
mod trace;

use std::vec::Vec;

use self::cells::Cells;
use self::trace::{AFTER, BEFORE, Pair, pairs, pairs_mut, stand_in};
use super::C64;
use super::local_solvers::{Builder, Local, Needs, Subdomains, add};
use super::problem::{Partition, Setting};
use super::subdomain::Patch;
use crate::kernels::linalg::vectors::norm;
use crate::structure::krylov::{Gmres, Map};
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;
use crate::waves::multifrontal::Stencil;
use crate::{Convergence, Result};

/// The grid's residual is about the traces', so they are solved to this share of its tolerance.
const AIM: f64 = 0.5;

pub(super) struct Polarized {
    partition: Partition,
    patches: Vec<Patch>,
    layers: Layers,
}

enum Layers {
    /// Section 4.1: every product is a solve in the whole layer.
    Whole(Subdomains),
    /// Section 4.2.
    Nested(Vec<Cells>),
}

fn is_nested(setting: &Setting) -> bool {
    setting.partitions[0].count > 1
}

impl Polarized {
    /// One plane on either side keeps its links, which is all that Green's formula needs.
    fn patches(setting: &Setting) -> Result<Vec<Patch>> {
        let slab = |own| Patch::slab(setting.grid.extents(), own, [1, 1], [setting.layer; 2]);
        heap::collect(setting.partitions[2].parts().map(slab))
    }

    pub fn needs(setting: &Setting) -> Result<Needs> {
        let (layers, [n0, n1, _]) = (Self::patches(setting)?, setting.grid.extents());
        let needs = match is_nested(setting) {
            true => Cells::needs(setting, &layers)?,
            false => Needs::new(setting, &layers)?,
        };
        let traces = setting.gmres.scratch_size(4 * n0 * n1 * layers.len());
        Ok(Needs { solving: needs.solving + traces + Size::of::<C64>(setting.grid.len()), ..needs })
    }

    pub fn new(builder: &Builder) -> Result<Self> {
        let (partition, patches) = (builder.setting.partitions[2], Self::patches(builder.setting)?);
        let layers = if is_nested(builder.setting) {
            let progress = &|fraction| (builder.progress)(fraction / patches.len() as f64);
            let mut layers = heap::with_capacity(patches.len())?;
            for (patch, own) in patches.iter().zip(partition.parts()) {
                layers.push(Cells::new(&Builder { progress, ..*builder }, patch, own)?);
            }
            Layers::Nested(layers)
        } else {
            Layers::Whole(builder.subdomains(Self::patches(builder.setting)?)?)
        };
        Ok(Self { partition, patches, layers })
    }

    pub fn bytes(&self) -> usize {
        match &self.layers {
            Layers::Whole(layers) => layers.bytes(),
            Layers::Nested(layers) => layers.iter().map(Cells::bytes).sum(),
        }
    }

    fn unknowns(&self, a: &Stencil) -> usize {
        4 * a.plane() * (self.partition.count - 1)
    }

    pub fn scratch_size(&self, a: &Stencil, gmres: &Gmres) -> Size {
        let layer = match &self.layers {
            Layers::Whole(layers) => layers.scratch_size(),
            Layers::Nested(layers) => (layers.iter().zip(&self.patches))
                .map(|(cells, patch)| Size::of::<C64>(patch.len()) + cells.scratch_size())
                .fold(Size::new(0), Size::max),
        };
        let traces = Size::of::<C64>(self.unknowns(a)) * 2 + gmres.scratch_size(self.unknowns(a));
        (Size::of::<C64>(a.len()) + traces + Size::of::<Pair>(a.plane()) * 3 + layer).unaligned()
    }

    /// Algorithm 6, repeated on the residual while compression or rounding leaves too much of it.
    pub fn solve(
        &self,
        a: &Stencil,
        gmres: &Gmres,
        (f, u): (&[C64], &mut [C64]),
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let (mut arena, size, half) = (Arena::new(scratch), norm(f), self.unknowns(a) / 2);
        let [misfit, given, traces] =
            [f.len(), 2 * half, 2 * half].map(|len| arena.take::<C64>(len));
        let (scratch, mut iterations, mut residual) = (arena.rest(), 0, f64::from(size > 0.0));
        u.fill(C64::ZERO);
        misfit.copy_from_slice(f);
        while residual > gmres.tolerance && iterations < gmres.iterations {
            for (layer, own) in self.partition.parts().enumerate() {
                let mut v = self.field(layer, scratch, |v| {
                    v.planes(own.clone()).copy_from_slice(&misfit[a.within(own.clone())]);
                })?;
                for (side, interface) in self.interfaces(layer) {
                    let trace = &mut given[self.place(a, side, interface)];
                    sample(&mut v, self.plane(interface), pairs_mut(trace));
                }
            }

            let scale = norm(given) / size;
            let tolerance = (AIM * gmres.tolerance / scale).min(AIM);
            let inner = Gmres { tolerance, iterations: gmres.iterations - iterations, ..*gmres };
            let later = history.get_mut(iterations..).unwrap_or_default();
            let system: Map = &|x, y, scratch| self.multiply(a, x, y, scratch);
            let sweeps: Map = &|x, y, scratch| self.precondition(a, x, y, scratch);
            let taken = inner.solve([system, sweeps], (given, traces), later, scratch)?.iterations;
            later.iter_mut().take(taken).for_each(|entry| *entry *= scale);
            iterations += taken.max(1);

            let (total, up) = traces.split_at_mut(half);
            add(total, up);
            for (layer, own) in self.partition.parts().enumerate() {
                let mut v = self.field(layer, scratch, |v| {
                    v.planes(own.clone()).copy_from_slice(&misfit[a.within(own.clone())]);
                    for (side, interface) in self.interfaces(layer) {
                        let trace = pairs(&total[self.place(a, AFTER, interface)]);
                        let plane = self.plane(interface);
                        deposit(v, plane, stand_in(side, a.links(plane), trace));
                    }
                })?;
                add(&mut u[a.within(own.clone())], v.planes(own));
            }

            misfit.copy_from_slice(f);
            a.subtract((0, u), (0, misfit));
            let previous = core::mem::replace(&mut residual, norm(misfit) / size);
            if let Some(entry) = history.get_mut(iterations - 1) {
                *entry = residual;
            }
            if residual >= previous {
                break;
            }
        }
        Ok(Convergence::after(iterations, gmres.iterations, residual, residual <= gmres.tolerance))
    }

    /// The sides of a layer that have a neighbour, each with its interface.
    fn interfaces(&self, layer: usize) -> impl Iterator<Item = (usize, usize)> + use<> {
        let count = self.partition.count - 1;
        [(BEFORE, layer.wrapping_sub(1)), (AFTER, layer)]
            .into_iter()
            .filter(move |(_, i)| *i < count)
    }

    /// The plane before an interface.
    fn plane(&self, interface: usize) -> usize {
        self.partition.part(interface).end - 1
    }

    /// Where the unknowns hold the trace that leaves a layer by `side` through an interface.
    fn place(&self, a: &Stencil, side: usize, interface: usize) -> core::ops::Range<usize> {
        let number = interface + if side == AFTER { 0 } else { self.partition.count - 1 };
        2 * a.plane() * number..2 * a.plane() * (number + 1)
    }

    /// The polarized system (3.1 to 3.4).
    fn multiply(&self, a: &Stencil, x: &[C64], y: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        for layer in 0..self.partition.count {
            for (side, interface) in self.interfaces(layer) {
                let place = self.place(a, side, interface);
                let leaving = self.leaving(a, layer, side, [true; 2], x, scratch)?;
                for ((y, x), leaving) in y[place.clone()].iter_mut().zip(&x[place]).zip(leaving) {
                    *y = x - leaving;
                }
            }
        }
        Ok(())
    }

    /// Block Gauss-Seidel (3.9): down, and then up with the reflections (Algorithms 3 to 5).
    fn precondition(
        &self,
        a: &Stencil,
        x: &[C64],
        y: &mut [C64],
        scratch: &mut [u8],
    ) -> Result<()> {
        let count = self.partition.count;
        y.copy_from_slice(x);
        let down = (1..count - 1).map(|layer| (layer, AFTER, layer));
        for (layer, side, interface) in down.chain((1..count).rev().map(|l| (l, BEFORE, l - 1))) {
            let leaving = self.leaving(a, layer, side, [side == BEFORE, true], y, scratch)?;
            add(&mut y[self.place(a, side, interface)], leaving);
        }
        Ok(())
    }

    /// The trace that leaves a layer by `side`: all that its other side passes on, and what it
    /// reflects of the wave that comes in by this one. `uses` tells whether the up-going and the
    /// down-going `traces` count.
    fn leaving<'a>(
        &self,
        a: &Stencil,
        layer: usize,
        side: usize,
        uses: [bool; 2],
        traces: &[C64],
        scratch: &'a mut [u8],
    ) -> Result<&'a [C64]> {
        let mut arena = Arena::new(scratch);
        let sources = [(); 2].map(|()| arena.take::<Pair>(a.plane()));
        let (field, scratch) = (arena.take::<Pair>(a.plane()), arena.rest());
        let mut entering = None;
        for (face, interface) in self.interfaces(layer) {
            sources[face].fill([C64::ZERO; 2]);
            for way in
                [BEFORE, AFTER].into_iter().filter(|&way| uses[way] && (face, way) != (side, side))
            {
                let trace = pairs(&traces[self.place(a, way, interface)]);
                let terms = stand_in(face, a.links(self.plane(interface)), trace);
                sources[face].iter_mut().zip(terms).for_each(|(sum, term)| add(sum, &term));
                entering = entering.or((face == side).then_some(trace));
            }
        }

        match &self.layers {
            Layers::Nested(layers) => {
                layers[layer].green(sources.map(|s| &*s), side, field, scratch)?
            }
            Layers::Whole(_) => {
                let mut v = self.field(layer, scratch, |v| {
                    for (face, interface) in self.interfaces(layer) {
                        deposit(v, self.plane(interface), sources[face].iter().copied());
                    }
                })?;
                sample(&mut v, self.plane(layer + side - 1), field);
            }
        }
        // On the layer's own plane, the formula also gives back the wave that entered.
        for (field, entering) in field.iter_mut().zip(entering.unwrap_or_default()) {
            field[1 - side] -= entering[1 - side];
        }
        Ok(field.as_flattened())
    }

    /// The field in a layer, whose sources `load` puts among zeros.
    fn field<'a>(
        &self,
        layer: usize,
        scratch: &'a mut [u8],
        load: impl FnOnce(&mut Local),
    ) -> Result<Local<'a>> {
        let (mut v, scratch) = Local::zero(&self.patches[layer], scratch);
        load(&mut v);
        match &self.layers {
            Layers::Whole(layers) => layers.solve_in_place(layer, v.values, scratch),
            Layers::Nested(layers) => layers[layer].solve(v.values, scratch)?,
        }
        Ok(v)
    }
}

/// Adds `sources` on `plane` and the next.
fn deposit(v: &mut Local, plane: usize, sources: impl Iterator<Item = Pair>) {
    let both = v.planes(plane..plane + 2);
    let (lows, highs) = both.split_at_mut(both.len() / 2);
    for ((low, high), source) in lows.iter_mut().zip(highs).zip(sources) {
        (*low, *high) = (*low + source[0], *high + source[1]);
    }
}

/// The trace on `plane` and the next.
fn sample(v: &mut Local, plane: usize, trace: &mut [Pair]) {
    let (lows, highs) = v.planes(plane..plane + 2).split_at(trace.len());
    trace
        .iter_mut()
        .zip(lows.iter().zip(highs))
        .for_each(|(pair, (&low, &high))| *pair = [low, high]);
}
