//! `swallowtail scatter`, against physical optics and the shielding of a closed curve.

use std::f64::consts::{PI, TAU};
use std::fs;

use npyz::WriterBuilder;
use swallowtail::Complex;

use crate::folder::Folder;

trials![
    a_strip_reflects_like_a_mirror,
    a_closed_curve_shields_its_inside,
    pictures_show_the_shadow_and_the_lobes,
    curves_are_parted_by_a_column_or_by_blank_lines,
    arrays_read_like_text,
    a_solve_cut_short_writes_its_best_currents_and_fails,
    bad_polylines_are_refused_with_their_line,
    a_tiny_wavelength_is_refused_with_the_amounts,
    bad_flags_are_usage_errors
];

/// Twelve wavelengths wide.
const STRIP: &str = "x,y\n-3,1\n3,1\n";
const SCATTER: &str = "scatter in --wavelength 0.5";

fn rows(table: &str) -> Vec<Vec<f64>> {
    let row = |line: &str| line.split(',').map(|field| field.parse().unwrap()).collect();
    table.lines().skip(1).map(row).collect()
}

/// Physical optics: the current is 2 sin φ times the incident field, and the width is κ (w sin φ)².
fn a_strip_reflects_like_a_mirror() {
    let folder = Folder::with(STRIP);
    folder.run(&format!("{SCATTER} --angle -300 -o currents.npy --rcs rcs.csv --directions 360"));
    let (sin, k) = ((PI / 3.0).sin(), TAU / 0.5);
    let (shape, currents) = folder.array("currents.npy");
    assert_eq!(shape, [240, 5]);
    for &[x, y, length, re, im] in &currents.as_chunks().0[80..160] {
        assert!(x.abs() < 1.0 && y == 1.0 && (length - 0.025).abs() < 1e-15);
        let expected = Complex::from_polar(2.0 * sin, k * (0.5 * x + sin * y));
        assert!((Complex::new(re, im) / expected - 1.0).norm() < 0.05);
    }
    assert!(folder.text("rcs.csv").starts_with("angle,width,decibels\n"));
    let rcs = rows(&folder.text("rcs.csv"));
    for angle in [120, 240] {
        let [found, width, decibels] = rcs[angle][..] else { panic!() };
        assert!(found == angle as f64 && (width / (k * (6.0 * sin).powi(2)) - 1.0).abs() < 0.02);
        assert!((decibels - 10.0 * (width / 0.5).log10()).abs() < 1e-12);
    }
    assert!(rcs.len() == 360 && rcs[60][1] < 0.01 * rcs[120][1]);
}

fn a_closed_curve_shields_its_inside() {
    let folder = Folder::with("1 0\n3 0\n3 1.1\n1 1.1\n1 0\n");
    let field = "--field field.npy --window -0.5,2.5,0.3,0.8 --samples 31";
    let printed =
        folder.run(&format!("{SCATTER} --angle 180 --segments-per-wavelength 40 {field}"));
    assert!(printed.stdout.is_empty());
    let bytes = folder.read("field.npy");
    let file = npyz::NpyFile::new(&bytes[..]).unwrap();
    assert_eq!(file.shape(), [6, 31]);
    for row in file.into_vec::<Complex<f64>>().unwrap().chunks(31) {
        // A standing wave has its crest a quarter of a wavelength before the wall at column 15.
        assert!(row[14].norm() > 1.5 && row[16..].iter().all(|value| value.norm() < 0.05));
    }
}

fn pictures_show_the_shadow_and_the_lobes() {
    let folder = Folder::with(STRIP);
    let field = "--field field.png --window -6,3,-3.5,5.5 --samples 60";
    folder.run(&format!("{SCATTER} -o currents.png --rcs rcs.png {field}"));
    let (width, pixels) = folder.picture("field.png");
    let at = |x: f64, y: f64| {
        pixels[(92.0 + 100.0 * (5.5 - y)) as usize * width + (110.0 + 100.0 * (x + 6.0)) as usize]
    };
    // The palette's green rises with the field.
    assert!(at(0.0, 0.5)[1] < 30 && at(-5.5, 0.5)[1] > 90);
    assert!(at(-2.0, 1.0) == [255; 3] && at(-4.0, 1.0) != [255; 3]);

    // The currents peak at the edges, and the width ahead and behind.
    for (name, peaks) in [("currents.png", [0.0, 1.0]), ("rcs.png", [0.25, 0.75])] {
        let (width, pixels) = folder.picture(name);
        let is_curve = |[red, _, blue]: [u8; 3]| red < 120 && blue > 160;
        let high = (0..140 * width).filter(|&index| is_curve(pixels[index]));
        let shares: Vec<_> = high.map(|index| ((index % width) as f64 - 116.0) / 1120.0).collect();
        let is_near = |share: &f64, peak: &f64| (share - peak).abs() < 0.02;
        assert!(peaks.iter().all(|peak| shares.iter().any(|share| is_near(share, peak))), "{name}");
        assert!(shares.iter().all(|share| peaks.iter().any(|peak| is_near(share, peak))), "{name}");
    }
}

fn curves_are_parted_by_a_column_or_by_blank_lines() {
    let blanks = Folder::with("\n0 0\n1 0\n\n\n0 1\n1 1\n\n");
    let parted = blanks.run(&format!("{SCATTER} --split-at-blanks"));
    assert!(rows(&parted.stdout).len() == 80 && parted.stderr.contains("2 curve(s)"));
    for text in [
        "curve,x,y\n1,0,0\n1,1,0\n2,0,1\n2,1,1\n",
        "# Y (m)  X (m)  part\n0 0 a\n0 1 a\n1 0 b\n1 1 b\n",
        ",x_mm,y_mm,Curve name,remark\n0,0,0,lower plate\n1,1,0\n2,0,1,upper plate,ok\n3,1,1,,\n",
        "shape;x;y\nlower;0;0\nLower;1;0\nupper;0;1\nUPPER;1;1\n",
    ] {
        assert_eq!(Folder::with(text).run(SCATTER).stdout, parted.stdout, "{text}");
    }
    let joined = blanks.run(SCATTER);
    assert!(rows(&joined.stdout).len() == 80 + 57 && joined.stderr.contains("blank line 4"));
}

fn arrays_read_like_text() {
    fn saved<T: npyz::AutoSerialize + Copy>(shape: &[u64], values: &[T]) -> Folder {
        let mut bytes = Vec::new();
        let options = npyz::WriteOptions::new().default_dtype().shape(shape);
        let mut writer = options.writer(&mut bytes).begin_nd().unwrap();
        writer.extend(values.iter().copied()).unwrap();
        writer.finish().unwrap();
        Folder::with(bytes)
    }
    let expected = Folder::with("NACA 0012\n0 0\n1 0.5\n2 0\n").run(SCATTER).stdout;
    let values = [0.0, 0.0, 1.0, 0.5, 2.0, 0.0_f64];
    assert_eq!(saved(&[3, 2], &values).run(SCATTER).stdout, expected);
    let points: &[Complex<f64>] = bytemuck::cast_slice(&values);
    assert_eq!(saved(&[3], points).run(SCATTER).stdout, expected);
    saved(&[2, 3], &values).refuses(SCATTER, "[vertices, 2]");
    saved(&[2, 2], &[1.0; 4]).refuses(SCATTER, "row 1: a segment has no length");
}

fn a_solve_cut_short_writes_its_best_currents_and_fails() {
    let folder = Folder::with(STRIP);
    let printed = folder.exits(1, &format!("{SCATTER} --iterations 3 --tol 1e-10"));
    assert!(printed.stderr.contains("did not converge: after 3 iteration(s) the residual is"));
    let (best, exact) = (rows(&printed.stdout), rows(&folder.run(SCATTER).stdout));
    let gaps = best.iter().zip(&exact).map(|(a, b)| (a[3] - b[3]).hypot(a[4] - b[4]));
    assert!(best.len() == 240 && (1e-6..0.5).contains(&gaps.fold(0.0, f64::max)));
}

fn bad_polylines_are_refused_with_their_line() {
    for (text, cause) in [
        ("x y curve\n0 0 1\n1 0 1\n2 0 2\n3 0 2\n3 0 2\n", "line 6: a segment has no length"),
        ("0 0\n1 0\n0 0\n", "overlap"),
        ("x y\n0 0\n", "line 2: a curve needs at least two"),
        ("x y\n", "no rows of numbers"),
        ("0 0\nnan nan\n1 1\n", "line 2: `nan` is not a finite"),
        ("0.5x 0\n1 0\n2 0\n", "line 1: `0.5x`"),
        ("x,y\nleft,0\n1,0\n2,0\n", "line 2: `left`"),
        ("0 0\n1 0 0\n", "line 2: 3 columns"),
        ("0,0\n1,\n", "line 2: column 2 is empty"),
        ("0 0 0\n1 1 0\n", "line 1: 3 column(s)"),
        ("0,1\n0.5,0.0\n1.0,2.0\n", "line 1: 0, 1 may be a heading"),
        ("x (m),y (mm)\n0,0\n1,1\n", "line 1: x is in `m` and y in `mm`"),
        ("x1,y1,x2,y2\n0,0,1,1\n", "more than one column is named x"),
        ("y value x value\n0 0\n1 1\n", "names y before x"),
        ("0 0\n1e9 0\n", "is --wavelength in the polyline's unit?"),
    ] {
        Folder::with(text).refuses(&format!("{SCATTER} -o out.csv"), cause);
    }
    let far = "-o out.csv --field f.npy --window 1e20,2e20,0,1 --samples 2";
    Folder::with(STRIP).refuses(&format!("{SCATTER} {far}"), "outside the domain");
}

fn a_tiny_wavelength_is_refused_with_the_amounts() {
    let folder = Folder::with("0 0\n1 0\n");
    folder
        .refuses("scatter in --wavelength 1e-5", "2.000e6 segments and a matrix of about 4.66 GiB");
    folder.refuses("scatter in --wavelength 0.1 --max-segments 100", "One of 2.02e-1 would do");
    folder.run("scatter in --wavelength 2.02e-1 --max-segments 100");
}

fn bad_flags_are_usage_errors() {
    let folder = Folder::with(STRIP);
    for flags in [
        "-o a.txt",
        "--field a.csv",
        "--rcs a.png --field ./a.png",
        "--samples 10",
        "--field a.png --window 0,1,1,0",
        "--field a.png --window 0,1,2",
        "--segments-per-wavelength 1",
        "--angle nan",
    ] {
        folder.exits(2, &format!("{SCATTER} {flags}"));
    }
    folder.exits(2, "scatter in --wavelength 0");
    folder.refuses(&format!("{SCATTER} --rcs in"), "also the input");
    assert!(folder.names() == ["in"] && fs::read_to_string(folder.path("in")).unwrap() == STRIP);
}
