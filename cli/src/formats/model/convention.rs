//! The scalings of real harmonics, and their translation to the library's complex ones.

use std::f64::consts::PI;
use std::fmt;

use clap::ValueEnum;
use swallowtail::Complex;

use super::{Request, Term};
use crate::support::failure::{Result, refuse};

/// Soon after this degree, √((l+m)!/(l−m)!) leaves the range of f64.
const MAX_UNNORMALISED_DEGREE: usize = 140;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Normalisation {
    /// Each harmonic has mean square 1 (geodesy)
    #[value(name = "4pi")]
    FourPi,
    /// Each harmonic has mean square 1/(2l+1) (geomagnetism)
    Schmidt,
    /// Each harmonic has mean square 1/(4 pi)
    #[value(alias = "ortho")]
    Orthonormal,
    /// Plain associated Legendre functions
    #[value(alias = "unnormalized", alias = "unnorm")]
    Unnormalised,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Convention {
    pub normalisation: Normalisation,
    /// Whether the harmonics include the factor (−1)^m.
    pub condon_shortley: bool,
}

impl Normalisation {
    pub fn name(self) -> &'static str {
        match self {
            Self::FourPi => "4pi",
            Self::Schmidt => "schmidt",
            Self::Orthonormal => "orthonormal",
            Self::Unnormalised => "unnormalised",
        }
    }

    /// The root mean square of a real harmonic.
    fn rms(self, l: usize, m: usize) -> f64 {
        let schmidt = || ((2 * l + 1) as f64).sqrt().recip();
        match self {
            Self::FourPi => 1.0,
            Self::Schmidt => schmidt(),
            Self::Orthonormal => (4.0 * PI).sqrt().recip(),
            Self::Unnormalised => {
                let factorials: f64 = (l - m + 1..=l + m).map(|k| (k as f64).sqrt()).product();
                schmidt() * factorials / if m == 0 { 1.0 } else { 2.0_f64.sqrt() }
            }
        }
    }
}

impl Convention {
    pub const GEODESY: Self = Self { normalisation: Normalisation::FourPi, condon_shortley: false };
    pub const GEOMAGNETISM: Self = Self { normalisation: Normalisation::Schmidt, ..Self::GEODESY };

    pub(super) fn overridden_by(self, request: &Request) -> Self {
        Self {
            normalisation: request.normalisation.unwrap_or(self.normalisation),
            condon_shortley: request.condon_shortley.unwrap_or(self.condon_shortley),
        }
    }

    pub fn require_degree(self, lmax: usize) -> Result<()> {
        if self.normalisation == Normalisation::Unnormalised && lmax > MAX_UNNORMALISED_DEGREE {
            refuse!(
                "degree {lmax} is past the limit of {MAX_UNNORMALISED_DEGREE} for unnormalised \
                 coefficients; lower it with --lmax"
            );
        }
        Ok(())
    }

    /// The factor from C − iS to the library's a_lm, whose harmonics are orthonormal and include
    /// (−1)^m.
    fn scale(self, l: usize, m: usize) -> f64 {
        let sign = if m % 2 == 1 && !self.condon_shortley { -1.0 } else { 1.0 };
        sign * (if m == 0 { 4.0 * PI } else { 2.0 * PI }).sqrt() * self.normalisation.rms(l, m)
    }

    pub(super) fn to_library(self, &Term { l, m, c, s }: &Term) -> Complex<f64> {
        Complex::new(c, if m == 0 { 0.0 } else { -s }) * self.scale(l, m)
    }

    /// Turns each of the library's `coefficients`, up to degree `lmax`, into C + iS.
    pub fn pairs(self, lmax: usize, mut coefficients: Vec<Complex<f64>>) -> Vec<Complex<f64>> {
        let places = (0..=lmax).flat_map(|m| (m..=lmax).map(move |l| (l, m)));
        for (a, (l, m)) in coefficients.iter_mut().zip(places) {
            let Term { c, s, .. } = self.term((l, m, *a));
            *a = Complex::new(c, s);
        }
        coefficients
    }

    pub(super) fn term(self, (l, m, a): (usize, usize, Complex<f64>)) -> Term {
        let a = a / self.scale(l, m);
        Term { l, m, c: a.re, s: if m == 0 { 0.0 } else { -a.im } }
    }
}

impl fmt::Display for Convention {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self.normalisation {
            Normalisation::FourPi => "4pi-normalised",
            Normalisation::Schmidt => "Schmidt semi-normalised",
            other => other.name(),
        })?;
        f.write_str(if self.condon_shortley { " with the Condon-Shortley phase" } else { "" })
    }
}
