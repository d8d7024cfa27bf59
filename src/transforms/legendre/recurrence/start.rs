//! Where each block of rings enters the recurrence, and with what values.
//!
//! A block shares one integer exponent. That is enough: a ring matters only if m is below about
//! lmax sin θ, so across a block of width Δθ the functions differ by at most exp(lmax Δθ), which is
//! exp(32π) on the coarsest Gauss grid.

use super::super::cut::PolarCut;
use super::super::rings::{BLOCK, GROUP, Rings};
use super::super::scales::Scales;

/// The functions of the recurrence on a group of rings: `[p_{k-1}, p_k][ring]`.
pub(crate) type State = [[f64; GROUP]; 2];

/// Where one order enters the recurrence, for each group of rings that the polar cut leaves.
#[derive(Clone, Copy)]
pub(crate) struct Starts<'a> {
    /// The step k: even, and the same throughout a block.
    pub step: &'a [u32],
    /// The functions at that step.
    pub state: &'a [State],
}

impl Starts<'_> {
    /// The rings in those groups.
    #[inline(always)]
    pub fn rings(&self) -> usize {
        self.step.len() * GROUP
    }
}

/// Mantissas are brought back by this many binary places when they have drifted as far.
const RESCALE: i32 = 128;
/// 2^RESCALE.
const LARGE: f64 = (1u128 << (RESCALE - 1)) as f64 * 2.0;

/// Rings this far below their block's first never matter, and would compute in slow subnormals.
const NEGLIGIBLE: f64 = 1e-200;

/// λ_mm on one block of rings, as m rises from zero.
pub(crate) struct Sectoral {
    m: usize,
    /// Whether the block's variable is -sin²θ.
    polar: bool,
    /// See [`Rings::variable`].
    pub variable: [f64; BLOCK],
    sine: [f64; BLOCK],
    /// The relative rounding error of `sine`, which its power would multiply by m.
    sine_error: [f64; BLOCK],
    /// λ_mm is this times 2^exponent.
    mantissa: [f64; BLOCK],
    exponent: i32,
}

impl Sectoral {
    /// λ_00 = 1 / √(4π) on the rings of one `block`.
    pub fn new(rings: Rings, block: usize) -> Self {
        let mut sectoral = Self {
            m: 0,
            polar: rings.is_polar(block * BLOCK),
            variable: [0.0; BLOCK],
            sine: [0.0; BLOCK],
            sine_error: [0.0; BLOCK],
            mantissa: [0.25 * core::f64::consts::FRAC_2_SQRT_PI; BLOCK],
            exponent: 0,
        };
        for lane in 0..BLOCK {
            let ring = (block * BLOCK + lane).min(rings.variable.len() - 1);
            let sine = rings.sine(ring);
            sectoral.variable[lane] = rings.variable[ring];
            (sectoral.sine[lane], sectoral.sine_error[lane]) =
                (sine.hi, sine.lo / sine.hi.max(f64::MIN_POSITIVE));
        }
        sectoral
    }

    /// λ_mm on the rings of one `block`, in time proportional to m.
    pub fn at_order(rings: Rings, block: usize, m: usize) -> Self {
        let mut sectoral = Self::new(rings, block);
        (0..m).for_each(|_| sectoral.next_order());
        sectoral
    }

    /// Raises m by one.
    pub fn next_order(&mut self) {
        self.m += 1;
        let mut factor = -libm::sqrt(1.0 + 0.5 / self.m as f64);
        if self.mantissa[0].abs() < 1.0 / LARGE {
            factor *= LARGE;
            self.exponent -= RESCALE;
        }
        let floor = NEGLIGIBLE * self.mantissa[0].abs();
        for (value, sine) in self.mantissa.iter_mut().zip(self.sine) {
            *value = if value.abs() < floor { 0.0 } else { *value * sine * factor };
        }
    }

    /// The slope and offset of step `k` on this block.
    pub fn step_coefficients(&self, scales: Scales, k: usize) -> (f64, f64) {
        let [slope, equatorial, polar] = scales.step_coefficients(k);
        (slope, if self.polar { polar } else { equatorial })
    }

    /// Runs the present order's recurrence up to the cut, and records the step and the state there
    /// for as many of the block's groups as `steps` and `states` have room for.
    pub fn walk(&self, scales: Scales, cut: PolarCut, steps: &mut [u32], states: &mut [State]) {
        let mut before = [0.0; BLOCK];
        let mut current = self.mantissa;
        let normalisation = 1.0 / scales.u[0];
        for (value, error) in current.iter_mut().zip(self.sine_error) {
            *value = (*value + *value * error * self.m as f64) * normalisation;
        }

        let mut exponent = self.exponent;
        let mut threshold = libm::ldexp(cut.threshold, -exponent);
        let mut k = 0;
        while k < scales.len() {
            let (slope, offset) = self.step_coefficients(scales, k);
            let (next_slope, next_offset) = self.step_coefficients(scales, k + 1);
            // Short of the turning point the functions grow towards the equator, so the first
            // ring speaks for the block.
            let next = (slope * self.variable[0] + offset) * current[0] - before[0];
            if (scales.s[k] * current[0]).abs().max((scales.s[k + 1] * next).abs()) > threshold {
                break;
            }
            for ((before, current), y) in before.iter_mut().zip(&mut current).zip(self.variable) {
                *before = (slope * y + offset) * *current - *before;
                *current = (next_slope * y + next_offset) * *before - *current;
            }
            if current[0].abs() > LARGE {
                before.iter_mut().chain(&mut current).for_each(|value| *value /= LARGE);
                exponent += RESCALE;
                threshold = libm::ldexp(cut.threshold, -exponent);
            }
            k += 2;
        }

        steps.fill(k as u32);
        let scale = if k < scales.len() { libm::ldexp(1.0, exponent) } else { 0.0 };
        let groups = before.as_chunks::<GROUP>().0.iter().zip(current.as_chunks::<GROUP>().0);
        for (state, (before, current)) in states.iter_mut().zip(groups) {
            *state = [before.map(|value| value * scale), current.map(|value| value * scale)];
        }
    }
}
