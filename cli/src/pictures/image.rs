//! A field in colour, with axes and a colour bar.

use super::Caption;
use super::axes::{Axis, Frame, number_ticks};
use super::canvas::{Anchor, Canvas};
use super::colours::{ColourScale, Palette};

/// One value for each pixel, in rows from the top.
pub struct Raster {
    pub width: usize,
    pub values: Vec<f64>,
}

impl Raster {
    /// Where [`draw`] puts it.
    pub(super) fn frame(&self) -> Frame {
        let (width, height) = (self.width as f64, (self.values.len() / self.width) as f64);
        Frame { left: 110.0, top: 92.0, width, height }
    }

    /// Room for it, its axes and its colour bar.
    pub(super) fn canvas(&self) -> Canvas {
        Canvas::new(self.width + 310, self.values.len() / self.width + 176)
    }
}

pub(super) fn draw(
    raster: &Raster,
    scale: &ColourScale,
    caption: &Caption,
    x: &Axis,
    y: &Axis,
) -> Canvas {
    let (frame, mut canvas) = (raster.frame(), raster.canvas());
    paint(&mut canvas, frame, raster, scale);
    frame.draw(&mut canvas, caption, x, y);
    canvas
}

/// Fills the frame, and puts a colour bar to its right.
pub(super) fn paint(canvas: &mut Canvas, frame: Frame, raster: &Raster, scale: &ColourScale) {
    let width = raster.width;
    let light = (scale.palette == Palette::Relief).then(|| illumination(raster));
    for (index, &value) in raster.values.iter().enumerate() {
        let at = (frame.left + (index % width) as f64, frame.top + (index / width) as f64);
        canvas.blend(at, scale.colour(value), 1.0);
        if let Some(light) = &light {
            canvas.blend(at, [if light[index] > 0.0 { 255 } else { 0 }; 3], light[index].abs());
        }
    }
    let bar = Frame { left: frame.left + frame.width + 28.0, width: 24.0, ..frame };
    draw_colour_bar(canvas, bar, scale);
}

/// How much white (above zero) or black a light at the upper left adds to each pixel.
fn illumination(raster: &Raster) -> Vec<f64> {
    const STRONGEST: f64 = 0.3;
    let Raster { width, values } = raster;
    let slope = |index: usize| {
        let left = if index.is_multiple_of(*width) { index } else { index - 1 };
        let above = index.checked_sub(*width).unwrap_or(index);
        let slope = 2.0 * values[index] - values[left] - values[above];
        if slope.is_nan() { 0.0 } else { slope }
    };
    let mean = (0..values.len()).map(|index| slope(index).abs()).sum::<f64>() / values.len() as f64;
    let steep = (6.0 * mean).max(f64::MIN_POSITIVE);
    (0..values.len()).map(|index| STRONGEST * (slope(index) / steep).tanh()).collect()
}

fn draw_colour_bar(canvas: &mut Canvas, bar: Frame, scale: &ColourScale) {
    for row in 0..bar.height as usize {
        let share = 1.0 - row as f64 / bar.height;
        let colour = scale.colour(scale.low + share * (scale.high - scale.low));
        let y = bar.top + row as f64;
        canvas.line((bar.left, y), (bar.left + bar.width, y), 1.0, colour);
    }
    bar.draw_outline(canvas);
    // A pointed end stands for the values beyond it.
    let ends = [(bar.top + bar.height, 1.0, scale.low), (bar.top, -1.0, scale.high)];
    for ((y, outward, value), _) in ends.into_iter().zip(scale.is_exceeded).filter(|end| end.1) {
        let (middle, half) = (bar.left + bar.width / 2.0, bar.width / 2.0);
        for row in (1..=2 * half as usize).map(|row| row as f64) {
            let (reach, y) = (half - row / 2.0, y + outward * row);
            canvas.line((middle - reach, y), (middle + reach, y), 1.0, scale.colour(value));
        }
    }
    bar.draw_side_ticks(canvas, &number_ticks(scale.low, scale.high), Anchor::Start);
}

/// Samples and weights for one pixel. They interpolate a coarse grid and average a fine one.
pub(super) fn tent(
    centre: f64,
    samples_a_pixel: f64,
    sample: impl Fn(isize) -> usize,
) -> Vec<(usize, f64)> {
    let radius = samples_a_pixel.max(1.0);
    let reached = (centre - radius).ceil() as isize..=(centre + radius).floor() as isize;
    let weight = |index: isize| radius - (index as f64 - centre).abs();
    let total: f64 = reached.clone().map(weight).sum();
    reached.map(|index| (sample(index), weight(index) / total)).collect()
}
