//! A line of gathers, from the input through the threads to the output.

use std::iter;

use super::axis::PanelAxis;
use super::picture;
use super::report::LineStatistics;
use super::survey::SurveyedLine;
use super::transform::{GatherInput, GatherResult, LineSettings, Operation, PlanCache};
use crate::commands::seismic::sink::{Destination, Sink};
use crate::formats::seismic::field;
use crate::support::failure::{Result, refuse};
use crate::support::pipeline;
use crate::support::terminal::{Progress, note};

pub struct Line<'a> {
    pub settings: LineSettings<'a>,
    /// The input, as a picture's caption calls it.
    pub title: String,
    pub threads: usize,
    /// Whether demultiple writes what it removes, and not what it leaves.
    pub writes_multiples: bool,
}

impl Line<'_> {
    pub fn run(&self, line: SurveyedLine, to: &Destination) -> Result<()> {
        let SurveyedLine { first, later: mut inputs } = line;
        let (settings, name) = (&self.settings, inputs.source().name.clone());
        let work = |cache: &mut PlanCache, gather_input: GatherInput| {
            let place = format!("{name}: {}", gather_input.gather);
            self.check(&gather_input)?;
            cache.run(settings, gather_input).map_err(|failure| failure.within(place))
        };
        let mut statistics = LineStatistics::default();
        let progress = Progress::start(format!("transforming {name}"));
        if to.is_picture() {
            picture::check(settings)?;
            let is_line = inputs.next_input()?.is_some();
            let outcome = work(&mut PlanCache::default(), first)?;
            drop(progress);
            statistics.add(&outcome);
            picture::draw(to, &self.title, settings, &outcome)?;
            if is_line {
                note("the picture shows only the first gather");
            }
        } else {
            let makes_panels = matches!(settings.operation, Operation::Scan | Operation::Invert(_));
            let block = match makes_panels {
                true => Some(settings.rows.axis.shape()),
                false => inputs.is_even().then(|| vec![first.gather.traces.len()]),
            };
            let rows = block.as_ref().map(|block| block.iter().product());
            let mut sink = to.sink(inputs.source(), rows)?;
            let all =
                iter::once(Ok(first)).chain(iter::from_fn(|| inputs.next_input().transpose()));
            pipeline::run(self.threads, all, work, |outcome| {
                statistics.add(&outcome);
                progress
                    .say(|| format!("transforming {name}: {} gathers done", statistics.gathers));
                match makes_panels {
                    true => self.write_panel(&mut sink, &outcome),
                    false => self.write_traces(&mut sink, &outcome),
                }
            })?;
            sink.finish(block.as_deref())?;
            drop(progress);
        }
        statistics.report(settings);
        Ok(())
    }

    fn check(&self, gather_input: &GatherInput) -> Result<()> {
        let rows = &self.settings.rows;
        if let Some(panel) = &gather_input.panel {
            if let (Some(first), Some(own)) = (&self.settings.labelled, PanelAxis::of(panel)?)
                && !own.matches(first)
            {
                refuse!(
                    "the panel in {panel} holds {own}, but the first {first}; model them apart"
                );
            }
            if panel.traces.len() != rows.axis.total() {
                refuse!(
                    "the panel in {panel} has {} rows, but --np and --apexes call for {}",
                    panel.traces.len(),
                    rows.axis.total()
                );
            }
        }
        rows.check(&gather_input.gather)
    }

    /// Each row has the header of the gather's first live trace, with its curve, and with its
    /// moveout in ms as the offset.
    fn write_panel(&self, sink: &mut Sink, outcome: &GatherResult) -> Result<()> {
        let axis = &self.settings.rows.axis;
        for (index, values) in outcome.panel.chunks(self.settings.samples).enumerate() {
            let mut trace = outcome.gather_input.gather.leader().with_samples(values.to_vec());
            let row = axis.row(index);
            trace.number(sink.traces_written(), index);
            trace.offset =
                (1e3 * row.slowness * axis.moveout_per_slowness()).clamp(-2e9, 2e9).round();
            trace.make_live();
            row.label(&mut trace);
            field::MUTE.iter().for_each(|&time| trace.header.set(time, 0));
            if sink.is_su() {
                trace.header.set_real(field::SU_ACROSS[0], axis.step());
                trace.header.set_real(field::SU_ACROSS[1], axis.slownesses[0]);
            }
            sink.write(&trace)?;
        }
        Ok(())
    }

    fn write_traces(&self, sink: &mut Sink, outcome: &GatherResult) -> Result<()> {
        let is_demultiple = matches!(self.settings.operation, Operation::Demultiple(..));
        let results = outcome.traces.chunks(self.settings.samples);
        outcome.gather_input.gather.traces.iter().zip(results).try_for_each(|(given, result)| {
            let result = if is_demultiple && !given.is_live() { &given.samples } else { result };
            let mut trace = given.with_samples(result.to_vec());
            if self.writes_multiples {
                trace
                    .samples
                    .iter_mut()
                    .zip(&given.samples)
                    .for_each(|(own, all)| *own = all - *own);
            }
            sink.write(&trace)
        })
    }
}
