//! A magnetic or gravity model as C source for point evaluation.

use std::io::{self, Write};
use std::path::Path;

use clap::Args;
use swallowtail::Complex;
use swallowtail::sphere::PointOptions;

use super::c::EXTERNAL;
use crate::commands::field::body::BodyOptions;
use crate::commands::plan::build::Precision;
use crate::commands::sht::model_options::ModelOptions;
use crate::formats::model::{Convention, Kind};
use crate::support::failure::{Result, refuse};
use crate::support::terminal::note;

#[derive(Args)]
#[command(next_help_heading = "Options for a model")]
pub struct ModelFlags {
    /// The precision of the coefficients [default: single]
    #[arg(long, value_name = "NAME", ignore_case = true)]
    precision: Option<Precision>,
    #[command(flatten)]
    reading: ModelOptions,
    #[command(flatten)]
    body: BodyOptions,
}

/// What a model's source files say.
pub struct ModelSource {
    /// The start of every identifier.
    name: String,
    /// The comment that opens each file. It holds none of the user's text.
    heading: String,
    is_single: bool,
    options: PointOptions,
    /// The C constant that names the coefficients' convention.
    convention: &'static str,
    /// Each macro's name, value and meaning.
    macros: Vec<(&'static str, String, &'static str)>,
    /// Each array's name and values: the coefficients, and perhaps their yearly changes.
    arrays: Vec<(&'static str, Vec<Complex<f64>>)>,
}

impl ModelFlags {
    pub fn any_is_given(&self) -> bool {
        self.precision.is_some() || self.reading.any_is_given() || self.body.any_is_given()
    }

    /// Reads the model at `path`. Its files will open with the `banner`.
    pub fn read(&self, path: &Path, name: String, banner: &str) -> Result<ModelSource> {
        let mut model = self.reading.read(path)?;
        let body = self.body.complete(model.physics).map_err(|why| why.within(path.display()))?;
        note(&body);
        body.supply_mass(&mut model, 0)?;
        let (convention, constant) = match body.kind {
            Kind::Magnetic => (Convention::GEOMAGNETISM, "SWT_CONVENTION_SCHMIDT"),
            Kind::Gravity => (Convention::GEODESY, "SWT_CONVENTION_FOUR_PI"),
        };
        let is_single = !matches!(self.precision, Some(Precision::Double));
        let coeffs = convention.pairs(model.lmax, model.coefficients()?);
        let mut macros = vec![
            ("COEFFS_LEN", coeffs.len().to_string(), "The coefficients in each array."),
            ("SCALE", literal(body.scale, is_single), "The potential over the series' value."),
        ];
        let mut arrays = vec![("coeffs", coeffs)];
        if let Some(epoch) = model.epoch {
            macros.push((
                "EPOCH",
                literal(epoch, false),
                "The year at which the coefficients hold.",
            ));
            if let (Some(until), [rates]) = (model.trend_end(), &mut model.trend()?[..]) {
                macros.push(("LAST_YEAR", literal(until, false), "The last year of the rates."));
                arrays.push(("rates", convention.pairs(model.lmax, std::mem::take(rates))));
            } else {
                note(
                    "note: the model gives no constant rates, so the source holds this epoch alone",
                );
            }
        }

        let largest = if is_single { f32::MAX.into() } else { f64::MAX };
        let numbers =
            arrays.iter().flat_map(|(_, pairs)| pairs).flat_map(|pair| [pair.re, pair.im]);
        if !numbers.chain([body.scale]).all(|number| number.abs() <= largest) {
            let remedy = if is_single { "; try --precision double" } else { "" };
            refuse!("{}: the model's numbers overflow{remedy}", path.display());
        }
        Ok(ModelSource {
            name,
            heading: format!("{banner}\n/* Read as: {model}. */\n/* Stands for: {body}. */\n"),
            is_single,
            options: body.options(model.lmax),
            convention: constant,
            macros,
            arrays,
        })
    }
}

impl ModelSource {
    /// The header. If it is `whole` it holds the constants, and else it only declares them.
    pub fn header(&self, whole: bool, to: &mut dyn Write) -> io::Result<()> {
        let prefix = self.name.to_uppercase();
        writeln!(to, "{}\n#ifndef {prefix}_MODEL_H\n#define {prefix}_MODEL_H\n", self.heading)?;
        writeln!(to, "#include \"swallowtail.h\"\n")?;
        for (name, value, meaning) in &self.macros {
            writeln!(to, "/* {meaning} */\n#define {prefix}_{name} {value}")?;
        }
        if whole { self.constants("static ", to) } else { self.declarations(to) }?;
        writeln!(to, "\n#endif")
    }

    /// The `.c` file that holds the constants.
    pub fn definition(&self, to: &mut dyn Write) -> io::Result<()> {
        writeln!(to, "{}\n#include \"swallowtail.h\"", self.heading)?;
        self.declarations(to)?;
        self.constants("", to)
    }

    fn declarations(&self, to: &mut dyn Write) -> io::Result<()> {
        writeln!(to, "\n{EXTERNAL}\nconst swt_point_options {}_options;", self.name)?;
        self.arrays.iter().try_for_each(|(array, pairs)| {
            writeln!(to, "\n{EXTERNAL}\n{};", self.declarator(array, pairs.len()))
        })
    }

    fn constants(&self, storage: &str, to: &mut dyn Write) -> io::Result<()> {
        let PointOptions { lmax, radius, semi_major_axis, flattening, .. } = self.options;
        writeln!(
            to,
            "\n{storage}const swt_point_options {}_options = {{\n    \
             sizeof(swt_point_options), {lmax}, {lmax}, 0, {}, SWT_RADIAL_EXTERIOR,\n    \
             {radius:?}, {semi_major_axis:?}, {flattening:?},\n}};",
            self.name, self.convention
        )?;
        for (array, pairs) in &self.arrays {
            writeln!(to, "\n{storage}{} = {{", self.declarator(array, pairs.len()))?;
            for pair in pairs {
                let [c, s] = [pair.re, pair.im].map(|part| literal(part, self.is_single));
                writeln!(to, "    {{{c}, {s}}},")?;
            }
            writeln!(to, "}};")?;
        }
        Ok(())
    }

    fn declarator(&self, array: &str, len: usize) -> String {
        let element = if self.is_single { "swt_c32" } else { "swt_c64" };
        format!("const {element} {}_{array}[{len}]", self.name)
    }
}

/// The shortest C literal that gives a finite `value` in this precision.
fn literal(value: f64, is_single: bool) -> String {
    // Adding zero turns −0 into 0.
    if is_single { format!("{:?}f", value as f32 + 0.0) } else { format!("{:?}", value + 0.0) }
}
