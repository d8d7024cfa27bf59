//! What a user may say against a file's headers.

use clap::{Args, ValueEnum};

use super::SampleFormat;
use super::framing::MAX_SAMPLES;

#[derive(Args, Clone, Copy, Default)]
pub struct Overrides {
    /// The samples in each trace of SEG-Y [default: the headers']
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..=MAX_SAMPLES))]
    pub samples: Option<u64>,
    /// How SEG-Y's samples are encoded, by name or by code [default: the binary header's]
    #[arg(long, value_name = "NAME", ignore_case = true)]
    pub sample_format: Option<SampleFormat>,
    /// What becomes of the weighting factor N in bytes 169-170 [default: applied to integers]
    #[arg(long, value_name = "NAME", ignore_case = true)]
    pub weighting: Option<Weighting>,
    /// Take traces that are flagged dead or auxiliary (bytes 29-30) for data
    #[arg(long)]
    pub all_traces: bool,
    /// Whether the interval is supplied, so that it does not matter if the headers disagree.
    #[arg(skip)]
    pub has_interval: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Weighting {
    /// Samples are multiplied by 2^-N
    Apply,
    /// Samples are taken as they are stored
    Ignore,
}
