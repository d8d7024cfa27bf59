//! `swallowtail field`: a model's magnetic or gravity field at geodetic positions.

pub mod body;
mod cautions;
mod places;
mod report;

use std::path::PathBuf;

use clap::Args;
use swallowtail::Complex;
use swallowtail::sphere::{MAX_DEGREE, PointOptions, evaluate_geodetic};

use self::body::{Body, BodyOptions, METRES_PER_KM};
use self::places::{PlaceOptions, Places};
use self::report::{FieldSample, FieldTable};
use super::options::within;
use super::sht::model_options::ModelOptions;
use crate::formats::model::{Kind, Model, Request};
use crate::support::failure::{Failure, Result};
use crate::support::output::Output;
use crate::support::terminal::{Progress, note};
use crate::support::{input, memory};

/// The positions in one call of the library.
const BATCH: usize = 4096;

#[derive(Args)]
pub struct Field {
    /// A WMM, IGRF, .shc, Geomag, ICGEM, GRACE or SHADR file, or a table of coefficients
    model: PathBuf,
    #[command(flatten)]
    places: PlaceOptions,
    /// Where the results go: .csv, .npy or .txt [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Drop the degrees below L
    #[arg(long, value_name = "L", default_value_t = 0, value_parser = within(0..=MAX_DEGREE))]
    lmin: usize,
    #[command(flatten)]
    reading: ModelOptions,
    #[command(flatten)]
    body: BodyOptions,
}

impl Field {
    pub fn run(self) -> Result<()> {
        let inputs = [Some(self.model.as_path()), self.places.positions.as_deref()];
        let output = match &self.output {
            Some(path) => Output::new(path, &inputs.into_iter().flatten().collect::<Vec<_>>())?,
            None => Output::stdout(),
        };
        let write = match output.extension().as_deref() {
            None | Some("txt") if self.places.positions.is_none() => FieldTable::write_list,
            None | Some("txt") => FieldTable::write_table,
            Some("csv") => FieldTable::write_csv,
            Some("npy") => FieldTable::write_npy,
            _ => return Err(output.wrong_extension("the name ends in .csv, .npy or .txt")),
        };
        let report = self.evaluate(&self.places.read(self.reading.request().epoch)?)?;
        output.write(|to| write(&report, to))
    }

    /// Takes the positions in order of time, and reads the model again only when it must.
    fn evaluate(&self, places: &Places) -> Result<FieldTable> {
        let bytes = input::bytes(&self.model)?;
        let in_model = |failure: Failure| failure.within(self.model.display());
        let epoch = |row: usize| places.rows[row].epoch;
        let read = |row: usize| {
            let _progress = Progress::start(format!("reading {}", self.model.display()));
            let request = Request { epoch: epoch(row), ..self.reading.request() };
            Model::parse(&bytes, &request).map_err(in_model).map_err(|failure| {
                let is_own_epoch = request.epoch != self.reading.request().epoch;
                if is_own_epoch { places.blame(row, failure) } else { failure }
            })
        };
        let mut order = Vec::new();
        memory::reserve(&mut order, places.rows.len())?;
        order.extend(0..places.rows.len());
        order.sort_unstable_by(|&a, &b| {
            epoch(a).unwrap_or_default().total_cmp(&epoch(b).unwrap_or_default()).then(a.cmp(&b))
        });

        let mut model = read(order[0])?;
        self.reading.announce(&model);
        let body = self.body.complete(model.physics).map_err(in_model)?;
        note(&body);
        let needs_mass = body.kind == Kind::Gravity && self.lmin == 0;
        body.supply_mass(&mut model, self.lmin)?;
        let has_rates = model.has_trend();
        let mut report = FieldTable::new(body.kind, model.epoch.is_some(), has_rates, order.len())?;

        let mut rest = &order[..];
        loop {
            model.start_at(self.lmin)?;
            let reached = |&row: &usize| epoch(row).is_none_or(|epoch| model.reaches(epoch));
            let (rows, later) = rest.split_at(rest.partition_point(reached));
            fill(&mut report, &model, &body, places, rows)?;
            let Some(&next) = later.first() else {
                cautions::warn(&report, &model, &body, places);
                return Ok(report);
            };
            (model, rest) = (read(next)?, later);
            if needs_mass {
                model.supply_mass()?;
            }
        }
    }
}

/// Fills the `rows` of the report, whose epochs the model [reaches](Model::reaches).
fn fill(
    report: &mut FieldTable,
    model: &Model,
    body: &Body,
    places: &Places,
    rows: &[usize],
) -> Result<()> {
    let _progress = Progress::start(format!("evaluating {} position(s)", rows.len()));
    let options = body.options(model.lmax);
    // The coefficients of 1, τ, τ², …, where τ is the time since the model's epoch in years.
    let mut powers = model.trend()?;
    powers.insert(0, model.coefficients()?);
    for rows in rows.chunks(BATCH) {
        let series = powers.iter().map(|own| series_at(&options, own, places, rows));
        let series = series.collect::<Result<Vec<_>>>()?;
        for (at, &row) in rows.iter().enumerate() {
            let mut position = places.rows[row];
            position.epoch = position.epoch.or(model.epoch);
            let years = position.epoch.zip(model.epoch).map_or(0.0, |(then, own)| then - own);
            // Horner's rule gives the polynomial and its derivative together.
            let mut sample = FieldSample { potential: 0.0, gradient: [0.0; 3], change: [0.0; 3] };
            for (value, gradient) in series.iter().rev().map(|own| own[at]) {
                sample = FieldSample {
                    potential: sample.potential * years + body.scale * value,
                    gradient: [0, 1, 2]
                        .map(|axis| sample.gradient[axis] * years + body.scale * gradient[axis]),
                    change: [0, 1, 2]
                        .map(|axis| sample.change[axis] * years + sample.gradient[axis]),
                };
            }
            if !report.set(row, &position, &sample) {
                let cause = format!("the series overflows at a height of {} km", position.height);
                return Err(places.blame(row, Failure::Refused(cause)));
            }
        }
    }
    Ok(())
}

/// The value and gradient at each of the `rows`.
fn series_at(
    options: &PointOptions,
    coefficients: &[Complex<f64>],
    places: &Places,
    rows: &[usize],
) -> Result<Vec<(f64, [f64; 3])>> {
    let positions = rows.iter().map(|&row| &places.rows[row]);
    let points: Vec<_> =
        positions.map(|at| [at.latitude, at.longitude, at.height * METRES_PER_KM]).collect();
    let (mut values, mut gradients) = (vec![0.0; rows.len()], points.clone());
    let mut evaluate = |points: &[_]| {
        evaluate_geodetic(options, coefficients, points, &mut values, &mut gradients)
    };
    if let Err(error) = evaluate(&points) {
        // A fault that shows without any point is the model's. Otherwise find the first point.
        evaluate(&[])?;
        let culprit = points.iter().position(|&point| evaluate(&[point]).is_err());
        return Err(places.blame(rows[culprit.unwrap_or(0)], error.into()));
    }
    Ok(values.into_iter().zip(gradients).collect())
}
