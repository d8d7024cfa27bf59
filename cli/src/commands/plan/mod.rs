//! `swallowtail plan`: plans that are built once and saved.

mod build;
mod emit;
mod explain;
mod fft;
mod matrix;
mod request;
mod saved;
mod verify;

use std::path::PathBuf;

use clap::Subcommand;

use self::saved::SavedPlan;
use crate::support::failure::Result;
use crate::support::output::Output;

#[derive(Subcommand)]
pub enum Command {
    /// Build a plan for the sphere, for one Legendre order, for an FFT or for a matrix, and save it
    Build(build::Build),
    /// Write a saved plan as C or Rust source, with the sizes of its buffers; or a model as C
    Emit(emit::Emit),
    /// Show which kernel each order of a sphere plan would get, without building it
    Explain(explain::Explain),
    /// Describe a saved plan
    Info {
        /// The saved plan
        plan: PathBuf,
    },
    /// Check a saved plan for damage, and measure its error again
    Verify(verify::Verify),
}

impl Command {
    pub fn run(self) -> Result<()> {
        match self {
            Self::Build(command) => command.run(),
            Self::Emit(command) => command.run(),
            Self::Explain(command) => command.run(),
            Self::Info { plan } => {
                let saved = SavedPlan::load(&plan, 1)?;
                Output::stdout().write(|to| saved.describe(to))
            }
            Self::Verify(command) => command.run(),
        }
    }
}
