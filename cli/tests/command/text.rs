//! Text reads the same however it was saved.

use crate::folder::Folder;
use crate::models::{IGRF, WMM};

trials![
    models_read_the_same_however_saved,
    maps_read_the_same_however_saved,
    polylines_read_the_same_however_saved,
    rings_and_positions_read_the_same_however_saved,
    a_damaged_first_row_is_not_taken_for_a_title,
    numbers_have_many_spellings
];

/// The same content, given with single spaces between fields, as other programs save it.
fn savings(text: &str) -> Vec<Vec<u8>> {
    let text: String = (text.lines().map(|line| line.split_whitespace().collect::<Vec<_>>()))
        .map(|words| words.join(" ") + "\n")
        .collect();
    let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
        format!("{mark}{text}").encode_utf16().flat_map(bytes).collect()
    };
    let quoted: String =
        text.lines().map(|line| format!("\"{}\"\n", line.replace(' ', "\",\""))).collect();
    let mut savings: Vec<Vec<u8>> = [
        format!("\u{feff}{text}"),
        format!("Results of run 3\n\n{text}"),
        format!("2024 results\n{text}"),
        text.replace('\n', "\r\n"),
        text.replace('\n', "\r"),
        text.replace('\n', " \n\n"),
        text.replace(' ', "\t"),
        text.replace(' ', ", "),
        text.replace(' ', ",").replace('\n', ",,\n,,,\n"),
        text.replace(' ', ";").replace('.', ","),
        text.replace(' ', "\t").replace('.', ","),
        text.trim_end().into(),
        text.to_uppercase(),
        text.to_lowercase(),
        quoted,
    ]
    .map(String::into_bytes)
    .into();
    savings.push([b"# Universit\xe9\n", text.as_bytes()].concat());
    savings.extend([utf16("\u{feff}", u16::to_le_bytes), utf16("\u{feff}", u16::to_be_bytes)]);
    savings.push(utf16("", u16::to_le_bytes));
    savings
}

#[track_caller]
fn assert_read_alike(text: &str, arguments: &str) {
    let expected = Folder::with(text).run(arguments).stdout;
    assert!(!expected.is_empty());
    for saved in savings(text) {
        let printed = Folder::with(&saved).run(arguments).stdout;
        assert_eq!(printed, expected, "{}", String::from_utf8_lossy(&saved));
    }
}

fn models_read_the_same_however_saved() {
    for model in [
        "l m C S\n0 0 1.5 0.0\n1 1 -2.5e-1 0.125\n",
        "# normalisation: schmidt\n1 1 -2.5e-1 0.125\n",
        "1738.0 4902.8 0.0 1 1 0 0.0 0.0\n1 0 1.5 0.0 0.1 0.0\n1 1 2.5 3.5 0.1 0.1\n",
        "norm unnormalized\nend_of_head\ngfct 1 1 1.5 2.5 20200101.0000\ndot 1 1 0.5 0.5\n",
        &IGRF.replace("2005", "2020"),
        WMM,
    ] {
        assert_read_alike(model, "sht synth in -o - --epoch 2021.5");
    }
}

fn maps_read_the_same_however_saved() {
    assert_read_alike("1.5 -2.25 3.0e-1 4\n5.5 6.5 7.125 -8.5\n", "sht analyse in -o -");
}

fn polylines_read_the_same_however_saved() {
    for polyline in [
        "0.5 -0.25\n1 0.125\n1.5e0 0\n",
        "name y x curve\nA 0.5 0.25 1\nB 0.5 0.75 1\nC 1 0.25 2\nD 1 0.5 2\n",
    ] {
        assert_read_alike(polyline, "scatter in --wavelength 2 --threads 1");
    }
}

fn rings_and_positions_read_the_same_however_saved() {
    let cases = [
        ("latitude points\n60.5 8\n-20.25 12\n", "sht synth model --rings in -o -"),
        (
            "lat lon\n10.5 20.25\n-33.9 18.4\n",
            "field model --kind gravity --radius 6378 --gm 4e14 --positions in",
        ),
    ];
    for (text, arguments) in cases {
        let print = |saved: &[u8]| {
            let folder = Folder::with(saved);
            std::fs::write(folder.path("model"), "0 0 1 0\n2 1 0.5 0.25\n").unwrap();
            folder.run(arguments).stdout
        };
        let expected = print(text.as_bytes());
        for saved in savings(text) {
            assert_eq!(print(&saved), expected, "{}", String::from_utf8_lossy(&saved));
        }
    }
}

fn a_damaged_first_row_is_not_taken_for_a_title() {
    let folder = Folder::with("latitude,points\nabout 60.5,8\n20,12\n-20,12\n");
    std::fs::write(folder.path("model"), "0 0 1 0\n").unwrap();
    folder.refuses("sht synth model --rings in -o map.npy", "line 2");
    folder.refuses("sht analyse in -o analysed", "line 2");
}

fn numbers_have_many_spellings() {
    for (number, value) in [
        ("-4.84D-04", -4.84e-4),
        ("1.0d0", 1.0),
        ("+.5E-002", 0.005),
        ("0.25-100", 0.25e-100),
        ("\u{2212}2,5", -2.5),
    ] {
        Folder::with(format!("0e0 0 {number} 0 # the mean\n")).synth("").assert_is(|_, _| value);
    }
}
