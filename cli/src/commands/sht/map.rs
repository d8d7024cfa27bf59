//! A field on a grid, and the files that hold one.

use std::path::Path;

use super::mesh::Mesh;
use crate::formats::array::{Array, csv, npy};
use crate::formats::samples::{self, Samples};
use crate::pictures::colours::{ColourScale, Palette};
use crate::pictures::{Caption, world};
use crate::support::failure::{Result, refuse};
use crate::support::output::Output;

/// How far a table's coordinates may have been rounded, in degrees.
const ROUNDING: f64 = 1e-3;

pub struct Map {
    pub mesh: Mesh,
    pub values: Vec<f64>,
}

impl Map {
    /// Refuses samples that are seen not to lie on the `mesh`.
    pub fn new(mesh: Mesh, Samples { array, places, .. }: Samples) -> Result<Self> {
        let Array { shape, values } = array;
        let is_list = matches!(shape[..], [_] | [_, 1] | [1, _]) && values.len() == mesh.points();
        if !is_list && mesh.rectangle().is_none_or(|own| own != shape[..]) {
            let own = self::shape(&mesh);
            refuse!("the shape is {shape:?}, but a map on a {mesh} has the shape {own:?}");
        }
        for (index, ([lat, lon], own)) in places.into_iter().zip(mesh.places()).enumerate() {
            let east = (lon - own[1] + 180.0).rem_euclid(360.0) - 180.0;
            if (lat - own[0]).abs().max(east.abs()) > ROUNDING {
                refuse!(
                    "point {} lies at latitude {lat} and longitude {lon}, but on a {mesh} at \
                     {:.4} and {:.4}; name the map's grid with --grid or --rings",
                    index + 1,
                    own[0],
                    own[1]
                );
            }
        }
        Ok(Self { mesh, values })
    }
}

fn shape(mesh: &Mesh) -> Vec<usize> {
    mesh.rectangle().map_or_else(|| vec![mesh.points()], Vec::from)
}

pub enum MapOutput {
    Npy(Output),
    Csv { output: Output, has_coordinates: bool },
    Png(Output),
}

impl MapOutput {
    pub fn new(path: &Path, inputs: &[&Path], has_coordinates: bool) -> Result<Self> {
        let output = Output::new(path, inputs)?;
        match output.extension().as_deref() {
            extension if extension == Some("csv") || output.is_bare_stream() => {
                Ok(Self::Csv { output, has_coordinates })
            }
            _ if has_coordinates => Err(output.wrong_extension("--coordinates is for .csv")),
            Some("npy") => Ok(Self::Npy(output)),
            Some("png") => Ok(Self::Png(output)),
            _ => Err(output.wrong_extension("a map's name ends in .npy, .csv or .png")),
        }
    }

    /// Writes a map. The other arguments concern pictures; see [`ColourScale::covering`].
    pub fn write(
        &self,
        Map { mesh, values }: &Map,
        caption: &Caption,
        chosen: Option<Palette>,
        if_signed: Palette,
    ) -> Result<()> {
        match self {
            Self::Npy(output) => output.write(|to| npy::write(to, &shape(mesh), values)),
            Self::Csv { output, has_coordinates } => output.write(|to| match mesh.rectangle() {
                Some([_, nlon]) if !has_coordinates => csv::write(to, nlon, values),
                _ => samples::write_table(to, mesh.places(), values),
            }),
            Self::Png(output) => {
                let scale = ColourScale::covering(values, chosen, if_signed);
                output.write(|to| world::draw(&mesh.rings, values, &scale, caption).write_png(to))
            }
        }
    }
}
