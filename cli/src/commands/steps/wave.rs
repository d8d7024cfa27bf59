//! `swallowtail wave`: the wave equation on the periodic unit square.

use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args};
use npyz::AutoSerialize;
use swallowtail::wave::{self, Frames, WaveOptions};
use swallowtail::{Complex, Error, OpenOptions, PlanKind, Scalar};

use super::field::{self, real_parts};
use super::schedule::RunRequest;
use super::{MOST_STEPS, steps_in};
use crate::commands::medium::{Geometry, Storage, Stored, grid_output, is_picture};
use crate::commands::options::{Threads, finite, positive, title, tolerance, within};
use crate::formats::array::Array;
use crate::pictures::Caption;
use crate::pictures::plane::{self, Grid};
use crate::support::failure::{Failure, Result, refuse};
use crate::support::output::Output;
use crate::support::terminal::{Progress, note, with_bar};
use crate::support::{input, memory};

#[derive(Args)]
#[command(group(ArgGroup::new("medium").required(true).args(["speed", "plan"])))]
#[command(group(ArgGroup::new("data").required(true).multiple(true).args(["u0", "u1"])))]
pub struct Wave {
    /// The wave speed c, of shape (N, N), on the periodic unit square
    #[arg(long, value_name = "FILE")]
    speed: Option<PathBuf>,
    #[command(flatten)]
    storage: Storage,
    /// A step that --save-plan wrote, in place of --speed; --time is then a whole number of them
    #[arg(long, value_name = "FILE", conflicts_with_all = ["tol", "step", "band", "save_plan"])]
    plan: Option<PathBuf>,
    /// u at the start, real or complex [default: zero]
    #[arg(long, value_name = "FILE")]
    u0: Option<PathBuf>,
    /// Its derivative in time [default: zero]
    #[arg(long, value_name = "FILE")]
    u1: Option<PathBuf>,
    /// The time to reach, which may be negative
    #[arg(long, value_name = "T", value_parser = finite, allow_hyphen_values = true)]
    time: f64,
    /// The relative error allowed over the whole run
    #[arg(long, visible_alias = "tolerance", value_name = "T", default_value = "1e-4")]
    #[arg(value_parser = tolerance)]
    tol: f64,
    /// Where u goes: .npy, .rsf, .bin, or .png for its real part at the end
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Where its derivative in time goes: .npy, .rsf or .bin
    #[arg(long, value_name = "FILE")]
    rate: Option<PathBuf>,
    /// Keep the wave at so many evenly spaced times, along a first axis of the arrays
    #[arg(long, value_name = "N", value_parser = within(1..=9999))]
    frames: Option<usize>,
    /// Draw each frame, or each step: for u.png, to u-0001.png and so on
    #[arg(long, value_name = "FILE")]
    snapshots: Option<PathBuf>,
    /// The longest step [default: well short of the first caustic]
    #[arg(long, value_name = "T", value_parser = positive)]
    step: Option<f64>,
    /// The highest frequency that the plan takes [default: what the data need]
    #[arg(long, value_name = "K", value_parser = within(1..=wave::MAX_BAND))]
    band: Option<usize>,
    /// Save the step, for other data
    #[arg(long, value_name = "FILE")]
    save_plan: Option<PathBuf>,
    #[command(flatten)]
    threads: Threads,
}

/// Where the results go.
struct Outputs {
    field: Output,
    rate: Option<Output>,
    snapshots: Vec<Output>,
}

/// A run whose plan may still be to build. It has none if no time passes.
struct PreparedRun<'a> {
    n: usize,
    plan: Option<wave::Wave>,
    options: Option<WaveOptions<'a>>,
    frames: Frames,
}

impl Wave {
    pub fn run(self) -> Result<()> {
        let mut outputs = self.outputs()?;
        let saved = self.save_plan.as_ref().map(|path| self.output_at(path)).transpose()?;
        let speed =
            self.speed.as_deref().map(|path| read_speed(path, &self.storage)).transpose()?;
        let plan = self.plan.as_deref().map(load).transpose()?;
        let n = speed.as_ref().map(|c| c.array.shape[0]).or(plan.as_ref().map(|p| p.summary().n));
        let n = n.unwrap_or_default();
        let read = |path: &Option<PathBuf>| {
            path.as_ref().map(|path| field::read(path, &self.storage, Some(&[n; 2])))
        };
        let given = [read(&self.u0).transpose()?, read(&self.u1).transpose()?];
        let is_complex = given.iter().flatten().any(|field| field.parts == 2);
        let grid = match speed.iter().chain(given.iter().flatten()).next() {
            Some(first) => Geometry::of(first, &[1.0 / n as f64])?,
            None => Geometry::even(&[n; 2], 1.0 / n as f64, false),
        };
        let [u0, u1] =
            given.map(|field| field.map_or_else(|| memory::zeros(n * n), field::complex_values));
        let (u0, mut u1) = (u0?, u1?);
        self.reverse(&mut u1);

        let mut run = self.prepare(n, speed.as_ref().map(|c| &c.array), plan, [&u0, &u1])?;
        if let Some(path) = &self.snapshots {
            if self.frames.is_none() && run.frames.steps <= 9999 {
                run.frames = Frames::new(run.frames.steps, 1);
            }
            let names = (1..=run.frames.count).map(|frame| self.output_at(&numbered(path, frame)));
            outputs.snapshots = names.collect::<Result<_>>()?;
        }
        let bytes = memory::bytes_of::<Complex<f64>>((n * n).saturating_mul(run.frames.count));
        memory::require("keeping the frames", &[bytes])?;
        if let Some(options) = &run.options {
            run.plan = Some(with_bar("computing a step".into(), |bar| {
                wave::Wave::with_progress(options, bar)
            })?);
        }
        if let (Some(output), Some(plan)) = (saved, &run.plan) {
            output.write(|to| to.write_all(plan.image()))?;
        }
        match is_complex {
            true => self.advance(&run, &grid, [&u0, &u1], &outputs),
            false => self.advance(&run, &grid, [&real_parts(&u0)?, &real_parts(&u1)?], &outputs),
        }
    }

    fn inputs(&self) -> Vec<&Path> {
        [&self.speed, &self.plan, &self.u0, &self.u1]
            .into_iter()
            .flat_map(Option::as_deref)
            .collect()
    }

    fn output_at(&self, path: &Path) -> Result<Output> {
        Output::new(path, &self.inputs())
    }

    fn outputs(&self) -> Result<Outputs> {
        let field = grid_output(&self.output, &self.inputs(), "a wave", true)?;
        let rate =
            self.rate.as_ref().map(|path| grid_output(path, &self.inputs(), "a rate", false));
        let snapshots = self.snapshots.as_ref().map(|path| self.output_at(path)).transpose()?;
        if let Some(output) = snapshots.filter(|output| !is_picture(output)) {
            return Err(output.wrong_extension("a snapshot's name ends in .png"));
        }
        if self.time == 0.0 && self.save_plan.is_some() {
            return Err(Failure::Usage("a --time of 0 has no step to save".into()));
        }
        Ok(Outputs { field, rate: rate.transpose()?, snapshots: Vec::new() })
    }

    /// Going back in time is going forward with uₜ turned round.
    fn reverse<T: Scalar>(&self, rate: &mut [T]) {
        if self.time < 0.0 {
            rate.iter_mut().for_each(|value| *value = -*value);
        }
    }

    fn prepare<'a>(
        &self,
        n: usize,
        speed: Option<&'a Array>,
        plan: Option<wave::Wave>,
        data: [&'a [Complex<f64>]; 2],
    ) -> Result<PreparedRun<'a>> {
        let (time, count) = (self.time.abs(), self.frames.unwrap_or(1));
        if time == 0.0 {
            return Ok(PreparedRun { n, plan: None, options: None, frames: Frames::new(count, 1) });
        }
        if let Some(step) = plan.as_ref().map(|plan| plan.summary().step) {
            let (steps, least) = (steps_in(time, step * count as f64), step * count as f64);
            if steps > (MOST_STEPS / count) as f64 {
                refuse!(
                    "a time of {time:e} takes {:.1e} of the plan's steps of {step}, but a run has \
                     at most {MOST_STEPS}; shorten --time to {:e}",
                    time / step,
                    (MOST_STEPS / count) as f64 * least
                );
            }
            if steps.fract() != 0.0 {
                let nearest = steps.round().max(1.0) * least;
                refuse!(
                    "the plan's step is {step}, and --time must be whole steps, such as {nearest}"
                );
            }
            return Ok(PreparedRun {
                n,
                plan,
                options: None,
                frames: Frames::new(count, steps as usize),
            });
        }
        let mut options = WaveOptions::new(n, speed.map_or(&[], |speed| &speed.values));
        (options.step, options.band, options.threads) =
            (self.step, self.band, self.threads.count());
        let request =
            RunRequest { options, data, time, frames: count, is_kept: self.save_plan.is_some() };
        let (options, frames) = request.schedule(self.tol)?;
        Ok(PreparedRun { n, plan: None, options: Some(options), frames })
    }

    fn advance<T: Scalar<Real = f64> + AutoSerialize + Default>(
        &self,
        &PreparedRun { n, ref plan, frames, .. }: &PreparedRun,
        grid: &Geometry,
        [u0, u1]: [&[T]; 2],
        outputs: &Outputs,
    ) -> Result<()> {
        let (len, total) = (n * n, n * n * frames.count);
        let (mut u, mut ut) =
            (memory::zeros(total)?, memory::zeros(outputs.rate.as_ref().map_or(0, |_| total))?);
        if let Some(plan) = plan {
            let progress = Progress::start("stepping".into());
            let scratch = &mut memory::zeros(plan.scratch_bytes()?)?;
            match plan.advance(frames, u0, u1, &mut u, &mut ut, scratch) {
                Err(Error::BeyondBand { band, needed, .. }) => refuse!(
                    "the data reach past the plan's band of {band}, at once or as the medium \
                     refracts them; a plan with --band {needed} would hold them"
                ),
                outcome => outcome.map(|()| drop(progress))?,
            }
            let wave::WaveSummary { step, band, measured_error, .. } = plan.summary();
            let steps = frames.count * frames.steps;
            note(format_args!(
                "{steps} step(s) of {step:.4e} to band {band}, each with an error of about \
                 {measured_error:.0e}, and together of up to {:.0e}",
                steps as f64 * measured_error
            ));
        } else {
            u.chunks_mut(len).for_each(|frame| frame.copy_from_slice(u0));
            ut.chunks_mut(len).for_each(|frame| frame.copy_from_slice(u1));
        }
        if ![&u, &ut].iter().all(|all| reals(all).iter().all(|x| x.is_finite())) {
            refuse!("the wave is too large for a float64; scale the data down");
        }
        self.reverse(&mut ut);

        let write =
            |output, all: &[T]| self.storage.write(output, self.frames.as_slice(), grid, all);
        let first = total - len * self.frames.unwrap_or(1);
        let draw = |output, frame: usize| {
            let time = self.time * (frame + 1) as f64 / frames.count as f64;
            self.draw(output, grid, &u[frame * len..][..len], time)
        };
        match outputs.field.extension().as_deref() {
            Some("png") => draw(&outputs.field, frames.count - 1)?,
            _ => write(&outputs.field, &u[first..])?,
        }
        if let Some(output) = &outputs.rate {
            write(output, &ut[first..])?;
        }
        outputs.snapshots.iter().enumerate().try_for_each(|(frame, output)| draw(output, frame))
    }

    fn draw<T: Scalar<Real = f64>>(
        &self,
        output: &Output,
        square: &Geometry,
        u: &[T],
        time: f64,
    ) -> Result<()> {
        let (n, axes) = (square.shape[0], if square.is_seismic { [0, 1] } else { [1, 0] });
        let [across, down] = axes.map(|axis| [n, 1][axis]);
        let ranges = axes.map(|axis| [square.origins[axis], square.origins[axis] + 1.0]);
        // The square is periodic, so its last row and column repeat the first.
        let (grid, mut values) = (Grid { ranges, counts: [n + 1; 2] }, Vec::new());
        let (parts, value) = (reals(u).len() / u.len(), reals(u));
        memory::reserve(&mut values, grid.len())?;
        values.extend(
            (0..grid.len())
                .map(|at| value[parts * (at % (n + 1) % n * across + at / (n + 1) % n * down)]),
        );
        let medium =
            self.speed.iter().chain(&self.plan).map(|path| title(path)).collect::<String>();
        let caption =
            Caption { title: format!("Re u in {medium}"), detail: format!("t = {}", time as f32) };
        let labels = axes.map(|axis| square.label(axis));
        output.write(|to| plane::draw_waves(&grid, &values, None, labels, &caption).write_png(to))
    }
}

fn reals<T: Scalar<Real = f64>>(values: &[T]) -> &[f64] {
    bytemuck::cast_slice(values)
}

fn read_speed(path: &Path, storage: &Storage) -> Result<Stored> {
    let stored = field::read_real(path, storage, None)?;
    let (speed, name) = (&stored.array, path.display());
    let n = match speed.shape[..] {
        [rows, cols] if rows == cols && rows > 0 => rows,
        _ => refuse!("{name}: the shape is {:?}, but the speed must be square", speed.shape),
    };
    if let Some(at) = speed.values.iter().position(|&c| c <= 0.0) {
        let place = [at / n, at % n];
        refuse!("{name}: the speed at {place:?} is {}, but must be positive", speed.values[at]);
    }
    Ok(stored)
}

fn load(path: &Path) -> Result<wave::Wave> {
    input::plan(path, |file| match file.kind() {
        PlanKind::Wave => Ok(file.into_wave(&OpenOptions::default())?),
        _ => refuse!("this plan is not a wave propagator"),
    })
}

fn numbered(path: &Path, frame: usize) -> PathBuf {
    let mut name = path.file_stem().unwrap_or_default().to_owned();
    name.push(format!("-{frame:04}.png"));
    path.with_file_name(name)
}
