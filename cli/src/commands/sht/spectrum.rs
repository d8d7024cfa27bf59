//! `swallowtail sht spectrum`: each degree's share of the field's mean square.

use std::f64::consts::PI;
use std::io::{self, Write};
use std::path::PathBuf;

use clap::Args;
use swallowtail::Complex;

use super::fit::{FitOptions, MapAnalysis};
use super::map::MapOptions;
use super::model_options::ModelOptions;
use super::transform::require_finite;
use crate::commands::options::{Threads, title};
use crate::formats::array::npy;
use crate::formats::map::{self, MapFile, Selection, fits, netcdf};
use crate::formats::model::{Model, harmonics};
use crate::formats::samples::Samples;
use crate::pictures::{Caption, chart};
use crate::support::failure::Result;
use crate::support::input;
use crate::support::output::Output;

#[derive(Args)]
pub struct Spectrum {
    /// A model in any format that `synth` reads, or a map: NetCDF, FITS, .npy, or a table with
    /// coordinates
    input: PathBuf,
    /// Where the spectrum goes: .csv, .txt, .npy or .png [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Draw the degrees on a logarithmic scale too, without degree 0
    #[arg(long, visible_alias = "loglog")]
    log_log: bool,
    /// The unit of the field, for a picture [default: the file's own]
    #[arg(long, value_name = "TEXT")]
    units: Option<String>,
    #[command(flatten)]
    map: MapOptions,
    #[command(flatten)]
    fitting: FitOptions,
    #[command(flatten)]
    reading: ModelOptions,
    #[command(flatten)]
    threads: Threads,
}

enum SpectrumInput {
    Model(Model),
    Map(MapFile),
}

/// How a spectrum is written.
enum SpectrumLayout {
    Columns { separator: char },
    Array,
    Picture,
}

impl Spectrum {
    pub fn run(self) -> Result<()> {
        let inputs: Vec<_> = [&*self.input].into_iter().chain(self.map.grid.file()).collect();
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

        let grid = self.map.named_grid()?;
        let selection = self.map.selection(&grid);
        let input = match map::netcdf_length(&self.input) {
            Some(_) => SpectrumInput::Map(MapFile::read(&self.input, selection)?),
            None => input::read(&self.input, |bytes| self.parse(bytes, selection))?,
        };
        let mut units = self.units.clone();
        let (power, detail) = match input {
            SpectrumInput::Model(model) => {
                self.reading.announce(&model);
                (power(model.lmax, model.harmonics()), model.to_string())
            }
            SpectrumInput::Map(file) => {
                let placed = (&*self.input, self.map.place(&self.input, file, grid)?);
                let planning = self.threads.into();
                let problem = MapAnalysis::new(placed, self.reading.lmax, &planning, self.fitting)?;
                let fit = problem.solve()?;
                fit.report(&format!("degree {}", fit.lmax));
                units.get_or_insert_with(|| fit.legend.units.clone());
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
                let label = match units.as_deref().unwrap_or_default() {
                    "" => "Power (mean square)".into(),
                    word if word.chars().all(char::is_alphabetic) => {
                        format!("Mean square, {word}²")
                    }
                    units => format!("Mean square, ({units})²"),
                };
                chart::draw(&power, self.log_log, &caption, ["Degree", &label]).write_png(to)
            }
        })
    }

    /// A text without coordinates is a model, and so is an array of three axes without `--index`.
    fn parse(&self, bytes: &[u8], selection: Selection) -> Result<SpectrumInput> {
        let request = self.reading.request();
        if netcdf::recognise(bytes) || fits::recognise(bytes) {
            return MapFile::parse(bytes, selection).map(SpectrumInput::Map);
        }
        let samples = match npy::recognise(bytes) {
            true => Some(Samples::parse(bytes, selection.variable)?),
            false => Samples::from_table(bytes, selection.variable)?,
        };
        let is_cube = |own: &Samples| own.array.shape.len() == 3 && selection.index.is_empty();
        match samples.filter(|samples| !is_cube(samples)) {
            Some(samples) => MapFile::from_samples(samples, selection).map(SpectrumInput::Map),
            None => Model::parse(bytes, &request).map(SpectrumInput::Model),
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
