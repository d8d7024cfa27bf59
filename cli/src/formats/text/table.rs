//! Finding a table in a text: its heading, its index columns and its rows.

use super::lines::COMMENT_MARKS;
use super::number::stands_for_value;
use super::{Heading, Row, Text, Vocabulary, is_index_name};
use crate::support::failure::{Result, refuse};
use crate::support::input::remark;

/// The labels of rows that spreadsheets put below a table.
const SUMMARIES: [&str; 5] = ["total", "totals", "sum", "mean", "average"];

pub struct Table<'a> {
    text: &'a Text<'a>,
    /// The lines up to this one are no part of the table.
    start: usize,
    pub first: Row<'a>,
    /// The last line above the data that the reader knows as a heading, else the last such comment.
    pub heading: Option<Heading>,
    /// Without that, the last line above the data, else the last comment. It may be a title.
    pub above: Option<Heading>,
}

impl<'a> Table<'a> {
    pub fn read(text: &'a Text, vocabulary: Vocabulary) -> Result<Self> {
        let Some(table) = Self::find(text, 0, vocabulary)? else { refuse!("no rows of numbers") };
        Ok(table)
    }

    /// The table below the line `start`, if any row there looks like data.
    pub fn find(text: &'a Text, start: usize, vocabulary: Vocabulary) -> Result<Option<Self>> {
        // Each holds the last of its kind among the plain lines, and then among the comments.
        let (mut headings, mut others) = ([None::<Heading>, None], [None::<Row>, None]);
        let mut records = text.records().peekable();
        let mut first = loop {
            let Some(row) = records.next().transpose()? else { return Ok(None) };
            if row.line <= start || row.is_empty() {
                continue;
            }
            let heading = headings.iter().flatten().next();
            let row = row.without_remark(heading.map_or(0, |heading| heading.names.len()));
            let is_announced = heading.is_some_and(|heading| heading.announces(&row));
            let is_known = (vocabulary.is_data)(&row);
            let kind = usize::from(row.is_comment());
            if row.is_comment() {
                let is_as_wide = heading.is_some_and(|heading| heading.names.len() == row.len());
                if is_label(&row) && row.numbers() > 1 && (is_as_wide || is_known) {
                    break row;
                }
            } else if is_announced && row.numbers() > 1 {
                break row;
            }
            if row.numbers() < row.len() {
                let candidate = Heading::new(&row, vocabulary)?;
                if (vocabulary.is_heading)(&candidate.names) {
                    headings[kind] = Some(candidate);
                    continue;
                }
            }
            if !row.is_comment() {
                let next = records.peek().and_then(|next| next.as_ref().ok());
                let is_numbering = heading.is_none() && numbers_the_columns(&row, next);
                if !is_numbering && (is_announced || is_known || row.looks_like_data()) {
                    break row;
                }
                headings[0].as_mut().map(|heading| heading.add_units(&row)).transpose()?;
            }
            // Units do not displace a heading that shows an index.
            let has_index =
                |own: &Row| own.is_delimited() && own.len() > 1 && is_index_name(own.field(0));
            let is_displaced = |own: &Row| {
                !has_index(own)
                    || (own.line + 1, own.len()) != (row.line, row.len())
                    || row.numbers() > 0
            };
            if others[kind].as_ref().is_none_or(is_displaced) {
                others[kind] = Some(row);
            }
        };
        let heading = headings.into_iter().flatten().next();
        // Of two cells, one damaged is half the row, and only the next row tells it from a title.
        let is_damaged = |above: &mut Row| {
            let is_pair = above.is_delimited() && above.len() == 2 && first.len() == 2;
            let is_below = heading.as_ref().is_none_or(|heading| heading.line < above.line);
            is_pair
                && is_below
                && !above.field(0).is_empty()
                && above.fields().any(stands_for_value)
        };
        if let Some(damaged) = others[0].take_if(is_damaged) {
            first = damaged;
        }
        let above = others.iter().flatten().next().filter(|_| heading.is_none());
        let above = above.map(|row| Heading::new(row, vocabulary)).transpose()?;
        let mut table = Self { text, start, first, heading: None, above: None };
        table.heading = heading.map(|heading| table.aligned(heading, true));
        table.above = above.map(|above| table.aligned(above, false));
        Ok(Some(table))
    }

    /// Mends a line that is one name off: `#,x,y` over two columns, or a heading of R or pandas that has
    /// no cell over the index. Any other heading that lacks a name may lack the last.
    fn aligned(&self, mut heading: Heading, is_known: bool) -> Heading {
        let (count, first) = (heading.names.len(), &self.first);
        if heading.is_comment && count == first.len() + 1 && heading.names[0].is_empty() {
            heading.names.remove(0);
        } else if !heading.is_comment && count + 1 == first.len() {
            let is_from_r = heading.is_quoted && first.content.starts_with('"');
            let lacks_index = if heading.is_made_up() || (is_from_r && !first.is_delimited()) {
                is_from_r || self.has_row_numbers() || self.has_row_names()
            } else {
                (is_from_r || (is_known && heading.is_indented)) && self.has_row_numbers()
            };
            if lacks_index {
                remark(format_args!(
                    "line {} has no name for column 1, which is read as an index",
                    heading.line
                ));
                heading.names.insert(0, String::new());
            }
        }
        heading
    }

    /// The rows from the first on, whatever their width.
    fn body(&self) -> impl Iterator<Item = Row<'a>> {
        self.text.rows().map_while(Result::ok).skip_while(|row| row.line < self.first.line)
    }

    /// Whether the first column holds words alone.
    fn has_row_names(&self) -> bool {
        self.body().all(|row| !stands_for_value(row.field(0)) && !row.field(0).is_empty())
    }

    /// Whether there are several rows, and the first column counts them from 0 or 1.
    fn has_row_numbers(&self) -> bool {
        self.counts_rows(0)
    }

    fn counts_rows(&self, column: usize) -> bool {
        let Ok(from @ 0..=1) = self.first.field(column).parse::<usize>() else { return false };
        self.body().nth(1).is_some()
            && self.body().zip(from..).all(|(row, n)| row.field(column).parse() == Ok(n))
    }

    /// Whether a column past the [index](Self::index_columns) holds no data either, by an unknown
    /// heading: it is a second index, or holds remarks.
    pub fn is_label_column(&self, column: usize) -> bool {
        let Some(heading) = self.above.as_ref().filter(|own| own.is_delimited && !own.is_comment)
        else {
            return false;
        };
        let is_word =
            |row: Row| !row.field(column).contains(char::is_numeric) && !row.is_number(column);
        match heading.names.get(column) {
            Some(name) if !is_index_name(name) => {
                !self.first.is_missing(column)
                    && !stands_for_value(self.first.field(column))
                    && self.body().all(is_word)
            }
            _ => heading.names.len() + 1 >= self.first.len() && self.counts_rows(column),
        }
    }

    /// Whether the line has a name for each column. Between delimiters, a row may end early.
    pub fn fits(&self, heading: &Heading) -> bool {
        let (names, first) = (heading.names.len(), &self.first);
        names == first.len() || (first.is_delimited() && names > first.len())
    }

    /// The line [above](Self::above), if it has a name for each cell of the first row.
    pub fn unknown_heading(&self) -> Option<&Heading> {
        let widths = self.first.len()..=self.first.padded_len;
        self.above.as_ref().filter(|above| widths.contains(&above.names.len()))
    }

    /// How many columns at the left only label the rows, by an [unknown heading](Self::unknown_heading).
    pub fn index_columns(&self) -> usize {
        let Some(heading) = self.unknown_heading().filter(|own| own.names.len() > 1) else {
            return 0;
        };
        let named = heading.names.iter().take_while(|name| is_index_name(name)).count();
        // A title or a comment may start with such a word by chance.
        let is_sure = (heading.is_delimited && !heading.is_comment) || heading.names[0].is_empty();
        match named.min(heading.names.len() - 1) {
            0 => usize::from(is_sure && self.has_row_names()),
            named if is_sure || self.has_row_numbers() || self.has_row_names() => named,
            _ => 0,
        }
    }

    /// Refuses a first row `0,1,2` above reals, which may be the heading that pandas gives to unnamed
    /// columns, and points out what else may be its work.
    pub fn require_no_numbering(&self) -> Result<()> {
        let first = &self.first;
        if self.heading.is_some() || self.unknown_heading().is_some_and(|own| own.is_delimited) {
            return Ok(());
        }
        if first.len() > 1 && first.counts(0, 0) && self.body().nth(1).is_some() {
            let is_real = |field: &str| field.parse::<i64>().is_err();
            let is_ambiguous = match first.len() {
                2 => {
                    first.is_delimited() && self.body().skip(1).all(|row| row.fields().all(is_real))
                }
                _ => self.body().any(|row| row.fields().any(is_real)),
            };
            if is_ambiguous {
                let numbers = if first.len() == 2 { "0, 1" } else { "0, 1, 2, ..." };
                refuse!(
                    line first.line;
                    "{numbers} may be a heading or data; remove it, or write 0.0 if it is data"
                );
            } else if first.is_delimited() {
                remark(format_args!(
                    "line {} is read as data, though it counts the columns",
                    first.line
                ));
            }
        } else if first.is_delimited()
            && first.len() > 2
            && self.body().nth(2).is_some()
            && self.has_row_numbers()
        {
            remark(
                "column 1 is read as data, though it counts the rows; a heading can name it `index`",
            );
        }
        Ok(())
    }

    /// The rows, of any width. `used` lists columns that hold numbers. If the first is not among them,
    /// it may hold a label like `#2`, and such a line is no comment.
    pub fn ragged_rows(&self, used: &[usize]) -> impl Iterator<Item = Result<Row<'a>>> {
        let named =
            self.heading.as_ref().or(self.unknown_heading()).map_or(0, |own| own.names.len());
        let top = self
            .heading
            .as_ref()
            .map_or(self.start, |heading| heading.line.min(self.first.line - 1));
        let is_data = move |row: &Row| {
            if !row.is_comment() {
                if row.line > self.first.line && SUMMARIES.iter().any(|name| row.starts_with(name))
                {
                    remark(format_args!(
                        "line {} is read as data, though it may sum up the others",
                        row.line
                    ));
                }
                return row.line >= self.first.line && !row.is_empty();
            }
            let is_as_wide = match row.is_delimited() {
                true => row.len() <= named.max(self.first.len()),
                false => row.len() == self.first.len(),
            };
            let is_value = |&at: &usize| at > 0 && (row.is_number(at) || row.is_missing(at));
            let fits = row.line > top
                && is_as_wide
                && row.numbers() > 0
                && used.iter().any(|&at| row.is_number(at))
                && used.iter().all(is_value);
            if fits && !row.content.starts_with('"') {
                let kind = if is_label(row) {
                    "data; a comment has a space after its mark"
                } else {
                    "a comment; quote the first cell if it is data"
                };
                remark(format_args!("line {} is read as {kind}", row.line));
            }
            fits && is_label(row)
        };
        let kept = used.iter().map(|at| at + 1).fold(named, usize::max);
        let rows = self.text.records().filter(move |row| row.as_ref().map_or(true, is_data));
        rows.map(move |row| Ok(row?.without_remark(kept)))
    }

    /// The same, where a row must have the table's `width`. Between delimiters it may end early, since a
    /// missing cell cannot move the others.
    pub fn rows(&self, width: usize, used: &[usize]) -> impl Iterator<Item = Result<Row<'a>>> {
        self.ragged_rows(used).map(move |row| {
            let (row, first) = (row?, &self.first);
            row.require_separator()?;
            if if row.is_delimited() { row.len() > width } else { row.len() != first.len() } {
                let (line, width) = match &self.heading {
                    Some(heading) if row.is_delimited() && self.fits(heading) => {
                        (heading.line, width)
                    }
                    _ => (first.line, first.len()),
                };
                refuse!(line row.line; "{} columns, but line {line} has {width}", row.len());
            }
            Ok(row)
        })
    }
}

/// Whether a line that starts like a comment may start with a label instead, as `#2` or `"# 2"`.
fn is_label(row: &Row) -> bool {
    let name = row.field(0).trim_start_matches(COMMENT_MARKS);
    row.content.starts_with('"') || !(name.is_empty() || name.starts_with(char::is_whitespace))
}

/// Whether the row is surely pandas's heading of unnamed columns, since an index stands before them.
fn numbers_the_columns(row: &Row, next: Option<&Row>) -> bool {
    next.is_some_and(|next| match row.is_delimited() && is_index_name(row.field(0)) {
        true => (row.counts(1, 0) || row.counts(1, 1)) && !next.field(0).is_empty(),
        false => {
            row.len() > 1 && row.counts(0, 0) && next.len() == row.len() + 1 && next.field(0) == "0"
        }
    })
}
