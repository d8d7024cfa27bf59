//! Transforms of a power of two that need neither plan nor scratch.

use pulp::Scalar;

use super::Direction;
use super::butterfly::four;
use super::cosines::{MAX_LEN, QUARTER, root};
use super::hermitian::{combine, combine_ends};
use super::radices::reverse_bits;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
use super::single::fixed as vectorised;
use crate::kernels::simd::{Element, slots};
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
        data[1..].reverse();
    }
    forward(data);
}

#[inline(always)]
fn real<T: Real>(direction: Direction, data: &mut [T]) {
    if direction == Direction::Backward {
        combine_all(direction, data);
    }
    complex::<T>(Direction::Forward, bytemuck::cast_slice_mut(data));
    if direction == Direction::Forward {
        combine_all(direction, data);
    }
}

/// Converts between the spectrum of real `data` and that of its pairs; see [`super::hermitian`].
fn combine_all<T: Real>(direction: Direction, data: &mut [T]) {
    let step = MAX_LEN / data.len();
    combine_ends::<T, _>(Scalar, &slots::<T, Scalar>(data)[0]);
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    if let Some(level) = vectorised::level::<T>(data.len() / 2) {
        return vectorised::combine::<T>(level, direction, bytemuck::cast_slice_mut(data));
    }
    let bins = slots::<T, Scalar>(data);
    for k in 1..=bins.len() / 2 {
        combine::<T, _>(Scalar, direction, [&bins[k], &bins[bins.len() - k]], root(k * step));
    }
}

/// Inlined, so that a constant length links only its own kernel.
#[inline(always)]
fn forward<T: Real>(data: &mut [Complex<T>]) {
    if size_of::<T>() == size_of::<f64>() {
        return radix_four(data);
    }
    let data: &mut [Complex<f32>] = bytemuck::cast_slice_mut(data);
    macro_rules! first_that_fits {
        ($($kernel:ident)*) => {$(
            if let Ok(data) = data.try_into() {
                let _ = microfft::complex::$kernel(data);
                return;
            }
        )*};
    }
    // A single point, from two real values, is its own transform.
    first_that_fits!(cfft_2 cfft_4 cfft_8 cfft_16 cfft_32 cfft_64 cfft_128 cfft_256 cfft_512 cfft_1024 cfft_2048 cfft_4096);
}

/// The method of [`super::stages`], with its output in bit-reversed order and then sorted.
fn radix_four<T: Real>(data: &mut [Complex<T>]) {
    let len = data.len();
    let mut blocks = 1;
    if len.ilog2() % 2 == 1 {
        let (low, high) = data.split_at_mut(len / 2);
        low.iter_mut().zip(high).for_each(|(a, b)| (*a, *b) = (*a + *b, *a - *b));
        blocks = 2;
    }
    let work = slots::<T, Scalar>(bytemuck::cast_slice_mut(data));
    while blocks < len {
        let stride = len / blocks / 4;
        let step = QUARTER / blocks;
        for (index, block) in work.chunks_exact(4 * stride).enumerate() {
            let angle = reverse_bits(index, blocks) * step;
            let twiddles = [root(angle), root(2 * angle), root(3 * angle)];
            let legs = [0, 1, 2, 3].map(|leg| &block[leg * stride..][..stride]);
            for i in 0..stride {
                let mut x = legs.map(|leg| Element::<T, _>::load(Scalar, &leg[i]));
                x[1..].iter_mut().zip(twiddles).for_each(|(x, twiddle)| *x = x.times(twiddle));
                [0, 2, 1, 3].into_iter().zip(four(x)).for_each(|(leg, x)| x.store(&legs[leg][i]));
            }
        }
        blocks *= 4;
    }
    for i in 0..len {
        let j = reverse_bits(i, len);
        if i < j {
            data.swap(i, j);
        }
    }
}
