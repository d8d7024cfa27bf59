//! The factored matrices of a list of subdomains, and solves with them.

use core::ops::Range;
use std::vec::Vec;

use super::C64;
use super::options::{HelmholtzMethod, MAX_UNKNOWNS};
use super::problem::DiscreteProblem;
use super::schur::SchurComplements;
use super::subdomain::Subdomain;
use crate::Result;
use crate::kernels::linalg::Matrix;
use crate::precompute::tile::Advance;
use crate::support::arena::Arena;
use crate::support::error::require_at_most;
use crate::support::heap;
use crate::support::size::Size;
use crate::support::team::Team;
use crate::support::workers::Workers;
use crate::waves::multifrontal::{
    Dissection, DissectionShape, Factor, FactorSize, Factorizer, Stencil,
};

/// What every method needs while it is built.
#[derive(Clone, Copy)]
pub(super) struct BuildContext<'a> {
    pub problem: &'a DiscreteProblem<'a>,
    pub workers: &'a Workers,
    /// Takes each further fraction of the work that is done.
    pub progress: Advance<'a>,
}

/// The memory that a method will take.
#[derive(Clone, Copy)]
pub(super) struct MemoryEstimate {
    /// The number of matrices that are factored.
    pub matrices: usize,
    /// The bytes that stay for as long as the plan lasts.
    pub stored: Size,
    /// The further bytes while it is built.
    pub building: Size,
    /// The bytes of scratch for each solve that runs at one time.
    pub solving: Size,
    /// What each further thread that shares a solve adds to those.
    pub each_thread: Size,
}

impl MemoryEstimate {
    /// The memory of the [`LocalSolvers`] on these `subdomains`.
    pub fn new(problem: &DiscreteProblem, subdomains: &[Subdomain]) -> Result<Self> {
        let mut known = Vec::<(DissectionShape, FactorSize)>::new();
        let zero = Size::new(0);
        let mut memory = Self {
            matrices: subdomains.len(),
            stored: zero,
            building: zero,
            solving: zero,
            each_thread: zero,
        };
        let entry = size_of::<C64>() / if problem.is_single() { 2 } else { 1 };
        for shape in subdomains.iter().map(|subdomain| subdomain.shape(problem.pattern())) {
            let len = shape.extents.iter().fold(Size::new(1), |len, &n| len * n).get()?;
            require_at_most("the number of unknowns in a subdomain", len, MAX_UNKNOWNS)?;
            let index = known.iter().position(|(other, _)| *other == shape).unwrap_or(known.len());
            if index == known.len() {
                heap::push(&mut known, (shape, FactorSize::new(&shape)?))?;
                memory.stored = memory.stored + known[index].1.tree_bytes;
            }
            let factor_size = known[index].1;
            // Threads on one subdomain share out its fronts, and so hold at most twice as many.
            let threads = problem.options.threads;
            let own = factor_size.peak_fronts + shape.pattern.size(len);
            memory.stored = memory.stored + factor_size.entries * entry;
            memory.building = memory.building.max(own * threads.min(subdomains.len().max(2)));
            memory.solving = memory.solving.max(Size::of::<C64>(2 * len + len / 2));
        }
        Ok(memory)
    }
}

/// A direct solver for each of some subdomains.
pub(super) struct LocalSolvers {
    /// An elimination tree for each distinct shape of subdomain.
    trees: Vec<Dissection>,
    /// For each subdomain, the index of its tree, and its factor.
    factors: Vec<(usize, Factor)>,
    pub subdomains: Vec<Subdomain>,
}

/// A vector on one subdomain, addressed by the planes of the whole grid.
pub(super) struct LocalField<'a> {
    /// A value for each of the subdomain's nodes, axis 0 fastest.
    pub values: &'a mut [C64],
    /// The grid's index of the subdomain's first plane, which may be negative.
    first: isize,
    /// The number of nodes in a plane of the subdomain.
    plane: usize,
}

impl<'a> LocalField<'a> {
    /// Takes a vector of zeros from the `scratch`, and gives the rest of that too.
    pub fn zero(subdomain: &Subdomain, scratch: &'a mut [u8]) -> (Self, &'a mut [u8]) {
        let mut arena = Arena::new(scratch);
        let [n0, n1, n2] = subdomain.extents();
        let values = arena.take(n0 * n1 * n2);
        values.fill(C64::ZERO);
        (Self { values, first: subdomain.origin()[2], plane: n0 * n1 }, arena.rest())
    }

    /// The values on these `planes` of the grid.
    pub fn planes(&mut self, planes: Range<usize>) -> &mut [C64] {
        let start = (planes.start as isize - self.first) as usize;
        &mut self.values[start * self.plane..][..planes.len() * self.plane]
    }

    pub fn plane(&mut self, plane: usize) -> &mut [C64] {
        self.planes(plane..plane + 1)
    }
}

impl BuildContext<'_> {
    /// Factors the finite differences on each subdomain.
    pub fn factor_differences(&self, subdomains: Vec<Subdomain>) -> Result<LocalSolvers> {
        self.factor(subdomains, &|subdomain| {
            self.problem.discretise(subdomain, self.problem.damping)
        })
    }

    /// Factors any `matrix` on each subdomain.
    pub fn factor(
        &self,
        subdomains: Vec<Subdomain>,
        matrix: &(dyn Fn(&Subdomain) -> Result<Stencil> + Sync),
    ) -> Result<LocalSolvers> {
        let problem = self.problem;
        let mut trees = Vec::<Dissection>::new();
        let mut numbers = heap::with_capacity(subdomains.len())?;
        for shape in subdomains.iter().map(|subdomain| subdomain.shape(problem.pattern())) {
            let number = trees.iter().position(|tree| tree.shape == shape).unwrap_or(trees.len());
            if number == trees.len() {
                heap::push(&mut trees, Dissection::new(shape)?)?;
            }
            numbers.push(number);
        }
        let complements = SchurComplements::new(problem, &subdomains, self.workers, self.progress)?;
        let alone = Workers::caller_only(1)?;
        let is_sweep = problem.method == HelmholtzMethod::Sweep;
        let (outer, inner) = match subdomains.len() >= self.workers.count() {
            true => (self.workers, &alone),
            false => (&alone, self.workers),
        };
        let factors = outer.map(subdomains.len(), |index| {
            let factorizer = Factorizer {
                tree: &trees[numbers[index]],
                stencil: &matrix(&subdomains[index])?,
                ends: complements.around(&subdomains[index]),
                is_single: problem.is_single(),
                compression: problem.options.compression.filter(|&error| is_sweep && error > 0.0),
                level: problem.level,
                progress: &|fraction| (self.progress)(fraction / subdomains.len() as f64),
            };
            Ok((numbers[index], factorizer.factor(inner)?))
        })?;
        Ok(LocalSolvers { trees, factors, subdomains })
    }
}

impl LocalSolvers {
    pub fn bytes(&self) -> usize {
        let factors = self.factors.iter().map(|(_, factor)| factor.bytes());
        factors.chain(self.trees.iter().map(Dissection::bytes)).sum()
    }

    /// The scratch of a solve that so many `threads` share.
    pub fn scratch_size(&self, threads: usize) -> Size {
        let sizes = self.factors.iter().map(|(number, factor)| {
            let tree = &self.trees[*number];
            Size::of::<C64>(tree.shape.len()) + factor.scratch_size(tree, threads)
        });
        sizes.fold(Size::new(0), Size::max).unaligned()
    }

    /// The field on the subdomain with this `index`, from the sources that `load` writes into a
    /// vector of zeros. It lies in the `scratch`.
    pub fn solve<'a>(
        &self,
        team: Team,
        index: usize,
        scratch: &'a mut [u8],
        load: impl FnOnce(&mut LocalField),
    ) -> LocalField<'a> {
        let (mut local, scratch) = LocalField::zero(&self.subdomains[index], scratch);
        load(&mut local);
        self.solve_in_place(team, index, local.values, scratch);
        local
    }

    /// x ← A⁻¹ x, on the subdomain with this `index`.
    pub fn solve_in_place(&self, team: Team, index: usize, x: &mut [C64], scratch: &mut [u8]) {
        let (number, factor) = &self.factors[index];
        factor.solve(team, &self.trees[*number], x, scratch);
    }

    /// u ← A⁻¹ f on the first subdomain for several vectors, as [`Factor::solve_block`] does.
    pub fn solve_block(&self, f: &[C64], u: &mut [C64], scratch: &mut [u8]) {
        self.factors[0].1.solve_block(&self.trees[0], f, u, scratch);
    }

    /// The entries of a subdomain's inverse between some of its `nodes`.
    pub fn green(&self, index: usize, nodes: &[usize]) -> Result<Matrix<C64>> {
        let (number, factor) = &self.factors[index];
        factor.green(&self.trees[*number], nodes)
    }
}

/// y ← y + x.
pub(super) fn add(y: &mut [C64], x: &[C64]) {
    y.iter_mut().zip(x).for_each(|(y, x)| *y += x);
}

/// Moves the known values `x` on the plane `from` to the right-hand side `y` of the neighbouring plane
/// `to`. `x` may go on past its plane.
pub(super) fn couple(a: &Stencil, (from, x): (usize, &[C64]), (to, y): (usize, &mut [C64])) {
    a.subtract((from, &x[..a.plane_len()]), (to, y));
}

/// Cuts a vector into consecutive parts of these `lens`.
pub(super) fn split<T>(
    mut values: &mut [T],
    lens: impl ExactSizeIterator<Item = usize>,
) -> impl ExactSizeIterator<Item = &mut [T]> {
    lens.map(move |len| values.split_off_mut(..len).unwrap_or_default())
}
