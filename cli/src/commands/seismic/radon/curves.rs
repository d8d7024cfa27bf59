//! Which curves a panel's rows stand for.

use clap::{Args, ValueEnum};
use swallowtail::radon::Moveout;

use crate::commands::options::{finite, positive, within};
use crate::commands::seismic::gather::Gather;
use crate::support::failure::{Failure, Result, refuse};
use crate::support::terminal::note;

const MAX_ROWS: usize = 1 << 24;
const MOST_DEFAULT_ROWS: usize = 1024;
/// The default range of moveouts, in seconds at the far offset. It suits gathers whose primaries
/// have been flattened.
const DEFAULT_MOVEOUTS: [f64; 2] = [-0.3, 1.2];
/// The moveout at which multiples begin by default, in seconds at the far offset.
const DEFAULT_CUT: f64 = 0.1;

#[derive(Args)]
pub struct Curves {
    /// The curves' shape [default: hyperbolic; for demultiple, parabolic]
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
    /// The offset at which moveouts are measured [default: the first gather's largest]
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

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum CurveKind {
    /// t = sqrt(tau^2 + p^2 h^2)
    Hyperbolic,
    /// t = tau + p h^2
    Parabolic,
    /// t = tau + p h
    Linear,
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
    far_offset: f64,
    /// Whether the result rests on a far offset that the first gather suggested.
    far_is_guessed: bool,
    /// The p of the first row, and of the last.
    pub slownesses: [f64; 2],
    /// The number of rows for each apex.
    pub count: usize,
    pub apexes: Vec<f64>,
}

impl Curves {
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

    /// The rows for a line that starts with this gather. A `panel`'s count replaces the default.
    pub fn rows(
        &self,
        range: CurveRange,
        first: &Gather,
        interval: f64,
        panel: Option<usize>,
    ) -> Result<PanelRows> {
        let mut rows = PanelRows {
            range,
            far_offset: self.far_offset.unwrap_or(first.far_offset()),
            far_is_guessed: self.far_offset.is_none() && range.unit == RangeUnit::Moveout,
            slownesses: [0.0; 2],
            count: 0,
            apexes: self.apexes.clone(),
        };
        rows.check(first)?;
        let [a, b] = range.ends.map(|end| rows.slowness(end));
        rows.slownesses = [a.min(b), a.max(b)];
        let samples = ((b - a) * rows.moveout_per_slowness()).abs() / interval;
        let default = ((samples / 2.0).round() as usize).clamp(1, MOST_DEFAULT_ROWS - 1) + 1;
        rows.count = self.np.or(panel).unwrap_or(if a == b { 1 } else { default });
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

    /// The rows of a whole panel.
    pub fn total(&self) -> usize {
        self.count.saturating_mul(self.apexes.len().max(1))
    }

    /// A panel's shape, without its samples.
    pub fn shape(&self) -> Vec<usize> {
        if self.apexes.is_empty() { vec![self.count] } else { vec![self.apexes.len(), self.count] }
    }

    pub fn step(&self) -> f64 {
        (self.slownesses[1] - self.slownesses[0]) / (self.count.max(2) - 1) as f64
    }

    pub fn slowness_of_row(&self, row: usize) -> f64 {
        self.slownesses[0] + (row % self.count) as f64 * self.step()
    }

    /// The factor from p to the moveout at the far offset.
    pub fn moveout_per_slowness(&self) -> f64 {
        self.far_offset.powi(if self.range.kind == CurveKind::Parabolic { 2 } else { 1 })
    }

    /// The p of a `value` in the user's unit.
    fn slowness(&self, value: f64) -> f64 {
        match self.range.unit {
            RangeUnit::Slowness => value,
            RangeUnit::Velocity => value.recip(),
            RangeUnit::Moveout => value / self.moveout_per_slowness(),
        }
    }

    /// A `slowness` in the user's unit.
    pub fn shown(&self, slowness: f64) -> f64 {
        match self.range.unit {
            RangeUnit::Slowness => slowness,
            RangeUnit::Velocity => slowness.recip(),
            RangeUnit::Moveout => slowness * self.moveout_per_slowness(),
        }
    }

    pub fn label(&self) -> String {
        match (self.range.unit, self.range.kind) {
            (RangeUnit::Slowness, CurveKind::Parabolic) => {
                "Curvature (s per squared unit of offset)".into()
            }
            (RangeUnit::Slowness, _) => "Slowness (s per unit of offset)".into(),
            (RangeUnit::Velocity, _) => "Velocity (units of offset per s)".into(),
            (RangeUnit::Moveout, _) => format!("Moveout at offset {} (s)", self.far_offset as f32),
        }
    }

    /// Says so if nearly every curve misses traces of this `duration`, as s/km for metres would.
    pub fn question_unit(&self, duration: f64) {
        let reach =
            self.slownesses[0].abs().max(self.slownesses[1].abs()) * self.moveout_per_slowness();
        if reach > 50.0 * duration {
            note(format_args!(
                "the curves reach {reach:.1e} s at offset {}; do the range and the offsets share \
                 a unit?",
                self.far_offset
            ));
        }
    }

    /// The least p of the multiples.
    pub fn cut(&mut self, given: Option<f64>, curves: &Curves) -> Result<f64> {
        self.far_is_guessed |= given.is_none() && curves.far_offset.is_none();
        let cut =
            given.map_or(DEFAULT_CUT / self.moveout_per_slowness(), |value| self.slowness(value));
        if !(self.slownesses[0]..=self.slownesses[1]).contains(&cut) {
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
        let (far, own) = (self.far_offset, gather.far_offset());
        if self.far_is_guessed && (far == 0.0 || own > 1.5 * far) {
            refuse!(
                "{gather} reach offset {own}, but moveouts are measured at the first gather's \
                 {far}; give the line's with --far-offset"
            );
        }
        Ok(())
    }
}
