//! What turns a model's series into a field: its kind, radius and GM, and the body's shape.

use std::fmt;

use clap::Args;
use swallowtail::sphere::PointOptions;

use crate::commands::options::finite;
use crate::formats::model::{Kind, Physics};
use crate::support::failure::{Result, refuse};

pub const METRES_PER_KM: f64 = 1e3;

/// A model is the Earth's if its radius is this near to WGS84's, relatively.
const EARTH_LIKE: f64 = 0.01;

#[derive(Args)]
pub struct BodyOptions {
    /// What the coefficients describe [default: the file's own]
    #[arg(long, value_name = "KIND", ignore_case = true)]
    kind: Option<Kind>,
    /// The model's reference radius, in km [default: the file's own]
    #[arg(long, value_name = "KM", value_parser = positive)]
    radius: Option<f64>,
    /// The gravitational parameter, in m^3/s^2 [default: the file's own]
    #[arg(long, value_name = "GM", value_parser = positive)]
    gm: Option<f64>,
    /// `wgs84`, `sphere`, or the equatorial and polar radii in km, as `3396.19,3376.2`
    /// [default: wgs84 for the Earth, else the model's sphere]
    #[arg(long, value_name = "SHAPE", value_parser = shape)]
    ellipsoid: Option<BodyShape>,
}

#[derive(Clone, Copy)]
enum BodyShape {
    Wgs84,
    Sphere,
    /// The equatorial and the polar radius, in km.
    Radii(f64, f64),
}

/// The physical meaning of a model: its field, and the ellipsoid above which heights count.
pub struct Body {
    pub kind: Kind,
    /// The model's reference radius, in metres.
    radius: f64,
    /// The factor from the series to the potential: the radius for a magnetic field, or GM over it
    /// for gravity.
    pub scale: f64,
    shape: BodyShape,
}

impl BodyOptions {
    /// Combines the flags with what the file says, and refuses if anything is still unknown.
    pub fn complete(&self, physics: Physics) -> Result<Body> {
        let Some(kind) = self.kind.or(self.gm.map(|_| Kind::Gravity)).or(physics.kind) else {
            refuse!(
                "the file does not say what field it describes; pass --kind magnetic with \
                 --radius, or --kind gravity with --radius and --gm"
            );
        };
        let Some(radius) = self.radius.map(|km| km * METRES_PER_KM).or(physics.radius) else {
            refuse!("the file gives no reference radius; pass --radius, in km");
        };
        let scale = match (kind, self.gm.or(physics.gm)) {
            (Kind::Gravity, Some(gm)) => gm / radius,
            (Kind::Gravity, None) => refuse!("the file gives no GM; pass --gm, in m^3/s^2"),
            (Kind::Magnetic, _) if physics.normalisation_is_assumed => refuse!(
                "the table does not state its normalisation; pass --normalisation, which is \
                 schmidt for most magnetic models"
            ),
            (Kind::Magnetic, _) => radius,
        };
        let is_earth = (radius / PointOptions::new(0).semi_major_axis - 1.0).abs() < EARTH_LIKE;
        let shape =
            self.ellipsoid.unwrap_or(if is_earth { BodyShape::Wgs84 } else { BodyShape::Sphere });
        Ok(Body { kind, radius, scale, shape })
    }
}

impl Body {
    /// The library's options for evaluating to degree `lmax`, with lengths in metres.
    pub fn options(&self, lmax: usize) -> PointOptions {
        let mut options = PointOptions::new(lmax);
        options.radius = self.radius;
        (options.semi_major_axis, options.flattening) = match self.shape {
            BodyShape::Wgs84 => (options.semi_major_axis, options.flattening),
            BodyShape::Sphere => (self.radius, 0.0),
            BodyShape::Radii(equator, pole) => {
                (equator * METRES_PER_KM, (equator - pole) / equator)
            }
        };
        options
    }
}

impl fmt::Display for Body {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.kind {
            Kind::Magnetic => f.write_str("magnetic field")?,
            Kind::Gravity => {
                write!(f, "gravity field, GM {:.9e} m^3/s^2", self.scale * self.radius)?
            }
        }
        write!(f, ", radius {:.4} km; heights above ", self.radius / METRES_PER_KM)?;
        match self.shape {
            BodyShape::Wgs84 => f.write_str("the WGS84 ellipsoid"),
            BodyShape::Sphere => f.write_str("that sphere"),
            BodyShape::Radii(equator, pole) => write!(f, "an ellipsoid of {equator} by {pole} km"),
        }
    }
}

fn positive(argument: &str) -> std::result::Result<f64, &'static str> {
    finite(argument.trim()).ok().filter(|&value| value > 0.0).ok_or("not a positive number")
}

fn shape(argument: &str) -> std::result::Result<BodyShape, &'static str> {
    match (argument.to_lowercase().as_str(), argument.split_once(',')) {
        ("wgs84", _) => Ok(BodyShape::Wgs84),
        ("sphere", _) => Ok(BodyShape::Sphere),
        (_, Some((equator, pole))) => match (positive(equator)?, positive(pole)?) {
            (equator, pole) if pole <= equator => Ok(BodyShape::Radii(equator, pole)),
            _ => Err("the polar radius exceeds the equatorial one"),
        },
        _ => Err("not wgs84, sphere, or two radii with a comma between them"),
    }
}
