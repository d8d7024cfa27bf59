//! Polynomial interpolation on the Chebyshev points of the first kind in [0, 1].

use core::f64::consts::PI;

use pulp::Scalar;

use super::simd::{Element, Pack};
use crate::Real;

/// The most points in a set, which bounds the arrays that kernels keep on the stack.
pub(crate) const MAX_POINTS: usize = 32;

/// A set of points in rising order, with their barycentric weights (Berrut and Trefethen, 2004).
#[derive(Clone, Copy)]
pub(crate) struct Chebyshev<'a, T> {
    pub points: &'a [T],
    weights: &'a [T],
}

impl<'a, T: Real> Chebyshev<'a, T> {
    /// Computes the points in the first half of `table`, and their weights in the second.
    pub fn new(table: &'a mut [T]) -> Self {
        let (points, weights) = table.split_at_mut(table.len() / 2);
        let count = points.len();
        for (j, (point, weight)) in points.iter_mut().zip(&mut *weights).enumerate() {
            let (cos, sin) = cos_sin::<T>(2 * j + 1, 8 * count);
            *point = sin * sin;
            *weight = if j % 2 == 0 { sin * cos } else { -sin * cos };
        }
        Self { points, weights }
    }

    /// The value at `x` of each point's Lagrange polynomial.
    pub fn lagrange(&self, x: T, values: &mut [T]) {
        // At a point itself, any tiny distance gives the limit.
        let tiny = T::epsilon() * T::epsilon();
        let mut sum = T::zero();
        for ((value, &point), &weight) in values.iter_mut().zip(self.points).zip(self.weights) {
            *value = weight / if x == point { tiny } else { x - point };
            sum += *value;
        }
        let scale = sum.recip();
        values.iter_mut().for_each(|value| *value *= scale);
    }

    /// Row n of the square `matrix` takes values on the points to the coefficient of T_n, up to its
    /// sign. That of T_0 comes out doubled.
    pub fn fill_analysis(&self, matrix: &mut [T]) {
        let count = self.points.len();
        let scale = T::from_f64(2.0) / T::from_count(count);
        for (index, entry) in matrix.iter_mut().enumerate() {
            let n = index / count;
            let j = index % count;
            *entry = scale * cos_sin::<T>(n * (2 * j + 1) % (4 * count), 4 * count).0;
        }
    }
}

/// The coefficients, lowest power first, of the polynomial that interpolates `f` on `count` ≤ `N`
/// Chebyshev points of [−½, ½].
pub(crate) fn monomials<const N: usize>(count: usize, f: impl Fn(f64) -> f64) -> [f64; N] {
    let nodes: [f64; N] =
        core::array::from_fn(|j| 0.5 * libm::cos(PI * (j as f64 + 0.5) / count as f64));
    let mut terms = [0.0; N];
    terms[..count].iter_mut().zip(nodes).for_each(|(term, node)| *term = f(node));
    // Divided differences, then Newton's form multiplied out (Björck and Pereyra 1970).
    for step in 1..count {
        for j in (step..count).rev() {
            terms[j] = (terms[j] - terms[j - 1]) / (nodes[j] - nodes[j - step]);
        }
    }
    for step in (0..count - 1).rev() {
        (step..count - 1).for_each(|j| terms[j] -= nodes[step] * terms[j + 1]);
    }
    terms
}

/// The cosine and sine of 2π `numerator` / `denominator`.
fn cos_sin<T: Real>(numerator: usize, denominator: usize) -> (T, T) {
    let turns = T::from_count(numerator) / T::from_count(denominator);
    let Element { re, im } = Element::from_turns(Pack::splat(Scalar, turns));
    (re.sum(), im.sum())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn polynomials_are_reproduced_and_analysed() {
        let (mut table, mut values, mut matrix) = ([0.0; 10], [0.0; 5], [0.0; 25]);
        let rule = Chebyshev::<f64>::new(&mut table);
        let t_3 = |x: f64| 4.0 * (2.0 * x - 1.0).powi(3) - 3.0 * (2.0 * x - 1.0);
        let apply =
            |row: &[f64]| row.iter().zip(rule.points).map(|(w, &x)| w * t_3(x)).sum::<f64>();
        for x in [0.0, 0.3, rule.points[1], 1.0] {
            rule.lagrange(x, &mut values);
            assert!((apply(&values) - t_3(x)).abs() < 1e-14);
        }
        rule.fill_analysis(&mut matrix);
        for (n, row) in matrix.chunks(5).enumerate() {
            assert!((apply(row).abs() - f64::from(n == 3)).abs() < 1e-14);
        }
    }
}
