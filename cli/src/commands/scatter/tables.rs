//! The currents and the radar cross-section, as numbers or as a chart.

use swallowtail::scattering::Segment;

use super::Solution;
use crate::formats::array::{csv, npy};
use crate::pictures::{Canvas, Caption, chart};
use crate::support::failure::Result;
use crate::support::memory;
use crate::support::output::Output;

pub const MAX_ANGLES: usize = 360 << 14;
/// The default directions for each wavelength of the curves' extent, which gives the narrowest lobe
/// four or more.
const ANGLES_A_WAVELENGTH: f64 = 40.0;
/// A chart shows nulls down to so many decibels below its peak.
const CHART_DECIBELS: f64 = 80.0;

pub enum ResultTable {
    /// For each segment: x, y, its length, and the current's real and imaginary part.
    Currents(Vec<[f64; 5]>),
    /// For each direction: the angle in degrees, the width, and that in decibels above a
    /// wavelength.
    CrossSection(Vec<[f64; 3]>),
}

impl ResultTable {
    pub fn check(output: &Output) -> Result<()> {
        match output.extension().as_deref() {
            None | Some("csv" | "npy" | "png") => Ok(()),
            _ => Err(output.wrong_extension("the name must end in .csv, .npy or .png")),
        }
    }

    pub fn of_currents(solution: &Solution) -> Result<Self> {
        let mut rows = Vec::new();
        for (segment, current) in solution.plan.segments().zip(&solution.currents) {
            let Segment { midpoint: [x, y], length, .. } = segment;
            memory::push(&mut rows, [x, y, length, current.re, current.im])?;
        }
        Ok(Self::Currents(rows))
    }

    pub fn of_cross_section(solution: &Solution, count: Option<usize>) -> Result<Self> {
        // Every whole degree is among the default directions.
        let a_degree = ANGLES_A_WAVELENGTH * solution.extent() / solution.wavelength / 360.0;
        let count = count.unwrap_or((360 * (a_degree.ceil() as usize).max(2)).min(MAX_ANGLES));
        let degrees = |index: usize| 360.0 * index as f64 / count as f64;
        let (mut angles, mut widths) = (memory::zeros(count)?, memory::zeros(count)?);
        angles.iter_mut().enumerate().for_each(|(i, angle)| *angle = degrees(i).to_radians());
        solution.plan.cross_section(&solution.currents, &angles, &mut widths)?;
        let mut rows = Vec::new();
        for (index, width) in widths.into_iter().enumerate() {
            let decibels = 10.0 * (width / solution.wavelength).max(f64::MIN_POSITIVE).log10();
            memory::push(&mut rows, [degrees(index), width, decibels])?;
        }
        Ok(Self::CrossSection(rows))
    }

    pub fn subject(&self) -> &'static str {
        match self {
            Self::Currents(_) => "Currents",
            Self::CrossSection(_) => "Radar cross-section",
        }
    }

    pub fn write(&self, output: &Output, caption: &Caption) -> Result<()> {
        let (names, values): (&[&str], _) = match self {
            Self::Currents(rows) => {
                (&["x", "y", "length", "real", "imaginary"], rows.as_flattened())
            }
            Self::CrossSection(rows) => (&["angle", "width", "decibels"], rows.as_flattened()),
        };
        output.write(|to| match (output.extension().as_deref(), self) {
            (Some("npy"), _) => npy::write(to, &[values.len() / names.len(), names.len()], values),
            (Some("png"), Self::Currents(rows)) => draw_currents(rows, caption).write_png(to),
            (Some("png"), Self::CrossSection(rows)) => draw_widths(rows, caption).write_png(to),
            _ => {
                writeln!(to, "{}", names.join(","))?;
                csv::write(to, names.len(), values)
            }
        })
    }
}

fn draw_currents(rows: &[[f64; 5]], caption: &Caption) -> Canvas {
    let mut end = 0.0;
    let point = |&[_, _, length, re, im]: &[f64; 5]| {
        end += length;
        [end - length / 2.0, re.hypot(im)]
    };
    let points: Vec<_> = rows.iter().map(point).collect();
    let labels = ["Length along the curves", "η₀ |J|, for a unit incident field"];
    chart::draw_line(&points, (end, None), caption, labels)
}

fn draw_widths(rows: &[[f64; 3]], caption: &Caption) -> Canvas {
    let floor = rows.iter().fold(f64::MIN, |peak, row| peak.max(row[2])) - CHART_DECIBELS;
    let closed = rows.iter().copied().chain([[360.0, rows[0][1], rows[0][2]]]);
    let points: Vec<_> = closed.map(|[angle, _, decibels]| [angle, decibels.max(floor)]).collect();
    let labels = ["Direction (degrees from the x axis)", "Width (dB above a wavelength)"];
    chart::draw_line(&points, (360.0, Some(45.0)), caption, labels)
}
