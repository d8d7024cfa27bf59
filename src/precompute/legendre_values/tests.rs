//! Comparison with the three-term recurrence in the degree, run in double-double arithmetic.

use std::vec;
use std::vec::Vec;

use super::*;

/// The largest error allowed, in the units of [`worst_error`]. It is empirical.
const ALLOWED_ERROR: f64 = 3.5;

/// The northern half of the Gauss nodes for the degree `lmax`, from the equator to the pole.
fn northern_nodes(lmax: usize) -> Vec<GaussNode> {
    (0..(lmax + 1).div_ceil(2)).rev().map(|index| GaussNode::new(lmax + 1, index)).collect()
}

/// The recurrence e_{l+1} λ_{l+1} = x λ_l - e_l λ_{l-1} of one order.
struct ReferenceRecurrence {
    m: usize,
    /// The constant λ_mm / sin^m θ, from which the recurrence starts.
    sectoral: DoubleDouble,
    /// The coefficients e_l = √((l² - m²) / (4l² - 1)), from l = m on.
    e: Vec<DoubleDouble>,
}

impl ReferenceRecurrence {
    fn new(m: usize, columns: usize) -> Self {
        let square = |l: usize| DoubleDouble::from(l as f64) * l as f64;
        let e = |l| ((square(l) - square(m)) / (square(l) * 4.0 - 1.0)).sqrt();
        let first = (DoubleDouble::from(0.25) / DoubleDouble::PI).sqrt();
        let factor = |j: usize| -(DoubleDouble::from(0.5) / j as f64 + 1.0).sqrt();
        let sectoral = (1..=m).fold(first, |product, j| product * factor(j));
        Self { m, sectoral, e: (m..=m + 2 * columns).map(e).collect() }
    }

    /// The matrix's row at one node. The smaller of the node's cosine and sine is taken as exact.
    fn row(&self, node: &GaussNode) -> Vec<f64> {
        let other = |given: f64| (-DoubleDouble::from(given) * given + 1.0).sqrt();
        let (x, sine) = if node.sine < node.cosine {
            (other(node.sine), node.sine.into())
        } else {
            (node.cosine.into(), other(node.cosine))
        };
        // `even` is λ_lm for even l - m, and `odd` is λ_lm / x for odd, both over 2^exponent.
        let mut even = self.sectoral;
        let mut exponent = 0;
        for _ in 0..self.m {
            even = even * sine;
            if even.hi.abs() < 1e-60 {
                (even, exponent) = (even * 2f64.powi(200), exponent - 200);
            }
        }
        let mut odd = DoubleDouble::from(0.0);
        let step = |e: &[DoubleDouble]| {
            odd = (even - e[0] * odd) / e[1];
            even = (x * x * odd - e[1] * even) / e[2];
            if even.hi.abs() > 1e60 {
                (even, odd) = (even / 2f64.powi(200), odd / 2f64.powi(200));
                exponent += 200;
            }
            libm::ldexp(odd.hi, exponent)
        };
        self.e.windows(3).step_by(2).map(step).collect()
    }
}

/// The size of r near the node: its envelope where it oscillates, levelled off at the turning
/// point and the equator, and in the tail a multiple of the value.
fn amplitude(l: usize, m: usize, node: &GaussNode, value: f64) -> f64 {
    let nu = l as f64 + 0.5;
    let m = m as f64;
    let p_squared = (nu * node.sine).powi(2) - m * m;
    let airy = (nu * nu * node.sine * node.sine * node.cosine).cbrt();
    let p = p_squared.abs().sqrt().max(airy).max(1.0);
    let envelope = (nu / p).sqrt() / core::f64::consts::PI * p.min(1.0 / node.cosine);
    if p_squared > 0.0 { envelope.max(value.abs()) } else { envelope.min(100.0 * value.abs()) }
}

/// The largest error on sampled rows, in units of (l + 30) 10⁻¹⁶ times the local amplitude. The
/// constant allows for rounding in the Taylor steps, which the lowest degrees need as many of.
fn worst_error(lmax: usize, m: usize, samples: usize, simd: SimdLevel) -> f64 {
    let nodes = northern_nodes(lmax);
    let columns = (lmax - m) / 2 + 1;
    let values = FastValues::new(m, columns, &nodes, simd, &Workers::start(1).unwrap()).unwrap();
    let mut random = fastrand::Rng::with_seed((lmax + m) as u64);
    let last = nodes.len() - 1;
    let turning_row =
        nodes.partition_point(|node| node.sine * (lmax + 1) as f64 > m as f64).min(last);
    let mut rows = vec![0, 1.min(last), turning_row, last];
    for _ in 0..samples / 4 {
        let offset = ((nodes.len() as f64).powf(random.f64()) as usize - 1).min(last);
        rows.extend([offset, last - offset, random.usize(..=turning_row), random.usize(..=last)]);
    }
    let mut cols: Vec<usize> = (0..columns).collect();
    random.shuffle(&mut cols);
    let mut block = vec![f64::NAN; rows.len() * columns];
    values.fill(&rows, &cols, &mut block);

    let reference = ReferenceRecurrence::new(m, columns);
    let mut worst = 0.0;
    // A row filled alone takes the path with a column in each lane, and must give the same bits.
    let mut alone = vec![f64::NAN; columns];
    for (i, &row) in rows.iter().enumerate() {
        let expected = reference.row(&nodes[row]);
        values.fill(&[row], &cols, &mut alone);
        for (j, &k) in cols.iter().enumerate() {
            let l = m + 2 * k + 1;
            let value = block[i + j * rows.len()];
            assert!(value.is_finite() && value == alone[j], "l {l}, m {m}, row {row} of {lmax}");
            let unit = (l + 30) as f64 * 1e-16 * amplitude(l, m, &nodes[row], expected[k]);
            let error = ((value - expected[k]).abs() - 1e-18) / unit;
            worst = error.max(worst);
        }
    }
    worst
}

fn check(lmax: usize, m: usize, samples: usize, simd: SimdLevel) {
    let error = worst_error(lmax, m, samples, simd);
    assert!(error < ALLOWED_ERROR, "lmax {lmax}, m {m}, {simd}: {error} units");
}

/// A spread of orders from 0 to `lmax`, which is at least 200.
fn orders(lmax: usize) -> [usize; 12] {
    [0, 1, 2, 10, 40, 150, lmax / 4, lmax / 2, 3 * lmax / 4, lmax - 200, lmax - 1, lmax]
}

#[test]
fn every_order_of_small_grids_matches_the_recurrence() {
    for lmax in (0..=12).chain([31, 64, 127]) {
        (0..=lmax).for_each(|m| check(lmax, m, 40, SimdLevel::best()));
    }
}

#[test]
fn every_simd_level_matches_the_recurrence() {
    for simd in SimdLevel::available() {
        orders(600).into_iter().for_each(|m| check(600, m, 300, simd));
    }
}

#[test]
fn a_large_grid_matches_the_recurrence() {
    orders(8191).into_iter().for_each(|m| check(8191, m, 40, SimdLevel::best()));
}

#[test]
#[ignore = "long"]
fn huge_grids_match_the_recurrence() {
    for lmax in [16383, 32767, 65535] {
        orders(lmax).into_iter().for_each(|m| check(lmax, m, 100, SimdLevel::best()));
    }
    for m in [0, 1 << 19, (1 << 20) - 200] {
        check(1 << 20, m, 12, SimdLevel::best());
    }
}

#[test]
fn threads_change_nothing_and_empty_blocks_are_allowed() {
    let nodes = northern_nodes(299);
    let all: Vec<usize> = (0..150).collect();
    let matrix = |threads| {
        let workers = Workers::start(threads).unwrap();
        let values = FastValues::new(7, 150, &nodes, SimdLevel::best(), &workers).unwrap();
        values.fill(&[], &all, &mut []);
        values.fill(&all, &[], &mut []);
        let mut block = vec![f64::NAN; 150 * 150];
        values.fill(&all, &all, &mut block);
        block
    };
    assert_eq!(matrix(1), matrix(3));
}
