//! The Fourier coefficients of every ring: what passes between the Legendre and Fourier stages.
//!
//! They lie as `[field][band][order]`, each a [mode](super::bands). The Legendre stage takes one
//! order of all bands at a time ([`OrderModes`]), and the Fourier stage all orders of one band
//! ([`BandModes`]). In a distributed plan a band lies in [`Segments`], one for each rank with orders.

#![allow(unsafe_code)]

use pulp::Simd;

use super::bands::{LatitudeBands, band_len, mode_len};
use super::distribution::OrderDistribution;
use crate::Real;
use crate::kernels::simd::{LINE, MAX_LANES, Pack, Region, Writes, prefetch};
use crate::support::disjoint::Disjoint;
use crate::transforms::legendre::rings::GROUP;
use crate::transforms::legendre::sums::{Parts, RingSink, RingSource};

/// The modes of one rank's orders in one band, as `[field][local order]`, so that all fields of a
/// pass travel together.
#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
pub(crate) struct Segment {
    /// The modes before it, if there were one field.
    pub first: u32,
    /// The modes from one field to the next.
    pub width: u32,
}

/// Where the bands of a distributed plan lie, in place of [`LatitudeBands::first_mode`].
#[derive(Clone, Copy)]
pub(crate) struct Segments<'a> {
    /// `[band][rank]` if there is a `distribution`, else `[band]`.
    pub table: &'a [Segment],
    /// Set where the bands hold the orders of all ranks, and so can only be taken band by band.
    pub distribution: Option<OrderDistribution>,
}

/// The most segments of a band that are fetched ahead.
pub(crate) const BAND_REGIONS: usize = if cfg!(feature = "std") { 8 } else { 1 };

/// The modes of the fields in a pass, shared by the tasks of a stage.
#[derive(Clone, Copy)]
pub(crate) struct Spectra<'a, T> {
    pub bands: LatitudeBands<'a>,
    pub fields: usize,
    /// The local order of each band's first mode.
    pub first_order: usize,
    /// Whether modes are written past the cache.
    pub writes: Writes,
    modes_per_field: usize,
    values: Disjoint<'a, T>,
    segments: Option<&'a Segments<'a>>,
}

impl<'a, T: Real> Spectra<'a, T> {
    /// The `fields` share the aligned `values` equally.
    pub fn new(bands: LatitudeBands<'a>, fields: usize, values: &'a mut [T]) -> Self {
        Self {
            bands,
            fields,
            first_order: 0,
            writes: Writes::for_bytes(size_of_val(values)),
            modes_per_field: values.len() / mode_len::<T>() / fields,
            values: Disjoint::new(values),
            segments: None,
        }
    }

    /// As [`Self::new`], with the bands where `segments` puts them.
    #[cfg(feature = "std")]
    pub fn in_segments(
        bands: LatitudeBands<'a>,
        segments: &'a Segments,
        fields: usize,
        values: &'a mut [T],
    ) -> Self {
        Self { segments: Some(segments), ..Self::new(bands, fields, values) }
    }

    /// The second of each two fields. The spectra are not in segments.
    pub fn second_components(self) -> Self {
        Self {
            fields: self.fields / 2,
            modes_per_field: 2 * self.modes_per_field,
            values: self.values.skip(self.modes_per_field * mode_len::<T>()),
            ..self
        }
    }

    /// The modes before a `field`'s part of a `segment`.
    #[inline(always)]
    fn segment_start(&self, field: usize, segment: Segment) -> usize {
        segment.first as usize * self.fields + field * segment.width as usize
    }

    /// Each rank's segment of a `band`, if it has several.
    #[inline(always)]
    fn split(&self, band: usize) -> Option<(OrderDistribution, &'a [Segment])> {
        let Segments { table, distribution } = *self.segments?;
        distribution.map(|orders| (orders, &table[band * orders.ranks()..][..orders.ranks()]))
    }

    /// The modes before a `band` of a `field`, unless the band is [split](Self::split).
    #[inline(always)]
    fn first_mode(&self, field: usize, band: usize) -> usize {
        match self.segments {
            None => field * self.modes_per_field + self.bands.first_mode[band] as usize,
            Some(segments) => self.segment_start(field, segments.table[band]),
        }
    }

    /// The memory of `count` modes from number `first` on.
    #[inline(always)]
    fn region(&self, first: usize, count: usize) -> Region {
        Region::new(self.values.address(first * mode_len::<T>()), count * mode_len::<T>())
    }

    /// Lists the memory of one band in the first of the `regions`, and returns how many that takes.
    pub fn band_regions(&self, field: usize, band: usize, regions: &mut [Region]) -> usize {
        let Some((_, segments)) = self.split(band) else {
            regions[0] = self.region(self.first_mode(field, band), self.bands.orders::<T>(band));
            return 1;
        };
        for (region, &segment) in regions[..BAND_REGIONS].iter_mut().zip(segments) {
            *region = self.region(self.segment_start(field, segment), segment.width as usize);
        }
        segments.len().min(BAND_REGIONS)
    }

    /// The memory of one local `order` on its first `rings`, field by field.
    pub fn order_regions(&self, order: usize, rings: usize) -> impl Iterator<Item = Region> {
        let (bands, order) = (rings.div_ceil(band_len::<T>()), order - self.first_order);
        (0..self.fields).flat_map(move |field| {
            (0..bands).map(move |band| self.region(self.first_mode(field, band) + order, 1))
        })
    }

    /// The modes of one band of one field, by rising order.
    ///
    /// # Safety
    /// While the result lives, nothing else may use this band, nor any order.
    #[inline(always)]
    pub unsafe fn band(self, field: usize, band: usize) -> BandModes<'a, T> {
        let mut adjacent = &mut [][..];
        let mut left = self.bands.orders::<T>(band);
        if self.split(band).is_none() {
            let first = self.first_mode(field, band) * mode_len::<T>();
            // SAFETY: bands do not overlap, and the caller holds this one alone.
            adjacent = unsafe { self.values.piece(first..first + left * mode_len::<T>()) };
            left = 0;
        }
        BandModes { adjacent, spectra: self, field, band, round: 0, position: 0, left }
    }

    /// The modes of one local `order` in every field. Only rings that the cut leaves to it may be
    /// touched.
    ///
    /// # Safety
    /// While the result lives, nothing else may use this order, nor any band. To write, it must be
    /// within [`Writes::fenced`], and write each ring once if it streams.
    #[inline(always)]
    pub unsafe fn order(&self, order: usize) -> OrderModes<'a, T> {
        OrderModes { spectra: *self, order: order - self.first_order }
    }

    /// Adds the squares of all modes in one `band` of a `field` to the `energies` of its rings.
    ///
    /// # Safety
    /// Nothing may write the band meanwhile, and it must not be [split](Self::split).
    pub unsafe fn add_energies(&self, field: usize, band: usize, energies: &mut [f64; MAX_LANES]) {
        let first = self.first_mode(field, band) * mode_len::<T>();
        // SAFETY: the caller's promise.
        let modes = unsafe {
            self.values.piece(first..first + self.bands.orders::<T>(band) * mode_len::<T>())
        };
        for line in modes.chunks_exact(band_len::<T>()) {
            for (energy, value) in energies.iter_mut().zip(line) {
                *energy += value.into_f64() * value.into_f64();
            }
        }
    }
}

/// One band's modes in one field, by rising order, held exclusively.
pub(crate) struct BandModes<'a, T> {
    /// The next modes, as far as they are adjacent.
    adjacent: &'a mut [T],
    spectra: Spectra<'a, T>,
    field: usize,
    band: usize,
    /// The round of the distribution that has the next block of orders, and the block's place in it.
    round: usize,
    position: usize,
    /// How many modes follow the adjacent ones.
    left: usize,
}

impl<'a, T: Real> Iterator for BandModes<'a, T> {
    type Item = &'a mut [T];

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        if self.adjacent.len() < mode_len::<T>() {
            let (orders, segments) = self.spectra.split(self.band).filter(|_| self.left > 0)?;
            let segment = segments[orders.position(self.round, self.position)];
            let first =
                self.spectra.segment_start(self.field, segment) + self.round * orders.block();
            let count = self.left.min(orders.block());
            let reals = first * mode_len::<T>()..(first + count) * mode_len::<T>();
            // SAFETY: segments do not overlap, each block is taken once, and the band is held alone.
            self.adjacent = unsafe { self.spectra.values.piece(reals) };
            self.left -= count;
            self.position += 1;
            if self.position == orders.ranks() {
                self.round += 1;
                self.position = 0;
            }
        }
        self.adjacent.split_off_mut(..mode_len::<T>())
    }
}

/// One order's modes in all bands and fields, held exclusively.
pub(crate) struct OrderModes<'a, T> {
    spectra: Spectra<'a, T>,
    /// Its place in each band.
    order: usize,
}

impl<T: Real> OrderModes<'_, T> {
    /// The reals before the mode that holds a `ring`.
    #[inline(always)]
    fn mode_start(&self, field: usize, ring: usize) -> usize {
        let band = ring / band_len::<T>();
        debug_assert!(self.order < self.spectra.bands.orders::<T>(band));
        (self.spectra.first_mode(field, band) + self.order) * mode_len::<T>()
    }

    #[inline(always)]
    fn mode(&self, field: usize, ring: usize) -> &[T] {
        let start = self.mode_start(field, ring);
        // SAFETY: this owns the mode, and is not mutably borrowed.
        unsafe { self.spectra.values.piece(start..start + mode_len::<T>()) }
    }

    #[inline(always)]
    fn mode_mut(&mut self, field: usize, ring: usize) -> &mut [T] {
        let start = self.mode_start(field, ring);
        // SAFETY: this owns the mode, and is mutably borrowed.
        unsafe { self.spectra.values.piece(start..start + mode_len::<T>()) }
    }

    /// Zeroes the order from `ring` on, which is where the cut falls, in the bands that have room
    /// for it. This comes before any store.
    #[inline(always)]
    pub fn clear_from(&mut self, mut ring: usize) {
        let bands = self.spectra.bands;
        while ring / band_len::<T>() < bands.count()
            && self.order < bands.orders::<T>(ring / band_len::<T>())
        {
            let lane = ring % band_len::<T>();
            for field in 0..self.spectra.fields {
                for line in self.mode_mut(field, ring).chunks_exact_mut(band_len::<T>()) {
                    line[lane..].fill(T::zero());
                }
            }
            ring += band_len::<T>() - lane;
        }
    }
}

impl<T: Real> RingSink<2> for OrderModes<'_, T> {
    #[inline(always)]
    fn store<R: Real, S: Simd>(&mut self, field: usize, ring: usize, parts: Parts<R, S, 2>) {
        // A line is streamed only if this store, or the next for the same field, completes it.
        let fills = size_of::<Pack<R, S>>() == LINE
            || (size_of::<Pack<R, S>>() == LINE / 2 && band_len::<T>() == GROUP);
        let streamed =
            self.spectra.writes == Writes::Streamed && size_of::<R>() == size_of::<T>() && fills;
        let lane = ring % band_len::<T>();
        let lines = self.mode_mut(field, ring).chunks_exact_mut(band_len::<T>());
        if streamed {
            for (line, part) in lines.zip(parts.as_flattened()) {
                // SAFETY: promised when this was made.
                unsafe {
                    part.write(Writes::Streamed, bytemuck::cast_slice_mut(&mut line[lane..]))
                };
            }
        } else {
            for (line, part) in lines.zip(parts.as_flattened()) {
                part.store_as(&mut line[lane..]);
            }
        }
    }

    #[inline(always)]
    fn prefetch_target(&self, field: usize, ring: usize) {
        // Half lines of f32 are never streamed.
        if self.spectra.writes == Writes::Cached || band_len::<T>() > GROUP {
            self.prefetch(field, ring, 0);
        }
    }
}

impl<T: Real> RingSource<2> for OrderModes<'_, T> {
    #[inline(always)]
    fn load<R: Real, S: Simd>(&self, simd: S, field: usize, ring: usize) -> Parts<R, S, 2> {
        let mut parts = [[Pack::zero(simd); 2]; 2];
        let lines = self.mode(field, ring).chunks_exact(band_len::<T>());
        for (line, part) in lines.zip(parts.as_flattened_mut()) {
            *part = Pack::load_from(simd, &line[ring % band_len::<T>()..]);
        }
        parts
    }

    #[inline(always)]
    fn prefetch(&self, field: usize, ring: usize, later: usize) {
        if ring.is_multiple_of(band_len::<T>()) {
            let next = self.mode_start(field, ring) + later * mode_len::<T>();
            prefetch(self.spectra.values.address(next), mode_len::<T>());
        }
    }
}
