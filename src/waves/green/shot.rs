//! One source in one sweep's tables: what serves all its frequencies, and its field at each.

use std::vec::Vec;

use super::C64;
use super::caustics::RayTracer;
use super::convergence::TableConvergence;
use super::crosswise::DoubtedField;
use super::doubt::Doubt;
use super::layers::Direction;
use super::options::FieldOptions;
use super::primary::PrimaryWave;
use super::report::FieldReport;
use super::sweep::{self, HuygensSweep};
use super::tables::patch_step;
use super::tabulated::TabulatedMedium;
use crate::structure::grid::Axis;
use crate::support::heap;
use crate::support::refusal::explain;
use crate::support::workers::Workers;
use crate::waves::traveltime::{Mesh, Point};
use crate::{Error, Result, SimdLevel};

/// The primary source is only one, so its grid can be this much finer.
const PRIMARY_FINENESS: f64 = 1.5;

/// A source, ready to be swept at any frequency. Frequencies here are in the caller's unit.
pub(super) struct Shot<'a> {
    tabulated: &'a TabulatedMedium,
    level: SimdLevel,
    workers: &'a Workers,
    /// The planes that take over from the source, upward and downward.
    first_planes: [Option<usize>; 2],
    /// For each kind of wave, the source's own, the doubt of the whole sweep, and the greatest slowness.
    waves: Vec<(PrimaryWave, Doubt, f64)>,
    /// That of the source's own tables.
    pub convergence: TableConvergence,
}

impl<'a> Shot<'a> {
    /// Computes the tables of a `source`, and follows its rays.
    pub fn new(
        tabulated: &'a TabulatedMedium,
        level: SimdLevel,
        workers: &'a Workers,
        source: Point,
    ) -> Result<Self> {
        let TabulatedMedium { medium, layers, table_step, .. } = tabulated;
        let (tracer, kinds) = (RayTracer::new(medium)?, medium.wave_kinds());
        let first_planes = layers.first(&tracer, RayTracer::ray_margin(medium), source)?;
        let mut bounds =
            medium.mesh.bounds(if first_planes == [None; 2] { 0.0 } else { layers.margin });
        bounds[2] = Direction::BOTH
            .map(|direction| layers.handover(first_planes[direction as usize], direction));
        let step = patch_step(*table_step, bounds) / PRIMARY_FINENESS;
        let waves = workers.map(kinds.len(), |at| {
            let primary = PrimaryWave::new(medium, kinds[at], source, bounds, step, level)?;
            let doubt = Doubt::new(tabulated, &tracer, &primary, first_planes)?;
            Ok((primary, doubt, medium.slowest(kinds[at])))
        })?;
        let convergence =
            waves.iter().fold(TableConvergence::default(), |all, own| all.join(own.0.convergence));
        Ok(Self { tabulated, level, workers, first_planes, waves, convergence })
    }

    /// Refuses the source's own tables if they have mostly failed, or are too coarse for `omegas`.
    pub fn check(&self, omegas: &[f64]) -> Result<()> {
        self.convergence.check(self.waves[0].0.source()[2], self.tabulated.table_step)?;
        let error = self.convergence.time_error();
        omegas.iter().try_for_each(|&omega| require_phase(self.tabulated, omega, error))
    }

    /// The field on a `mesh`, which is the medium's at the `options`' refinement. Its work is added
    /// to the `report`.
    pub fn field(
        &self,
        options: &FieldOptions,
        mesh: Mesh,
        omega: f64,
        report: &mut FieldReport,
    ) -> Result<DoubtedField> {
        let Self { tabulated, level, workers, .. } = *self;
        let omega = omega * tabulated.spacing;
        let step = 1.0 / options.refinement as f64;
        let grid = mesh.0.map(|len| Axis { start: 0.0, step, len });
        let mut values = heap::filled(C64::ZERO, mesh.len() * tabulated.entries())?;
        let mut doubts = Vec::new();
        for (primary, doubt, slowest) in &self.waves {
            let (kind, field) = (primary.kind, &mut values);
            let wavenumber = omega * slowest;
            HuygensSweep {
                tabulated,
                level,
                workers,
                options,
                kind,
                omega,
                wavenumber,
                mesh,
                field,
                report,
            }
            .run(primary, self.first_planes)?;
            let earlier = core::mem::replace(&mut doubts, doubt.on(grid, omega)?);
            doubts.iter_mut().zip(earlier).for_each(|(own, other)| *own = own.max(other));
        }
        Ok(DoubtedField { values, doubts })
    }
}

/// Refuses a frequency that these tables cannot sweep. `slowest` is the greatest slowness.
pub(super) fn require_frequency(
    tabulated: &TabulatedMedium,
    omega: f64,
    slowest: f64,
) -> Result<()> {
    require_phase(tabulated, omega, tabulated.table_error)?;
    if !tabulated.layers.planes.is_empty() {
        sweep::source_axes(&tabulated.layers, omega * tabulated.spacing * slowest)?;
    }
    Ok(())
}

/// Refuses a frequency at which a traveltime's `error`, for a spacing of 1, is over a radian.
fn require_phase(tabulated: &TabulatedMedium, omega: f64, error: f64) -> Result<()> {
    let TabulatedMedium { spacing, table_step, .. } = *tabulated;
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
