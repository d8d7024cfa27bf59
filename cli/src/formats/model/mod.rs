//! Spherical harmonic models: series of real harmonics, C cos mφ + S sin mφ.

mod convention;
pub mod cube;
pub mod gfc;
mod icgem;
mod igrf;
mod listing;
mod shadr;
pub mod table;
mod wmm;

use std::fmt;

use clap::ValueEnum;
use swallowtail::Complex;
use swallowtail::sphere::coefficient_count;

pub use self::convention::{Convention, Normalisation};
use self::listing::Listing;
use super::array::{Array, npy};
use super::text::Text;
use crate::support::failure::{Result, refuse};
use crate::support::memory;

/// One row of a model.
#[derive(Clone, Copy)]
pub struct Term {
    pub l: usize,
    pub m: usize,
    pub c: f64,
    pub s: f64,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Table,
    Icgem,
    Shadr,
    Igrf,
    Wmm,
    Cube,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Kind {
    /// Gauss coefficients in nT
    Magnetic,
    /// Dimensionless coefficients of a potential
    Gravity,
}

/// What a file tells of the field that its series stands for.
#[derive(Clone, Copy, Default)]
pub struct Physics {
    pub kind: Option<Kind>,
    /// The reference radius, in metres.
    pub radius: Option<f64>,
    /// The gravitational parameter, in m³/s².
    pub gm: Option<f64>,
    /// Whether neither the file nor the user named the normalisation.
    pub normalisation_is_assumed: bool,
}

impl Physics {
    /// IGRF and WMM files leave out the radius that both define.
    const GEOMAGNETIC: Self = Self {
        kind: Some(Kind::Magnetic),
        radius: Some(6_371_200.0),
        gm: None,
        normalisation_is_assumed: false,
    };
}

/// The yearly change of a model, which holds from its epoch to just before `until`.
struct Trend {
    terms: Vec<Term>,
    until: f64,
}

/// What the user asks of a file, beyond what it says of itself.
#[derive(Clone, Copy)]
pub struct Request {
    pub lmax: Option<usize>,
    pub epoch: Option<f64>,
    pub normalisation: Option<Normalisation>,
    pub condon_shortley: Option<bool>,
}

/// A model at one epoch. It holds only the rows of its file, so a small file stays small.
pub struct Model {
    pub format: Format,
    pub convention: Convention,
    /// `None` if the model does not vary in time.
    pub epoch: Option<f64>,
    pub lmax: usize,
    pub physics: Physics,
    terms: Vec<Term>,
    trend: Option<Trend>,
}

impl Model {
    /// Reads an array or a text, whichever the bytes hold.
    pub fn parse(bytes: &[u8], request: &Request) -> Result<Self> {
        if npy::recognise(bytes) {
            Self::from_array(&npy::parse(bytes)?, request)
        } else {
            Self::from_text(bytes, request)
        }
    }

    /// Reads whichever text format the bytes hold.
    pub fn from_text(bytes: &[u8], request: &Request) -> Result<Self> {
        let text = Text::decode(bytes)?;
        let listing = if icgem::recognise(&text) {
            icgem::parse(&text, request)
        } else if igrf::recognise(&text) {
            igrf::parse(&text, request)
        } else if wmm::recognise(&text) {
            wmm::parse(&text, request)
        } else if shadr::recognise(&text) {
            shadr::parse(&text, request)
        } else {
            table::parse(&text, request)
        }?;
        text.require_clear_commas()?;
        listing.into_model(request)
    }

    /// Reads an array of shape (2, lmax+1, lmax+1).
    pub fn from_array(array: &Array, request: &Request) -> Result<Self> {
        cube::parse(array, request)
    }

    /// Drops the degrees below `lmin`.
    pub fn start_at(&mut self, lmin: usize) -> Result<()> {
        if lmin > self.lmax {
            refuse!("--lmin {lmin} leaves nothing of a model of degree {}", self.lmax);
        }
        self.terms.retain(|term| term.l >= lmin);
        Ok(())
    }

    /// The coefficients in the library's convention and order.
    pub fn coefficients(&self) -> Result<Vec<Complex<f64>>> {
        self.arrange(&self.terms)
    }

    /// The yearly change of the coefficients, if the model is linear in time, piece by piece.
    pub fn rates(&self) -> Result<Option<Vec<Complex<f64>>>> {
        self.trend.as_ref().map(|trend| self.arrange(&trend.terms)).transpose()
    }

    /// Whether the coefficients and their [rates](Self::rates) give the model at `epoch` too.
    pub fn reaches(&self, epoch: f64) -> bool {
        self.epoch.is_none_or(|own| {
            let follows = |trend: &Trend| (own..trend.until).contains(&epoch);
            epoch == own || self.trend.as_ref().is_some_and(follows)
        })
    }

    /// Gives C₀₀ the value 1 if the file has no row for it, and tells whether that was so.
    pub fn supply_mass(&mut self) -> Result<bool> {
        let missing = self.terms.iter().all(|term| term.l > 0);
        if missing {
            let unit = Convention::GEODESY.to_library(&Term { l: 0, m: 0, c: 1.0, s: 0.0 });
            memory::push(&mut self.terms, self.convention.term((0, 0, unit)))?;
        }
        Ok(missing)
    }

    fn arrange(&self, terms: &[Term]) -> Result<Vec<Complex<f64>>> {
        let mut coefficients = memory::zeros(coefficient_count(self.lmax, self.lmax)?)?;
        for term in terms.iter().filter(|term| term.l <= self.lmax) {
            coefficients[index(self.lmax, term.l, term.m)] = self.convention.to_library(term);
        }
        Ok(coefficients)
    }

    /// The degree, order and library coefficient of each row.
    pub fn harmonics(&self) -> impl Iterator<Item = (usize, usize, Complex<f64>)> {
        self.terms.iter().map(|term| (term.l, term.m, self.convention.to_library(term)))
    }
}

/// The degree, order and value of each of the library's coefficients, by degree and then order.
pub fn harmonics(
    lmax: usize,
    coefficients: &[Complex<f64>],
) -> impl Iterator<Item = (usize, usize, Complex<f64>)> {
    (0..=lmax).flat_map(move |l| (0..=l).map(move |m| (l, m, coefficients[index(lmax, l, m)])))
}

fn index(lmax: usize, l: usize, m: usize) -> usize {
    swallowtail::sphere::coefficient_index(lmax, l, m).expect("m <= l <= lmax")
}

impl fmt::Display for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let format = match self.format {
            Format::Table => "SHTOOLS table",
            Format::Icgem => "ICGEM model",
            Format::Shadr => "PDS SHADR table",
            Format::Igrf => "IGRF table",
            Format::Wmm => "WMM model",
            Format::Cube => "coefficient array",
        };
        write!(f, "{format} to degree {}, {}", self.lmax, self.convention)?;
        self.epoch.map_or(Ok(()), |epoch| write!(f, ", epoch {epoch:.2}"))
    }
}

/// The epoch asked for, or else the model's `own`, if it lies within the model's years.
fn choose_epoch(request: &Request, own: f64, first: f64, last: f64) -> Result<f64> {
    let epoch = request.epoch.unwrap_or(own);
    if !(first..=last).contains(&epoch) {
        refuse!("the epoch {epoch} is outside the model's years, {first} to {last}");
    }
    Ok(epoch)
}

/// The years for which a geomagnetic model's secular variation is issued.
const FORECAST_YEARS: f64 = 5.0;
