//! A medium on a grid, from an array or from seismic traces.

mod cautions;
mod geometry;
pub mod property;
mod storage;

use std::io::Cursor;
use std::path::Path;

pub use self::cautions::misplaced_depth;
pub use self::geometry::Geometry;
pub use self::storage::{Storage, Stored, grid_output, is_picture};
use crate::formats::array::Array;
use crate::formats::seismic::{FlaggedTraces, Lookahead, Reader};
use crate::support::failure::{Failure, Result, refuse};
use crate::support::memory;
use crate::support::terminal::note;

/// One property of a medium, usually its speed, at each point of a grid.
pub struct Medium {
    pub grid: Geometry,
    pub values: Vec<f64>,
}

impl Medium {
    /// The `spacing` is as for [`Geometry::of`].
    pub fn read(
        path: &Path,
        storage: &Storage,
        traces_per_line: Option<usize>,
        spacing: &[f64],
    ) -> Result<Self> {
        let stored = read_model(path, storage, traces_per_line)?;
        let grid =
            Geometry::of(&stored, spacing).map_err(|failure| failure.within(path.display()))?;
        cautions::about_unit(path, &stored, &grid);
        cautions::about_axes(path, &stored, &grid);
        Ok(Self { grid, values: stored.array.values })
    }

    /// A further property, on the `grid` of the `first`.
    pub fn read_on(
        grid: &Geometry,
        first: &str,
        path: &Path,
        storage: &Storage,
        traces_per_line: Option<usize>,
    ) -> Result<Vec<f64>> {
        let stored = read_model(path, storage, traces_per_line)?;
        let shape = &stored.array.shape;
        if *shape != grid.shape {
            refuse!(
                "{}: the shape is {shape:?}, but the {first}'s is {:?}",
                path.display(),
                grid.shape
            );
        }
        grid.compare(path.display(), &stored.axes);
        cautions::about_unit(path, &stored, grid);
        Ok(stored.array.values)
    }
}

/// A real array of 2 or 3 axes.
fn read_model(path: &Path, storage: &Storage, traces_per_line: Option<usize>) -> Result<Stored> {
    let stored = storage.read(path, |bytes| Ok(Stored::real(traces(bytes)?, true)))?;
    let arrange = || {
        let mut stored = stored.require_real()?;
        stored.array.shape = in_lines(&stored.array.shape, traces_per_line)?;
        if stored.axes.len() == 2 && traces_per_line.is_some() {
            stored.axes.insert(0, Default::default());
        }
        Ok(stored)
    };
    let stored: Stored = arrange().map_err(|failure: Failure| failure.within(path.display()))?;
    if traces_per_line.is_none() {
        storage.require_shape(path, &stored.array.shape)?;
    }
    Ok(stored)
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
