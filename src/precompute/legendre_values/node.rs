//! A node, in the forms that the two methods use.

use pulp::Simd;

use crate::kernels::double_double::DoubleDouble;
use crate::kernels::gauss::GaussNode;
use crate::kernels::simd::Pack;

/// Stands for x = 0: no quotient by x can tell it from the limit.
const EQUATOR: f64 = 1e-18;

/// One node, or a vector of them.
#[derive(Clone, Copy)]
pub(super) struct Point<T = f64> {
    /// cos θ is `x + x_rest`. Near the pole one double cannot hold it.
    pub x: T,
    pub x_rest: T,
    /// sin²θ is `whole + part`, split as 1 - x² or 0 + sin²θ so that `part` is at most ½.
    pub whole: T,
    pub part: T,
    pub secant: T,
    pub cosecant: T,
}

impl Point {
    pub fn new(node: &GaussNode) -> Self {
        let polar = node.sine < node.cosine;
        let given = DoubleDouble::from(if polar { node.sine } else { node.cosine.max(EQUATOR) });
        let square = given * given;
        let other = (-square + 1.0).sqrt();
        let (x, sine, whole, part) =
            if polar { (other, given, 0.0, square.hi) } else { (given, other, 1.0, -square.hi) };
        let inverse = |value| (DoubleDouble::from(1.0) / value).hi;
        Self { x: x.hi, x_rest: x.lo, whole, part, secant: inverse(x), cosecant: inverse(sine) }
    }

    #[inline(always)]
    pub fn pack<'a, S: Simd>(simd: S, lane: impl Fn(usize) -> &'a Self) -> Point<Pack<f64, S>> {
        Point {
            x: Pack::from_fn(simd, |i| lane(i).x),
            x_rest: Pack::from_fn(simd, |i| lane(i).x_rest),
            whole: Pack::from_fn(simd, |i| lane(i).whole),
            part: Pack::from_fn(simd, |i| lane(i).part),
            secant: Pack::from_fn(simd, |i| lane(i).secant),
            cosecant: Pack::from_fn(simd, |i| lane(i).cosecant),
        }
    }
}
