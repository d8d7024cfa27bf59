//! The last stage, when a factor q of the length is too awkward for a butterfly.
//!
//! With w = exp(−2πi/q), both methods reach the form yₖ = Σⱼ aⱼ hⱼ₊ₖ, with h periodic and of a smooth
//! period. Two transforms of that period compute it.
//!
//! - Rader (1968, "Discrete Fourier transforms when the number of data samples is prime") orders
//!   inputs and outputs by the powers of a primitive root g. Then hⱼ = w^(gʲ), of period q − 1.
//! - Bluestein (1970, "A linear filtering approach to the computation of discrete Fourier
//!   transform") writes 2jk = (j + k)² − j² − k². Then hⱼ = w^(j²/2), padded to at least 2q − 1.

use bytemuck::cast_slice_mut;
use pulp::{Simd, WithSimd};

use super::radices::{MAX_RADIX, Radices};
use super::roots::{fill_generator_powers, least_factor, root_for};
use super::stages::Stages;
use crate::kernels::scalar::all_finite;
use crate::kernels::simd::{Element, slots};
use crate::support::arena::{Arena, ReadTables};
use crate::support::size::Size;
use crate::support::target::{MICROCONTROLLER, Processor};
use crate::{Complex, Real, SimdLevel};

/// The time to multiply one element by the kernel's spectrum, in the units of [`Radices::cost`].
/// This and the next two are empirical.
const PRODUCT_COST: u64 = 6;
/// The time to weight one element of a block and to move it in and out of the buffer.
const COPY_COST: u64 = 12;
/// The time of the calls that one block takes, whatever its length.
const BLOCK_COST: u64 = 400;

#[derive(Clone, Copy, PartialEq)]
enum ConvolutionMethod {
    Rader,
    Bluestein,
}

/// How to transform blocks of `len` elements by convolution.
#[derive(Clone, Copy)]
pub(super) struct ConvolutionRecipe {
    method: ConvolutionMethod,
    len: usize,
    /// The length of the two transforms, and the period of h.
    period: usize,
    radices: Radices,
}

impl ConvolutionRecipe {
    /// The cheapest recipe for an odd `len` > 7.
    pub fn new(processor: Processor, len: usize) -> Self {
        if processor.is_microcontroller() {
            // The tables of both precisions are always made, and these take the least code.
            let period = (2 * len - 1).next_power_of_two();
            return Self {
                method: ConvolutionMethod::Bluestein,
                len,
                period,
                radices: Radices::binary(processor, period),
            };
        }
        let recipe = |method, period, largest| Self {
            method,
            len,
            period,
            radices: Radices::of(period, largest),
        };
        // Any length qualifies after enough doublings, but memory limits the padding to a tenth.
        let (least, most) = (2 * len - 1, 2 * len + len / 5);
        let mut best = recipe(ConvolutionMethod::Bluestein, least.next_power_of_two(), 2);
        let mut consider = |other: Self| {
            let rank = |recipe: &Self| (recipe.period > most, recipe.cost());
            if other.radices.product() == other.period && rank(&other) < rank(&best) {
                best = other;
            }
        };
        let multiples = |start: usize, factor: usize| {
            core::iter::successors(Some(start), move |n| Some(n * factor))
                .take_while(move |&n| n <= most)
        };
        for sevens in multiples(1, 7) {
            for fives in multiples(sevens, 5) {
                for odd in multiples(fives, 3) {
                    if let Some(period) = multiples(odd, 2).find(|&n| n >= least) {
                        consider(recipe(ConvolutionMethod::Bluestein, period, 7));
                    }
                }
            }
        }
        if least_factor(len) == len {
            consider(recipe(ConvolutionMethod::Rader, len - 1, MAX_RADIX));
        }
        best
    }

    /// The method, which on a microcontroller is a constant, so that Rader's code is dropped.
    #[inline(always)]
    fn method(&self) -> ConvolutionMethod {
        if MICROCONTROLLER { ConvolutionMethod::Bluestein } else { self.method }
    }

    /// Time per block, in the units of [`Radices::cost`].
    pub fn cost(&self) -> u64 {
        self.period as u64 * (2 * self.radices.cost() + PRODUCT_COST)
            + COPY_COST * self.len as u64
            + BLOCK_COST
    }

    /// Where the convolution runs, in the work array of a transform of `total` elements.
    fn buffer_start(&self, total: usize) -> usize {
        if self.method() == ConvolutionMethod::Bluestein && self.len == total { 0 } else { total }
    }

    /// The elements of work for a transform of `total` elements, the buffer included.
    pub fn work_len(&self, total: usize) -> usize {
        self.buffer_start(total) + self.period
    }

    fn power_count(&self) -> usize {
        if self.method() == ConvolutionMethod::Rader { self.period } else { 0 }
    }

    pub fn table_size<T: Real>(&self, total: usize) -> Size {
        Stages::<T>::table_size(&self.radices)
            + Size::of::<u32>(self.power_count())
            + Size::of::<Complex<T>>(self.period)
            + Size::of::<Complex<T>>(total)
    }

    /// Fills the tables for blocks that the stages of `outer` leave in `total` elements.
    pub fn fill<'a, T: Real>(
        &self,
        total: usize,
        outer: &Radices,
        arena: &mut Arena<'a>,
    ) -> Convolution<'a, T> {
        let processor = self.radices.processor;
        let stages = Stages::fill(self.period, self.radices, arena);
        let powers = arena.take::<u32>(self.power_count());
        if self.method() == ConvolutionMethod::Rader {
            fill_generator_powers(powers);
        }

        // Transforming twice reverses and scales; the kernel is reversed and scaled to make up.
        let spectrum = arena.take::<Complex<T>>(self.period);
        let len = self.len as u64;
        for j in 0..self.period {
            let kernel: Complex<T> = match (self.method(), j as u64) {
                (ConvolutionMethod::Rader, _) => root_for(processor, powers[j].into(), len),
                (ConvolutionMethod::Bluestein, j) if j < 2 * len - 1 => {
                    root_for(processor, j * j, 2 * len)
                }
                (ConvolutionMethod::Bluestein, _) => Complex::default(),
            };
            spectrum[(self.period - j) % self.period] = kernel;
        }
        if processor.is_microcontroller() {
            stages.forward_binary(spectrum);
        } else {
            stages.forward(SimdLevel::Scalar, cast_slice_mut(spectrum), &mut Default::default());
        }
        let period = T::from_count(self.period);
        cast_slice_mut(spectrum).iter_mut().for_each(|part: &mut T| *part /= period);

        let weights = arena.take::<Complex<T>>(total);
        let blocks = outer.product();
        let turn = 2 * total as u64;
        for (residue, start) in (0..blocks).zip(outer.positions(total)) {
            let block = &mut weights[start..][..self.len];
            for (j, weight) in (0..).zip(block) {
                let chirp = if self.method() == ConvolutionMethod::Bluestein {
                    j * j % (2 * len)
                } else {
                    0
                };
                *weight = root_for(
                    processor,
                    turn + 2 * j * residue as u64 - chirp * blocks as u64,
                    turn,
                );
            }
        }
        Convolution { recipe: *self, stages, powers, spectrum, weights }
    }

    /// Finds the tables that [`Self::fill`] wrote.
    pub fn view<'a, T: Real>(
        &self,
        total: usize,
        reader: &mut impl ReadTables<'a>,
    ) -> Convolution<'a, T> {
        Convolution {
            recipe: *self,
            stages: Stages::view(self.period, self.radices, reader),
            powers: reader.take(self.power_count()),
            spectrum: reader.take(self.period),
            weights: reader.take(total),
        }
    }
}

/// A [`ConvolutionRecipe`] with its tables.
#[derive(Clone, Copy)]
pub(super) struct Convolution<'a, T> {
    recipe: ConvolutionRecipe,
    stages: Stages<'a, T>,
    /// For Rader's method, the powers gʲ modulo q; otherwise empty.
    powers: &'a [u32],
    /// The transform of h, over the period, in the order in which the stages leave it.
    spectrum: &'a [Complex<T>],
    /// Every element's twiddle factor, times Bluestein's w^(−j²/2). Block 0 has only the latter.
    weights: &'a [Complex<T>],
}

impl<T: Real> Convolution<'_, T> {
    /// The frequency that is left at `offset` in its block.
    pub fn frequency(&self, offset: usize) -> usize {
        match self.recipe.method() {
            ConvolutionMethod::Rader if offset > 0 => self.powers[offset - 1] as usize,
            _ => offset,
        }
    }

    /// As [`Stages::is_sound`]. An image has only Bluestein's method, which has no indices.
    pub fn is_sound(&self) -> bool {
        self.stages.is_sound() && all_finite(self.spectrum) && all_finite(self.weights)
    }

    /// Transforms every block.
    pub fn forward(&self, level: SimdLevel, work: &mut [T]) {
        let total = self.weights.len();
        let width = 2 * level.lanes::<T>();
        let buffer = self.recipe.buffer_start(total);
        let work = &mut work[..self.recipe.work_len(total) * width];
        for start in (0..total).step_by(self.recipe.len) {
            level.run(BufferCopy { convolution: self, start, inwards: true, work });
            let (blocks, buffer) = work.split_at_mut(buffer * width);
            // The block's second element is free to hold the sum that Rader's frequency 0 needs.
            let sum = match self.recipe.method() {
                ConvolutionMethod::Rader => &mut blocks[(start + 1) * width..][..width],
                ConvolutionMethod::Bluestein => &mut [],
            };
            self.stages.filter(level, self.spectrum, buffer, sum);
            level.run(BufferCopy { convolution: self, start, inwards: false, work });
        }
    }
}

/// Moves the block at `start` into the buffer, or the result back. The two may coincide.
struct BufferCopy<'a, T> {
    convolution: &'a Convolution<'a, T>,
    start: usize,
    inwards: bool,
    work: &'a mut [T],
}

impl<T: Real> WithSimd for BufferCopy<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let &Convolution { ref recipe, powers, weights, .. } = self.convolution;
        let work = slots::<T, S>(self.work);
        let block = &work[self.start..][..recipe.len];
        let buffer = &work[recipe.buffer_start(weights.len())..][..recipe.period];
        let weights = &weights[if self.inwards { self.start } else { 0 }..][..recipe.len];
        match (recipe.method(), self.inwards) {
            (ConvolutionMethod::Rader, true) => {
                for (slot, &j) in buffer.iter().zip(powers) {
                    Element::load(simd, &block[j as usize]).times(weights[j as usize]).store(slot);
                }
            }
            (ConvolutionMethod::Rader, false) => {
                let first = Element::<T, S>::load(simd, &block[0]);
                (first + Element::load(simd, &block[1])).store(&block[0]);
                for (from, to) in buffer.iter().zip(&block[1..]) {
                    (first + Element::load(simd, from)).store(to);
                }
            }
            (ConvolutionMethod::Bluestein, inwards) => {
                let (from, to) = if inwards { (block, buffer) } else { (buffer, block) };
                for ((from, to), &weight) in from.iter().zip(to).zip(weights) {
                    Element::load(simd, from).times(weight).store(to);
                }
                for padding in &to[recipe.len..] {
                    Element::<T, S>::zero(simd).store(padding);
                }
            }
        }
    }
}
