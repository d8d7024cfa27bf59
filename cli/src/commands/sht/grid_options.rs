//! The arguments that choose a grid.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use swallowtail::sphere::{Grid, Sht, ShtOptions};

use super::mesh::{Mesh, name};
use crate::commands::options::within;
use crate::formats::rings::{MAX_POINTS, RingList};
use crate::formats::samples::Samples;
use crate::support::failure::{Failure, Result, refuse};
use crate::support::input;

#[derive(Clone, Copy, ValueEnum)]
enum GridKind {
    /// Rings at the Gauss-Legendre nodes
    Gauss,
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
            GridKind::ClenshawCurtis => Self::ClenshawCurtis,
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
    /// The kind of grid [default: gauss]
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
    #[arg(conflicts_with_all = ["nside", "rings"])]
    nlat: Option<usize>,
    /// Points on each ring [default: 2 lmax+2]
    #[arg(long, value_name = "N", value_parser = within(1..=MAX_POINTS))]
    #[arg(conflicts_with_all = ["nside", "rings"])]
    nlon: Option<usize>,
}

impl GridOptions {
    pub fn file(&self) -> Option<&Path> {
        self.rings.as_deref()
    }

    pub fn read(&self, &GridSizes { nlat, nlon }: &GridSizes) -> Result<GridChoice> {
        if let Some(path) = self.file() {
            let list = input::read(path, RingList::parse)?;
            return Ok(GridChoice::listed(list));
        }
        let grid = self.grid.map(Grid::from).or(self.nside.and(Some(Grid::Healpix)));
        let nlat = self.nside.map(|nside| 4 * nside - 1).or(nlat);
        let choice = GridChoice { grid, nlat, nlon, list: RingList::default() };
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

pub const ANOTHER_PLAN: &str = "leave out --plan, or make another with `swallowtail plan build`";

/// What is known of a grid. The rest comes from a map, a saved plan or the library's defaults.
#[derive(Default)]
pub struct GridChoice {
    grid: Option<Grid>,
    nlat: Option<usize>,
    nlon: Option<usize>,
    list: RingList,
}

impl GridChoice {
    fn listed(list: RingList) -> Self {
        let grid = if list.colatitudes.is_empty() { Grid::Gauss } else { Grid::Rings };
        let (first, nlat) = (list.points[0], Some(list.points.len()));
        if grid == Grid::Gauss && list.points.iter().all(|&points| points == first) {
            return Self { grid: Some(grid), nlat, nlon: Some(first as usize), ..Self::default() };
        }
        Self { grid: Some(grid), nlat, nlon: None, list }
    }

    /// The choice that gives this `mesh` again, at any degree.
    pub fn of(mesh: &Mesh) -> Self {
        let (grid, rings) = (mesh.grid, &mesh.rings);
        let (mut list, mut nlon) = (RingList::default(), None);
        match grid {
            Grid::Gauss | Grid::Rings => list.points.extend(rings.iter().map(|r| r.points as u32)),
            _ => nlon = mesh.rectangle().map(|[_, nlon]| nlon),
        }
        if grid == Grid::Rings {
            list.colatitudes.extend(rings.iter().map(|ring| ring.colatitude));
            list.longitudes.extend(rings.iter().map(|ring| ring.phi0));
            list.weights.extend(rings.iter().map(|ring| ring.weight));
        }
        Self { grid: Some(grid), nlat: Some(rings.len()), nlon, list }
    }

    pub fn options(&self, lmax: usize) -> ShtOptions<'_> {
        let mut options = ShtOptions::new(lmax);
        options.grid = self.grid.unwrap_or_default();
        (options.nlat, options.nlon) = (self.nlat, self.nlon);
        (options.colatitudes, options.ring_points) = (&self.list.colatitudes, &self.list.points);
        (options.ring_phi0, options.ring_weights) = (&self.list.longitudes, &self.list.weights);
        options
    }

    /// Whether the grid may have any number of rings, all of any one length.
    fn has_free_rings(&self) -> bool {
        self.list.points.is_empty() && !matches!(self.grid, Some(Grid::Healpix | Grid::Octahedral))
    }

    /// Sets the sizes that are still free.
    pub fn prefer(&mut self, nlat: usize, nlon: usize) {
        if self.has_free_rings() {
            self.nlat.get_or_insert(nlat);
            self.nlon.get_or_insert(nlon);
        }
    }

    /// A lower bound on the grid's points at this degree, for a check of memory before planning.
    pub fn least_points(&self, lmax: usize) -> usize {
        if !self.list.points.is_empty() {
            return self.list.points.iter().map(|&points| points as usize).sum();
        }
        let nlat = self.nlat.unwrap_or(lmax + 1);
        let nlon = if self.has_free_rings() { 2 * lmax + 2 } else { nlat / 2 };
        nlat.saturating_mul(self.nlon.unwrap_or(nlon))
    }

    /// Takes the sizes that are still free from a map.
    pub fn fit(&mut self, samples: &Samples) -> Result<()> {
        let len = samples.array.values.len();
        match self.grid {
            Some(Grid::Healpix) if self.nlat.is_none() => {
                let nside = (len / 12).isqrt();
                if 12 * nside * nside != len {
                    let [below, above] = [nside.max(1), nside.max(1) + 1].map(|n| 12 * n * n);
                    refuse!(
                        "{len} values, but a HEALPix map has 12 nside^2, such as {below} or \
                         {above}; check --grid"
                    );
                }
                self.nlat = Some(4 * nside - 1);
            }
            Some(Grid::Octahedral) => {
                let n = ((len + 81).isqrt() - 9) / 2;
                if 4 * n * (n + 9) != len {
                    let [below, above] = [n.max(1), n.max(1) + 1].map(|n| 4 * n * (n + 9));
                    refuse!(
                        "{len} values, but an octahedral map of 2N rings has 4N (N + 9), such as \
                         {below} or {above}; check --grid"
                    );
                }
                self.nlat = Some(2 * n);
            }
            _ if self.has_free_rings() => {
                let shape @ [nlat, nlon] = samples.rectangle()?;
                if nlat.max(nlon) > MAX_POINTS {
                    refuse!("the shape {shape:?} is past the limit of {MAX_POINTS} points an axis");
                }
                self.prefer(nlat, nlon);
            }
            _ => {}
        }
        Ok(())
    }

    /// The rings, once the sizes are known. A plan for degree 0 takes next to no time.
    pub fn mesh(&self) -> Result<Mesh> {
        Mesh::of(&Sht::new(&self.options(0))?)
    }

    /// Refuses a saved `plan` that contradicts the choice.
    pub fn require_of(&self, plan: &Sht) -> Result<()> {
        if let Some(wanted) = self.grid.filter(|&grid| grid != plan.grid()) {
            let (own, wanted) = (name(plan.grid()), name(wanted));
            refuse!("the plan's grid is {own}, not {wanted}; {ANOTHER_PLAN}");
        }
        require_size("nlat", plan.nlat(), self.nlat)?;
        require_size("nlon", plan.nlon(), self.nlon)?;
        if !self.list.points.is_empty() && !self.mesh()?.has_points_of(&Mesh::of(plan)?) {
            refuse!("the plan's rings are not those of --rings; {ANOTHER_PLAN}");
        }
        Ok(())
    }
}

pub fn require_size(name: &str, found: usize, wanted: Option<usize>) -> Result<()> {
    if let Some(wanted) = wanted.filter(|&wanted| wanted != found) {
        refuse!("the plan has {name} {found}, but this transform needs {wanted}; {ANOTHER_PLAN}");
    }
    Ok(())
}
