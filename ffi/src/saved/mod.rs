//! The families whose plans can be saved, and how each is opened again.

#[cfg(feature = "std")]
pub(crate) mod files;
mod images;
pub(crate) mod options;

#[cfg(feature = "std")]
use swallowtail::PlanFile;
use swallowtail::butterfly::Butterfly;
use swallowtail::fft::{Fft, RealFft};
use swallowtail::legendre::Legendre;
use swallowtail::sphere::Sht;
use swallowtail::tensor::TensorButterfly;
use swallowtail::{OpenOptions, PlanKind, Result, ScalarType, SimdLevel};

use crate::boundary::Family;
use crate::butterfly::{AnyButterfly, open_as, swt_butterfly};
use crate::fft::{AnyFft, FftWithLen, swt_fft};
use crate::legendre::swt_legendre;
use crate::sphere::swt_sht;
use crate::tensor::{AnyTensor, swt_tensor};

/// A family whose plans open from an image. That is `'static` because the C caller promises to keep
/// it for as long as the plan.
trait Saved: Family {
    /// Why a plan has no image.
    const NO_IMAGE: &str =
        "`plan` stores no matrices, so it has no image: make it with SWT_METHOD_BUTTERFLY";

    /// The memory that [`Self::open_in`] needs.
    fn table_bytes(image: &[u8], options: &OpenOptions) -> Result<usize>;

    fn open_in(
        image: &'static [u8],
        options: &OpenOptions,
        tables: &'static mut [u8],
    ) -> Result<Self::Plan>;

    #[cfg(feature = "std")]
    fn open(image: &'static [u8], options: &OpenOptions) -> Result<Self::Plan>;

    #[cfg(feature = "std")]
    fn load(file: PlanFile, options: &OpenOptions) -> Result<Self::Plan>;
}

impl Saved for swt_sht {
    fn table_bytes(image: &[u8], options: &OpenOptions) -> Result<usize> {
        Sht::image_plan_bytes(image, options)
    }

    fn open_in(
        image: &'static [u8],
        options: &OpenOptions,
        tables: &'static mut [u8],
    ) -> Result<Self::Plan> {
        Sht::from_image_in(image, options, tables)
    }

    #[cfg(feature = "std")]
    fn open(image: &'static [u8], options: &OpenOptions) -> Result<Self::Plan> {
        Sht::from_image(image, options)
    }

    #[cfg(feature = "std")]
    fn load(file: PlanFile, options: &OpenOptions) -> Result<Self::Plan> {
        file.into_sht(options)
    }
}

impl Saved for swt_legendre {
    fn table_bytes(image: &[u8], options: &OpenOptions) -> Result<usize> {
        Legendre::image_plan_bytes(image, options)
    }

    fn open_in(
        image: &'static [u8],
        options: &OpenOptions,
        tables: &'static mut [u8],
    ) -> Result<Self::Plan> {
        Legendre::from_image_in(image, options, tables)
    }

    #[cfg(feature = "std")]
    fn open(image: &'static [u8], options: &OpenOptions) -> Result<Self::Plan> {
        Legendre::from_image(image, options)
    }

    #[cfg(feature = "std")]
    fn load(file: PlanFile, options: &OpenOptions) -> Result<Self::Plan> {
        file.into_legendre(options)
    }
}

/// A butterfly has no tables beside its image.
impl Saved for swt_butterfly {
    fn table_bytes(image: &[u8], _: &OpenOptions) -> Result<usize> {
        without_tables(image, PlanKind::Butterfly)
    }

    fn open_in(
        image: &'static [u8],
        options: &OpenOptions,
        _: &'static mut [u8],
    ) -> Result<AnyButterfly> {
        let level = options.simd.unwrap_or_else(SimdLevel::best);
        Ok(open_as!(ScalarType::of_image(image)?, Butterfly::from_image(image)?.with_simd(level)?))
    }

    #[cfg(feature = "std")]
    fn open(image: &'static [u8], options: &OpenOptions) -> Result<AnyButterfly> {
        Ok(open_as!(
            ScalarType::of_image(image)?,
            configure(Butterfly::from_image(image)?, options)?
        ))
    }

    #[cfg(feature = "std")]
    fn load(file: PlanFile, options: &OpenOptions) -> Result<AnyButterfly> {
        Ok(open_as!(file.scalar_type()?, configure(file.into_butterfly()?, options)?))
    }
}

/// The `plan`, with the instruction set and the threads of the `options`.
#[cfg(feature = "std")]
fn configure<T: swallowtail::Scalar>(
    plan: Butterfly<'static, T>,
    options: &OpenOptions,
) -> Result<Butterfly<'static, T>> {
    plan.with_simd(options.simd.unwrap_or_else(SimdLevel::best))?.with_threads(options.threads)
}

/// A tensor butterfly has no tables beside its image.
impl Saved for swt_tensor {
    fn table_bytes(image: &[u8], _: &OpenOptions) -> Result<usize> {
        without_tables(image, PlanKind::Tensor)
    }

    fn open_in(
        image: &'static [u8],
        options: &OpenOptions,
        _: &'static mut [u8],
    ) -> Result<AnyTensor> {
        let level = options.simd.unwrap_or_else(SimdLevel::best);
        Ok(match ScalarType::of_image(image)? {
            ScalarType::C32 => {
                AnyTensor::C32(TensorButterfly::from_image(image)?.with_simd(level)?)
            }
            _ => AnyTensor::C64(TensorButterfly::from_image(image)?.with_simd(level)?),
        })
    }

    #[cfg(feature = "std")]
    fn open(image: &'static [u8], options: &OpenOptions) -> Result<AnyTensor> {
        Self::open_in(image, options, &mut [])
    }

    #[cfg(feature = "std")]
    fn load(file: PlanFile, options: &OpenOptions) -> Result<AnyTensor> {
        let level = options.simd.unwrap_or_else(SimdLevel::best);
        Ok(match file.scalar_type()? {
            ScalarType::C32 => AnyTensor::C32(file.into_tensor()?.with_simd(level)?),
            _ => AnyTensor::C64(file.into_tensor()?.with_simd(level)?),
        })
    }
}

/// The FFT for this type of `$signal`, which `$complex` or `$real` opens in either precision.
macro_rules! open_fft {
    ($signal:expr, $complex:expr, $real:expr) => {
        match $signal {
            ScalarType::C32 => {
                $complex.map(|fft| AnyFft::C32(FftWithLen { len: fft.points(), fft }))
            }
            ScalarType::F32 => $real.map(|fft| AnyFft::F32(FftWithLen { len: fft.points(), fft })),
            ScalarType::F64 => $real.map(|fft| AnyFft::F64(FftWithLen { len: fft.points(), fft })),
            _ => $complex.map(|fft| AnyFft::C64(FftWithLen { len: fft.points(), fft })),
        }
    };
}

/// An FFT has no tables beside its image.
impl Saved for swt_fft {
    const NO_IMAGE: &str =
        "`plan` was made from options, so it has no image: save it, and load that";

    fn table_bytes(image: &[u8], _: &OpenOptions) -> Result<usize> {
        without_tables(image, PlanKind::Fft)
    }

    fn open_in(
        image: &'static [u8],
        options: &OpenOptions,
        _: &'static mut [u8],
    ) -> Result<AnyFft> {
        open_fft!(
            ScalarType::of_image(image)?,
            Fft::from_image(image, options),
            RealFft::from_image(image, options)
        )
    }

    #[cfg(feature = "std")]
    fn open(image: &'static [u8], options: &OpenOptions) -> Result<AnyFft> {
        PlanKind::of(image)?.require(PlanKind::Fft)?;
        Self::open_in(image, options, &mut [])
    }

    #[cfg(feature = "std")]
    fn load(file: PlanFile, options: &OpenOptions) -> Result<AnyFft> {
        file.kind().require(PlanKind::Fft)?;
        open_fft!(file.scalar_type()?, file.into_fft(options), file.into_real_fft(options))
    }
}

/// Zero bytes of tables, once the `image` is found to be of this `kind`, and usable in place.
fn without_tables(image: &[u8], kind: PlanKind) -> swallowtail::Result<usize> {
    PlanKind::require_usable_in_place()?;
    PlanKind::of(image)?.require(kind)?;
    ScalarType::of_image(image).map(|_| 0)
}
