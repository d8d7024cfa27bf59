//! Every reader of delimited text, also behind gzip.

#![no_main]

use swallowtail_readers::formats::array::csv;
use swallowtail_readers::formats::offsets::Offsets;
use swallowtail_readers::formats::picks::Picks;
use swallowtail_readers::formats::polyline::Polyline;
use swallowtail_readers::formats::positions::{Columns, Positions};
use swallowtail_readers::formats::rings::RingList;
use swallowtail_readers::formats::samples::Samples;
use swallowtail_readers::formats::stations;
use swallowtail_readers::support::input;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(bytes) = input::to_end(bytes, None) else { return };
    let bytes = &bytes[..];
    if let Ok(array) = csv::parse(bytes) {
        assert_eq!(array.shape.iter().product::<usize>(), array.values.len());
    }
    if let Ok(array) = stations::parse(bytes, 2, true) {
        assert_eq!(array.shape.iter().product::<usize>(), array.values.len());
    }
    drop((Polyline::parse(bytes, false), Polyline::parse(bytes, true)));
    let columns = Columns::named(&["skip", "lat", "lon"].map(String::from)).ok();
    drop((Positions::parse(bytes, None), Positions::parse(bytes, columns), RingList::parse(bytes)));
    drop((Offsets::listed(bytes, false), Offsets::listed(bytes, true)));
    if let Ok(picks) = Picks::parse(bytes) {
        assert!(!picks.around(0.0).is_empty());
    }
    let table = Samples::from_table(bytes, Some("u")).ok().flatten();
    for Samples { array, places, .. } in Samples::parse(bytes, None).into_iter().chain(table) {
        assert_eq!(array.shape.iter().product::<usize>(), array.values.len());
        assert!(!array.values.is_empty());
        assert!(places.is_empty() || places.len() == array.values.len());
    }
});
