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

/// A palette stretched over a range of values.
pub struct ColourScale {
    pub palette: Palette,
    pub low: f64,
    pub high: f64,
}

impl ColourScale {
    /// Covers all `values`. Unless a palette is `chosen`, values of both signs get `if_signed`.
    pub fn covering(values: &[f64], chosen: Option<Palette>, if_signed: Palette) -> Self {
        let low = values.iter().copied().fold(f64::INFINITY, f64::min);
        let high = values.iter().copied().fold(f64::NEG_INFINITY, f64::max);
        let largest = low.abs().max(high.abs());
        let rounding = 1e-11 * largest;
        let signed = low < -rounding && high > rounding;
        let palette = chosen.unwrap_or(if signed { if_signed } else { Palette::Sequential });
        let (low, high) = match palette {
            _ if largest == 0.0 => (-1.0, 1.0),
            Palette::Diverging => (-largest, largest),
            // A constant field must not show its rounding errors as structure.
            _ if high - low <= rounding => (low - 0.1 * largest, high + 0.1 * largest),
            _ => (low, high),
        };
        Self { palette, low, high }
    }

    pub fn colour(&self, value: f64) -> Colour {
        let share = ((value - self.low) / (self.high - self.low)).clamp(0.0, 1.0);
        match self.palette {
            Palette::Relief if value < 0.0 => ramp(&SEA, value / self.low),
            Palette::Relief => ramp(&LAND, value / self.high),
            Palette::Diverging => colorous::RED_BLUE.eval_continuous(1.0 - share).into_array(),
            Palette::Sequential => colorous::VIRIDIS.eval_continuous(share).into_array(),
        }
    }
}

fn ramp(stops: &[Colour], share: f64) -> Colour {
    let position = share.clamp(0.0, 1.0) * (stops.len() - 1) as f64;
    let below = (position as usize).min(stops.len() - 2);
    mix(stops[below], stops[below + 1], position - below as f64)
}
