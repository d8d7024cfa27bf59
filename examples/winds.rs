//! From winds to vorticity, divergence and the stream function.
//!
//! `cargo run --release --example winds`

use swallowtail::sphere::{FieldKind, Fields, Sht, ShtOptions, inverse_laplacian_alloc};

/// The Earth's radius, in metres.
const RADIUS: f64 = 6.371e6;
/// The eastward wind on the equator, in metres per second.
const SPEED: f64 = 20.0;

/// Analyses an atmosphere that turns as a solid body, whose stream function is known.
pub fn main() -> swallowtail::Result<()> {
    let lmax = 42;
    let plan = Sht::new(&ShtOptions::new(lmax))?;
    let eastward = plan.sample(|colatitude, _| SPEED * colatitude.sin())?;
    let northward = plan.sample(|_, _| 0.0)?;

    let winds = plan.with_fields(&Fields::of(FieldKind::Winds).with_radius(RADIUS))?;
    let (coeffs, report) = winds.analysis_alloc(&[eastward, northward].concat())?;
    assert!(report.converged);
    let (vorticity, divergence) = coeffs.split_at(plan.coefficient_count());
    assert!(divergence.iter().all(|a| a.norm() < 1e-11 * SPEED / RADIUS));

    // The Laplacian of the stream function is the vorticity.
    let stream = plan.synthesis_alloc(&inverse_laplacian_alloc(lmax, lmax, RADIUS, vorticity)?)?;
    let exact = plan.sample(|colatitude, _| -SPEED * RADIUS * colatitude.cos())?;
    println!("stream function on the first ring: {:.6e} m²/s, for {:.6e}", stream[0], exact[0]);
    assert!(stream.iter().zip(&exact).all(|(a, b)| (a - b).abs() < 1e-11 * SPEED * RADIUS));
    Ok(())
}
