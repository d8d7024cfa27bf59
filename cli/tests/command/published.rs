//! Published models, which are kept outside the project. Without them these tests are ignored.
//! `docs/development.md` says where they come from.

use std::path::{Path, PathBuf};
use std::{env, fs};

use crate::fields::{field, with_positions};
use crate::folder::Folder;
use crate::grids::KINDS;
use crate::reference::{Term, assert_near, distance, evaluate, numeric_rows, read_table};

trials![
    topography_survives_the_round_trip,
    topography_survives_every_grid,
    topography_looks_like_the_earth,
    jgm3_gives_the_potential_that_icgem_computes,
    wmm_gives_its_published_test_values,
    igrf_gives_its_tabulated_columns,
    field_gives_every_test_value_of_wmm,
    field_gives_the_potential_grid_of_jgm3,
];

/// Every file that these tests read.
const FILES: [&str; 6] = [
    "JGM3.gfc",
    "JGM3_potential.gdf",
    "WMM2025_TEST_VALUES.txt",
    "WMM_2025.COF",
    "igrf14coeffs.txt",
    "srtmp300.msl",
];

/// The file's path, if it is in the folder `sphere` under `SWALLOWTAIL_DATA`. That variable is an
/// absolute path, or one from the project's root.
fn data_file(name: &str) -> Option<PathBuf> {
    let data = env::var_os("SWALLOWTAIL_DATA").filter(|folder| !folder.is_empty())?;
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent()?;
    Some(root.join(data).join("sphere").join(name)).filter(|path| path.is_file())
}

pub fn files_are_present() -> bool {
    FILES.iter().all(|name| data_file(name).is_some())
}

fn read(name: &str) -> String {
    fs::read_to_string(data_file(name).unwrap()).unwrap()
}

/// The 4π-normalised terms that come back from a model's map.
fn round_trip(name: &str, flags: &str) -> Vec<Term> {
    let folder = Folder::with(read(name));
    folder.synth(flags);
    folder.analyse("")
}

/// The distance from the axis and from the equator's plane, in metres, of a point above WGS84.
fn meridian_position(latitude: f64, height: f64) -> (f64, f64) {
    let squashed = (1.0 - 1.0 / 298.257_223_563_f64).powi(2);
    let (sine, cosine) = latitude.to_radians().sin_cos();
    let normal = 6_378_137.0 / (cosine * cosine + squashed * sine * sine).sqrt();
    ((normal + height) * cosine, (normal * squashed + height) * sine)
}

fn topography_survives_the_round_trip() {
    let text = read("srtmp300.msl");
    let (terms, folder) = (read_table(&text), Folder::with(&text));
    let map = folder.synth("");
    assert_eq!((map.nlat, map.nlon), (301, 602));
    for (theta, phi, height) in map.points().step_by(4001) {
        assert_near(height, evaluate(&terms, theta, phi, |_| 1.0), 1e-7);
    }
    let back = folder.analyse("");
    assert!(distance(&back, &terms) < 1e-12);
    assert_near(back[0].2, -2382.74, 0.005);
    for (latitude, longitude, height) in [(33.0, 88.0, 5062.141), (0.0, -150.0, -4227.260)] {
        let [theta, phi] = [90.0 - latitude, longitude].map(f64::to_radians);
        assert_near(evaluate(&back, theta, phi, |_| 1.0), height, 0.001);
    }
}

fn topography_survives_every_grid() {
    let text = read("srtmp300.msl");
    let (terms, folder) = (read_table(&text), Folder::with(&text));
    for kind in KINDS {
        folder.run(&format!("sht synth in -o map.npy --grid {kind}"));
        let back = folder.analyse(&format!("--grid {kind}"));
        assert!(distance(&back[..terms.len()], &terms) < 1e-11, "{kind}");
    }
}

fn topography_looks_like_the_earth() {
    let folder = Folder::with(read("srtmp300.msl"));
    folder.run("sht synth in -o earth.png");
    let colour = folder.colours("earth.png");
    let is_sea =
        |(latitude, longitude)| matches!(colour(latitude, longitude), [r, g, b] if b > r.max(g));
    let (pacific, atlantic, indian) = ((0.0, -150.0), (30.0, -45.0), (-20.0, 80.0));
    let (sahara, australia, brazil) = ((23.0, 10.0), (-25.0, 130.0), (-10.0, -50.0));
    assert_eq!([pacific, atlantic, indian].map(is_sea), [true; 3]);
    assert_eq!([sahara, australia, brazil].map(is_sea), [false; 3]);
}

fn jgm3_gives_the_potential_that_icgem_computes() {
    let mut terms = round_trip("JGM3.gfc", "");
    // The grid is free of tides; the model is not.
    terms[3].2 += 4.17e-9;
    let rows = numeric_rows(&read("JGM3_potential.gdf"));
    assert_eq!(rows.len(), 703);
    for row in rows {
        let (axial, z) = meridian_position(row[1], 0.0);
        let r = axial.hypot(z);
        let sum =
            evaluate(&terms, axial.atan2(z), row[0].to_radians(), |l| (6_378_136.3 / r).powf(l));
        assert_near(3.986_004_415e14 / r * sum, row[2], 1e-5);
    }
}

fn wmm_gives_its_published_test_values() {
    const RADIUS: f64 = 6_371_200.0;
    let rows = numeric_rows(&read("WMM2025_TEST_VALUES.txt"));
    assert_eq!(rows.len(), 100);
    for row in rows.iter().step_by(9) {
        let terms = round_trip("WMM_2025.COF", &format!("--epoch {}", row[0]));
        let potential = |height| {
            let (axial, z) = meridian_position(row[2], height);
            let falloff = |l: f64| RADIUS * (RADIUS / axial.hypot(z)).powf(l + 1.0);
            evaluate(&terms, axial.atan2(z), row[3].to_radians(), falloff)
        };
        // The downward field is the potential's upward slope.
        let down = (potential(1e3 * row[1] + 10.0) - potential(1e3 * row[1] - 10.0)) / 20.0;
        assert_near(down, row[9], 0.002);
    }
}

fn igrf_gives_its_tabulated_columns() {
    let text = read("igrf14coeffs.txt");
    let folder = Folder::with(&text);
    for (flags, weights) in [
        ("", [(25, 1.0), (26, 0.0)]),
        ("--epoch 1901", [(0, 0.8), (1, 0.2)]),
        ("--epoch 2028", [(25, 1.0), (26, 3.0)]),
    ] {
        folder.synth(flags);
        let back = folder.analyse("--normalisation schmidt");
        for (key, sine) in [("g ", false), ("h ", true)] {
            let rows: Vec<_> = text.lines().filter_map(|line| line.strip_prefix(key)).collect();
            assert_eq!(rows.len(), if sine { 91 } else { 104 });
            for row in numeric_rows(&rows.join("\n")) {
                let (.., g, h) = back[(row[0] * (row[0] + 1.0) / 2.0 + row[1]) as usize];
                let expected =
                    weights.iter().map(|&(column, weight)| weight * row[2 + column]).sum();
                assert_near(if sine { h } else { g }, expected, 1e-9);
            }
        }
    }
}

fn field_gives_every_test_value_of_wmm() {
    let values = read("WMM2025_TEST_VALUES.txt");
    let rows = field(&with_positions(&read("WMM_2025.COF"), &values), "--positions at");
    assert_eq!(rows.len(), 100);
    for (found, expected) in rows.iter().zip(numeric_rows(&values)) {
        // Where the file has X, Y, Z, H, F, D and I; their yearly changes are seven further on.
        for (ours, theirs) in (4..).zip([7, 8, 9, 6, 10, 4, 5]) {
            let is_angle = theirs < 6;
            assert_near(found[ours], expected[theirs], if is_angle { 0.0051 } else { 0.001 });
            assert_near(found[ours + 7], expected[theirs + 7], 1e-5);
        }
    }
}

fn field_gives_the_potential_grid_of_jgm3() {
    // The grid is free of tides; the model is not.
    let c20 = "-0.484169548456e-03";
    let model = read("JGM3.gfc").replace(c20, &(c20.parse::<f64>().unwrap() + 4.17e-9).to_string());
    let grid = read("JGM3_potential.gdf");
    let rows = field(&with_positions(&model, &grid), "--positions at");
    assert_eq!(rows.len(), 703);
    for (found, expected) in rows.iter().zip(numeric_rows(&grid)) {
        assert_near(found[3], expected[2], 1e-5);
    }
}
