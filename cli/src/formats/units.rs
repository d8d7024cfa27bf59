//! Units of length and time, as headings and headers spell them.

use super::text::words;

/// No record lasts so many seconds unless its traces show it.
const LONGEST_RECORD: f64 = 30.0;

/// Whether a `time` can only be in milliseconds, for traces that `end` after so many seconds.
pub fn cannot_be_seconds(time: f64, end: f64) -> bool {
    time.abs() > LONGEST_RECORD.max(2.0 * end)
}

#[derive(Clone, Copy, PartialEq)]
pub struct Length {
    pub symbol: &'static str,
    pub metres: f64,
}

impl Length {
    /// The first unit of length among the words of a `text`, such as `x (km)` or `m/s`.
    pub fn within(text: &str) -> Option<Self> {
        words(text).iter().find_map(|word| Self::named(word))
    }

    fn named(word: &str) -> Option<Self> {
        let (symbol, metres) = match word.trim_end_matches('s') {
            // `ms` is a time.
            "m" if word == "m" => ("m", 1.0),
            "metre" | "meter" => ("m", 1.0),
            "km" | "kilometre" | "kilometer" => ("km", 1e3),
            "cm" | "centimetre" | "centimeter" => ("cm", 1e-2),
            "mm" | "millimetre" | "millimeter" => ("mm", 1e-3),
            "ft" | "feet" | "foot" => ("ft", 0.3048),
            "kft" | "kilofeet" => ("kft", 304.8),
            _ => return None,
        };
        Some(Self { symbol, metres })
    }

    /// The length in a `unit` of speed, such as `km/s`.
    pub fn of_speed(unit: &str) -> Option<Self> {
        let (length, time) = unit.split_once('/')?;
        let is_second =
            matches!(&words(time)[..], [word] if ["s", "sec", "second"].contains(&&**word));
        Self::within(length).filter(|_| is_second)
    }
}
