//! Compresses an oscillatory matrix from its entries, and multiplies by it.
//!
//! `cargo run --release --example compress`

use swallowtail::Operator;
use swallowtail::butterfly::{Butterfly, ButterflyOptions};

/// The matrix's rows, and its columns.
const N: usize = 1000;

fn entry(row: usize, col: usize) -> f64 {
    ((row * col) as f64 / N as f64).cos()
}

/// Writes the block that the library asks for, one column after another.
fn fill(rows: &[usize], cols: &[usize], block: &mut [f64]) -> swallowtail::Result<()> {
    for (column, &col) in block.chunks_mut(rows.len()).zip(cols) {
        for (value, &row) in column.iter_mut().zip(rows) {
            *value = entry(row, col);
        }
    }
    Ok(())
}

/// Compares a compressed product with the direct sum.
pub fn main() -> swallowtail::Result<()> {
    let tolerance = 1e-8;
    let options = ButterflyOptions::default().with_tolerance(tolerance);
    let matrix = Butterfly::from_entries(N, N, &fill, &options, None)?;
    println!("{} entries stand for {}", matrix.summary().entries, N * N);

    let x: Vec<f64> = (0..N).map(|col| ((col * col) as f64).sin()).collect();
    let y = matrix.apply_alloc(&x)?;

    let mut squared_error = 0.0;
    let mut squared_norm = 0.0;
    for (row, found) in y.iter().enumerate() {
        let exact: f64 = x.iter().enumerate().map(|(col, x)| entry(row, col) * x).sum();
        squared_error += (found - exact).powi(2);
        squared_norm += exact.powi(2);
    }
    let error = (squared_error / squared_norm).sqrt();
    println!("relative error {error:.1e}");
    assert!(error < tolerance);
    Ok(())
}
