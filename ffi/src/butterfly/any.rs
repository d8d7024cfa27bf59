//! One C type for butterflies of all four types of entry.

use swallowtail::butterfly::Butterfly;
use swallowtail::{Complex, Scalar};

use crate::refusal::{Checked, wrong_data_type};
use crate::types::{SWT_TYPE_C32, SWT_TYPE_C64, SWT_TYPE_F32, SWT_TYPE_F64, swt_type};

/// The core has a plan type for each type of entry; C has one for all.
pub(crate) enum AnyButterfly {
    F32(Butterfly<'static, f32>),
    F64(Butterfly<'static, f64>),
    C32(Butterfly<'static, Complex<f32>>),
    C64(Butterfly<'static, Complex<f64>>),
}

/// Evaluates `$body` with `$plan` as the butterfly within `$any`, whatever its type.
macro_rules! with_any {
    ($any:expr, $plan:ident => $body:expr) => {
        match $any {
            AnyButterfly::F32($plan) => $body,
            AnyButterfly::F64($plan) => $body,
            AnyButterfly::C32($plan) => $body,
            AnyButterfly::C64($plan) => $body,
        }
    };
}
pub(crate) use with_any;

/// Evaluates `$open` as a butterfly whose entries have the type `$scalar`.
macro_rules! open_as {
    ($scalar:expr, $open:expr) => {
        match $scalar {
            swallowtail::ScalarType::F32 => AnyButterfly::F32($open),
            swallowtail::ScalarType::F64 => AnyButterfly::F64($open),
            swallowtail::ScalarType::C32 => AnyButterfly::C32($open),
            swallowtail::ScalarType::C64 => AnyButterfly::C64($open),
            _ => return Err(swallowtail::Error::Unsupported("entries of that type, in C")),
        }
    };
}
pub(crate) use open_as;

impl AnyButterfly {
    pub fn data_type(&self) -> swt_type {
        match self {
            Self::F32(_) => SWT_TYPE_F32,
            Self::F64(_) => SWT_TYPE_F64,
            Self::C32(_) => SWT_TYPE_C32,
            Self::C64(_) => SWT_TYPE_C64,
        }
    }
}

/// A type of entry, and its variant of [`AnyButterfly`].
pub(crate) trait Entry: Scalar {
    #[cfg(feature = "std")]
    fn wrap(plan: Butterfly<'static, Self>) -> AnyButterfly;

    fn find(any: &AnyButterfly) -> Checked<&Butterfly<'static, Self>>;
}

macro_rules! entries {
    ($($variant:ident: $entry:ty),*) => {$(
        impl Entry for $entry {
            #[cfg(feature = "std")]
            fn wrap(plan: Butterfly<'static, Self>) -> AnyButterfly {
                AnyButterfly::$variant(plan)
            }

            fn find(any: &AnyButterfly) -> Checked<&Butterfly<'static, Self>> {
                match any {
                    AnyButterfly::$variant(plan) => Ok(plan),
                    _ => Err(wrong_data_type()),
                }
            }
        }
    )*};
}
entries!(F32: f32, F64: f64, C32: Complex<f32>, C64: Complex<f64>);
