//! What the caller asks of a field on a geodetic grid.

use crate::Result;
use crate::sphere::{Convention, PointOptions};
use crate::support::checks::{require_not_negative, require_positive};
use crate::support::refusal::require;

/// The gravitational parameter of the World Geodetic System 1984, in m³/s².
const WGS84_GM: f64 = 3.986_004_418e14;
/// Its rotation rate, in rad/s.
const WGS84_ROTATION_RATE: f64 = 7.292_115e-5;

/// What a model's exterior series f describes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ModelKind {
    /// The potential is V = (GM / R) f, and the field is ∇V.
    #[default]
    Gravity,
    /// The potential is V = R f, and the field is −∇V.
    Magnetic,
}

/// What is computed at each point. Units are those of the options, and angles are in degrees.
///
/// Those from [`Self::Gravity`] on need a gravity model, and are defined as by ICGEM. There W is V
/// with the centrifugal potential, U is the normal potential of the level ellipsoid, and
/// γ = |∇U| is normal gravity.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Quantity {
    /// The potential V.
    #[default]
    Potential,
    /// The field's northward component, X.
    North,
    /// Its eastward component, Y.
    East,
    /// Its component down along the ellipsoid's normal, Z.
    Down,
    /// The length H of its horizontal part.
    Horizontal,
    /// Its length F.
    Total,
    /// Its angle D east of north, from −180 to 180.
    Declination,
    /// Its angle I below the horizontal.
    Inclination,
    /// |∇W|.
    Gravity,
    /// T = W − U.
    DisturbingPotential,
    /// T / γ, by Bruns's formula.
    HeightAnomaly,
    /// The height N above the ellipsoid at which W is the ellipsoid's own U, with T to second order
    /// in N. It is NaN where there is none. The grid's `height` must be 0.
    Geoid,
    /// |∇W| − γ.
    GravityDisturbance,
    /// Molodensky's free-air anomaly: |∇W|, less γ at the height where U is the point's W.
    GravityAnomaly,
    /// −∂T/∂r − 2T/r: the anomaly in spherical approximation.
    SphericalAnomaly,
}

impl Quantity {
    /// Whether the normal field is removed from the model.
    pub(super) fn is_anomalous(self) -> bool {
        matches!(
            self,
            Self::DisturbingPotential
                | Self::HeightAnomaly
                | Self::Geoid
                | Self::GravityDisturbance
                | Self::GravityAnomaly
                | Self::SphericalAnomaly
        )
    }
}

/// Describes a model, its body and a quantity, for a [`GeodeticGrid`](crate::sphere::GeodeticGrid).
/// Start from [`GeodeticOptions::new`]. The defaults are WGS84's, in metres and seconds.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct GeodeticOptions {
    /// What the coefficients describe.
    pub kind: ModelKind,
    /// The model's reference radius R: positive.
    pub radius: f64,
    /// What is computed.
    pub quantity: Quantity,
    /// A gravity model's GM: positive, and without a default.
    pub gm: f64,
    /// The normalisation and phase of the coefficients; by default orthonormal.
    pub convention: Convention,
    /// The lowest degree that is summed, of the model and of the normal field that is removed from
    /// it: at most `lmax`, and by default 0.
    pub lmin: usize,
    /// The grid's height above the ellipsoid; by default 0.
    pub height: f64,
    /// The ellipsoid's equatorial radius a: positive.
    pub semi_major_axis: f64,
    /// The ellipsoid's flattening (a − b) / a: from 0 to below 1.
    pub flattening: f64,
    /// The GM of the level ellipsoid: positive.
    pub normal_gm: f64,
    /// The body's rotation rate ω, in radians per unit of time: not negative.
    pub rotation_rate: f64,
}

impl GeodeticOptions {
    /// A `quantity` on the WGS84 ellipsoid, of a model with this reference `radius`. A gravity
    /// model also needs its [`gm`](field@Self::gm).
    pub const fn new(kind: ModelKind, radius: f64, quantity: Quantity) -> Self {
        let PointOptions { convention, semi_major_axis, flattening, .. } = PointOptions::new(0);
        Self {
            kind,
            radius,
            quantity,
            gm: 0.0,
            convention,
            lmin: 0,
            height: 0.0,
            semi_major_axis,
            flattening,
            normal_gm: WGS84_GM,
            rotation_rate: WGS84_ROTATION_RATE,
        }
    }

    /// Checks what does not concern the ellipsoid, for a model of degree `lmax`.
    pub(super) fn check(&self, lmax: usize) -> Result<()> {
        let &Self { kind, radius, quantity, gm, lmin, height, normal_gm, rotation_rate, .. } = self;
        require_positive!(radius)?;
        require!(lmin <= lmax, "lmin must not exceed lmax", lmin, lmax)?;
        if kind == ModelKind::Gravity {
            require_positive!(gm)?;
        }
        if quantity.is_anomalous() {
            require_positive!(normal_gm)?;
        }
        if quantity.is_anomalous() || quantity == Quantity::Gravity {
            require!(kind == ModelKind::Gravity, "this quantity needs a gravity model", quantity)?;
            require_not_negative!(rotation_rate)?;
        }
        require!(
            quantity != Quantity::Geoid || height == 0.0,
            "the geoid lies at a height of its own, so leave height at 0",
            height
        )
    }

    /// The model and the ellipsoid, as point evaluation describes them.
    pub(super) fn series(&self, lmax: usize, mmax: usize) -> PointOptions {
        let &Self { lmin, convention, radius, semi_major_axis, flattening, .. } = self;
        PointOptions {
            mmax: Some(mmax),
            lmin,
            convention,
            radius,
            semi_major_axis,
            flattening,
            ..PointOptions::new(lmax)
        }
    }
}
