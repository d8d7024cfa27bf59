//! A file of the positions of sources or receivers.

use super::array::{Array, csv, npy};
use super::direction::Direction;
use super::text::{Heading, words};
use crate::support::failure::{Result, refuse};
use crate::support::memory;

const SHOT: [&str; 4] = ["shot", "source", "fldr", "ffid"];
const STATION: [&str; 3] = ["receiver", "station", "channel"];
/// The words that may go with those of a column of numbers, as in `shot_id`.
const NUMBER: [&str; 5] = ["id", "no", "nr", "number", "index"];

pub struct Stations {
    /// A row for each position, with a further first axis if the file groups them by shot.
    pub shape: Vec<usize>,
    /// The distances, in the file's order and unit.
    pub values: Vec<f64>,
    /// The line above them, with a name for each distance of a row.
    pub heading: Option<Heading>,
}

/// Reads `dim` distances for each position. A shot may have several only if they `are_receivers`.
pub fn parse(bytes: &[u8], dim: usize, are_receivers: bool) -> Result<Stations> {
    let stations = if npy::recognise(bytes) {
        let Array { shape, values } = npy::parse(bytes)?;
        Stations { shape, values, heading: None }
    } else {
        from_text(bytes, dim)?
    };
    match stations.shape[..] {
        [_, each, columns] if columns == dim && each > 1 && !are_receivers => {
            refuse!("a shot has one source, not {each}")
        }
        [columns] | [_, columns] | [_, _, columns] if columns == dim => Ok(stations),
        _ => refuse!(
            "the shape is {:?}, but a position is a row with a distance for each of the medium's {dim} axes",
            stations.shape
        ),
    }
}

fn from_text(bytes: &[u8], dim: usize) -> Result<Stations> {
    let is_heading = |names: &[String]| {
        names.len() > 1 && names.iter().any(|name| Direction::named(name).is_some())
    };
    let (Array { shape, values }, heading) = csv::parse_headed(bytes, is_heading)?;
    let Some(mut heading) = heading else { return Ok(Stations { shape, values, heading: None }) };
    let (rows, width, names) = (shape[0], shape[1], &heading.names);
    let counts = |column: usize, kind: &[&str]| {
        let words = words(&names[column]);
        words.iter().any(|word| kind.contains(&&**word))
            && words.iter().all(|word| kind.contains(&&**word) || NUMBER.contains(&&**word))
    };
    let mut used: Vec<_> =
        (0..width).filter(|&at| !counts(at, &SHOT) && !counts(at, &STATION)).collect();
    let mut shot = (0..width).find(|&at| counts(at, &SHOT));
    if used.len() != dim {
        let are_known = used.iter().all(|&at| Direction::named(&names[at]).is_some());
        if !heading.may_be_title() || (are_known && !used.is_empty()) {
            refuse!("the heading names {} distance(s), but the medium has {dim} axes", used.len());
        }
        (used, shot) = ((0..width).collect(), None);
    }
    let shape = match shot {
        Some(column) => {
            let each = rows_of_each_shot(&values, width, column)?;
            vec![rows / each, each, used.len()]
        }
        None => vec![rows, used.len()],
    };
    let mut distances = Vec::new();
    memory::reserve(&mut distances, rows * used.len())?;
    distances.extend(values.chunks_exact(width).flat_map(|row| used.iter().map(|&at| row[at])));
    heading.names = used.iter().map(|&at| names[at].clone()).collect();
    Ok(Stations { shape, values: distances, heading: Some(heading) })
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
