//! Pointers to kernels, for plans whose kernels are too short to choose at every call.

#![allow(unsafe_code)]

use pulp::Simd;

use super::SimdLevel;

/// A kernel that takes raw `Arguments`.
pub(crate) trait Codelet<Arguments> {
    /// Whether to compile it for vectors of 16, 32 and 64 bytes.
    const WIDTHS: [bool; 3] = [true; 3];

    /// # Safety
    /// The `arguments` must keep the rules of their type.
    unsafe fn run<S: Simd>(simd: S, arguments: &Arguments);
}

/// [`Codelet::run`] with one instruction set.
pub(crate) type Entry<Arguments> = unsafe fn(&Arguments);

impl SimdLevel {
    /// `None` for scalar code, for a level that this processor lacks, and for a width that the
    /// codelet does not have.
    pub(crate) fn entry<A, C: Codelet<A>>(self) -> Option<Entry<A>> {
        #[cfg(target_arch = "x86_64")]
        {
            #[target_feature(enable = "avx2,fma,bmi1,bmi2")]
            unsafe fn avx2<A, C: Codelet<A>>(arguments: &A) {
                // SAFETY: this pointer is given out only where the level is available.
                unsafe { C::run(pulp::x86::V3::new_unchecked(), arguments) }
            }
            #[target_feature(enable = "avx512f,avx512bw,avx512cd,avx512dq,avx512vl,bmi1,bmi2")]
            unsafe fn avx512<A, C: Codelet<A>>(arguments: &A) {
                // SAFETY: the same.
                unsafe { C::run(pulp::x86::V4::new_unchecked(), arguments) }
            }
            if const { C::WIDTHS[1] } && self == Self::Avx2 && self.is_available() {
                return Some(avx2::<A, C>);
            }
            if const { C::WIDTHS[2] && super::level::WITH_AVX512 }
                && self == Self::Avx512
                && self.is_available()
            {
                return Some(avx512::<A, C>);
            }
        }
        #[cfg(target_arch = "aarch64")]
        {
            #[target_feature(enable = "neon")]
            unsafe fn neon<A, C: Codelet<A>>(arguments: &A) {
                // SAFETY: this pointer is given out only where the level is available.
                unsafe { C::run(pulp::aarch64::Neon::new_unchecked(), arguments) }
            }
            if const { C::WIDTHS[0] } && self == Self::Neon && self.is_available() {
                return Some(neon::<A, C>);
            }
        }
        None
    }
}
