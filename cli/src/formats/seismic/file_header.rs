//! What comes before a SEG-Y file's traces: the textual, binary and extended textual headers.

use super::extended_text::{Announcement, defines_layout};
use super::fields::{Field, FieldRun, HeaderFields};
use super::text::{self, BLOCK};
use super::trace::{seconds, short_or_zero};
use super::{ByteOrder, Lookahead, SampleFormat};
use crate::support::failure::{Result, refuse};
use crate::support::terminal::note;

pub const BYTES: usize = 3600;
pub const FORMAT: Field = Field(3225, 2);

const GATHER_TRACES: Field = Field(3213, 2);
const AUXILIARY_TRACES: Field = Field(3215, 2);
const INTERVAL: Field = Field(3217, 2);
const SAMPLES: Field = Field(3221, 2);
/// 1 for metres, 2 for feet.
const FOLD: Field = Field(3227, 2);
const SORTING: Field = Field(3229, 2);
const LENGTH_UNIT: Field = Field(3255, 2);
const REVISION: [Field; 2] = [Field(3501, 1), Field(3502, 1)];
const FIXED_LENGTH: Field = Field(3503, 2);
const TEXT_BLOCKS: Field = Field(3505, 2);
// From revision 2 on. Earlier files may hold anything here.
const LONG_GATHER_TRACES: Field = Field(3261, 4);
const LONG_SAMPLES: Field = Field(3269, 4);
const LONG_INTERVAL: Field = Field(3273, 8);
const ORDER_MARK: Field = Field(3297, 4);
/// Revision 2.0 counts a trace's further headers in both halves. Revision 2.1 uses the first, as
/// segyio does in any revision, and gives the second to the type of survey.
const FURTHER_HEADERS: [Field; 2] = [Field(3507, 2), Field(3509, 2)];
const TRACES: Field = Field(3513, 8);
const FIRST_TRACE: Field = Field(3521, 8);
const TRAILERS: Field = Field(3529, 4);

const MARK: u64 = 0x0102_0304;
const RUNS: [FieldRun; 3] = [(3201, 3212, 4), (3213, 3260, 2), (3503, 3506, 2)];
const LATER_RUNS: [FieldRun; 6] = [
    (3261, 3272, 4),
    (3273, 3288, 8),
    (3289, 3300, 4),
    (3507, 3512, 2),
    (3513, 3528, 8),
    (3529, 3532, 4),
];

#[derive(Clone)]
pub struct FileHeader {
    fields: Box<HeaderFields<BYTES>>,
    extended_text: Vec<u8>,
    /// The order of the file's bytes, which unassigned fields keep.
    order: ByteOrder,
    /// Whether the traces were found to have further headers.
    pub(super) has_further_headers: bool,
}

/// The order in which the format code is small, unless a mark gives it.
pub fn byte_order(header: &[u8]) -> ByteOrder {
    let orders = [ByteOrder::Big, ByteOrder::Little];
    let rank = |order: &ByteOrder| {
        (order.unsigned(ORDER_MARK.of(header)) != MARK, order.unsigned(FORMAT.of(header)))
    };
    orders.into_iter().min_by_key(rank).unwrap_or(ByteOrder::Big)
}

pub fn sample_format(header: &[u8]) -> Result<SampleFormat> {
    let code = byte_order(header).unsigned(FORMAT.of(header));
    let Some(format) = SampleFormat::from_code(code) else {
        refuse!(
            "byte 3224: {} sample format {code}; SEG-Y's bytes 3225-3226 must hold 1 to 3, 5 to \
             12, 15 or 16, or `traces --sample-format` name the format",
            if code == 4 { "obsolete" } else { "unknown" }
        );
    };
    Ok(format)
}

impl FileHeader {
    /// Reads up to the first trace. A `given` sample format replaces the header's.
    pub(super) fn read(
        stream: &mut Lookahead,
        given: Option<SampleFormat>,
    ) -> Result<(Self, ByteOrder, SampleFormat)> {
        let bytes: [u8; BYTES] = stream.take_array("SEG-Y's file header")?;
        if ORDER_MARK.of(&bytes) == [2, 1, 4, 3] {
            refuse!("byte 3296: the bytes are swapped in pairs, which is not supported");
        }
        let (order, format) =
            (byte_order(&bytes), given.map_or_else(|| sample_format(&bytes), Ok)?);
        let mut fields = HeaderFields(bytes).reordered(order, &RUNS);
        // Some writers take the two bytes of the revision for one number.
        if let [0, major @ (1 | 2)] = REVISION.map(|part| fields.signed(part)) {
            fields.set(REVISION[0], major);
            fields.set(REVISION[1], 0);
        }
        if fields.unsigned(REVISION[0]) == 2 {
            fields = fields.reordered(order, &LATER_RUNS);
            // segyio 1.9 writes this count big-endian in any file.
            let long = fields.unsigned(LONG_SAMPLES) as u32;
            let agrees = |count: u32| u64::from(count as u16) == fields.unsigned(SAMPLES);
            if order == ByteOrder::Little && !agrees(long) && agrees(long.swap_bytes()) {
                fields.set(LONG_SAMPLES, long.swap_bytes().into());
            }
        }
        let mut header = Self { fields: Box::new(fields), order, ..Self::blank() };
        let announcement = Announcement {
            count: header.fields.signed(TEXT_BLOCKS),
            first_trace: header.later(FIRST_TRACE),
            samples: header.fields.unsigned(SAMPLES),
            revision: header.revision(),
            order,
        };
        header.extended_text = announcement.read(stream)?;
        if header.has_own_layout() {
            note(
                "warning: the file's own layout of trace headers is not applied, and fields are \
                 read at the standard's bytes; --offsets, --start and --key overrule them",
            );
        }
        Ok((header, order, format))
    }

    /// For traces that come without a file header.
    pub(super) fn blank() -> Self {
        let fields = Box::new(HeaderFields([0; BYTES]));
        Self {
            fields,
            extended_text: Vec::new(),
            order: ByteOrder::Big,
            has_further_headers: false,
        }
    }

    /// The major revision of SEG-Y; 0 too if the field holds none that is known.
    pub fn revision(&self) -> u8 {
        Some(self.fields.unsigned(REVISION[0]) as u8).filter(|&major| major <= 2).unwrap_or(0)
    }

    /// A field that came with revision 2.
    fn later(&self, field: Field) -> u64 {
        if self.revision() == 2 { self.fields.unsigned(field) } else { 0 }
    }

    pub fn text_encoding(&self) -> &'static str {
        text::encoding(&self.fields.0[..BLOCK])
    }

    /// A field of revision 2, even if the file does not claim that revision.
    fn unclaimed(&self, field: Field) -> u64 {
        let order = if self.revision() == 2 { ByteOrder::Big } else { self.order };
        order.unsigned(field.of(&self.fields.0))
    }

    pub fn is_in_feet(&self) -> bool {
        self.fields.unsigned(LENGTH_UNIT) == 2
    }

    pub(super) fn has_own_layout(&self) -> bool {
        defines_layout(&self.extended_text)
    }

    pub(super) fn has_text_blocks(&self) -> bool {
        !self.extended_text.is_empty()
    }

    /// The samples in a trace, or 0 if that is not given; and what the field of the other revisions
    /// says, which may be anything.
    pub(super) fn sample_counts(&self) -> (u64, u64) {
        match (self.fields.unsigned(SAMPLES), self.later(LONG_SAMPLES)) {
            (short, 0) => (short, self.unclaimed(LONG_SAMPLES)),
            (short, long) => (long, short),
        }
    }

    /// Revision 2's interval, in seconds.
    pub(super) fn long_interval(&self) -> Option<f64> {
        seconds(f64::from_bits(self.later(LONG_INTERVAL)))
    }

    pub(super) fn interval(&self) -> Option<f64> {
        self.long_interval().or(seconds(self.fields.unsigned(INTERVAL) as f64))
    }

    /// Whether this header's sampling holds for every trace, whatever theirs say.
    pub(super) fn has_fixed_length(&self) -> bool {
        self.revision() > 0 && self.fields.unsigned(FIXED_LENGTH) == 1
    }

    /// What the most headers that follow a trace's first may be, the likeliest first.
    pub(super) fn further_header_counts(&self) -> Vec<usize> {
        let [first, second] = FURTHER_HEADERS.map(|half| self.unclaimed(half) as usize);
        let mut counts = match (self.revision(), first) {
            (2, 0) if self.is_revision_whole() && self.order == ByteOrder::Big => vec![second, 0],
            (2, 0) => vec![0, second],
            (2, _) => vec![first, 0],
            _ => vec![0, first],
        };
        counts.dedup();
        counts
    }

    /// Whether the minor revision is 0.
    fn is_revision_whole(&self) -> bool {
        self.fields.unsigned(REVISION[1]) == 0
    }

    /// The traces in the file, or 0 if that is not given.
    pub(super) fn traces(&self) -> u64 {
        self.later(TRACES)
    }

    /// The blocks after the last trace; negative for any number.
    pub(super) fn trailers(&self) -> i32 {
        self.later(TRAILERS) as i32
    }

    /// Whether the file holds more than a [`Writer`](super::Writer) passes on.
    pub fn has_extras(&self) -> bool {
        self.has_further_headers || self.trailers() != 0
    }

    pub fn set_gather_traces(&mut self, count: usize) {
        self.fields.set(GATHER_TRACES, i16::try_from(count).unwrap_or(0).into());
        if self.revision() == 2 {
            self.fields.set(LONG_GATHER_TRACES, count as i64);
        }
    }

    /// Says that each trace is the stack of a gather.
    pub fn mark_stacked(&mut self) {
        const HORIZONTALLY_STACKED: i64 = 4;
        self.fields.set(AUXILIARY_TRACES, 0);
        self.fields.set(FOLD, 1);
        self.fields.set(SORTING, HORIZONTALLY_STACKED);
    }

    /// Makes the header true of the traces that will be written.
    pub(super) fn describe(&mut self, format: SampleFormat, samples: usize, interval: Option<f64>) {
        let microseconds = interval.map_or(0.0, |interval| interval * 1e6);
        let short = [samples as f64, microseconds.round()].map(short_or_zero);
        let fits = short[0] as usize == samples && (short[1] as f64 - microseconds).abs() < 1e-7;
        let is_blank = self.fields.0 == [0; BYTES];
        // IEEE samples came with revision 1.
        let needed = if fits { u8::from(self.fields.unsigned(FORMAT) != format.code) } else { 2 };
        // Other programs would take an unknown revision for a later one.
        if self.revision() < needed || self.fields.unsigned(REVISION[0]) > 2 {
            self.fields.set(REVISION[0], needed.into());
            self.fields.set(REVISION[1], 0);
            self.fields.set(FIXED_LENGTH, 1);
            if needed == 2 {
                self.fields.0[3260..3300].fill(0);
                self.fields.0[3506..3532].fill(0);
            }
        }
        if is_blank {
            let text = text::new_header(self.revision());
            self.fields.0.iter_mut().zip(text).for_each(|(byte, code)| *byte = code);
        }
        self.fields.set(FORMAT, format.code as i64);
        self.fields.set(SAMPLES, short[0]);
        self.fields.set(INTERVAL, short[1]);
        self.fields.set(TEXT_BLOCKS, (self.extended_text.len() / BLOCK) as i64);
        if self.revision() == 2 {
            self.fields.set(LONG_SAMPLES, samples as i64);
            self.fields.set_real(LONG_INTERVAL, microseconds);
            self.fields.set(ORDER_MARK, MARK as i64);
            for unknown in [FURTHER_HEADERS[0], TRACES, FIRST_TRACE, TRAILERS] {
                self.fields.set(unknown, 0);
            }
        }
        if self.has_further_headers || (self.revision() == 2 && self.is_revision_whole()) {
            FURTHER_HEADERS.into_iter().for_each(|half| self.fields.set(half, 0));
        }
    }

    pub(super) fn to_bytes(&self, order: ByteOrder) -> Vec<u8> {
        let mut fields = self.fields.clone().reordered(order, &RUNS);
        if self.revision() == 2 {
            fields = fields.reordered(order, &LATER_RUNS);
        }
        [&fields.0[..], &self.extended_text].concat()
    }
}
