//! The plan, and the fields that it gives.

use core::fmt;
use std::path::Path;
use std::vec::Vec;

use super::caustics::Rays;
use super::convergence::Doubt;
use super::elastic::ENTRIES;
use super::layers::{Layers, Way};
use super::primary::Primary;
use super::series::Series;
use super::sweep::{self, Sweep};
use super::tables::{Builder, patch_step};
use super::{C64, FieldOptions, GreenOptions, Material, image};
use crate::precompute::files;
use crate::precompute::progress::Monitor;
use crate::support::error::require_len;
use crate::support::heap;
use crate::support::refusal::{explain, require};
use crate::support::size::Size;
use crate::support::workers::Workers;
use crate::waves::traveltime::{Medium, Mesh, require_spacing};
use crate::{Error, OpenOptions, PlanFile, PlanKind, Progress, Result, SimdLevel};

/// The steps of a table's grid over the medium's scale, in two dimensions and in three.
const FINENESS: [f64; 2] = [6.0, 3.0];

/// The primary source is only one, so its grid can be this much finer.
const PRIMARY_FINENESS: f64 = 1.5;

/// The least step of a table's grid, in points.
pub(super) const LEAST_STEP: f64 = 0.125;

/// A medium's tables, for any source and any frequency. Threads may share it.
pub struct Green {
    pub(super) medium: Medium,
    pub(super) spacing: f64,
    pub(super) table_step: f64,
    pub(super) layers: Layers,
    pub(super) tables: Vec<Series>,
    /// Of a traveltime, for a spacing of 1.
    pub(super) table_error: f64,
    /// [`GreenSummary::unconverged`], in parts of `u16::MAX` as it is saved.
    pub(super) unconverged: u16,
    pub(super) level: SimdLevel,
    pub(super) workers: Workers,
}

/// What a [`Green`] plan holds.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct GreenSummary {
    /// 2 or 3.
    pub dim: usize,
    /// The medium's points along each axis, then 1 if there are only two.
    pub extents: [usize; 3],
    /// The values of a field at each point: 1 for sound, 9 for elastic waves.
    pub entries: usize,
    /// The distance between the medium's points.
    pub spacing: f64,
    /// The planes of secondary sources; 0 if no rays cross.
    pub planes: usize,
    /// The points between a plane and its layer.
    pub gap: f64,
    /// The step of the tables' grids, in points.
    pub table_step: f64,
    /// The root mean square error of the worst table's traveltimes, measured on a finer grid from a
    /// source that it was not built on, or the error that its sweeps left if that is greater. Times
    /// ω, it is the phase that a layer may lose.
    pub traveltime_error: f64,
    /// The share of the worst table's points at which the rays' time, amplitude or turning has not
    /// converged. Past a half, the plan is refused.
    pub unconverged: f64,
    /// The bytes of the tables and the medium.
    pub stored_bytes: usize,
}

/// How [`Green::fields`] went.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct FieldReport {
    /// The layers that were filled from a plane, over all frequencies and kinds of wave.
    pub layers: usize,
    /// The greatest relative l2 error of any butterfly against its direct sum, at sampled targets.
    pub measured_error: f64,
    /// The work of the Huygens sums, in evaluations of their kernel.
    pub terms: f64,
    /// What direct sums would have taken.
    pub direct_terms: f64,
    /// The root mean square error that the sweeps left in the source's own traveltimes.
    pub traveltime_error: f64,
    /// The share of the points served by the source's own rays at which those have not converged, as
    /// where two arrivals meet. The field is unreliable there. Past a half, the call is refused.
    pub unconverged: f64,
}

impl Green {
    /// Chooses the layers and computes their tables.
    ///
    /// # Errors
    /// [`Error::NotPositive`] or [`Error::Discontinuous`] for the medium, [`Error::CausticInLayer`] for
    /// planes that were forced, [`Error::TooRough`] if a table has mostly not converged, and errors
    /// that name an option.
    pub fn new(options: &GreenOptions) -> Result<Self> {
        Self::with_progress(options, None)
    }

    /// As [`Self::new`], with a listener that may cancel the build.
    pub fn with_progress(options: &GreenOptions, progress: Option<Progress>) -> Result<Self> {
        let GreenOptions { extents, spacing, table_step, .. } = *options;
        require_spacing(spacing)?;
        require!(
            table_step.is_none_or(|step| step >= LEAST_STEP && step.is_finite()),
            "table_step must be finite, and at least an eighth of a point",
            table_step = table_step.unwrap_or_default()
        )?;
        let (level, workers) =
            (SimdLevel::resolve(options.simd)?, Workers::start(options.threads)?);
        let medium = match options.material {
            Material::Acoustic { speed } => Medium::acoustic(extents, speed)?,
            Material::Elastic { density, lambda, mu } => {
                Medium::elastic(extents, [density, lambda, mu])?
            }
        };
        let usual =
            (medium.scale / FINENESS[extents.len() - 2]).clamp(LEAST_STEP, medium.mesh.longest());
        let (step, layers, monitor) =
            (table_step.unwrap_or(usual), Layers::new(&medium, options)?, Monitor::new(progress));
        let (tables, table_error, unconverged) =
            Builder { medium: &medium, layers: &layers, step, level, workers: &workers }
                .build(&monitor)?;
        monitor.finish()?;
        let unconverged = (unconverged * f64::from(u16::MAX)).ceil() as u16;
        Ok(Self {
            medium,
            spacing,
            table_step: step,
            layers,
            tables,
            table_error,
            unconverged,
            level,
            workers,
        })
    }

    /// As [`Butterfly::save`](crate::butterfly::Butterfly::save).
    ///
    /// # Errors
    /// If the disk is full or the file cannot be written. An older file is then as it was.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        files::save(Some(image::write(self)?.bytes()), path.as_ref())
    }

    /// Lends `take` the bytes that [`Self::save`] writes, for the command's own way of writing.
    #[doc(hidden)]
    pub fn with_image<R>(&self, take: impl FnOnce(&[u8]) -> R) -> Result<R> {
        Ok(take(image::write(self)?.bytes()))
    }

    /// Reads and validates a saved plan.
    ///
    /// # Errors
    /// If the file cannot be read, or is truncated, damaged, newer, or of another kind.
    pub fn load(path: impl AsRef<Path>, options: &OpenOptions) -> Result<Self> {
        PlanFile::open(path)?.into_green(options)
    }

    /// The grid, the layers and the tables' error.
    pub fn summary(&self) -> GreenSummary {
        let (mesh, mut extents) = (self.medium.mesh, [1; 3]);
        extents.iter_mut().zip(mesh.axes()).for_each(|(extent, &axis)| *extent = mesh.0[axis]);
        let arrays = self.tables.iter().map(|table| &table.coefficients).chain(&self.medium.logs);
        GreenSummary {
            dim: mesh.axes().len(),
            extents,
            entries: self.entries(),
            spacing: self.spacing,
            planes: self.layers.planes.len(),
            gap: self.layers.gap,
            table_step: self.table_step,
            traveltime_error: self.table_error * self.spacing,
            unconverged: f64::from(self.unconverged) / f64::from(u16::MAX),
            stored_bytes: arrays.map(|values| size_of_val(&values[..])).sum(),
        }
    }

    /// The planes of secondary sources, as indices along the last axis.
    pub fn planes(&self) -> &[f64] {
        &self.layers.planes
    }

    /// The values of one field. An axis of n points has (n − 1) r + 1 at a `refinement` of r.
    ///
    /// # Errors
    /// If that is 0, or the grid is past [`MAX_POINTS`](super::MAX_POINTS).
    pub fn field_len(&self, refinement: usize) -> Result<usize> {
        (Size::new(self.refined(refinement)?.len()) * self.entries()).get()
    }

    /// The Green's function of a `source`, at each of the angular frequencies `omegas` in turn.
    ///
    /// The source is its index along each axis, which may be a fraction. An elastic field is nine
    /// grids: number 3j + i is the displacement along axis i for a force along axis j. At the source
    /// itself, a field has its mean over a cell.
    ///
    /// The source's own tables are computed first, once for all frequencies, so this call allocates.
    ///
    /// # Errors
    /// [`Error::OutsideDomain`] for the source, [`Error::CausticInLayer`] if its rays cross before a
    /// forced plane takes over, [`Error::TooRough`] if the tables would lose a radian at some frequency
    /// or the source's own have mostly not converged, and errors that name an option. Fields
    /// before one that lacks memory have been written.
    pub fn fields(
        &self,
        options: &FieldOptions,
        source: &[f64],
        omegas: &[f64],
        fields: &mut [C64],
    ) -> Result<FieldReport> {
        options.check()?;
        let (mesh, len) = (self.refined(options.refinement)?, self.field_len(options.refinement)?);
        let (source, modes) = (self.medium.mesh.locate(source)?, self.medium.modes());
        require_len("fields", (Size::new(len) * omegas.len()).get()?, fields.len())?;
        let slowest = heap::collect(modes.iter().map(|&mode| self.medium.slowest(mode)))?;
        let across = self.spacing * slowest[0] * self.medium.mesh.longest();
        for (index, omega) in omegas.iter().enumerate() {
            require!(
                (1e-6..=1e9).contains(&(omega * across)),
                "omega must be positive, with 1e-6 to 1e9 radians across the grid";
                "omegas[{index}] is {omega:?}, and may be from {:.2e} to {:.2e}",
                1.01e-6 / across, 0.99e9 / across
            )?;
            self.require_phase(*omega, self.table_error)?;
            if !self.layers.planes.is_empty() {
                sweep::lines(self, omega * self.spacing * slowest[0])?;
            }
        }

        let firsts =
            self.layers.first(&Rays::new(&self.medium)?, Rays::rim(&self.medium), source)?;
        let mut bounds =
            self.medium.mesh.bounds(if firsts == [None; 2] { 0.0 } else { self.layers.margin });
        bounds[2] = Way::BOTH.map(|way| self.layers.handover(firsts[way as usize], way));
        let step = patch_step(self.table_step, bounds) / PRIMARY_FINENESS;
        let primaries = self.workers.map(modes.len(), |at| {
            Primary::new(&self.medium, modes[at], source, bounds, step, self.level)
        })?;

        let doubt = primaries.iter().fold(Doubt::default(), |all, own| all.join(own.doubt));
        doubt.check(source[2], self.table_step)?;
        omegas.iter().try_for_each(|&omega| self.require_phase(omega, doubt.time_error()))?;

        let mut report = FieldReport {
            traveltime_error: doubt.time_error() * self.spacing,
            unconverged: doubt.unconverged(),
            ..FieldReport::default()
        };
        let mut field = heap::filled(C64::ZERO, len)?;
        for (omega, result) in
            omegas.iter().map(|omega| omega * self.spacing).zip(fields.chunks_exact_mut(len))
        {
            field.fill(C64::ZERO);
            for ((&mode, primary), slowest) in modes.iter().zip(&primaries).zip(&slowest) {
                let (wavenumber, field, report) = (omega * slowest, &mut field, &mut report);
                Sweep { plan: self, options, mode, omega, wavenumber, mesh, field, report }
                    .run(primary, firsts)?;
            }
            result.copy_from_slice(&field);
        }
        Ok(report)
    }

    /// Refuses a frequency at which a traveltime's `error`, for a spacing of 1, is over a radian.
    fn require_phase(&self, omega: f64, error: f64) -> Result<()> {
        if omega * self.spacing * error <= 1.0 {
            return Ok(());
        }
        Err(explain!(
            Error::TooRough("the tables lose a radian at this frequency; lower table_step"),
            "omega is {omega:?}, and may be {:.2e} with a table_step of {:.3}",
            0.99 / (self.spacing * error),
            self.table_step
        ))
    }

    pub(super) fn entries(&self) -> usize {
        if self.medium.modes().len() == 1 { 1 } else { ENTRIES }
    }

    fn refined(&self, refinement: usize) -> Result<Mesh> {
        FieldOptions { refinement, ..FieldOptions::default() }.check()?;
        Mesh(self.medium.mesh.0.map(|len| (len - 1).saturating_mul(refinement).saturating_add(1)))
            .checked()
    }
}

impl PlanFile {
    /// Reads the rest, as [`Green::load`] does.
    pub fn into_green(self, options: &OpenOptions) -> Result<Green> {
        let level = options.check()?;
        image::read(self.read(PlanKind::Green)?.bytes(), level, options.threads)
    }
}

impl fmt::Debug for Green {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Green").field("summary", &self.summary()).finish_non_exhaustive()
    }
}
