//! Choosing an instruction set at run time.

use core::fmt;

use pulp::{Simd, WithSimd};

use super::Real;
#[cfg(target_arch = "x86_64")]
use super::xsave;
use crate::support::refusal::explain;
use crate::support::target::MICROCONTROLLER;
use crate::{Error, Result};

/// Whether the AVX-512 kernels are compiled. Leaving them out shortens the build.
#[cfg(target_arch = "x86_64")]
pub(super) const WITH_AVX512: bool = option_env!("SWALLOWTAIL_NO_AVX512").is_none();

/// An instruction set that the kernels are compiled for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SimdLevel {
    /// No vector instructions; runs anywhere.
    Scalar,
    /// 128-bit vectors on AArch64.
    Neon,
    /// 256-bit vectors with fused multiply-add on x86-64.
    Avx2,
    /// 512-bit vectors on x86-64.
    Avx512,
}

impl SimdLevel {
    /// Every level, on any processor, narrowest first.
    pub const ALL: &[Self] = &[Self::Scalar, Self::Neon, Self::Avx2, Self::Avx512];

    /// The widest level that this processor has.
    pub fn best() -> Self {
        Self::available().last().unwrap_or(Self::Scalar)
    }

    /// Every level that this processor has, narrowest first.
    pub fn available() -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied().filter(|l| l.is_available())
    }

    #[inline]
    pub(crate) fn is_available(self) -> bool {
        match self {
            Self::Scalar => true,
            #[cfg(target_arch = "aarch64")]
            Self::Neon => pulp::aarch64::Neon::is_available(),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => pulp::x86::V3::is_available() && xsave::is_enabled(xsave::AVX),
            #[cfg(target_arch = "x86_64")]
            Self::Avx512 => {
                WITH_AVX512 && pulp::x86::V4::is_available() && xsave::is_enabled(xsave::AVX512)
            }
            _ => false,
        }
    }

    /// The level that the caller forced, or else the best.
    pub(crate) fn resolve(forced: Option<Self>) -> Result<Self> {
        match forced {
            None => Ok(Self::best()),
            Some(level) if level.is_available() => Ok(level),
            Some(level) => Err(explain!(
                Error::Unsupported("this processor lacks the requested SIMD level"),
                "simd is {level}, and the widest here is {}",
                Self::best()
            )),
        }
    }

    /// How many values of `T` a vector holds.
    pub(crate) const fn lanes<T: Real>(self) -> usize {
        match self {
            _ if MICROCONTROLLER => 1,
            Self::Scalar => 1,
            Self::Neon => 16 / size_of::<T>(),
            Self::Avx2 => 32 / size_of::<T>(),
            Self::Avx512 => 64 / size_of::<T>(),
        }
    }

    /// How many vector registers there are.
    pub(crate) const fn registers(self) -> usize {
        match self {
            Self::Scalar | Self::Avx2 => 16,
            Self::Neon | Self::Avx512 => 32,
        }
    }

    /// Runs `kernel` at this level, which [`Self::resolve`] has found available.
    ///
    /// In firmware, a kernel's stack frame is kept apart from its caller's other callees.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn run<K: WithSimd>(self, kernel: K) -> K::Output {
        #[cfg(target_arch = "x86_64")]
        if WITH_AVX512 && let (Self::Avx512, Some(simd)) = (self, pulp::x86::V4::try_new()) {
            return Simd::vectorize(simd, kernel);
        }
        #[cfg(target_arch = "x86_64")]
        if let (Self::Avx2, Some(simd)) = (self, pulp::x86::V3::try_new()) {
            return Simd::vectorize(simd, kernel);
        }
        #[cfg(target_arch = "aarch64")]
        if let (Self::Neon, Some(simd)) = (self, pulp::aarch64::Neon::try_new()) {
            return Simd::vectorize(simd, kernel);
        }
        Simd::vectorize(pulp::Scalar::new(), kernel)
    }
}

impl fmt::Display for SimdLevel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Scalar => "scalar",
            Self::Neon => "NEON",
            Self::Avx2 => "AVX2",
            Self::Avx512 => "AVX-512",
        })
    }
}
