//! Which column of a table of coefficients holds what.

use super::Term;
use super::listing;
use crate::formats::text::{Heading, Row, Table, Vocabulary, is_index_name, words};
use crate::support::failure::{Result, quoted, refuse};
use crate::support::input::remark;

/// The names of l, m, C and S.
const NAMES: [&[&str]; 4] = [
    &["l", "n", "degree", "deg", "ell"],
    &["m", "order", "ord"],
    &["c", "clm", "cnm", "cbar", "cos", "cosine", "g", "glm", "gnm"],
    &["s", "slm", "snm", "sbar", "sin", "sine", "h", "hlm", "hnm"],
];
/// Words that change nothing after one of those, as in `C_lm`, `C(n,m)` and `g (nT)`.
const SUFFIXES: [&str; 10] =
    ["l", "n", "m", "lm", "nm", "bar", "nt", "coefficient", "coeff", "coef"];
/// Words that mark an uncertainty, at the start of a name or at its end.
const UNCERTAINTIES: [&str; 8] = ["sigma", "sig", "sd", "std", "err", "error", "uncertainty", "σ"];

pub const VOCABULARY: Vocabulary = Vocabulary { names, is_heading, ..Vocabulary::NONE };

/// The columns of l, m, C and S, where they are not just the first four.
pub struct TermColumns {
    pub at: [usize; 4],
    pub width: usize,
}

fn names(row: &Row) -> Vec<String> {
    let is_prefix = |name: &str| UNCERTAINTIES.contains(&name.to_lowercase().as_str());
    row.joined_names(|name, next| is_prefix(name) && quantity(next).is_some())
}

/// Which of l, m, C and S a column of this name holds.
fn quantity(name: &str) -> Option<usize> {
    let (name, unit) = name.split_once(['(', '[']).unwrap_or((name, ""));
    let all = words(name);
    let (first, rest) = all.split_first()?;
    let is_rate = words(unit).iter().any(|word| word == "yr" || word == "year");
    let is_plain = !is_rate
        && rest.iter().all(|word| {
            SUFFIXES.contains(&word.as_str())
                || NAMES[..2].iter().any(|own| own.contains(&word.as_str()))
        });
    NAMES.iter().position(|own| own.contains(&first.as_str())).filter(|_| is_plain)
}

fn find(names: &[String]) -> [Option<usize>; 4] {
    std::array::from_fn(|own| names.iter().position(|name| quantity(name) == Some(own)))
}

/// A title may speak of degree and order too, but not before all else.
fn is_heading(names: &[String]) -> bool {
    let index = names.iter().take_while(|name| is_index_name(name)).count();
    match find(names) {
        [Some(l), Some(m), None, None] => l.max(m) == index + 1,
        [l, m, ..] => l.is_some() && m.is_some(),
    }
}

impl TermColumns {
    /// `None` if the table has the usual columns.
    pub fn of(table: &Table) -> Result<Option<Self>> {
        let first = &table.first;
        let Some(heading @ Heading { line, names, .. }) = &table.heading else {
            let index = table.index_columns();
            let width = table.unknown_heading().map_or(0, |heading| heading.names.len());
            return Ok((index > 0).then(|| Self { at: [0, 1, 2, 3].map(|at| at + index), width }));
        };
        let [Some(l), Some(m), c, s] = find(names) else { return Ok(None) };
        let is_complex = |name: &&String| {
            words(name).iter().any(|word| ["im", "imag", "imaginary"].contains(&word.as_str()))
        };
        if let Some(name) =
            names.iter().find(is_complex).filter(|_| s.is_none() && table.fits(heading))
        {
            refuse!(
                line line;
                "the column {} belongs to complex harmonics, but a model has C and S of real ones; \
                 if these are C and S, pass --skip-lines {line}",
                quoted(name)
            );
        }
        // Columns of other names stand for C and S in their order.
        let is_free = |at: &usize| {
            *at > l.max(m)
                && ![c, s].contains(&Some(*at))
                && !names
                    .get(*at)
                    .is_some_and(|name| is_uncertainty(name) || quantity(name).is_some())
        };
        let mut free = (0..).filter(is_free);
        let [c, s] = [c, s].map(|own| own.or_else(|| free.next()).unwrap_or_default());
        let at = [l, m, c, s];
        // A row of order 0 may lack its S.
        let fits = table.fits(heading) || (first.len() == s && s + 1 == names.len());
        if !fits && at.is_sorted() && (heading.is_comment || at == [0, 1, 2, 3]) {
            return Ok(None);
        } else if !fits {
            refuse!(
                line line;
                "this reads as a heading of {} columns, but line {} has {}; if it is a title, pass \
                 --skip-lines {line}",
                names.len(), first.line, first.len()
            );
        }
        let others: Vec<_> =
            (0..names.len()).filter(|own| !at.contains(own)).map(|own| &names[own]).collect();
        let is_unknown = |name: &&&String| !is_index_name(name) && !is_uncertainty(name);
        if let Some(again) = others.iter().find(|name| quantity(name).is_some()) {
            refuse!(line line; "the column {} repeats an earlier one", quoted(again));
        }
        let unknown: Vec<_> = others.iter().filter(is_unknown).map(|name| quoted(name)).collect();
        if !unknown.is_empty() {
            remark(format_args!("these columns are not used: {}", unknown.join(", ")));
        }
        let is_usual = at == [0, 1, 2, 3] && unknown.is_empty() && matches!(others.len(), 0 | 2);
        Ok((!is_usual).then_some(Self { at, width: names.len() }))
    }

    pub fn term(&self, row: &Row) -> Result<Term> {
        let [l, m, c, s] = self.at;
        let (l, m) = listing::degree_and_order_in(row, [l, m])?;
        // Some tables leave out every S of order 0, which multiplies sin 0.
        let lacks_sine = m == 0
            && if row.is_delimited() {
                row.is_missing(s)
            } else {
                row.len() == s && s + 1 == self.width
            };
        if row.len() > self.width || (row.len() < self.width && !row.is_delimited() && !lacks_sine)
        {
            refuse!(line row.line; "{} columns, but the heading has {}", row.len(), self.width);
        }
        Ok(Term { l, m, c: row.number(c)?, s: if lacks_sine { 0.0 } else { row.number(s)? } })
    }
}

fn is_uncertainty(name: &str) -> bool {
    let name = name.to_lowercase();
    UNCERTAINTIES.iter().any(|word| name.starts_with(word) || name.ends_with(word))
}
