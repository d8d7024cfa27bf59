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

use self::cells::NestedLayer;
use self::trace::{AFTER, BEFORE, Couplings, TracePair, pairs, pairs_mut};
use super::C64;
use super::local_solvers::{BuildContext, LocalField, LocalSolvers, MemoryEstimate, add};
use super::problem::{AxisPartition, DiscreteProblem};
use super::subdomain::Subdomain;
use crate::kernels::linalg::vectors::norm;
use crate::structure::krylov::{Gmres, Map};
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;
use crate::waves::multifrontal::Stencil;
use crate::{Convergence, Result};

/// The traces are solved to this share of the tolerance, since the grid's residual is about theirs.
const TOLERANCE_SHARE: f64 = 0.5;

/// The solver: GMRES on the traces between layers, preconditioned by sweeps.
pub(super) struct Polarized {
    partition: AxisPartition,
    /// The layers, with their absorbing boundaries.
    subdomains: Vec<Subdomain>,
    layers: LayerSolvers,
    /// For each interface between layers.
    couplings: Vec<Couplings>,
}

/// How a local problem in a layer is solved.
enum LayerSolvers {
    /// By the factors of the whole layer (section 4.1).
    Whole(LocalSolvers),
    /// By the Green's matrices of its cells (section 4.2).
    Nested(Vec<NestedLayer>),
}

/// Whether layers are cut into cells.
fn is_nested(problem: &DiscreteProblem) -> bool {
    problem.partitions[0].count > 1
}

impl Polarized {
    /// The layers. Each keeps the grid's equation on one more plane on either side, which is all
    /// that Green's formula needs.
    fn subdomains(problem: &DiscreteProblem) -> Result<Vec<Subdomain>> {
        let slab =
            |own| Subdomain::slab(problem.grid.extents(), own, [1, 1], [problem.transmission; 2]);
        heap::collect(problem.partitions[2].parts().map(slab))
    }

    pub fn estimate_memory(problem: &DiscreteProblem) -> Result<MemoryEstimate> {
        let layers = Self::subdomains(problem)?;
        let [n0, n1, _] = problem.grid.extents();
        let memory = match is_nested(problem) {
            true => NestedLayer::estimate_memory(problem, &layers)?,
            false => MemoryEstimate::new(problem, &layers)?,
        };
        let traces = problem.gmres.scratch_size(4 * n0 * n1 * layers.len());
        let couplings = Couplings::size(problem.pattern(), n0 * n1) * (layers.len() - 1);
        Ok(MemoryEstimate {
            stored: memory.stored + couplings,
            solving: memory.solving + traces + Size::of::<C64>(problem.grid.len()),
            ..memory
        })
    }

    pub fn new(context: &BuildContext, a: &Stencil) -> Result<Self> {
        let partition = context.problem.partitions[2];
        let subdomains = Self::subdomains(context.problem)?;
        let layers = if is_nested(context.problem) {
            let progress = &|fraction| (context.progress)(fraction / subdomains.len() as f64);
            let mut layers = heap::with_capacity(subdomains.len())?;
            for (subdomain, own) in subdomains.iter().zip(partition.parts()) {
                layers.push(NestedLayer::new(
                    &BuildContext { progress, ..*context },
                    subdomain,
                    own,
                )?);
            }
            LayerSolvers::Nested(layers)
        } else {
            LayerSolvers::Whole(context.factor_differences(Self::subdomains(context.problem)?)?)
        };
        let couplings = context.workers.map(partition.count - 1, |interface| {
            Couplings::new(a, 2, partition.part(interface).end - 1)
        })?;
        Ok(Self { partition, subdomains, layers, couplings })
    }

    pub fn bytes(&self) -> usize {
        let layers = match &self.layers {
            LayerSolvers::Whole(layers) => layers.bytes(),
            LayerSolvers::Nested(layers) => layers.iter().map(NestedLayer::bytes).sum(),
        };
        layers + self.couplings.iter().map(Couplings::bytes).sum::<usize>()
    }

    /// The order of the polarized system: two traces of two planes for each interface.
    fn unknowns(&self, a: &Stencil) -> usize {
        4 * a.plane_len() * (self.partition.count - 1)
    }

    pub fn scratch_size(&self, a: &Stencil, gmres: &Gmres) -> Size {
        let layer = match &self.layers {
            LayerSolvers::Whole(layers) => layers.scratch_size(),
            LayerSolvers::Nested(layers) => (layers.iter().zip(&self.subdomains))
                .map(|(cells, subdomain)| Size::of::<C64>(subdomain.len()) + cells.scratch_size())
                .fold(Size::new(0), Size::max),
        };
        let traces = Size::of::<C64>(self.unknowns(a)) * 2 + gmres.scratch_size(self.unknowns(a));
        (Size::of::<C64>(a.len()) + traces + Size::of::<TracePair>(a.plane_len()) * 3 + layer)
            .unaligned()
    }

    /// Solves A u = f by Algorithm 6, repeated on the residual while compression or rounding leaves
    /// too much of it.
    pub fn solve(
        &self,
        a: &Stencil,
        gmres: &Gmres,
        (f, u): (&[C64], &mut [C64]),
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let mut arena = Arena::new(scratch);
        let size = norm(f);
        let half = self.unknowns(a) / 2;
        let [misfit, given, traces] =
            [f.len(), 2 * half, 2 * half].map(|len| arena.take::<C64>(len));
        let scratch = arena.rest();
        let mut iterations = 0;
        let mut residual = f64::from(size > 0.0);
        u.fill(C64::ZERO);
        misfit.copy_from_slice(f);
        while residual > gmres.tolerance && iterations < gmres.iterations {
            for (layer, own) in self.partition.parts().enumerate() {
                let mut v = self.field(layer, scratch, |v| {
                    v.planes(own.clone()).copy_from_slice(&misfit[a.plane_range(own.clone())]);
                })?;
                for (side, interface) in self.interfaces(layer) {
                    let trace = &mut given[self.trace_range(a, side, interface)];
                    read_trace(&mut v, self.plane(interface), pairs_mut(trace));
                }
            }

            let scale = norm(given) / size;
            let tolerance = (TOLERANCE_SHARE * gmres.tolerance / scale).min(TOLERANCE_SHARE);
            let inner = Gmres { tolerance, iterations: gmres.iterations - iterations, ..*gmres };
            let later = history.get_mut(iterations..).unwrap_or_default();
            let system: Map = &|x, y, scratch| self.multiply(a, x, y, scratch);
            let sweeps: Map = &|x, y, scratch| self.precondition(a, x, y, scratch);
            let taken = inner.solve([system, sweeps], (given, traces), later, scratch)?.iterations;
            later.iter_mut().take(taken).for_each(|entry| *entry *= scale);
            iterations += taken.max(1);

            let (total, up) = traces.split_at_mut(half);
            add(total, up);
            let mut arena = Arena::new(scratch);
            let sources = arena.take::<TracePair>(a.plane_len());
            let scratch = arena.rest();
            for (layer, own) in self.partition.parts().enumerate() {
                let mut v = self.field(layer, scratch, |v| {
                    v.planes(own.clone()).copy_from_slice(&misfit[a.plane_range(own.clone())]);
                    for (side, interface) in self.interfaces(layer) {
                        let trace = pairs(&total[self.trace_range(a, AFTER, interface)]);
                        self.couplings[interface].set_sources(side, trace, sources);
                        add_sources(v, self.plane(interface), sources);
                    }
                })?;
                add(&mut u[a.plane_range(own.clone())], v.planes(own));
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
    fn trace_range(&self, a: &Stencil, side: usize, interface: usize) -> core::ops::Range<usize> {
        let number = interface + if side == AFTER { 0 } else { self.partition.count - 1 };
        2 * a.plane_len() * number..2 * a.plane_len() * (number + 1)
    }

    /// Sets `y` to the matrix of the polarized system (3.1 to 3.4) times `x`.
    fn multiply(&self, a: &Stencil, x: &[C64], y: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        for layer in 0..self.partition.count {
            for (side, interface) in self.interfaces(layer) {
                let trace_range = self.trace_range(a, side, interface);
                let leaving = self.leaving(a, layer, side, [true; 2], x, scratch)?;
                for ((y, x), leaving) in
                    y[trace_range.clone()].iter_mut().zip(&x[trace_range]).zip(leaving)
                {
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
            add(&mut y[self.trace_range(a, side, interface)], leaving);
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
        let sources = [(); 2].map(|()| arena.take::<TracePair>(a.plane_len()));
        let field = arena.take::<TracePair>(a.plane_len());
        let scratch = arena.rest();
        let mut entering = None;
        for (face, interface) in self.interfaces(layer) {
            sources[face].fill([C64::ZERO; 2]);
            for way in
                [BEFORE, AFTER].into_iter().filter(|&way| uses[way] && (face, way) != (side, side))
            {
                let trace = pairs(&traces[self.trace_range(a, way, interface)]);
                self.couplings[interface].add_sources(face, trace, sources[face]);
                entering = entering.or((face == side).then_some(trace));
            }
        }

        match &self.layers {
            LayerSolvers::Nested(layers) => {
                layers[layer].green(sources.map(|s| &*s), side, field, scratch)?
            }
            LayerSolvers::Whole(_) => {
                let mut v = self.field(layer, scratch, |v| {
                    for (face, interface) in self.interfaces(layer) {
                        add_sources(v, self.plane(interface), sources[face]);
                    }
                })?;
                read_trace(&mut v, self.plane(layer + side - 1), field);
            }
        }
        // On the layer's own plane, the formula also gives back the wave that entered.
        for (field, entering) in field.iter_mut().zip(entering.unwrap_or_default()) {
            field[1 - side] -= entering[1 - side];
        }
        Ok(field.as_flattened())
    }

    /// The field in a `layer`, from the sources that `load` writes into a vector of zeros. It lies
    /// in the `scratch`.
    fn field<'a>(
        &self,
        layer: usize,
        scratch: &'a mut [u8],
        load: impl FnOnce(&mut LocalField),
    ) -> Result<LocalField<'a>> {
        let (mut v, scratch) = LocalField::zero(&self.subdomains[layer], scratch);
        load(&mut v);
        match &self.layers {
            LayerSolvers::Whole(layers) => layers.solve_in_place(layer, v.values, scratch),
            LayerSolvers::Nested(layers) => layers[layer].solve(v.values, scratch)?,
        }
        Ok(v)
    }
}

/// Adds `sources` on `plane` and the next.
fn add_sources(v: &mut LocalField, plane: usize, sources: &[TracePair]) {
    let both = v.planes(plane..plane + 2);
    let (lows, highs) = both.split_at_mut(both.len() / 2);
    for ((low, high), source) in lows.iter_mut().zip(highs).zip(sources) {
        (*low, *high) = (*low + source[0], *high + source[1]);
    }
}

/// Copies the values of `v` on `plane` and the next to `trace`.
fn read_trace(v: &mut LocalField, plane: usize, trace: &mut [TracePair]) {
    let (lows, highs) = v.planes(plane..plane + 2).split_at(trace.len());
    trace
        .iter_mut()
        .zip(lows.iter().zip(highs))
        .for_each(|(pair, (&low, &high))| *pair = [low, high]);
}
