//! One-sided slopes of fifth order that do not reach across a kink.
//!
//! The stencils are those of Jiang and Peng (2000), and the weights those of Borges, Carmona, Costa
//! and Don (2008), which keep the order at extrema.

use std::vec::Vec;

use pulp::{Simd, WithSimd};

use super::mesh::Mesh;
use crate::support::heap;
use crate::{Result, SimdLevel};

/// The first differences that a stencil needs past either end of a line. They are extrapolated.
const GHOSTS: usize = 3;

/// Keeps the weights finite in a constant medium.
const LEAST_EPSILON: f64 = 1e-16;

/// The one-sided WENO derivatives of a field, at every node and along every axis.
pub(super) struct WenoDerivatives {
    mesh: Mesh,
    level: SimdLevel,
    /// The second difference up to which a field counts as smooth. Its square is the ε that is
    /// added to each smoothness indicator.
    pub curvature: f64,
    /// Workspace for [`AxisDerivatives`].
    differences: Vec<f64>,
    /// Shape `[axis][from behind, from ahead][node]`.
    pub sides: [[Vec<f64>; 2]; 3],
}

impl WenoDerivatives {
    /// Second differences up to the `curvature` that the medium itself causes count as smooth.
    pub fn new(mesh: Mesh, curvature: f64, level: SimdLevel) -> Result<Self> {
        let side = |_| heap::filled(0.0, mesh.len());
        let differences = heap::filled(0.0, 2 * mesh.len())?;
        Ok(Self {
            mesh,
            level,
            curvature,
            differences,
            sides: heap::try_array(|_| heap::try_array(side))?,
        })
    }

    /// Sets [`Self::sides`] to the derivatives of the field `values`.
    pub fn measure(&mut self, values: &[f64]) {
        for &axis in self.mesh.axes() {
            let len = self.mesh.0[axis];
            let stride = self.mesh.stride(axis);
            let differences = &mut self.differences[..(len - 1 + 2 * GHOSTS) * stride];
            let [behind, ahead] = &mut self.sides[axis];
            self.level.run(AxisDerivatives {
                values,
                stride,
                epsilon: self.curvature * self.curvature + LEAST_EPSILON,
                differences,
                behind,
                ahead,
            });
        }
    }
}

/// The kernel that differentiates along one axis, whose nodes are `stride` apart.
struct AxisDerivatives<'a> {
    values: &'a [f64],
    stride: usize,
    epsilon: f64,
    /// The first differences along `stride` interleaved lines, with their ghosts.
    differences: &'a mut [f64],
    behind: &'a mut [f64],
    ahead: &'a mut [f64],
}

impl WithSimd for AxisDerivatives<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) {
        let Self { values, stride, epsilon, differences: d, behind, ahead } = self;
        let ghosts = GHOSTS * stride;
        let len = d.len() + stride - 2 * GHOSTS * stride;
        let results = behind.chunks_exact_mut(len).zip(ahead.chunks_exact_mut(len));
        for (values, (behind, ahead)) in values.chunks_exact(len).zip(results) {
            for ((to, a), b) in d[ghosts..].iter_mut().zip(values).zip(&values[stride..]) {
                *to = b - a;
            }
            for ghost in 0..ghosts {
                let low = ghosts - 1 - ghost;
                let high = d.len() - ghosts + ghost;
                d[low] = extrapolate(|j| d[low + j * stride]);
                d[high] = extrapolate(|j| d[high - j * stride]);
            }
            let [a, b, c, d, e, f] = [0, 1, 2, 3, 4, 5].map(|j| &d[j * stride..][..len]);
            for i in 0..len {
                behind[i] = weno_z([a[i], b[i], c[i], d[i], e[i]], epsilon);
                ahead[i] = weno_z([f[i], e[i], d[i], c[i], b[i]], epsilon);
            }
        }
    }
}

/// The quartic through the values `at` distances 1 to 5, at distance 0.
#[inline(always)]
fn extrapolate(at: impl Fn(usize) -> f64) -> f64 {
    5.0 * (at(1) - at(4)) - 10.0 * (at(2) - at(3)) + at(5)
}

/// The WENO-Z derivative at the node between the first differences `c` and `d`, for a wave that
/// comes from the side of `a`.
#[inline(always)]
fn weno_z([a, b, c, d, e]: [f64; 5], epsilon: f64) -> f64 {
    let indicator = |curvature: f64, tilt: f64| {
        13.0 / 12.0 * curvature * curvature + 0.25 * tilt * tilt + epsilon
    };
    let far = indicator(a - 2.0 * b + c, a - 4.0 * b + 3.0 * c);
    let middle = indicator(b - 2.0 * c + d, b - d);
    let near = indicator(c - 2.0 * d + e, 3.0 * c - 4.0 * d + e);
    let spread = (far - near) * (far - near);
    let x = far * far;
    let y = middle * middle;
    let z = near * near;
    let weights = [(x + spread) * y * z, 6.0 * (y + spread) * x * z, 3.0 * (z + spread) * x * y];
    let sum = weights[0] * (2.0 * a - 7.0 * b + 11.0 * c)
        + weights[1] * (5.0 * c - b + 2.0 * d)
        + weights[2] * (2.0 * c + 5.0 * d - e);
    sum / (6.0 * (weights[0] + weights[1] + weights[2]))
}
