//! A grid as a list of its rings.

use std::f64::consts::{FRAC_PI_2, PI};

use super::text::{Row, Text};
use crate::support::failure::{Result, quoted, refuse};
use crate::support::memory;

/// The most rings or longitudes of a grid: four times what the highest degree needs.
pub const MAX_POINTS: usize = 1 << 19;

/// A value for each ring in each list. Angles are in radians. All but `points` may be empty;
/// without colatitudes the rings are Gauss's.
#[derive(Clone, Default)]
pub struct RingList {
    pub colatitudes: Vec<f64>,
    pub points: Vec<u32>,
    pub longitudes: Vec<f64>,
    pub weights: Vec<f64>,
}

#[derive(Clone, Copy, PartialEq)]
enum RingQuantity {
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
enum AngleUnit {
    Degrees,
    Radians,
}

#[derive(Clone, Copy)]
struct RingColumn {
    quantity: RingQuantity,
    unit: Option<AngleUnit>,
}

impl RingList {
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        let text = Text::decode(bytes)?;
        let mut rows = text.data_rows();
        let Some(first) = rows.next().transpose()? else { refuse!("no rows of numbers") };
        let is_one_row = rows.next().is_none();
        let mut list = Self::default();
        let heading = heading(&text, &first)?;
        if heading.is_none() && is_one_row && first.len() > UNNAMED.len() {
            (0..first.len()).try_for_each(|at| list.push_points(&first, at))?;
            return Ok(list);
        }
        let columns = heading.map_or_else(|| unnamed(&first, is_one_row), Ok)?;
        let used = used_width(&columns);
        for row in text.data_rows() {
            let row = row?;
            // An empty remark at the end is no cell at all.
            if !(used..=columns.len()).contains(&row.len()) {
                let (found, line, expected) = (row.len(), first.line, first.len());
                refuse!(line row.line; "{found} columns, but line {line} has {expected}");
            }
            columns.iter().enumerate().try_for_each(|(at, &column)| list.push(&row, at, column))?;
        }
        text.require_clear_commas()?;
        list.require_clear_unit(&columns)?;
        if !list.weights.is_empty() && list.weights.iter().all(|&weight| weight == 0.0) {
            refuse!("every weight is zero");
        }
        Ok(list)
    }

    fn push(
        &mut self,
        row: &Row,
        at: usize,
        RingColumn { quantity, unit }: RingColumn,
    ) -> Result<()> {
        if quantity == RingQuantity::Label {
            return Ok(());
        }
        let (value, field) = (row.number(at)?, quoted(row.field(at)));
        let angle = if unit == Some(AngleUnit::Radians) { value } else { value.to_radians() };
        match quantity {
            RingQuantity::Latitude => self.push_colatitude(row, FRAC_PI_2 - angle, || {
                format!("the latitude {field} lies past a pole; colatitudes need that heading")
            }),
            RingQuantity::Colatitude => self
                .push_colatitude(row, angle, || format!("the colatitude {field} lies past a pole")),
            RingQuantity::Points => self.push_points(row, at),
            RingQuantity::Longitude if angle.abs() > 2.0 * PI + ROUNDING => {
                refuse!(line row.line; "the first longitude {field} is more than a full turn")
            }
            RingQuantity::Longitude => memory::push(&mut self.longitudes, angle),
            RingQuantity::Weight if value < 0.0 => {
                refuse!(line row.line; "the weight {field} is negative")
            }
            RingQuantity::Weight => memory::push(&mut self.weights, value),
            RingQuantity::Label => Ok(()),
        }
    }

    fn push_colatitude(&mut self, row: &Row, theta: f64, fault: impl Fn() -> String) -> Result<()> {
        if !(-ROUNDING..=PI + ROUNDING).contains(&theta) {
            refuse!(line row.line; "{}", fault());
        }
        let theta = theta.clamp(0.0, PI);
        if let [first, .., last] = self.colatitudes[..]
            && (last - first) * (theta - last) < 0.0
        {
            refuse!(line row.line; "the rings turn back; list them from one pole to the other");
        }
        memory::push(&mut self.colatitudes, theta)
    }

    fn push_points(&mut self, row: &Row, at: usize) -> Result<()> {
        let points = row.whole(at, "number of points", MAX_POINTS)?;
        if points == 0 {
            refuse!(line row.line; "a ring needs at least one point");
        }
        if self.points.len() == MAX_POINTS {
            refuse!(line row.line; "the list is past the limit of {MAX_POINTS} rings");
        }
        memory::push(&mut self.points, points as u32)
    }

    /// Radians that are taken for degrees give a narrow band of rings, and no other sign.
    fn require_clear_unit(&self, columns: &[RingColumn]) -> Result<()> {
        let origin = match columns.iter().find(|column| column.is_ring_angle()) {
            Some(RingColumn { quantity: RingQuantity::Latitude, unit: None }) => FRAC_PI_2,
            Some(RingColumn { unit: None, .. }) => 0.0,
            _ => return Ok(()),
        };
        let sizes = self.colatitudes.iter().map(|theta| (theta - origin).abs().to_degrees());
        if (f64::MIN_POSITIVE..=PI + ROUNDING).contains(&sizes.fold(0.0, f64::max)) {
            refuse!(
                "angles this small may be degrees or radians; say which in a heading such as \
                 `colatitude_rad points` or `latitude_deg points`"
            );
        }
        Ok(())
    }
}

/// How far past its limit an angle in radians may have been rounded, as in 3.1416.
const ROUNDING: f64 = 1e-5;

const UNNAMED: [RingQuantity; 4] =
    [RingQuantity::Latitude, RingQuantity::Points, RingQuantity::Longitude, RingQuantity::Weight];

fn used_width(columns: &[RingColumn]) -> usize {
    columns.iter().rposition(|column| column.quantity != RingQuantity::Label).map_or(0, |at| at + 1)
}

/// The columns of a list without a heading.
fn unnamed(first: &Row, is_one_row: bool) -> Result<Vec<RingColumn>> {
    let quantities = match first.len() {
        1 => &[RingQuantity::Points],
        width if width <= UNNAMED.len() && !is_one_row => &UNNAMED[..width],
        width => refuse!(
            line first.line;
            "{width} columns need a heading, such as `latitude points longitude weight`; or list \
             only the points, one ring a line"
        ),
    };
    Ok(quantities.iter().map(|&quantity| RingColumn { quantity, unit: None }).collect())
}

/// The columns that the last heading above the data names. It may be a comment.
fn heading(text: &Text, first: &Row) -> Result<Option<Vec<RingColumn>>> {
    let mut last: Option<(usize, Vec<String>)> = None;
    let is_above = |row: &Result<Row>| !row.as_ref().is_ok_and(|row| row.line >= first.line);
    for row in text.rows().take_while(is_above).chain(text.comments().take_while(is_above)) {
        let row = row?;
        let names = names(&row);
        let known: Vec<_> = names.iter().filter_map(|name| RingColumn::named(name)).collect();
        let (is_used, known) = (used_width(&known) > 0, known.len());
        // A title may mention a quantity too, but among more words.
        let is_heading = is_used && (names.len() == first.len() || known == names.len());
        let is_title = known == 1 && names.len() == 1 && first.len() > UNNAMED.len();
        if is_heading && !is_title && last.as_ref().is_none_or(|&(line, _)| line < row.line) {
            last = Some((row.line, names));
        }
    }
    let Some((line, names)) = last else { return Ok(None) };
    let mut columns: Vec<RingColumn> = Vec::new();
    for name in &names {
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
fn names(row: &Row) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for field in (0..row.len()).map(|at| row.field(at)) {
        match names.last_mut() {
            Some(name)
                if !row.is_delimited
                    && (field.starts_with(['(', '[']) || name.eq_ignore_ascii_case("first")) =>
            {
                *name = format!("{name} {field}");
            }
            _ => names.push(field.into()),
        }
    }
    names
}

impl RingColumn {
    fn named(name: &str) -> Option<Self> {
        // pandas leaves its index without a name.
        if name.is_empty() {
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

    fn is_ring_angle(&self) -> bool {
        matches!(self.quantity, RingQuantity::Latitude | RingQuantity::Colatitude)
    }
}
