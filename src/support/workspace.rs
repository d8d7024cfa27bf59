//! Describing a stage's scratch once, for both its size and its use.
//!
//! A workspace is a struct of slices with one constructor, generic over [`Carve`]. Given an
//! [`Arena`] it cuts the caller's bytes; given the [`Tally`] of [`measure`] it only counts them.

use bytemuck::Pod;

use super::arena::Arena;
use super::size::Size;

/// A source of consecutive arrays, each on a cache line of its own.
pub(crate) trait Carve<'a> {
    /// The next `count` values, with unspecified contents. It is empty while measuring.
    fn array<T: Pod>(&mut self, count: usize) -> &'a mut [T];

    /// All bytes that are left, for an inner workspace of this `size`.
    fn remainder(&mut self, size: impl FnOnce() -> Size) -> &'a mut [u8];
}

impl<'a> Carve<'a> for Arena<'a> {
    #[inline(always)]
    fn array<T: Pod>(&mut self, count: usize) -> &'a mut [T] {
        self.take(count)
    }

    #[inline(always)]
    fn remainder(&mut self, _: impl FnOnce() -> Size) -> &'a mut [u8] {
        core::mem::replace(self, Arena::new(&mut [])).rest()
    }
}

/// Adds up what a workspace would take.
pub(crate) struct Tally(Size);

impl<'a> Carve<'a> for Tally {
    #[inline]
    fn array<T: Pod>(&mut self, count: usize) -> &'a mut [T] {
        self.0 = self.0 + Size::of::<T>(count);
        &mut []
    }

    #[inline]
    fn remainder(&mut self, size: impl FnOnce() -> Size) -> &'a mut [u8] {
        self.0 = self.0 + size();
        &mut []
    }
}

/// The aligned bytes that the workspace made by `carve` takes.
#[inline]
pub(crate) fn measure<W>(carve: impl FnOnce(&mut Tally) -> W) -> Size {
    let mut tally = Tally(Size::new(0));
    carve(&mut tally);
    tally.0
}

#[cfg(test)]
mod tests {
    use super::*;

    fn carve<'a>(scratch: &mut impl Carve<'a>) -> (&'a mut [f64], &'a mut [u32], &'a mut [u8]) {
        (scratch.array(9), scratch.array(1), scratch.remainder(|| Size::new(64)))
    }

    #[test]
    fn a_workspace_fills_exactly_the_bytes_that_it_measures() {
        let size = measure(carve).get().unwrap();
        assert_eq!(size, 128 + 64 + 64);
        let mut bytes = std::vec![0; size + 63];
        let aligned = &mut crate::support::arena::align(&mut bytes)[..size];
        let (reals, counts, rest) = carve(&mut Arena::new(aligned));
        assert_eq!([reals.len(), counts.len(), rest.len()], [9, 1, 64]);
    }
}
