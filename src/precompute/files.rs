//! Plans in files. A file is a plan image and nothing else.

use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::vec::Vec;

use super::atomic_write;
use crate::butterfly::Butterfly;
use crate::fft::{Fft, RealFft};
use crate::legendre::Legendre;
use crate::sphere::Sht;
use crate::structure::image::{self, Format, require_valid};
use crate::support::heap;
use crate::support::memory::{AlignedBytes, Memory};
use crate::support::size::{Size, overflow};
use crate::support::target::LINE;
use crate::tensor::TensorButterfly;
use crate::{Complex, Error, OpenOptions, PlanKind, Real, Result, Scalar, ScalarType};

/// The bytes at the start of an image that tell its length, its kind and the type of its entries.
const HEAD: usize = 128;

/// More than the standard library allocates for the paths of one save.
const ROOM_FOR_PATHS: usize = 32 << 10;

/// An open plan file of which only the start has been read, for callers who do not know what it
/// holds or whether it fits in memory.
#[derive(Debug)]
pub struct PlanFile {
    file: File,
    head: Vec<u8>,
    kind: PlanKind,
    bytes: usize,
    /// Whether the system confirms `bytes`, which it cannot for a pipe.
    measured: bool,
}

impl PlanFile {
    /// Opens a file or a pipe.
    ///
    /// # Errors
    /// If it cannot be read, is no plan that this version knows, or is not as long as it records.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        // The standard library copies a long path to end it with a zero.
        heap::require_room(path.as_ref().as_os_str().len() + 1)?;
        let file = File::open(path)?;
        let mut head = heap::with_capacity(HEAD)?;
        (&file).take(HEAD as u64).read_to_end(&mut head)?;
        let kind = PlanKind::of(&head)?;
        let bytes = image::recorded_len(&head)?;
        let metadata = file.metadata()?;
        let measured = metadata.is_file();
        if measured {
            require_recorded_len(metadata.len(), bytes)?;
        }
        let bytes = usize::try_from(bytes).map_err(|_| overflow())?;
        Ok(Self { file, head, kind, bytes, measured })
    }

    /// The kind of plan that the file holds.
    pub fn kind(&self) -> PlanKind {
        self.kind
    }

    /// The type of a butterfly's entries, of a tensor butterfly's, or of an FFT's signals.
    ///
    /// # Errors
    /// If the file holds another kind of plan.
    pub fn scalar_type(&self) -> Result<ScalarType> {
        ScalarType::of_image(&self.head)
    }

    /// The bytes of the image, which loading allocates once, or twice on a big-endian processor.
    pub fn stored_bytes(&self) -> usize {
        self.bytes
    }

    /// Reads and validates the rest of the file, as a butterfly with entries of type `T`.
    ///
    /// # Errors
    /// If the file cannot be read, or is truncated, damaged, newer, or of another kind or type.
    pub fn into_butterfly<T: Scalar>(self) -> Result<Butterfly<'static, T>> {
        self.scalar_type()?.require(ScalarType::of::<T>())?;
        Butterfly::from_memory(self.read::<Butterfly<T>>()?)
    }

    /// Reads and validates the rest of the file, as a tensor butterfly with entries of type
    /// `Complex<T>`.
    ///
    /// # Errors
    /// If the file cannot be read, or is truncated, damaged, newer, or of another kind or type.
    pub fn into_tensor<T: Real>(self) -> Result<TensorButterfly<'static, T>> {
        self.scalar_type()?.require(ScalarType::of::<Complex<T>>())?;
        TensorButterfly::from_memory(self.read::<TensorButterfly<T>>()?)
    }

    /// Reads and validates the rest of the file, as a Legendre plan. The `options` give its threads
    /// and instruction set.
    ///
    /// # Errors
    /// If an option is invalid, or the file cannot be read, or is truncated, damaged, newer or of
    /// another kind.
    pub fn into_legendre(self, options: &OpenOptions) -> Result<Legendre<'static>> {
        Legendre::from_memory(self.read::<Legendre>()?, options)
    }

    /// Reads and validates the rest of the file, as a plan on the sphere. The `options` give its
    /// threads and instruction set.
    ///
    /// # Errors
    /// If an option is invalid, or the file cannot be read, or is truncated, damaged, newer or of
    /// another kind.
    pub fn into_sht(self, options: &OpenOptions) -> Result<Sht<'static>> {
        Sht::from_memory(self.read::<Sht>()?, options)
    }

    /// Reads and validates the rest of the file, as an FFT of `Complex<T>`. The `options` give its
    /// instruction set.
    ///
    /// # Errors
    /// If an option is invalid, or the file cannot be read, or is truncated, damaged, newer, or of
    /// another kind or type.
    pub fn into_fft<T: Real>(self, options: &OpenOptions) -> Result<Fft<'static, T>> {
        Fft::from_memory(self.read::<Fft<T>>()?, options)
    }

    /// As [`Self::into_fft`], for real signals.
    pub fn into_real_fft<T: Real>(self, options: &OpenOptions) -> Result<RealFft<'static, T>> {
        RealFft::from_memory(self.read::<RealFft<T>>()?, options)
    }

    /// The whole image, aligned and with its checksum verified, if it has the format `F`.
    pub(crate) fn read<F: Format>(self) -> Result<Memory<'static>> {
        image::adopt::<F>(self.read_bytes(F::KIND)?)
    }

    fn read_bytes(self, kind: PlanKind) -> Result<AlignedBytes> {
        self.kind.require(kind)?;
        // Memory for a pipe grows with what arrives, since its length may be a lie.
        let expected = if self.measured { self.bytes } else { HEAD };
        let mut bytes = heap::with_capacity((Size::new(expected) + Size::new(LINE)).get()?)?;
        heap::prefer_large_pages(&mut bytes);
        let recorded = self.bytes as u64;
        self.head.chain(self.file).take(recorded.saturating_add(1)).read_to_end(&mut bytes)?;
        require_recorded_len(bytes.len() as u64, recorded)?;
        AlignedBytes::from_vec(bytes)
    }
}

fn require_recorded_len(found: u64, recorded: u64) -> Result<()> {
    if found < recorded {
        return Err(image::truncated(found, recorded));
    }
    require_valid(found == recorded, "the length of the file")
}

pub(crate) fn save(image: Option<&[u8]>, path: &Path) -> Result<()> {
    let image = image.ok_or(Error::Unsupported("saving a plan that was made without a heap"))?;
    heap::require_room(ROOM_FOR_PATHS)?;
    Ok(atomic_write::write(path, image)?)
}

impl<T: Scalar> Butterfly<'_, T> {
    /// Writes the plan to a file, which appears whole or not at all. Symbolic links are followed,
    /// an older file's permissions are kept, and a pipe, a device or `/dev/fd/N` is written to
    /// directly.
    ///
    /// # Errors
    /// If the disk is full or the file cannot be written. An older file is then as it was.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        save(Some(self.image()), path.as_ref())
    }

    /// Reads and validates a saved plan.
    ///
    /// # Errors
    /// If the file cannot be read, or is truncated, damaged, newer, or of another kind or type.
    pub fn load(path: impl AsRef<Path>) -> Result<Butterfly<'static, T>> {
        PlanFile::open(path)?.into_butterfly()
    }
}

impl<T: Real> TensorButterfly<'_, T> {
    /// Writes the plan to a file, whole or not at all, with the rules and the errors of
    /// [`Butterfly::save`].
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        save(Some(self.image()), path.as_ref())
    }

    /// Reads and validates a saved plan.
    ///
    /// # Errors
    /// If the file cannot be read, or is truncated, damaged, newer, or of another kind or type.
    pub fn load(path: impl AsRef<Path>) -> Result<TensorButterfly<'static, T>> {
        PlanFile::open(path)?.into_tensor()
    }
}

impl Legendre<'_> {
    /// Writes the plan to a file, whole or not at all, with the rules and the errors of
    /// [`Butterfly::save`]. A plan from [`Self::new_in`] has no image, and is refused.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        save(self.image(), path.as_ref())
    }

    /// Reads and validates a saved plan. The `options` give its threads and instruction set.
    ///
    /// # Errors
    /// If an option is invalid, or the file cannot be read, or is truncated, damaged, newer or of
    /// another kind.
    pub fn load(path: impl AsRef<Path>, options: &OpenOptions) -> Result<Legendre<'static>> {
        PlanFile::open(path)?.into_legendre(options)
    }
}

impl Sht<'_> {
    /// Writes the plan to a file, whole or not at all, with the rules and the errors of
    /// [`Butterfly::save`]. A plan from [`Self::new_in`] has no image, and is refused.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        save(self.image(), path.as_ref())
    }

    /// Reads and validates a saved plan. The `options` give its threads and instruction set.
    ///
    /// # Errors
    /// If an option is invalid, or the file cannot be read, or is truncated, damaged, newer or of
    /// another kind.
    pub fn load(path: impl AsRef<Path>, options: &OpenOptions) -> Result<Sht<'static>> {
        PlanFile::open(path)?.into_sht(options)
    }
}

impl<T: Real> Fft<'_, T> {
    /// Writes the image of [`Self::for_microcontroller`] to a file, whole or not at all, with the
    /// rules and the errors of [`Butterfly::save`].
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        save(self.for_microcontroller()?.image(), path.as_ref())
    }

    /// Reads and validates a saved plan, as [`PlanFile::into_fft`] does.
    pub fn load(path: impl AsRef<Path>, options: &OpenOptions) -> Result<Fft<'static, T>> {
        PlanFile::open(path)?.into_fft(options)
    }
}

impl<T: Real> RealFft<'_, T> {
    /// Writes the image of [`Self::for_microcontroller`] to a file, whole or not at all, with the
    /// rules and the errors of [`Butterfly::save`].
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        save(self.for_microcontroller()?.image(), path.as_ref())
    }

    /// Reads and validates a saved plan, as [`PlanFile::into_real_fft`] does.
    pub fn load(path: impl AsRef<Path>, options: &OpenOptions) -> Result<RealFft<'static, T>> {
        PlanFile::open(path)?.into_real_fft(options)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::structure::image::convert::check_fixture;

    #[test]
    fn every_kind_converts_to_the_other_byte_order_and_back() {
        check_fixture::<Butterfly<Complex<f32>>>("butterfly-v1", &[(8, 4), (4, 8), (128, 4)]);
        check_fixture::<Butterfly<f64>>("butterfly-v2", &[(8, 4), (4, 8), (6, 4)]);
        check_fixture::<Legendre>("legendre-v1", &[(2, 4), (3, 8), (8, 4), (4, 8)]);
        check_fixture::<TensorButterfly<f32>>("tensor-v1", &[(16, 4), (7, 8)]);
        check_fixture::<TensorButterfly<f32>>("tensor-v4", &[(16, 4), (4, 8), (16, 4), (4, 8)]);
        check_fixture::<RealFft<f32>>("fft-v1", &[(15_776 / 4, 4)]);
        let sphere = [(4, 4), (4, 8), (4, 4)];
        for name in ["sphere-v1", "sphere-v2", "sphere-shared-v1", "sphere-symmetric-v1"] {
            check_fixture::<Sht>(name, &[&sphere[..], &[(3, 8)]].concat());
        }
        let angles_and_areas = [(16, 4), (16, 8), (16, 4)];
        check_fixture::<Sht>("sphere-tables-v1", &[sphere, angles_and_areas].concat());
    }
}
