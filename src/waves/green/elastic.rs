//! The two terms of the Hadamard-Babich ansatz for one kind of elastic wave (Song, chapter 3):
//!
//! G = −(A⁰ f₋₅/₂ + A¹ f₋₃/₂) / ω².
//!
//! With T = τ², equation 3.41 reads N Aˡ + Mₗ Aˡ⁻¹ = L Aˡ⁻². L is the elastic operator, and N is
//! ν (I − Π), where Π projects on the wave's polarisation. For l = 1 that gives the transport of A⁰
//! and the part of A¹ that is not polarised; for l = 2, the transport of the rest of A¹.
//!
//! Units make ρ, the wave's modulus and the patch's step 1 at the source.

use core::array;
use core::f64::consts::FRAC_2_PI;
use std::vec::Vec;

use super::C64;
use crate::Result;
use crate::support::heap;
use crate::waves::traveltime::{
    Arrival, Mesh, Point, Rotation, SmoothMedium, Vector, WaveKind, at, coordinates, dot,
};

/// Within so many steps of the source, the differences for A¹ hold more rounding than signal.
/// Empirical.
const NEAR_SOURCE: f64 = 2.5;

/// The entries of the Green's tensor. Entry 3j + i is the displacement along axis i for a force
/// along axis j.
pub(super) const ENTRIES: usize = 9;

/// The nine entries of A⁰ and then those of T A¹, each a smooth field on the `arrival`'s patch.
/// `amplitude` is Babich's. `is_converged` is cleared where they have not converged.
pub(super) fn coefficients(
    medium: &SmoothMedium,
    kind: WaveKind,
    arrival: &mut Arrival,
    amplitude: &[f64],
    is_converged: &mut [bool],
) -> Result<Vec<Vec<f64>>> {
    let operator = ElasticOperator::new(medium, kind, arrival)?;
    let rotations = arrival.rotations()?.intersect_converged(is_converged);
    let mesh = arrival.patch().mesh;
    let rotation = |node: usize| Rotation(at(&rotations, node));
    // v₀ of equation 4.26, and A¹'s polarised part over A⁰ / T at the source (3.28 and 3.29).
    let size = mesh.field(|node| {
        FRAC_2_PI * amplitude[node] * arrival.slowness[node] / operator.density[node].sqrt()
    })?;
    let ratio = if kind == WaveKind::Shear { -1.0 } else { -0.5 };
    let coupling = operator.coupling(arrival.patch().origin())?;

    let mut first = heap::with_capacity(2 * ENTRIES)?;
    let mut second = heap::with_capacity(ENTRIES)?;
    for force in 0..3 {
        let rotated =
            |node: usize| rotation(node).apply(array::from_fn(|axis| f64::from(axis == force)));
        let leading = vector_field(mesh, |node| {
            operator.polarise(node, rotated(node)).map(|x| x * size[node])
        })?;
        let moved = operator.transport(1.0, &leading)?;
        let crosswise =
            vector_field(mesh, |node| at(&moved, node).map(|x| -x / operator.stiffness(node)))?;

        // The polarised part is v₀ R (ratio Π₀ + τ F), with R the ray's rotation. These are F's
        // rates.
        let pushed = operator.divergence(&operator.stress(&leading)?)?;
        let moved = operator.transport(2.0, &crosswise)?;
        let rates = vector_field(mesh, |node| {
            let square = operator.squared_times[node];
            let weight = 4.0 * operator.density[node] * size[node];
            if square < NEAR_SOURCE * NEAR_SOURCE {
                return [0.0; 3];
            }
            let excess = array::from_fn(|i| {
                (pushed[i][node] - moved[i][node] / square) / weight + ratio * rotated(node)[i]
            });
            rotation(node)
                .inverse()
                .apply(operator.polarise(node, excess))
                .map(|x| x * arrival.slowness[node] / (square * square))
        })?;
        let gains: Vector = heap::try_array(|axis| arrival.integrate(|node| rates[axis][node]))?;
        second.extend(vector_field(mesh, |node| {
            let gain = rotation(node).apply(at(&gains, node));
            let weight = size[node] * arrival.time(node).powi(3);
            let start = operator.start(node, rotation(node).apply(coupling), rotated(node));
            array::from_fn(|i| {
                crosswise[i][node]
                    + ratio * leading[i][node]
                    + weight * gain[i]
                    + size[node] * start[i]
            })
        })?);
        first.extend(leading);
    }
    first.extend(second);
    Ok(first)
}

/// What multiplies A⁰ and T A¹ in G at a traveltime, by the closed forms of equation 3.206.
pub(super) fn factors(time: f64, omega: f64) -> [C64; 2] {
    let x = omega * time;
    let scale = -0.125 / (omega * omega * time.powi(5));
    [C64::new(3.0 - x * x, -3.0 * x), C64::new(2.0, -2.0 * x)]
        .map(|series| series * C64::from_polar(scale, x))
}

/// A field of 3 × 3 matrices, as a vector field for each row.
type Tensor = [Vector; 3];

/// The elastic equation for one kind of wave. Each vector is a field on the source's patch.
struct ElasticOperator {
    mesh: Mesh,
    kind: WaveKind,
    density: Vec<f64>,
    lambda: Vec<f64>,
    mu: Vec<f64>,
    /// T, the square of the traveltime.
    squared_times: Vec<f64>,
    /// The gradient ∇T.
    gradient: Vector,
}

impl ElasticOperator {
    fn new(medium: &SmoothMedium, kind: WaveKind, arrival: &Arrival) -> Result<Self> {
        let (patch, mesh) = (arrival.patch(), arrival.patch().mesh);
        let grid = coordinates(patch.axes())?;
        let [mu, stiff] =
            [medium.modulus(WaveKind::Shear, &grid)?, medium.modulus(WaveKind::Pressure, &grid)?];
        let own = if kind == WaveKind::Shear { &mu } else { &stiff };
        let unit = own[patch.origin()];
        Ok(Self {
            mesh,
            kind,
            density: mesh.field(|at| own[at] / unit * arrival.slowness[at].powi(2))?,
            lambda: mesh.field(|at| (stiff[at] - 2.0 * mu[at]) / unit)?,
            mu: mesh.field(|at| mu[at] / unit)?,
            squared_times: mesh.field(|at| arrival.time(at).powi(2))?,
            gradient: arrival.square_gradient()?,
        })
    }

    fn slowness_squared(&self, node: usize) -> f64 {
        let (lambda, mu) = (self.lambda[node], self.mu[node]);
        self.density[node] / if self.kind == WaveKind::Shear { mu } else { lambda + 2.0 * mu }
    }

    /// ν / T, where ν is the eigenvalue of N on the displacements that are not polarised.
    fn stiffness(&self, node: usize) -> f64 {
        let sign = if self.kind == WaveKind::Shear { -4.0 } else { 4.0 };
        sign * self.slowness_squared(node) * (self.lambda[node] + self.mu[node])
    }

    /// T Π times a `vector`: its part along the wave's polarisation, scaled so that it is smooth at
    /// the source.
    fn polarise(&self, node: usize, vector: Point) -> Point {
        let normal = at(&self.gradient, node);
        let along = dot(normal, vector) / (4.0 * self.slowness_squared(node));
        array::from_fn(|i| match self.kind {
            WaveKind::Shear => self.squared_times[node] * vector[i] - along * normal[i],
            _ => along * normal[i],
        })
    }

    /// The vector w that couples the polarisations at the `source`. To first order in r, the part
    /// of A¹ that leads from a polarised force to a displacement that is not is (v₀τ/2) t wᵀ for
    /// shear (4.32), and its transpose for pressure (4.44).
    fn coupling(&self, source: usize) -> Result<Point> {
        let slope = |field: &[f64]| self.mesh.gradient(field).map(|gradient| at(&gradient, source));
        let (density, lambda, mu) = (slope(&self.density)?, slope(&self.lambda)?, slope(&self.mu)?);
        let sum = self.lambda[source] + self.mu[source];
        Ok(array::from_fn(|i| match self.kind {
            WaveKind::Shear => 0.25 * (mu[i] - 3.0 * density[i]) + (2.0 * mu[i] - density[i]) / sum,
            _ => 0.25 * (density[i] + lambda[i] + 2.0 * mu[i]) + (2.0 * mu[i] - density[i]) / sum,
        }))
    }

    /// τ³ R F at the start of each ray, from the turned `coupling` and `force`.
    ///
    /// Transport leaves this open, and Song takes it as zero, which costs an error of order 1/ω.
    /// Reciprocity fixes it as the transpose of the [`Self::coupling`], with the ray reversed.
    fn start(&self, node: usize, coupling: Point, force: Point) -> Point {
        let tangent =
            at(&self.gradient, node).map(|x| -0.25 * x / self.slowness_squared(node).sqrt());
        let polarised = self.polarise(node, coupling);
        match self.kind {
            WaveKind::Shear => polarised.map(|x| x * dot(tangent, force)),
            _ => tangent.map(|x| {
                x * (self.squared_times[node] * dot(coupling, force) - dot(polarised, force))
            }),
        }
    }

    /// Hooke's law, for a gradient of displacement that is given by node, row and column.
    fn hooke(&self, gradient: impl Fn(usize, usize, usize) -> f64) -> Result<Tensor> {
        heap::try_array(|i| {
            vector_field(self.mesh, |node| {
                let pressure =
                    self.lambda[node] * (0..3).map(|k| gradient(node, k, k)).sum::<f64>();
                array::from_fn(|k| {
                    f64::from(i == k) * pressure
                        + self.mu[node] * (gradient(node, i, k) + gradient(node, k, i))
                })
            })
        })
    }

    /// The stress of a `field` of displacements.
    fn stress(&self, field: &Vector) -> Result<Tensor> {
        let gradient: Tensor = heap::try_array(|i| self.mesh.gradient(&field[i]))?;
        self.hooke(|node, i, k| gradient[i][k][node])
    }

    fn divergence(&self, tensor: &Tensor) -> Result<Vector> {
        heap::try_array(|i| {
            let parts: Vector = heap::try_array(|k| self.mesh.derivative(&tensor[i][k], k))?;
            self.mesh.field(|node| at(&parts, node).iter().sum())
        })
    }

    /// The transport operator Mₗ A = 2 (2l − 9) ρ A + σ(∇A) ∇T + ∇·σ(A ∇Tᵀ), on one column of A.
    fn transport(&self, l: f64, field: &Vector) -> Result<Vector> {
        let spread =
            self.divergence(&self.hooke(|node, i, k| field[i][node] * self.gradient[k][node])?)?;
        let stress = self.stress(field)?;
        vector_field(self.mesh, |node| {
            let inertia = 2.0 * (2.0 * l - 9.0) * self.density[node];
            let normal = at(&self.gradient, node);
            array::from_fn(|i| {
                inertia * field[i][node] + dot(at(&stress[i], node), normal) + spread[i][node]
            })
        })
    }
}

/// The vector field with this `value` at each node.
fn vector_field(mesh: Mesh, value: impl Fn(usize) -> Point) -> Result<Vector> {
    let mut fields: Vector = heap::try_array(|_| heap::with_capacity(mesh.len()))?;
    for point in (0..mesh.len()).map(value) {
        fields.iter_mut().zip(point).for_each(|(field, x)| field.push(x));
    }
    Ok(fields)
}
