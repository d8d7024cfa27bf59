//! Spherical harmonic models: series of real harmonics, C cos mφ + S sin mφ.

mod convention;
pub mod cube;
mod geomag;
pub mod gfc;
mod grace;
mod header;
mod heading;
mod icgem;
mod igrf;
mod listing;
mod pairs;
mod shadr;
mod shc;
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
    /// A table under a line of numbers that tells its kind of field.
    TableWithHeader,
    Icgem,
    Shadr,
    Igrf,
    Wmm,
    Shc,
    Geomag,
    Grace,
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
    /// Files of the Earth's main field leave out the radius, which they all share.
    const GEOMAGNETIC: Self = Self {
        kind: Some(Kind::Magnetic),
        radius: Some(6_371_200.0),
        gm: None,
        normalisation_is_assumed: false,
    };
}

/// How a model changes from its epoch to just before `until`.
struct Trend {
    /// The terms that multiply τ, τ², …, where τ is the time since the epoch in years.
    powers: Vec<Vec<Term>>,
    until: f64,
}

/// What the user asks of a file, beyond what it says of itself.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Request {
    pub lmax: Option<usize>,
    pub epoch: Option<f64>,
    pub normalisation: Option<Normalisation>,
    pub condon_shortley: Option<bool>,
    /// The lines to skip at the top of a text. If given, a doubtful first row is read as a term.
    pub skip_lines: Option<usize>,
}

/// A model at one epoch. It holds only the rows of its file, so a small file stays small.
pub struct Model {
    pub format: Format,
    pub convention: Convention,
    /// `None` if the model does not vary in time.
    pub epoch: Option<f64>,
    pub lmax: usize,
    pub physics: Physics,
    /// The least and the greatest height for which the file says that it is meant, in km.
    pub heights: Option<[f64; 2]>,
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
    fn from_text(bytes: &[u8], request: &Request) -> Result<Self> {
        let mut text = Text::decode(bytes)?;
        if let Some(count) = request.skip_lines {
            text.skip_lines(count);
        }
        text.skip_prefix(shadr::label_length);
        let listing = if grace::recognise(&text) {
            grace::parse(&text, request)
        } else if icgem::recognise(&text) {
            icgem::parse(&text, request)
        } else if igrf::recognise(&text) {
            igrf::parse(&text, request)
        } else if geomag::recognise(&text) {
            geomag::parse(&text, request)
        } else if wmm::recognise(&text) {
            wmm::parse(&text, request)
        } else if shc::recognise(&text) {
            shc::parse(&text, request)
        } else {
            table::parse(&text, request)
        }?;
        text.require_clear_commas()?;
        listing.into_model(request)
    }

    /// Reads an array of shape (2, lmax+1, lmax+1).
    fn from_array(array: &Array, request: &Request) -> Result<Self> {
        if request.skip_lines.is_some_and(|count| count > 0) {
            refuse!("an array has no lines to skip; leave out --skip-lines");
        }
        cube::parse(array, request)
    }

    /// Drops the degrees below `lmin`.
    pub fn start_at(&mut self, lmin: usize) -> Result<()> {
        if lmin > self.lmax {
            refuse!("--lmin {lmin} leaves nothing of a model of degree {}", self.lmax);
        }
        let powers = self.trend.iter_mut().flat_map(|trend| &mut trend.powers);
        powers.chain([&mut self.terms]).for_each(|terms| terms.retain(|term| term.l >= lmin));
        Ok(())
    }

    /// The coefficients in the library's convention and order.
    pub fn coefficients(&self) -> Result<Vec<Complex<f64>>> {
        self.arrange(&self.terms)
    }

    /// The coefficients that multiply τ, τ², …, where τ is the time since the epoch in years. There are
    /// none unless the model is a polynomial in time, piece by piece.
    pub fn trend(&self) -> Result<Vec<Vec<Complex<f64>>>> {
        self.trend.iter().flat_map(|trend| &trend.powers).map(|terms| self.arrange(terms)).collect()
    }

    /// The year in which the [trend](Self::trend) ceases to hold.
    pub fn trend_end(&self) -> Option<f64> {
        self.trend.as_ref().map(|trend| trend.until).filter(|until| until.is_finite())
    }

    pub fn has_trend(&self) -> bool {
        self.trend.as_ref().is_some_and(|trend| !trend.powers.is_empty())
    }

    /// Whether the coefficients and their [trend](Self::trend) give the model at `epoch` too.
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
            Format::TableWithHeader => "table with a numeric header",
            Format::Shc => ".shc model",
            Format::Geomag => "Geomag model",
            Format::Grace => "GRACE level 2 model",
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
