//! How one sequence is cut into rows, the tables for that, and the transform that follows them.

#![allow(unsafe_code)]

use core::slice;

use super::chain::{Chain, START_COST, entry, short_cost};
use super::stage::{First, FirstStage};
use super::tile::{Last, LastStep, strip_start};
use crate::kernels::fft::radices::Radices;
use crate::kernels::fft::roots::root;
use crate::kernels::fft::{Direction, LaneRecipe};
use crate::kernels::simd::{Entry, MAX_LANES, overlapping_starts, pair_in_lane};
use crate::support::arena::{Arena, Reader};
use crate::support::size::Size;
use crate::{Complex, Real, SimdLevel};

/// Times for one element, in the units of [`Radices::cost`]: to turn and transpose it, and for the
/// stages of the primes above 7.
const TRANSPOSE_COST: u64 = 6;
const ROUGH_COST: u64 = 60;
/// Rows of several vectors do not fit the registers. Divided by the lanes, this is the time that
/// each column then loses.
const SPILL_COST: u64 = 40;

/// Shorter transforms gain nothing from vectors. No row is longer.
const LEAST_LEN: usize = MAX_LANES;

/// It depends on the length, the precision and the instruction set, and holds no tables.
#[derive(Clone, Copy)]
pub(in crate::kernels::fft) struct SingleRecipe<T> {
    pub level: SimdLevel,
    pub len: usize,
    lanes: usize,
    rows: usize,
    columns: usize,
    /// The vectors that cover a row.
    strips: usize,
    first: Entry<FirstStage<T>>,
    first_stride: usize,
    down: Columns<T>,
    last: Entry<LastStep<T>>,
    /// The reals of work, and the bytes of the tables.
    pub work_len: usize,
    pub table_bytes: usize,
    /// Where the positions of the rows start, and the columns' tables.
    starts: [usize; 2],
}

/// The transform of the columns.
#[derive(Clone, Copy)]
#[allow(clippy::large_enum_variant, reason = "there is no heap to put a chain on")]
enum Columns<T> {
    Smooth(Chain<T>),
    /// One strip, after a first stage that only copies.
    Rough(LaneRecipe),
}

impl<T: Real> SingleRecipe<T> {
    /// The fastest way with an instruction set up to the `widest`. `None` if there are no vectors,
    /// or `len` is too short or has no small factor.
    pub fn new(len: usize, widest: SimdLevel) -> Option<Self> {
        let levels =
            SimdLevel::available().filter(|level| level.lanes::<T>() <= widest.lanes::<T>());
        let recipes = levels.flat_map(|level| {
            let divisors = (2..=MAX_LANES).filter(move |&columns| len.is_multiple_of(columns));
            divisors.filter_map(move |columns| Self::cut(len / columns, columns, level))
        });
        recipes.min_by_key(Self::cost).filter(|_| len >= LEAST_LEN)
    }

    fn cut(rows: usize, columns: usize, level: SimdLevel) -> Option<Self> {
        let last = entry!(level, columns, P in [2 3 4 5 6 7 8 9 10 12 15 16] => Last<P>)?;
        let lanes = Some(level.lanes::<T>()).filter(|&lanes| lanes <= rows)?;
        let strips = columns.div_ceil(lanes);
        let (down, elements, down_size) = match Chain::new(rows, strips, level) {
            Some(chain) => {
                (Columns::Smooth(chain), rows * strips, Size::of::<Complex<T>>(rows - 1))
            }
            None if strips == 1 => {
                let recipe = LaneRecipe::new(rows).ok()?;
                (Columns::Rough(recipe), recipe.work_len(), recipe.table_size::<T>())
            }
            None => return None,
        };
        let (first, first_stride) = match &down {
            Columns::Smooth(chain) => (chain.first, chain.first_stride),
            Columns::Rough(_) => (level.entry::<_, First<1>>()?, rows),
        };
        let factors = Size::of::<Complex<T>>(rows.next_multiple_of(lanes) * (columns - 1));
        let starts = [factors.get().ok()?, (factors + Size::of::<u32>(rows + 1)).get().ok()?];
        let (work_len, table_bytes) = (elements * 2 * lanes, (down_size + starts[1]).get().ok()?);
        Some(Self {
            level,
            len: rows * columns,
            lanes,
            rows,
            columns,
            strips,
            first,
            first_stride,
            down,
            last,
            work_len,
            table_bytes,
            starts,
        })
    }

    /// The transforms that take about as long as a whole vector of them does with one in each lane.
    pub(super) fn most_count(&self) -> usize {
        let quarters = if matches!(self.down, Columns::Smooth(_)) { 3 } else { 1 };
        (quarters * self.lanes / 4).max(1)
    }

    fn cost(&self) -> u64 {
        let down = match &self.down {
            Columns::Smooth(chain) => chain.cost(self.strips),
            Columns::Rough(..) => {
                START_COST + self.rows as u64 * (Radices::of(self.rows, 7).cost() + ROUGH_COST)
            }
        };
        let spill = if self.strips > 1 { SPILL_COST / self.lanes as u64 } else { 0 };
        let band = (self.strips * self.lanes) as u64 * TRANSPOSE_COST
            + self.columns as u64 * (short_cost(self.columns) + spill);
        down + self.rows.div_ceil(self.lanes) as u64 * band
    }

    /// Writes the factors of the last step in the order of their use, the positions, and the tables
    /// of the columns.
    pub fn fill(&self, arena: &mut Arena) {
        let Self { len, lanes, rows, columns, .. } = *self;
        let factors = arena.take::<T>(rows.next_multiple_of(lanes) * (columns - 1) * 2);
        let mut elements = factors.chunks_exact_mut(2 * lanes);
        for top in overlapping_starts(rows, lanes) {
            for (column, element) in (1..columns).zip(&mut elements) {
                for lane in 0..lanes {
                    let row = top + pair_in_lane::<T>(lanes, lane);
                    let factor = root::<T>((row * column) as u64, len as u64);
                    (element[lane], element[lanes + lane]) = (factor.re, factor.im);
                }
            }
        }
        let positions = arena.take::<u32>(rows + 1);
        match &self.down {
            Columns::Smooth(chain) => chain.fill(arena.take(rows - 1), positions),
            Columns::Rough(recipe) => {
                let tables = arena.take::<u8>(self.table_bytes - self.starts[1]);
                recipe.fill::<T>(&mut Arena::new(tables));
                positions[..rows]
                    .copy_from_slice(recipe.view::<T>(&mut Reader::new(tables)).positions());
            }
        }
        positions[rows] = positions[0];
    }

    /// Transforms the `input` into the `output`, which may be the same.
    ///
    /// # Safety
    /// Both hold the recipe's length. The `tables` are those of [`Self::fill`], and the `work` is
    /// aligned and of [`Self::work_len`].
    #[inline(never)]
    pub unsafe fn transform(
        &self,
        direction: Direction,
        (input, output): (*const Complex<T>, *mut Complex<T>),
        tables: *const u8,
        work: *mut T,
    ) {
        let Self { lanes, rows, columns, strips, .. } = *self;
        let last_row = input.wrapping_add((rows - 1) * columns);
        let mut stage =
            FirstStage { input, last_row, columns, work, strips, stride: self.first_stride };
        // SAFETY: the caller's promise covers every row of the input, the work and the output.
        unsafe {
            if columns == lanes {
                (self.first)(&stage);
            } else {
                self.start_uneven(&mut stage);
            }
            match &self.down {
                Columns::Smooth(chain) => chain.finish(work, tables.add(self.starts[1]).cast()),
                Columns::Rough(recipe) => self.finish_rough(recipe, tables, work),
            }
            let (factors, positions) = (tables.cast(), tables.add(self.starts[0]).cast());
            (self.last)(&LastStep { work, positions, rows, factors, output, direction });
        }
    }

    /// The first `stage` where a row is not one vector.
    #[inline(never)]
    unsafe fn start_uneven(&self, stage: &mut FirstStage<T>) {
        let (Self { lanes, columns, strips, .. }, FirstStage { input, last_row, work, .. }) =
            (self, *stage);
        if columns < lanes {
            // A vector from the last row would reach past the input. Those of the others end within it.
            let mut padded = [Complex::default(); LEAST_LEN + MAX_LANES / 2];
            // SAFETY: every input has at least `LEAST_LEN` values, which end with its last row.
            unsafe {
                let end = last_row.add(*columns).sub(LEAST_LEN).cast::<[Complex<T>; LEAST_LEN]>();
                padded[..LEAST_LEN].copy_from_slice(&*end);
                return (self.first)(&FirstStage {
                    last_row: padded.as_ptr().add(LEAST_LEN - columns),
                    ..*stage
                });
            }
        }
        for strip in 0..*strips {
            let left = strip_start(strip, *columns, *lanes);
            (stage.input, stage.last_row) = (input.wrapping_add(left), last_row.wrapping_add(left));
            stage.work = work.wrapping_add(strip * 2 * lanes);
            // SAFETY: the strip ends within the rows.
            unsafe { (self.first)(stage) };
        }
    }

    #[inline(never)]
    unsafe fn finish_rough(&self, recipe: &LaneRecipe, tables: *const u8, work: *mut T) {
        // SAFETY: the promise of the caller of `transform`.
        let (tables, work) = unsafe {
            (
                slice::from_raw_parts(tables, self.table_bytes),
                slice::from_raw_parts_mut(work, self.work_len),
            )
        };
        recipe.view(&mut Reader::new(&tables[self.starts[1]..])).forward(self.level, work);
    }
}
