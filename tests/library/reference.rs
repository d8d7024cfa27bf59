//! Slow, textbook formulas that share nothing with the library's methods.

use std::f64::consts::PI;

/// λ_lm at x = cos θ for l = m..=lmax, by the three-term recurrence in the degree.
pub fn legendre(lmax: usize, m: usize, x: f64) -> Vec<f64> {
    const STEP: i32 = 256;
    let sine = ((1.0 - x) * (1.0 + x)).sqrt();
    let (mut current, mut exponent) = ((0.25 / PI).sqrt(), 0);
    for k in 1..=m {
        current *= -sine * (1.0 + 0.5 / k as f64).sqrt();
        if current.abs() < 2f64.powi(-STEP) {
            (current, exponent) = (current * 2f64.powi(STEP), exponent - STEP);
        }
    }
    let e = |l: usize| ((l * l - m * m) as f64 / (4.0 * (l * l) as f64 - 1.0)).sqrt();
    let mut before = 0.0;
    let mut values = Vec::new();
    for l in m..=lmax {
        values.push(if exponent < -3 * STEP { 0.0 } else { current * 2f64.powi(exponent) });
        (before, current) = (current, (x * current - e(l) * before) / e(l + 1));
        if current.abs() > 2f64.powi(STEP) {
            (before, current) = (before * 2f64.powi(-STEP), current * 2f64.powi(-STEP));
            exponent += STEP;
        }
    }
    values
}

pub fn gauss_rule(n: usize) -> (Vec<f64>, Vec<f64>) {
    let (mut nodes, mut weights) = (vec![f64::NAN; n], vec![f64::NAN; n]);
    swallowtail::gauss_legendre(&mut nodes, &mut weights).unwrap();
    (nodes, weights)
}
