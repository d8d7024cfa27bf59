//! Every reader of delimited text.

#![no_main]

use swallowtail_readers::formats::array::csv;
use swallowtail_readers::formats::polyline::Polyline;
use swallowtail_readers::formats::positions::Positions;
use swallowtail_readers::formats::rings::RingList;
use swallowtail_readers::formats::samples::Samples;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(array) = csv::parse(bytes) {
        assert_eq!(array.shape.iter().product::<usize>(), array.values.len());
    }
    drop((Polyline::parse(bytes, false), Polyline::parse(bytes, true)));
    drop((Positions::parse(bytes, None), RingList::parse(bytes), Samples::parse(bytes, None)));
});
