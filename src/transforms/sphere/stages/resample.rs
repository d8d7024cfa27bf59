//! The resample stage: exact quadrature on equiangular grids with only about as many rings as degrees.
//!
//! Along a great circle through the poles, each order is a trigonometric polynomial that its samples
//! determine (McEwen and Wiaux 2011, *A novel sampling theorem on the sphere*). It is interpolated
//! halfway between the rings, weighted there and on the rings, and the interpolation is transposed.
//! The result stands in for the weighted data. The map is symmetric, so it is its own adjoint.
//!
//! Neighbouring orders are even and odd about the poles, so two share each SIMD lane. With an
//! even mres all orders are alike, and half of each lane stays empty.

#![allow(unsafe_code)]

use core::ops::Range;

use pulp::{Simd, WithSimd};

use super::super::geometry::{GreatCircle, Quadrature, RingPair};
use super::super::layout::{Spectra, Truncation, band_len};
use super::super::resources::PlanView;
use super::super::tables::{MeridianFft, MeridianTables, Tables};
use crate::kernels::simd::{Element, MAX_LANES, Pack, Slot, Writes, slots};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::support::workspace::{Carve, measure};
use crate::transforms::legendre::sums::{RingSink, RingSource};
use crate::{Real, SimdLevel};

#[derive(Clone, Copy)]
pub(crate) struct ResampleStage<'a> {
    plan: PlanView<'a>,
    /// The spin of the fields, whose parity decides which orders are even about the poles.
    spin: usize,
    truncation: Truncation,
}

/// Three buffers around the great circle, each `[point][re, im][lane]`.
struct ResampleWorkspace<'a, T> {
    /// The data, and then the result.
    circle: &'a mut [T],
    /// The work of the two FFTs that shift the data by half a step.
    work: [&'a mut [T]; 2],
}

impl<'a, T: Real> ResampleWorkspace<'a, T> {
    fn carve(scratch: &mut impl Carve<'a>, meridians: &MeridianFft, simd: SimdLevel) -> Self {
        let len = meridians.fft.work_len() * 2 * simd.lanes::<T>();
        Self { circle: scratch.array(len), work: [scratch.array(len), scratch.array(len)] }
    }
}

impl<'a> ResampleStage<'a> {
    /// The stage for fields of this `spin`, if analysis on the plan's grid needs it.
    pub fn new(plan: PlanView<'a>, spin: usize, truncation: Truncation) -> Option<Self> {
        (plan.layout().quadrature == Quadrature::Resampled).then_some(Self {
            plan,
            spin,
            truncation,
        })
    }

    /// One thread's scratch. It serves f32 too.
    pub fn scratch_size(&self) -> Size {
        let Some(meridians) = self.plan.parameters.resampling() else { return Size::new(0) };
        measure(|tally| ResampleWorkspace::<f64>::carve(tally, &meridians, self.plan.simd))
    }

    /// Weights the `spectra` in place. Each of their bands must have every order.
    pub fn run<T: Real>(&self, tables: &Tables<T>, mut spectra: Spectra<T>, scratch: &mut [u8]) {
        let Some(meridians) = self.plan.parameters.resampling() else { return };
        spectra.writes = Writes::Cached;
        let level = self.plan.simd;
        let spacing = if tables.layout.mres.is_multiple_of(2) { 2 } else { 1 };
        let orders = self.truncation.orders(&tables.layout);
        let places = orders.start * spacing..orders.end * spacing;
        let last_row = tables.layout.is_south_first.then(|| tables.layout.nlat - 1);
        let pairs = &tables.pairs[..spectra.bands.count() * band_len::<T>()];
        let tables = &meridians.read(tables.resampling);
        let per_task = 2 * level.lanes::<T>();
        let skipped = (places.start + self.spin % 2) / per_task;
        let tasks_per_field = (places.end + self.spin % 2).div_ceil(per_task) - skipped;
        self.plan.workers().run(spectra.fields * tasks_per_field, scratch, &|task, scratch| {
            let workspace = ResampleWorkspace::carve(&mut Arena::new(scratch), &meridians, level);
            let orders = ResampleOrders {
                circle: meridians.circle,
                tables,
                pairs,
                level,
                spectra,
                field: task / tasks_per_field,
                first: ((skipped + task % tasks_per_field) * per_task).wrapping_sub(self.spin % 2),
                places: places.clone(),
                spacing,
                last_row,
            };
            level.run(Resample { orders, workspace });
        });
    }
}

/// The orders of one field that are resampled together: two consecutive ones in each lane.
struct ResampleOrders<'a, T: Real> {
    circle: GreatCircle,
    tables: &'a MeridianTables<'a, T>,
    pairs: &'a [RingPair],
    level: SimdLevel,
    spectra: Spectra<'a, T>,
    field: usize,
    /// The first lane's place that is even about the poles. Under an odd spin it may be -1, which is
    /// none.
    first: usize,
    /// The places of the call's local orders. Each has the parity of its order m.
    places: Range<usize>,
    /// The places from one local order to the next: 1, or 2 if all are even.
    spacing: usize,
    /// The number of the northernmost ring, if that is not the first.
    last_row: Option<usize>,
}

/// For each side of the equator, each of the two meridians, and each part: a square of lanes.
type Tiles<T, S> = [[[[Pack<T, S>; MAX_LANES]; 2]; 2]; 2];

struct Resample<'a, T: Real> {
    orders: ResampleOrders<'a, T>,
    workspace: ResampleWorkspace<'a, T>,
}

impl<T: Real> WithSimd for Resample<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { orders, workspace: ResampleWorkspace { circle, work: [a, b] } } = self;
        let &MeridianTables { weights: [on, halfway], shifts, fft } = orders.tables;
        let level = orders.level;
        orders.gather(simd, slots::<T, S>(circle));
        a.copy_from_slice(circle);
        for transposed in [false, true] {
            // The conjugates make the second transform an inverse.
            fft.forward(level, a);
            let from = slots::<T, S>(a);
            for ((to, &position), &shift) in
                slots::<T, S>(b).iter().zip(fft.positions()).zip(shifts)
            {
                let shift = if transposed { shift.conj() } else { shift };
                Element::<T, S>::load(simd, &from[position as usize]).times(shift).conj().store(to);
            }
            fft.forward(level, b);
            let from = slots::<T, S>(b);
            let to = slots::<T, S>(if transposed { circle } else { a });
            for (point, (to, &position)) in to.iter().zip(fft.positions()).enumerate() {
                let value = Element::<T, S>::load(simd, &from[position as usize]).conj();
                match transposed {
                    false => value.scaled(halfway[point]).store(to),
                    true => value.plus_scaled(Element::load(simd, to), on[point]).store(to),
                }
            }
        }
        orders.scatter(simd, slots::<T, S>(circle));
    }
}

impl<T: Real> ResampleOrders<'_, T> {
    /// Where the ring on one `side` of a `pair` meets the circle, on the meridian and on its opposite.
    #[inline(always)]
    fn points(&self, pair: &RingPair, side: usize) -> Option<[usize; 2]> {
        let row = pair.start(side)? / pair.points();
        let point = self.last_row.map_or(row, |last| last - row);
        Some([point, self.circle.opposite(point)])
    }

    /// A `lane`'s local order of this `parity` about the poles, if there is one.
    #[inline(always)]
    fn order(&self, lane: usize, parity: usize) -> Option<usize> {
        let place = self.first.wrapping_add(2 * lane + parity);
        (self.places.contains(&place) && place & (self.spacing - 1) == 0)
            .then(|| place >> (self.spacing - 1))
    }

    /// One of a lane's orders on a vector of northern rings, and on their images.
    #[inline(always)]
    fn load<S: Simd>(
        &self,
        simd: S,
        lane: usize,
        parity: usize,
        ring: usize,
    ) -> [Element<T, S>; 2] {
        let Some(m) = self.order(lane, parity) else { return [Element::zero(simd); 2] };
        // SAFETY: this task alone has the order in this field.
        let [[a, b], [c, d]] = unsafe { self.spectra.order(m) }.load(simd, self.field, ring);
        [Element { re: a + c, im: b + d }, Element { re: a - c, im: b - d }]
    }

    /// Continues each order around the circle, and adds the two of each lane.
    #[inline(always)]
    fn gather<S: Simd>(&self, simd: S, circle: &[Slot<T, S>]) {
        let lanes = Pack::<T, S>::LANES;
        let mut tiles: Tiles<T, S> = [[[[Pack::zero(simd); MAX_LANES]; 2]; 2]; 2];
        for (index, pairs) in self.pairs.chunks_exact(lanes).enumerate() {
            for lane in 0..lanes {
                let [even, odd] = [
                    self.load(simd, lane, 0, index * lanes),
                    self.load(simd, lane, 1, index * lanes),
                ];
                let sides = [[even[0], odd[0]], [even[1], odd[1]]];
                for (tiles, [even, odd]) in tiles.iter_mut().zip(sides) {
                    for (tiles, value) in tiles.iter_mut().zip([even + odd, even - odd]) {
                        (tiles[0][lane], tiles[1][lane]) = (value.re, value.im);
                    }
                }
            }
            transpose(&mut tiles);
            for (lane, pair) in pairs.iter().enumerate() {
                for (side, [near, far]) in tiles.iter().enumerate() {
                    let Some([point, opposite]) = self.points(pair, side) else { continue };
                    let (near, far) = (
                        Element { re: near[0][lane], im: near[1][lane] },
                        Element { re: far[0][lane], im: far[1][lane] },
                    );
                    far.store(&circle[opposite]);
                    let near = if point == opposite {
                        (near + far).scaled(T::from_f64(0.5))
                    } else {
                        near
                    };
                    near.store(&circle[point]);
                }
            }
        }
    }

    /// The transpose of [`Self::gather`], halved because that doubles a ring's value or its data.
    #[inline(always)]
    fn scatter<S: Simd>(&self, simd: S, circle: &[Slot<T, S>]) {
        let lanes = Pack::<T, S>::LANES;
        let mut tiles: Tiles<T, S> = [[[[Pack::zero(simd); MAX_LANES]; 2]; 2]; 2];
        for (index, pairs) in self.pairs.chunks_exact(lanes).enumerate() {
            for (lane, pair) in pairs.iter().enumerate() {
                for (side, tiles) in tiles.iter_mut().enumerate() {
                    let mut orders = [Element::zero(simd); 2];
                    if let Some([point, opposite]) = self.points(pair, side) {
                        let (near, far) = (
                            Element::load(simd, &circle[point]),
                            Element::load(simd, &circle[opposite]),
                        );
                        let scale = T::from_f64(if point == opposite { 0.25 } else { 0.5 });
                        orders = [(near + far).scaled(scale), (near - far).scaled(scale)];
                    }
                    for (tiles, value) in tiles.iter_mut().zip(orders) {
                        (tiles[0][lane], tiles[1][lane]) = (value.re, value.im);
                    }
                }
            }
            transpose(&mut tiles);
            for lane in 0..lanes {
                for (parity, (north, south)) in tiles[0].iter().zip(&tiles[1]).enumerate() {
                    let Some(m) = self.order(lane, parity) else { continue };
                    let ([a, b], [c, d]) =
                        ([north[0][lane], north[1][lane]], [south[0][lane], south[1][lane]]);
                    // SAFETY: this task alone has the order in this field, and nothing is streamed.
                    unsafe { self.spectra.order(m) }.store(
                        self.field,
                        index * lanes,
                        [[a + c, b + d], [a - c, b - d]],
                    );
                }
            }
        }
    }
}

#[inline(always)]
fn transpose<T: Real, S: Simd>(tiles: &mut Tiles<T, S>) {
    for tile in tiles.as_flattened_mut().as_flattened_mut() {
        Pack::transpose(tile);
    }
}

#[cfg(all(test, feature = "std"))]
mod tests {
    use core::f64::consts::PI;

    use super::super::testing::{TestPlan, TestSpectra, scratch};
    use super::*;
    use crate::transforms::sphere::options::{Grid, ShtOptions};

    /// The product cos⁸θ cos⁸θ has degree 16, which weights on 10 rings cannot integrate.
    #[test]
    fn a_product_of_twice_the_degree_is_integrated_exactly() {
        for grid in [Grid::ClenshawCurtis, Grid::Fejer1] {
            for level in SimdLevel::available() {
                let options = ShtOptions { grid, nlat: Some(10), ..ShtOptions::new(8) };
                let plan = TestPlan::new(&options, level);
                let (plan, tables) = (plan.view(), plan.view().tables::<f64>());
                let stage = ResampleStage::new(plan, 0, Truncation::none(plan.layout())).unwrap();
                let power = |pair: usize| tables.rings.cosine[pair].powi(8);
                let mut spectra = TestSpectra::new(plan, 1);
                // The Fourier stage sums over the longitudes and over both rings of a pair.
                let sum = 2.0 * plan.layout().nlon as f64;
                (0..5).for_each(|pair| *spectra.at(0, pair, 0, 0) = sum * power(pair));
                stage.run(&tables, spectra.spectra(), scratch(stage.scratch_size()).as_mut());
                let integral: f64 =
                    (0..5).map(|pair| *spectra.at(0, pair, 0, 0) * power(pair)).sum();
                assert!((integral - 4.0 * PI / 17.0).abs() < 1e-14, "{grid:?}: {integral}");
            }
        }
    }
}
