//! The rows of a text model, and the checks that all formats share.

use swallowtail::sphere::MAX_DEGREE;

use super::{Convention, Format, Model, Normalisation, Physics, Request, Term, Trend};
use crate::formats::text::Row;
use crate::support::failure::{Result, refuse};
use crate::support::memory;

/// Past this degree a model needs more rows than its degree, or `--lmax`, so that one mistyped
/// number cannot ask for gigabytes.
const MAX_SPARSE_DEGREE: usize = 4095;

/// So many rows in unbroken sequence show that a file means to list every term.
const SEQUENCE: usize = 32;

pub struct Listing {
    pub format: Format,
    pub convention: Convention,
    pub epoch: Option<f64>,
    pub physics: Physics,
    pub heights: Option<[f64; 2]>,
    pub(super) trend: Option<Trend>,
    /// The highest degree, if the header states it.
    pub degree: Option<usize>,
    /// The highest order, if the header states it.
    pub order: Option<usize>,
    /// Each term with its line, in the file's order.
    pub rows: Vec<(Term, usize)>,
    /// The highest degree among them.
    top: usize,
}

/// Reads l and m from the columns `at` and `at + 1`.
pub fn degree_and_order(row: &Row, at: usize) -> Result<(usize, usize)> {
    degree_and_order_in(row, [at, at + 1])
}

pub fn degree_and_order_in(row: &Row, columns: [usize; 2]) -> Result<(usize, usize)> {
    let l = row.whole(columns[0], "degree", MAX_DEGREE)?;
    let m = row.whole(columns[1], "order", MAX_DEGREE)?;
    if m > l {
        refuse!(line row.line; "the order {m} exceeds the degree {l}");
    }
    Ok((l, m))
}

/// Reads l, m, C and S from the columns that start at `at`.
pub fn term(row: &Row, at: usize) -> Result<Term> {
    let (l, m) = degree_and_order(row, at)?;
    Ok(Term { l, m, c: row.number(at + 2)?, s: row.number(at + 3)? })
}

impl Listing {
    pub fn new(format: Format, normalisation: Normalisation) -> Self {
        let convention = Convention { normalisation, condon_shortley: false };
        Self {
            format,
            convention,
            epoch: None,
            physics: Physics::default(),
            heights: None,
            trend: None,
            degree: None,
            order: None,
            rows: Vec::new(),
            top: 0,
        }
    }

    pub fn push(&mut self, term: Term, line: usize) -> Result<()> {
        for (name, value, stated) in
            [("degree", term.l, self.degree), ("order", term.m, self.order)]
        {
            if let Some(stated) = stated.filter(|&stated| value > stated) {
                refuse!(line line; "the {name} {value} exceeds the header's {stated}");
            }
        }
        memory::push(&mut self.rows, (term, line))?;
        self.top = self.top.max(term.l);
        // With more rows than terms, some must repeat, and the rest of the file need not be held.
        if self.rows.len() as u64 > (self.top as u64 + 1) * (self.top as u64 + 2) / 2 {
            self.require_distinct()?;
        }
        Ok(())
    }

    /// Sorts the rows, and refuses a term that is given twice or a file that was cut short.
    pub fn check(&mut self, request: &Request) -> Result<()> {
        let cut = self.require_whole(self.top, request.lmax);
        self.require_distinct()?;
        cut
    }

    pub fn into_model(mut self, request: &Request) -> Result<Model> {
        let Some(&(top, top_line)) = self.rows.iter().max_by_key(|(term, _)| term.l) else {
            refuse!(
                "no coefficients; expected a table of l, m, C, S, or an ICGEM, SHADR, GRACE, \
                 IGRF, .shc, WMM or Geomag file"
            );
        };
        self.check(request)?;
        if request.lmax.is_none() && top.l > MAX_SPARSE_DEGREE && self.rows.len() <= top.l {
            refuse!(
                line top_line;
                "the degree {0} is past the limit of {MAX_SPARSE_DEGREE} for a model of so few \
                 rows; if it is meant, pass --lmax {0}",
                top.l
            );
        }

        let lmax = request.lmax.unwrap_or(top.l);
        let convention = self.convention.overridden_by(request);
        convention.require_degree(lmax.min(top.l))?;
        let mut terms = Vec::new();
        memory::reserve(&mut terms, self.rows.len())?;
        terms.extend(self.rows.iter().map(|&(term, _)| term).filter(|term| term.l <= lmax));
        let Self { format, epoch, physics, heights, trend, .. } = self;
        Ok(Model { format, convention, epoch, lmax, physics, heights, terms, trend })
    }

    /// Sorts the rows, and refuses any term that is given twice.
    fn require_distinct(&mut self) -> Result<()> {
        self.rows.sort_unstable_by_key(|&(term, line)| (term.l, term.m, line));
        for pair in self.rows.windows(2) {
            let ((a, first), (b, again)) = (pair[0], pair[1]);
            if (a.l, a.m) == (b.l, b.m) {
                refuse!(line again; "degree {}, order {} repeats line {first}", b.l, b.m);
            }
        }
        Ok(())
    }

    /// Refuses a file that was cut short, unless the degrees up to `wanted` are all there.
    fn require_whole(&self, top: usize, wanted: Option<usize>) -> Result<()> {
        let Some(&(last, line)) = self.rows.last() else { return Ok(()) };
        let follows = |next: &dyn Fn(Term) -> (usize, usize)| {
            self.rows.windows(2).all(|pair| next(pair[0].0) == (pair[1].0.l, pair[1].0.m))
        };
        let lowest = self.rows[0].0.l;
        let by_degree = follows(&|t| if t.m < t.l { (t.l, t.m + 1) } else { (t.l + 1, 0) });
        let by_order =
            follows(&|t| if t.l < top { (t.l + 1, t.m) } else { (lowest.max(t.m + 1), t.m + 1) });
        let whole_degrees = if by_degree { last.l + usize::from(last.m == last.l) } else { 0 };
        if wanted.is_some_and(|lmax| lmax < whole_degrees) {
            return Ok(());
        }

        let top_order = self.rows.iter().map(|(term, _)| term.m).max().unwrap_or(0);
        let stops_midway =
            (by_degree && last.m < last.l && lowest < top) || (by_order && last.l < top);
        let fault = match (self.degree, self.order) {
            (Some(degree), _) if top < degree => {
                format!("it reaches degree {top}, but its header says {degree}")
            }
            (_, Some(order)) if top_order < order => {
                format!("it reaches order {top_order}, but its header says {order}")
            }
            (_, None) if stops_midway && self.rows.len() >= SEQUENCE => {
                format!("its rows stop at degree {}, order {}", last.l, last.m)
            }
            _ => return Ok(()),
        };
        let remedy = match whole_degrees.checked_sub(1) {
            Some(lmax) => format!("; --lmax {lmax} reads the whole degrees"),
            None => String::new(),
        };
        refuse!(line line; "the file is cut short: {fault}{remedy}")
    }
}
