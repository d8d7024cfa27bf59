//! Computing a sphere plan's tables.

use core::f64::consts::TAU;

use super::super::geometry::RingPair;
use super::super::layout::{LatitudeBands, Layout, band_len};
use super::super::options::ShtOptions;
use super::meridians::MeridianFft;
use super::parameters::{OrderIndex, Parameters};
use crate::Real;
use crate::kernels::fft::LaneFft;
use crate::support::arena::{Arena, Reader};
use crate::support::target::Processor;
use crate::transforms::legendre::differences::Angles;
use crate::transforms::legendre::lowering::RotationTables;
use crate::transforms::legendre::polar_cap::cap_rings;
use crate::transforms::legendre::recurrence::start::{Sectoral, State};
use crate::transforms::legendre::rings::{BLOCK, GROUP, Rings};
use crate::transforms::legendre::scales::Scales;

/// The FFT in f64 that gives an equiangular grid's weights, with its work.
struct WeightFft<'a> {
    meridians: MeridianFft,
    fft: LaneFft<'a, f64>,
    work: &'a mut [f64],
}

impl<'a> WeightFft<'a> {
    /// Takes [`Parameters::planning_size`] from the `arena`.
    fn new(meridians: MeridianFft, arena: &mut Arena<'a>) -> Self {
        let tables = arena.take::<u8>(meridians.fft.table_size::<f64>().get().unwrap_or_default());
        meridians.fft.fill::<f64>(&mut Arena::new(tables));
        let fft = meridians.fft.view(&mut Reader::new(tables));
        Self { meridians, fft, work: arena.take(2 * meridians.fft.work_len()) }
    }
}

impl Parameters {
    /// Writes [`Parameters::size`] aligned `bytes`, for the `options` that these were made from.
    pub fn fill(&self, options: &ShtOptions, bytes: &mut [u8]) {
        let Layout { lmax, mmax, nlon, symmetric_nlat, .. } = self.layout;
        let geometry = &self.layout.geometry(options);
        let mut arena = Arena::new(bytes);
        let mut equiangular = self.meridian_fft().map(|fft| WeightFft::new(fft, &mut arena));

        // Each node is computed once, for both the record of its pair and the recurrence.
        let pairs = arena.take::<RingPair>(self.padded_pairs());
        pairs.fill(bytemuck::Zeroable::zeroed());
        let weights =
            equiangular.as_mut().map(|own| own.meridians.circle.weights(&own.fft, own.work));
        let nodes = geometry.pairings(lmax).zip(pairs.iter_mut()).map(move |(pairing, pair)| {
            let node = geometry.node(pairing.row);
            let area = weights.as_ref().map_or_else(
                || geometry.area(pairing.row, node),
                |weights| TAU / nlon as f64 * weights(geometry.northern_index(pairing.row)),
            );
            *pair = RingPair::new(geometry, pairing, node, area);
            node
        });
        let rings = Rings::fill(symmetric_nlat, nodes, &mut arena);

        let cap = cap_rings(symmetric_nlat);
        let cap_pairings = geometry.pairings(lmax).skip(cap.start);
        Angles::fill(cap.len(), cap_pairings.map(|pairing| geometry.node(pairing.row)), &mut arena);
        RotationTables::fill(lmax, &mut arena);

        let group_orders = arena.take::<u32>(self.groups());
        for (entry, orders) in group_orders.iter_mut().zip(self.group_orders(geometry)) {
            *entry = orders as u32;
        }
        self.fill_recurrence(rings, group_orders, &mut arena);
        // The recurrence may have more orders than the spectra, for the sake of spins.
        for orders in group_orders.iter_mut() {
            *orders = self.layout.orders_below((mmax + 1).min(*orders as usize)) as u32;
        }

        self.fill_precision::<f32>(pairs, group_orders, equiangular.as_mut(), &mut arena);
        self.fill_precision::<f64>(pairs, group_orders, equiangular.as_mut(), &mut arena);
    }

    /// Writes each order's index, scales and starting values.
    fn fill_recurrence(&self, rings: Rings, group_orders: &[u32], arena: &mut Arena) {
        let index = arena.take::<OrderIndex>(self.layout.legendre_orders() + 1);
        index[0] = OrderIndex { step: 0, start: 0 };
        let scales = arena.take::<f64>(self.steps * Scales::PER_STEP);
        for m in 0..self.layout.legendre_orders() {
            if !self.layout.needs(m) {
                index[m + 1] = index[m];
                continue;
            }
            let groups = group_orders.partition_point(|&orders| m < orders as usize);
            index[m + 1] = OrderIndex {
                step: index[m].step + Scales::steps(self.layout.lmax, m) as u32,
                start: index[m].start + groups as u32,
            };
            Scales::fill(m, &mut scales[OrderIndex::scales(index, m)]);
        }

        let steps = arena.take::<u32>(self.starts);
        let states = arena.take::<State>(self.starts);
        for (block, orders) in group_orders.chunks(BLOCK / GROUP).enumerate() {
            let mut sectoral = Sectoral::new(rings, block);
            for m in 0..orders[0] as usize {
                if self.layout.needs(m) {
                    let first = index[m].start as usize + block * BLOCK / GROUP;
                    let groups = first..(first + BLOCK / GROUP).min(index[m + 1].start as usize);
                    let scales = Scales::new(&scales[OrderIndex::scales(index, m)]);
                    sectoral.walk(
                        scales,
                        self.cut,
                        &mut steps[groups.clone()],
                        &mut states[groups],
                    );
                }
                sectoral.next_order();
            }
        }
    }

    /// Writes [`Parameters::precision_size`] bytes.
    fn fill_precision<T: Real>(
        &self,
        pairs: &[RingPair],
        group_orders: &[u32],
        equiangular: Option<&mut WeightFft>,
        arena: &mut Arena,
    ) {
        LatitudeBands::lay_out::<T>(group_orders, arena.take(self.bands::<T>()));
        for (area, pair) in arena.take(self.bands::<T>() * band_len::<T>()).iter_mut().zip(pairs) {
            *area = T::from_f64(pair.area);
        }
        self.layout.fill_phases::<T>(Processor::THIS, arena.take(self.layout.shifted_orders()));
        self.fft.fill::<T>(arena);
        self.bluestein_ffts().fill::<T>(arena);
        if let (Some(meridians), Some(own)) = (self.resampling(), equiangular) {
            meridians.fill::<T>(self.layout.nlon, &own.fft, own.work, arena);
        }
    }
}
