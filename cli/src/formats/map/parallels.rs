//! Values with coordinates, in any order, sorted into rings of equally spaced points.

use crate::formats::rings::MAX_POINTS;
use crate::support::failure::{Result, refuse};
use crate::support::memory;

/// Coordinates this near, in degrees, are one: it is the rounding of single precision.
const SAME: f64 = 4e-5;
/// A table that leaves out its missing points must still hold one in so many.
const SPARSEST: usize = 20;

/// A ring, with angles in degrees.
#[derive(Clone, Copy)]
pub struct Parallel {
    pub latitude: f64,
    pub first_longitude: f64,
    pub points: usize,
}

#[derive(Default)]
pub struct Parallels {
    /// From north to south.
    pub rings: Vec<Parallel>,
    /// Ring after ring, and each eastwards.
    pub values: Vec<f64>,
    /// Whether the file starts south of where it ends.
    pub is_south_first: bool,
    /// The greatest difference between the two values of a meridian that the file repeats.
    pub seam: Option<f64>,
    /// The greatest distance of a longitude from its place, in degrees.
    pub rounding: f64,
}

impl Parallels {
    /// `values` has a row for each latitude.
    pub fn from_axes(latitudes: &[f64], longitudes: &[f64], values: &[f64]) -> Result<Self> {
        let meridians = Meridians::find(longitudes)?;
        let mut result = Self::starting(latitudes.iter().copied(), values.len())?;
        let mut order: Vec<_> = (0..latitudes.len()).collect();
        order.sort_by(|&a, &b| latitudes[b].total_cmp(&latitudes[a]));
        for row in order {
            let latitude = latitudes[row];
            if result.rings.last().is_some_and(|above| above.latitude - latitude < SAME) {
                refuse!("the latitude {latitude} occurs twice");
            }
            let row = &values[row * longitudes.len()..][..longitudes.len()];
            result.push(latitude, &meridians, row.iter().copied())?;
        }
        Ok(result)
    }

    /// A table may leave out points of a grid whose rings are alike, which then become NaN.
    pub fn from_points(points: &[[f64; 2]], values: &[f64]) -> Result<Self> {
        let mut order = Vec::new();
        memory::reserve(&mut order, points.len())?;
        order.extend(0..points.len());
        order.sort_by(|&a, &b| points[b][0].total_cmp(&points[a][0]));
        let rings: Vec<_> = order.chunk_by(|&a, &b| points[a][0] - points[b][0] < SAME).collect();
        let ring_by_ring = || {
            let mut result = Self::starting(points.iter().map(|point| point[0]), values.len())?;
            for ring in &rings {
                let latitude = points[ring[0]][0];
                let longitudes: Vec<_> = ring.iter().map(|&index| points[index][1]).collect();
                let meridians = Meridians::find(&longitudes)
                    .map_err(|failure| failure.within(format_args!("at latitude {latitude}")))?;
                result.push(latitude, &meridians, ring.iter().map(|&index| values[index]))?;
            }
            result.widen_poles()?;
            Ok(result)
        };
        ring_by_ring().or_else(|failure| Self::with_holes(points, values, &rings).ok_or(failure))
    }

    /// The `rings` hold indices of `points`, all of which lie on the meridians of one grid.
    fn with_holes(points: &[[f64; 2]], values: &[f64], rings: &[&[usize]]) -> Option<Self> {
        let mut longitudes: Vec<_> = points.iter().map(|point| point[1]).collect();
        longitudes.sort_by(f64::total_cmp);
        longitudes.dedup_by(|later, earlier| *later - *earlier < SAME);
        let len = rings.len().checked_mul(longitudes.len())?;
        let mut full: Vec<Option<f64>> =
            memory::zeros(Some(len).filter(|len| len / SPARSEST <= points.len())?).ok()?;
        for (ring, row) in rings.iter().zip(full.chunks_mut(longitudes.len())) {
            for &index in *ring {
                let column = longitudes.partition_point(|&own| own <= points[index][1]) - 1;
                if row[column].replace(values[index]).is_some() {
                    return None;
                }
            }
        }
        let full: Vec<_> = full.into_iter().map(|value| value.unwrap_or(f64::NAN)).collect();
        let latitudes: Vec<_> = rings.iter().map(|ring| points[ring[0]][0]).collect();
        let is_south_first = points[0][0] < points[points.len() - 1][0];
        Some(Self { is_south_first, ..Self::from_axes(&latitudes, &longitudes, &full).ok()? })
    }

    /// No rings yet, for so many `values` at these `latitudes`.
    fn starting(latitudes: impl Iterator<Item = f64> + Clone, values: usize) -> Result<Self> {
        if let Some(latitude) = latitudes.clone().find(|latitude| latitude.abs() > 90.0 + SAME) {
            refuse!("the latitude {latitude} lies past a pole");
        }
        let is_south_first = latitudes.clone().next() < latitudes.last();
        let mut result = Self { is_south_first, ..Self::default() };
        memory::reserve(&mut result.values, values)?;
        Ok(result)
    }

    fn push(
        &mut self,
        latitude: f64,
        meridians: &Meridians,
        values: impl Iterator<Item = f64>,
    ) -> Result<()> {
        if self.rings.len() == MAX_POINTS {
            refuse!("the latitudes are past the limit of {MAX_POINTS}");
        }
        let Meridians { first, count, .. } = *meridians;
        self.rings.push(Parallel { latitude, first_longitude: first, points: count });
        self.rounding = self.rounding.max(meridians.rounding);
        let start = self.values.len();
        self.values.resize(start + count, f64::NAN);
        let mut seam = self.seam.unwrap_or(0.0);
        for (&slot, value) in meridians.slots.iter().zip(values) {
            merge(&mut self.values[start + slot], value, &mut seam);
        }
        self.seam = (self.seam.is_some() || meridians.slots.len() > count).then_some(seam);
        Ok(())
    }

    /// Gives a pole that is listed once as many points as all the other rings have.
    fn widen_poles(&mut self) -> Result<()> {
        let is_lone_pole = |ring: &Parallel| ring.points == 1 && ring.latitude.abs() > 90.0 - SAME;
        let mut others = self.rings.iter().filter(|ring| !is_lone_pole(ring));
        let Some(&usual) = others.next() else { return Ok(()) };
        if others.any(|ring| ring.points != usual.points) {
            return Ok(());
        }
        memory::reserve(&mut self.values, 2 * usual.points)?;
        for ring in self.rings.iter_mut().filter(|ring| is_lone_pole(ring)) {
            let at = if ring.latitude > 0.0 { 0 } else { self.values.len() - 1 };
            let value = self.values[at];
            self.values.splice(at..=at, std::iter::repeat_n(value, usual.points));
            *ring = Parallel { latitude: ring.latitude, ..usual };
        }
        Ok(())
    }
}

/// Averages a second `value` for a point into the `first`, which may be NaN, and keeps the
/// greatest `difference`.
pub fn merge(first: &mut f64, value: f64, difference: &mut f64) {
    *difference = difference.max((*first - value).abs());
    if first.is_nan() {
        *first = value;
    } else if !value.is_nan() {
        *first += 0.5 * value - 0.5 * *first;
    }
}

/// How far rounding may have moved `coordinates` that lie about `spacing` apart, in degrees.
pub fn allowance(coordinates: impl Iterator<Item = f64> + Clone, spacing: f64) -> f64 {
    let has_decimals = |scale: f64| {
        coordinates.clone().all(|own| (own - (own * scale).round() / scale).abs() < SAME)
    };
    let by_digits = match () {
        () if has_decimals(10.0) => 0.05,
        () if has_decimals(100.0) => 0.01,
        () => 0.001,
    };
    // No two kinds of grid are as near as this share of their spacing.
    (by_digits + SAME).min(0.1 * spacing)
}

/// Longitudes that are equally spaced around the whole circle.
struct Meridians {
    first: f64,
    count: usize,
    /// The steps east from the first, for each longitude as it was given.
    slots: Vec<usize>,
    rounding: f64,
}

impl Meridians {
    fn find(longitudes: &[f64]) -> Result<Self> {
        let mut sorted = longitudes.to_vec();
        sorted.sort_by(f64::total_cmp);
        let (west, east) = (sorted[0], sorted[sorted.len() - 1]);
        if west < -720.0 || east > 720.0 {
            refuse!("the longitudes run from {west} to {east}, which are not degrees");
        }
        if let Some(pair) = sorted.windows(2).find(|pair| pair[1] - pair[0] < SAME) {
            refuse!("the longitude {} occurs twice; a file must hold one value a point", pair[0]);
        }
        // Those a whole turn or more from the first repeat earlier ones.
        let turn = 360.0 * (1.0 - 0.25 / sorted.len() as f64);
        let count = sorted.partition_point(|&longitude| longitude - west < turn);
        if count > MAX_POINTS {
            refuse!("the {count} longitudes are past the limit of {MAX_POINTS}");
        }
        let step = 360.0 / count as f64;
        let offsets =
            || sorted.iter().enumerate().map(|(j, longitude)| longitude - j as f64 * step);
        let distance = |first: f64| offsets().fold(0.0, |far, own| (own - first).abs().max(far));
        let mean = west + offsets().map(|own| own - west).sum::<f64>() / sorted.len() as f64;
        if distance(mean) > allowance(sorted.iter().copied(), step) {
            refuse!(
                "the {} longitudes from {west} to {east} are not equally spaced around the whole \
                 circle; interpolate or pad the map to a global grid first",
                sorted.len()
            );
        }
        // Nearly all grids start at a multiple of half a step, which rounding may have hidden.
        let round = (2.0 * mean / step).round() * step / 2.0;
        let first = if (mean - round).abs() <= distance(mean) + 1e-12 { round } else { mean };
        let slot = |&longitude: &f64| sorted.partition_point(|&own| own < longitude) % count;
        let slots = longitudes.iter().map(slot).collect();
        Ok(Self { first, count, slots, rounding: distance(first) })
    }
}
