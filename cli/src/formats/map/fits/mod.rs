//! HEALPix maps in FITS: a binary table with a column for each map.

mod table;
mod write;

use fitsio_pure::hdu::parse_fits;

use self::table::Table;
pub use self::write::write;
use super::{Legend, MapFile, Places, Selection, UNSEEN, listed, nested, require_plausible};
use crate::support::failure::{Failure, Result, quoted, refuse};
use crate::support::memory;

pub fn recognise(bytes: &[u8]) -> bool {
    bytes.starts_with(b"SIMPLE  =")
}

pub fn parse(bytes: &[u8], selection: Selection) -> Result<MapFile> {
    let file = parse_fits(bytes).map_err(damaged)?;
    let mut tables = Vec::new();
    for hdu in file.iter() {
        tables.extend(Table::of(bytes, hdu)?);
    }
    // Old maps lack HEALPix's keywords. Beside a table that has them, the others hold beams and such.
    if tables.iter().any(Table::is_healpix) {
        tables.retain(Table::is_healpix);
    }
    let maps: Vec<_> = tables
        .iter()
        .flat_map(|table| table.map_columns().map(move |column| (table, column)))
        .collect();
    if maps.is_empty() {
        refuse!(
            "this FITS file has no readable table of HEALPix maps; save an image's array as .npy, \
             and give its grid with --grid"
        );
    }
    let names: Vec<_> = maps.iter().map(|&(table, column)| table.name(column)).collect();
    let mut notes = Vec::new();
    let chosen = choose(&names, selection, &mut notes)?;
    let (table, column) = maps[chosen];
    if matches!(stokes_parameter(&names[chosen]), Some("Q" | "U")) {
        notes.push("note: Q and U have spin 2, but this one is treated as a scalar".into());
    }
    let is_nested = match table.text("ORDERING").map(str::to_uppercase).as_deref() {
        Some("RING") => Some(false),
        Some("NESTED" | "NEST") => Some(true),
        Some("NUNIQ") => refuse!("this is a multi-order map; flatten it to one nside first"),
        Some(other) => refuse!("the ORDERING {} is neither RING nor NESTED", quoted(other)),
        None => None,
    };
    let legend = Legend {
        name: names[chosen].clone(),
        long_name: String::new(),
        units: table.text(&format!("TUNIT{}", column + 1)).unwrap_or_default().into(),
        sky_frame: Some(table.text("COORDSYS").unwrap_or_default().into()),
    };
    let values = whole_sky(table, column, bytes.len() as u64)?;
    Ok(MapFile { values, places: Places::Healpix { is_nested }, legend, notes })
}

/// The column that is asked for, or else the first, as in HEALPix's own readers.
fn choose(names: &[String], selection: Selection, notes: &mut Vec<String>) -> Result<usize> {
    let all = || listed(names.iter().map(String::as_str));
    let Some(wanted) = selection.variable else {
        if !selection.index.is_empty() {
            let axis = [("the columns".to_string(), names.len() as u64)];
            return Ok(super::position(&axis, selection.index)?[0] as usize);
        }
        if names.len() > 1 {
            notes.push(format!("note: reading the first of {}; --variable picks another", all()));
        }
        return Ok(0);
    };
    super::position(&[], selection.index)?;
    let by_name = names.iter().position(|name| name.eq_ignore_ascii_case(wanted));
    let by_letter = || {
        let letter = stokes_parameter(wanted)?;
        names.iter().position(|name| stokes_parameter(name) == Some(letter))
    };
    match by_name.or_else(by_letter) {
        Some(column) => Ok(column),
        None => refuse!("there is no column {}; --variable takes {}", quoted(wanted), all()),
    }
}

fn stokes_parameter(name: &str) -> Option<&'static str> {
    match name.to_uppercase().as_str() {
        "I" | "T" | "I_STOKES" | "TEMPERATURE" => Some("I"),
        "Q" | "Q_STOKES" | "Q_POLARISATION" | "Q_POLARIZATION" => Some("Q"),
        "U" | "U_STOKES" | "U_POLARISATION" | "U_POLARIZATION" => Some("U"),
        _ => None,
    }
}

/// A value for each pixel. Those that a partial map leaves out are [`UNSEEN`].
fn whole_sky(table: &Table, column: usize, file_bytes: u64) -> Result<Vec<f64>> {
    let values = table.values(column)?;
    let nside = match table.number("NSIDE") {
        Some(nside) if nside >= 1.0 && nside.fract() == 0.0 => nside as u64,
        Some(nside) => refuse!("the NSIDE {nside} is not a whole number from 1"),
        None if table.is_explicit() => refuse!("the table lists its pixels, but has no NSIDE"),
        None => nested::nside(values.len())? as u64,
    };
    let count = require_plausible(&[12, nside, nside], file_bytes)?;
    if !table.is_explicit() && values.len() == count {
        return Ok(values);
    }
    let mut sky = memory::zeros(count)?;
    sky.fill(UNSEEN);
    if !table.is_explicit() {
        let [first, last] = ["FIRSTPIX", "LASTPIX"].map(|key| table.number(key).unwrap_or(-1.0));
        if first < 0.0 || last >= count as f64 || last - first + 1.0 != values.len() as f64 {
            refuse!("the column has {} values, but NSIDE {nside} has {count}", values.len());
        }
        sky[first as usize..][..values.len()].copy_from_slice(&values);
        return Ok(sky);
    }
    let pixels = table.values(0)?;
    if pixels.len() != values.len() {
        refuse!("the table lists {} pixels, but {} values", pixels.len(), values.len());
    }
    for (pixel, value) in pixels.into_iter().zip(values) {
        match sky.get_mut(pixel as usize).filter(|_| pixel >= 0.0 && pixel.fract() == 0.0) {
            Some(place) if *place == UNSEEN => *place = value,
            Some(_) => refuse!("the pixel {pixel} is listed twice"),
            None => refuse!("the pixel {pixel} is not one of the {count} of NSIDE {nside}"),
        }
    }
    Ok(sky)
}

fn damaged(error: fitsio_pure::error::Error) -> Failure {
    Failure::Refused(format!("the FITS file is damaged or cut short: {error}"))
}
