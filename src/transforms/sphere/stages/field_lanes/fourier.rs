//! The Fourier stage: one FFT for each pair of rings and each series, at the rings' own length.

#![allow(unsafe_code)]

use core::ops::Range;

use super::super::super::geometry::RingFactors;
use super::super::super::layout::{Arrays, StridedLayout, band_len};
use super::super::super::resources::PlanView;
use super::super::super::tables::Tables;
use super::alike::AlikePairs;
use super::pair_fft::PairFft;
use super::rings::Batch;
use super::spectra::{FieldSpectra, FieldVectors};
use crate::Real;
use crate::kernels::fft::LaneRecipe;
use crate::kernels::simd::MAX_LANES;
use crate::support::arena::{Arena, Reader};
use crate::support::workspace::Carve;

pub(super) struct FourierWorkspace<'a, R> {
    batch: Batch,
    /// Its FFTs: `[pair][vector][element][re, im][lane]`.
    work: &'a mut [R],
    /// The vectors that each of them has there.
    work_len: usize,
    /// Room for the places of an FFT's elements in the spectra, and in the grids.
    offsets: [&'a mut [u32]; 2],
    /// Room for the tables of a shorter ring's FFT.
    tables: &'a mut [u8],
}

impl<'a, R: Real> FourierWorkspace<'a, R> {
    pub fn carve(
        scratch: &mut impl Carve<'a>,
        plan: PlanView,
        grids: &StridedLayout,
        vectors: &FieldVectors,
    ) -> Self {
        let bounds = plan.parameters.ring_ffts;
        // An odd number of elements keeps the same one of each pair in another set of the cache.
        let work_len = (bounds.work_len | 1) * 2;
        let batch = Batch::new::<R>(plan.layout(), grids, vectors);
        Self {
            batch,
            work: scratch.array(batch.pairs * batch.vectors * work_len * vectors.lanes),
            work_len,
            offsets: [scratch.array(plan.layout().nlon), scratch.array(plan.layout().nlon)],
            tables: scratch.array(bounds.table_bytes),
        }
    }
}

pub(super) struct Fourier<'a, R: Real> {
    pub plan: PlanView<'a>,
    pub tables: &'a Tables<'a, R>,
    pub factors: RingFactors,
    /// Whether the spectra's odd halves lack their factor cos θ, as the Legendre stage's do.
    pub applies_cosine: bool,
    /// Where the grids of the whole call lie.
    pub strides: &'a StridedLayout,
    pub spectra: &'a FieldSpectra<'a, R>,
}

impl<R: Real> Fourier<'_, R> {
    /// From the spectra to `grids` that are written, or to them from grids that are read.
    pub fn run<T: Real>(&self, grids: Arrays<T>, scratch: &mut [u8]) {
        let Self { plan, tables, strides, spectra, .. } = *self;
        let band = band_len::<R>();
        plan.workers().run(spectra.pairs.div_ceil(band), scratch, &|task, scratch| {
            let mut room =
                FourierWorkspace::carve(&mut Arena::new(scratch), plan, strides, spectra.vectors);
            let (mut first, end) = (task * band, spectra.pairs.min((task + 1) * band));
            // Pairs that are alike share their tables.
            let likeness = |pair: usize| (tables.pairs[pair].points(), spectra.orders_of(pair));
            while first < end {
                let alike =
                    (first..end).take_while(|&pair| likeness(pair) == likeness(first)).count();
                self.transform(first..first + alike, grids, &mut room);
                first += alike;
            }
        });
    }

    /// Transforms all series on some `pairs` that are alike, and that this task has alone.
    fn transform<T: Real>(
        &self,
        pairs: Range<usize>,
        grids: Arrays<T>,
        room: &mut FourierWorkspace<R>,
    ) {
        let Self { tables, spectra, .. } = *self;
        let FourierWorkspace {
            batch,
            work,
            work_len,
            offsets: [in_spectra, in_grids],
            tables: table_room,
        } = room;
        let (points, mut fft) = (tables.pairs[pairs.start].points(), tables.fft);
        if points != tables.layout.nlon {
            let Ok(recipe) = LaneRecipe::new(points) else {
                // These pairs are padding.
                let all = spectra.place(pairs.start, 0, 0)
                    ..spectra.place(pairs.end - 1, spectra.orders, 0);
                // SAFETY: this task alone has the pairs.
                return unsafe { spectra.values.piece(all) }.fill(R::zero());
            };
            recipe.fill::<R>(&mut Arena::new(table_room));
            fft = recipe.view(&mut Reader::new(table_room));
        }
        let fft = &PairFft::new(
            spectra,
            &fft,
            spectra.orders_of(pairs.start),
            grids.is_read(),
            in_spectra,
        );
        let mut factors = [[R::zero(); 2]; MAX_LANES];
        for (factors, pair) in factors.iter_mut().zip(pairs.clone()) {
            let cosine = if self.applies_cosine { tables.rings.cosine[pair] } else { 1.0 };
            *factors = [self.factors.of(&tables.pairs[pair]), cosine].map(R::from_f64);
        }
        let alike =
            AlikePairs { tables, strides: self.strides, spectra, pairs, fft, factors, grids };
        match alike.reach_grids() {
            true => alike.transform_in_grids(&mut in_grids[..points], work),
            false => alike.transform_in_batches(*batch, work, *work_len),
        }
    }
}
