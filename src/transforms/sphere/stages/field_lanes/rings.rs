//! Between the work of FFTs, whose real parts are northern rings and imaginary parts southern, and grids.
//!
//! FFTs that share lines of the grid go together, so that each line comes into the first cache once.

#![allow(unsafe_code)]

use core::ops::Range;

use pulp::{Simd, WithSimd};

use super::super::super::geometry::RingPair;
use super::super::super::layout::{Layout, RingPlace, StridedLayout, band_len};
use super::super::fourier::ahead;
use super::spectra::FieldVectors;
use super::transfer::Stretch;
use crate::Real;
use crate::kernels::simd::{Pack, prefetch_line};
use crate::support::disjoint::Disjoint;

/// The most vectors of adjacent fields that go together. More would take their work out of the second cache.
const MOST_VECTORS: usize = 4;

/// The points in a stretch, over all vectors. Their elements and their lines of the grid fit the first cache.
const STRETCH: usize = 128;

/// How many FFTs go into the grids together: those of some pairs, or of some vectors of fields.
#[derive(Clone, Copy)]
pub(super) struct Batch {
    pub pairs: usize,
    pub vectors: usize,
}

impl Batch {
    /// As many as lie side by side in these `grids`.
    pub fn new<R>(layout: &Layout, grids: &StridedLayout, all: &FieldVectors) -> Self {
        Self {
            pairs: if is_by_meridian(layout, grids) { band_len::<R>() } else { 1 },
            vectors: if grids.field == 1 { all.numbers.len().min(MOST_VECTORS) } else { 1 },
        }
    }
}

/// Whether the `grids` have their latitudes fastest.
fn is_by_meridian(layout: &Layout, grids: &StridedLayout) -> bool {
    layout.is_regular && grids.block.is_none() && grids.row == Some(1) && grids.field != 1
}

/// The rings of one [`Batch`], in one `component`.
pub(super) struct Rings<'a> {
    pub layout: &'a Layout,
    pub strides: &'a StridedLayout,
    /// The numbers of the pairs, and the first of them.
    pub pairs: Range<usize>,
    pub first: &'a RingPair,
    /// The vectors of the pass, and those of the batch.
    pub all: &'a FieldVectors,
    pub vectors: Range<usize>,
    pub component: usize,
    /// Those of their FFT.
    pub positions: &'a [u32],
    /// The vectors from one FFT's work to the next.
    pub work_len: usize,
    /// Whether the grids are large enough to be fetched ahead.
    pub fetches: bool,
}

/// Some adjacent rings at the first longitude, where latitudes are fastest.
#[derive(Clone, Copy)]
struct Meridian {
    at: Stretch,
    /// The vectors before the first ring's FFT, and those from each ring's to the next.
    first_work: usize,
    work_step: isize,
}

impl Rings<'_> {
    /// The real field in the first lane of the first vector.
    #[inline(always)]
    fn field(&self) -> usize {
        self.all.real_field(self.vectors.start * self.all.components + self.component)
    }

    /// Gives `visit` the first pair's rings, a short stretch of each vector on each side at a time. With
    /// each come the numbers of its points, and where its side starts in its FFT's work.
    #[inline(always)]
    fn for_each_stretch(&self, mut visit: impl FnMut(Stretch, Range<usize>, usize)) {
        let (strides, points) = (self.strides, self.positions.len());
        let (field, first_field) = (self.field(), self.all.first_field(self.vectors.start));
        let place = |side| self.first.start(side).map(|before| strides.ring(field, before, points));
        let mut sides: [(Option<RingPlace>, usize); 2] = [(place(0), 0), (place(1), 0)];
        let chunk = STRETCH / self.vectors.len();
        for end in (chunk..points + chunk).step_by(chunk) {
            for (side, (ring, next)) in sides.iter_mut().enumerate() {
                let Some(ring) = *ring else { continue };
                while *next < points.min(end) {
                    let (first, adjacent) = strides.point(ring, *next);
                    // A block is not cut, and the last stretch is not left short.
                    let left = points - *next;
                    let len = adjacent.min(if strides.block.is_some() || left < 2 * chunk {
                        left
                    } else {
                        chunk
                    });
                    for (number, vector) in self.vectors.clone().enumerate() {
                        let first = first + self.all.first_field(vector) - first_field;
                        let at =
                            Stretch { first, len, step: strides.element, field: strides.field };
                        visit(at, *next..*next + len, number * self.work_len + side);
                    }
                    *next += len;
                }
            }
        }
    }

    /// Gives `visit` each meridian's rings at each longitude, with the longitude's number. It may fetch
    /// some that come later from the grids at this `origin`.
    #[inline(always)]
    fn for_each_longitude<T, R: Real, S: Simd>(
        &self,
        origin: *const T,
        mut visit: impl FnMut(&Meridian, Stretch, usize),
    ) {
        let (meridians, band) = ([self.meridian(0), self.meridian(1)], band_len::<R>());
        let (points, &StridedLayout { element, field, .. }) = (self.positions.len(), self.strides);
        // A constant length unrolls the transposes, which are too short for a loop.
        let whole = |meridian: &Meridian, j: usize| Stretch {
            first: meridian.at.first + j * element,
            len: band,
            step: 1,
            field,
        };
        if meridians.iter().any(|meridian| meridian.at.len != band) || field == 1 {
            for meridian in &meridians {
                for j in 0..points {
                    visit(meridian, Stretch { len: meridian.at.len, ..whole(meridian, j) }, j);
                }
            }
        } else if self.fetches {
            // One side at a time, since both are too many streams to fetch from memory.
            for meridian in &meridians {
                for j in 0..points {
                    let later =
                        origin.wrapping_add(ahead(whole(meridian, j).first + band - 1, element));
                    for lane in 0..Pack::<R, S>::LANES {
                        prefetch_line(later.wrapping_add(lane * field).addr());
                    }
                    visit(meridian, whole(meridian, j), j);
                }
            }
        } else {
            for j in 0..points {
                visit(&meridians[0], whole(&meridians[0], j), j);
                visit(&meridians[1], whole(&meridians[1], j), j);
            }
        }
    }

    /// The rings of all pairs on one `side`, where latitudes are fastest.
    #[inline(always)]
    fn meridian(&self, side: usize) -> Meridian {
        let Self { layout, strides, work_len, .. } = *self;
        let row = |pair: usize| layout.rows(pair)[side];
        // A ring on the equator has no image.
        let skipped = usize::from(row(self.pairs.start).is_none());
        let len = self.pairs.len() - skipped;
        let [near, far] =
            [self.pairs.start + skipped, self.pairs.end - 1].map(|pair| row(pair).unwrap_or(0));
        let first = strides.start(self.field()) + near.min(far);
        Meridian {
            at: Stretch { first, len, step: 1, field: strides.field },
            first_work: work_len * if near <= far { skipped } else { self.pairs.len() - 1 } + side,
            work_step: if near <= far { work_len as isize } else { -(work_len as isize) },
        }
    }
}

impl Meridian {
    /// The vector of the work that has this side of an `element` on ring `i`.
    #[inline(always)]
    fn vector(&self, i: usize, element: usize) -> usize {
        (self.first_work + 2 * element).wrapping_add_signed(i as isize * self.work_step)
    }
}

/// Writes the `work` of transformed pairs into the grids. Nothing else may use those rings meanwhile.
pub(super) struct WriteRings<'a, T, R> {
    pub rings: &'a Rings<'a>,
    pub grids: Disjoint<'a, T>,
    pub work: &'a [R],
}

impl<T: Real, R: Real> WithSimd for WriteRings<'_, T, R> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { rings, grids, work } = self;
        let work: &[R::Vector<S>] = bytemuck::cast_slice(work);
        let positions = rings.positions;
        assert!(work.len() >= rings.pairs.len() * rings.vectors.len() * rings.work_len);
        // SAFETY: that is the work of all FFTs in the batch, and each has its positions.
        let vector =
            |number: usize| Pack::<R, S>::new(simd, unsafe { *work.get_unchecked(number) });
        if is_by_meridian(rings.layout, rings.strides) {
            return rings.for_each_longitude::<T, R, S>(
                grids.address(0),
                #[inline(always)]
                |meridian, at, j| {
                    let position = positions[j] as usize;
                    // SAFETY: promised when this was made.
                    unsafe {
                        at.scatter(
                            simd,
                            grids,
                            #[inline(always)]
                            |i| vector(meridian.vector(i, position)),
                        )
                    };
                },
            );
        }
        rings.for_each_stretch(
            #[inline(always)]
            |at, points, first| {
                let positions = &positions[points][..at.len];
                // SAFETY: promised when this was made.
                unsafe {
                    at.scatter(
                        simd,
                        grids,
                        #[inline(always)]
                        |i| vector(first + 2 * positions[i] as usize),
                    )
                };
            },
        );
    }
}

/// The adjoint of [`WriteRings`].
pub(super) struct ReadRings<'a, T, R> {
    pub rings: &'a Rings<'a>,
    pub grids: &'a [T],
    pub work: &'a mut [R],
}

impl<T: Real, R: Real> WithSimd for ReadRings<'_, T, R> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { rings, grids, work } = self;
        let work: &mut [R::Vector<S>] = bytemuck::cast_slice_mut(work);
        let points = rings.positions.len();
        assert!(work.len() >= rings.pairs.len() * rings.vectors.len() * rings.work_len);
        // SAFETY: that is the work of all FFTs in the batch, and each has its points.
        let mut set = |number: usize, value: Pack<R, S>| unsafe {
            *work.get_unchecked_mut(number) = value.raw
        };
        for side in (0..2).filter(|&side| rings.first.start(side).is_none()) {
            for first in (0..rings.vectors.len()).map(|number| number * rings.work_len + side) {
                (0..points).for_each(|j| set(first + 2 * j, Pack::zero(simd)));
            }
        }
        if is_by_meridian(rings.layout, rings.strides) {
            return rings.for_each_longitude::<T, R, S>(
                grids.as_ptr(),
                #[inline(always)]
                |meridian, at, j| {
                    at.gather(
                        simd,
                        grids,
                        #[inline(always)]
                        |i, value| set(meridian.vector(i, j), value),
                    );
                },
            );
        }
        rings.for_each_stretch(
            #[inline(always)]
            |at, points, first| {
                at.gather(
                    simd,
                    grids,
                    #[inline(always)]
                    |i, value| set(first + 2 * (points.start + i), value),
                );
            },
        );
    }
}
