//! Velocity picks: a table of CDP numbers, zero-offset times and stacking velocities.

mod columns;
mod names;

use std::ops::RangeInclusive;

use self::columns::{Columns, VOCABULARY};
use super::text::{Row, Table, Text};
use super::units::cannot_be_seconds;
use crate::support::failure::{Result, quoted, refuse};
use crate::support::input::remark;
use crate::support::memory;

/// Each pick's CDP, time in seconds and velocity, in rising order; at least one.
pub struct Picks {
    rows: Vec<[f64; 3]>,
    /// The latest time and its line, unless the heading gives the unit.
    latest: Option<(f64, usize)>,
}

impl Picks {
    pub fn constant(velocity: f64) -> Self {
        Self { rows: vec![[0.0, 0.0, velocity]], latest: None }
    }

    pub fn parse(bytes: &[u8]) -> Result<Self> {
        let text = Text::decode(bytes)?.with_tab_cells();
        let table = Table::read(&text, VOCABULARY)?;
        let columns = Columns::of(&table)?;
        let used: Vec<_> =
            columns.cdp.into_iter().chain([columns.time, columns.velocity]).collect();
        let mut picks = Vec::<([f64; 3], usize)>::new();
        for row in table.rows(columns.width, &used) {
            let row = row?;
            require_one_function(&columns, &table.first, &row)?;
            let cdp = columns.cdp.map_or(Ok(0.0), |column| row.number(column))?;
            let time = row.number(columns.time)? / columns.per_second.unwrap_or(1.0);
            let time = if columns.is_one_way { 2.0 * time } else { time };
            let velocity = row.number(columns.velocity)? * columns.speed_unit;
            if cdp.fract() != 0.0 {
                refuse!(line row.line; "the CDP number {cdp} is not whole; the columns are cdp, time and velocity");
            }
            if !(velocity > 0.0 && velocity.is_normal()) {
                refuse!(line row.line; "the velocity {} is not positive", quoted(row.field(columns.velocity)));
            }
            if columns.cdp.is_none() && picks.last().is_some_and(|(last, _)| last[1] > time) {
                refuse!(line row.line; "the time falls to {time} s; several functions need a column `cdp`");
            }
            // Adding zero makes -0 sort as 0.
            memory::push(&mut picks, ([cdp + 0.0, time + 0.0, velocity], row.line))?;
        }
        text.require_clear_commas()?;
        Self::sorted(picks, columns.per_second.is_some())
    }

    fn sorted(mut picks: Vec<([f64; 3], usize)>, has_unit: bool) -> Result<Self> {
        picks.sort_unstable_by(|(a, first), (b, second)| {
            a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])).then(first.cmp(second))
        });
        picks.dedup_by_key(|(pick, _)| *pick);
        for pair in picks.windows(2) {
            let ((pick, earlier), (next, line)) = (pair[0], pair[1]);
            if pick[..2] == next[..2] {
                refuse!(line line; "the velocity at {} s is {}, but line {earlier} gives {}", pick[1], next[2], pick[2]);
            }
        }
        let times = picks.iter().map(|&(pick, line)| (pick[1], line));
        let Some(latest) = times.max_by(|a, b| a.0.total_cmp(&b.0)) else {
            refuse!("no rows of numbers");
        };
        let rows = picks.into_iter().map(|(pick, _)| pick).collect();
        Ok(Self { rows, latest: (!has_unit).then_some(latest) })
    }

    /// Refuses times that cannot be seconds, for traces that `end` then.
    pub fn require_seconds(&self, end: f64) -> Result<()> {
        if let Some((time, line)) = self.latest.filter(|own| cannot_be_seconds(own.0, end)) {
            refuse!(
                line line;
                "a pick at {time} s, but the traces end at {end:.3} s; say what the columns hold in \
                 a heading, such as `cdp, time (ms), velocity`"
            );
        }
        Ok(())
    }

    /// The first CDP and the last, unless one function holds for all.
    pub fn span(&self) -> Option<RangeInclusive<f64>> {
        let (first, last) = (self.rows.first()?[0], self.rows.last()?[0]);
        (first < last).then_some(first..=last)
    }

    /// The picks of the CDPs on either side of this one, which are all that it needs.
    pub fn around(&self, cdp: f64) -> &[[f64; 3]] {
        let rows = &self.rows;
        let after = rows.partition_point(|pick| pick[0] < cdp);
        let [low, high] =
            [after.saturating_sub(1), after.min(rows.len() - 1)].map(|at| rows[at][0]);
        &rows[rows.partition_point(|pick| pick[0] < low)
            ..rows.partition_point(|pick| pick[0] <= high)]
    }
}

/// Without a CDP, a column that changes from the `first` row may hold the locations under another
/// name. Those usually come before the time.
fn require_one_function(columns: &Columns, first: &Row, row: &Row) -> Result<()> {
    for (at, name) in &columns.unknown {
        if row.is_number(*at) && row.field(*at) != first.field(*at) {
            if *at < columns.time.min(columns.velocity) {
                refuse!(
                    line row.line;
                    "the column {name} changes, but several functions need a column `cdp`; rename \
                     or remove it"
                );
            }
            remark(format_args!(
                "the column {name} is not used, and without a column `cdp` all picks are one function"
            ));
        }
    }
    Ok(())
}
