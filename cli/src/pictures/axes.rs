//! Frames, ticks and labels.

use super::Caption;
use super::canvas::{Anchor, Canvas, FAINT_INK, INK, Point};

const TICK_LENGTH: f64 = 6.0;
pub const TICK_SIZE: f32 = 19.0;
pub const LABEL_SIZE: f32 = 21.0;

pub struct Tick {
    /// From 0 at the left or bottom to 1 at the right or top.
    pub share: f64,
    pub label: String,
}

pub struct Axis {
    pub label: String,
    pub ticks: Vec<Tick>,
}

/// The rectangle that holds the data.
#[derive(Clone, Copy)]
pub struct Frame {
    pub left: f64,
    pub top: f64,
    pub width: f64,
    pub height: f64,
}

impl Frame {
    pub fn point(self, across: f64, up: f64) -> Point {
        (self.left + across * self.width, self.top + (1.0 - up) * self.height)
    }

    pub fn draw_outline(self, canvas: &mut Canvas) {
        let corners = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0), (0.0, 0.0)];
        for side in corners.map(|(across, up)| self.point(across, up)).windows(2) {
            canvas.line(side[0], side[1], 1.0, INK);
        }
    }

    pub fn draw_caption(self, canvas: &mut Canvas, caption: &Caption) {
        canvas.text(&caption.title, (self.left, self.top - 58.0), Anchor::Start, 30.0, INK);
        canvas.text(&caption.detail, (self.left, self.top - 25.0), Anchor::Start, 20.0, FAINT_INK);
    }

    /// Draws the outline, `x` below it, `y` to its left and the caption above.
    pub fn draw(self, canvas: &mut Canvas, caption: &Caption, x: &Axis, y: &Axis) {
        self.draw_outline(canvas);
        self.draw_caption(canvas, caption);
        for tick in &x.ticks {
            let (x, y) = self.point(tick.share, 0.0);
            canvas.line((x.round(), y), (x.round(), y + TICK_LENGTH), 1.0, INK);
            canvas.text(&tick.label, (x, y + 22.0), Anchor::Middle, TICK_SIZE, INK);
        }
        self.draw_side_ticks(canvas, &y.ticks, Anchor::End);
        let (middle, bottom) = self.point(0.5, 0.0);
        canvas.text(&x.label, (middle, bottom + 54.0), Anchor::Middle, LABEL_SIZE, INK);
        let (left, middle) = self.point(0.0, 0.5);
        canvas.text(&y.label, (left - 84.0, middle), Anchor::Upward, LABEL_SIZE, INK);
    }

    /// Labels that start at their tick go on the right; those that end there go on the left.
    pub fn draw_side_ticks(self, canvas: &mut Canvas, ticks: &[Tick], anchor: Anchor) {
        let (side, outward) = if anchor == Anchor::Start { (1.0, 1.0) } else { (0.0, -1.0) };
        for tick in ticks {
            let (x, y) = self.point(side, tick.share);
            canvas.line((x, y.round()), (x + outward * TICK_LENGTH, y.round()), 1.0, INK);
            canvas.text(&tick.label, (x + outward * 11.0, y.round()), anchor, TICK_SIZE, INK);
        }
    }
}

/// The least of 1, 2 or 5 times a power of ten that cuts `span` into at most nine parts.
pub fn round_step(span: f64) -> f64 {
    let power = 10_f64.powf((span / 9.0).log10().floor());
    [1.0, 2.0, 5.0]
        .map(|n| n * power)
        .into_iter()
        .find(|step| span / step <= 9.0)
        .unwrap_or(10.0 * power)
}

/// A tick at each multiple of `step` from `low` to `high`.
pub fn ticks(low: f64, high: f64, step: f64, label: impl Fn(f64) -> String) -> Vec<Tick> {
    const MOST: usize = 32;
    let multiples = (low / step).ceil() as i64..=(high / step).floor() as i64;
    let values = multiples.take(MOST).map(|n| n as f64 * step);
    values.map(|value| Tick { share: (value - low) / (high - low), label: label(value) }).collect()
}

/// Round values from `low` to `high`, with as many digits as tell them apart.
pub fn number_ticks(low: f64, high: f64) -> Vec<Tick> {
    let step = round_step(high - low);
    let exponent = |value: f64| (value.log10() + 1e-9).floor() as i32;
    let (first_digit, last_digit) = (exponent(low.abs().max(high.abs())), exponent(step));
    ticks(low, high, step, |value| {
        let label = if value == 0.0 {
            "0".into()
        } else if (-3..6).contains(&first_digit) {
            format!("{value:.*}", last_digit.saturating_neg().clamp(0, 16) as usize)
        } else {
            format!("{value:.*e}", first_digit.saturating_sub(last_digit).clamp(0, 16) as usize)
        };
        label.replace('-', "\u{2212}")
    })
}

/// Drops ticks until their labels have room, and keeps that of zero.
pub fn spaced(ticks: Vec<Tick>, frame: Frame) -> Vec<Tick> {
    const CHARACTER: f64 = 12.0;
    let longest = ticks.iter().map(|tick| tick.label.chars().count()).max().unwrap_or(0);
    let stride = (ticks.len() as f64 * (longest + 1) as f64 * CHARACTER / frame.width) as usize + 1;
    let zero = ticks.iter().position(|tick| tick.label == "0").unwrap_or(0);
    ticks.into_iter().skip(zero % stride).step_by(stride).collect()
}

/// Ten to a whole power, as in 10⁻¹².
pub fn power_of_ten(exponent: f64) -> String {
    const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let raise = |c: char| c.to_digit(10).map_or('⁻', |digit| RAISED[digit as usize]);
    "10".chars().chain((exponent as i64).to_string().chars().map(raise)).collect()
}
