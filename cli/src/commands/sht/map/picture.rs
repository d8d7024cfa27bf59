//! The arguments that say how to draw a map, and what suits a map if they do not.

use clap::Args;

use super::{Legend, Map};
use crate::commands::options::finite;
use crate::pictures::colours::{ColourScale, Palette};
use crate::pictures::world::{self, Projection, View};
use crate::pictures::{Canvas, Caption};

/// A word that starts so, in the name of a field or of its file, marks it as a planet's surface.
const TOPOGRAPHY: [&str; 12] = [
    "topo", "etopo", "srtm", "gebco", "bathy", "orog", "relief", "elev", "terrain", "bedrock",
    "mola", "lola",
];

#[derive(Args, Default)]
pub struct PictureOptions {
    /// The colours of a picture [default: relief for topography, diverging for another field of
    /// both signs, else sequential]
    #[arg(long, visible_alias = "colors", value_name = "NAME", ignore_case = true)]
    colours: Option<Palette>,
    /// The values at the ends of the colour bar, or one value V for -V,V [default: from the map]
    #[arg(long, visible_alias = "clim", value_name = "LOW,HIGH", value_parser = limits)]
    #[arg(allow_hyphen_values = true)]
    limits: Option<[f64; 2]>,
    /// The unit of the values, for the colour bar, NetCDF and FITS [default: the file's own]
    #[arg(long, value_name = "TEXT")]
    units: Option<String>,
    /// The projection of a picture [default: sky for a FITS map, else equirectangular]
    #[arg(long, value_name = "NAME", ignore_case = true)]
    projection: Option<Projection>,
    /// The longitude in the middle of a picture, in degrees east
    #[arg(long, visible_alias = "center", value_name = "DEG", default_value_t = 0.0)]
    #[arg(value_parser = finite, allow_negative_numbers = true)]
    centre: f64,
    /// The title of a picture [default: the input's name]
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,
}

impl PictureOptions {
    /// The `legend` with the user's unit.
    pub(super) fn complete(&self, legend: &Legend) -> Legend {
        Legend { units: self.units.as_ref().unwrap_or(&legend.units).clone(), ..legend.clone() }
    }

    pub(super) fn draw(&self, map: &Map, caption: &Caption) -> Canvas {
        let legend = self.complete(&map.legend);
        let if_signed = if is_topography(&legend, &caption.title) {
            Palette::Relief
        } else {
            Palette::Diverging
        };
        let scale = ColourScale::suiting(&map.values, self.colours, if_signed, self.limits);
        let usual =
            if legend.sky_frame.is_some() { Projection::Sky } else { Projection::Equirectangular };
        let view = View {
            projection: self.projection.unwrap_or(usual),
            centre: (self.centre + 180.0).rem_euclid(360.0) - 180.0,
        };
        let name = if legend.long_name.is_empty() { legend.name } else { legend.long_name };
        let label = match legend.units {
            units if units.is_empty() || name.is_empty() => name + &units,
            units => format!("{name} ({units})"),
        };
        let title = self.title.as_ref().unwrap_or(&caption.title).clone();
        let caption = Caption { title, detail: caption.detail.clone() };
        world::draw(&map.mesh.rings, &map.values, view, &scale, &caption, &label)
    }
}

/// A file's name counts unless the field's own description says more.
fn is_topography(legend: &Legend, file_name: &str) -> bool {
    let is_length =
        matches!(legend.units.as_str(), "" | "m" | "km") || legend.units.starts_with("met");
    let is_described = legend.long_name.len() > legend.name.len() + 1;
    let file_name = if is_described { "" } else { file_name };
    let words = format!("{} {} {file_name}", legend.name, legend.long_name).to_lowercase();
    is_length
        && (words.contains("surface_altitude") || words.contains("topogr") || {
            let mut words = words.split(|c: char| !c.is_alphabetic());
            words.any(|word| TOPOGRAPHY.iter().any(|start| word.starts_with(start)))
        })
        && !words.contains("dynamic")
}

fn limits(argument: &str) -> Result<[f64; 2], &'static str> {
    let [low, high] = match argument.split_once(',') {
        Some((low, high)) => [finite(low.trim())?, finite(high.trim())?],
        None => [-finite(argument)?, finite(argument)?],
    };
    let is_range = low < high && (high - low).is_finite();
    if is_range { Ok([low, high]) } else { Err("the first limit is not below the second") }
}
