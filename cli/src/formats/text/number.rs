//! The spellings of a number, and of its absence.

/// Reads a number, also with a decimal comma, a typeset minus or one of Fortran's exponents.
pub fn parse(field: &str) -> Option<f64> {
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

/// Whether the text starts like `#N/A` or `#DIV/0!`, which is a lost value and not a comment.
pub fn is_spreadsheet_error(text: &str) -> bool {
    let Some(name) = text.strip_prefix('#') else { return false };
    let rest = name.trim_start_matches(|c: char| c.is_ascii_uppercase() || matches!(c, '/' | '0'));
    name.starts_with("N/A") || (rest.len() < name.len() && rest.starts_with(['!', '?']))
}

/// Whether the field is a mark for a missing value, as R, pandas and spreadsheets write them.
pub fn is_missing(field: &str) -> bool {
    const MARKS: [&str; 9] = ["na", "n/a", "#n/a", "<na>", "nan", "-nan", "null", "none", "--"];
    MARKS.iter().any(|mark| field.eq_ignore_ascii_case(mark))
}

/// Whether a digit comes before any letter, as in `40N` but not in `[m2/s2]`.
pub fn is_numeral(field: &str) -> bool {
    field.chars().find(|c| c.is_alphanumeric()).is_some_and(char::is_numeric)
}

/// Whether the field is a number, one in a dress that we do not read, or a mark for a missing one.
pub fn stands_for_value(field: &str) -> bool {
    let dress = |c: char| c.is_whitespace() || "(),.'+-".contains(c);
    let dressed = field.contains(char::is_numeric)
        && field.chars().all(|c| c.is_numeric() || dress(c))
        && field.matches('-').count() < 2;
    // Dashes also underline headings.
    let missing = is_missing(field) && field != "--";
    parse(field).is_some() || dressed || missing || is_spreadsheet_error(field)
}

pub fn may_group_thousands(number: &str) -> bool {
    number.trim_start_matches(|c: char| !c.is_ascii_digit()).split_once(',').is_some_and(
        |(head, tail)| {
            let is_group = tail.len() == 3 && tail.bytes().all(|digit| digit.is_ascii_digit());
            is_group && head.len() <= 3 && !head.starts_with('0')
        },
    )
}
