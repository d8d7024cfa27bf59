//! What a sphere plan needs of the code that runs it.

use super::super::geometry::Weights;
use super::super::layout::Layout;
use super::super::options::ShtOptions;
use super::super::resources::Resources;
use super::super::tables::Parameters;
use crate::support::size::Size;
use crate::{Real, Result, SimdLevel};

/// The checked options of a plan, and the code for one kind of processor.
///
/// `coeffs` is `[field][order][degree][re, im]` and `grids` is `[field][ring][longitude]`, both long
/// enough for the `fields`. A transform refuses `scratch` that is too short.
pub(crate) trait Driver: Copy {
    fn from_options(options: &ShtOptions) -> Result<Self>;

    fn layout(&self) -> &Layout;

    /// What the pipeline needs, unless this driver has none. Only the pipeline has other grids and
    /// other kinds of field.
    fn parameters(&self) -> Option<&Parameters>;

    /// The aligned bytes of the tables.
    fn table_size(&self) -> Size;

    /// Writes the tables, given the `options` that the driver was made from.
    fn fill_tables(&self, options: &ShtOptions, bytes: &mut [u8]);

    /// The aligned scratch of any transform, in either precision, with the instruction set `simd`.
    fn scratch_size(&self, resources: &Resources, simd: SimdLevel, fields: usize) -> Size;

    /// Synthesis, times the `weights`.
    fn synthesis<T: Real>(
        &self,
        resources: &Resources,
        weights: Weights,
        fields: usize,
        coeffs: &[T],
        grids: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()>;

    /// The adjoint of [`Self::synthesis`].
    fn analysis<T: Real>(
        &self,
        resources: &Resources,
        weights: Weights,
        fields: usize,
        grids: &[T],
        coeffs: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()>;
}
