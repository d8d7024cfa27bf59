//! What a trace holds, by its identification code (bytes 29-30).

use std::fmt;

use super::Trace;

/// Whether a trace is a record of the wavefield.
#[derive(Clone, Copy, PartialEq)]
pub enum TraceRole {
    Live,
    /// A dead or dummy trace: it has a place in its gather, and its samples mean nothing.
    Dead,
    /// A record of something else, such as a time break, a sweep or a source signature.
    Auxiliary,
}

impl TraceRole {
    /// By the table of SEG-Y revision 2, which Seismic Unix follows.
    pub fn of(code: i64) -> Self {
        match code {
            2 | 3 => Self::Dead,
            4..=10 | 18..=24 => Self::Auxiliary,
            _ => Self::Live,
        }
    }
}

/// The sensor of a live trace in time: 1 if it is not named, or 11 to 17 for pressure and the
/// components of motion. Other codes, such as those of depth and of spectra, have none.
pub fn sensor(code: i64) -> Option<i64> {
    matches!(code, 0 | 1 | 11..=17).then_some(code.max(1))
}

/// A count of the traces that are not live.
#[derive(Default)]
pub struct FlaggedTraces {
    dead: u64,
    auxiliary: u64,
}

impl FlaggedTraces {
    pub fn add(&mut self, trace: &Trace) {
        self.dead += u64::from(trace.role == TraceRole::Dead);
        self.auxiliary += u64::from(trace.role == TraceRole::Auxiliary);
    }

    pub fn any(&self) -> bool {
        self.dead + self.auxiliary > 0
    }
}

impl fmt::Display for FlaggedTraces {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} dead, {} auxiliary", self.dead, self.auxiliary)
    }
}
