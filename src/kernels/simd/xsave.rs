//! Whether the operating system has enabled the wide registers of x86-64.
//!
//! CPUID tells only that the processor has them. If the system does not save them when it switches
//! tasks, their instructions fault. Without `std`, pulp does not ask (Intel's Software Developer's
//! Manual, volume 1, §14.3 and §15.2).

use core::arch::asm;
use core::arch::x86_64::__cpuid;
use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

/// The bits of XCR0 for the XMM and YMM registers.
pub const AVX: u8 = 0b0000_0110;
/// The bits of XCR0 for the XMM, YMM, mask and ZMM registers.
pub const AVX512: u8 = 0b1110_0110;

/// The x87 registers, which are always enabled.
const X87: u8 = 0b0000_0001;

/// Whether the system saves all these `registers`, given as bits of XCR0.
#[inline]
pub fn is_enabled(registers: u8) -> bool {
    // Zero until it is read. CPUID takes microseconds in a virtual machine.
    static ENABLED: AtomicU8 = AtomicU8::new(0);
    if ENABLED.load(Relaxed) == 0 {
        ENABLED.store(read_xcr0(), Relaxed);
    }
    ENABLED.load(Relaxed) & registers == registers
}

#[cold]
#[allow(unsafe_code, unused_unsafe, reason = "`__cpuid` is safe only in newer compilers")]
fn read_xcr0() -> u8 {
    const OSXSAVE: u32 = 1 << 27;
    // SAFETY: every x86-64 processor has this leaf.
    if unsafe { __cpuid(1) }.ecx & OSXSAVE == 0 {
        return X87;
    }
    let low: u32;
    // SAFETY: OSXSAVE says that the instruction is allowed, and it only reads a register.
    unsafe {
        asm!("xgetbv", in("ecx") 0, out("eax") low, out("edx") _, options(nomem, nostack, preserves_flags));
    }
    low as u8 | X87
}

#[cfg(all(test, feature = "std"))]
mod tests {
    use std::is_x86_feature_detected;

    use super::*;

    #[test]
    fn agrees_with_the_standard_library() {
        assert_eq!(is_enabled(AVX), is_x86_feature_detected!("avx"));
        assert_eq!(is_enabled(AVX512), is_x86_feature_detected!("avx512f"));
    }
}
