//! Where traces come from: a SEG-Y or SU stream, or an array.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use clap::Args;

use crate::commands::options::{finite, positive};
use crate::formats::array::{Array, npy};
use crate::formats::seismic::{
    ByteOrder, Layout, Lookahead, Overrides, Reader, SampleFormat, Trace,
};
use crate::formats::units::cannot_be_seconds;
use crate::support::failure::{Failure, Result, refuse};
use crate::support::input;

#[derive(Args, Clone, Copy)]
pub struct Sampling {
    /// The time between samples [default: the headers']
    #[arg(long, value_name = "SECONDS", value_parser = positive)]
    dt: Option<f64>,
    /// The time of the first sample [default: the headers', else 0]
    #[arg(long, value_name = "SECONDS", value_parser = finite, allow_hyphen_values = true)]
    start: Option<f64>,
    #[command(flatten)]
    overrides: Overrides,
}

impl Sampling {
    /// For a second file, which shares its times with the first but not the faults of its headers.
    pub fn times_only(self) -> Self {
        Self { overrides: Overrides::default(), ..self }
    }

    /// Points out times that look like milliseconds, for traces of this `layout`.
    fn question_units(&self, layout: &Layout) {
        let duration = layout.samples as f64 * layout.interval.unwrap_or(0.0);
        let dt = self.dt.filter(|&dt| dt >= 0.25 && cannot_be_seconds(duration, 0.0));
        let start = self.start.filter(|&start| cannot_be_seconds(start, duration));
        for (flag, value) in [("--dt", dt), ("--start", start)] {
            if let Some(value) = value {
                input::remark(format_args!("{flag} {value} is read as seconds, not milliseconds"));
            }
        }
    }
}

/// An open input of traces.
pub struct TraceSource {
    /// The input's name in messages.
    pub name: String,
    pub layout: Layout,
    origin: Origin,
    /// The time of the first sample that `--start` imposes.
    start: Option<f64>,
}

enum Origin {
    Stream(Box<Reader>),
    /// Each `gather` of so many traces gets a CDP number.
    Array {
        array: Array,
        gather: usize,
        next: usize,
    },
}

impl TraceSource {
    /// Opens a file, or `-` for standard input. An array has `rank` axes for each gather.
    pub fn open(path: &Path, sampling: Sampling, rank: usize) -> Result<Self> {
        let is_stdin = path == Path::new("-");
        if is_stdin && io::stdin().is_terminal() {
            return Err(Failure::Usage("name a file, or pipe one in".into()));
        }
        let name = if is_stdin { "standard input".into() } else { path.display().to_string() };
        let open = || {
            input::require_apart_from_stdout(path)?;
            let file = (!is_stdin).then(|| File::open(path)).transpose()?;
            let length = file.as_ref().and_then(input::length);
            let mut stream = Lookahead::new(match file {
                Some(file) => Box::new(io::BufReader::with_capacity(1 << 16, file)),
                None => Box::new(io::stdin().lock()),
            });
            if npy::recognise(stream.peek(8)?) {
                return Origin::array(stream.into_stream(), length, rank);
            }
            let overrides = Overrides { has_interval: sampling.dt.is_some(), ..sampling.overrides };
            let reader = Reader::with_overrides(stream, overrides)?;
            Ok((reader.layout().clone(), Origin::Stream(Box::new(reader))))
        };
        let (mut layout, origin) = open().map_err(|failure: Failure| failure.within(&name))?;
        layout.interval = sampling.dt.or(layout.interval);
        sampling.question_units(&layout);
        Ok(Self { name, layout, origin, start: sampling.start })
    }

    pub fn is_array(&self) -> bool {
        matches!(self.origin, Origin::Array { .. })
    }

    pub fn interval(&self) -> Result<f64> {
        let Some(interval) = self.layout.interval else {
            refuse!("{}: it gives no time between samples; supply one with --dt", self.name);
        };
        Ok(interval)
    }

    pub fn next_trace(&mut self) -> Result<Option<Trace>> {
        let mut trace = match &mut self.origin {
            Origin::Stream(reader) => {
                reader.next_trace().map_err(|failure| failure.within(&self.name))?
            }
            Origin::Array { array, gather, next } => {
                array.values.chunks_exact(self.layout.samples).nth(*next).map(|samples| {
                    let mut trace = Trace::new(samples.to_vec());
                    trace.cdp = (*next / *gather + 1) as i64;
                    trace.number(*next, *next % *gather);
                    *next += 1;
                    trace
                })
            }
        };
        if let (Some(trace), Some(start)) = (&mut trace, self.start) {
            trace.start = start;
        }
        Ok(trace)
    }
}

impl Origin {
    fn array(stream: impl Read, length: Option<usize>, rank: usize) -> Result<(Layout, Self)> {
        let array = npy::parse(&input::to_end(stream, length)?)?;
        let axes = array.shape.split_last().filter(|(_, outer)| outer.len() <= rank);
        let Some((&samples, outer)) = axes else {
            refuse!("the shape is {:?}, but {rank} or {} axes are expected", array.shape, rank + 1);
        };
        let gather = outer.iter().rev().take(rank - 1).product();
        let (order, format) = (ByteOrder::NATIVE, SampleFormat::SINGLE);
        let layout = Layout { file_header: None, order, format, samples, interval: None };
        Ok((layout, Self::Array { array, gather, next: 0 }))
    }
}
