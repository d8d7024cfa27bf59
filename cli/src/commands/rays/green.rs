//! `swallowtail green`: the wave of a point source, through caustics.

use std::f64::consts::TAU;
use std::path::PathBuf;

use clap::{ArgGroup, Args};
use swallowtail::Complex;
use swallowtail::green::{FieldOptions, MAX_POINTS};

use super::PointSource;
use super::tables::{PreparedTables, TableOptions};
use crate::commands::medium::{Geometry, grid_output, is_picture};
use crate::commands::options::{positive, title, tolerance, within};
use crate::pictures::Caption;
use crate::support::failure::{Result, refuse};
use crate::support::memory;
use crate::support::output::Output;
use crate::support::terminal::{Progress, note};

#[derive(Args)]
#[command(group(ArgGroup::new("pitch").required(true).args(["omega", "frequency"])))]
pub struct Green {
    #[command(flatten)]
    tables: TableOptions,
    /// The indices of the source, which may be fractions. Repeat it for more fields
    #[arg(long, value_name = "I,J", required = true, value_parser = PointSource::parse, allow_hyphen_values = true)]
    source: Vec<PointSource>,
    /// The angular frequency, or several
    #[arg(long, value_name = "W", value_parser = positive, value_delimiter = ',')]
    omega: Vec<f64>,
    /// The frequency, in place of --omega
    #[arg(long, value_name = "HERTZ", value_parser = positive, value_delimiter = ',')]
    frequency: Vec<f64>,
    /// Where the field goes: .npy, .rsf, .bin, or .png for its real part
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Where the mask goes, which is 1 where the field can be trusted and 0 elsewhere: .npy, .rsf or .bin
    #[arg(long, value_name = "FILE")]
    mask: Option<PathBuf>,
    /// Divides each step of the medium's grid into so many for the field
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = within(1..=4096))]
    refinement: usize,
    /// The index along the first of the field's three axes that a picture shows [default: the middle]
    #[arg(long, value_name = "I")]
    slice: Option<usize>,
    /// The relative error of each butterfly against its direct sum
    #[arg(long, visible_alias = "tolerance", value_name = "T", default_value = "1e-3", value_parser = tolerance)]
    tol: f64,
    /// The Chebyshev points along a box of sources [default: the cheapest]
    #[arg(long, value_name = "P", value_parser = within(2..=24))]
    order: Option<usize>,
    /// Save the tables, for other sources and frequencies
    #[arg(long, value_name = "FILE", conflicts_with = "plan")]
    save_plan: Option<PathBuf>,
}

impl Green {
    pub fn run(self) -> Result<()> {
        let (inputs, mut omegas) = (self.tables.files(), self.omega.clone());
        omegas.extend(self.frequency.iter().map(|hertz| TAU * hertz));
        let output = grid_output(&self.output, &inputs, "a field", true)?;
        let mask_output = self
            .mask
            .as_ref()
            .map(|path| grid_output(path, &inputs, "a mask", false))
            .transpose()?;
        let saved = self.save_plan.as_ref().map(|path| Output::new(path, &inputs)).transpose()?;
        let PreparedTables { plan, axes, grid } = self
            .tables
            .prepare(&self.source, |shape, entries| self.check(shape, entries, omegas.len()))?;
        if let Some(saved) = saved {
            plan.with_image(|image| saved.write(|to| to.write_all(image)))??;
        }

        let mut options = FieldOptions::default();
        (options.refinement, options.tolerance, options.order) =
            (self.refinement, Some(self.tol), self.order);
        let (summary, fine, len) =
            (plan.summary(), axes.refined(self.refinement), plan.field_len(self.refinement)?);
        let (points, each) = (len / summary.entries, len * omegas.len());
        let (mut found, mut all) = (memory::zeros(each)?, memory::zeros(each * self.source.len())?);
        let marks = points * omegas.len();
        let (mut mask, mut masks) =
            (memory::zeros(marks)?, memory::zeros(marks * self.source.len())?);
        let mut untrusted = 0.0_f64;
        let (progress, mut layers) = (Progress::start("sweeping".into()), 0);
        let (mut error, mut unconverged) = (summary.traveltime_error, 0.0_f64);
        let outputs = all.chunks_exact_mut(each).zip(masks.chunks_exact_mut(marks));
        for (PointSource(indices), (all, masks)) in self.source.iter().zip(outputs) {
            let source = axes.arrange(indices);
            let report =
                plan.fields_with_mask(&options, &source, &omegas, &mut found, &mut mask)?;
            for (own, to) in mask.chunks_exact(points).zip(masks.chunks_exact_mut(points)) {
                fine.scatter(own, to);
            }
            untrusted = untrusted.max(report.untrusted);
            layers += report.layers;
            error = error.max(report.traveltime_error);
            unconverged = unconverged.max(report.unconverged);
            for (number, values) in found.chunks_exact(points).enumerate() {
                // An array's entry [i, j] is the displacement along its axis i for a force along j.
                let entry = number % summary.entries;
                let own = if summary.entries == 1 {
                    0
                } else {
                    3 * axes.number(entry % 3) + axes.number(entry / 3)
                };
                fine.scatter(values, &mut all[(number - entry + own) * points..]);
            }
        }
        drop(progress);
        let lost = error * omegas.iter().fold(0.0_f64, |most, &omega| most.max(omega));
        note(format_args!(
            "{} plane(s), and {layers} layer(s) swept; the tables lose up to {lost:.1e} rad in each",
            summary.planes
        ));
        for (share, place) in
            [(unconverged, "around a source"), (summary.unconverged, "of the worst layer")]
        {
            if share > 0.0 {
                note(format_args!(
                    "rays have not converged at {:.2}% of the points {place}, and the field is unreliable there; a lower --table-step may help",
                    100.0 * share
                ));
            }
        }

        if untrusted > 0.0 {
            note(format_args!(
                "{} of {} field cannot be trusted, as where rays graze, turn or leave a shadow; --mask writes where, and a picture hatches it",
                percent(untrusted),
                if masks.len() > points { "the worst" } else { "the" }
            ));
        }

        let view = grid.refined(self.refinement);
        let leading = |side: usize| -> Vec<_> {
            [self.source.len(), omegas.len(), side, side].into_iter().filter(|&n| n > 1).collect()
        };
        if let Some(output) = &mask_output {
            self.tables.storage.write(output, &leading(1), &view, &masks)?;
        }
        if !is_picture(&output) {
            let leading = leading(summary.entries.isqrt());
            return self.tables.storage.write(&output, &leading, &view, &all);
        }
        if all.len() > points {
            note("the picture shows the first field or entry; a .npy file would hold them all");
        }
        let mut detail = format!("ω = {}", omegas[0] as f32);
        let outside = masks[..points].iter().filter(|&&mark| mark == 0.0).count();
        if outside > 0 {
            let share = percent(outside as f64 / points as f64);
            detail += &format!("; hatched where not trusted, {share} of the field");
        }
        let caption = Caption { title: format!("Re G in {}", title(inputs[0])), detail };
        let slice = view.slice(self.slice)?;
        view.draw_masked(|at| all[at].re, |at| masks[at] > 0.0, slice, &caption, &output)
    }

    /// Refuses a field that is too large, before any table is computed.
    fn check(&self, shape: &[usize], entries: usize, frequencies: usize) -> Result<()> {
        let shape: Vec<_> = shape.iter().map(|n| (n - 1) * self.refinement + 1).collect();
        let points = shape.iter().fold(1_usize, |points, &n| points.saturating_mul(n));
        if points > MAX_POINTS {
            refuse!("the field's shape {shape:?} is past the limit of {MAX_POINTS} points");
        }
        Geometry::even(&shape, 1.0, false).slice(self.slice)?;
        // A mask is half a field. The library holds about five fields more.
        let fields = frequencies.saturating_mul(self.source.len() + 1);
        let fields = fields.saturating_add(fields.div_ceil(2 * entries)).saturating_add(5);
        memory::require(
            "the fields",
            &[memory::bytes_of::<Complex<f64>>((points * entries).saturating_mul(fields))],
        )
    }
}

/// A `share` as a percentage, rounded up so that none reads as 0.
fn percent(share: f64) -> String {
    format!("{:.1}%", (1000.0 * share).ceil() / 10.0)
}
