//! The one error type.

use core::fmt;

/// The result of a call that can be refused.
pub type Result<T> = core::result::Result<T, Error>;

/// Why a call was refused. A refused call has written nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// An argument is outside its domain; the text names it and the rule.
    InvalidArgument(&'static str),
    /// A buffer holds fewer elements than the call needs.
    #[non_exhaustive]
    BufferTooShort {
        /// The argument's name.
        buffer: &'static str,
        /// Elements needed.
        needed: usize,
        /// Elements given.
        given: usize,
    },
    /// The grid cannot resolve the requested degrees and orders.
    #[non_exhaustive]
    GridTooCoarse {
        /// `"nlat"` or `"nlon"`.
        axis: &'static str,
        /// The least sufficient number of points.
        needed: usize,
        /// Points given.
        given: usize,
    },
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
    /// The method cannot reach the requested tolerance.
    ToleranceUnreachable,
    /// The plan would not fit the caller's memory budget.
    BudgetExceeded,
    /// The system refused memory.
    OutOfMemory,
    /// The system refused to start a thread.
    ThreadsUnavailable,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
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
            Self::SizeOverflow => f.write_str("a size does not fit the address space"),
            Self::LimitExceeded { quantity, limit } => {
                write!(f, "{quantity} is past the limit of {limit}")
            }
            Self::Unsupported(what) => write!(f, "not supported here: {what}"),
            Self::ToleranceUnreachable => f.write_str("the tolerance cannot be reached"),
            Self::BudgetExceeded => f.write_str("the plan does not fit the memory budget"),
            Self::OutOfMemory => f.write_str("out of memory"),
            Self::ThreadsUnavailable => f.write_str("the system refused to start a thread"),
        }
    }
}

impl core::error::Error for Error {}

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
        return Err(Error::LimitExceeded { quantity, limit });
    }
    Ok(())
}
