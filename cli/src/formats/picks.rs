//! Velocity picks: a table of CDP numbers, zero-offset times and stacking velocities.

use super::text::{Heading, Table, Text, Vocabulary, words};
use crate::support::failure::{Result, quoted, refuse};
use crate::support::memory;

/// No record lasts so many seconds unless its traces show it, so a later pick is in milliseconds.
const LONGEST_RECORD: f64 = 30.0;

/// Each pick's CDP, time in seconds and velocity, in rising order; at least one.
pub struct Picks {
    rows: Vec<[f64; 3]>,
    /// The latest time and its line, unless the heading gives the unit.
    latest: Option<(f64, usize)>,
}

#[derive(Clone, Copy, PartialEq)]
enum Column {
    Cdp,
    Time,
    Velocity,
}

/// Where the numbers of a pick stand.
struct Columns {
    cdp: Option<usize>,
    time: usize,
    velocity: usize,
    /// The time's units in a second, if the heading says.
    per_second: Option<f64>,
    /// The velocity's unit, in units of offset per second.
    speed_unit: f64,
    width: usize,
}

impl Picks {
    pub fn constant(velocity: f64) -> Self {
        Self { rows: vec![[0.0, 0.0, velocity]], latest: None }
    }

    pub fn parse(bytes: &[u8]) -> Result<Self> {
        let text = Text::decode(bytes)?.with_tab_cells();
        let is_heading = |names: &[String]| {
            let has = |column| names.iter().any(|name| Column::named(name) == Some(column));
            has(Column::Time) && has(Column::Velocity)
        };
        let table = Table::read(&text, Vocabulary { is_heading, ..Vocabulary::NONE })?;
        let columns = match &table.heading {
            Some(heading) if table.fits(heading) => Columns::named(heading)?,
            // Words between spaces may be a title.
            Some(heading) if heading.is_delimited && !heading.is_comment => {
                let (names, width) = (heading.names.len(), table.first.len());
                refuse!(line heading.line; "{names} names, but line {} has {width} columns", table.first.line)
            }
            _ => Columns::in_order(&table)?,
        };
        let used: Vec<_> =
            columns.cdp.into_iter().chain([columns.time, columns.velocity]).collect();
        let mut picks = Vec::<([f64; 3], usize)>::new();
        for row in table.rows(columns.width, &used) {
            let row = row?;
            let cdp = columns.cdp.map_or(Ok(0.0), |column| row.number(column))?;
            let time = row.number(columns.time)? / columns.per_second.unwrap_or(1.0);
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
        if let Some((time, line)) = self.latest.filter(|own| own.0 > LONGEST_RECORD.max(2.0 * end))
        {
            refuse!(
                line line;
                "a pick at {time} s, but the traces end at {end:.3} s; say what the columns hold in \
                 a heading, such as `cdp, time (ms), velocity`"
            );
        }
        Ok(())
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

impl Column {
    fn named(name: &str) -> Option<Self> {
        const NAMES: [(Column, &str); 3] = [
            (Column::Velocity, "velocity velocities vel v vnmo vrms vstack vstk vint"),
            (Column::Time, "time times t tau twt twtt tnmo"),
            (Column::Cdp, "cdp cmp cdps cmps ensemble"),
        ];
        let words = words(name);
        let has = |names: &str| names.split(' ').any(|name| words.iter().any(|word| word == name));
        // `cdp_x` is a coordinate.
        let found = NAMES.iter().find(|(_, names)| has(names)).map(|&(column, _)| column);
        found.filter(|&column| column != Self::Cdp || !has("x y"))
    }
}

impl Columns {
    fn named(heading: &Heading) -> Result<Self> {
        let names = &heading.names;
        let find = |column, word: &str| {
            let mut found =
                (0..names.len()).filter(|&at| Column::named(&names[at]) == Some(column));
            match (found.next(), found.next()) {
                (Some(first), Some(second)) => refuse!(
                    line heading.line;
                    "{} and {} both name the {word}; rename one", quoted(&names[first]), quoted(&names[second])
                ),
                (first, _) => Ok(first),
            }
        };
        let (Some(time), Some(velocity)) =
            (find(Column::Time, "time")?, find(Column::Velocity, "velocity")?)
        else {
            refuse!(line heading.line; "the heading must name a time and a velocity");
        };
        let says = |column: usize, any: &[&str]| {
            words(&names[column]).iter().any(|word| any.contains(&word.as_str()))
        };
        if says(velocity, &["vint", "int", "interval"]) {
            refuse!(line heading.line; "{} is an interval velocity, but moveout needs stacking (RMS) velocities", quoted(&names[velocity]));
        }
        let per_second = match says(time, &["ms", "msec", "millisecond", "milliseconds"]) {
            true => Some(1e3),
            false => says(time, &["s", "sec", "second", "seconds"]).then_some(1.0),
        };
        let speed_unit = if says(velocity, &["km", "kft"]) { 1e3 } else { 1.0 };
        let cdp = find(Column::Cdp, "CDP")?;
        Ok(Self { cdp, time, velocity, per_second, speed_unit, width: names.len() })
    }

    fn in_order(table: &Table) -> Result<Self> {
        table.require_no_numbering()?;
        let (first, width) = (table.index_columns(), table.first.len());
        let cdp = match width.saturating_sub(first) {
            2 => None,
            3 => Some(first),
            _ => refuse!(
                line table.first.line;
                "{width} columns, but a pick is a CDP number, a time and a velocity, or the last \
                 two; name them `cdp`, `time` and `velocity` in a heading"
            ),
        };
        if let Some(heading) = table.unknown_heading() {
            require_usual_order(heading, width)?;
        }
        Ok(Self {
            cdp,
            time: width - 2,
            velocity: width - 1,
            per_second: None,
            speed_unit: 1.0,
            width,
        })
    }
}

/// Refuses a heading, known only in part, which shows that the last columns are not a CDP, a time and
/// a velocity.
fn require_usual_order(heading: &Heading, width: usize) -> Result<()> {
    let known = heading.names.iter().filter(|name| Column::named(name).is_some()).count();
    // Words between spaces may be a title.
    if known < 2 && (!heading.is_delimited || heading.is_comment) {
        return Ok(());
    }
    let usual = [Column::Velocity, Column::Time, Column::Cdp];
    for (name, column) in heading.names[..width].iter().rev().zip(usual) {
        let is_other = words(name).iter().any(|word| ["depth", "z", "ms", "km"].contains(&&**word));
        if Column::named(name).map_or(is_other, |named| named != column) {
            refuse!(
                line heading.line;
                "the heading must name a `time` and a `velocity`, and may name a `cdp`; it lacks \
                 one, and {} cannot be read by its place",
                quoted(name)
            );
        }
    }
    Ok(())
}
