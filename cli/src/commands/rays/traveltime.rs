//! `swallowtail traveltime`: first arrivals from a point source.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use swallowtail::Complex;
use swallowtail::traveltime::{
    Attenuation, MAX_POINTS, TraveltimeOptions, TraveltimeReport, complex_arrivals,
    first_arrivals_with_report,
};

use super::axes::AxisOrder;
use super::{PointSource, explain};
use crate::commands::medium::property::{Rule, file, property};
use crate::commands::medium::{Medium, Storage, grid_output};
use crate::commands::options::{Threads, positive, within};
use crate::support::failure::Result;
use crate::support::terminal::{Progress, note};
use crate::support::{memory, pipeline};

/// The library's working memory for fast marching, in numbers for each point.
const MARCHING_NUMBERS: usize = 5;
/// The library's working memory with the sweeps of fifth order, in numbers for each point.
const SWEEPING_NUMBERS: usize = 44;
/// What the library needs beyond either for complex times, in numbers for each point.
const ATTENUATION_NUMBERS: usize = 8;

const QUALITY: Rule = ("at least 0.01", |value| value >= 0.01);

const USAGE: &str = "\
swallowtail traveltime [OPTIONS] --speed <FILE> --spacing <H> --source <I,J> --output <FILE>
       swallowtail traveltime [OPTIONS] --speed <RSF> --source <I,J> --output <FILE>";

#[derive(Args)]
#[command(override_usage = USAGE)]
pub struct Traveltime {
    /// The wave speed c, on 2 or 3 axes: .npy, RSF, raw float32, or SEG-Y or SU of shape (traces, samples)
    #[arg(long, value_name = "FILE")]
    speed: PathBuf,
    #[command(flatten)]
    storage: Storage,
    /// Reads the traces of --speed as lines of so many, which makes three axes
    #[arg(long, value_name = "N", value_parser = within(1..=MAX_POINTS))]
    traces_per_line: Option<usize>,
    /// The distance between points, along every axis [default: an RSF file's]
    #[arg(long, value_name = "H", value_parser = positive)]
    spacing: Option<f64>,
    /// The indices of the source, which may be fractions. Repeat it for more tables
    #[arg(long, value_name = "I,J", required = true, value_parser = PointSource::parse, allow_hyphen_values = true)]
    source: Vec<PointSource>,
    /// Where the traveltimes go: .npy, .rsf or .bin
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Where Babich's amplitudes go, which are 1 at the source
    #[arg(long, value_name = "FILE")]
    amplitudes: Option<PathBuf>,
    /// Where the rays' unit vectors at the source go, with a table for each axis
    #[arg(long, value_name = "FILE")]
    directions: Option<PathBuf>,
    /// Leaves out the sweeps of fifth order, which take most of the time in a smooth medium
    #[arg(long, conflicts_with_all = ["amplitudes", "directions"])]
    second_order: bool,
    /// The quality factor, which makes the times complex: a number, or a file like the speed's
    #[arg(long, value_name = "Q", allow_negative_numbers = true)]
    quality: Option<PathBuf>,
    /// What the speed c and the quality factor Q mean
    #[arg(long, value_name = "MODEL", default_value = "viscoacoustic", requires = "quality")]
    attenuation: AttenuationChoice,
    #[command(flatten)]
    threads: Threads,
}

#[derive(Clone, Copy, ValueEnum)]
enum AttenuationChoice {
    /// The complex slowness is (1 + i/(2Q)) / c, as for helmholtz
    Viscoacoustic,
    /// The complex modulus is ρ c² (1 − i/Q), and may be far from real
    Viscoelastic,
    /// The same modulus, as a weak perturbation of an elastic solid
    Elastic,
}

impl Traveltime {
    pub fn run(self) -> Result<()> {
        let paths = [Some(&self.output), self.amplitudes.as_ref(), self.directions.as_ref()];
        let inputs: Vec<_> =
            [self.speed.as_path()].into_iter().chain(file(self.quality.as_deref())).collect();
        let mut outputs = Vec::new();
        for (table, path) in
            paths.iter().enumerate().filter_map(|(table, path)| Some((table, (*path)?)))
        {
            outputs.push((table, grid_output(path, &inputs, "a table", false)?));
        }
        let Medium { grid, values: speed } = Medium::read(
            &self.speed,
            &self.storage,
            self.traces_per_line,
            self.spacing.as_slice(),
        )?;
        let (shape, spacing) = (&grid.shape, grid.require_even()?);
        self.source.iter().try_for_each(|source| source.check(shape))?;
        let quality = property("quality", self.quality.as_deref(), QUALITY, &grid, |path| {
            Medium::read_on(&grid, "speed", path, &self.storage, self.traces_per_line)
        })?;
        let is_complex = !quality.is_empty();
        let (axes, points, sources) = (AxisOrder::new(shape, 0)?, speed.len(), self.source.len());
        // The real numbers of each table at a point.
        let widths = [1 + usize::from(is_complex), 1, shape.len()];
        let counts = [0, 1, 2].map(|table| usize::from(paths[table].is_some()) * widths[table]);
        let (threads, second_order) = self.fit(points, sources * counts.iter().sum::<usize>())?;

        let (progress, extents) =
            (Progress::start("computing arrivals".into()), axes.arrange(shape));
        let mut options = TraveltimeOptions::new(&extents, &speed, spacing);
        (options.second_order, options.quality) = (second_order, &quality);
        options.attenuation = match self.attenuation {
            AttenuationChoice::Viscoacoustic => Attenuation::Viscoacoustic,
            AttenuationChoice::Viscoelastic => Attenuation::Viscoelastic,
            AttenuationChoice::Elastic => Attenuation::Elastic,
        };
        let [times, amplitudes, directions] =
            counts.map(|count| memory::zeros(sources * count * points));
        let (mut tables, mut reports) = ([times?, amplitudes?, directions?], Vec::new());
        let mut parts = tables.each_mut().map(|all| {
            let each = all.len() / sources;
            all.chunks_mut(each.max(1))
        });
        let jobs = self.source.iter().map(|source| {
            Ok((source, parts.each_mut().map(|parts| parts.next().unwrap_or_default())))
        });
        let solve = |(): &mut (), (source, tables): (&PointSource, [&mut [f64]; 3])| {
            let ([times, amplitudes, directions], source) = (tables, axes.arrange(&source.0));
            let solved = if is_complex {
                let times = bytemuck::cast_slice_mut(times);
                complex_arrivals(&options, &source, times, amplitudes, directions)
            } else {
                first_arrivals_with_report(&options, &source, times, amplitudes, directions)
            };
            // The library's first axis is the array's last.
            if let Some((first, rest)) = directions.split_at_mut_checked(points) {
                first.swap_with_slice(&mut rest[(shape.len() - 2) * points..]);
            }
            explain(solved, |index| axes.indices(index), |_| &self.speed)
        };
        pipeline::run(threads, jobs, solve, |report| memory::push(&mut reports, report))?;
        drop(progress);
        describe(&reports, second_order, is_complex);
        outputs.into_iter().try_for_each(|(table, output)| {
            let leading = [sources, if table == 2 { shape.len() } else { 1 }];
            let leading: Vec<_> = leading.into_iter().filter(|&count| count > 1).collect();
            if table == 0 && is_complex {
                let times: &[Complex<f64>] = bytemuck::cast_slice(&tables[0]);
                return self.storage.write(&output, &leading, &grid, times);
            }
            self.storage.write(&output, &leading, &grid, &tables[table])
        })
    }

    /// The threads that fit in memory beside so many `tables`, and whether to leave out the sweeps.
    fn fit(&self, points: usize, tables: usize) -> Result<(usize, bool)> {
        let room = |threads: usize, second_order: bool| {
            let real = if second_order { MARCHING_NUMBERS } else { SWEEPING_NUMBERS };
            let working =
                threads * (real + self.quality.as_ref().map_or(0, |_| ATTENUATION_NUMBERS));
            let numbers = points.saturating_mul(working + tables);
            memory::require("the tables", &[memory::bytes_of::<f64>(numbers)])
        };
        let is_times_alone = self.amplitudes.is_none() && self.directions.is_none();
        let second_order = self.second_order || is_times_alone && room(1, false).is_err();
        room(1, second_order)?;
        if second_order && !self.second_order {
            note("the sweeps of fifth order would not fit in memory, and are left out");
        }
        let most = self.threads.count().min(self.source.len());
        let threads = (2..=most).rev().find(|&threads| room(threads, second_order).is_ok());
        Ok((threads.unwrap_or(1), second_order))
    }
}

/// Says which scheme was used, over all sources.
fn describe(reports: &[TraveltimeReport], second_order: bool, is_complex: bool) {
    let total = |count: fn(&TraveltimeReport) -> usize| reports.iter().map(count).sum::<usize>();
    let (fifth, second) = (total(|r| r.fifth_order_points), total(|r| r.second_order_points));
    if second_order {
        note("times are of second order, by fast marching");
    } else if total(|report| report.sweeps) == 0 {
        note("times are of second order, by fast marching: the medium is too rough for fifth");
    } else if second == 0 {
        note("times are of fifth order: the sweeps converged at every point");
    } else {
        note(format_args!(
            "times are of fifth order at {fifth} points, and of second order at {second} where the sweeps did not converge"
        ));
    }
    let lower = fifth - total(|report| report.fifth_order_imaginary_points);
    if is_complex && lower > 0 {
        note(format_args!(
            "imaginary times are of second order at {lower} more points: the quality factor is too rough for fifth, or the sweeps did not converge"
        ));
    }
    let unknown = [total(|r| r.unknown_amplitudes), total(|r| r.unknown_directions)];
    for (table, count) in ["amplitudes", "directions"].into_iter().zip(unknown) {
        if count > 0 {
            note(format_args!("{table} have not converged at {count} points, and are 0 there"));
        }
    }
}
