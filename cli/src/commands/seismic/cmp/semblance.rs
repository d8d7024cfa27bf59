//! `swallowtail semblance`.

use std::path::PathBuf;

use clap::Args;

use super::line::{Line, LineOptions, live_samples};
use super::picture;
use super::velocity::{StretchMute, VelocityField};
use crate::commands::options::{positive, within};
use crate::commands::seismic::gather::Gather;
use crate::commands::seismic::grouping::Gathers;
use crate::commands::seismic::sink::{Destination, Sink};
use crate::formats::seismic::field;
use crate::pictures::sections::{self, Section};
use crate::support::failure::{Failure, Result, refuse};
use crate::support::memory;
use crate::support::terminal::note;

#[derive(Args)]
pub struct Semblance {
    /// The lowest trial velocity, in the offsets' unit per second
    #[arg(long, value_name = "V", value_parser = positive)]
    vmin: f64,
    /// The highest
    #[arg(long, value_name = "V", value_parser = positive)]
    vmax: f64,
    /// The number of evenly spaced velocities
    #[arg(long, value_name = "N", default_value = "101", value_parser = within(2..=1 << 16))]
    nv: usize,
    /// The time over which semblance is measured
    #[arg(long, value_name = "SECONDS", default_value = "0.04", value_parser = positive)]
    window: f64,
    #[command(flatten)]
    mute: StretchMute,
    /// A lower fold counts as this, so that a few traces do not pass for an event
    #[arg(long, value_name = "N", default_value = "4", value_parser = within(1..=1 << 24))]
    min_fold: usize,
    /// Only the gathers with these CDP numbers, between commas
    #[arg(long, value_name = "LIST", value_delimiter = ',', allow_hyphen_values = true)]
    cdp: Vec<i64>,
    /// Only the first gather and every Nth after it
    #[arg(long, value_name = "N", default_value = "1", conflicts_with = "cdp")]
    #[arg(value_parser = within(1..=1 << 30))]
    every: usize,
    /// For a picture: picks to draw on the spectrum, and to correct the gather with
    #[arg(long, value_name = "PICKS", visible_alias = "velocities")]
    velocity: Option<PathBuf>,
    #[command(flatten)]
    line: LineOptions,
}

impl Semblance {
    pub fn run(&self) -> Result<()> {
        if self.vmin >= self.vmax {
            return Err(Failure::Usage("--vmin must be less than --vmax".into()));
        }
        let (mut line, mut gathers, to) = self.line.open(self.velocity.as_deref())?;
        gathers.require_sorted(&self.line.geometry);
        line.require_seconds("--window", self.window)?;
        line.options.stretch_mute = self.mute.stretch_mute;
        (line.options.window, line.options.min_fold) = (self.window, self.min_fold);
        let panel_bytes = memory::bytes_of::<f64>(self.nv.saturating_mul(line.options.samples));
        memory::require("the spectrum", &[panel_bytes; 2])?;
        if to.is_picture() {
            return self.draw(&line, gathers, &to);
        }
        if self.velocity.is_some() {
            return Err(Failure::Usage("--velocity is drawn in a picture; write .png".into()));
        }
        let mut sink = to.sink(&gathers.source, Some(self.nv))?;
        let (mut seen, mut missing, mut is_blank) = (0, self.cdp.clone(), true);
        let work = |gather: Gather| Ok((self.spectrum(&line, &gather)?, gather));
        line.run(
            "scanning",
            || self.next(&mut gathers, &mut seen),
            work,
            |(panel, gather)| {
                missing.retain(|&cdp| cdp != gather.leader().cdp);
                is_blank &= panel.iter().all(|&value| value == 0.0);
                self.write(&mut sink, &gather, &panel)
            },
        )?;
        if let Some(cdp) = missing.first() {
            refuse!("{}: no gather has the CDP number {cdp}", line.name);
        }
        sink.finish(Some(&[self.nv]))?;
        warn_if(is_blank);
        Ok(())
    }

    fn step(&self) -> f64 {
        (self.vmax - self.vmin) / (self.nv - 1) as f64
    }

    fn trials(&self) -> impl Iterator<Item = f64> {
        (0..self.nv).map(|row| self.vmin + row as f64 * self.step())
    }

    /// The next gather that was asked for, after so many have been `seen`.
    fn next(&self, gathers: &mut Gathers, seen: &mut usize) -> Result<Option<Gather>> {
        while let Some(gather) = gathers.next_usable()? {
            *seen += 1;
            let is_listed = self.cdp.is_empty() || self.cdp.contains(&gather.leader().cdp);
            if is_listed && (*seen - 1).is_multiple_of(self.every) {
                return Ok(Some(gather));
            }
        }
        Ok(None)
    }

    /// Shape `[velocity][sample]`.
    fn spectrum(&self, line: &Line, gather: &Gather) -> Result<Vec<f64>> {
        let offsets: Vec<_> = gather.live().map(|trace| trace.offset).collect();
        if offsets.is_empty() {
            return memory::zeros(self.nv * line.options.samples);
        }
        // Single precision is twice as fast, and any data fits it once scaled.
        let values = live_samples(gather)?;
        let peak = values.iter().fold(f64::MIN_POSITIVE, |peak, value| value.abs().max(peak));
        let values: Vec<_> = values.into_iter().map(|value| (value / peak) as f32).collect();
        let options = line.options(gather.leader().start, &offsets);
        let panel = options.semblance_alloc(&self.trials().collect::<Vec<_>>(), &values)?;
        Ok(panel.into_iter().map(f64::from).collect())
    }

    /// Each row has the header of the gather's first live trace, with its velocity as the offset.
    fn write(&self, sink: &mut Sink, gather: &Gather, panel: &[f64]) -> Result<()> {
        let rows = panel.chunks(panel.len() / self.nv).zip(self.trials());
        for (index, (values, velocity)) in rows.enumerate() {
            let mut trace = gather.leader().with_samples(values.to_vec());
            trace.number(sink.traces_written(), index);
            trace.offset = velocity.round();
            trace.make_live();
            field::MUTE.iter().for_each(|&time| trace.header.set(time, 0));
            if sink.is_su() {
                trace.header.set_real(field::SU_ACROSS[0], self.step());
                trace.header.set_real(field::SU_ACROSS[1], self.vmin);
            }
            sink.write(&trace)?;
        }
        Ok(())
    }

    fn draw(&self, line: &Line, mut gathers: Gathers, to: &Destination) -> Result<()> {
        let field = self.velocity.as_deref().map(VelocityField::new).transpose()?;
        let mut seen = 0;
        let Some(mut gather) = self.next(&mut gathers, &mut seen)? else {
            match self.cdp.first() {
                Some(cdp) => refuse!("{}: no gather has the CDP number {cdp}", line.name),
                None => refuse!("{}: no traces", line.name),
            }
        };
        let is_line = self.next(&mut gathers, &mut seen)?.is_some();
        gathers.confirm_sorted()?;
        let panel = self.spectrum(line, &gather).map_err(|failure| failure.within(&line.name))?;
        let times = picture::times(line, gather.leader().start);
        let (input, mut corrected): (Vec<_>, _) = (gather.values().collect(), None::<Vec<_>>);
        let mut mark = Vec::new();
        if let Some(field) = &field {
            let time = |sample: usize| times.start + sample as f64 * line.options.interval;
            mark.extend(field.of(line, gather.leader())?.into_iter().zip((0..).map(time)));
            field.apply(line, &mut gather, false)?;
            corrected = Some(gather.values().collect());
        }
        let traces: Vec<_> = self.trials().zip(panel.chunks(line.options.samples)).collect();
        let spectrum = Section {
            caption: picture::caption(line, "Semblance", &gather),
            across: "Velocity".into(),
            clip: sections::clip(&traces, 0.9995),
            mark,
            traces,
        };
        let mut all = vec![picture::section(line, "Gather", &gather, &input), spectrum];
        if let Some(corrected) = &corrected {
            let section = picture::section(line, "After NMO", &gather, corrected);
            all.push(Section { clip: all[0].clip, ..section });
        }
        to.write_picture(&sections::draw_with_spectrum(&all, Some(1), &times))?;
        if is_line {
            note("the picture shows only the first gather; choose one with --cdp");
        }
        field.iter().for_each(VelocityField::report_coverage);
        warn_if(panel.iter().all(|&value| value == 0.0));
        Ok(())
    }
}

fn warn_if(is_blank: bool) {
    if is_blank {
        note(
            "warning: every sample is muted or zero; --vmin and --vmax are in the offsets' unit per \
             second",
        );
    }
}
