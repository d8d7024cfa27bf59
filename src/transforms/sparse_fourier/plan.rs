//! The plan, and its two transforms.

use core::fmt;
use core::marker::PhantomData;

use super::direct::{self, DirectSparseSum};
use super::options::SparseFourierOptions;
use super::planner::{self, DepthPlanner};
use super::unit_cube::{SOURCES, TARGETS, UnitCubeMap};
use crate::kernels::random::Random;
use crate::structure::butterfly::sparse::basis::{Basis, Form, InterpolationRule, cis};
use crate::structure::butterfly::sparse::points::{KeyedPoint, SortedPoints};
use crate::structure::butterfly::sparse::walk::{HeldBoxes, SparseWalk};
use crate::support::arena::{Arena, Reader};
use crate::support::error::require_len;
use crate::support::memory::Memory;
use crate::support::size::Size;
use crate::{Complex, MICROCONTROLLER, Operator, Real, Result, SimdLevel};

/// The entries of the kernel on which the error is measured.
const SAMPLES: usize = 64;

/// A plan for u_i = Σ_j exp(2πi x_i·k_j / n) f_j between two fixed sets of points.
///
/// [`Operator::apply`] maps a value f_j for each source to a value u_i for each target, both in the
/// order in which the points were given. The adjoint is exact to rounding, whatever the tolerance.
/// Threads may share a plan, each with its own scratch.
pub struct SparseFourier<'a, T> {
    parameters: SparseParameters,
    trees: TreeDepths,
    measured_error: f64,
    tables: Memory<'a>,
    precision: PhantomData<T>,
}

/// What a [`SparseFourier`] plan does.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SparseFourierSummary {
    /// The equivalent sources along each axis of a box; 0 if the sum is direct.
    pub order: usize,
    /// How often the boxes are halved between the first level and the last.
    pub levels: usize,
    /// The tolerance that was asked for, or the default.
    pub tolerance: f64,
    /// The root mean square error of sampled entries of the kernel; 0 if the sum is direct.
    pub measured_error: f64,
}

/// The checked options, and all that follows from them whatever the coordinates.
#[derive(Clone, Copy, Debug)]
struct SparseParameters {
    /// The axes that the method works with: 2 or 3.
    dims: usize,
    /// The number of targets, and of sources.
    points: [usize; 2],
    tolerance: f64,
    rule: InterpolationRule,
    level: SimdLevel,
}

/// What the planner chose once the points were sorted.
#[derive(Clone, Copy, Debug, Default)]
struct TreeDepths {
    /// Whether the direct sum is used in place of the butterfly.
    is_direct: bool,
    /// L: the depths of two paired boxes sum to this.
    levels: usize,
    /// The depth of the targets' leaves, and of the sources'.
    depths: [usize; 2],
    /// The boxes held when the targets are merged, in the adjoint, and when the sources are.
    held_boxes: [HeldBoxes; 2],
}

/// The direct sum works in f64, which a microcontroller may have only in software.
const fn may_sum_directly<T>() -> bool {
    !MICROCONTROLLER || size_of::<T>() == size_of::<f64>()
}

impl SparseParameters {
    fn new<T: Real>(options: &SparseFourierOptions) -> Result<Self> {
        let tolerance = options.check::<T>()?;
        let level = SimdLevel::resolve(options.simd)?;
        let dims = options.dims();
        let points = [options.targets, options.sources];
        let rule = planner::rule::<T>(dims, options.n, tolerance, options.order, level);
        Ok(Self { dims, points: points.map(|all| all.len() / options.dim), tolerance, rule, level })
    }

    /// The aligned bytes of the plan's tables.
    fn size<T: Real>(&self) -> Size {
        let set = |count| Size::of::<KeyedPoint>(count) + SortedPoints::<T>::size(self.dims, count);
        set(self.points[TARGETS]) + set(self.points[SOURCES]) + self.rule.size::<T>()
    }

    /// Writes the tables to `bytes`. If the butterfly `is_forced`, the direct sum is not
    /// considered.
    fn fill<T: Real>(&self, cube: &UnitCubeMap, is_forced: bool, bytes: &mut [u8]) -> TreeDepths {
        let mut arena = Arena::new(bytes);
        let keyed = self.points.map(|count| arena.take::<KeyedPoint>(count));
        self.rule.fill::<T>(&mut arena);
        self.build_trees::<T>(cube, is_forced, keyed, arena)
    }

    /// Sorts both sets, chooses their leaves and writes their tables. It is a call of its own, so
    /// that in firmware its stack and the rule's are not needed at once.
    #[inline(never)]
    fn build_trees<T: Real>(
        &self,
        cube: &UnitCubeMap,
        is_forced: bool,
        mut keyed: [&mut [KeyedPoint]; 2],
        mut arena: Arena,
    ) -> TreeDepths {
        let &Self { dims, points, rule, level, .. } = self;
        let mut cube = cube.clone();
        let levels = cube.widen(rule.gamma());
        let mut box_counts = [[0; 64]; 2];
        for set in [TARGETS, SOURCES] {
            cube.sort(set, levels, keyed[set], &mut box_counts[set]);
        }
        let planner = DepthPlanner { rule, dims, levels, points, box_counts: &box_counts, level };
        let (depths, cost) = planner.leaves::<T>(self.tolerance);
        let is_direct = may_sum_directly::<T>() && !is_forced && planner.direct_cost() <= cost;
        for (set, keyed) in keyed.iter_mut().enumerate() {
            match is_direct {
                true => cube.fill::<f64>(set, [levels, 0], keyed, &mut arena),
                false => cube.fill::<T>(set, [levels, depths[set]], keyed, &mut arena),
            }
        }
        let held_boxes = [TARGETS, SOURCES].map(|set| {
            let counts = &box_counts[set][dims * (levels - depths[1 - set])..=dims * depths[set]];
            let boxes = counts.iter().fold(0_usize, |sum, &n| sum.saturating_add(n as usize));
            HeldBoxes { boxes, last: counts[0] as usize, points: points[set] }
        });
        TreeDepths { is_direct, levels, depths, held_boxes }
    }
}

impl<'a, T: Real> SparseFourier<'a, T> {
    /// The bytes of memory that [`SparseFourier::new_in`] needs for these `options`.
    ///
    /// # Errors
    /// If an option is outside its documented range.
    pub fn plan_bytes(options: &SparseFourierOptions) -> Result<usize> {
        SparseParameters::new::<T>(options)?.size::<T>().unaligned().get()
    }

    /// Makes a plan without allocating. It keeps its tables in `memory`, which holds at least
    /// [`SparseFourier::plan_bytes`] at any alignment.
    ///
    /// # Errors
    /// As [`SparseFourier::plan_bytes`], if a point is outside the domain, or if `memory` is too
    /// short.
    #[inline(never)]
    pub fn new_in(options: &SparseFourierOptions, memory: &'a mut [u8]) -> Result<Self> {
        Self::build(options, |size, fill| Memory::fill_in(memory, size, fill))
    }

    /// Makes a plan on the heap.
    ///
    /// # Errors
    /// As [`SparseFourier::plan_bytes`], if a point is outside the domain, or if memory runs out.
    #[cfg(feature = "std")]
    #[inline(never)]
    pub fn new(options: &SparseFourierOptions) -> Result<Self> {
        Self::build(options, |size, fill| Memory::fill_new(size, fill))
    }

    /// Makes a plan whose tables lie in the memory that `place` provides and has filled.
    fn build(
        options: &SparseFourierOptions,
        place: impl FnOnce(Size, &mut dyn FnMut(&mut [u8])) -> Result<Memory<'a>>,
    ) -> Result<Self> {
        let parameters = SparseParameters::new::<T>(options)?;
        let cube = UnitCubeMap::new(options)?;
        let mut trees = TreeDepths::default();
        let tables = place(parameters.size::<T>(), &mut |bytes| {
            trees = parameters.fill::<T>(&cube, options.order.is_some(), bytes);
        })?;
        let plan = Self { parameters, trees, measured_error: 0.0, tables, precision: PhantomData };
        Ok(Self { measured_error: plan.sample_error(), ..plan })
    }

    /// The method that was chosen, and its measured error.
    pub fn summary(&self) -> SparseFourierSummary {
        let (order, levels) = match self.trees.is_direct {
            true => (0, 0),
            false => (self.parameters.rule.order, self.steps()),
        };
        let tolerance = self.parameters.tolerance;
        let measured_error = self.measured_error;
        SparseFourierSummary { order, levels, tolerance, measured_error }
    }

    /// The levels between the two sets' leaves.
    fn steps(&self) -> usize {
        self.trees.depths[TARGETS] + self.trees.depths[SOURCES] - self.trees.levels
    }

    /// The tables: the basis, then the walked set and the `merged` one. `U` is f64 for the direct
    /// sum.
    fn read<U: Real>(&self, merged: usize) -> (Basis<'_, T>, [SortedPoints<'_, U>; 2]) {
        let SparseParameters { dims, points, rule, .. } = self.parameters;
        let reader = &mut Reader::new(self.tables.bytes());
        let keyed = points.map(|count| reader.take::<KeyedPoint>(count));
        let basis = Basis::read(rule, reader);
        let sets = [TARGETS, SOURCES]
            .map(|set| SortedPoints::read(dims, keyed[set], set == merged, reader));
        (basis, [sets[1 - merged], sets[merged]])
    }

    /// The root mean square error of [`SAMPLES`] random entries of the kernel.
    #[inline(never)]
    fn sample_error(&self) -> f64 {
        if self.trees.is_direct || self.parameters.points.contains(&0) {
            return 0.0;
        }
        let (basis, sets) = self.read::<T>(SOURCES);
        let mut random = Random::new(0);
        let scale = basis.rule.gamma::<f64>() / f64::from(1 << self.steps());
        let mut squares = 0.0;
        for _ in 0..SAMPLES {
            let drawn = sets.map(|set| random.within(0..set.keyed.len()));
            let box_index = [0, 1].map(|set| sets[set].box_index(sets[set].keyed[drawn[set]].key));
            let mut ratio = Complex::new(1.0, 0.0);
            for axis in 0..self.parameters.dims {
                let box_index = box_index.map(|box_index| box_index[axis]);
                let offsets = [0, 1].map(|set| sets[set].offsets(axis)[drawn[set]]);
                let [s, r] =
                    [0, 1].map(|set| box_index[set] as f64 + 0.5 + offsets[set].into_f64());
                let Complex { re, im } = basis.entry(box_index, offsets, self.steps());
                ratio *= Complex::new(re.into_f64(), im.into_f64()) * cis(-scale * s * r);
            }
            squares += (ratio - 1.0).norm_sqr();
        }
        libm::sqrt(squares / SAMPLES as f64)
    }

    /// Sums over the `merged` set. The adjoint is the transpose, between two conjugations.
    #[inline(never)]
    pub(crate) fn sum(
        &self,
        merged: usize,
        fields: usize,
        (x, y): (&[Complex<T>], &mut [Complex<T>]),
        scratch: &mut [u8],
    ) -> Result<()> {
        let SparseParameters { dims, points, rule, level, .. } = self.parameters;
        let inputs = points[merged];
        let outputs = points[1 - merged];
        let written = (Size::new(outputs) * fields).get_for(&[("fields", &fields)])?;
        require_len("x", (Size::new(inputs) * fields).get_for(&[("fields", &fields)])?, x.len())?;
        require_len("y", written, y.len())?;
        require_len("scratch", self.scratch_bytes(fields)?, scratch.len())?;
        let signed = |z: Complex<T>| if merged == SOURCES { z } else { z.conj() };
        for (field, y) in y[..written].chunks_exact_mut(outputs.max(1)).enumerate() {
            let input = &|j: usize| signed(x[field * inputs + j]);
            let output = &mut |i: usize, sum| y[i] = signed(sum);
            if may_sum_directly::<T>() && self.trees.is_direct {
                let [walked, merged] = self.read(merged).1;
                let span = rule.gamma::<f64>() * f64::from(1 << self.trees.levels);
                level.run(DirectSparseSum { walked, merged, dims, span, input, output, scratch });
            } else {
                let form = if merged == SOURCES { Form::Sources } else { Form::Values };
                let stages = dims * self.steps();
                let held_boxes = self.trees.held_boxes[merged];
                let (basis, [walked, merged]) = self.read(merged);
                let walk =
                    SparseWalk { basis, walked, merged, dims, stages, held_boxes, form, level };
                walk.run(input, output, scratch);
            }
        }
        Ok(())
    }
}

impl<T: Real> Operator<Complex<T>> for SparseFourier<'_, T> {
    /// The targets and the sources.
    fn shape(&self) -> (usize, usize) {
        self.parameters.points.into()
    }

    fn scratch_bytes(&self, _fields: usize) -> Result<usize> {
        let SparseParameters { dims, points, rule, .. } = self.parameters;
        let [first, second] = [TARGETS, SOURCES].map(|set| match self.trees.is_direct {
            true => direct::scratch_size(points[set]),
            false => self.trees.held_boxes[set].size::<T>(rule, dims, dims * self.steps()),
        });
        first.max(second).unaligned().get()
    }

    fn apply(
        &self,
        fields: usize,
        x: &[Complex<T>],
        y: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.sum(SOURCES, fields, (x, y), scratch)
    }

    fn apply_adjoint(
        &self,
        fields: usize,
        x: &[Complex<T>],
        y: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.sum(TARGETS, fields, (x, y), scratch)
    }
}

/// Plans and applies in one call, on the heap. `f` has a value for each source, and `u` gets one
/// for each target.
///
/// # Errors
/// As [`SparseFourier::new`], or if a buffer is too short.
#[cfg(feature = "std")]
pub fn transform<T: Real>(
    options: &SparseFourierOptions,
    f: &[Complex<T>],
    u: &mut [Complex<T>],
) -> Result<()> {
    let plan = SparseFourier::new(options)?;
    plan.apply(1, f, u, &mut crate::support::heap::filled(0, plan.scratch_bytes(1)?)?)
}

impl<T: Real> fmt::Debug for SparseFourier<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut plan = f.debug_struct("SparseFourier");
        plan.field("points", &self.parameters.points).field("summary", &self.summary());
        plan.finish_non_exhaustive()
    }
}
