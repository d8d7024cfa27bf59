//! A medium that attenuates, as the speed of its real rays and the loss along them.
//!
//! Each model of Song (2022), section 5.1, has a complex time T + i T* with |∇T| = 1/v and
//! ∇T·∇T* = ε/v². The *loss* ε is the imaginary time that a ray gains in a unit of real time, and
//! so the reciprocal of the Q in Song's equation 5.2.

use std::vec::Vec;

use super::mesh::Mesh;
use crate::support::checks::require_one_or_each;
use crate::support::heap;
use crate::support::refusal::require;
use crate::{Complex, Result};

/// What the speed c and the quality factor Q of a medium mean. The three agree to first order in
/// 1/Q.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Attenuation {
    /// The complex slowness is (1 + i/(2Q)) / c, as in the Helmholtz solvers. Rays follow c.
    #[default]
    Viscoacoustic,
    /// The complex modulus of a P or an S wave is ρ c² (1 − i/Q). Rays follow the real part of the
    /// complex slowness, which holds up in strong attenuation.
    Viscoelastic,
    /// The same modulus, as a weak perturbation of an elastic solid. Rays follow the real part of
    /// the complex speed, and gain the imaginary time 1/(2Q) in each unit of time.
    Elastic,
}

impl Attenuation {
    /// The speed v of the real rays over c, at this `quality` (Song, equations 5.13 and 5.18).
    pub(super) fn speed_ratio(self, quality: f64) -> f64 {
        match self {
            Self::Viscoacoustic => 1.0,
            Self::Viscoelastic => complex_speed(quality).inv().re.recip(),
            Self::Elastic => complex_speed(quality).re,
        }
    }

    /// The loss ε at each point of a `mesh`, from a `quality` that [`require_quality`] has passed.
    pub(super) fn losses(self, mesh: Mesh, quality: &[f64]) -> Result<Vec<f64>> {
        let loss = |&quality: &f64| match self {
            Self::Viscoacoustic | Self::Elastic => 0.5 / quality,
            // −Im c / Re c (equation 5.16), by the tangent of half an angle.
            Self::Viscoelastic => (quality + quality.hypot(1.0)).recip(),
        };
        match quality {
            [] => heap::filled(0.0, mesh.len()),
            [only] => heap::filled(loss(only), mesh.len()),
            _ => heap::collect(quality.iter().map(loss)),
        }
    }
}

/// The complex speed of a solid over c (Song, equations 5.10 and 5.11).
fn complex_speed(quality: f64) -> Complex<f64> {
    Complex::new(1.0, -quality.recip()).sqrt()
}

/// Refuses a `quality` unless it has no value, one, or one for each point, and all are at `least`
/// so large. Infinity means no loss.
pub(super) fn require_quality(mesh: Mesh, quality: &[f64], least: f64) -> Result<()> {
    require_one_or_each("quality", quality, mesh.len())?;
    quality.iter().enumerate().try_for_each(|(index, &value)| {
        require!(
            value >= least,
            "the quality factor is out of range";
            "quality[{index}] is {value:?}, and must be at least {least}"
        )
    })
}

/// The least and the greatest of some `losses`.
pub(super) fn range(losses: &[f64]) -> [f64; 2] {
    losses.iter().fold([f64::MAX, f64::MIN], |[least, most], &x| [least.min(x), most.max(x)])
}
