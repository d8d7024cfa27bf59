//! Rotation by Euler angles.
//!
//! A turn Z about the pole only shifts phases. A turn about y is one about x between two quarter
//! turns of Z, and one about x is Z between two [exchanges](super::wigner) V of the axes:
//! Z(φ + π/2) V Z(θ) V Z(ψ − π/2) in all.

use pulp::Scalar;

use super::Truncation;
use super::wigner::Exchange;
use crate::kernels::fft::phase;
use crate::kernels::simd::{Element, Pack};
use crate::support::arena::Arena;
use crate::support::error::require_len;
use crate::support::refusal::require;
use crate::support::size::Size;
use crate::support::target::MICROCONTROLLER;
use crate::transforms::point::narrow;
use crate::{Complex, Real, Result, SimdLevel};

/// Three right-handed turns of a field about fixed axes, in radians, each within a thousand turns
/// of 0. What lay at the north pole ends at colatitude `theta` and longitude `phi`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct EulerAngles {
    /// The first turn, about z.
    pub psi: f64,
    /// The second, about y.
    pub theta: f64,
    /// The third, about z.
    pub phi: f64,
}

/// The scratch that [`rotate`] needs, in either precision and for any number of fields.
///
/// # Errors
/// If `lmax` exceeds [`MAX_DEGREE`](crate::sphere::MAX_DEGREE).
pub fn rotation_scratch_bytes(lmax: usize) -> Result<usize> {
    Truncation::new(lmax, 0)?;
    (Size::of::<Complex<f64>>(lmax + 1) * 4 + Exchange::<f64>::scratch_size(lmax)).unaligned().get()
}

/// The coefficients of each field once it is turned by `angles`, in time of order lmax³.
///
/// Rotation mixes orders, so `rotated` receives all up to `lmax`, whatever `mmax` is. `scratch`
/// holds at least [`rotation_scratch_bytes`], at any alignment and with any contents.
///
/// # Errors
/// If `lmax`, `mmax` or an angle is out of range, or a buffer is too short.
#[inline(never)]
pub fn rotate<T: Real>(
    lmax: usize,
    mmax: usize,
    angles: EulerAngles,
    fields: usize,
    coeffs: &[Complex<T>],
    rotated: &mut [Complex<T>],
    scratch: &mut [u8],
) -> Result<()> {
    let (from, to) = (Truncation::new(lmax, mmax)?, Truncation::new(lmax, lmax)?);
    let coeffs = &coeffs[..from.require("coeffs", fields, coeffs.len())?];
    to.require("rotated", fields, rotated.len())?;
    require_len("scratch", rotation_scratch_bytes(lmax)?, scratch.len())?;
    let in_range = |angle| narrow::<f32>(angle).abs() <= 1000.0 * core::f32::consts::TAU;
    let all_in_range = [angles.psi, angles.theta, angles.phi].into_iter().all(in_range);
    require!(
        all_in_range,
        "every angle must be within a thousand turns of 0",
        psi = angles.psi,
        theta = angles.theta,
        phi = angles.phi
    )?;
    if MICROCONTROLLER {
        rotate_in::<T, T>([from, to], angles, coeffs, rotated, scratch);
    } else {
        rotate_in::<f64, T>([from, to], angles, coeffs, rotated, scratch);
    }
    Ok(())
}

/// Computes in the precision `W`.
fn rotate_in<W: Real, T: Real>(
    [from, to]: [Truncation; 2],
    EulerAngles { psi, theta, phi }: EulerAngles,
    coeffs: &[Complex<T>],
    rotated: &mut [Complex<T>],
    scratch: &mut [u8],
) {
    let mut arena = Arena::new(scratch);
    let mut turn = |angle, quarters| {
        let phases = arena.take::<Complex<W>>(to.lmax + 1);
        fill_phases(angle, quarters, phases);
        &*phases
    };
    let (first, second, third) = (turn(psi, 3), turn(theta, 0), turn(phi, 1));
    let orders = arena.take::<Complex<W>>(to.lmax + 1);
    let tilts = narrow::<W>(theta) != W::zero();
    let mut exchange = tilts.then(|| Exchange::new(SimdLevel::best(), to.lmax, &mut arena));

    for l in 0..=to.lmax {
        let orders = &mut orders[..=l];
        exchange.iter_mut().for_each(|exchange| exchange.set_degree(l));
        for (field, rotated) in coeffs.chunks(from.count).zip(rotated.chunks_mut(to.count)) {
            for (m, order) in orders.iter_mut().enumerate() {
                *order = match m {
                    0 => Complex::new(field[l].re.convert(), W::zero()),
                    _ if m <= from.mmax => converted::<T, W>(field[from.index(l, m)]) * first[m],
                    _ => Complex::default(),
                };
            }
            if let Some(exchange) = &mut exchange {
                exchange.apply(orders);
                orders.iter_mut().zip(second).for_each(|(order, phase)| *order *= phase);
                exchange.apply(orders);
            }
            for (m, (order, phase)) in orders.iter().zip(third).enumerate() {
                rotated[to.index(l, m)] = converted(order * phase);
            }
        }
    }
}

/// exp(−im (`angle` + `quarters` π/2)) for each order m.
fn fill_phases<W: Real>(angle: f64, quarters: usize, phases: &mut [Complex<W>]) {
    for (m, entry) in phases.iter_mut().enumerate() {
        let forward = if size_of::<W>() == size_of::<f64>() {
            converted(phase(angle, m))
        } else {
            let turns = (narrow::<W>(angle) / W::TAU()).fract() * W::from_count(m);
            let Element { re, im } = Element::from_turns(Pack::splat(Scalar, turns));
            Complex::new(re.sum(), im.sum())
        };
        *entry = (0..m * quarters % 4).fold(forward, |z, _| Complex::new(-z.im, z.re)).conj();
    }
}

fn converted<A: Real, B: Real>(z: Complex<A>) -> Complex<B> {
    Complex::new(z.re.convert(), z.im.convert())
}
