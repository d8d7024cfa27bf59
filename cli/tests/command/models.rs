//! Each model format against closed forms, and the ways in which each can be malformed.

use std::f64::consts::{PI, TAU};

use crate::folder::Folder;
use crate::reference::{assert_near, distance, evaluate, numeric_rows, random_terms, write_table};

trials![
    a_table_gives_its_series_on_any_sufficient_grid,
    normalisation_and_phase_can_be_overridden,
    degrees_can_be_dropped,
    analysis_returns_every_coefficient,
    a_written_model_remembers_its_convention,
    the_spectrum_is_the_mean_square_of_each_degree,
    shadr_follows_its_normalisation_flag,
    icgem_follows_its_norm,
    icgem_1_applies_trends_and_periods,
    icgem_2_chooses_the_interval,
    igrf_interpolates_and_forecasts,
    wmm_applies_its_rates,
    malformed_models_are_refused_with_their_line,
    a_model_that_was_cut_short_is_refused,
    a_tiny_file_cannot_ask_for_all_memory,
];

const SHADR: &str = "3.396E+03, 4.2828E+04, 2.0E-04, 2, 2, 1, 0.0, 0.0
2, 0, 0.0, 0.0, 1.0E-9, 0.0
2, 1, 0.0, 0.0, 1.0E-9, 1.0E-9
2, 2, 0.0, 2.0, 1.0E-9, 1.0E-9
";

const ICGEM: &str = "norm and other words in the free text
begin_of_head ====
max_degree 2
norm fully_normalized
key L M C S
end_of_head ====
gfc 0 0 1.0d0 0.0
gfc 2 1 -4.84D-01 0.0
";

const ICGEM_1: &str = "end_of_head
gfct 0 0 1.0 0.0 0.0 0.0 20050101
trnd 0 0 0.5 0.0 0.0 0.0
acos 0 0 0.2 0.0 0.0 0.0 1.0
asin 0 0 0.3 0.0 0.0 0.0 1.0
acos 0 0 0.7 0.0 0.0 0.0 0.5
";

const ICGEM_2: &str = "format icgem2.0
end_of_head
gfct 0 0 1.0 0.0 0.0 0.0 20000101.0000 20040702.0000
trnd 0 0 0.5 0.0 0.0 0.0 20000101.0000 20040702.0000
gfct 0 0 7.0 0.0 0.0 0.0 20040702.0000 20100101.0000
trnd 0 0 2.0 0.0 0.0 0.0 20040702.0000 20100101.0000
asin 0 0 3.0 0.0 0.0 0.0 20040702.0000 20100101.0000 1.0
";

pub const IGRF: &str = "# A made-up dipole
c/s deg ord DGRF IGRF SV
g/h n m 2000.0 2005.0 2005-10
g 1 0 -100.0 -110.0 4.0
g 1 1 10.0 20.0 1.0
h 1 1 30.0 50.0 -2.0
";

pub const WMM: &str = "    2020.0   WMM-2020   12/10/2019
  1  0  -100.0   0.0   4.0   0.0
  1  1    10.0  30.0   1.0  -2.0
999999999999999999999999999999999999999999999999
999999999999999999999999999999999999999999999999
";

/// The Schmidt series of degree 1.
fn dipole(g10: f64, g11: f64, h11: f64) -> impl Fn(f64, f64) -> f64 {
    move |theta, phi| g10 * theta.cos() + theta.sin() * (g11 * phi.cos() + h11 * phi.sin())
}

fn a_table_gives_its_series_on_any_sufficient_grid() {
    let terms = random_terms(6);
    let folder = Folder::with(write_table(&terms));
    for (flags, shape) in [("", (7, 14)), ("--grid gauss --nlat 10 --nlon 13", (10, 13))] {
        let map = folder.synth(flags);
        assert_eq!((map.nlat, map.nlon), shape);
        map.assert_is(|theta, phi| evaluate(&terms, theta, phi, |_| 1.0));
    }
    folder.refuses("sht synth in -o coarse.npy --nlat 6", "at least 7");
    folder.refuses("sht synth in -o coarse.npy --nlon 12", "at least 13");
}

fn normalisation_and_phase_can_be_overridden() {
    let folder = Folder::with("2 1 0 1\n");
    for (flags, factor) in [
        ("", 15.0_f64.sqrt()),
        ("--condon-shortley", -(15.0_f64.sqrt())),
        ("--normalisation schmidt", 3.0_f64.sqrt()),
        ("--normalisation orthonormal", (15.0 / (4.0 * PI)).sqrt()),
        ("--normalisation unnormalised", 3.0),
    ] {
        folder.synth(flags).assert_is(|theta, phi| factor * theta.sin() * theta.cos() * phi.sin());
    }
}

fn degrees_can_be_dropped() {
    let folder = Folder::with("0 0 5\n1 0 1\n2 2 9 9\n");
    let map = folder.synth("--lmin 1 --lmax 1");
    assert_eq!(map.nlat, 2);
    map.assert_is(|theta, _| 3.0_f64.sqrt() * theta.cos());
}

fn analysis_returns_every_coefficient() {
    for lmax in [0, 1, 15, 16] {
        let terms = random_terms(lmax);
        let folder = Folder::with(write_table(&terms));
        let map = folder.synth("--threads 1");
        assert!(distance(&folder.analyse(""), &terms) < 1e-14);
        assert_eq!(folder.synth("--threads 3").values, map.values);
    }
}

fn a_written_model_remembers_its_convention() {
    let terms = random_terms(5);
    let folder = Folder::with(write_table(&terms));
    folder.synth("");
    for (name, flags) in [
        ("model", ""),
        ("model.npy", ""),
        ("model.csv", "--normalisation schmidt"),
        ("model.txt", "--normalisation orthonormal --condon-shortley"),
        ("model.sh", "--normalisation unnormalised"),
    ] {
        folder.run(&format!("sht analyse map.npy -o {name} {flags}"));
        let map = Folder::with(folder.read(name)).synth("");
        map.assert_is(|theta, phi| evaluate(&terms, theta, phi, |_| 1.0));
    }
    let (shape, values) = folder.array("model.npy");
    assert_eq!(shape, [2, 6, 6]);
    assert_near(values[36 + 2 * 6 + 1], terms[4].3, 1e-14);
}

fn the_spectrum_is_the_mean_square_of_each_degree() {
    let folder = Folder::with("0 0 2 7\n2 0 1 0\n2 2 3 4\n");
    folder.synth("");
    let printed = |arguments| numeric_rows(&folder.run(arguments).stdout).concat();
    folder.run("sht spectrum in -o power.csv");
    let csv = numeric_rows(&folder.text("power.csv").replace(',', " ")).concat();
    for rows in [printed("sht spectrum in"), printed("sht spectrum map.npy"), csv] {
        assert_eq!(rows.len(), 6);
        let expected = [0.0, 4.0, 1.0, 0.0, 2.0, 26.0];
        rows.iter()
            .zip(expected)
            .for_each(|(&value, expected)| assert_near(value, expected, 1e-13));
    }
    folder.run("sht spectrum in -o power.npy --normalisation schmidt");
    let (shape, power) = folder.array("power.npy");
    assert_eq!(shape, [3]);
    assert_near(power[2], 26.0 / 5.0, 1e-14);
}

fn shadr_follows_its_normalisation_flag() {
    let sectoral =
        |size: f64| move |theta: f64, phi: f64| size * theta.sin().powi(2) * (2.0 * phi).sin();
    Folder::with(SHADR).synth("").assert_is(sectoral(15.0_f64.sqrt()));
    Folder::with(SHADR.replace("2, 2, 1,", "2, 2, 0,")).synth("").assert_is(sectoral(6.0));
    let other = Folder::with(SHADR.replace("2, 2, 1,", "2, 2, 2,"));
    other.refuses("sht synth in -o map.npy", "line 1: the SHADR header's normalisation flag");
    other.synth("--normalisation schmidt").assert_is(sectoral(3.0_f64.sqrt()));
}

fn icgem_follows_its_norm() {
    for (norm, factor) in [("fully_normalized", 15.0_f64.sqrt()), ("unnormalized", 3.0)] {
        let map = Folder::with(ICGEM.replace("fully_normalized", norm)).synth("");
        map.assert_is(|theta, phi| 1.0 - 0.484 * factor * theta.sin() * theta.cos() * phi.cos());
    }
}

fn icgem_1_applies_trends_and_periods() {
    let at = |t: f64| {
        1.0 + 0.5 * t + 0.2 * (TAU * t).cos() + 0.3 * (TAU * t).sin() + 0.7 * (2.0 * TAU * t).cos()
    };
    for model in [ICGEM_1.to_owned(), ICGEM_1.replace("trnd", "dot")] {
        let folder = Folder::with(model);
        folder.synth("").assert_is(|_, _| at(0.0));
        folder.synth("--epoch 2007.0625").assert_is(|_, _| at(2.0625));
    }
}

fn icgem_2_chooses_the_interval() {
    // 2 July begins the second half of a leap year.
    let folder = Folder::with(ICGEM_2);
    folder.synth("--epoch 2002").assert_is(|_, _| 2.0);
    folder.synth("--epoch 2004.5").assert_is(|_, _| 7.0);
    folder.synth("--epoch 2005.75").assert_is(|_, _| 7.0 + 2.0 * 1.25 + 3.0);
    folder.refuses("sht synth in -o new.npy", "pass --epoch");
    folder.refuses("sht synth in -o new.npy --epoch 2010", "no gfct row that holds");
}

fn igrf_interpolates_and_forecasts() {
    let folder = Folder::with(IGRF);
    folder.synth("").assert_is(dipole(-110.0, 20.0, 50.0));
    folder.synth("--epoch 2001").assert_is(dipole(-102.0, 12.0, 34.0));
    folder.synth("--epoch 2010").assert_is(dipole(-90.0, 25.0, 40.0));
    folder.refuses("sht synth in -o new.npy --epoch 1999", "2000 to 2010");
}

fn wmm_applies_its_rates() {
    let folder = Folder::with(WMM);
    folder.synth("").assert_is(dipole(-100.0, 10.0, 30.0));
    folder.synth("--epoch 2022.5").assert_is(dipole(-90.0, 12.5, 25.0));
    folder.refuses("sht synth in -o new.npy --epoch 2026", "2020 to 2025");
}

fn malformed_models_are_refused_with_their_line() {
    let table = |row: &str| format!("0 0 1.0 0.0\n\n{row}\n2 0 1.0 0.0\n");
    for (model, cause) in [
        (table("1 0 1.o 0.0"), "line 3: `1.o` in column 3 is not a number"),
        (table("1 0 NaN 0.0"), "line 3: `NaN` is not a finite"),
        (table("1 0 1e999 0.0"), "line 3: `1e999` is not a finite"),
        (table("1 2 1.0 0.0"), "line 3: the order 2 exceeds"),
        (table("1 -1 1.0 0.0"), "line 3: the order `-1`"),
        (table("1.5 0 1.0 0.0"), "line 3: the degree `1.5`"),
        (table("0 0 2.0 0.0"), "line 3: degree 0, order 0 repeats line 1"),
        (table("65536 0 1.0 0.0"), "line 3: the degree `65536` is past the limit"),
        (table("1 1 1.0"), "line 3: expected l, m, C, S"),
        (table("1 0 1.0"), "line 3: 3 columns, but line 1 has 4"),
        ("0\t0\t\t0.0\n1\t0\t1.0\t0.0\n".into(), "line 2: 4 columns, but line 1 has 3"),
        (table("1 0 1.0 0.0 0.0 0.0"), "line 3: 6 columns"),
        (table("1,0,,0.0"), "line 3: column 3 is empty"),
        (table("1 0 1,234 0"), "line 3: `1,234` is ambiguous"),
        (table("#REF! 0 1.0 0.0"), "line 3: `#REF!`"),
        (table("a rather long stray remark"), "line 3: expected l, m, C, S"),
        ("O 0 1.0 0.0\n1 0 1.0 0.0\n".into(), "line 1: `O` in column 1"),
        ("# normalisation: mine\n0 0 1 0\n".into(), "line 1: unknown normalisation"),
        ("# normalisation: unnormalised\n141 0 1 0\n".into(), "limit of 140"),
        ("0 0 1e308 0\n1 0 1e308 0\n".into(), "overflows"),
        ("only words\n".into(), "no coefficients"),
        (String::new(), "empty"),
        (format!("{SHADR}3, 0, 0.0, 0.0, 0.0, 0.0"), "line 5: the degree 3 exceeds the header's 2"),
        (format!("{ICGEM}gfx 1 0 1.0 0.0"), "line 9: unknown key `gfx`"),
        (format!("{ICGEM}trnd 2 1 1.0 0.0"), "line 9: the model varies in time"),
        (format!("gfc 1 0 1.0 0.0\n{ICGEM}"), "line 1: a coefficient comes before"),
        (ICGEM.replace("fully_normalized", "other"), "line 4: unknown norm"),
        (format!("{ICGEM_1}gfc 0 0 1.0 0.0"), "line 7: degree 0, order 0 repeats line 2"),
        (format!("{ICGEM_1}dot 0 0 1.0 0.0"), "line 7: degree 0, order 0 repeats line 3"),
        (format!("{ICGEM_1}dot 1 0 1.0 0.0"), "line 7: degree 1, order 0 varies in time"),
        (ICGEM_1.replace("20050101", "20050229"), "line 2: `20050229` is not a date"),
        (format!("{IGRF}g 1 1 0.0 0.0 0.0"), "line 7: g of degree 1, order 1 repeats line 5"),
        (IGRF.replace("-100.0", "nan"), "line 4: `nan`"),
        (IGRF.replace("g/h", "#"), "line 4: no heading"),
        (format!("{WMM}2 0 1.0 0.0 0.0 0.0"), "line 6: more follows"),
        (WMM.split_once('\n').unwrap().1.into(), "no header"),
    ] {
        Folder::with(model).refuses("sht synth in -o map.npy", cause);
    }
}

fn a_model_that_was_cut_short_is_refused() {
    let head = |text: &str, lines| text.split_inclusive('\n').take(lines).collect::<String>();
    let mut terms = random_terms(9);
    let by_degree = write_table(&terms);
    terms.sort_by_key(|&(l, m, ..)| (m, l));
    let own = Folder::with(&by_degree);
    own.synth("");
    own.analyse("");
    for (model, cause) in [
        (head(&by_degree, 50), "line 50: the file is cut short"),
        (head(&write_table(&terms), 42), "line 42: the file is cut short"),
        (head(&own.text("back.txt"), 7), "degree 1, but its header says 9"),
        (head(SHADR, 3), "order 1, but its header says 2"),
        (head(ICGEM, 7), "degree 0, but its header says 2"),
        (head(IGRF, 5), "line 5: degree 1, order 1 needs both"),
        (head(WMM, 3), "line 3: the file is cut short"),
    ] {
        Folder::with(model).refuses("sht synth in -o map.npy", cause);
    }
    assert_eq!(Folder::with(head(&by_degree, 50)).synth("--lmax 8").nlat, 9);
}

fn a_tiny_file_cannot_ask_for_all_memory() {
    let folder = Folder::with("0 0 1 0\n60000 0 1 0\n");
    folder.refuses("sht synth in -o map.npy", "line 2: the degree 60000 is past the limit");
    folder.refuses("sht synth in -o map.npy --lmax 60000 --nlat 524288 --nlon 524288", "memory");
}
