//! Spherical harmonic models: series of real harmonics, C cos mφ + S sin mφ.

mod convention;
pub mod cube;
mod icgem;
mod igrf;
mod listing;
mod shadr;
pub mod table;
mod wmm;

use std::fmt;

use swallowtail::Complex;
use swallowtail::sphere::coefficient_count;

pub use self::convention::{Convention, Normalisation};
use self::listing::Listing;
use super::array::Array;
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

/// What the user asks of a file, beyond what it says of itself.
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
    terms: Vec<Term>,
}

impl Model {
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
        let mut coefficients = memory::zeros(coefficient_count(self.lmax, self.lmax)?)?;
        for term in &self.terms {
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
