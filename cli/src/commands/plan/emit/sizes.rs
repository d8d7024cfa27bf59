//! The sizes of a plan's buffers, on whatever machine will run it.

use swallowtail::legendre::Legendre;
use swallowtail::sphere::Sht;
use swallowtail::{OpenOptions, Operator, SimdLevel};

use crate::commands::plan::saved::{MatrixPlan, SavedPlan, with_butterfly};
use crate::support::failure::{Result, refuse};

/// The numbers behind [`Self::constants`], which says what each means.
pub struct BufferSizes {
    image: usize,
    tables: usize,
    fields: usize,
    scratch: usize,
    scalar_scratch: usize,
    input: usize,
    output: usize,
}

impl BufferSizes {
    /// The sizes for calls with up to so many `fields`. Refuses a kind of plan that cannot be
    /// emitted.
    pub fn of(plan: &SavedPlan, fields: usize) -> Result<Self> {
        let options = OpenOptions::default();
        type Scratch<'a> = &'a dyn Fn(SimdLevel, usize) -> swallowtail::Result<usize>;
        let (tables, (output, input), [least_tables, least_scratch], scratch): (_, _, _, Scratch) =
            match plan {
                SavedPlan::Sphere(sphere) => (
                    Sht::image_plan_bytes(plan.image()?, &options)?,
                    (sphere.grid_len(), sphere.coefficient_count()),
                    sphere.microcontroller_bytes()?,
                    &|level, fields| sphere.scratch_bytes_at(level, fields),
                ),
                SavedPlan::Legendre(order) => (
                    Legendre::image_plan_bytes(plan.image()?, &options)?,
                    (order.node_count(), order.coefficient_count()),
                    order.microcontroller_bytes()?,
                    &|level, fields| order.scratch_bytes_at(level, fields),
                ),
                SavedPlan::Matrix(matrix) => (
                    0,
                    with_butterfly!(matrix, plan => plan.shape()),
                    [0, 0],
                    &move |level, fields| with_butterfly!(matrix, plan => plan.scratch_bytes_at(level, fields)),
                ),
                SavedPlan::Wave(_) | SavedPlan::Green(_) => {
                    refuse!("this plan opens only from a file, so it cannot be emitted ({plan})")
                }
            };
        // Fields are padded to whole vectors, so fewer of them may need more scratch.
        let most = |levels: &[SimdLevel]| {
            let mut all = levels
                .iter()
                .flat_map(|&level| (1..=fields).map(move |count| scratch(level, count)));
            all.try_fold(least_scratch, |most, bytes| bytes.map(|bytes| most.max(bytes)))
        };
        let tables = tables.max(least_tables);
        let (scratch, scalar_scratch) = (most(SimdLevel::ALL)?, most(&[SimdLevel::Scalar])?);
        let image = plan.image()?.len();
        Ok(Self { image, tables, fields, scratch, scalar_scratch, input, output })
    }

    /// Each constant's name, value and meaning, where a plan's memory also holds `handle` bytes.
    pub fn constants(&self, handle: usize) -> [(&'static str, usize, &'static str); 7] {
        [
            ("IMAGE_BYTES", self.image, "The length of the image."),
            ("MEMORY_BYTES", self.tables + handle, "The memory that opening the image needs."),
            ("FIELDS", self.fields, "The most fields in a call that the scratch is sized for."),
            ("SCRATCH_BYTES", self.scratch, "Scratch for one thread of any processor."),
            (
                "SCALAR_SCRATCH_BYTES",
                self.scalar_scratch,
                "Scratch at the scalar SIMD level, as on a Cortex-M.",
            ),
            ("INPUT_LEN", self.input, "The coefficients in one field, or a matrix's columns."),
            ("OUTPUT_LEN", self.output, "The values in one field, or a matrix's rows."),
        ]
    }
}
