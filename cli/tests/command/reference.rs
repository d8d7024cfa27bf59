//! Slow, plain evaluations that share no code with the product.

use std::f64::consts::{PI, TAU};

/// l, m, C and S.
pub type Term = (usize, usize, f64, f64);

pub struct Map {
    pub nlat: usize,
    pub nlon: usize,
    pub values: Vec<f64>,
}

impl Map {
    /// The colatitude, longitude and value of each point of the Gauss grid.
    pub fn points(&self) -> impl Iterator<Item = (f64, f64, f64)> {
        self.values.chunks(self.nlon).enumerate().flat_map(move |(ring, values)| {
            let theta = gauss_node(self.nlat, ring).acos();
            let phi = move |j| TAU * j as f64 / self.nlon as f64;
            values.iter().enumerate().map(move |(j, &value)| (theta, phi(j), value))
        })
    }

    /// Requires the map to be `field(θ, φ)` to rounding.
    #[track_caller]
    pub fn assert_is(&self, field: impl Fn(f64, f64) -> f64) {
        let size = self.points().map(|(theta, phi, _)| field(theta, phi).abs()).fold(0.0, f64::max);
        assert!(size > 0.0);
        for (theta, phi, value) in self.points() {
            assert_near(value, field(theta, phi), 1e-13 * size);
        }
    }
}

#[track_caller]
pub fn assert_near(value: f64, expected: f64, tolerance: f64) {
    assert!((value - expected).abs() <= tolerance, "{value} is not {expected} within {tolerance}");
}

/// The root of P_n that is `index`-th from the north, by Newton's method.
fn gauss_node(n: usize, index: usize) -> f64 {
    let mut x = (PI * (index as f64 + 0.75) / (n as f64 + 0.5)).cos();
    for _ in 0..8 {
        let (below, p) = (1..=n).map(|k| k as f64).fold((0.0, 1.0), |(below, p), k| {
            (p, ((2.0 * k - 1.0) * x * p - (k - 1.0) * below) / k)
        });
        x -= p * (x * x - 1.0) / (n as f64 * (x * p - below));
    }
    x
}

/// Sums 4π-normalised terms by the three-term recurrence, with `weight(l)` on each degree.
pub fn evaluate(terms: &[Term], theta: f64, phi: f64, weight: impl Fn(f64) -> f64) -> f64 {
    let lmax = terms.iter().map(|term| term.0).max().unwrap();
    let mut p = vec![vec![0.0; lmax + 1]; lmax + 1];
    for m in 0..=lmax {
        let order = m as f64;
        p[m][m] = match m {
            0 => 1.0,
            1 => 3.0_f64.sqrt() * theta.sin(),
            _ => (1.0 + 0.5 / order).sqrt() * theta.sin() * p[m - 1][m - 1],
        };
        let e = |l: usize| (((l * l) as f64 - order * order) / ((4 * l * l) as f64 - 1.0)).sqrt();
        for l in m + 1..=lmax {
            let two_below = if l > m + 1 { e(l - 1) * p[l - 2][m] } else { 0.0 };
            p[l][m] = (theta.cos() * p[l - 1][m] - two_below) / e(l);
        }
    }
    let term = |&(l, m, c, s): &Term| {
        let (sine, cosine) = (m as f64 * phi).sin_cos();
        weight(l as f64) * p[l][m] * (c * cosine + s * sine)
    };
    terms.iter().map(term).sum()
}

/// The lines that hold nothing but numbers.
pub fn numeric_rows(text: &str) -> Vec<Vec<f64>> {
    let parse = |line: &str| line.split_whitespace().map(|word| word.parse().ok()).collect();
    text.lines().filter_map(parse).filter(|row: &Vec<f64>| !row.is_empty()).collect()
}

pub fn read_table(text: &str) -> Vec<Term> {
    numeric_rows(text)
        .iter()
        .map(|row| (row[0] as usize, row[1] as usize, row[2], row[3]))
        .collect()
}

pub fn write_table(terms: &[Term]) -> String {
    terms.iter().map(|(l, m, c, s)| format!("{l} {m} {c:?} {s:?}\n")).collect()
}

pub fn random_terms(lmax: usize) -> Vec<Term> {
    let mut random = fastrand::Rng::with_seed(lmax as u64);
    let mut draw = || random.f64() - 0.5;
    let indices = (0..=lmax).flat_map(|l| (0..=l).map(move |m| (l, m)));
    indices.map(|(l, m)| (l, m, draw(), if m == 0 { 0.0 } else { draw() })).collect()
}

/// The relative l2 distance between two lists of the same terms.
#[track_caller]
pub fn distance(terms: &[Term], expected: &[Term]) -> f64 {
    assert_eq!(terms.len(), expected.len());
    let (mut error, mut norm) = (0.0, 0.0);
    for (a, b) in terms.iter().zip(expected) {
        assert_eq!((a.0, a.1), (b.0, b.1));
        error += (a.2 - b.2).powi(2) + (a.3 - b.3).powi(2);
        norm += b.2.powi(2) + b.3.powi(2);
    }
    (error / norm).sqrt()
}
