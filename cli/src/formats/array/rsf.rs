//! Madagascar's RSF: a text of `key=value`, and data that follow it or lie in a file of their own.

use std::collections::BTreeMap;
use std::io::{self, Write};

use super::Array;
use super::raw::{self, Number};
use crate::formats::seismic::ByteOrder;
use crate::formats::text::parse_number;
use crate::support::failure::{Result, quoted, refuse};
use crate::support::memory;

/// What stands between a header and the data that follow it.
const SEPARATOR: &[u8] = b"\x0c\x0c\x04";
const LONGEST_HEADER: usize = 1 << 22;
const MOST_AXES: usize = 9;

/// What a header says of one axis, beside its length.
#[derive(Clone, Default)]
pub struct Axis {
    pub origin: f64,
    pub step: Option<f64>,
    pub label: String,
    pub unit: String,
}

/// What a header says beside the array's shape and axes.
#[derive(Default)]
pub struct Legend {
    /// The unit of the values.
    pub unit: String,
    /// The slow axes of one point, which the shape leaves out.
    pub single_axes: Vec<Axis>,
    /// The key `frequencies`, in Hz. An axis can tell only evenly spaced ones.
    pub frequencies: Option<Vec<f64>>,
}

pub struct Header {
    /// In C order, so `n1` is the last. Slow axes of one point are left out.
    pub shape: Vec<usize>,
    pub axes: Vec<Axis>,
    pub legend: Legend,
    /// The reals in each element: 1, or 2 for a real and an imaginary part.
    pub parts: usize,
    /// The name of the data's file, unless they follow the header.
    pub data_file: Option<String>,
    /// The bytes before any data that follow.
    pub len: usize,
    /// How the data are stored, unless as text.
    binary: Option<(Number, ByteOrder)>,
}

/// Whether the bytes start with text that sets two of the three keys that every header has.
pub fn recognise(bytes: &[u8]) -> bool {
    let Some(text) = header_text(bytes) else { return false };
    let text = String::from_utf8_lossy(text);
    let is_set = |key: &str| {
        lines(&text).flat_map(|(_, line)| words(line)).any(|word| word.starts_with(key))
    };
    ["n1=", "in=", "data_format="].into_iter().filter(|key| is_set(key)).count() >= 2
}

fn header_text(bytes: &[u8]) -> Option<&[u8]> {
    let start = &bytes[..bytes.len().min(LONGEST_HEADER)];
    let end = start.windows(SEPARATOR.len()).position(|own| own == SEPARATOR);
    let text = &bytes[..end.unwrap_or(bytes.len())];
    (text.len() <= LONGEST_HEADER && !text.contains(&0)).then_some(text)
}

/// The numbered lines that may set a key.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let numbered = (1..).zip(text.trim_start_matches('\u{feff}').split('\n'));
    let all = numbered.flat_map(|(number, line)| line.split('\r').map(move |own| (number, own)));
    all.filter(|(_, line)| line.contains('='))
}

/// The words before any comment. White space within double quotes does not divide them.
fn words(line: &str) -> impl Iterator<Item = &str> {
    let mut is_quoted = false;
    let divides = move |c: char| {
        is_quoted ^= c == '"';
        !is_quoted && (c.is_whitespace() || c == '\u{1a}')
    };
    line.split(divides).filter(|word| !word.is_empty()).take_while(|word| !word.starts_with('#'))
}

/// The last value of each key, and its line. Each program appends to the header that it read.
struct Keys<'a>(BTreeMap<&'a str, (usize, &'a str)>);

impl<'a> Keys<'a> {
    fn new(text: &'a str) -> Result<Self> {
        let mut keys = BTreeMap::new();
        for (line, content) in lines(text) {
            let mut before = "";
            for word in words(content) {
                if word.starts_with('=')
                    && matches!(before.as_bytes(), [b'n' | b'd' | b'o', b'1'..=b'9'])
                {
                    refuse!(line line; "write {before}=VALUE without spaces");
                }
                if let Some((key, value)) = word.split_once('=') {
                    keys.insert(key, (line, value.trim_matches(['"', '\''])));
                }
                before = word;
            }
        }
        Ok(Self(keys))
    }

    fn text(&self, key: &str) -> Option<&'a str> {
        self.0.get(key).map(|&(_, value)| value)
    }

    /// The value of a `key`, if it is set, which `read` must accept as a number of this `kind`.
    fn number<T>(&self, key: &str, kind: &str, read: fn(&str) -> Option<T>) -> Result<Option<T>> {
        let Some(&(line, value)) = self.0.get(key) else { return Ok(None) };
        match read(value) {
            None => refuse!(line line; "{key} is {}, which is not a {kind}", quoted(value)),
            number => Ok(number),
        }
    }

    fn count(&self, key: &str) -> Result<Option<usize>> {
        self.number(key, "whole number from 1", |value| value.parse().ok().filter(|&n| n > 0))
    }

    fn real(&self, key: &str) -> Result<Option<f64>> {
        self.number(key, "finite number with a decimal point", finite)
    }
}

fn finite(word: &str) -> Option<f64> {
    parse_number(word).filter(|value| value.is_finite() && !word.contains(','))
}

impl Header {
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        let Some(header) = header_text(bytes) else { refuse!("this is not an RSF header") };
        let text = String::from_utf8_lossy(header);
        let keys = Keys::new(&text)?;
        if keys.text("n1").is_none() {
            refuse!("the RSF header has no n1");
        }
        let mut legend = Legend {
            unit: keys.text("unit").unwrap_or_default().into(),
            single_axes: Vec::new(),
            frequencies: keys.number("frequencies", "list of numbers with commas", |list| {
                list.split(',').map(|word| finite(word.trim())).collect()
            })?,
        };
        let (mut shape, mut axes) = (Vec::new(), Vec::new());
        for number in (1..=MOST_AXES).rev() {
            let key = |name: &str| format!("{name}{number}");
            let extent = keys.count(&key("n"))?.unwrap_or(1);
            let [label, unit] =
                ["label", "unit"].map(|name| keys.text(&key(name)).unwrap_or_default().into());
            let (origin, step) = (keys.real(&key("o")), keys.real(&key("d")));
            if extent > 1 || number == 1 || !shape.is_empty() {
                shape.push(extent);
                axes.push(Axis { origin: origin?.unwrap_or(0.0), step: step?, label, unit });
            } else if let Ok(origin) = origin {
                // Such an axis needs no valid step.
                let (origin, step) = (origin.unwrap_or(0.0), step.unwrap_or(None));
                legend.single_axes.push(Axis { origin, step, label, unit });
            }
        }
        let (binary, parts) = data_format(&keys)?;
        let is_followed = header.len() < bytes.len();
        let data_file = match keys.text("in") {
            _ if is_followed => None,
            None | Some("") => refuse!("the RSF header has no in=, which names its data"),
            Some("stdin" | "stdout") => {
                refuse!("the RSF header says that its data follow, but none do")
            }
            Some(name) => Some(name.into()),
        };
        let len = bytes.len().min(header.len() + SEPARATOR.len());
        Ok(Self { shape, axes, legend, parts, data_file, len, binary })
    }

    pub fn decode(&self, data: &[u8]) -> Result<Array> {
        let shape = self.shape.clone();
        let require =
            |found: usize, each: usize, things: &str| match raw::size(&shape, each * self.parts) {
                Some(needed) if needed == found => Ok(()),
                Some(needed) => refuse!(
                    "the data are {found} {things}, but the header's shape {shape:?} takes {needed}"
                ),
                None => refuse!("the header's shape {shape:?} is larger than any file"),
            };
        let mut values = Vec::new();
        if let Some((number, order)) = self.binary {
            require(data.len(), number.bytes(), "bytes")?;
            values = raw::decode(data, number, order)?;
        } else {
            for word in String::from_utf8_lossy(data).split_whitespace() {
                let Some(value) = finite(word) else {
                    refuse!("{} in the data is not a finite number", quoted(word))
                };
                memory::push(&mut values, value)?;
            }
            require(values.len(), 1, "numbers")?;
        }
        Ok(Array { shape, values })
    }
}

/// How the numbers are stored, and how many make an element.
fn data_format(keys: &Keys) -> Result<(Option<(Number, ByteOrder)>, usize)> {
    let Some(format) = keys.text("data_format") else {
        refuse!("the RSF header has no data_format, such as native_float");
    };
    let (form, kind) = format.split_once('_').unwrap_or_default();
    let element = match kind {
        "float" => Some((Number::F32, 1)),
        "complex" => Some((Number::F32, 2)),
        "double" => Some((Number::F64, 1)),
        "int" => Some((Number::I32, 1)),
        "short" => Some((Number::I16, 1)),
        _ => None,
    };
    match (form, element) {
        ("native", Some((number, parts))) => Ok((Some((number, ByteOrder::NATIVE)), parts)),
        ("xdr", Some((number, parts))) => Ok((Some((number, ByteOrder::Big)), parts)),
        ("ascii", Some((_, 1))) => Ok((None, 1)),
        _ => refuse!(
            "the data_format {} is not read; convert it by `sfdd form=native`, to float or complex",
            quoted(format)
        ),
    }
}

/// Writes one file in which float32 follows the header. Each element has so many `parts`.
pub fn write(
    to: &mut dyn Write,
    shape: &[usize],
    axes: &[Axis],
    parts: usize,
    values: &[f64],
) -> io::Result<()> {
    write_at(to, &[], shape, axes, parts, values)
}

/// The same for data at these `frequencies`, which the header lists.
pub fn write_at(
    to: &mut dyn Write,
    frequencies: &[f64],
    shape: &[usize],
    axes: &[Axis],
    parts: usize,
    values: &[f64],
) -> io::Result<()> {
    writeln!(to, "swallowtail {}", env!("CARGO_PKG_VERSION"))?;
    // Texts come first, so that no reader lets one replace a number.
    for (number, axis) in (1..).zip(axes.iter().rev()) {
        for (key, text) in [("label", &axis.label), ("unit", &axis.unit)] {
            if !text.is_empty() {
                let text = text.replace('"', "'").replace(char::is_control, " ");
                writeln!(to, "\t{key}{number}=\"{text}\"")?;
            }
        }
    }
    for (number, (extent, axis)) in (1..).zip(shape.iter().zip(axes).rev()) {
        let (step, origin) = (axis.step.unwrap_or(1.0), axis.origin);
        writeln!(to, "\tn{number}={extent}\n\td{number}={step:?}\n\to{number}={origin:?}")?;
    }
    if !frequencies.is_empty() {
        let list: Vec<_> = frequencies.iter().map(|hertz| format!("{hertz:?}")).collect();
        writeln!(to, "\tfrequencies={}", list.join(","))?;
    }
    let kind = if parts == 2 { "complex" } else { "float" };
    writeln!(to, "\tdata_format=\"native_{kind}\"\n\tesize={}\n\tin=\"stdin\"\n", 4 * parts)?;
    to.write_all(SEPARATOR)?;
    raw::write(to, values, ByteOrder::NATIVE)
}
