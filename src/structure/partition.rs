//! Cutting a matrix into tiles that are each oscillatory, smooth or small.
//!
//! Every function hands its visitor tiles that cover the matrix exactly once and are never empty.
//! The visitor may break off the walk. A refused call visits nothing.

use core::ops::{ControlFlow, Range};

use crate::Result;
use crate::support::checks::require_at_least_one;
use crate::support::refusal::{require, require_each, require_monotone};
use crate::support::size::Size;

/// A rectangle of a matrix.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tile {
    /// The rows of the matrix that the tile covers.
    pub rows: Range<usize>,
    /// The columns of the matrix that the tile covers.
    pub cols: Range<usize>,
    /// How the tile's entries behave.
    pub kind: TileKind,
}

/// How the entries of a tile behave, and so how it is best stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TileKind {
    /// The entries oscillate throughout, so the tile is best stored as a butterfly.
    Oscillatory,
    /// The entries do not oscillate, so the tile is best stored as a low-rank product.
    Smooth,
    /// A boundary between the two passes through the tile, so it is best stored densely.
    Crossing,
}

/// The degrees `first`, `first + step`, … of a Legendre matrix's `count` columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Degrees {
    /// The degree of column 0.
    pub first: usize,
    /// The difference in degree between neighbouring columns: at least 1, and 2 for one parity.
    pub step: usize,
    /// The number of columns.
    pub count: usize,
}

impl Degrees {
    /// The degrees `first + j * step` for `j` below `count`.
    pub const fn new(first: usize, step: usize, count: usize) -> Self {
        Self { first, step, count }
    }

    fn check(self) -> Result<()> {
        require!(self.step > 0, "the step between degrees must be at least 1", step = self.step)?;
        (Size::new(self.count.saturating_sub(1)) * self.step + self.first)
            .get_for(&[("degrees", &self)])
            .map(drop)
    }

    /// The degree of a `column`.
    fn of(self, column: usize) -> f64 {
        (self.first + column * self.step) as f64
    }

    /// How many columns have a degree below `degree`.
    fn below(self, degree: f64) -> usize {
        (libm::ceil((degree - self.first as f64) / self.step as f64) as usize).min(self.count)
    }
}

/// The most tiles that wait to be classified. Each split leaves three, and a side can be halved
/// only so often.
const MOST_WAITING: usize = 3 * usize::BITS as usize + 1;

/// Partitions a `rows` × `cols` matrix by the caller's own rule.
///
/// It starts from nearly square blocks (Bremer, Chen and Yang 2021, eq. 31), and splits 2 × 2 each
/// that `classify` calls [`TileKind::Crossing`], until one of its sides is at most `min_size`.
/// `classify` takes a tile's rows and columns, and `visit` gets each final tile.
///
/// # Errors
/// If `min_size` is 0.
pub fn by_classifier(
    rows: usize,
    cols: usize,
    min_size: usize,
    classify: &mut dyn FnMut(Range<usize>, Range<usize>) -> TileKind,
    visit: &mut dyn FnMut(Tile) -> ControlFlow<()>,
) -> Result<()> {
    check_min_size(min_size)?;
    let (short, long) = (rows.min(cols), rows.max(cols));
    if short == 0 {
        return Ok(());
    }
    let blocks = long / short + usize::from(long % short >= short.div_ceil(2));
    let edge = |block: usize| block * (long / blocks) + block.min(long % blocks);
    let mut waiting = heapless::Vec::<_, MOST_WAITING>::new();
    for block in 0..blocks {
        let part = edge(block)..edge(block + 1);
        let mut next = Some(if rows >= cols { (part, 0..cols) } else { (0..rows, part) });
        while let Some((rows, cols)) = next {
            let kind = classify(rows.clone(), cols.clone());
            if kind == TileKind::Crossing && rows.len().min(cols.len()) > min_size {
                for cols in halves(&cols).into_iter().rev() {
                    waiting
                        .extend(halves(&rows).into_iter().rev().map(|rows| (rows, cols.clone())));
                }
            } else if visit(Tile { rows, cols, kind }).is_break() {
                return Ok(());
            }
            next = waiting.pop();
        }
    }
    Ok(())
}

fn halves(range: &Range<usize>) -> [Range<usize>; 2] {
    let middle = range.start.midpoint(range.end);
    [range.start..middle, middle..range.end]
}

/// Partitions the associated Legendre matrix of order `m` along its turning points.
///
/// Row i is the ring with sin θ = `sines[i]`; these rise or fall throughout. Degree l oscillates
/// where (l + ½) sin θ ≥ √(m² − ¼) (Bremer, Chen and Yang 2021, eq. 30), and everywhere if m = 0.
/// Tiles are split and visited as in [`by_classifier`].
///
/// # Errors
/// If the `sines` are not monotone or not from 0 to 1, if the `degrees` start below `m`, have a step
/// of 0 or overflow, or if `min_size` is 0.
pub fn by_turning_point(
    m: usize,
    sines: &[f64],
    degrees: Degrees,
    min_size: usize,
    visit: &mut dyn FnMut(Tile) -> ControlFlow<()>,
) -> Result<()> {
    check_sines(sines)?;
    degrees.check()?;
    require!(
        degrees.first >= m,
        "degrees must be at least the order m",
        first_degree = degrees.first,
        m
    )?;
    let turning = libm::sqrt((m as f64 * m as f64 - 0.25).max(0.0));
    let mut classify = |rows: Range<usize>, cols: Range<usize>| {
        let (a, b) = (sines[rows.start], sines[rows.end - 1]);
        if (degrees.of(cols.start) + 0.5) * a.min(b) >= turning {
            TileKind::Oscillatory
        } else if (degrees.of(cols.end - 1) + 0.5) * a.max(b) < turning {
            TileKind::Smooth
        } else {
            TileKind::Crossing
        }
    };
    by_classifier(sines.len(), degrees.count, min_size, &mut classify, visit)
}

/// Ten terms of Stieltjes's expansion of Pₗ(cos θ) reach ε = 2.2e-16 where l sin θ is at least
/// n_M = ⌊½ [ε π^(3/2) Γ(M + 1) / (4 Γ(M + ½)²)]^(−1/(M + ½))⌋, with M = 10.
const STIELTJES_DEGREE: f64 = 50.0;

/// Partitions the Legendre matrix of order 0 where Stieltjes's expansion holds (Yin, Wu, Song and
/// Yang 2019, §4). `sines` is as for [`by_turning_point`].
///
/// With degrees below N, strip k has those from αᵏN to αᵏ⁻¹N. Its rows with αᵏN sin θ ≥ 50 are one
/// oscillatory tile, unless a side of that is at most `min_size`. All else is
/// [`TileKind::Crossing`].
///
/// # Errors
/// If the `sines` are not monotone or not from 0 to 1, if the `degrees` have a step of 0 or overflow,
/// or if `min_size` is 0.
pub fn by_stieltjes(
    sines: &[f64],
    degrees: Degrees,
    min_size: usize,
    visit: &mut dyn FnMut(Tile) -> ControlFlow<()>,
) -> Result<()> {
    check_sines(sines)?;
    degrees.check()?;
    check_min_size(min_size)?;
    let mut flow = ControlFlow::Continue(());
    let mut emit = |rows: Range<usize>, cols: Range<usize>, kind| {
        if flow.is_continue() && !rows.is_empty() && !cols.is_empty() {
            flow = visit(Tile { rows, cols, kind });
        }
    };
    let n = degrees.of(degrees.count.saturating_sub(1)) + 1.0;
    let alpha = 1.0 / libm::log(n / STIELTJES_DEGREE).max(2.0);
    let rows = sines.len();
    let mut end = degrees.count;
    let mut lowest = alpha * n;
    while lowest > STIELTJES_DEGREE {
        let cols = degrees.below(lowest)..end;
        let least_sine = STIELTJES_DEGREE / lowest;
        let (boundary, interior) = if sines.first() <= sines.last() {
            let edge = sines.partition_point(|&sine| sine < least_sine);
            (0..edge, edge..rows)
        } else {
            let edge = sines.partition_point(|&sine| sine >= least_sine);
            (edge..rows, 0..edge)
        };
        if interior.len().min(cols.len()) > min_size {
            emit(boundary, cols.clone(), TileKind::Crossing);
            emit(interior, cols.clone(), TileKind::Oscillatory);
        } else {
            emit(0..rows, cols.clone(), TileKind::Crossing);
        }
        (end, lowest) = (cols.start, alpha * lowest);
    }
    emit(0..rows, 0..end, TileKind::Crossing);
    Ok(())
}

fn check_min_size(min_size: usize) -> Result<()> {
    require_at_least_one!(min_size)
}

fn check_sines(sines: &[f64]) -> Result<()> {
    require_each("sines", sines, "sines must lie between 0 and 1", |s| (0.0..=1.0).contains(s))?;
    require_monotone("sines", sines, "sines must rise or fall throughout: one hemisphere")
}
