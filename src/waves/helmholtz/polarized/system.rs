//! The polarized system between a row of subdomains, which are layers or the cells of one layer.
//!
//! The unknowns are each interface's down-going trace, and then each one's up-going trace.

use core::ops::Range;

use super::trace::{AFTER, BEFORE, Couplings, TracePair, interfaces, pairs};
use crate::structure::krylov::{Gmres, Map};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::support::team::Team;
use crate::waves::C64;
use crate::waves::helmholtz::local_solvers::add;
use crate::{Convergence, Result};

/// What a subdomain's Green's function is asked for.
pub(super) struct GreenRequest<'a> {
    pub subdomain: usize,
    /// The sources on each side that has an interface.
    pub sources: [&'a [TracePair]; 2],
    /// The side on which their field is wanted.
    pub side: usize,
}

/// Writes the trace of a request's field, with a team and scratch.
pub(super) type Green<'a> =
    &'a (dyn Fn(GreenRequest, &mut [TracePair], Team, &mut [u8]) -> Result<()> + Sync);

pub(super) struct PolarizedSystem<'a> {
    /// For each interface.
    pub couplings: &'a [Couplings],
    /// The points of an interface.
    pub points: usize,
    pub green: Green<'a>,
}

/// The order of a system: two traces of two planes for each of the `interfaces`.
pub(super) fn unknowns(interfaces: usize, points: usize) -> usize {
    4 * points * interfaces
}

/// Where the unknowns hold the trace that leaves a subdomain by `side`, through one `interface` of
/// so many.
pub(super) fn trace_range(
    side: usize,
    [interface, interfaces]: [usize; 2],
    points: usize,
) -> Range<usize> {
    let number = interface + if side == AFTER { 0 } else { interfaces };
    2 * points * number..2 * points * (number + 1)
}

/// The scratch of [`PolarizedSystem::solve`] on so many `threads`, if one Green's function takes
/// `green` bytes on one.
pub(super) fn scratch_size(
    gmres: &Gmres,
    [interfaces, points]: [usize; 2],
    green: Size,
    threads: usize,
) -> Size {
    let thread = (Size::of::<TracePair>(points) * 3 + green).unaligned();
    gmres.scratch_size(unknowns(interfaces, points)) + thread * threads
}

impl PolarizedSystem<'_> {
    /// From the traces of each subdomain's own field, `given` where they leave it, to those of the
    /// whole field. These are written to the first half of the `traces`.
    pub fn solve(
        &self,
        team: Team,
        gmres: &Gmres,
        (given, traces): (&[C64], &mut [C64]),
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let system: Map = &|x, y, scratch| self.multiply(team, x, y, scratch);
        let sweeps: Map = &|x, y, scratch| self.precondition(team, x, y, scratch);
        let report = gmres.solve(team, [system, sweeps], (given, traces), history, scratch)?;
        let (total, up) = traces.split_at_mut(given.len() / 2);
        add(total, up);
        Ok(report)
    }

    fn trace_range(&self, side: usize, interface: usize) -> Range<usize> {
        trace_range(side, [interface, self.couplings.len()], self.points)
    }

    /// Sets `y` to the matrix of the system (3.1 to 3.4) times `x`.
    fn multiply(&self, team: Team, x: &[C64], y: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        let (count, len) = (self.couplings.len(), 2 * self.points);
        let traces = y.chunks_exact_mut(len).zip(x.chunks_exact(len)).enumerate();
        team.try_each(traces, scratch, |(number, (y, own)), team, scratch| {
            let exit = if number < count { [number, AFTER] } else { [number - count + 1, BEFORE] };
            let leaving = self.leaving(team, exit, [true; 2], x, scratch)?;
            y.iter_mut().zip(own).zip(leaving).for_each(|((y, x), leaving)| *y = x - leaving);
            Ok(())
        })
    }

    /// Block Gauss-Seidel (3.9): down, and then up with the reflections (Algorithms 3 to 5).
    fn precondition(&self, team: Team, x: &[C64], y: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        let count = self.couplings.len();
        y.copy_from_slice(x);
        let down = (1..count).map(|subdomain| (subdomain, AFTER, subdomain));
        let up = (0..count).rev().map(|interface| (interface + 1, BEFORE, interface));
        for (subdomain, side, interface) in down.chain(up) {
            let leaving =
                self.leaving(team, [subdomain, side], [side == BEFORE, true], y, scratch)?;
            add(&mut y[self.trace_range(side, interface)], leaving);
        }
        Ok(())
    }

    /// The trace that leaves a `subdomain` by `side`: all that its other side passes on, and what it
    /// reflects of the wave that comes in by this one. `uses` tells whether the up-going and the
    /// down-going `traces` count.
    fn leaving<'a>(
        &self,
        team: Team,
        [subdomain, side]: [usize; 2],
        uses: [bool; 2],
        traces: &[C64],
        scratch: &'a mut [u8],
    ) -> Result<&'a [C64]> {
        let mut arena = Arena::new(scratch);
        let sources = [(); 2].map(|()| arena.take::<TracePair>(self.points));
        let field = arena.take::<TracePair>(self.points);
        let mut entering = None;
        for (face, interface) in interfaces(subdomain, self.couplings.len()) {
            sources[face].fill([C64::ZERO; 2]);
            for way in
                [BEFORE, AFTER].into_iter().filter(|&way| uses[way] && (face, way) != (side, side))
            {
                let trace = pairs(&traces[self.trace_range(way, interface)]);
                self.couplings[interface].add_sources(face, trace, sources[face]);
                entering = entering.or((face == side).then_some(trace));
            }
        }
        let request = GreenRequest { subdomain, sources: sources.map(|sources| &*sources), side };
        (self.green)(request, field, team, arena.rest())?;
        // On the subdomain's own plane, the formula also gives back the wave that entered.
        for (field, entering) in field.iter_mut().zip(entering.unwrap_or_default()) {
            field[1 - side] -= entering[1 - side];
        }
        Ok(field.as_flattened())
    }
}
