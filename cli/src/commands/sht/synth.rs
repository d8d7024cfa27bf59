//! `swallowtail sht synth`: from a model to a map.

use std::path::PathBuf;

use clap::Args;
use swallowtail::sphere::MAX_DEGREE;

use super::grid_options::{GridOptions, GridSizes};
use super::map::MapOutput;
use super::model_options::ModelOptions;
use super::planning::Planning;
use super::transform::Transform;
use crate::commands::options::{title, within};
use crate::formats::model::Format;
use crate::pictures::colours::Palette;
use crate::pictures::{Caption, world};
use crate::support::failure::Result;
use crate::support::terminal::note;

#[derive(Args)]
pub struct Synth {
    /// A SHTOOLS, ICGEM, PDS SHADR, IGRF or WMM file, recognised by its content
    model: PathBuf,
    /// Where the map goes: .npy, .csv or .png
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    #[command(flatten)]
    grid: GridOptions,
    #[command(flatten)]
    sizes: GridSizes,
    /// Write .csv as rows of latitude, longitude and value, as for rings of different lengths
    #[arg(long)]
    coordinates: bool,
    /// Drop the degrees below L
    #[arg(long, value_name = "L", default_value_t = 0, value_parser = within(0..=MAX_DEGREE))]
    lmin: usize,
    #[command(flatten)]
    reading: ModelOptions,
    /// The colours of a picture [default: chosen from the model]
    #[arg(long, visible_alias = "colors", value_name = "NAME", ignore_case = true)]
    colours: Option<Palette>,
    #[command(flatten)]
    planning: Planning,
}

impl Synth {
    pub fn run(self) -> Result<()> {
        let inputs = self.planning.inputs(&self.model, &self.grid);
        let output = MapOutput::new(&self.output, &inputs, self.coordinates)?;
        let mut grid = self.grid.read(&self.sizes)?;
        let mut model = self.reading.read(&self.model)?;
        model.start_at(self.lmin)?;

        let grid_is_free = self.planning.file().is_none();
        if grid_is_free && matches!(output, MapOutput::Png(_)) && model.lmax < world::HEIGHT {
            // A sample for each pixel shows the series itself, not an interpolation of it.
            grid.prefer(world::HEIGHT, 2 * world::HEIGHT);
        }
        let mut transform = Transform::new(&grid, model.lmax, &self.planning, 1)?;
        let map = transform.synthesis(&model.coefficients()?)?;

        let detail = match self.lmin {
            0 => model.to_string(),
            lmin => format!("{model}; degrees below {lmin} left out"),
        };
        // Topography comes as plain tables; the other formats hold potentials.
        let if_signed = match model.format {
            Format::Table | Format::Cube => Palette::Relief,
            _ => Palette::Diverging,
        };
        output.write(
            &map,
            &Caption { title: title(&self.model), detail },
            self.colours,
            if_signed,
        )?;
        note(format_args!("wrote {}: {}", self.output.display(), map.mesh));
        let resolved = map.mesh.resolved_degree();
        if resolved < model.lmax && !matches!(output, MapOutput::Png(_)) {
            note(format_args!(
                "note: the values are right, but the grid resolves only degree {resolved}"
            ));
        }
        Ok(())
    }
}
