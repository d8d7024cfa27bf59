//! The closing notes of a line.

use swallowtail::radon::RadonMethod;

use super::transform::{GatherResult, LineSettings, Operation};
use crate::formats::seismic::{FlaggedTraces, field, sensor};
use crate::support::terminal::note;

#[derive(Default)]
pub struct LineStatistics {
    pub gathers: usize,
    /// The gathers that were transformed, and those of them that went by the butterfly.
    transformed: usize,
    butterflies: usize,
    worst_residual: Option<f64>,
    /// The gathers whose inversion did not converge.
    unfinished: usize,
    /// The first gather that was not transformed.
    first_skipped: Option<String>,
    flagged: FlaggedTraces,
    /// The first identification code of a live trace that is not that of seismic data in time.
    odd_code: Option<i64>,
    /// The first gather whose traces come from different sensors.
    first_mixed: Option<String>,
}

impl LineStatistics {
    pub fn add(&mut self, outcome: &GatherResult) {
        let gather = &outcome.gather_input.gather;
        self.gathers += 1;
        match outcome.method {
            Some(method) => {
                self.transformed += 1;
                self.butterflies += usize::from(method == RadonMethod::Butterfly);
            }
            None => drop(self.first_skipped.get_or_insert_with(|| gather.to_string())),
        }
        let residual = outcome.report.map(|report| report.residual);
        self.worst_residual = residual.into_iter().chain(self.worst_residual).reduce(f64::max);
        self.unfinished += usize::from(outcome.report.is_some_and(|report| !report.converged));

        let rows = outcome.gather_input.panel.iter().flat_map(|panel| &panel.traces);
        gather.traces.iter().chain(rows).for_each(|trace| self.flagged.add(trace));
        let codes = || gather.live().map(|trace| trace.header.signed(field::KIND));
        self.odd_code = self.odd_code.or(codes().find(|&code| sensor(code).is_none()));
        let mut sensors = codes().filter_map(sensor);
        if sensors.next().is_some_and(|first| sensors.any(|other| other != first)) {
            self.first_mixed.get_or_insert_with(|| gather.to_string());
        }
    }

    pub fn report(&self, LineSettings { rows, operation, .. }: &LineSettings) {
        self.report_headers(*operation);
        let plural = if self.gathers == 1 { "" } else { "s" };
        if let (Some(first), Operation::Demultiple(..)) = (&self.first_skipped, operation) {
            note(format_args!(
                "note: {} of {} gather{plural} had too few traces or too short a spread to tell \
                 multiples from primaries, and passed through unchanged (the first is {first}); see \
                 --min-fold",
                self.gathers - self.transformed,
                self.gathers
            ));
        }
        if self.unfinished > 0 {
            note(format_args!(
                "note: in {} of {} gather{plural} the inversion ran out of --iterations before it \
                 converged, which is usual, and damps the panel",
                self.unfinished, self.gathers
            ));
        }
        let method = match self.butterflies {
            _ if self.transformed == 0 => "none transformed".into(),
            0 => "summed directly".into(),
            all if all == self.transformed => "by the butterfly".into(),
            some => format!("{some} by the butterfly"),
        };
        let [first, last] = rows.axis.slownesses;
        let fit =
            self.worst_residual.map(|worst| format!("; largest relative residual {worst:.3}"));
        note(format_args!(
            "{} gather{plural}, {method}; {} values of p from {first:.4e} to {last:.4e}{}",
            self.gathers,
            rows.axis.count,
            fit.unwrap_or_default()
        ));
    }

    fn report_headers(&self, operation: Operation) {
        if self.flagged.any() {
            let fate = match operation {
                Operation::Scan | Operation::Invert(_) => "left out",
                Operation::Model => "left zero",
                Operation::Demultiple(..) => "left out, and passed on as they came",
            };
            note(format_args!(
                "note: flagged traces ({}) are {fate}; see --all-traces",
                self.flagged
            ));
        }
        if let Some(code) = self.odd_code {
            note(format_args!(
                "note: traces with the identification code {code} (bytes 29-30) are taken for \
                 seismic data in time"
            ));
        }
        if let Some(gather) = &self.first_mixed {
            note(format_args!(
                "warning: {gather} come from different sensors or components (bytes 29-30), but \
                 are summed as one gather; separate them first"
            ));
        }
    }
}
