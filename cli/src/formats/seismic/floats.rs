//! Telling IBM's floats from IEEE's, for files whose format code names the wrong ones.
//!
//! The leading hexadecimal digit of a normalised IBM fraction is never zero. In IEEE's floats the
//! same four bits are the last of the exponent and the first three of the fraction, and for data
//! that spans an octave or two they are zero in about one sample of twelve.

use std::collections::HashSet;

use super::{ByteOrder, SampleFormat};
use crate::support::terminal::note;

/// The verdict comes after so many different nonzero samples, or at the end of the file.
const ENOUGH: usize = 4096;
/// No more samples than this are looked at, so that a file of few values is not slowed.
const MOST_SEEN: usize = 1 << 20;
/// So many different samples are needed to suspect IEEE's floats, and to suspect IBM's.
const FEWEST_FOR_IEEE: usize = 16;
const FEWEST_FOR_IBM: usize = 256;
/// The share of unnormalised samples that suggests IEEE's floats. Writers of IBM's leave none, or
/// with a fixed exponent most.
const SHARE_IN_IEEE: std::ops::RangeInclusive<f64> = 0.01..=0.3;
const LEADING_DIGIT: u32 = 0x00f0_0000;

pub struct FloatSurvey {
    stated: SampleFormat,
    words: HashSet<u32>,
    seen: usize,
}

impl FloatSurvey {
    /// `None` unless the format could be mistaken for the other.
    pub fn new(stated: SampleFormat) -> Option<Self> {
        let is_float = [SampleFormat::IBM, SampleFormat::SINGLE].contains(&stated);
        is_float.then(|| Self { stated, words: HashSet::new(), seen: 0 })
    }

    /// Looks at a trace's samples. Returns whether enough have been seen.
    pub fn add(&mut self, bytes: &[u8], order: ByteOrder) -> bool {
        let words = bytes.as_chunks::<4>().0.iter().map(|word| order.unsigned(word) as u32);
        for word in words.filter(|word| word << 8 != 0) {
            self.words.insert(word);
            self.seen += 1;
            if self.words.len() == ENOUGH || self.seen == MOST_SEEN {
                return true;
            }
        }
        false
    }

    /// Warns if the samples look like the other kind of float.
    pub fn report(self) {
        let Self { stated, words, .. } = self;
        let unnormalised = words.iter().filter(|&word| word & LEADING_DIGIT == 0).count();
        let (named, likely, flag, is_suspect) = if stated == SampleFormat::IBM {
            let is_suspect = words.len() >= FEWEST_FOR_IEEE
                && SHARE_IN_IEEE.contains(&(unnormalised as f64 / words.len() as f64))
                && words.iter().all(|&word| f32::from_bits(word).is_finite());
            ("IBM", "IEEE", "ieee", is_suspect)
        } else {
            // Data of one sign or of a narrow range may miss those bit patterns by chance.
            let leading_bytes: HashSet<u32> = words.iter().map(|word| word >> 24).collect();
            let negative = leading_bytes.iter().filter(|&byte| byte >> 7 == 1).count();
            let is_wide = negative >= 2 && leading_bytes.len() - negative >= 2;
            ("IEEE", "IBM", "ibm", words.len() >= FEWEST_FOR_IBM && is_wide && unnormalised == 0)
        };
        if is_suspect {
            note(format_args!(
                "warning: the samples are read as {named} floats, as byte 3224 says, but they look \
                 like {likely} floats; `traces --sample-format {flag}` reads them so"
            ));
        }
    }
}
