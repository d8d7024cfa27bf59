//! Five- and seven-point differences with perfectly matched layers, in complex symmetric form
//! (Zepeda-Núñez and Demanet, equation B.1).
//!
//! Each axis is stretched by s = 1 + iσ/ω, and the equation is multiplied by all the stretches.

use std::vec::Vec;

use super::C64;
use super::problem::DiscreteProblem;
use super::subdomain::{AxisSpan, Boundary, Subdomain};
use crate::Result;
use crate::support::heap;
use crate::waves::multifrontal::{Node, Stencil};

impl DiscreteProblem<'_> {
    /// The matrix of the whole grid, undamped.
    pub fn matrix(&self) -> Result<Stencil> {
        self.discretise(&Subdomain::whole(self.grid.extents()), 0.0)
    }

    /// The matrix of a subdomain, for the frequency ω + i `damping`.
    pub fn discretise(&self, subdomain: &Subdomain, damping: f64) -> Result<Stencil> {
        let [x, y, z] = [0, 1, 2].map(|axis| self.stretches(axis, &subdomain.0[axis]));
        let stretches = [x?, y?, z?];
        let origin = subdomain.origin();
        let pattern = self.pattern();
        let extents = subdomain.extents();
        let shift = C64::new(1.0, damping / self.options.omega).powi(2);
        Stencil::new(extents, pattern, |local: Node, row| {
            // A layer within the grid keeps the true medium, and so some of what that reflects.
            let node = [0, 1, 2].map(|axis| origin[axis] + local[axis]);
            let mass = shift * self.squared_wavenumber(self.options.speed[self.grid.nearest(node)]);
            let stretch =
                |axis: usize, step: isize| stretches[axis][(2 * local[axis] + 1 + step) as usize];
            let [s0, s1, s2] = [0, 1, 2].map(|axis| stretch(axis, 0));
            let across = [s1 * s2, s0 * s2, s0 * s1];
            let mut diagonal = -mass * s0 * s1 * s2;
            for (entry, step) in row.iter_mut().zip(pattern.steps()) {
                let Some(axis) = step.iter().position(|&along| along != 0) else { continue };
                *entry = -across[axis] * stretch(axis, step[axis]);
                diagonal -= *entry;
                let is_outside = (local[axis] + step[axis]).cast_unsigned() >= extents[axis];
                if is_outside
                    && subdomain.0[axis].ends[usize::from(step[axis] > 0)] == Boundary::Impedance
                {
                    diagonal += *entry * outgoing(mass);
                }
            }
            row[row.len() / 2] = diagonal;
        })
    }

    /// The complex stretch along an `axis`, at 2n + 1 half steps for a `span` of n nodes: s at each
    /// node, and 1/s halfway before and after it.
    fn stretches(&self, axis: usize, span: &AxisSpan) -> Result<Vec<C64>> {
        let outer = span.outer();
        let interior = self.grid.interior(axis);
        let scale = self.strength / (self.options.omega * self.options.spacing);
        // A layer of p points is p + 1 steps wide, from the last plain node to the wall.
        let damping = |x: f64, [first, last]: [f64; 2], points: [usize; 2]| {
            let (depth, points) =
                if x < first { (first - x, points[0]) } else { (x - last, points[1]) };
            if points == 0 {
                0.0
            } else {
                scale * depth.max(0.0).powi(2) / (points as f64 + 1.0).powi(3)
            }
        };
        let own = [span.inner.start as f64, span.inner.end as f64 - 1.0];
        let plain = [interior.start as f64, interior.end as f64 - 1.0];
        heap::collect((0..2 * outer.len() + 1).map(|half| {
            let x = outer.start as f64 + (half as f64 - 1.0) / 2.0;
            let outside =
                damping(x.clamp(own[0] - 0.5, own[1] + 0.5), plain, [self.grid.margins[axis]; 2]);
            let stretch = C64::new(1.0, outside + damping(x, own, span.ends.map(Boundary::points)));
            if half % 2 == 0 { stretch.inv() } else { stretch }
        }))
    }
}

/// The factor z from node to node of a wave that leaves at normal incidence: z + 1/z = 2 − `mass`,
/// where `mass` is (kh)².
fn outgoing(mass: C64) -> C64 {
    let cos = 1.0 - mass / 2.0;
    cos + C64::I * (1.0 - cos * cos).sqrt()
}
