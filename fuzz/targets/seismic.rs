//! SEG-Y and SU.

#![no_main]

use std::io::Cursor;

use swallowtail_readers::formats::seismic::{Lookahead, Reader};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(mut reader) = Reader::new(Lookahead::new(Box::new(Cursor::new(bytes.to_vec())))) {
        while let Ok(Some(trace)) = reader.next_trace() {
            assert_eq!(trace.samples.len(), reader.layout().samples);
        }
    }
});
