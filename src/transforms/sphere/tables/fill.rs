//! Computing a sphere plan's tables.

use super::{OrderIndex, Recipe, scale_range};
use core::f64::consts::TAU;

use num_complex::Complex;

use super::super::geometry::{Geometry, Row};
use super::super::layout::Layout;
use super::super::meridian_stage::Meridians;
use super::super::spectra::{Bands, band_len};
use crate::Real;
use crate::kernels::fft::{LaneFft, phase};
use crate::support::arena::{Arena, Reader};
use crate::support::target::MICROCONTROLLER;
use crate::transforms::legendre::differences::{self};
use crate::transforms::legendre::polar_cap::cap_rings;
use crate::transforms::legendre::recurrence::scales::Scales;
use crate::transforms::legendre::recurrence::start::{Sectoral, State};
use crate::transforms::legendre::rings::{BLOCK, GROUP, Rings};

impl Recipe {
    pub fn fill(&self, geometry: &Geometry, bytes: &mut [u8]) {
        let (Layout { lmax, mmax, nlon, mirrored, .. }, mut arena) =
            (self.layout, Arena::new(bytes));
        if MICROCONTROLLER {
            let weights =
                differences::fill_gauss_table(self.layout.nlat, cap_rings(mirrored), &mut arena);
            let group_orders = arena.take::<u32>(self.groups());
            group_orders.fill(mmax as u32 + 1);
            let area = |slot: usize| TAU / nlon as f64 * weights.get(slot).unwrap_or(&0.0);
            self.fill_precision::<f32>(&area, group_orders, None, &mut arena);
            return self.fill_precision::<f64>(&area, group_orders, None, &mut arena);
        }

        let mut circle = self.circle().map(|Meridians { circle, fft }| {
            let tables = arena.take::<u8>(fft.table_size::<f64>().get().unwrap_or_default());
            fft.fill::<f64>(&mut Arena::new(tables));
            (
                circle,
                fft.view::<f64>(&mut Reader::new(tables)),
                arena.take::<f64>(2 * fft.work_len()),
            )
        });
        let rows = arena.take::<Row>(self.rows());
        rows.fill(bytemuck::Zeroable::zeroed());
        let weights = circle.as_mut().map(|(circle, fft, work)| circle.weights(fft, work));
        let nodes = geometry.slots(lmax).zip(rows.iter_mut()).map(move |(slot, row)| {
            let node = geometry.node(slot.row);
            let area = weights.as_ref().map_or_else(
                || geometry.area(slot.row, node),
                |weights| TAU / nlon as f64 * weights(slot.row),
            );
            *row = Row::new(geometry, slot, node, area);
            node
        });
        let rings = Rings::fill(mirrored, nodes, &mut arena);
        let cap = geometry
            .slots(lmax)
            .skip(cap_rings(mirrored).start)
            .map(|slot| geometry.node(slot.row));
        differences::fill_table(cap_rings(mirrored).len(), cap, &mut arena);

        let group_orders = arena.take::<u32>(self.groups());
        group_orders
            .iter_mut()
            .zip(self.group_orders(geometry))
            .for_each(|(own, orders)| *own = orders as u32);
        self.fill_recurrence(rings, group_orders, &mut arena);
        group_orders.iter_mut().for_each(|orders| *orders = (*orders).min(mmax as u32 + 1));

        let area = |slot: usize| rows[slot].area;
        self.fill_precision::<f32>(
            &area,
            group_orders,
            circle.as_mut().map(|(_, fft, work)| (&*fft, &mut **work)),
            &mut arena,
        );
        self.fill_precision::<f64>(
            &area,
            group_orders,
            circle.as_mut().map(|(_, fft, work)| (&*fft, &mut **work)),
            &mut arena,
        );
    }

    fn fill_recurrence(&self, rings: Rings, group_orders: &[u32], arena: &mut Arena) {
        let index = arena.take::<OrderIndex>(self.tabulated + 1);
        index[0] = OrderIndex { step: 0, start: 0 };
        let scales = arena.take::<f64>(self.steps * Scales::PER_STEP);
        for m in 0..self.tabulated {
            if !self.layout.needs(m) {
                index[m + 1] = index[m];
                continue;
            }
            let groups = group_orders.partition_point(|&orders| m < orders as usize);
            index[m + 1] = OrderIndex {
                step: index[m].step + Scales::steps(self.layout.lmax, m) as u32,
                start: index[m].start + groups as u32,
            };
            Scales::fill(m, &mut scales[scale_range(index, m)]);
        }

        let (steps, states) = (arena.take::<u32>(self.starts), arena.take::<State>(self.starts));
        for (block, orders) in group_orders.chunks(BLOCK / GROUP).enumerate() {
            let mut sectoral = Sectoral::new(rings, block);
            for m in 0..orders[0] as usize {
                if self.layout.needs(m) {
                    let first = index[m].start as usize + block * BLOCK / GROUP;
                    let groups = first..(first + BLOCK / GROUP).min(index[m + 1].start as usize);
                    let (steps, states) = (&mut steps[groups.clone()], &mut states[groups]);
                    let scales = Scales::new(&scales[scale_range(index, m)]);
                    sectoral.walk(scales, self.cut, steps, states);
                }
                sectoral.next_order();
            }
        }
    }

    fn fill_precision<T: Real>(
        &self,
        area: &dyn Fn(usize) -> f64,
        group_orders: &[u32],
        circle: Option<(&LaneFft<f64>, &mut [f64])>,
        arena: &mut Arena,
    ) {
        Bands::lay_out::<T>(group_orders, arena.take(self.bands::<T>()));
        let Layout { nlon, phi0, .. } = self.layout;
        for (slot, own) in arena.take(self.bands::<T>() * band_len::<T>()).iter_mut().enumerate() {
            *own = T::from_f64(area(slot));
        }
        for (m, entry) in arena.take(self.phases).iter_mut().enumerate() {
            let Complex { re, im } = phase(phi0, m);
            *entry = Complex::new(T::from_f64(re), T::from_f64(im));
        }
        self.fft.fill::<T>(arena);
        if MICROCONTROLLER {
            return;
        }
        self.ladder().fill::<T>(arena);
        if let (Some(meridians), Some((fft, work))) = (self.meridians(), circle) {
            meridians.fill::<T>(nlon, fft, work, arena);
        }
    }
}
