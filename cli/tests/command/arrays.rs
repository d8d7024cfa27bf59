//! Maps as `.npy` and `.csv`.

use crate::folder::Folder;
use crate::reference::{distance, random_terms, read_table, write_table};

trials![
    npy_of_any_type_and_order_reads_alike,
    malformed_npy_is_refused,
    csv_keeps_every_bit,
    malformed_csv_is_refused_with_its_line,
    analysis_reports_what_it_cannot_represent,
];

const ANALYSE: &str = "sht analyse in -o -";
/// Unlike a map, a matrix has no missing values.
const MATRIX: &str = "plan build in -o plan";

pub fn npy(kind: &str, fortran: bool, shape: &str, data: &[u8]) -> Vec<u8> {
    let order = if fortran { "True" } else { "False" };
    let header = format!("{{'descr': '{kind}', 'fortran_order': {order}, 'shape': {shape}, }}\n");
    [b"\x93NUMPY\x01\x00", &(header.len() as u16).to_le_bytes()[..], header.as_bytes(), data]
        .concat()
}

fn npy_of_any_type_and_order_reads_alike() {
    let expected = Folder::with("3,1,4\n15,9,2\n").run(ANALYSE).stdout;
    let python_2 = npy("|u1", false, "(2L, 3L)", &[3, 1, 4, 15, 9, 2]);
    assert_eq!(Folder::with(python_2).run(ANALYSE).stdout, expected);
    macro_rules! check {
        ($($kind:literal $number:ty),*) => {$(
            for (fortran, values) in [(false, [3, 1, 4, 15, 9, 2]), (true, [3, 15, 1, 9, 4, 2])] {
                let values = values.map(|value| <$number>::try_from(value as u8).unwrap());
                let little = values.map(<$number>::to_le_bytes);
                for (order, data) in [('<', little), ('>', values.map(<$number>::to_be_bytes))] {
                    let file = npy(&format!("{order}{}", $kind), fortran, "(2, 3)", &data.concat());
                    assert_eq!(Folder::with(file).run(ANALYSE).stdout, expected);
                }
            }
        )*};
    }
    check!("f8" f64, "f4" f32, "i8" i64, "i4" i32, "i2" i16, "i1" i8);
    check!("u8" u64, "u4" u32, "u2" u16, "u1" u8);
}

fn malformed_npy_is_refused() {
    let doubles = |shape: &str, data: &[u8]| npy("<f8", false, shape, data);
    let with_nan = [1.0, f64::NAN].map(f64::to_le_bytes).concat();
    for (file, cause) in [
        (doubles("(1, 2)", &with_nan), "1 of 2 values are missing"),
        (doubles("(2, 3)", &[0; 40]), "cut short"),
        (doubles("(2, 3)", &[0; 56]), "holds more"),
        (doubles("(100000, 200000)", &[0; 8]), "cut short"),
        (doubles("(4294967296, 4294967296)", &[]), "larger than any file"),
        (doubles("(0, 3)", &[]), "empty"),
        (doubles("(6,)", &[0; 48]), "[nlat, nlon]"),
        (doubles(&"(".repeat(2000), &[]), "records"),
        (npy("<c16", false, "(1, 1)", &[0; 16]), "complex"),
        (npy("<U2", false, "(1, 1)", &[0; 8]), "float64"),
        (b"\x93NUMPY\x02\x00\xff\xff\xff\xff".to_vec(), "limit"),
    ] {
        Folder::with(file).refuses(ANALYSE, cause);
    }
    Folder::with(doubles("(1, 2)", &with_nan)).refuses(MATRIX, "byte 78: NaN");
    let whole = doubles("(1, 1)", &[0; 8]);
    for length in 6..whole.len() {
        Folder::with(&whole[..length]).refuses(ANALYSE, "cut short");
    }
}

fn csv_keeps_every_bit() {
    let terms = random_terms(7);
    let folder = Folder::with(write_table(&terms));
    let map = folder.synth("");
    folder.run("sht synth in -o map.csv");
    let text = folder.text("map.csv");
    let values: Vec<f64> = text.trim().split([',', '\n']).map(|n| n.parse().unwrap()).collect();
    assert_eq!(values, map.values);
    assert!(distance(&read_table(&Folder::with(text).run(ANALYSE).stdout), &terms) < 1e-14);
}

fn malformed_csv_is_refused_with_its_line() {
    for (text, cause) in [
        ("1,2,3\n4,5\n", "line 2: 2 columns, but line 1 has 3"),
        ("1,2,3\n4,nan,6\n", "line 2: `nan`"),
        ("x,2,3\n4,5,6\n", "line 1: `x`"),
        ("0,1,2\n4.5,5.5,6.5\n", "line 1: 0, 1, 2, ... may be a heading"),
        (",2,1\n0,4.5,5.5\n", "line 1: column 1 is empty"),
        ("1,2,3\n#DIV/0!,5,6\n7,8,9\n", "line 2: `#DIV/0!`"),
        ("1,2,#N/A\n4,5,#N/A\n", "line 1: `#N/A`"),
        ("NA,NA,3\n4,5,6\n", "line 1: `NA`"),
        ("(1.5),(2.5),3\n4,5,6\n", "line 1: `(1.5)`"),
        ("1\t2\t3\n4\t5,000\t6\n", "line 2: a number like `1,234` is ambiguous"),
        ("a,b,c\n", "no rows"),
    ] {
        let folder = Folder::with(text);
        folder.refuses(MATRIX, cause);
        let is_gap = ["`nan`", "N/A`", "`NA`", "empty"].iter().any(|mark| cause.ends_with(mark));
        folder.refuses(ANALYSE, if is_gap { "values are missing" } else { cause });
    }
}

fn analysis_reports_what_it_cannot_represent() {
    let folder = Folder::with("1 1 3 0\n2 0 4 0\n");
    folder.synth("");
    let notes = folder.run("sht analyse map.npy -o - --lmax 1").stderr;
    assert!(notes.contains("residual") && notes.contains("detail above degree 1"), "{notes}");
    assert!(!folder.run("sht analyse map.npy -o -").stderr.contains("detail above"));
    folder.refuses("sht analyse map.npy -o - --lmax 3", "too coarse");
}
