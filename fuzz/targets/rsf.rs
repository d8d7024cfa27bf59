//! Madagascar's RSF, and raw float32.

#![no_main]

use swallowtail_readers::formats::array::{raw, rsf};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    drop(raw::parse(bytes, &[2, bytes.len() / 8], None));
    if rsf::recognise(bytes)
        && let Ok(header) = rsf::Header::parse(bytes)
        && let Ok(array) = header.decode(&bytes[header.len..])
    {
        assert_eq!(header.parts * array.shape.iter().product::<usize>(), array.values.len());
        // No label or unit may change what is read back.
        let mut copy = Vec::new();
        if rsf::write(&mut copy, &array.shape, &header.axes, header.parts, &array.values).is_ok() {
            let again = rsf::Header::parse(&copy).expect("our own header");
            assert_eq!(again.decode(&copy[again.len..]).expect("our own data").shape, array.shape);
        }
    }
});
