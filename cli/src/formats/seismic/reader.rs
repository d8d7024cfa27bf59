//! Reading one trace after another.

use std::fmt::Display;

use super::floats::FloatSurvey;
use super::framing::{Evidence, Framing, MAX_SAMPLES, MICROSECOND, TraceHeaders};
use super::overrides::Weighting;
use super::recognise::su_order;
use super::text::{self, BLOCK};
use super::trace::{self, HEADER, field};
use super::{Dialect, FileHeader, Layout, Lookahead, Overrides, SampleFormat, Trace, TraceRole};
use crate::support::failure::{Result, refuse};
use crate::support::terminal::note;

/// More trailers than this are known by their text, and not by the bytes that are left.
const MAX_COUNTED_TRAILERS: i32 = 1024;
/// A weighting factor 2⁻ᴺ beyond this N would take integers out of the range of a 32-bit float.
const MAX_WEIGHTING: i64 = 126;

pub struct Reader {
    stream: Lookahead,
    layout: Layout,
    overrides: Overrides,
    framing: Framing,
    /// Whether a trace that states another count or interval than the first is questioned.
    trusts_traces: bool,
    /// Present until it has given its verdict.
    floats: Option<FloatSurvey>,
    traces_read: u64,
    remarks_made: Vec<Remark>,
}

/// What is said only of the first trace that it applies to.
#[derive(PartialEq)]
enum Remark {
    WrongCount,
    DeadSamples,
    Weighting,
}

impl Reader {
    /// Takes the headers at their word.
    pub fn new(stream: Lookahead) -> Result<Self> {
        Self::with_overrides(stream, Overrides::default())
    }

    pub fn with_overrides(mut stream: Lookahead, mut overrides: Overrides) -> Result<Self> {
        let (file_header, order, format) = match su_order(&mut stream, overrides.sample_format)? {
            Some(order) => (None, order, SampleFormat::SINGLE),
            None => {
                let (header, order, format) =
                    FileHeader::read(&mut stream, overrides.sample_format)?;
                (Some(header), order, format)
            }
        };
        if file_header.is_none()
            && (overrides.samples.take().is_some() || overrides.sample_format.is_some())
        {
            note("the file is SU, to which --samples and --sample-format do not apply");
        }
        if stream.peek(1)?.is_empty() {
            let end = stream.position();
            refuse!("the file holds no traces: it ends at byte {end}, after its headers");
        }
        let mut layout = Layout { file_header, order, format, samples: 0, interval: None };
        let framing = Framing::settle(&mut stream, &layout, &overrides)?;
        layout.samples = framing.samples as usize;
        let (mut trusts_traces, mut floats) = (true, None);
        if let Some(header) = &mut layout.file_header {
            header.has_further_headers = framing.further_headers > 0;
            let first = &framing.first;
            let agrees = first.samples() == 0 || first.states(framing.samples);
            trusts_traces = overrides.samples.is_none()
                && !header.has_own_layout()
                && (framing.overrules(header) || (agrees && !header.has_fixed_length()));
            floats = FloatSurvey::new(format).filter(|_| overrides.sample_format.is_none());
            if !overrides.has_interval {
                layout.interval = framing.interval(header);
            }
        } else {
            layout.interval = trace::su_interval(&framing.first.standard);
        }
        let (traces_read, remarks_made) = (0, Vec::new());
        Ok(Self {
            stream,
            layout,
            overrides,
            framing,
            trusts_traces,
            floats,
            traces_read,
            remarks_made,
        })
    }

    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    pub fn next_trace(&mut self) -> Result<Option<Trace>> {
        if self.is_at_end()? {
            self.floats.take().into_iter().for_each(FloatSurvey::report);
            return Ok(None);
        }
        self.traces_read += 1;
        let (number, start) = (self.traces_read, self.stream.position());
        let Layout { order, format, samples, .. } = self.layout;
        let part = format_args!("trace {number}");
        let further = self.framing.further_headers;
        let Some(headers) = TraceHeaders::peek(&mut self.stream, &self.layout, further)? else {
            return self.stream.take(HEADER, part).map(|_| None);
        };
        self.check_sampling(&headers)
            .map_err(|e| e.within(format_args!("{part}, byte {start}")))?;
        self.stream.take(headers.bytes, part)?;

        let revision = self.layout.file_header.as_ref().map(FileHeader::revision);
        let mut trace = Trace::read(headers.standard, revision);
        headers.extension.apply(&mut trace);
        if self.overrides.all_traces {
            trace.role = TraceRole::Live;
        }
        let first_sample = self.stream.position();
        let bytes = self.stream.take(samples * format.bytes, part)?;
        trace.samples = format.decode(bytes, order);
        if trace.is_live() {
            let finished = self.floats.take_if(|survey| survey.add(bytes, order));
            finished.into_iter().for_each(FloatSurvey::report);
        }
        if let Some(index) = trace.samples.iter().position(|value| !value.is_finite()) {
            let (byte, value) =
                (first_sample + (index * format.bytes) as u64, trace.samples[index]);
            if trace.role != TraceRole::Dead {
                refuse!("{part}, byte {byte}: the sample {value} is not a finite number");
            }
            self.remark(Remark::DeadSamples, "is dead and holds NaN or infinity, read as zero");
            trace.samples.iter_mut().filter(|value| !value.is_finite()).for_each(|x| *x = 0.0);
        }
        self.weight(&mut trace).map_err(|failure| failure.within(part))?;
        Ok(Some(trace))
    }

    /// Says `words` of the trace in hand, unless they were said of an earlier one.
    fn remark(&mut self, remark: Remark, words: impl Display) {
        if !self.remarks_made.contains(&remark) {
            self.remarks_made.push(remark);
            note(format_args!("trace {} {words}; so for any like it", self.traces_read));
        }
    }

    fn check_sampling(&mut self, own: &TraceHeaders) -> Result<()> {
        let Framing { samples, first, .. } = &self.framing;
        let (samples, count, first_count) = (*samples, own.samples(), first.samples());
        let is_su = self.layout.dialect() == Dialect::Su;
        if self.trusts_traces && (count != 0 || is_su) && !own.states(samples) {
            let mut weigh = |samples: u64, sampling| {
                let length =
                    own.bytes + samples.min(MAX_SAMPLES) as usize * self.layout.format.bytes;
                Evidence::weigh(&mut self.stream, length, sampling)
            };
            if is_su || weigh(samples, &first.sampling)? <= weigh(count, &own.sampling)? {
                let way =
                    if is_su { "" } else { ", or if that is untrue give `traces --samples N`" };
                refuse!(
                    "{count} samples, but the traces before it have {samples}; give the traces one \
                     length{way}"
                );
            }
            let words = format_args!("says {count} samples, but has room for {samples}, as read");
            self.remark(Remark::WrongCount, words);
            return Ok(());
        }
        let exact = [own, first].map(|headers| headers.extension.interval().is_some());
        let slack = if exact[0] == exact[1] { 0.0 } else { MICROSECOND };
        if let (Some(own), Some(first)) = (own.interval(), first.interval())
            && (self.trusts_traces || exact == [true; 2])
            && (count != 0 || first_count == 0)
            && !self.overrides.has_interval
            && (own - first).abs() > slack
        {
            let [own, first] = [own, first].map(|seconds| (seconds * 1e6) as f32);
            refuse!(
                "an interval of {own} µs, but the traces before it have {first}; resample them, or \
                 if that is untrue give `traces --dt`"
            );
        }
        Ok(())
    }

    /// Applies the weighting factor, by default to integers alone, as Seismic Unix's `segyread`
    /// does. Programs that turn integers into floats apply it, and often leave it in the header.
    fn weight(&mut self, trace: &mut Trace) -> Result<()> {
        let (exponent, asked) = (trace.header.signed(field::WEIGHTING), self.overrides.weighting);
        if exponent == 0 || asked == Some(Weighting::Ignore) {
            return Ok(());
        }
        let has = format_args!("has the weighting factor {exponent} (bytes 169-170)");
        if asked.is_none() && !self.layout.format.is_integer() {
            if self.layout.dialect() == Dialect::Segy {
                let words = "which floats get only with `traces --weighting apply`";
                self.remark(Remark::Weighting, format_args!("{has}, {words}"));
            }
        } else if exponent.abs() <= MAX_WEIGHTING {
            let factor = 2_f64.powi(-exponent as i32);
            trace.samples.iter_mut().for_each(|value| *value *= factor);
            if trace.samples.iter().any(|value| value.is_infinite()) {
                refuse!("it {has}, with which its samples overflow");
            }
            trace.header.set(field::WEIGHTING, 0);
            if asked.is_none() {
                let words = "which is applied unless `traces --weighting ignore` is given";
                self.remark(Remark::Weighting, format_args!("{has}, {words}"));
            }
        } else if trace.is_live() {
            refuse!("it {has}, which is not credible; `traces --weighting ignore` disregards it");
        }
        Ok(())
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
                next.is_empty() || (text::opens_stanza(next) && read > 0)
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
        if !at_end && read == stated && stated > 0 {
            note(format_args!("byte 3512 counts {stated} traces, but more follow, and are read"));
        }
        Ok(at_end)
    }
}
