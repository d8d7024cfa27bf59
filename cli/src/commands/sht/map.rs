//! A field on a grid, and the files that hold one.

use std::fmt;
use std::path::Path;

use super::transform::{Grid, MAX_POINTS};
use crate::formats::array::{Array, csv, npy};
use crate::pictures::colours::{ColourScale, Palette};
use crate::pictures::{Caption, world};
use crate::support::failure::{Result, refuse};
use crate::support::output::Output;

pub struct Map {
    pub grid: Grid,
    pub nlat: usize,
    pub nlon: usize,
    pub values: Vec<f64>,
}

impl Map {
    pub fn new(grid: Grid, array: Array) -> Result<Self> {
        let [nlat, nlon] = array.shape[..] else {
            refuse!("the shape is {:?}, but a map has the shape [nlat, nlon]", array.shape);
        };
        if nlat.max(nlon) > MAX_POINTS {
            refuse!("the shape {:?} is past the limit of {MAX_POINTS} points an axis", array.shape);
        }
        Ok(Self { grid, nlat, nlon, values: array.values })
    }
}

impl fmt::Display for Map {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} x {} {} grid", self.nlat, self.nlon, self.grid.name())
    }
}

pub enum MapOutput {
    Npy(Output),
    Csv(Output),
    Png(Output),
}

impl MapOutput {
    pub fn new(path: &Path, inputs: &[&Path]) -> Result<Self> {
        let output = Output::new(path, inputs)?;
        match output.extension().as_deref() {
            Some("npy") => Ok(Self::Npy(output)),
            Some("csv") => Ok(Self::Csv(output)),
            Some("png") => Ok(Self::Png(output)),
            _ if output.is_stdout() => Ok(Self::Csv(output)),
            _ => Err(output.wrong_extension("a map's name ends in .npy, .csv or .png")),
        }
    }

    /// The other arguments concern pictures; see [`ColourScale::covering`].
    pub fn write(
        &self,
        map: &Map,
        caption: &Caption,
        chosen: Option<Palette>,
        if_signed: Palette,
    ) -> Result<()> {
        match self {
            Self::Npy(output) => {
                output.write(|to| npy::write(to, &[map.nlat, map.nlon], &map.values))
            }
            Self::Csv(output) => output.write(|to| csv::write(to, map.nlon, &map.values)),
            Self::Png(output) => {
                let latitudes = map.grid.latitudes(map.nlat)?;
                let scale = ColourScale::covering(&map.values, chosen, if_signed);
                output
                    .write(|to| world::draw(&latitudes, &map.values, &scale, caption).write_png(to))
            }
        }
    }
}
