//! Whether a symbol can be inverted.

use core::f64::consts::PI;

use super::C64;
use super::basis::{Form, nodes};
use super::storage::Symbol;
use crate::Result;
use crate::kernels::fft::smooth_length;
use crate::support::heap;
use crate::waves::fourier::{Mode, radius};

/// The least ratio of a symbol's magnitudes at one |ξ|.
const CONTRAST: f64 = 1e-3;
/// The widest sector of the complex plane that its values may fill.
const OPENING: f64 = 0.98 * PI;

/// Where the values of a [`Symbol`] lie, as far as samples show.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Ellipticity {
    /// Whether they keep within one half plane, and at each |ξ| within a factor of 1000.
    pub is_elliptic: bool,
    /// Their greatest angle from the positive axis, in radians.
    pub angle: f64,
    /// A multiple of the identity whose addition gives an inverse and a square root, if one does.
    pub shift: Option<f64>,
}

/// What some values span.
#[derive(Clone, Copy)]
struct Span {
    /// From the first value's direction.
    angles: [f64; 2],
    widest: f64,
    magnitudes: [f64; 2],
    /// What brings all within 45° of the positive axis.
    lack: f64,
}

impl Span {
    const EMPTY: Self =
        Self { angles: [0.0; 2], widest: 0.0, magnitudes: [f64::INFINITY, 0.0], lack: 0.0 };

    fn add(&mut self, value: C64, weight: f64, first: f64) {
        let (angle, magnitude) = (value.arg(), value.norm_sqr().sqrt() / weight);
        let turned = (angle - first + PI).rem_euclid(2.0 * PI) - PI;
        self.angles = [self.angles[0].min(turned), self.angles[1].max(turned)];
        self.magnitudes = [self.magnitudes[0].min(magnitude), self.magnitudes[1].max(magnitude)];
        (self.widest, self.lack) =
            (self.widest.max(angle.abs()), self.lack.max(value.im.abs() - value.re));
    }

    fn is_even(&self) -> bool {
        self.magnitudes[0] > CONTRAST * self.magnitudes[1]
    }
}

impl Symbol {
    /// Samples the symbol on a grid in x, at its lowest frequencies and on rings beyond.
    ///
    /// # Errors
    /// If memory runs out.
    pub fn ellipticity(&self) -> Result<Ellipticity> {
        let (frame, [highest, other]) = (self.frame, self.extent());
        let mut bench = frame.bench(smooth_length(2 * highest.max(other) + 8))?;
        let (mut all, mut last, mut first, mut is_even) = (Span::EMPTY, Span::EMPTY, None, true);
        for shell in &self.shells {
            let mut points = match &shell.basis.form {
                Form::Listed(points) => {
                    heap::collect(points.iter().copied().step_by(points.len().div_ceil(256)))?
                }
                Form::Polar { .. } => {
                    nodes(frame.dim, shell.basis.radii, 3, if frame.dim == 2 { 16 } else { 2 })?
                }
            };
            points.sort_unstable_by(|&a, &b| radius(a).total_cmp(&radius(b)).then(a.cmp(&b)));
            let is_alike = |&a: &Mode, &b: &Mode| {
                radius(b) <= radius(a) * if radius(a) < 7.0 { 1.0 } else { 1.1 }
            };
            for ring in points.chunk_by(is_alike) {
                last = Span::EMPTY;
                self.columns(ring, |index, modes, values| {
                    for value in bench.values(modes.iter().copied().zip(values.iter().copied()))? {
                        let (weight, first) =
                            (frame.weight(ring[index]), *first.get_or_insert(value.arg()));
                        all.add(value, weight, first);
                        last.add(value, weight, first);
                    }
                    Ok(())
                })?;
                is_even &= last.is_even() && last.magnitudes[0] > 1e-12 * shell.size;
            }
        }
        // No shift mends what is wrong at the highest frequencies of a symbol that grows.
        let can_shift = frame.order <= 0.0 || (last.is_even() && last.widest < 0.3 * PI);
        let unit = if frame.order <= 0.0 { all.magnitudes[1] } else { last.magnitudes[1] };
        Ok(Ellipticity {
            is_elliptic: is_even && all.angles[1] - all.angles[0] < OPENING,
            angle: all.widest,
            shift: Some(2.0 * all.lack + if unit > 0.0 { unit } else { 1.0 })
                .filter(|shift| can_shift && shift.is_finite()),
        })
    }
}
