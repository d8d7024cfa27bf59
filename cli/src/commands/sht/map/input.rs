//! The arguments that say how to read a map, and the steps from a file to a grid's values.

use std::path::Path;

use clap::Args;
use swallowtail::sphere::Grid;

use super::gaps::{self, Gaps, Mark};
use super::locate::locate;
use super::{Layout, LayoutOptions, Map, bare};
use crate::commands::sht::grid_choice::GridChoice;
use crate::commands::sht::grid_options::{GridOptions, GridSizes};
use crate::formats::map::parallels::Parallels;
use crate::formats::map::{MapFile, Places, Selection, nested};
use crate::support::failure::{Result, refuse};
use crate::support::terminal::note;

/// How far a table's coordinates may have been rounded from those of a named grid, in degrees.
const ROUNDING: f64 = 1e-3;
/// Copies of a meridian that differ by more than this share of the largest value deserve a warning.
const NOTABLE_SEAM: f64 = 1e-4;

#[derive(Args)]
pub struct MapOptions {
    /// The variable or column to read, where the file has several maps
    #[arg(long, visible_alias = "column", value_name = "NAME")]
    variable: Option<String>,
    /// The map's place along the axes besides latitude and longitude, each counted from 0
    #[arg(long, value_name = "I,J", value_delimiter = ',')]
    index: Vec<u64>,
    /// A value that stands for missing data, or `none` [default: one that looks like a fill value]
    #[arg(long, value_name = "VALUE", value_parser = gaps::mark, allow_hyphen_values = true)]
    missing: Option<Mark>,
    #[command(flatten)]
    pub grid: GridOptions,
    #[command(flatten)]
    layout: LayoutOptions,
}

/// A map on its grid, with NaN where values are missing.
pub struct PlacedMap {
    pub map: Map,
    pub grid: GridChoice,
    /// The order that its file had.
    pub layout: Layout,
    pub has_coordinates: bool,
    pub gaps: Gaps,
}

impl MapOptions {
    /// The grid that the flags name, which is HEALPix if they ask for its nested order.
    pub fn named_grid(&self) -> Result<GridChoice> {
        let mut grid = self.grid.read(&GridSizes::default())?;
        if self.layout.nested.is_some() {
            grid.prefer_kind(Grid::Healpix);
        }
        Ok(grid)
    }

    pub fn selection(&self, grid: &GridChoice) -> Selection<'_> {
        let has_one_axis = !grid.has_free_rings() && grid.columns().is_none();
        Selection { variable: self.variable.as_deref(), index: &self.index, has_one_axis }
    }

    /// The end of a caption.
    pub fn describe_index(&self) -> String {
        let indices: Vec<_> = self.index.iter().map(u64::to_string).collect();
        if indices.is_empty() { String::new() } else { format!(", at index {}", indices.join(",")) }
    }

    /// Reads a map that must lie on the `named` grid, as far as that is known.
    pub fn read(&self, path: &Path, named: GridChoice) -> Result<PlacedMap> {
        self.place(path, MapFile::read(path, self.selection(&named))?, named)
    }

    pub fn place(&self, path: &Path, mut file: MapFile, named: GridChoice) -> Result<PlacedMap> {
        let mut notes = std::mem::take(&mut file.notes);
        let placed = self.arrange(file, named, &mut notes);
        notes.iter().for_each(note);
        placed.map_err(|failure| failure.within(path.display()))
    }

    fn arrange(
        &self,
        file: MapFile,
        mut grid: GridChoice,
        notes: &mut Vec<String>,
    ) -> Result<PlacedMap> {
        let MapFile { mut values, places, legend, .. } = file;
        let gaps = Gaps::find(&mut values, self.missing);
        let has_coordinates = !matches!(places, Places::Unstated(_));
        let (layout, seam) = match places {
            Places::Unstated(shape) => {
                bare::place((&mut values, shape), &mut grid, self.layout, notes)?
            }
            Places::Healpix { is_nested } => {
                if self.layout.nested.zip(is_nested).is_some_and(|(flag, own)| flag != own) {
                    notes.push("note: --nested overrides the order that the file states".into());
                }
                let Some(is_nested) = self.layout.nested.or(is_nested) else {
                    refuse!(
                        "the file does not state its ORDERING; pass --nested, or --nested=no for ring order"
                    );
                };
                let nside = nested::nside(values.len())?;
                grid = grid.confirmed(GridChoice::sized(Grid::Healpix, 4 * nside - 1, None))?;
                if is_nested {
                    values = nested::to_ring_order(&values)?;
                }
                (Layout { is_nested, ..Layout::default() }, None)
            }
            Places::Points(points) if lie_in_order(&points, &mut grid) => (Layout::default(), None),
            Places::Points(points) => {
                let parallels = Parallels::from_points(&points, &values)?;
                find_grid(parallels, &mut values, &mut grid, notes)?
            }
            Places::Axes { latitudes, longitudes } => {
                let parallels = Parallels::from_axes(&latitudes, &longitudes, &values)?;
                find_grid(parallels, &mut values, &mut grid, notes)?
            }
        };
        let mut unused = self.layout;
        unused.nested = unused.nested.filter(|_| grid.kind() != Some(Grid::Healpix));
        if has_coordinates && unused != LayoutOptions::default() {
            notes.push("note: the file says where its values lie, so the flags for their order have no effect".into());
        }
        notes.extend(seam.map(|difference| describe_seam(difference, &values)));
        let map = Map { mesh: grid.mesh()?, values, legend };
        Ok(PlacedMap { map, grid, layout, has_coordinates, gaps })
    }
}

/// Whether the `points` are those of a grid that the user has named, in its order. If so, this
/// completes the `grid`.
fn lie_in_order(points: &[[f64; 2]], grid: &mut GridChoice) -> bool {
    let nlon = points.iter().take_while(|point| point[0] == points[0][0]).count();
    let mut fitted = grid.clone();
    let is_near = |(&[lat, lon], own): (&[f64; 2], [f64; 2])| {
        let east = (lon - own[1] + 180.0).rem_euclid(360.0) - 180.0;
        (lat - own[0]).abs().max(east.abs()) <= ROUNDING
    };
    let shape =
        if grid.has_free_rings() { vec![points.len() / nlon, nlon] } else { vec![points.len()] };
    let own = grid.kind().and_then(|_| {
        let mesh = fitted.fit(&shape).and_then(|()| fitted.mesh()).ok()?;
        (mesh.points() == points.len()).then(|| Layout::default().points(&mesh).ok())?
    });
    let lie_in_order = own.is_some_and(|own| points.iter().zip(own).all(is_near));
    if lie_in_order {
        *grid = fitted;
    }
    lie_in_order
}

/// Replaces the `values` by those of the `parallels`, and the named `grid` by theirs.
fn find_grid(
    parallels: Parallels,
    values: &mut Vec<f64>,
    grid: &mut GridChoice,
    notes: &mut Vec<String>,
) -> Result<(Layout, Option<f64>)> {
    let (is_south_first, seam) = (parallels.is_south_first, parallels.seam);
    let (found, sorted) = locate(parallels, notes)?;
    (*grid, *values) = (grid.confirmed(found)?, sorted);
    let is_reversed = is_south_first != grid.orientation.is_mirrored;
    Ok((Layout { is_reversed, repeats_meridian: seam.is_some(), is_nested: false }, seam))
}

fn describe_seam(difference: f64, values: &[f64]) -> String {
    let largest = values.iter().fold(0.0, |largest, value| value.abs().max(largest));
    if difference > NOTABLE_SEAM * largest {
        format!(
            "warning: the map repeats a meridian with values that differ by up to {difference:.3e}; \
             their mean is used"
        )
    } else {
        "note: the last column repeats the first meridian, and counts once".into()
    }
}
