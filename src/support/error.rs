//! The one error type.

use core::fmt;

use super::refusal::explain;

/// The result of a call that can be refused.
pub type Result<T> = core::result::Result<T, Error>;

/// Why a call was refused. A refused call has written nothing.
///
/// `{error}` prints the cause. With `std`, `{error:#}` adds the value that was given and what would
/// work. Like `errno`, these belong to the thread's latest refusal, so print them before the next.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// An argument is outside its domain; the text names it and the rule.
    InvalidArgument(&'static str),
    /// A buffer holds fewer elements than the call needs.
    #[non_exhaustive]
    BufferTooShort {
        /// The argument's name.
        buffer: &'static str,
        /// The elements that the call needs.
        needed: usize,
        /// The elements that the buffer holds.
        given: usize,
    },
    /// The grid cannot resolve the requested degrees and orders.
    #[non_exhaustive]
    GridTooCoarse {
        /// `"nlat"` or `"nlon"`.
        axis: &'static str,
        /// The least sufficient number of points.
        needed: usize,
        /// The points that the grid has along that axis.
        given: usize,
    },
    /// The grid has no exact rule of quadrature, so analysis must be asked to iterate.
    NoExactRule,
    /// A size does not fit the address space.
    SizeOverflow,
    /// A size is past a documented limit.
    #[non_exhaustive]
    LimitExceeded {
        /// The argument's name.
        quantity: &'static str,
        /// The largest value allowed.
        limit: usize,
    },
    /// This build or this processor lacks what the text names.
    Unsupported(&'static str),
    /// A point lies outside the transform's domain, or is not finite.
    #[non_exhaustive]
    OutsideDomain {
        /// The argument's name.
        points: &'static str,
        /// The index of the first point that is outside, counted from zero.
        index: usize,
    },
    /// A phase or an amplitude is too rough for the tolerance; the text says which, and how.
    TooRough(&'static str),
    /// A curve's segment with this index, counted from zero, has no length.
    ZeroLengthSegment(usize),
    /// A property of a medium is zero, negative or not finite.
    #[non_exhaustive]
    NotPositive {
        /// The argument's name.
        quantity: &'static str,
        /// The index of the first value that is not positive and finite, counted from zero.
        index: usize,
    },
    /// The shortest wavelength spans too few points of the grid.
    #[non_exhaustive]
    Unresolved {
        /// The least points per wavelength.
        needed: usize,
        /// The points per wavelength that were given, rounded down.
        given: usize,
    },
    /// A medium or a coefficient has more of its Fourier series in high modes than the tolerance allows.
    #[cfg(feature = "waves")]
    #[non_exhaustive]
    RoughMedium {
        /// The highest mode along an axis that the method takes.
        highest: usize,
        /// The tolerance for which the modes past that could be left out.
        tolerance: f64,
    },
    /// Data hold frequencies past a propagator's band, at the start or after some steps.
    #[cfg(feature = "waves")]
    #[non_exhaustive]
    BeyondBand {
        /// The highest frequency that the plan propagates.
        band: usize,
        /// A band that would hold the data's frequencies.
        needed: usize,
    },
    /// A propagator's step ends past the first caustic, or too near it.
    #[cfg(feature = "waves")]
    #[non_exhaustive]
    PastCaustic {
        /// The time at which the first caustic forms.
        caustic: f64,
        /// The longest step that would be accepted, in the same unit of time.
        longest: f64,
    },
    /// A symbol vanishes, or changes sign, where its inverse or its square root is asked for.
    #[cfg(feature = "waves")]
    #[non_exhaustive]
    NotElliptic {
        /// A multiple of the identity whose addition would mend it, if there is one.
        shift: Option<f64>,
    },
    /// A Schrödinger step or kernel is too short for the grid to resolve.
    #[cfg(feature = "waves")]
    #[non_exhaustive]
    BelowResolution {
        /// The option's name.
        quantity: &'static str,
        /// The option must lie above this value.
        least: f64,
    },
    /// A property of a medium jumps or has a corner, where the method needs it smooth.
    #[cfg(feature = "waves")]
    #[non_exhaustive]
    Discontinuous {
        /// The argument's name.
        quantity: &'static str,
        /// The index of a value beside the roughest place, counted from zero.
        index: usize,
    },
    /// Rays form a caustic, or nearly, within a layer that the caller forced.
    #[cfg(feature = "waves")]
    #[non_exhaustive]
    CausticInLayer {
        /// The index along the sweep's axis of the plane, or the source, where the rays start.
        start: f64,
        /// How many points from there a layer may reach.
        reach: f64,
    },
    /// An iteration ended above its tolerance. Its best iterate and its report have been written.
    NotConverged,
    /// The method cannot reach the requested tolerance.
    ToleranceUnreachable,
    /// The plan would not fit the caller's memory budget.
    BudgetExceeded,
    /// The system refused memory.
    OutOfMemory,
    /// The system refused to start a thread.
    ThreadsUnavailable,
    /// A matrix entry or a callback's result is NaN or infinite.
    NotFinite,
    /// A callback reported failure.
    CallbackFailed,
    /// The progress callback stopped the build.
    Cancelled,
    /// The bytes do not start as a plan image does.
    NotAPlan,
    /// A plan image ends early.
    PlanTruncated,
    /// A plan image is damaged; the text names the part that is wrong.
    PlanDamaged(&'static str),
    /// A plan image comes from a newer version of the library.
    PlanTooNew,
    /// A plan image is of another kind, or has another type of entries, than the call.
    WrongPlan,
    /// A plan image does not start at a multiple of 8 bytes.
    Misaligned,
    /// The disk is full, or a quota or a limit on file size is reached.
    DiskFull,
    /// A collective call was refused on this other rank, and perhaps on later ones.
    #[cfg(feature = "std")]
    FailedOnRank(usize),
    /// The ranks of a collective call differ in the call, its options or its fields.
    #[cfg(feature = "std")]
    RanksDisagree,
    /// MPI is not running, or has reported an error; in that case outputs are undefined.
    #[cfg(feature = "std")]
    Communication(&'static str),
    /// A file could not be read or written for another reason.
    #[cfg(feature = "std")]
    #[non_exhaustive]
    File {
        /// The kind of failure.
        kind: std::io::ErrorKind,
        /// The operating system's error number, where it gave one.
        code: Option<i32>,
    },
    /// The extents of the array with this name contradict the strides that describe it.
    WrongShape(&'static str),
}

// No field is ever NaN.
impl Eq for Error {}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_cause(f)?;
        #[cfg(feature = "std")]
        if f.alternate()
            && let Some(explanation) = super::refusal::Explanation::of(*self)
        {
            write!(f, "; {}", explanation.text.as_str())?;
        }
        Ok(())
    }
}

impl Error {
    fn write_cause(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::InvalidArgument(rule) => write!(f, "invalid argument: {rule}"),
            Self::BufferTooShort { buffer, needed, given } => {
                write!(f, "`{buffer}` holds {given} elements, but {needed} are needed")
            }
            Self::GridTooCoarse { axis, needed, given } => {
                write!(
                    f,
                    "the grid is too coarse: {axis} is {given}, but must be at least {needed}"
                )
            }
            Self::WrongShape(array) => {
                write!(f, "the shape of `{array}` contradicts the description of the fields")
            }
            Self::NoExactRule => f.write_str(
                "the grid has no exact rule of quadrature: use the analysis that iterates",
            ),
            Self::SizeOverflow => f.write_str("a size does not fit the address space"),
            Self::LimitExceeded { quantity, limit } => {
                write!(f, "{quantity} is past the limit of {limit}")
            }
            Self::Unsupported(what) => write!(f, "not supported here: {what}"),
            Self::OutsideDomain { points, index } => {
                write!(f, "point {index} of `{points}` lies outside the domain")
            }
            Self::TooRough(cause) => write!(f, "too rough for the tolerance: {cause}"),
            Self::ZeroLengthSegment(index) => write!(f, "segment {index} has no length"),
            Self::NotPositive { quantity, index } => {
                write!(f, "value {index} of `{quantity}` is not positive and finite")
            }
            Self::Unresolved { needed, given } => {
                write!(f, "the shortest wavelength spans {given} points, but needs {needed}")
            }
            #[cfg(feature = "waves")]
            Self::RoughMedium { highest, tolerance } => {
                write!(
                    f,
                    "the medium is too rough: smooth it until it has no Fourier mode past {highest}"
                )?;
                if tolerance < 0.09 {
                    write!(f, ", or allow a tolerance of {:.1e}", 1.1 * tolerance)?;
                }
                Ok(())
            }
            #[cfg(feature = "waves")]
            Self::BeyondBand { band, needed } => {
                write!(
                    f,
                    "the data reach past the band of {band}; a band of {needed} would hold them"
                )
            }
            #[cfg(feature = "waves")]
            Self::PastCaustic { caustic, longest } => write!(
                f,
                "the step is past or too near the first caustic, at {caustic:.3e}; one of {:.3e} would do",
                0.999 * longest
            ),
            #[cfg(feature = "waves")]
            Self::NotElliptic { shift } => {
                f.write_str("the symbol is not elliptic: it vanishes or changes sign")?;
                shift.map_or(Ok(()), |shift| write!(f, "; adding {shift:.2e} would mend that"))
            }
            #[cfg(feature = "waves")]
            Self::BelowResolution { quantity, least } => write!(
                f,
                "`{quantity}` is below what the grid resolves; {:.3e} would do",
                1.001 * least
            ),
            #[cfg(feature = "waves")]
            Self::Discontinuous { quantity, index } => write!(
                f,
                "`{quantity}` is discontinuous, or too rough for the grid, near value {index}; smooth it"
            ),
            #[cfg(feature = "waves")]
            Self::CausticInLayer { start, reach } => write!(
                f,
                "a caustic lies inside the layer that starts at index {start:.1}: with its gap, it may reach only {reach:.1} points"
            ),
            Self::NotConverged => f.write_str("the iteration did not reach its tolerance"),
            Self::ToleranceUnreachable => f.write_str("the tolerance cannot be reached"),
            Self::BudgetExceeded => f.write_str("the plan does not fit the memory budget"),
            Self::OutOfMemory => f.write_str("out of memory"),
            Self::ThreadsUnavailable => f.write_str("the system refused to start a thread"),
            Self::NotFinite => {
                f.write_str("a matrix entry or a callback's result is NaN or infinite")
            }
            Self::CallbackFailed => f.write_str("a callback reported failure"),
            Self::Cancelled => f.write_str("the build was cancelled"),
            Self::NotAPlan => f.write_str("this is not a Swallowtail plan"),
            Self::PlanTruncated => f.write_str("the plan is truncated"),
            Self::PlanDamaged(part) => write!(f, "the plan is damaged: {part} is wrong"),
            Self::PlanTooNew => f.write_str("the plan comes from a newer version of Swallowtail"),
            Self::WrongPlan => f.write_str("the plan is of another kind or data type"),
            Self::Misaligned => f.write_str("a plan image must start at a multiple of 8 bytes"),
            Self::DiskFull => {
                f.write_str("the disk is full, or a quota or a limit on file size is reached")
            }
            #[cfg(feature = "std")]
            Self::FailedOnRank(rank) => write!(f, "the call was refused on rank {rank}"),
            #[cfg(feature = "std")]
            Self::RanksDisagree => {
                f.write_str("the ranks differ in their call, its options or its fields")
            }
            #[cfg(feature = "std")]
            Self::Communication(cause) => write!(f, "the ranks cannot communicate: {cause}"),
            #[cfg(feature = "std")]
            Self::File { kind, code } => {
                write!(f, "{}", code.map_or(kind.into(), std::io::Error::from_raw_os_error))
            }
        }
    }
}

impl core::error::Error for Error {}

#[cfg(feature = "std")]
impl From<std::io::Error> for Error {
    fn from(error: std::io::Error) -> Self {
        use std::io::ErrorKind::{FileTooLarge, OutOfMemory, QuotaExceeded, StorageFull};

        match error.kind() {
            StorageFull | QuotaExceeded | FileTooLarge => Self::DiskFull,
            OutOfMemory => Self::OutOfMemory,
            kind => Self::File { kind, code: error.raw_os_error() },
        }
    }
}

/// Refuses a buffer of `given` elements where `needed` are used.
pub(crate) fn require_len(buffer: &'static str, needed: usize, given: usize) -> Result<()> {
    if given < needed {
        return Err(Error::BufferTooShort { buffer, needed, given });
    }
    Ok(())
}

/// Refuses a `value` past its documented `limit`.
pub(crate) fn require_at_most(quantity: &'static str, value: usize, limit: usize) -> Result<()> {
    if value > limit {
        return Err(explain!(Error::LimitExceeded { quantity, limit }, "it is {value}"));
    }
    Ok(())
}
