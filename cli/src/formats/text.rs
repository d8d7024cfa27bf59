//! Text as people save it: the one place that knows encodings, separators and number spellings.

use std::borrow::Cow;
use std::cell::Cell;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::support::failure::{Result, quoted, refuse};
use crate::support::memory;

const COMMENT_MARKS: [char; 3] = ['#', '%', '!'];

/// A decoded file.
pub struct Text<'a> {
    content: Cow<'a, str>,
    /// The first decimal mark met, and its line.
    decimal_mark: Cell<Option<(char, usize)>>,
    /// Whether some number's comma cannot be a thousands separator.
    commas_are_decimal: Cell<bool>,
    /// Whether words between two tabs are one field, as a place's name is.
    has_phrases: bool,
}

/// A line that is neither blank nor a comment, split into at least one field.
pub struct Row<'a> {
    text: &'a Text<'a>,
    /// The line's number, counted from one.
    pub line: usize,
    fields: Vec<&'a str>,
    has_semicolons: bool,
    /// Whether commas or semicolons part the fields, so that one may be empty or hold spaces.
    pub is_delimited: bool,
}

impl<'a> Text<'a> {
    pub fn decode(bytes: &'a [u8]) -> Result<Self> {
        let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess(bytes), 0));
        if encoding != UTF_8 || std::str::from_utf8(bytes).is_err() {
            // The decoder aborts if it cannot allocate, so ask first.
            memory::reserve(std::hint::black_box(&mut Vec::<[u8; 3]>::new()), bytes.len())?;
        }
        let (content, _) = encoding.decode_without_bom_handling(&bytes[mark..]);
        if bytes.starts_with(b"\x1f\x8b") || bytes.starts_with(b"PK\x03\x04") {
            refuse!("this is a compressed file or a workbook; unpack it, or save it as text");
        }
        let text = Self {
            content,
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

    /// For a table whose cells may hold text.
    pub fn with_phrases(self) -> Self {
        Self { has_phrases: true, ..self }
    }

    /// Numbered and trimmed lines, whether they end in LF, CRLF or CR.
    pub fn lines(&self) -> impl Iterator<Item = (usize, &str)> {
        let padding = |c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{1a}');
        let lines = self.content.split('\n');
        let lines = lines.flat_map(|line| line.trim_end_matches('\r').split('\r'));
        (1..).zip(lines.map(move |line| line.trim_matches(padding)))
    }

    pub fn rows(&self) -> impl Iterator<Item = Result<Row<'_>>> {
        let lines = self.lines().filter(|(_, line)| !is_comment(line));
        lines.filter_map(|(line, content)| self.row(line, without_remark(content)))
    }

    /// The lines that hold nothing, or only empty cells.
    pub fn blank_lines(&self) -> impl Iterator<Item = usize> {
        let is_filler = |c: char| c.is_whitespace() || matches!(c, ',' | ';' | '"');
        self.lines().filter(move |(_, line)| line.chars().all(is_filler)).map(|(line, _)| line)
    }

    /// The comments, split as rows are, since a heading may be one.
    pub fn comments(&self) -> impl Iterator<Item = Result<Row<'_>>> {
        let lines = self.lines().filter(|(_, line)| is_comment(line));
        lines
            .filter_map(|(line, content)| self.row(line, content.trim_start_matches(COMMENT_MARKS)))
    }

    fn row<'b>(&'b self, line: usize, content: &'b str) -> Option<Result<Row<'b>>> {
        let separator = separator(content);
        let (has_semicolons, is_delimited) = (separator == Some(';'), separator.is_some());
        let row = |fields| Row { text: self, line, fields, has_semicolons, is_delimited };
        let has_phrases = self.has_phrases && !is_delimited && content.contains('\t');
        match if has_phrases { split_phrases(content) } else { split(content, separator) } {
            Ok(fields) if fields.is_empty() => None,
            fields => Some(fields.map(row)),
        }
    }

    /// The rows from the first one that looks like data. Those before it are titles and headings.
    pub fn data_rows(&self) -> impl Iterator<Item = Result<Row<'_>>> {
        let (mut above, mut first) = (None::<Row>, usize::MAX);
        for row in self.rows().map_while(Result::ok) {
            if row.looks_like_data() {
                // Of two cells, one damaged is half the row, and only the next row tells it from a title.
                let is_damaged = |above: &Row| {
                    let is_pair = above.is_delimited && above.len() == 2 && row.len() == 2;
                    is_pair && above.fields.iter().any(|field| stands_for_value(field))
                };
                first = above.filter(is_damaged).map_or(row.line, |above| above.line);
                break;
            }
            above = Some(row);
        }
        self.rows().skip_while(move |row| row.as_ref().is_ok_and(|row| row.line < first))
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

impl<'a> Row<'a> {
    pub fn len(&self) -> usize {
        self.fields.len()
    }

    /// The field at `index`, or nothing past the end.
    pub fn field(&self, index: usize) -> &'a str {
        self.fields.get(index).copied().unwrap_or_default()
    }

    pub fn starts_with(&self, keyword: &str) -> bool {
        self.field(0).eq_ignore_ascii_case(keyword)
    }

    pub fn is_number(&self, index: usize) -> bool {
        parse(self.field(index)).is_some()
    }

    /// A finite number in a header, whose decimal mark says nothing of the rows below.
    pub fn lone_number(&self, index: usize) -> Option<f64> {
        parse(self.field(index)).filter(|value| value.is_finite())
    }

    /// True for damaged data too, which must be refused and not skipped as a title.
    pub fn looks_like_data(&self) -> bool {
        let values = self.fields.iter().filter(|field| stands_for_value(field)).count();
        let empty = self.fields.iter().filter(|field| field.is_empty()).count();
        let leading = self.fields.iter().take(2).all(|field| stands_for_value(field));
        leading || (values >= 1 && 3 * (values + empty) >= 2 * self.len())
    }

    /// The finite number at `index`.
    pub fn number(&self, index: usize) -> Result<f64> {
        let (field, column) = (self.field(index), index + 1);
        let value = match parse(field) {
            Some(value) if value.is_finite() => value,
            Some(_) => refuse!(line self.line; "{} is not a finite number", quoted(field)),
            None if field.is_empty() => refuse!(line self.line; "column {column} is empty"),
            None => refuse!(line self.line; "{} in column {column} is not a number", quoted(field)),
        };
        // Where both marks occur, one of them may group thousands.
        if let Some(mark) = field.chars().find(|c| matches!(c, '.' | ',')) {
            if mark == ',' && (self.has_semicolons || !may_group_thousands(field)) {
                self.text.commas_are_decimal.set(true);
            }
            match self.text.decimal_mark.get() {
                None => self.text.decimal_mark.set(Some((mark, self.line))),
                Some((first, line)) if first != mark => refuse!(
                    line self.line;
                    "{} is ambiguous, since line {line} has `{first}` in a number; \
                     use one decimal mark and no thousands separator",
                    quoted(field)
                ),
                Some(_) => {}
            }
        }
        Ok(value)
    }

    /// Checks the numbers from `start` on, which the reader has no use for.
    pub fn require_numbers_from(&self, start: usize) -> Result<()> {
        (start..self.len()).try_for_each(|index| self.number(index).map(drop))
    }

    /// The whole number at `index`, from 0 to `limit`. `2.0e0` counts, as `numpy.savetxt` has it.
    pub fn whole(&self, index: usize, name: &str, limit: usize) -> Result<usize> {
        let (value, field) = (self.number(index)?, self.field(index));
        if value < 0.0 || value.fract() != 0.0 {
            refuse!(line self.line; "the {name} {} is not a whole number from 0", quoted(field));
        }
        if value > limit as f64 {
            refuse!(line self.line; "the {name} {} is past the limit of {limit}", quoted(field));
        }
        Ok(value as usize)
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

fn is_comment(line: &str) -> bool {
    let line = line.trim_start_matches('"');
    line.starts_with(COMMENT_MARKS) && !is_spreadsheet_error(line)
}

fn without_remark(line: &str) -> &str {
    let mut marks = line.match_indices('#').map(|(at, _)| at);
    marks.find(|&at| !is_spreadsheet_error(&line[at..])).map_or(line, |at| &line[..at])
}

/// Whether the text starts like `#N/A` or `#DIV/0!`, which is a lost value and not a comment.
fn is_spreadsheet_error(text: &str) -> bool {
    let Some(name) = text.strip_prefix('#') else { return false };
    let rest = name.trim_start_matches(|c: char| c.is_ascii_uppercase() || matches!(c, '/' | '0'));
    name.starts_with("N/A") || (rest.len() < name.len() && rest.starts_with(['!', '?']))
}

/// Whether the field is a number, one in a dress that we do not read, or a mark for a missing one.
fn stands_for_value(field: &str) -> bool {
    let dress = |c: char| c.is_whitespace() || "(),.'+-".contains(c);
    let dressed = field.contains(char::is_numeric)
        && field.chars().all(|c| c.is_numeric() || dress(c))
        && field.matches('-').count() < 2;
    let missing = ["na", "n/a", "null", "none"].iter().any(|mark| field.eq_ignore_ascii_case(mark));
    parse(field).is_some() || dressed || missing || is_spreadsheet_error(field)
}

fn may_group_thousands(number: &str) -> bool {
    number.trim_start_matches(|c: char| !c.is_ascii_digit()).split_once(',').is_some_and(
        |(head, tail)| {
            let is_group = tail.len() == 3 && tail.bytes().all(|digit| digit.is_ascii_digit());
            is_group && head.len() <= 3 && !head.starts_with('0')
        },
    )
}

/// Semicolons if there are any, else commas unless they are decimal, else `None` for spaces.
fn separator(line: &str) -> Option<char> {
    if line.contains(';') {
        Some(';')
    } else {
        (line.contains(',') && !has_decimal_commas(line)).then_some(',')
    }
}

fn split(line: &str, separator: Option<char>) -> Result<Vec<&str>> {
    let mut in_quotes = false;
    let separates = |c: char| {
        in_quotes ^= c == '"';
        !in_quotes && separator.map_or(c.is_whitespace(), |separator| c == separator)
    };
    let mut fields = Vec::new();
    for field in line.split(separates).filter(|field| separator.is_some() || !field.is_empty()) {
        memory::push(&mut fields, field.trim_matches(|c: char| c == '"' || c.is_whitespace()))?;
    }
    // Spreadsheets pad short rows with empty cells.
    while fields.pop_if(|field| field.is_empty()).is_some() {}
    Ok(fields)
}

/// Splits at tabs, and at spaces too where that frees a number.
fn split_phrases(line: &str) -> Result<Vec<&str>> {
    let mut fields = Vec::new();
    for cell in line.split('\t') {
        let words = split(cell, None)?;
        if words.len() > 1 && words.iter().all(|word| parse(word).is_none()) {
            memory::push(&mut fields, cell.trim())?;
        } else {
            words.into_iter().try_for_each(|word| memory::push(&mut fields, word))?;
        }
    }
    Ok(fields)
}

/// Whether the line is like `2 0 -4,84 0,0`: several words, with commas only inside numbers.
fn has_decimal_commas(line: &str) -> bool {
    let inside_number = |word: &str| !word.starts_with(',') && !word.ends_with(',');
    line.split_whitespace().nth(1).is_some()
        && (line.split_whitespace().filter(|word| word.contains(',')))
            .all(|word| inside_number(word) && parse(word.trim_matches('"')).is_some())
}

/// Reads a number, also with a decimal comma, a typeset minus or one of Fortran's exponents.
fn parse(field: &str) -> Option<f64> {
    field.parse().ok().or_else(|| {
        let respell = |c| match c {
            'd' | 'D' => 'e',
            ',' => '.',
            '\u{2212}' => '-',
            other => other,
        };
        let plain: String = field.chars().map(respell).collect();
        plain.parse().ok().or_else(|| {
            // Fortran drops the letter to fit three digits: 0.1234-100.
            let (mantissa, exponent) = plain.split_at_checked(plain.len().checked_sub(4)?)?;
            let dropped = mantissa.contains('.') && exponent.starts_with(['+', '-']);
            dropped.then(|| format!("{mantissa}e{exponent}").parse().ok())?
        })
    })
}
