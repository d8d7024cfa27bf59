//! Kernels that mislead samples, as matrices and as tensors, against direct sums.

mod matrices;
mod tensors;

use std::sync::atomic::{AtomicUsize, Ordering};

use num_complex::ComplexFloat;
use swallowtail::{Complex, Operator, Result, Scalar};

use crate::common::{dirty_scratch, random_complex, real};

type C64 = Complex<f64>;

/// A matrix that counts the entries that builds read of it.
struct Kernel<'a, T> {
    entry: Box<dyn Fn(usize, usize) -> T + Sync + 'a>,
    read: AtomicUsize,
}

impl<'a, T: Scalar> Kernel<'a, T> {
    fn new(entry: impl Fn(usize, usize) -> T + Sync + 'a) -> Self {
        Self { entry: Box::new(entry), read: AtomicUsize::new(0) }
    }

    fn fill(&self, rows: &[usize], cols: &[usize], block: &mut [T]) -> Result<()> {
        self.read.fetch_add(block.len(), Ordering::Relaxed);
        for (column, &col) in block.chunks_mut(rows.len()).zip(cols) {
            column.iter_mut().zip(rows).for_each(|(value, &row)| *value = (self.entry)(row, col));
        }
        Ok(())
    }

    /// The relative error in the Frobenius norm, from direct sums over every entry.
    fn error(&self, plan: &dyn Operator<T>) -> f64 {
        const VECTORS: usize = 6;
        let (rows, cols) = plan.shape();
        let narrow = |z: C64| T::from_parts(real(z.re), real(z.im));
        let x: Vec<T> = random_complex(11, VECTORS * cols).into_iter().map(narrow).collect();
        let mut y = vec![T::zero(); VECTORS * rows];
        let scratch = &mut dirty_scratch(plan.scratch_bytes(VECTORS).unwrap());
        plan.apply(VECTORS, &x, &mut y, scratch).unwrap();
        let square = |z: T| num_traits::cast::<_, f64>((z * ComplexFloat::conj(z)).re()).unwrap();
        let (mut error, mut norm) = (0.0, 0.0);
        for row in 0..rows {
            let mut sums = [T::zero(); VECTORS];
            for col in 0..cols {
                let entry = (self.entry)(row, col);
                norm += square(entry);
                sums.iter_mut().enumerate().for_each(|(v, sum)| *sum += entry * x[v * cols + col]);
            }
            error += (0..VECTORS).map(|v| square(y[v * rows + row] - sums[v])).sum::<f64>();
        }
        let input: f64 = x.iter().map(|&x| square(x)).sum();
        (error * cols as f64 / (input * norm)).sqrt()
    }
}

/// Uniform on (-0.5, 0.5), and unrelated from one entry to the next.
fn noise(row: usize, col: usize) -> f64 {
    let seed = ((row as u64) << 32 | col as u64).wrapping_mul(0x9e37_79b9);
    fastrand::Rng::with_seed(seed).f64() - 0.5
}
