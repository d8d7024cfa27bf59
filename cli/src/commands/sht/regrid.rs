//! `swallowtail sht regrid`: a map's series, cut to a band of degrees, on its own grid or another.

use std::path::PathBuf;

use clap::Args;
use swallowtail::sphere::{Grid, MAX_DEGREE};

use super::fit::{FitOptions, MapAnalysis};
use super::grid_choice::GridChoice;
use super::grid_options::{GridKind, GridOptions, GridSizes};
use super::map::{MapOptions, MapOutput, PictureOptions, PlacedMap};
use super::planning::Planning;
use super::transform::Transform;
use crate::commands::options::{Threads, title, within};
use crate::formats::rings::MAX_POINTS;
use crate::pictures::{Caption, world};
use crate::support::failure::Result;

#[derive(Args)]
pub struct Regrid {
    /// A map in any format that `analyse` reads
    map: PathBuf,
    /// Where the new map goes: .nc, .fits, .npy, .csv or .png
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Drop the degrees above L [default: the highest that both grids resolve]
    #[arg(long, value_name = "L", value_parser = within(0..=MAX_DEGREE))]
    lmax: Option<usize>,
    /// Drop the degrees below L
    #[arg(long, value_name = "L", default_value_t = 0, value_parser = within(0..=MAX_DEGREE))]
    lmin: usize,
    /// The kind of the new grid, whose sizes are --nlat and --nlon, or --spacing [default: the
    /// map's own]
    #[arg(long, visible_alias = "to-grid", value_name = "G", ignore_case = true)]
    to: Option<GridKind>,
    #[command(flatten)]
    sizes: GridSizes,
    /// The resolution of a new HEALPix grid
    #[arg(long, value_name = "N", value_parser = within(1..=MAX_POINTS / 4))]
    to_nside: Option<usize>,
    /// The new grid, as a list like that of --rings
    #[arg(long, value_name = "FILE", conflicts_with_all = ["to", "to_nside"])]
    to_rings: Option<PathBuf>,
    /// Write .csv as rows of latitude, longitude and value [default: if the map has coordinates]
    #[arg(long)]
    coordinates: bool,
    #[command(flatten)]
    reading: MapOptions,
    #[command(flatten)]
    fitting: FitOptions,
    #[command(flatten)]
    picture: PictureOptions,
    #[command(flatten)]
    threads: Threads,
}

impl Regrid {
    pub fn run(self) -> Result<()> {
        let planning = Planning::from(self.threads);
        let mut inputs = planning.inputs(&self.map, &self.reading.grid);
        inputs.extend(self.to_rings.as_deref());
        let mut output = MapOutput::new(&self.output, &inputs, self.coordinates)?;
        let placed = self.reading.read(&self.map, self.reading.named_grid()?)?;
        if placed.has_coordinates {
            output.keep_coordinates();
        }
        let (own_mesh, own_layout) = (placed.map.mesh.clone(), placed.layout);
        let mut grid = self.new_grid(&placed, &output)?;

        // Degrees that the new grid does not resolve would alias onto those that it does.
        let coarser = grid.resolved_degree()?.filter(|&new| new < own_mesh.resolved_degree());
        let lmax = self.lmax.or(coarser);
        let mut fit =
            MapAnalysis::new((&self.map, placed), lmax, &planning, self.fitting)?.solve()?;
        fit.start_at(self.lmin)?;
        fit.report(&format!("degree {}", fit.lmax));
        if output.is_picture() && fit.lmax < world::HEIGHT {
            grid.prefer(world::HEIGHT, 2 * world::HEIGHT);
        }
        let mut transform = Transform::new(&grid, fit.lmax, &planning, 1)?;
        let mesh = transform.mesh()?;
        let layout = own_layout.carried(&own_mesh, &mesh);
        output.require_room_for(&mesh, layout)?;
        let mut map = transform.synthesis(&fit.coefficients)?;
        map.legend = fit.legend;

        let detail =
            format!("Degrees {} to {}{}", self.lmin, fit.lmax, self.reading.describe_index());
        output.write(&map, layout, &self.picture, &Caption { title: title(&self.map), detail })?;
        output.report(&mesh, fit.lmax);
        Ok(())
    }

    /// The sizes that stay free follow from the degree.
    fn new_grid(&self, own: &PlacedMap, output: &MapOutput) -> Result<GridChoice> {
        let options = GridOptions::new(self.to, self.to_nside, self.to_rings.clone());
        let mut grid = options.read(&self.sizes)?;
        if grid.kind().is_none() && !self.sizes.are_given() {
            if output.needs_healpix() && own.map.mesh.grid != Grid::Healpix {
                grid.prefer_kind(Grid::Healpix);
            } else if !output.is_picture() {
                return Ok(own.grid.clone());
            }
        } else if grid.kind().is_none() && own.grid.has_free_rings() {
            grid.prefer_kind(own.map.mesh.grid);
        }
        if grid.has_free_rings() && own.grid.orientation.first_longitude < -90.0 {
            grid.orientation.first_longitude = -180.0;
        }
        Ok(grid)
    }
}
