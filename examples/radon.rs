//! Finds the velocity of a seismic reflection by a hyperbolic Radon scan.
//!
//! `cargo run --release --example radon`

use swallowtail::radon::{Radon, RadonOptions};

/// The samples in a trace.
const SAMPLES: usize = 500;
/// The time between samples, in seconds.
const INTERVAL: f64 = 0.004;

/// Makes a gather with one reflection, and checks that the panel peaks at its time and velocity.
pub fn main() -> swallowtail::Result<()> {
    let time = 1.0; // s, at zero offset
    let velocity = 2000.0; // m/s
    let offsets: Vec<f64> = (0..=40).map(|trace| 50.0 * f64::from(trace)).collect(); // m
    let mut gather = vec![0.0_f32; offsets.len() * SAMPLES];
    for (trace, offset) in gather.chunks_mut(SAMPLES).zip(&offsets) {
        trace[(f64::hypot(offset / velocity, time) / INTERVAL).round() as usize] = 1.0;
    }

    let slowness_step = 1e-5; // s/m
    let steps = 100;
    let options = RadonOptions::new(SAMPLES, INTERVAL, &offsets)
        .with_slownesses(steps + 1)
        .with_max_slowness(steps as f64 * slowness_step)
        .with_tolerance(1e-3);
    let panel = Radon::new(&options)?.scan_alloc(&gather)?;

    // The panel has a row of times for each slowness.
    let peak = (0..panel.len()).max_by(|&a, &b| panel[a].total_cmp(&panel[b])).unwrap();
    let found_time = (peak % SAMPLES) as f64 * INTERVAL;
    let found_velocity = 1.0 / ((peak / SAMPLES) as f64 * slowness_step);
    println!("a reflection at {found_time:.3} s and {found_velocity:.0} m/s");
    assert!((found_time - time).abs() < INTERVAL / 2.0 && (found_velocity - velocity).abs() < 1.0);
    Ok(())
}
