//! The speed, from an array or from seismic traces.

use std::io::Cursor;
use std::path::Path;

use crate::formats::array::{Array, npy};
use crate::formats::seismic::{Lookahead, Reader};
use crate::support::failure::{Result, refuse};
use crate::support::{input, memory};

pub struct Medium {
    /// In C order, as in the user's arrays.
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
                    refuse!("the shape {shape:?} is not whole lines of {line} traces")
                }
                _ => refuse!("the shape is {shape:?}, but the speed needs 2 or 3 axes"),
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

    /// The plane that a picture shows.
    pub fn slice(&self, asked: Option<usize>) -> Result<usize> {
        let planes = if self.shape.len() == 3 { self.shape[0] } else { 1 };
        match asked {
            Some(slice) if slice >= planes => {
                refuse!("--slice is {slice}, but the last is {}", planes - 1)
            }
            _ => Ok(asked.unwrap_or(planes / 2)),
        }
    }
}

fn traces(bytes: Vec<u8>) -> Result<Array> {
    let mut reader = Reader::new(Lookahead::new(Box::new(Cursor::new(bytes))))?;
    let (mut values, mut count) = (Vec::new(), 0);
    while let Some(trace) = reader.next_trace()? {
        trace.samples.into_iter().try_for_each(|speed| memory::push(&mut values, speed))?;
        count += 1;
    }
    if values.is_empty() {
        refuse!("the file holds no samples");
    }
    Ok(Array { shape: vec![count, reader.layout().samples], values })
}
