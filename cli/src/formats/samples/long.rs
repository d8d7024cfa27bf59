//! Long tables: a point on each row, under a heading that names its coordinates and values.

use std::f64::consts::{PI, TAU};

use super::Samples;
use super::axis::{Axis, Coordinate, is_latitude, is_longitude};
use super::gdf::GdfHeader;
use crate::formats::positions;
use crate::formats::text::{Heading, Table, Text, Vocabulary, is_index_name, words};
use crate::support::failure::{Result, quoted, refuse};
use crate::support::input::remark;
use crate::support::memory;

/// The rows that tell a column of values from one of words.
const SAMPLE_ROWS: usize = 100;

/// The column of the latitude or colatitude, and that of the longitude.
type Coordinates = [(usize, Coordinate); 2];

pub fn read(text: &Text, variable: Option<&str>) -> Result<Option<Samples>> {
    let is_heading = |names: &[String]| coordinates(names).is_some();
    let vocabulary = Vocabulary { names: positions::names, is_heading, ..Vocabulary::NONE };
    let Some(table) = Table::find(text, 0, vocabulary)? else { return Ok(None) };
    let Some(heading @ Heading { line, names, .. }) = &table.heading else { return Ok(None) };
    let Some(mut axes) = coordinates(names) else { return Ok(None) };
    // A title may mention both coordinates too.
    let is_title = heading.is_comment || !heading.is_delimited;
    if !(table.first.len()..=table.first.padded_len).contains(&names.len())
        && (is_title || names.len() == 2)
    {
        return Ok(None);
    }
    let columns = axes.map(|(at, _)| at);
    let header = GdfHeader::read(text, table.first.line);
    let column = match header.is_present() && variable.is_none() {
        // A height may stand before the value.
        true => names.len() - 1,
        false => value_column(&table, heading, columns, variable)?,
    };
    axes[1].1.unit = axes[1].1.unit.or(axes[0].1.unit);

    let (mut values, mut places) = (Vec::new(), Vec::new());
    let mut greatest = [0.0_f64; 2];
    for row in table.rows(names.len(), &[columns[0], columns[1], column]) {
        let row = row?;
        if row.padded_len <= column {
            refuse!(line row.line; "{} columns, but line {line} has {}", row.padded_len, names.len());
        }
        let given = [row.number(columns[0])?, row.number(columns[1])?];
        let place @ [latitude, longitude] = [0, 1].map(|at| axes[at].1.degrees(given[at]));
        if !is_latitude(latitude) || !is_longitude(longitude) {
            refuse!(
                line row.line;
                "latitude {latitude} and longitude {longitude} is no place; by the heading, they are \
                 in columns {} and {}",
                columns[0] + 1, columns[1] + 1
            );
        }
        greatest = [0, 1].map(|at| greatest[at].max(given[at].abs()));
        let value = row.number_or_gap(column)?;
        memory::push(&mut values, if Some(value) == header.gap { f64::NAN } else { value })?;
        memory::push(&mut places, place)?;
    }
    if values.is_empty() {
        refuse!("no rows of numbers");
    }
    header.require_points(values.len())?;
    let may_be_radians =
        greatest[0] > 0.0 && greatest[0] <= 1.001 * PI && greatest[1] <= 1.001 * TAU;
    if may_be_radians && axes[0].1.unit.is_none() {
        refuse!(
            line line;
            "angles this small may be degrees or radians; say which in the heading, as `theta_rad` \
             or `lat_deg`"
        );
    }
    if [columns[0], columns[1]].iter().all(|&at| plane_axis(&names[at]).is_some()) {
        remark("x is read as the longitude, and y as the latitude");
    }
    let (name, units) = name_and_unit(&names[column]);
    let (name, units) = (Some(name.to_owned()), units.map(str::to_owned).or(header.unit));
    Ok(Some(Samples { name, units, ..Samples::list(values, places) }))
}

/// GMT and GDAL call the longitude x and the latitude y.
fn plane_axis(name: &str) -> Option<Coordinate> {
    let axis = match &words(name)[..] {
        [word] if word == "x" => Axis::Longitude,
        [word] if word == "y" => Axis::Latitude,
        _ => return None,
    };
    Some(Coordinate { axis, unit: None }).filter(|_| name.len() == 1)
}

fn coordinates(names: &[String]) -> Option<Coordinates> {
    let find = |named: fn(&str) -> Option<Coordinate>| {
        let all = || names.iter().enumerate().filter_map(|(at, name)| Some((at, named(name)?)));
        // Beside a latitude, `theta` is more likely a potential temperature.
        let latitude = all().find(|(_, own)| own.axis == Axis::Latitude);
        let latitude = latitude.or_else(|| all().find(|(_, own)| !own.is_longitude()))?;
        let longitudes = all().filter(|(_, own)| own.is_longitude());
        Some([latitude, longitudes.min_by_key(|&(at, _)| words(&names[at]) == ["phi"])?])
    };
    find(Coordinate::named).or_else(|| find(plane_axis))
}

/// Parts `speed (m/s)` or `speed [m/s]`.
fn name_and_unit(heading: &str) -> (&str, Option<&str>) {
    match heading.strip_suffix([')', ']']).and_then(|rest| rest.split_once(['(', '['])) {
        Some((name, unit)) if !name.trim().is_empty() => (name.trim(), Some(unit.trim())),
        _ => (heading, None),
    }
}

/// The column that `variable` names, or else the only one of numbers besides coordinates and index.
fn value_column(
    table: &Table,
    Heading { line, names, .. }: &Heading,
    coordinates: [usize; 2],
    variable: Option<&str>,
) -> Result<usize> {
    let mut has_numbers = vec![false; names.len()];
    let mut has_words = has_numbers.clone();
    for row in table.ragged_rows(&coordinates).take(SAMPLE_ROWS) {
        let row = row?;
        for at in (0..row.len().min(names.len())).filter(|&at| !row.is_missing(at)) {
            *if row.is_number(at) { &mut has_numbers[at] } else { &mut has_words[at] } = true;
        }
    }
    let others = || (0..names.len()).filter(|at| !coordinates.contains(at));
    let is_value = |&at: &usize| !is_index_name(&names[at]) && (has_numbers[at] || !has_words[at]);
    let candidates: Vec<_> = others().filter(is_value).collect();
    let name = |at: usize| name_and_unit(&names[at]).0;
    let listed = || {
        let shown: Vec<_> = candidates.iter().take(20).map(|&at| quoted(name(at))).collect();
        shown.join(", ") + if shown.len() < candidates.len() { ", ..." } else { "" }
    };
    let Some(variable) = variable else {
        return match candidates[..] {
            [only] => Ok(only),
            [] => refuse!(line line; "the heading names coordinates, but no column of values"),
            _ => {
                refuse!(line line; "there are several columns of values, {}; choose one with --variable", listed())
            }
        };
    };
    let mut found: Vec<_> =
        others().filter(|&at| names[at] == variable || name(at) == variable).collect();
    if found.is_empty() {
        found.extend(others().filter(|&at| name(at).eq_ignore_ascii_case(variable)));
    }
    match found[..] {
        [only] => Ok(only),
        [] => {
            refuse!(line line; "no column is named {}; --variable may be {}", quoted(variable), listed())
        }
        _ => refuse!(line line; "more than one column is named {}", quoted(variable)),
    }
}
