//! A line of gathers, from the input through the threads to the output.

use std::iter;

use swallowtail::radon::RadonMethod;

use super::inputs::GatherInputs;
use super::picture;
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
    pub fn run(
        &self,
        first: GatherInput,
        mut inputs: GatherInputs,
        to: &Destination,
    ) -> Result<()> {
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
            let is_even =
                inputs.source().is_array() || matches!(inputs, GatherInputs::PanelsAt { .. });
            let block = match makes_panels {
                true => Some(settings.rows.shape()),
                false => is_even.then(|| vec![first.gather.traces.len()]),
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
        if let Some(panel) =
            gather_input.panel.as_ref().filter(|panel| panel.traces.len() != rows.total())
        {
            refuse!(
                "the panel in {panel} has {} rows, but --np and --apexes call for {}",
                panel.traces.len(),
                rows.total()
            );
        }
        rows.check(&gather_input.gather)
    }

    /// Each row has the header of the gather's first trace, with its moveout in ms as the offset.
    fn write_panel(&self, sink: &mut Sink, outcome: &GatherResult) -> Result<()> {
        let LineSettings { rows, samples, .. } = &self.settings;
        for (index, row) in outcome.panel.chunks(*samples).enumerate() {
            let mut trace = outcome.gather_input.gather.traces[0].with_samples(row.to_vec());
            trace.number(sink.traces_written(), index);
            trace.offset =
                (1e3 * rows.slowness_of_row(index) * rows.moveout_per_slowness()).clamp(-2e9, 2e9);
            trace.header.set(field::KIND, 1);
            field::MUTE.iter().for_each(|&time| trace.header.set(time, 0));
            if sink.is_su() {
                trace.header.set_real(field::SU_ACROSS[0], rows.step());
                trace.header.set_real(field::SU_ACROSS[1], rows.slownesses[0]);
            }
            sink.write(&trace)?;
        }
        Ok(())
    }

    fn write_traces(&self, sink: &mut Sink, outcome: &GatherResult) -> Result<()> {
        let results = outcome.traces.chunks(self.settings.samples);
        outcome.gather_input.gather.traces.iter().zip(results).try_for_each(|(given, result)| {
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

#[derive(Default)]
struct LineStatistics {
    gathers: usize,
    butterflies: usize,
    worst_residual: Option<f64>,
    /// The gathers whose inversion did not converge.
    unfinished: usize,
}

impl LineStatistics {
    fn add(&mut self, outcome: &GatherResult) {
        self.gathers += 1;
        self.butterflies += usize::from(outcome.summary.method == RadonMethod::Butterfly);
        self.worst_residual = outcome
            .report
            .iter()
            .map(|report| report.residual)
            .chain(self.worst_residual)
            .reduce(f64::max);
        self.unfinished += usize::from(outcome.report.is_some_and(|report| !report.converged));
    }

    fn report(&self, LineSettings { rows, .. }: &LineSettings) {
        let plural = if self.gathers == 1 { "" } else { "s" };
        let method = match self.butterflies {
            0 => "summed directly".into(),
            all if all == self.gathers => "by the butterfly".into(),
            some => format!("{some} by the butterfly"),
        };
        let [first, last] = rows.slownesses;
        let fit =
            self.worst_residual.map(|worst| format!("; largest relative residual {worst:.3}"));
        if self.unfinished > 0 {
            note(format_args!(
                "note: in {} of {} gather{plural} the inversion ran out of --iterations before it \
                 converged, which is usual, and damps the panel",
                self.unfinished, self.gathers
            ));
        }
        note(format_args!(
            "{} gather{plural}, {method}; {} values of p from {first:.4e} to {last:.4e}{}",
            self.gathers,
            rows.count,
            fit.unwrap_or_default()
        ));
    }
}
