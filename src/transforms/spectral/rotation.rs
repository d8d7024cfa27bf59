//! Rotation of real fields by Euler angles, one degree at a time.
//!
//! A rotation Z(α) about the polar axis z multiplies a_lm by exp(−imα). A rotation about y is one
//! about x between two quarter turns about z. One about x is V Z V, where [Wigner's matrix
//! V](super::wigner) exchanges the axes x and z. So the whole is Z(φ + π/2) V Z(θ) V Z(ψ − π/2).

use pulp::Scalar;

use super::Truncation;
use super::wigner::WignerMatrix;
use crate::kernels::fft::phase;
use crate::kernels::simd::{Element, Pack};
use crate::support::arena::Arena;
use crate::support::error::require_len;
use crate::support::refusal::require;
use crate::support::size::Size;
use crate::support::target::MICROCONTROLLER;
use crate::transforms::point::narrow;
use crate::{Complex, Real, Result, SimdLevel};

/// The largest magnitude of an Euler angle, in radians: a thousand turns.
const MAX_ANGLE: f32 = 1000.0 * core::f32::consts::TAU;

/// A rotation of a field, as three right-handed rotations about the fixed axes z, y and z.
///
/// Each angle is in radians, within a thousand turns of 0. What lay at the north pole ends at
/// colatitude `theta` and longitude `phi`. The inverse of (ψ, θ, φ) is (−φ, −θ, −ψ).
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct EulerAngles {
    /// The angle ψ of the first rotation, about the polar axis z.
    pub psi: f64,
    /// The angle θ of the second rotation, about y.
    pub theta: f64,
    /// The angle φ of the third rotation, about z again.
    pub phi: f64,
}

/// The bytes of scratch that [`rotate`] needs up to the degree `lmax`, in either precision and for
/// any number of fields.
///
/// # Errors
/// If `lmax` exceeds [`MAX_DEGREE`](crate::sphere::MAX_DEGREE).
pub fn rotation_scratch_bytes(lmax: usize) -> Result<usize> {
    Truncation::new(lmax, 0)?;
    // Three tables of phases, and the coefficients of one degree.
    (Size::of::<Complex<f64>>(lmax + 1) * 4 + WignerMatrix::<f64>::scratch_size(lmax))
        .unaligned()
        .get()
}

/// Rotates real fields, given and returned as coefficients.
///
/// The time is O(lmax³) for each field, or O(lmax²) if `angles.theta` is zero.
///
/// - `lmax`, `mmax`: the highest degree and order, with `mmax` ≤ `lmax` ≤
///   [`MAX_DEGREE`](crate::sphere::MAX_DEGREE).
/// - `angles`: the rotation, which serves all fields.
/// - `fields`: the number of fields, which lie one after another.
/// - `coeffs`: [`coefficient_count`](crate::sphere::coefficient_count)`(lmax, mmax)` coefficients
///   for each field, by order and then by degree. Imaginary parts at m = 0 are ignored.
/// - `rotated`: receives `coefficient_count(lmax, lmax)` coefficients for each field. Rotation
///   mixes orders, so the result has all of them, whatever `mmax` is.
/// - `scratch`: at least [`rotation_scratch_bytes`] bytes, at any alignment and with any contents.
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
    let input = Truncation::new(lmax, mmax)?;
    let output = Truncation::new(lmax, lmax)?;
    let coeffs = &coeffs[..input.require("coeffs", fields, coeffs.len())?];
    output.require("rotated", fields, rotated.len())?;
    require_len("scratch", rotation_scratch_bytes(lmax)?, scratch.len())?;
    let in_range = |angle| narrow::<f32>(angle).abs() <= MAX_ANGLE;
    let all_in_range = [angles.psi, angles.theta, angles.phi].into_iter().all(in_range);
    require!(
        all_in_range,
        "every angle must be within a thousand turns of 0",
        psi = angles.psi,
        theta = angles.theta,
        phi = angles.phi
    )?;
    if MICROCONTROLLER {
        rotate_in_precision::<T, T>([input, output], angles, coeffs, rotated, scratch);
    } else {
        rotate_in_precision::<f64, T>([input, output], angles, coeffs, rotated, scratch);
    }
    Ok(())
}

/// Rotates data of type `T`, with arithmetic in the working precision `W`. The arguments have been
/// checked, and `coeffs` holds a whole number of fields of the `input` truncation.
fn rotate_in_precision<W: Real, T: Real>(
    [input, output]: [Truncation; 2],
    EulerAngles { psi, theta, phi }: EulerAngles,
    coeffs: &[Complex<T>],
    rotated: &mut [Complex<T>],
    scratch: &mut [u8],
) {
    let mut arena = Arena::new(scratch);
    let mut phase_table = |angle, quarter_turns| {
        let phases = arena.take::<Complex<W>>(output.lmax + 1);
        fill_phases(angle, quarter_turns, phases);
        &*phases
    };
    // Three quarter turns are the −π/2 of Z(ψ − π/2).
    let psi_phases = phase_table(psi, 3);
    let theta_phases = phase_table(theta, 0);
    let phi_phases = phase_table(phi, 1);
    // The coefficients of one degree of one field, indexed by m.
    let orders = arena.take::<Complex<W>>(output.lmax + 1);
    // V is its own inverse, so V Z(θ) V drops out if θ is zero.
    let moves_pole = narrow::<W>(theta) != W::zero();
    let mut wigner =
        moves_pole.then(|| WignerMatrix::new(SimdLevel::best(), output.lmax, &mut arena));

    for l in 0..=output.lmax {
        let orders = &mut orders[..=l];
        wigner.iter_mut().for_each(|wigner| wigner.set_degree(l));
        for (field, rotated) in coeffs.chunks(input.count).zip(rotated.chunks_mut(output.count)) {
            for (m, order) in orders.iter_mut().enumerate() {
                *order = match m {
                    0 => Complex::new(field[l].re.convert(), W::zero()),
                    _ if m <= input.mmax => {
                        converted::<T, W>(field[input.index(l, m)]) * psi_phases[m]
                    }
                    _ => Complex::default(),
                };
            }
            if let Some(wigner) = &mut wigner {
                wigner.apply(orders);
                orders.iter_mut().zip(theta_phases).for_each(|(order, phase)| *order *= phase);
                wigner.apply(orders);
            }
            for (m, (order, phase)) in orders.iter().zip(phi_phases).enumerate() {
                rotated[output.index(l, m)] = converted(order * phase);
            }
        }
    }
}

/// Sets `phases[m]` to exp(−im (`angle` + `quarter_turns` π/2)), for an `angle` in radians. The
/// quarter turns add no rounding.
fn fill_phases<W: Real>(angle: f64, quarter_turns: usize, phases: &mut [Complex<W>]) {
    for (m, entry) in phases.iter_mut().enumerate() {
        let unshifted = if size_of::<W>() == size_of::<f64>() {
            converted(phase(angle, m))
        } else {
            let turns = (narrow::<W>(angle) / W::TAU()).fract() * W::from_count(m);
            let Element { re, im } = Element::from_turns(Pack::splat(Scalar, turns));
            Complex::new(re.sum(), im.sum())
        };
        *entry =
            (0..m * quarter_turns % 4).fold(unshifted, |z, _| Complex::new(-z.im, z.re)).conj();
    }
}

/// `z` in the precision `B`.
fn converted<A: Real, B: Real>(z: Complex<A>) -> Complex<B> {
    Complex::new(z.re.convert(), z.im.convert())
}
