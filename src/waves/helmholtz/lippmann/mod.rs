//! The Lippmann-Schwinger solver. Equations and algorithms are those of Zepeda-Núñez and Zhao,
//! *Fast alternating bi-directional preconditioner for the 2D high-frequency Lippmann-Schwinger
//! equation*.
//!
//! With the background's Green's function G and the contrast D = (ωh)² (n²/c² − 1/c₀²), the equation
//! is (1 + G D) u = −G f, for n² of either sign. A stencil A nearly annihilates G, so
//! A (1 + G D) is nearly a sparse C.
//!
//! Each file uses only those before it: `convolution` (G), `sparsify` (A and C), and this one.

mod convolution;
mod sparsify;
#[cfg(test)]
mod tests;

use std::vec::Vec;

use self::convolution::Convolution;
use self::sparsify::Sparsifier;
use super::C64;
use super::grid::PaddedGrid;
use super::local_solvers::{BuildContext, MemoryEstimate, add};
use super::options::SweepForm::Schwarz;
use super::problem::DiscreteProblem;
use super::subdomain::Subdomain;
use super::sweep::{self, Sweep};
use crate::structure::krylov::{Gmres, Map};
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;
use crate::support::team::Team;
use crate::waves::multifrontal::{Node, Pattern, Stencil, nodes};
use crate::{Convergence, Result};

/// The loose solve of the sparse system, within each iteration on the integral equation.
const INNER_GMRES: Gmres = Gmres { tolerance: 1e-3, iterations: 10, restart: 10 };

/// GMRES on the integral equation, preconditioned by its sparsified form.
pub(super) struct Lippmann {
    /// Products with G.
    convolution: Convolution,
    /// The diagonal of D, at each node.
    contrast: Vec<f64>,
    /// The stencil A, which nearly annihilates G.
    annihilator: Stencil,
    /// The sparse matrix C with its sweep along axis 2; then both again, with axes 0 and 2
    /// exchanged.
    sweeps: [(Stencil, Sweep); 2],
}

/// The grid and the slabs for a sweep along `axis`, which is 0 or 2.
fn direction(problem: &DiscreteProblem, axis: usize) -> Result<(PaddedGrid, Vec<Subdomain>)> {
    let grid = if axis == 2 { problem.grid } else { problem.grid.transposed() };
    Ok((
        grid,
        sweep::subdomains(Schwarz, problem.partitions[axis], grid.extents(), problem.transmission)?,
    ))
}

impl Lippmann {
    pub fn estimate_memory(problem: &DiscreteProblem) -> Result<MemoryEstimate> {
        let mut subdomains = direction(problem, 2)?.1;
        let len = problem.grid.len();
        direction(problem, 0)?
            .1
            .into_iter()
            .try_for_each(|subdomain| heap::push(&mut subdomains, subdomain))?;
        let memory = MemoryEstimate::new(problem, &subdomains)?;
        let vector = Size::of::<C64>(len);
        let stored = memory.stored + Pattern::Nine.size(len) * 3 + vector * 2;
        let solving = memory.solving + INNER_GMRES.scratch_size(len) + vector * 7;
        Ok(MemoryEstimate { stored, solving, building: memory.building + vector * 4, ..memory })
    }

    /// For a scatterer in a medium of this `background` speed.
    pub fn new(context: &BuildContext, background: f64) -> Result<Self> {
        let problem = context.problem;
        let extents = context.problem.grid.extents();
        let in_background = problem.squared_wavenumber(background);
        let contrast = |grid: &PaddedGrid, node: Node| match grid.is_interior(node) {
            true => problem.medium.mass(grid.nearest(node)).re - in_background,
            false => 0.0,
        };
        let sparsifier =
            Sparsifier::new(in_background.sqrt(), extents[0].max(extents[2]), problem.level)?;
        let sweep = |axis: usize| -> Result<(Stencil, Sweep)> {
            let (grid, subdomains) = direction(problem, axis)?;
            // Equations 23 to 26: past a slab the contrast falls smoothly to none.
            let local = |subdomain: &Subdomain| {
                let (span, first) = (&subdomain.0[2], subdomain.origin()[2]);
                sparsifier.stencil(subdomain.extents(), &|[i, j, k]| {
                    let k = first + k;
                    let depth =
                        (span.inner.start as isize - k).max(k + 1 - span.inner.end as isize);
                    let t =
                        ((depth - 1) as f64 / (problem.transmission.points() - 1) as f64).max(0.0);
                    contrast(&grid, [i, j, k]) * (1.0 - t * t * (3.0 - 2.0 * t))
                })
            };
            let progress = &|fraction| (context.progress)(fraction / 2.0);
            let slabs = BuildContext { progress, ..*context }.factor(subdomains, &local)?;
            let sweep = Sweep::new(Schwarz, problem.partitions[axis], slabs);
            Ok((local(&Subdomain::whole(grid.extents()))?, sweep))
        };
        let mut values = heap::with_capacity(problem.grid.len())?;
        values.extend(
            nodes(extents.map(|n| 0..n as isize)).map(|node| contrast(&problem.grid, node)),
        );
        Ok(Self {
            convolution: Convolution::new(
                [extents[0], extents[2]],
                in_background.sqrt(),
                problem.level,
            )?,
            contrast: values,
            annihilator: sparsifier.stencil(extents, &|_| 0.0)?,
            sweeps: [sweep(2)?, sweep(0)?],
        })
    }

    pub fn bytes(&self) -> Size {
        let sweeps = self.sweeps.iter().map(|(matrix, sweep)| matrix.size() + sweep.slabs.bytes());
        let own =
            self.annihilator.size() + self.convolution.bytes() + size_of_val(&self.contrast[..]);
        sweeps.fold(own, |sum, size| sum + size)
    }

    pub fn scratch_size(&self, gmres: &Gmres, threads: usize) -> Size {
        let len = self.contrast.len();
        let sweeps = self.sweeps.each_ref();
        let [first, second] = sweeps.map(|(matrix, sweep)| sweep.scratch_size(matrix, threads));
        let inner = INNER_GMRES.scratch_size(len) + first.max(second) + Size::of::<C64>(len) * 3;
        let maps = inner.max(self.convolution.scratch_size());
        (Size::of::<C64>(len) + gmres.scratch_size(len) + maps.unaligned()).unaligned()
    }

    /// Solves for the field `u` of the source `f` (Algorithm 3).
    pub fn solve(
        &self,
        team: Team,
        gmres: &Gmres,
        (f, u): (&[C64], &mut [C64]),
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let mut arena = Arena::new(scratch);
        let given = arena.take::<C64>(f.len());
        let scratch = arena.rest();
        given.iter_mut().zip(f).for_each(|(given, f)| *given = -f);
        self.convolution.apply(given, scratch)?;
        let system: Map = &|x, y, scratch| {
            y.iter_mut().zip(x).zip(&self.contrast).for_each(|((y, x), d)| *y = x * d);
            self.convolution.apply(y, scratch).map(|()| add(y, x))
        };
        // It only preconditions: however it ends, the outer iteration measures the true residual.
        let sparse: Map =
            &|x, y, scratch| self.solve_sparse(team, &INNER_GMRES, x, y, scratch).map(drop);
        gmres.solve(team, [system, sparse], (given, u), history, scratch)
    }

    /// y ≈ C⁻¹ A x (equation 14).
    fn solve_sparse(
        &self,
        team: Team,
        gmres: &Gmres,
        x: &[C64],
        y: &mut [C64],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let mut arena = Arena::new(scratch);
        let given = arena.take::<C64>(x.len());
        self.annihilator.multiply(team, x, given);
        let system: Map = &|x, y, _| {
            self.sweeps[0].0.multiply(team, x, y);
            Ok(())
        };
        let sweeps: Map = &|x, y, scratch| {
            self.sweep_both_ways(team, x, y, scratch);
            Ok(())
        };
        gmres.solve(team, [system, sweeps], (given, y), &mut [], arena.rest())
    }

    /// u ≈ C⁻¹ f, by a sweep along each axis (Algorithm 2). The sweep of Algorithm 1 is a Schwarz
    /// method, as Gander and Zhang show.
    fn sweep_both_ways(&self, team: Team, f: &[C64], u: &mut [C64], scratch: &mut [u8]) {
        let [(matrix, first), (turned, second)] = &self.sweeps;
        let mut arena = Arena::new(scratch);
        let [x, y] = [(); 2].map(|()| arena.take::<C64>(f.len()));
        let scratch = arena.rest();
        first.apply(team, matrix, f, u, scratch);
        x.copy_from_slice(f);
        matrix.subtract((0, u), (0, x));
        transpose(x, matrix.plane_len(), y);
        second.apply(team, turned, y, x, scratch);
        transpose(x, turned.plane_len(), y);
        add(u, y);
    }
}

/// Copies a matrix from `rows` of `width` values to `columns`.
fn transpose(rows: &[C64], width: usize, columns: &mut [C64]) {
    for (i, column) in columns.chunks_exact_mut(rows.len() / width).enumerate() {
        column.iter_mut().zip(rows.chunks_exact(width)).for_each(|(to, row)| *to = row[i]);
    }
}
