//! Pictures, the demo, exit statuses, and writes that fail.

use std::fs;

use crate::folder::Folder;
use crate::reference::{random_terms, write_table};

trials![
    the_demo_needs_no_files,
    a_picture_has_north_up_and_east_right,
    degenerate_fields_can_be_drawn,
    wrong_usage_has_status_2,
    a_bad_destination_is_refused,
    a_closed_pipe_is_no_fault,
    a_failed_write_leaves_the_old_file,
];

fn the_demo_needs_no_files() {
    let folder = Folder::new();
    let report = folder.run("demo").stdout;
    let after = |label| {
        let line = report.lines().find_map(|line| line.strip_prefix(label)).unwrap();
        line.split_whitespace().next().unwrap()
    };
    let error: f64 = after("error").parse().unwrap();
    assert!(error > 0.0 && error < 1e-12, "{report}");
    assert!(after("synthesis").parse::<f64>().unwrap() > 0.0);
    assert!(!after("SIMD level").is_empty());
    let (_, pixels) = folder.picture(after("wrote"));
    assert!(pixels.iter().collect::<std::collections::HashSet<_>>().len() > 1000);
}

fn a_picture_has_north_up_and_east_right() {
    // cos θ + sin θ sin φ is greatest at 45°N 90°E, and least opposite.
    let folder = Folder::with("1 0 1 0\n1 1 0 1\n");
    for grid in ["", "--nlat 12 --nlon 25", "--nlat 1000 --nlon 3000"] {
        folder.run(&format!("sht synth in -o map.png --colours diverging {grid}"));
        let colour = folder.colours("map.png");
        let ([red, _, blue], low) = (colour(45.0, 90.0), colour(-45.0, -90.0));
        assert!(red > 2 * blue && low[2] > 2 * low[0]);
        for zero in [colour(45.0, -90.0), colour(0.0, 0.0)] {
            assert!(zero.iter().all(|&channel| channel > 225), "{zero:?}");
        }
    }
}

fn degenerate_fields_can_be_drawn() {
    for model in ["0 0 0 0", "3 0 0 0\n0 0 7 0", "0 0 1e-320 0", "0 0 -1e150 0"] {
        let folder = Folder::with(model);
        folder.run("sht synth in -o map.png");
        let colour = folder.colours("map.png");
        assert_eq!(colour(60.0, 10.0), colour(-5.0, -100.0), "{model}");
        folder.run("sht spectrum in -o power.png");
        assert_eq!(folder.picture("power.png").0, 1280);
    }
}

fn wrong_usage_has_status_2() {
    let folder = Folder::with("0 0 1 0");
    for arguments in [
        "",
        "sht synth in",
        "sht synth in -o map.jpg",
        "sht synth in -o map.npy --grid cube",
        "sht synth in -o map.npy --epoch nan",
        "sht synth in -o map.npy --threads 0",
        "sht synth in -o map.npy --lmax 65536",
        "sht analyse in -o model.png",
        "sht analyse in -o model.npy --normalisation schmidt",
    ] {
        assert!(!folder.exits(2, arguments).stderr.is_empty());
    }
    assert_eq!(folder.names(), ["in"]);
}

fn a_bad_destination_is_refused() {
    let folder = Folder::with("1,2,3\n4,5,6\n");
    fs::create_dir(folder.path("taken")).unwrap();
    folder.refuses("sht analyse absent.npy -o model", "absent.npy");
    folder.refuses("sht analyse in -o absent/model", "folder does not exist");
    folder.refuses("sht analyse in -o taken", "is a folder");
    folder.refuses("sht analyse in -o ./in", "also the input");
}

fn a_closed_pipe_is_no_fault() {
    let folder = Folder::with("0 0 1 0");
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = folder.command("sht spectrum in --lmax 60000");
    command.stdout(writer.try_clone().unwrap()).stderr(writer);
    assert_eq!(command.status().unwrap().code(), Some(0));
}

/// A limit on the size of files stands in for a full disk.
fn a_failed_write_leaves_the_old_file() {
    let folder = Folder::with(write_table(&random_terms(40)));
    for name in ["map.csv", "map.npy", "map.png"] {
        fs::write(folder.path(name), "precious").unwrap();
        let before = folder.names();
        let script = format!("trap '' XFSZ; ulimit -f 4; exec \"$0\" sht synth in -o {name}");
        let mut shell = std::process::Command::new("sh");
        shell.args(["-c", &script, crate::folder::PROGRAM]).current_dir(folder.path(""));
        let output = shell.output().unwrap();
        assert_eq!(output.status.code(), Some(1));
        assert!(String::from_utf8_lossy(&output.stderr).contains("cannot write"));
        assert_eq!((folder.text(name), folder.names()), ("precious".into(), before));
    }
}
