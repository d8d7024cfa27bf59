//! The sizes of a plan's buffers, on whatever machine will run it.

use swallowtail::{Operator, SimdLevel};

use crate::commands::plan::fft::{FftPlan, with_fft};
use crate::commands::plan::saved::{MatrixPlan, SavedPlan, with_butterfly};
use crate::support::failure::{Result, refuse};

/// The most bytes that a plan skips to start its tables on a cache line.
const ALIGNING: usize = 63;

/// What `MEMORY_BYTES` means.
pub const MEMORY: &str = "The memory that opening the image needs, where this is compiled to run.";

/// The numbers behind [`Self::constants`], which says what each means.
pub struct BufferSizes {
    image: usize,
    tables: usize,
    microcontroller_tables: usize,
    fields: usize,
    scratch: usize,
    scalar_scratch: usize,
    input: usize,
    output: usize,
}

impl BufferSizes {
    /// The sizes for calls with up to so many `fields`. Refuses a kind of plan that cannot be
    /// emitted. A sphere plan's image must hold a microcontroller's tables.
    pub fn of(plan: &SavedPlan, fields: usize) -> Result<Self> {
        // What `image_plan_bytes` gives, where a processor can use the image in place.
        let beside_image =
            |stored_bytes: usize| plan.image().map(|image| stored_bytes - image.len() + ALIGNING);
        type Scratch<'a> = &'a dyn Fn(SimdLevel, usize) -> swallowtail::Result<usize>;
        let (tables, (output, input), [microcontroller_tables, least_scratch], scratch): (
            _,
            _,
            _,
            Scratch,
        ) = match plan {
            SavedPlan::Sphere(sphere) => (
                beside_image(sphere.stored_bytes())?,
                (sphere.grid_len(), sphere.coefficient_count()),
                [0, sphere.microcontroller_scratch_bytes()?],
                &|level, fields| sphere.scratch_bytes_at(level, fields),
            ),
            SavedPlan::Legendre(order) => (
                beside_image(order.stored_bytes())?,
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
            SavedPlan::Fft(fft) => (
                0,
                (fft.bins(), fft.points()),
                [0, 0],
                &move |level, count| with_fft!(&**fft, plan => plan.scratch_bytes_at(level, count)),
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
        let tables = tables.max(microcontroller_tables);
        let (scratch, scalar_scratch) = (most(SimdLevel::ALL)?, most(&[SimdLevel::Scalar])?);
        let image = plan.image()?.len();
        Ok(Self {
            image,
            tables,
            microcontroller_tables,
            fields,
            scratch,
            scalar_scratch,
            input,
            output,
        })
    }

    /// `MEMORY_BYTES` for any processor, where a plan's memory also holds `handle` bytes.
    pub fn memory(&self, handle: usize) -> usize {
        self.tables + handle
    }

    /// Each other constant's name, value and meaning, where a microcontroller's `handle` has so
    /// many bytes.
    pub fn constants(&self, handle: usize) -> [(&'static str, usize, &'static str); 7] {
        [
            ("IMAGE_BYTES", self.image, "The length of the image."),
            (
                "MICROCONTROLLER_MEMORY_BYTES",
                self.microcontroller_tables + handle,
                "The memory that opening the image needs on a microcontroller.",
            ),
            ("FIELDS", self.fields, "The most fields in a call that the scratch is sized for."),
            ("SCRATCH_BYTES", self.scratch, "Scratch for one thread of any processor."),
            (
                "SCALAR_SCRATCH_BYTES",
                self.scalar_scratch,
                "Scratch at the scalar SIMD level, as on a Cortex-M.",
            ),
            ("INPUT_LEN", self.input, "A field's coefficients, a matrix's columns, or a signal."),
            ("OUTPUT_LEN", self.output, "A field's values, a matrix's rows, or a spectrum."),
        ]
    }
}
