//! Some rows and columns of a matrix, or all, remembered by their products with random vectors.

use core::ops::Range;
use std::vec::Vec;

use super::SourceMatrix;
use crate::kernels::linalg::vectors::norm_f64;
use crate::kernels::random::{Random, part};
use crate::kernels::scalar::require_finite_results;
use crate::kernels::simd::Vectorised;
use crate::precompute::entries;
use crate::precompute::tile::ENTRIES_PER_CALL;
use crate::support::heap;
use crate::{Operator, Result, Scalar};

/// The number of random vectors on each side.
pub(super) const VECTORS: usize = 8;
/// The blocks that are read before their sums are added up, always in the same order.
const BATCH: usize = 64;

/// A real number for each random vector.
pub(super) type PerVector = [f64; VECTORS];

/// Rows, or columns, that stand for all.
pub(super) struct SampledLines {
    pub indices: Vec<usize>,
    /// For each line, the square root of the number of lines that it stands for.
    weights: Vec<f64>,
}

impl SampledLines {
    pub fn all(len: usize) -> Result<Self> {
        Ok(Self { indices: heap::collect(0..len)?, weights: heap::filled(1.0, len)? })
    }

    /// The `chosen` lines, which stand for themselves, and one at random from each of `strata`
    /// equal parts of `0..len`. Weighted sums of squares over them have no bias.
    pub fn draw(len: usize, strata: usize, chosen: &[usize], random: &mut Random) -> Result<Self> {
        let strata = strata.min(len);
        let mut lines = heap::with_capacity(chosen.len() + strata)?;
        lines.extend(chosen.iter().map(|&line| (line, 1)));
        let parts = (0..strata).map(|index| part(&(0..len), index, strata));
        lines.extend(parts.map(|part| (random.within(part.clone()), part.len())));
        lines.sort_unstable();
        lines.dedup_by_key(|line| line.0);
        Ok(Self {
            indices: heap::collect(lines.iter().map(|line| line.0))?,
            weights: heap::collect(lines.iter().map(|line| libm::sqrt(line.1 as f64)))?,
        })
    }
}

/// The crossings of some rows and columns, kept only as their products with random vectors. Pairs
/// hold the rows' part, then the columns'.
pub(super) struct Submatrix {
    pub lines: [SampledLines; 2],
    /// The random vectors, with each line's weight in them.
    multipliers: [Vec<PerVector>; 2],
    /// Each line's products with the other side's vectors: the real part, then any imaginary part.
    pub products: [Vec<PerVector>; 2],
    /// The estimate that it gives of the whole matrix's Frobenius norm.
    pub norm: f64,
}

/// Squares of a plan's error, in units of the caller's choice.
pub(super) struct Residual {
    /// Estimates for each whole line.
    pub of_lines: Vec<f64>,
    /// Independent estimates for the whole matrix.
    pub of_matrix: PerVector,
}

impl Submatrix {
    /// Reads the entries where these `lines` cross, a block at a time, and multiplies them by new
    /// random vectors.
    pub fn read<T: Scalar>(
        source: &SourceMatrix<T>,
        lines: [SampledLines; 2],
        random: &mut Random,
    ) -> Result<Self> {
        let mut vectors = |lines: &SampledLines| {
            let lanes = |&weight: &f64| core::array::from_fn(|_| multiplier(weight, random));
            heap::collect(lines.weights.iter().map(lanes))
        };
        let multipliers = [vectors(&lines[0])?, vectors(&lines[1])?];
        let [rows, cols] = lines.each_ref().map(|lines| lines.indices.len());
        let zeros = |len: usize| heap::filled([0.0; VECTORS], len * T::PARTS);
        let mut products = [zeros(rows)?, zeros(cols)?];
        let mut own = Self { lines, multipliers, products: Default::default(), norm: 0.0 };

        let height = rows.min(ENTRIES_PER_CALL / cols.min(ENTRIES_PER_CALL.isqrt()));
        let (down, across) = (rows.div_ceil(height), cols.div_ceil(ENTRIES_PER_CALL / height));
        let workers = &source.request.workers;
        // Tasks are numbered within a batch, since all of them may be more than an index holds.
        let batch_down = down.min(BATCH);
        let batch_across = BATCH / down.min(BATCH);
        for left in (0..across).step_by(batch_across) {
            for top in (0..down).step_by(batch_down) {
                let tall = batch_down.min(down - top);
                let place = |task: usize| {
                    let (i, j) = (top + task % tall, left + task / tall);
                    [part(&(0..rows), i, down), part(&(0..cols), j, across)]
                };
                let tasks = tall * batch_across.min(across - left);
                let blocks = workers.map(tasks, |task| own.multiply(source, place(task)))?;
                for (task, (sums, norm)) in blocks.into_iter().enumerate() {
                    own.norm = libm::hypot(own.norm, norm);
                    for ((all, sums), range) in products.iter_mut().zip(sums).zip(place(task)) {
                        let all = all[range.start * T::PARTS..].as_flattened_mut();
                        all.iter_mut().zip(sums.as_flattened()).for_each(|(all, sum)| *all += sum);
                    }
                }
            }
        }
        products
            .iter()
            .try_for_each(|sums| require_finite_results("entries", sums.as_flattened()))?;
        Ok(Self { products, ..own })
    }

    /// One block's share of the products, and its weighted norm.
    fn multiply<T: Scalar>(
        &self,
        source: &SourceMatrix<T>,
        [rows, cols]: [Range<usize>; 2],
    ) -> Result<([Vec<PerVector>; 2], f64)> {
        source.request.monitor.advance(0.0)?;
        let [down, across] = &self.lines;
        let (row_indices, col_indices) =
            (&down.indices[rows.clone()], &across.indices[cols.clone()]);
        let block = entries::block(source.fill, row_indices, col_indices)?;
        let mut of_rows = heap::filled([0.0; VECTORS], rows.len() * T::PARTS)?;
        let mut of_cols = heap::with_capacity(cols.len() * T::PARTS)?;
        let mut norms = heap::with_capacity(cols.len())?;
        let mut weighted = heap::filled(0.0, rows.len() * T::PARTS)?;
        let row_multipliers = &self.multipliers[0][rows.clone()];
        let row_weights = &down.weights[rows.clone()];
        for (column, col) in block.chunks_exact(rows.len()).zip(cols) {
            let x = self.multipliers[1][col];
            let mut sums = [[0.0; VECTORS]; 2];
            let outputs =
                of_rows.chunks_exact_mut(T::PARTS).zip(weighted.chunks_exact_mut(T::PARTS));
            let inputs = column.iter().zip(row_multipliers).zip(row_weights);
            for (((entry, u), weight), (of_row, weighted)) in inputs.zip(outputs) {
                let parts = [entry.re().into_f64(), entry.im().into_f64()];
                for k in 0..T::PARTS {
                    of_row[k] = core::array::from_fn(|v| of_row[k][v] + parts[k] * x[v]);
                    sums[k] = core::array::from_fn(|v| sums[k][v] + parts[k] * u[v]);
                    weighted[k] = weight * parts[k];
                }
            }
            of_cols.extend_from_slice(&sums[..T::PARTS]);
            norms.push(across.weights[col] * norm_f64(&weighted));
        }
        Ok(([of_rows, of_cols], norm_f64(&norms)))
    }

    /// What a `plan` misses in the rows (`side` 0) or the columns (1), in multiples of `unit`.
    pub fn residual<T: Scalar>(
        &self,
        source: &SourceMatrix<T>,
        plan: &dyn Operator<T>,
        side: usize,
        unit: f64,
    ) -> Result<Residual> {
        let outputs = source.shape[side];
        let inputs = source.shape[1 - side];
        let mut x = heap::filled(T::zero(), VECTORS * inputs)?;
        for (&line, lanes) in self.lines[1 - side].indices.iter().zip(&self.multipliers[1 - side]) {
            for (x, &value) in x.chunks_exact_mut(inputs).zip(lanes) {
                x[source.plans_index(1 - side, line)] =
                    T::from_parts(T::Real::from_f64(value), Default::default());
            }
        }
        let mut y = heap::filled(T::zero(), VECTORS * outputs)?;
        let scratch = &mut heap::filled(0, plan.scratch_bytes(VECTORS)?)?;
        if side == 0 {
            plan.apply(VECTORS, &x, &mut y, scratch)?;
        } else {
            // The vectors are real, so the adjoint's products are the conjugates of the transpose's.
            plan.apply_adjoint(VECTORS, &x, &mut y, scratch)?;
            y.iter_mut().for_each(|y| *y = y.conj());
        }

        let SampledLines { indices, weights } = &self.lines[side];
        let mut of_lines = heap::with_capacity(indices.len())?;
        let mut of_matrix = [0.0; VECTORS];
        let exact = self.products[side].chunks_exact(T::PARTS);
        for ((&line, weight), exact) in indices.iter().zip(weights).zip(exact) {
            let squares: PerVector = core::array::from_fn(|v| {
                let found = y[v * outputs + source.plans_index(side, line)];
                let parts = [found.re(), found.im()].into_iter().zip(exact);
                let misses = parts.map(|(found, exact)| (found.into_f64() - exact[v]) / unit);
                // NaN becomes infinite.
                misses.map(|miss| miss * miss).sum::<f64>().min(f64::INFINITY)
            });
            of_matrix = core::array::from_fn(|v| of_matrix[v] + weight * weight * squares[v]);
            of_lines.push(squares.iter().sum::<f64>() / VECTORS as f64);
        }
        Ok(Residual { of_lines, of_matrix })
    }
}

/// A number whose mean square is that of the `weight`, and which single precision holds exactly.
///
/// Its size is between 0.5 and 1.5 of that, so no line hides behind a small one. Signs alone would
/// let two equal columns cancel in every other vector.
fn multiplier(weight: f64, random: &mut Random) -> f64 {
    const MEAN_SQUARE: f64 = 13.0 / 12.0;
    let centred = 2.0 * random.uniform() - 1.0;
    f64::from((weight * (centred + 0.5f64.copysign(centred)) / libm::sqrt(MEAN_SQUARE)) as f32)
}
