//! Splitting a length into radices, and what each choice costs.

use crate::support::target::Processor;

/// The largest prime with a butterfly of its own. Its legs are held on the stack.
pub(super) const MAX_RADIX: usize = 97;

/// The radices of a transform, in the order of its stages.
#[derive(Clone, Copy)]
pub(super) struct Radices {
    /// Enough for the longest convolution in radix 2.
    radices: [u8; 26],
    count: u8,
    /// Whom the stages and their tables are for.
    pub processor: Processor,
}

impl Radices {
    /// The part of `len` made of primes up to `largest`.
    ///
    /// Powers of two go first, so that odd factors keep their strides from aliasing in the cache.
    pub fn of(len: usize, largest: usize) -> Self {
        Self::for_processor(Processor::THIS, len, largest)
    }

    /// [`Self::of`] as that `processor` has it.
    pub fn for_processor(processor: Processor, len: usize, largest: usize) -> Self {
        let mut found = Self::binary(processor, 1);
        let mut twos = len.trailing_zeros();
        let mut rest = len >> twos;
        while twos > 0 {
            let taken = twos.min(if twos == 4 || processor.is_microcontroller() { 2 } else { 3 });
            found.push(1 << taken);
            twos -= taken;
        }
        for radix in (3..=largest).step_by(2) {
            while rest.is_multiple_of(radix) {
                found.push(radix);
                rest /= radix;
            }
        }
        found
    }

    /// The power of two `len`, in radix 2 throughout.
    pub fn binary(processor: Processor, len: usize) -> Self {
        Self { radices: [2; 26], count: len.trailing_zeros() as u8, processor }
    }

    fn push(&mut self, radix: usize) {
        self.radices[usize::from(self.count)] = radix as u8;
        self.count += 1;
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = usize> {
        self.as_slice().iter().map(|&radix| radix.into())
    }

    pub fn as_slice(&self) -> &[u8] {
        &self.radices[..self.count.into()]
    }

    pub fn product(&self) -> usize {
        self.iter().product()
    }

    /// The same without the last radix, and that radix.
    pub fn split_last(mut self) -> Option<(Self, usize)> {
        let last = self.iter().next_back()?;
        self.count -= 1;
        Some((self, last))
    }

    /// Time per element, in units of about one vector operation.
    pub fn cost(&self) -> u64 {
        self.iter().map(radix_cost).sum()
    }

    /// Where the stages leave the frequencies 0, 1, … of a transform of `len`: at their digits, reversed.
    pub fn positions(&self, len: usize) -> impl Iterator<Item = usize> {
        let first = self.iter().next().unwrap_or(1);
        let (stride, mut digit, mut position) = (len / first, first, 0);
        (0..).map(move |k: usize| {
            // Only a carry out of the lowest digit takes divisions.
            (digit, position) = match digit + 1 < first {
                true => (digit + 1, position + stride),
                false => (0, self.position(k, len)),
            };
            position
        })
    }

    fn position(&self, mut k: usize, mut len: usize) -> usize {
        let mut position = 0;
        for radix in self.iter() {
            len /= radix;
            position += k % radix * len;
            k /= radix;
        }
        position
    }
}

/// Time per element of one stage, fitted to timings with AVX2 and AVX-512.
pub(super) fn radix_cost(radix: usize) -> u64 {
    match radix {
        2 => 8,
        3 | 4 => 9,
        8 => 10,
        5 => 11,
        7 => 13,
        _ => radix as u64 * 5 / 4 + 9,
    }
}

/// A length of at least `least` whose transform is fast: the least that is a power of two, from 8
/// on, times one of a few products of 3 and 5.
pub(crate) fn smooth_length(least: usize) -> usize {
    let lengths = [1, 3, 5, 9, 15, 25, 27, 45]
        .map(|odd| odd * least.div_ceil(odd).max(8).next_power_of_two());
    lengths.into_iter().min().unwrap_or(least)
}

/// `index`, which is below the power of two `len`, with its bits reversed.
#[inline(always)]
pub(super) const fn reverse_bits(index: usize, len: usize) -> usize {
    index.reverse_bits().rotate_left(len.trailing_zeros())
}
