//! The medium of the Helmholtz equation: its speed, attenuation, density and surface.

use std::path::{Path, PathBuf};

use clap::Args;
use swallowtail::helmholtz::{HelmholtzOptions, MAX_UNKNOWNS};

use crate::commands::medium::property::{Rule, file, property, require};
use crate::commands::medium::{Geometry, Medium, Storage, misplaced_depth};
use crate::commands::options::{positive, within};
use crate::support::failure::{Result, refuse};

#[derive(Args)]
pub struct ModelOptions {
    /// The wave speed c, on 2 or 3 axes: .npy, RSF, raw float32, or SEG-Y or SU of shape (traces, samples)
    #[arg(long, value_name = "FILE")]
    pub speed: PathBuf,
    #[command(flatten)]
    pub storage: Storage,
    /// Reads the traces of the medium as lines of so many, which makes three axes
    #[arg(long, value_name = "N", value_parser = within(1..=MAX_UNKNOWNS))]
    traces_per_line: Option<usize>,
    /// The distance between points: one for all axes, or H1,H2 with one for each [default: an RSF file's]
    #[arg(long, value_name = "H", value_parser = positive, value_delimiter = ',')]
    spacing: Vec<f64>,
    /// The quality factor, from 1: a number, or a file like the speed's [default: no attenuation]
    #[arg(long, value_name = "Q", allow_negative_numbers = true)]
    quality: Option<PathBuf>,
    /// The density: a number, or a file like the speed's [default: constant]
    #[arg(long, value_name = "RHO", allow_negative_numbers = true)]
    density: Option<PathBuf>,
    /// The field is zero at index 0 of the last axis, as pressure is at the surface of the sea
    #[arg(long)]
    free_surface: bool,
}

/// A medium whose values are all within their ranges.
pub struct Model {
    pub grid: Geometry,
    pub speed: Vec<f64>,
    /// No value, one for all points, or one for each.
    quality: Vec<f64>,
    density: Vec<f64>,
    pub free_surface: bool,
    /// The grid in the library's order, whose first axis is an array's last.
    extents: Vec<usize>,
    spacings: Vec<f64>,
}

const POSITIVE: Rule = ("positive and finite", |value| value > 0.0 && value.is_finite());
const FROM_ONE: Rule = ("at least 1 and finite", |value| value >= 1.0 && value.is_finite());

impl ModelOptions {
    pub fn files(&self) -> impl Iterator<Item = &Path> {
        let properties = [&self.quality, &self.density].map(|argument| file(argument.as_deref()));
        properties.into_iter().flatten().chain([self.speed.as_path()])
    }

    pub fn read(&self) -> Result<Model> {
        let Medium { grid, values: speed } =
            Medium::read(&self.speed, &self.storage, self.traces_per_line, &self.spacing)?;
        require(&self.speed, "speed", POSITIVE, &grid, &speed)?;
        if let Some(label) = misplaced_depth(&grid).filter(|_| self.free_surface) {
            refuse!(
                "{}: with {label}, --free-surface would lie on the model's side; make depth axis 1, \
                 or correct the labels",
                self.speed.display()
            );
        }
        Ok(Model {
            quality: self.property("quality", self.quality.as_deref(), FROM_ONE, &grid)?,
            density: self.property("density", self.density.as_deref(), POSITIVE, &grid)?,
            free_surface: self.free_surface,
            extents: grid.shape.iter().rev().copied().collect(),
            spacings: grid.spacings.iter().rev().copied().collect(),
            grid,
            speed,
        })
    }

    /// The values of a file that is stored as the speed is, and lies on its `grid`.
    pub fn read_beside(&self, path: &Path, grid: &Geometry) -> Result<Vec<f64>> {
        Medium::read_on(grid, "speed", path, &self.storage, self.traces_per_line)
    }

    fn property(
        &self,
        name: &str,
        argument: Option<&Path>,
        rule: Rule,
        grid: &Geometry,
    ) -> Result<Vec<f64>> {
        property(name, argument, rule, grid, |path| self.read_beside(path, grid))
    }
}

impl Model {
    /// The library's options for this medium at the angular frequency `omega`.
    pub fn options(&self, omega: f64) -> HelmholtzOptions<'_> {
        let mut options =
            HelmholtzOptions::new(&self.extents, &self.speed, self.grid.coarsest(), omega);
        if self.grid.common_spacing().is_none() {
            options.spacings = &self.spacings;
        }
        (options.quality, options.density) = (&self.quality, &self.density);
        options.free_surface = self.free_surface;
        options
    }
}
