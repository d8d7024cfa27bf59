//! Where demultiple parts the multiples from the primaries.

use clap::Args;
use swallowtail::radon::Multiples;

use super::curves::{Curves, PanelRows};
use crate::commands::options::finite;
use crate::formats::units::cannot_be_seconds;
use crate::support::failure::{Failure, Result, refuse};
use crate::support::terminal::note;

#[derive(Args)]
pub struct CutOptions {
    /// Where the multiples begin, in the range's unit: they have a greater p or moveout, or a
    /// lesser velocity. SECONDS:X,SECONDS:X,... varies with time [default for parabolas: 0.1 s at
    /// the far offset]
    #[arg(long, value_name = "X", value_parser = knots, allow_hyphen_values = true)]
    cut: Option<Knots>,
    /// The width of a raised cosine that is centred on the cut, in the range's unit
    #[arg(long, value_name = "WIDTH", value_parser = width, allow_hyphen_values = true)]
    #[arg(default_value_t = 0.0)]
    taper: f64,
    /// The earliest zero-offset time of a multiple [default: any]
    #[arg(long, value_name = "SECONDS", value_parser = finite, allow_hyphen_values = true)]
    after: Option<f64>,
}

/// Pairs of a time and a value in the range's unit; at least one.
#[derive(Clone)]
struct Knots(Vec<[f64; 2]>);

fn knots(argument: &str) -> std::result::Result<Knots, &'static str> {
    if !argument.contains([':', ',']) {
        return Ok(Knots(vec![[0.0, finite(argument)?]]));
    }
    let mut knots = Vec::new();
    for knot in argument.split(',') {
        let (time, value) = knot.split_once(':').ok_or("not pairs, as in 2:0.2,5:0.1")?;
        knots.push([finite(time.trim())?, finite(value.trim())?]);
    }
    if knots.is_sorted_by(|a, b| a[0] < b[0]) {
        Ok(Knots(knots))
    } else {
        Err("the times must rise")
    }
}

fn width(argument: &str) -> std::result::Result<f64, &'static str> {
    Some(finite(argument)?).filter(|&value| value >= 0.0).ok_or("negative")
}

/// The part of every panel that is subtracted.
pub struct Cut {
    /// Its least p is that of all the knots.
    pub multiples: Multiples,
    /// Pairs of τ and p; at least one.
    pub knots: Vec<[f64; 2]>,
}

impl CutOptions {
    pub fn is_given(&self) -> bool {
        self.cut.is_some()
    }

    /// Questions times that look like milliseconds, for a first gather that `end`s then.
    pub fn require_seconds(&self, end: f64) -> Result<()> {
        let times: Vec<_> = self.cut.iter().flat_map(|own| &own.0).map(|knot| knot[0]).collect();
        if let Some(time) = times.iter().find(|&&time| cannot_be_seconds(time, end)) {
            refuse!(
                "--cut has a knot at {time} s, but the traces end at {end:.3} s; for {time} ms, give {}",
                time / 1e3
            );
        }
        if let [first, _, ..] = times[..]
            && first >= end
        {
            note(format_args!(
                "warning: the knots of --cut begin at {first} s, but the first gather ends at \
                 {end:.3} s, so its cut is constant"
            ));
        }
        if let Some(after) = self.after.filter(|&after| after > end) {
            note(format_args!(
                "warning: --after is {after} s, but the first gather ends at {end:.3} s, so nothing \
                 is removed from it; for {after} ms, give {}",
                after / 1e3
            ));
        }
        Ok(())
    }

    pub fn on(&self, rows: &mut PanelRows, curves: &Curves) -> Result<Cut> {
        let knots = match &self.cut {
            None => vec![[0.0, rows.cut(None, curves)?]],
            Some(Knots(given)) => given
                .iter()
                .map(|&[time, value]| Ok([time, rows.cut(Some(value), curves)?]))
                .collect::<Result<_>>()?,
        };
        let slownesses = knots.iter().map(|knot| knot[1]);
        let mean = slownesses.clone().sum::<f64>() / knots.len() as f64;
        let mut multiples = Multiples::new(slownesses.fold(f64::INFINITY, f64::min));
        multiples.start = self.after.unwrap_or(multiples.start);
        multiples.taper = rows.width_in_slowness(self.taper, mean);
        let [least, greatest] = rows.axis.slownesses;
        // The slack allows for rounding in a taper of just the panel's width.
        if multiples.taper > 1.001 * (greatest - least) {
            let [first, last] = [least, greatest].map(|end| rows.shown(end) as f32);
            return Err(Failure::Usage(format!(
                "the --taper of {} is wider than the panel, from {first} to {last}; give it in the \
                 range's unit, which for moveouts is seconds",
                self.taper
            )));
        }
        Ok(Cut { multiples, knots })
    }
}

impl Cut {
    /// The cut's corners (p, τ), from the `first` time to the end of all traces.
    pub fn corners(&self, first: f64) -> Vec<(f64, f64)> {
        let next = self.knots.partition_point(|knot| knot[0] <= first);
        let [early, before] = self.knots[next.saturating_sub(1)];
        let p = match self.knots.get(next) {
            Some(&[late, after]) if next > 0 => {
                before + (after - before) * (first - early) / (late - early)
            }
            _ => before,
        };
        let mut corners = vec![(p, first)];
        corners.extend(self.knots[next..].iter().map(|&[tau, p]| (p, tau)));
        corners.push((corners[corners.len() - 1].0, f64::INFINITY));
        corners
    }
}
