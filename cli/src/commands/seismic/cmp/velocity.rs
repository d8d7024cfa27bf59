//! The velocities of a line, and the moveout of its gathers.

use std::path::Path;

use clap::Args;

use super::line::Line;
use crate::commands::options::{finite, positive};
use crate::commands::seismic::gather::Gather;
use crate::formats::picks::Picks;
use crate::formats::seismic::Trace;
use crate::support::failure::{Failure, Result};
use crate::support::input;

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
        Ok(Self { picks, name })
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
