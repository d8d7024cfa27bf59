//! `swallowtail scatter`: a plane wave on conducting curves.

mod field;
mod tables;

use std::path::{Path, PathBuf};

use clap::Args;
use indicatif::HumanBytes;
use swallowtail::scattering::{MAX_SEGMENTS, Scattering, ScatteringOptions};
use swallowtail::{Complex, Convergence, Error};

use self::field::{FieldOptions, TotalField};
use self::tables::ResultTable;
use super::options::{Threads, finite, positive, title, tolerance, within};
use crate::formats::polyline::Polyline;
use crate::pictures::Caption;
use crate::support::failure::{Failure, Result, refuse};
use crate::support::output::Output;
use crate::support::terminal::{Progress, note, with_bar};
use crate::support::{input, memory};

/// The bytes of the matrix for each segment, roughly as on a semicircle of a million segments.
const BYTES_A_SEGMENT: f64 = 2500.0;

#[derive(Args)]
pub struct Scatter {
    /// The polyline: x and y of each vertex, as text or .npy
    curve: PathBuf,
    /// In the polyline's unit
    #[arg(long, value_name = "LENGTH", value_parser = positive)]
    wavelength: f64,
    /// Where the wave comes from, anticlockwise from the x axis
    #[arg(long, value_name = "DEGREES", default_value_t = 90.0)]
    #[arg(value_parser = finite, allow_negative_numbers = true)]
    angle: f64,
    /// Where the currents go: .csv, .npy or .png [default: standard output, if nothing else is written]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Where the radar cross-section goes: .csv, .npy or .png
    #[arg(long, value_name = "FILE")]
    rcs: Option<PathBuf>,
    /// Its directions, evenly spaced from 0 degrees [default: enough for every lobe]
    #[arg(long, value_name = "N", requires = "rcs", value_parser = within(1..=tables::MAX_ANGLES))]
    directions: Option<usize>,
    /// Where the total field goes: .png for its magnitude, or .npy
    #[arg(long, value_name = "FILE")]
    field: Option<PathBuf>,
    #[command(flatten)]
    grid: FieldOptions,
    /// Cut the polyline's edges until a wavelength holds at least so many
    #[arg(long, value_name = "N", default_value_t = 20.0, value_parser = density)]
    segments_per_wavelength: f64,
    /// Refuse a wavelength that would cut the curves into more segments than this
    #[arg(long, value_name = "N", default_value_t = 1_000_000)]
    #[arg(value_parser = within(1..=MAX_SEGMENTS))]
    max_segments: usize,
    /// The relative residual of the solve, and the error of the compressed matrix
    #[arg(long, visible_alias = "tolerance", value_name = "T", default_value = "1e-5")]
    #[arg(value_parser = tolerance)]
    tol: f64,
    /// The most iterations
    #[arg(long, value_name = "N", default_value_t = 1000, value_parser = within(1..=1_000_000))]
    iterations: usize,
    /// Start a new curve after each blank line
    #[arg(long)]
    split_at_blanks: bool,
    #[command(flatten)]
    threads: Threads,
}

/// The currents that a plane wave drives.
struct Solution {
    polyline: Polyline,
    plan: Scattering,
    wavelength: f64,
    /// Where the wave comes from, in radians.
    angle: f64,
    currents: Vec<Complex<f64>>,
    report: Convergence,
}

impl Scatter {
    pub fn run(self) -> Result<()> {
        let [currents, rcs, field] = self.outputs()?;
        let solution = self.solve()?;
        // All is computed before anything is written, so that a refusal leaves no file.
        let currents = compute_for(currents, || ResultTable::of_currents(&solution))?;
        let rcs = compute_for(rcs, || ResultTable::of_cross_section(&solution, self.directions))?;
        let field = compute_for(field, || TotalField::new(&solution, &self.grid))?;

        let caption = |subject: &str| Caption {
            title: format!("{subject} of {}", title(&self.curve)),
            detail: format!("TM wave from {}°, wavelength {}", self.angle, self.wavelength),
        };
        for (output, table) in [currents, rcs].into_iter().flatten() {
            table.write(&output, &caption(table.subject()))?;
        }
        if let Some((output, field)) = field {
            field.write(&output, &solution.polyline, &caption("Total field |E|"))?;
        }
        let Convergence { iterations, residual, converged, .. } = solution.report;
        if !converged {
            refuse!(
                "the solve did not converge: after {iterations} iteration(s) the residual is \
                 {residual:.1e}, above {:e}; the results are those of its best currents; raise \
                 --iterations or --tol",
                self.tol
            );
        }
        Ok(())
    }

    /// Where the currents, the cross-section and the field go, if anywhere.
    fn outputs(&self) -> Result<[Option<Output>; 3]> {
        let paths = [&self.output, &self.rcs, &self.field];
        let mut places: Vec<_> =
            paths.iter().copied().flatten().flat_map(std::path::absolute).collect();
        places.sort();
        if places.windows(2).any(|pair| pair[0] == pair[1]) {
            return Err(Failure::Usage("-o, --rcs and --field need different files".into()));
        }
        let open = |path: Option<&Path>, check: fn(&Output) -> Result<()>| -> Result<_> {
            let Some(path) = path else { return Ok(None) };
            let output = Output::new(path, &[&self.curve])?;
            check(&output).map(|()| Some(output))
        };
        let [currents, rcs, field] = paths.map(Option::as_deref);
        Ok([
            open(currents, ResultTable::check)?.or_else(|| places.is_empty().then(Output::stdout)),
            open(rcs, ResultTable::check)?,
            open(field, TotalField::check)?,
        ])
    }

    fn solve(&self) -> Result<Solution> {
        let polyline =
            input::read(&self.curve, |bytes| Polyline::parse(bytes, self.split_at_blanks))?;
        if let Some(line) = polyline.skipped_blank {
            note(format_args!(
                "the curve goes on across blank line {line}; --split-at-blanks would end it there"
            ));
        }
        let plan = self.plan(&polyline).map_err(|failure| failure.within(self.curve.display()))?;
        let (summary, angle) = (plan.summary(), (self.angle % 360.0).to_radians());

        let progress = Progress::start(format!("solving for {} currents", summary.segments));
        let mut incident = memory::zeros(summary.segments)?;
        plan.plane_wave(angle, &mut incident)?;
        let (mut currents, mut report) = (memory::zeros(summary.segments)?, Convergence::default());
        let scratch = &mut memory::zeros(plan.solve_scratch_bytes()?)?;
        match plan.solve(&incident, &mut currents, &mut report, scratch) {
            Ok(()) | Err(Error::NotConverged) => drop(progress),
            Err(error) => return Err(error.into()),
        }
        note(format_args!(
            "{} segment(s) on {} curve(s), a matrix of {}; residual {:.1e} after {} iteration(s)",
            summary.segments,
            polyline.curves.len(),
            HumanBytes(summary.stored_bytes as u64),
            report.residual,
            report.iterations
        ));
        Ok(Solution { polyline, plan, wavelength: self.wavelength, angle, currents, report })
    }

    /// A wavelength in the wrong unit makes a problem that may fit in memory, but takes hours.
    fn check_size(&self, polyline: &Polyline) -> Result<()> {
        let edges = polyline.starts().map(|at| [at, at + 1].map(|end| polyline.vertices[end]));
        let length: f64 = edges.map(|[a, b]| (b[0] - a[0]).hypot(b[1] - a[1])).sum();
        let wavelengths = length / self.wavelength;
        let segments = (wavelengths * self.segments_per_wavelength).round();
        if segments > self.max_segments as f64 {
            refuse!(
                "at --wavelength {:e} the curves are {wavelengths:.3e} wavelengths long, which \
                 makes {segments:.3e} segments and a matrix of about {}, but --max-segments is {} \
                 and goes up to {MAX_SEGMENTS}; is --wavelength in the polyline's unit? One of \
                 {:.2e} would do",
                self.wavelength,
                HumanBytes((segments * BYTES_A_SEGMENT) as u64),
                self.max_segments,
                1.01 * length * self.segments_per_wavelength / self.max_segments as f64
            );
        }
        Ok(())
    }

    fn plan(&self, polyline: &Polyline) -> Result<Scattering> {
        self.check_size(polyline)?;
        let mut options = ScatteringOptions::new(polyline.vertices.as_flattened(), self.wavelength);
        options.curves = &polyline.curves;
        options.segments_per_wavelength = Some(self.segments_per_wavelength);
        options.tolerance = Some(self.tol);
        options.iterations = self.iterations;
        options.memory_budget = memory::plan_budget();
        options.threads = self.threads.count();
        match with_bar("compressing the matrix".into(), |bar| {
            Scattering::with_progress(&options, bar)
        }) {
            Err(Error::ZeroLengthSegment(index)) => {
                let start = polyline.starts().nth(index).unwrap_or_default();
                let (here, before) = (polyline.place(start + 1), polyline.place(start));
                refuse!("{here}: a segment has no length, since this vertex repeats {before}")
            }
            Err(error @ (Error::LimitExceeded { .. } | Error::BudgetExceeded)) => {
                refuse!("{error:#}; is --wavelength in the polyline's unit?")
            }
            result => Ok(result?),
        }
    }
}

impl Solution {
    /// The longer side of the curves' bounding box.
    fn extent(&self) -> f64 {
        let [width, height] = self.polyline.bounds().map(|[low, high]| high - low);
        width.max(height)
    }
}

/// Computes a result only if it has somewhere to go.
fn compute_for<T>(
    output: Option<Output>,
    compute: impl FnOnce() -> Result<T>,
) -> Result<Option<(Output, T)>> {
    output.map(|output| Ok((output, compute()?))).transpose()
}

fn density(argument: &str) -> std::result::Result<f64, &'static str> {
    Some(finite(argument)?).filter(|&count| count >= 2.0).ok_or("less than 2")
}
