//! `swallowtail sht spectrum`: each degree's share of the field's mean square.

use std::f64::consts::PI;
use std::io::{self, Write};
use std::path::PathBuf;

use clap::Args;
use swallowtail::Complex;

use super::fit::{Iterations, MapAnalysis};
use super::grid_options::{GridOptions, GridSizes};
use super::model_options::ModelOptions;
use super::transform::require_finite;
use crate::commands::options::{Threads, title};
use crate::formats::array::npy;
use crate::formats::model::{Model, harmonics};
use crate::formats::samples::Samples;
use crate::pictures::{Caption, chart};
use crate::support::failure::Result;
use crate::support::input;
use crate::support::output::Output;

#[derive(Args)]
pub struct Spectrum {
    /// A model in any format that `synth` reads, or a map: .npy, or .csv with coordinates
    input: PathBuf,
    /// Where the spectrum goes: .csv, .txt, .npy or .png [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    grid: GridOptions,
    #[command(flatten)]
    iterations: Iterations,
    #[command(flatten)]
    reading: ModelOptions,
    #[command(flatten)]
    threads: Threads,
}

enum SpectrumInput {
    Model(Model),
    Map(Samples),
}

/// How a spectrum is written.
enum SpectrumLayout {
    Columns { separator: char },
    Array,
    Picture,
}

impl Spectrum {
    pub fn run(self) -> Result<()> {
        let inputs: Vec<_> = [&*self.input].into_iter().chain(self.grid.file()).collect();
        let output = match &self.output {
            Some(path) => Output::new(path, &inputs)?,
            None => Output::stdout(),
        };
        let layout = match output.extension().as_deref() {
            None | Some("txt") => SpectrumLayout::Columns { separator: ' ' },
            Some("csv") => SpectrumLayout::Columns { separator: ',' },
            Some("npy") => SpectrumLayout::Array,
            Some("png") => SpectrumLayout::Picture,
            _ => {
                return Err(
                    output.wrong_extension("a spectrum's name ends in .csv, .txt, .npy or .png")
                );
            }
        };

        let (power, detail) = match input::read(&self.input, |bytes| self.parse(bytes))? {
            SpectrumInput::Model(model) => {
                self.reading.announce(&model);
                (power(model.lmax, model.harmonics()), model.to_string())
            }
            SpectrumInput::Map(samples) => {
                let (grid, planning) =
                    (self.grid.read(&GridSizes::default())?, self.threads.into());
                let problem = MapAnalysis::new(
                    (&self.input, samples),
                    grid,
                    self.reading.lmax,
                    &planning,
                    self.iterations,
                )?;
                let fit = problem.solve()?;
                fit.report(&format!("degree {}", fit.lmax));
                (
                    power(fit.lmax, harmonics(fit.lmax, &fit.coefficients)),
                    format!("Map on a {}", fit.mesh),
                )
            }
        };
        require_finite(power.iter().copied())?;

        output.write(|to| match layout {
            SpectrumLayout::Columns { separator } => write_columns(to, separator, &power),
            SpectrumLayout::Array => npy::write(to, &[power.len()], &power),
            SpectrumLayout::Picture => {
                let caption =
                    Caption { title: format!("Spectrum of {}", title(&self.input)), detail };
                chart::draw(&power, &caption, "Degree", "Power (mean square)").write_png(to)
            }
        })
    }

    fn parse(&self, bytes: &[u8]) -> Result<SpectrumInput> {
        let request = self.reading.request();
        if !npy::recognise(bytes) {
            return match Samples::from_table(bytes, None)? {
                Some(samples) => Ok(SpectrumInput::Map(samples)),
                None => Model::from_text(bytes, &request).map(SpectrumInput::Model),
            };
        }
        let array = npy::parse(bytes)?;
        if array.shape.len() == 3 {
            Model::from_array(&array, &request).map(SpectrumInput::Model)
        } else {
            Ok(SpectrumInput::Map(array.into()))
        }
    }
}

/// Parseval's sum, degree by degree. An order above zero also stands for its negative.
fn power(lmax: usize, harmonics: impl Iterator<Item = (usize, usize, Complex<f64>)>) -> Vec<f64> {
    let mut power = vec![0.0; lmax + 1];
    for (l, m, a) in harmonics {
        power[l] += a.norm_sqr() / if m == 0 { 4.0 * PI } else { 2.0 * PI };
    }
    power
}

/// Writes each degree and its power, to fifteen digits: the last two of a double would only show
/// rounding.
fn write_columns(to: &mut dyn Write, separator: char, power: &[f64]) -> io::Result<()> {
    writeln!(to, "{}", if separator == ',' { "degree,power" } else { "# degree power" })?;
    power.iter().enumerate().try_for_each(|(l, power)| writeln!(to, "{l}{separator}{power:.14e}"))
}
