//! The stencils' weights, as functions of the wavenumber.
//!
//! With δₐ for minus the second difference along axis a, a stencil is Σ w_S Π_{a ∈ S} δₐ over sets S of axes.
//! The standard one has w = −κ for the empty set, where κ = (kh)², and 1 for each single axis.
//!
//! The compact one has all sets. Their weights make its symbol vanish at |ξ| = k along the axes and the
//! diagonals, after Babuška, Ihlenburg, Paik and Sauter, *A Generalized Finite Element Method for Solving
//! the Helmholtz Equation in Two Dimensions with Minimal Pollution* (1995). That mends the phase. For the
//! amplitude, sources and fields both pass through W = Π (1 − δₐ/24), as in Stolk, *A Dispersion Minimizing
//! Scheme for the 3-D Helmholtz Equation Based on Ray Theory* (2016). The weights are scaled so that W²
//! over the symbol has the residue of 1/(ξ² − k²).

use core::f64::consts::{FRAC_PI_2, PI, SQRT_2};

use super::C64;
use super::grid::PaddedGrid;
use super::options::HelmholtzStencil;
use crate::waves::multifrontal::Pattern;

/// The weight of δₐ in W, with which the whole is of fourth order.
pub(super) const SMOOTHING: f64 = 1.0 / 24.0;
/// The coefficients of a weight's polynomial. Its error is then far below the stencil's.
const ORDER: usize = 8;
/// κ at four points a wavelength.
const MOST_MASS: f64 = FRAC_PI_2 * FRAC_PI_2;
/// The relative step of the central difference that finds the slope of the symbol.
const SLOPE_STEP: f64 = 1e-5;

/// A set of axes, as bits.
pub(super) type AxisSet = usize;

pub(super) fn axes_of(set: AxisSet) -> impl Iterator<Item = usize> + Clone {
    (0..3).filter(move |axis| set >> axis & 1 == 1)
}

/// The finite differences on one grid.
#[derive(Clone, Copy, Debug)]
pub(super) struct Scheme {
    /// The axes that the grid has.
    axes: AxisSet,
    /// The spacing along each, over the coarsest.
    steps: [f64; 3],
    /// For the compact stencil, each set's weight, or for the empty set that over −κ. They are polynomials,
    /// which serve a complex κ too, and do not cancel as κ tends to 0.
    fitted: Option<[Interpolant; 8]>,
}

impl Scheme {
    pub fn new(stencil: HelmholtzStencil, grid: &PaddedGrid) -> Self {
        let standard = Self {
            axes: grid.used_axes().map(|axis| 1 << axis).sum(),
            steps: grid.steps,
            fitted: None,
        };
        let fitted = (stencil == HelmholtzStencil::Compact).then(|| {
            let samples = Interpolant::nodes().map(|mass| standard.compact_weights(mass));
            core::array::from_fn(|set| Interpolant::new(samples.map(|weights| weights[set])))
        });
        Self { fitted, ..standard }
    }

    pub fn is_compact(&self) -> bool {
        self.fitted.is_some()
    }

    pub fn pattern(&self) -> Pattern {
        match (self.is_compact(), self.axes.count_ones()) {
            (false, 2) => Pattern::Five,
            (false, _) => Pattern::Seven,
            (true, 2) => Pattern::SymmetricNine,
            (true, _) => Pattern::TwentySeven,
        }
    }

    /// The sets that have a weight.
    pub fn sets(&self) -> impl Iterator<Item = AxisSet> + use<> {
        let (axes, most) = (self.axes, if self.is_compact() { 3 } else { 1 });
        (0..8_usize).filter(move |set| set & !axes == 0 && set.count_ones() <= most)
    }

    /// Whether the weight of this `set` depends on κ.
    pub fn varies(&self, set: AxisSet) -> bool {
        set == 0 || self.is_compact()
    }

    /// The weight of a `set` where κ is `mass`, and its derivative by κ.
    #[inline]
    pub fn weight(&self, set: AxisSet, mass: C64) -> [C64; 2] {
        match (&self.fitted, set) {
            (None, 0) => [-mass, -C64::ONE],
            (None, _) => [self.steps[set.ilog2() as usize].powi(-2).into(), C64::ZERO],
            (Some(fitted), 0) => {
                let [scale, slope] = fitted[0].at(mass);
                [-mass * scale, -scale - mass * slope]
            }
            (Some(fitted), _) => fitted[set].at(mass),
        }
    }

    /// The factor from node to node of a wave that leaves along an `axis`.
    pub fn outgoing(&self, axis: usize, mass: C64) -> C64 {
        let mass = mass * self.steps[axis].powi(2);
        if self.is_compact() {
            return (C64::I * mass.sqrt()).exp();
        }
        let cos = 1.0 - mass / 2.0;
        cos + C64::I * (1.0 - cos * cos).sqrt()
    }

    /// What [`Self::fitted`] interpolates, at one real κ.
    fn compact_weights(&self, mass: f64) -> [f64; 8] {
        let (k, steps, dim) = (mass.sqrt(), self.steps, f64::from(self.axes.count_ones()));
        // The symbol of δ at the wavenumber ξ, on a spacing.
        let delta = |xi: f64, step: f64| (2.0 * (xi * step / 2.0).sin()).powi(2);
        let single = |step: f64| mass / delta(k, step);
        let pair = |a: f64, b: f64| {
            let [x, y] = [a, b].map(|step| delta(k / SQRT_2, step));
            (mass - single(a) * x - single(b) * y) / (x * y)
        };
        let weights: [f64; 8] = core::array::from_fn(|set| {
            let mut own = axes_of(set).map(|axis| steps[axis]);
            match (own.next(), own.next(), own.next()) {
                _ if set & !self.axes != 0 => 0.0,
                (None, ..) => -mass,
                (Some(a), None, _) => single(a),
                (Some(a), Some(b), None) => pair(a, b),
                // An exact fit on unequal spacings would give the symbol zeros at high wavenumbers. So this
                // is the weight on cubes of the middle spacing, spread as the fourth-order term is.
                (Some(a), Some(b), Some(c)) => {
                    let middle = a.min(b).max(a.max(b).min(c));
                    let x = delta(k / dim.sqrt(), middle);
                    let on_cubes =
                        (mass - 3.0 * x * (single(middle) + pair(middle, middle) * x)) / x.powi(3);
                    on_cubes * middle.powi(2) * (a.powi(-2) + b.powi(-2) + c.powi(-2)) / 3.0
                }
            }
        });

        // W² over the symbol's slope, in the direction that is the same along some `axes`, as a share of 1/(2k).
        let amplitude = |axes: AxisSet| {
            let along = |radius: f64, axis: usize| match axes >> axis & 1 {
                0 => 0.0,
                _ => delta(radius / f64::from(axes.count_ones()).sqrt(), steps[axis]),
            };
            let symbol = |radius: f64| {
                let term = |set| {
                    weights[set] * axes_of(set).map(|axis| along(radius, axis)).product::<f64>()
                };
                (0..8).map(term).sum::<f64>()
            };
            let slope = (symbol(k * (1.0 + SLOPE_STEP)) - symbol(k * (1.0 - SLOPE_STEP)))
                / (2.0 * k * SLOPE_STEP);
            let smoothing: f64 = (0..3).map(|axis| 1.0 - SMOOTHING * along(k, axis)).product();
            smoothing.powi(2) * 2.0 * k / slope
        };
        let on_axes = axes_of(self.axes).map(|axis| amplitude(1 << axis)).sum::<f64>() / dim;
        let scale = (on_axes + amplitude(self.axes)) / 2.0;
        core::array::from_fn(|set| if set == 0 { scale } else { scale * weights[set] })
    }
}

/// A polynomial in κ in Newton's form, through Chebyshev points from 0 to [`MOST_MASS`].
#[derive(Clone, Copy, Debug)]
struct Interpolant {
    nodes: [f64; ORDER],
    divided_differences: [f64; ORDER],
}

impl Interpolant {
    fn nodes() -> [f64; ORDER] {
        core::array::from_fn(|i| {
            MOST_MASS / 2.0 * (1.0 - (PI * (i as f64 + 0.5) / ORDER as f64).cos())
        })
    }

    fn new(mut values: [f64; ORDER]) -> Self {
        let nodes = Self::nodes();
        for order in 1..ORDER {
            for i in (order..ORDER).rev() {
                values[i] = (values[i] - values[i - 1]) / (nodes[i] - nodes[i - order]);
            }
        }
        Self { nodes, divided_differences: values }
    }

    /// The value and the derivative.
    #[inline]
    fn at(&self, x: C64) -> [C64; 2] {
        let terms = self.nodes.iter().zip(&self.divided_differences).rev();
        terms.fold([C64::ZERO; 2], |[value, slope], (node, next)| {
            [value * (x - node) + next, slope * (x - node) + value]
        })
    }
}
