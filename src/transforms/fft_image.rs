//! FFT plans as images. The body is a record, and then a microcontroller's tables, which every
//! processor uses where they lie.

use bytemuck::{Pod, Zeroable};

use crate::fft::{Fft, FftDesign, FftOptions, FftPlan, RealFft};
#[cfg(feature = "std")]
use crate::structure::image::ImageWriter;
use crate::structure::image::{self, Arrays, BODY, Format};
use crate::support::byte_order::reversible;
use crate::support::memory::Memory;
use crate::support::target::Processor;
use crate::{Complex, Error, OpenOptions, PlanKind, Real, Result, ScalarType, SimdLevel};

/// The record that starts the body.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Body {
    /// The signals' type, as [`ScalarType::from_code`] reads it.
    scalar: u32,
    len: u32,
    padding: [u32; 6],
}
reversible!(Body: scalar, len, padding);

fn design<T: Real>(signal: ScalarType, options: &FftOptions) -> Result<FftDesign<T>> {
    FftDesign::new(Processor::MICROCONTROLLER, options, signal == ScalarType::of::<T>())
}

/// Takes the body of a plan for this type of `signal`: its design, and its unchecked tables.
#[inline(always)]
fn read<'a, T: Real, A: Arrays<'a>>(
    signal: ScalarType,
    cursor: &mut A,
    simd: SimdLevel,
) -> Result<(FftDesign<T>, A::Tables)> {
    let body = cursor.record::<Body>()?;
    ScalarType::from_code(body.scalar)?.require(signal)?;
    let options = FftOptions { len: body.len as usize, simd: Some(simd) };
    let design =
        design(signal, &options).map_err(|_| Error::PlanDamaged("the length of the transform"))?;
    let tables = cursor.tables(design.table_size().get()?)?;
    cursor.finish().map(|()| (design, tables))
}

/// Validates and opens an `image` for this type of `signal`. Its envelope is known to be sound.
fn open<T: Real>(signal: ScalarType, image: Memory<'_>, simd: SimdLevel) -> Result<FftPlan<'_, T>> {
    let (design, _) = read(signal, &mut image::body(image.bytes()), simd)?;
    design.plan_on(image, BODY + size_of::<Body>()).ok_or(Error::PlanDamaged("the tables"))
}

/// The same transform as the `plan`, on a new image.
#[cfg(feature = "std")]
fn with_image<T: Real, F: Format>(
    signal: ScalarType,
    plan: &FftPlan<T>,
) -> Result<FftPlan<'static, T>> {
    let options = plan.options();
    let design = design::<T>(signal, &options)?;
    let mut writer = ImageWriter::new(PlanKind::Fft, None)?;
    writer.array(&[Body { scalar: signal.code(), len: options.len as u32, padding: [0; _] }])?;
    writer.tables(design.table_size(), |bytes| design.fill(bytes))?;
    open(signal, writer.finish::<F>()?, SimdLevel::resolve(options.simd)?)
}

macro_rules! images {
    ($plan:ident, $signal:ty) => {
        impl<T: Real> Format for $plan<'_, T> {
            const KIND: PlanKind = PlanKind::Fft;

            fn take_body<'a>(arrays: &mut impl Arrays<'a>) -> Result<()> {
                let signal = ScalarType::of::<$signal>();
                let (design, mut tables) = read::<T, _>(signal, arrays, SimdLevel::Scalar)?;
                design.view(&mut tables);
                Ok(())
            }
        }

        impl<'a, T: Real> $plan<'a, T> {
            /// Opens a saved plan without allocating. The `image`, aligned to 8 bytes, holds all
            /// tables and is used where it lies. The `options` give the instruction set.
            /// A big-endian processor converts the image on the heap.
            ///
            /// # Errors
            /// If an option is invalid, or the image is truncated, damaged, from a newer version,
            /// or of another kind or type.
            pub fn from_image(image: &'a [u8], options: &OpenOptions) -> Result<Self> {
                Self::from_memory(image::borrow::<Self>(image)?, options)
            }

            /// Validates and opens an image whose envelope is known to be sound.
            pub(crate) fn from_memory(image: Memory<'a>, options: &OpenOptions) -> Result<Self> {
                open(ScalarType::of::<$signal>(), image, options.check()?).map(Self)
            }

            /// The same transform with a microcontroller's tables, in an [image](Self::image).
            /// It runs on a computer too, where only several transforms in a call use vectors.
            ///
            /// # Errors
            /// If the system refuses the memory.
            #[cfg(feature = "std")]
            pub fn for_microcontroller(&self) -> Result<$plan<'static, T>> {
                with_image::<T, Self>(ScalarType::of::<$signal>(), &self.0).map($plan)
            }

            /// The plan image. A plan from `new` or `new_in` has none.
            pub fn image(&self) -> Option<&[u8]> {
                self.0.image()
            }

            /// For `plan emit`: the scratch of a plan with an image, on a processor that runs at
            /// `level`.
            #[doc(hidden)]
            pub fn scratch_bytes_at(&self, level: SimdLevel, count: usize) -> Result<usize> {
                self.0.lane_scratch_bytes_at(level, count)
            }
        }
    };
}

images!(Fft, Complex<T>);
images!(RealFft, T);
