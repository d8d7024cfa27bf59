//! Maps as text, with their coordinates in columns or in the margins, and with gaps.

use crate::folder::Folder;
use crate::reference::{assert_near, read_table};

trials![
    long_tables_have_their_columns_in_any_order,
    wide_tables_have_coordinates_in_their_margins,
    an_icgem_grid_has_a_header,
    doubtful_coordinates_are_refused,
    gaps_are_missing_values,
];

const ANALYSE: &str = "sht analyse in -o - --lmax 1";
const LATITUDES: [f64; 4] = [-67.5, -22.5, 22.5, 67.5];
const LONGITUDES: [f64; 6] = [-150.0, -90.0, -30.0, 30.0, 90.0, 150.0];

/// 1 + 2 cos θ + sin θ (3 cos φ + 4 sin φ).
fn value(latitude: f64, longitude: f64) -> f64 {
    let [latitude, longitude] = [latitude, longitude].map(f64::to_radians);
    1.0 + 2.0 * latitude.sin() + latitude.cos() * (3.0 * longitude.cos() + 4.0 * longitude.sin())
}

#[track_caller]
fn assert_is_the_field(text: &str, flags: &str) {
    let printed = Folder::with(text).run(&format!("{ANALYSE} --norm schmidt {flags}")).stdout;
    let terms = read_table(&printed);
    for (found, expected) in [terms[0].2, terms[1].2, terms[2].2, terms[2].3].into_iter().zip(1..) {
        assert_near(found, expected.into(), 1e-12);
    }
}

/// A line for each point, from its number, latitude, longitude and value.
fn long(heading: &str, line: fn(usize, f64, f64, f64) -> String) -> String {
    let points = LATITUDES.iter().flat_map(|&lat| LONGITUDES.map(|lon| (lat, lon))).enumerate();
    let lines = points.map(|(at, (lat, lon))| line(at, lat, lon, value(lat, lon)) + "\n");
    format!("{heading}\n{}", lines.collect::<String>())
}

fn long_tables_have_their_columns_in_any_order() {
    for text in [
        long("T,Longitude (°E),latitude [degrees_north]", |_, lat, lon, v| {
            format!("{v},{lon},{lat}")
        }),
        long(",time,lat,lon,T", |at, lat, lon, v| format!("{at},2020-01-01,{lat},{lon},{v}")),
        long("# colatitude lon T", |_, lat, lon, v| format!("{} {lon} {v}", 90.0 - lat)),
        long("theta_rad;phi;T", |_, lat, lon, v| {
            format!("{};{};{v}", (90.0 - lat).to_radians(), lon.to_radians())
        }),
        long("x,y,z", |_, lat, lon, v| format!("{lon},{lat},{v}")),
        long("", |_, lat, lon, v| format!("{lon}\t{lat}\t{v}")),
        long("", |_, lat, lon, v| format!("{lat} {lon} {v}")),
    ] {
        assert_is_the_field(&text, "");
        Folder::with(&text).run("sht spectrum in");
    }
    let winds = long("lat,lon,u (m/s),v (m/s)", |_, lat, lon, v| format!("{lat},{lon},0,{v}"));
    assert_is_the_field(&winds, "--variable v");
    Folder::with(&winds).refuses(ANALYSE, "`u`, `v`; choose one with --variable");
    Folder::with(&winds).refuses(&format!("{ANALYSE} --variable w"), "no column is named `w`");
}

fn wide(heading: &str, down: &[f64], across: &[f64], value: fn(f64, f64) -> f64) -> String {
    let row = |&own: &f64| {
        across.iter().fold(format!("\n{own}"), |row, &other| format!("{row},{}", value(own, other)))
    };
    heading.to_owned() + &down.iter().map(row).collect::<String>()
}

fn wide_tables_have_coordinates_in_their_margins() {
    let longitudes = LONGITUDES.map(|lon| lon.to_string()).join(",");
    for corner in ["", "lat", "lat\\lon", "\"\"", "6"] {
        let text = wide(&format!("{corner},{longitudes}"), &LATITUDES, &LONGITUDES, value);
        assert_is_the_field(&text, "");
        assert_is_the_field(&text.replace(',', "\t"), "");
        assert_is_the_field(&text.replace("\"\"", "").replace(',', " "), "");
    }
    for heading in [&format!("lon,{longitudes}\nlat,,,,,,"), "lat,150W,90°W,30W,30E,90E,150E"] {
        assert_is_the_field(&wide(heading, &LATITUDES, &LONGITUDES, value), "");
    }
    for corner in ["", "lon"] {
        let heading = format!("{corner},-67.5,-22.5,22.5,67.5");
        assert_is_the_field(
            &wide(&heading, &LONGITUDES, &LATITUDES, |lon, lat| value(lat, lon)),
            "",
        );
    }
    assert_is_the_field(&wide("lat,0,1,2,3", &LATITUDES, &[0.0, 90.0, 180.0, 270.0], value), "");
    // Whole degrees from 0 also count the columns.
    let degrees: Vec<f64> = (0..360).map(f64::from).collect();
    let heading: String = degrees.iter().map(|lon| format!(",{lon}")).collect();
    assert_is_the_field(&wide(&heading, &LATITUDES, &degrees, value), "");
}

fn an_icgem_grid_has_a_header() {
    let header = "functional gravity_anomaly\nunit mgal\nlong_lat_unit degree\nnumber_of_gridpoints 24\n\
                  gapvalue 999.0\ngrid_format long_lat_height_value\n\n\
                  longitude latitude h_over_geoid gravity_anomaly\n[deg.] [deg.] [meter] [mgal]\nend_of_head ===";
    let text = long(header, |at, lat, lon, v| format!("{lon} {lat} {at} {v}"));
    assert_is_the_field(&text, "");
    let (cut, _) = text.trim_end().rsplit_once(' ').unwrap();
    Folder::with(format!("{cut} 999")).refuses(ANALYSE, "1 of 24 values are missing");
    Folder::with(cut.rsplit_once('\n').unwrap().0)
        .refuses(ANALYSE, "line 4: the file is cut short");
    Folder::with(&text).refuses("sht synth in -o map.npy", "an ICGEM grid, not a model");
}

fn doubtful_coordinates_are_refused() {
    for (text, cause) in [
        (long("", |_, lat, lon, v| format!("{} {lat} {v}", lon / 2.0)), "`lon,lat,value`"),
        (long("", |_, lat, lon, v| format!("{lon} {lat} {v} {v}")), "`lon,lat,value`"),
        (long("x,y,z", |_, lat, lon, v| format!("{lat},{lon},{v}")), "line 2: latitude -150"),
        (
            long("theta phi T", |_, lat, lon, v| {
                format!("{} {} {v}", 1.5 + lat / 60.0, lon / 60.0)
            }),
            "radians",
        ),
        ("lat,about 0,120,240\n45,1,2,3\n-45,4,5,6\n".into(), "the first column is a coordinate"),
        (long("lat,lon", |_, lat, lon, _| format!("{lat},{lon}")), "no column of values"),
    ] {
        Folder::with(text).refuses(ANALYSE, cause);
    }
}

fn gaps_are_missing_values() {
    for (text, cause) in [
        ("1,NA,3\n4,5,nan\n", "2 of 6"),
        ("1,2,\n,5,6\n", "2 of 6"),
        ("1\t\t3\n4\t5\t6\n", "1 of 6"),
        (",,\n1,,3\n4,5,6\n", "4 of 9"),
        (",0,1,2\n0,1,2,\n1,4,5,\n", "2 of 6"),
        ("lat,0,120,240\n45,1,2,3\n-45,,,\n", "3 of 6"),
        ("lat,lon,T\n45,0,\n45,180,1\n-45,0,NaN\n-45,180,1\n", "2 of 4"),
    ] {
        Folder::with(text).refuses("sht analyse in -o -", &format!("{cause} values are missing"));
    }
    let infinite = [1.0, f64::INFINITY].map(f64::to_le_bytes).concat();
    let array = crate::arrays::npy("<f8", false, "(1, 2)", &infinite);
    Folder::with(array).refuses("sht analyse in -o -", "1 of 2 values are missing");
}
