//! `swallowtail traces`: describe, convert or draw a seismic file.

use std::fmt;
use std::path::PathBuf;

use clap::Args;

use super::grouping::{Gathers, Geometry};
use super::sink::{Destination, OutputOptions};
use super::source::{Sampling, TraceSource};
use crate::commands::options::title;
use crate::formats::seismic::{ByteOrder, CurveKind, FlaggedTraces, Layout, PanelRow, Trace};
use crate::pictures::Caption;
use crate::pictures::sections::{self, Section, Times};
use crate::support::failure::Result;
use crate::support::output::Output;
use crate::support::terminal::{Progress, note};

/// A picture of more traces than this shows every second, or fourth, and so on.
const MOST_DRAWN: usize = 2048;

#[derive(Args)]
pub struct Traces {
    /// A SEG-Y, SU or .npy file, or - for standard input. Without -o, it is described
    #[arg(value_name = "FILE", default_value = "-")]
    input: PathBuf,
    #[command(flatten)]
    writing: OutputOptions,
    #[command(flatten)]
    sampling: Sampling,
    #[command(flatten)]
    geometry: Geometry,
}

impl Traces {
    pub fn run(self) -> Result<()> {
        let inputs = [Some(self.input.as_path()), self.geometry.file()];
        let destination = self.writing.is_asked_for().then(|| self.writing.destination(&inputs));
        let (destination, source) =
            (destination.transpose()?, TraceSource::open(&self.input, self.sampling, 2)?);
        let mut keeps_flags = false;
        let statistics = match destination {
            None => return self.describe(source),
            Some(destination) if destination.is_picture() => self.draw(source, &destination)?,
            Some(destination) => {
                let mut sink = destination.sink(&source, None)?;
                keeps_flags = sink.has_headers();
                let statistics = self.visit(source, &mut |trace| sink.write(&trace))?;
                sink.finish(None).map(|()| statistics)?
            }
        };
        if statistics.lacks_offsets() {
            note("all offsets are zero; --offsets can supply them");
        }
        if statistics.flagged.any() && !keeps_flags {
            let flagged = statistics.flagged;
            note(format_args!(
                "flagged traces ({flagged}) keep their samples, and lose their flags"
            ));
        }
        Ok(())
    }

    /// Hands over every trace. Gathers are held only if their offsets must be worked out.
    fn visit(
        &self,
        mut source: TraceSource,
        take: &mut dyn FnMut(Trace) -> Result<()>,
    ) -> Result<TraceStatistics> {
        let _progress = Progress::start(format!("reading {}", source.name));
        let mut statistics = TraceStatistics::default();
        let mut take = |trace| {
            statistics.add(&trace);
            take(trace)
        };
        if self.geometry.changes_offsets() {
            let mut gathers = Gathers::new(source, &self.geometry)?;
            while let Some(gather) = gathers.next_gather()? {
                gather.traces.into_iter().try_for_each(&mut take)?;
            }
        } else {
            while let Some(trace) = source.next_trace()? {
                take(trace)?;
            }
        }
        Ok(statistics)
    }

    fn describe(&self, source: TraceSource) -> Result<()> {
        let format = if source.is_array() { "NumPy array".into() } else { format(&source.layout) };
        let Layout { samples, interval, .. } = source.layout;
        let statistics = self.visit(source, &mut |_| Ok(()))?;
        Output::stdout().write(|to| {
            writeln!(to, "format: {format}\ntraces: {}\nsamples: {samples}", statistics.traces)?;
            match interval {
                Some(interval) => writeln!(to, "interval: {interval} s")?,
                None => writeln!(to, "interval: not given; --dt can supply it")?,
            }
            writeln!(to, "start: {} s", statistics.starts)?;
            match statistics.lacks_offsets() {
                true => writeln!(to, "offsets: all zero; --offsets can supply them")?,
                false => writeln!(to, "offsets: {}", statistics.offsets)?,
            }
            for (name, (span, runs)) in [("CDPs", statistics.cdps), ("shots", statistics.shots)] {
                writeln!(to, "{name}: {span}, in {runs} run{}", if runs == 1 { "" } else { "s" })?;
            }
            if statistics.flagged.any() {
                writeln!(to, "flagged: {}", statistics.flagged)?;
            }
            if let Some((kind, slownesses)) = statistics.panel {
                let ValueRange { least, greatest, .. } = slownesses;
                writeln!(to, "panel: {}, p from {least:e} to {greatest:e}", kind.name())?;
            }
            writeln!(
                to,
                "amplitudes: {:?} to {:?}",
                statistics.values.least, statistics.values.greatest
            )
        })
    }

    fn draw(&self, source: TraceSource, destination: &Destination) -> Result<TraceStatistics> {
        let interval = source.layout.interval;
        let (mut kept, mut stride, mut seen) = (Vec::new(), 1, 0);
        let statistics = self.visit(source, &mut |trace| {
            if seen % stride == 0 {
                kept.push(trace);
            }
            seen += 1;
            if kept.len() == MOST_DRAWN {
                (kept, stride) = (kept.drain(..).step_by(2).collect(), 2 * stride);
            }
            Ok(())
        })?;
        let rises =
            |sign: f64| kept.windows(2).all(|two| sign * two[0].offset < sign * two[1].offset);
        let by_offset = kept.len() > 1 && (rises(1.0) || rises(-1.0));
        let place = |index, trace: &Trace| {
            if by_offset { trace.offset } else { (index * stride + 1) as f64 }
        };
        let traces: Vec<_> = kept
            .iter()
            .enumerate()
            .map(|(i, trace)| (place(i, trace), &trace.samples[..]))
            .collect();
        let section = Section {
            caption: Caption { title: title(&self.input), detail: format!("{seen} traces") },
            across: if by_offset { "Offset" } else { "Trace" }.into(),
            clip: sections::clip(&traces, 0.99),
            mark: Vec::new(),
            traces,
        };
        // Traces that start at different times have no time axis in common.
        let interval = interval.filter(|_| statistics.starts.least == statistics.starts.greatest);
        destination.draw(&[section], &Times { start: statistics.starts.least, interval })?;
        Ok(statistics)
    }
}

fn format(layout: &Layout) -> String {
    let order = if layout.order == ByteOrder::Big { "big" } else { "little" };
    let samples = format!("{}, {order}-endian", layout.format);
    layout.file_header.as_ref().map_or(format!("SU, {samples}"), |header| {
        format!("SEG-Y revision {}, {samples}, {} text", header.revision(), header.text_encoding())
    })
}

/// What a file's traces hold.
#[derive(Default)]
struct TraceStatistics {
    traces: u64,
    starts: ValueRange,
    offsets: ValueRange,
    values: ValueRange,
    /// The range of CDP numbers, and the count of runs of consecutive traces that share one.
    cdps: (ValueRange, u64),
    /// The range of shot numbers, and the count of their runs.
    shots: (ValueRange, u64),
    flagged: FlaggedTraces,
    /// The kind and the range of p, if the traces are the rows of Radon panels.
    panel: Option<(CurveKind, ValueRange)>,
}

impl TraceStatistics {
    fn add(&mut self, trace: &Trace) {
        self.traces += 1;
        self.starts.add(trace.start);
        self.offsets.add(trace.offset);
        trace.samples.iter().for_each(|&value| self.values.add(value));
        self.flagged.add(trace);
        if let Some(row) = PanelRow::of(trace) {
            self.panel.get_or_insert((row.kind, ValueRange::default())).1.add(row.slowness);
        }
        for ((span, runs), key) in [(&mut self.cdps, trace.cdp), (&mut self.shots, trace.shot)] {
            let number = key as f64;
            *runs += u64::from(number != span.last);
            span.add(number);
        }
    }

    fn lacks_offsets(&self) -> bool {
        [self.offsets.least, self.offsets.greatest] == [0.0; 2]
    }
}

/// The least, the greatest and the last of some numbers.
#[derive(Clone, Copy)]
struct ValueRange {
    least: f64,
    greatest: f64,
    last: f64,
}

impl Default for ValueRange {
    fn default() -> Self {
        Self { least: f64::INFINITY, greatest: f64::NEG_INFINITY, last: f64::NAN }
    }
}

impl ValueRange {
    fn add(&mut self, last: f64) {
        *self = Self { least: self.least.min(last), greatest: self.greatest.max(last), last };
    }
}

impl fmt::Display for ValueRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.least)?;
        if self.least == self.greatest { Ok(()) } else { write!(f, " to {}", self.greatest) }
    }
}
