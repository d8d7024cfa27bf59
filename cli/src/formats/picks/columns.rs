//! Where the numbers of a pick stand in a table, and their units.

use super::names::{Column, Name, belong_together};
use crate::formats::text::{Heading, Table, Vocabulary};
use crate::support::failure::{Result, quoted, refuse};
use crate::support::input::remark;

const TIMES: [Column; 2] = [Column::Time, Column::OneWayTime];
const VELOCITIES: [Column; 2] = [Column::Velocity, Column::OtherVelocity];

pub const VOCABULARY: Vocabulary = Vocabulary {
    names: |row| row.joined_names(belong_together),
    is_heading: |names| {
        let columns = || names.iter().filter_map(|name| Name::new(name).column());
        [TIMES, VELOCITIES].iter().all(|kinds| columns().any(|own| kinds.contains(&own)))
    },
    ..Vocabulary::NONE
};

pub struct Columns {
    pub cdp: Option<usize>,
    pub time: usize,
    pub velocity: usize,
    /// The time's units in a second, if the heading says.
    pub per_second: Option<f64>,
    pub is_one_way: bool,
    /// The velocity's unit, in units of offset per second.
    pub speed_unit: f64,
    pub width: usize,
    /// Without a CDP, the columns of unknown names, which may tell one function from another.
    pub unknown: Vec<(usize, String)>,
}

impl Columns {
    pub fn of(table: &Table) -> Result<Self> {
        match &table.heading {
            Some(heading) if table.fits(heading) => Self::named(heading),
            // Words between spaces may be a title.
            Some(heading) if heading.is_delimited && !heading.is_comment => {
                let (names, width) = (heading.names.len(), table.first.len());
                refuse!(line heading.line; "{names} names, but line {} has {width} columns", table.first.line)
            }
            _ => Self::in_order(table),
        }
    }

    fn named(heading: &Heading) -> Result<Self> {
        let shown = |at: usize| quoted(&heading.names[at]);
        let names: Vec<_> = heading.names.iter().map(|name| Name::new(name)).collect();
        let all = |column| names.iter().zip(0..).filter(move |own| own.0.column() == column);
        let find = |column, word: &str| {
            let mut found = all(Some(column)).map(|(_, at)| at);
            match (found.next(), found.next()) {
                (Some(first), Some(second)) => refuse!(
                    line heading.line;
                    "{} and {} both name the {word}; rename one", shown(first), shown(second)
                ),
                (first, _) => Ok(first),
            }
        };
        let (two_way, velocity) =
            (find(Column::Time, "time")?, find(Column::Velocity, "velocity")?);
        if let (None, Some((_, other))) = (velocity, all(Some(Column::OtherVelocity)).next()) {
            refuse!(
                line heading.line;
                "{} is an interval velocity or an average one, but moveout needs stacking (RMS) \
                 velocities",
                shown(other)
            );
        }
        let time = if two_way.is_some() { two_way } else { find(Column::OneWayTime, "time")? };
        let (Some(time), Some(velocity)) = (time, velocity) else {
            refuse!(line heading.line; "the heading must name a time and a velocity");
        };
        let per_second = match names[time].says("ms msec millisecond milliseconds") {
            true => Some(1e3),
            false => names[time].says("s sec second seconds").then_some(1.0),
        };
        let cdp = find(Column::Cdp, "CDP")?;
        let may_locate = |(name, at): &(&Name, usize)| {
            cdp.is_none()
                && !matches!(&*heading.names[*at], "" | "#" | "...1")
                && !name.says("index idx row unnamed depth z")
        };
        Ok(Self {
            cdp,
            time,
            velocity,
            per_second,
            is_one_way: two_way.is_none(),
            speed_unit: if names[velocity].says("km kft") { 1e3 } else { 1.0 },
            width: names.len(),
            unknown: all(None).filter(may_locate).map(|(_, at)| (at, shown(at))).collect(),
        })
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
            require_usual_order(heading, first, width)?;
        }
        if let Some(title) = table.heading.as_ref().or(table.above.as_ref())
            && Name::new(&title.names.join(" ")).is_unusual()
        {
            remark(format_args!(
                "line {} is read as a title, and the picks as two-way seconds and stacking \
                 velocities; a heading has one name for each column",
                title.line
            ));
        }
        Ok(Self {
            cdp,
            time: width - 2,
            velocity: width - 1,
            per_second: None,
            is_one_way: false,
            speed_unit: 1.0,
            width,
            unknown: Vec::new(),
        })
    }
}

/// Refuses a heading, known only in part, which shows that the columns from the `first` are not a
/// CDP, a time and a velocity. Points out the names that are not known.
fn require_usual_order(heading: &Heading, first: usize, width: usize) -> Result<()> {
    let known = heading.names.iter().filter_map(|name| Name::new(name).column()).count();
    // Words between spaces may be a title.
    if known < 2 && heading.is_comment || known == 0 && !heading.is_delimited {
        return Ok(());
    }
    let usual = [
        (Column::Velocity, "stacking velocity"),
        (Column::Time, "two-way time in seconds"),
        (Column::Cdp, "CDP number"),
    ];
    let is_sure = known >= 2 || heading.is_delimited;
    for (text, (column, meaning)) in heading.names[first..width].iter().rev().zip(usual) {
        let name = Name::new(text);
        if is_sure && name.column().map_or(name.is_unusual(), |named| named != column) {
            refuse!(
                line heading.line;
                "the heading must name a `time` and a `velocity`, and may name a `cdp`; it lacks \
                 one, and {} cannot be read by its place",
                quoted(text)
            );
        }
        if name.column() != Some(column) {
            remark(format_args!("the column {} is read as the {meaning}", quoted(text)));
        }
    }
    Ok(())
}
