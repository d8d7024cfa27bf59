//! What a Legendre plan needs of the code that runs it, on a computer or on a microcontroller.

use super::options::{LegendreOptions, MAX_DEGREE};
use crate::support::error::require_at_most;
use crate::support::refusal::require;
use crate::support::size::Size;
use crate::{Real, Result, SimdLevel};

/// The degrees of a transform: from its order `m` to `lmax`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Degrees {
    pub lmax: usize,
    pub m: usize,
}

impl Degrees {
    pub fn new(options: &LegendreOptions) -> Result<Self> {
        let &LegendreOptions { lmax, m, .. } = options;
        Size::of::<f64>(Size::new(lmax) + 1).get_for(&[("lmax", &lmax)])?;
        require_at_most("lmax", lmax, MAX_DEGREE)?;
        require!(m <= lmax, "m must not exceed lmax", m, lmax)?;
        Ok(Self { lmax, m })
    }

    /// The coefficients in one field.
    pub fn count(self) -> usize {
        self.nodes() - self.m
    }

    /// The Gauss nodes, and so the values in one field.
    pub fn nodes(self) -> usize {
        self.lmax + 1
    }
}

/// What a plan lends its driver for a call.
#[derive(Clone, Copy)]
pub(crate) struct Resources<'a> {
    /// What [`Driver::fill_tables`] wrote.
    pub tables: &'a [u8],
    /// The validated image, which may hold the order's butterfly.
    pub image: Option<&'a [u8]>,
    pub simd: SimdLevel,
}

/// The checked options of a plan, and the code for one kind of processor.
///
/// `coeffs` is `[field][degree]` and `values` is `[field][node]`, both of exactly that length.
pub(crate) trait Driver: Copy {
    /// `is_stored` tells whether the plan's image holds the matrix.
    fn new(options: &LegendreOptions, is_stored: bool) -> Result<Self>;

    fn degrees(&self) -> Degrees;

    /// The aligned bytes of the tables.
    fn table_size(&self) -> Size;

    fn fill_tables(&self, bytes: &mut [u8]);

    /// The aligned scratch of either transform, in either precision.
    fn scratch_size(&self, resources: Resources, fields: usize) -> Size;

    fn synthesis<T: Real>(
        &self,
        resources: Resources,
        coeffs: &[T],
        values: &mut [T],
        scratch: &mut [u8],
    );

    fn analysis<T: Real>(
        &self,
        resources: Resources,
        values: &[T],
        coeffs: &mut [T],
        scratch: &mut [u8],
    );
}
