//! The static tables of the [fixed](super::fixed) sizes, which the compiler fills.

use crate::Real;
use crate::kernels::fft::cosines::{MAX_LEN, root_of_max_len};
use crate::kernels::fft::radices::reverse_bits;
use crate::kernels::simd::pair_in_lane;

/// `N` reals in each precision.
#[repr(C, align(64))]
pub(super) struct Table<const N: usize>([f64; N], [f32; N]);

impl<const N: usize> Table<N> {
    const ZERO: Self = Self([0.0; N], [0.0; N]);

    const fn set(&mut self, [re, im]: [usize; 2], k: usize) {
        let root = root_of_max_len(k);
        (self.0[re], self.0[im]) = (root.re, root.im);
        (self.1[re], self.1[im]) = (root.re as f32, root.im as f32);
    }

    #[inline(always)]
    pub fn reals<T: Real>(&self) -> &[T] {
        match size_of::<T>() == size_of::<f64>() {
            true => bytemuck::cast_slice(&self.0),
            false => bytemuck::cast_slice(&self.1),
        }
    }

    /// For each block in turn, the factors of its legs from 1 on.
    const fn of_stage(radix: usize) -> Self {
        let (mut table, blocks) = (Self::ZERO, N / (2 * (radix - 1)));
        let mut index = 0;
        while index < N / 2 {
            let (block, leg) = (index / (radix - 1), index % (radix - 1) + 1);
            let step = MAX_LEN / (radix * blocks);
            table.set([2 * index, 2 * index + 1], leg * reverse_bits(block, blocks) * step);
            index += 1;
        }
        table
    }

    /// From the index h/2 on, exp(−πi k/h) from k = 1 to h/2.
    const fn of_halves() -> Self {
        let (mut table, mut index) = (Self::ZERO, 1_usize);
        while index < N / 2 {
            let first = 1 << index.ilog2();
            table.set([2 * index, 2 * index + 1], (index - first + 1) * (MAX_LEN / 4 / first));
            index += 1;
        }
        table
    }

    /// For the row at each position, an element of factors, in vectors of so many `bytes`.
    const fn of_tiles(bytes: usize) -> Self {
        let (mut table, mut index) = (Self::ZERO, 0);
        let (narrow, wide) = (bytes / size_of::<f64>(), bytes / size_of::<f32>());
        while index < MAX_LEN {
            let (position, lane) = (index / narrow, index % narrow);
            let row = reverse_bits(position, MAX_LEN / narrow);
            let root = root_of_max_len(row * pair_in_lane::<f64>(narrow, lane));
            (table.0[2 * index - lane], table.0[2 * index - lane + narrow]) = (root.re, root.im);

            let (position, lane) = (index / wide, index % wide);
            let row = reverse_bits(position, MAX_LEN / wide);
            let root = root_of_max_len(row * pair_in_lane::<f32>(wide, lane));
            (table.1[2 * index - lane], table.1[2 * index - lane + wide]) =
                (root.re as f32, root.im as f32);
            index += 1;
        }
        table
    }
}

/// The lanes of `f64` in the narrowest vector.
const FEWEST_LANES: usize = if cfg!(target_arch = "x86_64") { 4 } else { 2 };

pub(super) static RADIX_FOUR: Table<{ 2 * 3 * 16 }> = Table::of_stage(4);
pub(super) static RADIX_EIGHT: Table<{ 2 * 7 * MAX_LEN / FEWEST_LANES / 8 }> = Table::of_stage(8);
pub(super) static HALF_ROOTS: Table<MAX_LEN> = Table::of_halves();

/// For vectors of so many `lanes`.
#[inline(always)]
pub(super) fn tile_factors<T: Real>(lanes: usize) -> &'static [T] {
    static NARROWEST: Table<{ 2 * MAX_LEN }> = Table::of_tiles(FEWEST_LANES * size_of::<f64>());
    #[cfg(target_arch = "x86_64")]
    if lanes * size_of::<T>() == 64 {
        static WIDEST: Table<{ 2 * MAX_LEN }> = Table::of_tiles(64);
        return WIDEST.reals();
    }
    debug_assert_eq!(lanes * size_of::<T>(), FEWEST_LANES * size_of::<f64>());
    NARROWEST.reals()
}

/// The factors for 8 rows of 4 columns, in vectors of 8 lanes.
pub(super) static HALF_TILE: Table<48> = {
    let (mut table, mut index) = (Table::ZERO, 0);
    while index < 24 {
        let (column, lane) = (index / 8 + 1, index % 8);
        let k = column * pair_in_lane::<f32>(8, lane) * (MAX_LEN / 32);
        table.set([2 * index - lane, 2 * index - lane + 8], k);
        index += 1;
    }
    table
};
