//! What the three commands share: a line of gathers, and where its result goes.

use std::path::{Path, PathBuf};

use clap::Args;
use swallowtail::cmp::CmpOptions;

use crate::commands::options::{Threads, title};
use crate::commands::seismic::gather::Gather;
use crate::commands::seismic::grouping::{Gathers, Geometry};
use crate::commands::seismic::sink::{Destination, OutputOptions};
use crate::commands::seismic::source::{Sampling, TraceSource};
use crate::support::failure::{Result, refuse};
use crate::support::terminal::{Progress, note};
use crate::support::{memory, pipeline};

#[derive(Args)]
pub struct LineOptions {
    /// Gathers: a SEG-Y, SU or .npy file, or - for standard input
    #[arg(value_name = "FILE", default_value = "-")]
    input: PathBuf,
    #[command(flatten)]
    writing: OutputOptions,
    /// Take exact zeros for data, and not for a mute
    #[arg(long)]
    zeros_are_data: bool,
    #[command(flatten)]
    sampling: Sampling,
    #[command(flatten)]
    pub geometry: Geometry,
    #[command(flatten)]
    threads: Threads,
}

/// What holds for all gathers of a line.
pub struct Line {
    /// The input's name in messages, and in a picture's caption.
    pub name: String,
    pub title: String,
    /// The library's options, but for each gather's offsets and start.
    pub options: CmpOptions<'static>,
    threads: usize,
}

impl LineOptions {
    /// The result may not overwrite the input, nor the file of `velocities`.
    pub fn open(&self, velocities: Option<&Path>) -> Result<(Line, Gathers, Destination)> {
        let to =
            self.writing.destination(&[Some(&self.input), velocities, self.geometry.file()])?;
        let source = TraceSource::open(&self.input, self.sampling, 2)?;
        let options = CmpOptions::new(source.layout.samples, source.interval()?, &[]);
        let line = Line {
            name: source.name.clone(),
            title: title(Path::new(&source.name)),
            options: options.with_keep_mutes(!self.zeros_are_data),
            threads: self.threads.count(),
        };
        Ok((line, Gathers::new(source, &self.geometry)?, to))
    }
}

impl Line {
    pub fn options<'a>(&self, start: f64, offsets: &'a [f64]) -> CmpOptions<'a> {
        let mut options: CmpOptions = self.options.clone();
        options.offsets = offsets;
        options.with_start(start)
    }

    /// Questions a `span` of time that looks like milliseconds, and refuses one that outlasts the traces.
    pub fn require_seconds(&self, flag: &str, span: f64) -> Result<()> {
        if span < 1.0 {
            return Ok(());
        }
        let duration = self.options.samples as f64 * self.options.interval;
        let fault = format!("{flag} is {span} s, and the traces last {duration:.3} s");
        let remedy = format!("for {span} ms, give {}", span / 1e3);
        if span > duration {
            refuse!("{}: {fault}; {remedy}", self.name);
        }
        note(format_args!("warning: {fault}; {remedy}"));
        Ok(())
    }

    /// Does `work` on each gather that `next` gives, and hands the results to `take` in order.
    pub fn run<Done: Send>(
        &self,
        verb: &str,
        mut next: impl FnMut() -> Result<Option<Gather>>,
        work: impl Fn(Gather) -> Result<Done> + Sync,
        mut take: impl FnMut(Done) -> Result<()>,
    ) -> Result<()> {
        let (progress, mut count) = (Progress::start(format!("{verb} {}", self.name)), 0_usize);
        let work = |(): &mut (), gather: Gather| {
            let place = format!("{}: {gather}", self.name);
            work(gather).map_err(|failure| failure.within(place))
        };
        pipeline::run(self.threads, std::iter::from_fn(|| next().transpose()), work, |done| {
            count += 1;
            progress.say(|| format!("{verb} {}: {count} gathers done", self.name));
            take(done)
        })
    }
}

/// The samples of a gather's live traces, one trace after another.
pub fn live_samples(gather: &Gather) -> Result<Vec<f64>> {
    let mut values = Vec::new();
    memory::reserve(&mut values, gather.live().map(|trace| trace.samples.len()).sum())?;
    gather.live().for_each(|trace| values.extend(&trace.samples));
    Ok(values)
}
