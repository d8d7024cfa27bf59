//! Unpacking gzip, within limits that a file made to exhaust memory meets early.

use std::io::Read;

use flate2::bufread::MultiGzDecoder;
use indicatif::HumanBytes;

use super::failure::{Result, refuse};
use super::memory;

/// The two bytes of the format, and that of its only method.
const SIGNATURE: &[u8] = b"\x1f\x8b\x08";

const MOST_BYTES: usize = 1 << 30;
/// Tables of numbers shrink about 3 times, and those of zeros 30 times. The format allows 1000.
const GREATEST_RATIO: usize = 100;
/// So many bytes are unpacked whatever the ratio.
const FREE_BYTES: usize = 8 << 20;
/// The same for FITS and NetCDF, in which a mask may shrink as far as the format allows.
const FREE_MAP_BYTES: usize = 256 << 20;
const MAP_SIGNATURES: [&[u8]; 3] = [b"SIMPLE  =", b"CDF", b"\x89HDF"];

const FIRST_STEP: usize = 1 << 16;

pub fn recognise(bytes: &[u8]) -> bool {
    bytes.starts_with(SIGNATURE)
}

/// The contents of all members, one after another.
pub fn unpack(packed: &[u8]) -> Result<Vec<u8>> {
    let mut decoder = MultiGzDecoder::new(packed);
    let mut bytes = Vec::new();
    loop {
        let is_map = MAP_SIGNATURES.iter().any(|signature| bytes.starts_with(signature));
        let free = if is_map { FREE_MAP_BYTES } else { FREE_BYTES };
        let limit = packed.len().saturating_mul(GREATEST_RATIO).clamp(free, MOST_BYTES);
        if bytes.len() > limit {
            refuse!(
                "the gzip file of {} unpacks to more than the limit of {}; if that is meant, unpack \
                 it first with gunzip",
                HumanBytes(packed.len() as u64),
                HumanBytes(limit as u64)
            );
        }
        let step = (bytes.len() / 2).max(FIRST_STEP).min(limit + 1 - bytes.len());
        memory::reserve(&mut bytes, step)?;
        match decoder.by_ref().take(step as u64).read_to_end(&mut bytes) {
            Ok(read) if read == step => {}
            Ok(_) => break,
            Err(error) => refuse!("the gzip file is damaged or cut short: {error}"),
        }
    }
    bytes.shrink_to_fit();
    Ok(bytes)
}
