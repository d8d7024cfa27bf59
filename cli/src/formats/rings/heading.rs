//! Which column of a list of rings holds what.

use crate::formats::text::{Heading, Row, Table, is_index_name};
use crate::support::failure::{Result, quoted, refuse};

#[derive(Clone, Copy, PartialEq)]
pub enum RingQuantity {
    Latitude,
    Colatitude,
    Points,
    Longitude,
    Weight,
    /// A ring's number or a remark, which is not used.
    Label,
}

const NAMES: [(RingQuantity, &[&str]); 6] = [
    (RingQuantity::Latitude, &["latitude", "lat"]),
    (RingQuantity::Colatitude, &["colatitude", "colat", "theta"]),
    (RingQuantity::Points, &["points", "npoints", "nlon", "nphi", "pl"]),
    (RingQuantity::Longitude, &["longitude", "lon", "phi"]),
    (RingQuantity::Weight, &["weight", "weights", "area"]),
    (RingQuantity::Label, &["ring", "index", "name", "comment", "comments", "notes", "remarks"]),
];

#[derive(Clone, Copy, PartialEq)]
pub enum AngleUnit {
    Degrees,
    Radians,
}

#[derive(Clone, Copy)]
pub struct RingColumn {
    pub quantity: RingQuantity,
    pub unit: Option<AngleUnit>,
}

pub const UNNAMED: [RingQuantity; 4] =
    [RingQuantity::Latitude, RingQuantity::Points, RingQuantity::Longitude, RingQuantity::Weight];

pub fn used_width(columns: &[RingColumn]) -> usize {
    columns.iter().rposition(|column| column.quantity != RingQuantity::Label).map_or(0, |at| at + 1)
}

/// The columns of a list without a heading.
pub fn unnamed(table: &Table, is_one_row: bool) -> Result<Vec<RingColumn>> {
    table.require_no_numbering()?;
    let (first, index) = (&table.first, table.index_columns());
    let quantities = match first.len().saturating_sub(index) {
        1 => &[RingQuantity::Points],
        width if (2..=UNNAMED.len()).contains(&width) && !is_one_row => &UNNAMED[..width],
        width => refuse!(
            line first.line;
            "{width} columns need a heading, such as `latitude points longitude weight`; or list \
             only the points, one ring a line"
        ),
    };
    let quantities = std::iter::repeat_n(&RingQuantity::Label, index).chain(quantities);
    Ok(quantities.map(|&quantity| RingColumn { quantity, unit: None }).collect())
}

/// The columns that have a known name.
fn known(names: &[String]) -> Vec<RingColumn> {
    names.iter().filter_map(|name| RingColumn::named(name)).collect()
}

/// A title may mention a quantity too, but among more words.
pub fn is_heading(names: &[String]) -> bool {
    let known = known(names);
    used_width(&known) > 0 && known.len() == names.len()
}

/// The columns that the heading names.
pub fn heading(table: &Table) -> Result<Option<Vec<RingColumn>>> {
    let first = &table.first;
    let misspelt = table.unknown_heading().filter(|own| used_width(&known(&own.names)) > 0);
    let is_title = |own: &&Heading| own.names.len() == 1 && first.len() > UNNAMED.len();
    let heading = table.heading.as_ref().or(misspelt).filter(|own| !is_title(own));
    let Some(Heading { line, names, .. }) = heading else { return Ok(None) };
    let mut columns: Vec<RingColumn> = Vec::new();
    for name in names {
        let Some(column) = RingColumn::named(name) else {
            refuse!(
                line line;
                "the column {} is not latitude, colatitude, points, longitude or weight",
                quoted(name)
            );
        };
        let is_same = |other: &RingColumn| {
            other.quantity == column.quantity || (other.is_ring_angle() && column.is_ring_angle())
        };
        if column.quantity != RingQuantity::Label && columns.iter().any(is_same) {
            refuse!(line line; "the column {} repeats an earlier one", quoted(name));
        }
        columns.push(column);
    }
    if !(used_width(&columns)..=columns.len()).contains(&first.len()) {
        let (found, first, width) = (names.len(), first.line, first.len());
        refuse!(line line; "the heading has {found} columns, but line {first} has {width}");
    }
    let has = |quantity| columns.iter().any(|column| column.quantity == quantity);
    let angle = columns.iter().find(|column| column.is_ring_angle()).copied();
    if !has(RingQuantity::Points) {
        refuse!(line line; "the heading has no column `points`");
    }
    if angle.is_none() && (has(RingQuantity::Longitude) || has(RingQuantity::Weight)) {
        refuse!(line line; "the heading has no column `latitude` or `colatitude`");
    }
    // A longitude without a unit has that of the latitude.
    for column in &mut columns {
        column.unit = column.unit.or(angle.and_then(|angle| angle.unit));
    }
    Ok(Some(columns))
}

/// Where spaces divide a heading, `first longitude (deg)` is still one name.
pub fn names(row: &Row) -> Vec<String> {
    row.joined_names(|name, _| name.eq_ignore_ascii_case("first"))
}

impl RingColumn {
    fn named(name: &str) -> Option<Self> {
        if is_index_name(name) {
            return Some(Self { quantity: RingQuantity::Label, unit: None });
        }
        let name = name.to_lowercase();
        let words = name.split(|c: char| !c.is_alphabetic());
        let mut words = words.filter(|word| !["", "first", "in", "number", "of"].contains(word));
        let first = words.next()?;
        let &(quantity, _) = NAMES.iter().find(|(_, names)| names.contains(&first))?;
        let unit = match words.next() {
            None => None,
            Some("deg" | "degree" | "degrees") => Some(AngleUnit::Degrees),
            Some("rad" | "radian" | "radians") => Some(AngleUnit::Radians),
            Some(_) => return None,
        };
        Some(Self { quantity, unit })
    }

    pub fn is_ring_angle(&self) -> bool {
        matches!(self.quantity, RingQuantity::Latitude | RingQuantity::Colatitude)
    }
}
