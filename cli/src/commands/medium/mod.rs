//! A medium on a grid, from an array or from seismic traces.

mod geometry;

use std::io::Cursor;
use std::path::Path;

pub use self::geometry::Geometry;
use crate::formats::array::{Array, npy};
use crate::formats::seismic::{FlaggedTraces, Lookahead, Reader};
use crate::support::failure::{Failure, Result, refuse};
use crate::support::terminal::note;
use crate::support::{input, memory};

/// One property of a medium, usually its speed, at each point of a grid.
pub struct Medium {
    pub grid: Geometry,
    pub values: Vec<f64>,
}

impl Medium {
    /// The `spacing` is one distance for all axes, or one for each.
    pub fn read(path: &Path, traces_per_line: Option<usize>, spacing: &[f64]) -> Result<Self> {
        let (Array { shape, values }, is_seismic) = read_model(path, traces_per_line)?;
        let spacings = match spacing {
            &[all] => vec![all; shape.len()],
            each if each.len() == shape.len() => each.to_vec(),
            each => refuse!(
                "--spacing has {} distances, but the medium has {} axes",
                each.len(),
                shape.len()
            ),
        };
        Ok(Self { grid: Geometry { shape, spacings, is_seismic }, values })
    }

    /// A further property, on the `grid` of the `first`.
    pub fn read_on(
        grid: &Geometry,
        first: &str,
        path: &Path,
        traces_per_line: Option<usize>,
    ) -> Result<Vec<f64>> {
        let (Array { shape, values }, _) = read_model(path, traces_per_line)?;
        if shape != grid.shape {
            refuse!(
                "{}: the shape is {shape:?}, but the {first}'s is {:?}",
                path.display(),
                grid.shape
            );
        }
        Ok(values)
    }
}

/// An array of 2 or 3 axes, and whether it is seismic.
fn read_model(path: &Path, traces_per_line: Option<usize>) -> Result<(Array, bool)> {
    let bytes = input::bytes(path)?;
    let is_seismic = !npy::recognise(&bytes);
    let parse = || {
        let mut array = if is_seismic { traces(bytes)? } else { npy::parse(&bytes)? };
        array.shape = in_lines(&array.shape, traces_per_line)?;
        Ok((array, is_seismic))
    };
    parse().map_err(|failure: Failure| failure.within(path.display()))
}

/// A medium's shape, with its traces cut into lines if that is asked for.
fn in_lines(shape: &[usize], traces_per_line: Option<usize>) -> Result<Vec<usize>> {
    match (shape, traces_per_line) {
        ([_, _] | [_, _, _], None) => Ok(shape.to_vec()),
        (&[_, own, _], Some(line)) if own == line => Ok(shape.to_vec()),
        (&[traces, samples], Some(line)) if traces.is_multiple_of(line) => {
            Ok(vec![traces / line, line, samples])
        }
        (_, Some(line)) => refuse!(
            "the shape {shape:?} is not whole lines of {line} traces; \
             --traces-per-line must divide the first of two axes"
        ),
        _ => refuse!("the shape is {shape:?}, but a medium needs 2 or 3 axes"),
    }
}

fn traces(bytes: Vec<u8>) -> Result<Array> {
    let mut reader = Reader::new(Lookahead::new(Box::new(Cursor::new(bytes))))?;
    let (mut values, mut count) = (Vec::new(), 0);
    let mut flagged = FlaggedTraces::default();
    while let Some(trace) = reader.next_trace()? {
        flagged.add(&trace);
        trace.samples.into_iter().try_for_each(|speed| memory::push(&mut values, speed))?;
        count += 1;
    }
    if flagged.any() {
        note(format_args!("warning: flagged traces ({flagged}) are taken as part of the medium"));
    }
    if values.is_empty() {
        refuse!("the file holds no samples");
    }
    Ok(Array { shape: vec![count, reader.layout().samples], values })
}
