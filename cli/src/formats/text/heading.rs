//! The lines that name the columns of a table.

use super::Row;
use crate::support::failure::Result;
use crate::support::input::remark;

/// What a reader knows of the tables that it reads.
#[derive(Clone, Copy)]
pub struct Vocabulary<'v> {
    /// The names of columns in a line.
    pub names: fn(&Row) -> Vec<String>,
    /// Whether they are those of a heading.
    pub is_heading: fn(&[String]) -> bool,
    /// Whether a row is data, although it has too few numbers to look so.
    pub is_data: &'v dyn Fn(&Row) -> bool,
}

impl Vocabulary<'_> {
    /// For a table of numbers alone.
    pub const NONE: Self =
        Self { names: |row| row.names(), is_heading: |_| false, is_data: &|_| false };
}

/// A line above the data, read as the names of columns.
pub struct Heading {
    pub line: usize,
    pub names: Vec<String>,
    pub is_comment: bool,
    pub is_delimited: bool,
    pub(super) is_quoted: bool,
    pub(super) is_indented: bool,
}

/// The words of a name in lower case. Digits and punctuation divide them.
pub fn words(name: &str) -> Vec<String> {
    let words = name.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    words.map(str::to_lowercase).collect()
}

/// Whether a column of this name only labels the rows. pandas and R leave theirs unnamed.
pub fn is_index_name(name: &str) -> bool {
    const NAMES: [&str; 13] = [
        "index", "idx", "id", "row", "rowid", "rownames", "unnamed", "name", "label", "ring",
        "pixel", "ipix", "trace",
    ];
    matches!(name, "" | "#" | "...1")
        || matches!(&words(name)[..], [word] if NAMES.contains(&&**word))
}

impl Heading {
    pub(super) fn new(row: &Row, vocabulary: Vocabulary) -> Result<Self> {
        let alone = row.alone()?;
        let (names, is_delimited) = ((vocabulary.names)(&alone), alone.is_delimited());
        Ok(Self {
            line: row.line,
            names,
            is_comment: row.is_comment(),
            is_delimited,
            is_quoted: row.content.starts_with('"'),
            is_indented: row.is_indented,
        })
    }

    /// A comment or words between spaces may have as many words as there are columns by chance.
    pub fn may_be_title(&self) -> bool {
        self.is_comment || !self.is_delimited
    }

    /// Whether the names are those that R and pandas make up: `V1`, `V2`, … or `0`, `1`, …
    pub(super) fn is_made_up(&self) -> bool {
        let count = |name: &String| name.trim_start_matches(['V', 'X']).parse::<usize>().ok();
        [0, 1]
            .iter()
            .any(|&from| self.names.iter().zip(from..).all(|(name, n)| count(name) == Some(n)))
    }

    /// Whether a `row` below it is data, be it damaged or mostly words. It must not pass for a title.
    pub(super) fn announces(&self, row: &Row) -> bool {
        let is_as_wide = row.len() == self.names.len();
        match row.numerals() {
            // A label before empty cells.
            0 => {
                !self.is_comment
                    && row.len() == 1
                    && row.padded_len == self.names.len()
                    && row.is_delimited()
            }
            _ if self.is_comment => is_as_wide && row.numbers() > 1,
            1 => is_as_wide || row.padded_len > 1 && row.is_delimited(),
            _ => true,
        }
    }

    /// Appends to the names the units that the next line gives, if it does.
    pub(super) fn add_units(&mut self, row: &Row) -> Result<()> {
        let units = row.alone()?;
        let fits = units.len() == self.names.len()
            || (units.is_delimited() && (2..self.names.len()).contains(&units.len()));
        if row.line == self.line + 1 && fits && units.fields().any(|unit| !words(unit).is_empty()) {
            if !units.fields().any(|unit| unit.starts_with(['(', '['])) {
                remark(format_args!("line {} is read as the units of the columns", row.line));
            }
            for (name, unit) in self.names.iter_mut().zip(units.fields()) {
                if !unit.is_empty() && !is_index_name(name) {
                    *name = format!("{name} ({})", unit.trim_matches(['(', '[', ']', ')']));
                }
            }
        }
        Ok(())
    }
}
