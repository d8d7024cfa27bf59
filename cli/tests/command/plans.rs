//! Building, describing, verifying and using saved plans.

#[path = "../../src/commands/sht/payback.rs"]
mod payback;

use std::fs;

use swallowtail::butterfly::Butterfly;
use swallowtail::sphere::ShtOptions;
use swallowtail::{Complex, Operator};

use crate::arrays::npy;
use crate::folder::Folder;
use crate::reference::{distance, evaluate, random_terms, write_table};

trials![
    a_saved_plan_serves_synthesis_and_analysis,
    method_and_tolerance_need_no_file,
    a_plan_must_fit_the_transform,
    legendre_plans_are_described_and_verified,
    matrices_are_compressed_in_either_order,
    damaged_files_are_refused,
    verification_notices_wrong_entries,
    a_refused_build_keeps_the_older_plan,
    an_fft_is_built_described_and_verified,
    flags_of_different_kinds_do_not_mix,
    a_build_over_its_budget_names_both_amounts,
    the_explanation_follows_batch_and_budget,
    a_command_stores_butterflies_only_if_they_repay_their_build,
];

fn a_saved_plan_serves_synthesis_and_analysis() {
    let terms = random_terms(20);
    let folder = Folder::with(write_table(&terms));
    folder.run("plan build --lmax 20 --nlat 24 --nlon 45 --tol 1e-13 -o p");
    assert!(folder.run("plan info p").stdout.contains("sphere, degree 20 on a 24 x 45 Gauss grid"));
    assert!(folder.run("plan verify p").stdout.contains("error against the recurrence"));
    let map = folder.synth("--plan p");
    assert_eq!((map.nlat, map.nlon), (24, 45));
    map.assert_is(|theta, phi| evaluate(&terms, theta, phi, |_| 1.0));
    assert!(distance(&folder.analyse("--plan p"), &terms) < 1e-11);
    folder.run("sht synth in --plan p -o map.png");
}

fn method_and_tolerance_need_no_file() {
    let terms = random_terms(20);
    let folder = Folder::with(write_table(&terms));
    folder.synth("--method butterfly --tolerance 1e-10");
    assert!(distance(&folder.analyse("--method recurrence"), &terms) < 1e-9);
    folder.refuses("sht synth in --tol 1e-30 -o other.npy", "tolerance cannot be reached");
}

fn a_plan_must_fit_the_transform() {
    let folder = Folder::with(write_table(&random_terms(20)));
    folder.run("plan build --lmax 15 -o p");
    folder.run("plan build --lmax 20 --m 0 -o order");
    folder.refuses("sht synth in --plan p -o m.npy", "p: the plan has lmax 15");
    folder.refuses("sht synth in --lmax 15 --nlat 20 --plan p -o m.npy", "has nlat 16");
    folder.refuses("sht synth in --plan order -o m.npy", "not a plan for the sphere");
    folder.synth("");
    folder.refuses("sht analyse map.npy --plan p -o back.txt", "has the shape [16, 32]");
    folder.refuses("sht analyse map.npy --plan p -o p", "it is also the input");
}

fn legendre_plans_are_described_and_verified() {
    let folder = Folder::new();
    folder.run("plan build --lmax 511 --m 100 --tolerance 1e-8 -o p");
    let info = folder.run("plan info p").stdout;
    let bytes = format!("bytes: {}\n", folder.read("p").len());
    for line in ["plan: Legendre, degree 511, order 100\n", &bytes, "tolerance: 1e-8\n"] {
        assert!(info.contains(line), "{info}");
    }
    let verdict = folder.run("plan verify p").stdout;
    let error: f64 = verdict.split_whitespace().last().unwrap().parse().unwrap();
    assert!(0.0 < error && error < 1e-7, "{verdict}");
    folder.run("plan build --lmax 511 --m 100 --method recurrence -o p");
    assert!(folder.run("plan info p").stdout.contains("method: recurrence"));
    folder.run("plan verify p");
}

const ROWS: usize = 150;
const COLS: usize = 90;

fn entry(row: usize, col: usize) -> Complex<f64> {
    Complex::cis(0.004 * (row * col) as f64 + 0.1 * row as f64)
}

fn matrix(complex: bool, fortran: bool) -> Vec<u8> {
    let place = |i| if fortran { entry(i % ROWS, i / ROWS) } else { entry(i / COLS, i % COLS) };
    let parts = (0..ROWS * COLS)
        .map(place)
        .flat_map(|z| [z.re, z.im].into_iter().take(1 + usize::from(complex)));
    let data: Vec<u8> = parts.flat_map(f64::to_le_bytes).collect();
    npy(if complex { "<c16" } else { "<f8" }, fortran, &format!("({ROWS}, {COLS})"), &data)
}

fn matrices_are_compressed_in_either_order() {
    for fortran in [false, true] {
        let folder = Folder::with(matrix(true, fortran));
        folder.run("plan build in --tol 1e-9 -o p");
        assert!(folder.run("plan info p").stdout.contains("matrix, 150 x 90, complex, double"));
        assert!(folder.run("plan info p").stdout.contains("measured on: all entries"));
        assert!(folder.run("plan verify p").stdout.contains("intact"));
        assert!(folder.run("plan verify p --matrix in").stdout.contains("against the matrix"));

        let plan = Butterfly::<Complex<f64>>::load(folder.path("p")).unwrap();
        let (mut x, mut y) = ([Complex::ZERO; COLS], [Complex::ZERO; ROWS]);
        x[37] = Complex::ONE;
        plan.apply(1, &x, &mut y, &mut vec![0; plan.scratch_bytes(1).unwrap()]).unwrap();
        assert!((0..ROWS).all(|row| (y[row] - entry(row, 37)).norm() < 1e-7));

        fs::write(folder.path("real"), matrix(false, fortran)).unwrap();
        folder.refuses("plan verify p --matrix real", "the error against the matrix is");
        for algorithm in ["interpolative", "low-rank", "svd"] {
            folder.run(&format!("plan build real --algorithm {algorithm} --tol 1e-6 -o p"));
            assert!(folder.run("plan verify p --matrix real").stdout.contains("real, double"));
        }
    }
    let vector = Folder::with(npy("<f8", false, "(2,)", &[0; 16]));
    vector.refuses("plan build in -o p", "a matrix has the shape [rows, columns]");
}

fn damaged_files_are_refused() {
    let folder = Folder::new();
    folder.run("plan build --lmax 40 --m 3 -o p");
    let image = folder.read("p");
    let changed = |at: usize| [&image[..at], &[image[at] ^ 2], &image[at + 1..]].concat();
    for (bytes, cause) in [
        (changed(0), "not a Swallowtail plan"),
        (changed(8), "newer version"),
        (changed(image.len() / 2), "the checksum is wrong"),
        (image[..image.len() - 1].to_vec(), "truncated"),
        ([&image[..], b"\n"].concat(), "the length of the file is wrong"),
    ] {
        fs::write(folder.path("bad"), bytes).unwrap();
        folder.refuses("plan info bad", cause);
        folder.refuses("plan verify bad", cause);
    }
    folder.refuses("plan info absent", "absent: ");
}

fn verification_notices_wrong_entries() {
    let folder = Folder::new();
    for (subject, reference) in [
        ("--lmax 40 --m 3 --tol 1e-10", "recurrence"),
        ("--lmax 20 --tol 1e-10", "recurrence"),
        ("--fft 101", "FFT in double precision"),
    ] {
        folder.run(&format!("plan build {subject} -o p"));
        let mut image = folder.read("p");
        // Small integers read as subnormal numbers, so this changes matrix entries alone.
        let middle = image.len() / 64 * 32;
        for word in image[middle..].as_chunks_mut().0 {
            let value = f64::from_le_bytes(*word);
            if (0.1..1.0).contains(&value) {
                *word = (1.001 * value).to_le_bytes();
            }
        }
        let checksum = xxhash_rust::xxh64::xxh64(&image[32..], 0);
        image[24..32].copy_from_slice(&checksum.to_le_bytes());
        fs::write(folder.path("p"), image).unwrap();
        folder.run("plan info p");
        folder.refuses("plan verify p", &format!("the error against the {reference} is"));
    }
}

fn a_refused_build_keeps_the_older_plan() {
    let folder = Folder::with("older");
    folder.refuses("plan build --lmax 63 --memory-budget 20k -o in", "memory budget");
    folder.refuses("plan build --lmax 5 --m 6 -o in", "m is 6, lmax is 5");
    folder.refuses("plan build --lmax 99999999999 -o in", "error: ");
    assert_eq!(folder.text("in"), "older");
}

fn an_fft_is_built_described_and_verified() {
    let folder = Folder::new();
    for (flags, described) in [
        ("1009", "length 1009, complex, double"),
        ("1000 --precision single", "length 1000, complex, single"),
        ("1 --real", "length 1, real, double"),
        ("1414 --real --precision single", "length 1414, real, single"),
    ] {
        folder.run(&format!("plan build --fft {flags} -o p"));
        assert!(folder.run("plan info p").stdout.contains(described));
        assert!(folder.run("plan verify p").stdout.contains("error against the FFT"));
    }
    folder.refuses("plan build --fft 0 -o p", "at least 1");
    folder.refuses("plan build --fft 16777217 -o p", "16777216");
}

fn flags_of_different_kinds_do_not_mix() {
    let folder = Folder::with("1,2\n3,4\n");
    for flags in [
        "",
        "in --lmax 3",
        "in --m 1",
        "--lmax 3 --m 1 --nlat 9",
        "--lmax 3 --m 1 --batch 2",
        "in --batch 2",
        "--lmax 3 --batch 0",
        "--lmax 3 --algorithm svd",
        "--lmax 3 --tol 0",
        "--lmax 3 --real",
        "in --real",
        "--fft 8 --lmax 3",
        "--fft 8 --m 1",
        "--fft 8 --nlat 9",
        "--fft 8 --tol 1e-3",
        "--fft 8 --method auto",
        "--lmax 3 --memory-budget 3x",
    ] {
        folder.exits(2, &format!("plan build {flags} -o p"));
    }
    folder.exits(2, "sht analyse in --plan p --method auto -o m.txt");
}

fn a_build_over_its_budget_names_both_amounts() {
    for (flags, budget) in
        [("--lmax 65535", 1_000_000_000), ("--lmax 65535 --m 3", 1_000_000), ("--lmax 63", 20_000)]
    {
        let arguments = format!("plan build {flags} --memory-budget {budget} -o p");
        let message = Folder::new().exits(1, &arguments).stderr;
        let numbers = message.split(|c: char| !c.is_ascii_digit());
        let amounts: Vec<u64> = numbers.filter_map(|number| number.parse().ok()).collect();
        assert!(amounts.contains(&budget) && amounts.iter().any(|&n| n > budget), "{message}");
        assert!(message.contains("raise --memory-budget"), "{message}");
    }
}

fn the_explanation_follows_batch_and_budget() {
    let folder = Folder::new();
    let explain = |flags: &str| folder.run(&format!("plan explain --lmax 2047 {flags}")).stdout;
    let small = folder.run("plan explain --lmax 63 --method recurrence").stdout;
    let run: Vec<_> = small.lines().nth(1).unwrap().split_whitespace().collect();
    assert_eq!(run, ["0-63", "recurrence", run[3], run[3], "0", "B", "1"]);
    let many = explain("--batch 32 --method recurrence");
    assert!(many.contains("panels") && !many.contains("butterfly"), "{many}");
    // The last row ends in the megabytes stored, and the most orders that share a matrix.
    let totals = |budget: &str| {
        let table = explain(&format!("--tol 1e-10 --memory-budget {budget}"));
        let words: Vec<_> = table.split_whitespace().rev().collect();
        assert!(table.contains("butterfly") && words[1] == "MB", "{table}");
        (words[2].parse::<f64>().unwrap(), words[0].parse::<usize>().unwrap())
    };
    let (tight, ample) = (totals("120M"), totals("900M"));
    assert!(tight.0 < 120.0 && tight.0 < ample.0 && tight.1 > ample.1, "{tight:?} {ample:?}");
    folder.refuses("plan explain --lmax 20 --nlat 3", "the grid is too coarse");
    folder.run("plan build --lmax 20 --method auto --batch 8 --tol 1e-8 -o p");
}

fn a_command_stores_butterflies_only_if_they_repay_their_build() {
    let budget = |lmax, transforms, available| {
        payback::best_budget(&ShtOptions::new(lmax).with_tolerance(1e-10), transforms, available)
    };
    assert_eq!(budget(255, 1000, usize::MAX), None);
    assert_eq!(budget(2047, 1, usize::MAX), None);
    let ample = budget(2047, 1000, usize::MAX).unwrap();
    assert!(budget(2047, 1000, ample - 1).is_some_and(|tighter| tighter < ample));
    assert_eq!(budget(2047, 1000, 1_000_000), None);
}
