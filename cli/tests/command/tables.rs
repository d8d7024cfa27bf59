//! Every reader of tables respects quotes, and obeys headings and index columns.

use std::fs;

use crate::fields::{DIPOLE, field, with_positions};
use crate::folder::Folder;

trials![
    names_may_hold_any_character,
    random_names_never_move_a_position,
    positions_obey_headings_and_indices,
    doubtful_lines_are_pointed_out,
    curves_obey_headings_and_indices,
    rings_obey_headings_and_indices,
    offsets_obey_headings_and_indices,
    models_obey_headings_and_indices,
    an_index_is_no_part_of_a_matrix,
];

/// The latitude, longitude and height of each position.
#[track_caller]
fn positions(text: &str, flags: &str) -> Vec<[f64; 3]> {
    let rows = field(&with_positions(DIPOLE, text), &format!("--positions at {flags}"));
    rows.iter().map(|row| [row[0], row[1], row[2]]).collect()
}

#[track_caller]
fn assert_read_alike(arguments: &str, clean: &str, others: &[&str]) {
    let print = |text: &str| {
        let folder = Folder::with(text);
        fs::write(folder.path("model"), "0 0 1 0\n2 1 0.5 0.25\n").unwrap();
        fs::write(folder.path("traces.npy"), crate::arrays::npy("|u1", false, "(3, 2)", &[1; 6]))
            .unwrap();
        let output = folder.command(arguments).output().unwrap();
        assert!(output.status.success(), "{text}: {}", String::from_utf8_lossy(&output.stderr));
        fs::read(folder.path("out.su")).unwrap_or(output.stdout)
    };
    let expected = print(clean);
    assert!(!expected.is_empty());
    for text in others {
        assert!(print(text) == expected, "{text}");
    }
}

fn names_may_hold_any_character() {
    let expected = [[40.5, -105.0, 0.0], [-7.0, 20.0, 0.0]];
    for name in [
        "Well #1",
        "#2",
        "\"#3\"",
        "\"# 4\"",
        "%5",
        "12 #3",
        "6\" pipe",
        "\"6\"\" pipe\"",
        "\"Boulder; CO\"",
        "\"Boulder, CO\"",
        "Boulder; CO",
        "\"Boulder\nCO\"",
        "\"A\r\n\r\n# B\"",
        "\"A,1,2\nB\"",
        "\"open",
        "\"",
    ] {
        for text in [
            format!("station,lat,lon\n{name},40.5,-105\nOslo,-7,20\n"),
            format!("station,lat,lon\nOslo,40.5,-105\n{name},-7,20\n"),
            format!("station,lat,lon\r\n{name},40.5,-105\r\n{name},-7,20"),
            format!("lat,lon,notes\n40.5,-105,{name}\n-7,20,windy\n"),
            format!("lat,station,lon\n40.5,{name},-105\n-7,{name},20\n"),
        ] {
            assert_eq!(positions(&text, ""), expected, "{text}");
        }
    }
}

fn random_names_never_move_a_position() {
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..60 {
        let delimiter = *random.choice(b",;\t").unwrap();
        let mut writer = csv::WriterBuilder::new().delimiter(delimiter).from_writer(Vec::new());
        let place = random.usize(..3);
        let mut write = |mut cells: Vec<String>, name: String| {
            cells.insert(place, name);
            writer.write_record(cells).unwrap();
        };
        write(vec!["lon".into(), "lat".into()], "station".into());
        let mut expected = Vec::new();
        for _ in 0..random.usize(1..6) {
            let [latitude, longitude] =
                [89, 179].map(|most| f64::from(random.i32(-most..most)) + 0.25);
            let letters =
                (0..random.usize(..8)).map(|_| char::from(*random.choice(b"ab1 ,;#\"\n").unwrap()));
            write(
                vec![longitude.to_string(), latitude.to_string()],
                ['A'].into_iter().chain(letters).collect(),
            );
            expected.push([latitude, longitude, 0.0]);
        }
        let text = String::from_utf8(writer.into_inner().unwrap()).unwrap();
        assert_eq!(positions(&text, ""), expected, "{text}");
    }
}

fn positions_obey_headings_and_indices() {
    for (text, flags) in [
        ("lat,lon,height above ellipsoid (m)\n40.5,-105,1500\n-7,20,1500", ""),
        ("lat lon height above WGS84 ellipsoid (m)\n40.5 -105 1500\n-7 20 1500", ""),
        ("lat,lon,\"height\n(m)\"\n40.5,-105,1500\n-7,20,1500", ""),
        ("lat,lon,h (m)\ndeg,deg,m\n40.5,-105,1500\n-7,20,1500", ""),
        ("lat,lon,h,ids\n40.5,-105,1.5,a;3000;4000\n-7,20,1.5,5;600;700;8", ""),
        ("lon,lat,h\n-105 40.5 1.5\n20 -7 1.5", ""),
        ("\"lon\" \"lat\" \"h\"\n\"1\" -105 40.5 1.5\n\"2\" 20 -7 1.5", ""),
        ("    lon  lat  h\n0  -105 40.5 1.5\n1  20 -7 1.5", ""),
        ("\tname\tlon\tlat\th\n0\tWell 1\t-105\t40.5\t1.5\n1\t\t20\t-7\t1.5", ""),
        ("#,lon,lat,h\n1,-105,40.5,1.5\n2,20,-7,1.5", ""),
        ("name, lat, lon, h\n\"A, B\", 40.5, -105, 1.5\nC, -7, 20, 1.5", ""),
        ("lat,name,lon,h\n40.5, \"A, B\", -105, 1.5\n-7, C, 20, 1.5", ""),
        ("40.5,-105,1.5 # Boulder, CO\n#1,2,3\n-7,20,1.5,# at sea", ""),
        ("lat,lon,h\n\"40,5\",-105,\"1,5\"\n-7,20,\"1,5\"", ""),
        (",0,1,2\n0,40.5,-105,1.5\n1,-7,20,1.5", "--columns lat,lon,h"),
        (",0,1,2\n0,40.5,-105,1.5\n1,-7,20,1.5", "--columns skip,lat,lon,h"),
        ("#1,40.5,-105,1.5\n#2,-7,20,1.5", "--columns skip,lat,lon,h"),
    ] {
        assert_eq!(positions(text, flags), [[40.5, -105.0, 1.5], [-7.0, 20.0, 1.5]], "{text}");
    }
    for (text, cause) in [
        ("0,1\n40.5,-105.5\n", "line 1: 0, 1 may be a heading"),
        (",0,1\n0,40.5,-105\n", "line 1: the heading lacks"),
        ("station,lat,lon\nA,,\nB,1,2\n", "line 2: column 2 is empty"),
        ("station lat lon\nWell #1 40 10\nB 1 2\n", "line 2"),
        ("station,lat,lon\nBoulder, CO,40,10\n", "line 2 has 4"),
        ("station,lat,lon\n1,2,3,4\n2,3,4,5\n", "a heading of 3 columns"),
        ("lat,lon,h (km)\ndeg,deg,m\n1,2,3\n", "two units"),
        ("1.5,2.5\n3 4\n5 6\n", "line 1: `1.5,2.5` is not separated by spaces"),
        ("1;2\n3;4\n5 6\n", "line 3: `5 6` is not separated by semicolons"),
        ("lat,lon,height above sea level (m)\n1,2,3\n", "`sea`"),
    ] {
        with_positions(DIPOLE, text).refuses("field in --positions at", cause);
    }
}

fn doubtful_lines_are_pointed_out() {
    for (text, count, note) in [
        ("station,lat,lon\nA,1,2\n# B,3,4\n", 1, "line 3 is read as a comment"),
        ("station,lat,lon\nA,1,2\n#B,3,4\n", 2, "line 3 is read as data"),
        ("station,lat,lon\nA,1,2\nTotal,1,2\n", 2, "may sum up"),
        ("lat,lon,depth\n1,2,3\n", 1, "not used: `depth`"),
        ("0,10,5\n1,20,5\n2,30,5\n", 3, "column 1 is read as data"),
    ] {
        let notes = with_positions(DIPOLE, text).run("field in --positions at").stderr;
        assert!(notes.contains(note) && notes.contains(&format!("{count} position")), "{notes}");
    }
}

fn curves_obey_headings_and_indices() {
    let scatter = "scatter in --wavelength 2 --threads 1 -o -";
    let curves = [
        "curve,x,y\n#1,0,0\n#1,1,0\nb,0,1\nb,1,1\n",
        "curve,x,y\n#1,0,0\n#1,1,0\n#2,0,1\n#2,1,1\n",
        "# curve x y\n#1 0 0\n#1 1 0\n#2 0 1\n#2 1 1\n",
        "y,x,curve\n0,0,#1\n0,1,#1\n1,0,#2\n1,1,#2\n",
        ",curve,x,y\n0,\"a; b\",0,0\n1,\"a; b\",1,0\n2,\"a\nc\",0,1\n3,,1,1\n",
    ];
    assert_read_alike(scatter, "curve x y\na 0 0\na 1 0\nb 0 1\nb 1 1\n", &curves);
    let strips = [
        ",0,1\n0,0.5,0\n1,1,0.25\n",
        "\"\",\"V1\",\"V2\"\n\"1\",0.5,0\n\"2\",1,0.25\n",
        "\"y\" \"x\"\n\"1\" 0 0.5\n\"2\" 0.25 1\n",
    ];
    assert_read_alike(scatter, "0.5 0\n1 0.25\n", &strips);
}

fn rings_obey_headings_and_indices() {
    let lists = [
        ",points,lat\n0,8,60.5\n1,12,-20\n",
        ",0,1\n0,60.5,8\n1,-20,12\n",
        "\"points\" \"lat\"\n\"1\" 8 60.5\n\"2\" 12 -20\n",
        "name,lat,points,notes\n#1,60.5,8,\"a; b\"\n#2,-20,12,6\" off\n",
    ];
    assert_read_alike("sht synth model --rings in -o -", "60.5 8\n-20 12\n", &lists);
}

fn offsets_obey_headings_and_indices() {
    let lists = [
        ",0\n0,100\n1,250\n2,300\n",
        "\"\",\"x\"\n\"1\",100\n\"2\",250\n\"3\",300\n",
        "trace,offset (m),note\n1,100,\"a, b\"\n2,250,\n3,300,#3\n",
        "offset cdp\n100 7\n250 7\n300 7\n",
        "Offsets of the near traces\n100 250 300\n",
    ];
    assert_read_alike(
        "traces traces.npy --dt 0.004 --offsets in -o out.su",
        "100\n250\n300\n",
        &lists,
    );
}

fn models_obey_headings_and_indices() {
    let tables = [
        "l,m,S,C\n0,0,0,1\n1,0,0,2\n1,1,3,4\n",
        "l,m,C,sigmaC,S,sigmaS\n0,0,1,0.01,0,0\n1,0,2,0.01,0,0\n1,1,4,0.01,3,0.01\n",
        "l m C sigma C S sigma S\n0 0 1 0.01 0 0\n1 0 2 0.01 0 0\n1 1 4 0.01 3 0.01\n",
        "# order degree S_nm C_nm\n0 0 0 1\n0 1 0 2\n1 1 3 4\n",
        "n;m;h (nT);g (nT);source\n0;0;;1;\"a; b\"\n1;0;;2;#2\n1;1;3;4;\n",
        ",l,m,Clm,Slm\n0,0,0,1,0\n1,1,0,2,0\n2,1,1,4,3\n",
        ",0,1,2,3\n0,0,0,1,0\n1,1,0,2,0\n2,1,1,4,3\n",
        "\"l\" \"m\" \"C\" \"S\"\n\"1\" 0 0 1 0\n\"2\" 1 0 2 0\n\"3\" 1 1 4 3\n",
        "l,m,C,S,w,x,y,z\n0,0,1,0,0,0,0,0\n1,0,2,0,0,0,0,0\n1,1,4,3,0,0,0,0\n",
        "m l A B\n0 0 1 0\n0 1 2 0\n1 1 4 3\n",
        "l m C S\n0 0 1\n1 0 2\n1 1 4 3\n",
        "Complete to degree and order one\n0 0 1 0\n1 0 2 0\n1 1 4 3\n",
    ];
    assert_read_alike("sht synth in -o -", "0 0 1 0\n1 0 2 0\n1 1 4 3\n", &tables);
    for (text, cause) in [
        ("l,m,real,imag\n0,0,1,0\n", "complex harmonics"),
        ("l,m,C,C\n0,0,1,0\n", "repeats an earlier one"),
        ("l m S C\n0 0 1 0 0 0\n", "a heading of 4 columns"),
    ] {
        Folder::with(text).refuses("sht synth in -o map.npy", cause);
    }
}

fn an_index_is_no_part_of_a_matrix() {
    let maps = [
        "\"\",\"V1\",\"V2\",\"V3\",\"V4\"\n\"1\",1.5,2.5,3.5,4.5\n\"2\",1.25,2.5,3.5,4.5\n",
        "\"V1\" \"V2\" \"V3\" \"V4\"\n\"1\" 1.5 2.5 3.5 4.5\n\"2\" 1.25 2.5 3.5 4.5\n",
        ",0,1,2,3\n0,1.5,2.5,3.5,4.5\n1,1.25,2.5,3.5,4.5\n",
        "\t0\t1\t2\t3\n0\t1.5\t2.5\t3.5\t4.5\n1\t1.25\t2.5\t3.5\t4.5\n",
        "   0 1 2 3\n0 1.5 2.5 3.5 4.5\n1 1.25 2.5 3.5 4.5\n",
        ",Unnamed: 0,a,b,c,d\n0,0,1.5,2.5,3.5,4.5\n1,1,1.25,2.5,3.5,4.5\n",
        "band,a,b,c,d\nnorth,1.5,2.5,3.5,4.5\nsouth,1.25,2.5,3.5,4.5\n",
        ",a,b,c,d\n-,-,-,-,-\n0,1.5,2.5,3.5,4.5\n1,1.25,2.5,3.5,4.5\n",
        "a,b,c,d,\n1.5,2.5,3.5,4.5,1\n1.25,2.5,3.5,4.5,2\n",
        "a,b,c,d,id,notes\n1.5,2.5,3.5,4.5,1,checked\n1.25,2.5,3.5,4.5,2,\n",
        "Index of the refraction\n1.5 2.5 3.5 4.5\n1.25 2.5 3.5 4.5\n",
    ];
    for command in ["sht analyse in --grid gauss -o -", "plan build in -o out.su"] {
        assert_read_alike(command, "1.5 2.5 3.5 4.5\n1.25 2.5 3.5 4.5\n", &maps);
    }
}
