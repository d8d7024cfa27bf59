//! The names that a table gives to the coordinates of a map.

use crate::formats::text::words;

#[derive(Clone, Copy, PartialEq)]
pub enum Axis {
    Latitude,
    Colatitude,
    Longitude,
}

const NAMES: [(Axis, &[&str]); 3] = [
    (Axis::Latitude, &["latitude", "latitudes", "lat", "lats"]),
    (Axis::Colatitude, &["colatitude", "colat", "theta"]),
    (Axis::Longitude, &["longitude", "longitudes", "lon", "lons", "long", "lng", "phi"]),
];

/// Words that change nothing in the name of a coordinate.
const FILLERS: [&str; 10] =
    ["decimal", "geocentric", "geodetic", "geographic", "in", "n", "north", "e", "east", "wgs"];

/// A column of coordinates.
#[derive(Clone, Copy)]
pub struct Coordinate {
    pub axis: Axis,
    /// The degrees in its unit, if its name gives one.
    pub unit: Option<f64>,
}

impl Coordinate {
    /// `None` for a name with any other word, such as `lat_bnds`.
    pub fn named(name: &str) -> Option<Self> {
        let (mut axis, mut unit) = (None, None);
        for word in words(name).iter().filter(|word| word.is_ascii()) {
            match (word.as_str(), NAMES.iter().find(|(_, names)| names.contains(&word.as_str()))) {
                (_, Some(&(own, _))) if axis.is_none() => axis = Some(own),
                ("deg" | "degree" | "degrees" | "dd", _) => unit = Some(1.0),
                ("rad" | "radian" | "radians", _) => unit = Some(1.0_f64.to_degrees()),
                (word, _) if FILLERS.contains(&word) => {}
                _ => return None,
            }
        }
        Some(Self { axis: axis?, unit })
    }

    pub fn is_longitude(self) -> bool {
        self.axis == Axis::Longitude
    }

    /// The latitude or the longitude that a `value` in the column stands for, in degrees.
    pub fn degrees(self, value: f64) -> f64 {
        let angle = value * self.unit.unwrap_or(1.0);
        if self.axis == Axis::Colatitude { 90.0 - angle } else { angle }
    }
}

/// How far past its limit a coordinate may have been rounded, in degrees.
const ROUNDING: f64 = 1e-3;

pub fn is_latitude(degrees: f64) -> bool {
    degrees.abs() <= 90.0 + ROUNDING
}

/// A ring may start anywhere within a turn of Greenwich, and goes once round from there.
pub fn is_longitude(degrees: f64) -> bool {
    degrees.abs() <= 720.0
}
