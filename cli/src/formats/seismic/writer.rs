//! Encoding one trace after another.

use super::{ByteOrder, Dialect, FileHeader, Layout, SampleFormat, Trace};
use crate::support::failure::{Result, refuse};

pub struct Writer {
    /// The revision of SEG-Y; `None` for SU.
    revision: Option<u8>,
    order: ByteOrder,
    format: SampleFormat,
    interval: Option<f64>,
    traces_written: u64,
    /// What is encoded and not yet handed out.
    bytes: Vec<u8>,
}

impl Writer {
    /// Writes traces that were read with this `layout`, as IEEE floats.
    pub fn new(dialect: Dialect, order: ByteOrder, layout: &Layout) -> Result<Self> {
        let Layout { samples, interval, .. } = *layout;
        let (format, bytes) = (SampleFormat::SINGLE, Vec::new());
        let mut writer = Self { revision: None, order, format, interval, traces_written: 0, bytes };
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
        Ok(writer)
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
