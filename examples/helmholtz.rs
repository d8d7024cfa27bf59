//! The sound of a point source in water, from the Helmholtz equation.
//!
//! `cargo run --release --features waves --example helmholtz`

use std::f64::consts::{PI, TAU};

use swallowtail::Complex;
use swallowtail::helmholtz::{Helmholtz, HelmholtzOptions};

/// Solves in a constant medium, and checks the amplitude two wavelengths from the source.
pub fn main() -> swallowtail::Result<()> {
    let extents @ [nx, ny] = [90, 60];
    let spacing = 10.0; // m
    let sound_speed = 1500.0; // m/s
    let omega = TAU * 5.0; // 5 Hz
    let speed = vec![sound_speed; nx * ny];
    let plan = Helmholtz::new(&HelmholtzOptions::new(&extents, &speed, spacing, omega))?;

    // The first axis runs fastest. A unit point source has 1 / spacing² at one point.
    let source = 10 + nx * (ny / 2);
    let mut f = vec![Complex::ZERO; nx * ny];
    f[source] = Complex::from(1.0 / (spacing * spacing));
    let (u, reports) = plan.solve_alloc(&f)?;
    assert!(reports[0].converged);

    // Far from the source, |u| = |H₀(kr)| / 4 tends to 1 / √(8π kr).
    let points_away = 60;
    let kr = omega / sound_speed * spacing * points_away as f64;
    let expected = (8.0 * PI * kr).sqrt().recip();
    let found = u[source + points_away].norm();
    println!("|u| = {found:.5}, for {expected:.5}");
    assert!((found / expected - 1.0).abs() < 0.02);
    Ok(())
}
