//! Offsets that a user supplies in place of those in the headers.

use std::path::Path;

use super::array::{Array, npy};
use super::text::{Table, Text, Vocabulary, words};
use crate::support::failure::{Failure, Result, quoted, refuse};
use crate::support::{input, memory};

pub enum Offsets {
    Even {
        first: f64,
        step: f64,
    },
    /// For a 3D gather, each offset has a second component.
    Listed {
        along: Vec<f64>,
        across: Vec<f64>,
    },
}

impl Offsets {
    /// Reads `FIRST:STEP`, numbers between commas, or the file of that name.
    pub fn new(argument: &Path, are_vectors: bool) -> Result<Self> {
        let text = argument.to_string_lossy();
        let numbers = |separator| -> Option<Vec<f64>> {
            let number = |part: &str| part.trim().parse().ok().filter(|x: &f64| x.is_finite());
            text.split(separator).map(number).collect()
        };
        let typed = match (numbers(':').as_deref(), numbers(',')) {
            (Some(&[first, step]), _) => Self::Even { first, step },
            (_, Some(along)) => Self::Listed { along, across: Vec::new() },
            _ if text.contains([':', ',']) && !argument.exists() => {
                let cause = "is not FIRST:STEP, numbers between commas, or a file";
                return Err(Failure::Usage(format!("--offsets {} {cause}", quoted(&text))));
            }
            _ => return input::read(argument, |bytes| Self::listed(bytes, are_vectors)),
        };
        if are_vectors {
            return Err(Failure::Usage("with --3d, --offsets is a file of two columns".into()));
        }
        Ok(typed)
    }

    /// Reads `.npy` or text.
    pub fn listed(bytes: &[u8], are_vectors: bool) -> Result<Self> {
        if !npy::recognise(bytes)
            && let Some(offsets) = Self::named(bytes, are_vectors)?
        {
            return Ok(offsets);
        }
        let Array { shape, values } = Array::parse(bytes)?;
        let column = |first| values.iter().skip(first).step_by(2).copied().collect();
        match (&shape[..], are_vectors) {
            ([_, 2], true) => Ok(Self::Listed { along: column(0), across: column(1) }),
            ([_] | [_, 1] | [1, _], false) => {
                Ok(Self::Listed { along: values, across: Vec::new() })
            }
            _ => refuse!(
                "the shape is {shape:?}, but offsets are one row or column, or with --3d two \
                 columns; name them `offset`, or `x` and `y`, in a heading, and write decimal \
                 points, not commas"
            ),
        }
    }

    /// Reads a table of several columns whose heading names those of the offsets.
    fn named(bytes: &[u8], are_vectors: bool) -> Result<Option<Self>> {
        let text = Text::decode(bytes)?.with_tab_cells();
        let is_heading = |names: &[String]| {
            names.len() > 1 && names.iter().any(|name| component(name).is_some())
        };
        let table = Table::read(&text, Vocabulary { is_heading, ..Vocabulary::NONE })?;
        let Some(heading) = table.heading.as_ref().filter(|heading| table.fits(heading)) else {
            return Ok(None);
        };
        let wanted = if are_vectors { &["x", "y"][..] } else { &["offset"] };
        let mut used = Vec::new();
        for &name in wanted {
            let mut found =
                (0..heading.names.len()).filter(|&at| component(&heading.names[at]) == Some(name));
            match (found.next(), found.next()) {
                (Some(at), None) => used.push(at),
                (Some(_), _) => refuse!(line heading.line; "more than one column is named {name}"),
                (None, _) => return Ok(None),
            }
        }
        // A title such as `Offset list` is no heading of one row of offsets.
        if !heading.is_delimited && !are_vectors && table.ragged_rows(&used).nth(1).is_none() {
            return Ok(None);
        }
        let mut parts = [Vec::new(), Vec::new()];
        for row in table.rows(heading.names.len(), &used) {
            let row = row?;
            for (part, &at) in parts.iter_mut().zip(&used) {
                memory::push(part, row.number(at)?)?;
            }
        }
        text.require_clear_commas()?;
        let [along, across] = parts;
        Ok(Some(Self::Listed { along, across }))
    }

    /// How many there are, unless they go on for ever.
    pub fn count(&self) -> Option<usize> {
        match self {
            Self::Even { .. } => None,
            Self::Listed { along, .. } => Some(along.len()),
        }
    }

    /// The two components for a gather of so many `traces`; the second may be empty.
    pub fn of(&self, traces: usize) -> Result<[Vec<f64>; 2]> {
        match self {
            Self::Even { first, step } => {
                Ok([(0..traces).map(|index| first + index as f64 * step).collect(), Vec::new()])
            }
            Self::Listed { along, .. } if along.len() != traces => {
                refuse!("--offsets gives {} offsets for {traces} traces", along.len())
            }
            Self::Listed { along, across } => Ok([along.clone(), across.clone()]),
        }
    }
}

/// What a column of this name holds: `offset`, or its component `x` or `y`.
fn component(name: &str) -> Option<&'static str> {
    const NAMES: [(&str, &[&str]); 3] = [
        ("x", &["x", "dx", "hx", "offsetx", "xoffset"]),
        ("y", &["y", "dy", "hy", "offsety", "yoffset"]),
        ("offset", &["offset", "offsets"]),
    ];
    let words = words(name);
    let is_named = |names: &[&str]| words.iter().any(|word| names.contains(&word.as_str()));
    NAMES.iter().find(|(_, names)| is_named(names)).map(|&(component, _)| component)
}
