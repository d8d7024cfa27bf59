//! Sparse Fourier series, which list only the terms that matter.

use std::vec::Vec;

use crate::Result;
use crate::kernels::magnitude::unit_scale;
use crate::support::heap;
use crate::support::size::Size;
use crate::waves::C64;

/// The frequency k of exp(2πi k·x). On an interval its second component is 0.
pub(crate) type Mode = [i32; 2];
/// The terms of a Fourier series: each mode, with its coefficient.
pub(crate) type Series = Vec<(Mode, C64)>;

/// The sum of two modes.
pub(crate) fn shifted(mode: Mode, by: Mode) -> Mode {
    [mode[0] + by[0], mode[1] + by[1]]
}

/// The Euclidean length |k| of a mode.
pub(crate) fn radius(mode: Mode) -> f64 {
    mode.iter().map(|&k| f64::from(k).powi(2)).sum::<f64>().sqrt()
}

/// The highest mode along each axis.
pub(crate) fn extent(modes: impl IntoIterator<Item = Mode>) -> [usize; 2] {
    let higher =
        |most: [usize; 2], mode: Mode| [0, 1].map(|a| most[a].max(mode[a].unsigned_abs() as usize));
    modes.into_iter().fold([0; 2], higher)
}

/// The l2 norm of the coefficients, found without overflow.
pub(crate) fn series_norm(series: &[(Mode, C64)]) -> f64 {
    let scale = unit_scale(series.iter().fold(0.0, |most, (_, value)| value.l1_norm().max(most)));
    series.iter().map(|(_, value)| (value * scale).norm_sqr()).sum::<f64>().sqrt() / scale
}

/// Puts the terms in the order of their modes.
#[inline(never)]
pub(crate) fn sort_by_mode(series: &mut [(Mode, C64)]) {
    series.sort_unstable_by_key(|(mode, _)| *mode);
}

/// Drops the smallest terms, as long as their l2 norm is within `error`. The rest are sorted by
/// mode.
pub(crate) fn trim(mut series: Series, error: f64) -> Result<Series> {
    let mut dropped = 0.0;
    let unit = 1.0 / error.max(f64::MIN_POSITIVE);
    let share = |value: &C64| (value * unit).norm_sqr();
    let slight = 0.25 / series.len() as f64;
    // Most terms are far too small to be worth sorting.
    series.retain(|(_, value)| {
        dropped += if share(value) <= slight { share(value) } else { 0.0 };
        share(value) > slight
    });
    series.sort_unstable_by(|a, b| share(&b.1).total_cmp(&share(&a.1)).then(a.0.cmp(&b.0)));
    while series.last().is_some_and(|(_, value)| dropped + share(value) <= 1.0) {
        dropped += series.pop().map_or(0.0, |(_, value)| share(&value));
    }
    sort_by_mode(&mut series);
    heap::collect(series.into_iter())
}

/// A dense array with a value for every mode up to some extent.
pub(crate) struct ModeTable<T> {
    /// The highest mode along each axis.
    extent: [i32; 2],
    values: Vec<T>,
}

impl<T: Copy> ModeTable<T> {
    /// Holds `value` at every sum of a mode within `extents[0]` and one within `extents[1]`.
    pub fn new(extents: [[usize; 2]; 2], value: T) -> Result<Self> {
        let extent = [0, 1].map(|axis| extents[0][axis] + extents[1][axis]);
        let len = (Size::new(2 * extent[0] + 1) * (2 * extent[1] + 1)).get()?;
        Ok(Self { extent: extent.map(|n| n as i32), values: heap::filled(value, len)? })
    }

    pub fn at(&mut self, [i, j]: Mode) -> &mut T {
        let [width, height] = self.extent;
        &mut self.values[((i + width) * (2 * height + 1) + j + height) as usize]
    }

    /// Each mode with its value, sorted by mode.
    pub fn entries(&self) -> impl ExactSizeIterator<Item = (Mode, T)> {
        let [width, height] = self.extent;
        let mode = move |at: i32| [at / (2 * height + 1) - width, at % (2 * height + 1) - height];
        self.values.iter().enumerate().map(move |(at, &value)| (mode(at as i32), value))
    }
}
