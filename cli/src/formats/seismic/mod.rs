//! Seismic traces in SEG-Y, revisions 0 to 2, and in Seismic Unix's SU.
//!
//! Both are read and written a trace at a time, without seeking. A field is named by its first
//! byte counted from one, as in the standard; messages count bytes from zero.

mod coordinates;
mod extended_text;
mod extension;
mod field_names;
mod fields;
mod file_header;
mod floats;
mod framing;
mod identification;
mod lookahead;
mod other_kinds;
mod overrides;
mod panel_row;
mod reader;
mod recognise;
mod samples;
mod text;
mod trace;
mod writer;

pub use self::coordinates::{CoordinateUnit, offset_vector};
pub use self::field_names::named_field;
pub use self::fields::{ByteOrder, Field};
pub use self::file_header::FileHeader;
pub use self::identification::{FlaggedTraces, TraceRole, sensor};
pub use self::lookahead::Lookahead;
pub use self::overrides::Overrides;
pub use self::panel_row::{CurveKind, PanelRow};
pub use self::reader::Reader;
pub use self::samples::SampleFormat;
pub use self::trace::{Trace, field};
pub use self::writer::Writer;

#[derive(Clone, Copy, PartialEq)]
pub enum Dialect {
    Segy,
    Su,
}

/// What all the traces of a file share.
#[derive(Clone)]
pub struct Layout {
    /// SEG-Y's file header; `None` for SU.
    pub file_header: Option<FileHeader>,
    pub order: ByteOrder,
    pub format: SampleFormat,
    pub samples: usize,
    /// The time between samples in seconds, if any header gives it.
    pub interval: Option<f64>,
}

impl Layout {
    pub fn dialect(&self) -> Dialect {
        if self.file_header.is_some() { Dialect::Segy } else { Dialect::Su }
    }
}
