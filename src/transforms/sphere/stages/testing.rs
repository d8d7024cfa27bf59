//! What the stages' unit tests share: a plan, and ring spectra to look into.

use std::vec;
use std::vec::Vec;

use super::super::layout::{LatitudeBands, Spectra, band_len, mode_len, padded_modes};
use super::super::options::ShtOptions;
use super::super::resources::{PlanView, Resources};
use super::super::tables::Parameters;
use crate::SimdLevel;
use crate::support::memory::{AlignedBytes, Memory};
use crate::support::size::Size;
use crate::support::workers::Workers;

/// A plan without an image, on one thread.
pub(crate) struct TestPlan {
    parameters: Parameters,
    resources: Resources<'static>,
}

impl TestPlan {
    pub fn new(options: &ShtOptions, simd: SimdLevel) -> Self {
        let parameters = Parameters::new(options).unwrap();
        let tables = Memory::fill_new(parameters.size(), |bytes| parameters.fill(options, bytes));
        let workers = Workers::caller_only(1).unwrap();
        let resources =
            Resources { tables: tables.unwrap(), image: None, storage: None, simd, workers };
        Self { parameters, resources }
    }

    pub fn view(&self) -> PlanView<'_> {
        PlanView::new(&self.parameters, &self.resources)
    }
}

/// Aligned scratch of exactly this `size`, full of NaNs.
pub(crate) fn scratch(size: Size) -> AlignedBytes {
    let mut bytes = AlignedBytes::zeroed(size.get().unwrap()).unwrap();
    bytes.as_mut().fill(0xff);
    bytes
}

pub(crate) fn random(seed: u64, len: usize) -> Vec<f64> {
    let mut random = fastrand::Rng::with_seed(seed);
    (0..len).map(|_| random.f64() - 0.5).collect()
}

/// Spectra in f64 in which every band has every order. They start as zeros.
pub(crate) struct TestSpectra {
    group_orders: Vec<u32>,
    first_mode: Vec<u32>,
    fields: usize,
    bytes: AlignedBytes,
}

impl TestSpectra {
    pub fn new(plan: PlanView, fields: usize) -> Self {
        let orders = plan.layout().mmax + 1;
        let group_orders = vec![orders as u32; plan.parameters.groups()];
        let mut first_mode = vec![0; group_orders.len()];
        LatitudeBands::lay_out::<f64>(&group_orders, &mut first_mode);
        let reals = fields * first_mode.len() * padded_modes(orders) * mode_len::<f64>();
        Self { group_orders, first_mode, fields, bytes: AlignedBytes::zeroed(8 * reals).unwrap() }
    }

    pub fn spectra(&mut self) -> Spectra<'_, f64> {
        let bands =
            LatitudeBands { group_orders: &self.group_orders, first_mode: &self.first_mode };
        Spectra::new(bands, self.fields, bytemuck::cast_slice_mut(self.bytes.as_mut()))
    }

    /// One `part` of order `m` on a `pair` of rings: 0 and 1 are the real and imaginary part of the
    /// even half, 2 and 3 those of the odd half.
    pub fn at(&mut self, field: usize, pair: usize, m: usize, part: usize) -> &mut f64 {
        let values: &mut [f64] = bytemuck::cast_slice_mut(self.bytes.as_mut());
        let mode = self.first_mode[pair / band_len::<f64>()] as usize + m;
        let within = mode * mode_len::<f64>() + part * band_len::<f64>() + pair % band_len::<f64>();
        &mut values[field * (values.len() / self.fields) + within]
    }
}
