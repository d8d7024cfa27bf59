//! Where traces go.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};

use super::source::TraceSource;
use crate::formats::array::{csv, npy};
use crate::formats::seismic::{ByteOrder, Dialect, FileHeader, Layout, Trace, Writer};
use crate::pictures::Canvas;
use crate::pictures::sections::{self, Section, Times};
use crate::support::failure::{Failure, Result};
use crate::support::output::{Draft, Output};
use crate::support::terminal::note;

#[derive(Args)]
pub struct OutputOptions {
    /// The result: .npy, .csv, .png, .su, .sgy or .segy, or - for standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The result's format [default: by its extension; in a pipe, the input's]
    #[arg(long, value_name = "NAME", ignore_case = true)]
    format: Option<OutputFormat>,
    /// The byte order of SU or SEG-Y [default: big for SEG-Y; for SU the input's if that is SU,
    /// else this machine's]
    #[arg(long, value_name = "ORDER", ignore_case = true)]
    endian: Option<ByteOrder>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum OutputFormat {
    Npy,
    Csv,
    Png,
    Su,
    #[value(alias = "sgy")]
    Segy,
}

/// Where a result goes, and in what format.
pub struct Destination {
    output: Output,
    /// `None` keeps the format of the input.
    format: Option<OutputFormat>,
    order: Option<ByteOrder>,
}

impl OutputOptions {
    pub fn is_asked_for(&self) -> bool {
        self.output.is_some() || self.format.is_some()
    }

    pub fn destination(&self, inputs: &[Option<&Path>]) -> Result<Destination> {
        let inputs: Vec<_> = inputs.iter().flatten().copied().collect();
        let output = Output::new(self.output.as_deref().unwrap_or(Path::new("-")), &inputs)?;
        let named = output.extension().and_then(|name| OutputFormat::from_str(&name, true).ok());
        let format = self.format.or(named);
        if format.is_none() && output.is_file() {
            return Err(output.wrong_extension(
                "its name must end in .npy, .csv, .png, .su, .sgy or .segy, or --format be given",
            ));
        }
        if output.is_stdout() && format != Some(OutputFormat::Csv) && io::stdout().is_terminal() {
            return Err(Failure::Usage("name the result with -o, or pipe it on".into()));
        }
        Ok(Destination { output, format, order: self.endian })
    }
}

impl Destination {
    pub fn is_picture(&self) -> bool {
        self.format == Some(OutputFormat::Png)
    }

    pub fn draw(&self, sections: &[Section], times: &Times) -> Result<()> {
        self.output.write(|to| sections::draw(sections, times).write_png(to))
    }

    pub fn write_picture(&self, canvas: &Canvas) -> Result<()> {
        self.output.write(|to| canvas.write_png(to))
    }

    /// For traces like those of the `source`. If they are the rows of panels, each has so many.
    pub fn sink(&self, source: &TraceSource, rows: Option<usize>) -> Result<Sink<'_>> {
        let own = source.layout.dialect();
        let encoder = match self.format {
            Some(OutputFormat::Csv) => Encoder::Csv,
            Some(OutputFormat::Su) => self.seismic(Dialect::Su, source, rows)?,
            Some(OutputFormat::Segy) => self.seismic(Dialect::Segy, source, rows)?,
            None if !source.is_array() => self.seismic(own, source, rows)?,
            _ => Encoder::Npy,
        };
        let head = if matches!(encoder, Encoder::Npy) { npy::LATE_HEADER } else { 0 };
        let draft = self.output.begin(head)?;
        Ok(Sink { draft, encoder, samples: source.layout.samples, traces: 0 })
    }

    fn seismic(
        &self,
        dialect: Dialect,
        source: &TraceSource,
        rows: Option<usize>,
    ) -> Result<Encoder> {
        if source.is_array() {
            source.interval()?;
        }
        let mut layout: Layout = source.layout.clone();
        if let (Some(header), Some(rows)) = (&mut layout.file_header, rows) {
            header.set_gather_traces(rows);
        }
        if layout.file_header.as_ref().is_some_and(FileHeader::has_extras) {
            note("the input's additional trace headers and trailers are left out");
        }
        let order = self.order.unwrap_or(match (dialect, layout.dialect()) {
            (Dialect::Segy, _) => ByteOrder::Big,
            (Dialect::Su, Dialect::Su) => layout.order,
            (Dialect::Su, Dialect::Segy) => ByteOrder::NATIVE,
        });
        Ok(Encoder::Seismic(Writer::new(dialect, order, &layout)?))
    }
}

enum Encoder {
    Npy,
    Csv,
    Seismic(Writer),
}

pub struct Sink<'a> {
    draft: Draft<'a>,
    encoder: Encoder,
    samples: usize,
    traces: usize,
}

impl Sink<'_> {
    pub fn traces_written(&self) -> usize {
        self.traces
    }

    /// Whether the traces keep their headers.
    pub fn has_headers(&self) -> bool {
        matches!(self.encoder, Encoder::Seismic(_))
    }

    pub fn is_su(&self) -> bool {
        matches!(&self.encoder, Encoder::Seismic(writer) if writer.dialect() == Dialect::Su)
    }

    pub fn write(&mut self, trace: &Trace) -> Result<()> {
        self.traces += 1;
        let samples = &trace.samples;
        match &mut self.encoder {
            Encoder::Npy => {
                let bytes: Vec<_> = samples.iter().map(|value| value.to_le_bytes()).collect();
                self.draft.write(|to| to.write_all(bytes.as_flattened()))
            }
            Encoder::Csv => self.draft.write(|to| csv::write(to, samples.len(), samples)),
            Encoder::Seismic(writer) => {
                let bytes = writer.encode(trace)?;
                self.draft.write(|to| to.write_all(bytes))
            }
        }
    }

    /// An array holds traces in blocks of this shape, and counts them if there are several.
    pub fn finish(self, block: Option<&[usize]>) -> Result<()> {
        let mut shape =
            match block.map(|block| (self.traces / block.iter().product::<usize>(), block)) {
                None => vec![self.traces],
                Some((1, block)) => block.to_vec(),
                Some((blocks, block)) => [&[blocks], block].concat(),
            };
        shape.push(self.samples);
        let is_npy = matches!(self.encoder, Encoder::Npy);
        self.draft.finish(&if is_npy { npy::late_header(&shape) } else { Vec::new() })
    }
}
