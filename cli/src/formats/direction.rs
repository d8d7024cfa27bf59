//! The direction that the name of a column or the label of an axis stands for.

use super::text::words;

/// What may be joined to a direction, as in `zs`, `xsrc` or `GroupX`.
const AFFIXES: [&str; 21] = [
    "s", "g", "r", "src", "sou", "source", "shot", "rec", "rcv", "recv", "receiver", "group",
    "geo", "sta", "station", "cdp", "cmp", "pos", "position", "coord", "loc",
];

#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    X,
    Y,
    /// Either of those.
    Lateral,
    Depth,
}

impl Direction {
    /// `distance` gives way to a more exact word, as in `vertical distance`.
    pub fn named(name: &str) -> Option<Self> {
        let all = words(name).into_iter().filter_map(|word| Self::within(&word));
        all.min_by_key(|&own| own == Self::Lateral)
    }

    fn within(word: &str) -> Option<Self> {
        let stems =
            AFFIXES.iter().flat_map(|affix| [word.strip_prefix(affix), word.strip_suffix(affix)]);
        [word].into_iter().chain(stems.flatten()).find_map(|stem| match stem {
            "x" | "east" | "easting" => Some(Self::X),
            "y" | "north" | "northing" => Some(Self::Y),
            "distance" | "dist" | "lateral" | "horizontal" => Some(Self::Lateral),
            "z" | "depth" | "dep" | "vertical" => Some(Self::Depth),
            _ => None,
        })
    }

    /// Whether two axes that are named so cannot be the same.
    pub fn contradicts(self, other: Self) -> bool {
        match (self, other) {
            (Self::Lateral, own) | (own, Self::Lateral) => own == Self::Depth,
            _ => self != other,
        }
    }
}
