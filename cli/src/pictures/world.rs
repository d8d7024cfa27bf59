//! A field on the sphere, drawn whole.

use std::collections::BTreeMap;
use std::f64::consts::{PI, TAU};

use clap::ValueEnum;
use swallowtail::sphere::Ring;

use super::axes::{Axis, LABEL_SIZE, ticks};
use super::canvas::{Anchor, INK};
use super::colours::ColourScale;
use super::image::{self, Raster, tent};
use super::{Canvas, Caption, mollweide};

/// The map's height in pixels; it is twice as wide.
pub const HEIGHT: usize = 720;
const WIDTH: usize = 2 * HEIGHT;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Projection {
    /// Latitude and longitude as straight axes
    #[value(alias = "plate-carree")]
    Equirectangular,
    /// An ellipse that keeps areas
    Mollweide,
    /// Mollweide's seen from within, with longitude rising to the left
    Sky,
}

#[derive(Clone, Copy)]
pub struct View {
    pub projection: Projection,
    /// The longitude in the middle, in degrees.
    pub centre: f64,
}

/// `values` holds the `rings` one after another, from either pole, with NaN where they are missing.
/// The `label` is that of the colour bar.
pub fn draw(
    rings: &[Ring],
    values: &[f64],
    view: View,
    scale: &ColourScale,
    caption: &Caption,
    label: &str,
) -> Canvas {
    let raster = resample(rings, values, view.centre);
    let mut canvas = if view.projection == Projection::Equirectangular {
        let (west, east) = (view.centre - 180.0, view.centre + 180.0);
        let x = Axis { label: "Longitude".into(), ticks: ticks(west, east, 30.0, longitude) };
        let y = Axis { label: "Latitude".into(), ticks: ticks(-90.0, 90.0, 30.0, latitude) };
        image::draw(&raster, scale, caption, &x, &y)
    } else {
        mollweide::draw(&raster, view, scale, caption)
    };
    let (right, middle) = raster.frame().point(1.0, 0.5);
    canvas.text(label, (right + 178.0, middle), Anchor::Upward, LABEL_SIZE, INK);
    canvas
}

pub(super) fn latitude(degrees: f64) -> String {
    angle(degrees, ['S', 'N'])
}

pub(super) fn longitude(degrees: f64) -> String {
    angle((degrees + 180.0).rem_euclid(360.0) - 180.0, ['W', 'E'])
}

fn angle(degrees: f64, [negative, positive]: [char; 2]) -> String {
    match degrees.abs() {
        size @ (0.0 | 180.0) => format!("{size}°"),
        size => format!("{size}°{}", if degrees < 0.0 { negative } else { positive }),
    }
}

/// The equirectangular projection, with the longitude `centre` in the middle. A pixel is NaN if
/// most of it lacks data.
fn resample(rings: &[Ring], mut values: &[f64], centre: f64) -> Raster {
    let mut rows: Vec<_> = rings
        .iter()
        .map(|ring| (ring, values.split_off(..ring.points).unwrap_or_default()))
        .collect();
    rows.sort_by(|a, b| a.0.colatitude.total_cmp(&b.0.colatitude));
    let colatitudes: Vec<_> = rows.iter().map(|(ring, _)| ring.colatitude).collect();
    let position = |y: f64| ring_position(&colatitudes, PI * y / HEIGHT as f64);
    // Only the rings under the current row of pixels are kept.
    let mut lines = BTreeMap::new();
    let mut pixels = Vec::with_capacity(WIDTH * HEIGHT);
    let [north, south] = covered(&colatitudes);
    for y in (0..HEIGHT).map(|y| y as f64) {
        let [top, middle, bottom] = [0.0, 0.5, 1.0].map(|part| position(y + part));
        let clamp = |index: isize| index.clamp(0, rows.len() as isize - 1) as usize;
        let under = tent(middle, bottom - top, clamp);
        lines.retain(|&index, _| index >= under[0].0);
        let mut sums = vec![[0.0; 2]; WIDTH];
        let is_covered = (north..=south).contains(&(PI * (y + 0.5) / HEIGHT as f64));
        for (index, weight) in under.into_iter().filter(|_| is_covered) {
            let line = lines.entry(index).or_insert_with(|| line(rows[index], centre));
            let parts = sums.as_flattened_mut().iter_mut().zip(line.as_flattened());
            parts.for_each(|(sum, part)| *sum += weight * part);
        }
        pixels.extend(
            sums.iter().map(|&[sum, share]| if share < 0.5 { f64::NAN } else { sum / share }),
        );
    }
    Raster { width: WIDTH, values: pixels }
}

/// The band that rings at these rising `colatitudes` speak for. It reaches a pole that lies within
/// two of their steps.
fn covered(colatitudes: &[f64]) -> [f64; 2] {
    let step = colatitudes.windows(2).map(|pair| pair[1] - pair[0]).reduce(f64::max).unwrap_or(PI);
    let margin = |to_pole: f64| if to_pole < 2.0 * step { PI } else { step / 2.0 };
    let (north, south) = (colatitudes[0], colatitudes[colatitudes.len() - 1]);
    [north - margin(north), south + margin(PI - south)]
}

/// At each column of pixels, the weighted sum of a ring's values that are not missing, and their weight.
fn line((ring, values): (&Ring, &[f64]), centre: f64) -> Vec<[f64; 2]> {
    let points = ring.points as f64;
    let wrap = |index: isize| index.rem_euclid(ring.points as isize) as usize;
    let sums = |x: usize| {
        let turns = (x as f64 + 0.5) / WIDTH as f64 - 0.5 + centre / 360.0 - ring.phi0 / TAU;
        let under = tent(turns * points, points / WIDTH as f64, wrap).into_iter();
        let known = under.filter(|&(index, _)| !values[index].is_nan());
        known.fold([0.0; 2], |[sum, share], (index, weight)| {
            [sum + weight * values[index], share + weight]
        })
    };
    (0..WIDTH).map(sums).collect()
}

/// The fractional index of an angle among the rising `colatitudes`.
fn ring_position(colatitudes: &[f64], theta: f64) -> f64 {
    let Some(north) = colatitudes.partition_point(|&ring| ring <= theta).checked_sub(1) else {
        return 0.0;
    };
    let past = |south: &f64| (theta - colatitudes[north]) / (south - colatitudes[north]);
    north as f64 + colatitudes.get(north + 1).map_or(0.0, past)
}
