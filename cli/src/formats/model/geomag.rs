//! The `.COF` of NOAA's program Geomag 7: one model after another, each under its own header.
//!
//! A header has a name, the epoch, the degrees of the field, of its yearly change and of its acceleration,
//! the first and last year, and the least and greatest height in km. A row has n, m, g, h, ġ and ḣ. Both
//! may end in a name and a count. A model without a yearly change is linear from its epoch to the next's.

use std::collections::BTreeMap;

use swallowtail::sphere::MAX_DEGREE;

use super::listing::{self, Listing};
use super::{Format, Normalisation, Physics, Request, Term, Trend, choose_epoch, wmm};
use crate::formats::text::{Row, Text, is_numeral};
use crate::support::failure::{Result, refuse};
use crate::support::input::remark;
use crate::support::memory;

const HEADER_COLUMNS: usize = 9;
const ROW_COLUMNS: usize = 6;

/// One of the file's models.
struct Snapshot {
    line: usize,
    epoch: f64,
    /// The first and the last year for which it is meant.
    years: [f64; 2],
    has_rates: bool,
    listing: Listing,
    rates: Vec<Term>,
}

pub fn recognise(text: &Text) -> bool {
    let first =
        text.rows().map_while(Result::ok).find(|row| is_header(row) || row.looks_like_data());
    first.is_some_and(|row| is_header(&row))
}

fn is_header(row: &Row) -> bool {
    let is_named = row.field(0).contains(char::is_alphabetic) && !row.is_number(0);
    let is_year = |at| row.lone_number(at).is_some_and(|year| year > 1000.0);
    is_named
        && (1..HEADER_COLUMNS).all(|at| row.is_number(at))
        && [1, 5, 6].into_iter().all(is_year)
        && row.len() <= HEADER_COLUMNS + 2
}

pub fn parse(text: &Text, request: &Request) -> Result<Listing> {
    let mut models = read_models(text, request)?;
    let (Some(first), Some(last)) = (models.first(), models.last()) else {
        refuse!("no Geomag header")
    };
    let epoch = choose_epoch(request, last.epoch, first.years[0], last.years[1])?;
    let chosen = models.iter().position(|model| epoch < model.years[1]).unwrap_or(models.len() - 1);
    let next = models.drain(chosen + 1..).next();
    let Snapshot { line, epoch: own, years, has_rates, mut listing, mut rates } =
        models.swap_remove(chosen);
    if epoch < years[0] {
        refuse!(line line; "the epoch {epoch} lies in a gap before this model, which starts in {}", years[0]);
    }

    // The value, its yearly change and the line of each term. The next model may have more terms.
    let mut terms = BTreeMap::new();
    for (&(term, line), rate) in listing.rows.iter().zip(&rates) {
        let rate = if has_rates { [rate.c, rate.s] } else { [0.0; 2] };
        terms.insert((term.l, term.m), ([term.c, term.s], rate, line));
    }
    if let Some(next) = next.filter(|_| !has_rates) {
        let span = next.epoch - own;
        terms.values_mut().for_each(|(value, rate, _)| *rate = value.map(|value| -value / span));
        for &(Term { l, m, c, s }, line) in &next.listing.rows {
            let (value, rate, _) = terms.entry((l, m)).or_insert(([0.0; 2], [0.0; 2], line));
            *rate = [(c - value[0]) / span, (s - value[1]) / span];
        }
    }
    let heights = listing.heights;
    listing = Listing::new(Format::Geomag, Normalisation::Schmidt);
    (listing.epoch, listing.physics, listing.heights) =
        (Some(epoch), Physics::GEOMAGNETIC, heights);
    rates.clear();
    for ((l, m), (value, rate, line)) in terms {
        let [c, s] = [0, 1].map(|part| value[part] + (epoch - own) * rate[part]);
        listing.push(Term { l, m, c, s }, line)?;
        memory::push(&mut rates, Term { l, m, c: rate[0], s: rate[1] })?;
    }
    listing.trend = Some(Trend { powers: vec![rates], until: years[1] });
    Ok(listing)
}

fn read_models(text: &Text, request: &Request) -> Result<Vec<Snapshot>> {
    let mut models: Vec<Snapshot> = Vec::new();
    for row in text.rows() {
        let row = row?;
        if is_header(&row) {
            let model = Snapshot::new(&row)?;
            if models
                .last()
                .is_some_and(|last| model.epoch <= last.epoch || model.years[1] <= last.years[1])
            {
                refuse!(line row.line; "the epochs do not increase");
            }
            memory::push(&mut models, model)?;
        } else if let Some(model) = models.last_mut().filter(|_| !wmm::is_closing(row.field(0))) {
            model.push(&row)?;
        }
    }
    for model in &mut models {
        if model.listing.rows.is_empty() {
            refuse!(line model.line; "the file is cut short: this model has no rows");
        }
        model.listing.check(request)?;
        // Checking has sorted the terms.
        model.rates.sort_unstable_by_key(|rate| (rate.l, rate.m));
    }
    Ok(models)
}

impl Snapshot {
    fn new(header: &Row) -> Result<Self> {
        let mut listing = Listing::new(Format::Geomag, Normalisation::Schmidt);
        let degree = header.whole(2, "header's degree", MAX_DEGREE)?;
        (listing.degree, listing.order) = (Some(degree), Some(degree));
        listing.heights = Some([header.number(7)?, header.number(8)?]);
        if header.number(4)? != 0.0 {
            refuse!(line header.line; "the header announces an acceleration, which no row can hold");
        }
        let (epoch, years) = (header.number(1)?, [header.number(5)?, header.number(6)?]);
        let has_rates = header.whole(3, "degree of the yearly change", MAX_DEGREE)? > 0;
        Ok(Self { line: header.line, epoch, years, has_rates, listing, rates: Vec::new() })
    }

    fn push(&mut self, row: &Row) -> Result<()> {
        let is_labelled = !row.is_number(ROW_COLUMNS)
            && (row.len() < ROW_COLUMNS + 2 || is_numeral(row.field(ROW_COLUMNS + 1)));
        if !(ROW_COLUMNS..=ROW_COLUMNS + 2).contains(&row.len()) || !is_labelled {
            refuse!(
                line row.line;
                "expected n, m, g, h, their two rates and perhaps a name and a count, but found {} columns",
                row.len()
            );
        }
        let term = listing::term(row, 0)?;
        let rate = Term { c: row.number(4)?, s: row.number(5)?, ..term };
        if !self.has_rates && (rate.c, rate.s) != (0.0, 0.0) {
            remark(format_args!(
                "the header in line {} announces no yearly change, so that in its rows is not used",
                self.line
            ));
        }
        memory::push(&mut self.rates, rate)?;
        self.listing.push(term, row.line)
    }
}
