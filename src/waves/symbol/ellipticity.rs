//! Whether a symbol can be inverted.

use core::f64::consts::PI;

use super::C64;
use super::basis::{BasisKind, nodes};
use super::storage::Symbol;
use crate::Result;
use crate::kernels::fft::smooth_length;
use crate::support::heap;
use crate::waves::fourier::{Mode, radius};

/// The least ratio of an elliptic symbol's smallest magnitude to its largest, at one |ξ|.
const LEAST_MAGNITUDE_RATIO: f64 = 1e-3;
/// The widest sector of the complex plane that an elliptic symbol's values may fill, in radians.
const WIDEST_SECTOR: f64 = 0.98 * PI;
/// The most frequencies that are sampled in a listed shell.
const MOST_LISTED_SAMPLES: usize = 256;
/// Frequencies whose |ξ| differ by up to this factor count as one ring. Empirical.
const RING_RATIO: f64 = 1.1;
/// Within this |ξ|, where a symbol changes fast, only frequencies of equal |ξ| count as one ring.
const EXACT_RINGS_WITHIN: f64 = 7.0;
/// A magnitude below this share of its shell's size counts as zero.
const VANISHING: f64 = 1e-12;
/// The greatest angle at the highest frequencies at which a shift can mend a growing symbol.
const WIDEST_SHIFTABLE: f64 = 0.3 * PI;

/// Where the values of a [`Symbol`] lie, as far as samples show.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Ellipticity {
    /// Whether the values keep within one half plane, and at each |ξ| within a factor of 1000 of
    /// one another.
    pub is_elliptic: bool,
    /// The values' greatest angle from the positive real axis, in radians.
    pub angle: f64,
    /// A multiple of the identity whose addition gives an inverse and a square root, if one does.
    pub shift: Option<f64>,
}

/// The part of the complex plane in which some values of a symbol lie.
#[derive(Clone, Copy)]
struct ValueRange {
    /// The least and the greatest angle from the first value's direction.
    angles: [f64; 2],
    /// The greatest angle from the positive real axis.
    widest: f64,
    /// The least and the greatest magnitude, over ⟨ξ⟩ to the order.
    magnitudes: [f64; 2],
    /// The real shift that would bring all values within 45° of the positive axis.
    needed_shift: f64,
}

impl ValueRange {
    const EMPTY: Self =
        Self { angles: [0.0; 2], widest: 0.0, magnitudes: [f64::INFINITY, 0.0], needed_shift: 0.0 };

    /// Takes in a `value` at a frequency of this `weight`. `first` is the angle of the first value
    /// of all.
    fn add(&mut self, value: C64, weight: f64, first: f64) {
        let angle = value.arg();
        let magnitude = value.norm_sqr().sqrt() / weight;
        let turned = (angle - first + PI).rem_euclid(2.0 * PI) - PI;
        self.angles = [self.angles[0].min(turned), self.angles[1].max(turned)];
        self.magnitudes = [self.magnitudes[0].min(magnitude), self.magnitudes[1].max(magnitude)];
        (self.widest, self.needed_shift) =
            (self.widest.max(angle.abs()), self.needed_shift.max(value.im.abs() - value.re));
    }

    /// Whether the magnitudes are close enough for ellipticity.
    fn is_even(&self) -> bool {
        self.magnitudes[0] > LEAST_MAGNITUDE_RATIO * self.magnitudes[1]
    }
}

impl Symbol {
    /// Samples the symbol on a grid in x, at its lowest frequencies and on rings beyond.
    ///
    /// # Errors
    /// If memory runs out.
    pub fn ellipticity(&self) -> Result<Ellipticity> {
        let parameters = self.parameters;
        let [highest, other] = self.extent();
        let mut workspace = parameters.grid_workspace(smooth_length(2 * highest.max(other) + 8))?;
        let mut all = ValueRange::EMPTY;
        let mut last = ValueRange::EMPTY;
        let mut first = None;
        let mut is_even = true;
        for shell in &self.shells {
            let mut points = match &shell.basis.kind {
                BasisKind::Listed(points) => heap::collect(
                    points.iter().copied().step_by(points.len().div_ceil(MOST_LISTED_SAMPLES)),
                )?,
                BasisKind::Polar { .. } => nodes(
                    parameters.dim,
                    shell.basis.radii,
                    3,
                    if parameters.dim == 2 { 16 } else { 2 },
                )?,
            };
            points.sort_unstable_by(|&a, &b| radius(a).total_cmp(&radius(b)).then(a.cmp(&b)));
            let is_alike = |&a: &Mode, &b: &Mode| {
                radius(b)
                    <= radius(a) * if radius(a) < EXACT_RINGS_WITHIN { 1.0 } else { RING_RATIO }
            };
            for ring in points.chunk_by(is_alike) {
                last = ValueRange::EMPTY;
                self.columns(ring, |index, modes, values| {
                    for value in
                        workspace.values(modes.iter().copied().zip(values.iter().copied()))?
                    {
                        let weight = parameters.weight(ring[index]);
                        let first = *first.get_or_insert(value.arg());
                        all.add(value, weight, first);
                        last.add(value, weight, first);
                    }
                    Ok(())
                })?;
                is_even &= last.is_even() && last.magnitudes[0] > VANISHING * shell.size;
            }
        }
        // No shift mends what is wrong at the highest frequencies of a symbol that grows.
        let can_shift =
            parameters.order <= 0.0 || (last.is_even() && last.widest < WIDEST_SHIFTABLE);
        let unit = if parameters.order <= 0.0 { all.magnitudes[1] } else { last.magnitudes[1] };
        Ok(Ellipticity {
            is_elliptic: is_even && all.angles[1] - all.angles[0] < WIDEST_SECTOR,
            angle: all.widest,
            shift: Some(2.0 * all.needed_shift + if unit > 0.0 { unit } else { 1.0 })
                .filter(|shift| can_shift && shift.is_finite()),
        })
    }
}
