//! Sources and receivers, from the columns of their file to the axes of the grid.

use std::path::Path;

use crate::commands::medium::Geometry;
use crate::formats::array::Array;
use crate::formats::direction::Direction;
use crate::formats::stations::{self, Stations};
use crate::formats::units::Length;
use crate::formats::{Heading, words};
use crate::support::failure::{Result, quoted, refuse};
use crate::support::input::{self, remark};

/// A position may lie outside the grid by this share of its length, as a header's steps are rounded.
const EDGE_SLACK: f64 = 1e-5;

/// The positions in a file, as the library takes them: from the first point, and the last axis first.
pub fn read(path: &Path, are_receivers: bool, grid: &Geometry) -> Result<Array> {
    let (dim, kind) = (grid.shape.len(), if are_receivers { "receiver" } else { "source" });
    input::read(path, |bytes| {
        let Stations { shape, mut values, heading } = stations::parse(bytes, dim, are_receivers)?;
        if let Some(heading) = &heading {
            let place = format!("{}: line {}", path.display(), heading.line);
            let columns = columns_of_axes(heading, grid, &place)?;
            let mut given = vec![0.0; dim];
            for position in values.chunks_exact_mut(dim) {
                given.copy_from_slice(position);
                position.iter_mut().zip(&columns).for_each(|(x, &column)| *x = given[column]);
            }
            let units: Vec<_> =
                columns.iter().map(|&column| Length::within(&heading.names[column])).collect();
            convert(&mut values, &units, grid, &place)?;
        }
        for (number, position) in (1..).zip(values.chunks_exact_mut(dim)) {
            for (axis, x) in position.iter_mut().enumerate() {
                let (origin, length) = (grid.origins[axis], grid.length(axis));
                if !is_within(grid, axis, *x) {
                    refuse!(
                        "{kind} {number} lies at {x} along axis {axis}, outside the grid, which reaches from {origin} to {}",
                        origin + length
                    );
                }
                *x = (*x - origin).clamp(0.0, length);
            }
            position.reverse();
        }
        Ok(Array { shape, values })
    })
}

fn is_within(grid: &Geometry, axis: usize, x: f64) -> bool {
    let length = grid.length(axis);
    (-EDGE_SLACK * length..=(1.0 + EDGE_SLACK) * length).contains(&(x - grid.origins[axis]))
}

/// The column of each axis: by name if all names are known, else by place. Notes name this `place`.
fn columns_of_axes(heading: &Heading, grid: &Geometry, place: &str) -> Result<Vec<usize>> {
    let (names, axes) = (&heading.names, directions(grid));
    let in_order: Vec<_> = (0..names.len()).collect();
    let order: Vec<_> = (0..axes.len()).map(|axis| axis_name(grid, axis, axes[axis])).collect();
    let order = order.join(", ");
    if let Some(columns) = matched(names, grid, &axes) {
        let is_renamed = |(&column, &axis): (&usize, &Direction)| {
            axis == Direction::Depth
                && Direction::named(&names[column]).is_some_and(|own| own != axis)
        };
        // A `.npy` does not say which axis is which.
        let is_doubtful = match grid.is_seismic {
            true => columns.iter().zip(&axes).any(is_renamed),
            false => columns != in_order,
        };
        if is_doubtful {
            let read: Vec<_> = columns.iter().map(|&column| quoted(&names[column])).collect();
            remark(format_args!(
                "{place}: the medium's axes are taken as ({order}), and get the columns {}; \
                 without a heading, columns are in the array's order",
                read.join(", ")
            ));
        }
        return Ok(columns);
    }
    let named = || names.iter().map(|name| Direction::named(name));
    let is_misplaced =
        |(own, &axis): (Option<Direction>, _)| own.is_some_and(|own| own.contradicts(axis));
    if !heading.may_be_title() && named().zip(&axes).any(is_misplaced) {
        refuse!(
            line heading.line;
            "the columns {} do not name each of the medium's axes, which are ({order})",
            quoted(&names.join(","))
        );
    }
    if !heading.is_comment || heading.is_delimited || named().any(|own| own.is_some()) {
        remark(format_args!(
            "{place} does not name each axis, so the columns are read in the array's order, ({order})"
        ));
    }
    Ok(in_order)
}

/// The direction of each axis: its label's, else what is left of (x, z) or (y, x, z).
fn directions(grid: &Geometry) -> Vec<Direction> {
    use Direction::{Depth, Lateral, X, Y};
    let labelled = grid.directions();
    let mut axes: Vec<_> = labelled.iter().map(|own| own.unwrap_or(Lateral)).collect();
    if !axes.contains(&Depth)
        && let Some(last) = labelled.iter().rposition(Option::is_none)
    {
        axes[last] = Depth;
    }
    for direction in [X, Y] {
        if !axes.contains(&direction)
            && let Some(last) = axes.iter().rposition(|&own| own == Lateral)
        {
            axes[last] = direction;
        }
    }
    axes
}

fn axis_name(grid: &Geometry, axis: usize, direction: Direction) -> String {
    match (grid.name(axis), direction) {
        ("", Direction::Depth) => "z".into(),
        ("", Direction::Y) => "y".into(),
        ("", _) => "x".into(),
        (label, _) => quoted(label),
    }
}

/// The column of each of the `axes`, if the `names` leave no doubt.
fn matched(names: &[String], grid: &Geometry, axes: &[Direction]) -> Option<Vec<usize>> {
    let stem = |name: &str| {
        let mut words = words(name);
        words.retain(|word| Length::within(word).is_none());
        words
    };
    let named: Vec<_> = names.iter().map(|name| Direction::named(name)).collect();
    let is_twice = |own| named.iter().filter(|&&other| other == Some(own)).count() > 1;
    let rules: [&dyn Fn(usize, usize) -> bool; 4] = [
        &|column, axis| {
            let label = stem(grid.name(axis));
            !label.is_empty() && label == stem(&names[column])
        },
        &|column, axis| named[column] == Some(axes[axis]),
        &|column, axis| named[column].is_some_and(|own| !own.contradicts(axes[axis])),
        // In a plane, `y` may be either axis: x, y or y, z.
        &|column, _| axes.len() == 2 && named[column].is_some_and(|own| !is_twice(own)),
    ];
    let mut columns = vec![None; axes.len()];
    for rule in rules {
        for axis in 0..axes.len() {
            let fit = |&column: &usize| !columns.contains(&Some(column)) && rule(column, axis);
            let fits: Vec<_> = (0..names.len()).filter(fit).collect();
            let rivals = |column| {
                (0..axes.len()).filter(|&own| columns[own].is_none() && rule(column, own)).count()
            };
            if let (None, &[column]) = (columns[axis], &fits[..])
                && rivals(column) == 1
            {
                columns[axis] = Some(column);
            }
        }
    }
    columns.into_iter().collect()
}

/// Brings positions, whose axes have these `units`, to the grid's unit.
fn convert(
    values: &mut [f64],
    units: &[Option<Length>],
    grid: &Geometry,
    place: &str,
) -> Result<()> {
    let mut named = units.iter().flatten();
    let Some(&first) = named.next() else { return Ok(()) };
    let (other, axes) = (named.find(|&&own| own != first), (0..units.len()).cycle());
    if let Some(to) = grid.unit() {
        for (x, axis) in values.iter_mut().zip(axes) {
            *x *= units[axis].map_or(1.0, |from| from.metres / to.metres);
        }
        return Ok(());
    }
    let (symbol, remedy) = (first.symbol, "give the positions in the spacing's unit");
    if let Some(other) = other {
        refuse!(
            "the columns are in {symbol} and {}, but the grid names no unit; {remedy}",
            other.symbol
        );
    }
    // Such positions would all lie in a corner.
    let fits_in_thousands = |(&x, axis): (&f64, usize)| {
        is_within(grid, axis, if units[axis].is_some() { 1e3 * x } else { x })
    };
    if symbol.starts_with('k')
        && values.iter().any(|&x| x != 0.0)
        && values.iter().zip(axes).all(fits_in_thousands)
    {
        refuse!(
            "the positions are in {symbol}, but the grid's spacing of {} seems to be in {}; {remedy}",
            grid.coarsest(),
            &symbol[1..]
        );
    }
    if symbol != "m" {
        remark(format_args!(
            "{place}: the grid names no unit, so its spacing of {} is taken to be in {symbol} too",
            grid.coarsest()
        ));
    }
    Ok(())
}
