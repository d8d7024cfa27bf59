//! The `swallowtail` command. It checks arguments and translates files; the library does the sums.

#![deny(unsafe_code)]

mod commands;
mod formats;
mod pictures;
mod support;

use std::process::ExitCode;

use clap::Parser;

use crate::commands::Command;
use crate::support::failure::Failure;
use crate::support::terminal::note;

/// Spherical harmonic models, maps and fields; seismic files, Radon transforms and demultiple;
/// scattering from curves; traveltimes and Green's functions; the Helmholtz, wave and Schrödinger
/// equations.
#[derive(Parser)]
#[command(name = "swallowtail", version, after_help = "Start with `swallowtail demo`.")]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[cfg(unix)]
#[global_allocator]
static ALLOCATOR: support::system::Allocator = support::system::Allocator;

fn main() -> ExitCode {
    #[cfg(unix)]
    support::system::prepare_to_be_cut_short();
    let (status, cause) = match Arguments::parse().command.run() {
        Ok(()) | Err(Failure::ClosedPipe) => return ExitCode::SUCCESS,
        Err(Failure::Refused(cause)) => (1, cause),
        Err(Failure::Usage(cause)) => (2, cause),
    };
    note(format_args!("error: {cause}"));
    ExitCode::from(status)
}
