//! The order in which a file holds a grid's values.

use clap::Args;
use clap::builder::BoolishValueParser;
use swallowtail::sphere::{Grid, Ring};

use super::Map;
use crate::commands::options::finite;
use crate::commands::sht::mesh::{Mesh, Orientation, name};
use crate::formats::map::{Places, nested};
use crate::support::failure::{Failure, Result};
use crate::support::memory;

/// For the arrays that have no coordinates to tell.
#[derive(Args, Clone, Copy, Default, PartialEq)]
pub struct LayoutOptions {
    /// The map's rings run from south to north
    #[arg(long)]
    pub(super) south_first: bool,
    /// The longitude of the map's first column, in degrees east [default: 0]
    #[arg(long, visible_alias = "lon0", value_name = "DEG", value_parser = finite)]
    #[arg(allow_negative_numbers = true)]
    pub(super) first_longitude: Option<f64>,
    /// The map's last column repeats its first [default: no, unless a map that is read shows it]
    #[arg(long, value_name = "yes|no", num_args = 0..=1, require_equals = true)]
    #[arg(default_missing_value = "yes", value_parser = BoolishValueParser::new())]
    #[arg(hide_possible_values = true)]
    pub(super) repeated_meridian: Option<bool>,
    /// A HEALPix map is in nested order [default: the file's own, else no]
    #[arg(long, visible_alias = "nest", value_name = "yes|no", num_args = 0..=1)]
    #[arg(require_equals = true, default_missing_value = "yes", hide_possible_values = true)]
    #[arg(value_parser = BoolishValueParser::new())]
    pub(super) nested: Option<bool>,
}

#[derive(Clone, Copy, Default)]
pub struct Layout {
    /// Whether the rings come in the opposite order to the mesh's.
    pub is_reversed: bool,
    /// Whether each ring ends with its first value again.
    pub repeats_meridian: bool,
    pub is_nested: bool,
}

impl LayoutOptions {
    /// Driscoll and Healy's grid starts at a pole, and so from the south it is its mirror image.
    pub fn orientation(&self, kind: Option<Grid>) -> Orientation {
        Orientation {
            first_longitude: self.first_longitude.unwrap_or(0.0) % 360.0,
            is_mirrored: self.south_first && kind == Some(Grid::DriscollHealy),
        }
    }

    /// The layout that the flags ask for on this `mesh`.
    pub fn on(&self, mesh: &Mesh) -> Result<Layout> {
        let layout = Layout {
            is_reversed: self.south_first && !mesh.is_south_first(),
            repeats_meridian: self.repeated_meridian == Some(true),
            is_nested: self.nested == Some(true),
        };
        let cause = match layout {
            Layout { is_nested: true, .. } if mesh.grid != Grid::Healpix => "--nested",
            Layout { is_nested: true, is_reversed: true, .. } => "--south-first with --nested",
            Layout { repeats_meridian: true, .. } if mesh.rectangle().is_none() => {
                "--repeated-meridian"
            }
            _ => return Ok(layout),
        };
        Err(Failure::Usage(format!("{cause} does not apply to the {} grid", name(mesh.grid))))
    }
}

impl Layout {
    /// As much of a layout on one mesh as has a meaning on another.
    pub fn carried(self, from: &Mesh, to: &Mesh) -> Self {
        let (is_south_first, is_rectangle) =
            (from.is_south_first() != self.is_reversed, to.rectangle().is_some());
        let nside = to.rings.len().div_ceil(4);
        Self {
            is_reversed: to.grid != Grid::Healpix && is_south_first != to.is_south_first(),
            repeats_meridian: self.repeats_meridian && is_rectangle,
            is_nested: self.is_nested && to.grid == Grid::Healpix && nside.is_power_of_two(),
        }
    }

    pub(super) fn shape(self, mesh: &Mesh) -> Vec<usize> {
        match mesh.rectangle() {
            Some([nlat, nlon]) => vec![nlat, nlon + usize::from(self.repeats_meridian)],
            None => vec![mesh.points()],
        }
    }

    fn in_order<T>(self, rings: impl Iterator<Item = T>) -> Vec<T> {
        let mut rings: Vec<_> = rings.collect();
        if self.is_reversed {
            rings.reverse();
        }
        rings
    }

    /// The values in the file's order; `None` if that is the map's own.
    pub(super) fn values(self, map: &Map) -> Result<Option<Vec<f64>>> {
        if self.is_nested {
            return nested::from_ring_order(&map.values).map(Some);
        }
        if !self.is_reversed && !self.repeats_meridian {
            return Ok(None);
        }
        let mut values = Vec::new();
        memory::reserve(&mut values, self.shape(&map.mesh).iter().product())?;
        for row in self.in_order(map.rows()) {
            values.extend(row.iter().chain(row.first().filter(|_| self.repeats_meridian)));
        }
        Ok(Some(values))
    }

    /// The latitude and longitude of each value, in degrees.
    pub(super) fn points(self, mesh: &Mesh) -> Result<Vec<[f64; 2]>> {
        let mut points = Vec::new();
        memory::reserve(&mut points, self.shape(mesh).iter().product())?;
        for ring in self.in_order(mesh.rings.iter()) {
            points.extend(self.longitudes(ring).map(|longitude| [latitude(ring), longitude]));
        }
        if self.is_nested { nested::from_ring_order(&points) } else { Ok(points) }
    }

    pub(super) fn places(self, mesh: &Mesh) -> Result<Places> {
        if mesh.rectangle().is_none() || !mesh.is_aligned() {
            return self.points(mesh).map(Places::Points);
        }
        let latitudes = self.in_order(mesh.rings.iter().map(latitude));
        Ok(Places::Axes { latitudes, longitudes: self.longitudes(&mesh.rings[0]).collect() })
    }

    fn longitudes(self, ring: &Ring) -> impl Iterator<Item = f64> {
        let (first, points) = (ring.phi0.to_degrees(), ring.points);
        let count = points + usize::from(self.repeats_meridian);
        (0..count).map(move |j| tidy(first + 360.0 * j as f64 / points as f64))
    }
}

fn latitude(ring: &Ring) -> f64 {
    tidy(90.0 - ring.colatitude.to_degrees())
}

/// Undoes the rounding of a passage through radians, so that 87.5° can be looked up as 87.5.
fn tidy(degrees: f64) -> f64 {
    let round = (degrees * 1e6).round() / 1e6;
    if (round - degrees).abs() < 1e-13 { round + 0.0 } else { degrees }
}
