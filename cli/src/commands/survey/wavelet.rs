//! A file of the sources' spectrum.

use std::path::Path;

use swallowtail::Complex;

use super::axes::{self, are_same, is_alike, is_same};
use crate::commands::medium::Stored;
use crate::formats::array::{Array, csv};
use crate::formats::{Heading, words};
use crate::support::failure::{Result, quoted, refuse};
use crate::support::input::{self, remark};

#[derive(Clone, Copy, PartialEq)]
enum Column {
    Frequency,
    Real,
    Imaginary,
    /// A phase, a time or the like, which is not read.
    Other,
}

impl Column {
    fn named(name: &str) -> Option<Self> {
        const NAMES: [(Column, &str); 4] = [
            (Column::Other, "phase angle arg time t omega rad khz db power"),
            (Column::Imaginary, "im imag imaginary"),
            (Column::Real, "re real amplitude amplitudes amp magnitude strength value"),
            (Column::Frequency, "frequency frequencies freq f hz"),
        ];
        let words = words(name);
        let has = |names: &str| names.split(' ').any(|name| words.iter().any(|word| word == name));
        NAMES.iter().find(|(_, names)| has(names)).map(|&(column, _)| column)
    }
}

/// A value for each frequency, or for each frequency and shot.
pub fn read(path: &Path, hertz: &[f64], shots: usize) -> Result<Vec<Complex<f64>>> {
    input::read(path, |bytes| {
        let stored = match Stored::described(path, bytes)? {
            Some(stored) => stored,
            None => from_text(path, bytes, hertz)?,
        };
        let (shape, frequencies) = (&stored.array.shape, hertz.len());
        let allowed = [[frequencies, 1], [frequencies, shots]];
        let Some(meant) = allowed.iter().find(|own| is_alike(shape, *own)) else {
            refuse!(
                "the shape is {shape:?}, but a wavelet's is [{frequencies}] or [{frequencies}, {shots}]"
            );
        };
        axes::require(&stored, meant, hertz)?;
        let mut values = Vec::new();
        stored.array.append_complex(stored.parts, &mut values).map(|()| values)
    })
}

fn from_text(path: &Path, bytes: &[u8], hertz: &[f64]) -> Result<Stored> {
    let is_heading = |names: &[String]| names.iter().any(|name| Column::named(name).is_some());
    let (table, heading) = csv::parse_headed(bytes, is_heading)?;
    let names = heading.iter().flat_map(|heading| &heading.names);
    let columns: Vec<_> = names.clone().map(|name| Column::named(name)).collect();
    let are_all = |kind| columns.iter().all(|&own| own == kind);
    if let Some(heading) =
        heading.as_ref().filter(|_| !are_all(None) && !are_all(Some(Column::Real)))
    {
        return named(&table, heading, &columns, hertz);
    }
    let first: Vec<_> = table.values.iter().step_by(table.shape[1]).copied().collect();
    let is_shot = |name: &String| {
        let name = name.to_lowercase();
        name.contains(char::is_numeric) || name.contains("shot") || name.contains("source")
    };
    if table.shape[1] > 1 && (are_same(&first, hertz) || !names.clone().all(is_shot)) {
        remark(format_args!(
            "{}: each column is read as one shot's; a heading such as `frequency,real,imag` would \
             say otherwise",
            path.display()
        ));
    }
    Ok(Stored::real(table, false))
}

/// The one spectrum in a `table` whose `heading` names these `columns`.
fn named(
    table: &Array,
    heading: &Heading,
    columns: &[Option<Column>],
    hertz: &[f64],
) -> Result<Stored> {
    let find = |kind| columns.iter().position(|&own| own == Some(kind));
    let found = [Column::Frequency, Column::Real, Column::Imaginary].map(find);
    let ([frequency, Some(real), imaginary], true) =
        (found, found.iter().flatten().count() == columns.len())
    else {
        refuse!(
            line heading.line;
            "the columns are {}, but a wavelet is a spectrum with the column `real` or `amplitude`, \
             and perhaps `imag` and `frequency` in Hz",
            quoted(&heading.names.join(","))
        );
    };
    let rows = table.values.chunks_exact(table.shape[1]);
    let value = |row: &[f64]| [row[real], imaginary.map_or(0.0, |at| row[at])];
    let mut values = Vec::new();
    if let Some(column) = frequency {
        for &wanted in hertz {
            let mut own = rows.clone().filter(|row| is_same(row[column], wanted));
            match (own.next(), own.next()) {
                (Some(row), None) => values.extend(value(row)),
                (None, _) => refuse!("no row has the frequency {} Hz", wanted as f32),
                _ => refuse!("several rows have the frequency {} Hz", wanted as f32),
            }
        }
    } else if rows.len() == hertz.len() {
        values.extend(rows.flat_map(value));
    } else {
        refuse!("there are {} row(s), but {} frequencies", rows.len(), hertz.len());
    }
    Ok(Stored { parts: 2, ..Stored::real(Array { shape: vec![hertz.len()], values }, false) })
}
