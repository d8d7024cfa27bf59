//! What the name of a column of picks says.

use crate::formats::text::words;

const VELOCITY: &str = "velocity velocities vel v";
const TIME: &str = "time times t tau twt twtt owt owtt";
const CDP: &str = "cdp cmp cdps cmps ensemble";
/// The velocities that do not give a reflection's moveout.
const NOT_STACKING: &str = "interval int dix layer average avg ave instantaneous inst";
/// Further words that may stand before a column's name, and those that may follow it.
const BEFORE: &str = "nmo rms stacking stack stk one two way travel";
const AFTER: &str = "no nr num number id ms msec sec km kft";
/// With these, `cdp` is a coordinate or a trace's place in its gather.
const NOT_CDP: &str = "x y cdpt";

#[derive(Clone, Copy, PartialEq)]
pub enum Column {
    Cdp,
    Time,
    OneWayTime,
    Velocity,
    /// An interval or average velocity.
    OtherVelocity,
}

/// The words of a name, with compounds such as `intvel` and `cdpno` taken apart.
pub struct Name(Vec<String>);

impl Name {
    pub fn new(name: &str) -> Self {
        let words = words(&name.replace('1', " one ").replace('2', " two "));
        Self(words.into_iter().flat_map(|word| parts(&word).unwrap_or(vec![word])).collect())
    }

    /// Whether it has any of these `words`, which stand between spaces.
    pub fn says(&self, words: &str) -> bool {
        self.0.iter().any(|own| lists(words, own))
    }

    pub fn column(&self) -> Option<Column> {
        if self.says(VELOCITY) {
            Some(if self.says(NOT_STACKING) { Column::OtherVelocity } else { Column::Velocity })
        } else if self.says(TIME) {
            Some(if self.is_one_way() { Column::OneWayTime } else { Column::Time })
        } else {
            (self.says(CDP) && !self.says(NOT_CDP)).then_some(Column::Cdp)
        }
    }

    fn is_one_way(&self) -> bool {
        self.says("owt owtt") || self.0.windows(2).any(|pair| pair == ["one", "way"])
    }

    /// Whether it tells of anything but two-way seconds and stacking velocities in the offsets' unit.
    pub fn is_unusual(&self) -> bool {
        self.says(NOT_STACKING) || self.is_one_way() || self.says("depth z ms msec km kft")
    }
}

/// Whether two words of a heading make one name, as `Interval Velocity` and `CDP No` do.
pub fn belong_together(first: &str, second: &str) -> bool {
    let (first, second) = (Name::new(first), Name::new(second));
    let is_all = |name: &Name, kinds: &[&str]| {
        let is_listed = |word: &String| kinds.iter().any(|kind| lists(kind, word));
        !name.0.is_empty() && name.0.iter().all(is_listed)
    };
    (is_all(&first, &[NOT_STACKING, BEFORE]) && (second.column().is_some() || second.says("way")))
        || (first.column().is_some() && is_all(&second, &[AFTER]))
}

fn lists(words: &str, word: &str) -> bool {
    words.split(' ').any(|own| own == word)
}

/// The known words that make up a `compound`, if they do.
fn parts(mut compound: &str) -> Option<Vec<String>> {
    let known = [VELOCITY, TIME, CDP, NOT_STACKING, BEFORE, AFTER, NOT_CDP];
    let mut parts = Vec::new();
    while !compound.is_empty() {
        let starts = known.iter().flat_map(|own| own.split(' '));
        let part = starts.filter(|own| compound.starts_with(own)).max_by_key(|own| own.len())?;
        compound = &compound[part.len()..];
        parts.push(part.into());
    }
    Some(parts)
}
