//! How long a trace is, and how it is sampled.
//!
//! Up to four fields give the count of samples, and programs often update only some of them. Where
//! they disagree, the file itself decides: the right length leads to the next trace's header.

use std::cmp::Reverse;

use super::extension::Extension;
use super::fields::{Field, HeaderFields};
use super::trace::{self, HEADER, field};
use super::{FileHeader, Layout, Lookahead, Overrides};
use crate::support::failure::{Result, refuse};
use crate::support::terminal::note;

pub const MAX_SAMPLES: u64 = 1 << 24;
/// The end of a file is evidence if it lies within so many bytes, so a pipe reads like a file.
const HORIZON: usize = 1 << 20;
/// The count of samples and the interval, which the traces of a file normally repeat.
const SAMPLING: Field = Field(115, 4);
/// Headers round an interval to this, in seconds.
pub const MICROSECOND: f64 = 1e-6;
/// Longer intervals are negative to programs that take the field for signed, in seconds.
pub const LONGEST_SIGNED_INTERVAL: f64 = 0.032_767;

/// The headers of the trace that comes next.
pub struct TraceHeaders {
    pub standard: HeaderFields<HEADER>,
    pub extension: Extension,
    /// The length of them all.
    pub bytes: usize,
    /// The bytes of [`SAMPLING`], as the file has them.
    pub sampling: Vec<u8>,
}

impl TraceHeaders {
    /// Looks at them without taking them; `None` if the file ends within the first. At `most` so
    /// many follow that.
    pub fn peek(stream: &mut Lookahead, layout: &Layout, most: usize) -> Result<Option<Self>> {
        let Some((first, rest)) = stream.peek(HEADER * (1 + most))?.split_first_chunk() else {
            return Ok(None);
        };
        let standard = HeaderFields(*first).reordered(layout.order, trace::runs(layout.dialect()));
        let (extension, further) = Extension::find(rest, most, layout.order);
        let sampling = SAMPLING.of(first).to_vec();
        Ok(Some(Self { standard, extension, bytes: HEADER * (1 + further), sampling }))
    }

    /// The count that the trace states, or 0.
    pub fn samples(&self) -> u64 {
        self.extension.samples().unwrap_or(self.standard.unsigned(field::SAMPLES))
    }

    /// The interval that the trace states, in seconds.
    pub fn interval(&self) -> Option<f64> {
        let rounded = trace::seconds(self.standard.unsigned(field::INTERVAL) as f64);
        self.extension.interval().or(rounded)
    }

    /// Whether the trace states this count, as far as its field can hold it.
    pub fn states(&self, samples: u64) -> bool {
        self.samples() == samples
            || (self.extension.samples().is_none() && self.samples() == samples % (1 << 16))
    }
}

/// How well a length of trace suits the bytes ahead, from worst to best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Evidence {
    None,
    /// The file ends soon, after a whole number of traces.
    WholeTraces,
    /// The next header repeats the count and the interval.
    NextHeader,
}

impl Evidence {
    /// For traces of this `length` in bytes, whose headers hold these bytes of `sampling`.
    pub fn weigh(stream: &mut Lookahead, length: usize, sampling: &[u8]) -> Result<Self> {
        let next = stream.peek(length + HEADER)?.get(length..length + HEADER);
        if sampling != [0; 4] && next.is_some_and(|next| SAMPLING.of(next) == sampling) {
            return Ok(Self::NextHeader);
        }
        let horizon = HORIZON.max(length + HEADER);
        let left = stream.peek(horizon)?.len();
        Ok(if left < horizon && left.is_multiple_of(length) {
            Self::WholeTraces
        } else {
            Self::None
        })
    }
}

/// One reading of a file's headers.
pub struct Framing {
    pub samples: u64,
    /// The most headers that follow a trace's first.
    pub further_headers: usize,
    pub first: TraceHeaders,
}

impl Framing {
    /// The reading that the first traces bear out; failing any evidence, the standard's.
    pub fn settle(stream: &mut Lookahead, layout: &Layout, overrides: &Overrides) -> Result<Self> {
        let header = layout.file_header.as_ref();
        let (stated, disowned) = header.map_or((0, 0), FileHeader::sample_counts);
        if stated > MAX_SAMPLES && overrides.samples.is_none() {
            refuse!("byte 3268: {stated} samples a trace are past the limit of {MAX_SAMPLES}");
        }
        let mut readings = Vec::new();
        let header_counts = header.map_or(vec![0], FileHeader::further_header_counts);
        for &further_headers in &header_counts {
            for source in 0..3 {
                let Some(first) = TraceHeaders::peek(stream, layout, further_headers)? else {
                    let end = stream.position() + stream.peek(HEADER)?.len() as u64;
                    refuse!("the file is cut short: it ends at byte {end}, within trace 1");
                };
                let counts = [stated, first.samples(), disowned];
                let samples = overrides.samples.unwrap_or(counts[source]);
                if (1..=MAX_SAMPLES).contains(&samples) {
                    readings.push(Self { samples, further_headers, first });
                }
            }
        }
        let best = Self::best(&readings, stream, layout)?;
        let Some(framing) = readings.into_iter().nth(best) else {
            refuse!(
                "neither byte 3220 nor the first trace's header gives a number of samples from 1 \
                 to {MAX_SAMPLES}; `traces --samples N` supplies one"
            );
        };
        let (samples, own) = (framing.samples, framing.first.samples());
        let is_disputed =
            (stated != 0 && stated != samples) || (own != 0 && !framing.first.states(samples));
        if is_disputed && overrides.samples.is_none() {
            note(format_args!(
                "the binary header says {stated} samples and the first trace {own}; reading \
                 {samples}, which `traces --samples N` overrules"
            ));
        }
        if framing.further_headers != header_counts[0] {
            note(format_args!(
                "by its revision and byte 3506 the file has {} further headers a trace, but its \
                 traces have room for {}, as read",
                header_counts[0], framing.further_headers
            ));
        }
        Ok(framing)
    }

    /// The index of the best of the `readings`, which come in the standard's order of preference.
    fn best(readings: &[Self], stream: &mut Lookahead, layout: &Layout) -> Result<usize> {
        let mut ranks = Vec::new();
        for (index, reading) in readings.iter().enumerate() {
            let length = reading.first.bytes + reading.samples as usize * layout.format.bytes;
            let evidence = Evidence::weigh(stream, length, &reading.first.sampling)?;
            if index == 0 && evidence != Evidence::None && reading.first.states(reading.samples) {
                return Ok(0);
            }
            // A multiple of the true length leads to a header too, so the shortest is right.
            let length = if evidence == Evidence::NextHeader { length } else { 0 };
            ranks.push((Reverse(evidence), length, index));
        }
        Ok(ranks.into_iter().min().map_or(0, |(.., index)| index))
    }

    /// Whether the first trace was right about the count, and the binary header not.
    pub fn overrules(&self, header: &FileHeader) -> bool {
        header.sample_counts().0 != self.samples && self.first.states(self.samples)
    }

    /// Weighs the binary header's interval against the first trace's.
    pub fn interval(&self, header: &FileHeader) -> Option<f64> {
        let exact = self.first.extension.interval();
        let (Some(binary), Some(own)) = (header.interval(), self.first.interval()) else {
            return header.interval().or(self.first.interval());
        };
        if (binary - own).abs() < 0.999 * MICROSECOND {
            return exact.or(Some(binary));
        }
        // Of two that differ, one with its sign bit set is more likely negative than long.
        let is_credible = |interval: &f64| *interval <= LONGEST_SIGNED_INTERVAL;
        let binary_choice = header.long_interval().or(Some(binary).filter(is_credible));
        let own_choice = Some(own).filter(is_credible);
        let taken = exact.or(match self.overrules(header) && header.sample_counts().0 != 0 {
            true => own_choice.or(binary_choice),
            false => binary_choice.or(own_choice),
        });
        note(format_args!(
            "the binary header's interval is {binary} s and the first trace's {own} s; taking {}, \
             which `traces --dt` overrules",
            taken.map_or("neither".into(), |interval| format!("{interval} s"))
        ));
        taken
    }
}
