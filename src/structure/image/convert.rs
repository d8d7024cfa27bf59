//! Turning an image to the other byte order.
//!
//! The code that reads a body is given a [`Converter`] in place of a cursor, and so names the type
//! of every array. The envelope and the kind stay little-endian in both copies.

use super::cursor::{Arrays, Cursor, PADDING};
use super::{BODY, Format};
use crate::support::arena::ReadTables;
use crate::support::byte_order::Reversible;
use crate::support::memory::AlignedBytes;
use crate::support::target::LINE;
use crate::{Error, Result};

/// Which copy has this processor's byte order, and so gives the lengths of the arrays.
#[derive(Clone, Copy)]
pub(crate) enum Native {
    Source,
    Result,
}

/// A copy of an aligned `image` with its body in the other byte order. Refuses a body that the
/// format does not account for, byte by byte.
pub(crate) fn reversed<F: Format>(image: &[u8], native: Native) -> Result<AlignedBytes> {
    let mut result = AlignedBytes::zeroed(image.len())?;
    result.as_mut().copy_from_slice(image);
    let source = image.get(BODY..).unwrap_or_default();
    let body = result.as_mut().get_mut(BODY..).unwrap_or_default();
    let mut converter = Converter { source, result: body, native };
    F::take_body(&mut converter)?;
    converter.finish()?;
    Ok(result)
}

/// Takes arrays from two copies of a body, and reverses those of the second.
struct Converter<'a> {
    source: &'a [u8],
    /// As long as the `source`, and as well aligned.
    result: &'a mut [u8],
    native: Native,
}

impl<'a> Converter<'a> {
    /// Splits off so many `bytes`, which are known to be there.
    #[inline]
    fn split_off(&mut self, bytes: usize) -> Self {
        let (source, result);
        (source, self.source) = self.source.split_at(bytes);
        (result, self.result) = core::mem::take(&mut self.result).split_at_mut(bytes);
        Self { source, result, native: self.native }
    }

    /// Reverses `count` values that are known to be there, padded to a multiple of `padding`.
    fn reverse<T: Reversible>(&mut self, count: usize, padding: usize) -> &'a [T] {
        let bytes = count * size_of::<T>();
        let Self { source, result, native } = self.split_off(bytes.next_multiple_of(padding));
        let result = bytemuck::cast_slice_mut::<u8, T>(&mut result[..bytes]);
        result.iter_mut().for_each(T::reverse_bytes);
        match native {
            Native::Source => bytemuck::cast_slice(&source[..bytes]),
            Native::Result => result,
        }
    }
}

impl<'a> Arrays<'a> for Converter<'a> {
    type Tables = Self;

    fn array<T: Reversible>(&mut self, count: impl TryInto<usize>) -> Result<&'a [T]> {
        let count = Cursor::new(self.source).array::<T>(count)?.len();
        Ok(self.reverse(count, PADDING))
    }

    #[inline]
    fn tables(&mut self, bytes: usize) -> Result<Self> {
        let is_there = bytes <= self.source.len();
        is_there.then(|| self.split_off(bytes)).ok_or(Error::PlanDamaged("the length of an array"))
    }

    #[inline]
    fn is_empty(&self) -> bool {
        self.source.is_empty()
    }
}

impl<'a> ReadTables<'a> for Converter<'a> {
    fn take<T: Reversible>(&mut self, count: usize) -> &'a [T] {
        self.reverse(count, LINE)
    }
}

/// Checks the conversion of a saved plan in `tests/fixtures`, on a processor of either byte order.
/// Its body starts with runs of `fields`, each a count and a width in bytes.
#[cfg(test)]
pub(crate) fn check_fixture<F: Format>(name: &str, fields: &[(usize, usize)]) {
    use crate::support::byte_order::BIG_ENDIAN;

    let path = std::format!("{}/tests/fixtures/{name}.plan", env!("CARGO_MANIFEST_DIR"));
    let saved = AlignedBytes::from_vec(std::fs::read(path).unwrap()).unwrap();
    let mut ways = [Native::Source, Native::Result];
    ways.rotate_left(BIG_ENDIAN.into());
    let mut other = reversed::<F>(saved.as_ref(), ways[0]).unwrap();
    assert!(reversed::<F>(other.as_ref(), ways[1]).unwrap().as_ref() == saved.as_ref(), "{name}");

    let mut start = BODY;
    for width in fields.iter().flat_map(|&(count, width)| core::iter::repeat_n(width, count)) {
        let [saved, other] = [&saved, &other].map(|image| &image.as_ref()[start..][..width]);
        assert!(saved.iter().eq(other.iter().rev()), "{name} at {start}");
        start += width;
    }

    let short = &other.as_ref()[..saved.as_ref().len() - PADDING];
    assert!(reversed::<F>(short, ways[1]).is_err(), "{name}");
    let mut refused = 0;
    for at in BODY..BODY + 128 {
        other.as_mut()[at] ^= 0x81;
        refused += usize::from(reversed::<F>(other.as_ref(), ways[1]).is_err());
        other.as_mut()[at] ^= 0x81;
    }
    assert!(refused > 0, "{name}");
}
