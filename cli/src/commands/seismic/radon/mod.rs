//! `swallowtail radon`: between seismic gathers and their Radon panels.

mod axis;
mod curves;
mod cut;
mod inputs;
mod line;
mod picture;
mod report;
mod selection;
mod survey;
mod transform;

use std::path::{Path, PathBuf};

use clap::{Args, Subcommand, ValueEnum};
use swallowtail::radon::{Inversion, InversionOptions};

use self::axis::PanelAxis;
use self::curves::{CurveRange, Curves, PanelRows};
use self::cut::CutOptions;
use self::inputs::GatherInputs;
use self::line::Line;
use self::survey::SurveyedLine;
use self::transform::{Accuracy, LineSettings, Operation};
use super::grouping::{Gathers, Geometry};
use super::sink::{Destination, OutputOptions};
use super::source::{Sampling, TraceSource};
use crate::commands::options::{Threads, finite, title, within};
use crate::formats::seismic::CurveKind;
use crate::support::failure::{Failure, Result};
use crate::support::terminal::note;

#[derive(Subcommand)]
pub enum Command {
    /// Sum each gather along curves, which gives its panel
    Scan(Box<CommonOptions>),
    /// Spread each panel along its curves: the adjoint of scan
    Model(Box<Model>),
    /// Find the panel that models each gather
    Invert(Box<Invert>),
    /// Invert each gather, and subtract what the slow part of its panel models
    Demultiple(Box<Demultiple>),
}

#[derive(Args)]
pub struct CommonOptions {
    /// Gathers, or for model panels: a SEG-Y, SU or .npy file, or - for standard input
    #[arg(value_name = "FILE", default_value = "-")]
    input: PathBuf,
    #[command(flatten)]
    writing: OutputOptions,
    #[command(flatten)]
    curves: Curves,
    #[command(flatten)]
    accuracy: Accuracy,
    #[command(flatten)]
    sampling: Sampling,
    #[command(flatten)]
    geometry: Geometry,
    #[command(flatten)]
    threads: Threads,
}

#[derive(Args)]
pub struct Model {
    #[command(flatten)]
    shared: CommonOptions,
    /// The gathers whose offsets, times and headers the result takes, one for each panel
    #[arg(long, value_name = "GATHER", visible_aliases = ["geometry", "gather"])]
    like: Option<PathBuf>,
    /// Without --like: the number of traces at --offsets FIRST:STEP
    #[arg(long, value_name = "N", value_parser = within(1..=1 << 24), conflicts_with = "like")]
    traces: Option<usize>,
}

#[derive(Args)]
pub struct Invert {
    #[command(flatten)]
    shared: CommonOptions,
    /// Which of the panels that fit is sought
    #[arg(long, value_name = "NAME", default_value = "sparse", ignore_case = true)]
    inversion: InversionChoice,
    /// The damping, as a part of the norm of modelling; noisier data wants more
    #[arg(long, value_name = "D", value_parser = damping)]
    #[arg(default_value_t = InversionOptions::default().damping)]
    damping: f64,
    /// The most iterations of each least-squares solution
    #[arg(long, value_name = "N", value_parser = within(1..=100_000))]
    #[arg(default_value_t = InversionOptions::default().iterations)]
    iterations: usize,
    /// The weighted solutions that follow the first in a sparse inversion
    #[arg(long, value_name = "N", value_parser = within(0..=100))]
    #[arg(default_value_t = InversionOptions::default().reweightings)]
    reweightings: usize,
    /// Take the zeros at a trace's ends for data, and not for a mute
    #[arg(long)]
    fit_mutes: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum InversionChoice {
    /// One with focused events: the high-resolution transform
    Sparse,
    /// The damped least-squares one
    LeastSquares,
    /// Least squares at each frequency, without iterating: the fastest, for parabolas and lines
    Toeplitz,
}

#[derive(Args)]
pub struct Demultiple {
    #[command(flatten)]
    invert: Invert,
    #[command(flatten)]
    cut: CutOptions,
    /// Write the multiples, and not the primaries
    #[arg(long)]
    multiples: bool,
    /// Gathers with fewer live traces pass through unchanged [default: 4, and so do gathers whose
    /// spread is too short to resolve the cut]
    #[arg(long, value_name = "N", value_parser = within(1..=1 << 24))]
    min_fold: Option<usize>,
}

fn damping(argument: &str) -> std::result::Result<f64, &'static str> {
    Some(finite(argument)?).filter(|value| (0.0..=1e3).contains(value)).ok_or("not from 0 to 1000")
}

impl Command {
    pub fn run(self) -> Result<()> {
        match self {
            Self::Scan(shared) => shared.transform_gathers(Operation::Scan),
            Self::Model(command) => command.run(),
            Self::Invert(command) => {
                command.shared.transform_gathers(Operation::Invert(command.options()))
            }
            Self::Demultiple(command) => command.run(),
        }
    }
}

impl CommonOptions {
    fn destination(&self, like: Option<&Path>) -> Result<Destination> {
        self.writing.destination(&[Some(&self.input), like, self.geometry.file()])
    }

    /// The line of gathers in the input, and its panels' rows.
    fn gathers(&self, range: CurveRange) -> Result<(SurveyedLine, PanelRows)> {
        let source = TraceSource::open(&self.input, self.sampling, 2)?;
        let interval = source.interval()?;
        let mut line =
            SurveyedLine::new(GatherInputs::Gathers(Gathers::new(source, &self.geometry)?))?;
        let rows = self.curves.rows(range, &mut line, interval)?;
        Ok((line, rows))
    }

    fn transform_gathers(&self, operation: Operation) -> Result<()> {
        let (range, to) = (self.curves.range(CurveKind::Hyperbolic)?, self.destination(None)?);
        let (line, rows) = self.gathers(range)?;
        self.job(operation, rows, &line)?.run(line, &to)
    }

    fn job<'a>(
        &'a self,
        operation: Operation<'a>,
        rows: PanelRows,
        line: &SurveyedLine,
    ) -> Result<Line<'a>> {
        let source = line.later.source();
        let (samples, interval) = (source.layout.samples, source.interval()?);
        rows.question_unit(samples.max(100) as f64 * interval);
        let (accuracy, labelled) = (&self.accuracy, None);
        let settings = LineSettings { operation, rows, labelled, samples, interval, accuracy };
        let (title, threads) = (title(&self.input), self.threads.count());
        Ok(Line { settings, title, threads, writes_multiples: false })
    }
}

impl Model {
    fn run(&self) -> Result<()> {
        let (shared, like) = (&self.shared, self.like.as_deref());
        if like == Some(Path::new("-")) && like == Some(&shared.input) {
            return Err(Failure::Usage("panels and --like cannot both be standard input".into()));
        }
        let to = shared.destination(like)?;
        let rank = if shared.curves.apexes.is_empty() { 2 } else { 3 };
        let sampling = if like.is_some() { shared.sampling.times_only() } else { shared.sampling };
        let panels = TraceSource::open(&shared.input, sampling, rank)?;
        let inputs =
            match like.map(|like| TraceSource::open(like, shared.sampling, 2)).transpose()? {
                Some(like) => GatherInputs::panels_like(panels, like, &shared.geometry)?,
                None => GatherInputs::panels_at(panels, &shared.geometry, self.traces)?,
            };
        let interval = inputs.source().interval()?;
        let mut line = SurveyedLine::new(inputs)?;
        let labelled = line.first.panel.as_ref().map_or(Ok(None), PanelAxis::of)?;
        let curves = match &labelled {
            Some(axis) => shared.curves.completed_by(axis)?,
            None => shared.curves.clone(),
        };
        let rows = curves.rows(curves.range(CurveKind::Hyperbolic)?, &mut line, interval)?;
        match &labelled {
            Some(axis) if !axis.matches(&rows.axis) => note(format_args!(
                "warning: the panel holds {axis}, but the flags overrule that with {}; leave them \
                 out to model the panel as it was made",
                rows.axis
            )),
            None if rows.far_is_guessed() => note(format_args!(
                "the panel does not name its curves, so moveouts are measured at offset {}; if it \
                 was made with another, give that as --far-offset",
                rows.axis.far_offset
            )),
            _ => {}
        }
        let mut job = shared.job(Operation::Model, rows, &line)?;
        job.settings.labelled = labelled;
        job.run(line, &to)
    }
}

impl Invert {
    fn options(&self) -> InversionOptions {
        let mut options = InversionOptions::new(match self.inversion {
            InversionChoice::Sparse => Inversion::Sparse,
            InversionChoice::LeastSquares => Inversion::LeastSquares,
            InversionChoice::Toeplitz => Inversion::Toeplitz,
        });
        (options.damping, options.iterations) = (self.damping, self.iterations);
        (options.reweightings, options.keep_mutes) = (self.reweightings, !self.fit_mutes);
        options
    }
}

impl Demultiple {
    fn run(&self) -> Result<()> {
        let shared = &self.invert.shared;
        let (range, to) = (shared.curves.range(CurveKind::Parabolic)?, shared.destination(None)?);
        if !self.cut.is_given() && range.kind != CurveKind::Parabolic {
            return Err(Failure::Usage("say with --cut where the multiples begin".into()));
        }
        let (line, mut rows) = shared.gathers(range)?;
        let source = line.later.source();
        let duration = source.layout.samples.saturating_sub(1) as f64 * source.interval()?;
        self.cut.require_seconds(line.first.gather.leader().start + duration)?;
        let cut = self.cut.on(&mut rows, &shared.curves)?;
        let operation = Operation::Demultiple(self.invert.options(), &cut, self.min_fold);
        Line { writes_multiples: self.multiples, ..shared.job(operation, rows, &line)? }
            .run(line, &to)
    }
}
