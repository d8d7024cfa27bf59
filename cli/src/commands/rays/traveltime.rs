//! `swallowtail traveltime`: first arrivals from a point source.

use std::path::PathBuf;

use clap::Args;
use swallowtail::traveltime::{MAX_POINTS, TraveltimeOptions, first_arrivals};

use super::axes::Axes;
use super::{Source, explain};
use crate::commands::medium::Medium;
use crate::commands::options::{positive, within};
use crate::formats::array::npy;
use crate::support::failure::{Failure, Result};
use crate::support::memory;
use crate::support::output::Output;
use crate::support::terminal::Progress;

/// The library's working memory, in numbers for each point.
const WORKING: usize = 40;

#[derive(Args)]
pub struct Traveltime {
    /// The wave speed c, on 2 or 3 axes: .npy, or SEG-Y or SU of shape (traces, samples)
    #[arg(long, value_name = "FILE")]
    speed: PathBuf,
    /// Reads the traces of --speed as lines of so many, which makes three axes
    #[arg(long, value_name = "N", value_parser = within(1..=MAX_POINTS))]
    traces_per_line: Option<usize>,
    /// The distance between points, along every axis
    #[arg(long, value_name = "H", value_parser = positive)]
    spacing: f64,
    /// The indices of the source, which may be fractions. Repeat it for more tables
    #[arg(long, value_name = "I,J", required = true, value_parser = Source::parse, allow_hyphen_values = true)]
    source: Vec<Source>,
    /// Where the traveltimes go: .npy
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Where Babich's amplitudes go, which are 1 at the source: .npy
    #[arg(long, value_name = "FILE")]
    amplitudes: Option<PathBuf>,
    /// Where the rays' unit vectors at the source go, with a table for each axis: .npy
    #[arg(long, value_name = "FILE")]
    directions: Option<PathBuf>,
}

impl Traveltime {
    pub fn run(self) -> Result<()> {
        let paths = [Some(&self.output), self.amplitudes.as_ref(), self.directions.as_ref()];
        let mut outputs = Vec::new();
        for (table, path) in
            paths.iter().enumerate().filter_map(|(table, path)| Some((table, (*path)?)))
        {
            let output = Output::new(path, &[&self.speed])?;
            if output.extension().as_deref() != Some("npy") {
                return Err(output.wrong_extension("a table's name ends in .npy"));
            }
            if paths[..table].contains(&Some(path)) {
                return Err(Failure::Usage("two results cannot go to one file".into()));
            }
            outputs.push((table, output));
        }
        let Medium { shape, speed, .. } =
            Medium::read(&self.speed, self.traces_per_line, self.spacing)?;
        self.source.iter().try_for_each(|source| source.check(&shape))?;
        let (axes, points, sources) = (Axes::new(&shape, 0)?, speed.len(), self.source.len());
        let counts = [0, 1, 2].map(|table| {
            usize::from(paths[table].is_some()) * if table == 2 { shape.len() } else { 1 }
        });
        let numbers = points.saturating_mul(WORKING + sources * counts.iter().sum::<usize>());
        memory::require("the tables", &[memory::bytes_of::<f64>(numbers)])?;

        let (progress, extents) = (Progress::start("sweeping".into()), axes.arrange(&shape));
        let options = TraveltimeOptions::new(&extents, &speed, self.spacing);
        let [times, amplitudes, directions] =
            counts.map(|count| memory::zeros(sources * count * points));
        let mut tables = [times?, amplitudes?, directions?];
        for (number, Source(indices)) in self.source.iter().enumerate() {
            let [times, amplitudes, directions] = tables.each_mut().map(|all| {
                let each = all.len() / sources;
                &mut all[number * each..][..each]
            });
            let solved =
                first_arrivals(&options, &axes.arrange(indices), times, amplitudes, directions);
            explain(solved, |index| axes.indices(index), |_| &self.speed)?;
            // The library's first axis is the array's last.
            if let Some((first, rest)) = directions.split_at_mut_checked(points) {
                first.swap_with_slice(&mut rest[(shape.len() - 2) * points..]);
            }
        }
        drop(progress);
        outputs.into_iter().try_for_each(|(table, output)| {
            let leading = [sources, counts[table]].into_iter().filter(|&count| count > 1);
            output.write(|to| {
                npy::write(to, &leading.chain(shape.clone()).collect::<Vec<_>>(), &tables[table])
            })
        })
    }
}
