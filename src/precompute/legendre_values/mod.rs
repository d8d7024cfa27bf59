//! Associated Legendre functions of one order, at a constant cost for each value.
//!
//! A butterfly factorization samples entries of the Legendre matrix, so it cannot run the
//! recurrence in the degree. Let λ_lm(x) be the orthonormal function at x = cos θ. Column k of the
//! matrix holds λ_lm(x) / x for l = m + 2k + 1, which serves both parities of l − m (Ishioka 2018).
//!
//! From the equator to a little short of its turning point, sin θ = m / (l + ½), λ_lm is a sine
//! with a known phase and amplitude ([`oscillatory`]). From there on it comes from its differential
//! equation ([`turning`]). Both err by about l times the unit roundoff, relative to the local
//! amplitude, which is what rounding the node does.

mod column;
mod fill;
mod node;
mod oscillatory;
#[cfg(test)]
mod tests;
mod turning;

use core::f64::consts::FRAC_PI_2;
use std::vec::Vec;

use num_complex::Complex;

use self::column::DegreeExpansions;
use self::fill::BlockFill;
use self::node::NodeTerms;
use self::oscillatory::{MatchingPoint, PhaseSeries};
use self::turning::LegendreEquation;
use crate::kernels::double_double::DoubleDouble;
use crate::kernels::gauss::GaussNode;
use crate::support::heap;
use crate::support::workers::Workers;
use crate::{Result, SimdLevel};

/// The matrix r(k, x) = λ_{m+2k+1,m}(x) / x of one order m, with a column for each k and a row for
/// each node x. Any entry is computed on demand, at a constant cost.
pub(crate) struct FastValues {
    m: usize,
    simd: SimdLevel,
    /// One for each row.
    nodes: Vec<NodeTerms>,
    /// One for each column k, whose degree is m + 2k + 1.
    columns: Vec<DegreeExpansions>,
}

impl FastValues {
    /// Prepares the columns k below `column_count`, in time and memory proportional to their
    /// number. The rows are the `nodes`, which run from the equator to the north pole, and may
    /// include the equator.
    pub fn new(
        m: usize,
        column_count: usize,
        nodes: &[GaussNode],
        simd: SimdLevel,
        workers: &Workers,
    ) -> Result<Self> {
        let nodes = heap::collect(nodes.iter().map(NodeTerms::new))?;
        let last_x = nodes.iter().fold(0.0, |x, node| node.x.max(x));
        // The part of dψ/dt on the equator that all degrees share.
        let order_factor = wallis_product(0, m) * FRAC_PI_2;
        let columns = workers.map(column_count, |k| {
            let l = m + 2 * k + 1;
            let series = PhaseSeries::new(l, m);
            // If the series holds nowhere, match on the equator. There the phase's derivative dψ/dt
            // is a ratio of gamma functions (DLMF 14.5.1 to 14.5.4).
            let matching = series.matching_point().unwrap_or_else(|| {
                let rate = order_factor * wallis_product(m, m + k) * wallis_product(0, k);
                MatchingPoint { x: 0.0, log_derivative: Complex::new(0.0, rate.hi) }
            });
            Ok(DegreeExpansions {
                matching_x: matching.x,
                phase: series.phase_function(if (m + k).is_multiple_of(2) { 1.0 } else { -1.0 }),
                equation: LegendreEquation::new(l, m),
                centres: turning::taylor_centres(l, m, matching, last_x)?,
            })
        })?;
        Ok(Self { m, simd, nodes, columns })
    }

    /// Sets `block[i + j * rows.len()]` to r(`cols[j]`, node `rows[i]`). The lists may be in any
    /// order. The value at x = 0 is the limit, and values below 10⁻¹⁸ may be zero.
    pub fn fill(&self, rows: &[usize], cols: &[usize], block: &mut [f64]) {
        let Self { m, simd, ref nodes, ref columns } = *self;
        simd.run(BlockFill { m, nodes, columns, rows, cols, block });
    }
}

/// The product of (2j + 1) / 2j over `from` < j ≤ `to`, as in Wallis's formula.
fn wallis_product(from: usize, to: usize) -> DoubleDouble {
    (from + 1..=to).fold(1.0.into(), |product, j| product * (j as f64 + 0.5) / j as f64)
}
