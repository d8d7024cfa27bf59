//! Statuses. A number, once given, keeps its meaning.

use core::ffi::{c_char, c_int};
#[cfg(feature = "std")]
use std::io::ErrorKind::{NotFound, PermissionDenied, ReadOnlyFilesystem};

use swallowtail::Error;

/// The outcome of a call: `SWT_OK` or one of `SWT_ERROR_*`.
pub type swt_status = c_int;

/// The call succeeded.
pub const SWT_OK: swt_status = 0;
/// A pointer that the call uses is null.
pub const SWT_ERROR_NULL_POINTER: swt_status = 1;
/// A buffer is shorter than the call needs.
pub const SWT_ERROR_BUFFER_TOO_SHORT: swt_status = 2;
/// A buffer that the call writes overlaps another argument.
pub const SWT_ERROR_OVERLAP: swt_status = 3;
/// A pointer is not aligned for its type.
pub const SWT_ERROR_MISALIGNED: swt_status = 4;
/// A value is not one of the constants of its type.
pub const SWT_ERROR_UNKNOWN_ENUM: swt_status = 5;
/// The options were not initialised, or their recorded size is impossible.
pub const SWT_ERROR_OPTIONS_SIZE: swt_status = 6;
/// An option is set that this version of the library does not have.
pub const SWT_ERROR_UNKNOWN_OPTION: swt_status = 7;
/// The plan is of another family or data type than the call.
pub const SWT_ERROR_WRONG_PLAN: swt_status = 8;
/// An argument or option is outside its domain.
pub const SWT_ERROR_INVALID_ARGUMENT: swt_status = 9;
/// The grid has too few rings or longitudes for the degrees and orders.
pub const SWT_ERROR_GRID_TOO_COARSE: swt_status = 10;
/// A size does not fit the address space.
pub const SWT_ERROR_SIZE_OVERFLOW: swt_status = 11;
/// A size is past a documented limit.
pub const SWT_ERROR_LIMIT_EXCEEDED: swt_status = 12;
/// This build or this processor lacks what was requested.
pub const SWT_ERROR_UNSUPPORTED: swt_status = 13;
/// The method cannot reach the requested tolerance.
pub const SWT_ERROR_TOLERANCE_UNREACHABLE: swt_status = 14;
/// The plan does not fit the memory budget.
pub const SWT_ERROR_BUDGET_EXCEEDED: swt_status = 15;
/// The system refused memory.
pub const SWT_ERROR_OUT_OF_MEMORY: swt_status = 16;
/// The system refused to start a thread.
pub const SWT_ERROR_THREADS_UNAVAILABLE: swt_status = 17;
/// A fault in the library stopped the call; its outputs are undefined.
pub const SWT_ERROR_INTERNAL: swt_status = 18;
/// A matrix entry, a callback's result or a grid value to fit is NaN or infinite.
pub const SWT_ERROR_NOT_FINITE: swt_status = 19;
/// A callback reported failure.
pub const SWT_ERROR_CALLBACK_FAILED: swt_status = 20;
/// The progress callback stopped the build.
pub const SWT_ERROR_CANCELLED: swt_status = 21;
/// The file or image is not a Swallowtail plan.
pub const SWT_ERROR_NOT_A_PLAN: swt_status = 22;
/// The saved plan is truncated.
pub const SWT_ERROR_PLAN_TRUNCATED: swt_status = 23;
/// The saved plan is damaged.
pub const SWT_ERROR_PLAN_DAMAGED: swt_status = 24;
/// The saved plan comes from a newer version of the library.
pub const SWT_ERROR_PLAN_TOO_NEW: swt_status = 25;
/// The disk is full, or a quota or a limit on file size is reached.
pub const SWT_ERROR_DISK_FULL: swt_status = 26;
/// The file, or a folder on its path, does not exist.
pub const SWT_ERROR_FILE_NOT_FOUND: swt_status = 27;
/// Permission to use the file or its folder is denied.
pub const SWT_ERROR_PERMISSION_DENIED: swt_status = 28;
/// The file could not be read or written.
pub const SWT_ERROR_IO: swt_status = 29;
/// The shape of a Fortran array does not fit the plan or the call's other arrays.
pub const SWT_ERROR_WRONG_SHAPE: swt_status = 30;
/// A FORTRAN 77 handle stands for no plan: it is unset, or its plan has been destroyed.
pub const SWT_ERROR_UNKNOWN_HANDLE: swt_status = 31;
/// The grid has no exact rule of quadrature, so analysis on it must iterate.
pub const SWT_ERROR_NO_EXACT_RULE: swt_status = 32;
/// The ranks of a collective call differ in the call, its options or its fields.
#[cfg(feature = "std")]
pub const SWT_ERROR_RANKS_DISAGREE: swt_status = 33;
/// MPI is not running, or has reported an error; after the latter, outputs are undefined.
#[cfg(feature = "std")]
pub const SWT_ERROR_MPI: swt_status = 34;
/// A point lies outside the transform's domain, or is not finite.
pub const SWT_ERROR_OUTSIDE_DOMAIN: swt_status = 35;
/// A phase or an amplitude is too rough for the tolerance.
pub const SWT_ERROR_TOO_ROUGH: swt_status = 36;
/// Two successive vertices of a curve coincide.
pub const SWT_ERROR_ZERO_LENGTH_SEGMENT: swt_status = 37;
/// An iteration ended above its tolerance. Its best iterate and its report have been written.
pub const SWT_ERROR_NOT_CONVERGED: swt_status = 38;
/// A medium's speed is zero, negative or not finite somewhere.
pub const SWT_ERROR_NOT_POSITIVE: swt_status = 39;
/// The shortest wavelength spans too few points of the grid.
pub const SWT_ERROR_UNRESOLVED: swt_status = 40;
/// Data hold frequencies past a propagator's band; `swt_wave_data_band_f64` tells one that would do.
#[cfg(feature = "waves")]
pub const SWT_ERROR_BEYOND_BAND: swt_status = 41;
/// A step ends past the first caustic, or too near it; `swt_wave_limits` tells the longest.
#[cfg(feature = "waves")]
pub const SWT_ERROR_PAST_CAUSTIC: swt_status = 42;
/// A symbol vanishes or changes sign; `swt_symbol_ellipticity` tells a shift that would mend it.
#[cfg(feature = "waves")]
pub const SWT_ERROR_NOT_ELLIPTIC: swt_status = 43;
/// A step is not above that of `swt_schrodinger_least_step`, or a kernel is under 2.5 spacings wide.
#[cfg(feature = "waves")]
pub const SWT_ERROR_BELOW_RESOLUTION: swt_status = 44;
/// A speed or a coefficient has Fourier modes past those that the method takes. Smooth it, or raise
/// the tolerance.
#[cfg(feature = "waves")]
pub const SWT_ERROR_ROUGH_MEDIUM: swt_status = 45;
/// A property of a medium jumps or has a corner, where rays need it smooth.
#[cfg(feature = "waves")]
pub const SWT_ERROR_DISCONTINUOUS: swt_status = 46;
/// Rays form a caustic, or nearly, within a layer that the caller forced.
#[cfg(feature = "waves")]
pub const SWT_ERROR_CAUSTIC_IN_LAYER: swt_status = 47;

/// The call was refused on another rank, whose own status replaces this before it returns.
#[cfg(feature = "std")]
pub(crate) const ON_ANOTHER_RANK: swt_status = -1;

/// Returns a description of any `status`, known or not. The text is static.
#[unsafe(no_mangle)]
pub extern "C" fn swt_status_message(status: swt_status) -> *const c_char {
    let message = match status {
        SWT_OK => c"success",
        SWT_ERROR_NULL_POINTER => c"a pointer that the call uses is null",
        SWT_ERROR_BUFFER_TOO_SHORT => c"a buffer is shorter than the call needs",
        SWT_ERROR_OVERLAP => c"a buffer that the call writes overlaps another argument",
        SWT_ERROR_MISALIGNED => c"a pointer is not aligned for its type",
        SWT_ERROR_UNKNOWN_ENUM => c"a value is not one of the constants of its type",
        SWT_ERROR_OPTIONS_SIZE => {
            c"the options were not initialised, or their recorded size is impossible"
        }
        SWT_ERROR_UNKNOWN_OPTION => {
            c"an option is set that this version of the library does not have"
        }
        SWT_ERROR_WRONG_PLAN => c"the plan is of another family or data type than the call",
        SWT_ERROR_INVALID_ARGUMENT => c"an argument or option is outside its domain",
        SWT_ERROR_GRID_TOO_COARSE => {
            c"the grid has too few rings or longitudes for the degrees and orders"
        }
        SWT_ERROR_SIZE_OVERFLOW => c"a size does not fit the address space",
        SWT_ERROR_LIMIT_EXCEEDED => c"a size is past a documented limit",
        SWT_ERROR_UNSUPPORTED => c"this build or this processor lacks what was requested",
        SWT_ERROR_TOLERANCE_UNREACHABLE => c"the method cannot reach the requested tolerance",
        SWT_ERROR_BUDGET_EXCEEDED => c"the plan does not fit the memory budget",
        SWT_ERROR_OUT_OF_MEMORY => c"the system refused memory",
        SWT_ERROR_THREADS_UNAVAILABLE => c"the system refused to start a thread",
        SWT_ERROR_INTERNAL => c"a fault in the library stopped the call; its outputs are undefined",
        SWT_ERROR_NOT_FINITE => {
            c"a matrix entry, a callback's result or a value to fit is NaN or infinite"
        }
        SWT_ERROR_CALLBACK_FAILED => c"a callback reported failure",
        SWT_ERROR_CANCELLED => c"the progress callback stopped the build",
        SWT_ERROR_NOT_A_PLAN => c"the file or image is not a Swallowtail plan",
        SWT_ERROR_PLAN_TRUNCATED => c"the saved plan is truncated",
        SWT_ERROR_PLAN_DAMAGED => c"the saved plan is damaged",
        SWT_ERROR_PLAN_TOO_NEW => c"the saved plan comes from a newer version of the library",
        SWT_ERROR_DISK_FULL => c"the disk is full, or a quota or a limit on file size is reached",
        SWT_ERROR_FILE_NOT_FOUND => c"the file, or a folder on its path, does not exist",
        SWT_ERROR_PERMISSION_DENIED => c"permission to use the file or its folder is denied",
        SWT_ERROR_IO => c"the file could not be read or written",
        SWT_ERROR_WRONG_SHAPE => c"an array's shape does not fit the plan or the other arrays",
        SWT_ERROR_UNKNOWN_HANDLE => c"the handle is unset, or its plan has been destroyed",
        SWT_ERROR_NO_EXACT_RULE => c"the grid has no exact rule: use the analysis that iterates",
        #[cfg(feature = "std")]
        SWT_ERROR_RANKS_DISAGREE => c"the ranks differ in their call, its options or its fields",
        #[cfg(feature = "std")]
        SWT_ERROR_MPI => c"MPI is not running, or has reported an error",
        SWT_ERROR_OUTSIDE_DOMAIN => c"a point lies outside the domain, or is not finite",
        SWT_ERROR_TOO_ROUGH => c"the phase or the amplitude is too rough for the tolerance",
        SWT_ERROR_ZERO_LENGTH_SEGMENT => c"a segment of the curve has no length",
        SWT_ERROR_NOT_CONVERGED => c"the iteration did not reach its tolerance",
        SWT_ERROR_NOT_POSITIVE => c"a property of the medium is not positive and finite everywhere",
        SWT_ERROR_UNRESOLVED => c"the grid has too few points per wavelength",
        #[cfg(feature = "waves")]
        SWT_ERROR_BEYOND_BAND => c"the data reach past the propagator's band",
        #[cfg(feature = "waves")]
        SWT_ERROR_PAST_CAUSTIC => c"the step is past or too near the first caustic",
        #[cfg(feature = "waves")]
        SWT_ERROR_NOT_ELLIPTIC => c"the symbol is not elliptic: it vanishes or changes sign",
        #[cfg(feature = "waves")]
        SWT_ERROR_BELOW_RESOLUTION => {
            c"the step or the kernel's width is below what the grid resolves"
        }
        #[cfg(feature = "waves")]
        SWT_ERROR_ROUGH_MEDIUM => c"the medium is too rough: smooth it, or raise the tolerance",
        #[cfg(feature = "waves")]
        SWT_ERROR_DISCONTINUOUS => c"the medium is discontinuous, or too rough for its grid",
        #[cfg(feature = "waves")]
        SWT_ERROR_CAUSTIC_IN_LAYER => c"a caustic lies inside a layer: put the planes closer",
        _ => c"unknown status",
    };
    message.as_ptr()
}

/// The status of an error of the core.
pub(crate) fn of(error: Error) -> swt_status {
    match error {
        Error::InvalidArgument(_) => SWT_ERROR_INVALID_ARGUMENT,
        Error::BufferTooShort { .. } => SWT_ERROR_BUFFER_TOO_SHORT,
        Error::GridTooCoarse { .. } => SWT_ERROR_GRID_TOO_COARSE,
        Error::WrongShape(_) => SWT_ERROR_WRONG_SHAPE,
        Error::NoExactRule => SWT_ERROR_NO_EXACT_RULE,
        Error::SizeOverflow => SWT_ERROR_SIZE_OVERFLOW,
        Error::LimitExceeded { .. } => SWT_ERROR_LIMIT_EXCEEDED,
        Error::Unsupported(_) => SWT_ERROR_UNSUPPORTED,
        Error::OutsideDomain { .. } => SWT_ERROR_OUTSIDE_DOMAIN,
        Error::TooRough(_) => SWT_ERROR_TOO_ROUGH,
        Error::ZeroLengthSegment(_) => SWT_ERROR_ZERO_LENGTH_SEGMENT,
        Error::NotPositive { .. } => SWT_ERROR_NOT_POSITIVE,
        Error::Unresolved { .. } => SWT_ERROR_UNRESOLVED,
        #[cfg(feature = "waves")]
        Error::BeyondBand { .. } => SWT_ERROR_BEYOND_BAND,
        #[cfg(feature = "waves")]
        Error::PastCaustic { .. } => SWT_ERROR_PAST_CAUSTIC,
        #[cfg(feature = "waves")]
        Error::NotElliptic { .. } => SWT_ERROR_NOT_ELLIPTIC,
        #[cfg(feature = "waves")]
        Error::BelowResolution { .. } => SWT_ERROR_BELOW_RESOLUTION,
        #[cfg(feature = "waves")]
        Error::RoughMedium { .. } => SWT_ERROR_ROUGH_MEDIUM,
        #[cfg(feature = "waves")]
        Error::Discontinuous { .. } => SWT_ERROR_DISCONTINUOUS,
        #[cfg(feature = "waves")]
        Error::CausticInLayer { .. } => SWT_ERROR_CAUSTIC_IN_LAYER,
        Error::NotConverged => SWT_ERROR_NOT_CONVERGED,
        Error::ToleranceUnreachable => SWT_ERROR_TOLERANCE_UNREACHABLE,
        Error::BudgetExceeded => SWT_ERROR_BUDGET_EXCEEDED,
        Error::OutOfMemory => SWT_ERROR_OUT_OF_MEMORY,
        Error::ThreadsUnavailable => SWT_ERROR_THREADS_UNAVAILABLE,
        Error::WrongPlan => SWT_ERROR_WRONG_PLAN,
        Error::Misaligned => SWT_ERROR_MISALIGNED,
        Error::NotFinite => SWT_ERROR_NOT_FINITE,
        Error::CallbackFailed => SWT_ERROR_CALLBACK_FAILED,
        Error::Cancelled => SWT_ERROR_CANCELLED,
        Error::NotAPlan => SWT_ERROR_NOT_A_PLAN,
        Error::PlanTruncated => SWT_ERROR_PLAN_TRUNCATED,
        Error::PlanDamaged(_) => SWT_ERROR_PLAN_DAMAGED,
        Error::PlanTooNew => SWT_ERROR_PLAN_TOO_NEW,
        Error::DiskFull => SWT_ERROR_DISK_FULL,
        #[cfg(feature = "std")]
        Error::File { kind: NotFound, .. } => SWT_ERROR_FILE_NOT_FOUND,
        #[cfg(feature = "std")]
        Error::File { kind: PermissionDenied | ReadOnlyFilesystem, .. } => {
            SWT_ERROR_PERMISSION_DENIED
        }
        #[cfg(feature = "std")]
        Error::File { .. } => SWT_ERROR_IO,
        #[cfg(feature = "std")]
        Error::FailedOnRank(_) => ON_ANOTHER_RANK,
        #[cfg(feature = "std")]
        Error::RanksDisagree => SWT_ERROR_RANKS_DISAGREE,
        #[cfg(feature = "std")]
        Error::Communication(_) => SWT_ERROR_MPI,
        _ => SWT_ERROR_INTERNAL,
    }
}
