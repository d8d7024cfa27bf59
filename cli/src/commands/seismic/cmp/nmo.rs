//! `swallowtail nmo`.

use std::path::PathBuf;

use clap::Args;

use super::line::{Line, LineOptions};
use super::picture;
use super::velocity::{StretchMute, VelocityField};
use crate::commands::options::finite;
use crate::commands::seismic::gather::Gather;
use crate::commands::seismic::grouping::Gathers;
use crate::commands::seismic::sink::Destination;
use crate::formats::seismic::field;
use crate::pictures::sections::Section;
use crate::support::failure::{Result, refuse};
use crate::support::terminal::note;

#[derive(Args)]
pub struct Nmo {
    /// A text file of picks (cdp, time in seconds, velocity), or one velocity
    #[arg(long, value_name = "PICKS", visible_alias = "velocities", allow_hyphen_values = true)]
    velocity: PathBuf,
    /// Restore the moveout of corrected gathers
    #[arg(long)]
    inverse: bool,
    #[command(flatten)]
    mute: StretchMute,
    /// The time over which a trace rises after its stretch mute
    #[arg(long, value_name = "SECONDS", default_value = "0", conflicts_with = "inverse")]
    #[arg(value_parser = not_negative)]
    taper: f64,
    #[command(flatten)]
    line: LineOptions,
}

fn not_negative(argument: &str) -> std::result::Result<f64, &'static str> {
    Some(finite(argument)?).filter(|&value| value >= 0.0).ok_or("below zero")
}

impl Nmo {
    pub fn run(&self) -> Result<()> {
        let field = VelocityField::new(&self.velocity)?;
        let (mut line, mut gathers, to) = self.line.open(Some(&self.velocity))?;
        line.require_seconds("--taper", self.taper)?;
        (line.options.stretch_mute, line.options.taper) = (self.mute.stretch_mute, self.taper);
        if to.is_picture() {
            return self.draw(&line, &field, gathers, &to);
        }
        let mut sink = to.sink(&gathers.source, None)?;
        let (mut before, mut after, mut fold) = (0, 0, 0);
        let work = |mut gather: Gather| {
            let before = with_signal(&gather);
            field.apply(&line, &mut gather, self.inverse)?;
            Ok((before, gather))
        };
        line.run(
            "correcting",
            || gathers.next_usable(),
            work,
            |(count, gather)| {
                (before, after) = (before + count, after + with_signal(&gather));
                fold = gather.traces.len();
                gather.traces.into_iter().try_for_each(|mut trace| {
                    if trace.is_live() {
                        field::MUTE.iter().for_each(|&time| trace.header.set(time, 0));
                    }
                    sink.write(&trace)
                })
            },
        )?;
        sink.finish((gathers.source.is_array() && fold > 0).then_some(&[fold]))?;
        field.report_coverage();
        warn_of_losses(before, after);
        Ok(())
    }

    fn draw(
        &self,
        line: &Line,
        field: &VelocityField,
        mut gathers: Gathers,
        to: &Destination,
    ) -> Result<()> {
        let Some(mut gather) = gathers.next_usable()? else { refuse!("{}: no traces", line.name) };
        let (input, before): (Vec<_>, _) = (gather.values().collect(), with_signal(&gather));
        field.apply(line, &mut gather, self.inverse)?;
        let output: Vec<_> = gather.values().collect();
        let first = picture::section(line, "Input", &gather, &input);
        let title = if self.inverse { "After inverse NMO" } else { "After NMO" };
        let second =
            Section { clip: first.clip, ..picture::section(line, title, &gather, &output) };
        let is_line = gathers.next_gather()?.is_some();
        to.draw(&[first, second], &picture::times(line, gather.leader().start))?;
        if is_line {
            note("the picture shows only the first gather");
        }
        field.report_coverage();
        warn_of_losses(before, with_signal(&gather));
        Ok(())
    }
}

/// The live traces that are not all zero.
fn with_signal(gather: &Gather) -> usize {
    gather.live().filter(|trace| trace.samples.iter().any(|&value| value != 0.0)).count()
}

fn warn_of_losses(before: usize, after: usize) {
    if 2 * after < before {
        note(format_args!(
            "warning: {} of {before} traces are muted from end to end; velocities must be in the \
             offsets' unit per second",
            before - after
        ));
    }
}
