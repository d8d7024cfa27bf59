//! Missing values, which must never be transformed as data.

use clap::Args;

use super::Map;
use crate::commands::options::finite;
use crate::formats::map::UNSEEN;
use crate::support::failure::{Result, refuse};
use crate::support::terminal::note;

/// What programs commonly write for a missing value, with either sign.
const USUAL_MARKS: [f64; 12] = [
    999.0,
    999.9,
    999.99,
    9999.0,
    9999.9,
    9999.99,
    32767.0,
    32768.0,
    99999.0,
    999_999.0,
    9_999_999.0,
    9.99e8,
];
/// From this size on, any value that stands far apart from the others is taken for a mark.
const HUGE: f64 = 0.99e10;
/// How many times larger than all others such a value is.
const FAR_APART: f64 = 1e4;
/// Larger marks are taken for such even where a map holds nothing else.
const HUGE_ALONE: [f64; 3] = [1e20, 9.969_21e36, UNSEEN];

/// The value that a bare array has where data are missing.
#[derive(Clone, Copy)]
pub enum Mark {
    Value(f64),
    None,
}

/// The points of a map without data.
#[derive(Default)]
pub struct Gaps {
    /// The value that stood for them, if the file did not declare it.
    mark: Option<f64>,
    /// Whether all are HEALPix's [`UNSEEN`] pixels.
    are_unseen: bool,
}

impl Gaps {
    /// Turns every missing value into NaN.
    pub fn find(values: &mut [f64], stated: Option<Mark>) -> Self {
        let mut has_others = false;
        let mut has_unseen = false;
        for value in values.iter_mut() {
            let is_stated = matches!(stated, Some(Mark::Value(mark)) if is_near(*value, mark));
            if is_near(*value, UNSEEN) {
                (*value, has_unseen) = (f64::NAN, true);
            } else if is_stated || !value.is_finite() {
                (*value, has_others) = (f64::NAN, true);
            }
        }
        let mark = if stated.is_none() { undeclared_mark(values) } else { None };
        values.iter_mut().filter(|value| Some(**value) == mark).for_each(|value| *value = f64::NAN);
        Self { mark, are_unseen: has_unseen && !has_others && mark.is_none() }
    }

    /// Words for so many gaps among the points of a `map`; `None` if it has none.
    pub fn describe(&self, map: &Map) -> Option<String> {
        let count = map.values.iter().filter(|value| value.is_nan()).count();
        let share = format!("{count} of {} values", map.values.len());
        (count > 0).then(|| match self.mark {
            _ if self.are_unseen => format!("{share} are UNSEEN"),
            Some(mark) => format!(
                "{share} are missing, since {} looks like a fill value (pass --missing none if it \
                 is data)",
                if mark.abs() < HUGE {
                    (mark as f32).to_string()
                } else {
                    format!("{:e}", mark as f32)
                }
            ),
            None => format!("{share} are missing (NaN or a fill value)"),
        })
    }
}

/// Equal, but for a passage through single precision or a short decimal.
fn is_near(value: f64, mark: f64) -> bool {
    (value - mark).abs() <= f64::from(f32::EPSILON) * mark.abs()
        || (mark.abs() > HUGE && (value / mark - 1.0).abs() < 1e-5)
}

/// The least or the greatest value, if it is a usual mark and stands apart from the rest.
fn undeclared_mark(values: &[f64]) -> Option<f64> {
    let range = |without: f64| {
        let rest = values.iter().filter(|&&value| value != without);
        rest.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], &value| {
            [low.min(value), high.max(value)]
        })
    };
    range(f64::NAN).into_iter().filter(|end| end.is_finite()).find(|&end| {
        if end.abs() < HUGE && !USUAL_MARKS.iter().any(|&mark| is_near(end.abs(), mark)) {
            return false;
        }
        let [low, high] = range(end);
        if low > high {
            HUGE_ALONE.iter().any(|&mark| is_near(end, mark))
        } else if end.abs() < HUGE {
            (low - end).max(end - high) > 0.5 * (high - low)
        } else {
            end.abs() > FAR_APART * low.abs().max(high.abs())
        }
    })
}

pub fn mark(argument: &str) -> std::result::Result<Mark, &'static str> {
    match argument.to_lowercase().as_str() {
        "none" | "nan" => Ok(Mark::None),
        _ => finite(argument).map(Mark::Value).map_err(|_| "not a number, or `none`"),
    }
}

#[derive(Args, Clone, Copy)]
pub struct Filling {
    /// Put this number, or the `mean` of the data, where values are missing [default: refuse such
    /// a map, but take HEALPix's UNSEEN for 0]
    #[arg(long, value_name = "VALUE", value_parser = filler, allow_hyphen_values = true)]
    fill: Option<Filler>,
}

#[derive(Clone, Copy)]
enum Filler {
    Value(f64),
    Mean,
}

fn filler(argument: &str) -> std::result::Result<Filler, &'static str> {
    match argument.to_lowercase().as_str() {
        "mean" => Ok(Filler::Mean),
        "zero" => Ok(Filler::Value(0.0)),
        _ => finite(argument).map(Filler::Value).map_err(|_| "not a number, or `mean`"),
    }
}

impl Filling {
    /// Leaves the `map` without gaps, or refuses it.
    pub fn apply(self, map: &mut Map, gaps: &Gaps) -> Result<()> {
        let Some(words) = gaps.describe(map) else { return Ok(()) };
        if map.values.iter().all(|value| value.is_nan()) {
            refuse!("the map holds no data: {words}");
        }
        let is_healpix = map.mesh.grid == swallowtail::sphere::Grid::Healpix;
        let value = match self.fill {
            Some(Filler::Value(value)) => value,
            Some(Filler::Mean) => mean(map),
            None if gaps.are_unseen && is_healpix => 0.0,
            None => refuse!(
                "{words}; a transform needs the whole sphere, so fill the gaps with --fill 0, \
                 --fill mean or another number"
            ),
        };
        map.values.iter_mut().filter(|own| own.is_nan()).for_each(|own| *own = value);
        note(format_args!(
            "note: {words}; they are taken as {value}, and the result depends on that"
        ));
        Ok(())
    }
}

/// Over the area that has data.
fn mean(map: &Map) -> f64 {
    let (mut sum, mut area) = (0.0, 0.0);
    for (ring, row) in map.mesh.rings.iter().zip(map.rows()) {
        // A pole of Driscoll and Healy's grid has no weight.
        let weight = ring.weight.max(1e-30);
        for value in row.iter().filter(|value| !value.is_nan()) {
            (sum, area) = (sum + weight * value, area + weight);
        }
    }
    sum / area
}
