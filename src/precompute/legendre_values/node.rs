//! The functions of a node's colatitude θ that the phase function and the Taylor series need.

use pulp::Simd;

use crate::kernels::double_double::DoubleDouble;
use crate::kernels::gauss::GaussNode;
use crate::kernels::simd::Pack;

/// The x that stands for the equator, x = 0. It is so small that λ / x equals its limit to
/// rounding.
const EQUATOR_X: f64 = 1e-18;

/// Functions of θ at one node, or at one node in each lane if `T` is a SIMD vector.
#[derive(Clone, Copy)]
pub(super) struct NodeTerms<T = f64> {
    /// cos θ, rounded.
    pub x: T,
    /// cos θ − `x`. Near the pole `x` alone does not determine θ to rounding.
    pub x_low: T,
    /// sin²θ rounded to 0 or 1.
    pub sine_squared_base: T,
    /// sin²θ − `sine_squared_base`: sin²θ near the pole and −x² near the equator. Its magnitude is
    /// at most ½, and it has full relative accuracy.
    pub sine_squared_rest: T,
    /// 1 / cos θ.
    pub secant: T,
    /// 1 / sin θ.
    pub cosecant: T,
}

impl NodeTerms {
    /// Takes the smaller of the node's sine and cosine as exact, and derives the other from it.
    pub fn new(node: &GaussNode) -> Self {
        let is_polar = node.sine < node.cosine;
        let given =
            DoubleDouble::from(if is_polar { node.sine } else { node.cosine.max(EQUATOR_X) });
        let square = given * given;
        let other = (-square + 1.0).sqrt();
        let (x, sine, sine_squared_base, sine_squared_rest) =
            if is_polar { (other, given, 0.0, square.hi) } else { (given, other, 1.0, -square.hi) };
        let inverse = |value| (DoubleDouble::from(1.0) / value).hi;
        Self {
            x: x.hi,
            x_low: x.lo,
            sine_squared_base,
            sine_squared_rest,
            secant: inverse(x),
            cosecant: inverse(sine),
        }
    }

    /// Gathers the node `lane(i)` into each SIMD lane i.
    #[inline(always)]
    pub fn pack<'a, S: Simd>(simd: S, lane: impl Fn(usize) -> &'a Self) -> NodeTerms<Pack<f64, S>> {
        NodeTerms {
            x: Pack::from_fn(simd, |i| lane(i).x),
            x_low: Pack::from_fn(simd, |i| lane(i).x_low),
            sine_squared_base: Pack::from_fn(simd, |i| lane(i).sine_squared_base),
            sine_squared_rest: Pack::from_fn(simd, |i| lane(i).sine_squared_rest),
            secant: Pack::from_fn(simd, |i| lane(i).secant),
            cosecant: Pack::from_fn(simd, |i| lane(i).cosecant),
        }
    }
}
