//! `swallowtail sht analyse`: from a map to a model.

use std::path::PathBuf;

use clap::Args;
use swallowtail::sphere::MAX_DEGREE;

use super::fit::{FitOptions, MapAnalysis};
use super::map::MapOptions;
use super::model_output::ModelOutputOptions;
use super::planning::Planning;
use crate::commands::options::within;
use crate::support::failure::Result;

#[derive(Args)]
pub struct Analyse {
    /// NetCDF, HEALPix FITS, a table with coordinates, or a bare array in .npy or .csv
    map: PathBuf,
    #[command(flatten)]
    output: ModelOutputOptions,
    #[command(flatten)]
    reading: MapOptions,
    /// The highest degree [default: the highest that the grid resolves]
    #[arg(long, value_name = "L", value_parser = within(0..=MAX_DEGREE))]
    lmax: Option<usize>,
    #[command(flatten)]
    fitting: FitOptions,
    #[command(flatten)]
    planning: Planning,
}

impl Analyse {
    pub fn run(self) -> Result<()> {
        let output = self.output.open(&self.planning.inputs(&self.map, &self.reading.grid))?;
        let problem =
            MapAnalysis::open((&self.map, &self.reading), self.lmax, &self.planning, self.fitting)?;
        output.convention.require_degree(problem.lmax())?;
        let fit = problem.solve()?;
        output.write(fit.lmax, &fit.coefficients)?;
        fit.report(&format!("wrote {output}: degree {}, {}", fit.lmax, output.convention));
        Ok(())
    }
}
