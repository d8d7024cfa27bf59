//! The plan, and its two transforms.

use core::fmt;
use core::marker::PhantomData;

use super::direct::{self, Direct};
use super::unit_cube::{Frame, SOURCES, TARGETS};
use super::options::SparseFourierOptions;
use super::planner::{self, Planner};
use crate::kernels::random::Random;
use crate::structure::butterfly::sparse::basis::{Basis, Form, Rule, cis};
use crate::structure::butterfly::sparse::points::{Points, Site};
use crate::structure::butterfly::sparse::walk::{Holdings, Walk};
use crate::support::arena::{Arena, Reader};
use crate::support::error::require_len;
use crate::support::memory::Memory;
use crate::support::size::Size;
use crate::{Complex, MICROCONTROLLER, Operator, Real, Result, SimdLevel};

/// The entries of the kernel on which the error is measured.
const SAMPLES: usize = 64;

/// A plan for the sums between two fixed sets of points. Its [`Operator`] maps a value for each
/// source to one for each target, and its adjoint is exact to rounding, whatever the tolerance.
///
/// Threads may share a plan, each with its own scratch.
pub struct SparseFourier<'a, T> {
    recipe: Recipe,
    shape: Shape,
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

/// What follows from the options, whatever the coordinates.
#[derive(Clone, Copy, Debug)]
struct Recipe {
    dims: usize,
    points: [usize; 2],
    tolerance: f64,
    rule: Rule,
    level: SimdLevel,
}

/// What follows from the trees.
#[derive(Clone, Copy, Debug, Default)]
struct Shape {
    is_direct: bool,
    levels: usize,
    /// Of each set's leaves.
    depths: [usize; 2],
    /// With each set merged.
    holdings: [Holdings; 2],
}

/// The direct sum works in f64, which a microcontroller may have only in software.
const fn may_sum_directly<T>() -> bool {
    !MICROCONTROLLER || size_of::<T>() == size_of::<f64>()
}

impl Recipe {
    fn new<T: Real>(options: &SparseFourierOptions) -> Result<Self> {
        let (tolerance, level) = (options.check::<T>()?, SimdLevel::resolve(options.simd)?);
        let (dims, points) = (options.dims(), [options.targets, options.sources]);
        let rule = planner::rule::<T>(dims, options.n, tolerance, options.order, level);
        Ok(Self { dims, points: points.map(|all| all.len() / options.dim), tolerance, rule, level })
    }

    fn size<T: Real>(&self) -> Size {
        let set = |count| Size::of::<Site>(count) + Points::<T>::size(self.dims, count);
        set(self.points[TARGETS]) + set(self.points[SOURCES]) + self.rule.size::<T>()
    }

    fn fill<T: Real>(&self, frame: &Frame, is_forced: bool, bytes: &mut [u8]) -> Shape {
        let mut arena = Arena::new(bytes);
        let sites = self.points.map(|count| arena.take::<Site>(count));
        self.rule.fill::<T>(&mut arena);
        self.grow_trees::<T>(frame, is_forced, sites, arena)
    }

    /// A call of its own, so that in firmware its stack and the rule's are not needed at once.
    #[inline(never)]
    fn grow_trees<T: Real>(
        &self,
        frame: &Frame,
        is_forced: bool,
        mut sites: [&mut [Site]; 2],
        mut arena: Arena,
    ) -> Shape {
        let (&Self { dims, points, rule, level, .. }, mut frame) = (self, frame.clone());
        let (levels, mut censuses) = (frame.widen(rule.gamma()), [[0; 64]; 2]);
        for set in [TARGETS, SOURCES] {
            frame.sort(set, levels, sites[set], &mut censuses[set]);
        }
        let planner = Planner { rule, dims, levels, points, censuses: &censuses, level };
        let (depths, cost) = planner.leaves::<T>(self.tolerance);
        let is_direct = may_sum_directly::<T>() && !is_forced && planner.direct_cost() <= cost;
        for (set, sites) in sites.iter_mut().enumerate() {
            match is_direct {
                true => frame.fill::<f64>(set, [levels, 0], sites, &mut arena),
                false => frame.fill::<T>(set, [levels, depths[set]], sites, &mut arena),
            }
        }
        let holdings = [TARGETS, SOURCES].map(|set| {
            let counts = &censuses[set][dims * (levels - depths[1 - set])..=dims * depths[set]];
            let boxes = counts.iter().fold(0_usize, |sum, &n| sum.saturating_add(n as usize));
            Holdings { boxes, last: counts[0] as usize }
        });
        Shape { is_direct, levels, depths, holdings }
    }
}

impl<'a, T: Real> SparseFourier<'a, T> {
    /// The bytes that [`SparseFourier::new_in`] needs.
    ///
    /// # Errors
    /// If an option is outside its documented range.
    pub fn plan_bytes(options: &SparseFourierOptions) -> Result<usize> {
        Recipe::new::<T>(options)?.size::<T>().unaligned().get()
    }

    /// Makes a plan in the caller's `memory`, of any alignment, without allocating.
    ///
    /// # Errors
    /// As [`SparseFourier::plan_bytes`], if a point is outside the domain, or if `memory` is too short.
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

    fn build(
        options: &SparseFourierOptions,
        place: impl FnOnce(Size, &mut dyn FnMut(&mut [u8])) -> Result<Memory<'a>>,
    ) -> Result<Self> {
        let (recipe, frame) = (Recipe::new::<T>(options)?, Frame::new(options)?);
        let mut shape = Shape::default();
        let tables = place(recipe.size::<T>(), &mut |bytes| {
            shape = recipe.fill::<T>(&frame, options.order.is_some(), bytes);
        })?;
        let plan = Self { recipe, shape, measured_error: 0.0, tables, precision: PhantomData };
        Ok(Self { measured_error: plan.sample_error(), ..plan })
    }

    /// The method that was chosen, and its measured error.
    pub fn summary(&self) -> SparseFourierSummary {
        let (order, levels) = match self.shape.is_direct {
            true => (0, 0),
            false => (self.recipe.rule.order, self.steps()),
        };
        let (tolerance, measured_error) = (self.recipe.tolerance, self.measured_error);
        SparseFourierSummary { order, levels, tolerance, measured_error }
    }

    fn steps(&self) -> usize {
        self.shape.depths[TARGETS] + self.shape.depths[SOURCES] - self.shape.levels
    }

    /// The basis, then the walked set and the merged.
    fn read<U: Real>(&self, merged: usize) -> (Basis<'_, T>, [Points<'_, U>; 2]) {
        let (Recipe { dims, points, rule, .. }, reader) =
            (self.recipe, &mut Reader::new(self.tables.bytes()));
        let sites = points.map(|count| reader.take::<Site>(count));
        let basis = Basis::read(rule, reader);
        let sets =
            [TARGETS, SOURCES].map(|set| Points::read(dims, sites[set], set == merged, reader));
        (basis, [sets[1 - merged], sets[merged]])
    }

    #[inline(never)]
    fn sample_error(&self) -> f64 {
        if self.shape.is_direct || self.recipe.points.contains(&0) {
            return 0.0;
        }
        let ((basis, sets), mut random) = (self.read::<T>(SOURCES), Random::new(0));
        let scale = basis.rule.gamma::<f64>() / f64::from(1 << self.steps());
        let mut squares = 0.0;
        for _ in 0..SAMPLES {
            let drawn = sets.map(|set| random.within(0..set.sites.len()));
            let cells = [0, 1].map(|set| sets[set].cells(sets[set].sites[drawn[set]].key));
            let mut ratio = Complex::new(1.0, 0.0);
            for axis in 0..self.recipe.dims {
                let cells = cells.map(|cells| cells[axis]);
                let offsets = [0, 1].map(|set| sets[set].offsets(axis)[drawn[set]]);
                let [s, r] = [0, 1].map(|set| cells[set] as f64 + 0.5 + offsets[set].into_f64());
                let Complex { re, im } = basis.entry(cells, offsets, self.steps());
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
        let Recipe { dims, points, rule, level, .. } = self.recipe;
        let (inputs, outputs) = (points[merged], points[1 - merged]);
        let written = (Size::new(outputs) * fields).get_for(&[("fields", &fields)])?;
        require_len("x", (Size::new(inputs) * fields).get_for(&[("fields", &fields)])?, x.len())?;
        require_len("y", written, y.len())?;
        require_len("scratch", self.scratch_bytes(fields)?, scratch.len())?;
        let signed = |z: Complex<T>| if merged == SOURCES { z } else { z.conj() };
        for (field, y) in y[..written].chunks_exact_mut(outputs.max(1)).enumerate() {
            let input = &|j: usize| signed(x[field * inputs + j]);
            let output = &mut |i: usize, sum| y[i] = signed(sum);
            if may_sum_directly::<T>() && self.shape.is_direct {
                let [walked, merged] = self.read(merged).1;
                let span = rule.gamma::<f64>() * f64::from(1 << self.shape.levels);
                level.run(Direct { walked, merged, dims, span, input, output, scratch });
            } else {
                let form = if merged == SOURCES { Form::Sources } else { Form::Values };
                let (stages, holdings) = (dims * self.steps(), self.shape.holdings[merged]);
                let (basis, [walked, merged]) = self.read(merged);
                let walk = Walk { basis, walked, merged, dims, stages, holdings, form, level };
                walk.run(input, output, scratch);
            }
        }
        Ok(())
    }
}

impl<T: Real> Operator<Complex<T>> for SparseFourier<'_, T> {
    /// The targets and the sources.
    fn shape(&self) -> (usize, usize) {
        self.recipe.points.into()
    }

    fn scratch_bytes(&self, _fields: usize) -> Result<usize> {
        let Recipe { dims, points, rule, .. } = self.recipe;
        let [first, second] = [TARGETS, SOURCES].map(|set| match self.shape.is_direct {
            true => direct::scratch_size(points[set]),
            false => self.shape.holdings[set].size::<T>(rule, dims, dims * self.steps()),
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

/// Plans and applies in one call: `u` gets a value for each target, from `f`'s for each source.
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
        plan.field("points", &self.recipe.points).field("summary", &self.summary());
        plan.finish_non_exhaustive()
    }
}
