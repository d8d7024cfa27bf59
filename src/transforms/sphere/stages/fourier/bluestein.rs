//! Fourier sums on rings of different lengths, one in each SIMD lane, by Bluestein's convolution.
//!
//! With c_k = exp(iπ k² / n), Σ_m Z_m exp(2πi m j / n) = c_j Σ_m (Z_m c_m) conj(c_{j-m}). All lanes
//! convolve at one length, and orders past a short ring's own need no folding.

use pulp::Simd;

use crate::kernels::fft::LaneFft;
use crate::kernels::simd::{Element, MAX_LANES, Pack, slots};
use crate::{Real, SimdLevel};

/// The chirp c_k of each lane, and room to convolve with it. Each buffer is `[element][re, im][lane]`,
/// with as many elements as the longest FFT has.
pub(super) struct Chirp<'a, T> {
    pub level: SimdLevel,
    /// c_k, for k from 0 on.
    pub factors: &'a mut [T],
    /// The spectrum of conj(c_k), over the FFT's length.
    pub filter: &'a mut [T],
    /// Where [`Self::convolve`] leaves its result.
    pub result: &'a mut [T],
}

impl<T: Real> Chirp<'_, T> {
    /// Computes the chirp and its spectrum, for rings of these numbers of `points`, at most `longest`, and orders up to `highest`.
    #[inline(always)]
    pub fn prepare<S: Simd>(
        &mut self,
        simd: S,
        fft: &LaneFft<T>,
        points: [u32; MAX_LANES],
        longest: usize,
        highest: usize,
    ) {
        let len = fft.positions().len();
        let lanes = Pack::<T, S>::LANES;
        let periods = points.map(|n| 2 * n.max(1));
        let mut inverse_periods = Pack::<T, S>::zero(simd);
        inverse_periods
            .lanes_mut()
            .iter_mut()
            .zip(periods)
            .for_each(|(lane, n)| *lane = T::from_count(n as usize).recip());
        self.filter[..2 * lanes * len].fill(T::zero());
        let filter = slots::<T, S>(self.filter);
        let scale = T::from_count(len).recip();

        // k² and 2k + 1 are kept modulo 2n, in integers.
        let (mut squares, mut odds) = ([0u32; MAX_LANES], [1u32; MAX_LANES]);
        for (k, slot) in slots::<T, S>(self.factors)[..longest + highest].iter().enumerate() {
            let mut turns = inverse_periods;
            for lane in 0..lanes {
                turns.lanes_mut()[lane] *= T::from_f64(f64::from(squares[lane] as i32));
                squares[lane] = reduced(squares[lane] + odds[lane], periods[lane]);
                odds[lane] = reduced(odds[lane] + 2, periods[lane]);
            }
            let factor = Element::from_turns(turns);
            factor.store(slot);
            factor.conj().scaled(scale).store(&filter[k]);
            if 0 < k && k <= highest {
                factor.conj().scaled(scale).store(&filter[len - k]);
            }
        }
        fft.forward(self.level, self.filter);
    }

    /// Convolves `work` with conj(c), or applies the `adjoint` of that. Element j of the result is
    /// the conjugate of `result[positions[j]]`.
    #[inline(always)]
    pub fn convolve<S: Simd>(&mut self, simd: S, fft: &LaneFft<T>, work: &mut [T], adjoint: bool) {
        fft.forward(self.level, work);
        let (work, filter) = (slots::<T, S>(work), slots::<T, S>(self.filter));
        for (slot, &position) in slots::<T, S>(self.result).iter().zip(fft.positions()) {
            let factor = Element::<T, S>::load(simd, &filter[position as usize]);
            let factor = if adjoint { factor.conj() } else { factor };
            Element::load(simd, &work[position as usize]).turned(factor).conj().store(slot);
        }
        fft.forward(self.level, self.result);
    }
}

/// A `value` below twice the `period`, modulo that.
#[inline(always)]
fn reduced(value: u32, period: u32) -> u32 {
    value.min(value.wrapping_sub(period))
}
