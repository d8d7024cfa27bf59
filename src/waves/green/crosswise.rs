//! The second sweep of a wide 2D medium, along its first axis.
//!
//! A wave that grazes the planes of one sweep, or turns between them, meets those of the other
//! squarely. The second is the same method on the transposed medium, and each point takes the field
//! that is less in doubt.

use std::vec::Vec;

use super::C64;
use super::layers::Layers;
use crate::Result;
use crate::support::heap;
use crate::waves::traveltime::{Mesh, SmoothLoss, SmoothMedium};

/// A grid is wide from this many apertures on, or if it is wider than deep. Empirical.
const WIDE: f64 = 3.0;
/// A doubt so small that the second sweep is not worth its work.
pub(super) const SLIGHT_DOUBT: f64 = 0.02;
/// The weights of the two fields fall with this power of their doubts. Empirical.
const SHARPNESS: i32 = 4;

/// Whether a medium with these `layers` gets a second sweep. In 3D it would take two more, of
/// minutes each.
pub(super) fn is_wanted(layers: &Layers) -> bool {
    let [wide, along, deep] = layers.mesh.0;
    let is_wide = wide > deep || (wide - 1) as f64 > WIDE * layers.aperture;
    along == 1 && !layers.is_forced && !layers.planes.is_empty() && is_wide
}

/// A 2D `mesh` with its axes exchanged.
pub(super) fn transposed_mesh(Mesh([wide, along, deep]): Mesh) -> Mesh {
    Mesh([deep, along, wide])
}

/// For each node of a 2D `mesh` in turn, where fields on the transposed mesh hold it.
fn places(mesh: Mesh) -> impl Iterator<Item = usize> {
    mesh.nodes().map(move |[i, _, k]| i * mesh.0[2] + k)
}

/// A 2D `medium` of sound with its axes exchanged.
pub(super) fn transposed(medium: &SmoothMedium) -> Result<SmoothMedium> {
    let mesh = transposed_mesh(medium.mesh);
    let transpose = |field: &[f64]| -> Result<Vec<f64>> {
        let mut values = heap::with_capacity(mesh.len())?;
        values.extend(places(mesh).map(|at| field[at]));
        Ok(values)
    };
    let loss = medium.loss.as_ref().map(|loss| SmoothLoss::new(mesh, transpose(&loss.values)?));
    let logs = heap::single(transpose(&medium.logs[0])?)?;
    Ok(SmoothMedium { mesh, logs, scale: medium.scale, loss: loss.transpose()? })
}

/// A field of shape `[entry][point]`, and the doubt at each point.
pub(super) struct DoubtedField {
    pub values: Vec<C64>,
    pub doubts: Vec<f64>,
}

impl DoubtedField {
    /// Mixes into this field on a `mesh` the `other` one, which is on the transposed mesh.
    pub fn blend(&mut self, mesh: Mesh, other: &Self) {
        for ((value, doubt), at) in self.values.iter_mut().zip(&mut self.doubts).zip(places(mesh)) {
            let ratio = (other.doubts[at] + SLIGHT_DOUBT) / (*doubt + SLIGHT_DOUBT);
            let weight = 1.0 / (1.0 + ratio.powi(SHARPNESS));
            *value += (other.values[at] - *value) * weight;
            *doubt += (other.doubts[at] - *doubt) * weight;
        }
    }
}
