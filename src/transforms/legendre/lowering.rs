//! Lowering the series of neighbouring orders to one order, by Givens rotations.
//!
//! A series in the functions of order m + 2 is exactly one in those of order m, up to the same degree
//! (Slevinsky 2019, *Fast and backward stable transforms between spherical harmonic expansions and
//! bivariate Fourier series*). The change of basis is a *sweep* down the degrees of each parity, which
//! carries one value t, at first zero:
//!
//! ```text
//! (a_l, t) ← (c t − s a_l,  c a_l + s t)
//! s² = (l − m − 1)(l − m) / d,   c² = (2m + 2)(2l + 1) / d,   d = (l + m + 1)(l + m + 2)
//! ```
//!
//! Each rotation is symmetric, so the transpose is the same sweep, up the degrees. A step's two
//! degrees, with their real and imaginary parts, are a *quad* of four adjacent reals, in the caller's
//! coefficients and in the block product alike. So nothing is transposed. All sweeps pass over a tile
//! of a few steps while it is in the first-level cache. They run in the precision `R` of the product.

use core::ops::Range;

use pulp::{Simd, WithSimd};

use super::interleaved::{Interleaved, converted};
use super::scales::Scales;
use crate::Real;
use crate::kernels::simd::{Pack, Vectorised, prefetch};
use crate::support::arena::{Arena, Reader};
use crate::support::size::Size;
use crate::support::workspace::Carve;

/// The steps in a tile. With 32 series it takes 16 KiB.
const TILE: usize = 16;

/// The degrees in a tile. A tile may reach up to so many below an order, or above lmax.
const TILE_DEGREES: usize = 2 * TILE;

/// How many tiles ahead the caller's coefficients are fetched.
const TILES_AHEAD: usize = 2;

/// The reals of one series at one step: `[even, odd degree][re, im]`.
type Quad<R> = [R; 4];

/// The factors of every sine and cosine, which depend on l − m, l + m and l alone. Each is there
/// twice, for the real and the imaginary part of a coefficient.
#[derive(Clone, Copy)]
pub(crate) struct RotationTables<'a> {
    /// √(i (i − 1)) at index i + [`TILE_DEGREES`], and zero below i = 2.
    by_difference: &'a [[f64; 2]],
    /// 1 / √((j + 1)(j + 2)) at index j.
    by_sum: &'a [[f64; 2]],
    /// √(2l + 1) at index l.
    by_degree: &'a [[f64; 2]],
}

impl<'a> RotationTables<'a> {
    fn lens(lmax: usize) -> [usize; 3] {
        let degrees = lmax + 2 * TILE_DEGREES;
        [degrees + TILE_DEGREES, degrees + lmax, degrees]
    }

    /// The bytes of the tables up to degree `lmax`.
    pub fn size(lmax: usize) -> Size {
        Self::lens(lmax)
            .into_iter()
            .fold(Size::new(0), |size, len| size + Size::of::<[f64; 2]>(len))
    }

    pub fn fill(lmax: usize, arena: &mut Arena) {
        let [by_difference, by_sum, by_degree] =
            Self::lens(lmax).map(|len| arena.take::<[f64; 2]>(len));
        for (index, entry) in by_difference.iter_mut().enumerate() {
            let i = index.saturating_sub(TILE_DEGREES).max(1) as f64;
            *entry = [libm::sqrt(i * (i - 1.0)); 2];
        }
        for (j, entry) in by_sum.iter_mut().enumerate() {
            *entry = [libm::sqrt(1.0 / ((j + 1) as f64 * (j + 2) as f64)); 2];
        }
        for (l, entry) in by_degree.iter_mut().enumerate() {
            *entry = [libm::sqrt((2 * l + 1) as f64); 2];
        }
    }

    /// Finds the tables that [`Self::fill`] wrote.
    pub fn read(lmax: usize, reader: &mut Reader<'a>) -> Self {
        let [by_difference, by_sum, by_degree] = Self::lens(lmax).map(|len| reader.take(len));
        Self { by_difference, by_sum, by_degree }
    }

    /// Sets the cosines and sines of the sweep onto order `m`, for a tile from degree `l` on.
    #[inline(always)]
    fn rotations<R: Real, S: Simd>(
        &self,
        simd: S,
        m: usize,
        l: usize,
        factors: &mut TileFactors<R>,
    ) {
        let lanes = S::F64_LANES;
        let by_difference =
            self.by_difference[l + TILE_DEGREES - m..][..TILE_DEGREES].as_flattened();
        let by_sum = self.by_sum[l + m..][..TILE_DEGREES].as_flattened();
        let by_degree = self.by_degree[l..][..TILE_DEGREES].as_flattened();
        let by_order = Pack::<f64, S>::splat(simd, (2 * m + 2) as f64).sqrt();
        let [cosines, sines] = factors.0.each_mut().map(|quads| quads.as_flattened_mut());
        for i in (0..4 * TILE).step_by(lanes) {
            let scale = Pack::load(simd, &by_sum[i..]);
            (by_order * Pack::load(simd, &by_degree[i..]) * scale).store_as(&mut cosines[i..]);
            (Pack::load(simd, &by_difference[i..]) * scale).store_as(&mut sines[i..]);
        }
    }
}

/// Two factors for each real of a series in a tile.
#[repr(align(64))]
struct TileFactors<R>([[Quad<R>; TILE]; 2]);

impl<R: Real> TileFactors<R> {
    /// Sets the factors of [`Scales::to_steps`] from step `first` on: of a step's own degrees, and of
    /// the next step's. They are zero past the last step.
    #[inline(always)]
    fn set_scales(&mut self, scales: Scales, first: usize) {
        for k in 0..TILE {
            let at = |values: &[f64]| R::from_f64(values.get(first + k).copied().unwrap_or(0.0));
            let (s, u, v) = (at(scales.s), at(scales.u), at(scales.v));
            self.0[0][k] = [u, u, s, s];
            self.0[1][k] = [v, v, R::zero(), R::zero()];
        }
    }

    /// Both factors at step `k` of the tile, for the vector that is number `column` in a row of quads.
    #[inline(always)]
    fn at<S: Simd>(&self, simd: S, k: usize, column: usize) -> (Pack<R, S>, Pack<R, S>) {
        let first = column * Pack::<R, S>::LANES;
        let own = Pack::from_fn(simd, |lane| self.0[0][k][(first + lane) % 4]);
        (own, Pack::from_fn(simd, |lane| self.0[1][k][(first + lane) % 4]))
    }
}

/// The series that share the functions of one `base` order: so many `fields` of each of the orders
/// base + 2 `sweeps`, … They are numbered `[order][field]`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SharedSeries {
    pub base: usize,
    /// The sweeps that the lowest order takes.
    pub sweeps: usize,
    /// How many orders there are, each 2 above the last.
    pub orders: usize,
    pub fields: usize,
}

impl SharedSeries {
    pub fn count(self) -> usize {
        self.orders * self.fields
    }

    /// The sweeps that the highest order takes.
    pub fn most_sweeps(self) -> usize {
        self.sweeps + self.orders - 1
    }

    /// How many series take fewer than so many `sweeps`. They come first.
    #[inline(always)]
    fn with_fewer(self, sweeps: usize) -> usize {
        sweeps.saturating_sub(self.sweeps) * self.fields
    }
}

/// A *column* is one vector of the row of quads that all series make at one step.
pub(super) struct LoweringWorkspace<'a, R> {
    /// `[column][step][lane]`.
    tile: &'a mut [R],
    /// What the conversion to steps, and then each sweep, carries to the next tile: `[sweep][column][lane]`.
    carries: &'a mut [R],
}

impl<'a, R: Real> LoweringWorkspace<'a, R> {
    /// For a row of so many `reals`, padding included, and up to so many `sweeps`.
    pub fn carve(scratch: &mut impl Carve<'a>, reals: usize, sweeps: usize) -> Self {
        Self { tile: scratch.array(reals * TILE), carries: scratch.array(reals * (sweeps + 1)) }
    }
}

/// What both directions work with.
pub(super) struct Lowering<'a, 'w, R> {
    pub series: SharedSeries,
    pub tables: RotationTables<'a>,
    /// Those of the base order.
    pub scales: Scales<'a>,
    /// The weights of the base order's steps: four vectors for each series.
    pub by_step: &'a mut Interleaved<'w, R>,
    pub workspace: &'a mut LoweringWorkspace<'w, R>,
}

type Column<R, S> = [<R as Vectorised>::Vector<S>; TILE];

impl<R: Real> Lowering<'_, '_, R> {
    /// The columns in a row, with the padding of the block product. It clears their workspace.
    #[inline(always)]
    fn start<S: Simd>(&mut self) -> usize {
        let reals = (4 * self.series.count()).next_multiple_of(self.by_step.width);
        self.workspace.tile[..reals * TILE].fill(R::zero());
        self.workspace.carries[..reals * (self.series.most_sweeps() + 1)].fill(R::zero());
        reals / Pack::<R, S>::LANES
    }

    /// Applies `sweep` number j, between the orders base + 2j + 2 and base + 2j, to the tile from step
    /// `first` on. It runs up the degrees if `UP`.
    #[inline(always)]
    fn sweep<S: Simd, const UP: bool>(
        &mut self,
        simd: S,
        sweep: usize,
        first: usize,
        columns: usize,
        factors: &mut TileFactors<R>,
    ) {
        if first + TILE <= sweep {
            return;
        }
        let base = self.series.base;
        self.tables.rotations(simd, base + 2 * sweep, base + 2 * first, factors);
        // A vector may hold a series that takes no part. Its lanes are not in use just then.
        let lanes = Pack::<R, S>::LANES;
        let active = 4 * self.series.with_fewer(sweep + 1) / lanes
            ..(4 * self.series.count()).div_ceil(lanes);
        let tile: &mut [Column<R, S>] =
            bytemuck::cast_slice_mut(self.workspace.tile).as_chunks_mut().0;
        let carries: &mut [R::Vector<S>] = bytemuck::cast_slice_mut(self.workspace.carries);
        let (fours, tile) = tile[active.clone()].as_chunks_mut::<4>();
        let (carried, carries) = carries[(sweep + 1) * columns..][active].as_chunks_mut::<4>();
        for (tile, carries) in fours.iter_mut().zip(carried) {
            rotate::<R, S, 4, UP>(simd, factors, tile, carries);
        }
        match tile.len() {
            1 => rotate::<R, S, 1, UP>(simd, factors, tile, carries),
            2 => rotate::<R, S, 2, UP>(simd, factors, tile, carries),
            3 => rotate::<R, S, 3, UP>(simd, factors, tile, carries),
            _ => {}
        }
    }

    /// Converts the tile from step `first` on between degrees and the weights of steps, as
    /// [`Scales::to_steps`] does, or its transpose if `UP`.
    #[inline(always)]
    fn convert<S: Simd, const UP: bool>(
        &mut self,
        simd: S,
        first: usize,
        columns: usize,
        factors: &mut TileFactors<R>,
    ) {
        factors.set_scales(self.scales, first);
        let Interleaved { width, len, ref mut values } = *self.by_step;
        let per_slot = width / Pack::<R, S>::LANES;
        let steps = TILE.min(len - first);
        let tile: &mut [Column<R, S>] =
            bytemuck::cast_slice_mut(self.workspace.tile).as_chunks_mut().0;
        let carries: &mut [R::Vector<S>] = bytemuck::cast_slice_mut(self.workspace.carries);
        let chunks =
            bytemuck::cast_slice_mut::<_, R::Vector<S>>(values).chunks_exact_mut(len * per_slot);
        let mut columns = tile[..columns].iter_mut().zip(carries).enumerate();
        for chunk in chunks {
            let slots = &mut chunk[first * per_slot..][..steps * per_slot];
            for (within, (column, (tile, carry))) in columns.by_ref().take(per_slot).enumerate() {
                let mut carried = Pack::<R, S>::new(simd, *carry);
                for i in 0..steps {
                    let k = if UP { i } else { steps - 1 - i };
                    let (own, next) = factors.at(simd, k, column);
                    let weight = &mut slots[k * per_slot + within];
                    if UP {
                        let weight = Pack::new(simd, *weight);
                        tile[k] = own.mul_add(weight, carried).raw;
                        carried = next * weight;
                    } else {
                        let degrees = Pack::new(simd, tile[k]);
                        *weight = own.mul_add(degrees, next * carried).raw;
                        carried = degrees;
                    }
                }
                *carry = carried.raw;
            }
        }
    }
}

/// One sweep over the first `N` columns of a `tile`, with their `carries` in registers.
#[inline(always)]
fn rotate<R: Real, S: Simd, const N: usize, const UP: bool>(
    simd: S,
    factors: &TileFactors<R>,
    tile: &mut [Column<R, S>],
    carries: &mut [R::Vector<S>],
) {
    let (tile, carries) = (&mut tile[..N], &mut carries[..N]);
    let mut carried = [Pack::<R, S>::zero(simd); N];
    carried.iter_mut().zip(&*carries).for_each(|(pack, &raw)| pack.raw = raw);
    for i in 0..TILE {
        let k = if UP { i } else { TILE - 1 - i };
        for column in 0..N {
            let (cosine, sine) = factors.at(simd, k, column);
            let value = Pack::new(simd, tile[column][k]);
            tile[column][k] = cosine.mul_add(carried[column], -(sine * value)).raw;
            carried[column] = sine.mul_add(carried[column], cosine * value);
        }
    }
    carries.iter_mut().zip(carried).for_each(|(raw, pack)| *raw = pack.raw);
}

/// Calls `copy` with each run of adjacent reals that series `number` has in a `tile`, and with its
/// place among the series' own 4 [`TILE`] reals.
#[inline(always)]
fn for_each_run<R: Real, S: Simd>(
    tile: &mut [R],
    number: usize,
    mut copy: impl FnMut(&mut [R], usize),
) {
    let lanes = Pack::<R, S>::LANES;
    let run = lanes.min(4);
    for part in (0..4).step_by(run) {
        let (column, lane) = ((4 * number + part) / lanes, (4 * number + part) % lanes);
        let column = &mut tile[column * TILE * lanes..][..TILE * lanes];
        for k in 0..TILE {
            copy(&mut column[k * lanes..][..lanes][lane..][..run], 4 * k + part);
        }
    }
}

/// The reals of a series of `len` reals that a tile from step `first` on holds, if the series starts
/// at step `start`: their places in the series, and that of the first in the tile.
#[inline(always)]
fn overlap(first: usize, start: usize, len: usize) -> (Range<usize>, usize) {
    let [from, to] = [first, first + TILE].map(|step| len.min(4 * step.saturating_sub(start)));
    (from..to, 4 * start.saturating_sub(first).min(TILE))
}

/// From each series' coefficients, by degree from its order on, to the base order's steps.
pub(super) struct Lower<'a, 'w, 'c, T, R> {
    pub lowering: Lowering<'a, 'w, R>,
    pub coeffs: &'a dyn Fn(usize) -> &'c [[T; 2]],
}

impl<T: Real, R: Real> WithSimd for Lower<'_, '_, '_, T, R> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { mut lowering, coeffs } = self;
        let series = lowering.series;
        let columns = lowering.start::<S>();
        let factors = &mut TileFactors([[[R::zero(); 4]; TILE]; 2]);
        for first in (0..lowering.by_step.len).step_by(TILE).rev() {
            for sweeps in (0..series.most_sweeps() + 1).rev() {
                // An order joins when the higher ones have come down to it.
                for number in series.with_fewer(sweeps)..series.with_fewer(sweeps + 1) {
                    let reals = coeffs(number).as_flattened();
                    let (own, place) = overlap(first, sweeps, reals.len());
                    prefetch(
                        reals.as_ptr().wrapping_add(own.start).wrapping_sub(4 * TILE * TILES_AHEAD),
                        4 * TILE,
                    );
                    let mut padded;
                    let whole: &[T; 4 * TILE] = match reals[own.clone()].try_into() {
                        Ok(whole) => whole,
                        Err(_) => {
                            padded = [T::zero(); 4 * TILE];
                            padded[place..][..own.len()].copy_from_slice(&reals[own]);
                            &padded
                        }
                    };
                    for_each_run::<R, S>(
                        lowering.workspace.tile,
                        number,
                        #[inline(always)]
                        |run, at| {
                            let len = run.len();
                            run.copy_from_slice(&converted(&whole[at..][..len])[..len]);
                        },
                    );
                }
                if sweeps > 0 {
                    lowering.sweep::<S, false>(simd, sweeps - 1, first, columns, factors);
                }
            }
            lowering.convert::<S, false>(simd, first, columns, factors);
        }
    }
}

/// The transpose of [`Lower`]. Each result of `coeffs` is dropped before the next is asked for.
pub(super) struct Raise<'a, 'w, 'c, T, R> {
    pub lowering: Lowering<'a, 'w, R>,
    pub coeffs: &'a dyn Fn(usize) -> &'c mut [[T; 2]],
}

impl<T: Real, R: Real> WithSimd for Raise<'_, '_, '_, T, R> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { mut lowering, coeffs } = self;
        let series = lowering.series;
        let columns = lowering.start::<S>();
        let factors = &mut TileFactors([[[R::zero(); 4]; TILE]; 2]);
        for first in (0..lowering.by_step.len).step_by(TILE) {
            lowering.convert::<S, true>(simd, first, columns, factors);
            for sweeps in 0..series.most_sweeps() + 1 {
                if sweeps > 0 {
                    lowering.sweep::<S, true>(simd, sweeps - 1, first, columns, factors);
                }
                for number in series.with_fewer(sweeps)..series.with_fewer(sweeps + 1) {
                    let reals = coeffs(number).as_flattened_mut();
                    let (own, place) = overlap(first, sweeps, reals.len());
                    prefetch(
                        reals.as_ptr().wrapping_add(own.start + 4 * TILE * TILES_AHEAD),
                        4 * TILE,
                    );
                    let mut padded = [T::zero(); 4 * TILE];
                    let own = &mut reals[own];
                    let is_whole = own.len() == padded.len();
                    let whole = if is_whole { &mut own[..4 * TILE] } else { &mut padded[..] };
                    for_each_run::<R, S>(
                        lowering.workspace.tile,
                        number,
                        #[inline(always)]
                        |run, at| {
                            whole[at..][..run.len()].copy_from_slice(&converted(run)[..run.len()]);
                        },
                    );
                    if !is_whole {
                        own.copy_from_slice(&padded[place..][..own.len()]);
                    }
                }
            }
        }
    }
}
