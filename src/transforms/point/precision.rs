//! Conversions and roots in the working precision, with no `f64` arithmetic when that is `f32`.

use crate::Real;

/// A degree or another small integer as a real.
#[inline(always)]
pub(super) fn real<T: Real>(count: usize) -> T {
    T::from_count(count)
}

/// The square root. Without `std`, `sqrt` is computed in integers even where Arm's floating-point
/// unit has an instruction for it.
#[inline(always)]
pub(super) fn square_root<T: Real>(value: T) -> T {
    #[cfg(all(target_arch = "arm", target_abi = "eabihf"))]
    if size_of::<T>() == size_of::<f32>() {
        // Rust allows floating-point operands only where the unit has double precision too.
        let mut root: u32 = bytemuck::cast(value);
        #[allow(unsafe_code)]
        // SAFETY: every unit of the hard-float ABI has these instructions, and s0 is declared.
        unsafe {
            core::arch::asm!(
                "vmov s0, {0}",
                "vsqrt.f32 s0, s0",
                "vmov {0}, s0",
                inout(reg) root,
                out("s0") _,
                options(pure, nomem, nostack),
            );
        }
        return bytemuck::cast(root);
    }
    value.sqrt()
}

/// Rounds an `f64` option to the precision `T`.
///
/// Rounding to `f32` works on the bits, since a cast would link the emulation of `f64` into
/// firmware. A magnitude below the normal range gives zero, and one above it gives infinity.
pub(crate) fn narrow<T: Real>(value: f64) -> T {
    const DROPPED_BITS: u32 = f64::MANTISSA_DIGITS - f32::MANTISSA_DIGITS;
    /// The difference of the two exponent biases, at the place of `f32`'s exponent field.
    const BIAS_CHANGE: u64 = ((f64::MAX_EXP - f32::MAX_EXP) as u64) << (f32::MANTISSA_DIGITS - 1);
    if size_of::<T>() == size_of::<f64>() {
        return T::from_f64(value);
    }
    let sign = value.to_bits() >> 63;
    let magnitude = value.to_bits() & (u64::MAX >> 1);
    let rounded =
        ((magnitude + (1 << (DROPPED_BITS - 1))) >> DROPPED_BITS).saturating_sub(BIAS_CHANGE);
    let bits = if rounded < f32::MIN_POSITIVE.to_bits().into() { 0 } else { rounded };
    bytemuck::cast((sign << 31 | bits.min(f32::INFINITY.to_bits().into())) as u32)
}

#[cfg(test)]
mod tests {
    use super::narrow;

    #[test]
    fn narrowing_matches_a_cast() {
        let mut random = fastrand::Rng::with_seed(1);
        let ordinary = (0..10_000).map(|_| (random.f64() - 0.5) * 2_f64.powi(random.i32(-99..140)));
        for value in ordinary.chain([0.0, 1e-300, 1.0 - 1e-12, f64::INFINITY]) {
            assert_eq!(narrow::<f32>(value), value as f32);
        }
        assert!(!narrow::<f32>(f64::NAN).is_finite());
    }
}
