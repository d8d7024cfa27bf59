//! Files that seismologists have, and that are neither SEG-Y nor SU.

use super::ByteOrder;
use crate::support::failure::{Result, refuse};

const BY_OBSPY: &str = "read it with ObsPy, and save the traces as SEG-Y or as a .npy array";

/// The signatures of compressed files, and the commands that unpack them into a pipe.
const PACKERS: [(&[u8], &str, &str); 5] = [
    (b"\x1f\x8b\x08", "gzip", "gzip -dc"),
    (b"BZh", "bzip2", "bzip2 -dc"),
    (b"\xfd7zXZ\0", "xz", "xz -dc"),
    (b"\x28\xb5\x2f\xfd", "zstd", "zstd -dc"),
    (b"PK\x03\x04", "zip", "unzip -p"),
];

/// Names the kind of a file that `start`s so, if it is known, with a way forward.
pub fn refuse_other_kinds(start: &[u8]) -> Result<()> {
    if let Some((_, kind, command)) = PACKERS.iter().find(|(mark, ..)| start.starts_with(mark)) {
        refuse!("this is a compressed file ({kind}); unpack it, or pipe it in by `{command} FILE`");
    }
    let (kind, way) = if is_seg2(start) {
        ("SEG-2", BY_OBSPY)
    } else if is_seed(start) {
        ("miniSEED or SEED", BY_OBSPY)
    } else if is_sac(start) {
        ("SAC", BY_OBSPY)
    } else if is_segd(start) {
        ("SEG-D", "convert it with Seismic Unix's `segdread`, or export it as SEG-Y")
    } else {
        return Ok(());
    };
    refuse!("this is {kind}, not SEG-Y or SU; {way}")
}

/// The block identifier 0x3a55 and revision 1, in either byte order.
fn is_seg2(start: &[u8]) -> bool {
    matches!(start, [0x55, 0x3a, 1, 0, ..] | [0x3a, 0x55, 0, 1, ..])
}

/// Version 3's signature, or a record's sequence number and its type: data of some quality, a
/// volume's header, or blank noise.
fn is_seed(start: &[u8]) -> bool {
    const REST_OF_HEADER: usize = 42;
    let is_record = |(number, rest): (&[u8], &[u8])| {
        let is_typed = number.iter().all(|byte| matches!(byte, b'0'..=b'9' | b' ' | 0))
            && matches!(rest, [b'D' | b'R' | b'Q' | b'M' | b'V', b' ' | 0, ..]);
        is_typed
            || (number.iter().all(u8::is_ascii_digit) && rest.starts_with(&[b' '; REST_OF_HEADER]))
    };
    start.starts_with(b"MS\x03") || start.split_at_checked(6).is_some_and(is_record)
}

/// The header's version, and the number that marks its unset fields; in binary or as text.
fn is_sac(start: &[u8]) -> bool {
    const UNSET: f32 = -12345.0;
    const FLOATS: usize = 70;
    const VERSION: usize = 76;
    let words = start.as_chunks::<4>().0;
    let is_binary = |order: ByteOrder| {
        let mut floats = words.iter().take(FLOATS).map(|word| order.unsigned(word) as u32);
        words.get(VERSION).is_some_and(|word| matches!(order.unsigned(word), 6 | 7))
            && floats.any(|bits| bits == UNSET.to_bits())
    };
    let text = String::from_utf8_lossy(start);
    let numbers: Vec<f32> = text.split_whitespace().map_while(|word| word.parse().ok()).collect();
    let is_text = matches!(numbers.get(VERSION), Some(6.0 | 7.0)) && numbers.contains(&UNSET);
    is_text || is_binary(ByteOrder::Big) || is_binary(ByteOrder::Little)
}

/// A storage unit's label such as `SD2.1`, or a general header: in binary-coded decimal, a file's
/// number, a format code, and from its thirteenth byte the day, hour, minute and second.
fn is_segd(start: &[u8]) -> bool {
    const ENCODINGS: [u8; 10] = [0x15, 0x22, 0x24, 0x36, 0x38, 0x42, 0x44, 0x48, 0x58, 0x80];
    let is_decimal = |byte: &u8| byte >> 4 <= 9 && byte & 0xf <= 9;
    match start {
        [_, _, _, _, b'S', b'D', b'0'..=b'9', b'.', ..] => true,
        [_, _, 0x00 | 0x80 | 0x90, encoding, ..] if start.len() >= 16 => {
            ENCODINGS.contains(encoding)
                && (start[..2] == [0xff; 2] || start[..2].iter().all(is_decimal))
                && start[12..16].iter().all(is_decimal)
                // A multiplexed code could be the first trace's number in a damaged SU file.
                && (start[2] != 0 || start[..2] != [0; 2])
        }
        _ => false,
    }
}
