//! The spectrum of north + i south, from the even and odd halves of a pair of rings, and back.
//!
//! `work` is an FFT's: `[frequency][re, im][lane]`. `halves` is `[even, odd][re, im]`, and `phase`
//! is e^{imφ0} unless φ0 is zero. Orders do not alias: 2m < nlon.

use pulp::Simd;

use crate::kernels::simd::Pack;
use crate::{Complex, Real};

/// Sets the frequencies ±m of `work`, reversed so that a forward transform inverts them.
#[inline(always)]
pub(crate) fn pack_order<T: Real, S: Simd>(
    halves: [Pack<T, S>; 4],
    m: usize,
    phase: Option<&Complex<T>>,
    nlon: usize,
    work: &mut [T],
) {
    let [even_re, even_im, odd_re, odd_im] = halves;
    let rings = [even_re + odd_re, even_im + odd_im, even_re - odd_re, even_im - odd_im];
    if m == 0 {
        return store(work, 0, [rings[0], rings[2]]);
    }
    let [north_re, north_im, south_re, south_im] = shift(rings, phase.copied());
    store(work, m, [north_re + south_im, south_re - north_im]);
    store(work, nlon - m, [north_re - south_im, south_re + north_im]);
}

/// Twice the halves of order `m`, from a transformed `work` whose frequencies lie at `positions`.
#[inline(always)]
pub(crate) fn unpack_order<T: Real, S: Simd>(
    simd: S,
    work: &[T],
    positions: &[u32],
    m: usize,
    phase: Option<&Complex<T>>,
) -> [Pack<T, S>; 4] {
    let negative = if m == 0 { 0 } else { positions.len() - m };
    let [re, im] = load(simd, work, positions[m] as usize);
    let [negative_re, negative_im] = load(simd, work, positions[negative] as usize);
    let rings = [re + negative_re, im - negative_im, im + negative_im, negative_re - re];
    let [north_re, north_im, south_re, south_im] = shift(rings, phase.map(Complex::conj));
    [north_re + south_re, north_im + south_im, north_re - south_re, north_im - south_im]
}

/// Multiplies both complex numbers in `rings` by the `phase`.
#[inline(always)]
fn shift<T: Real, S: Simd>(rings: [Pack<T, S>; 4], phase: Option<Complex<T>>) -> [Pack<T, S>; 4] {
    let Some(phase) = phase else { return rings };
    let [a, b, c, d] = rings;
    let (cos, sin) = (Pack::splat(a.simd, phase.re), Pack::splat(a.simd, phase.im));
    [a * cos - b * sin, a * sin + b * cos, c * cos - d * sin, c * sin + d * cos]
}

#[inline(always)]
fn load<T: Real, S: Simd>(simd: S, work: &[T], index: usize) -> [Pack<T, S>; 2] {
    let lanes = Pack::<T, S>::LANES;
    let element = &work[2 * lanes * index..][..2 * lanes];
    [Pack::load(simd, element), Pack::load(simd, &element[lanes..])]
}

#[inline(always)]
fn store<T: Real, S: Simd>(work: &mut [T], index: usize, [re, im]: [Pack<T, S>; 2]) {
    let lanes = Pack::<T, S>::LANES;
    let element = &mut work[2 * lanes * index..][..2 * lanes];
    re.store(element);
    im.store(&mut element[lanes..]);
}
