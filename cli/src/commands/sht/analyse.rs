//! `swallowtail sht analyse`: from a map to a model.

use std::path::PathBuf;

use clap::Args;
use swallowtail::sphere::MAX_DEGREE;

use super::map::Map;
use super::planning::Planning;
use super::transform::{Grid, Transform, relative_error};
use crate::commands::options::within;
use crate::formats::array::{Array, npy};
use crate::formats::model::{Convention, Normalisation, cube, table};
use crate::support::failure::Result;
use crate::support::input;
use crate::support::output::Output;
use crate::support::terminal::note;

/// A residual above this is more than the rounding of a map in single precision.
const NOTABLE_RESIDUAL: f64 = 1e-5;

#[derive(Args)]
pub struct Analyse {
    /// A .npy or .csv array of shape (nlat, nlon), north first, starting at longitude 0
    map: PathBuf,
    /// Where the model goes: a table of l, m, C, S under any name, or .csv or .npy
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// The kind of grid that the map lies on
    #[arg(long, value_name = "G", default_value = "gauss", ignore_case = true)]
    grid: Grid,
    /// The highest degree [default: the highest that the grid resolves]
    #[arg(long, value_name = "L", value_parser = within(0..=MAX_DEGREE))]
    lmax: Option<usize>,
    /// Write the coefficients in this normalisation
    #[arg(long, alias = "normalization", alias = "norm", value_name = "NAME", ignore_case = true)]
    #[arg(default_value = "4pi")]
    normalisation: Normalisation,
    /// Write them for harmonics that include the factor (-1)^m
    #[arg(long)]
    condon_shortley: bool,
    #[command(flatten)]
    planning: Planning,
}

enum Layout {
    Table { separator: char },
    Cube,
}

impl Analyse {
    pub fn run(self) -> Result<()> {
        let convention =
            Convention { normalisation: self.normalisation, condon_shortley: self.condon_shortley };
        let output = Output::new(&self.output, &self.planning.inputs(&self.map))?;
        let layout = Layout::for_output(&output, convention)?;
        let map = input::read(&self.map, |bytes| Map::new(self.grid, Array::parse(bytes)?))?;

        let mut transform = Transform::for_map(&map, self.lmax, &self.planning)?;
        let lmax = transform.lmax();
        convention.require_degree(lmax)?;
        let coefficients = transform.analysis(&map)?;
        // A grid has more points than a model has terms, so not every map is a model's.
        let fitted = transform.synthesis(&coefficients)?.values;
        let residual = relative_error(map.values.iter().copied().zip(fitted.iter().copied()));
        drop((fitted, transform));

        match layout {
            Layout::Table { separator } => {
                output.write(|to| table::write(to, separator, convention, lmax, &coefficients))?;
            }
            Layout::Cube => {
                let array = cube::arrange(lmax, &coefficients)?;
                output.write(|to| npy::write(to, &array.shape, &array.values))?;
            }
        }
        note(format_args!(
            "wrote {}: degree {lmax}, {convention}, from a {map}; residual {residual:.1e}",
            self.output.display()
        ));
        if residual > NOTABLE_RESIDUAL {
            note(format_args!(
                "note: the map holds detail above degree {lmax}, or does not lie on a {} grid",
                self.grid.name()
            ));
        }
        Ok(())
    }
}

impl Layout {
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
