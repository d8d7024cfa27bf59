//! The factored matrices of a list of patches.

use core::ops::Range;
use std::vec::Vec;

use super::C64;
use super::options::{HelmholtzMethod, MAX_UNKNOWNS};
use super::problem::Setting;
use super::schur::Complements;
use super::subdomain::Patch;
use crate::Result;
use crate::kernels::linalg::Matrix;
use crate::precompute::tile::Advance;
use crate::support::arena::Arena;
use crate::support::error::require_at_most;
use crate::support::heap;
use crate::support::size::Size;
use crate::support::workers::Workers;
use crate::waves::multifrontal::{Census, Dissection, Factor, Recipe, Shape, Stencil};

/// What a method is built with.
#[derive(Clone, Copy)]
pub(super) struct Builder<'a> {
    pub setting: &'a Setting<'a>,
    pub workers: &'a Workers,
    pub progress: Advance<'a>,
}

/// What a method will take, in bytes.
#[derive(Clone, Copy)]
pub(super) struct Needs {
    pub subdomains: usize,
    /// For as long as the plan lasts.
    pub stored: Size,
    /// Besides that, while it is built.
    pub building: Size,
    /// For each solve that runs.
    pub solving: Size,
}

impl Needs {
    /// Of [`Subdomains`] on these `patches`.
    pub fn new(setting: &Setting, patches: &[Patch]) -> Result<Self> {
        let (mut known, zero) = (Vec::<(Shape, Census)>::new(), Size::new(0));
        let mut needs =
            Self { subdomains: patches.len(), stored: zero, building: zero, solving: zero };
        let entry = size_of::<C64>() / if setting.is_single() { 2 } else { 1 };
        for shape in patches.iter().map(|patch| patch.shape(setting.pattern())) {
            let len = shape.extents.iter().fold(Size::new(1), |len, &n| len * n).get()?;
            require_at_most("the number of unknowns in a subdomain", len, MAX_UNKNOWNS)?;
            let index = known.iter().position(|(other, _)| *other == shape).unwrap_or(known.len());
            if index == known.len() {
                heap::push(&mut known, (shape, Census::new(&shape)?))?;
                needs.stored = needs.stored + known[index].1.tree;
            }
            let census = known[index].1;
            // Threads on one patch share out its fronts, and so hold at most twice as many.
            let (threads, own) = (setting.options.threads, census.fronts + shape.pattern.size(len));
            needs.stored = needs.stored + census.entries * entry;
            needs.building = needs.building.max(own * threads.min(patches.len().max(2)));
            needs.solving = needs.solving.max(Size::of::<C64>(len) * 2);
        }
        Ok(needs)
    }
}

pub(super) struct Subdomains {
    /// One for each distinct shape.
    trees: Vec<Dissection>,
    /// The number of each patch's tree, and its factor.
    factors: Vec<(usize, Factor)>,
    pub patches: Vec<Patch>,
}

/// The values on a patch.
pub(super) struct Local<'a> {
    pub values: &'a mut [C64],
    first: isize,
    plane: usize,
}

impl<'a> Local<'a> {
    /// Zeros, and the rest of the `scratch`.
    pub fn zero(patch: &Patch, scratch: &'a mut [u8]) -> (Self, &'a mut [u8]) {
        let (mut arena, [n0, n1, n2]) = (Arena::new(scratch), patch.extents());
        let values = arena.take(n0 * n1 * n2);
        values.fill(C64::ZERO);
        (Self { values, first: patch.origin()[2], plane: n0 * n1 }, arena.rest())
    }

    /// These planes of the grid.
    pub fn planes(&mut self, planes: Range<usize>) -> &mut [C64] {
        let start = (planes.start as isize - self.first) as usize;
        &mut self.values[start * self.plane..][..planes.len() * self.plane]
    }

    pub fn plane(&mut self, plane: usize) -> &mut [C64] {
        self.planes(plane..plane + 1)
    }
}

impl Builder<'_> {
    /// Factors the finite differences on each patch.
    pub fn subdomains(&self, patches: Vec<Patch>) -> Result<Subdomains> {
        self.factor(patches, &|patch| self.setting.discretise(patch, self.setting.damping))
    }

    pub fn factor(
        &self,
        patches: Vec<Patch>,
        matrix: &(dyn Fn(&Patch) -> Result<Stencil> + Sync),
    ) -> Result<Subdomains> {
        let (setting, mut trees) = (self.setting, Vec::<Dissection>::new());
        let mut numbers = heap::with_capacity(patches.len())?;
        for shape in patches.iter().map(|patch| patch.shape(setting.pattern())) {
            let number = trees.iter().position(|tree| tree.shape == shape).unwrap_or(trees.len());
            if number == trees.len() {
                heap::push(&mut trees, Dissection::new(shape)?)?;
            }
            numbers.push(number);
        }
        let (complements, alone) = (
            Complements::new(setting, &patches, self.workers, self.progress)?,
            Workers::caller_only(1)?,
        );
        let is_sweep = setting.method == HelmholtzMethod::Sweep;
        let (outer, inner) = match patches.len() >= self.workers.count() {
            true => (self.workers, &alone),
            false => (&alone, self.workers),
        };
        let factors = outer.map(patches.len(), |index| {
            let recipe = Recipe {
                tree: &trees[numbers[index]],
                stencil: &matrix(&patches[index])?,
                ends: complements.around(&patches[index]),
                is_single: setting.is_single(),
                compression: setting.options.compression.filter(|&error| is_sweep && error > 0.0),
                level: setting.level,
                progress: &|fraction| (self.progress)(fraction / patches.len() as f64),
            };
            Ok((numbers[index], recipe.factor(inner)?))
        })?;
        Ok(Subdomains { trees, factors, patches })
    }
}

impl Subdomains {
    pub fn bytes(&self) -> usize {
        let factors = self.factors.iter().map(|(_, factor)| factor.bytes());
        factors.chain(self.trees.iter().map(Dissection::bytes)).sum()
    }

    pub fn scratch_size(&self) -> Size {
        let sizes = self.factors.iter().map(|(number, factor)| {
            let tree = &self.trees[*number];
            Size::of::<C64>(tree.shape.len()) + factor.scratch_size(tree)
        });
        sizes.fold(Size::new(0), Size::max).unaligned()
    }

    /// The field on a patch, whose sources `load` puts among zeros. It is left in the scratch.
    pub fn solve<'a>(
        &self,
        index: usize,
        scratch: &'a mut [u8],
        load: impl FnOnce(&mut Local),
    ) -> Local<'a> {
        let (mut local, scratch) = Local::zero(&self.patches[index], scratch);
        load(&mut local);
        self.solve_in_place(index, local.values, scratch);
        local
    }

    pub fn solve_in_place(&self, index: usize, x: &mut [C64], scratch: &mut [u8]) {
        let (number, factor) = &self.factors[index];
        factor.solve(&self.trees[*number], x, scratch);
    }

    /// A patch's Green's matrix between some of its nodes.
    pub fn green(&self, index: usize, nodes: &[usize]) -> Result<Matrix<C64>> {
        let (number, factor) = &self.factors[index];
        factor.green(&self.trees[*number], nodes)
    }
}

/// y ← y + x.
pub(super) fn add(y: &mut [C64], x: &[C64]) {
    y.iter_mut().zip(x).for_each(|(y, x)| *y += x);
}

/// y ← y − `links` x: what the values `x` on one plane mean to the equations of the next.
pub(super) fn couple(y: &mut [C64], links: &[C64], x: &[C64]) {
    y.iter_mut().zip(links).zip(x).for_each(|((y, link), x)| *y -= link * x);
}
