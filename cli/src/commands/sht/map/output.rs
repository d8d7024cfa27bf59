//! The files that take a map.

use std::path::{Path, PathBuf};

use swallowtail::sphere::Grid;

use super::{Layout, Map, PictureOptions};
use crate::commands::sht::mesh::Mesh;
use crate::formats::array::{csv, npy};
use crate::formats::map::{fits, netcdf};
use crate::formats::samples;
use crate::pictures::Caption;
use crate::support::failure::{Result, quoted};
use crate::support::output::Output;
use crate::support::terminal::note;

pub struct MapOutput {
    path: PathBuf,
    output: Output,
    format: MapFormat,
}

#[derive(Clone, Copy, PartialEq)]
enum MapFormat {
    Npy,
    Csv { has_coordinates: bool },
    NetCdf,
    Fits,
    Png,
}

impl MapOutput {
    pub fn new(path: &Path, inputs: &[&Path], has_coordinates: bool) -> Result<Self> {
        let output = Output::new(path, inputs)?;
        let format = match output.extension().as_deref() {
            extension if extension == Some("csv") || output.is_bare_stream() => {
                MapFormat::Csv { has_coordinates }
            }
            Some("nc" | "nc4" | "cdf") => MapFormat::NetCdf,
            _ if has_coordinates => {
                return Err(output.wrong_extension("--coordinates is for .csv"));
            }
            Some("npy") => MapFormat::Npy,
            Some("fits" | "fit") => MapFormat::Fits,
            Some("png") => MapFormat::Png,
            _ => {
                let choices = "a map's name ends in .nc, .fits, .npy, .csv or .png";
                return Err(output.wrong_extension(choices));
            }
        };
        Ok(Self { path: path.into(), output, format })
    }

    pub fn is_picture(&self) -> bool {
        self.format == MapFormat::Png
    }

    pub fn needs_healpix(&self) -> bool {
        self.format == MapFormat::Fits
    }

    /// Has a `.csv` say where its points lie.
    pub fn keep_coordinates(&mut self) {
        if let MapFormat::Csv { has_coordinates } = &mut self.format {
            *has_coordinates = true;
        }
    }

    /// Refuses, before any long work, a grid that the format cannot hold.
    pub fn require_room_for(&self, mesh: &Mesh, layout: Layout) -> Result<()> {
        let is_healpix = mesh.grid == Grid::Healpix && !layout.is_reversed && !mesh.is_turned();
        if self.needs_healpix() && !is_healpix {
            return Err(self.output.wrong_extension(
                "FITS holds HEALPix's own pixels only; write .nc for any other grid",
            ));
        }
        Ok(())
    }

    /// Tells the user that a series of degree `lmax` has been written on this `mesh`.
    pub fn report(&self, mesh: &Mesh, lmax: usize) {
        note(format_args!("wrote {}: {mesh}", self.path.display()));
        let resolved = mesh.resolved_degree();
        if resolved < lmax && !self.is_picture() {
            note(format_args!(
                "note: the values are right, but the grid resolves only degree {resolved}"
            ));
        }
    }

    /// The last two arguments concern pictures.
    pub fn write(
        &self,
        map: &Map,
        layout: Layout,
        picture: &PictureOptions,
        caption: &Caption,
    ) -> Result<()> {
        let (output, Map { mesh, legend, .. }) = (&self.output, map);
        let arranged = if self.is_picture() { None } else { layout.values(map)? };
        let (values, shape) = (arranged.as_ref().unwrap_or(&map.values), layout.shape(mesh));
        let (own_units, legend) = (&legend.units, &picture.complete(legend));
        if !own_units.is_empty() && *own_units != legend.units {
            let [own, new] = [own_units, &legend.units].map(|units| quoted(units));
            note(format_args!("warning: --units relabels values in {own} as {new}, unconverted"));
        }
        match self.format {
            MapFormat::Npy => output.write(|to| npy::write(to, &shape, values)),
            MapFormat::Csv { has_coordinates: false } if shape.len() == 2 => {
                output.write(|to| csv::write(to, shape[1], values))
            }
            MapFormat::Csv { .. } => {
                let points = layout.points(mesh)?;
                output.write(|to| samples::write_table(to, points.into_iter(), values))
            }
            MapFormat::NetCdf => {
                let places = layout.places(mesh)?;
                output.write(|to| netcdf::write(to, &places, values, legend))
            }
            MapFormat::Fits => output.write(|to| fits::write(to, values, layout.is_nested, legend)),
            MapFormat::Png => output.write(|to| picture.draw(map, caption).write_png(to)),
        }
    }
}
