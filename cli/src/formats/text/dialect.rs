//! Choosing, once for a file, what separates its columns.

use std::fmt;

use super::lines::{Lines, is_comment, is_padding};
use super::number::{is_spreadsheet_error, parse};
use super::records::LONGEST_RECORD;

/// The lines, other than comments, on which the choice rests.
const SAMPLE_LINES: usize = 1000;
/// The characters that are looked at in each.
const SAMPLE_WIDTH: usize = 2000;
/// The weight of a comment's vote. It decides only if every row starts like one, as `#1,0,0` does.
const COMMENT_WEIGHT: f64 = 1e-6;

#[derive(Clone, Copy, PartialEq)]
pub enum Separator {
    /// Any run of white space.
    Spaces,
    Comma,
    Semicolon,
    Tab,
}

/// Of two that explain a line equally well, the later is taken.
const CANDIDATES: [Separator; 3] = [Separator::Spaces, Separator::Comma, Separator::Semicolon];

impl Separator {
    pub fn delimiter(self) -> Option<char> {
        match self {
            Self::Spaces => None,
            Self::Comma => Some(','),
            Self::Semicolon => Some(';'),
            Self::Tab => Some('\t'),
        }
    }

    /// Each line votes for the separator that explains it best. A row of numbers outweighs a title.
    pub fn of_file(lines: Lines) -> Self {
        if has_comma_heading(lines.clone()) {
            return Self::Comma;
        }
        let mut votes = [0.0; CANDIDATES.len()];
        let (mut rows, mut last) = (0, "");
        for line in joined(lines).take(20 * SAMPLE_LINES) {
            let line = sample(line);
            if let Some((separator, weight)) = vote(line) {
                let share = if is_comment(line) { COMMENT_WEIGHT } else { 1.0 };
                votes[separator as usize] += share * weight;
            }
            if !is_comment(line) {
                (rows, last) = (rows + 1, line);
            }
            if rows == SAMPLE_LINES {
                break;
            }
        }
        let counted = CANDIDATES.into_iter().zip(votes).filter(|&(_, votes)| votes > 0.0);
        counted.max_by(|a, b| a.1.total_cmp(&b.1)).map_or_else(|| Self::of_line(last), |won| won.0)
    }

    /// The separator of a line that stands alone.
    pub fn of_line(line: &str) -> Self {
        let line = sample(line);
        let divides = |separator: &Self| separator.split(line).nth(1).is_some();
        let by_presence = || CANDIDATES.into_iter().rfind(divides).unwrap_or(Self::Spaces);
        vote(line).map_or_else(by_presence, |(separator, _)| separator)
    }

    /// The trimmed fields of one line. A quote counts only if it opens a field and another closes it,
    /// so that an inch mark stays a character.
    pub fn split(self, line: &str) -> impl Iterator<Item = &str> {
        let separates = move |c: char| self.delimiter().map_or(is_padding(c), |own| c == own);
        let pads = move |c: char| is_padding(c) && Some(c) != self.delimiter();
        let mut rest = Some(line);
        std::iter::from_fn(move || {
            let start = rest?.trim_start_matches(pads);
            if self == Self::Spaces && start.is_empty() {
                return None;
            }
            let quoted = quoted_length(start).unwrap_or(0);
            let (field, after) = start
                .split_at(start[quoted..].find(separates).map_or(start.len(), |at| quoted + at));
            rest = after.strip_prefix(separates);
            Some(field.trim_matches(|c| c == '"' || is_padding(c)))
        })
    }
}

impl fmt::Display for Separator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(["spaces", "commas", "semicolons", "tabs"][*self as usize])
    }
}

/// The bytes from an opening quote to the closing one, inclusive. Doubled quotes do not close.
fn quoted_length(text: &str) -> Option<usize> {
    let mut rest = text.strip_prefix('"')?;
    loop {
        rest = rest.split_once('"')?.1;
        match rest.strip_prefix('"') {
            Some(further) => rest = further,
            None => return Some(text.len() - rest.len()),
        }
    }
}

/// Whether a line like `lat,lon,notes` stands above rows of as many fields. That settles the matter,
/// whatever the notes hold. A title would have spaces after its commas.
fn has_comma_heading(lines: Lines) -> bool {
    let numbers = |line: &str| Separator::Comma.split(line).filter_map(parse).count();
    let lines = joined(lines)
        .take(SAMPLE_LINES)
        .filter(|line| !is_comment(line) && line.len() < SAMPLE_WIDTH);
    let mut lines = lines.peekable();
    let Some(heading) = std::iter::from_fn(|| lines.next_if(|line| numbers(line) < 2)).last()
    else {
        return false;
    };
    let width = Separator::Comma.split(heading).count();
    !heading.contains([';', '\t'])
        && !heading.contains(", ")
        && numbers(heading) == 0
        && lines.peek().is_some()
        && lines.all(|line| Separator::Comma.split(line).count() == width)
}

/// The lines that are not blank. Those that a quoted field seems to join come as one.
fn joined(mut lines: Lines<'_>) -> impl Iterator<Item = &str> {
    let is_unpaired = |line: &str| line.matches('"').count() % 2 == 1;
    let opens = |line: &str| line.split([',', ';', '\t']).any(|cell| cell.starts_with('"'));
    let next = move || {
        let start = lines.rest;
        let (_, line) = lines.next()?;
        if is_unpaired(line) && opens(line) {
            let mut ahead = lines.clone();
            if ahead.by_ref().take(LONGEST_RECORD - 1).any(|(_, line)| is_unpaired(line)) {
                lines = ahead;
                return Some(
                    start[..start.len() - lines.rest.len()].trim_end_matches(['\n', '\r']),
                );
            }
        }
        Some(line)
    };
    std::iter::from_fn(next).filter(|line| !line.trim().is_empty())
}

/// The start of a line, without a remark that follows a number.
fn sample(line: &str) -> &str {
    let line = line.char_indices().nth(SAMPLE_WIDTH).map_or(line, |(at, _)| &line[..at]);
    let follows_number =
        |at: &usize| line[..*at].trim_end().ends_with(|c: char| c.is_ascii_digit());
    let remark = line.match_indices('#').map(|(at, _)| at).find(follows_number);
    // Unless it follows a row's numbers, it may be a part of a name.
    remark
        .map(|at| &line[..at])
        .filter(|row| vote(row).is_some_and(|(_, weight)| weight > 1.0))
        .unwrap_or(line)
}

/// The separator that leaves the most characters of the line in numbers, and the vote's weight.
fn vote(line: &str) -> Option<(Separator, f64)> {
    let is_number = |field: &str| field.trim_matches(',') == field && parse(field).is_some();
    // A word like `A,1,2,serial` shows that the spaces lie within fields.
    let is_glued = |word: &str| !is_number(word) && word.split([',', ';']).any(is_number);
    let ballots = [Separator::Tab].into_iter().chain(CANDIDATES).filter_map(|separator| {
        let fields: Vec<_> = separator.split(line).collect();
        let numbers: Vec<_> = fields.iter().filter(|field| is_number(field)).collect();
        let is_refuted = separator == Separator::Spaces && fields.iter().any(|word| is_glued(word));
        let characters: usize = numbers.iter().map(|number| number.len()).sum();
        let weight = numbers.len().pow(2) as f64 / fields.len() as f64;
        (fields.len() > 1 && characters > 0 && !is_refuted)
            .then_some((characters, separator, weight))
    });
    ballots
        .max_by_key(|&(characters, ..)| characters)
        // Whether tabs are more than spaces is decided later.
        .map(|(_, own, weight)| {
            (if own == Separator::Tab { Separator::Spaces } else { own }, weight)
        })
}

/// Whether each tab starts a cell, as a spreadsheet writes them, and tabs do not just align columns.
pub fn has_tab_cells(lines: Lines) -> bool {
    let mut lines = joined(lines).filter(|line| !is_comment(line)).take(SAMPLE_LINES).peekable();
    let has_number =
        |line: &str| line.contains('\t') && Separator::Tab.split(line).any(|c| parse(c).is_some());
    let above = std::iter::from_fn(|| lines.next_if(|line| !has_number(line))).last();
    let Some(width) = lines.peek().map(|line| Separator::Tab.split(line).count()) else {
        return false;
    };
    let mut is_filled = vec![false; width];
    if let Some(heading) = above.filter(|line| line.contains('\t')) {
        // R gives its column of row names no cell in the heading.
        let Some(unnamed @ 0..=1) = width.checked_sub(Separator::Tab.split(heading).count()) else {
            return false;
        };
        for (is_filled, name) in is_filled[unnamed..].iter_mut().zip(Separator::Tab.split(heading))
        {
            *is_filled = !name.is_empty();
        }
    }
    for line in lines {
        let holds_numbers = |cell: &str| {
            cell.contains(' ')
                && cell.split(' ').all(|word| word.is_empty() || parse(word).is_some())
        };
        if Separator::Tab.split(line).count() != width
            || Separator::Tab.split(line).any(holds_numbers)
        {
            return false;
        }
        for (is_filled, cell) in is_filled.iter_mut().zip(Separator::Tab.split(line)) {
            *is_filled |= !cell.is_empty();
        }
    }
    is_filled.is_sorted_by(|left, right| left >= right)
}

/// A line that spaces divide, up to a `#` that starts a later word or follows a number.
pub fn without_remark(line: &str) -> &str {
    if !line.contains('#') {
        return line;
    }
    let mut rest = line.trim_start_matches(is_padding);
    let mut is_first = true;
    while !rest.is_empty() {
        let quoted = quoted_length(rest).unwrap_or(0);
        let end = rest[quoted..].find(is_padding).map_or(rest.len(), |at| quoted + at);
        if let Some(at) = rest[..end].find('#')
            && ((at == 0 && !is_first) || parse(&rest[..at]).is_some())
            && !is_spreadsheet_error(&rest[at..])
        {
            return &line[..line.len() - rest.len() + at];
        }
        (rest, is_first) = (rest[end..].trim_start_matches(is_padding), false);
    }
    line
}

/// Splits at tabs, and at spaces too where that frees a number.
pub fn phrases(line: &str) -> impl Iterator<Item = &str> {
    Separator::Tab.split(line).filter(|cell| !cell.is_empty()).flat_map(|cell| {
        let has_number = Separator::Spaces.split(cell).any(|word| parse(word).is_some());
        if has_number { Separator::Spaces } else { Separator::Tab }.split(cell)
    })
}
