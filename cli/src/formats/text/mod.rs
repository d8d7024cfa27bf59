//! Text as people save it: the one place that knows encodings, separators and number spellings.

mod dialect;
mod heading;
mod lines;
mod number;
mod records;
mod row;
mod table;

use std::borrow::Cow;
use std::cell::Cell;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use self::dialect::Separator;
pub use self::heading::{Heading, Vocabulary, is_index_name, words};
use self::lines::{Lines, is_comment, is_padding};
pub use self::number::{is_numeral, parse as parse_number};
use self::records::Records;
pub use self::row::Row;
pub use self::table::Table;
use super::foreign;
use crate::support::failure::{Result, refuse};
use crate::support::memory;

/// A decoded file.
pub struct Text<'a> {
    content: Cow<'a, str>,
    /// The bytes of `content`, and the whole lines, that are skipped.
    skipped: (usize, usize),
    separator: Separator,
    /// The first decimal mark met, and its line.
    decimal_mark: Cell<Option<(char, usize)>>,
    /// Whether some number's comma cannot be a thousands separator.
    commas_are_decimal: Cell<bool>,
    /// Whether words between two tabs are one field, as a place's name is.
    has_phrases: bool,
}

impl<'a> Text<'a> {
    pub fn decode(bytes: &'a [u8]) -> Result<Self> {
        foreign::refuse_known(bytes)?;
        let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess(bytes), 0));
        if encoding != UTF_8 || std::str::from_utf8(bytes).is_err() {
            // The decoder aborts if it cannot allocate, so ask first.
            memory::reserve(std::hint::black_box(&mut Vec::<[u8; 3]>::new()), bytes.len())?;
        }
        let (content, _) = encoding.decode_without_bom_handling(&bytes[mark..]);
        let text = Self {
            separator: Separator::of_file(Lines::new(&content, 0)),
            content,
            skipped: (0, 0),
            decimal_mark: Cell::new(None),
            commas_are_decimal: Cell::new(false),
            has_phrases: false,
        };
        if text.content.contains('\0')
            && let Some((line, _)) = text.lines().find(|(_, line)| line.contains('\0'))
        {
            refuse!(line line; "a zero byte: the file is not UTF-8, UTF-16 or Latin-1 text");
        }
        Ok(text)
    }

    /// For a table whose cells may be empty or hold text. Otherwise a tab is just a space.
    pub fn with_tab_cells(mut self) -> Self {
        if self.separator == Separator::Spaces && dialect::has_tab_cells(self.raw_lines()) {
            self.separator = Separator::Tab;
        }
        Self { has_phrases: true, ..self }
    }

    /// Skips `count` more lines. The others keep their numbers.
    pub fn skip_lines(&mut self, count: usize) {
        let mut lines = self.raw_lines();
        let skipped = lines.by_ref().take(count).count();
        self.start_at(self.content.len() - lines.rest.len(), self.skipped.1 + skipped);
    }

    /// Skips as many bytes as `measure` gives for the rest, which may end within a line.
    pub fn skip_prefix(&mut self, measure: impl FnOnce(&str) -> usize) {
        let rest = self.raw_lines().rest;
        let prefix = &rest[..measure(rest)];
        let is_partial = !prefix.is_empty() && !prefix.ends_with(['\n', '\r']);
        let lines = Lines::new(prefix, 0).count() - usize::from(is_partial);
        self.start_at(self.skipped.0 + prefix.len(), self.skipped.1 + lines);
    }

    fn start_at(&mut self, bytes: usize, lines: usize) {
        self.skipped = (bytes, lines);
        self.separator = Separator::of_file(self.raw_lines());
    }

    fn raw_lines(&self) -> Lines<'_> {
        Lines::new(&self.content[self.skipped.0..], self.skipped.1)
    }

    /// Numbered and trimmed lines.
    pub fn lines(&self) -> impl Iterator<Item = (usize, &str)> {
        self.raw_lines().map(|(line, content)| (line, content.trim_matches(is_padding)))
    }

    /// Every record, also the comments and the empty ones.
    pub fn records(&self) -> impl Iterator<Item = Result<Row<'_>>> {
        Records::new(self)
    }

    /// The records that are neither empty nor comments, without their remarks.
    pub fn rows(&self) -> impl Iterator<Item = Result<Row<'_>>> {
        let is_skipped = |row: &Row| row.is_empty() || row.is_comment();
        let records = self.records().filter(move |row| !row.as_ref().is_ok_and(is_skipped));
        records.map(|row| Ok(row?.without_remark(0)))
    }

    /// The rows from the first one that looks like data, up to any that cannot be read.
    pub fn rows_of_numbers(&self) -> impl Iterator<Item = Row<'_>> {
        self.rows().map_while(Result::ok).skip_while(|row| !row.looks_like_data())
    }

    /// The lines that hold nothing, or only empty cells.
    pub fn blank_lines(&self) -> impl Iterator<Item = usize> {
        self.records().flatten().filter(Row::is_empty).map(|row| row.line)
    }

    /// Refuses, once all numbers are read, a file whose every comma might group thousands.
    pub fn require_clear_commas(&self) -> Result<()> {
        if let (Some((',', line)), false) = (self.decimal_mark.get(), self.commas_are_decimal.get())
        {
            refuse!(
                line line;
                "a number like `1,234` is ambiguous; write 1234 or 1.234, or separate the \
                 columns by semicolons"
            );
        }
        Ok(())
    }

    /// The line and value of a comment `# name: value`.
    pub fn setting(&self, name: &str) -> Option<(usize, &str)> {
        self.lines().filter(|(_, line)| is_comment(line)).find_map(|(line, comment)| {
            let padding = |c: char| !c.is_alphanumeric();
            let (key, value) = comment.trim_matches(padding).split_once(':')?;
            key.trim().eq_ignore_ascii_case(name).then(|| (line, value.trim_matches(padding)))
        })
    }
}

/// The encoding of a file without a byte-order mark. Only comments and titles depend on the code
/// page, since numbers and keywords are ASCII.
fn guess(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [1..=255, 0, 1..=255, 0, ..] => UTF_16LE,
        [0, 1..=255, 0, 1..=255, ..] => UTF_16BE,
        _ if std::str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    }
}
