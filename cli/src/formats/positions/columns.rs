//! Which column of a table of positions holds what.

use std::fmt;

use crate::formats::text::{self, Row};
use crate::support::failure::{Result, quoted, refuse};

#[derive(Clone, Copy, PartialEq)]
pub enum Quantity {
    Latitude,
    Longitude,
    Height,
    Epoch,
}

/// Each quantity with its names, in the order of a table without a heading.
const QUANTITIES: [(Quantity, &[&str]); 4] = [
    (Quantity::Latitude, &["latitude", "lat", "decimallatitude"]),
    (Quantity::Longitude, &["longitude", "lon", "long", "lng", "decimallongitude"]),
    (Quantity::Height, &["height", "h", "hgt", "altitude", "alt", "elevation", "elev", "hae"]),
    (Quantity::Epoch, &["epoch", "year", "date", "time"]),
];

/// Words that change nothing in a heading.
const FILLERS: [&str; 12] = [
    "above",
    "and",
    "decimal",
    "ell",
    "ellipsoid",
    "ellipsoidal",
    "geodetic",
    "gps",
    "in",
    "over",
    "the",
    "wgs",
];
const DEGREES: [&str; 4] = ["deg", "degree", "degrees", "dd"];
const KILOMETRES: [&str; 3] = ["km", "kilometres", "kilometers"];
const METRES: [&str; 3] = ["m", "metres", "meters"];
const YEARS: [&str; 3] = ["year", "years", "yr"];

fn words(name: &str) -> Vec<String> {
    let mut words = text::words(name);
    // Not `º`, which stands for degrees.
    words.retain(|word| word.is_ascii() && !FILLERS.contains(&word.as_str()));
    words
}

impl Quantity {
    pub fn named(name: &str) -> Option<Self> {
        let words = words(name);
        let first = words.first()?.as_str();
        // H is also the horizontal intensity.
        let is_field = words.iter().any(|word| word == "nt");
        let found = QUANTITIES.iter().find(|(_, names)| names.contains(&first) && !is_field);
        found.map(|&(quantity, _)| quantity)
    }

    pub fn name(self) -> &'static str {
        QUANTITIES[self as usize].1[0]
    }

    /// How many of a heading's unit make one of ours, if the word is understood.
    fn units(self, word: &str) -> Option<f64> {
        match self {
            Self::Latitude if ["n", "north"].contains(&word) => Some(1.0),
            Self::Longitude if ["e", "east"].contains(&word) => Some(1.0),
            Self::Latitude | Self::Longitude => DEGREES.contains(&word).then_some(1.0),
            Self::Height if METRES.contains(&word) => Some(1e3),
            Self::Height => KILOMETRES.contains(&word).then_some(1.0),
            Self::Epoch => YEARS.contains(&word).then_some(1.0),
        }
    }
}

/// The names in a heading. Where spaces divide it, `geodetic latitude (deg)` is still one name, and so
/// is `height above WGS84 ellipsoid km`.
pub fn names(row: &Row) -> Vec<String> {
    let is_filler = |piece: &str| !text::words(piece).is_empty() && words(piece).is_empty();
    row.joined_names(|name, next| is_filler(name) || is_filler(next) || next == "km" || next == "m")
}

/// Whether the names include a latitude and a longitude.
pub fn is_heading(names: &[String]) -> bool {
    let has = |quantity| names.iter().any(|name| Quantity::named(name) == Some(quantity));
    has(Quantity::Latitude) && has(Quantity::Longitude)
}

/// For each quantity that the table has, its column and the divisor that gives degrees, km or years.
#[derive(Clone, Copy)]
pub struct Columns([Option<(usize, f64)>; 4]);

impl Columns {
    /// The columns of a table of this `width` that has no heading.
    pub fn in_order(width: usize) -> Result<Self> {
        if !(2..=QUANTITIES.len()).contains(&width) {
            refuse!(
                "{width} column(s), but a position is latitude, longitude, and perhaps height and \
                 epoch; name the columns in a heading or with --columns"
            );
        }
        Ok(Self(std::array::from_fn(|column| (column < width).then_some((column, 1.0)))))
    }

    /// The columns that have these `names`. Those with names that are not known are skipped.
    pub fn named(names: &[String]) -> Result<Self> {
        let mut columns = [None; 4];
        for (column, name) in names.iter().enumerate() {
            let Some(quantity) = Quantity::named(name) else { continue };
            let mut units = None;
            for word in &words(name)[1..] {
                let Some(factor) = quantity.units(word) else {
                    refuse!(
                        "{} in the column name {} is not understood; positions are in degrees \
                         north and east, km or m, and years",
                        quoted(word),
                        quoted(name)
                    );
                };
                if units.replace(factor).is_some_and(|earlier| earlier != factor) {
                    refuse!("the column name {} has two units", quoted(name));
                }
            }
            let units = units.unwrap_or(1.0);
            if let Some((first, _)) = columns[quantity as usize].replace((column, units)) {
                let (first, again) = (first + 1, column + 1);
                refuse!("columns {first} and {again} both name the {}", quantity.name());
            }
        }
        if !is_heading(names) {
            refuse!("the columns' names must include `latitude` and `longitude`");
        }
        Ok(Self(columns))
    }

    pub fn has(&self, quantity: Quantity) -> bool {
        self.0[quantity as usize].is_some()
    }

    /// The quantity's value, given a row's number in any column.
    pub fn read(
        &self,
        quantity: Quantity,
        number: impl Fn(usize) -> Result<f64>,
    ) -> Result<Option<f64>> {
        self.0[quantity as usize].map(|(column, units)| Ok(number(column)? / units)).transpose()
    }

    /// The columns that hold a quantity.
    pub fn used(&self) -> Vec<usize> {
        self.0.iter().flatten().map(|&(column, _)| column).collect()
    }

    /// The same quantities, after so many columns of an `index`.
    pub fn after(self, index: usize) -> Self {
        Self(self.0.map(|place| place.map(|(column, units)| (column + index, units))))
    }

    /// The column of the latitude, which every table has.
    pub fn latitude(&self) -> usize {
        self.0[Quantity::Latitude as usize].map_or(0, |(column, _)| column)
    }
}

impl fmt::Display for Columns {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut separator = "";
        for ((quantity, _), place) in QUANTITIES.into_iter().zip(self.0) {
            let Some((column, units)) = place else { continue };
            let unit = match quantity {
                Quantity::Height if units == 1.0 => " (km)",
                Quantity::Height => " (m)",
                _ => "",
            };
            write!(f, "{separator}{}{unit} in column {}", quantity.name(), column + 1)?;
            separator = ", ";
        }
        Ok(())
    }
}
