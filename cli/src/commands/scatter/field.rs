//! The total field on a grid about the curves.

use std::f64::consts::TAU;

use clap::Args;
use swallowtail::Complex;

use super::Solution;
use crate::commands::options::{finite, within};
use crate::formats::array::npy;
use crate::formats::polyline::Polyline;
use crate::pictures::Caption;
use crate::pictures::plane::{self, Grid};
use crate::support::failure::Result;
use crate::support::memory;
use crate::support::output::Output;
use crate::support::terminal::{Progress, note};

/// The default samples in a wavelength, which show standing waves.
const SAMPLES_A_WAVELENGTH: f64 = 16.0;
/// The default grid is coarser if its direct sum would have more terms than this.
const MOST_TERMS: f64 = 5e9;
/// The fewest samples along the longer side of the default grid.
const LEAST_SAMPLES: usize = 300;

#[derive(Args)]
pub struct FieldOptions {
    /// The field's rectangle [default: a square about the curves]
    #[arg(long, value_name = "XMIN,XMAX,YMIN,YMAX", requires = "field")]
    #[arg(value_parser = window, allow_hyphen_values = true)]
    window: Option<Window>,
    /// The field's points along the longer side [default: from 300 to 900]
    #[arg(long, value_name = "N", requires = "field", value_parser = within(2..=1 << 14))]
    samples: Option<usize>,
}

/// The least and the greatest x, then y.
type Window = [[f64; 2]; 2];

/// The total field at each point of a grid.
pub struct TotalField {
    grid: Grid,
    values: Vec<Complex<f64>>,
}

impl TotalField {
    pub fn check(output: &Output) -> Result<()> {
        match output.extension().as_deref() {
            Some("npy" | "png") => Ok(()),
            _ => Err(output.wrong_extension("a field's name ends in .npy or .png")),
        }
    }

    pub fn new(solution: &Solution, options: &FieldOptions) -> Result<Self> {
        let grid = options.grid(solution);
        let ([[left, right], [bottom, top]], [nx, ny]) = (grid.ranges, grid.counts);
        note(format_args!(
            "the field has {ny} rows of {nx} points; --window {left},{right},{bottom},{top}"
        ));
        let _progress = Progress::start("summing the field".into());
        let (mut points, mut values) = (Vec::new(), memory::zeros(grid.len())?);
        memory::reserve(&mut points, grid.len())?;
        points.extend(grid.points());
        solution.plan.near_field(&solution.currents, points.as_flattened(), &mut values)?;
        let (sin, cos) = solution.angle.sin_cos();
        for (value, [x, y]) in values.iter_mut().zip(points) {
            *value += Complex::cis(TAU * (x * cos + y * sin) / solution.wavelength);
        }
        Ok(Self { grid, values })
    }

    pub fn write(&self, output: &Output, polyline: &Polyline, caption: &Caption) -> Result<()> {
        if output.extension().as_deref() == Some("npy") {
            let [nx, ny] = self.grid.counts;
            return output.write(|to| npy::write(to, &[ny, nx], &self.values));
        }
        let mut sizes = memory::zeros(self.values.len())?;
        sizes.iter_mut().zip(&self.values).for_each(|(size, value)| *size = value.norm());
        let edges = polyline.starts().map(|at| [at, at + 1].map(|end| polyline.vertices[end]));
        output.write(|to| plane::draw(&self.grid, &sizes, edges, caption).write_png(to))
    }
}

impl FieldOptions {
    fn grid(&self, solution: &Solution) -> Grid {
        let window = self.window.unwrap_or_else(|| {
            let reach = 0.75 * solution.extent() + 2.0 * solution.wavelength;
            // Two digits make sides that are easy to state.
            let step = 10_f64.powf(reach.log10().floor() - 1.0);
            let round = |value: f64| {
                let value = (value / step).round() * step;
                format!("{value:.14e}").parse().unwrap_or(value)
            };
            let centres = solution.polyline.bounds().map(|[low, high]| round(low.midpoint(high)));
            centres.map(|centre| [centre - round(reach), centre + round(reach)].map(round))
        });
        let [width, height] = window.map(|[low, high]| high - low);
        let wanted = SAMPLES_A_WAVELENGTH * width.max(height) / solution.wavelength;
        let affordable = (MOST_TERMS / solution.currents.len() as f64).sqrt();
        let samples = (wanted.min(affordable) as usize).clamp(LEAST_SAMPLES, plane::SIDE);
        Grid::new(window, self.samples.unwrap_or(samples))
    }
}

fn window(argument: &str) -> std::result::Result<Window, &'static str> {
    let numbers: Vec<_> = argument.split(',').map(|part| finite(part.trim())).collect();
    let [left, right, bottom, top] = numbers[..] else {
        return Err("not four numbers between commas");
    };
    let window = [[left?, right?], [bottom?, top?]];
    let has_area = window.iter().all(|[low, high]| low < high && (high - low).is_normal());
    has_area.then_some(window).ok_or("each minimum must be below its maximum")
}
