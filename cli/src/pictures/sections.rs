//! Seismic sections side by side, with time running down.

use super::axes::{Axis, Frame, number_ticks, spaced};
use super::colours::{ColourScale, Palette};
use super::image::{self, Raster, tent};
use super::{Canvas, Caption};

const HEIGHT: usize = 900;
/// The pixels beside each section: for its time axis, and for its colour bar.
const MARGINS: [usize; 2] = [110, 150];
const MARK: [u8; 3] = [0, 130, 60];
const SPECTRUM_MARK: [u8; 3] = [255, 90, 60];

pub struct Section<'a> {
    pub caption: Caption,
    /// Each trace, and its place across the section, in any order.
    pub traces: Vec<(f64, &'a [f64])>,
    pub across: String,
    /// The amplitude at which the colours end.
    pub clip: f64,
    /// A line through these places and times.
    pub mark: Vec<(f64, f64)>,
}

/// The times of a trace's samples.
pub struct Times {
    pub start: f64,
    /// The time between samples. Without one, samples are counted.
    pub interval: Option<f64>,
}

/// The amplitude that this `share` of the samples do not exceed, leaving out those that are muted.
pub fn clip(traces: &[(f64, &[f64])], share: f64) -> f64 {
    let samples = traces.iter().flat_map(|(_, trace)| *trace);
    let mut sizes: Vec<f64> = samples.map(|value| value.abs()).filter(|&size| size > 0.0).collect();
    let Some(last) = sizes.len().checked_sub(1) else { return 1.0 };
    let (_, size, above) =
        sizes.select_nth_unstable_by((share * last as f64) as usize, f64::total_cmp);
    // Clean synthetic data is nearly all rounding error.
    size.max(above.iter().fold(0.0, |largest, &size| size.max(largest)) * 1e-2)
}

pub fn draw(sections: &[Section], times: &Times) -> Canvas {
    draw_with_spectrum(sections, None, times)
}

/// The section at the index `spectrum` has no negative values, and its colours start at zero.
pub fn draw_with_spectrum(sections: &[Section], spectrum: Option<usize>, times: &Times) -> Canvas {
    let width = if sections.len() == 1 { 1000 } else { 440 };
    let pitch = width + MARGINS[0] + MARGINS[1];
    let mut canvas = Canvas::new(sections.len() * pitch, HEIGHT + 176);
    for (index, section) in sections.iter().enumerate() {
        let left = (index * pitch + MARGINS[0]) as f64;
        let frame = Frame { left, top: 92.0, width: width as f64, height: HEIGHT as f64 };
        section.draw(&mut canvas, frame, times, spectrum == Some(index));
    }
    canvas
}

impl Section<'_> {
    fn draw(&self, canvas: &mut Canvas, frame: Frame, times: &Times, is_spectrum: bool) {
        let mut traces = self.traces.clone();
        traces.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (Some(&(least, first)), Some(&(greatest, _))) = (traces.first(), traces.last()) else {
            return;
        };
        let half = (greatest - least) / (2 * traces.len().max(2) - 2) as f64;
        let half = if half > 0.0 { half } else { 0.5 };
        let (left, right) = (least - half, greatest + half);
        let (start, step) = times.interval.map_or((0.0, 1.0), |interval| (times.start, interval));
        let (top, bottom) = (start - 0.5 * step, start + (first.len() as f64 - 0.5) * step);

        let (scale, mark) = match is_spectrum {
            true => (ColourScale::new(Palette::Sequential, 0.0, self.clip), SPECTRUM_MARK),
            false => (ColourScale::new(Palette::Diverging, -self.clip, self.clip), MARK),
        };
        image::paint(canvas, frame, &resample(&traces, [left, right], frame), &scale);
        let point = |(place, time): (f64, f64)| {
            let shares = [(place - left) / (right - left), (bottom - time) / (bottom - top)];
            frame.point(shares[0].clamp(0.0, 1.0), shares[1].clamp(0.0, 1.0))
        };
        for pair in self.mark.windows(2) {
            canvas.line(point(pair[0]), point(pair[1]), 2.5, mark);
        }

        let x =
            Axis { label: self.across.clone(), ticks: spaced(number_ticks(left, right), frame) };
        let mut ticks = number_ticks(top, bottom);
        ticks.iter_mut().for_each(|tick| tick.share = 1.0 - tick.share);
        let label = if times.interval.is_some() { "Time (s)" } else { "Sample" };
        frame.draw(canvas, &self.caption, &x, &Axis { label: label.into(), ticks });
    }
}

/// Each column of pixels shows the nearest of the sorted `traces`.
fn resample(traces: &[(f64, &[f64])], [left, right]: [f64; 2], frame: Frame) -> Raster {
    let nearest = |x: usize| {
        let place = left + (x as f64 + 0.5) / frame.width * (right - left);
        let after = traces.partition_point(|trace| trace.0 < place).min(traces.len() - 1);
        let (before, after) = (traces[after.saturating_sub(1)], traces[after]);
        if place - before.0 < after.0 - place { before.1 } else { after.1 }
    };
    let columns: Vec<_> = (0..frame.width as usize).map(nearest).collect();
    let samples = columns[0].len();
    let samples_a_pixel = samples as f64 / frame.height;
    let mut values = Vec::with_capacity(columns.len() * HEIGHT);
    for y in 0..HEIGHT {
        let clamp = |index: isize| index.clamp(0, samples as isize - 1) as usize;
        let weights = tent((y as f64 + 0.5) * samples_a_pixel - 0.5, samples_a_pixel, clamp);
        let pixel = |trace: &&[f64]| weights.iter().map(|&(i, w)| w * trace[i]).sum::<f64>();
        values.extend(columns.iter().map(pixel));
    }
    Raster { width: columns.len(), values }
}
