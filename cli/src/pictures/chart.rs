//! A curve over a grid.

use super::axes::{Axis, Frame, Tick, number_ticks, power_of_ten, round_step, ticks};
use super::canvas::Colour;
use super::{Canvas, Caption};

const CURVE: Colour = [28, 98, 168];
const GRID: Colour = [226, 229, 233];
const FRAME: Frame = Frame { left: 116.0, top: 92.0, width: 1120.0, height: 624.0 };
/// Up to so many values, each is marked by a dot.
const FEW: usize = 100;

/// Draws `values` on a logarithmic scale against their index, or against its logarithm from index 1
/// on. Zeros leave gaps.
pub fn draw(
    values: &[f64],
    is_log_log: bool,
    caption: &Caption,
    [x_label, y_label]: [&str; 2],
) -> Canvas {
    let first = usize::from(is_log_log);
    let abscissa = |index: f64| if is_log_log { index.log10() } else { index };
    let logarithms =
        || values.iter().skip(first).filter(|&&value| value > 0.0).map(|value| value.log10());
    let low = (logarithms().reduce(f64::min).unwrap_or(0.0) - 0.05).floor();
    let high = (logarithms().reduce(f64::max).unwrap_or(0.0) + 0.05).ceil();
    let last = values.len().saturating_sub(1).max(first + 1) as f64;
    let (left, right) = (-0.015 * abscissa(last), 1.015 * abscissa(last));
    let across = |index: f64| (abscissa(index) - left) / (right - left);
    let x_ticks = if is_log_log {
        let round =
            (0..6).flat_map(|power| [1.0, 2.0, 5.0].map(|digit| digit * 10_f64.powi(power)));
        let tick = |index: f64| Tick { share: across(index), label: index.to_string() };
        round.take_while(|&index| index <= last).map(tick).collect()
    } else {
        ticks(left, right, round_step(last).max(1.0), |index| index.to_string())
    };
    let x = Axis { label: x_label.into(), ticks: x_ticks };
    let y_ticks = ticks(low, high, round_step(high - low).max(1.0), power_of_ten);
    let y = Axis { label: y_label.into(), ticks: y_ticks };

    let mut canvas = graph_paper(caption, &x, &y);
    let mut previous = None;
    for (index, &value) in values.iter().enumerate().skip(first) {
        let across = across(index as f64);
        let point =
            (value > 0.0).then(|| FRAME.point(across, (value.log10() - low) / (high - low)));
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

/// Draws a line through `points`, whose x lies from 0 to `end`. Without a `step`, x gets round ticks.
pub fn draw_line(
    points: &[[f64; 2]],
    (end, step): (f64, Option<f64>),
    caption: &Caption,
    [x_label, y_label]: [&str; 2],
) -> Canvas {
    let low = points.iter().fold(f64::INFINITY, |low, point| low.min(point[1]));
    let high = points.iter().fold(low, |high, point| high.max(point[1]));
    // A level line must not show its rounding errors as structure.
    let margin = (0.04 * (high - low)).max(1e-3 * high.abs()).max(1e-9);
    let (low, high) = (low - margin, high + margin);
    let x_ticks = match step {
        Some(step) => ticks(0.0, end, step, |value| value.to_string()),
        None => number_ticks(0.0, end),
    };
    let x = Axis { label: x_label.into(), ticks: x_ticks };
    let y = Axis { label: y_label.into(), ticks: number_ticks(low, high) };

    let mut canvas = graph_paper(caption, &x, &y);
    let pixel = |[x, y]: [f64; 2]| FRAME.point(x / end, (y - low) / (high - low));
    for (index, &point) in points.iter().enumerate() {
        canvas.line(pixel(points[index.saturating_sub(1)]), pixel(point), 1.8, CURVE);
    }
    canvas
}

fn graph_paper(caption: &Caption, x: &Axis, y: &Axis) -> Canvas {
    let mut canvas = Canvas::new(1280, 800);
    let pixel = |across, up| {
        let (x, y) = FRAME.point(across, up);
        (x.round(), y.round())
    };
    for tick in &x.ticks {
        canvas.line(pixel(tick.share, 0.0), pixel(tick.share, 1.0), 1.0, GRID);
    }
    for tick in &y.ticks {
        canvas.line(pixel(0.0, tick.share), pixel(1.0, tick.share), 1.0, GRID);
    }
    FRAME.draw(&mut canvas, caption, x, y);
    canvas
}
