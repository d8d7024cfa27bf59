//! `swallowtail sht analyse`: from a map to a model.

use std::path::PathBuf;

use clap::Args;
use swallowtail::sphere::MAX_DEGREE;

use super::fit::{Iterations, MapAnalysis};
use super::grid_options::{GridOptions, GridSizes};
use super::planning::Planning;
use crate::commands::options::within;
use crate::formats::array::npy;
use crate::formats::model::{Convention, Normalisation, cube, table};
use crate::formats::samples::Samples;
use crate::support::failure::Result;
use crate::support::input;
use crate::support::output::Output;

#[derive(Args)]
pub struct Analyse {
    /// A .npy or .csv map as `synth` writes it: of shape (nlat, nlon), or ring after ring
    map: PathBuf,
    /// Where the model goes: a table of l, m, C, S under any name, or .csv or .npy
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    #[command(flatten)]
    grid: GridOptions,
    /// The highest degree [default: the highest that the grid resolves]
    #[arg(long, value_name = "L", value_parser = within(0..=MAX_DEGREE))]
    lmax: Option<usize>,
    /// Write the coefficients in this normalisation
    #[arg(
        long,
        visible_alias = "normalization",
        visible_alias = "norm",
        value_name = "NAME",
        ignore_case = true
    )]
    #[arg(default_value = "4pi")]
    normalisation: Normalisation,
    /// Write them for harmonics that include the factor (-1)^m
    #[arg(long)]
    condon_shortley: bool,
    #[command(flatten)]
    iterations: Iterations,
    #[command(flatten)]
    planning: Planning,
}

/// How a model is written.
enum ModelLayout {
    Table { separator: char },
    Cube,
}

impl Analyse {
    pub fn run(self) -> Result<()> {
        let convention =
            Convention { normalisation: self.normalisation, condon_shortley: self.condon_shortley };
        let output = Output::new(&self.output, &self.planning.inputs(&self.map, &self.grid))?;
        let layout = ModelLayout::for_output(&output, convention)?;
        let grid = self.grid.read(&GridSizes::default())?;
        let samples = input::read(&self.map, Samples::parse)?;

        let problem = MapAnalysis::new(
            (&self.map, samples),
            grid,
            self.lmax,
            &self.planning,
            self.iterations,
        )?;
        convention.require_degree(problem.lmax())?;
        let fit = problem.solve()?;
        let (lmax, coefficients) = (fit.lmax, &fit.coefficients);

        match layout {
            ModelLayout::Table { separator } => {
                output.write(|to| table::write(to, separator, convention, lmax, coefficients))?;
            }
            ModelLayout::Cube => {
                let array = cube::arrange(lmax, coefficients)?;
                output.write(|to| npy::write(to, &array.shape, &array.values))?;
            }
        }
        fit.report(&format!("wrote {}: degree {lmax}, {convention}", self.output.display()));
        Ok(())
    }
}

impl ModelLayout {
    fn for_output(output: &Output, convention: Convention) -> Result<Self> {
        match output.extension().as_deref() {
            Some("csv") => Ok(Self::Table { separator: ',' }),
            Some("npy") if convention == Convention::GEODESY => Ok(Self::Cube),
            Some("npy") => Err(output.wrong_extension(
                "an array cannot record its normalisation and phase; write a table such as .txt",
            )),
            Some("png" | "gfc" | "cof") => Err(output
                .wrong_extension("a model is written as a table (such as .txt), .csv or .npy")),
            _ => Ok(Self::Table { separator: ' ' }),
        }
    }
}
