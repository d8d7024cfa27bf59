//! The headers of static models, and their constants.

use crate::fields::{assert_all_near, field};
use crate::folder::Folder;
use crate::reference::{assert_near, evaluate, random_terms, write_table};

trials![
    headers_of_gravity_models_give_their_constants,
    headers_of_magnetic_models_give_their_radius,
    a_doubtful_header_is_settled_by_a_flag,
    grace_applies_its_rates,
    malformed_headers_are_refused,
    a_written_gfc_reads_back,
];

const RADIUS: f64 = 6.05e6;
const GM: f64 = 3.2e14;
const ROWS: &str = "2 0 -2e-3 0 1e-9 0\n2 1 0 0 1e-9 1e-9\n2 2 9e-4 0 1e-9 1e-9\n";

const YAML: &str = "header:
  dimensions:
    degree                : 2
    order                 : 2
  non-standard_attributes:
    normalization         : fully normalized
    earth_gravity_param   :
      long_name           : gravitational constant times mass, 1 of 2
      units               : m3/s2
      value               : 3.2e+14
    mean_equator_radius   :
      units               : meters
      value               : 6.05e+06
  variables:
    - record_key:
        comment           : 1st column: GRCOF2, 10 columns in all
# End of YAML header
";

const SHM: &str = "FIRST  GSM-2_0030_2002214-2002243_MADE_UP SHM 20040213
CMMNT  1 2 3 4
EARTH 0.32E+15 0.605E+07
SHM       2    2 1.00 fully normalized exclusive permanent tide
";

fn keyed(key: &str, end: &str) -> String {
    ROWS.lines().map(|row| format!("{key} {row} {end}\n")).collect()
}

/// The potential of `ROWS` at latitude 0 and longitude 0, 450 km above the sphere.
fn potential() -> f64 {
    let r = RADIUS + 450e3;
    let degree_2 = 2e-3 * 5_f64.sqrt() / 2.0 + 9e-4 * 15_f64.sqrt() / 2.0;
    GM / r * (1.0 + degree_2 * (RADIUS / r).powi(2))
}

fn headers_of_gravity_models_give_their_constants() {
    let shadr = ".605E+04, .32E+06, .6E-02, 2, 2, 1, .0E+00, .0E+00";
    let label = "PDS_VERSION_ID = \"PDS3\"\nRECORDS = 1 2 3\nNOTE = \"a\nEND of 2 lines\"\nEND\n";
    let headers = [
        "6.0500000000000000e+06, 3.2000000000000000e+14, -2.9900000000000000e-07, 2".into(),
        "A title\n6.05e+06, 3.2e+14, 0.0e+00, 2".into(),
        "3.2E+14 6.05E+06 2 2".into(),
        "320000.0 6050.0 2 2\nl m C S sigmaC sigmaS".into(),
        "0.32D15 6050000.0".into(),
        "6050 3.2e14 2".into(),
        "2 2 3.2e14 6050000".into(),
        ".32E+06, .605E+04, .6E-02, 2, 2, 1, 0, 0".into(),
        format!("{label}{shadr}"),
        format!(
            "CCSD3ZF0000100000001NJPL3KS0PDSX##mark##\n{label}CCSD$$MARKER##mark##NJPL3IF0003300000001  {shadr}"
        ),
    ];
    let tables = headers.iter().flat_map(|header| {
        [ROWS.into(), ROWS.replace(' ', ", ")].map(|rows: String| format!("{header}\n{rows}"))
    });
    let icgem = "earth_gravity_constant 3.2e14\nradius 6050000 in m, see 2\nend_of_head\n";
    for model in tables.chain([
        format!("{YAML}{}", keyed("GRCOF2", "20200101.0000 20200201.0000 nnnn")),
        format!("{SHM}{}CMMNT the end\n", keyed("GRCOEF", "20200101 yynn")),
        format!("{icgem}{}", keyed("gfc", "replaced by SLR, 2 of 3")),
        format!("{icgem}{}comment 2020 2021\nthe end\n", keyed("gfc", "2005 value")),
    ]) {
        let row = field(&Folder::with(&model), "--lat 0 --lon 0 --height 450").remove(0);
        assert!((row[3] - potential()).abs() < 1e-6, "{model}");
    }
}

fn headers_of_magnetic_models_give_their_radius() {
    let rows = "1 0 -2.0\n1 1 -0.3 -0.3\n";
    let flags = "--kind magnetic --norm schmidt";
    for (model, flags) in [
        (format!("A dipole\n 3390.0 1998.0 1998.0 1999.5\n{rows}"), flags),
        (format!("3390 1998 1998 1999\n{rows}"), flags),
        ("3.39e+06, 1\n0, 0, 0.0, 0.0\n1, 0, -2.0, 0.0\n1, 1, -0.3, -0.3\n".into(), ""),
    ] {
        let (sine, cosine) = 50_f64.to_radians().sin_cos();
        let [x, z] = [2.0 * cosine - 0.3 * sine, -4.0 * sine - 0.6 * cosine];
        let at = |height| {
            field(&Folder::with(&model), &format!("--lat -50 --lon 180 --height {height} {flags}"))
                .remove(0)
        };
        assert_all_near(&at(0)[3..6], &[x, -0.3, z], 1e-12);
        assert_near(at(3390)[5], z / 8.0, 1e-12);
    }
}

fn a_doubtful_header_is_settled_by_a_flag() {
    for header in ["150 12 0 0", "150.0 12.0 0.0 0.0", "7.5 1 2 3 4", "6371.2 2020.0 1 1"] {
        let folder = Folder::with(format!("A title\n{header}\n1 0 -2 0\n1 1 1 1\n"));
        folder.refuses("sht synth in -o map.npy", "--skip-lines 2");
        for flag in ["--skip-lines", "--skip", "--skip-header"] {
            assert_eq!(folder.synth(&format!("{flag} 2")).nlat, 2);
        }
    }
    assert_eq!(Folder::with("150 12 0 0\n1 0 -2 0\n1 1 1 1\n").synth("--skip-lines 0").nlat, 151);
    // A sparse model may list its terms in any order.
    assert_eq!(Folder::with("150 12 1 0\n1 0 -2 0\n3 1 1 1\n").synth("").nlat, 151);
    Folder::with("x\n1 0 1 0\n1 1 y 0\n").refuses("sht synth in -o m.npy --skip-lines 1", "line 3");
    Folder::with("1 0 1 0\n").refuses("sht synth in -o m.npy --skip-lines 9", "no coefficients");
}

fn grace_applies_its_rates() {
    let folder = Folder::with(
        "GRCOF2 0 0 1 0 0 0 20000101 20050101 nnnn\nGRDOTA 0 0 0.5 0 0 0 20020101 nnnn\n",
    );
    folder.synth("").assert_is(|_, _| 1.0);
    folder.synth("--epoch 2005").assert_is(|_, _| 2.5);
}

fn malformed_headers_are_refused() {
    let grace = format!("{YAML}{}", keyed("GRCOF2", ""));
    for (model, cause) in [
        (format!("6.05e+06, 3.2e+14, 0.0e+00, 3\n{ROWS}"), "degree 2, but its header says 3"),
        (format!("3.2e14 6.05e6 1 1\n{ROWS}"), "line 2: the degree 2 exceeds the header's 1"),
        (grace.replace(": 2\n", ": 60\n"), "cut short"),
        (grace.replace(": 2\n", ": 1e9\n"), "line 3: `1e9` is not a degree"),
        (grace.replace("meters", "km"), "line 12: the unit"),
        (grace.replace("fully normalized", "other"), "line 6: unknown normalisation"),
        (grace.replace("GRCOF2 2 0", "GRCOFX 2 0"), "line 18: unknown key"),
        (format!("{grace}GRDOTA 2 0 1 0\n"), "line 21: this GRDOTA row has no date"),
        (format!("{grace}GRDOTA 1 0 1 0 0 0 20020101\n"), "a term that has no row"),
        ("end_of_head\ngfc 0 0 1 O.5 a remark\n".into(), "line 2: `O.5`"),
        (
            "end_of_head\ngfc 0 0 1 0\ngcf 1 0 1 0 a long remark of words\n".into(),
            "line 3: unknown key",
        ),
    ] {
        Folder::with(model).refuses("sht synth in -o map.npy", cause);
    }
}

fn a_written_gfc_reads_back() {
    let terms = random_terms(5);
    let folder = Folder::with(write_table(&terms));
    folder.synth("");
    for flags in ["", "--norm unnormalised"] {
        folder.run(&format!("sht analyse map.npy -o bare.gfc {flags}"));
        let bare = Folder::with(folder.read("bare.gfc"));
        bare.synth("").assert_is(|theta, phi| evaluate(&terms, theta, phi, |_| 1.0));
        bare.refuses("field in --lat 0 --lon 0", "pass --radius");
    }
    folder.run("sht analyse map.npy -o full.gfc --radius 2000 --gm 4e12");
    let row = field(&Folder::with(folder.read("full.gfc")), "--lat 90 --lon 0").remove(0);
    assert_near(row[3], 2e6 * evaluate(&terms, 0.0, 0.0, |_| 1.0), 1e-6);
    for flags in ["x.gfc --norm schmidt", "x.gfc --condon-shortley", "x.txt --gm 1"] {
        folder.exits(2, &format!("sht analyse map.npy -o {flags}"));
    }
}
