//! Arguments that mean the same in every command.

use std::ops::RangeInclusive;
use std::path::Path;

use clap::builder::RangedU64ValueParser;
use clap::{Args, ValueEnum};

const MAX_THREADS: usize = 1024;

#[derive(Args, Clone, Copy)]
pub struct Threads {
    /// Threads to use; the result does not depend on it [default: one for each core]
    #[arg(long, value_name = "N", value_parser = within(1..=MAX_THREADS))]
    threads: Option<usize>,
}

impl Threads {
    pub fn count(&self) -> usize {
        let cores = || std::thread::available_parallelism().map_or(1, usize::from);
        self.threads.unwrap_or_else(|| cores().min(MAX_THREADS))
    }
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum LegendreMethod {
    /// The library chooses
    Auto,
    /// Compute Legendre functions on the fly
    Recurrence,
    /// Store them as butterflies
    Butterfly,
}

impl From<LegendreMethod> for swallowtail::Method {
    fn from(method: LegendreMethod) -> Self {
        match method {
            LegendreMethod::Auto => Self::Auto,
            LegendreMethod::Recurrence => Self::Recurrence,
            LegendreMethod::Butterfly => Self::Butterfly,
        }
    }
}

pub fn tolerance(argument: &str) -> Result<f64, &'static str> {
    argument
        .parse()
        .ok()
        .filter(|&value| 0.0 < value && value < 1.0)
        .ok_or("not a number between 0 and 1")
}

/// A positive number of bytes, such as `4096`, `300M` or `1.5GB`.
pub fn bytes(argument: &str) -> Result<usize, &'static str> {
    let number = argument.trim_end_matches(char::is_alphabetic);
    let unit = match argument[number.len()..].to_lowercase().trim_end_matches('b') {
        "" => 1.0,
        "k" => 1e3,
        "m" => 1e6,
        "g" => 1e9,
        "t" => 1e12,
        _ => return Err("the unit is not k, M, G or T"),
    };
    let bytes = finite(number.trim())? * unit;
    if bytes < 1.0 { Err("less than one byte") } else { Ok(bytes as usize) }
}

pub fn within(range: RangeInclusive<usize>) -> RangedU64ValueParser<usize> {
    RangedU64ValueParser::new().range(*range.start() as u64..=*range.end() as u64)
}

pub fn finite(argument: &str) -> Result<f64, &'static str> {
    argument.parse().ok().filter(|value: &f64| value.is_finite()).ok_or("not a finite number")
}

pub fn positive(argument: &str) -> Result<f64, &'static str> {
    Some(finite(argument)?).filter(|&value| value > 0.0).ok_or("not above zero")
}

/// The name by which a picture's title refers to an input.
pub fn title(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into()
}
