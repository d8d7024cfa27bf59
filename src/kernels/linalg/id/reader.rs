//! Whole rows or strips of columns from an entry callback, transposed for a decomposition by rows.

use super::panel::MAX_WIDTH;
use crate::kernels::scalar::require_finite_results;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Result, Scalar};

/// Writes A(`rows[i]`, `cols[j]`) to `block[i + rows.len() * j]`, given `(rows, cols, block)`.
pub type Entries<'a, T> = &'a mut dyn FnMut(&[usize], &[usize], &mut [T]) -> Result<()>;

/// Reads blocks of the matrix whose columns are chosen, and refuses entries that are not finite.
pub(super) struct EntryReader<'a, T> {
    fill: Entries<'a, T>,
    /// The rows that are read; the first `selected` count.
    rows: &'a mut [usize],
    selected: usize,
    /// Every column's index, 0, 1, 2, …, from which the callback's lists are cut.
    cols: &'a [usize],
    /// Present if the callback's rows are our columns.
    untransposed: Option<&'a mut [T]>,
}

impl<'a, T: Scalar> EntryReader<'a, T> {
    /// The scratch of [`Self::new`], for at most `height` rows at once.
    pub fn scratch(height: usize, cols: usize) -> Size {
        Size::of::<usize>(height)
            + Size::of::<usize>(cols)
            + Size::of::<T>(Size::new(height) * MAX_WIDTH)
    }

    pub fn new(
        fill: Entries<'a, T>,
        transposed: bool,
        [height, cols]: [usize; 2],
        arena: &mut Arena<'a>,
    ) -> Self {
        let (rows, cols) = (arena.take(height), arena.take(cols));
        count_up(cols);
        let untransposed = transposed.then(|| arena.take(height * MAX_WIDTH));
        Self { fill, rows, selected: 0, cols, untransposed }
    }

    /// The place for the indices of the `count` rows to read from now on.
    pub fn select(&mut self, count: usize) -> &mut [usize] {
        self.selected = count;
        &mut self.rows[..count]
    }

    pub fn select_all(&mut self, rows: usize) {
        count_up(self.select(rows));
    }

    /// Fills `block` with the selected rows of the columns from `first` on.
    pub fn read(&mut self, first: usize, block: &mut [T]) -> Result<()> {
        if block.is_empty() {
            return Ok(());
        }
        let rows = &self.rows[..self.selected];
        let cols = &self.cols[first..][..block.len() / rows.len()];
        if let Some(untransposed) = &mut self.untransposed {
            let strips = block.chunks_mut(MAX_WIDTH * rows.len());
            for (cols, strip) in cols.chunks(MAX_WIDTH).zip(strips) {
                let untransposed = &mut untransposed[..strip.len()];
                (self.fill)(cols, rows, untransposed)?;
                for (j, column) in strip.chunks_exact_mut(rows.len()).enumerate() {
                    let source = untransposed.chunks_exact(cols.len());
                    column.iter_mut().zip(source).for_each(|(entry, row)| *entry = row[j]);
                }
            }
        } else {
            (self.fill)(rows, cols, block)?;
        }
        require_finite_results("entries", block)
    }
}

fn count_up(indices: &mut [usize]) {
    indices.iter_mut().enumerate().for_each(|(i, index)| *index = i);
}
