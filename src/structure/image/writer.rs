//! Laying out a new image.

use std::vec::Vec;

use bytemuck::Pod;

#[cfg(target_endian = "big")]
use super::convert::{Native, reversed};
use super::{ALL_ENTRIES, BODY, Envelope, Format, MAGIC, PADDING, PlanKind, checksum};
use crate::support::byte_order::Reversible;
use crate::support::heap;
#[cfg(target_endian = "big")]
use crate::support::memory::Saved;
use crate::support::memory::{AlignedBytes, Memory};
use crate::support::refusal::{explain, over_budget};
use crate::support::size::{Size, overflow};
use crate::{Error, Result};

/// Writes the padded arrays of an image, in the order in which a [`Cursor`](super::Cursor) will
/// read them. They have this processor's byte order until the image is finished.
pub(crate) struct ImageWriter {
    bytes: Vec<u8>,
    /// The most bytes that the plan may take: its image and its `tables`.
    budget: usize,
    /// The bytes that the plan takes beside its image.
    tables: usize,
    /// The oldest version of the format that has all that was written.
    version: u32,
}

impl ImageWriter {
    /// An image that is refused as soon as it outgrows `budget` bytes.
    pub fn new(kind: PlanKind, budget: Option<usize>) -> Result<Self> {
        Self::beside_tables(kind, budget, 0, 0)
    }

    /// An image of at least `least` bytes, which shares the `budget` with so many bytes of
    /// `tables`.
    pub fn beside_tables(
        kind: PlanKind,
        budget: Option<usize>,
        tables: usize,
        least: usize,
    ) -> Result<Self> {
        let budget = budget.unwrap_or(usize::MAX);
        let needed = tables.saturating_add(least);
        if needed > budget {
            return Err(over_budget(budget, needed));
        }
        let mut writer = Self { bytes: Vec::new(), budget, tables, version: 1 };
        writer.zeros(size_of::<Envelope>())?;
        writer.array(&[kind.code().to_le()])?;
        Ok(writer)
    }

    /// The bytes of the body so far.
    pub fn position(&self) -> usize {
        self.bytes.len() - BODY
    }

    /// Adds a whole array, and its padding.
    pub fn array<T: Pod>(&mut self, values: &[T]) -> Result<()> {
        self.extend(values)?;
        self.pad()
    }

    /// The bytes that the budget still allows.
    pub fn room(&self) -> usize {
        self.budget - self.tables - self.bytes.len()
    }

    /// Refuses at once what an `estimate` of the bytes to come shows to be hopeless.
    pub fn expect(&mut self, estimate: u64) -> Result<()> {
        let estimate = usize::try_from(estimate).map_err(|_| overflow())?;
        if estimate / 2 > self.room() {
            return Err(explain!(
                Error::BudgetExceeded,
                "memory_budget is {} bytes, and the plan needs about {}",
                self.budget,
                (self.tables + self.bytes.len()).saturating_add(estimate)
            ));
        }
        self.reserve(estimate.min(self.room()))
    }

    /// Notes that the image has entries in single precision, which version 1 lacks.
    pub fn mark_single_entries(&mut self) {
        self.mark_version(2);
    }

    /// Notes that the image has something that came with this `version` of the format.
    pub fn mark_version(&mut self, version: u32) {
        self.version = self.version.max(version);
    }

    /// Adds the whole body of another `image`, which has this processor's byte order.
    pub fn append_body(&mut self, image: &[u8]) -> Result<()> {
        self.version = self.version.max(version_of(image));
        self.array(&image[BODY..])
    }

    /// Adds to an array that [`Self::pad`] will end.
    pub fn extend<T: Pod>(&mut self, values: &[T]) -> Result<()> {
        self.reserve(size_of_val(values))?;
        self.bytes.extend_from_slice(bytemuck::cast_slice(values));
        Ok(())
    }

    /// Adds so many `bytes` of zeros, without padding.
    pub fn zeros(&mut self, bytes: usize) -> Result<()> {
        self.reserve(bytes)?;
        self.bytes.resize(self.bytes.len() + bytes, 0);
        Ok(())
    }

    /// Adds an array of so many `bytes`, which `fill` writes over zeros that start on a cache line.
    pub fn tables(&mut self, bytes: Size, fill: impl FnOnce(&mut [u8])) -> Result<()> {
        self.array(Memory::fill_new(bytes, fill)?.bytes())
    }

    /// Ends an array, with zeros up to a multiple of [`PADDING`].
    pub fn pad(&mut self) -> Result<()> {
        self.zeros(self.bytes.len().wrapping_neg() % PADDING)
    }

    /// Replaces values written earlier, at that [`Self::position`].
    pub fn overwrite<T: Pod>(&mut self, position: usize, values: &[T]) {
        let bytes = bytemuck::cast_slice(values);
        self.bytes[BODY + position..][..bytes.len()].copy_from_slice(bytes);
    }

    /// Makes room for so many more `bytes`, if the budget allows.
    fn reserve(&mut self, bytes: usize) -> Result<()> {
        if bytes > self.room() {
            let needed = (self.tables + self.bytes.len()).saturating_add(bytes);
            return Err(over_budget(self.budget, needed));
        }
        // Doubling would ask for gigabytes that are never used.
        if bytes > self.bytes.capacity() - self.bytes.len() {
            let growth = bytes.max(self.bytes.len() / 8);
            let total = self.bytes.len().saturating_add(growth);
            self.bytes.try_reserve_exact(growth).map_err(|_| heap::refused::<u8>(total))?;
            heap::prefer_large_pages(&mut self.bytes);
        }
        Ok(())
    }

    /// Completes the envelope, and gives up the image, whose format is `F`.
    pub fn finish<F: Format>(mut self) -> Result<Memory<'static>> {
        seal(&mut self.bytes, self.version);
        let native = AlignedBytes::from_vec(self.bytes)?;
        #[cfg(target_endian = "big")]
        return reversed::<F>(native.as_ref(), Native::Source).map(|mut saved| {
            seal(saved.as_mut(), self.version);
            Memory::Converted(native, Saved::Owned(saved))
        });
        #[cfg(target_endian = "little")]
        Ok(Memory::Owned(native))
    }
}

/// Rewrites the first `record` of a finished `image` with a measured error, and notes whether that
/// was measured on `all_entries`.
pub(crate) fn record_measurement<T: Reversible>(image: &mut Memory, record: T, all_entries: bool) {
    let rewrite = |image: &mut [u8], record: T| {
        image[ALL_ENTRIES] = all_entries.into();
        image[BODY..][..size_of::<T>()].copy_from_slice(bytemuck::bytes_of(&record));
        seal(image, version_of(image));
    };
    match image {
        Memory::Owned(bytes) => rewrite(bytes.as_mut(), record),
        #[cfg(target_endian = "big")]
        Memory::Converted(native, Saved::Owned(saved)) => {
            let mut record = record;
            rewrite(native.as_mut(), record);
            record.reverse_bytes();
            rewrite(saved.as_mut(), record);
        }
        #[cfg(target_endian = "big")]
        Memory::Converted(_, Saved::Borrowed(_)) => {}
        Memory::Borrowed(_) => {}
    }
}

/// The version in the envelope of a finished `image`.
fn version_of(image: &[u8]) -> u32 {
    bytemuck::pod_read_unaligned::<Envelope>(&image[..size_of::<Envelope>()]).to_le().version
}

/// Writes the envelope, with the length and the checksum of the `image` as it now is.
fn seal(image: &mut [u8], version: u32) {
    let bytes = image.len() as u64;
    let (head, rest) = image.split_at_mut(size_of::<Envelope>());
    let checksum = checksum::xxh64(rest);
    let envelope = Envelope { magic: MAGIC, version, reserved: 0, bytes, checksum };
    head.copy_from_slice(bytemuck::bytes_of(&envelope.to_le()));
}
