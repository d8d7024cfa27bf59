//! The arguments that say how to write a model, and its writing.

use std::fmt;
use std::path::{Path, PathBuf};

use clap::Args;
use swallowtail::Complex;

use crate::commands::options::positive;
use crate::formats::array::npy;
use crate::formats::model::{Convention, Normalisation, cube, gfc, table};
use crate::support::failure::Result;
use crate::support::output::Output;
use crate::support::terminal::note;

#[derive(Args)]
pub struct ModelOutputOptions {
    /// Where the model goes: a table of l, m, C, S under any name, or .csv, .npy or ICGEM's .gfc
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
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
    /// The reference radius for the header of a .gfc, in km
    #[arg(long, value_name = "KM", value_parser = positive)]
    radius: Option<f64>,
    /// The gravitational parameter for the header of a .gfc, in m^3/s^2
    #[arg(long, value_name = "GM", value_parser = positive)]
    gm: Option<f64>,
}

/// A place for a model. It is shown as its name.
pub struct ModelOutput {
    path: PathBuf,
    output: Output,
    layout: ModelLayout,
    pub convention: Convention,
}

enum ModelLayout {
    Table { separator: char },
    Cube,
    Icgem(gfc::Header),
}

impl ModelOutputOptions {
    /// Checks, before any long work, that the model can be written as asked.
    pub fn open(&self, inputs: &[&Path]) -> Result<ModelOutput> {
        let convention =
            Convention { normalisation: self.normalisation, condon_shortley: self.condon_shortley };
        let output = Output::new(&self.output, inputs)?;
        let layout =
            self.layout(&output, convention).map_err(|cause| output.wrong_extension(cause))?;
        Ok(ModelOutput { path: self.output.clone(), output, layout, convention })
    }

    fn layout(
        &self,
        output: &Output,
        convention: Convention,
    ) -> std::result::Result<ModelLayout, &'static str> {
        match output.extension().as_deref() {
            Some("gfc") => {
                let name = self.output.file_stem().unwrap_or_default().to_string_lossy();
                let radius = self.radius.map(|km| km * 1e3);
                gfc::Header::new(&name, convention, radius, self.gm).map(ModelLayout::Icgem).ok_or(
                    "an ICGEM model is 4pi-normalised or unnormalised, without the Condon-Shortley \
                     phase; write a table such as .txt",
                )
            }
            _ if self.radius.or(self.gm).is_some() => Err("--radius and --gm are for .gfc"),
            Some("csv") => Ok(ModelLayout::Table { separator: ',' }),
            Some("npy") if convention == Convention::GEODESY => Ok(ModelLayout::Cube),
            Some("npy") => Err(
                "an array cannot record its normalisation and phase; write a table such as .txt",
            ),
            Some("png" | "cof" | "shc" | "gz" | "nc" | "fits") => {
                Err("a model is written as a table (such as .txt), .csv, .npy or .gfc")
            }
            _ => Ok(ModelLayout::Table { separator: ' ' }),
        }
    }
}

impl ModelOutput {
    /// Writes the library's `coefficients`.
    pub fn write(&self, lmax: usize, coefficients: &[Complex<f64>]) -> Result<()> {
        let Self { output, convention, .. } = self;
        match &self.layout {
            &ModelLayout::Table { separator } => {
                output.write(|to| table::write(to, separator, *convention, lmax, coefficients))
            }
            ModelLayout::Cube => {
                let array = cube::arrange(lmax, coefficients)?;
                output.write(|to| npy::write(to, &array.shape, &array.values))
            }
            ModelLayout::Icgem(header) => {
                output.write(|to| gfc::write(to, header, lmax, coefficients))?;
                if header.has_placeholders() {
                    note(
                        "note: the header has 1 for a constant that --radius or --gm did not give",
                    );
                }
                Ok(())
            }
        }
    }
}

impl fmt::Display for ModelOutput {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.path.display().fmt(f)
    }
}
