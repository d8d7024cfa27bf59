//! The names and units of the quantities that `sht synth` gives.

use std::fmt;

use clap::ValueEnum;
use swallowtail::sphere::Quantity;

use crate::formats::model::Kind;
use crate::support::failure::{Result, refuse};

/// The milligals in 1 m/s².
const MILLIGALS: f64 = 1e5;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum QuantityName {
    /// The geoid's height above the ellipsoid, in m
    #[value(aliases = ["geoid-height", "geoid_height", "undulation"])]
    Geoid,
    /// The disturbing potential over normal gravity, in m
    #[value(alias = "height_anomaly")]
    HeightAnomaly,
    /// The free-air anomaly, in mGal
    #[value(aliases = ["anomaly", "free-air", "gravity_anomaly"])]
    GravityAnomaly,
    /// That anomaly in spherical approximation, in mGal
    #[value(alias = "spherical_anomaly")]
    SphericalAnomaly,
    /// Gravity less normal gravity at the same point, in mGal
    #[value(aliases = ["disturbance", "gravity_disturbance"])]
    GravityDisturbance,
    /// The potential less the normal potential, in m^2/s^2
    #[value(alias = "disturbing_potential")]
    DisturbingPotential,
    /// Gravity's magnitude, with the centrifugal term, in m/s^2
    Gravity,
    /// In m^2/s^2 without the centrifugal term, or in nT m
    Potential,
    /// Or X: the field's northward component, in nT, or in m/s^2 without the centrifugal term
    #[value(alias = "x")]
    North,
    /// Or Y: its eastward component
    #[value(alias = "y")]
    East,
    /// Or Z: its component down the ellipsoid's normal
    #[value(alias = "z")]
    Down,
    /// Or H: its horizontal intensity
    #[value(alias = "h")]
    Horizontal,
    /// Or F: its total intensity
    #[value(aliases = ["f", "intensity"])]
    Total,
    /// Or D: a magnetic field's angle east of north, in degrees
    #[value(alias = "d")]
    Declination,
    /// Or I: its angle below the horizontal, in degrees
    #[value(alias = "i")]
    Inclination,
}

impl QuantityName {
    pub fn quantity(self) -> Quantity {
        match self {
            Self::Geoid => Quantity::Geoid,
            Self::HeightAnomaly => Quantity::HeightAnomaly,
            Self::GravityAnomaly => Quantity::GravityAnomaly,
            Self::SphericalAnomaly => Quantity::SphericalAnomaly,
            Self::GravityDisturbance => Quantity::GravityDisturbance,
            Self::DisturbingPotential => Quantity::DisturbingPotential,
            Self::Gravity => Quantity::Gravity,
            Self::Potential => Quantity::Potential,
            Self::North => Quantity::North,
            Self::East => Quantity::East,
            Self::Down => Quantity::Down,
            Self::Horizontal => Quantity::Horizontal,
            Self::Total => Quantity::Total,
            Self::Declination => Quantity::Declination,
            Self::Inclination => Quantity::Inclination,
        }
    }

    /// For a model of this `kind`: the long name, the unit, and the factor from the library's unit.
    pub fn meaning(self, kind: Kind) -> (String, &'static str, f64) {
        let (field, potential_unit, field_unit) = match kind {
            Kind::Gravity => ("gravitational", "m^2/s^2", "m/s^2"),
            Kind::Magnetic => ("magnetic", "nT m", "nT"),
        };
        let part = |name: &str| (format!("{name} {field} field"), field_unit, 1.0);
        match self {
            Self::Geoid => ("geoid height".into(), "m", 1.0),
            Self::HeightAnomaly => ("height anomaly".into(), "m", 1.0),
            Self::GravityAnomaly => ("free-air gravity anomaly".into(), "mGal", MILLIGALS),
            Self::SphericalAnomaly => ("spherical gravity anomaly".into(), "mGal", MILLIGALS),
            Self::GravityDisturbance => ("gravity disturbance".into(), "mGal", MILLIGALS),
            Self::DisturbingPotential => ("disturbing potential".into(), potential_unit, 1.0),
            Self::Gravity => ("gravity".into(), field_unit, 1.0),
            Self::Potential => (format!("{field} potential"), potential_unit, 1.0),
            Self::North => part("northward"),
            Self::East => part("eastward"),
            Self::Down => part("downward"),
            Self::Horizontal => part("horizontal"),
            Self::Total => part("total"),
            Self::Declination | Self::Inclination => (format!("{field} {self}"), "degrees", 1.0),
        }
    }

    pub fn removes_normal_field(self) -> bool {
        matches!(
            self,
            Self::Geoid
                | Self::HeightAnomaly
                | Self::GravityAnomaly
                | Self::SphericalAnomaly
                | Self::GravityDisturbance
                | Self::DisturbingPotential
        )
    }

    /// Whether it depends on the body's rotation.
    pub fn has_rotation(self) -> bool {
        self.removes_normal_field() || self == Self::Gravity
    }

    /// Refuses a quantity that this `kind` of model does not have.
    pub fn require_of(self, kind: Kind) -> Result<()> {
        match kind {
            Kind::Magnetic if self.has_rotation() => refuse!(
                "{self} needs a gravity model; a magnetic one has north, east, down, horizontal, \
                 total, declination, inclination and potential"
            ),
            Kind::Gravity if matches!(self, Self::Declination | Self::Inclination) => {
                refuse!("{self} needs a magnetic model, and this one is of gravity")
            }
            _ => Ok(()),
        }
    }
}

impl fmt::Display for QuantityName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_possible_value().map_or(Ok(()), |value| f.write_str(value.get_name()))
    }
}
