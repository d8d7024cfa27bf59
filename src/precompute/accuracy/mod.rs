//! Measuring a plan against the entries that it was built from, and finding where it is wrong.
//!
//! Where all entries cost too much, three samples stand for them, and the worst counts:
//!
//! - whole rows, which cross every column, and whole columns, which cross every row;
//! - a lattice of many rows by many columns, which meets every patch two of its steps across.
//!
//! Some of the whole lines are drawn at random. The others are the least like any seen before, by
//! their entries and by their points, so a cluster or an outlier is read however few lines it has.

pub(crate) mod refinement;
mod submatrix;
mod traversal;

use std::vec::Vec;

use self::submatrix::{PerVector, SampledLines, Submatrix, VECTORS};
use self::traversal::FarthestFirst;
use super::options::{Fill, Points, Verification};
use super::request::BuildRequest;
use super::tile::inside;
use crate::kernels::random::Random;
use crate::support::heap;
use crate::support::refusal::explain;
use crate::{Error, Operator, Result, Scalar};

/// A matrix of at most this many entries is read whole, which takes under a second for most.
const ALWAYS_WHOLE: u64 = 1 << 25;
/// A larger one is read whole if that takes at most this many times the entries that built it.
const READS_PER_BUILD: u64 = 4;
/// Past this many entries, reading all of them takes minutes, and so needs the caller's word.
const MOST_UNASKED: u64 = 1 << 32;
/// The whole lines of each kind on each side of a sample: random, unusual and suspect.
const SAMPLED_LINES: usize = 16;
/// The entries of the lattice, for each row and each column of the matrix.
const LATTICE_ENTRIES_PER_LINE: usize = 64;
/// The standard errors by which an estimate must clear what is allowed.
const MARGIN: f64 = 4.0;

/// A matrix, or a tile of one, in stored order. A *line* is a row or a column, and a `side` is 0
/// for the rows and 1 for the columns, which is also their order in each pair.
#[derive(Clone, Copy)]
pub(crate) struct SourceMatrix<'a, 'request, T> {
    pub request: &'a BuildRequest<'request>,
    pub fill: Fill<'a, T>,
    /// The numbers of rows and of columns. Neither is zero.
    pub shape: [usize; 2],
    /// The plans' number of each stored line; empty if they are the same.
    pub orders: [&'a [u32]; 2],
    /// Where the lines lie, by the plans' numbers.
    pub points: [Option<Points<'a>>; 2],
}

impl<T> SourceMatrix<'_, '_, T> {
    /// The number by which a plan's products know a `stored` line.
    fn plans_index(&self, side: usize, stored: usize) -> usize {
        self.orders[side].get(stored).map_or(stored, |&index| index as usize)
    }

    pub fn area(&self) -> u64 {
        self.shape[0] as u64 * self.shape[1] as u64
    }

    /// The entries in a sampled lattice.
    fn lattice_area(&self) -> u64 {
        LATTICE_ENTRIES_PER_LINE as u64 * (self.shape[0] + self.shape[1]) as u64
    }
}

/// Measures plans against a matrix. It keeps the entries' products with random vectors, and what
/// earlier attempts have shown.
pub(crate) struct Verifier<'a, 'request, T> {
    pub source: SourceMatrix<'a, 'request, T>,
    verification: Verification,
    random: Random,
    /// The whole matrix alone, or the samples that the latest plan was compared with.
    parts: Vec<Submatrix>,
    is_whole: bool,
    /// Whether the lattice in `parts` has served a measurement already.
    is_used: bool,
    /// For each side, the searches for unusual lines: by their entries, and by their points if
    /// there are any.
    traversals: [Vec<FarthestFirst>; 2],
    /// The Frobenius norm; an estimate unless the whole matrix was read.
    pub norm: f64,
    /// Rising rows, then columns, that the samples of a build must include.
    pub suspects: [Vec<usize>; 2],
}

/// A plan's error in the Frobenius norm, as a multiple of some unit.
#[derive(Clone, Copy, Default)]
struct ErrorEstimate {
    estimate: f64,
    /// The estimate, raised by [`MARGIN`] standard errors of the scatter among the random vectors.
    bound: f64,
}

impl<'a, 'request, T: Scalar> Verifier<'a, 'request, T> {
    /// Reads the whole matrix or a first sample, as `verification` says. A sample that is all zeros
    /// is not believed.
    pub fn new(source: SourceMatrix<'a, 'request, T>, verification: Verification) -> Result<Self> {
        let whole = match verification {
            Verification::Auto => source.area() <= ALWAYS_WHOLE,
            other => other == Verification::AllEntries,
        };
        let mut own =
            Self::start(source, verification, whole, source.request.random.fork(usize::MAX))?;
        if own.norm == 0.0 && !own.is_whole {
            if source.area() > MOST_UNASKED {
                return Err(explain!(
                    Error::ToleranceUnreachable,
                    "the sampled entries are zero, which says nothing of the others: set \
                     verification to all entries, which reads {:.1e}, or leave out the zero rows \
                     and columns",
                    source.area() as f64
                ));
            }
            own.read_whole()?;
        }
        Ok(own)
    }

    /// The verifier of a `tile` whose first row and column are this `corner` of the matrix. It
    /// inherits the suspects.
    pub fn of_tile<'b>(
        &self,
        tile: SourceMatrix<'b, 'request, T>,
        corner: [usize; 2],
        random: Random,
    ) -> Result<Verifier<'b, 'request, T>> {
        let whole = self.is_whole || tile.area() <= 2 * READS_PER_BUILD * tile.lattice_area();
        let mut own = Verifier::start(tile, Verification::Sample, whole, random)?;
        for (side, suspects) in self.suspects.iter().enumerate() {
            let inside = inside(suspects, &(corner[side]..corner[side] + tile.shape[side]));
            own.suspects[side] = heap::collect(inside.iter().map(|line| line - corner[side]))?;
        }
        Ok(own)
    }

    fn start(
        source: SourceMatrix<'a, 'request, T>,
        verification: Verification,
        whole: bool,
        random: Random,
    ) -> Result<Self> {
        let (parts, traversals, suspects, is_whole, is_used, norm) = Default::default();
        let mut own = Self {
            source,
            verification,
            random,
            parts,
            is_whole,
            is_used,
            traversals,
            norm,
            suspects,
        };
        if whole { own.read_whole() } else { own.survey() }.map(|()| own)
    }

    /// Whether errors are measured on all entries.
    pub fn is_whole(&self) -> bool {
        self.is_whole
    }

    fn read_whole(&mut self) -> Result<()> {
        self.parts.clear();
        let [rows, cols] = self.source.shape.map(SampledLines::all);
        let whole = Submatrix::read(&self.source, [rows?, cols?], &mut self.random)?;
        (0..2).try_for_each(|side| self.describe(side, &whole))?;
        (self.norm, self.is_whole, self.parts) = (whole.norm, true, heap::single(whole)?);
        Ok(())
    }

    /// Takes a first sample, which estimates the norm. The lattice shows unusual rows, those show
    /// unusual columns, and those every unusual row.
    fn survey(&mut self) -> Result<()> {
        let lattice = self.read_lattice()?;
        let mut chosen = Vec::new();
        by_entries::<T>(&lattice, 0)?.advance(SAMPLED_LINES / 2, &mut chosen)?;
        chosen.iter_mut().for_each(|row| *row = lattice.lines[0].indices[*row]);
        let rows = self.read_lines(0, SAMPLED_LINES / 2, &chosen)?;
        chosen.clear();
        by_entries::<T>(&rows, 1)?.advance(SAMPLED_LINES, &mut chosen)?;
        let cols = self.read_lines(1, SAMPLED_LINES / 2, &chosen)?;
        self.describe(0, &cols)?;
        self.describe(1, &rows)?;
        // A heavy entry inflates the estimate that draws it at random, but seldom two of them.
        self.norm = lattice.norm.min(rows.norm.max(cols.norm));
        self.parts = heap::single(lattice)?;
        Ok(())
    }

    /// Starts the traversals of a `side`, from a `submatrix` that has all its lines.
    fn describe(&mut self, side: usize, submatrix: &Submatrix) -> Result<()> {
        let source = &self.source;
        self.traversals[side] = heap::single(by_entries::<T>(submatrix, side)?)?;
        let Some(Points { dim, coordinates }) = source.points[side] else { return Ok(()) };
        let at = |line, axis| coordinates[source.plans_index(side, line) * dim + axis];
        heap::push(&mut self.traversals[side], FarthestFirst::new(source.shape[side], dim, at)?)
    }

    /// Up to `count` lines of each traversal, unlike those that it gave before, and not suspect.
    fn unusual(&mut self, side: usize, count: usize) -> Result<Vec<usize>> {
        let mut lines = Vec::new();
        for traversal in &mut self.traversals[side] {
            traversal.skip(&self.suspects[side]);
            traversal.advance(count, &mut lines)?;
        }
        Ok(lines)
    }

    /// Reads the crossings of evenly spread random rows and columns.
    fn read_lattice(&mut self) -> Result<Submatrix> {
        let source = &self.source;
        let random = &mut self.random;
        let step = libm::sqrt(source.area() as f64 / source.lattice_area() as f64);
        let [rows, cols] = source.shape.map(|len| {
            SampledLines::draw(len, libm::ceil(len as f64 / step) as usize, &[], random)
        });
        Submatrix::read(source, [rows?, cols?], random)
    }

    /// Whole lines of a `side`: the `chosen` ones, and one from each of so many `strata`.
    fn read_lines(&mut self, side: usize, strata: usize, chosen: &[usize]) -> Result<Submatrix> {
        let shape = self.source.shape;
        let some = SampledLines::draw(shape[side], strata, chosen, &mut self.random)?;
        let mut lines = [some, SampledLines::all(shape[1 - side])?];
        lines.rotate_left(side);
        Submatrix::read(&self.source, lines, &mut self.random)
    }

    /// Reads what the next plan is compared with. A sample is fresh each time, since a build fits
    /// the lines that it has been shown.
    fn prepare(&mut self) -> Result<()> {
        if self.is_whole {
            return Ok(());
        }
        let affordable = READS_PER_BUILD.saturating_mul(self.source.request.entries_read());
        if self.verification == Verification::Auto && self.source.area() <= affordable {
            return self.read_whole();
        }
        if core::mem::replace(&mut self.is_used, true) {
            self.parts.clear();
            self.parts = heap::single(self.read_lattice()?)?;
        }
        for side in 0..2 {
            let mut chosen = self.unusual(side, SAMPLED_LINES)?;
            let suspects = &self.suspects[side];
            // Kernels are often singular at the ends.
            let ends = [0, self.source.shape[side] - 1];
            let again =
                self.random.stratified(0..suspects.len(), SAMPLED_LINES).map(|at| suspects[at]);
            again.chain(ends).try_for_each(|line| heap::push(&mut chosen, line))?;
            let lines = self.read_lines(side, SAMPLED_LINES, &chosen)?;
            heap::push(&mut self.parts, lines)?;
        }
        Ok(())
    }

    /// The error of a `plan`, in multiples of `unit`, by the part that shows the most.
    fn misfit(&self, plan: &dyn Operator<T>, unit: f64) -> Result<ErrorEstimate> {
        self.parts.iter().try_fold(ErrorEstimate::default(), |worst, part| {
            let own = ErrorEstimate::of(part.residual(&self.source, plan, 0, unit)?.of_matrix);
            let (estimate, bound) = (worst.estimate.max(own.estimate), worst.bound.max(own.bound));
            Ok(ErrorEstimate { estimate, bound })
        })
    }

    /// The relative error of a `plan` that has no tolerance to meet.
    pub fn error(&mut self, plan: &dyn Operator<T>) -> Result<f64> {
        self.prepare()?;
        Ok(self.misfit(plan, self.norm.max(f64::MIN_POSITIVE))?.estimate)
    }
}

/// The lines of a `side`, placed by their products with random vectors, which keep distances.
fn by_entries<T: Scalar>(submatrix: &Submatrix, side: usize) -> Result<FarthestFirst> {
    let products = &submatrix.products[side];
    let coordinate = |line: usize, v: usize| products[line * T::PARTS + v % T::PARTS][v];
    FarthestFirst::new(products.len() / T::PARTS, VECTORS, coordinate)
}

impl ErrorEstimate {
    /// The mean and its bound, from independent estimates of the squared error.
    fn of(squares: PerVector) -> Self {
        let count = VECTORS as f64;
        let mean = squares.iter().sum::<f64>() / count;
        let variance = squares.iter().map(|x| (x - mean) * (x - mean)).sum::<f64>() / (count - 1.0);
        let bound = libm::sqrt(mean + MARGIN * libm::sqrt(variance / count)).min(f64::INFINITY);
        Self { estimate: libm::sqrt(mean), bound }
    }
}
