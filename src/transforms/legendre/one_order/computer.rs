//! The Legendre transform on a computer: SIMD kernels within the polar cut.

use super::super::cost::{CostModel, MAX_PASS};
use super::super::cut::PolarCut;
use super::super::differences::Angles;
use super::super::kernel::{KernelBounds, OrderKernel};
use super::super::polar_cap::{PolarCap, WithoutCap, cap_rings};
use super::super::recurrence::OrderTables;
use super::super::recurrence::start::{Sectoral, Starts, State};
use super::super::rings::{BLOCK, GROUP, Rings};
use super::super::scales::Scales;
use super::super::stored::{StoredExtent, StoredOrder};
use super::super::sums::KernelCall;
use super::driver::{Degrees, Driver, Resources};
use super::image::Body;
use super::nodes::{NodeSink, NodeSource, add_analysis, overwrite_synthesis};
use super::options::LegendreOptions;
use crate::kernels::gauss::GaussNode;
use crate::support::arena::{Arena, Reader};
use crate::support::size::Size;
use crate::{Real, Result};

#[derive(Clone, Copy)]
pub(crate) struct ComputerDriver {
    degrees: Degrees,
    tolerance: Option<f64>,
    pub cut: PolarCut,
    /// The groups of rings that the cut leaves.
    groups: usize,
    /// Whether the matrix is stored, so that the recurrence needs no tables.
    is_stored: bool,
}

impl ComputerDriver {
    /// The entries of the recurrence's scales, and the groups that have starting values.
    fn recurrence_lens(&self) -> (usize, usize) {
        let Degrees { lmax, m } = self.degrees;
        if self.is_stored {
            (0, 0)
        } else {
            (Scales::steps(lmax, m) * Scales::PER_STEP, self.groups)
        }
    }

    /// Finds the tables again, and with them the polar cap if the tolerance needs one.
    fn read_tables<'a>(&self, bytes: &'a [u8]) -> (OrderTables<'a>, Option<PolarCap<'a>>) {
        let Degrees { lmax, m } = self.degrees;
        let (scale_len, groups) = self.recurrence_lens();
        let mut reader = Reader::new(bytes);
        let rings = Rings::read(lmax + 1, &mut reader);
        let angles = Angles::read(cap_rings(lmax + 1), &mut reader);
        let scales = Scales::new(reader.take(scale_len));
        let starts = Starts { step: reader.take(groups), state: reader.take(groups) };
        let cap = PolarCap::if_needed(lmax, m, self.tolerance, &angles, self.groups * GROUP);
        (OrderTables { rings, scales, starts }, cap)
    }

    /// The cheapest kernel for a call with so many `fields`.
    fn kernel<'o, T>(
        &self,
        resources: Resources<'o>,
        order: &'o OrderTables,
        fields: usize,
    ) -> OrderKernel<'o, T> {
        if let Some(matrix) = resources.image.and_then(Body::matrix) {
            let cosine = &order.rings.cosine[..self.groups * GROUP];
            return OrderKernel::Stored(StoredOrder { m: self.degrees.m, matrix, cosine });
        }
        let costs = CostModel { level: resources.simd, parts: 2, fields: fields.min(MAX_PASS) };
        match fields > 1 && costs.panels_pay::<f64>(order.matrix_shape()) {
            true => OrderKernel::Panels(order),
            false => OrderKernel::Recurrence(order),
        }
    }
}

impl Driver for ComputerDriver {
    fn new(options: &LegendreOptions, is_stored: bool) -> Result<Self> {
        let degrees = Degrees::new(options)?;
        let cut = PolarCut::new(degrees.lmax, options.tolerance)?;
        let groups = Rings::groups_kept(degrees.nodes(), degrees.lmax, degrees.m, cut);
        Ok(Self { degrees, tolerance: options.tolerance, cut, groups, is_stored })
    }

    fn degrees(&self) -> Degrees {
        self.degrees
    }

    fn table_size(&self) -> Size {
        let (scale_len, groups) = self.recurrence_lens();
        Rings::size(self.degrees.nodes())
            + Angles::table_size(cap_rings(self.degrees.nodes()).len())
            + Size::of::<f64>(scale_len)
            + Size::of::<u32>(groups)
            + Size::of::<State>(groups)
    }

    fn fill_tables(&self, bytes: &mut [u8]) {
        let (nlat, m) = (self.degrees.nodes(), self.degrees.m);
        let nodes = |rings| Rings::gauss_nodes(nlat, rings, GaussNode::new);
        let mut arena = Arena::new(bytes);
        let rings = Rings::fill(nlat, nodes(0..Rings::pairs(nlat)), &mut arena);
        Angles::fill(cap_rings(nlat).len(), nodes(cap_rings(nlat)), &mut arena);
        if self.is_stored {
            return;
        }
        let (scale_len, groups) = self.recurrence_lens();
        let scales = arena.take(scale_len);
        let steps = arena.take(groups);
        let states = arena.take(groups);
        Scales::fill(m, scales);
        let blocks = steps.chunks_mut(BLOCK / GROUP).zip(states.chunks_mut(BLOCK / GROUP));
        for (block, (steps, states)) in blocks.enumerate() {
            Sectoral::at_order(rings, block, m).walk(Scales::new(scales), self.cut, steps, states);
        }
    }

    fn scratch_size(&self, resources: Resources, fields: usize) -> Size {
        let Degrees { lmax, m } = self.degrees;
        let stored = resources.image.and_then(Body::matrix).as_ref().map(StoredExtent::of);
        let bounds = KernelBounds {
            lmax,
            computed_from: stored.is_none().then_some(m),
            nlat: lmax + 1,
            stored,
        };
        bounds.scratch_size::<1>(resources.simd, fields.min(MAX_PASS))
    }

    fn synthesis<T: Real>(
        &self,
        resources: Resources,
        coeffs: &[T],
        values: &mut [T],
        scratch: &mut [u8],
    ) {
        let (count, nodes) = (self.degrees.count(), self.degrees.nodes());
        let (order, cap) = self.read_tables(resources.tables);
        let kernel = self.kernel(resources, &order, values.len() / nodes);
        // The kernel leaves the rings past the polar cut alone.
        values.fill(T::zero());
        let passes = coeffs.chunks(MAX_PASS * count).zip(values.chunks_mut(MAX_PASS * nodes));
        for (coeffs, values) in passes {
            let series = |field: usize| coeffs[field * count..][..count].as_chunks().0;
            let fields = values.len() / nodes;
            let call = KernelCall { level: resources.simd, fields, upcoming: &[], scratch };
            kernel.synthesis(call, series, &mut NodeSink { nodes, values });
        }
        if let Some(cap) = cap {
            overwrite_synthesis(&cap, coeffs, values);
        }
    }

    fn analysis<T: Real>(
        &self,
        resources: Resources,
        values: &[T],
        coeffs: &mut [T],
        scratch: &mut [u8],
    ) {
        let (count, nodes) = (self.degrees.count(), self.degrees.nodes());
        let (order, cap) = self.read_tables(resources.tables);
        let kernel = self.kernel(resources, &order, values.len() / nodes);
        let weights = order.rings.weight;
        let mut outputs = coeffs.as_chunks_mut().0.chunks_exact_mut(count);
        for values in values.chunks(MAX_PASS * nodes) {
            let source = NodeSource { nodes, weights, values };
            let fields = values.len() / nodes;
            let call = KernelCall { level: resources.simd, fields, upcoming: &[], scratch };
            let next_series = |_| outputs.next().unwrap_or_default();
            kernel.analysis(call, &WithoutCap::new(&source, cap.as_ref()), next_series);
        }
        if let Some(cap) = cap {
            add_analysis(&cap, weights, values, coeffs);
        }
    }
}
