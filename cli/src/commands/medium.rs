//! A medium on a grid, from an array or from seismic traces, and pictures of fields on it.

use std::io::Cursor;
use std::path::Path;

use swallowtail::Complex;

use crate::formats::array::{Array, npy};
use crate::formats::seismic::{FlaggedTraces, Lookahead, Reader};
use crate::pictures::Caption;
use crate::pictures::plane::{self, Grid};
use crate::support::failure::{Result, refuse};
use crate::support::output::Output;
use crate::support::terminal::note;
use crate::support::{input, memory};

/// One property of a medium, usually its speed, at each point of a grid.
pub struct Medium {
    /// The points along each axis, in C order as in the user's arrays.
    pub shape: Vec<usize>,
    pub speed: Vec<f64>,
    pub spacing: f64,
    /// Whether the last axis runs along traces, and so is drawn downward.
    pub is_seismic: bool,
}

impl Medium {
    pub fn read(path: &Path, traces_per_line: Option<usize>, spacing: f64) -> Result<Self> {
        let bytes = input::bytes(path)?;
        let is_seismic = !npy::recognise(&bytes);
        let parse = || {
            let Array { mut shape, values } =
                if is_seismic { traces(bytes)? } else { npy::parse(&bytes)? };
            match (&shape[..], traces_per_line) {
                ([_, _] | [_, _, _], None) => {}
                (&[traces, samples], Some(line)) if traces.is_multiple_of(line) => {
                    shape = vec![traces / line, line, samples];
                }
                (_, Some(line)) => {
                    refuse!(
                        "the shape {shape:?} is not whole lines of {line} traces; \
                         --traces-per-line must divide the first of two axes"
                    )
                }
                _ => refuse!("the shape is {shape:?}, but a medium needs 2 or 3 axes"),
            }
            Ok(Self { shape, speed: values, spacing, is_seismic })
        };
        parse().map_err(|failure| failure.within(path.display()))
    }

    /// The array indices of the point that is stored at `index`.
    pub fn indices(&self, mut index: usize) -> Vec<usize> {
        let mut indices = self.shape.clone();
        for extent in indices.iter_mut().rev() {
            (index, *extent) = (index / *extent, index % *extent);
        }
        indices
    }

    pub fn view(&self) -> GridView<'_> {
        GridView { shape: &self.shape, spacing: self.spacing, is_seismic: self.is_seismic }
    }
}

/// The geometry with which a field on a medium's grid is drawn.
pub struct GridView<'a> {
    pub shape: &'a [usize],
    pub spacing: f64,
    pub is_seismic: bool,
}

impl GridView<'_> {
    /// The index of the plane that a picture shows: the one `asked` for, or the middle one.
    pub fn slice(&self, asked: Option<usize>) -> Result<usize> {
        let planes = if self.shape.len() == 3 { self.shape[0] } else { 1 };
        match asked {
            Some(slice) if slice >= planes => {
                refuse!("--slice is {slice}, but the last is {}", planes - 1)
            }
            _ => Ok(asked.unwrap_or(planes / 2)),
        }
    }

    /// Writes a picture of the real part of one `slice` of a `field`.
    pub fn draw(
        &self,
        field: &[Complex<f64>],
        slice: usize,
        caption: &Caption,
        output: &Output,
    ) -> Result<()> {
        // The axes that run across and down the picture, and their strides.
        let last = self.shape.len() - 1;
        let mut axes = [(last, 1), (last - 1, self.shape[last])];
        axes.rotate_left(usize::from(self.is_seismic));
        let extents = axes.map(|(axis, _)| self.shape[axis]);
        let (counts, plane) =
            (extents.map(|n| n.max(2)), &field[slice * extents[0] * extents[1]..]);
        let mut values = memory::zeros(counts[0] * counts[1])?;
        for (at, value) in values.iter_mut().enumerate() {
            let [across, down] = [at % counts[0] % extents[0], at / counts[0] % extents[1]];
            *value = plane[across * axes[0].1 + down * axes[1].1].re;
        }
        let grid = Grid { ranges: counts.map(|n| [0.0, (n - 1) as f64 * self.spacing]), counts };
        let labels = axes.map(|(axis, _)| format!("Distance along axis {axis}"));
        output.write(|to| plane::draw_waves(&grid, &values, labels, caption).write_png(to))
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
