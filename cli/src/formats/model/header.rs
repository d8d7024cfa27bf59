//! A line of numbers above a table of coefficients, as SHTOOLS, pyshtools and GSFC write them.

use swallowtail::sphere::MAX_DEGREE;

use super::listing::{self, Listing};
use super::{Format, Kind, Normalisation, Request, shadr};
use crate::formats::text::{Row, Text};
use crate::support::failure::{Result, refuse};
use crate::support::input::remark;

/// Some headers have metres and some km. No planet's radius is this many km.
const LEAST_RADIUS_IN_METRES: f64 = 1e5;

/// GM/R³ in s⁻², for mean densities from 100 to 30000 kg/m³. It is the same in km as in metres.
const DENSITIES: std::ops::Range<f64> = 2.8e-8..8.4e-6;
/// No body with a model turns faster than this, in rad/s.
const FASTEST_ROTATION: f64 = 1e-2;
const YEARS: std::ops::Range<f64> = 1900.0..2100.0;
/// A first row of a lower degree than this is a term, if it is spelt as one.
const LEAST_DOUBTFUL_DEGREE: usize = 100;

/// What a header states, in metres and m³/s².
#[derive(Clone, Copy, Default)]
struct Constants {
    radius: Option<f64>,
    gm: Option<f64>,
    degree: Option<f64>,
    order: Option<f64>,
    is_magnetic: bool,
}

/// Applies the `first` row of numbers to the listing if it is a header, and tells whether it is.
pub fn read(text: &Text, first: &Row, request: &Request, listing: &mut Listing) -> Result<bool> {
    let row = first.alone()?;
    let below = || {
        text.rows()
            .map_while(Result::ok)
            .filter(|own| own.line > row.line)
            .skip_while(|own| !own.looks_like_data())
    };
    if row.len() == shadr::HEADER_COLUMNS {
        return shadr::read_header(&row, request, listing).map(|()| true);
    }
    let values: Option<Vec<f64>> = (0..row.len()).map(|at| row.lone_number(at)).collect();
    let (Some(values), Some(next)) = (values, below().next()) else { return Ok(false) };
    let is_integer = |row: &Row| row.field(0).parse::<usize>().is_ok();
    let is_spelt_alike = is_integer(&row) == is_integer(&next);
    let term = listing::degree_and_order(first, 0)
        .ok()
        .filter(|&(_, m)| matches!((values.len(), m), (4 | 6, _) | (3, 0)));

    let degree = |row: &Row| row.lone_number(0).unwrap_or(0.0) as usize;
    // The degrees below a first row that stands above them all, and the number of their rows.
    let lower = term.filter(|&(l, _)| l > degree(&next).saturating_add(1)).and_then(|(l, _)| {
        below().try_fold((usize::MAX, 0, 0), |(lowest, top, rows), own| {
            (degree(&own) < l - 1)
                .then(|| (lowest.min(degree(&own)), top.max(degree(&own)), rows + 1))
        })
    });
    let constants = match values[..] {
        [l, m, a, b]
            if is_degree(l)
                && is_degree(m)
                && a.min(b) >= LEAST_RADIUS_IN_METRES
                && is_body(a.min(b), a.max(b)) =>
        {
            body(a, b).map(|own| Constants { degree: Some(l), order: Some(m), ..own })
        }
        _ if term.is_none() || !is_spelt_alike || lower.is_some() => {
            // What reads as a term too gives a GM only if it states the right degree.
            let is_confirmed = |own: &Constants| match (own.gm, lower) {
                (Some(_), Some((_, top, _))) if is_spelt_alike => {
                    own.degree == Some(top as f64) && own.order == own.degree
                }
                _ => true,
            };
            layout(&values, &row, &next).filter(is_confirmed)
        }
        _ => None,
    };
    if let Some(constants) = constants {
        constants.apply(row.line, request, listing);
        return Ok(true);
    }
    if let (Some((l, m)), Some((lowest, top, rows)), None) = (term, lower, request.skip_lines) {
        let is_whole = rows > 1 && rows >= (top + 1) * (top + 2) / 2 - lowest * (lowest + 1) / 2;
        if !is_spelt_alike || (is_whole && l >= LEAST_DOUBTFUL_DEGREE) {
            refuse!(
                line row.line;
                "this may be a header, or a term of degree {l} and order {m} in a model of degree \
                 {top}; pass --skip-lines {} to skip it, or --skip-lines {} to read it",
                row.line, row.line - 1
            );
        }
    }
    Ok(false)
}

fn is_degree(value: f64) -> bool {
    value.fract() == 0.0 && (0.0..=MAX_DEGREE as f64).contains(&value)
}

pub fn is_body(radius: f64, gm: f64) -> bool {
    radius > 0.0 && DENSITIES.contains(&(gm / radius.powi(3)))
}

/// The metres in the unit of a `radius`.
pub fn unit_of(radius: f64) -> f64 {
    if radius < LEAST_RADIUS_IN_METRES { 1e3 } else { 1.0 }
}

/// Tells a radius and a GM apart, in either order and in metres or km, by the density that they imply.
fn body(a: f64, b: f64) -> Option<Constants> {
    if YEARS.contains(&a) || YEARS.contains(&b) {
        return None;
    }
    let consistent = |(radius, gm): (f64, f64)| {
        let unit = unit_of(radius);
        [gm * unit.powi(3), gm]
            .into_iter()
            .map(|gm| (radius * unit, gm))
            .find(|&(radius, gm)| is_body(radius, gm))
    };
    let (radius, gm) = match (consistent((a, b)), consistent((b, a))) {
        (Some(pair), None) | (None, Some(pair)) => pair,
        // In metres, GM is the greater number for any body large enough.
        (None, None) if a.min(b) >= LEAST_RADIUS_IN_METRES => (a.min(b), a.max(b)),
        _ => return None,
    };
    Some(Constants { radius: Some(radius), gm: Some(gm), ..Constants::default() })
}

/// The constants in a header of a known layout. `next` is the row below it.
fn layout(values: &[f64], row: &Row, next: &Row) -> Option<Constants> {
    let none = Constants::default();
    let is_integer = |at: usize| row.field(at).parse::<usize>().is_ok();
    let lengths = |radius: f64| Constants { radius: Some(radius * unit_of(radius)), ..none };
    match *values {
        // pyshtools, for gravity: always in metres.
        [radius, gm, rotation, l]
            if radius > 0.0
                && gm > 0.0
                && rotation.abs() < FASTEST_ROTATION
                && is_degree(l)
                && is_integer(3)
                && !is_integer(0)
                && !is_integer(2) =>
        {
            Some(Constants { radius: Some(radius), gm: Some(gm), degree: Some(l), ..none })
        }
        // A radius, and the model's epoch and years, as in the Mars model among SHTOOLS's examples.
        [radius, ref years @ ..]
            if radius > 0.0 && years.len() > 1 && years.iter().all(|year| YEARS.contains(year)) =>
        {
            Some(lengths(radius))
        }
        [l] if is_integer(0) && is_degree(l) => Some(Constants { degree: Some(l), ..none }),
        [l, m] if is_integer(0) && is_degree(l) && m == l => {
            Some(Constants { degree: Some(l), order: Some(m), ..none })
        }
        // pyshtools, for a magnetic field, which has no mean.
        [radius, l] if radius > 0.0 && is_integer(1) && is_degree(l) && !is_body(l, radius) => {
            let has_mean = next.lone_number(0) == Some(0.0) && next.lone_number(2) != Some(0.0);
            Some(Constants {
                degree: Some(l),
                is_magnetic: radius >= LEAST_RADIUS_IN_METRES && !has_mean,
                ..lengths(radius)
            })
        }
        // GSFC and NGA.
        [a, b, ref sizes @ ..]
            if sizes.len() <= 2
                && sizes.iter().all(|&size| is_degree(size))
                && sizes.first() != Some(&0.0) =>
        {
            Some(Constants {
                degree: sizes.first().copied(),
                order: sizes.get(1).copied(),
                ..body(a, b)?
            })
        }
        _ => None,
    }
}

impl Constants {
    fn apply(self, line: usize, request: &Request, listing: &mut Listing) {
        let Self { radius, gm, degree, order, is_magnetic } = self;
        let stated = [
            radius.map(|radius| format!("radius {} km", radius / 1e3)),
            gm.map(|gm| format!("GM {gm:e} m^3/s^2")),
            degree.map(|degree| format!("degree {degree}")),
            is_magnetic.then(|| "a magnetic model of pyshtools".into()),
        ];
        let stated: Vec<_> = stated.into_iter().flatten().collect();
        remark(format_args!("line {line} is read as a header: {}", stated.join(", ")));

        (listing.physics.radius, listing.physics.gm) = (radius, gm);
        listing.degree = degree.map(|degree| degree as usize).or(listing.degree);
        listing.order =
            order.zip(degree).map(|(order, degree)| order.min(degree) as usize).or(listing.order);
        if gm.is_some() || is_magnetic {
            listing.format = Format::TableWithHeader;
            listing.physics.kind = Some(if is_magnetic { Kind::Magnetic } else { Kind::Gravity });
        }
        if is_magnetic
            && request.normalisation.is_none()
            && listing.physics.normalisation_is_assumed
        {
            listing.convention.normalisation = Normalisation::Schmidt;
            listing.physics.normalisation_is_assumed = false;
        }
    }
}
