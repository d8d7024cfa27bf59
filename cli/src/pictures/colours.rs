//! From values to colours.

use clap::ValueEnum;

use super::canvas::{Colour, mix};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Palette {
    /// Sea below zero and land above, lit from the north-west
    Relief,
    /// Blue through white at zero to red
    Diverging,
    /// Dark blue to yellow (viridis)
    Sequential,
}

/// The colours of the sea, from the shore to the deepest point.
const SEA: [Colour; 5] =
    [[176, 218, 236], [104, 170, 214], [52, 116, 180], [24, 66, 132], [10, 26, 72]];
/// The colours of the land, from the shore to the highest point.
const LAND: [Colour; 7] = [
    [62, 128, 76],
    [172, 186, 112],
    [206, 176, 116],
    [168, 124, 84],
    [140, 110, 96],
    [196, 188, 184],
    [255, 255, 255],
];

/// Where a map has no data.
const GAP: Colour = [150, 150, 150];

/// Default limits leave out this share of the values at either end, if those lie far out.
const OUTLIERS: f64 = 0.02;
/// They do if they make the range this many times wider.
const FAR_OUT: f64 = 4.0;

/// A palette stretched over a range of values.
pub struct ColourScale {
    pub palette: Palette,
    pub low: f64,
    pub high: f64,
    /// Whether the colour bar must show that values lie below `low`, and above `high`.
    pub is_exceeded: [bool; 2],
}

impl ColourScale {
    pub fn new(palette: Palette, low: f64, high: f64) -> Self {
        Self { palette, low, high, is_exceeded: [false; 2] }
    }

    /// A scale for `values`, of which NaN are missing. Unless a palette is `chosen`, values of both
    /// signs get `if_signed`.
    pub fn suiting(
        values: &[f64],
        chosen: Option<Palette>,
        if_signed: Palette,
        limits: Option<[f64; 2]>,
    ) -> Self {
        let least = values.iter().copied().fold(f64::INFINITY, f64::min);
        let most = values.iter().copied().fold(f64::NEG_INFINITY, f64::max);
        let [low, high] = limits.unwrap_or(if least > most { [0.0; 2] } else { [least, most] });
        let rounding = 1e-11 * low.abs().max(high.abs());
        let signed = low < -rounding && high > rounding;
        let palette = chosen.unwrap_or(if signed { if_signed } else { Palette::Sequential });
        let [low, high] = limits.unwrap_or_else(|| {
            let bulk = central_range(values).filter(|&[below, above]| {
                let is_narrow = FAR_OUT * (above - below) < high - low;
                palette != Palette::Relief && is_narrow && above - below > 1e-4 * (high - low)
            });
            let [low, high] = bulk.unwrap_or([low, high]);
            let largest = low.abs().max(high.abs());
            match palette {
                _ if largest == 0.0 => [-1.0, 1.0],
                Palette::Diverging => [-largest, largest],
                // A constant field must not show its rounding errors as structure.
                _ if high - low <= rounding => [low - 0.1 * largest, high + 0.1 * largest],
                _ => [low, high],
            }
        });
        Self { palette, low, high, is_exceeded: [least < low, most > high] }
    }

    pub fn colour(&self, value: f64) -> Colour {
        let share = ((value - self.low) / (self.high - self.low)).clamp(0.0, 1.0);
        match self.palette {
            _ if value.is_nan() => GAP,
            // White stays at zero between limits of different sizes.
            Palette::Diverging if self.low < 0.0 && self.high > 0.0 => {
                let end = if value < 0.0 { -self.low } else { self.high };
                let share = 0.5 - 0.5 * (value / end).clamp(-1.0, 1.0);
                colorous::RED_BLUE.eval_continuous(share).into_array()
            }
            Palette::Relief if value < 0.0 => ramp(&SEA, value / self.low),
            Palette::Relief => ramp(&LAND, value / self.high),
            Palette::Diverging => colorous::RED_BLUE.eval_continuous(1.0 - share).into_array(),
            Palette::Sequential => colorous::VIRIDIS.eval_continuous(share).into_array(),
        }
    }
}

/// The range of the values without the [`OUTLIERS`], from a sample of them.
fn central_range(values: &[f64]) -> Option<[f64; 2]> {
    const SAMPLE: usize = 1 << 20;
    // An odd stride does not keep to a few meridians.
    let sample = values.iter().step_by((values.len() / SAMPLE) | 1).filter(|value| !value.is_nan());
    let mut sample: Vec<f64> = sample.copied().collect();
    let (last, outliers) =
        (sample.len().checked_sub(1)?, (OUTLIERS * sample.len() as f64) as usize);
    Some(
        [outliers, last - outliers]
            .map(|rank| *sample.select_nth_unstable_by(rank, f64::total_cmp).1),
    )
}

fn ramp(stops: &[Colour], share: f64) -> Colour {
    let position = share.clamp(0.0, 1.0) * (stops.len() - 1) as f64;
    let below = (position as usize).min(stops.len() - 2);
    mix(stops[below], stops[below + 1], position - below as f64)
}
