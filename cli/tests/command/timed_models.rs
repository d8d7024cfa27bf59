//! Magnetic models in `.shc` and in Geomag's `.COF`, against polynomials in time.

use crate::fields::{assert_all_near, field, with_positions};
use crate::folder::Folder;
use crate::reference::assert_near;

trials![
    both_formats_give_the_same_dipole,
    a_spline_of_any_order_is_its_polynomials,
    geomag_interpolates_and_forecasts,
    malformed_files_are_refused_with_their_line,
];

const SHC: &str = "# A made-up dipole\n1 1 1 1 1\n2020.0\n1 0 -29000\n1 1 -1500\n1 -1 4500\n";

const GEOMAG: &str = "   OLD2015  2015.00  1  0  0 2015.00 2020.00   -1.0  600.0   OLD2015   0
 1  0 -30000.00      0.00      0.00      0.00   OLD2015   1
 1  1  -1000.00   5000.00      0.00      0.00   OLD2015   2
   NEW2020  2020.00  1  1  0 2020.00 2025.00   -1.0  600.0   NEW2020   0
 1  0 -29000.00      0.00     10.00      0.00   NEW2020   1
 1  1  -1500.00   4500.00      8.00    -20.00   NEW2020   2
";

/// X and its yearly change on the equator of the sphere at longitude 0, where X is −g₁₀.
fn northward(model: &str, years: &[f64]) -> Vec<[f64; 2]> {
    let places: String = years.iter().map(|year| format!("0 0 0 {year}\n")).collect();
    let rows = field(&with_positions(model, places), "--positions at --ellipsoid sphere");
    rows.iter().map(|row| [row[4], row[11]]).collect()
}

fn both_formats_give_the_same_dipole() {
    for (model, x) in [(SHC, 3), (&SHC.replace("1 -1 4500", "1 1 4500"), 3), (GEOMAG, 4)] {
        let row = field(&Folder::with(model), "--lat 40 --lon -105 --epoch 2020").remove(0);
        assert_all_near(&row[x..x + 3], &[19902.508, 2615.859, 43188.302], 1e-3);
    }
}

fn a_spline_of_any_order_is_its_polynomials() {
    let mut random = fastrand::Rng::with_seed(3);
    let knots = [2000.0, 2001.0, 2003.5, 2004.0];
    for order in 2..=6 {
        // A polynomial, and a truncated power at each inner knot.
        let parts = (0..order)
            .map(|power| (knots[0], power))
            .chain([1, 2].map(|at| (knots[at], order - 1)));
        let parts: Vec<_> = parts.map(|(from, power)| (from, power, 1.0 + random.f64())).collect();
        let spline = |year: f64| {
            parts.iter().filter(|part| year >= part.0).fold(
                [0.0; 2],
                |[value, rate], &(from, power, size)| {
                    let slope = f64::from(power) * (year - from).powi((power - 1).max(0));
                    [value + size * (year - from).powi(power), rate + size * slope]
                },
            )
        };
        let step = order - 1;
        let between = |pair: &[f64]| {
            (0..step)
                .map(|at| pair[0] + (pair[1] - pair[0]) * f64::from(at) / f64::from(step))
                .collect::<Vec<_>>()
        };
        let epochs: Vec<_> = knots.windows(2).flat_map(between).chain([knots[3]]).collect();
        let list = |of: &dyn Fn(f64) -> f64| {
            epochs.iter().map(|&year| format!(" {}", of(year))).collect::<String>()
        };
        let (years, values) = (list(&|year| year), list(&|year| -spline(year)[0]));
        let model = format!("1 1 {} {order} {step}\n{years}\n1 0{values}\n", epochs.len());

        let wanted: Vec<_> = (0..20).map(|_| 2000.0 + 4.0 * random.f64()).chain(knots).collect();
        for (found, &year) in northward(&model, &wanted).iter().zip(&wanted) {
            assert_all_near(found, &spline(year), 1e-6);
        }
        Folder::with(&model).refuses("sht synth in -o map.npy --epoch 2004.1", "2000 to 2004");
    }
    let steps = Folder::with("1 1 2 1 0\n2000 2001\n1 0 5 7\n");
    for (epoch, g) in [(2000.9, 5.0), (2001.0, 7.0)] {
        steps.synth(&format!("--epoch {epoch}")).assert_is(|theta, _| g * theta.cos());
    }
}

fn geomag_interpolates_and_forecasts() {
    let found = northward(GEOMAG, &[2025.0, 2015.0, 2017.5, 2020.0]);
    let expected = [28950.0, -10.0, 30000.0, -200.0, 29500.0, -200.0, 29000.0, -10.0];
    assert_all_near(found.as_flattened(), &expected, 1e-9);

    // A term that only the later model has grows from zero.
    let higher = GEOMAG.replace("2020.00  1  1", "2020.00  2  1")
        + "2 0 10 0 0 0\n2 1 0 0 0 0\n2 2 0 0 0 0\n";
    let pole = field(&Folder::with(higher), "--lat 90 --lon 0 --epoch 2016 --ellipsoid sphere");
    assert_near(pole[0][6], 2.0 * 29800.0 - 3.0 * 2.0, 1e-9);

    let folder = Folder::with(GEOMAG);
    folder.refuses("sht synth in -o map.npy --epoch 2014", "2015 to 2025");
    let notes = folder.run("field in --lat 0 --lon 0 --height 700").stderr;
    assert!(notes.contains("epoch 2020") && notes.contains("heights, -1 to 600 km"), "{notes}");
}

fn malformed_files_are_refused_with_their_line() {
    for (model, cause) in [
        (SHC.replace("1 -1 4500\n", ""), "line 5: degree 1, order 1 needs both"),
        (SHC.replace("1 -1 ", "1 -2 "), "line 6: the order `-2`"),
        (SHC.replace("4500", "4500 1"), "line 6: 4 columns"),
        (SHC.replace("1 1 1 1 1", "1 2 1 1 1"), "cut short"),
        (SHC.replace("1 1 1 1 1", "1 1 9 1 1"), "line 3: 1 epoch(s), but the header says 9"),
        (SHC.replace("1 1 1 1 1", "1 1 99999999999 1 1"), "past the limit"),
        (SHC.replace("1 1 1 1 1", "2 2 1 1 1"), "line 4: the degree 1 is below"),
        ("1 1 2 4 1\n2000 2001\n1 0 5 7\n".into(), "line 1: 2 epochs with a knot every 1"),
        ("1 1 2 2 1\n2001 2000\n1 0 5 7\n".into(), "line 2: the epochs do not increase"),
        (GEOMAG.replace("2015.00  1", "2015.00  2"), "line 3: the file is cut short"),
        (GEOMAG.replace("5000.00 ", ""), "line 3: expected n, m, g, h"),
        (GEOMAG.replace("1  1  -1000", "1  0  -1000"), "line 3: degree 1, order 0 repeats"),
        (GEOMAG.repeat(2), "line 7: the epochs do not increase"),
    ] {
        Folder::with(model).refuses("sht synth in -o map.npy", cause);
    }
}
