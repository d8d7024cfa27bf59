//! The positions of sources or receivers on a medium's grid.

use super::array::{Array, csv, npy};
use super::text::words;
use crate::support::failure::{Result, refuse};
use crate::support::input::remark;
use crate::support::memory;

const DEPTH: [&str; 5] = ["z", "sz", "gz", "rz", "depth"];
const LATERAL: [&str; 9] = ["x", "y", "sx", "sy", "gx", "gy", "rx", "ry", "distance"];
const SHOT: [&str; 4] = ["shot", "source", "fldr", "ffid"];
const STATION: [&str; 3] = ["receiver", "station", "channel"];
/// The words that may go with those of a column of numbers, as in `shot_id`.
const NUMBER: [&str; 5] = ["id", "no", "nr", "number", "index"];

/// Reads a row of `dim` distances for each position. The result has a further first axis if the file
/// groups them by shot. If the medium `is_seismic`, a column that a heading calls depth comes last.
pub fn parse(bytes: &[u8], dim: usize, is_seismic: bool) -> Result<Array> {
    let array =
        if npy::recognise(bytes) { npy::parse(bytes)? } else { from_text(bytes, dim, is_seismic)? };
    match array.shape[..] {
        [columns] | [_, columns] | [_, _, columns] if columns == dim => Ok(array),
        _ => refuse!(
            "the shape is {:?}, but a position is a row with a distance for each of the medium's {dim} axes",
            array.shape
        ),
    }
}

fn from_text(bytes: &[u8], dim: usize, is_seismic: bool) -> Result<Array> {
    let is_heading = |names: &[String]| {
        let is_known = |word: String| DEPTH.iter().chain(&LATERAL).any(|own| *own == word);
        names.len() > 1 && names.iter().flat_map(|name| words(name)).any(is_known)
    };
    let (Array { shape, values }, names) = csv::parse_named(bytes, is_heading)?;
    let (rows, width) = (shape[0], shape[1]);
    let has = |column: usize, kind: &[&str]| {
        names.get(column).is_some_and(|name| name.iter().any(|word| kind.contains(&word.as_str())))
    };
    let counts = |column: usize, kind: &[&str]| {
        has(column, kind)
            && names[column].iter().all(|word| kind.contains(&&**word) || NUMBER.contains(&&**word))
    };
    let mut used: Vec<_> =
        (0..width).filter(|&at| !counts(at, &SHOT) && !counts(at, &STATION)).collect();
    // A title may have one such word by chance.
    let is_sure = used.iter().all(|&at| has(at, &DEPTH) || has(at, &LATERAL));
    if used.len() != dim {
        if is_sure {
            refuse!("the heading names {} distance(s), but the medium has {dim} axes", used.len());
        }
        return Ok(Array { shape, values });
    }
    if is_seismic && is_sure {
        used.sort_by_key(|&at| has(at, &DEPTH));
    } else if is_seismic && used[..dim - 1].iter().any(|&at| has(at, &DEPTH)) {
        remark("the last column is read as depth; a heading such as `z,x` would say otherwise");
    }
    let shape = match (0..width).find(|&at| counts(at, &SHOT)) {
        Some(column) => {
            let each = rows_of_each_shot(&values, width, column)?;
            vec![rows / each, each, dim]
        }
        None => vec![rows, dim],
    };
    let mut distances = Vec::new();
    memory::reserve(&mut distances, rows * dim)?;
    distances.extend(values.chunks_exact(width).flat_map(|row| used.iter().map(|&at| row[at])));
    Ok(Array { shape, values: distances })
}

/// The rows of each shot, whose numbers in this `column` must rise.
fn rows_of_each_shot(values: &[f64], width: usize, column: usize) -> Result<usize> {
    let mut shots = values.iter().skip(column).step_by(width).peekable();
    let mut each = None;
    while let Some(shot) = shots.next() {
        let rows = 1 + std::iter::from_fn(|| shots.next_if_eq(&shot)).count();
        if let Some(next) = shots.peek().filter(|&&next| next < shot) {
            refuse!("shot {next} follows shot {shot}; sort the rows by shot");
        }
        let first = *each.get_or_insert(rows);
        if rows != first {
            refuse!(
                "shot {shot} has {rows} row(s) and the first has {first}, but all need equally many"
            );
        }
    }
    Ok(each.unwrap_or(1))
}
