//! `swallowtail survey`: data at receivers, and their derivative by the speed.

mod acquisition;
mod axes;
mod data;
mod experiment;
mod positions;
mod wavelet;

use std::path::{Path, PathBuf};

use clap::{Args, Subcommand};

use self::experiment::ExperimentOptions;
use super::medium::{grid_output, is_picture};
use super::options::title;
use crate::pictures::Caption;
use crate::support::failure::{Result, refuse};
use crate::support::memory;
use crate::support::output::Output;

#[derive(Subcommand)]
pub enum Command {
    /// Model the data: the field of each shot at its receivers
    Record(Modelling),
    /// Born modelling: what a change of the speed adds to the data, to first order
    Born {
        /// The change of the speed at each point, in a file like the speed's
        #[arg(long, value_name = "FILE")]
        perturbation: PathBuf,
        #[command(flatten)]
        modelling: Modelling,
    },
    /// The adjoint of Born modelling: an image of the data, summed over the frequencies
    Migrate {
        /// The data to migrate: .npy, RSF or CSV, as `record` writes them
        #[arg(long, value_name = "FILE")]
        data: PathBuf,
        #[command(flatten)]
        imaging: Imaging,
    },
    /// Print the least-squares misfit to observed data, and write its gradient by the speed
    Gradient {
        /// The observed data: .npy, RSF or CSV, as `record` writes them
        #[arg(long, value_name = "FILE")]
        observed: PathBuf,
        #[command(flatten)]
        imaging: Imaging,
    },
}

#[derive(Args)]
pub struct Modelling {
    /// Where the data go, of shape (frequencies, shots, receivers): .npy, .rsf, .csv, or - for standard output
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    #[command(flatten)]
    experiment: ExperimentOptions,
}

#[derive(Args)]
pub struct Imaging {
    /// Where the image goes, with the speed's shape: .npy, .rsf, .bin or .png. Repeat it for several
    #[arg(short, long, value_name = "FILE", required = true)]
    output: Vec<PathBuf>,
    /// The index along the first of three axes that a picture shows [default: the middle]
    #[arg(long, value_name = "I")]
    slice: Option<usize>,
    /// In a picture, divide each depth, which is the last axis, by its root mean square
    #[arg(long)]
    balance: bool,
    #[command(flatten)]
    experiment: ExperimentOptions,
}

impl Command {
    pub fn run(self) -> Result<()> {
        match self {
            Self::Record(modelling) => modelling.run(None),
            Self::Born { perturbation, modelling } => modelling.run(Some(&perturbation)),
            Self::Migrate { data, imaging } => imaging.run(&data, None),
            Self::Gradient { observed, imaging } => {
                let stdout = Output::new("-".as_ref(), &imaging.experiment.files(Some(&observed)))?;
                imaging.run(&observed, Some(stdout))
            }
        }
    }
}

impl Modelling {
    fn run(&self, perturbation: Option<&Path>) -> Result<()> {
        let output = data::output(&self.output, &self.experiment.files(perturbation))?;
        let experiment = self.experiment.read()?;
        let read = |path| self.experiment.model.read_beside(path, &experiment.model.grid);
        let (change, acquisition) = (perturbation.map(read).transpose()?, &experiment.acquisition);
        let len = acquisition.slice_len();
        let mut all = memory::zeros(len * acquisition.omegas.len())?;
        let worst = experiment.each_frequency(|index, plan, survey, report| {
            let own = &mut all[index * len..][..len];
            match &change {
                Some(change) => plan.born(survey, change, own, report),
                None => plan.record(survey, own, report),
            }
        })?;
        data::write(&output, acquisition, &all)?;
        self.experiment.solver.require_converged(worst)
    }
}

impl Imaging {
    /// Migrates the data in a file; or, with a place for the misfit, what the modelled data exceed them by.
    fn run(&self, path: &Path, misfit_output: Option<Output>) -> Result<()> {
        let (inputs, options) = (self.experiment.files(Some(path)), &self.experiment);
        let outputs = self.output.iter().map(|own| grid_output(own, &inputs, "an image", true));
        let outputs = outputs.collect::<Result<Vec<_>>>()?;
        let experiment = options.read()?;
        let (grid, acquisition) = (&experiment.model.grid, &experiment.acquisition);
        let (slice, given) = (grid.slice(self.slice)?, data::read(path, acquisition)?);
        let (len, points) = (acquisition.slice_len(), experiment.model.speed.len());
        let (mut image, mut own) = (memory::zeros::<f64>(points)?, memory::zeros(points)?);
        let mut misfit = 0.0;
        let worst = experiment.each_frequency(|index, plan, survey, report| {
            let (data, mut share) = (&given[index * len..][..len], 0.0);
            let outcome = match misfit_output {
                Some(_) => plan.misfit(survey, data, &mut share, &mut own, report),
                None => plan.born_adjoint(survey, data, &mut own, report),
            };
            misfit += share;
            image.iter_mut().zip(&own).for_each(|(sum, value)| *sum += value);
            outcome
        })?;
        if !image.iter().chain([&misfit]).all(|value| value.is_finite()) {
            refuse!("the result is too large for a float64; scale the data down");
        }

        let subject = if misfit_output.is_some() { "Gradient" } else { "Image" };
        let [low, high] = [f64::min, f64::max]
            .map(|end| acquisition.hertz.iter().copied().fold(f64::NAN, end) as f32);
        let band = if low == high { low.to_string() } else { format!("{low} to {high}") };
        let mut caption = Caption {
            title: format!("{subject} in {}", title(&options.model.speed)),
            detail: format!("{}: {} shot(s) at {band} Hz", title(path), acquisition.shape[1]),
        };
        let mut levels = vec![1.0];
        if self.balance {
            levels = depth_levels(&image, grid.shape[grid.shape.len() - 1])?;
            caption.detail += "; each depth balanced";
        }
        for output in &outputs {
            match is_picture(output) {
                true => {
                    grid.draw(|at| image[at] / levels[at % levels.len()], slice, &caption, output)?
                }
                false => options.model.storage.write(output, &[], grid, &image)?,
            }
        }
        misfit_output.map_or(Ok(()), |output| output.write(|to| writeln!(to, "{misfit:e}")))?;
        options.solver.require_converged(worst)
    }
}

/// The root mean square at each of the `depths`, or 1 where that is zero.
fn depth_levels(image: &[f64], depths: usize) -> Result<Vec<f64>> {
    let (mut levels, columns) = (memory::zeros(depths)?, (image.len() / depths) as f64);
    for (depth, level) in levels.iter_mut().enumerate() {
        let norm =
            image[depth..].iter().step_by(depths).fold(0.0, |norm: f64, &value| norm.hypot(value));
        *level = Some(norm / columns.sqrt()).filter(|&own| own > 0.0).unwrap_or(1.0);
    }
    Ok(levels)
}
