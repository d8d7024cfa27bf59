//! Moving the caller's rows into lanes and back, a square tile at a time.

use pulp::{Simd, WithSimd};

use crate::Real;
use crate::kernels::simd::{MAX_LANES, Pack};

/// How the real values in a row correspond to the parts of elements.
#[derive(Clone, Copy)]
pub(super) struct Columns {
    row_len: usize,
    used: usize,
    complex: bool,
    swapped: bool,
}

impl Columns {
    /// Rows of `len` real parts.
    pub fn real(len: usize) -> Self {
        Self { row_len: len, used: len, complex: false, swapped: false }
    }

    /// Rows of `len` complex numbers.
    pub fn complex(len: usize) -> Self {
        Self { complex: true, ..Self::real(2 * len) }
    }

    /// With real and imaginary parts exchanged, which reverses the direction of a transform.
    pub fn swapped(self) -> Self {
        Self { swapped: true, ..self }
    }

    /// Only the first `used` real values of each row.
    pub fn first(self, used: usize) -> Self {
        Self { used, ..self }
    }

    /// The element that `column` belongs to, and which part of it.
    #[inline(always)]
    fn place(&self, column: usize) -> (usize, usize) {
        let complex = usize::from(self.complex);
        (column >> complex, (column & complex ^ usize::from(self.swapped)) & 1)
    }

    /// The number of columns that whole tiles cover.
    #[inline(always)]
    fn tiled(&self, lanes: usize) -> usize {
        self.used - self.used % lanes
    }
}

/// Puts each row in a lane of `work`. Missing rows and imaginary parts are zero.
pub(super) struct Gather<'a, T> {
    pub rows: &'a [T],
    pub columns: Columns,
    pub work: &'a mut [T],
}

impl<T: Real> WithSimd for Gather<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { rows, columns, work } = self;
        let (lanes, zero) = (Pack::<T, S>::LANES, Pack::<T, S>::zero(simd));
        let work: &mut [[T::Vector<S>; 2]] = bytemuck::cast_slice_mut(work);
        let count = rows.len() / columns.row_len;
        if !columns.complex {
            work[..columns.used].iter_mut().for_each(|element| element[1] = zero.raw);
        }
        for start in (0..columns.tiled(lanes)).step_by(lanes) {
            let mut tile = [zero; MAX_LANES];
            for (row, pack) in tile[..lanes].iter_mut().enumerate() {
                if row < count {
                    *pack = Pack::load(simd, &rows[row * columns.row_len + start..]);
                }
            }
            Pack::transpose(&mut tile);
            for (offset, pack) in tile[..lanes].iter().enumerate() {
                let (element, part) = columns.place(start + offset);
                work[element][part] = pack.raw;
            }
        }
        for column in columns.tiled(lanes)..columns.used {
            let mut pack = zero;
            for (row, lane) in pack.lanes_mut()[..count].iter_mut().enumerate() {
                *lane = rows[row * columns.row_len + column];
            }
            let (element, part) = columns.place(column);
            work[element][part] = pack.raw;
        }
    }
}

/// Fills each row from a lane of `work`, where element k is found at `positions[k]`.
pub(super) struct Scatter<'a, T> {
    pub work: &'a [T],
    pub positions: &'a [u32],
    pub columns: Columns,
    pub rows: &'a mut [T],
}

impl<T: Real> WithSimd for Scatter<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { work, positions, columns, rows } = self;
        let lanes = Pack::<T, S>::LANES;
        let work: &[[T::Vector<S>; 2]] = bytemuck::cast_slice(work);
        let count = rows.len() / columns.row_len;
        for start in (0..columns.tiled(lanes)).step_by(lanes) {
            let mut tile = [Pack::<T, S>::zero(simd); MAX_LANES];
            for (offset, pack) in tile[..lanes].iter_mut().enumerate() {
                let (element, part) = columns.place(start + offset);
                pack.raw = work[positions[element] as usize][part];
            }
            Pack::transpose(&mut tile);
            for (row, pack) in tile[..lanes].iter().enumerate() {
                if row < count {
                    pack.store(&mut rows[row * columns.row_len + start..]);
                }
            }
        }
        for column in columns.tiled(lanes)..columns.used {
            let (element, part) = columns.place(column);
            let pack = Pack::<T, S>::new(simd, work[positions[element] as usize][part]);
            for (row, &lane) in pack.lanes()[..count].iter().enumerate() {
                rows[row * columns.row_len + column] = lane;
            }
        }
    }
}
