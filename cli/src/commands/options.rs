//! Arguments that mean the same in every command.

use std::ops::RangeInclusive;
use std::path::Path;

use clap::Args;
use clap::builder::RangedU64ValueParser;

const MAX_THREADS: usize = 1024;

#[derive(Args)]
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

pub fn within(range: RangeInclusive<usize>) -> RangedU64ValueParser<usize> {
    RangedU64ValueParser::new().range(*range.start() as u64..=*range.end() as u64)
}

pub fn finite(argument: &str) -> Result<f64, &'static str> {
    argument.parse().ok().filter(|value: &f64| value.is_finite()).ok_or("not a finite number")
}

/// The name by which a picture's title refers to an input.
pub fn title(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into()
}
