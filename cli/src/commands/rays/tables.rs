//! The tables of `swallowtail green`: from a medium, or from a saved plan.

use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args};
use swallowtail::green::{Green, GreenOptions, Material};
use swallowtail::{OpenOptions, PlanKind};

use super::axes::AxisOrder;
use super::{PointSource, explain};
use crate::commands::medium::property::{Rule, file, property};
use crate::commands::medium::{Geometry, Medium, Storage};
use crate::commands::options::{Threads, finite, positive, within};
use crate::support::failure::{Result, refuse};
use crate::support::input;
use crate::support::terminal::with_bar;

const QUALITY: Rule = ("at least 1", |value| value >= 1.0);

#[derive(Args)]
#[command(group(ArgGroup::new("medium").required(true).args(["speed", "density", "plan"])))]
pub struct TableOptions {
    /// The wave speed c, on 2 or 3 axes: .npy, RSF, raw float32, or SEG-Y or SU of shape (traces, samples)
    #[arg(long, value_name = "FILE")]
    speed: Option<PathBuf>,
    /// The density, on 3 axes, for elastic waves in place of --speed
    #[arg(long, value_name = "FILE", requires_all = ["lambda", "mu"])]
    density: Option<PathBuf>,
    /// Lamé's first parameter
    #[arg(long, value_name = "FILE", requires = "density", conflicts_with_all = ["speed", "plan"])]
    lambda: Option<PathBuf>,
    /// The shear modulus
    #[arg(long, value_name = "FILE", requires = "density", conflicts_with_all = ["speed", "plan"])]
    mu: Option<PathBuf>,
    /// The quality factor of sound, from 1: a number, or a file like the speed's [default: no attenuation]
    #[arg(long, value_name = "Q", allow_negative_numbers = true, conflicts_with_all = ["density", "plan"])]
    quality: Option<PathBuf>,
    /// Tables that --save-plan wrote, in place of the medium; give the same --sweep-axis again
    #[arg(long, value_name = "FILE")]
    #[arg(conflicts_with_all = ["spacing", "planes", "gap", "table_step", "traces_per_line", "shape"])]
    plan: Option<PathBuf>,
    #[command(flatten)]
    pub storage: Storage,
    /// Reads the traces of the medium as lines of so many, which makes three axes
    #[arg(long, value_name = "N", value_parser = within(1..=swallowtail::green::MAX_POINTS))]
    traces_per_line: Option<usize>,
    /// The distance between points, along every axis [default: an RSF file's]
    #[arg(long, value_name = "H", value_parser = positive)]
    spacing: Option<f64>,
    /// The axis along which waves are handed on [default: 0; for seismic models, the last]
    #[arg(long, value_name = "AXIS")]
    sweep_axis: Option<usize>,
    /// The planes of secondary sources, by their indices along that axis [default: from the caustics]
    #[arg(long, value_name = "I,...", value_parser = finite, value_delimiter = ',')]
    planes: Option<Vec<f64>>,
    /// The points between a plane and its layer [default: a third of a layer]
    #[arg(long, value_name = "POINTS", value_parser = positive)]
    gap: Option<f64>,
    /// The step of the grids on which tables are computed [default: from the medium]
    #[arg(long, value_name = "POINTS", value_parser = positive)]
    table_step: Option<f64>,
    #[command(flatten)]
    threads: Threads,
}

/// A plan, and how its grid relates to the user's arrays.
pub struct PreparedTables {
    pub plan: Green,
    pub axes: AxisOrder,
    pub grid: Geometry,
}

impl TableOptions {
    /// The input files. The one that names the medium comes first.
    pub fn files(&self) -> Vec<&Path> {
        [&self.speed, &self.plan, &self.density, &self.lambda, &self.mu]
            .into_iter()
            .flat_map(Option::as_deref)
            .chain(file(self.quality.as_deref()))
            .collect()
    }

    /// Refuses the `sources`, and whatever else `check` finds in the shape, before the long work.
    pub fn prepare(
        &self,
        sources: &[PointSource],
        check: impl Fn(&[usize], usize) -> Result<()>,
    ) -> Result<PreparedTables> {
        let check = |axes: &AxisOrder, entries: usize| {
            sources.iter().try_for_each(|source| source.check(&axes.shape))?;
            check(&axes.shape, entries)
        };
        if let Some(path) = &self.plan {
            let mut options = OpenOptions::default();
            options.threads = self.threads.count();
            let plan = input::plan(path, |file| match file.kind() {
                PlanKind::Green => Ok(file.into_green(&options)?),
                _ => refuse!("this plan does not hold the tables of Green's functions"),
            })?;
            let summary = plan.summary();
            let axes = AxisOrder::of_extents(
                &summary.extents[..summary.dim],
                self.sweep_axis.unwrap_or(0),
            )?;
            let grid = Geometry::even(&axes.shape, summary.spacing, false);
            return check(&axes, summary.entries).map(|()| PreparedTables { plan, axes, grid });
        }

        let files = self.files();
        let Medium { grid, values } =
            Medium::read(files[0], &self.storage, self.traces_per_line, self.spacing.as_slice())?;
        let spacing = grid.require_even()?;
        let mut media = vec![values];
        for path in self.lambda.iter().chain(&self.mu) {
            media.push(Medium::read_on(
                &grid,
                "density",
                path,
                &self.storage,
                self.traces_per_line,
            )?);
        }
        let (shape, is_seismic, last) = (&grid.shape, grid.is_seismic, grid.shape.len() - 1);
        let axes =
            AxisOrder::new(shape, self.sweep_axis.unwrap_or(if is_seismic { last } else { 0 }))?;
        check(&axes, media.len().pow(2))?;
        let arrays =
            media.into_iter().map(|values| axes.gather(&values)).collect::<Result<Vec<_>>>()?;
        let mut quality = property("quality", self.quality.as_deref(), QUALITY, &grid, |path| {
            Medium::read_on(&grid, "speed", path, &self.storage, self.traces_per_line)
        })?;
        if quality.len() > 1 {
            quality = axes.gather(&quality)?;
        }
        let material = match &arrays[..] {
            [density, lambda, mu] => Material::Elastic { density, lambda, mu },
            _ => Material::Acoustic { speed: &arrays[0] },
        };
        let extents = axes.arrange(&axes.shape);
        let mut options = GreenOptions::new(&extents, material, spacing);
        (options.planes, options.gap) = (self.planes.as_deref(), self.gap);
        (options.table_step, options.threads) = (self.table_step, self.threads.count());
        options.quality = &quality;
        let file = |name: &str| match name {
            "lambda" | "quality" => files[1],
            "mu" => files[2],
            _ => files[0],
        };
        let built =
            with_bar("computing the tables".into(), |bar| Green::with_progress(&options, bar));
        Ok(PreparedTables { plan: explain(built, |index| axes.indices(index), file)?, axes, grid })
    }
}
