//! The plan image: flat, little-endian bytes that are used where they lie.
//!
//! `docs/plan-format.md` specifies it. This module knows the envelope, and each kind of plan its
//! own body. A big-endian processor computes with a converted copy.

mod checksum;
#[cfg(all(feature = "std", any(target_endian = "big", test)))]
pub(crate) mod convert;
mod cursor;
mod open;
#[cfg(feature = "std")]
mod writer;

use bytemuck::{Pod, Zeroable};

pub(crate) use self::cursor::{Arrays, Cursor, PADDING, require_valid};
#[cfg(feature = "std")]
pub(crate) use self::open::adopt;
pub(crate) use self::open::{borrow, in_place};
#[cfg(feature = "std")]
pub(crate) use self::writer::{ImageWriter, record_measurement};
use crate::support::byte_order::BIG_ENDIAN;
use crate::support::refusal::explain;
use crate::{Error, Result};

/// The bytes that every image starts with.
const MAGIC: [u8; 8] = *b"SWTPLAN\0";
/// The versions of the format. An image is marked with the oldest that has all it holds, so that older
/// libraries read what they can. The checksum leaves the number out, so any two differ in two bits.
const VERSIONS: [u32; 3] = [1, 2, 4];

/// The alignment that an image needs, which `malloc` gives.
const IMAGE_ALIGN: usize = 8;

/// The record that starts every image, whatever its kind.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Envelope {
    magic: [u8; 8],
    version: u32,
    /// Always 0.
    reserved: u32,
    /// The length of the whole image.
    bytes: u64,
    /// The XXH64 of everything after the envelope.
    checksum: u64,
}

impl Envelope {
    /// Turns an image's byte order to this processor's, or back.
    #[inline(always)]
    fn to_le(self) -> Self {
        Self {
            version: self.version.to_le(),
            bytes: self.bytes.to_le(),
            checksum: self.checksum.to_le(),
            ..self
        }
    }
}

/// A kind of plan that has an image. None is opened or written but through this.
pub(crate) trait Format {
    const KIND: PlanKind;

    /// Takes every array of the body once, in order, with the code that reads it for use.
    #[allow(dead_code, reason = "only a big-endian processor with a heap converts")]
    fn take_body<'a>(arrays: &mut impl Arrays<'a>) -> Result<()>;
}

/// What a plan image holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PlanKind {
    /// A [`Butterfly`](crate::butterfly::Butterfly).
    Butterfly,
    /// A [`Legendre`](crate::legendre::Legendre) transform of one order.
    Legendre,
    /// A spherical harmonic transform, [`Sht`](crate::sphere::Sht).
    Sphere,
    /// A [`TensorButterfly`](crate::tensor::TensorButterfly).
    Tensor,
    /// A wave propagator, which opens only with the feature `waves`.
    Wave,
    /// The tables of a medium's Green's functions, which open only with the feature `waves`.
    Green,
    /// An [`Fft`](crate::fft::Fft) or a [`RealFft`](crate::fft::RealFft).
    Fft,
}

impl PlanKind {
    /// The kind of plan in `image`, judged from its first 64 bytes. Opening it checks the rest.
    ///
    /// # Errors
    /// If these bytes are not the start of a plan that this version knows.
    pub fn of(image: &[u8]) -> Result<Self> {
        envelope(image)?;
        let code = image.get(size_of::<Envelope>()..).and_then(<[u8]>::first_chunk);
        let code = u32::from_le_bytes(*code.ok_or_else(|| truncated_header(image))?);
        let kinds = [
            Self::Butterfly,
            Self::Legendre,
            Self::Sphere,
            Self::Tensor,
            Self::Wave,
            Self::Green,
            Self::Fft,
        ];
        let kind = kinds.into_iter().find(|kind| kind.code() == code);
        kind.ok_or_else(|| explain!(Error::PlanTooNew, "its kind, {code}, is unknown here"))
    }

    /// Refuses an image of this kind where the call opens the `wanted` kind.
    #[doc(hidden)]
    pub fn require(self, wanted: Self) -> Result<()> {
        if self == wanted {
            return Ok(());
        }
        Err(explain!(
            Error::WrongPlan,
            "it is of kind {self:?}, and the call opens kind {wanted:?}"
        ))
    }

    /// Refuses to open images without a heap on a processor that must convert them.
    #[doc(hidden)]
    #[inline(always)]
    pub fn require_usable_in_place() -> Result<()> {
        if BIG_ENDIAN {
            return Err(Error::Unsupported(
                "using a little-endian plan image in place on a big-endian processor; `load`, \
                 `from_image` and `_create_from_image` convert it, given a heap",
            ));
        }
        Ok(())
    }

    /// The number that stands for the kind in an image.
    const fn code(self) -> u32 {
        match self {
            Self::Butterfly => 1,
            Self::Legendre => 2,
            Self::Sphere => 3,
            Self::Tensor => 4,
            Self::Wave => 5,
            Self::Green => 6,
            Self::Fft => 7,
        }
    }
}

/// The refusal of an image that has only `found` of the bytes that it has `recorded`.
#[inline]
pub(crate) fn truncated(found: u64, recorded: u64) -> Error {
    explain!(Error::PlanTruncated, "it has {found} of its {recorded} bytes")
}

/// The refusal of an `image` that ends before the records that every plan starts with.
#[inline]
fn truncated_header(image: &[u8]) -> Error {
    explain!(Error::PlanTruncated, "it has only {} bytes", image.len())
}

/// Reads the envelope, and checks all of it but the length and the checksum.
fn envelope(image: &[u8]) -> Result<Envelope> {
    if !image.iter().zip(MAGIC).all(|(&found, expected)| found == expected) {
        return Err(Error::NotAPlan);
    }
    let bytes = image.get(..size_of::<Envelope>()).ok_or_else(|| truncated_header(image))?;
    let envelope = bytemuck::pod_read_unaligned::<Envelope>(bytes).to_le();
    let version = envelope.version;
    if version > 0 && !VERSIONS.contains(&version) {
        return Err(explain!(
            Error::PlanTooNew,
            "its format is {version}, and this library reads {VERSIONS:?}"
        ));
    }
    require_valid(envelope.version > 0 && envelope.reserved == 0, "the envelope")?;
    Ok(envelope)
}

/// The length that an image claims, judged from its envelope.
#[cfg(feature = "std")]
pub(crate) fn recorded_len(image: &[u8]) -> Result<u64> {
    Ok(envelope(image)?.bytes)
}

/// Checks the envelope, the checksum and the `kind`. Returns the image without whatever follows it.
fn check(image: &[u8], kind: PlanKind) -> Result<&[u8]> {
    let envelope = envelope(image)?;
    let whole = usize::try_from(envelope.bytes).ok().and_then(|bytes| image.get(..bytes));
    let image = whole.ok_or_else(|| truncated(image.len() as u64, envelope.bytes))?;
    require_valid(image.len() >= BODY && image.len().is_multiple_of(PADDING), "the length")?;
    require_valid(
        checksum::xxh64(&image[size_of::<Envelope>()..]) == envelope.checksum,
        "the checksum",
    )?;
    PlanKind::of(image)?.require(kind)?;
    if !image.as_ptr().addr().is_multiple_of(IMAGE_ALIGN) {
        return Err(explain!(Error::Misaligned, "`image` is at {:p}", image.as_ptr()));
    }
    Ok(image)
}

/// Where the body starts: after the envelope and the padded kind.
pub(crate) const BODY: usize = size_of::<Envelope>() + PADDING;

/// The byte after the kind, which is 1 if the plan's error was measured on all entries. It lies in
/// padding, so a reader that does not know it passes over it.
const ALL_ENTRIES: usize = size_of::<Envelope>() + size_of::<u32>();

/// Whether an opened `image` records that its error was measured on all entries.
pub(crate) fn is_measured_on_all_entries(image: &[u8]) -> bool {
    image.get(ALL_ENTRIES) == Some(&1)
}

/// The body of a checked image in this processor's byte order.
pub(crate) fn body(image: &[u8]) -> Cursor<'_> {
    Cursor::new(image.get(BODY..).unwrap_or_default())
}

/// The record that starts the body of an image of this `kind`, without checking the rest. It has
/// the byte order of that body.
pub(crate) fn peek<T: Pod>(image: &[u8], kind: PlanKind) -> Result<T> {
    PlanKind::of(image)?.require(kind)?;
    let bytes = image.get(BODY..BODY + size_of::<T>()).ok_or_else(|| truncated_header(image))?;
    Ok(bytemuck::pod_read_unaligned(bytes))
}
