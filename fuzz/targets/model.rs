//! Every format of coefficients. The last byte stands for the flags.

#![no_main]

use swallowtail_readers::formats::model::{Model, Request};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let flags = bytes.last().copied().unwrap_or_default();
    let (lmax, epoch) = ((flags & 64 != 0).then_some(3), (flags & 1 != 0).then_some(2021.5));
    let skip_lines = (flags & 48 == 16).then_some(1);
    let request = Request { lmax, epoch, normalisation: None, condon_shortley: None, skip_lines };
    if let Ok(mut model) = Model::parse(bytes, &request) {
        drop((model.to_string(), model.reaches(2030.0), model.supply_mass()));
        if model.lmax < 500 {
            drop((model.coefficients(), model.trend()));
        }
    }
});
