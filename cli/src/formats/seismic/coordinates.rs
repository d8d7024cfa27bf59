//! The vector from a trace's source to its receiver.

use clap::ValueEnum;

use super::{Trace, field};
use crate::support::failure::{Result, refuse};

/// The semi-major axis of WGS 84 in metres, and its squared eccentricity.
const EQUATORIAL_RADIUS: f64 = 6_378_137.0;
const ECCENTRICITY_SQUARED: f64 = 6.694_379_990_14e-3;
const FOOT: f64 = 0.3048;
/// Figures of the Earth and map projections change a distance by less than this part of it.
const DATUM_SPREAD: f64 = 0.01;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum CoordinateUnit {
    /// Metres or feet on a map
    Length,
    /// Longitude and latitude in seconds of arc
    Arcseconds,
    /// The same in decimal degrees
    Degrees,
    /// The same as DDDMMSS.ss
    Dms,
}

impl CoordinateUnit {
    fn of(trace: &Trace) -> Result<Self> {
        Ok(match trace.header.signed(field::COORDINATE_UNIT) {
            0 | 1 => Self::Length,
            2 => Self::Arcseconds,
            3 => Self::Degrees,
            4 => Self::Dms,
            code => refuse!("bytes 89-90 hold the unknown unit {code}; give --coordinate-unit"),
        })
    }

    fn degrees(self, value: f64) -> f64 {
        match self {
            Self::Length | Self::Degrees => value,
            Self::Arcseconds => value / 3600.0,
            Self::Dms => {
                (value / 1e4).trunc()
                    + (value / 100.0).trunc() % 100.0 / 60.0
                    + value % 100.0 / 3600.0
            }
        }
    }
}

/// The offset's x and y, in the header's unit unless one is `given`. From angles they are east and
/// north, in metres or `in_feet`.
pub fn offset_vector(
    trace: &Trace,
    given: Option<CoordinateUnit>,
    in_feet: bool,
) -> Result<[f64; 2]> {
    let unit = given.map_or_else(|| CoordinateUnit::of(trace), Ok)?;
    let [source_x, source_y, receiver_x, receiver_y] = trace.coordinates.map(|x| unit.degrees(x));
    let [dx, dy] = [receiver_x - source_x, receiver_y - source_y];
    if unit == CoordinateUnit::Length {
        return Ok([dx, dy]);
    }
    for [longitude, latitude] in [[source_x, source_y], [receiver_x, receiver_y]] {
        if longitude.abs() > 360.0 || latitude.abs() > 90.0 {
            refuse!(
                "as angles, its coordinates are longitude {longitude}° and latitude {latitude}°; \
                 give their unit with --coordinate-unit"
            );
        }
    }

    // The radii of curvature at the midpoint make the error of third order in the offset.
    let (sine, cosine) = source_y.midpoint(receiver_y).to_radians().sin_cos();
    let squeeze = 1.0 - ECCENTRICITY_SQUARED * sine * sine;
    let prime_vertical = EQUATORIAL_RADIUS / squeeze.sqrt() / if in_feet { FOOT } else { 1.0 };
    let meridional = prime_vertical * (1.0 - ECCENTRICITY_SQUARED) / squeeze;
    let east = prime_vertical * cosine * (dx - 360.0 * (dx / 360.0).round()).to_radians();
    let north = meridional * dy.to_radians();

    // The headers do not name the survey's datum, but their own offset was measured on it.
    let ratio = trace.offset.abs() / east.hypot(north);
    let scale = if (ratio - 1.0).abs() < DATUM_SPREAD { ratio } else { 1.0 };
    Ok([scale * east, scale * north])
}
