//! How far the rays' tables have converged, over the part of their patch that is used.

use crate::support::refusal::explain;
use crate::waves::traveltime::{Arrival, Bounds, Point};
use crate::{Error, Result};

/// Tables are refused if more than this share of their points has not converged.
const MOST_UNCONVERGED: f64 = 0.5;

/// The convergence of the tables of one source or of several, as sums over their points.
#[derive(Clone, Copy, Default)]
pub(super) struct TableConvergence {
    /// The number of points that were counted.
    points: usize,
    /// The number of them at which some table has not converged.
    unconverged: usize,
    /// The sum of the squared errors of their times, for a spacing of 1.
    squares: f64,
}

impl TableConvergence {
    /// Counts the nodes of an `arrival`'s patch that lie within `bounds`, and for which `is_used`
    /// holds. `is_converged` says at each node whether all tables have converged.
    pub fn measure(
        arrival: &Arrival,
        is_converged: &[bool],
        bounds: Bounds,
        is_used: impl Fn(Point) -> bool,
    ) -> Self {
        let patch = arrival.patch();
        let mut convergence = Self::default();
        let axes = patch.axes();
        let unit = arrival.source_slowness * patch.step;
        for (at, node) in patch.mesh.nodes().enumerate() {
            let point = [0, 1, 2].map(|axis| axes[axis].at(node[axis]));
            // Bounds may be thinner than a step, so the nearest nodes outside them count.
            let is_near =
                |(x, [low, high]): (&f64, [f64; 2])| (low - x).max(x - high) <= 0.5 * patch.step;
            if point.iter().zip(bounds).all(is_near) && is_used(point) {
                let unconverged = usize::from(!is_converged[at]);
                let error = unit * arrival.errors[at];
                convergence =
                    convergence.join(Self { points: 1, unconverged, squares: error * error });
            }
        }
        convergence
    }

    /// The sums over both sets of points.
    pub fn join(self, other: Self) -> Self {
        Self {
            points: self.points + other.points,
            unconverged: self.unconverged + other.unconverged,
            squares: self.squares + other.squares,
        }
    }

    /// The root mean square error that the sweeps have left in the times, for a spacing of 1.
    pub fn time_error(self) -> f64 {
        (self.squares / self.points.max(1) as f64).sqrt()
    }

    /// The share of the points at which the time, the amplitude or the ray's rotation has not
    /// converged.
    pub fn unconverged(self) -> f64 {
        self.unconverged as f64 / self.points.max(1) as f64
    }

    /// Refuses the tables of the sources at this `depth`, computed with this `table_step`, if they
    /// have mostly failed.
    pub fn check(self, depth: f64, table_step: f64) -> Result<()> {
        if self.unconverged() <= MOST_UNCONVERGED {
            return Ok(());
        }
        Err(explain!(
            Error::TooRough(
                "the rays' tables have not converged; lower table_step or smooth the medium"
            ),
            "table_step is {table_step:.3}, and from index {depth:.1} of the last axis they fail at \
             {:.0}% of the points, where {:.0}% may",
            100.0 * self.unconverged(),
            100.0 * MOST_UNCONVERGED
        ))
    }
}
