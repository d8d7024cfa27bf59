//! SEG-Y's textual headers: forty lines of eighty characters, in EBCDIC or ASCII.

pub const BLOCK: usize = 3200;
const LINE: usize = 80;

/// The characters that EBCDIC's code pages agree on, in runs from a first code.
const EBCDIC: [(u8, &[u8]); 13] = [
    (0x40, b" "),
    (0x4b, b".<(+|&"),
    (0x5b, b"$*);"),
    (0x60, b"-/"),
    (0x6b, b",%_>?"),
    (0x7a, b":#@'=\""),
    (0x81, b"abcdefghi"),
    (0x91, b"jklmnopqr"),
    (0xa2, b"stuvwxyz"),
    (0xc1, b"ABCDEFGHI"),
    (0xd1, b"JKLMNOPQR"),
    (0xe2, b"STUVWXYZ"),
    (0xf0, b"0123456789"),
];

fn from_ebcdic(code: u8) -> Option<u8> {
    EBCDIC.iter().find_map(|(first, run)| run.get(usize::from(code.checked_sub(*first)?)).copied())
}

fn from_ascii(code: u8) -> Option<u8> {
    (code.is_ascii_graphic() || code.is_ascii_whitespace()).then_some(code)
}

fn to_ebcdic(ascii: u8) -> u8 {
    (0..=255).find(|&code| from_ebcdic(code) == Some(ascii)).unwrap_or(0x40)
}

/// The name of the encoding in which more of the bytes are characters, and how many those are.
fn legible(bytes: &[u8]) -> (&'static str, usize) {
    let count =
        |decode: fn(u8) -> Option<u8>| bytes.iter().filter_map(|&code| decode(code)).count();
    let (ascii, ebcdic) = (count(from_ascii), count(from_ebcdic));
    if ascii > ebcdic { ("ASCII", ascii) } else { ("EBCDIC", ebcdic) }
}

pub fn encoding(bytes: &[u8]) -> &'static str {
    if bytes.iter().all(|&byte| byte == 0) { "no" } else { legible(bytes).0 }
}

/// Whether nearly all the bytes are characters, which those of a trace header never are.
pub fn is_text(bytes: &[u8]) -> bool {
    !bytes.is_empty() && 10 * legible(bytes).1 >= 9 * bytes.len()
}

/// Whether the bytes are text or nothing, padded with zeros.
pub fn is_padded_text(bytes: &[u8]) -> bool {
    10 * legible(bytes).1 >= 9 * bytes.iter().filter(|&&byte| byte != 0).count()
}

/// Whether the bytes hold these words, in either encoding, in any case and with any spaces.
pub fn holds(bytes: &[u8], words: &str) -> bool {
    [from_ascii, from_ebcdic].iter().any(|decode| {
        let letters = bytes.iter().filter_map(|&code| decode(code)).filter(u8::is_ascii_graphic);
        let letters: Vec<_> = letters.collect();
        letters.windows(words.len()).any(|at| at.eq_ignore_ascii_case(words.as_bytes()))
    })
}

/// Whether the bytes open a stanza of an extended textual header or of a trailer.
pub fn opens_stanza(bytes: &[u8]) -> bool {
    bytes.get(..2).is_some_and(|start| holds(start, "(("))
}

/// The header of a file whose traces come without one.
pub fn new_header(revision: u8) -> impl Iterator<Item = u8> {
    (1..=BLOCK / LINE).flat_map(move |line| {
        let words = match (line, revision) {
            (1, _) => "WRITTEN BY SWALLOWTAIL",
            (39, 1) => "SEG Y REV1",
            (39, _) => "SEG-Y_REV2.0",
            (40, _) => "END TEXTUAL HEADER",
            _ => "",
        };
        format!("C{line:2} {words:76}").into_bytes().into_iter().map(to_ebcdic)
    })
}
