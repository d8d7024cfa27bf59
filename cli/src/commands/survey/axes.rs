//! The frequencies, shots and receivers that the header of an RSF file tells.

use std::f64::consts::TAU;

use crate::commands::medium::Stored;
use crate::formats::array::rsf::Axis;
use crate::formats::words;
use crate::support::failure::{Result, quoted, refuse};

/// The label of an axis that counts the frequencies of the header's list.
const FREQUENCY_NUMBER: &str = "Frequency number";

/// The axes of data at these frequencies.
pub fn of_data(hertz: &[f64]) -> [Axis; 3] {
    let counted = |label: &str| Axis { label: label.into(), ..Axis::default() };
    let step = hertz.get(1).map_or(1.0, |second| second - hertz[0]);
    let even =
        Axis { origin: hertz[0], step: Some(step), unit: "Hz".into(), ..counted("Frequency") };
    let is_even = are_same(&points(&even, hertz.len()), hertz);
    [if is_even { even } else { counted(FREQUENCY_NUMBER) }, counted("Shot"), counted("Receiver")]
}

/// Whether two frequencies agree to the digits that a spreadsheet or a header keeps.
pub fn is_same(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-5 * b
}

pub fn are_same(a: &[f64], b: &[f64]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(&a, &b)| is_same(a, b))
}

/// Whether two shapes differ only by axes of one point, which RSF does not keep.
pub fn is_alike(a: &[usize], b: &[usize]) -> bool {
    a.iter().filter(|&&n| n != 1).eq(b.iter().filter(|&&n| n != 1))
}

/// Refuses a file whose header contradicts its use: as an array of this `shape`, whose axes are
/// frequencies and maybe shots and receivers, at these frequencies.
pub fn require(stored: &Stored, shape: &[usize], hertz: &[f64]) -> Result<()> {
    let single = stored.legend.single_axes.iter().map(|axis| (axis, 1));
    let axes: Vec<_> = single.chain(stored.axes.iter().zip(stored.array.shape.clone())).collect();
    let frequency = axes.iter().find(|(axis, _)| role(axis) == Some(0));
    let along = frequency.and_then(|&(axis, extent)| frequencies_along(axis, extent, stored));
    // A window of the data keeps the whole list.
    let is_current = |listed: &Vec<f64>| along.as_ref().is_none_or(|own| own.len() == listed.len());
    let listed = stored.legend.frequencies.clone().filter(is_current);
    if let Some(own) = along.iter().chain(&listed).find(|own| !are_same(own, hertz)) {
        refuse!(
            "the header's frequencies are {} Hz, but those given are {}",
            shown(own),
            shown(hertz)
        );
    }
    let mut long = (0..shape.len()).filter(|&at| shape[at] > 1);
    for (axis, extent) in axes {
        let place = if extent > 1 { long.next() } else { None };
        if let Some(role) = role(axis).filter(|&role| role < shape.len())
            && (shape[role] != extent || place.is_some_and(|place| place != role))
        {
            refuse!(
                "the header's axis {} has {extent} point(s), but from the slowest axis the {} are {shape:?}",
                quoted(&axis.label),
                ["frequencies", "shots", "receivers"][..shape.len()].join(", ")
            );
        }
    }
    Ok(())
}

/// Whether an axis runs over the frequencies, the shots or the receivers, as 0, 1 or 2.
fn role(axis: &Axis) -> Option<usize> {
    let words = words(&format!("{} {}", axis.label, axis.unit));
    let kinds: [&[&str]; 3] = [&["freq", "hz", "khz", "omega"], &["shot", "source"], &["receiver"]];
    let says = |start: &&str| words.iter().any(|word| word.starts_with(start));
    kinds.iter().position(|starts| starts.iter().any(says))
}

/// The frequencies in Hz along an axis, if the header tells them.
fn frequencies_along(axis: &Axis, extent: usize, stored: &Stored) -> Option<Vec<f64>> {
    let points = points(axis, extent).into_iter();
    if axis.label == FREQUENCY_NUMBER {
        let listed = stored.legend.frequencies.as_ref()?;
        return points.map(|number| listed.get(number as usize).copied()).collect();
    }
    let scale = match &*axis.unit.to_lowercase() {
        _ if axis.origin == 0.0 && axis.step.is_none() => return None,
        "hz" | "hertz" | "1/s" => 1.0,
        "" if axis.label.eq_ignore_ascii_case("frequency") => 1.0,
        "khz" => 1e3,
        "rad/s" => TAU.recip(),
        _ => return None,
    };
    Some(points.map(|point| scale * point).collect())
}

fn points(axis: &Axis, extent: usize) -> Vec<f64> {
    (0..extent).map(|at| axis.origin + at as f64 * axis.step.unwrap_or(1.0)).collect()
}

fn shown(hertz: &[f64]) -> String {
    const MOST: usize = 12;
    let first: Vec<_> = hertz.iter().take(MOST).map(|&own| (own as f32).to_string()).collect();
    first.join(",") + if hertz.len() > MOST { ",..." } else { "" }
}
