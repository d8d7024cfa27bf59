//! Curves in the plane, one vertex to a row of a text or an array.

mod heading;

use self::heading::VertexColumns;
use super::array::npy;
use super::text::Text;
use crate::support::failure::{Result, refuse};
use crate::support::memory;

#[derive(Default)]
pub struct Polyline {
    pub vertices: Vec<[f64; 2]>,
    /// How many of the vertices each curve has.
    pub curves: Vec<usize>,
    /// Each vertex's line of text, counted from one, or its row of an array, counted from zero.
    places: Vec<usize>,
    is_array: bool,
    /// The first blank line that was skipped within a curve, and may have been meant to end it.
    pub skipped_blank: Option<usize>,
}

impl Polyline {
    /// Reads `.npy` or text.
    pub fn parse(bytes: &[u8], split_at_blanks: bool) -> Result<Self> {
        let polyline = match npy::recognise(bytes) {
            true => Self::from_array(bytes)?,
            false => Self::from_text(bytes, split_at_blanks)?,
        };
        let mut first = 0;
        for &count in &polyline.curves {
            if count < 2 {
                let place = polyline.place(first);
                refuse!(
                    "{place}: a curve needs at least two vertices, but one starts and ends here"
                );
            }
            first += count;
        }
        Ok(polyline)
    }

    /// The vertex at which each segment starts.
    pub fn starts(&self) -> impl Iterator<Item = usize> {
        let curves = self.curves.iter().scan(0, |end, &count| {
            *end += count;
            Some(*end - count..*end - 1)
        });
        curves.flatten()
    }

    /// Where the file has a vertex.
    pub fn place(&self, vertex: usize) -> String {
        format!("{} {}", if self.is_array { "row" } else { "line" }, self.places[vertex])
    }

    /// The least and greatest x, then y.
    pub fn bounds(&self) -> [[f64; 2]; 2] {
        [0, 1].map(|axis| {
            let values = self.vertices.iter().map(|vertex| vertex[axis]);
            values.fold([f64::MAX, f64::MIN], |[low, high], at| [low.min(at), high.max(at)])
        })
    }

    fn from_array(bytes: &[u8]) -> Result<Self> {
        let (array, parts) = npy::parse_parts(bytes)?;
        if !matches!((&array.shape[..], parts), ([_, 2], 1) | ([_], 2)) {
            refuse!(
                "the shape is {:?}, but a polyline is real with the shape [vertices, 2], or \
                 complex with one axis",
                array.shape
            );
        }
        let mut polyline = Self { is_array: true, ..Self::default() };
        for (row, &vertex) in array.values.as_chunks().0.iter().enumerate() {
            polyline.push(row, vertex, false)?;
        }
        Ok(polyline)
    }

    fn from_text(bytes: &[u8], split_at_blanks: bool) -> Result<Self> {
        let text = Text::decode(bytes)?.with_tab_cells();
        let (table, columns) = VertexColumns::find(&text)?;
        let (mut polyline, mut name) = (Self::default(), String::new());
        let mut blanks = text.blank_lines().skip_while(|&line| line < table.first.line).peekable();
        for row in table.rows(columns.width, &[columns.x, columns.y]) {
            let row = row?;
            let blank = std::iter::from_fn(|| blanks.next_if(|&line| line < row.line)).min();
            // A spreadsheet may name a curve in its first row only.
            let named = columns.curve.map(|at| row.field(at)).filter(|name| !name.is_empty());
            let is_renamed = named.is_some_and(|new| {
                !std::mem::replace(&mut name, new.into()).eq_ignore_ascii_case(new)
            });
            if !split_at_blanks && columns.curve.is_none() {
                polyline.skipped_blank = polyline.skipped_blank.or(blank);
            }
            let vertex = [row.number(columns.x)?, row.number(columns.y)?];
            polyline.push(row.line, vertex, is_renamed || (split_at_blanks && blank.is_some()))?;
        }
        if polyline.vertices.is_empty() {
            refuse!("no rows of numbers");
        }
        text.require_clear_commas()?;
        Ok(polyline)
    }

    fn push(&mut self, place: usize, vertex: [f64; 2], starts_a_curve: bool) -> Result<()> {
        match self.curves.last_mut() {
            Some(count) if !starts_a_curve => *count += 1,
            _ => memory::push(&mut self.curves, 1)?,
        }
        memory::push(&mut self.places, place)?;
        memory::push(&mut self.vertices, vertex)
    }
}
