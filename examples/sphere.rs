//! From values on the sphere to coefficients and back, with the power in each degree.
//!
//! `cargo run --release --example sphere`

use std::f64::consts::PI;

use swallowtail::sphere::{Sht, ShtOptions, power_spectrum_alloc};

/// Analyses a dipole plus a quadrupole, and checks both against their integrals.
pub fn main() -> swallowtail::Result<()> {
    let lmax = 63;
    let plan = Sht::new(&ShtOptions::new(lmax))?;
    let grid = plan.sample(|theta, phi| theta.cos() + theta.sin().powi(2) * (2.0 * phi).cos())?;
    let coeffs = plan.analysis_alloc(&grid)?;
    let back = plan.synthesis_alloc(&coeffs)?;

    let error = grid.iter().zip(&back).map(|(a, b)| (a - b).powi(2)).sum::<f64>().sqrt();
    println!("round trip on {} x {} points: error {error:.1e}", plan.nlat(), plan.nlon());
    assert!(error < 1e-10);

    // (2l + 1) C_l is the integral of the square of the part of degree l.
    let power = power_spectrum_alloc(lmax, lmax, &coeffs)?;
    println!("C_1 = {:.6}, C_2 = {:.6}", power[1], power[2]);
    assert!((3.0 * power[1] - 4.0 * PI / 3.0).abs() < 1e-12);
    assert!((5.0 * power[2] - 16.0 * PI / 15.0).abs() < 1e-12);
    assert!(power[3..].iter().all(|&rest| rest < 1e-24));
    Ok(())
}
