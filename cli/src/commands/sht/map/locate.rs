//! Finding the grid on which rings with known coordinates lie.

use swallowtail::sphere::Grid;

use crate::commands::sht::grid_choice::GridChoice;
use crate::commands::sht::mesh::Orientation;
use crate::formats::map::parallels::{Parallel, Parallels, allowance};
use crate::formats::rings::RingList;
use crate::support::failure::Result;

/// Coordinates that lie further than this from the grid, in degrees, deserve a note.
const NOTABLE_ROUNDING: f64 = 1e-3;

const KINDS: [Grid; 8] = [
    Grid::Gauss,
    Grid::ClenshawCurtis,
    Grid::Fejer1,
    Grid::Fejer2,
    Grid::DriscollHealy,
    Grid::McEwenWiaux,
    Grid::Octahedral,
    Grid::Healpix,
];

/// How rings lie on a grid.
struct Match {
    grid: GridChoice,
    /// For each ring, which of its points is the grid's first.
    starts: Vec<usize>,
    /// The greatest distance of a latitude from its place, in degrees.
    rounding: f64,
}

/// The grid, with the values in its order. Rings that lie on no known grid become a list.
pub fn locate(parallels: Parallels, notes: &mut Vec<String>) -> Result<(GridChoice, Vec<f64>)> {
    let Parallels { rings, mut values, rounding, .. } = parallels;
    let spacing = 180.0 / rings.len() as f64;
    let allowed = allowance(rings.iter().map(|ring| ring.latitude), spacing);
    let upright = KINDS.map(|kind| (kind, false));
    // These two have one pole, which may be the other one.
    let mirrored = [(Grid::DriscollHealy, true), (Grid::McEwenWiaux, true)];
    let matches = upright.into_iter().chain(mirrored).filter_map(|(kind, is_mirrored)| {
        compare(&rings, kind, is_mirrored).filter(|found| found.rounding <= allowed)
    });
    // The first of equals is kept, so a grid that is Gauss's as well counts as that.
    let nearer = |a: Match, b: Match| if b.rounding < a.rounding - 1e-9 { b } else { a };
    let Some(found) = matches.reduce(nearer) else { return Ok((listed(&rings), values)) };

    let rounding = rounding.max(found.rounding);
    if rounding > NOTABLE_ROUNDING {
        notes.push(format!(
            "note: the coordinates lie up to {rounding:.1e} degrees from the grid's, which is \
             taken for rounding"
        ));
    }
    let mut rest = &mut values[..];
    for (ring, start) in rings.iter().zip(found.starts) {
        rest.split_off_mut(..ring.points).unwrap_or_default().rotate_left(start);
    }
    if found.grid.orientation.is_mirrored {
        reverse_rings(&mut values, rings.iter().rev().map(|ring| ring.points));
    }
    Ok((found.grid, values))
}

/// Reverses the order of rings, which then have these `lengths`.
pub fn reverse_rings(mut values: &mut [f64], lengths: impl Iterator<Item = usize>) {
    values.reverse();
    lengths.for_each(|length| values.split_off_mut(..length).unwrap_or_default().reverse());
}

/// `None` unless the `rings` have the lengths and longitudes of a grid of this `kind`.
fn compare(rings: &[Parallel], kind: Grid, is_mirrored: bool) -> Option<Match> {
    let lengths: Vec<_> = rings.iter().map(|ring| ring.points as u32).collect();
    let is_rectangle = lengths.iter().all(|&points| points == lengths[0]);
    let mut grid = match kind {
        Grid::Octahedral if lengths[0] == 20 => GridChoice::sized(kind, rings.len(), None),
        Grid::Healpix if lengths[0] == 4 => GridChoice::sized(kind, rings.len(), None),
        Grid::Octahedral | Grid::Healpix => return None,
        _ if is_rectangle => GridChoice::sized(kind, rings.len(), Some(rings[0].points)),
        Grid::Gauss if !is_octahedral(&lengths) => {
            GridChoice::listed(RingList { points: lengths, ..RingList::default() })
        }
        _ => return None,
    };
    let first_longitude =
        if is_rectangle && kind != Grid::Healpix { rings[0].first_longitude } else { 0.0 };
    grid.orientation = Orientation { first_longitude, is_mirrored };
    let mut places = grid.mesh().ok()?.rings;
    if is_mirrored {
        places.reverse();
    }
    let (mut starts, mut rounding) = (Vec::new(), 0.0_f64);
    for (ring, place) in rings.iter().zip(places) {
        let step = 360.0 / ring.points as f64;
        let steps = (place.phi0.to_degrees() - ring.first_longitude) / step;
        if place.points != ring.points || (steps - steps.round()).abs() * step > NOTABLE_ROUNDING {
            return None;
        }
        starts.push(steps.round().rem_euclid(ring.points as f64) as usize);
        rounding = rounding.max((90.0 - place.colatitude.to_degrees() - ring.latitude).abs());
    }
    Some(Match { grid, starts, rounding })
}

fn is_octahedral(lengths: &[u32]) -> bool {
    let from_pole = |ring: usize| ring.min(lengths.len() - 1 - ring) as u32;
    lengths.len().is_multiple_of(2)
        && lengths.iter().enumerate().all(|(ring, &points)| points == 20 + 4 * from_pole(ring))
}

fn listed(rings: &[Parallel]) -> GridChoice {
    let colatitude = |ring: &Parallel| (90.0 - ring.latitude).clamp(0.0, 180.0).to_radians();
    GridChoice::listed(RingList {
        colatitudes: rings.iter().map(colatitude).collect(),
        points: rings.iter().map(|ring| ring.points as u32).collect(),
        longitudes: rings.iter().map(|ring| ring.first_longitude.to_radians()).collect(),
        ..RingList::default()
    })
}
