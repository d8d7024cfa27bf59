//! NumPy's arrays.

#![no_main]

use swallowtail_readers::formats::array::npy;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if npy::recognise(bytes)
        && let Ok((array, parts)) = npy::parse_parts(bytes)
    {
        assert_eq!(parts * array.shape.iter().product::<usize>(), array.values.len());
        assert_eq!(npy::parse_with_gaps(bytes).is_ok(), parts == 1);
    }
});
