//! Finding, in a text of vertices, the first row of data and what its columns hold.

use crate::formats::text::{Row, Text};
use crate::support::failure::{Result, quoted, refuse};

const CURVE: [&str; 5] = ["curve", "contour", "part", "polyline", "shape"];

pub struct VertexColumns {
    pub x: usize,
    pub y: usize,
    /// The column whose value changes where a new curve starts.
    pub curve: Option<usize>,
    pub width: usize,
}

/// A line that names an x and a y, as the words of each name.
struct Heading {
    line: usize,
    names: Vec<Vec<String>>,
    axes: [usize; 2],
}

impl VertexColumns {
    pub fn find<'a>(text: &'a Text) -> Result<(Row<'a>, Self)> {
        let (mut rows, mut heading) = (text.rows(), None::<Heading>);
        let first = loop {
            let Some(row) = rows.next().transpose()? else { refuse!("no rows of numbers") };
            let is_announced =
                heading.as_ref().is_some_and(|h| h.axes.iter().any(|&at| row.is_number(at)));
            if let Some(found) = Heading::read(&row) {
                heading = Some(found);
            } else if row.looks_like_data() || is_announced || is_damaged(&row) {
                break row;
            }
        };
        let comments = text.comments().flatten().take_while(|row| row.line < first.line);
        let heading = heading.or_else(|| comments.filter_map(|row| Heading::read(&row)).last());
        let fits = |heading: &Heading| {
            let width = heading.names.len();
            width == first.len() || (first.is_delimited && width > first.len())
        };
        let columns = match heading {
            Some(heading) if fits(&heading) && !heading.is_prose(&first) => heading.columns()?,
            Some(Heading { line, axes: [x, y], .. }) if y < x => refuse!(
                line line;
                "this names y before x, but does not match the columns of line {}", first.line
            ),
            _ if first.len() != 2 => refuse!(
                line first.line;
                "{} column(s), but a vertex is x and y; a heading can name them among others, \
                 such as `curve`",
                first.len()
            ),
            _ if numbers_the_columns(text, &first) => refuse!(
                line first.line;
                "0, 1 may be a heading or a vertex; remove it, or write 0.0 if it is a vertex"
            ),
            _ => Self { x: 0, y: 1, curve: None, width: 2 },
        };
        Ok((first, columns))
    }
}

impl Heading {
    fn read(row: &Row) -> Option<Self> {
        let mut names: Vec<Vec<String>> = Vec::new();
        for field in (0..row.len()).map(|at| row.field(at)) {
            let words = field.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
            let words = words.map(str::to_lowercase);
            match names.last_mut() {
                Some(name) if !row.is_delimited && field.starts_with(['(', '[']) => {
                    name.extend(words)
                }
                _ => names.push(words.collect()),
            }
        }
        let find = |axis| names.iter().position(|name| is_axis(name, axis));
        let axes = [find("x")?, find("y")?];
        (axes[0] != axes[1] && !axes.iter().any(|&at| row.is_number(at))).then_some(Self {
            line: row.line,
            names,
            axes,
        })
    }

    /// Whether it is a title whose x and y lie past the data's columns.
    fn is_prose(&self, first: &Row) -> bool {
        first.len() == 2 && self.axes.iter().any(|&at| at >= 2)
    }

    fn columns(&self) -> Result<VertexColumns> {
        let Self { line, names, axes: [x, y] } = self;
        let units = [("x", x), ("y", y)].map(|(axis, &at)| {
            let others = names[at].iter().filter(|word| *word != axis);
            others.map(String::as_str).collect::<Vec<_>>().join(" ")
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
        let is_curve =
            |name: &Vec<String>| name.first().is_some_and(|word| CURVE.contains(&&**word));
        let curve = (0..names.len()).find(|at| ![x, y].contains(&at) && is_curve(&names[*at]));
        Ok(VertexColumns { x: *x, y: *y, curve, width: names.len() })
    }
}

/// Whether a column's `name` stands for an `axis`, as in `x`, `X (mm)` and `point_x`.
fn is_axis(name: &[String], axis: &str) -> bool {
    name.iter().any(|word| word == axis)
}

/// Whether the row has a number and no plain word, like `0.5x 1`, so that it is no title.
fn is_damaged(row: &Row) -> bool {
    let is_word =
        |field: &str| field.contains(char::is_alphabetic) && !field.contains(char::is_numeric);
    (0..row.len()).any(|at| row.is_number(at)) && !(0..row.len()).any(|at| is_word(row.field(at)))
}

/// Whether the row is the heading that pandas gives to two unnamed columns of reals.
fn numbers_the_columns(text: &Text, first: &Row) -> bool {
    let is_real = |row: Row| (0..2).all(|at| row.field(at).contains(['.', 'e']));
    let mut rest = text.rows().flatten().filter(|row| row.line > first.line);
    first.is_delimited && (first.field(0), first.field(1)) == ("0", "1") && rest.all(is_real)
}
