//! Encoding one trace after another.

use super::framing::{LONGEST_SIGNED_INTERVAL, MICROSECOND};
use super::{ByteOrder, Dialect, FileHeader, Layout, SampleFormat, Trace};
use crate::support::failure::{Result, refuse};
use crate::support::terminal::note;

pub struct Writer {
    /// The revision of SEG-Y; `None` for SU.
    revision: Option<u8>,
    order: ByteOrder,
    format: SampleFormat,
    interval: Option<f64>,
    traces_written: u64,
    /// Which of the losses of [`header_losses`] have been reported.
    reported: [bool; 3],
    /// What is encoded and not yet handed out.
    bytes: Vec<u8>,
}

impl Writer {
    /// Writes traces that were read with this `layout`, as IEEE floats.
    pub fn new(dialect: Dialect, order: ByteOrder, layout: &Layout) -> Result<Self> {
        let Layout { samples, interval, .. } = *layout;
        let (format, bytes) = (SampleFormat::SINGLE, Vec::new());
        let (revision, traces_written, reported) = (None, 0, [false; 3]);
        let mut writer =
            Self { revision, order, format, interval, traces_written, reported, bytes };
        if dialect == Dialect::Segy {
            if layout.format == SampleFormat::DOUBLE {
                writer.format = layout.format;
            }
            let mut header = layout.file_header.clone().unwrap_or_else(FileHeader::blank);
            header.describe(writer.format, samples, interval);
            (writer.revision, writer.bytes) = (Some(header.revision()), header.to_bytes(order));
        } else if samples > u16::MAX.into() {
            refuse!("SU holds at most {} samples a trace, not {samples}; write SEG-Y", u16::MAX);
        }
        for caution in writer.cautions(layout) {
            note(format_args!("warning: {caution}"));
        }
        Ok(writer)
    }

    /// What the standard allows, but segyio 1.9 or ObsPy 1.5 would misread or not open.
    fn cautions(&self, layout: &Layout) -> Vec<String> {
        let mut cautions = Vec::new();
        match self.interval {
            None => cautions.push(
                "the result has no interval, which segyio and ObsPy need; --dt supplies one".into(),
            ),
            Some(interval) if interval > LONGEST_SIGNED_INTERVAL => cautions.push(format!(
                "an interval of {interval} s is past 32767 µs, so segyio will misread it and \
                 ObsPy will not detect the file; for them, write .npy"
            )),
            Some(interval) if is_fractional(interval / MICROSECOND) => cautions.push(format!(
                "segyio and ObsPy will round the interval of {interval} s to whole microseconds"
            )),
            Some(_) => {}
        }
        let header = layout.file_header.as_ref().filter(|_| self.revision.is_some());
        let obstacles = [
            (layout.samples > i16::MAX as usize, "over 32767 samples a trace"),
            (self.revision == Some(2), "revision 2"),
            (self.format == SampleFormat::DOUBLE, "64-bit samples"),
            (header.is_some_and(FileHeader::has_text_blocks), "extended textual headers"),
        ];
        if let Some((_, obstacle)) = obstacles.iter().find(|(applies, _)| *applies) {
            cautions.push(format!("ObsPy does not detect or read a file with {obstacle}"));
        }
        cautions
    }

    pub fn dialect(&self) -> Dialect {
        if self.revision.is_some() { Dialect::Segy } else { Dialect::Su }
    }

    /// The bytes of the next trace, after those of the file's headers if it is the first.
    pub fn encode(&mut self, trace: &Trace) -> Result<&[u8]> {
        if self.traces_written > 0 {
            self.bytes.clear();
        }
        self.traces_written += 1;
        let number = self.traces_written;
        self.append(trace).map_err(|failure| failure.within(format_args!("trace {number}")))?;
        for (reported, (applies, loss)) in
            self.reported.iter_mut().zip(header_losses(trace, self.revision.is_none()))
        {
            if applies && !std::mem::replace(reported, true) {
                note(format_args!("warning: in trace {number} and any like it, {loss}"));
            }
        }
        Ok(&self.bytes)
    }

    fn append(&mut self, trace: &Trace) -> Result<()> {
        self.bytes.extend(trace.header_for(self.revision, self.order, self.interval)?.0);
        let first_sample = self.bytes.len();
        if self.format == SampleFormat::DOUBLE {
            self.bytes.extend(trace.samples.iter().flat_map(|value| value.to_be_bytes()));
        } else if let Some(large) = trace.samples.iter().find(|&&x| (x as f32).is_infinite()) {
            refuse!("the sample {large:e} does not fit a 32-bit float; write .npy");
        } else {
            self.bytes.extend(trace.samples.iter().flat_map(|&value| (value as f32).to_be_bytes()));
        }
        if self.order == ByteOrder::Little {
            let samples = self.bytes[first_sample..].chunks_exact_mut(self.format.bytes);
            samples.for_each(<[u8]>::reverse);
        }
        Ok(())
    }
}

/// What a written header may fail to hold of a `trace`, and whether it does.
fn header_losses(trace: &Trace, is_su: bool) -> [(bool, &'static str); 3] {
    let is_long = [trace.cdp, trace.shot].iter().any(|&number| i32::try_from(number).is_err());
    [
        (is_fractional(trace.offset), "the offset is rounded to a whole number"),
        (is_long, "the CDP or shot number keeps only its low 32 bits"),
        (
            is_su && is_fractional(1e3 * trace.start),
            "programs that do not read SU's `f1` will round the start to whole milliseconds",
        ),
    ]
}

/// Whether a number is further from a whole one than rounding explains.
fn is_fractional(value: f64) -> bool {
    (value - value.round()).abs() > 1e-6
}
