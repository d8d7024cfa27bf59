//! A grid as a list of its rings.

mod heading;

use std::f64::consts::{FRAC_PI_2, PI};

use self::heading::{
    AngleUnit, RingColumn, RingQuantity, UNNAMED, heading, is_heading, names, unnamed, used_width,
};
use super::text::{Row, Table, Text, Vocabulary};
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

impl RingList {
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        let text = Text::decode(bytes)?.with_tab_cells();
        let table = Table::read(&text, Vocabulary { names, is_heading, ..Vocabulary::NONE })?;
        let first = &table.first;
        let is_one_row = table.ragged_rows(&[0]).nth(1).is_none();
        let mut list = Self::default();
        let heading = heading(&table)?;
        if heading.is_none() && is_one_row && first.len() > UNNAMED.len() {
            (table.index_columns()..first.len()).try_for_each(|at| list.push_points(first, at))?;
            return Ok(list);
        }
        let columns = heading.map_or_else(|| unnamed(&table, is_one_row), Ok)?;
        let used = used_width(&columns);
        let numeric: Vec<_> =
            (0..used).filter(|&at| columns[at].quantity != RingQuantity::Label).collect();
        for row in table.ragged_rows(&numeric) {
            let row = row?;
            // An empty remark at the end is no cell at all.
            if !(used..=columns.len()).contains(&row.len()) {
                let (found, line, expected) = (row.len(), first.line, first.len());
                refuse!(line row.line; "{found} columns, but line {line} has {expected}");
            }
            columns.iter().enumerate().try_for_each(|(at, &column)| list.push(&row, at, column))?;
        }
        if list.points.is_empty() {
            refuse!("no rows of numbers");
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
