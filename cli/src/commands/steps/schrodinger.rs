//! `swallowtail schrodinger`: the nonlocal Schrödinger equation.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use swallowtail::Error;
use swallowtail::schrodinger::{self, SchrodingerOptions};

use super::field;
use super::{MOST_STEPS, steps_in};
use crate::commands::medium::{Geometry, Storage, grid_output};
use crate::commands::options::{finite, positive, within};
use crate::support::failure::{Result, refuse};
use crate::support::memory;
use crate::support::output::Output;
use crate::support::terminal::{Progress, note};

/// The default step over the least. What has left the grid by less than the excess stays out.
const MARGIN: f64 = 1.1;
/// A change of the mass by this share of itself earns a warning.
const NOTABLE_CHANGE: f64 = 1e-6;

const USAGE: &str = "\
swallowtail schrodinger [OPTIONS] --u0 <FILE> --spacing <H> --time <T> --output <FILE>
       swallowtail schrodinger [OPTIONS] --u0 <RSF> --time <T> --output <FILE>";

#[derive(Args)]
#[command(override_usage = USAGE)]
pub struct Schrodinger {
    /// The state at the start, real or complex, on 1 to 3 axes
    #[arg(long, value_name = "FILE")]
    u0: PathBuf,
    #[command(flatten)]
    storage: Storage,
    /// The distance between points, along every axis [default: an RSF file's]
    #[arg(long, value_name = "H", value_parser = positive)]
    spacing: Option<f64>,
    /// The reduced Planck constant; the mass is 1
    #[arg(long, value_name = "HBAR", default_value_t = 1.0, value_parser = positive)]
    hbar: f64,
    /// The time to reach
    #[arg(long, value_name = "T", value_parser = positive)]
    time: f64,
    /// The time of a step; the last may be shorter [default: near the least that the grid resolves]
    #[arg(long, value_name = "T", value_parser = positive)]
    step: Option<f64>,
    /// The number of equal steps, in place of --step
    #[arg(long, value_name = "N", value_parser = within(1..=MOST_STEPS), conflicts_with = "step")]
    steps: Option<usize>,
    /// The potential V, with the state's shape [default: none]
    #[arg(long, value_name = "FILE")]
    potential: Option<PathBuf>,
    /// The strength g of the interaction, which is negative for attraction
    #[arg(long, value_name = "G", default_value_t = 0.0, value_parser = finite)]
    #[arg(allow_hyphen_values = true)]
    coupling: f64,
    /// The standard deviation of its Gaussian kernel [default: a local interaction]
    #[arg(long, value_name = "EPSILON", value_parser = positive)]
    kernel_width: Option<f64>,
    /// How a step combines the free motion with the potentials
    #[arg(long, value_enum, default_value = "strang")]
    splitting: Splitting,
    /// Where the state goes: .npy, .rsf or .bin
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Where the mass after each step goes: .csv, or - for standard output
    #[arg(long, value_name = "FILE")]
    mass: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Splitting {
    /// Second order
    Strang,
    /// First order
    Lie,
}

impl Schrodinger {
    pub fn run(self) -> Result<()> {
        let (output, history) = self.outputs()?;
        let start = field::read(&self.u0, &self.storage, None)?;
        let shape = &start.array.shape.clone();
        let potential =
            self.potential.as_ref().map(|path| field::read_real(path, &self.storage, Some(shape)));
        let potential = potential.transpose()?;
        let described = potential.as_ref().filter(|_| start.axes.is_empty()).unwrap_or(&start);
        let grid = Geometry::of(described, self.spacing.as_slice())?;
        potential.iter().for_each(|stored| grid.compare("the potential", &stored.axes));
        let potential = potential.map(|stored| stored.array.values).unwrap_or_default();
        let mut state = field::complex_values(start)?;
        // A column of text has one axis.
        let extents: Vec<usize> = shape.iter().rev().copied().filter(|&n| n != 1).collect();
        let mut options =
            SchrodingerOptions::new(&extents, grid.require_even()?, self.hbar, self.time);
        (options.potential, options.coupling) = (&potential, self.coupling);
        options.kernel_width = self.kernel_width.unwrap_or_default();
        options.splitting = match self.splitting {
            Splitting::Strang => schrodinger::Splitting::Strang,
            Splitting::Lie => schrodinger::Splitting::Lie,
        };
        let (step, whole, rest) = self.divide(options.least_step()?)?;
        let steps = whole + usize::from(rest > 0.0);

        let progress = Progress::start(format!("taking {steps} step(s)"));
        let mut masses = memory::zeros(steps + 1)?;
        for (step, first, count) in [(step, 0, whole), (rest, whole, steps - whole)] {
            if count == 0 {
                continue;
            }
            options.step = step;
            let plan = match schrodinger::Schrodinger::new(&options) {
                Err(Error::BelowResolution { least, .. }) => refuse!(
                    "the kernel is narrower than the grid resolves; --kernel-width {:.3e} would do",
                    1.001 * least
                ),
                outcome => outcome?,
            };
            let scratch = &mut memory::zeros(plan.scratch_bytes()?)?;
            plan.advance(count, &mut state, &mut masses[first..], scratch)?;
        }
        drop(progress);

        note(format_args!(
            "{steps} step(s) of {step:.4e}; the mass went from {:.9e} to {:.9e}",
            masses[0], masses[steps]
        ));
        report_change(&masses);
        self.storage.write(&output, &[], &grid, &state)?;
        let Some(history) = history else { return Ok(()) };
        history.write(|to| {
            writeln!(to, "step,time,mass")?;
            masses.iter().enumerate().try_for_each(|(index, mass)| {
                let time = if index == steps { self.time } else { index as f64 * step };
                writeln!(to, "{index},{time:e},{mass:e}")
            })
        })
    }

    fn outputs(&self) -> Result<(Output, Option<Output>)> {
        let inputs: Vec<&Path> =
            self.potential.iter().chain([&self.u0]).map(AsRef::as_ref).collect();
        let output = grid_output(&self.output, &inputs, "a state", false)?;
        match self.mass.as_ref().map(|path| Output::new(path, &inputs)).transpose()? {
            Some(table)
                if !table.is_bare_stream() && table.extension().as_deref() != Some("csv") =>
            {
                Err(table.wrong_extension("the mass history's name ends in .csv"))
            }
            history => Ok((output, history)),
        }
    }

    /// The step, how many of them are taken, and the time that is then left. Both exceed the `least`.
    fn divide(&self, least: f64) -> Result<(f64, usize, f64)> {
        let (time, limit) = (self.time, MOST_STEPS as f64);
        if time <= least {
            refuse!(
                "the grid resolves only steps longer than {least:.3e}; refine it, or reach --time {:.3e}",
                1.001 * least
            );
        }
        let most = (time / (MARGIN * least)).floor().max(1.0);
        if self.step.is_none() && self.steps.is_none() && most > limit {
            refuse!(
                "a time of {time:e} takes {most:.1e} steps of {:.3e}, but a run has at most \
                 {MOST_STEPS}; stay within --time {:.3e}, or take longer steps",
                MARGIN * least,
                0.999 * limit * MARGIN * least
            );
        }
        let most = most.min(limit);
        let step = self.step.unwrap_or(time / self.steps.map_or(most, |steps| steps as f64));
        let count = steps_in(time, step);
        let rest = count.fract() * step;
        if step <= least || (rest > 0.0 && rest <= least) {
            let which = if step <= least { "the step" } else { "the last step" };
            refuse!(
                "{which} is {:.3e}, but the grid resolves only steps longer than {least:.3e}; \
                 --steps {} would do",
                if step <= least { step } else { rest },
                count.floor().clamp(1.0, most)
            );
        }
        if count > limit {
            refuse!(
                "a time of {time:e} takes {count:.1e} steps of {step:e}, but a run has at most \
                 {MOST_STEPS}; shorten --time, or lengthen --step to {:e}",
                time / limit
            );
        }
        Ok((step, count as usize, rest))
    }
}

/// Warns if the `masses`, at the start and after each step, are not kept as the equation keeps them.
fn report_change(masses: &[f64]) {
    let change = |mass: f64| mass / masses[0] - 1.0;
    let Some(first) = masses.iter().position(|&mass| change(mass).abs() > NOTABLE_CHANGE) else {
        return;
    };
    let percent = 100.0 * change(masses[masses.len() - 1]);
    if percent < 0.0 {
        note(format_args!(
            "warning: {:.4}% of the mass has left through the grid's edge, from step {first} on; \
             if it should have stayed, widen the grid, or refine it for shorter steps",
            -percent
        ));
    } else {
        note(format_args!(
            "warning: the mass has grown by {percent:.4}%, from step {first} on, as the grid \
             aliases the state; refine it, or lengthen --step"
        ));
    }
}
