//! Why a command stops early.

use std::fmt::Display;
use std::io;

pub type Result<T> = std::result::Result<T, Failure>;

#[derive(Debug)]
pub enum Failure {
    /// The input or the system does not allow the work: exit status 1.
    Refused(String),
    /// The arguments make no sense, whatever the files hold: exit status 2.
    Usage(String),
    /// The reader of our output has seen enough, which is no fault.
    ClosedPipe,
}

impl Failure {
    /// Says where the cause lies: in a file, or on a line.
    pub fn within(self, place: impl Display) -> Self {
        match self {
            Self::Refused(cause) => Self::Refused(format!("{place}: {cause}")),
            other => other,
        }
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Refused(error.to_string()),
        }
    }
}

/// The library keeps an error's values only on its thread, and until the next refusal. So convert
/// an error where it arises.
impl From<swallowtail::Error> for Failure {
    fn from(error: swallowtail::Error) -> Self {
        Self::Refused(format!("{error:#}"))
    }
}

/// Returns a refusal with a formatted cause, after `line N;` if it lies on a line of text.
macro_rules! refuse {
    (line $line:expr; $($cause:tt)+) => {
        $crate::support::failure::refuse!("line {}: {}", $line, format_args!($($cause)+))
    };
    ($($cause:tt)+) => {
        return Err($crate::support::failure::Failure::Refused(format!($($cause)+)))
    };
}
pub(crate) use refuse;

/// A piece of a user's file, made short and safe to show on a terminal.
pub fn quoted(text: &str) -> String {
    const LONGEST: usize = 40;
    let mut shown = text.chars().map(|c| if c.is_control() { '\u{fffd}' } else { c });
    let start: String = shown.by_ref().take(LONGEST).collect();
    format!("`{start}{}`", if shown.next().is_some() { "..." } else { "" })
}
