//! `swallowtail sht analyse`: from a map to a model.

use std::path::PathBuf;

use clap::Args;
use swallowtail::sphere::MAX_DEGREE;

use super::fit::{Iterations, MapAnalysis};
use super::grid_options::{GridOptions, GridSizes};
use super::model_output::ModelOutputOptions;
use super::planning::Planning;
use crate::commands::options::within;
use crate::formats::samples::Samples;
use crate::support::failure::Result;
use crate::support::input;

#[derive(Args)]
pub struct Analyse {
    /// A .npy or .csv map as `synth` writes it: of shape (nlat, nlon), or ring after ring
    map: PathBuf,
    #[command(flatten)]
    output: ModelOutputOptions,
    #[command(flatten)]
    grid: GridOptions,
    /// The highest degree [default: the highest that the grid resolves]
    #[arg(long, value_name = "L", value_parser = within(0..=MAX_DEGREE))]
    lmax: Option<usize>,
    #[command(flatten)]
    iterations: Iterations,
    #[command(flatten)]
    planning: Planning,
}

impl Analyse {
    pub fn run(self) -> Result<()> {
        let output = self.output.open(&self.planning.inputs(&self.map, &self.grid))?;
        let grid = self.grid.read(&GridSizes::default())?;
        let samples = input::read(&self.map, |bytes| Samples::parse(bytes, None))?;

        let problem = MapAnalysis::new(
            (&self.map, samples),
            grid,
            self.lmax,
            &self.planning,
            self.iterations,
        )?;
        output.convention.require_degree(problem.lmax())?;
        let fit = problem.solve()?;
        output.write(fit.lmax, &fit.coefficients)?;
        fit.report(&format!("wrote {output}: degree {}, {}", fit.lmax, output.convention));
        Ok(())
    }
}
