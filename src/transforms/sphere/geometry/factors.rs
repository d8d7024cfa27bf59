//! A call's factor for each pair of rings.

use super::ring_pair::RingPair;
use super::weights::Weights;

/// All that a transform multiplies the values of a ring by.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct RingFactors {
    pub weights: Weights,
    /// The power of sin θ: 0, or in Robert's form 1 for synthesis and −1 for analysis.
    pub sine_power: i32,
}

impl RingFactors {
    /// The factor for both rings of a `pair`.
    pub fn of(self, pair: &RingPair) -> f64 {
        let weight = match self.weights {
            Weights::Unit => 1.0,
            Weights::Area => pair.area,
            Weights::RootOfArea => libm::sqrt(pair.area.max(0.0)),
        };
        match self.sine_power {
            1 => weight * pair.sine(),
            -1 if pair.points() > 0 => weight / pair.sine(),
            _ => weight,
        }
    }
}

impl From<Weights> for RingFactors {
    fn from(weights: Weights) -> Self {
        Self { weights, sine_power: 0 }
    }
}
