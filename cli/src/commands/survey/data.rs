//! Files of data at the receivers: a complex value for each frequency, shot and receiver.

use std::path::Path;

use swallowtail::Complex;

use super::acquisition::{Acquisition, is_alike};
use crate::commands::medium::Stored;
use crate::formats::array::rsf::{self, Axis};
use crate::formats::array::{csv, npy};
use crate::support::failure::{Result, refuse};
use crate::support::output::Output;
use crate::support::{input, memory};

type C64 = Complex<f64>;

const HEADING: &str = "frequency,shot,receiver,real,imaginary";
/// The label of an RSF axis whose origin and step give the frequencies.
const FREQUENCY: &str = "Frequency";

pub fn output(path: &Path, inputs: &[&Path]) -> Result<Output> {
    let output = Output::new(path, inputs)?;
    if output.is_bare_stream()
        || matches!(output.extension().as_deref(), Some("npy" | "rsf" | "csv"))
    {
        return Ok(output);
    }
    Err(output.wrong_extension("the data's name ends in .npy, .rsf or .csv"))
}

pub fn write(output: &Output, acquisition: &Acquisition, data: &[C64]) -> Result<()> {
    let Acquisition { shape, hertz, .. } = acquisition;
    output.write(|to| match output.extension().as_deref() {
        Some("npy") => npy::write(to, shape, data),
        Some("rsf") => {
            let counted = |label: &str| Axis { label: label.into(), ..Axis::default() };
            let first = frequency_axis(hertz).unwrap_or_else(|| counted("Frequency number"));
            let axes = [first, counted("Shot"), counted("Receiver")];
            rsf::write(to, shape, &axes, 2, bytemuck::cast_slice(data))
        }
        _ => {
            writeln!(to, "{HEADING}")?;
            data.iter().enumerate().try_for_each(|(at, C64 { re, im })| {
                let (frequency, shot) = (hertz[at / shape[2] / shape[1]], at / shape[2] % shape[1]);
                writeln!(to, "{frequency:?},{shot},{},{re:e},{im:e}", at % shape[2])
            })
        }
    })
}

/// The axis of evenly spaced frequencies.
fn frequency_axis(hertz: &[f64]) -> Option<Axis> {
    let step = hertz.get(1).map_or(1.0, |second| second - hertz[0]);
    let axis =
        Axis { origin: hertz[0], step: Some(step), label: FREQUENCY.into(), unit: "Hz".into() };
    lists(&axis, hertz).then_some(axis)
}

fn lists(axis: &Axis, hertz: &[f64]) -> bool {
    let step = axis.step.unwrap_or(1.0);
    hertz.iter().enumerate().all(|(at, &own)| is_same(axis.origin + at as f64 * step, own))
}

/// Whether two frequencies agree to the digits that a spreadsheet or a header keeps.
fn is_same(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-5 * b
}

pub fn read(path: &Path, acquisition: &Acquisition) -> Result<Vec<C64>> {
    let Acquisition { shape, hertz, .. } = acquisition;
    input::read(path, |bytes| {
        let Some(Stored { array, parts, axes, .. }) = Stored::described(path, bytes)? else {
            return from_rows(bytes, acquisition);
        };
        if !is_alike(&array.shape, shape) {
            refuse!(
                "the shape is {:?}, but the frequencies, shots and receivers are {shape:?}",
                array.shape
            );
        }
        if let Some(axis) = axes.iter().find(|axis| axis.label == FREQUENCY && axis.unit == "Hz")
            && !lists(axis, hertz)
        {
            refuse!(
                "the data's frequencies go from {} Hz in steps of {}, but those given are {hertz:?}",
                axis.origin,
                axis.step.unwrap_or(1.0)
            );
        }
        let mut data = Vec::new();
        array.append_complex(parts, &mut data).map(|()| data)
    })
}

/// Takes the rows in any order, and leaves out those of other frequencies.
fn from_rows(bytes: &[u8], acquisition: &Acquisition) -> Result<Vec<C64>> {
    let (hertz, [_, shots, receivers]) = (&acquisition.hertz, acquisition.shape);
    let is_heading = |names: &[String]| {
        let is_known =
            |name: &String| ["freq", "real"].iter().any(|own| name.to_lowercase().contains(own));
        names.iter().any(is_known)
    };
    let (table, names) = csv::parse_named(bytes, is_heading)?;
    let find = |starts: &[&str]| {
        let is_meant = |word: &String| starts.iter().any(|start| word.starts_with(start));
        names.iter().position(|name| name.iter().any(is_meant))
    };
    let named = [
        find(&["freq"]),
        find(&["shot", "source"]),
        find(&["rec"]),
        find(&["real"]),
        find(&["imag"]),
    ];
    let is_in_order = named.iter().enumerate().all(|(at, own)| own.is_none_or(|own| own == at));
    if named.contains(&None) && !(table.shape[1] == named.len() && is_in_order) {
        refuse!("data have the five columns {HEADING}, in that order or under those names");
    }
    let columns: [usize; 5] = std::array::from_fn(|at| named[at].unwrap_or(at));
    let mut found: Vec<Option<C64>> = memory::zeros(hertz.len() * shots * receivers)?;
    for (number, row) in (1..).zip(table.values.chunks_exact(table.shape[1])) {
        let [frequency, shot, receiver, re, im] = columns.map(|at| row[at]);
        for (name, index, count) in [("shot", shot, shots), ("receiver", receiver, receivers)] {
            if index.fract() != 0.0 || !(0.0..count as f64).contains(&index) {
                refuse!("row {number} has {name} {index}, but they count from 0 to {}", count - 1);
            }
        }
        for at in (0..hertz.len()).filter(|&at| is_same(frequency, hertz[at])) {
            let place = &mut found[(at * shots + shot as usize) * receivers + receiver as usize];
            if place.replace(C64::new(re, im)).is_some() {
                refuse!(
                    "row {number} repeats shot {shot} and receiver {receiver} at {frequency} Hz"
                );
            }
        }
    }
    if let Some(at) = found.iter().position(Option::is_none) {
        let (frequency, shot) = (hertz[at / receivers / shots], at / receivers % shots);
        refuse!("no row has shot {shot} and receiver {} at {frequency} Hz", at % receivers);
    }
    Ok(found.into_iter().flatten().collect())
}
