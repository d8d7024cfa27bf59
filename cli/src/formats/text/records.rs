//! Splitting a text into records. Where a delimiter parts the fields, the `csv` crate reads them.

use std::borrow::Cow;
use std::io::{self, Cursor, SeekFrom};

use csv::{Position, Reader, ReaderBuilder, StringRecord};

use super::lines::{Lines, is_padding};
use super::{Row, Text};
use crate::support::failure::Result;
use crate::support::memory;

/// The most lines that quotes may join. The search for a closing quote ends there.
pub const LONGEST_RECORD: usize = 100;
/// The reader starts afresh at each record, so it should not read far ahead.
const BUFFER_BYTES: usize = 256;
const LINE_ENDS: [char; 2] = ['\n', '\r'];

pub struct Records<'a> {
    text: &'a Text<'a>,
    lines: Lines<'a>,
    /// `None` where spaces part the fields.
    csv: Option<CsvReader<'a>>,
}

struct CsvReader<'a> {
    reader: Reader<Cursor<&'a [u8]>>,
    delimiter: char,
    record: StringRecord,
}

impl<'a> Records<'a> {
    pub fn new(text: &'a Text<'a>) -> Self {
        Self { text, lines: text.raw_lines(), csv: text.separator.delimiter().map(CsvReader::new) }
    }

    /// The record that begins with `line`, at the `start` of the rest of the text.
    fn read(&mut self, start: &'a str, line: (usize, &'a str)) -> Result<Row<'a>> {
        let (text, separator) = (self.text, self.text.separator);
        let Some(csv) = &mut self.csv else { return Row::split(text, line, separator) };
        let start = start.trim_start_matches([' ', '\u{feff}']);
        let up_to = |lines: &Lines| &start[..start.len().saturating_sub(lines.rest.len())];
        let mut source = csv.read(up_to(&self.lines))?;
        if csv.record.iter().any(|field| field.contains(LINE_ENDS)) {
            let mut ahead = self.lines.clone();
            ahead.by_ref().take(LONGEST_RECORD - 1).for_each(drop);
            source = csv.read(up_to(&ahead))?;
            // A stray quote must not swallow the rows below it.
            if !csv.closes_its_quotes(source) {
                return Row::split(text, line, separator);
            }
            self.lines.by_ref().take(Lines::new(source, 0).count() - 1).for_each(drop);
        } else if csv.record.iter().any(|field| field.starts_with(" \""))
            || (self.lines.rest.is_empty() && source.matches('"').count() % 2 == 1)
        {
            // To the crate, a quote after `, ` is a character, and the file's end closes one.
            return Row::split(text, line, separator);
        }
        Ok(Row::new(text, line, separator, csv.fields(source)?))
    }
}

impl<'a> Iterator for Records<'a> {
    type Item = Result<Row<'a>>;

    fn next(&mut self) -> Option<Self::Item> {
        let start = self.lines.rest;
        self.lines.next().map(|line| self.read(start, line))
    }
}

impl<'a> CsvReader<'a> {
    fn new(delimiter: char) -> Self {
        let mut builder = ReaderBuilder::new();
        builder.delimiter(delimiter as u8).has_headers(false).flexible(true);
        let reader = builder.buffer_capacity(BUFFER_BYTES).from_reader(Cursor::default());
        Self { reader, delimiter, record: StringRecord::new() }
    }

    /// Reads the first record of `source`, and returns the part that it took.
    fn read(&mut self, source: &'a str) -> Result<&'a str> {
        if source.len() > 1 << 20 {
            // The crate aborts if it cannot allocate, so ask first.
            let fields = source.matches(self.delimiter).count();
            let bytes = 2 * (source.len() + memory::bytes_of::<usize>(fields));
            memory::reserve(std::hint::black_box(&mut Vec::<u8>::new()), bytes)?;
        }
        *self.reader.get_mut() = Cursor::new(source.as_bytes());
        self.reader.seek_raw(SeekFrom::Start(0), Position::new()).map_err(io::Error::from)?;
        self.reader.read_record(&mut self.record).map_err(io::Error::from)?;
        Ok(source.get(..self.reader.position().byte() as usize).unwrap_or(source))
    }

    /// Whether each field of several lines stands in `source` between two quotes, as RFC 4180 has it.
    /// A field of one quote alone is a ditto mark.
    fn closes_its_quotes(&self, source: &str) -> bool {
        self.record.iter().filter(|field| field.contains(LINE_ENDS)).all(|field| {
            let is_edge = |c: char| c == self.delimiter || LINE_ENDS.contains(&c);
            let is_ditto = field.starts_with(is_edge)
                && field.ends_with(is_edge)
                && field.contains(self.delimiter);
            !is_ditto && source.contains(&format!("\"{}\"", field.replace('"', "\"\"")))
        })
    }

    /// The record's trimmed fields, borrowed from its `source` where they stand there unchanged.
    fn fields(&self, mut source: &'a str) -> Result<Vec<Cow<'a, str>>> {
        let mut fields = Vec::new();
        memory::reserve(&mut fields, self.record.len())?;
        for field in &self.record {
            let quotes = usize::from(source.starts_with('"'));
            fields.push(
                match source.get(quotes..quotes + field.len()).filter(|own| *own == field) {
                    Some(own) => own.trim_matches(is_padding).into(),
                    None => field.trim_matches(is_padding).to_owned().into(),
                },
            );
            source = source.get(field.len() + 2 * quotes + 1..).unwrap_or_default();
        }
        Ok(fields)
    }
}
