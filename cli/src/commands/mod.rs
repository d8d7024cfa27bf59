//! One module for each command: its arguments and what it does with them.

mod demo;
mod field;
mod helmholtz;
mod medium;
mod options;
mod plan;
mod rays;
mod scatter;
mod seismic;
mod sht;
mod steps;
mod survey;

use clap::Subcommand;

use crate::support::failure::Result;

#[derive(Subcommand)]
pub enum Command {
    /// Make up a planet, transform it both ways and draw it
    Demo(demo::Demo),
    /// Spherical harmonic transforms of models and maps
    #[command(subcommand)]
    Sht(Box<sht::Command>),
    /// A model's magnetic or gravity field at geodetic positions
    Field(field::Field),
    /// Describe, convert or draw a SEG-Y or SU file
    Traces(seismic::Traces),
    /// Radon transforms of seismic gathers
    #[command(subcommand)]
    Radon(seismic::radon::Command),
    /// Velocity spectra of CMP gathers
    Semblance(Box<seismic::cmp::Semblance>),
    /// Correct gathers for normal moveout, or undo that
    Nmo(Box<seismic::cmp::Nmo>),
    /// Stack each corrected gather into one trace
    Stack(Box<seismic::cmp::Stack>),
    /// Currents, radar cross-section and field of a plane wave on conducting curves
    Scatter(scatter::Scatter),
    /// Waves of one frequency in a 2D or 3D medium
    Helmholtz(Box<helmholtz::Helmholtz>),
    /// Seismic shots in the frequency domain: data at receivers, Born modelling, migration, gradient
    #[command(subcommand)]
    Survey(Box<survey::Command>),
    /// The wave of a point source at high frequency, through caustics: sound or elastic
    Green(Box<rays::Green>),
    /// First-arrival times, amplitudes and take-off directions in a smooth medium
    Traveltime(rays::Traveltime),
    /// Waves in time through a smooth periodic medium, in steps far past the CFL limit
    Wave(Box<steps::Wave>),
    /// The nonlocal Schrödinger equation in one to three dimensions
    Schrodinger(Box<steps::Schrodinger>),
    /// Build, describe and check saved plans
    #[command(subcommand)]
    Plan(plan::Command),
}

impl Command {
    pub fn run(self) -> Result<()> {
        match self {
            Self::Demo(command) => command.run(),
            Self::Sht(command) => command.run(),
            Self::Field(command) => command.run(),
            Self::Traces(command) => command.run(),
            Self::Radon(command) => command.run(),
            Self::Semblance(command) => command.run(),
            Self::Nmo(command) => command.run(),
            Self::Stack(command) => command.run(),
            Self::Scatter(command) => command.run(),
            Self::Helmholtz(command) => command.run(),
            Self::Survey(command) => command.run(),
            Self::Green(command) => command.run(),
            Self::Traveltime(command) => command.run(),
            Self::Wave(command) => command.run(),
            Self::Schrodinger(command) => command.run(),
            Self::Plan(command) => command.run(),
        }
    }
}
