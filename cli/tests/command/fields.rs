//! `swallowtail field`, against closed forms.

use std::fs;

use crate::folder::Folder;
use crate::reference::assert_near;

trials![
    a_dipole_gives_the_textbook_elements,
    each_row_may_have_its_own_epoch,
    an_oblate_planet_gives_its_potential_and_acceleration,
    shadr_gives_a_sphere_and_its_mass,
    a_plain_table_needs_flags,
    a_weak_horizontal_field_is_pointed_out,
    positions_read_alike_however_they_are_saved,
    bad_positions_are_refused_with_their_line,
    results_are_readable_and_read_back,
];

pub const DIPOLE: &str = "2020.0 WMM-0 01/01/2020
1 0 -30000 0 100 0
1 1 0 0 0 50
999999999999
";

const OBLATE: &str = "earth_gravity_constant 4.0D14
radius 6378137
end_of_head
gfc 0 0 1 0
gfc 2 0 -0.001 0
";

/// The results for the model `in`, row by row.
#[track_caller]
pub fn field(folder: &Folder, flags: &str) -> Vec<Vec<f64>> {
    folder.run(&format!("field in -o out.npy {flags}"));
    let (shape, values) = folder.array("out.npy");
    values.chunks(shape[1] as usize).map(Vec::from).collect()
}

pub fn with_positions(model: &str, positions: impl AsRef<[u8]>) -> Folder {
    let folder = Folder::with(model);
    fs::write(folder.path("at"), positions).unwrap();
    folder
}

#[track_caller]
pub fn assert_all_near(found: &[f64], expected: &[f64], tolerance: f64) {
    assert_eq!(found.len(), expected.len());
    found.iter().zip(expected).for_each(|(&a, &b)| assert_near(a, b, tolerance));
}

fn a_dipole_gives_the_textbook_elements() {
    let folder = Folder::with(DIPOLE);
    let at = |epoch| {
        let flags = "--lat -30 --lon -60 --height 6371.2 --ellipsoid sphere --epoch";
        field(&folder, &format!("{flags} {epoch}")).remove(0)
    };
    let (x, z) = (3750.0 * 0.75_f64.sqrt(), -3750.0);
    let elements = [x, 0.0, z, x, x.hypot(z), 0.0, (z / x).atan().to_degrees()];
    assert_all_near(&at(2020.0)[..4], &[-30.0, -60.0, 6371.2, 2020.0], 0.0);
    assert_all_near(&at(2020.0)[4..11], &elements, 1e-9);

    let (before, after) = (at(2021.99), at(2022.01));
    let changes: Vec<_> = (4..11).map(|i| (after[i] - before[i]) / 0.02).collect();
    assert_all_near(&at(2022.0)[11..], &changes, 1e-8);

    // The field at a pole is one vector, whose axes turn with the longitude.
    for (longitude, declination) in [(0, -90.0), (90, 0.0), (180, 90.0)] {
        let flags = format!("--lat 90 --lon {longitude} --epoch 2022 --ellipsoid sphere");
        let row = field(&folder, &flags).remove(0);
        assert_all_near(&[row[6], row[7], row[9]], &[59600.0, 100.0, declination], 1e-9);
    }
}

fn each_row_may_have_its_own_epoch() {
    let igrf = "g/h n m 2000.0 2005.0 2010.0 2010-15\ng 1 0 -100 -110 -150 2\n";
    let years = [2015.0, 2001.0, 2005.0, 2000.0, 2007.5, 2012.0, 2001.0];
    let folder = with_positions(igrf, years.map(|year| format!("0 0 0 {year}\n")).concat());
    let rows = field(&folder, "--positions at --ellipsoid sphere");
    let column = |at: usize| rows.iter().map(|row| row[at]).collect::<Vec<_>>();
    assert_eq!(column(3), years);
    assert_all_near(&column(4), &[140.0, 102.0, 110.0, 100.0, 130.0, 146.0, 102.0], 1e-12);
    assert_all_near(&column(11), &[-2.0, 2.0, 8.0, 2.0, 8.0, -2.0, 2.0], 1e-12);
    folder.refuses("field in --positions at --epoch 2003", "leave out --epoch");
}

fn an_oblate_planet_gives_its_potential_and_acceleration() {
    let (folder, a) = (Folder::with(OBLATE), 6_378_137.0);
    let b = a * (1.0 - 1.0 / 298.257_223_563);
    for (latitude, r, legendre) in [(0, a - 400.0, -0.5), (-90, b - 400.0, 1.0)] {
        let bulge = -0.001 * 5_f64.sqrt() * legendre * f64::powi(a / r, 2);
        let flags = format!("--lat {latitude} --lon -1e1 --height -0.4");
        let row = field(&folder, &flags).remove(0);
        assert_near(row[3], 4e14 / r * (1.0 + bulge), 1e-7);
        assert_all_near(&row[4..], &[0.0, 0.0, 4e14 / (r * r) * (1.0 + 3.0 * bulge)], 1e-13);
        assert_near(field(&folder, &format!("{flags} --lmin 2"))[0][3], 4e14 / r * bulge, 1e-9);
    }
    let row = field(&folder, "--lat 90 --lon 0 --lmax 0 --ellipsoid 7000,5000").remove(0);
    assert_near(row[3], 4e14 / 5e6, 1e-6);
}

fn shadr_gives_a_sphere_and_its_mass() {
    for constants in ["2.0E+03, 5.0E+03", "2.0E+06, 5.0E+12"] {
        let folder =
            Folder::with(format!("{constants}, 0, 1, 1, 1, 0, 0\n1, 0, 0, 0\n1, 1, 0, 0\n"));
        let row = field(&folder, "--lat 40 --lon 10 --height 500").remove(0);
        assert_all_near(&row[3..], &[2e6, 0.0, 0.0, 0.8], 1e-9);
    }
}

fn a_plain_table_needs_flags() {
    let (folder, command) = (Folder::with("1 0 -8 0\n"), "field in --lat 0 --lon 0");
    for (flags, cause) in [
        ("", "pass --kind"),
        ("--kind gravity", "pass --radius"),
        ("--kind gravity --radius 1", "pass --gm"),
        ("--kind magnetic --radius 1", "pass --normalisation"),
    ] {
        folder.refuses(&format!("{command} {flags}"), cause);
    }
    let flags = "--lat 0 --lon 0 --height 1 --kind magnetic --radius 1 --norm schmidt";
    assert_all_near(&field(&folder, flags)[0][3..], &[1.0, 0.0, 0.0, 1.0, 1.0, 0.0, 0.0], 1e-14);
    Folder::with(format!("product_type topography\n{OBLATE}")).refuses(command, "pass --kind");
}

fn a_weak_horizontal_field_is_pointed_out() {
    // On the sphere, H is 30000 nT times the cosine of the latitude: 2000 at 86.18°, 6000 at 78.46°.
    let folder = with_positions(DIPOLE, "0 0\n86.2 0\n-89 10\n80 0\n");
    let notes = |flags: &str| folder.run(&format!("field in --ellipsoid sphere {flags}")).stderr;
    for (latitude, zones) in [
        (78.4, [false, false]),
        (78.5, [true, false]),
        (86.1, [true, false]),
        (-86.2, [false, true]),
    ] {
        let notes = notes(&format!("--lat {latitude} --lon 0"));
        assert_eq!(["caution", "blackout"].map(|zone| notes.contains(zone)), zones, "{notes}");
    }
    let many = notes("--positions at");
    assert!(
        many.contains("2 of 4 positions (the first is at: line 2) lie in the blackout"),
        "{many}"
    );
    assert!(many.contains("1 of 4 positions (at: line 4) lies in the caution"), "{many}");
    // Neither another planet nor a part of the field steers a compass.
    assert!(!notes("--lat 89 --lon 0 --radius 3390").contains("warning"));
    let crust = Folder::with(DIPOLE.replace("999999999999", "2 0 5 0 0 0\n999999999999"));
    assert!(!crust.run("field in --lat 89 --lon 0 --lmin 2").stderr.contains("warning"));
}

fn positions_read_alike_however_they_are_saved() {
    let read = |positions: &[u8], flags: &str| {
        field(&with_positions(DIPOLE, positions), &format!("--positions at {flags}"))
    };
    let expected = read(b"40.5 -105 1.5\n-7 20 1.5\n", "");
    assert_eq!(expected[1][..4], [-7.0, 20.0, 1.5, 2020.0]);
    for (text, flags) in [
        ("40.5,-105\n-7,20", "--height 1.5"),
        ("Stations\n\n40.5 -105 1.5 2020\n-7 20 1.5 2020", ""),
        ("\u{feff}Lon;Lat;Alt [m]\r\n-105;40,5;1500\r\n20;-7;1500\r\n", ""),
        ("# lon lat height_km\n-105 40.5 1.5\n20 -7 1.5", ""),
        ("Geodetic longitude (deg)\tlatitude\th (m)\n-105\t40.5\t1500\n20\t-7\t1500", ""),
        (",id,town,land,lat,lon,note\n0,A,\"B, C\",D,40.5,-105,\n1,E,F,G,-7,20,x", "--height 1.5"),
        ("lat lon h\n[deg] [deg] [m]\n40.5 -105 1500\n-7 20 1500", ""),
        ("town\tlat\tlon\nA\t40.5\t-105\nB C\t-7\t20", "--height 1.5"),
        ("# Field 1: longitude\n# Field 2: latitude\n-105 40.5\n20 -7", "--height 1.5"),
        ("name x y z\nA -105 40.5 1500\nB 20 -7 1500", "--columns skip,lon,lat,height_m"),
    ] {
        assert_eq!(read(text.as_bytes(), flags), expected, "{text}");
    }
    let wide = "\u{feff}lat,lon,height\n40.5,-105,1.5\n-7,20,1.5".encode_utf16();
    assert_eq!(read(&wide.flat_map(u16::to_le_bytes).collect::<Vec<_>>(), ""), expected);
}

fn bad_positions_are_refused_with_their_line() {
    for (text, cause) in [
        ("1 2\n105 40", "line 2: the latitude 105"),
        ("1 2\n1 400", "line 2: the longitude 400"),
        ("1 2 3\n1 2", "line 2: 2 columns"),
        ("1,2\n1,2,3", "line 2: 3 columns"),
        ("1 2 nan", "line 1: `nan`"),
        ("1 2 3 4 5", "line 1: 5 column(s)"),
        ("1 2 0\n1 2 -7000", "line 2: invalid argument: a height"),
        ("1 2 0 2021\n1 2 0 2026", "line 2: in: the epoch 2026"),
        ("lat,lon\n40N,105W\n1,2", "line 2: `40N`"),
        ("lat,lon,alt_ft\n1,2,3", "line 1: `ft`"),
        ("lat,lon,lat\n1,2,3", "both name the latitude"),
        ("x,y\n1,2", "line 1: the heading lacks"),
        ("# longitude and latitude of the stations\n1 2", "line 1: this reads as a heading"),
        ("lat lon", "no rows"),
    ] {
        with_positions(DIPOLE, text).refuses("field in --positions at -o out.csv", cause);
    }
    let folder = with_positions(DIPOLE, "1 2 3");
    folder.refuses("field in --positions at --height 1", "leave out --height");
    folder.refuses("field in --positions at -o at", "also the input");
    for flags in [
        "",
        "--lat 1",
        "--lat 91 --lon 0",
        "--lat 1 --lon 2 --positions at",
        "--positions at --columns lat",
        "--positions at -o out.png",
    ] {
        folder.exits(2, &format!("field in {flags}"));
    }
}

fn results_are_readable_and_read_back() {
    let folder = with_positions(DIPOLE, "0 0\n-45.5 170\n");
    let list = folder.run("field in --lat 0 --lon 0 --ellipsoid sphere").stdout;
    assert!(list.lines().any(|line| line.split_whitespace().eq(["X", "30000.00", "nT", "north"])));
    let table = folder.run("field in --positions at").stdout;
    assert_eq!(table.lines().map(str::len).collect::<Vec<_>>(), [table.find('\n').unwrap(); 3]);

    let expected = field(&folder, "--positions at");
    for (name, flags) in [("a.csv", ""), ("a.txt", ""), ("a.npy", "--columns lat,lon,h,year")] {
        folder.run(&format!("field in --positions at -o {name}"));
        assert_eq!(field(&folder, &format!("--positions {name} {flags}")), expected);
    }
}
