//! The variables that tell where a map's values lie (CF 4.1, 4.2 and 5).

use super::variable::{Source, Variable};
use crate::formats::map::Places;
use crate::support::failure::{Result, quoted, refuse};
use crate::support::memory;

#[derive(Clone, Copy)]
pub enum Coordinates<'a> {
    None,
    /// A latitude and a longitude: each along an axis of its own, or both for every point.
    Pair([&'a Variable<'a>; 2]),
    /// The `grid_mapping` of a map whose last axis counts HEALPix's pixels.
    Healpix(&'a Variable<'a>),
}

#[derive(Clone, Copy, PartialEq)]
enum Angle {
    Latitude,
    Colatitude,
    Longitude,
}

impl<'a> Coordinates<'a> {
    pub fn of(map: &Variable, variables: &'a [Variable<'a>]) -> Self {
        let seen = || variables.iter().filter(|other| other.is_seen_by(map));
        let is_healpix = |other: &&Variable| {
            map.text("grid_mapping").as_ref() == Some(&other.header.name)
                && other.text("grid_mapping_name").as_deref() == Some("healpix")
        };
        if let Some(mapping) = seen().find(is_healpix).filter(|_| !map.header.dimensions.is_empty())
        {
            return Self::Healpix(mapping);
        }
        let find = |is_longitude: bool| {
            let candidates = seen().filter(|other| {
                let is_wanted = |angle| (angle == Angle::Longitude) == is_longitude;
                other.path != map.path
                    && angle(other).is_some_and(is_wanted)
                    && axes_within(other, map).is_some_and(|axes| !axes.is_empty())
            });
            // The last of equals lies in the innermost group.
            candidates.max_by_key(|other| {
                let is_own_axis = matches!(&other.header.dimensions[..], [axis] if axis.name == other.header.name);
                (!is_guessed(other), names(map, "coordinates", other), is_own_axis)
            })
        };
        let (Some(latitude), Some(longitude)) = (find(false), find(true)) else {
            return Self::None;
        };
        match [latitude, longitude].map(|own| axes_within(own, map).unwrap_or_default()) {
            [a, b] if a == b || (a.len(), b.len()) == (1, 1) => Self::Pair([latitude, longitude]),
            _ => Self::None,
        }
    }

    pub fn are_stated(&self) -> bool {
        !matches!(self, Self::None)
    }

    /// Which of a `map`'s axes run over the sphere, with that of latitude first.
    pub fn axes(&self, map: &Variable, has_one_axis: bool) -> Vec<usize> {
        let count = map.header.dimensions.len();
        match self {
            Self::None if !has_one_axis => vec![count - 2, count - 1],
            Self::None | Self::Healpix(_) => vec![count - 1],
            Self::Pair(pair) => match pair.map(|own| axes_within(own, map).unwrap_or_default()) {
                [a, b] if a == b => a,
                both => both.concat(),
            },
        }
    }

    /// The places of the values along a `map`'s own [`axes`](Self::axes).
    pub fn read(
        &self,
        source: &Source,
        map: &Variable,
        axes: &[usize],
        notes: &mut Vec<String>,
    ) -> Result<Places> {
        let dimensions = &map.header.dimensions;
        let pair = match self {
            Self::None if map.text("grid_mapping").is_some_and(|name| name.contains("rotated")) => {
                refuse!("the map's pole is rotated; remap it to true latitudes and longitudes")
            }
            Self::None => {
                let size = |&axis: &usize| usize::try_from(dimensions[axis].size).unwrap_or(0);
                notes.push(format!("note: {} has no latitudes and longitudes", quoted(&map.path)));
                return Ok(Places::Unstated(axes.iter().map(size).collect()));
            }
            Self::Healpix(mapping) => {
                let order =
                    mapping.text("indexing_scheme").or_else(|| mapping.text("healpix_order"));
                let is_nested = match order.as_deref() {
                    Some("nest" | "nested") => Some(true),
                    Some("ring") => Some(false),
                    Some(other) => {
                        refuse!("the order {} is neither ring nor nested", quoted(other))
                    }
                    None => None,
                };
                return Ok(Places::Healpix { is_nested });
            }
            Self::Pair(pair) => pair,
        };
        if pair.iter().any(|own| is_guessed(own)) {
            let [y, x] = pair.map(|own| quoted(&own.path));
            notes.push(format!("note: taking {y} for the latitude and {x} for the longitude"));
        }
        let (latitudes, longitudes) = (degrees(source, pair[0])?, degrees(source, pair[1])?);
        if axes_within(pair[0], map) != axes_within(pair[1], map) {
            return Ok(Places::Axes { latitudes, longitudes });
        }
        let mut points = Vec::new();
        memory::reserve(&mut points, latitudes.len())?;
        points.extend(latitudes.into_iter().zip(longitudes).map(<[f64; 2]>::from));
        Ok(Places::Points(points))
    }
}

/// Whether the variable is a coordinate, or the bounds, areas or the like of another.
pub fn describes_another(variable: &Variable, variables: &[Variable]) -> bool {
    const REFERENCES: [&str; 5] =
        ["coordinates", "bounds", "climatology", "cell_measures", "ancillary_variables"];
    let refers = |other| REFERENCES.iter().any(|attribute| names(other, attribute, variable));
    angle(variable).is_some() || variables.iter().any(refers)
}

/// Whether an `attribute` of one variable lists the `other`.
fn names(variable: &Variable, attribute: &str, other: &Variable) -> bool {
    let lists = |text: String| text.split_whitespace().any(|word| word == other.header.name);
    variable.text(attribute).is_some_and(lists)
}

/// The `map`'s axes that a `coordinate` runs along, if it has those alone and in the same order.
fn axes_within(coordinate: &Variable, map: &Variable) -> Option<Vec<usize>> {
    let mut rest = map.header.dimensions.iter().enumerate();
    let own = coordinate.header.dimensions.iter();
    own.map(|own| Some(rest.find(|(_, axis)| axis.name == own.name && axis.size == own.size)?.0))
        .collect()
}

fn units(variable: &Variable) -> String {
    variable.text("units").unwrap_or_default().to_lowercase().replace(['_', ' '], "")
}

fn angle(variable: &Variable) -> Option<Angle> {
    let units = units(variable);
    let direction = ["degrees", "degree", "deg"].iter().find_map(|word| units.strip_prefix(word));
    let is_angle = units.is_empty() || direction.is_some() || units.starts_with("rad");
    let standard_name = variable.text("standard_name").unwrap_or_default();
    // These are the angles about a rotated pole.
    if !variable.is_numeric() || !is_angle || standard_name.starts_with("grid_") {
        return None;
    }
    let by_name = |name: &str| match name.to_lowercase().as_str() {
        "lat" | "lats" | "latitude" | "latitudes" | "y" => Some(Angle::Latitude),
        "colat" | "colatitude" => Some(Angle::Colatitude),
        "lon" | "lons" | "long" | "longitude" | "longitudes" | "x" => Some(Angle::Longitude),
        _ => None,
    };
    match direction {
        Some("north" | "n") => Some(Angle::Latitude),
        Some("east" | "e" | "west" | "w") => Some(Angle::Longitude),
        _ => [
            standard_name,
            variable.header.name.clone(),
            variable.text("long_name").unwrap_or_default(),
        ]
        .iter()
        .find_map(|name| by_name(name)),
    }
}

/// Whether only the name `x` or `y` suggests an angle, as in GMT's grids.
fn is_guessed(variable: &Variable) -> bool {
    variable.is_named(&["x", "y"]) && units(variable).is_empty()
}

/// A coordinate's values in degrees north or east.
fn degrees(source: &Source, coordinate: &Variable) -> Result<Vec<f64>> {
    let mut values = coordinate.read(source, &coordinate.whole(), &mut Vec::new())?;
    if !values.iter().all(|value| value.is_finite()) {
        refuse!("the coordinate {} has missing values", quoted(&coordinate.path));
    }
    let units = units(coordinate);
    let factor = match () {
        () if units.starts_with("rad") => 1_f64.to_degrees(),
        () if units.ends_with("west") || units.ends_with('w') => -1.0,
        () => 1.0,
    };
    let is_colatitude = angle(coordinate) == Some(Angle::Colatitude);
    for value in &mut values {
        *value = if is_colatitude { 90.0 - factor * *value } else { factor * *value };
    }
    Ok(values)
}
