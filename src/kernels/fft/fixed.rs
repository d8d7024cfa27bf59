//! Transforms of a power of two that need neither plan nor scratch.

use pulp::Scalar;

use super::Direction;
use super::cosines::{MAX_LEN, QUARTER, first_quadrant};
use super::hermitian::{combine, combine_ends};
use super::radix_eight;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
use super::single::fixed as vectorised;
use crate::kernels::simd::slots;
use crate::support::refusal::require;
use crate::{Complex, Real, Result};

const RULE: &str = "the length of a fixed-size FFT must be a power of two from 2 to 4096";

const fn is_supported(len: usize) -> bool {
    len.is_power_of_two() && 2 <= len && len <= MAX_LEN
}

/// Transforms `N` complex values in place, unnormalised.
///
/// `N` is a power of two from 2 to 4096. Any other does not compile:
///
/// ```compile_fail,E0080
/// use swallowtail::{Complex, fft};
/// fft::fixed_complex(fft::Direction::Forward, &mut [Complex::new(0.0, 0.0); 12]);
/// ```
pub fn fixed_complex<T: Real, const N: usize>(direction: Direction, data: &mut [Complex<T>; N]) {
    const { assert!(is_supported(N), "{}", RULE) };
    complex(direction, data);
}

/// Turns `N` real values into their packed spectrum, or back, in place and unnormalised.
///
/// `N` is a power of two from 2 to 4096. The spectrum is X₀, X_{N/2}, Re X₁, Im X₁, Re X₂, and so on.
///
/// ```
/// use swallowtail::fft::{Direction, fixed_real};
///
/// let mut data = [1.0, 2.0, 3.0, 4.0];
/// fixed_real(Direction::Forward, &mut data);
/// assert_eq!(data, [10.0, -2.0, -2.0, 2.0]);
/// ```
pub fn fixed_real<T: Real, const N: usize>(direction: Direction, data: &mut [T; N]) {
    const { assert!(is_supported(N), "{}", RULE) };
    real(direction, data);
}

/// [`fixed_complex`] for a length known only at run time. It links the code for every length.
///
/// # Errors
/// If the length of `data` is not a power of two from 2 to 4096.
pub fn fixed_complex_slice<T: Real>(direction: Direction, data: &mut [Complex<T>]) -> Result<()> {
    require!(is_supported(data.len()), RULE, len = data.len())?;
    complex(direction, data);
    Ok(())
}

/// [`fixed_real`] for a length known only at run time. It links the code for every length.
///
/// # Errors
/// If the length of `data` is not a power of two from 2 to 4096.
pub fn fixed_real_slice<T: Real>(direction: Direction, data: &mut [T]) -> Result<()> {
    require!(is_supported(data.len()), RULE, len = data.len())?;
    real(direction, data);
    Ok(())
}

/// A backward transform is the forward one of the data in reverse cyclic order.
#[inline(always)]
fn complex<T: Real>(direction: Direction, data: &mut [Complex<T>]) {
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    if let Some(level) = vectorised::level::<T>(data.len()) {
        return vectorised::complex(level, direction, data);
    }
    if direction == Direction::Backward {
        data.get_mut(1..).unwrap_or_default().reverse();
    }
    forward(data);
}

#[inline(always)]
fn real<T: Real>(direction: Direction, data: &mut [T]) {
    let pairs: &mut [Complex<T>] = bytemuck::cast_slice_mut(data.as_chunks_mut::<2>().0);
    if direction == Direction::Backward {
        combine_all(Direction::Backward, pairs);
    }
    complex(Direction::Forward, pairs);
    if direction == Direction::Forward {
        combine_all(Direction::Forward, pairs);
    }
}

/// Converts between the spectrum of real data and that of its `pairs`; see [`super::hermitian`].
#[inline(always)]
fn combine_all<T: Real>(direction: Direction, pairs: &mut [Complex<T>]) {
    let step = (MAX_LEN / 2) >> pairs.len().trailing_zeros();
    let bins = slots::<T, Scalar>(bytemuck::cast_slice_mut(pairs));
    let Some((ends, inner)) = bins.split_first() else { return };
    combine_ends::<T, _>(Scalar, ends);
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    if let Some(level) = vectorised::level::<T>(bins.len()) {
        return vectorised::combine::<T>(level, direction, pairs);
    }
    let mut angle = step;
    for (low, high) in inner.iter().zip(inner.iter().rev()) {
        if angle > QUARTER {
            break;
        }
        combine::<T, _>(Scalar, direction, [low, high], first_quadrant(angle));
        angle += step;
    }
}

/// Inlined, so that a constant length links only its own kernel.
#[inline(always)]
fn forward<T: Real>(data: &mut [Complex<T>]) {
    if size_of::<T>() == size_of::<f32>() {
        let data: &mut [Complex<f32>] = bytemuck::cast_slice_mut(data);
        macro_rules! first_that_fits {
            ($($kernel:ident)*) => {$(
                if let Ok(data) = data.try_into() {
                    let _ = microfft::complex::$kernel(data);
                    return;
                }
            )*};
        }
        // At these lengths microfft is both the smallest and the fastest.
        first_that_fits!(cfft_2 cfft_4 cfft_8 cfft_16);
    }
    radix_eight::forward(data);
}
