//! The plan, and the fields that it gives.

use core::fmt;
use std::path::Path;

use super::attenuation::LEAST_QUALITY;
use super::caustics::RayTracer;
use super::convergence::TableConvergence;
use super::layers::{Direction, Layers};
use super::options::{FieldOptions, GreenOptions, LEAST_STEP, Material};
use super::primary::PrimaryWave;
use super::report::FieldReport;
use super::sweep::{self, HuygensSweep};
use super::tables::{TableBuilder, patch_step};
use super::tabulated::TabulatedMedium;
use super::{C64, image};
use crate::precompute::files;
use crate::structure::image::body;
use crate::support::error::require_len;
use crate::support::heap;
use crate::support::progress::Monitor;
use crate::support::refusal::{explain, require};
use crate::support::size::Size;
use crate::support::workers::Workers;
use crate::waves::traveltime::{Mesh, SmoothMedium, require_spacing};
use crate::{Error, OpenOptions, PlanFile, Progress, Result, SimdLevel};

/// The default steps of a table's grid over the medium's scale, in two dimensions and in three.
/// Empirical.
const FINENESS: [f64; 2] = [6.0, 3.0];

/// The greatest default step of a table's grid, over the scale of the loss. Empirical.
const LOSS_STEP: f64 = 0.75;

/// The primary source is only one, so its grid can be this much finer.
const PRIMARY_FINENESS: f64 = 1.5;
/// The least phase that a wave may gain across the grid, and the most.
const RADIANS_ACROSS: [f64; 2] = [1e-6, 1e9];

/// The Green's functions of one smooth medium: tables that serve any source and any frequency.
/// Threads may share it.
pub struct Green {
    pub(super) tabulated: TabulatedMedium,
    pub(super) level: SimdLevel,
    pub(super) workers: Workers,
}

/// What a [`Green`] plan holds.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct GreenSummary {
    /// The number of axes: 2 or 3.
    pub dim: usize,
    /// The medium's points along each axis, then 1 if there are only two.
    pub extents: [usize; 3],
    /// The values of a field at each point: 1 for sound, 9 for elastic waves.
    pub entries: usize,
    /// The distance between the medium's points.
    pub spacing: f64,
    /// The number of planes of secondary sources; 0 if no rays cross.
    pub planes: usize,
    /// The points between a plane and its layer.
    pub gap: f64,
    /// The step of the tables' grids, in points.
    pub table_step: f64,
    /// The root mean square error of the worst table's traveltimes, measured on a finer grid from a
    /// source that it was not built on, or the error that its sweeps left if that is greater. Times
    /// ω, it is the phase that a layer may lose.
    pub traveltime_error: f64,
    /// The share of the worst table's points at which the rays' time, amplitude or rotation has not
    /// converged. Past a half, the plan is refused.
    pub unconverged: f64,
    /// The bytes of the tables and the medium.
    pub stored_bytes: usize,
}

impl Green {
    /// Chooses the layers and computes their tables.
    ///
    /// # Errors
    /// [`Error::NotPositive`] or [`Error::Discontinuous`] for the medium, [`Error::CausticInLayer`]
    /// for planes that were forced, [`Error::TooRough`] if a table has mostly not converged, and
    /// errors that name an option.
    pub fn new(options: &GreenOptions) -> Result<Self> {
        Self::with_progress(options, None)
    }

    /// As [`Self::new`], and reports its `progress` to a listener that may cancel the build.
    ///
    /// # Errors
    /// As [`Self::new`], or [`Error::Cancelled`].
    pub fn with_progress(options: &GreenOptions, progress: Option<Progress>) -> Result<Self> {
        let GreenOptions { extents, spacing, table_step, .. } = *options;
        require_spacing(spacing)?;
        require!(
            table_step.is_none_or(|step| step >= LEAST_STEP && step.is_finite()),
            "table_step must be finite, and at least an eighth of a point",
            table_step = table_step.unwrap_or_default()
        )?;
        let level = SimdLevel::resolve(options.simd)?;
        let workers = Workers::start(options.threads)?;
        let medium = match options.material {
            Material::Acoustic { speed } => SmoothMedium::acoustic(extents, speed)?,
            Material::Elastic { density, lambda, mu } => {
                SmoothMedium::elastic(extents, [density, lambda, mu])?
            }
        };
        let medium = medium.with_quality(options.quality, LEAST_QUALITY)?;
        let coarsest = medium.loss.as_ref().map_or(f64::INFINITY, |loss| LOSS_STEP * loss.scale);
        let usual = (medium.scale / FINENESS[extents.len() - 2])
            .min(coarsest)
            .clamp(LEAST_STEP, medium.mesh.longest());
        let step = table_step.unwrap_or(usual);
        let layers = Layers::new(&medium, options)?;
        let monitor = Monitor::new(progress);
        let (tables, table_error, unconverged) =
            TableBuilder { medium: &medium, layers: &layers, step, level, workers: &workers }
                .build(&monitor)?;
        monitor.finish()?;
        let unconverged = (unconverged * f64::from(u16::MAX)).ceil() as u16;
        let tabulated = TabulatedMedium {
            medium,
            spacing,
            table_step: step,
            layers,
            tables,
            table_error,
            unconverged,
        };
        Ok(Self { tabulated, level, workers })
    }

    /// Writes the plan to a file at `path`, as
    /// [`Butterfly::save`](crate::butterfly::Butterfly::save) does.
    ///
    /// # Errors
    /// If the disk is full or the file cannot be written. An older file is then as it was.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        files::save(Some(image::write(&self.tabulated)?.saved()), path.as_ref())
    }

    /// Lends `take` the bytes that [`Self::save`] writes, for the command's own way of writing.
    #[doc(hidden)]
    pub fn with_image<R>(&self, take: impl FnOnce(&[u8]) -> R) -> Result<R> {
        Ok(take(image::write(&self.tabulated)?.saved()))
    }

    /// Reads and validates the plan that was saved at `path`.
    ///
    /// # Errors
    /// If the file cannot be read, or is truncated, damaged, newer, or of another kind.
    pub fn load(path: impl AsRef<Path>, options: &OpenOptions) -> Result<Self> {
        PlanFile::open(path)?.into_green(options)
    }

    /// The grid, the layers and the tables' error.
    pub fn summary(&self) -> GreenSummary {
        let TabulatedMedium { medium, layers, tables, .. } = &self.tabulated;
        let TabulatedMedium { spacing, table_step, table_error, unconverged, .. } = self.tabulated;
        let mesh = medium.mesh;
        let mut extents = [1; 3];
        extents.iter_mut().zip(mesh.axes()).for_each(|(extent, &axis)| *extent = mesh.0[axis]);
        let arrays = tables.iter().map(|table| &table.coefficients).chain(medium.fields());
        GreenSummary {
            dim: mesh.axes().len(),
            extents,
            entries: self.tabulated.entries(),
            spacing,
            planes: layers.planes.len(),
            gap: layers.gap,
            table_step,
            traveltime_error: table_error * spacing,
            unconverged: f64::from(unconverged) / f64::from(u16::MAX),
            stored_bytes: arrays.map(|values| size_of_val(&values[..])).sum(),
        }
    }

    /// The planes of secondary sources, as indices along the last axis.
    pub fn planes(&self) -> &[f64] {
        &self.tabulated.layers.planes
    }

    /// The number of values in one field, with all its entries. An axis of n points has (n − 1) r +
    /// 1 at a `refinement` of r.
    ///
    /// # Errors
    /// If the refinement is 0, or the refined grid has more than [`MAX_POINTS`](super::MAX_POINTS).
    pub fn field_len(&self, refinement: usize) -> Result<usize> {
        (Size::new(self.refined(refinement)?.len()) * self.tabulated.entries()).get()
    }

    /// Computes the Green's function of a `source` at each of the angular frequencies `omegas`.
    ///
    /// - `source` has an index for each axis of the medium, counted from 0, which may be a
    ///   fraction.
    /// - `fields` gets [`Self::field_len`] values for each frequency in turn, with the first axis
    ///   fastest. An elastic field is nine grids: number 3j + i is the displacement along axis i
    ///   for a force along axis j. At the source itself, a field has its mean over a cell.
    ///
    /// The source's own tables are computed first, once for all frequencies, so this call
    /// allocates.
    ///
    /// # Errors
    /// [`Error::OutsideDomain`] for the source, [`Error::CausticInLayer`] if its rays cross before
    /// a forced plane takes over, [`Error::TooRough`] if the tables would lose a radian at some
    /// frequency or the source's own have mostly not converged, and errors that name an option.
    /// Fields before one that lacks memory have been written.
    pub fn fields(
        &self,
        options: &FieldOptions,
        source: &[f64],
        omegas: &[f64],
        fields: &mut [C64],
    ) -> Result<FieldReport> {
        options.check()?;
        let TabulatedMedium { ref medium, ref layers, spacing, table_step, table_error, .. } =
            self.tabulated;
        let (mesh, len) = (self.refined(options.refinement)?, self.field_len(options.refinement)?);
        let source = medium.mesh.locate(source)?;
        let wave_kinds = medium.wave_kinds();
        require_len("fields", (Size::new(len) * omegas.len()).get()?, fields.len())?;
        let slowest = heap::collect(wave_kinds.iter().map(|&kind| medium.slowest(kind)))?;
        let across = spacing * slowest[0] * medium.mesh.longest();
        for (index, omega) in omegas.iter().enumerate() {
            require!(
                (RADIANS_ACROSS[0]..=RADIANS_ACROSS[1]).contains(&(omega * across)),
                "omega must be positive, with 1e-6 to 1e9 radians across the grid";
                "omegas[{index}] is {omega:?}, and may be from {:.2e} to {:.2e}",
                1.01e-6 / across, 0.99e9 / across
            )?;
            self.require_phase(*omega, table_error)?;
            if !layers.planes.is_empty() {
                sweep::source_axes(layers, omega * spacing * slowest[0])?;
            }
        }

        let first_planes =
            layers.first(&RayTracer::new(medium)?, RayTracer::ray_margin(medium), source)?;
        let mut bounds =
            medium.mesh.bounds(if first_planes == [None; 2] { 0.0 } else { layers.margin });
        bounds[2] = Direction::BOTH
            .map(|direction| layers.handover(first_planes[direction as usize], direction));
        let step = patch_step(table_step, bounds) / PRIMARY_FINENESS;
        let primaries = self.workers.map(wave_kinds.len(), |at| {
            PrimaryWave::new(medium, wave_kinds[at], source, bounds, step, self.level)
        })?;

        let convergence = primaries
            .iter()
            .fold(TableConvergence::default(), |all, own| all.join(own.convergence));
        convergence.check(source[2], table_step)?;
        omegas.iter().try_for_each(|&omega| self.require_phase(omega, convergence.time_error()))?;

        let mut report = FieldReport {
            traveltime_error: convergence.time_error() * spacing,
            unconverged: convergence.unconverged(),
            ..FieldReport::default()
        };
        let mut field = heap::filled(C64::ZERO, len)?;
        for (omega, result) in
            omegas.iter().map(|omega| omega * spacing).zip(fields.chunks_exact_mut(len))
        {
            field.fill(C64::ZERO);
            for ((&kind, primary), slowest) in wave_kinds.iter().zip(&primaries).zip(&slowest) {
                let wavenumber = omega * slowest;
                let field = &mut field;
                let report = &mut report;
                HuygensSweep {
                    tabulated: &self.tabulated,
                    level: self.level,
                    workers: &self.workers,
                    options,
                    kind,
                    omega,
                    wavenumber,
                    mesh,
                    field,
                    report,
                }
                .run(primary, first_planes)?;
            }
            result.copy_from_slice(&field);
        }
        Ok(report)
    }

    /// Refuses a frequency at which a traveltime's `error`, for a spacing of 1, is over a radian.
    fn require_phase(&self, omega: f64, error: f64) -> Result<()> {
        let TabulatedMedium { spacing, table_step, .. } = self.tabulated;
        if omega * spacing * error <= 1.0 {
            return Ok(());
        }
        Err(explain!(
            Error::TooRough("the tables lose a radian at this frequency; lower table_step"),
            "omega is {omega:?}, and may be {:.2e} with a table_step of {:.3}",
            0.99 / (spacing * error),
            table_step
        ))
    }

    /// The grid of a field at this `refinement`.
    fn refined(&self, refinement: usize) -> Result<Mesh> {
        FieldOptions { refinement, ..FieldOptions::default() }.check()?;
        Mesh(
            self.tabulated
                .medium
                .mesh
                .0
                .map(|len| (len - 1).saturating_mul(refinement).saturating_add(1)),
        )
        .checked()
    }
}

impl PlanFile {
    /// Reads the rest of the file as a plan of Green's functions.
    ///
    /// # Errors
    /// As [`Green::load`].
    pub fn into_green(self, options: &OpenOptions) -> Result<Green> {
        let level = options.check()?;
        let tabulated = image::read(&mut body(self.read::<TabulatedMedium>()?.bytes()))?;
        Ok(Green { tabulated, level, workers: Workers::start(options.threads)? })
    }
}

impl fmt::Debug for Green {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Green").field("summary", &self.summary()).finish_non_exhaustive()
    }
}
