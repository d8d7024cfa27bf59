//! The velocities of a line, and the moveout of its gathers.

use std::path::Path;
use std::sync::{Mutex, PoisonError};

use clap::Args;

use super::line::Line;
use crate::commands::options::{finite, positive};
use crate::commands::seismic::gather::Gather;
use crate::formats::picks::Picks;
use crate::formats::seismic::Trace;
use crate::support::failure::{Failure, Result};
use crate::support::input;
use crate::support::terminal::note;

#[derive(Args)]
pub struct StretchMute {
    /// Mute samples that moveout stretches by a greater factor; or `none`
    #[arg(long, value_name = "FACTOR", default_value = "1.5", value_parser = stretch)]
    pub stretch_mute: f64,
}

fn stretch(argument: &str) -> std::result::Result<f64, &'static str> {
    if argument.eq_ignore_ascii_case("none") {
        return Ok(f64::INFINITY);
    }
    let fault = "not `none`, or a factor above 1 such as 1.3 for 30%";
    finite(argument).ok().filter(|&factor| factor > 1.0).ok_or(fault)
}

pub struct VelocityField {
    picks: Picks,
    /// The file's name in messages.
    name: String,
    coverage: Mutex<Coverage>,
}

/// The traces that have been corrected.
#[derive(Default)]
struct Coverage {
    traces: usize,
    /// Those beyond the picks' CDPs.
    outside: usize,
    /// Their least CDP number, and their greatest.
    cdps: Option<(i64, i64)>,
}

impl VelocityField {
    /// Reads one velocity, or the file of that name.
    pub fn new(argument: &Path) -> Result<Self> {
        let name = argument.display().to_string();
        let picks = match (finite(&name), positive(&name)) {
            (_, Ok(velocity)) => Picks::constant(velocity),
            (Ok(_), Err(fault)) => {
                return Err(Failure::Usage(format!("--velocity {name} is {fault}")));
            }
            (Err(_), _) => input::read(argument, Picks::parse)?,
        };
        Ok(Self { picks, name, coverage: Mutex::default() })
    }

    fn count(&self, cdp: i64, traces: usize) {
        let mut coverage = self.coverage.lock().unwrap_or_else(PoisonError::into_inner);
        let (least, greatest) = coverage.cdps.unwrap_or((cdp, cdp));
        coverage.cdps = Some((least.min(cdp), greatest.max(cdp)));
        coverage.traces += traces;
        if self.picks.span().is_some_and(|span| !span.contains(&(cdp as f64))) {
            coverage.outside += traces;
        }
    }

    /// Warns if most traces lay beyond the picks, as when the two number their CDPs differently.
    pub fn report_coverage(&self) {
        let coverage = self.coverage.lock().unwrap_or_else(PoisonError::into_inner);
        let Coverage { traces, outside, cdps } = *coverage;
        if let (Some(span), Some((least, greatest))) = (self.picks.span(), cdps)
            && outside > traces / 2
        {
            note(format_args!(
                "warning: {} has picks at CDPs {} to {}, but the traces are at {least} to \
                 {greatest}; {outside} of {traces} take the velocities of the nearer end",
                self.name,
                span.start(),
                span.end()
            ));
        }
    }

    /// The velocity of each sample of a `trace`, by its CDP number.
    pub fn of(&self, line: &Line, trace: &Trace) -> Result<Vec<f64>> {
        let (options, cdp) = (line.options(trace.start, &[]), trace.cdp as f64);
        let end = trace.start + (options.samples - 1) as f64 * options.interval;
        self.picks.require_seconds(end).map_err(|failure| failure.within(&self.name))?;
        Ok(options.velocity_function_alloc(self.picks.around(cdp), cdp)?)
    }

    /// Removes or restores the moveout of the live traces. In a shot record each has its own CDP.
    pub fn apply(&self, line: &Line, gather: &mut Gather, is_inverse: bool) -> Result<()> {
        let mut live: Vec<_> = gather.traces.iter_mut().filter(|trace| trace.is_live()).collect();
        for traces in live.chunk_by_mut(|a, b| a.cdp == b.cdp) {
            let velocities = self.of(line, traces[0])?;
            self.count(traces[0].cdp, traces.len());
            // A few at a time, so that a large gather is not held thrice.
            for traces in traces.chunks_mut(64) {
                let offsets: Vec<_> = traces.iter().map(|trace| trace.offset).collect();
                let input: Vec<_> =
                    traces.iter().flat_map(|trace| &trace.samples).copied().collect();
                let options = line.options(traces[0].start, &offsets);
                let output = match is_inverse {
                    true => options.inverse_nmo_alloc(&velocities, &input),
                    false => options.nmo_alloc(&velocities, &input),
                }?;
                for (trace, samples) in traces.iter_mut().zip(output.chunks(options.samples)) {
                    trace.samples.copy_from_slice(samples);
                }
            }
        }
        Ok(())
    }
}
