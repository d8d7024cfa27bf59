//! The caller's phase in polar coordinates, where it is r times its value φ at a direction.
//!
//! A box's radii are c + d_i, so its rotations are exp(2πi c φ) exp(2πi d_i φ). All boxes along a ray
//! share φ and the second factor, which are remembered.

use core::array;
use core::cell::RefCell;

use pulp::{Simd, WithSimd};

use super::faces::Face;
use super::kernel::{FioKernel, Points, narrow};
use crate::kernels::rotation::{Operands, Rotation};
use crate::kernels::scalar::require_finite_results;
use crate::kernels::simd::{Element, Pack, slots};
use crate::structure::butterfly::chebyshev::{Grid, MAX_ORDER, Phase};
use crate::structure::grid::{Index, MAX_DIMS};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Real, Result, SimdLevel};

/// The most directions in one call of the kernel. Those of any box fit.
const BLOCK: usize = MAX_ORDER * MAX_ORDER;

/// A step uses the ray of one box, and those of its children.
const RAYS: usize = 5;

/// A butterfly that never switches asks about one vector of targets at a time.
pub(super) struct Polar<'a, T>(RefCell<State<'a, T>>);

struct State<'a, T> {
    caller: Caller<'a, T>,
    rays: [Ray<'a, T>; RAYS],
    /// How many rays have been found since the targets last moved.
    known: usize,
    /// For each direction of the box at hand, exp(2πi c φ).
    centres: &'a mut [T],
}

/// Puts questions to the kernel.
struct Caller<'a, T> {
    kernel: &'a dyn FioKernel,
    face: Face,
    /// After a failure the kernel is left alone, and the answers mean nothing.
    outcome: Result<()>,
    /// The targets' indices, and the points that they stand for.
    indices: &'a mut [T],
    x: &'a mut [f64],
    k: &'a mut [f64],
    answers: &'a mut [f64],
}

struct Ray<'a, T> {
    /// Its first and last directions, and the number and the extent of a box's radii.
    corners: [T; 4],
    order: usize,
    extent: f64,
    /// For each direction, φ, and exp(2πi d_i φ) for each i.
    phases: &'a mut [f64],
    offsets: &'a mut [T],
}

/// Stands in where a problem is only measured.
pub(super) struct NoPhase;

impl<T> Phase<T> for NoPhase {
    fn fill(&self, _: SimdLevel, _: Grid<T>, _: Grid<T>, _: &mut [T]) {}
}

impl<'a, T: Real> Polar<'a, T> {
    /// For boxes of at most this `order`.
    pub fn size(order: Index, level: SimdLevel) -> Size {
        let lanes = level.lanes::<T>();
        let (targets, phases) = (MAX_DIMS * lanes, order[1] * order[2] * lanes);
        let points =
            Size::of::<T>(targets) + Size::of::<f64>(targets) + Size::of::<f64>(MAX_DIMS * BLOCK);
        let ray = Size::of::<f64>(phases) + Size::of::<T>(2 * phases * order[0]);
        points + Size::of::<f64>(BLOCK * lanes) + ray * RAYS + Size::of::<T>(2 * phases)
    }

    pub fn new(
        kernel: &'a dyn FioKernel,
        face: Face,
        order: Index,
        level: SimdLevel,
        arena: &mut Arena<'a>,
    ) -> Self {
        let lanes = level.lanes::<T>();
        let (indices, phases) = (arena.take(MAX_DIMS * lanes), order[1] * order[2] * lanes);
        indices.fill(T::nan());
        let [x, k, answers] =
            [MAX_DIMS * lanes, MAX_DIMS * BLOCK, BLOCK * lanes].map(|len| arena.take(len));
        let rays = array::from_fn(|_| Ray {
            corners: [T::zero(); 4],
            order: 0,
            extent: 0.0,
            phases: arena.take(phases),
            offsets: arena.take(2 * phases * order[0]),
        });
        let caller = Caller { kernel, face, outcome: Ok(()), indices, x, k, answers };
        Self(RefCell::new(State { caller, rays, known: 0, centres: arena.take(2 * phases) }))
    }

    /// The kernel's first failure.
    pub fn outcome(&self) -> Result<()> {
        self.0.borrow().caller.outcome
    }
}

impl<T: Real> Phase<T> for Polar<'_, T> {
    fn fill(&self, level: SimdLevel, targets: Grid<T>, sources: Grid<T>, turns: &mut [T]) {
        level.run(Fill { state: &mut self.0.borrow_mut(), grids: [targets, sources], turns });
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
        level.run(Rotate { state: &mut self.0.borrow_mut(), grids, backward, operands });
    }
}

struct Fill<'a, 'b, T> {
    state: &'a mut State<'b, T>,
    grids: [Grid<'a, T>; 2],
    turns: &'a mut [T],
}

impl<T: Real> WithSimd for Fill<'_, '_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { state, grids: [targets, [radii, across, along]], turns } = self;
        let (lanes, count) = (Pack::<T, S>::LANES, across.len() * along.len());
        state.aim(targets, lanes);
        let mut vectors = turns.chunks_exact_mut(lanes);
        for first in (0..count).step_by(BLOCK) {
            let len = BLOCK.min(count - first);
            let answers = state.caller.ask([across, along], first, len, lanes);
            for direction in 0..len {
                for (radius, vector) in radii.iter().zip(&mut vectors) {
                    times::<T, S>(simd, radius.into_f64(), &answers[direction..], len)
                        .store(vector);
                }
            }
        }
    }
}

struct Rotate<'a, 'b, T> {
    state: &'a mut State<'b, T>,
    grids: [Grid<'a, T>; 2],
    backward: bool,
    operands: Operands<'a, T>,
}

impl<T: Real> WithSimd for Rotate<'_, '_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self {
            state,
            grids: [targets, sources @ [radii, across, along]],
            backward,
            mut operands,
        } = self;
        let (lanes, order) = (Pack::<T, S>::LANES, radii.len());
        state.aim(targets, lanes);
        let index = state.recall(simd, sources);
        let (ray, middle) =
            (&mut state.rays[index], 0.5 * (radii[0].into_f64() + radii[order - 1].into_f64()));
        let centres = &slots::<T, S>(state.centres)[..across.len() * along.len()];
        for (centre, phases) in centres.iter().zip(ray.phases.chunks_exact(lanes)) {
            Element::from_turns(times::<T, S>(simd, middle, phases, 1)).store(centre);
        }
        let (offsets, sign) =
            (slots::<T, S>(ray.offsets), if backward { -T::one() } else { T::one() });
        for (direction, centre) in centres.iter().enumerate() {
            let (centre, first) = (Element::<T, S>::load(simd, centre), direction * order);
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
fn times<T: Real, S: Simd>(simd: S, radius: f64, phases: &[f64], stride: usize) -> Pack<T, S> {
    let (mut turns, phases) =
        (Pack::<T, S>::zero(simd), &phases[..=(Pack::<T, S>::LANES - 1) * stride]);
    for (lane, turn) in turns.lanes_mut().iter_mut().enumerate() {
        *turn = narrow(radius * phases[lane * stride]);
    }
    turns
}

impl<T: Real> State<'_, T> {
    /// Forgets every ray if the `targets` have moved.
    #[inline(always)]
    fn aim(&mut self, targets: Grid<T>, lanes: usize) {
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

    /// Which of the rays a box lies on. A new one takes the place of the oldest.
    #[inline(always)]
    fn recall<S: Simd>(&mut self, simd: S, [radii, across, along]: Grid<T>) -> usize {
        let (lanes, order, count) = (Pack::<T, S>::LANES, radii.len(), across.len() * along.len());
        let corners = [across[0], across[across.len() - 1], along[0], along[along.len() - 1]];
        let extent = radii[order - 1].into_f64() - radii[0].into_f64();
        // Extents differ by rounding along a ray, and by much more between trees.
        let fits = |ray: &Ray<T>| {
            ray.corners == corners
                && ray.order == order
                && (ray.extent - extent).abs() < 0.01 * extent
        };
        if let Some(index) = self.rays.iter().take(self.known).position(fits) {
            return index;
        }
        let (index, answers) =
            (self.known % RAYS, self.caller.ask([across, along], 0, count, lanes));
        let ray = &mut self.rays[index];
        (ray.corners, ray.order, ray.extent) = (corners, order, extent);
        self.known += 1;
        for (direction, phases) in ray.phases.chunks_exact_mut(lanes).take(count).enumerate() {
            for (lane, phase) in phases.iter_mut().enumerate() {
                *phase = answers[lane * count + direction];
            }
        }
        let offsets = slots::<T, S>(ray.offsets);
        for (low, high) in (0..order.div_ceil(2)).map(|i| (i, order - 1 - i)) {
            let distance = 0.5 * (radii[high].into_f64() - radii[low].into_f64());
            for (direction, phases) in ray.phases.chunks_exact(lanes).take(count).enumerate() {
                let offset = Element::from_turns(times::<T, S>(simd, distance, phases, 1));
                offset.conj().store(&offsets[direction * order + low]);
                offset.store(&offsets[direction * order + high]);
            }
        }
        index
    }
}

impl<T: Real> Caller<'_, T> {
    #[inline(never)]
    fn move_to(&mut self, targets: Grid<T>) {
        let (n, lanes) = (self.face.lattice.n as f64, self.indices.len() / MAX_DIMS);
        for (known, given) in self.indices.chunks_exact_mut(lanes).zip(targets) {
            known.copy_from_slice(&given[..lanes]);
        }
        for (x, index) in self.x.iter_mut().zip(&*self.indices) {
            // The last roots may reach past the grid, where the kernel need not exist.
            *x = index.into_f64().min(n - 1.0) / n;
        }
    }

    /// For each lane, φ at `len` directions of a grid, from number `first` on.
    #[inline(always)]
    fn ask(&mut self, axes: [&[T]; 2], first: usize, len: usize, lanes: usize) -> &[f64] {
        self.call(axes, first, len, lanes);
        let answers = &self.answers[..len * lanes];
        self.outcome = self.outcome.and_then(|()| require_finite_results("phases", answers));
        answers
    }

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
            self.outcome.and_then(|()| self.kernel.phase(x, k, &mut self.answers[..len * lanes]));
    }
}
