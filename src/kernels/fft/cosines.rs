//! The static roots of unity of the fixed sizes.

use super::roots::root_f64;
use crate::{Complex, Real};

/// The longest fixed size.
pub(super) const MAX_LEN: usize = 4096;
pub(super) const QUARTER: usize = MAX_LEN / 4;

/// A quarter of a period of the cosine, computed by the compiler.
macro_rules! cosines {
    ($real:ty) => {{
        let mut table = [0.0; QUARTER + 1];
        let mut k = 0;
        while k <= QUARTER {
            table[k] = root_f64(k as u64, MAX_LEN as u64).re as $real;
            k += 1;
        }
        table
    }};
}

static COSINES_F32: [f32; QUARTER + 1] = cosines!(f32);
static COSINES_F64: [f64; QUARTER + 1] = cosines!(f64);

/// exp(−2πi k/4096), for k from 0 to 1024.
#[inline(always)]
pub(super) fn first_quadrant<T: Real>(k: usize) -> Complex<T> {
    let cosines: &[T; QUARTER + 1] = if size_of::<T>() == size_of::<f64>() {
        bytemuck::cast_ref(&COSINES_F64)
    } else {
        bytemuck::cast_ref(&COSINES_F32)
    };
    Complex::new(cosines[k], -cosines[QUARTER - k])
}

/// exp(−2πi k/4096), for the compiler to fill larger tables with.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
pub(super) const fn root_of_max_len(k: usize) -> Complex<f64> {
    let (cos, sin) = (COSINES_F64[k % QUARTER], COSINES_F64[QUARTER - k % QUARTER]);
    match k / QUARTER % 4 {
        0 => Complex::new(cos, -sin),
        1 => Complex::new(-sin, -cos),
        2 => Complex::new(-cos, sin),
        _ => Complex::new(sin, cos),
    }
}
