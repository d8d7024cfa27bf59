//! A curve on a logarithmic scale.

use super::axes::{Axis, Frame, power_of_ten, round_step, ticks};
use super::canvas::Colour;
use super::{Canvas, Caption};

const CURVE: Colour = [28, 98, 168];
const GRID: Colour = [226, 229, 233];
/// Up to so many values, each is marked by a dot.
const FEW: usize = 100;

/// Draws `values` against their index. Zeros have no logarithm, and leave gaps.
pub fn draw(values: &[f64], caption: &Caption, x_label: &str, y_label: &str) -> Canvas {
    let logarithms = || values.iter().filter(|&&value| value > 0.0).map(|value| value.log10());
    let low = (logarithms().reduce(f64::min).unwrap_or(0.0) - 0.05).floor();
    let high = (logarithms().reduce(f64::max).unwrap_or(0.0) + 0.05).ceil();
    let last = values.len().saturating_sub(1).max(1) as f64;
    let (left, right) = (-0.015 * last, 1.015 * last);
    let x_ticks = ticks(left, right, round_step(last).max(1.0), |index| index.to_string());
    let x = Axis { label: x_label.into(), ticks: x_ticks };
    let y_ticks = ticks(low, high, round_step(high - low).max(1.0), power_of_ten);
    let y = Axis { label: y_label.into(), ticks: y_ticks };

    let mut canvas = Canvas::new(1280, 800);
    let frame = Frame { left: 116.0, top: 92.0, width: 1120.0, height: 624.0 };
    let pixel = |across, up| {
        let (x, y) = frame.point(across, up);
        (x.round(), y.round())
    };
    for tick in &x.ticks {
        canvas.line(pixel(tick.share, 0.0), pixel(tick.share, 1.0), 1.0, GRID);
    }
    for tick in &y.ticks {
        canvas.line(pixel(0.0, tick.share), pixel(1.0, tick.share), 1.0, GRID);
    }
    frame.draw(&mut canvas, caption, &x, &y);

    let mut previous = None;
    for (index, &value) in values.iter().enumerate() {
        let across = (index as f64 - left) / (right - left);
        let point =
            (value > 0.0).then(|| frame.point(across, (value.log10() - low) / (high - low)));
        if let Some(point) = point {
            canvas.line(previous.unwrap_or(point), point, 2.2, CURVE);
            let alone = previous.is_none() && values.get(index + 1).is_none_or(|&next| next <= 0.0);
            if values.len() <= FEW || alone {
                canvas.line(point, point, 7.0, CURVE);
            }
        }
        previous = point;
    }
    canvas
}
