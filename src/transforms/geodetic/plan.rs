//! The plan for a field on a geodetic grid, and its synthesis.

use core::f64::consts::TAU;
use core::fmt;
use std::vec::Vec;

use super::GeodeticOptions;
use super::continuation::{Continuation, ContinuedOrder, OrderWorkspace};
use super::derivatives::{Derivative, Potential};
use super::normal::{NormalField, NormalRing};
use super::quantities::{MAX_DERIVATIVES, RingFormula, derivatives};
use super::surface::{Surface, SurfaceRing};
use crate::sphere::{Grid, Sht, ShtOptions};
use crate::support::arena::Arena;
use crate::support::error::require_len;
use crate::support::heap;
use crate::support::refusal::require;
use crate::support::size::Size;
use crate::support::workspace::{Carve, measure};
use crate::transforms::point::HarmonicSeries;
use crate::transforms::spectral::Truncation;
use crate::transforms::sphere::layout::Layout;
use crate::{Complex, Progress, Result};

/// The rings that a thread takes at a time. They share the sines of their longitudes if they can.
const RINGS_PER_TASK: usize = 32;

/// A plan for one quantity of a gravity or magnetic model, on a grid of geodetic latitudes at a
/// constant height above an ellipsoid.
///
/// It gives the values of [`evaluate_geodetic`](crate::sphere::evaluate_geodetic) at the cost of
/// one to five sphere transforms. Threads may share a plan, each with its own scratch.
pub struct GeodeticGrid {
    options: GeodeticOptions,
    model: Truncation,
    /// The normal field's a_l0 in the model's units; empty if the quantity keeps that field.
    normal: Vec<f64>,
    continuation: Continuation,
    /// The transform on the rings' geocentric colatitudes.
    sht: Sht<'static>,
    rings: Vec<SurfaceRing>,
    /// One for each ring.
    formulas: Vec<RingFormula>,
}

/// The scratch of a synthesis.
struct Workspace<'s> {
    /// One derivative's plain series.
    plain: &'s mut [Complex<f64>],
    /// The grids of the derivatives after the first, which lies in the caller's output.
    grids: [&'s mut [f64]; MAX_DERIVATIVES - 1],
    /// What the continuation, the transform and the formulas use in turn.
    shared: &'s mut [u8],
}

impl GeodeticGrid {
    /// Makes a plan on the heap.
    ///
    /// `grid` gives the model's `lmax` and `mmax`, the grid, and how its transforms run. A ring's
    /// colatitude is taken as 90° less its geodetic latitude.
    ///
    /// # Errors
    /// If an option is outside its documented range, `mres` is set, or memory runs out. Also if
    /// (R/r)^lmax overflows or varies over the grid by more than 10⁹, or if the normal field is
    /// needed where its series diverges.
    pub fn new(options: &GeodeticOptions, grid: &ShtOptions) -> Result<Self> {
        Self::with_progress(options, grid, None)
    }

    /// As [`GeodeticGrid::new`], with a listener that may cancel the build.
    pub fn with_progress(
        options: &GeodeticOptions,
        grid: &ShtOptions,
        progress: Option<Progress>,
    ) -> Result<Self> {
        require!(grid.mres == 1, "a model has all orders, so leave mres unset", mres = grid.mres)?;
        let layout = Layout::new(grid)?;
        let model = Truncation::new(layout.lmax, layout.mmax)?;
        options.check(model.lmax)?;
        let surface = Surface::new(options)?;
        let rings = surface.rings(&layout.geometry(grid))?;

        // A gradient has one more degree and order.
        let raised = usize::from(derivatives(options.quantity).contains(&Derivative::X));
        let continuation = Continuation::new(&surface, options.radius, model.lmax + raised)?;
        let is_anomalous = options.quantity.is_anomalous();
        let field = is_anomalous.then(|| NormalField::new(options, &surface)).transpose()?;
        let normal = field.as_ref().map_or(Ok(Vec::new()), NormalField::coefficients)?;
        let mut formulas = heap::with_capacity(rings.len())?;
        for ring in &rings {
            let on_ring = |field: &NormalField| field.on_ring(ring, model.lmax);
            let normal = field.as_ref().map_or(Ok(NormalRing::default()), on_ring)?;
            formulas.push(RingFormula::new(options, ring, normal));
        }
        let degrees = [continuation.lmax, model.mmax + raised];
        let sht = geocentric_transform(grid, degrees, &rings, progress)?;
        Ok(Self { options: options.clone(), model, normal, continuation, sht, rings, formulas })
    }

    /// The number of complex coefficients in a model.
    pub fn coefficient_count(&self) -> usize {
        self.model.count
    }

    /// The number of values on the grid.
    pub fn grid_len(&self) -> usize {
        self.sht.grid_len()
    }

    /// The bytes of scratch that [`GeodeticGrid::synthesis`] needs.
    ///
    /// # Errors
    /// If that would not fit the address space.
    pub fn scratch_bytes(&self) -> Result<usize> {
        let shared = self.shared_size()?;
        measure(|tally| self.workspace(shared, tally)).unaligned().get()
    }

    /// Evaluates the quantity on the grid, without allocating.
    ///
    /// - `coeffs`: [`GeodeticGrid::coefficient_count`] coefficients, by order and then by degree.
    ///   Imaginary parts at m = 0 are ignored. A gravity model includes its degree 0.
    /// - `grid`: receives [`GeodeticGrid::grid_len`] values, by ring and then by longitude. On a
    ///   pole, directions refer to the meridian of each point.
    /// - `scratch`: at least [`GeodeticGrid::scratch_bytes`] bytes, at any alignment and with any
    ///   contents.
    ///
    /// # Errors
    /// If a buffer is too short, or a coefficient is not finite. Nothing is then written.
    pub fn synthesis(
        &self,
        coeffs: &[Complex<f64>],
        grid: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<()> {
        require_len("grid", self.grid_len(), grid.len())?;
        require_len("scratch", self.scratch_bytes()?, scratch.len())?;
        let described = self.options.series(self.model.lmax, self.model.mmax);
        let series = HarmonicSeries::new(&described, coeffs)?;
        let potential = Potential::new(&self.options, series, &self.normal);

        let Workspace { plain, mut grids, shared } =
            self.workspace(self.shared_size()?, &mut Arena::new(scratch));
        let targets = [&mut *grid].into_iter().chain(grids.iter_mut().map(|grid| &mut **grid));
        for (&derivative, target) in derivatives(self.options.quantity).iter().zip(targets) {
            self.continue_series(&potential, derivative, plain, shared);
            self.sht.synthesis(1, plain, target, shared)?;
        }
        self.apply_formulas(grid, grids.map(|grid| &*grid), shared);
        Ok(())
    }

    /// Writes the `plain` series that has a `derivative`'s values on the surface.
    fn continue_series(
        &self,
        potential: &Potential,
        derivative: Derivative,
        mut plain: &mut [Complex<f64>],
        scratch: &mut [u8],
    ) {
        let continuation = &self.continuation;
        let orders = (0..self.sht.mmax() + 1)
            .map(|m| (m, plain.split_off_mut(..continuation.lmax + 1 - m).unwrap_or_default()));
        self.sht.resources.workers.share(orders, scratch, |(m, plain), scratch| {
            let workspace = OrderWorkspace::new(continuation, &mut Arena::new(scratch));
            let kernel =
                ContinuedOrder { continuation, potential, derivative, m, plain, workspace };
            self.sht.simd().run(kernel);
        });
    }

    /// Replaces the first derivative in `grid` by the quantity. The `others` that it does not need
    /// are empty.
    fn apply_formulas(
        &self,
        mut grid: &mut [f64],
        others: [&[f64]; MAX_DERIVATIVES - 1],
        scratch: &mut [u8],
    ) {
        let needs_longitudes = !others[0].is_empty();
        let mut end = 0;
        let groups = self.rings.chunks(RINGS_PER_TASK).zip(self.formulas.chunks(RINGS_PER_TASK));
        let tasks = groups.map(|(rings, formulas)| {
            let (start, len) = (end, rings.iter().map(|ring| ring.points).sum::<usize>());
            end += len;
            (rings, formulas, start, grid.split_off_mut(..len).unwrap_or_default())
        });
        self.sht.resources.workers.share(tasks, scratch, |task, scratch| {
            let (rings, formulas, mut index, grid) = task;
            let longitudes: &mut [[f64; 2]] = Arena::new(scratch).take(self.sht.nlon());
            longitudes.fill([0.0; 2]);
            let mut tabulated = None;
            let mut values = grid.iter_mut();
            for (ring, formula) in rings.iter().zip(formulas) {
                let longitudes = &mut longitudes[..ring.points];
                let key = Some((ring.points, ring.phi0));
                if needs_longitudes && core::mem::replace(&mut tabulated, key) != key {
                    fill_longitudes(ring.phi0, longitudes);
                }
                for (&longitude, value) in longitudes.iter().zip(&mut values) {
                    let other = |k: usize| others[k].get(index).copied().unwrap_or(0.0);
                    *value =
                        formula.at([*value, other(0), other(1), other(2), other(3)], longitude);
                    index += 1;
                }
            }
        });
    }

    fn workspace<'s>(&self, shared: Size, scratch: &mut impl Carve<'s>) -> Workspace<'s> {
        let others = derivatives(self.options.quantity).len() - 1;
        let grid_len = |index: usize| if index < others { self.grid_len() } else { 0 };
        Workspace {
            plain: scratch.array(self.sht.coefficient_count()),
            grids: core::array::from_fn(|index| scratch.array(grid_len(index))),
            shared: scratch.remainder(|| shared),
        }
    }

    /// The size of [`Workspace::shared`].
    fn shared_size(&self) -> Result<Size> {
        let order = measure(|tally| OrderWorkspace::new(&self.continuation, tally));
        let thread = order.max(Size::of::<[f64; 2]>(self.sht.nlon()));
        let transform = Size::of::<u8>(self.sht.scratch_bytes(1)?);
        Ok(transform.max(thread * self.sht.resources.workers.count()))
    }
}

impl fmt::Debug for GeodeticGrid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut plan = f.debug_struct("GeodeticGrid");
        plan.field("options", &self.options).field("sht", &self.sht).finish_non_exhaustive()
    }
}

/// The transform on the geocentric colatitudes of the `rings`, which runs as `grid` asks.
fn geocentric_transform(
    grid: &ShtOptions,
    [lmax, mmax]: [usize; 2],
    rings: &[SurfaceRing],
    progress: Option<Progress>,
) -> Result<Sht<'static>> {
    let colatitudes = heap::collect(rings.iter().map(|ring| ring.colatitude))?;
    let points = heap::collect(rings.iter().map(|ring| ring.points as u32))?;
    // Rings that all start at `phi0` have a faster Fourier stage.
    let phi0 = rings[0].phi0;
    let shifts = heap::collect(rings.iter().map(|ring| ring.phi0 - phi0))?;
    let options = ShtOptions {
        lmax,
        mmax: Some(mmax),
        grid: Grid::Rings,
        nlat: None,
        nlon: None,
        nside: None,
        phi0,
        colatitudes: &colatitudes,
        ring_points: &points,
        ring_phi0: &shifts,
        ring_weights: &[],
        batch: 1,
        ..*grid
    };
    Sht::with_progress(&options, progress)
}

/// The sine and cosine of each longitude of a ring that starts at `phi0`.
fn fill_longitudes(phi0: f64, longitudes: &mut [[f64; 2]]) {
    let first = Complex::cis(phi0);
    let step = TAU / longitudes.len() as f64;
    for (j, longitude) in longitudes.iter_mut().enumerate() {
        let phase = first * Complex::cis(step * j as f64);
        *longitude = [phase.im, phase.re];
    }
}
