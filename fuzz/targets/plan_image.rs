//! Saved plans of every kind, with a true checksum.

#![no_main]

#[path = "../../tests/library/any_plan.rs"]
mod any_plan;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    _ = any_plan::open_and_use(bytes);
});
