//! A field on a rectangle of the plane, with curves drawn over it.

use super::axes::{Axis, number_ticks, spaced};
use super::canvas::Colour;
use super::colours::{ColourScale, Palette};
use super::image::{self, Raster, tent};
use super::{Canvas, Caption};

/// The pixels along the longer side.
pub const SIDE: usize = 900;
/// A narrower or lower picture has no room for its labels, and is stretched.
const LEAST_SIDES: [usize; 2] = [500, 240];
const CURVE: Colour = [255, 255, 255];
const HATCH: Colour = [60, 60, 60];
/// The pixels from one line of hatching to the next, along a row.
const HATCH_PERIOD: usize = 10;

/// Evenly spaced points that reach a rectangle's sides, in rows of rising y.
pub struct Grid {
    /// The least and greatest x, then y.
    pub ranges: [[f64; 2]; 2],
    /// Along x and y; at least 2 each.
    pub counts: [usize; 2],
}

impl Grid {
    /// With so many `samples` along the longer side.
    pub fn new(ranges: [[f64; 2]; 2], samples: usize) -> Self {
        Self { ranges, counts: in_proportion(ranges, samples - 1).map(|steps| steps.max(1) + 1) }
    }

    pub fn len(&self) -> usize {
        self.counts[0] * self.counts[1]
    }

    pub fn points(&self) -> impl Iterator<Item = [f64; 2]> {
        let along = |axis: usize, index: usize| {
            let [low, high] = self.ranges[axis];
            low + index as f64 / (self.counts[axis] - 1) as f64 * (high - low)
        };
        let columns = self.counts[0];
        (0..self.len()).map(move |index| [along(0, index % columns), along(1, index / columns)])
    }

    /// From 0 at the left or bottom to 1 at the right or top.
    fn shares(&self, point: [f64; 2]) -> [f64; 2] {
        [0, 1].map(|axis| {
            let [low, high] = self.ranges[axis];
            (point[axis] - low) / (high - low)
        })
    }
}

/// The width and the height, if the longer of them is `longer`.
fn in_proportion(ranges: [[f64; 2]; 2], longer: usize) -> [usize; 2] {
    let sides = ranges.map(|[low, high]| high - low);
    sides.map(|side| (side / sides[0].max(sides[1]) * longer as f64).round() as usize)
}

/// Draws `sizes`, one for each point of the grid and none negative, and over them the `edges`.
pub fn draw(
    grid: &Grid,
    sizes: &[f64],
    edges: impl Iterator<Item = [[f64; 2]; 2]>,
    caption: &Caption,
) -> Canvas {
    let raster = resample(grid, sizes);
    let high = raster.values.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
    let scale = ColourScale::new(Palette::Sequential, 0.0, high);
    let (frame, [x, y]) = (raster.frame(), grid.ranges.map(|[low, high]| number_ticks(low, high)));
    let x = Axis { label: "x".into(), ticks: spaced(x, frame) };
    let y = Axis { label: "y".into(), ticks: y };
    let mut canvas = image::draw(&raster, &scale, caption, &x, &y);
    for ends in edges.filter_map(|ends| clipped(ends.map(|end| grid.shares(end)))) {
        let [from, to] = ends.map(|[across, up]| frame.point(across, up));
        canvas.line(from, to, 2.5, CURVE);
    }
    canvas
}

/// Draws values of both signs, with the grid's first row on top, under these axes' `labels`.
/// Points at which `hatched` is 1, and not 0, are greyed and hatched.
pub fn draw_waves(
    grid: &Grid,
    values: &[f64],
    hatched: Option<&[f64]>,
    labels: [String; 2],
    caption: &Caption,
) -> Canvas {
    let downward = |values: &[f64]| {
        let Raster { width, values: upward } = resample(grid, values);
        Raster { width, values: upward.rchunks(width).flatten().copied().collect() }
    };
    let raster = downward(values);
    // A point source would otherwise leave all else pale.
    let high = super::sections::clip(&[(0.0, &raster.values)], 0.995);
    let scale = ColourScale::new(Palette::Diverging, -high, high);
    let ([x, mut y], [across, down]) =
        (grid.ranges.map(|[low, high]| number_ticks(low, high)), labels);
    y.iter_mut().for_each(|tick| tick.share = 1.0 - tick.share);
    let x = Axis { label: across, ticks: spaced(x, raster.frame()) };
    let mut canvas = image::draw(&raster, &scale, caption, &x, &Axis { label: down, ticks: y });
    let frame = raster.frame();
    let hatched = hatched.map_or(Vec::new(), |hatched| downward(hatched).values);
    for (at, _) in hatched.iter().enumerate().filter(|&(_, &share)| share >= 0.5) {
        let (column, row) = (at % raster.width, at / raster.width);
        let opacity = if (column + row) % HATCH_PERIOD < 2 { 0.8 } else { 0.2 };
        canvas.blend((frame.left + column as f64, frame.top + row as f64), HATCH, opacity);
    }
    canvas
}

fn resample(grid: &Grid, values: &[f64]) -> Raster {
    let sides = in_proportion(grid.ranges, SIDE);
    let [columns, rows] = [0, 1].map(|axis| {
        let (pixels, last) = (sides[axis].max(LEAST_SIDES[axis]), grid.counts[axis] - 1);
        let step = last as f64 / pixels as f64;
        let clamp = |index: isize| index.clamp(0, last as isize) as usize;
        (0..pixels).map(|pixel| tent((pixel as f64 + 0.5) * step, step, clamp)).collect::<Vec<_>>()
    });
    let mut pixels = Vec::with_capacity(rows.len() * columns.len());
    for row in rows.iter().rev() {
        pixels.extend(columns.iter().map(|column| {
            let along = |line: &[f64]| column.iter().map(|&(i, w)| w * line[i]).sum::<f64>();
            row.iter().map(|&(j, w)| w * along(&values[j * grid.counts[0]..])).sum::<f64>()
        }));
    }
    Raster { width: columns.len(), values: pixels }
}

/// The part of a line that lies in the unit square.
fn clipped([from, to]: [[f64; 2]; 2]) -> Option<[[f64; 2]; 2]> {
    let (mut first, mut last) = (0.0_f64, 1.0_f64);
    for axis in 0..2 {
        let [a, b] = [0.0, 1.0].map(|side| (side - from[axis]) / (to[axis] - from[axis]));
        (first, last) = (first.max(a.min(b)), last.min(a.max(b)));
    }
    let at = |share: f64| {
        [0, 1].map(|axis| (from[axis] + share * (to[axis] - from[axis])).clamp(0.0, 1.0))
    };
    (first <= last).then(|| [at(first), at(last)])
}
