//! `swallowtail stack`.

use clap::Args;

use super::line::{Line, LineOptions, live_samples};
use super::picture;
use crate::commands::options::finite;
use crate::commands::seismic::gather::Gather;
use crate::commands::seismic::sink::Destination;
use crate::formats::seismic::{Trace, field};
use crate::pictures::Caption;
use crate::pictures::sections::{self, Section};
use crate::support::failure::{Result, refuse};
use crate::support::memory;
use crate::support::terminal::note;

/// `counit` for degrees, minutes and seconds in one number, which cannot be averaged.
const SEXAGESIMAL: i64 = 4;

#[derive(Args)]
pub struct Stack {
    /// Divide each sum by this power of its fold: 1 gives the mean, 0.5 even noise, 0 the sum
    #[arg(long, value_name = "P", default_value = "1", value_parser = power)]
    fold_power: f64,
    #[command(flatten)]
    line: LineOptions,
}

fn power(argument: &str) -> std::result::Result<f64, &'static str> {
    Some(finite(argument)?).filter(|value| (0.0..=1.0).contains(value)).ok_or("not from 0 to 1")
}

impl Stack {
    pub fn run(&self) -> Result<()> {
        let (mut line, mut gathers, to) = self.line.open(None)?;
        gathers.require_sorted(&self.line.geometry);
        line.options.fold_power = self.fold_power;
        let work = |gather: Gather| {
            if !self.line.geometry.has_key() {
                require_one_cdp(&gather)?;
            }
            stacked(&line, &gather)
        };
        if to.is_picture() {
            let mut traces = Vec::new();
            line.run(
                "stacking",
                || gathers.next_gather(),
                work,
                |trace| memory::push(&mut traces, trace),
            )?;
            return draw(&line, &traces, &to);
        }
        if let Some(header) = &mut gathers.source.layout.file_header {
            header.mark_stacked();
        }
        let mut sink = to.sink(&gathers.source, Some(1))?;
        line.run(
            "stacking",
            || gathers.next_gather(),
            work,
            |mut trace| {
                trace.number(sink.traces_written(), 0);
                sink.write(&trace)
            },
        )?;
        sink.finish(None)
    }
}

/// Where CDP numbers never repeat, gathers are guessed, and their stack would mix midpoints.
fn require_one_cdp(gather: &Gather) -> Result<()> {
    let cdp = gather.leader().cdp;
    if let Some(other) = gather.live().find(|trace| trace.cdp != cdp) {
        refuse!(
            "the stack would mix CDPs {cdp} and {}; sort the traces by CDP, or say with --key what \
             to stack",
            other.cdp
        );
    }
    Ok(())
}

/// The stack, with the header of the first live trace. Without one it is zero, and stays flagged.
fn stacked(line: &Line, gather: &Gather) -> Result<Trace> {
    let (leader, fold) = (gather.leader(), gather.live().count());
    if let Some(other) = gather.live().find(|trace| trace.start != leader.start) {
        refuse!(
            "traces start at {} s and at {} s; align them, or overrule their headers with --start",
            leader.start,
            other.start
        );
    }
    let mut trace = leader.with_samples(match fold {
        0 => memory::zeros(line.options.samples)?,
        _ => line.options.stack_alloc(&live_samples(gather)?)?,
    });
    trace.offset = 0.0;
    trace.header.set(field::FOLD, i16::try_from(fold).unwrap_or(i16::MAX).into());
    field::MUTE.iter().for_each(|&time| trace.header.set(time, 0));
    if fold > 0 && trace.header.signed(field::COORDINATE_UNIT) != SEXAGESIMAL {
        move_to_midpoint(&mut trace, gather);
    }
    Ok(trace)
}

/// Puts source and receiver at the mean midpoint of the live traces, of which there are some.
fn move_to_midpoint(trace: &mut Trace, gather: &Gather) {
    let scalar = trace.header.signed(field::COORDINATE_SCALAR) as f64;
    let counts_a_unit = if scalar < 0.0 { -scalar } else { 1.0 / scalar.max(1.0) };
    for axis in 0..2 {
        let ends = gather.live().map(|own| own.coordinates[axis] + own.coordinates[axis + 2]);
        let midpoint = ends.sum::<f64>() / (2 * gather.live().count()) as f64;
        for end in [axis, axis + 2] {
            trace.coordinates[end] = midpoint;
            let counts = (midpoint * counts_a_unit).round() as i32;
            trace.header.set(field::COORDINATES[end], counts.into());
        }
    }
}

fn draw(line: &Line, stack: &[Trace], to: &Destination) -> Result<()> {
    let Some(first) = stack.first() else { refuse!("{}: no traces", line.name) };
    if stack.iter().any(|trace| trace.start != first.start) {
        note("the gathers start at different times, and the picture shows those of the first");
    }
    let is_sorted =
        stack.is_sorted_by(|a, b| a.cdp < b.cdp) || stack.is_sorted_by(|a, b| a.cdp > b.cdp);
    let place = |index: usize| if is_sorted { stack[index].cdp as f64 } else { (index + 1) as f64 };
    let traces: Vec<_> =
        (0..stack.len()).map(place).zip(stack.iter().map(|own| &own.samples[..])).collect();
    let section = Section {
        caption: Caption { title: "Stack".into(), detail: line.title.clone() },
        across: if is_sorted { "CDP" } else { "Gather" }.into(),
        clip: sections::clip(&traces, 0.99),
        mark: Vec::new(),
        traces,
    };
    to.draw(&[section], &picture::times(line, first.start))
}
