//! Rows of longitude, latitude and value without a heading, as in GMT's `.xyz`.

use super::Samples;
use super::axis::{is_latitude, is_longitude};
use crate::formats::array::Array;
use crate::support::failure::{Result, refuse};
use crate::support::input::remark;
use crate::support::memory;

const REMEDY: &str = "put a heading such as `lon,lat,value` above them, or save a bare map as .npy";

/// No grid has this many times more rings than points on each.
const TALL: usize = 8;

/// Reads a matrix as coordinates and values if it is plainly that, and refuses it if it may be.
pub fn interpret(array: &Array) -> Result<Option<Samples>> {
    let &[rows, width] = &array.shape[..] else { return Ok(None) };
    let column = |at: usize| array.values.iter().copied().skip(at).step_by(width);
    if width < 3 || rows <= width || column(0).chain(column(1)).any(f64::is_nan) {
        return Ok(None);
    }
    let counts = [distinct(column(0).map(|a| [a, 0.0]))?, distinct(column(1).map(|b| [b, 0.0]))?];
    let pairs = distinct(column(0).zip(column(1)).map(Into::into))?;
    let fewest = counts[0].min(counts[1]);
    // Points on rings share a coordinate, and no two share both.
    let has_rings = pairs == rows && (2..=rows / 2).contains(&fewest);
    let may_be = |test: fn(f64) -> bool| [0, 1].map(|at| column(at).all(test));
    let longitude = match (may_be(is_longitude), may_be(is_latitude)) {
        ([true, true], [false, true]) => Some(0),
        ([true, true], [true, false]) => Some(1),
        _ => None,
    };
    let is_grid = has_rings && counts[0].checked_mul(counts[1]) == Some(rows);
    match longitude {
        Some(longitude)
            if width == 3
                && (is_grid
                    || (has_rings && rows > TALL * width && counts[1 - longitude] == fewest)) =>
        {
            let latitude = 1 - longitude;
            remark(format_args!(
                "column {} is read as the longitude, and column {} as the latitude",
                longitude + 1,
                latitude + 1
            ));
            let (mut values, mut places) = (Vec::new(), Vec::new());
            for row in array.values.chunks(width) {
                memory::push(&mut values, row[2])?;
                memory::push(&mut places, [row[latitude], row[longitude]])?;
            }
            Ok(Some(Samples::list(values, places)))
        }
        _ if is_grid
            || (rows > TALL * width && (has_rings || (longitude.is_some() && fewest > 1))) =>
        {
            refuse!(
                "the first two of the {width} columns look like coordinates, but nothing says which is \
             which or what follows; {REMEDY}"
            )
        }
        _ => Ok(None),
    }
}

fn distinct(points: impl Iterator<Item = [f64; 2]>) -> Result<usize> {
    let mut all = Vec::new();
    for point in points {
        // Adding zero turns -0 into 0.
        memory::push(&mut all, point.map(|part| (part + 0.0).to_bits()))?;
    }
    all.sort_unstable();
    all.dedup();
    Ok(all.len())
}
