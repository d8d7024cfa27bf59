//! Any sequence of calls, with any arguments that keep the header's contract.

#![no_main]

extern crate swallowtail_abi;

#[link(name = "calls", kind = "static")]
unsafe extern "C" {
    fn make_calls(bytes: *const u8, len: usize);
}

// SAFETY: the bytes are only read.
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| unsafe { make_calls(bytes.as_ptr(), bytes.len()) });
