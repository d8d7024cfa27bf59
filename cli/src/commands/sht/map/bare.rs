//! Arrays without coordinates, whose grid comes from flags, from a plan or from their shape.

use swallowtail::sphere::Grid;

use super::layout::{Layout, LayoutOptions};
use super::locate::reverse_rings;
use crate::commands::sht::grid_choice::GridChoice;
use crate::formats::map::nested;
use crate::formats::map::parallels::merge;
use crate::support::failure::{Result, refuse};

/// Two columns are equal if they differ by less than this share of the differences between the
/// first two. It allows for values that were rounded to a few digits.
const EQUAL: f64 = 1e-3;

/// Completes the `grid`, and puts the `values` of an array of this `shape` in its order. Also gives
/// the greatest difference between the two copies of a repeated meridian.
pub fn place(
    (values, mut shape): (&mut Vec<f64>, Vec<usize>),
    grid: &mut GridChoice,
    options: LayoutOptions,
    notes: &mut Vec<String>,
) -> Result<(Layout, Option<f64>)> {
    let mut seam = None;
    if let [_, columns @ (2..)] = shape[..] {
        let repeats = options.repeated_meridian.unwrap_or_else(|| match grid.columns() {
            Some(own) => own + 1 == columns && shows_repeat(values, columns, notes),
            None => grid.has_free_rings() && shows_repeat(values, columns, notes),
        });
        if repeats {
            seam = Some(drop_last_column(values, columns));
            shape[1] -= 1;
        }
    }
    notes.extend(assumption(grid, &shape, options));
    grid.fit(&shape)?;
    grid.orientation = options.orientation(grid.kind());

    let mesh = grid.mesh()?;
    let is_list = matches!(shape[..], [_] | [_, 1] | [1, _]) && values.len() == mesh.points();
    if !is_list && mesh.rectangle().is_none_or(|own| own != shape[..]) {
        let own = Layout::default().shape(&mesh);
        refuse!("the shape is {shape:?}, but a map on a {mesh} has the shape {own:?}");
    }
    let layout = Layout { repeats_meridian: seam.is_some(), ..options.on(&mesh)? };
    if layout.is_nested {
        *values = nested::to_ring_order(values)?;
    } else if layout.is_reversed {
        reverse_rings(values, mesh.rings.iter().map(|ring| ring.points));
    }
    Ok((layout, seam))
}

/// What is taken for granted of an array's grid.
fn assumption(grid: &GridChoice, shape: &[usize], options: LayoutOptions) -> Option<String> {
    let &[nlat, nlon] = shape else { return None };
    let pole = if options.south_first { "south" } else { "north" };
    let start =
        format!("from the {pole} and from longitude {}", options.first_longitude.unwrap_or(0.0));
    if grid.is_latlon() {
        let rows = match GridChoice::latlon_kind(nlat, nlon) {
            Grid::ClenshawCurtis => "rings at both poles (--grid fejer1 is for cell centres)",
            _ => "cell centres (--grid clenshaw-curtis is for rings at both poles)",
        };
        return Some(format!("note: the {nlat} x {nlon} array is taken to have {rows}, {start}"));
    }
    if grid.kind().is_some() {
        return None;
    }
    let spacing = (360e4 / nlon as f64).round() / 1e4;
    let (level, doubt) = match nlon {
        _ if nlon == 2 * (nlat - 1) => {
            ("warning", format!("but its shape is that of a {spacing}° grid with both poles"))
        }
        _ if nlon == 2 * nlat => (
            "note",
            format!("though its shape is also that of the cell centres of a {spacing}° grid"),
        ),
        _ if nlat > nlon + 1 => ("warning", "but its axes may be swapped".into()),
        _ => ("note", "which its shape does not prove".into()),
    };
    Some(format!(
        "{level}: without coordinates or --grid, the {nlat} x {nlon} array is assumed to lie on a \
         Gauss grid, {start}, {doubt}; pass --grid latlon for equally spaced latitudes, or --grid gauss"
    ))
}

/// Whether the last of so many `columns` is the first again, as far as the values can show.
fn shows_repeat(values: &[f64], columns: usize, notes: &mut Vec<String>) -> bool {
    if columns < 4 || values.len() < 2 * columns {
        return false;
    }
    let difference = |a: usize, b: usize| {
        let gap = |row: &[f64]| match row[a].is_nan() == row[b].is_nan() {
            true => (row[a] - row[b]).abs(),
            false => f64::INFINITY,
        };
        values.chunks_exact(columns).map(gap).fold(0.0, f64::max)
    };
    // Rounding is all that tells the columns of a zonal field apart.
    let noise = 1e-12 * values.iter().fold(0.0, |largest, value| value.abs().max(largest));
    let ends = difference(0, columns - 1);
    let step = difference(0, 1).max(difference(columns - 2, columns - 1));
    let nlat = values.len() / columns;
    let has_usual_shape = [2 * nlat - 1, 2 * nlat + 1].contains(&columns);
    if ends.is_infinite() || ends > (EQUAL * step).max(noise) {
        return false;
    }
    if step <= noise && (2..columns).all(|column| difference(0, column) <= noise) {
        return false;
    }
    // The ends are also equal on cell centres, if the field is even about the seam.
    let is_even = difference(1, columns - 2) <= (EQUAL * step).max(noise);
    let repeats = !is_even || (columns % 2 == 1 && (step > noise || has_usual_shape));
    if !repeats && step > noise {
        notes.push(
            "note: the first and last columns are equal, but so are the next two, so both are \
             kept; pass --repeated-meridian if they are one meridian"
                .into(),
        );
    }
    repeats
}

/// Merges the last column into the first, and gives their greatest difference.
fn drop_last_column(values: &mut Vec<f64>, columns: usize) -> f64 {
    let (mut seam, rows) = (0.0, values.len() / columns);
    for row in 0..rows {
        let (start, last) = (row * columns, (row + 1) * columns - 1);
        let repeated = values[last];
        merge(&mut values[start], repeated, &mut seam);
        values.copy_within(start..last, start - row);
    }
    values.truncate(rows * (columns - 1));
    seam
}
