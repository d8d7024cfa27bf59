//! The arguments that say how to read a model.

use std::path::Path;

use clap::Args;
use clap::builder::BoolishValueParser;
use swallowtail::sphere::MAX_DEGREE;

use crate::commands::options::{finite, within};
use crate::formats::model::{Model, Normalisation, Request};
use crate::support::failure::Result;
use crate::support::input;
use crate::support::terminal::note;

#[derive(Args)]
pub struct ModelOptions {
    /// Drop the degrees above L [default: the model's highest]
    #[arg(long, value_name = "L", value_parser = within(0..=MAX_DEGREE))]
    pub lmax: Option<usize>,
    /// The decimal year, for a model that varies in time [default: the model's own]
    #[arg(long, value_name = "YEAR", value_parser = finite)]
    epoch: Option<f64>,
    /// Read the coefficients in this normalisation [default: the file's own]
    #[arg(
        long,
        visible_alias = "normalization",
        visible_alias = "norm",
        value_name = "NAME",
        ignore_case = true
    )]
    normalisation: Option<Normalisation>,
    /// The model's harmonics include the factor (-1)^m [default: the file's own, else no]
    #[arg(long, value_name = "yes|no", num_args = 0..=1, require_equals = true)]
    #[arg(default_missing_value = "yes", value_parser = BoolishValueParser::new())]
    #[arg(hide_possible_values = true)]
    condon_shortley: Option<bool>,
    /// Skip the first N lines of the model's text, such as a header that is not recognised
    #[arg(long, visible_alias = "skip", visible_alias = "skip-header", value_name = "N")]
    skip_lines: Option<usize>,
}

impl ModelOptions {
    pub fn request(&self) -> Request {
        let Self { lmax, epoch, normalisation, condon_shortley, skip_lines } = *self;
        Request { lmax, epoch, normalisation, condon_shortley, skip_lines }
    }

    pub fn any_is_given(&self) -> bool {
        self.request() != Request::default()
    }

    pub fn read(&self, path: &Path) -> Result<Model> {
        let model = input::read(path, |bytes| Model::parse(bytes, &self.request()))?;
        self.announce(&model);
        Ok(model)
    }

    /// Tells the user how the file was understood.
    pub fn announce(&self, model: &Model) {
        note(model);
        if self.epoch.is_some() && model.epoch.is_none() {
            note("note: the model does not vary in time, so --epoch has no effect");
        }
    }
}
