//! The arguments that choose a grid.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use swallowtail::sphere::Grid;

use super::grid_choice::GridChoice;
use super::mesh::name;
use crate::commands::options::{positive, within};
use crate::formats::rings::{MAX_POINTS, RingList};
use crate::support::failure::{Failure, Result};
use crate::support::input;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum GridKind {
    /// Rings at the Gauss-Legendre nodes
    Gauss,
    /// Evenly spaced rings: with both poles or at cell centres, whichever the sizes suggest
    #[value(alias = "regular")]
    Latlon,
    /// Evenly spaced rings, with both poles
    ClenshawCurtis,
    /// Evenly spaced rings, half a step from each pole
    Fejer1,
    /// Evenly spaced rings, a whole step from each pole
    Fejer2,
    /// Evenly spaced rings, with the north pole
    DriscollHealy,
    /// Evenly spaced rings, with the south pole
    McewenWiaux,
    /// Gauss rings of 20, 24, 28, ... points from each pole
    Octahedral,
    /// HEALPix in ring order
    Healpix,
}

impl From<GridKind> for Grid {
    fn from(kind: GridKind) -> Self {
        match kind {
            GridKind::Gauss => Self::Gauss,
            GridKind::Latlon | GridKind::ClenshawCurtis => Self::ClenshawCurtis,
            GridKind::Fejer1 => Self::Fejer1,
            GridKind::Fejer2 => Self::Fejer2,
            GridKind::DriscollHealy => Self::DriscollHealy,
            GridKind::McewenWiaux => Self::McEwenWiaux,
            GridKind::Octahedral => Self::Octahedral,
            GridKind::Healpix => Self::Healpix,
        }
    }
}

#[derive(Args)]
pub struct GridOptions {
    /// The kind of grid [default: that of a map's coordinates, else gauss]
    #[arg(long, value_name = "G", ignore_case = true)]
    grid: Option<GridKind>,
    /// A HEALPix grid's resolution [default: a map's own, else a power of two from lmax/2 on]
    #[arg(long, value_name = "N", value_parser = within(1..=MAX_POINTS / 4))]
    nside: Option<usize>,
    /// Any grid, as text with a ring on each line: latitude, points, and perhaps first longitude
    /// and weight; or only the points of a reduced Gaussian grid
    #[arg(long, value_name = "FILE", conflicts_with_all = ["grid", "nside"])]
    rings: Option<PathBuf>,
}

/// For the commands that have no map to take the sizes from.
#[derive(Args, Default)]
pub struct GridSizes {
    /// Rings [default: the fewest for exact analysis; on an octahedral grid 2 lmax+2]
    #[arg(long, value_name = "N", value_parser = within(1..=MAX_POINTS))]
    nlat: Option<usize>,
    /// Points on each ring [default: 2 lmax+2]
    #[arg(long, value_name = "N", value_parser = within(1..=MAX_POINTS))]
    nlon: Option<usize>,
    /// The step between rings and between meridians: degrees, or minutes as in `5m` [default grid:
    /// latlon]
    #[arg(long, value_name = "DEG", value_parser = steps_between_poles)]
    #[arg(conflicts_with_all = ["nlat", "nlon"])]
    spacing: Option<usize>,
}

impl GridSizes {
    pub fn are_given(&self) -> bool {
        self.nlat.or(self.nlon).or(self.spacing).is_some()
    }
}

fn steps_between_poles(argument: &str) -> std::result::Result<usize, &'static str> {
    let number = argument.trim_end_matches(['m', '\'', '′']);
    let half_turn = if number == argument { 180.0 } else { 180.0 * 60.0 };
    let steps = half_turn / positive(number.trim_end_matches(['d', '°']))?;
    match steps.round() {
        whole if (steps / whole - 1.0).abs() > 1e-3 => Err("it does not divide 180 degrees"),
        whole if whole > (MAX_POINTS / 2) as f64 => Err("past the limit on a ring's points"),
        whole => Ok(whole as usize),
    }
}

impl GridOptions {
    pub fn new(grid: Option<GridKind>, nside: Option<usize>, rings: Option<PathBuf>) -> Self {
        Self { grid, nside, rings }
    }

    pub fn file(&self) -> Option<&Path> {
        self.rings.as_deref()
    }

    pub fn read(&self, sizes: &GridSizes) -> Result<GridChoice> {
        if sizes.are_given() && (self.nside.is_some() || self.rings.is_some()) {
            return Err(Failure::Usage(
                "an nside or a list of rings fixes the sizes; leave out --nlat, --nlon and --spacing"
                    .into(),
            ));
        }
        if let Some(path) = self.file() {
            let list = input::read(path, RingList::parse)?;
            return Ok(GridChoice::listed(list));
        }
        let grid = self.grid.map(Grid::from).or(self.nside.and(Some(Grid::Healpix)));
        if let Some(steps) = sizes.spacing {
            return GridChoice::spaced(grid.unwrap_or(Grid::ClenshawCurtis), steps);
        }
        let (nlat, nlon) = (self.nside.map(|nside| 4 * nside - 1).or(sizes.nlat), sizes.nlon);
        let is_latlon = self.grid == Some(GridKind::Latlon);
        let mut choice = GridChoice::named(grid, is_latlon, [nlat, nlon]);
        if is_latlon && let Some(nlat) = nlat.or(nlon.map(|nlon| nlon / 2 + 1)) {
            choice.prefer(nlat, 2 * (nlat - nlat % 2).max(1));
        }
        let own = name(grid.unwrap_or_default());
        if let Some(nside) = self.nside.filter(|_| grid != Some(Grid::Healpix)) {
            return Err(Failure::Usage(format!(
                "--nside {nside} is for --grid healpix; size the {own} grid with --nlat"
            )));
        }
        if let Some(nlon) = nlon.filter(|_| !choice.has_free_rings()) {
            return Err(Failure::Usage(format!(
                "the {own} grid's rings have lengths of their own; leave out --nlon {nlon}"
            )));
        }
        Ok(choice)
    }
}
