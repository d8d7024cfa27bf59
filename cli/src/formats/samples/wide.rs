//! Wide tables: a matrix with one coordinate in its heading, and the other in its first column.

use super::Samples;
use super::axis::{Axis, Coordinate, is_latitude, is_longitude};
use crate::formats::array::Array;
use crate::formats::text::{Row, Text, is_index_name, parse_number};
use crate::support::failure::{Result, quoted, refuse};
use crate::support::input::remark;
use crate::support::memory;

/// How far from even the steps of rounded longitudes may be, as a share of a step.
const UNEVENNESS: f64 = 0.05;
/// The least number of longitudes that is taken for a heading without any other sign.
const LEAST_UNANNOUNCED: usize = 4;

/// The heading's first cell.
#[derive(Clone, Copy)]
enum Corner {
    /// It names what the first column holds.
    Named(Coordinate),
    /// It is empty or absent, or holds some other word.
    Blank,
    /// It holds a number, as gnuplot's does, so the heading may well be data.
    Filled,
}

pub fn read(text: &Text) -> Result<Option<Samples>> {
    let mut rows = text.rows().map_while(Result::ok).peekable();
    let is_start = |row: &Row| {
        let is_named = row.len() > 2 && row.is_delimited() && corner_name(row.field(0)).is_some();
        is_named
            || row.looks_like_data()
            || (row.len() > 2 && row.fields().skip(1).all(|cell| angle(cell).is_some()))
    };
    let Some(heading) = rows.find(is_start) else { return Ok(None) };
    // pandas may give the name of the first column a row of its own.
    let name = rows.next_if(|row| row.len() == 1 && Coordinate::named(row.field(0)).is_some());
    let Some(first) = rows.peek() else { return Ok(None) };
    let lacks_corner =
        heading.padded_len + 1 == first.padded_len && angle(heading.field(0)).is_some();
    let corner = match corner_name(name.as_ref().unwrap_or(&heading).field(0)) {
        Some(coordinate) => Corner::Named(coordinate),
        None if lacks_corner || !heading.is_number(0) => Corner::Blank,
        None => Corner::Filled,
    };
    let skipped = usize::from(!lacks_corner);
    let labels: Option<Vec<f64>> = heading.fields().skip(skipped).map(angle).collect();
    let width = heading.len() - skipped;
    let is_numbered = heading.counts(skipped, 0) || heading.counts(skipped, 1);
    let labels = labels.filter(|labels| !is_numbered || spans_the_globe(labels));
    let is_plausible = match (corner, &labels) {
        (Corner::Named(_), _) => width > 1,
        (Corner::Blank, Some(labels)) => width > 1 && is_monotonic(labels),
        (Corner::Blank, None) => {
            width > 1 && is_index_name(heading.field(0)) && (is_numbered || heading.numbers() == 0)
        }
        (Corner::Filled, labels) => {
            width >= LEAST_UNANNOUNCED && labels.as_deref().is_some_and(spans_the_globe)
        }
    };
    if !is_plausible {
        return Ok(None);
    }

    let top = first.line;
    let body = || text.rows().filter(|row| !row.as_ref().is_ok_and(|row| row.line < top));
    let mut side = Vec::new();
    for row in body() {
        let row = row?;
        match (angle(row.field(0)), corner) {
            (Some(angle), _) => memory::push(&mut side, angle)?,
            (None, Corner::Named(_)) => {
                refuse!(line row.line; "{} is not a coordinate", quoted(row.field(0)))
            }
            (None, _) => return Ok(None),
        }
    }
    let Some(down) = first_column(corner, &side, labels.as_deref()) else { return Ok(None) };
    let across = match labels {
        Some(labels) => labels.into_iter().map(|label| label * down.unit.unwrap_or(1.0)).collect(),
        // Without a name like `V1` or `0`, these are the columns of some other table.
        None if down.is_longitude() || !(is_numbered || has_made_up_names(&heading)) => {
            return Ok(None);
        }
        None => {
            remark("the heading has no longitudes, so they are taken to run eastwards from 0");
            (0..width).map(|at| 360.0 * at as f64 / width as f64).collect::<Vec<_>>()
        }
    };
    if !matches!(corner, Corner::Named(_)) {
        let kind = if down.is_longitude() { "longitudes" } else { "latitudes" };
        remark(format_args!(
            "line {} is read as a heading, and column 1 as the {kind}",
            heading.line
        ));
    }

    let (mut values, mut places) = (Vec::new(), Vec::new());
    for (row, &own) in body().zip(&side) {
        let row = row?;
        if !(row.len()..=row.padded_len).contains(&(width + 1)) {
            refuse!(line row.line; "{} columns, but line {} has {}", row.len(), heading.line, width + 1);
        }
        for (column, &other) in (1..).zip(&across) {
            let own = down.degrees(own);
            let place @ [latitude, longitude] =
                if down.is_longitude() { [other, own] } else { [own, other] };
            if !is_latitude(latitude) || !is_longitude(longitude) {
                refuse!(line row.line; "latitude {latitude} and longitude {longitude} is no place");
            }
            memory::push(&mut values, row.number_or_gap(column)?)?;
            memory::push(&mut places, place)?;
        }
    }
    Ok(Some(Samples { places, ..Array { shape: vec![side.len(), width], values }.into() }))
}

/// What the first column holds, given its values and the heading's, unless it is an index or data.
fn first_column(corner: Corner, side: &[f64], labels: Option<&[f64]>) -> Option<Coordinate> {
    if let Corner::Named(coordinate) = corner {
        return Some(coordinate);
    }
    let are_latitudes = |angles: &[f64]| angles.iter().all(|&angle| is_latitude(angle));
    let crosses_equator = |angles: &[f64]| angles[0] * angles[angles.len() - 1] < 0.0;
    let is_index =
        [0.0, 1.0].iter().any(|from| (0..side.len()).all(|at| side[at] == from + at as f64));
    let is_blank = matches!(corner, Corner::Blank);
    let axis = match labels {
        _ if side.len() < 2 || !is_monotonic(side) => return None,
        Some(labels)
            if is_blank
                && are_latitudes(labels)
                && crosses_equator(labels)
                && spans_the_globe(side) =>
        {
            Axis::Longitude
        }
        _ if is_index || !are_latitudes(side) => return None,
        _ if crosses_equator(side) => Axis::Latitude,
        Some(labels) if is_blank && spans_the_globe(labels) => Axis::Latitude,
        _ => return None,
    };
    Some(Coordinate { axis, unit: None })
}

/// In `lat/lon` or `lat \ lon`, the first name is that of the first column.
fn corner_name(cell: &str) -> Option<Coordinate> {
    cell.split(['/', '\\', '|']).next().and_then(Coordinate::named)
}

/// Whether the cells after the first are R's `V1`, `V2`, …
fn has_made_up_names(heading: &Row) -> bool {
    heading
        .fields()
        .zip(0..)
        .skip(1)
        .all(|(name, n)| name.trim_start_matches(['V', 'X']).parse() == Ok(n))
}

/// Degrees north or east, also as `85°S`.
fn angle(cell: &str) -> Option<f64> {
    let (number, sign) = match cell.strip_suffix(['S', 'W']) {
        Some(number) => (number, -1.0),
        None => (cell.strip_suffix(['N', 'E']).unwrap_or(cell), 1.0),
    };
    let number = parse_number(number.trim_end_matches([' ', '°', 'º']))?;
    Some(sign * number).filter(|angle| angle.is_finite())
}

fn is_monotonic(angles: &[f64]) -> bool {
    angles.is_sorted_by(|a, b| a < b) || angles.is_sorted_by(|a, b| a > b)
}

/// Whether the longitudes go once round in even steps, with or without a repeated meridian.
fn spans_the_globe(longitudes: &[f64]) -> bool {
    let fits = |steps: usize| {
        let step = 360.0 / steps as f64;
        let is_step = |pair: &[f64]| ((pair[1] - pair[0]).abs() / step - 1.0).abs() < UNEVENNESS;
        let span = (longitudes[longitudes.len() - 1] - longitudes[0]).abs() / step;
        longitudes.windows(2).all(is_step)
            && (span - (longitudes.len() - 1) as f64).abs() < UNEVENNESS
    };
    longitudes.len() > 1 && (fits(longitudes.len()) || fits(longitudes.len() - 1))
}
