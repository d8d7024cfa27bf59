//! The sphere transform on a computer: the pipeline.

use super::super::geometry::Weights;
use super::super::layout::{Layout, shared_output};
use super::super::options::ShtOptions;
use super::super::pipeline::Pipeline;
use super::super::resources::{PlanView, Resources};
use super::super::tables::Parameters;
use super::driver::Driver;
use crate::support::error::require_len;
use crate::support::size::Size;
use crate::{Real, Result, SimdLevel};

impl Driver for Parameters {
    fn from_options(options: &ShtOptions) -> Result<Self> {
        Self::new(options)
    }

    fn layout(&self) -> &Layout {
        &self.layout
    }

    fn parameters(&self) -> Option<&Parameters> {
        Some(self)
    }

    fn table_size(&self) -> Size {
        self.size()
    }

    fn fill_tables(&self, options: &ShtOptions, bytes: &mut [u8]) {
        self.fill(options, bytes);
    }

    fn scratch_size(&self, resources: &Resources, simd: SimdLevel, fields: usize) -> Size {
        let plan = PlanView { parameters: self, resources, simd };
        Pipeline::for_scalars(plan, fields, Weights::Unit).scratch_size()
    }

    fn synthesis<T: Real>(
        &self,
        resources: &Resources,
        weights: Weights,
        fields: usize,
        coeffs: &[T],
        grids: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        let pipeline = Pipeline::for_scalars(PlanView::new(self, resources), fields, weights);
        require_len("scratch", pipeline.scratch_size().unaligned().get()?, scratch.len())?;
        pipeline.synthesis([coeffs; 2], shared_output(grids), scratch);
        Ok(())
    }

    fn analysis<T: Real>(
        &self,
        resources: &Resources,
        weights: Weights,
        fields: usize,
        grids: &[T],
        coeffs: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        let pipeline = Pipeline::for_scalars(PlanView::new(self, resources), fields, weights);
        require_len("scratch", pipeline.scratch_size().unaligned().get()?, scratch.len())?;
        pipeline.analysis([grids; 2], shared_output(coeffs), scratch);
        Ok(())
    }
}
