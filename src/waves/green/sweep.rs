//! One field: from the source to the first planes, then from plane to plane (Luo et al., stage 2).

use core::array;
use core::f64::consts::TAU;
use core::ops::Range;
use std::vec::Vec;

use super::C64;
use super::kernel::HuygensKernel;
use super::layers::{Direction, Layers, distance_outside};
use super::options::FieldOptions;
use super::primary::PrimaryWave;
use super::report::FieldReport;
use super::sum::HuygensSum;
use super::tables::TableKey;
use super::tabulated::TabulatedMedium;
use crate::structure::butterfly::surface::Surface;
use crate::structure::grid::{Axis, indices, position};
use crate::support::heap;
use crate::support::refusal::explain;
use crate::support::workers::Workers;
use crate::waves::traveltime::{Mesh, WaveKind, coordinates};
use crate::{Error, Result, SimdLevel};

/// Secondary sources for each shortest wavelength, and for each gap. The integrand has at most two
/// periods in a wavelength, so the trapezoidal rule is then exact but for evanescent waves.
const SAMPLING: f64 = 3.0;

/// The most secondary sources of a plane.
const MOST_SOURCES: usize = 1 << 24;

/// The points of the primary field that are computed together.
const BATCH: usize = 1 << 15;

/// A uniform grid, in the medium's indices.
type UniformGrid = [Axis<f64>; 3];

/// The sweep of one kind of wave at one frequency.
pub(super) struct HuygensSweep<'a> {
    pub tabulated: &'a TabulatedMedium,
    pub level: SimdLevel,
    pub workers: &'a Workers,
    pub options: &'a FieldOptions,
    pub kind: WaveKind,
    /// The angular frequency times the medium's spacing.
    pub omega: f64,
    /// The wave's greatest wavenumber, in radians for each of the medium's points.
    pub wavenumber: f64,
    /// The field's grid.
    pub mesh: Mesh,
    /// Shape `[entry][point]`. The wave is added to it.
    pub field: &'a mut [C64],
    pub report: &'a mut FieldReport,
}

/// The positions of the secondary sources along both axes of any plane, for a greatest
/// `wavenumber`.
pub(super) fn source_axes(layers: &Layers, wavenumber: f64) -> Result<[Axis<f64>; 2]> {
    let step = (TAU / wavenumber).min(layers.gap) / SAMPLING;
    let bounds = layers.mesh.bounds(layers.margin);
    let steps = [0, 1].map(|axis| ((bounds[axis][1] - bounds[axis][0]) / step).ceil());
    let count = (steps[0] + 1.0) * (steps[1] + 1.0);
    if count > MOST_SOURCES as f64 {
        let quantity = "the number of secondary sources";
        let factor = (count / MOST_SOURCES as f64).powf(if steps[1] > 0.0 { 0.5 } else { 1.0 });
        return Err(explain!(
            Error::LimitExceeded { quantity, limit: MOST_SOURCES },
            "it is {count:.3e}; the shortest wavelength is {:.2e} points and the gap {:.2e}, and both \
             must be at least {:.2e}",
            TAU / wavenumber,
            layers.gap,
            1.02 * SAMPLING * step * factor
        ));
    }
    Ok([0, 1].map(|axis| {
        let [start, end] = bounds[axis];
        Axis {
            start,
            step: if start < end { (end - start) / steps[axis] } else { 1.0 },
            len: steps[axis] as usize + 1,
        }
    }))
}

impl HuygensSweep<'_> {
    /// Adds the `primary` wave as far as the `first_planes` planes above and below, and then sweeps
    /// on from each.
    pub fn run(&mut self, primary: &PrimaryWave, first_planes: [Option<usize>; 2]) -> Result<()> {
        let layers = &self.tabulated.layers;
        let ends = Direction::BOTH
            .map(|direction| layers.handover(first_planes[direction as usize], direction));
        let rows = self.rows(ends);
        let batch = BATCH.div_ceil(self.mesh.stride(2));
        for first in rows.clone().step_by(batch) {
            let rows = first..rows.end.min(first + batch);
            let grid = self.grid(&rows);
            let values = primary.field(&coordinates(grid)?, grid[0].step, self.omega)?;
            self.add(&rows, &values);
        }
        for (direction, first) in Direction::BOTH.into_iter().zip(first_planes) {
            let Some(first) = first else { continue };
            let grid = self.plane(first)?;
            let mut strengths = primary.field(&coordinates(grid)?, 0.0, self.omega)?;
            self.scale(grid, &mut strengths, 0.5)?;
            for plane in core::iter::successors(Some(first), |&plane| layers.next(plane, direction))
            {
                strengths = self.cross_layer(plane, direction, strengths)?;
            }
        }
        Ok(())
    }

    /// Fills a `plane`'s layer from the wave on it, whose `strengths` have the shape
    /// `[source][entry]`. Gives the wave on the next plane, or nothing if there is none.
    fn cross_layer(
        &mut self,
        plane: usize,
        direction: Direction,
        mut strengths: Vec<C64>,
    ) -> Result<Vec<C64>> {
        let layers = &self.tabulated.layers;
        let grid = self.plane(plane)?;
        let channels = self.channels();
        for (values, at) in
            strengths.chunks_exact_mut(channels).zip(indices(grid.map(|axis| axis.len)))
        {
            let point = array::from_fn(|axis| grid[axis].at(at[axis]));
            let weight = grid[0].step * grid[1].step * layers.fading(point);
            values.iter_mut().for_each(|value| *value *= weight);
        }
        if let Some(loss) = &self.tabulated.medium.loss {
            // The kernel is proportional to the slowness at its source, which is complex.
            let sources = strengths.iter_mut().zip(loss.on(&coordinates(grid)?)?);
            sources.for_each(|(strength, loss)| *strength *= C64::new(1.0, loss));
        }
        // Targets twice as far away allow boxes of sources twice as wide.
        let Some([mut near, far]) = layers.layer_depths(plane, direction) else {
            return Ok(Vec::new());
        };
        while near != far {
            let doubled = 2.0 * near - layers.planes[plane];
            let end = if direction.sign() * (far - doubled) > 0.5 * (doubled - near).abs() {
                doubled
            } else {
                far
            };
            let rows = self.rows([near, end]);
            if !rows.is_empty() {
                let mut values = self.radiate(plane, direction, &strengths, self.grid(&rows))?;
                self.scale(self.grid(&rows), &mut values, -0.5)?;
                self.add(&rows, &values);
            }
            near = end;
        }
        self.report.layers += 1;
        layers.next(plane, direction).map_or(Ok(Vec::new()), |next| {
            self.radiate(plane, direction, &strengths, self.plane(next)?)
        })
    }

    /// The sum over a `plane` at a grid of `targets`, panel by panel. It has the shape
    /// `[target][entry]`.
    fn radiate(
        &mut self,
        plane: usize,
        direction: Direction,
        strengths: &[C64],
        targets: UniformGrid,
    ) -> Result<Vec<C64>> {
        let Self { tabulated: TabulatedMedium { layers, tables, .. }, level, workers, .. } = *self;
        let all = self.plane(plane)?;
        let channels = self.channels();
        let lens = targets.map(|axis| axis.len);
        let mut results = heap::filled(C64::ZERO, Mesh(lens).len() * channels)?;
        for panel in layers.panels() {
            let key = TableKey { kind: self.kind, plane, panel };
            let Some(boxes @ [own, reached]) = key.boxes(layers, direction) else { continue };
            let edge = |axis: usize, panel: usize| {
                (panel * (all[axis].len - 1)).div_ceil(layers.panels[axis])
                    + usize::from(panel == layers.panels[axis])
            };
            let given = [0, 1].map(|axis| edge(axis, panel[axis])..edge(axis, panel[axis] + 1));
            let served: [_; 3] = array::from_fn(|axis| {
                if axis == 2 { 0..lens[2] } else { within(targets[axis], reached[axis]) }
            });
            if given.iter().chain(&served).any(Range::is_empty) {
                continue;
            }
            let mut part = heap::with_capacity(given[0].len() * given[1].len() * channels)?;
            for row in given[1].clone().map(|row| row * all[0].len) {
                part.extend_from_slice(
                    &strengths[(row + given[0].start) * channels..(row + given[0].end) * channels],
                );
            }
            let kernel = &HuygensKernel {
                series: &tables[key.table(layers, direction)],
                boxes,
                omega: self.omega,
                level,
            };
            let sources = [0, 1].map(|axis| sub_axis(all[axis], &given[axis]));
            let targets = array::from_fn(|axis| sub_axis(targets[axis], &served[axis]));
            let surface = Surface { kernel, targets, sources, strengths: &part, level, workers };
            let sum = HuygensSum { surface, wavenumber: self.wavenumber };
            let computed = sum.compute(self.options)?;
            self.report.measured_error = self.report.measured_error.max(computed.error);
            self.report.terms += computed.terms;
            self.report.direct_terms +=
                sum.source_count() * (computed.values.len() / channels) as f64;

            for (values, at) in
                computed.values.chunks_exact(channels).zip(indices(sum.surface.lens()))
            {
                let weight = |axis: usize| {
                    layers.aperture_weight(distance_outside(own[axis], targets[axis].at(at[axis])))
                };
                let weight = weight(0) * weight(1);
                let place = position(array::from_fn(|axis| served[axis].start + at[axis]), lens);
                results[place * channels..]
                    .iter_mut()
                    .zip(values)
                    .for_each(|(to, value)| *to += value * weight);
            }
        }
        Ok(results)
    }

    fn channels(&self) -> usize {
        self.tabulated.entries()
    }

    /// The grid of a `plane`'s secondary sources.
    fn plane(&self, plane: usize) -> Result<UniformGrid> {
        let [across, along] = source_axes(&self.tabulated.layers, self.wavenumber)?;
        Ok([across, along, Axis { start: self.tabulated.layers.planes[plane], step: 1.0, len: 1 }])
    }

    /// The indices along the field's last axis that lie between two depths. Neighbouring ranges
    /// meet exactly.
    fn rows(&self, [a, b]: [f64; 2]) -> Range<usize> {
        let edge = |depth: f64| match depth < self.tabulated.layers.end(Direction::Down) {
            true => (depth * self.options.refinement as f64).ceil() as usize,
            false => self.mesh.0[2],
        };
        edge(a.min(b))..edge(a.max(b))
    }

    /// The part of the field's grid with these indices along the last axis.
    fn grid(&self, rows: &Range<usize>) -> UniformGrid {
        let [x, y, z] = self.mesh.0.map(|len| Axis {
            start: 0.0,
            step: 1.0 / self.options.refinement as f64,
            len,
        });
        [x, y, sub_axis(z, rows)]
    }

    /// Multiplies the `values` on a `grid` by a `power` of an elastic wave's modulus.
    fn scale(&self, grid: UniformGrid, values: &mut [C64], power: f64) -> Result<()> {
        if self.kind != WaveKind::Sound {
            let moduli = self.tabulated.medium.modulus(self.kind, &coordinates(grid)?)?;
            for (values, modulus) in values.chunks_exact_mut(self.channels()).zip(moduli) {
                let factor = modulus.powf(power);
                values.iter_mut().for_each(|value| *value *= factor);
            }
        }
        Ok(())
    }

    /// Adds `values` of the shape `[point][entry]` to these `rows` of the field.
    fn add(&mut self, rows: &Range<usize>, values: &[C64]) {
        let channels = self.channels();
        let first = rows.start * self.mesh.stride(2);
        let unit = if self.mesh.axes().len() == 3 { self.tabulated.spacing.recip() } else { 1.0 };
        for (channel, entry) in self.field.chunks_exact_mut(self.mesh.len()).enumerate() {
            let own = values[channel..].iter().step_by(channels);
            entry[first..].iter_mut().zip(own).for_each(|(to, value)| *to += value * unit);
        }
    }
}

/// The points of an `axis` whose indices lie in a `range`.
fn sub_axis(axis: Axis<f64>, range: &Range<usize>) -> Axis<f64> {
    Axis { start: axis.at(range.start), step: axis.step, len: range.len() }
}

/// The indices of the points of an `axis` that lie between two coordinates.
fn within(axis: Axis<f64>, [low, high]: [f64; 2]) -> Range<usize> {
    let index = |x: f64| (x - axis.start) / axis.step;
    (index(low) - 1e-9).ceil() as usize..((index(high) + 1.0 + 1e-9) as usize).min(axis.len)
}
