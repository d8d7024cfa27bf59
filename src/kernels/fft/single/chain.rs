//! The stages that transform columns of a length without a prime factor above 7.

#![allow(unsafe_code)]

use super::stage::{First, FirstStage, Later, LaterStage, leg_of};
use crate::kernels::fft::radices::Radices;
use crate::kernels::fft::roots::root;
use crate::kernels::simd::Entry;
use crate::{Complex, Real, SimdLevel};

/// Blocks of at most this many bytes go through all their stages together, in the first cache.
const LEAF_BYTES: usize = 32 << 10;

/// Enough for 2²⁴ in radix 3.
const MOST_STAGES: usize = 13;

/// The time to start a kernel. Times are in units of about one vector operation, fitted with AVX2.
pub(super) const START_COST: u64 = 30;

/// The time per element of a transform in registers, without twiddle factors.
pub(super) fn short_cost(len: usize) -> u64 {
    match len {
        2 => 5,
        3 | 4 => 6,
        5 | 6 => 8,
        8 => 9,
        7 | 10 => 11,
        9 | 12 => 12,
        _ => 14,
    }
}

/// What twiddle factors add to that.
const TWIDDLE_COST: u64 = 3;

/// Gives the entry of the `$codelet` whose constant `$name` has the value `$length`.
macro_rules! entry {
    ($level:expr, $length:expr, $name:ident in [$($value:literal)*] => $codelet:ty) => {
        match $length {
            $($value => {
                const $name: usize = $value;
                $level.entry::<_, $codelet>()
            })*
            _ => None,
        }
    };
}
pub(super) use entry;

#[derive(Clone, Copy)]
pub(super) struct Chain<T> {
    rows: usize,
    pub first: Entry<FirstStage<T>>,
    first_radix: usize,
    /// The rows in a leg of the first stage.
    pub first_stride: usize,
    later: [Stage<T>; MOST_STAGES],
    later_count: usize,
    /// The reals in the first blocks that fit [`LEAF_BYTES`], and how many such leaves there are.
    leaf_width: usize,
    leaves: usize,
}

#[derive(Clone, Copy)]
struct Stage<T> {
    kernel: Entry<LaterStage<T>>,
    radix: u32,
    /// The elements in a leg.
    stride: u32,
    /// The blocks that it splits. Their twiddle factors start at one less.
    blocks: u32,
    /// One of these is 1.
    blocks_in_leaf: u32,
    leaves_in_block: u32,
}

impl<T: Real> Chain<T> {
    /// The fastest stages for so many `rows` of `strips` elements; `None` if the rows are not smooth.
    pub fn new(rows: usize, strips: usize, level: SimdLevel) -> Option<Self> {
        let radices = (2..=16).rev().filter(|&radix| rows.is_multiple_of(radix));
        let chains = radices.filter_map(|radix| Self::starting(radix, rows, strips, level));
        chains.min_by_key(|chain| chain.cost(strips))
    }

    fn starting(first_radix: usize, rows: usize, strips: usize, level: SimdLevel) -> Option<Self> {
        let first = entry!(level, first_radix, R in [2 4 5 6 7 8 9 10 12 15 16] => First<R>)?;
        let first_stride = rows / first_radix;
        let radices = Radices::of(first_stride, 7);
        if radices.product() != first_stride {
            return None;
        }
        let row_width = strips * 2 * level.lanes::<T>();
        let mut leaves = 1;
        for radix in [first_radix].into_iter().chain(radices.iter()) {
            leaves *=
                if rows / leaves * row_width * size_of::<T>() > LEAF_BYTES { radix } else { 1 };
        }
        let unused = Stage {
            kernel: |_| (),
            radix: 1,
            stride: 0,
            blocks: 0,
            blocks_in_leaf: 0,
            leaves_in_block: 1,
        };
        let (mut later, mut blocks) = ([unused; MOST_STAGES], first_radix);
        for (index, radix) in radices.iter().enumerate() {
            let stride = rows / blocks / radix * strips;
            let kernel = match stride {
                1 => entry!(level, radix, R in [3 4 5 7 8] => Later<R, true>),
                _ => entry!(level, radix, R in [3 4 5 7 8] => Later<R, false>),
            };
            *later.get_mut(index)? = Stage {
                kernel: kernel?,
                radix: radix as u32,
                stride: stride as u32,
                blocks: blocks as u32,
                blocks_in_leaf: blocks.div_ceil(leaves) as u32,
                leaves_in_block: leaves.div_ceil(blocks) as u32,
            };
            blocks *= radix;
        }
        let leaf_width = rows / leaves * row_width;
        let later_count = radices.as_slice().len();
        Some(Self {
            rows,
            first,
            first_radix,
            first_stride,
            later,
            later_count,
            leaf_width,
            leaves,
        })
    }

    #[inline(always)]
    fn stages(&self) -> impl Iterator<Item = &Stage<T>> {
        self.later.iter().take(self.later_count)
    }

    fn radices(&self) -> impl Iterator<Item = usize> {
        [self.first_radix].into_iter().chain(self.stages().map(|stage| stage.radix as usize))
    }

    pub fn cost(&self, strips: usize) -> u64 {
        let (rows, strips) = (self.rows as u64, strips as u64);
        let later = self
            .radices()
            .skip(1)
            .map(|radix| START_COST + rows * strips * (short_cost(radix) + TWIDDLE_COST));
        strips * (START_COST + rows * short_cost(self.first_radix)) + later.sum::<u64>()
    }

    /// Writes the rows − 1 `twiddles`, and the position at which the stages leave each frequency.
    pub fn fill(&self, twiddles: &mut [Complex<T>], positions: &mut [u32]) {
        // After each stage, `positions` has the block of each residue modulo the number of blocks.
        positions[0] = 0;
        let mut blocks = 1;
        for radix in self.radices() {
            for residue in 0..blocks {
                let block = positions[residue] as usize;
                for leg in 1..radix {
                    let twiddle = root((leg * residue) as u64, (blocks * radix) as u64);
                    twiddles[blocks - 1 + block * (radix - 1) + leg - 1] = twiddle;
                }
                for digit in 0..radix {
                    positions[residue + blocks * digit] =
                        (block * radix + leg_of(digit, radix)) as u32;
                }
            }
            blocks *= radix;
        }
    }

    /// Runs the stages after the first, depth first: a block is split when its first leaf is reached.
    ///
    /// # Safety
    /// `work` must hold all the rows, and `twiddles` what [`Self::fill`] wrote.
    #[inline(always)]
    pub unsafe fn finish(&self, work: *mut T, twiddles: *const Complex<T>) {
        if self.leaves > 1 {
            // SAFETY: the caller's promise.
            return unsafe { self.finish_by_leaves(work, twiddles) };
        }
        for stage in self.stages() {
            // SAFETY: the same.
            unsafe { stage.run(work, twiddles, 0, stage.blocks) };
        }
    }

    #[inline(never)]
    unsafe fn finish_by_leaves(&self, work: *mut T, twiddles: *const Complex<T>) {
        for leaf in 0..self.leaves as u32 {
            let work = work.wrapping_add(leaf as usize * self.leaf_width);
            for stage in self.stages().filter(|stage| leaf.is_multiple_of(stage.leaves_in_block)) {
                let first = leaf / stage.leaves_in_block * stage.blocks_in_leaf;
                // SAFETY: these blocks start at this leaf.
                unsafe { stage.run(work, twiddles, first, stage.blocks_in_leaf) };
            }
        }
    }
}

impl<T> Stage<T> {
    /// # Safety
    /// `work` holds so many `blocks`, from number `first` on, and `twiddles` are the chain's.
    #[inline(always)]
    unsafe fn run(&self, work: *mut T, twiddles: *const Complex<T>, first: u32, blocks: u32) {
        let twiddles = twiddles.wrapping_add((self.blocks - 1 + first * (self.radix - 1)) as usize);
        let (blocks, stride) = (blocks as usize, self.stride as usize);
        // SAFETY: the caller's promise.
        unsafe { (self.kernel)(&LaterStage { work, blocks, stride, twiddles }) }
    }
}
