//! Reading one trace after another.

use super::fields::{Field, FieldRun, HeaderFields};
use super::recognise::{su_order, trace_ends_at};
use super::text::{self, BLOCK};
use super::trace::{self, HEADER, field};
use super::{Dialect, FileHeader, Layout, Lookahead, SampleFormat, Trace};
use crate::support::failure::{Result, refuse};
use crate::support::terminal::note;

const MAX_SAMPLES: u64 = 1 << 24;
const MAX_EXTRA_HEADERS: usize = u16::MAX as usize;
/// More trailers than this are known by their text, and not by the bytes that are left.
const MAX_COUNTED_TRAILERS: i32 = 1024;

// In revision 2's first additional trace header.
const EXTENSION_OFFSET: Field = Field(129, 8);
const EXTENSION_COUNT: Field = Field(157, 2);

pub struct Reader {
    stream: Lookahead,
    layout: Layout,
    runs: Vec<FieldRun>,
    /// The first trace's count of samples and interval, if a trace that states others is refused.
    sampling: Option<[u64; 2]>,
    traces_read: u64,
}

impl Reader {
    pub fn new(mut stream: Lookahead) -> Result<Self> {
        let (file_header, order, format) = match su_order(&mut stream)? {
            Some(order) => (None, order, SampleFormat::SINGLE),
            None => {
                let (header, order, format) = FileHeader::read(&mut stream)?;
                (Some(header), order, format)
            }
        };
        let layout = Layout { file_header, order, format, samples: 0, interval: None };
        let runs = trace::runs(layout.dialect());
        let mut reader = Self { stream, layout, runs, sampling: None, traces_read: 0 };
        reader.settle_sampling()?;
        Ok(reader)
    }

    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// Weighs the binary header's count and interval against the first trace's.
    fn settle_sampling(&mut self) -> Result<()> {
        let start = self.stream.position();
        let first = match self.stream.peek(HEADER)? {
            [] => refuse!("the file holds no traces: it ends at byte {start}, after its headers"),
            bytes => match bytes.try_into() {
                Ok(bytes) => HeaderFields(bytes).reordered(self.layout.order, &self.runs),
                Err(_) => return self.stream.take(HEADER, "trace 1").map(drop),
            },
        };
        let own = [field::SAMPLES, field::INTERVAL].map(|field| first.unsigned(field));
        let Some(header) = &self.layout.file_header else {
            (self.layout.samples, self.sampling) = (own[0] as usize, Some(own));
            self.layout.interval = trace::su_interval(&first);
            return Ok(());
        };
        let (stated, extras) = (header.samples(), header.extra_headers());
        if stated > MAX_SAMPLES {
            refuse!("byte 3268: {stated} samples a trace are past the limit of {MAX_SAMPLES}");
        }
        if extras > MAX_EXTRA_HEADERS {
            refuse!(
                "byte 3506: {extras} headers a trace are past the limit of {MAX_EXTRA_HEADERS}"
            );
        }
        let bytes = self.layout.format.bytes;
        let mut fits = |samples: u64| {
            trace_ends_at(&mut self.stream, HEADER * (1 + extras) + samples as usize * bytes)
        };
        let disputed = own[0] != 0 && stated != 0 && own[0] != stated % (1 << 16);
        let trace_wins = stated == 0 || (disputed && !fits(stated)? && fits(own[0])?);
        let samples = if trace_wins { own[0] } else { stated };
        if samples == 0 {
            refuse!("neither byte 3220 nor the first trace's header gives a number of samples");
        }
        if disputed {
            note(format_args!(
                "the binary header says {stated} samples and the first trace {}; reading {samples}",
                own[0]
            ));
        }

        let intervals = [header.interval(), trace::seconds(own[1] as f64)];
        let trusted = usize::from(disputed && trace_wins);
        self.layout.interval = intervals[trusted].or(intervals[1 - trusted]);
        if let [Some(binary), Some(first)] = intervals
            && (binary - first).abs() >= 1e-6
        {
            note(format_args!(
                "the binary header's interval is {binary} s and the first trace's {first} s; \
                 taking {} s",
                [binary, first][trusted]
            ));
        }
        self.layout.samples = samples as usize;
        self.sampling = (trace_wins || !(disputed || header.has_fixed_length()))
            .then_some([samples % (1 << 16), own[1]]);
        Ok(())
    }

    pub fn next_trace(&mut self) -> Result<Option<Trace>> {
        if self.is_at_end()? {
            return Ok(None);
        }
        self.traces_read += 1;
        let (number, start) = (self.traces_read, self.stream.position());
        let Layout { order, format, samples, .. } = self.layout;
        let part = format_args!("trace {number}");
        let header = HeaderFields(self.stream.take_array(part)?).reordered(order, &self.runs);
        self.check_sampling(&header).map_err(|e| e.within(format_args!("{part}, byte {start}")))?;
        let offset = self.pass_extra_headers()?;

        let first_sample = self.stream.position();
        let values = format.decode(self.stream.take(samples * format.bytes, part)?, order);
        if let Some(index) = values.iter().position(|value| !value.is_finite()) {
            let byte = first_sample + (index * format.bytes) as u64;
            refuse!("{part}, byte {byte}: the sample {} is not a finite number", values[index]);
        }
        let revision = self.layout.file_header.as_ref().map(FileHeader::revision);
        let mut trace = Trace::read(header, revision, values);
        trace.offset = offset.unwrap_or(trace.offset);
        Ok(Some(trace))
    }

    fn check_sampling(&self, header: &HeaderFields<HEADER>) -> Result<()> {
        let Some([samples, interval]) = self.sampling else { return Ok(()) };
        let own = [field::SAMPLES, field::INTERVAL].map(|field| header.unsigned(field));
        if own[0] != samples && (own[0] != 0 || self.layout.dialect() == Dialect::Su) {
            refuse!("{} samples, but the traces before it have {samples}", own[0]);
        }
        if own[1] != interval && own[1] != 0 && interval != 0 {
            refuse!("an interval of {} µs, but the traces before it have {interval}", own[1]);
        }
        Ok(())
    }

    /// Takes a trace's additional headers. Returns the offset, if they give one.
    fn pass_extra_headers(&mut self) -> Result<Option<f64>> {
        let most = self.layout.file_header.as_ref().map_or(0, FileHeader::extra_headers);
        if most == 0 {
            return Ok(None);
        }
        let (order, number) = (self.layout.order, self.traces_read);
        let first: [u8; HEADER] = self.stream.take_array(format_args!("trace {number}"))?;
        let is_standard = text::holds(&first[232..], "SEG00001");
        let value = |field: Field| if is_standard { order.unsigned(field.of(&first)) } else { 0 };
        let count = Some(value(EXTENSION_COUNT) as usize).filter(|own| (1..most).contains(own));
        self.stream.take((count.unwrap_or(most) - 1) * HEADER, format_args!("trace {number}"))?;
        Ok(Some(f64::from_bits(value(EXTENSION_OFFSET))).filter(|offset| offset.is_normal()))
    }

    fn is_at_end(&mut self) -> Result<bool> {
        let header = self.layout.file_header.as_ref();
        let (stated, trailers) = header.map_or((0, 0), |own| (own.traces(), own.trailers()));
        let read = self.traces_read;
        let at_end = match trailers {
            0 => self.stream.peek(1)?.is_empty(),
            _ if stated > 0 && read == stated => true,
            1..=MAX_COUNTED_TRAILERS => {
                let bytes = trailers as usize * BLOCK;
                self.stream.peek(bytes + 1)?.len() == bytes
            }
            _ => {
                let next = self.stream.peek(BLOCK)?;
                next.is_empty() || (text::holds(&next[..next.len().min(2)], "((") && read > 0)
            }
        };
        if at_end && read < stated.max(1) {
            refuse!(
                "the file is cut short: its traces end at byte {}, before trace {} of {}",
                self.stream.position(),
                read + 1,
                stated.max(1)
            );
        }
        Ok(at_end)
    }
}
