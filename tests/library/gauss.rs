use swallowtail::{Error, gauss_legendre};

use crate::reference::gauss_rule;

fn assert_rounding(actual: f64, expected: f64) {
    assert!(
        (actual - expected).abs() <= 2.0 * f64::EPSILON * expected.abs(),
        "{actual} {expected}"
    );
}

#[test]
fn smallest_rules_have_their_closed_forms() {
    assert_eq!(gauss_rule(1), (vec![0.0], vec![2.0]));
    let (nodes, weights) = gauss_rule(2);
    assert_rounding(nodes[0], (1.0f64 / 3.0).sqrt());
    assert_rounding(weights[1], 1.0);
    let (nodes, weights) = gauss_rule(3);
    assert_rounding(nodes[2], -(0.6f64).sqrt());
    assert_rounding(weights[0], 5.0 / 9.0);
    assert_rounding(weights[1], 8.0 / 9.0);
}

/// The values come from Newton's method on Bonnet's recurrence in 50-digit arithmetic. They lie on
/// both sides of the change of method, and beside the pole and the equator.
#[test]
fn nodes_and_weights_are_right_to_rounding() {
    let cases = [
        (16, 7, 0.09501250983763744, 0.1894506104550685),
        (17, 8, 0.0, 0.17944647035620653),
        (18, 8, 0.0847750130417353, 0.1691423829631436),
        (40, 7, 0.8246122308333117, 0.04387090818567327),
        (40, 8, 0.7783056514265194, 0.04869580763507223),
        (40, 19, 0.03877241750605082, 0.0775059479784248),
        (4097, 0, 0.9999998277737986, 4.4198803693647076e-07),
        (4097, 7, 0.9999823389350392, 4.555763206933627e-06),
        (4097, 8, 0.9999774892559726, 5.14359449658538e-06),
        (4097, 1000, 0.7197982670252309, 0.0005322370039330084),
        (4097, 2047, 0.000766709535669565, 0.000766709385434452),
        (30000, 0, 0.999999996787226, 8.245015566951711e-09),
        (30000, 9, 0.9999994786401389, 1.0691714941178789e-07),
        (30000, 14999, 5.2359004878552814e-05, 0.00010471800966141203),
    ];
    for (n, index, node, weight) in cases {
        let (nodes, weights) = gauss_rule(n);
        assert_rounding(nodes[index], node);
        assert_rounding(weights[index], weight);
    }
}

#[test]
fn rules_descend_and_integrate_polynomials() {
    for n in (1..=100).chain([4097, 1_000_000]) {
        let (nodes, weights) = gauss_rule(n);
        assert!(nodes.is_sorted_by(|a, b| a > b));
        for power in [0, 2 * (n.min(50) as i32 - 1)] {
            let terms: Vec<f64> =
                nodes.iter().zip(&weights).map(|(x, w)| w * x.powi(power)).collect();
            let integral: f64 = terms.chunks(1000).map(|chunk| chunk.iter().sum::<f64>()).sum();
            assert!((integral - 2.0 / f64::from(power + 1)).abs() < 1e-14, "n = {n}");
        }
    }
}

#[test]
fn short_weights_are_refused() {
    let mut nodes = [7.0; 3];
    assert!(matches!(gauss_legendre(&mut nodes, &mut [0.0; 2]), Err(Error::BufferTooShort { .. })));
    assert_eq!(nodes, [7.0; 3]);
}
