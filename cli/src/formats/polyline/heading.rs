//! Finding, in a text of vertices, the first row of data and what its columns hold.

use crate::formats::text::{Heading, Row, Table, Text, Vocabulary, words};
use crate::support::failure::{Result, quoted, refuse};

const CURVE: [&str; 5] = ["curve", "contour", "part", "polyline", "shape"];

pub struct VertexColumns {
    pub x: usize,
    pub y: usize,
    /// The column whose value changes where a new curve starts.
    pub curve: Option<usize>,
    pub width: usize,
}

impl VertexColumns {
    pub fn find<'a>(text: &'a Text) -> Result<(Table<'a>, Self)> {
        let is_heading = |names: &[String]| axes(names).is_some();
        let table =
            Table::read(text, Vocabulary { is_heading, is_data: &is_damaged, ..Vocabulary::NONE })?;
        let (first, index) = (&table.first, table.index_columns());
        let named = table.heading.as_ref().and_then(|own| Some((own, axes(&own.names)?)));
        // A title's x and y may lie past the data's columns.
        let is_prose = |[x, y]: [usize; 2]| first.len() == 2 && x.max(y) >= 2;
        let columns = match named {
            Some((heading, axes)) if table.fits(heading) && !is_prose(axes) => {
                Self::named(heading, axes)?
            }
            Some((heading, [x, y])) if y < x => refuse!(
                line heading.line;
                "this names y before x, but does not match the columns of line {}", first.line
            ),
            _ if first.len() != index + 2 => refuse!(
                line first.line;
                "{} column(s), but a vertex is x and y; a heading can name them among others, \
                 such as `curve`",
                first.len()
            ),
            _ => {
                table.require_no_numbering()?;
                // Names that are no index may be those of curves.
                let names = table.unknown_heading().map(|heading| &heading.names[0]);
                let curve = names.is_some_and(|name| index > 0 && names_a_curve(name)).then_some(0);
                Self { x: index, y: index + 1, curve, width: index + 2 }
            }
        };
        Ok((table, columns))
    }

    fn named(Heading { line, names, .. }: &Heading, [x, y]: [usize; 2]) -> Result<Self> {
        let units = [("x", x), ("y", y)].map(|(axis, at)| {
            words(&names[at]).into_iter().filter(|word| word != axis).collect::<Vec<_>>().join(" ")
        });
        if units[0] != units[1] && units.iter().all(|unit| !unit.is_empty()) {
            let [x, y] = units.map(|unit| quoted(&unit));
            refuse!(line line; "x is in {x} and y in {y}; give both the wavelength's unit");
        }
        for axis in ["x", "y"] {
            if names.iter().filter(|name| is_axis(name, axis)).count() > 1 {
                refuse!(line line; "more than one column is named {axis}");
            }
        }
        let curve = (0..names.len()).find(|&at| at != x && at != y && names_a_curve(&names[at]));
        Ok(Self { x, y, curve, width: names.len() })
    }
}

fn names_a_curve(name: &str) -> bool {
    words(name).first().is_some_and(|word| CURVE.contains(&word.as_str()))
}

/// The columns of x and y.
fn axes(names: &[String]) -> Option<[usize; 2]> {
    let find = |axis| names.iter().position(|name| is_axis(name, axis));
    Some([find("x")?, find("y")?]).filter(|[x, y]| x != y)
}

/// Whether a column's `name` stands for an `axis`, as in `x`, `X (mm)` and `point_x`.
fn is_axis(name: &str, axis: &str) -> bool {
    words(name).iter().any(|word| word == axis)
}

/// Whether the row has a number and no plain word, like `0.5x 1`, so that it is no title.
fn is_damaged(row: &Row) -> bool {
    let is_word =
        |field: &str| field.contains(char::is_alphabetic) && !field.contains(char::is_numeric);
    !row.is_comment() && row.numbers() > 0 && !row.fields().any(is_word)
}
