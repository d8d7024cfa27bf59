//! Associated Legendre functions of one order, at a constant cost for each value.
//!
//! Column k of the matrix holds λ_lm(x) / x for l = m + 2k + 1, which by Ishioka's identity serves
//! both parities. From the equator to a little short of its turning point a degree is a sine with
//! a known phase and amplitude ([`oscillatory`]). From there on it comes from its differential equation
//! ([`turning`]). Both err by about l times the unit roundoff, relative to the local amplitude,
//! which is what rounding the node does.

mod fill;
mod node;
mod oscillatory;
#[cfg(test)]
mod tests;
mod turning;

use core::f64::consts::FRAC_PI_2;
use std::vec::Vec;

use num_complex::Complex;

use self::node::Point;
use self::oscillatory::{Edge, Series, Wave};
use self::turning::{Anchor, Equation};
use crate::kernels::double_double::DoubleDouble;
use crate::kernels::gauss::GaussNode;
use crate::support::heap;
use crate::support::workers::Workers;
use crate::{Result, SimdLevel};

/// The matrix r(k, x) = λ_{m+2k+1,m}(x) / x, with a row for each node.
pub(crate) struct FastValues {
    m: usize,
    simd: SimdLevel,
    points: Vec<Point>,
    columns: Vec<Column>,
}

struct Column {
    /// The wave serves x below this, and the anchors the rest.
    edge: f64,
    wave: Wave,
    equation: Equation,
    anchors: Vec<Anchor>,
}

impl FastValues {
    /// Prepares the columns k below `steps`, in time and memory proportional to their number.
    /// `nodes` are northern ones, from the equator, which may be among them, to the pole.
    pub fn new(
        m: usize,
        steps: usize,
        nodes: &[GaussNode],
        simd: SimdLevel,
        workers: &Workers,
    ) -> Result<Self> {
        let points = heap::collect(nodes.iter().map(Point::new))?;
        let last_x = points.iter().fold(0.0, |x, point| point.x.max(x));
        let sectoral_rate = wallis(0, m) * FRAC_PI_2;
        let columns = workers.map(steps, |k| {
            let l = m + 2 * k + 1;
            let series = Series::new(l, m);
            // On the equator dψ/dt is a ratio of gamma functions (DLMF 14.5.1 to 14.5.4).
            let edge = series.edge().unwrap_or_else(|| {
                let rate = sectoral_rate * wallis(m, m + k) * wallis(0, k);
                Edge { x: 0.0, rate: Complex::new(0.0, rate.hi) }
            });
            Ok(Column {
                edge: edge.x,
                wave: series.wave(if (m + k).is_multiple_of(2) { 1.0 } else { -1.0 }),
                equation: Equation::new(l, m),
                anchors: turning::anchors(l, m, edge, last_x)?,
            })
        })?;
        Ok(Self { m, simd, points, columns })
    }

    /// Sets `block[i + j * rows.len()]` to r(`cols[j]`, node `rows[i]`). The lists may be in any
    /// order. The value at x = 0 is the limit, and values below 10⁻¹⁸ may be zero.
    pub fn fill(&self, rows: &[usize], cols: &[usize], block: &mut [f64]) {
        self.simd.run(fill::Fill { values: self, rows, cols, block });
    }
}

/// The product of (2j + 1) / 2j over `from` < j ≤ `to`.
fn wallis(from: usize, to: usize) -> DoubleDouble {
    (from + 1..=to).fold(1.0.into(), |product, j| product * (j as f64 + 0.5) / j as f64)
}
