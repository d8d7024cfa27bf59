//! A record of a text, and the numbers in it.

use std::borrow::Cow;

use super::Text;
use super::dialect::{self, Separator};
use super::lines::{COMMENT_MARKS, is_comment, is_padding};
use super::number::{
    is_missing, is_numeral, is_spreadsheet_error, may_group_thousands, parse, stands_for_value,
};
use crate::support::failure::{Result, quoted, refuse};
use crate::support::memory;

/// A line, or several that quotes join, split into fields.
pub struct Row<'a> {
    text: &'a Text<'a>,
    /// The number of its first line, counted from one.
    pub line: usize,
    /// That line, trimmed.
    pub(super) content: &'a str,
    pub(super) is_indented: bool,
    separator: Separator,
    /// Without the empty ones at the end, with which spreadsheets pad short rows.
    fields: Vec<Cow<'a, str>>,
    /// The number of fields, with those.
    pub padded_len: usize,
}

impl<'a> Row<'a> {
    pub(super) fn new(
        text: &'a Text<'a>,
        (line, content): (usize, &'a str),
        separator: Separator,
        mut fields: Vec<Cow<'a, str>>,
    ) -> Self {
        let padded_len = fields.len();
        while fields.pop_if(|field| field.is_empty()).is_some() {}
        Self {
            text,
            line,
            content: content.trim_matches(is_padding),
            is_indented: content.starts_with([' ', '\t']),
            separator,
            fields,
            padded_len,
        }
    }

    /// Splits one line in which the `csv` crate has no part: its quotes are loose, or spaces divide it.
    pub(super) fn split(
        text: &'a Text<'a>,
        (line, content): (usize, &'a str),
        separator: Separator,
    ) -> Result<Self> {
        let mut fields = Vec::new();
        let mut push = |field| memory::push(&mut fields, Cow::Borrowed(field));
        if separator != Separator::Spaces {
            separator.split(content).try_for_each(push)?;
        } else if text.has_phrases && content.contains('\t') {
            dialect::phrases(dialect::without_remark(content)).try_for_each(push)?;
        } else {
            separator.split(dialect::without_remark(content)).try_for_each(&mut push)?;
        }
        Ok(Self::new(text, (line, content), separator, fields))
    }

    /// The row as its own line suggests, and without a comment's mark. Headers and headings need not
    /// have the separator of the data below them.
    pub fn alone(&self) -> Result<Self> {
        let mut fields = Vec::new();
        let content = match &self.fields[..] {
            [Cow::Borrowed(only)] if self.is_delimited() => only,
            [_, _, ..] if self.is_delimited() => {
                self.fields
                    .iter()
                    .try_for_each(|field| memory::push(&mut fields, field.clone()))?;
                if self.is_comment() {
                    fields[0] =
                        fields[0].trim_start_matches(COMMENT_MARKS).trim().to_owned().into();
                }
                return Ok(Self { fields, ..*self });
            }
            _ => self.content,
        };
        let content =
            if self.is_comment() { content.trim_start_matches(COMMENT_MARKS) } else { content };
        Self::split(self.text, (self.line, content), Separator::of_line(content))
    }

    /// Drops a remark between delimiters: `#` after a number, or at the start of a field that lies
    /// past the `named` ones. Elsewhere `#` is a part of a name.
    pub(super) fn without_remark(mut self, named: usize) -> Self {
        if !self.is_delimited() || !self.content.contains('#') {
            return self;
        }
        let last_number = (0..self.len()).rfind(|&at| self.is_number(at)).unwrap_or(0);
        let found = self.fields().enumerate().find_map(|(at, field)| {
            let (before, remark) = field.split_at(field.find('#')?);
            let is_placed = match before.trim() {
                "" => at >= named.max(1),
                before => parse(before).is_some(),
            };
            let is_prose = remark.starts_with("# ") || at >= last_number;
            (is_placed && is_prose && !is_spreadsheet_error(remark))
                .then(|| (at, before.trim().to_owned()))
        });
        if let Some((at, before)) = found {
            self.fields.truncate(at);
            self.fields.push(before.into());
            return Self::new(self.text, (self.line, self.content), self.separator, self.fields);
        }
        self
    }

    pub fn len(&self) -> usize {
        self.fields.len()
    }

    pub fn is_empty(&self) -> bool {
        self.fields.is_empty()
    }

    /// Whether it starts with a comment's mark.
    pub fn is_comment(&self) -> bool {
        is_comment(self.content)
    }

    /// Whether one character parts the fields, so that one may be empty or hold spaces.
    pub fn is_delimited(&self) -> bool {
        self.separator != Separator::Spaces
    }

    /// The field at `index`, or nothing past the end.
    pub fn field(&self, index: usize) -> &str {
        self.fields.get(index).map_or("", |field| field)
    }

    pub fn fields(&self) -> impl Iterator<Item = &str> {
        self.fields.iter().map(|field| &**field)
    }

    /// The fields as the names of columns. Where spaces divide them, `x (mm)` is still one.
    pub fn names(&self) -> Vec<String> {
        self.joined_names(|_, _| false)
    }

    /// The same, where a word also joins the name before it if the two `belong_together`.
    pub fn joined_names(&self, belong_together: impl Fn(&str, &str) -> bool) -> Vec<String> {
        let mut names: Vec<String> = Vec::new();
        for field in self.fields() {
            match names.last_mut() {
                Some(name)
                    if !self.is_delimited()
                        && (field.starts_with(['(', '[']) || belong_together(name, field)) =>
                {
                    name.extend([" ", field]);
                }
                _ => names.push(field.into()),
            }
        }
        if let Some(last) = names.last_mut() {
            last.truncate(last.find(" # ").unwrap_or(last.len()));
        }
        names
    }

    pub fn starts_with(&self, keyword: &str) -> bool {
        self.field(0).eq_ignore_ascii_case(keyword)
    }

    pub fn is_number(&self, index: usize) -> bool {
        parse(self.field(index)).is_some()
    }

    /// Whether the field is empty, or a mark such as `NA` or `NaN`.
    pub fn is_missing(&self, index: usize) -> bool {
        self.field(index).is_empty() || is_missing(self.field(index))
    }

    /// How many of the fields are numbers.
    pub fn numbers(&self) -> usize {
        self.fields().filter_map(parse).count()
    }

    /// How many words of the line start with a digit, whatever parts them and also in a remark.
    pub(super) fn numerals(&self) -> usize {
        let words = self.content.split(|c: char| c.is_whitespace() || matches!(c, ',' | ';'));
        words.filter(|word| is_numeral(word)).count().max(self.numbers())
    }

    /// Whether the fields from `column` on are the integers from `first` on.
    pub fn counts(&self, column: usize, first: usize) -> bool {
        let mut pairs = self.fields().skip(column).zip(first..);
        column < self.len() && pairs.all(|(field, count)| field.parse() == Ok(count))
    }

    /// A finite number in a header, whose decimal mark says nothing of the rows below.
    pub fn lone_number(&self, index: usize) -> Option<f64> {
        parse(self.field(index)).filter(|value| value.is_finite())
    }

    /// True for damaged data too, and for data with another separator than the file's. Both must be
    /// refused, and not skipped as titles.
    pub fn looks_like_data(&self) -> bool {
        let holds_values = |row: &Self| {
            let values = row.fields().filter(|field| stands_for_value(field)).count();
            let empty = row.fields().filter(|field| field.is_empty()).count();
            let leading = row.fields().take(2).all(stands_for_value);
            values >= 1 && (leading || 3 * (values + empty) >= 2 * row.len())
        };
        let is_stray = |alone: Self| alone.numbers() == alone.len() && holds_values(&alone);
        holds_values(self) || self.alone().is_ok_and(is_stray)
    }

    /// Refuses a row of several numbers that the file's separator does not divide.
    pub fn require_separator(&self) -> Result<()> {
        if self.len() == 1 && !self.is_number(0) && self.alone()?.numbers() > 1 {
            refuse!(
                line self.line;
                "{} is not separated by {}, as the other lines are", quoted(self.content), self.separator
            );
        }
        Ok(())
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
            if mark == ','
                && (self.separator == Separator::Semicolon || !may_group_thousands(field))
            {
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

    /// The same, or NaN if it [is missing](Self::is_missing).
    pub fn number_or_gap(&self, index: usize) -> Result<f64> {
        if self.is_missing(index) { Ok(f64::NAN) } else { self.number(index) }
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
