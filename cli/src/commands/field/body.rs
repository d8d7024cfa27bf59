//! What turns a model's series into a field: its kind, radius and GM, and the body's shape.

use std::fmt;

use clap::Args;
use swallowtail::sphere::{GeodeticOptions, ModelKind, PointOptions, Quantity};

use crate::commands::options::finite;
use crate::formats::model::{Kind, Model, Physics};
use crate::support::failure::{Result, refuse};
use crate::support::terminal::note;

pub const METRES_PER_KM: f64 = 1e3;

/// A model is the Earth's if its radius is this near to WGS84's, relatively.
const EARTH_LIKE: f64 = 0.01;
/// The Geodetic Reference System 1980 has WGS84's equatorial radius and rotation rate.
const GRS80_FLATTENING: f64 = 1.0 / 298.257_222_100_883;
/// In m³/s².
const GRS80_GM: f64 = 3.986_005e14;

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
    /// `wgs84`, `grs80`, `sphere`, or the equatorial and polar radii in km, as `3396.19,3376.2`
    /// [default: wgs84 for the Earth, else the model's sphere]
    #[arg(long, value_name = "SHAPE", value_parser = shape)]
    ellipsoid: Option<BodyShape>,
}

#[derive(Clone, Copy)]
enum BodyShape {
    Wgs84,
    Grs80,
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
    /// In m³/s²; 0 for a magnetic field that has none.
    gm: f64,
    shape: BodyShape,
}

impl BodyOptions {
    pub fn any_is_given(&self) -> bool {
        self.kind.is_some() || self.radius.or(self.gm).is_some() || self.ellipsoid.is_some()
    }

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
        let gm = self.gm.or(physics.gm);
        let scale = match (kind, gm) {
            (Kind::Gravity, Some(gm)) => gm / radius,
            (Kind::Gravity, None) => refuse!("the file gives no GM; pass --gm, in m^3/s^2"),
            (Kind::Magnetic, _) if physics.normalisation_is_assumed => refuse!(
                "the table does not state its normalisation; pass --normalisation, which is \
                 schmidt for most magnetic models"
            ),
            (Kind::Magnetic, _) => radius,
        };
        let usual = if is_earths(radius) { BodyShape::Wgs84 } else { BodyShape::Sphere };
        let shape = self.ellipsoid.unwrap_or(usual);
        Ok(Body { kind, radius, scale, gm: gm.unwrap_or(0.0), shape })
    }
}

impl Body {
    /// The library's options for evaluating to degree `lmax`, with lengths in metres.
    pub fn options(&self, lmax: usize) -> PointOptions {
        let mut options = PointOptions::new(lmax);
        options.radius = self.radius;
        (options.semi_major_axis, options.flattening) = match self.shape {
            BodyShape::Wgs84 => (options.semi_major_axis, options.flattening),
            BodyShape::Grs80 => (options.semi_major_axis, GRS80_FLATTENING),
            BodyShape::Sphere => (self.radius, 0.0),
            BodyShape::Radii(equator, pole) => {
                (equator * METRES_PER_KM, (equator - pole) / equator)
            }
        };
        options
    }

    /// The library's options for a `quantity` on the ellipsoid, with the Earth's rotation rate. An
    /// ellipsoid that has no GM of its own gets the model's.
    pub fn grid_options(&self, quantity: Quantity) -> GeodeticOptions {
        let kind = match self.kind {
            Kind::Gravity => ModelKind::Gravity,
            Kind::Magnetic => ModelKind::Magnetic,
        };
        let PointOptions { semi_major_axis, flattening, .. } = self.options(0);
        let options = GeodeticOptions::new(kind, self.radius, quantity)
            .with_gm(self.gm)
            .with_semi_major_axis(semi_major_axis)
            .with_flattening(flattening);
        match self.shape {
            BodyShape::Wgs84 => options,
            BodyShape::Grs80 => options.with_normal_gm(GRS80_GM),
            BodyShape::Sphere | BodyShape::Radii(..) => options.with_normal_gm(self.gm),
        }
    }

    pub fn is_earth(&self) -> bool {
        is_earths(self.radius)
    }

    /// Gives a gravity `model` the degree 0 that its file leaves out, and says so, unless the
    /// degrees start at a higher `lmin`.
    pub fn supply_mass(&self, model: &mut Model, lmin: usize) -> Result<()> {
        if self.kind == Kind::Gravity && lmin == 0 && model.supply_mass()? {
            note("note: the file has no degree 0, so C00 is taken as 1; --lmin 1 leaves it out");
        }
        Ok(())
    }
}

impl fmt::Display for Body {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.kind {
            Kind::Magnetic => f.write_str("magnetic field")?,
            Kind::Gravity => write!(f, "gravity field, GM {:.9e} m^3/s^2", self.gm)?,
        }
        write!(f, ", radius {:.4} km; heights above ", self.radius / METRES_PER_KM)?;
        match self.shape {
            BodyShape::Wgs84 => f.write_str("the WGS84 ellipsoid"),
            BodyShape::Grs80 => f.write_str("the GRS80 ellipsoid"),
            BodyShape::Sphere => f.write_str("that sphere"),
            BodyShape::Radii(equator, pole) => write!(f, "an ellipsoid of {equator} by {pole} km"),
        }
    }
}

/// Whether a model with this reference `radius`, in metres, is the Earth's.
fn is_earths(radius: f64) -> bool {
    (radius / PointOptions::new(0).semi_major_axis - 1.0).abs() < EARTH_LIKE
}

fn positive(argument: &str) -> std::result::Result<f64, &'static str> {
    finite(argument.trim()).ok().filter(|&value| value > 0.0).ok_or("not a positive number")
}

fn shape(argument: &str) -> std::result::Result<BodyShape, &'static str> {
    match (argument.to_lowercase().as_str(), argument.split_once(',')) {
        ("wgs84", _) => Ok(BodyShape::Wgs84),
        ("grs80", _) => Ok(BodyShape::Grs80),
        ("sphere", _) => Ok(BodyShape::Sphere),
        (_, Some((equator, pole))) => match (positive(equator)?, positive(pole)?) {
            (equator, pole) if pole <= equator => Ok(BodyShape::Radii(equator, pole)),
            _ => Err("the polar radius exceeds the equatorial one"),
        },
        _ => Err("not wgs84, grs80, sphere, or two radii with a comma between them"),
    }
}
