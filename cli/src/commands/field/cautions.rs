//! Warnings of places where a magnetic model's results should not be relied on.

use swallowtail::Complex;

use super::body::Body;
use super::places::Places;
use super::report::FieldTable;
use crate::formats::model::Model;
use crate::support::terminal::note;

/// The World Magnetic Model's zones around the dip poles, each with the horizontal intensity in nT below
/// which it lies, and what that means.
const ZONES: [(&str, f64, &str); 2] = [
    (
        "blackout",
        2000.0,
        "a compass is unreliable, and the declination should not be used to navigate",
    ),
    ("caution", 6000.0, "a compass may be inaccurate"),
];

/// Warns of the results in a `report`, which the `model` gave.
pub fn warn(report: &FieldTable, model: &Model, body: &Body, places: &Places) {
    // A compass follows the whole field of the Earth, and not that of its crust alone.
    let has_dipole = model.harmonics().any(|(l, _, value)| l == 1 && value != Complex::ZERO);
    if let Some(horizontal) = report.column("H").filter(|_| has_dipole && body.is_earth()) {
        warn_of_weak_field(places, &horizontal);
    }
    if let Some(heights) = model.heights {
        warn_of_heights(places, heights);
    }
}

/// Warns of each zone that holds a position, given the horizontal intensity at each.
fn warn_of_weak_field(places: &Places, horizontal: &[f64]) {
    let mut least = 0.0;
    for (zone, limit, meaning) in ZONES {
        if let Some(which) = which(places, |row| (least..limit).contains(&horizontal[row])) {
            note(format_args!(
                "warning: {which} in the {zone} zone, where the horizontal field is below {limit} nT: {meaning}"
            ));
        }
        least = limit;
    }
}

/// Warns of positions outside the heights, in km, for which the model's file says that it is meant.
fn warn_of_heights(places: &Places, [least, greatest]: [f64; 2]) {
    if let Some(which) = which(places, |row| !(least..=greatest).contains(&places.rows[row].height))
    {
        note(format_args!(
            "warning: {which} outside the model's heights, {least} to {greatest} km"
        ));
    }
}

/// The start of a sentence about the rows that are `affected`, if any is.
fn which(places: &Places, affected: impl Fn(usize) -> bool) -> Option<String> {
    let mut rows = (0..places.rows.len()).filter(|&row| affected(row));
    let (first, count, all) = (rows.next()?, 1 + rows.count(), places.rows.len());
    Some(match (places.name(first), count) {
        (None, _) => "the position lies".into(),
        (Some(name), 1) => format!("1 of {all} positions ({name}) lies"),
        (Some(name), _) => format!("{count} of {all} positions (the first is {name}) lie"),
    })
}
