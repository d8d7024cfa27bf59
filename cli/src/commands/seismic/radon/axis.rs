//! The curves that a panel in SU or SEG-Y names in its own headers.

use crate::commands::seismic::gather::Gather;
use crate::formats::seismic::{CurveKind, PanelRow};
use crate::support::failure::{Result, refuse};

/// Two values of p or of an apex are the same if they differ by less than this part of the
/// largest. The headers hold apexes and the far offset in 32 bits.
const SLACK: f64 = 1e-6;

pub struct PanelAxis {
    pub kind: CurveKind,
    /// The p of the first row, and of the last.
    pub slownesses: [f64; 2],
    /// The number of rows for each apex.
    pub count: usize,
    pub apexes: Vec<f64>,
    /// The offset at which moveouts are measured.
    pub far_offset: f64,
}

impl PanelAxis {
    /// `None` if no row of the `panel` is labelled.
    pub fn of(panel: &Gather) -> Result<Option<Self>> {
        let rows: Vec<_> = panel.traces.iter().filter_map(PanelRow::of).collect();
        let Some(first) = rows.first() else { return Ok(None) };
        let restarts =
            |two: &[PanelRow]| two[1].apex != two[0].apex || two[1].slowness < two[0].slowness;
        let count = rows.windows(2).position(restarts).map_or(rows.len(), |last| last + 1);
        let axis = Self {
            kind: first.kind,
            slownesses: [first.slowness, rows[count - 1].slowness],
            count,
            apexes: rows.iter().step_by(count).filter_map(|row| row.apex).collect(),
            far_offset: first.far_offset,
        };
        let suits = |(index, row): (usize, &PanelRow)| {
            (row.kind, row.apex) == (axis.kind, axis.apex_of_row(index))
                && row.apex.is_none_or(f64::is_finite)
                && (row.slowness - axis.slowness_of_row(index)).abs() <= SLACK * axis.largest()
        };
        if rows.len() != panel.traces.len()
            || rows.len() != axis.total()
            || !axis.largest().is_finite()
            || !rows.iter().enumerate().all(suits)
        {
            refuse!(
                "the rows in {panel} do not rise evenly in p along one kind of curve; to leave rows \
                 out of a model, zero them"
            );
        }
        Ok(Some(axis))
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

    fn apex_of_row(&self, row: usize) -> Option<f64> {
        self.apexes.get(row / self.count).copied()
    }

    /// What a row's header says of it.
    pub fn row(&self, row: usize) -> PanelRow {
        let (slowness, apex) = (self.slowness_of_row(row), self.apex_of_row(row));
        PanelRow { kind: self.kind, slowness, far_offset: self.far_offset, apex }
    }

    /// The greatest magnitude of p.
    pub fn largest(&self) -> f64 {
        self.slownesses[0].abs().max(self.slownesses[1].abs())
    }

    /// The factor from p to the moveout at this `offset`; for hyperbolas, at τ = 0.
    pub fn moveout_per_slowness_at(&self, offset: f64) -> f64 {
        offset.powi(if self.kind == CurveKind::Parabolic { 2 } else { 1 })
    }

    /// The factor from p to the moveout at the far offset.
    pub fn moveout_per_slowness(&self) -> f64 {
        self.moveout_per_slowness_at(self.far_offset)
    }

    /// Whether the two have the same curves.
    pub fn matches(&self, other: &Self) -> bool {
        let near = |a: f64, b: f64, size: f64| (a - b).abs() <= SLACK * size;
        let same_row =
            |row| near(self.slowness_of_row(row), other.slowness_of_row(row), self.largest());
        (self.kind, self.shape()) == (other.kind, other.shape())
            && [0, self.count - 1].into_iter().all(same_row)
            && self.apexes.iter().zip(&other.apexes).all(|(&a, &b)| near(a, b, a.abs()))
    }
}

impl std::fmt::Display for PanelAxis {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let [first, last] = self.slownesses;
        write!(
            f,
            "{} {} curves with p from {first:.4e} to {last:.4e}",
            self.count,
            self.kind.name()
        )?;
        if self.apexes.is_empty() { Ok(()) } else { write!(f, " at the apexes {:?}", self.apexes) }
    }
}
