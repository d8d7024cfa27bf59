//! Zepeda-Núñez and Zhao, *Fast alternating bi-directional preconditioner for the 2D high-frequency
//! Lippmann-Schwinger equation*, whose equations and algorithms these numbers are.
//!
//! With the background's Green's function G and the contrast D = (ωh)² (1/c² − 1/c₀²), the equation
//! is (1 + G D) u = −G f. A stencil A nearly annihilates G, so A (1 + G D) is nearly a sparse C.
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
use super::grid::Grid;
use super::local_solvers::{Builder, Needs, add};
use super::options::SweepForm::Schwarz;
use super::problem::Setting;
use super::subdomain::Patch;
use super::sweep::{self, Sweep};
use crate::structure::krylov::{Gmres, Map};
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;
use crate::waves::multifrontal::{Node, Pattern, Stencil, nodes};
use crate::{Convergence, Result};

/// For the sparse system, within each iteration on the integral equation.
const INNER: Gmres = Gmres { tolerance: 1e-3, iterations: 10, restart: 10 };

pub(super) struct Lippmann {
    convolution: Convolution,
    contrast: Vec<f64>,
    /// A.
    annihilator: Stencil,
    /// C and its sweep, and then both with the axes exchanged.
    sweeps: [(Stencil, Sweep); 2],
}

/// The grid, the partition and the slabs of one direction.
fn direction(setting: &Setting, axis: usize) -> Result<(Grid, Vec<Patch>)> {
    let grid = if axis == 2 { setting.grid } else { setting.grid.transposed() };
    Ok((grid, sweep::patches(Schwarz, setting.partitions[axis], grid.extents(), setting.layer)?))
}

impl Lippmann {
    pub fn needs(setting: &Setting) -> Result<Needs> {
        let (mut patches, len) = (direction(setting, 2)?.1, setting.grid.len());
        direction(setting, 0)?
            .1
            .into_iter()
            .try_for_each(|patch| heap::push(&mut patches, patch))?;
        let (needs, vector) = (Needs::new(setting, &patches)?, Size::of::<C64>(len));
        let stored = needs.stored + Pattern::Nine.size(len) * 3 + vector * 2;
        let solving = needs.solving + INNER.scratch_size(len) + vector * 7;
        Ok(Needs { stored, solving, building: needs.building + vector * 4, ..needs })
    }

    pub fn new(builder: &Builder, background: f64) -> Result<Self> {
        let (setting, extents) = (builder.setting, builder.setting.grid.extents());
        let plain = setting.squared_wavenumber(background);
        let contrast = |grid: &Grid, node: Node| match grid.is_interior(node) {
            true => setting.squared_wavenumber(setting.options.speed[grid.nearest(node)]) - plain,
            false => 0.0,
        };
        let sparsifier = Sparsifier::new(plain.sqrt(), extents[0].max(extents[2]), setting.level)?;
        let sweep = |axis: usize| -> Result<(Stencil, Sweep)> {
            let (grid, patches) = direction(setting, axis)?;
            // Equations 23 to 26: past a slab the contrast falls smoothly to none.
            let local = |patch: &Patch| {
                let (span, first) = (&patch.0[2], patch.origin()[2]);
                sparsifier.stencil(patch.extents(), &|[i, j, k]| {
                    let k = first + k;
                    let depth =
                        (span.inner.start as isize - k).max(k + 1 - span.inner.end as isize);
                    let t = ((depth - 1) as f64 / (setting.layer.points() - 1) as f64).max(0.0);
                    contrast(&grid, [i, j, k]) * (1.0 - t * t * (3.0 - 2.0 * t))
                })
            };
            let progress = &|fraction| (builder.progress)(fraction / 2.0);
            let slabs = Builder { progress, ..*builder }.factor(patches, &local)?;
            let sweep = Sweep::new(Schwarz, setting.partitions[axis], slabs);
            Ok((local(&Patch::whole(grid.extents()))?, sweep))
        };
        let mut values = heap::with_capacity(setting.grid.len())?;
        values.extend(
            nodes(extents.map(|n| 0..n as isize)).map(|node| contrast(&setting.grid, node)),
        );
        Ok(Self {
            convolution: Convolution::new([extents[0], extents[2]], plain.sqrt(), setting.level)?,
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

    pub fn scratch_size(&self, gmres: &Gmres) -> Size {
        let (len, sweeps) = (self.contrast.len(), self.sweeps.each_ref());
        let [first, second] = sweeps.map(|(matrix, sweep)| sweep.scratch_size(matrix));
        let inner = INNER.scratch_size(len) + first.max(second) + Size::of::<C64>(len) * 3;
        let maps = inner.max(self.convolution.scratch_size());
        (Size::of::<C64>(len) + gmres.scratch_size(len) + maps.unaligned()).unaligned()
    }

    /// Algorithm 3.
    pub fn solve(
        &self,
        gmres: &Gmres,
        (f, u): (&[C64], &mut [C64]),
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let mut arena = Arena::new(scratch);
        let (given, scratch) = (arena.take::<C64>(f.len()), arena.rest());
        given.iter_mut().zip(f).for_each(|(given, f)| *given = -f);
        self.convolution.apply(given, scratch)?;
        let system: Map = &|x, y, scratch| {
            y.iter_mut().zip(x).zip(&self.contrast).for_each(|((y, x), d)| *y = x * d);
            self.convolution.apply(y, scratch).map(|()| add(y, x))
        };
        // It only preconditions: however it ends, the outer iteration measures the true residual.
        let sparse: Map = &|x, y, scratch| self.solve_sparse(&INNER, x, y, scratch).map(drop);
        gmres.solve([system, sparse], (given, u), history, scratch)
    }

    /// y ≈ C⁻¹ A x (14).
    fn solve_sparse(
        &self,
        gmres: &Gmres,
        x: &[C64],
        y: &mut [C64],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let mut arena = Arena::new(scratch);
        let given = arena.take::<C64>(x.len());
        self.annihilator.multiply(x, given);
        let system: Map = &|x, y, _| {
            self.sweeps[0].0.multiply(x, y);
            Ok(())
        };
        let sweeps: Map = &|x, y, scratch| {
            self.sweep_both_ways(x, y, scratch);
            Ok(())
        };
        gmres.solve([system, sweeps], (given, y), &mut [], arena.rest())
    }

    /// Algorithm 2. The sweep of Algorithm 1 is a Schwarz method, as Gander and Zhang show.
    fn sweep_both_ways(&self, f: &[C64], u: &mut [C64], scratch: &mut [u8]) {
        let [(matrix, first), (turned, second)] = &self.sweeps;
        let mut arena = Arena::new(scratch);
        let ([x, y], scratch) = ([(); 2].map(|()| arena.take::<C64>(f.len())), arena.rest());
        first.apply(matrix, f, u, scratch);
        x.copy_from_slice(f);
        matrix.subtract((0, u), (0, x));
        transpose(x, matrix.plane(), y);
        second.apply(turned, y, x, scratch);
        transpose(x, turned.plane(), y);
        add(u, y);
    }
}

/// From rows of `width` values to columns.
fn transpose(rows: &[C64], width: usize, columns: &mut [C64]) {
    for (i, column) in columns.chunks_exact_mut(rows.len() / width).enumerate() {
        column.iter_mut().zip(rows.chunks_exact(width)).for_each(|(to, row)| *to = row[i]);
    }
}
