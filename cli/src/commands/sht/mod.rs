//! `swallowtail sht`: between spherical harmonic models and maps.

mod analyse;
mod fit;
pub mod grid_options;
pub mod map;
pub mod mesh;
pub mod model_options;
mod model_output;
pub mod payback;
pub mod planning;
mod spectrum;
mod synth;
pub mod transform;

use clap::Subcommand;

use crate::support::failure::Result;

#[derive(Subcommand)]
pub enum Command {
    /// Evaluate a model on a grid
    Synth(synth::Synth),
    /// Find the coefficients of a map
    #[command(visible_alias = "analyze")]
    Analyse(analyse::Analyse),
    /// List or draw the power in each degree
    Spectrum(spectrum::Spectrum),
}

impl Command {
    pub fn run(self) -> Result<()> {
        match self {
            Self::Synth(command) => command.run(),
            Self::Analyse(command) => command.run(),
            Self::Spectrum(command) => command.run(),
        }
    }
}
