//! The colours, limits and projections of maps and spectra.

use std::fs;

use crate::folder::Folder;

trials![
    colours_suit_the_field,
    limits_set_the_ends_of_the_scale,
    mollweide_keeps_areas_and_the_sky_is_mirrored,
    a_map_is_drawn_as_it_is_with_grey_gaps,
    a_power_law_is_straight_on_logarithmic_axes,
];

/// cos θ + sin θ sin φ, which is greatest at 45°N 90°E, and least opposite.
const TILTED: &str = "1 0 1 0\n1 1 0 1\n";

fn is_red([red, green, blue]: [u8; 3]) -> bool {
    red / 2 > green.max(blue)
}

fn colours_suit_the_field() {
    let folder = Folder::with(TILTED);
    fs::write(folder.path("mars-topo.txt"), TILTED).unwrap();
    let draw = |arguments: &str| {
        folder.run(&format!("sht synth {arguments} --title same -o map.png"));
        folder.read("map.png")
    };
    assert!(draw("in") == draw("in --colours diverging"));
    assert!(draw("mars-topo.txt") == draw("in --colours relief"));
    assert!(draw("in --units m/s") != draw("in"));
}

fn limits_set_the_ends_of_the_scale() {
    let folder = Folder::with(TILTED);
    folder.run("sht synth in --limits -100,0.5 -o map.png");
    let colour = folder.colours("map.png");
    assert!(is_red(colour(45.0, 90.0)));
    assert_eq!(colour(45.0, 90.0), colour(20.0, 60.0));
    assert!(colour(-45.0, -90.0).iter().all(|&channel| channel > 225));
    folder.exits(2, "sht synth in --limits 1,1 -o map.png");
}

fn mollweide_keeps_areas_and_the_sky_is_mirrored() {
    // Above half its greatest value, √6, the field covers a quarter of the sphere.
    let folder = Folder::with(TILTED);
    for (view, longitude) in [("mollweide", 75.0), ("sky", -75.0), ("mollweide --centre 90", 5.0)] {
        let flags = format!("--projection {view} --limits 1.2247,1.2248 --colours diverging");
        folder.run(&format!("sht synth in {flags} -o map.png"));
        let colour = folder.colours("map.png");
        assert!(is_red(colour(40.0, longitude)), "{view}");
        assert_eq!(colour(-88.0, 170.0), [255; 3]);
        let pixel = |index: u32| [index / 1440, index % 1440].map(|n| (f64::from(n) + 0.5) / 4.0);
        let places = (0..720 * 1440).map(pixel);
        let red = places.filter(|[y, x]| is_red(colour(90.0 - y, x - 180.0))).count();
        let ellipse = std::f64::consts::PI * 720.0 * 360.0;
        assert!((red as f64 / ellipse - 0.25).abs() < 0.003, "{view}: {red}");
    }
}

fn a_map_is_drawn_as_it_is_with_grey_gaps() {
    let mut table = String::from("lat,lon,wind\n");
    for (lat, lon) in (0..12 * 36).map(|index| (index / 36 * 10 - 55, index % 36 * 10 - 175)) {
        let value = if lon > 90 {
            "1e20"
        } else if lat > 0 {
            "1"
        } else {
            "-1"
        };
        table += &format!("{lat},{lon},{value}\n");
    }
    let folder = Folder::with(table);
    assert!(folder.run("sht draw in -o map.png").stderr.contains("108 of 432 values are missing"));
    let colour = folder.colours("map.png");
    // A step has no ripples, as it would after a transform.
    assert!(
        is_red(colour(6.0, 0.0)) && (7..55).all(|lat| colour(lat.into(), 0.0) == colour(6.0, 0.0))
    );
    assert_eq!([colour(30.0, 135.0), colour(75.0, 0.0)], [[150; 3]; 2]);
    folder.exits(2, "sht draw in -o map.npy");
}

fn a_power_law_is_straight_on_logarithmic_axes() {
    let folder =
        Folder::with((1..200).map(|l| format!("{l} 0 {} 0\n", 1.0 / l as f64)).collect::<String>());
    folder.run("sht spectrum in --log-log -o power.png");
    let (width, pixels) = folder.picture("power.png");
    let top = |x: usize| pixels.iter().skip(x).step_by(width).position(|&own| own == [28, 98, 168]);
    let [left, middle, right] = [300, 700, 1100].map(|x| top(x).unwrap());
    assert!(right > left + 200 && (left + right).abs_diff(2 * middle) <= 3);
}
