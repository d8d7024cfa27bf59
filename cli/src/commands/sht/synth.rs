//! `swallowtail sht synth`: from a model to a map.

use std::path::PathBuf;

use clap::Args;
use swallowtail::sphere::{Grid, MAX_DEGREE};

use super::grid_options::{GridOptions, GridSizes};
use super::map::{LayoutOptions, MapOutput, PictureOptions};
use super::model_options::ModelOptions;
use super::planning::Planning;
use super::quantity::QuantityOptions;
use super::transform::Transform;
use crate::commands::options::{title, within};
use crate::pictures::{Caption, world};
use crate::support::failure::Result;

#[derive(Args)]
pub struct Synth {
    /// A SHTOOLS, ICGEM, GRACE, PDS SHADR, IGRF, .shc, WMM or Geomag file, recognised by its content
    model: PathBuf,
    /// Where the map goes: .nc, .fits, .npy, .csv or .png
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    #[command(flatten)]
    grid: GridOptions,
    #[command(flatten)]
    sizes: GridSizes,
    #[command(flatten)]
    layout: LayoutOptions,
    /// Write .csv as rows of latitude, longitude and value, as for rings of different lengths
    #[arg(long)]
    coordinates: bool,
    /// Drop the degrees below L
    #[arg(long, value_name = "L", default_value_t = 0, value_parser = within(0..=MAX_DEGREE))]
    lmin: usize,
    #[command(flatten)]
    reading: ModelOptions,
    #[command(flatten)]
    quantity: QuantityOptions,
    #[command(flatten)]
    picture: PictureOptions,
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
        let quantity = self.quantity.resolve(&mut model, self.lmin)?;

        let grid_is_free = self.planning.file().is_none();
        if grid_is_free && output.needs_healpix() && !self.sizes.are_given() {
            grid.prefer_kind(Grid::Healpix);
        }
        if grid_is_free && output.is_picture() && model.lmax < world::HEIGHT {
            // A sample for each pixel shows the series itself, not an interpolation of it.
            grid.prefer(world::HEIGHT, 2 * world::HEIGHT);
        }
        grid.orientation = self.layout.orientation(grid.kind());
        let mut transform = Transform::new(&grid, model.lmax, &self.planning, 1)?;
        let mesh = transform.mesh()?;
        let layout = self.layout.on(&mesh)?;
        output.require_room_for(&mesh, layout)?;
        let map = match quantity {
            Some(quantity) => {
                drop(transform);
                quantity.on(mesh.clone(), &model, &self.planning)?
            }
            None => transform.synthesis(&model.coefficients()?)?,
        };

        let detail = match self.lmin {
            0 => model.to_string(),
            lmin => format!("{model}; degrees below {lmin} left out"),
        };
        output.write(
            &map,
            layout,
            &self.picture,
            &Caption { title: title(&self.model), detail },
        )?;
        output.report(&mesh, model.lmax);
        Ok(())
    }
}
