//! The product with one vector on a processor without SIMD. Nothing here can panic.
//!
//! The rows are taken in strips, whose elements of the vector stay in registers. An entry then costs
//! one load and one multiply-add.

use super::Block;
use crate::Scalar;
use crate::kernels::simd::Vectorised;
use crate::support::unroll::unrolled;

/// The most by which a strip is wider than the rows that are left.
const MOST_SPARE_ROWS: usize = 3;

impl<E: Scalar> Block<'_, E> {
    /// Adds the product of the block, or of its transpose, with `input` to `output`. `None` if an
    /// index is out of range. The entries are of type `T`, or the same in single precision.
    #[inline(always)]
    pub fn add_scalar_product<T: Scalar>(
        &self,
        transposed: bool,
        input: &[T],
        output: &mut [T],
    ) -> Option<()> {
        if transposed {
            for (&slot, &value) in self.skeleton.iter().zip(input) {
                *output.get_mut(slot as usize)? += value;
            }
        } else {
            for (&slot, sum) in self.skeleton.iter().zip(&mut *output) {
                *sum += *input.get(slot as usize)?;
            }
        }
        let mut first = 0;
        while first < self.rows {
            // Each strip pays for every column's index, so they are as few as the registers allow.
            // Double precision is likely to be emulated, and there they would only take flash.
            let add_strip = match self.rows - first {
                _ if size_of::<T::Real>() > size_of::<f32>() => Self::add_strip::<T, 1>,
                ..=4 => Self::add_strip::<T, 4>,
                left if left <= 8 || T::PARTS == 2 => Self::add_strip::<T, 8>,
                9..=12 => Self::add_strip::<T, 12>,
                21..=24 => Self::add_strip::<T, 24>,
                _ => Self::add_strip::<T, 16>,
            };
            first += add_strip(self, first, transposed, input, output)?;
        }
        Some(())
    }

    /// Adds the product of `N` rows from the `first` on, and returns `N`.
    ///
    /// A strip may pass the last row. It then reads other entries, or the padding after them, which
    /// are finite, and multiplies them by zero or drops their sums.
    #[inline(never)]
    fn add_strip<T: Scalar, const N: usize>(
        &self,
        first: usize,
        transposed: bool,
        input: &[T],
        output: &mut [T],
    ) -> Option<usize> {
        // Knowing this many to be there spares their checks.
        let fewest = N.saturating_sub(MOST_SPARE_ROWS);
        let mut held = [T::zero(); N];
        if transposed {
            let given = input.get(first..).filter(|given| given.len() >= fewest)?;
            unrolled::<N>(
                #[inline(always)]
                |row| held[row] = given.get(row).copied().unwrap_or_default(),
            );
            self.for_each_column(
                first,
                #[inline(always)]
                |entries: &[E; N], slot| {
                    let sum = output.get_mut(slot)?;
                    unrolled::<N>(
                        #[inline(always)]
                        |row| *sum = plus_product(*sum, entries[row], held[row]),
                    );
                    Some(())
                },
            )?;
        } else {
            self.for_each_column(
                first,
                #[inline(always)]
                |entries: &[E; N], slot| {
                    let factor = *input.get(slot)?;
                    unrolled::<N>(
                        #[inline(always)]
                        |row| held[row] = plus_product(held[row], entries[row], factor),
                    );
                    Some(())
                },
            )?;
            let sums = output.get_mut(first..).filter(|sums| sums.len() >= fewest)?;
            unrolled::<N>(
                #[inline(always)]
                |row| {
                    if let Some(sum) = sums.get_mut(row) {
                        *sum += held[row];
                    }
                },
            );
        }
        Some(N)
    }

    /// Visits each column's `N` entries from the row `first` on, with the column's slot.
    #[inline(always)]
    fn for_each_column<const N: usize>(
        &self,
        first: usize,
        mut visit: impl FnMut(&[E; N], usize) -> Option<()>,
    ) -> Option<()> {
        let &Self { rows, cols, slots, .. } = self;
        let len = cols.saturating_sub(1).checked_mul(rows)?.checked_add(N)?;
        let values = self.values.get(first..)?.get(..len)?;
        // A check for each column would add an eighth to the instructions.
        #[allow(unsafe_code)]
        // SAFETY: `col` is below `cols`, and `values` ends with the last column's N entries.
        let entries = |col: usize| unsafe { &*values.as_ptr().add(col * rows).cast::<[E; N]>() };
        if slots.is_empty() {
            for col in 0..cols {
                visit(entries(col), col)?;
            }
        } else {
            for (col, &slot) in slots.get(..cols)?.iter().enumerate() {
                visit(entries(col), slot as usize)?;
            }
        }
        Some(())
    }
}

/// `sum` + `a` `b`, as a chain of multiply-adds.
#[inline(always)]
fn plus_product<E: Scalar, T: Scalar>(sum: T, a: E, b: T) -> T {
    let a = T::from_parts(a.re().convert(), a.im().convert());
    let re = sum.re() + a.re() * b.re();
    if T::PARTS == 1 {
        return T::from_parts(re, re);
    }
    T::from_parts(re - a.im() * b.im(), sum.im() + a.re() * b.im() + a.im() * b.re())
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;
    use crate::Complex;

    /// Small integers, whose sums are exact in any order.
    fn check<T: Scalar + PartialEq>(number: impl Fn(i8, i8) -> T) {
        let mut random = fastrand::Rng::with_seed(1);
        for (rows, cols) in (0..60).flat_map(|rows| [0, 1, 7].map(|cols| (rows, cols))) {
            let mut order: Vec<u32> = (0..(rows + cols) as u32).collect();
            random.shuffle(&mut order);
            let mut draw =
                |len| Vec::from_iter((0..len).map(|_| number(random.i8(..), random.i8(..))));
            let values = draw(rows * cols + 64);
            for (skeleton, slots) in [Default::default(), order.split_at(rows)] {
                let block = Block { slots, skeleton, ..Block::new(rows, cols, &values) };
                let (short, long) = (draw(rows), draw(skeleton.len() + cols));
                let (mut product, mut transpose) = (short.clone(), long.clone());
                let stored = (0..rows * cols).map(|i| (i % rows, block.slot(i / rows), values[i]));
                let units = skeleton.iter().enumerate().map(|(i, &j)| (i, j as usize, T::one()));
                for (row, col, entry) in stored.chain(units) {
                    product[row] += entry * long[col];
                    transpose[col] += entry * short[row];
                }
                let mut found = (short.clone(), long.clone());
                block.add_scalar_product(false, &long, &mut found.0).unwrap();
                block.add_scalar_product(true, &short, &mut found.1).unwrap();
                assert_eq!(found, (product, transpose), "{rows} by {cols}");
            }
        }
    }

    #[test]
    fn every_width_matches_the_direct_sum() {
        check(|re, _| f32::from(re));
        check(|re, _| f64::from(re));
        check(|re, im| Complex::<f32>::new(re.into(), im.into()));
    }
}
