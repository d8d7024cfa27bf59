//! The options of point evaluation: a series' truncation, convention and geometry.

/// The Earth's equatorial radius in the World Geodetic System 1984, in metres.
const WGS84_SEMI_MAJOR_AXIS: f64 = 6_378_137.0;
const WGS84_FLATTENING: f64 = 1.0 / 298.257_223_563;

/// The normalisation and phase of the harmonics that a series' coefficients multiply.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Convention {
    /// A coefficient is the a_lm of orthonormal complex harmonics with the Condon-Shortley phase,
    /// as in [the sphere's transforms](crate::sphere).
    #[default]
    Orthonormal,
    /// A coefficient is C + iS, for the term (C cos mφ + S sin mφ) P_lm. The harmonics have mean
    /// square 1 on the sphere and no Condon-Shortley phase, as in geodesy.
    FourPi,
    /// A coefficient is g + ih, for the term (g cos mφ + h sin mφ) P_lm. The harmonics have mean
    /// square 1/(2l+1) on the sphere and no Condon-Shortley phase, as in geomagnetism.
    Schmidt,
}

/// How the term of degree l varies with the radius r, for a reference radius R.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum RadialLaw {
    /// (R/r)^(l+1): a potential outside its sources.
    #[default]
    Exterior,
    /// (r/R)^l: a potential inside its sources.
    Interior,
}

/// Describes a spherical harmonic series in three dimensions, for
/// [`evaluate_spherical`](crate::sphere::evaluate_spherical) and
/// [`evaluate_geodetic`](crate::sphere::evaluate_geodetic). Start from [`PointOptions::new`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct PointOptions {
    /// The highest degree, at most [`MAX_DEGREE`](crate::sphere::MAX_DEGREE).
    pub lmax: usize,
    /// The highest order, at most `lmax`, which is the default.
    pub mmax: Option<usize>,
    /// The lowest degree that is summed, at most `lmax`; by default 0. Lower degrees keep their
    /// places among the coefficients, but count as zero.
    pub lmin: usize,
    /// The normalisation and phase of the coefficients; by default orthonormal.
    pub convention: Convention,
    /// How each degree varies with the radius; by default as outside the sources.
    pub radial_law: RadialLaw,
    /// The reference radius R of the radial law: positive, in the points' unit of length, and by
    /// default 1.
    pub radius: f64,
    /// The equatorial radius a of the ellipsoid to which geodetic points refer: positive, and by
    /// default WGS84's, in metres. Spherical points ignore it.
    pub semi_major_axis: f64,
    /// The flattening (a − b) / a of the ellipsoid, for a polar radius b: from 0 to below 1, and by
    /// default WGS84's. Spherical points ignore it.
    pub flattening: f64,
}

impl PointOptions {
    /// An orthonormal series with all degrees and orders up to `lmax`, outside the unit sphere.
    pub const fn new(lmax: usize) -> Self {
        Self {
            lmax,
            mmax: None,
            lmin: 0,
            convention: Convention::Orthonormal,
            radial_law: RadialLaw::Exterior,
            radius: 1.0,
            semi_major_axis: WGS84_SEMI_MAJOR_AXIS,
            flattening: WGS84_FLATTENING,
        }
    }
}
