//! What an RSF header says against the way that its medium is read.

use std::path::Path;

use super::{Geometry, Stored};
use crate::formats::direction::Direction;
use crate::formats::units::Length;
use crate::formats::words;
use crate::support::failure::quoted;
use crate::support::terminal::note;

/// Warns of a speed whose unit of length is not the grid's.
pub fn about_unit(path: &Path, stored: &Stored, grid: &Geometry) {
    let unit = &stored.legend.unit;
    if let (Some(own), Some(axes)) = (Length::of_speed(unit), grid.unit())
        && own != axes
    {
        note(format_args!(
            "warning: {}: the values are in {}, but the axes in {}, and no unit is converted; \
             scale the values, or give --spacing in {}",
            path.display(),
            quoted(unit),
            axes.symbol,
            own.symbol
        ));
    }
}

/// Warns of axes that are not distances with depth as the fastest.
pub fn about_axes(path: &Path, stored: &Stored, grid: &Geometry) {
    let path = path.display();
    if let Some(label) = misplaced_depth(grid) {
        note(format_args!(
            "warning: {path}: the header has {label}, but axis 1 is taken for depth; see `sftransp`"
        ));
    }
    let is_time = |word: &String| ["time", "twt", "s", "sec", "ms"].contains(&word.as_str());
    for (number, axis) in (1..).zip(stored.axes.iter().rev()) {
        if words(&format!("{} {}", axis.label, axis.unit)).iter().any(is_time) {
            note(format_args!(
                "warning: {path}: the header's axis {number} is a time, but is taken for a distance"
            ));
        }
    }
}

/// The key of the header which shows that the fastest axis is not depth, if one does.
pub fn misplaced_depth(grid: &Geometry) -> Option<String> {
    let (directions, last) = (grid.directions(), grid.shape.len() - 1);
    let axis =
        match (directions.iter().rposition(|&own| own == Some(Direction::Depth)), directions[last])
        {
            (Some(axis), _) if axis != last => axis,
            // In a plane, `y` often points down.
            (None, Some(Direction::X | Direction::Lateral)) => last,
            _ => return None,
        };
    Some(format!("label{}={}", last + 1 - axis, quoted(grid.name(axis))))
}
