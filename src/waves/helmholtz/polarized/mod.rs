//! The method of polarized traces. Equations, sections and algorithms are those of Zepeda-Núñez and
//! Demanet, *Nested domain decomposition with polarized traces for the 2D Helmholtz equation*.
//!
//! The grid is cut along axis 2 into layers, and each of those perhaps into cells.
//!
//! Each file uses only those before it: `trace`, `compress` (Green's matrices), `system` (the
//! iteration between subdomains), `walls` and `cells` (the solver of one layer), and this one.

mod cells;
mod compress;
mod system;
mod trace;
mod walls;

use std::vec::Vec;

use self::cells::NestedLayer;
use self::system::{GreenRequest, PolarizedSystem, trace_range, unknowns};
use self::trace::{AFTER, Couplings, TracePair, interfaces, pairs, pairs_mut};
use super::C64;
use super::local_solvers::{BuildContext, LocalField, LocalSolvers, MemoryEstimate, add, split};
use super::problem::{AxisPartition, DiscreteProblem};
use super::subdomain::Subdomain;
use crate::kernels::linalg::vectors::norm;
use crate::structure::krylov::{Gmres, Space};
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;
use crate::support::team::Team;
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
            each_thread: memory.solving,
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

    pub fn scratch_size(&self, a: &Stencil, gmres: &Gmres, threads: usize) -> Size {
        let layer = match &self.layers {
            LayerSolvers::Whole(layers) => layers.scratch_size(1),
            LayerSolvers::Nested(layers) => (layers.iter().zip(&self.subdomains))
                .map(|(cells, subdomain)| Size::of::<C64>(subdomain.len()) + cells.scratch_size())
                .fold(Size::new(0), Size::max),
        };
        let (count, points) = (self.couplings.len(), a.plane_len());
        let traces = Size::of::<C64>(unknowns(count, points)) * 2;
        let system = system::scratch_size(gmres, [count, points], layer.unaligned(), threads);
        (Size::of::<C64>(a.len()) + traces + system).unaligned()
    }

    /// Solves A u = f by Algorithm 6, repeated on the residual while compression or rounding leaves
    /// too much of it.
    pub fn solve(
        &self,
        team: Team,
        a: &Stencil,
        gmres: &Gmres,
        (f, u): (&[C64], &mut [C64]),
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let mut arena = Arena::new(scratch);
        let (size, space) = (norm(f), Space::local(team));
        let order = unknowns(self.couplings.len(), a.plane_len());
        let [misfit, given, traces] = [f.len(), order, order].map(|len| arena.take::<C64>(len));
        let scratch = arena.rest();
        let green =
            &|request: GreenRequest, field: &mut [TracePair], team: Team, scratch: &mut [u8]| {
                self.green(request, field, team, scratch)
            };
        let system = PolarizedSystem { couplings: &self.couplings, points: a.plane_len(), green };
        let mut iterations = 0;
        let mut residual = f64::from(size > 0.0);
        space.each_part(u, &|_, u| u.fill(C64::ZERO));
        while residual > gmres.tolerance && iterations < gmres.iterations {
            let source = if iterations == 0 { f } else { &*misfit };
            self.own_traces(team, a, source, given, scratch)?;
            let scale = norm(given) / size;
            let tolerance = (TOLERANCE_SHARE * gmres.tolerance / scale).min(TOLERANCE_SHARE);
            let inner = Gmres { tolerance, iterations: gmres.iterations - iterations, ..*gmres };
            let later = history.get_mut(iterations..).unwrap_or_default();
            let taken = system.solve(team, &inner, (given, traces), later, scratch)?.iterations;
            later.iter_mut().take(taken).for_each(|entry| *entry *= scale);
            iterations += taken.max(1);
            self.add_field(team, a, (source, traces), u, scratch)?;

            a.multiply(team, u, misfit);
            let previous = core::mem::replace(
                &mut residual,
                space.norm(space.subtract_from(f, misfit))? / size,
            );
            if let Some(entry) = history.get_mut(iterations - 1) {
                *entry = residual;
            }
            if residual >= previous {
                break;
            }
        }
        Ok(Convergence::after(iterations, gmres.iterations, residual, residual <= gmres.tolerance))
    }

    /// Writes the `traces` with which each layer's own field for the source `f` leaves it.
    fn own_traces(
        &self,
        team: Team,
        a: &Stencil,
        f: &[C64],
        traces: &mut [C64],
        scratch: &mut [u8],
    ) -> Result<()> {
        let (count, len) = (self.couplings.len(), 2 * a.plane_len());
        let (down, up) = traces.split_at_mut(count * len);
        let (mut down, mut up) = (down.chunks_exact_mut(len), up.chunks_exact_mut(len));
        let layers = (0..count + 1)
            .map(|layer| (layer, [if layer > 0 { up.next() } else { None }, down.next()]));
        team.try_each(layers, scratch, |(layer, mut traces), team, scratch| {
            let own = self.partition.part(layer);
            let source = &f[a.plane_range(own.clone())];
            // Most layers have no source.
            if source.iter().all(|&value| value == C64::ZERO) {
                traces.into_iter().flatten().for_each(|trace| trace.fill(C64::ZERO));
                return Ok(());
            }
            let mut v =
                self.field(team, layer, scratch, |v| v.planes(own).copy_from_slice(source))?;
            for (side, interface) in interfaces(layer, count) {
                read_trace(
                    &mut v,
                    self.plane(interface),
                    pairs_mut(traces[side].take().unwrap_or_default()),
                );
            }
            Ok(())
        })
    }

    /// Adds to `u` the field that has the source `f` and, on the interfaces, these `traces`.
    fn add_field(
        &self,
        team: Team,
        a: &Stencil,
        (f, traces): (&[C64], &[C64]),
        u: &mut [C64],
        scratch: &mut [u8],
    ) -> Result<()> {
        let (count, points) = (self.couplings.len(), a.plane_len());
        let layers = split(u, self.partition.parts().map(|own| own.len() * points)).enumerate();
        team.try_each(layers, scratch, |(layer, u), team, scratch| {
            let (own, mut arena) = (self.partition.part(layer), Arena::new(scratch));
            let sources = arena.take::<TracePair>(points);
            let mut v = self.field(team, layer, arena.rest(), |v| {
                v.planes(own.clone()).copy_from_slice(&f[a.plane_range(own.clone())]);
                for (side, interface) in interfaces(layer, count) {
                    let trace = pairs(&traces[trace_range(AFTER, [interface, count], points)]);
                    self.couplings[interface].set_sources(side, trace, sources);
                    add_sources(v, self.plane(interface), sources);
                }
            })?;
            add(u, v.planes(own));
            Ok(())
        })
    }

    /// The plane before an interface.
    fn plane(&self, interface: usize) -> usize {
        self.partition.part(interface).end - 1
    }

    /// Writes the trace `field` that a layer's Green's function gives for a `request`.
    fn green(
        &self,
        request: GreenRequest,
        field: &mut [TracePair],
        team: Team,
        scratch: &mut [u8],
    ) -> Result<()> {
        let layer = request.subdomain;
        if let LayerSolvers::Nested(layers) = &self.layers {
            return layers[layer].green(request, field, team, scratch);
        }
        let mut v = self.field(team, layer, scratch, |v| {
            for (face, interface) in interfaces(layer, self.couplings.len()) {
                add_sources(v, self.plane(interface), request.sources[face]);
            }
        })?;
        read_trace(&mut v, self.plane(layer + request.side - 1), field);
        Ok(())
    }

    /// The field in a `layer`, from the sources that `load` writes into a vector of zeros. It lies
    /// in the `scratch`.
    fn field<'a>(
        &self,
        team: Team,
        layer: usize,
        scratch: &'a mut [u8],
        load: impl FnOnce(&mut LocalField),
    ) -> Result<LocalField<'a>> {
        let (mut v, scratch) = LocalField::zero(&self.subdomains[layer], scratch);
        load(&mut v);
        match &self.layers {
            LayerSolvers::Whole(layers) => layers.solve_in_place(team, layer, v.values, scratch),
            LayerSolvers::Nested(layers) => layers[layer].solve(team, v.values, scratch)?,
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
