//! The grids beyond Gauss's, in `sht` and `plan`. The Python suite compares their maps with ducc's.

use std::fs;

use crate::folder::Folder;
use crate::reference::{
    assert_near, distance, evaluate, numeric_rows, random_terms, read_table, write_table,
};

trials![
    a_table_of_points_has_true_coordinates_and_reads_back,
    analysis_is_exact_to_the_degree_that_it_infers_and_no_further,
    iteration_reports_how_it_ended,
    maps_that_do_not_fit_the_grid_are_refused,
    lists_of_rings_read_alike,
    malformed_lists_are_refused_with_their_line,
    pictures_are_the_same_on_every_grid,
    plans_keep_their_grid,
    contradictory_flags_are_wrong_usage,
];

pub const KINDS: [&str; 8] = [
    "gauss",
    "clenshaw-curtis",
    "fejer1",
    "fejer2",
    "driscoll-healy",
    "mcewen-wiaux",
    "octahedral",
    "healpix",
];

/// The flags of every grid, in a folder with the model `in` and two lists that resolve degree 8.
fn every_grid(model: &str) -> (Folder, Vec<String>) {
    let folder = Folder::with(model);
    // South first, unevenly spaced, and each ring turned a little further.
    let ring = |i: i32| format!("{} {} {}\n", -84 + 13 * i + i % 3, 19 + i % 4, 25 * i);
    fs::write(folder.path("uneven"), (0..14).map(ring).collect::<String>()).unwrap();
    fs::write(folder.path("reduced"), "8\n12\n16\n18\n18\n18\n18\n16\n12\n8\n").unwrap();
    let lists = ["--rings uneven", "--rings reduced"].map(String::from);
    (folder, KINDS.iter().map(|kind| format!("--grid {kind}")).chain(lists).collect())
}

fn a_table_of_points_has_true_coordinates_and_reads_back() {
    let terms = random_terms(8);
    let (folder, grids) = every_grid(&write_table(&terms));
    for grid in grids {
        folder.run(&format!("sht synth in -o map.csv --coordinates {grid}"));
        let rows = numeric_rows(&folder.text("map.csv").replace(',', " "));
        assert!(rows.len() >= 81);
        for row in rows {
            let (theta, phi) = ((90.0 - row[0]).to_radians(), row[1].to_radians());
            assert_near(row[2], evaluate(&terms, theta, phi, |_| 1.0), 1e-12);
        }
        let back = folder.run(&format!("sht analyse map.csv -o - {grid}"));
        assert!(!back.stderr.contains("warning") && !back.stderr.contains("note"), "{grid}");
        let found = read_table(&back.stdout);
        assert!(distance(&found[..terms.len()], &terms) < 1e-12, "{grid}");

        let power =
            |input: &str| numeric_rows(&folder.run(&format!("sht spectrum {input}")).stdout);
        assert_near(power(&format!("map.csv {grid}"))[8][1], power("in")[8][1], 1e-12);
    }
}

fn analysis_is_exact_to_the_degree_that_it_infers_and_no_further() {
    let folder = Folder::with(write_table(&random_terms(3)));
    for (kind, degrees) in KINDS.iter().zip([[9, 10], [8, 9], [9, 10], [4, 5], [4, 4], [9, 10]]) {
        for (nlat, degree) in [10, 11].into_iter().zip(degrees) {
            folder.synth(&format!("--grid {kind} --nlat {nlat} --nlon 30"));
            let analyse = format!("sht analyse map.npy -o - --grid {kind}");
            let notes = folder.run(&analyse).stderr;
            assert!(notes.contains(&format!("degree {degree},")) && !notes.contains("iteration"));
            let further = format!("{analyse} --lmax {}", degree + 1);
            match *kind {
                "fejer2" | "driscoll-healy" => {
                    assert!(folder.run(&further).stderr.contains("iteration"));
                }
                _ => folder.refuses(&further, "too coarse"),
            }
        }
    }
    let notes = folder.run("sht synth in -o map.npy --grid fejer1 --nlon 5").stderr;
    assert!(notes.contains("resolves only degree 2"), "{notes}");
}

fn iteration_reports_how_it_ended() {
    let terms = random_terms(16);
    let folder = Folder::with(write_table(&terms));
    folder.run("sht synth in -o map.npy --nside 8");
    assert_eq!(folder.array("map.npy").0, [768]);
    let analyse = |flags: &str| {
        let printed = folder.run(&format!("sht analyse map.npy -o - --grid healpix {flags}"));
        (distance(&read_table(&printed.stdout)[..terms.len()], &terms), printed.stderr)
    };
    let (error, notes) = analyse("");
    assert!(error < 1e-13 && notes.contains("nside 8") && notes.contains("iterations"), "{notes}");
    for iterations in [0, 2] {
        let (error, notes) = analyse(&format!("--iterations {iterations}"));
        assert!((1e-6..0.1).contains(&error) && notes.contains("did not converge"), "{notes}");
    }
    assert!(analyse("--lmax 23").1.contains("above degree 16"));
    let notes = folder.run("sht spectrum map.npy --nside 8 --iterations 1").stderr;
    assert!(notes.contains("did not converge"), "{notes}");
    folder.refuses("sht analyse map.npy -o - --grid healpix --lmax 27", "too coarse");
}

fn maps_that_do_not_fit_the_grid_are_refused() {
    let (folder, _) = every_grid(&write_table(&random_terms(4)));
    folder.run("sht synth in -o healpix.npy --nside 2");
    folder.run("sht synth in -o fejer.csv --grid fejer1 --coordinates");
    folder.run("sht synth in -o matrix.npy --nlat 6 --nlon 18");
    for (arguments, cause) in [
        ("healpix.npy", "needs --grid healpix"),
        ("healpix.npy --grid octahedral", "48 values, but an octahedral map"),
        ("healpix.npy --nside 4", "has the shape [192]"),
        ("healpix.npy --rings reduced", "has the shape [144]"),
        ("matrix.npy --grid healpix", "the shape is [6, 18]"),
        ("fejer.csv --grid healpix", "lie on a 5 x 10 Fejer-1 grid, not on the HEALPix"),
        ("fejer.csv --grid gauss", "lie on a 5 x 10 Fejer-1 grid, not on the Gauss"),
    ] {
        folder.refuses(&format!("sht analyse {arguments} -o back.txt"), cause);
    }
    folder.refuses("sht analyse healpix.npy --rings reduced -o reduced", "also the input");
}

fn map_on(rings: &str) -> Vec<f64> {
    let folder = Folder::with(write_table(&random_terms(3)));
    fs::write(folder.path("rings"), rings).unwrap();
    folder.run("sht synth in --rings rings -o map.npy");
    folder.array("map.npy").1
}

fn lists_of_rings_read_alike() {
    let lists = [
        &[
            "45 4 90\n0 5 0\n-90 1 0\n",
            "45,4,90,1.5\n0,5,0,1\n-90,1,0,0.5\n",
            "Rings of one area\n\nLatitude (deg);Number of points;First longitude\r\n45,0;4;90\r\n0;5;0\r\n-90;1;0",
            "# points colatitude first longitude\n4 45 90\n5 90 0\n1 180 0\n",
            "lat,nlon,lon,Remarks\n45,4,90,\n0,5,0,the equator\n-90,1,0,\n",
            ",lat,nlon,lon\n0,45,4,90\n1,0,5,0\n2,-90,1,0\n",
            "theta_rad nphi phi0\n0.785398163397448 4 1.570796326794897\n1.570796326794897 5 0\n3.1416 1 0\n",
        ][..],
        &[
            "4\n6\n8\n6\n4\n",
            "4, 6, 8, 6, 4",
            "pl\n4 6 8 6 4",
            "ring points\n1 4\n2 6\n3 8\n4 6\n5 4\n",
        ],
    ];
    for spellings in lists {
        let expected = map_on(spellings[0]);
        for found in spellings[1..].iter().map(|rings| map_on(rings)) {
            assert_eq!(found.len(), expected.len());
            found.iter().zip(&expected).for_each(|(&a, &b)| assert_near(a, b, 1e-13));
        }
    }
    assert_eq!(
        map_on(&"8\n".repeat(4)),
        Folder::with(write_table(&random_terms(3))).synth("").values
    );
}

fn malformed_lists_are_refused_with_their_line() {
    for (rings, cause) in [
        ("30 4\n120 4\n", "line 2: the latitude `120` lies past a pole"),
        ("30 4\n0 4\n10 4\n", "line 3: the rings turn back"),
        ("30 4\n0 4.5\n", "line 2: the number of points `4.5`"),
        ("30 4\n0 0\n", "line 2: a ring needs"),
        ("30 4\n0 1e9\n", "line 2: the number of points `1e9` is past the limit"),
        ("30 4\n0 4 0\n", "line 2: 3 columns, but line 1 has 2"),
        ("30 4 400\n0 4 0\n", "line 1: the first longitude"),
        ("30 4 0 1\n0 4 0 -1\n", "line 2: the weight"),
        ("30 4 0 0\n0 4 0 0\n", "every weight is zero"),
        ("1.2 4\n-1.2 4\n", "degrees or radians"),
        ("theta points\n0.5 4\n3.1 4\n", "degrees or radians"),
        ("4 8 8 4\n", "line 1: 4 columns need a heading"),
        ("lat points wieght\n30 4 1\n0 4 1\n", "line 1: the column `wieght`"),
        ("lat colat points\n30 60 4\n", "line 1: the column `colat` repeats"),
        ("lat points\n30 4 0\n0 4 0\n", "line 1: the heading has 2 columns"),
        ("lat lon\n30 4\n0 4\n", "no column `points`"),
        ("points weight\n30 4\n10 4\n", "no column `latitude`"),
    ] {
        Folder::with(rings).refuses("plan build --lmax 1 --rings in -o p", cause);
    }
}

fn pictures_are_the_same_on_every_grid() {
    // cos θ + sin θ sin φ is greatest at 45°N 90°E, and least opposite.
    let (folder, _) = every_grid("1 0 1 0\n1 1 0 1\n");
    for grid in [
        "--grid mcewen-wiaux --nlat 20",
        "--nside 6",
        "--grid octahedral --nlat 16",
        "--rings uneven",
    ] {
        folder.run(&format!("sht synth in -o map.png --colours diverging {grid}"));
        let colour = folder.colours("map.png");
        let ([red, _, blue], low) = (colour(45.0, 90.0), colour(-45.0, -90.0));
        assert!(red > 2 * blue && low[2] > 2 * low[0], "{grid}");
        for zero in [colour(45.0, -90.0), colour(-45.0, 90.0), colour(0.0, 0.0)] {
            assert!(zero.iter().all(|&channel| channel > 225), "{grid}: {zero:?}");
        }
    }
}

fn plans_keep_their_grid() {
    let terms = random_terms(8);
    let (folder, grids) = every_grid(&write_table(&terms));
    for (index, grid) in grids.iter().enumerate() {
        assert!(folder.run(&format!("plan explain --lmax 8 {grid}")).stdout.contains("0-8"));
        folder.run(&format!("plan build --lmax 8 --tol 1e-13 -o p {grid}"));
        let analysis = if index < 7 { "analysis: exact" } else { "analysis: iterative" };
        assert!(folder.run("plan info p").stdout.contains(analysis), "{grid}");
        folder.run("plan verify p");
        folder.run(&format!("sht synth in -o map.npy {grid}"));
        folder.run(&format!("sht synth in -o planned.npy --plan p {grid}"));
        assert_eq!(folder.array("planned.npy").0, folder.array("map.npy").0);
        assert!(distance(&folder.analyse("--plan p"), &terms) < 1e-11, "{grid}");
        if index > 0 {
            folder.refuses("plan emit p -o p.h", "microcontroller");
        }
    }
    fs::write(folder.path("other"), "18\n".repeat(9) + "17\n").unwrap();
    folder.refuses("sht synth in -o m.npy --plan p --rings other", "not those of --rings");
    folder.refuses("sht synth in -o m.npy --plan p --grid fejer1", "Gauss, not Fejer-1");
    folder.refuses("plan build --lmax 8 --rings other -o other", "also the input");
}

fn contradictory_flags_are_wrong_usage() {
    let (folder, _) = every_grid("0 0 1 0");
    for flags in [
        "--grid fejer1 --nside 4",
        "--nside 0",
        "--nside 4 --nlat 15",
        "--grid octahedral --nlon 30",
        "--rings reduced --nlat 10",
        "--rings reduced --grid healpix",
        "--coordinates",
    ] {
        folder.exits(2, &format!("sht synth in -o map.npy {flags}"));
    }
    folder.exits(2, "plan build --lmax 3 --m 1 --grid healpix -o p");
    folder.refuses("sht synth in -o map.npy --grid octahedral --nlat 5", "even");
    folder.refuses("sht synth in -o map.npy --nside 131072", "memory");
}
