//! Maps in NetCDF, FITS and text, as far as sorting them into rings.

#![no_main]

use swallowtail_readers::formats::map::parallels::Parallels;
use swallowtail_readers::formats::map::{MapFile, Places, Selection, nested};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let selection = Selection { index: &[0], ..Selection::default() };
    let Ok(MapFile { values, places, .. }) = MapFile::parse(bytes, selection) else { return };
    let parallels = match places {
        Places::Unstated(shape) => {
            return assert_eq!(shape.iter().product::<usize>(), values.len());
        }
        Places::Healpix { .. } => return drop(nested::to_ring_order(&values)),
        Places::Points(points) => Parallels::from_points(&points, &values),
        Places::Axes { latitudes, longitudes } => {
            Parallels::from_axes(&latitudes, &longitudes, &values)
        }
    };
    if let Ok(Parallels { rings, values, .. }) = parallels {
        assert_eq!(rings.iter().map(|ring| ring.points).sum::<usize>(), values.len());
    }
});
