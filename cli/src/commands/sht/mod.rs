//! `swallowtail sht`: between spherical harmonic models and maps.

mod analyse;
mod draw;
mod fit;
pub mod grid_choice;
pub mod grid_options;
pub mod map;
pub mod mesh;
pub mod model_options;
mod model_output;
pub mod payback;
pub mod planning;
mod quantity;
mod quantity_names;
mod regrid;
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
    /// Truncate a map, or move it to another grid
    #[command(visible_alias = "truncate")]
    Regrid(regrid::Regrid),
    /// Draw a map as it is, without a transform
    #[command(visible_alias = "plot")]
    Draw(draw::Draw),
}

impl Command {
    pub fn run(self) -> Result<()> {
        match self {
            Self::Synth(command) => command.run(),
            Self::Analyse(command) => command.run(),
            Self::Spectrum(command) => command.run(),
            Self::Regrid(command) => command.run(),
            Self::Draw(command) => command.run(),
        }
    }
}
