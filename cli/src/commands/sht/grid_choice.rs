//! A grid as far as flags, a map or a saved plan have settled it.

use swallowtail::sphere::{Grid, Sht, ShtOptions};

use super::mesh::{Mesh, Orientation, name};
use crate::formats::map::nested;
use crate::formats::rings::{MAX_POINTS, RingList};
use crate::support::failure::{Failure, Result, refuse};

pub const ANOTHER_PLAN: &str = "leave out --plan, or make another with `swallowtail plan build`";

/// What is known of a grid. The rest comes from a map, a saved plan or the library's defaults.
#[derive(Clone, Default)]
pub struct GridChoice {
    grid: Option<Grid>,
    nlat: Option<usize>,
    nlon: Option<usize>,
    list: RingList,
    /// Whether any equally spaced rings will do. Until the sizes tell, `grid` has both poles.
    is_latlon: bool,
    pub orientation: Orientation,
}

impl GridChoice {
    pub fn named(grid: Option<Grid>, is_latlon: bool, [nlat, nlon]: [Option<usize>; 2]) -> Self {
        Self { grid, nlat, nlon, is_latlon, ..Self::default() }
    }

    pub fn sized(grid: Grid, nlat: usize, nlon: Option<usize>) -> Self {
        Self::named(Some(grid), false, [Some(nlat), nlon])
    }

    /// A grid with so many equal `steps` from pole to pole, and twice as many around.
    pub fn spaced(grid: Grid, steps: usize) -> Result<Self> {
        let nlat = match grid {
            Grid::ClenshawCurtis => steps + 1,
            Grid::Fejer1 | Grid::DriscollHealy => steps,
            Grid::Fejer2 => steps - 1,
            _ => {
                let cause =
                    format!("the {} grid has no --spacing; size it with --nlat", name(grid));
                return Err(Failure::Usage(cause));
            }
        };
        Ok(Self::sized(grid, nlat, Some(2 * steps)))
    }

    /// Square cells tell whether equally spaced rings include the poles. Otherwise an odd number
    /// suggests so, since such grids have a ring on the equator.
    pub fn latlon_kind(nlat: usize, nlon: usize) -> Grid {
        let has_poles = nlon + 2 == 2 * nlat || (nlon != 2 * nlat && nlat % 2 == 1);
        if has_poles && nlat > 1 { Grid::ClenshawCurtis } else { Grid::Fejer1 }
    }

    pub fn listed(list: RingList) -> Self {
        let grid = if list.colatitudes.is_empty() { Grid::Gauss } else { Grid::Rings };
        let (first, nlat) = (list.points[0], Some(list.points.len()));
        if grid == Grid::Gauss && list.points.iter().all(|&points| points == first) {
            return Self { grid: Some(grid), nlat, nlon: Some(first as usize), ..Self::default() };
        }
        Self { grid: Some(grid), nlat, nlon: None, list, ..Self::default() }
    }

    /// The choice that gives this `mesh` again, at any degree.
    pub fn of(mesh: &Mesh) -> Self {
        let (grid, rings) = (mesh.grid, &mesh.rings);
        let (mut list, mut nlon) = (RingList::default(), None);
        match grid {
            Grid::Gauss if mesh.rectangle().is_some() => nlon = Some(rings[0].points),
            Grid::Gauss | Grid::Rings => list.points.extend(rings.iter().map(|r| r.points as u32)),
            _ => nlon = mesh.rectangle().map(|[_, nlon]| nlon),
        }
        if grid == Grid::Rings {
            list.colatitudes.extend(rings.iter().map(|ring| ring.colatitude));
            list.longitudes.extend(rings.iter().map(|ring| ring.phi0));
            list.weights.extend(rings.iter().map(|ring| ring.weight));
        }
        Self { grid: Some(grid), nlat: Some(rings.len()), nlon, list, ..Self::default() }
    }

    pub fn options(&self, lmax: usize) -> ShtOptions<'_> {
        let mut options = ShtOptions::new(lmax);
        options.grid = self.grid.unwrap_or_default();
        (options.nlat, options.nlon) = (self.nlat, self.nlon);
        (options.colatitudes, options.ring_points) = (&self.list.colatitudes, &self.list.points);
        (options.ring_phi0, options.ring_weights) = (&self.list.longitudes, &self.list.weights);
        options
    }

    pub fn kind(&self) -> Option<Grid> {
        self.grid
    }

    pub fn is_latlon(&self) -> bool {
        self.is_latlon
    }

    /// The points on each ring, if they are known to be equally many.
    pub fn columns(&self) -> Option<usize> {
        let points = &self.list.points;
        let first = points.first().filter(|&first| points.iter().all(|own| own == first));
        self.nlon.or(first.map(|&first| first as usize))
    }

    /// Sets the kind, if it is still free.
    pub fn prefer_kind(&mut self, kind: Grid) {
        self.grid.get_or_insert(kind);
    }

    /// `None` while the sizes wait for a degree.
    pub fn resolved_degree(&self) -> Result<Option<usize>> {
        let Some(nlat) = self.nlat else { return Ok(self.nlon.map(|nlon| (nlon - 1) / 2)) };
        let mut sized = self.clone();
        sized.prefer(nlat, 2 * nlat);
        Ok(Some(sized.mesh()?.resolved_degree()))
    }

    /// Whether the grid may have any number of rings, all of any one length.
    pub fn has_free_rings(&self) -> bool {
        self.list.points.is_empty() && !matches!(self.grid, Some(Grid::Healpix | Grid::Octahedral))
    }

    /// Sets the sizes that are still free.
    pub fn prefer(&mut self, nlat: usize, nlon: usize) {
        if self.has_free_rings() {
            let (nlat, nlon) = (*self.nlat.get_or_insert(nlat), *self.nlon.get_or_insert(nlon));
            if self.is_latlon {
                self.grid = Some(Self::latlon_kind(nlat, nlon));
            }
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

    /// Takes the sizes that are still free from a map's `shape`.
    pub fn fit(&mut self, shape: &[usize]) -> Result<()> {
        let len: usize = shape.iter().product();
        match self.grid {
            Some(Grid::Healpix) if self.nlat.is_none() => {
                self.nlat = Some(4 * nested::nside(len)? - 1);
            }
            Some(Grid::Octahedral) if self.nlat.is_none() => {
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
            _ if self.has_free_rings() && self.nlat.and(self.nlon).is_none() => {
                let &[nlat, nlon] = shape else {
                    refuse!(
                        "the shape is {shape:?}, but a map on this grid has the shape [nlat, nlon]; \
                         one of a single axis needs --grid healpix, --grid octahedral or --rings"
                    );
                };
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
        Ok(self.orientation.place(self.upright_mesh()?))
    }

    fn upright_mesh(&self) -> Result<Mesh> {
        Mesh::of(&Sht::new(&self.options(0))?)
    }

    /// The grid that a map's coordinates have been `found` to lie on, unless this one contradicts it.
    pub fn confirmed(&self, found: Self) -> Result<Self> {
        let mesh = found.mesh()?;
        let has_kind = if self.is_latlon {
            is_equally_spaced(mesh.grid)
        } else {
            self.grid.is_none_or(|own| own == mesh.grid)
        };
        let has_size = |own: Option<usize>, found| own.is_none() || own == found;
        let has_rings = self.list.points.is_empty()
            || (self.list.points == found.list.points && self.list.colatitudes.is_empty());
        if !(has_kind
            && has_size(self.nlat, found.nlat)
            && has_size(self.nlon, found.nlon)
            && has_rings)
        {
            refuse!(
                "the file's points lie on a {mesh}, not on the {} grid that was asked for; leave \
                 out --grid, --nside, --rings or --plan",
                if self.is_latlon { "latlon" } else { name(self.grid.unwrap_or_default()) }
            );
        }
        Ok(found)
    }

    /// Refuses a saved `plan` that contradicts the choice.
    pub fn require_of(&self, plan: &Sht) -> Result<()> {
        let is_latlon = self.is_latlon && is_equally_spaced(plan.grid());
        if let Some(wanted) = self.grid.filter(|&grid| grid != plan.grid() && !is_latlon) {
            let (own, wanted) = (name(plan.grid()), name(wanted));
            refuse!("the plan's grid is {own}, not {wanted}; {ANOTHER_PLAN}");
        }
        require_size("nlat", plan.nlat(), self.nlat)?;
        require_size("nlon", plan.nlon(), self.nlon)?;
        if !self.list.points.is_empty() && !self.upright_mesh()?.has_points_of(&Mesh::of(plan)?) {
            refuse!("the plan's rings are not those of --rings; {ANOTHER_PLAN}");
        }
        Ok(())
    }
}

fn is_equally_spaced(grid: Grid) -> bool {
    !matches!(grid, Grid::Gauss | Grid::Octahedral | Grid::Healpix | Grid::Rings)
}

pub fn require_size(name: &str, found: usize, wanted: Option<usize>) -> Result<()> {
    if let Some(wanted) = wanted.filter(|&wanted| wanted != found) {
        refuse!("the plan has {name} {found}, but this transform needs {wanted}; {ANOTHER_PLAN}");
    }
    Ok(())
}
