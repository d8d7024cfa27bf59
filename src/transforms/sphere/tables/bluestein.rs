//! The FFTs with which Bluestein's convolution transforms rings of different lengths.

use crate::Real;
use crate::kernels::fft::{LaneFft, LaneRecipe};
use crate::support::arena::{Arena, Reader};
use crate::support::size::Size;

/// FFTs of the lengths 4, 5 and 6 times each power of two, up to the first of at least `longest`.
#[derive(Clone, Copy)]
pub(crate) struct BluesteinFfts {
    /// The longest convolution; 0 for no FFTs at all.
    pub longest: usize,
}

impl BluesteinFfts {
    /// Each FFT with its length, rising.
    fn all(self) -> impl Iterator<Item = (usize, LaneRecipe)> {
        let mut before = 0;
        let lens = (0..).flat_map(|doublings| [4, 5, 6].map(|len: usize| len << doublings));
        lens.take_while(move |&len| core::mem::replace(&mut before, len) < self.longest)
            .filter_map(|len| Some((len, LaneRecipe::new(len).ok()?)))
    }

    /// The length of the longest FFT, which is also the elements of work that it needs.
    pub fn max_len(self) -> usize {
        self.all().last().map_or(0, |(len, _)| len)
    }

    /// The bytes of the tables in precision `T`.
    pub fn size<T: Real>(self) -> Size {
        self.all().fold(Size::new(0), |size, (_, fft)| size + fft.table_size::<T>())
    }

    pub fn fill<T: Real>(self, arena: &mut Arena) {
        self.all().for_each(|(_, fft)| fft.fill::<T>(arena));
    }

    /// The shortest FFT of at least this `len`, in the `tables` that [`Self::fill`] wrote.
    #[inline(never)]
    pub fn at_least<T: Real>(self, len: usize, tables: &[u8]) -> Option<LaneFft<'_, T>> {
        let mut reader = Reader::new(tables);
        Self { longest: len }.all().map(|(_, fft)| fft.view(&mut reader)).last()
    }
}
