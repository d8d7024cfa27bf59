//! Moving values between lanes.
//!
//! pulp has no portable shuffle that keeps lane order, so two are written here for each instruction
//! set, and a transposition for AVX2. Everything else is built from them.

use pulp::Simd;

use super::{MAX_LANES, Pack, Real};

#[derive(Clone, Copy, PartialEq)]
enum Shuffle {
    Zip,
    Unzip,
}

impl<T: Real, S: Simd> Pack<T, S> {
    /// The even and the odd elements of the sequence `self`, `next`.
    #[inline(always)]
    pub fn unzip(self, next: Self) -> (Self, Self) {
        self.shuffle(next, Shuffle::Unzip)
    }

    /// The inverse of [`Self::unzip`]: `self` and `odd` interleaved.
    #[inline(always)]
    pub fn zip(self, odd: Self) -> (Self, Self) {
        self.shuffle(odd, Shuffle::Zip)
    }

    /// [`Self::unzip`] in the cheapest order of the lanes: lane i gets pair number [`pair_in_lane`].
    #[inline(always)]
    pub fn unzip_any_order(self, next: Self) -> (Self, Self) {
        self.shuffle_any_order(next, Shuffle::Unzip)
    }

    /// The inverse of [`Self::unzip_any_order`].
    #[inline(always)]
    pub fn zip_any_order(self, odd: Self) -> (Self, Self) {
        self.shuffle_any_order(odd, Shuffle::Zip)
    }

    /// The lanes from last to first.
    #[inline(always)]
    pub fn reversed(self) -> Self {
        let mut reversed = self;
        for lane in 0..Self::LANES {
            reversed.lanes_mut()[lane] = self.lanes()[Self::LANES - 1 - lane];
        }
        reversed
    }

    #[inline(always)]
    fn shuffle_any_order(self, other: Self, shuffle: Shuffle) -> (Self, Self) {
        match native::shuffle_within_halves::<T, S>(self.simd, [self.raw, other.raw], shuffle) {
            Some([a, b]) => (Self::new(self.simd, a), Self::new(self.simd, b)),
            None => self.shuffle(other, shuffle),
        }
    }

    /// Transposes the square matrix in the first `LANES` of `rows`.
    #[inline(always)]
    pub fn transpose(rows: &mut [Self; MAX_LANES]) {
        if native::transpose(rows) {
            return;
        }
        // Spelled out, because the rows stay in registers only if every index is a constant.
        Self::zip_halves::<2>(rows);
        Self::zip_halves::<4>(rows);
        Self::zip_halves::<8>(rows);
        Self::zip_halves::<16>(rows);
    }

    /// The first lane of each of a power of two of `rows`, then the second of each, and so on.
    #[inline(always)]
    pub fn interleave<const N: usize>(mut rows: [Self; N]) -> [T::Vector<S>; N] {
        for _ in 0..N.ilog2() {
            let old = rows;
            for i in 0..N / 2 {
                (rows[2 * i], rows[2 * i + 1]) = old[i].zip(old[N / 2 + i]);
            }
        }
        let mut raw = [rows[0].raw; N];
        raw.iter_mut().zip(&rows).for_each(|(raw, row)| *raw = row.raw);
        raw
    }

    /// Lane `i` of the result is the sum of `rows[i]`, for the first `LANES` rows.
    #[inline(always)]
    pub fn sum_each(mut rows: [Self; MAX_LANES]) -> Self {
        Self::add_neighbours::<2>(&mut rows);
        Self::add_neighbours::<4>(&mut rows);
        Self::add_neighbours::<8>(&mut rows);
        Self::add_neighbours::<16>(&mut rows);
        rows[0]
    }

    /// One round of a transposition, taken by vectors of at least `WIDTH` lanes.
    #[inline(always)]
    fn zip_halves<const WIDTH: usize>(rows: &mut [Self; MAX_LANES]) {
        if Self::LANES >= WIDTH {
            let old = *rows;
            for i in 0..Self::LANES / 2 {
                (rows[2 * i], rows[2 * i + 1]) = old[i].zip(old[Self::LANES / 2 + i]);
            }
        }
    }

    /// One round of [`Self::sum_each`], which leaves `LANES / SHRINK` rows.
    #[inline(always)]
    fn add_neighbours<const SHRINK: usize>(rows: &mut [Self; MAX_LANES]) {
        for i in 0..Self::LANES / SHRINK {
            let (even, odd) = rows[2 * i].unzip(rows[2 * i + 1]);
            rows[i] = even + odd;
        }
    }

    #[inline(always)]
    fn shuffle(self, other: Self, shuffle: Shuffle) -> (Self, Self) {
        let [a, b] = match native::shuffle::<T, S>(self.simd, [self.raw, other.raw], shuffle) {
            Some(shuffled) => shuffled,
            None => self.shuffle_by_lane(other, shuffle),
        };
        (Self::new(self.simd, a), Self::new(self.simd, b))
    }

    #[inline(always)]
    fn shuffle_by_lane(self, other: Self, shuffle: Shuffle) -> [T::Vector<S>; 2] {
        let source = [self.raw, other.raw];
        let mut target = source;
        let from: &[T] = bytemuck::cast_slice(&source);
        let to: &mut [T] = bytemuck::cast_slice_mut(&mut target);
        for (i, value) in to.iter_mut().enumerate() {
            *value = from[source_lane(shuffle, Self::LANES, i)];
        }
        target
    }
}

/// Which pair [`Pack::unzip_any_order`] leaves in a `lane` of so many `lanes` of `T`. The order is
/// its own inverse, and symmetric about the middle. AVX2 has its second and third quarters exchanged.
#[inline(always)]
pub(crate) const fn pair_in_lane<T>(lanes: usize, lane: usize) -> usize {
    match (lanes * size_of::<T>(), 4 * lane / lanes) {
        (32, 1) => lane + lanes / 4,
        (32, 2) => lane - lanes / 4,
        _ => lane,
    }
}

/// Where element `i` of a shuffled pair of vectors comes from.
#[inline(always)]
const fn source_lane(shuffle: Shuffle, lanes: usize, i: usize) -> usize {
    match shuffle {
        Shuffle::Zip => i / 2 + i % 2 * lanes,
        Shuffle::Unzip => i % lanes * 2 + i / lanes,
    }
}

#[cfg(target_arch = "x86_64")]
mod native {
    use core::any::Any;
    use core::arch::x86_64::{__m256, __m256d, __m512, __m512d, __m512i};

    use bytemuck::cast;
    use pulp::Simd;
    use pulp::x86::{V3, V4};

    use super::{MAX_LANES, Pack, Real, Shuffle, source_lane};

    /// The shuffled `pair`, if the instruction set is AVX2 or AVX-512. The type tests are decided
    /// at compile time.
    #[inline(always)]
    pub fn shuffle<T: Real, S: Simd>(
        simd: S,
        pair: [T::Vector<S>; 2],
        shuffle: Shuffle,
    ) -> Option<[T::Vector<S>; 2]> {
        let simd: &dyn Any = &simd;
        match (simd.downcast_ref::<V4>(), simd.downcast_ref::<V3>(), size_of::<T>()) {
            (Some(&simd), _, 8) => Some(cast(avx512_f64(simd, cast(pair), shuffle))),
            (Some(&simd), _, 4) => Some(cast(avx512_f32(simd, cast(pair), shuffle))),
            (_, Some(&simd), _) => Some(cast(avx2::<T>(simd, cast(pair), shuffle))),
            _ => None,
        }
    }

    /// Each 128-bit half of the `pair` shuffled by itself, if the instruction set is AVX2.
    #[inline(always)]
    pub fn shuffle_within_halves<T: Real, S: Simd>(
        simd: S,
        pair: [T::Vector<S>; 2],
        shuffle: Shuffle,
    ) -> Option<[T::Vector<S>; 2]> {
        let simd: &dyn Any = &simd;
        let &simd = simd.downcast_ref::<V3>()?;
        Some(cast(avx2_halves::<T>(simd, cast(pair), shuffle)))
    }

    /// Transposes the `rows` if the instruction set is AVX2, and tells whether. Zips would cross the halves
    /// of its vectors in every round, which is slow; this does so once.
    #[inline(always)]
    pub fn transpose<T: Real, S: Simd>(rows: &mut [Pack<T, S>; MAX_LANES]) -> bool {
        let simd: &dyn Any = &rows[0].simd;
        let Some(&simd) = simd.downcast_ref::<V3>() else { return false };
        let (isa, half) = (simd.avx, Pack::<T, S>::LANES / 2);
        // First the squares within each half of the vectors.
        let mut squares: [[__m256; 4]; 2] = bytemuck::Zeroable::zeroed();
        for (square, rows) in squares.iter_mut().zip(rows.chunks_exact(half)) {
            if size_of::<T>() == size_of::<f64>() {
                let [a, b] = [cast(rows[0].raw), cast(rows[1].raw)];
                square[0] = cast(isa._mm256_unpacklo_pd(a, b));
                square[1] = cast(isa._mm256_unpackhi_pd(a, b));
            } else {
                let [a, b, c, d] =
                    [cast(rows[0].raw), cast(rows[1].raw), cast(rows[2].raw), cast(rows[3].raw)];
                let low = [isa._mm256_unpacklo_ps(a, b), isa._mm256_unpacklo_ps(c, d)];
                let high = [isa._mm256_unpackhi_ps(a, b), isa._mm256_unpackhi_ps(c, d)];
                for (i, [first, second]) in [low, high].into_iter().enumerate() {
                    square[2 * i] = isa._mm256_shuffle_ps::<0b01_00_01_00>(first, second);
                    square[2 * i + 1] = isa._mm256_shuffle_ps::<0b11_10_11_10>(first, second);
                }
            }
        }
        for i in 0..half {
            [rows[i].raw, rows[half + i].raw] =
                cast(exchange_halves(simd, [squares[0][i], squares[1][i]]));
        }
        true
    }

    /// The index vectors of a two-source permutation, as 32-bit words.
    const fn index_words(shuffle: Shuffle, lanes: usize) -> [u32; 32] {
        let mut words = [0; 32];
        let mut i = 0;
        while i < 2 * lanes {
            words[i * 16 / lanes] = source_lane(shuffle, lanes, i) as u32;
            i += 1;
        }
        words
    }

    #[inline(always)]
    fn indices<const LANES: usize>(shuffle: Shuffle) -> [__m512i; 2] {
        cast(match shuffle {
            Shuffle::Zip => const { index_words(Shuffle::Zip, LANES) },
            Shuffle::Unzip => const { index_words(Shuffle::Unzip, LANES) },
        })
    }

    #[inline(always)]
    fn avx512_f64(simd: V4, [a, b]: [__m512d; 2], shuffle: Shuffle) -> [__m512d; 2] {
        let [low, high] = indices::<8>(shuffle);
        let isa = simd.avx512f;
        [isa._mm512_permutex2var_pd(a, low, b), isa._mm512_permutex2var_pd(a, high, b)]
    }

    #[inline(always)]
    fn avx512_f32(simd: V4, [a, b]: [__m512; 2], shuffle: Shuffle) -> [__m512; 2] {
        let [low, high] = indices::<16>(shuffle);
        let isa = simd.avx512f;
        [isa._mm512_permutex2var_ps(a, low, b), isa._mm512_permutex2var_ps(a, high, b)]
    }

    /// AVX2 shuffles stay within 128-bit halves, so halves are exchanged before or after.
    #[inline(always)]
    fn exchange_halves(simd: V3, [a, b]: [__m256; 2]) -> [__m256; 2] {
        [
            simd.avx._mm256_permute2f128_ps::<0x20>(a, b),
            simd.avx._mm256_permute2f128_ps::<0x31>(a, b),
        ]
    }

    #[inline(always)]
    fn avx2<T>(simd: V3, pair: [__m256; 2], shuffle: Shuffle) -> [__m256; 2] {
        match shuffle {
            Shuffle::Zip => exchange_halves(simd, avx2_halves::<T>(simd, pair, shuffle)),
            Shuffle::Unzip => avx2_halves::<T>(simd, exchange_halves(simd, pair), shuffle),
        }
    }

    #[inline(always)]
    fn avx2_halves<T>(simd: V3, [a, b]: [__m256; 2], shuffle: Shuffle) -> [__m256; 2] {
        let isa = simd.avx;
        if size_of::<T>() == size_of::<f64>() {
            let [a, b]: [__m256d; 2] = cast([a, b]);
            cast([isa._mm256_unpacklo_pd(a, b), isa._mm256_unpackhi_pd(a, b)])
        } else if shuffle == Shuffle::Zip {
            [isa._mm256_unpacklo_ps(a, b), isa._mm256_unpackhi_ps(a, b)]
        } else {
            [
                isa._mm256_shuffle_ps::<0b10_00_10_00>(a, b),
                isa._mm256_shuffle_ps::<0b11_01_11_01>(a, b),
            ]
        }
    }
}

/// Vectors of at most 128 bits are left to the compiler.
#[cfg(not(target_arch = "x86_64"))]
mod native {
    pub use self::shuffle as shuffle_within_halves;
    use super::{MAX_LANES, Pack, Real, Shuffle, Simd};

    #[inline(always)]
    pub fn transpose<T: Real, S: Simd>(_: &mut [Pack<T, S>; MAX_LANES]) -> bool {
        false
    }

    #[inline(always)]
    pub fn shuffle<T: Real, S: Simd>(
        _: S,
        _: [T::Vector<S>; 2],
        _: Shuffle,
    ) -> Option<[T::Vector<S>; 2]> {
        None
    }
}

#[cfg(test)]
mod tests {
    use core::marker::PhantomData;

    use pulp::WithSimd;

    use super::*;
    use crate::SimdLevel;

    struct Check<T>(PhantomData<T>);

    impl<T: Real> WithSimd for Check<T> {
        type Output = ();

        #[inline(always)]
        fn with_simd<S: Simd>(self, simd: S) {
            let lanes = Pack::<T, S>::LANES;
            let entry = |row: usize, column: usize| T::from_f64((100 * row + column) as f64);
            let mut rows = [Pack::<T, S>::zero(simd); MAX_LANES];
            for (i, row) in rows.iter_mut().enumerate() {
                (0..lanes).for_each(|j| row.lanes_mut()[j] = entry(i, j));
            }
            let sums = Pack::sum_each(rows);
            Pack::transpose(&mut rows);
            for (i, row) in rows.iter().enumerate().take(lanes) {
                assert_eq!(sums.lanes()[i], (0..lanes).fold(T::zero(), |s, j| s + entry(i, j)));
                (0..lanes).for_each(|j| assert_eq!(row.lanes()[j], entry(j, i)));
            }
        }
    }

    #[test]
    fn rows_are_transposed_and_summed_at_every_width() {
        for level in SimdLevel::available() {
            level.run(Check::<f32>(PhantomData));
            level.run(Check::<f64>(PhantomData));
        }
        // NEON's width, wherever the tests run.
        Check::<f32>(PhantomData).with_simd(pulp::Scalar128b);
        Check::<f64>(PhantomData).with_simd(pulp::Scalar128b);
    }
}
