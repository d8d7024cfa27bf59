//! Files of data at the receivers: a complex value for each frequency, shot and receiver.

use std::path::Path;

use swallowtail::Complex;

use super::acquisition::Acquisition;
use super::axes::{self, is_alike, is_same};
use crate::commands::medium::Stored;
use crate::formats::array::{csv, npy, rsf};
use crate::formats::words;
use crate::support::failure::{Result, refuse};
use crate::support::output::Output;
use crate::support::{input, memory};

type C64 = Complex<f64>;

const HEADING: &str = "frequency,shot,receiver,real,imaginary";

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
            rsf::write_at(to, hertz, shape, &axes::of_data(hertz), 2, bytemuck::cast_slice(data))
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

pub fn read(path: &Path, acquisition: &Acquisition) -> Result<Vec<C64>> {
    let Acquisition { shape, hertz, .. } = acquisition;
    input::read(path, |bytes| {
        let Some(stored) = Stored::described(path, bytes)? else {
            return from_rows(bytes, acquisition);
        };
        let Stored { array, parts, .. } = &stored;
        if !is_alike(&array.shape, shape) {
            refuse!(
                "the shape is {:?}, but the frequencies, shots and receivers are {shape:?}",
                array.shape
            );
        }
        axes::require(&stored, shape, hertz)?;
        let mut data = Vec::new();
        array.append_complex(*parts, &mut data).map(|()| data)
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
    let (table, heading) = csv::parse_headed(bytes, is_heading)?;
    let heading = heading.filter(|own| is_heading(&own.names));
    let names: Vec<_> = heading.iter().flat_map(|own| &own.names).map(|name| words(name)).collect();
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
