//! The caller's phase in polar coordinates, where it is r times its value φ at a direction.
//!
//! A box's radii are c + d_i, so its rotations are exp(2πi c φ) exp(2πi d_i φ). The boxes that have
//! the same directions form a *ray*. They share φ and the second factor, which are cached.

use core::array;
use core::cell::RefCell;

use pulp::{Simd, WithSimd};

use super::faces::Face;
use super::kernel::{FioKernel, Points, reduce_phase};
use crate::kernels::rotation::{Operands, Rotation};
use crate::kernels::scalar::require_finite_results;
use crate::kernels::simd::{Element, Pack, slots};
use crate::structure::butterfly::chebyshev::{Grid, MAX_ORDER, Phase};
use crate::structure::grid::{Index, MAX_DIMS};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Real, Result, SimdLevel};

/// The most directions in one call of the kernel. Those of any box fit.
const MAX_DIRECTIONS: usize = MAX_ORDER * MAX_ORDER;

/// The rays that are cached. A step uses that of one box, and the four of its children.
const CACHED_RAYS: usize = 5;

/// Boxes lie on one ray only if their radial extents agree to this fraction. Extents differ by
/// rounding along a ray, and by much more between trees.
const EXTENT_TOLERANCE: f64 = 0.01;

/// The [`Phase`] of one face, for a butterfly that never switches. Such a butterfly asks about one
/// vector of targets at a time, which is all that this supports.
pub(super) struct PolarPhase<'a, T>(RefCell<RayCache<'a, T>>);

/// The rays that are known for the present vector of targets.
struct RayCache<'a, T> {
    caller: PhaseCaller<'a, T>,
    rays: [Ray<'a, T>; CACHED_RAYS],
    /// How many rays have been found since the targets last moved.
    known: usize,
    /// For each direction of the box at hand, exp(2πi c φ) as a complex vector.
    centres: &'a mut [T],
}

/// The buffers through which the caller's phase function is called.
struct PhaseCaller<'a, T> {
    kernel: &'a dyn FioKernel,
    face: Face,
    /// The first failure. After one the kernel is not called again, and the results mean nothing.
    outcome: Result<()>,
    /// `[axis][lane]`: the present targets' grid indices.
    indices: &'a mut [T],
    /// `[axis][lane]`: those targets in the unit cube.
    x: &'a mut [f64],
    /// `[axis][direction]`: the directions of one call, as frequencies of radius 1.
    k: &'a mut [f64],
    /// `[lane][direction]`: φ, in turns.
    results: &'a mut [f64],
}

/// What the boxes along one ray share.
struct Ray<'a, T> {
    /// The first and last coordinates of its directions along the second axis, then along the
    /// third.
    corners: [T; 4],
    /// The number of radii in a box.
    order: usize,
    /// The distance from a box's first radius to its last.
    extent: f64,
    /// `[direction][lane]`: φ, in turns.
    phases: &'a mut [f64],
    /// `[direction][radius i]`: exp(2πi d_i φ), as complex vectors.
    offsets: &'a mut [T],
}

/// Stands in for the phase where only a problem's sizes or costs are wanted.
pub(super) struct NoPhase;

impl<T> Phase<T> for NoPhase {
    fn fill(&self, _: SimdLevel, _: Grid<T>, _: Grid<T>, _: &mut [T]) {}
}

impl<'a, T: Real> PolarPhase<'a, T> {
    /// The aligned bytes that [`Self::new`] takes, for boxes of at most this `order`.
    pub fn size(order: Index, level: SimdLevel) -> Size {
        let lanes = level.lanes::<T>();
        let targets = MAX_DIMS * lanes;
        let phases = order[1] * order[2] * lanes;
        let points = Size::of::<T>(targets)
            + Size::of::<f64>(targets)
            + Size::of::<f64>(MAX_DIMS * MAX_DIRECTIONS);
        let ray = Size::of::<f64>(phases) + Size::of::<T>(2 * phases * order[0]);
        points
            + Size::of::<f64>(MAX_DIRECTIONS * lanes)
            + ray * CACHED_RAYS
            + Size::of::<T>(2 * phases)
    }

    pub fn new(
        kernel: &'a dyn FioKernel,
        face: Face,
        order: Index,
        level: SimdLevel,
        arena: &mut Arena<'a>,
    ) -> Self {
        let lanes = level.lanes::<T>();
        let indices = arena.take(MAX_DIMS * lanes);
        let phases = order[1] * order[2] * lanes;
        indices.fill(T::nan());
        let [x, k, results] = [MAX_DIMS * lanes, MAX_DIMS * MAX_DIRECTIONS, MAX_DIRECTIONS * lanes]
            .map(|len| arena.take(len));
        let rays = array::from_fn(|_| Ray {
            corners: [T::zero(); 4],
            order: 0,
            extent: 0.0,
            phases: arena.take(phases),
            offsets: arena.take(2 * phases * order[0]),
        });
        let caller = PhaseCaller { kernel, face, outcome: Ok(()), indices, x, k, results };
        Self(RefCell::new(RayCache { caller, rays, known: 0, centres: arena.take(2 * phases) }))
    }

    /// The kernel's first failure.
    pub fn outcome(&self) -> Result<()> {
        self.0.borrow().caller.outcome
    }
}

impl<T: Real> Phase<T> for PolarPhase<'_, T> {
    fn fill(&self, level: SimdLevel, targets: Grid<T>, sources: Grid<T>, turns: &mut [T]) {
        level.run(FillPolar { cache: &mut self.0.borrow_mut(), grids: [targets, sources], turns });
    }

    fn rotate(
        &self,
        level: SimdLevel,
        grids: [Grid<T>; 2],
        turns: &mut [T],
        backward: bool,
        operands: Operands<T>,
    ) {
        if let [targets, sources @ [&[_], ..]] = grids {
            // The directions of a single radius do not come again.
            self.fill(level, targets, sources, turns);
            return level.run(Rotation { turns, backward, operands });
        }
        level.run(RotatePolar { cache: &mut self.0.borrow_mut(), grids, backward, operands });
    }
}

/// Writes Φ for a grid of sources, without the cache: see [`Phase::fill`].
struct FillPolar<'a, 'b, T> {
    cache: &'a mut RayCache<'b, T>,
    grids: [Grid<'a, T>; 2],
    turns: &'a mut [T],
}

impl<T: Real> WithSimd for FillPolar<'_, '_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { cache, grids: [targets, [radii, across, along]], turns } = self;
        let lanes = Pack::<T, S>::LANES;
        let count = across.len() * along.len();
        cache.select_targets(targets, lanes);
        let mut vectors = turns.chunks_exact_mut(lanes);
        for first in (0..count).step_by(MAX_DIRECTIONS) {
            let len = MAX_DIRECTIONS.min(count - first);
            let results = cache.caller.phases_at([across, along], first, len, lanes);
            for direction in 0..len {
                for (radius, vector) in radii.iter().zip(&mut vectors) {
                    turns_at_radius::<T, S>(simd, radius.into_f64(), &results[direction..], len)
                        .store(vector);
                }
            }
        }
    }
}

/// Rotates one box's coefficients with its ray's cached factors: see [`Phase::rotate`].
struct RotatePolar<'a, 'b, T> {
    cache: &'a mut RayCache<'b, T>,
    grids: [Grid<'a, T>; 2],
    backward: bool,
    operands: Operands<'a, T>,
}

impl<T: Real> WithSimd for RotatePolar<'_, '_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self {
            cache,
            grids: [targets, sources @ [radii, across, along]],
            backward,
            mut operands,
        } = self;
        let lanes = Pack::<T, S>::LANES;
        let order = radii.len();
        cache.select_targets(targets, lanes);
        let index = cache.find_ray(simd, sources);
        let ray = &mut cache.rays[index];
        let middle = 0.5 * (radii[0].into_f64() + radii[order - 1].into_f64());
        let centres = &slots::<T, S>(cache.centres)[..across.len() * along.len()];
        for (centre, phases) in centres.iter().zip(ray.phases.chunks_exact(lanes)) {
            Element::from_turns(turns_at_radius::<T, S>(simd, middle, phases, 1)).store(centre);
        }
        let offsets = slots::<T, S>(ray.offsets);
        let sign = if backward { -T::one() } else { T::one() };
        for (direction, centre) in centres.iter().enumerate() {
            let centre = Element::<T, S>::load(simd, centre);
            let first = direction * order;
            let signed = centre.scaled(sign);
            operands.turn(
                simd,
                first,
                offsets[first..][..order].iter(),
                #[inline(always)]
                |offset| {
                    let Element { re, im } = Element::<T, S>::load(simd, offset);
                    Element {
                        re: re.mul_add(centre.re, -(im * centre.im)),
                        im: im.mul_add(signed.re, re * signed.im),
                    }
                },
            );
        }
    }
}

/// The turns at a `radius`, from each lane's φ, which lie a `stride` apart.
#[inline(always)]
fn turns_at_radius<T: Real, S: Simd>(
    simd: S,
    radius: f64,
    phases: &[f64],
    stride: usize,
) -> Pack<T, S> {
    let mut turns = Pack::<T, S>::zero(simd);
    let phases = &phases[..=(Pack::<T, S>::LANES - 1) * stride];
    for (lane, turn) in turns.lanes_mut().iter_mut().enumerate() {
        *turn = reduce_phase(radius * phases[lane * stride]);
    }
    turns
}

impl<T: Real> RayCache<'_, T> {
    /// Forgets every ray if the `targets` have moved.
    #[inline(always)]
    fn select_targets(&mut self, targets: Grid<T>, lanes: usize) {
        let mut stayed = true;
        for (axis, given) in targets.into_iter().enumerate() {
            for (known, given) in
                self.caller.indices[axis * lanes..][..lanes].iter().zip(&given[..lanes])
            {
                stayed &= known == given;
            }
        }
        if !stayed {
            self.known = 0;
            self.caller.move_to(targets);
        }
    }

    /// The index of the cached ray that a box's grid lies on. If there is none, it is computed in
    /// the place of the oldest.
    #[inline(always)]
    fn find_ray<S: Simd>(&mut self, simd: S, [radii, across, along]: Grid<T>) -> usize {
        let lanes = Pack::<T, S>::LANES;
        let order = radii.len();
        let count = across.len() * along.len();
        let corners = [across[0], across[across.len() - 1], along[0], along[along.len() - 1]];
        let extent = radii[order - 1].into_f64() - radii[0].into_f64();
        let fits = |ray: &Ray<T>| {
            ray.corners == corners
                && ray.order == order
                && (ray.extent - extent).abs() < EXTENT_TOLERANCE * extent
        };
        if let Some(index) = self.rays.iter().take(self.known).position(fits) {
            return index;
        }
        let index = self.known % CACHED_RAYS;
        let results = self.caller.phases_at([across, along], 0, count, lanes);
        let ray = &mut self.rays[index];
        (ray.corners, ray.order, ray.extent) = (corners, order, extent);
        self.known += 1;
        for (direction, phases) in ray.phases.chunks_exact_mut(lanes).take(count).enumerate() {
            for (lane, phase) in phases.iter_mut().enumerate() {
                *phase = results[lane * count + direction];
            }
        }
        let offsets = slots::<T, S>(ray.offsets);
        for (low, high) in (0..order.div_ceil(2)).map(|i| (i, order - 1 - i)) {
            let distance = 0.5 * (radii[high].into_f64() - radii[low].into_f64());
            for (direction, phases) in ray.phases.chunks_exact(lanes).take(count).enumerate() {
                let offset =
                    Element::from_turns(turns_at_radius::<T, S>(simd, distance, phases, 1));
                offset.conj().store(&offsets[direction * order + low]);
                offset.store(&offsets[direction * order + high]);
            }
        }
        index
    }
}

impl<T: Real> PhaseCaller<'_, T> {
    /// Takes a new vector of `targets`.
    #[inline(never)]
    fn move_to(&mut self, targets: Grid<T>) {
        let n = self.face.lattice.n as f64;
        let lanes = self.indices.len() / MAX_DIMS;
        for (known, given) in self.indices.chunks_exact_mut(lanes).zip(targets) {
            known.copy_from_slice(&given[..lanes]);
        }
        for (x, index) in self.x.iter_mut().zip(&*self.indices) {
            // The last roots may reach past the grid, where the kernel need not exist.
            *x = index.into_f64().min(n - 1.0) / n;
        }
    }

    /// φ as `[lane][direction]`, at `len` directions of the grid with these `axes`, from number
    /// `first` on.
    #[inline(always)]
    fn phases_at(&mut self, axes: [&[T]; 2], first: usize, len: usize, lanes: usize) -> &[f64] {
        self.call(axes, first, len, lanes);
        let results = &self.results[..len * lanes];
        self.outcome = self.outcome.and_then(|()| require_finite_results("phases", results));
        results
    }

    /// Lays out the directions of [`Self::phases_at`], and calls the kernel unless it has failed.
    #[inline(never)]
    fn call(&mut self, [across, along]: [&[T]; 2], first: usize, len: usize, lanes: usize) {
        let dim = self.face.lattice.dim;
        let (normal, sign, [fast, slow]) = self.face.frame();
        self.k[normal * len..][..len].fill(sign);
        let (mut i, mut j) = (first % across.len(), first / across.len());
        for index in 0..len {
            (self.k[fast * len + index], self.k[slow * len + index]) =
                (across[i].into_f64(), along[j].into_f64());
            (i, j) = if i + 1 == across.len() { (0, j + 1) } else { (i + 1, j) };
        }
        let (x, k) = (Points::laid_out(self.x, dim, lanes), Points::laid_out(self.k, dim, len));
        self.outcome =
            self.outcome.and_then(|()| self.kernel.phase(x, k, &mut self.results[..len * lanes]));
    }
}
