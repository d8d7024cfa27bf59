//! The Planetary Data System's SHADR tables: perhaps a label, one numeric header line, then a table.

use swallowtail::sphere::MAX_DEGREE;

use super::header::{is_body, unit_of};
use super::{Format, Kind, Listing, Normalisation, Physics, Request};
use crate::formats::text::Row;
use crate::support::failure::{Result, refuse};
use crate::support::input::remark;

/// Radius, GM, its uncertainty, degree, order, normalisation, reference longitude and latitude.
pub const HEADER_COLUMNS: usize = 8;

/// The length of a label of the CCSDS's standard formatted data units, which old volumes put around
/// that of the PDS.
const SFDU_BYTES: usize = 20;

/// The bytes that an attached label takes at the start of a `text`. No line end need follow it.
pub fn label_length(text: &str) -> usize {
    let start = text.trim_start();
    if !["CCSD", "NJPL", "PDS_VERSION_ID"].iter().any(|opening| start.starts_with(opening)) {
        return 0;
    }
    let is_keyword = |&at: &usize| {
        let (before, after) = (&text[..at], &text[at + "END".len()..]);
        before.ends_with(char::is_whitespace)
            && (after.starts_with(char::is_whitespace) || after.starts_with("CCSD"))
    };
    let Some(end) = text.rmatch_indices("END").map(|(at, _)| at).find(is_keyword) else { return 0 };
    let mut rest = &text[end + "END".len()..];
    loop {
        let next = rest.trim_start();
        match next.get(SFDU_BYTES..) {
            Some(after) if next.starts_with("CCSD") || next.starts_with("NJPL") => rest = after,
            _ => return text.len() - rest.len(),
        }
    }
}

pub fn read_header(header: &Row, request: &Request, listing: &mut Listing) -> Result<()> {
    header.require_numbers_from(0)?;
    listing.convention.normalisation = match (header.number(5)?, request.normalisation) {
        (_, Some(chosen)) => chosen,
        (0.0, _) => Normalisation::Unnormalised,
        (1.0, _) => Normalisation::FourPi,
        (flag, _) => refuse!(
            line header.line;
            "the SHADR header's normalisation flag is {flag}, neither 0 (unnormalised) nor \
             1 (4pi); pass --normalisation"
        ),
    };
    listing.format = Format::Shadr;
    listing.physics = physics(header.number(0)?, header.number(1)?);
    let degree = header.whole(3, "SHADR header's degree", MAX_DEGREE)?;
    listing.degree = Some(degree);
    listing.order = Some(header.whole(4, "SHADR header's order", MAX_DEGREE)?.min(degree));
    Ok(())
}

/// Tables of topography or of a magnetic field have 0 or 1 in the place of GM.
fn physics(radius: f64, gm: f64) -> Physics {
    let (radius, gm) = if gm > 1.0 && is_body(gm, radius) && !is_body(radius, gm) {
        // GM may come first, as in the shorter headers of GSFC.
        remark(
            "the SHADR header is read with GM before the radius, which alone gives a likely density",
        );
        (gm, radius)
    } else {
        (radius, gm)
    };
    let unit = unit_of(radius);
    let gm = (gm > 0.0 && gm != 1.0).then_some(gm * unit.powi(3));
    let radius = (radius > 0.0).then_some(radius * unit);
    Physics { kind: gm.map(|_| Kind::Gravity), radius, gm, ..Physics::default() }
}
