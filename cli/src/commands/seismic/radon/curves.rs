//! Which curves a panel's rows stand for.

use clap::Args;
use swallowtail::radon::Moveout;

use super::axis::PanelAxis;
use super::survey::SurveyedLine;
use crate::commands::options::{finite, positive, within};
use crate::commands::seismic::gather::Gather;
use crate::formats::seismic::CurveKind;
use crate::formats::units::cannot_be_seconds;
use crate::support::failure::{Failure, Result, refuse};
use crate::support::terminal::note;

const MAX_ROWS: usize = 1 << 24;
const MOST_DEFAULT_ROWS: usize = 1024;
/// The default range of moveouts, in seconds at the far offset. It suits gathers whose primaries
/// have been flattened.
const DEFAULT_MOVEOUTS: [f64; 2] = [-0.3, 1.2];
/// The moveout at which multiples begin by default, in seconds at the far offset.
const DEFAULT_CUT: f64 = 0.1;
/// Gathers may reach so many times as far as a far offset that was not given.
pub const FAR_OFFSET_SLACK: f64 = 1.5;

#[derive(Args, Clone)]
pub struct Curves {
    /// The curves' shape [default: hyperbolic; for demultiple, parabolic; for model, the
    /// panel's]
    #[arg(long, value_name = "NAME", ignore_case = true)]
    kind: Option<CurveKind>,
    /// The first p, in seconds per unit of offset, or per squared unit for parabolas
    #[arg(long, value_name = "P", value_parser = finite, allow_hyphen_values = true)]
    #[arg(group = "range", requires = "pmax")]
    pmin: Option<f64>,
    /// The last p
    #[arg(long, value_name = "P", value_parser = finite, allow_hyphen_values = true)]
    #[arg(requires = "pmin", conflicts_with_all = ["vmin", "qmin"])]
    pmax: Option<f64>,
    /// In place of p: the least velocity, in units of offset per second. It is the last row
    #[arg(long, value_name = "V", value_parser = positive, allow_hyphen_values = true)]
    #[arg(group = "range", requires = "vmax")]
    vmin: Option<f64>,
    /// The greatest velocity. Rows are evenly spaced in p = 1/v
    #[arg(long, value_name = "V", value_parser = positive, allow_hyphen_values = true)]
    #[arg(requires = "vmin", conflicts_with_all = ["pmin", "qmin"])]
    vmax: Option<f64>,
    /// In place of p: the least moveout at the far offset [default for parabolas: -0.3]
    #[arg(long, value_name = "SECONDS", value_parser = finite, allow_hyphen_values = true)]
    #[arg(group = "range", requires = "qmax")]
    qmin: Option<f64>,
    /// The greatest moveout at the far offset [default for parabolas: 1.2]
    #[arg(long, value_name = "SECONDS", value_parser = finite, allow_hyphen_values = true)]
    #[arg(requires = "qmin", conflicts_with_all = ["pmin", "vmin"])]
    qmax: Option<f64>,
    /// The offset at which moveouts are measured [default: the largest in the first gathers; for
    /// model, the panel's]
    #[arg(long, value_name = "H", value_parser = positive)]
    far_offset: Option<f64>,
    /// The number of values of p [default: one for every two samples of moveout at the far
    /// offset, up to 1024; for model, the panel's]
    #[arg(long, value_name = "N", value_parser = within(1..=MAX_ROWS))]
    pub np: Option<usize>,
    /// A panel for each of these offsets, with the curves' apex there
    #[arg(long, value_name = "A,B,...", value_parser = finite, value_delimiter = ',')]
    #[arg(allow_hyphen_values = true, visible_alias = "apex")]
    pub apexes: Vec<f64>,
}

/// The quantity in which the user counts the rows.
#[derive(Clone, Copy, PartialEq)]
enum RangeUnit {
    Slowness,
    Velocity,
    Moveout,
}

/// The range as it was asked for, before any gather is known.
#[derive(Clone, Copy)]
pub struct CurveRange {
    pub kind: CurveKind,
    unit: RangeUnit,
    ends: [f64; 2],
}

/// The rows of every panel of a line.
pub struct PanelRows {
    range: CurveRange,
    /// Whether the result rests on a far offset that the first gathers suggested.
    far_is_guessed: bool,
    pub axis: PanelAxis,
}

impl Curves {
    /// These flags, with what they leave unsaid taken from a panel's own `axis`.
    pub fn completed_by(&self, axis: &PanelAxis) -> Result<Self> {
        let mut curves = self.clone();
        let kind = *curves.kind.get_or_insert(axis.kind);
        if self.pmin.or(self.vmin).or(self.qmin).is_none() {
            if kind != axis.kind {
                refuse!(
                    "the panel holds {axis}, but --kind is {}; leave that out, or give a range too",
                    kind.name()
                );
            }
            [curves.pmin, curves.pmax] = axis.slownesses.map(Some);
        }
        let is_usable = |far: &f64| far.is_normal() && *far > 0.0;
        curves.far_offset = self.far_offset.or(Some(axis.far_offset).filter(is_usable));
        if self.apexes.is_empty() {
            curves.apexes.clone_from(&axis.apexes);
        }
        Ok(curves)
    }

    pub fn range(&self, usual: CurveKind) -> Result<CurveRange> {
        let kind = self.kind.unwrap_or(usual);
        let usage = |cause: String| Err(Failure::Usage(cause));
        let pairs = [
            (RangeUnit::Slowness, 'p', self.pmin.zip(self.pmax)),
            (RangeUnit::Velocity, 'v', self.vmin.zip(self.vmax)),
            (RangeUnit::Moveout, 'q', self.qmin.zip(self.qmax)),
        ];
        match (pairs.into_iter().find_map(|(unit, flag, ends)| Some((unit, flag, ends?))), kind) {
            (None, CurveKind::Parabolic) => {
                Ok(CurveRange { kind, unit: RangeUnit::Moveout, ends: DEFAULT_MOVEOUTS })
            }
            (None, _) => usage("give --pmin and --pmax, or --vmin and --vmax".into()),
            (Some((RangeUnit::Velocity, ..)), CurveKind::Parabolic) => usage(
                "a parabola has no velocity; give --qmin and --qmax, or another --kind".into(),
            ),
            (Some((_, flag, (least, greatest))), _) if least > greatest => {
                usage(format!("--{flag}min must not exceed --{flag}max"))
            }
            (Some((unit, _, ends)), _) => Ok(CurveRange { kind, unit, ends: ends.into() }),
        }
    }

    /// The rows for a `line`. The count of its first panel, if it has panels, replaces the default.
    pub fn rows(
        &self,
        range: CurveRange,
        line: &mut SurveyedLine,
        interval: f64,
    ) -> Result<PanelRows> {
        let apexes = self.apexes.clone();
        let panel = line.first.panel.as_ref();
        let count = self.np.or(panel.map(|panel| panel.traces.len().div_ceil(apexes.len().max(1))));
        let is_in_moveout = range.unit == RangeUnit::Moveout;
        // The range, the default cut of parabolas and the default count all rest on the far offset.
        let matters = is_in_moveout || range.kind == CurveKind::Parabolic || count.is_none();
        let far_offset = match self.far_offset {
            Some(given) => given,
            None if matters => line.far_offset(),
            None => line.first.gather.far_offset(),
        };
        let mut rows = PanelRows {
            range,
            far_is_guessed: self.far_offset.is_none() && is_in_moveout,
            axis: PanelAxis {
                kind: range.kind,
                slownesses: [0.0; 2],
                count: 0,
                apexes,
                far_offset,
            },
        };
        rows.check(&line.first.gather)?;
        let [a, b] = range.ends.map(|end| rows.slowness(end));
        rows.axis.slownesses = [a.min(b), a.max(b)];
        let samples = ((b - a) * rows.axis.moveout_per_slowness()).abs() / interval;
        let default = ((samples / 2.0).round() as usize).clamp(1, MOST_DEFAULT_ROWS - 1) + 1;
        rows.axis.count = count.unwrap_or(if a == b { 1 } else { default });
        Ok(rows)
    }
}

impl PanelRows {
    pub fn moveout(&self) -> Moveout {
        match self.range.kind {
            CurveKind::Hyperbolic => Moveout::Hyperbolic,
            CurveKind::Parabolic => Moveout::Parabolic,
            CurveKind::Linear => Moveout::Linear,
        }
    }

    pub fn far_is_guessed(&self) -> bool {
        self.far_is_guessed
    }

    /// The p of a `value` in the user's unit.
    fn slowness(&self, value: f64) -> f64 {
        match self.range.unit {
            RangeUnit::Slowness => value,
            RangeUnit::Velocity => value.recip(),
            RangeUnit::Moveout => value / self.axis.moveout_per_slowness(),
        }
    }

    /// The width in p of a `width` in the user's unit, which for velocities holds at this
    /// `slowness`.
    pub fn width_in_slowness(&self, width: f64, slowness: f64) -> f64 {
        match self.range.unit {
            _ if width == 0.0 => 0.0,
            RangeUnit::Velocity => width * slowness * slowness,
            RangeUnit::Slowness | RangeUnit::Moveout => self.slowness(width),
        }
    }

    /// A `slowness` in the user's unit.
    pub fn shown(&self, slowness: f64) -> f64 {
        match self.range.unit {
            RangeUnit::Slowness => slowness,
            RangeUnit::Velocity => slowness.recip(),
            RangeUnit::Moveout => slowness * self.axis.moveout_per_slowness(),
        }
    }

    pub fn label(&self) -> String {
        match (self.range.unit, self.range.kind) {
            (RangeUnit::Slowness, CurveKind::Parabolic) => {
                "Curvature (s per squared unit of offset)".into()
            }
            (RangeUnit::Slowness, _) => "Slowness (s per unit of offset)".into(),
            (RangeUnit::Velocity, _) => "Velocity (units of offset per s)".into(),
            (RangeUnit::Moveout, _) => {
                format!("Moveout at offset {} (s)", self.axis.far_offset as f32)
            }
        }
    }

    /// Says so if nearly every curve misses traces of this `duration`, as s/km for metres would.
    pub fn question_unit(&self, duration: f64) {
        let reach = self.axis.largest() * self.axis.moveout_per_slowness();
        if self.range.unit == RangeUnit::Moveout && cannot_be_seconds(reach, duration) {
            note(format_args!(
                "warning: the moveouts reach {} s; --qmin and --qmax are in seconds, not milliseconds",
                reach as f32
            ));
        } else if reach > 50.0 * duration {
            note(format_args!(
                "the curves reach {reach:.1e} s at offset {}; do the range and the offsets share \
                 a unit?",
                self.axis.far_offset
            ));
        }
    }

    /// The least p of the multiples.
    pub fn cut(&mut self, given: Option<f64>, curves: &Curves) -> Result<f64> {
        self.far_is_guessed |= given.is_none() && curves.far_offset.is_none();
        let cut = given
            .map_or(DEFAULT_CUT / self.axis.moveout_per_slowness(), |value| self.slowness(value));
        if !(self.axis.slownesses[0]..=self.axis.slownesses[1]).contains(&cut) {
            let [least, greatest] = self.range.ends;
            let cut = self.shown(cut);
            return Err(Failure::Usage(format!(
                "the --cut of {cut:?} lies outside the panel, from {least:?} to {greatest:?}"
            )));
        }
        Ok(cut)
    }

    /// Refuses a `gather` that reaches far past a guessed far offset. The first gathers of a line
    /// often hold only a few of its offsets.
    pub fn check(&self, gather: &Gather) -> Result<()> {
        let (far, own) = (self.axis.far_offset, gather.far_offset());
        if self.far_is_guessed && far == 0.0 {
            refuse!(
                "the first gathers have no live trace at a nonzero offset, to measure moveouts at; \
                 give --far-offset, or if traces are wrongly flagged --all-traces"
            );
        }
        if self.far_is_guessed && own > FAR_OFFSET_SLACK * far {
            refuse!(
                "{gather} reach offset {own}, but moveouts are measured at the first gathers' \
                 {far}; give the line's with --far-offset"
            );
        }
        Ok(())
    }
}
