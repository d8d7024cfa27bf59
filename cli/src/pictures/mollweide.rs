//! Mollweide's projection, which keeps areas. On an ellipse of semi-axes 1, a point lies at
//! x = (λ/π) cos t and y = sin t, where 2t + sin 2t = π sin(latitude).

use std::f64::consts::PI;

use super::Caption;
use super::axes::{Frame, TICK_SIZE};
use super::canvas::{Anchor, Canvas, INK, Point};
use super::colours::ColourScale;
use super::image::{self, Raster};
use super::world::{self, Projection, View};

const PAPER: [u8; 3] = [255; 3];
/// The opacity of parallels and meridians.
const FAINT: f64 = 0.3;

/// Draws an `equirectangular` raster, whose middle is that of the `view`.
pub(super) fn draw(
    equirectangular: &Raster,
    view: View,
    scale: &ColourScale,
    caption: &Caption,
) -> Canvas {
    let east = if view.projection == Projection::Sky { -1.0 } else { 1.0 };
    let (width, frame) = (equirectangular.width, equirectangular.frame());
    // The latitude in half turns, and the longitude from the middle in half turns, of each pixel.
    let place = |index: usize| {
        let x = 2.0 * ((index % width) as f64 + 0.5) / frame.width - 1.0;
        let t = (1.0 - 2.0 * ((index / width) as f64 + 0.5) / frame.height).asin();
        [((2.0 * t + (2.0 * t).sin()) / PI).asin() / PI, east * x / t.cos()]
    };
    let pixels = 0..equirectangular.values.len();
    let value = |index| {
        let [latitude, longitude] = place(index);
        let row = ((0.5 - latitude) * frame.height) as usize;
        let column = (0.5 * (longitude + 1.0) * frame.width) as usize;
        equirectangular.values[row.min(frame.height as usize - 1) * width + column.min(width - 1)]
    };
    let raster = Raster { width, values: pixels.clone().map(value).collect() };
    let mut canvas = raster.canvas();
    image::paint(&mut canvas, frame, &raster, scale);
    for index in pixels.filter(|&index| place(index)[1].abs() > 1.0) {
        let at = (frame.left + (index % width) as f64, frame.top + (index / width) as f64);
        canvas.blend(at, PAPER, 1.0);
    }
    draw_graticule(&mut canvas, frame, view, east);
    frame.draw_caption(&mut canvas, caption);
    canvas
}

/// `east` is 1 if longitude rises to the right, and −1 if to the left.
fn draw_graticule(canvas: &mut Canvas, frame: Frame, view: View, east: f64) {
    // From the angle t, and the degrees right of the middle.
    let point = |t: f64, right: f64| -> Point {
        frame.point(0.5 + right / 360.0 * t.cos(), 0.5 + 0.5 * t.sin())
    };
    let along_meridian = || (-500..=500).map(|step| PI * f64::from(step) / 1000.0);
    for latitude in [-60.0, -30.0, 0.0, 30.0, 60.0] {
        let t = auxiliary_angle(latitude);
        let ((left, y), (right, _)) = (point(t, -180.0), point(t, 180.0));
        (left as usize..right as usize)
            .step_by(3)
            .for_each(|x| canvas.blend((x as f64, y), INK, FAINT));
        let at = (left - 10.0 - 14.0 * t.sin().abs(), y - 8.0 * t.sin());
        canvas.text(&world::latitude(latitude), at, Anchor::End, TICK_SIZE, INK);
    }
    for longitude in (0..6).map(|step| 60.0 * f64::from(step)) {
        let right = east * ((longitude - view.centre + 180.0).rem_euclid(360.0) - 180.0);
        if right.abs() > 170.0 {
            continue;
        }
        along_meridian().step_by(2).for_each(|t| canvas.blend(point(t, right), INK, FAINT));
        let label = if east < 0.0 { format!("{longitude}°") } else { world::longitude(longitude) };
        // Below the ellipse, under the meridian's place on the equator.
        let at = (point(0.0, right).0, frame.top + frame.height + 24.0);
        canvas.text(&label, at, Anchor::Middle, TICK_SIZE, INK);
    }
    let (middle, bottom) = frame.point(0.5, 0.0);
    canvas.text(
        "Longitude along the equator",
        (middle, bottom + 56.0),
        Anchor::Middle,
        TICK_SIZE,
        INK,
    );
    for edge in [-180.0, 180.0] {
        for (from, to) in along_meridian().zip(along_meridian().skip(1)) {
            canvas.line(point(from, edge), point(to, edge), 1.4, INK);
        }
    }
}

/// The angle t of a latitude in degrees, away from the poles, by Newton's method.
fn auxiliary_angle(latitude: f64) -> f64 {
    let area = PI * latitude.to_radians().sin();
    (0..8).fold(area / 4.0, |t, _| t - (2.0 * t + (2.0 * t).sin() - area) / (4.0 * t.cos().powi(2)))
}
