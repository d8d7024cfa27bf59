//! One field: from the source to the first planes, then from plane to plane (Luo et al., stage 2).

use core::array;
use core::f64::consts::{FRAC_PI_2, TAU};
use core::ops::Range;
use std::vec::Vec;

use super::kernel::Kernel;
use super::layers::Way;
use super::primary::Primary;
use super::sum::Sum;
use super::tables::Tile;
use super::{C64, FieldOptions, FieldReport, Green};
use crate::structure::butterfly::surface::Surface;
use crate::structure::grid::{Axis, indices, position};
use crate::support::heap;
use crate::support::refusal::explain;
use crate::waves::traveltime::{Mesh, Mode, coordinates};
use crate::{Error, Result};

/// Secondary sources for each shortest wavelength, and for each gap. The integrand has at most two
/// periods in a wavelength, so the trapezoidal rule is then exact but for evanescent waves.
const SAMPLING: f64 = 3.0;

/// The most secondary sources of a plane.
const MOST_SOURCES: usize = 1 << 24;

/// The outer share of a panel's aperture, over which it fades out.
const FADING: f64 = 0.3;

/// The points of the primary field that are computed together.
const BATCH: usize = 1 << 15;

type Grid = [Axis<f64>; 3];

/// One kind of wave at one frequency.
pub(super) struct Sweep<'a> {
    pub plan: &'a Green,
    pub options: &'a FieldOptions,
    pub mode: Mode,
    pub omega: f64,
    pub wavenumber: f64,
    /// The field's grid, and its entries one after another. The wave is added to them.
    pub mesh: Mesh,
    pub field: &'a mut [C64],
    pub report: &'a mut FieldReport,
}

/// The secondary sources along both axes of any plane.
pub(super) fn lines(plan: &Green, wavenumber: f64) -> Result<[Axis<f64>; 2]> {
    let (step, bounds) = (
        (TAU / wavenumber).min(plan.layers.gap) / SAMPLING,
        plan.medium.mesh.bounds(plan.layers.margin),
    );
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
            plan.layers.gap,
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

impl Sweep<'_> {
    pub fn run(&mut self, primary: &Primary, firsts: [Option<usize>; 2]) -> Result<()> {
        let layers = &self.plan.layers;
        let ends = Way::BOTH.map(|way| layers.handover(firsts[way as usize], way));
        let (rows, batch) = (self.rows(ends), BATCH.div_ceil(self.mesh.stride(2)));
        for first in rows.clone().step_by(batch) {
            let rows = first..rows.end.min(first + batch);
            let grid = self.grid(&rows);
            let values = primary.field(&coordinates(grid)?, grid[0].step, self.omega)?;
            self.add(&rows, &values);
        }
        for (way, first) in Way::BOTH.into_iter().zip(firsts) {
            let Some(first) = first else { continue };
            let grid = self.plane(first)?;
            let mut strengths = primary.field(&coordinates(grid)?, 0.0, self.omega)?;
            self.scale(grid, &mut strengths, 0.5)?;
            for plane in core::iter::successors(Some(first), |&plane| layers.next(plane, way)) {
                strengths = self.cross(plane, way, strengths)?;
            }
        }
        Ok(())
    }

    /// Fills a plane's layer from the wave on it. Gives the wave on the next plane, if there is one.
    fn cross(&mut self, plane: usize, way: Way, mut strengths: Vec<C64>) -> Result<Vec<C64>> {
        let (layers, grid, channels) = (&self.plan.layers, self.plane(plane)?, self.channels());
        let inside = layers.mesh.bounds(0.0);
        for (values, at) in
            strengths.chunks_exact_mut(channels).zip(indices(grid.map(|axis| axis.len)))
        {
            let weight = |axis: usize| {
                grid[axis].step
                    * fade(outside(inside[axis], grid[axis].at(at[axis])) / layers.margin)
            };
            values.iter_mut().for_each(|value| *value *= weight(0) * weight(1));
        }
        // Targets twice as far away allow boxes of sources twice as wide.
        let Some([mut near, far]) = layers.served(plane, way) else { return Ok(Vec::new()) };
        while near != far {
            let doubled = 2.0 * near - layers.planes[plane];
            let end = if way.sign() * (far - doubled) > 0.5 * (doubled - near).abs() {
                doubled
            } else {
                far
            };
            let rows = self.rows([near, end]);
            if !rows.is_empty() {
                let mut values = self.radiate(plane, way, &strengths, self.grid(&rows))?;
                self.scale(self.grid(&rows), &mut values, -0.5)?;
                self.add(&rows, &values);
            }
            near = end;
        }
        self.report.layers += 1;
        layers
            .next(plane, way)
            .map_or(Ok(Vec::new()), |next| self.radiate(plane, way, &strengths, self.plane(next)?))
    }

    /// The sum over a plane at a grid of `targets`, panel by panel.
    fn radiate(
        &mut self,
        plane: usize,
        way: Way,
        strengths: &[C64],
        targets: Grid,
    ) -> Result<Vec<C64>> {
        let (Green { layers, tables, level, workers, .. }, all) = (self.plan, self.plane(plane)?);
        let (channels, lens) = (self.channels(), targets.map(|axis| axis.len));
        let mut results = heap::filled(C64::ZERO, Mesh(lens).len() * channels)?;
        for panel in layers.panels() {
            let tile = Tile { mode: self.mode, plane, panel };
            let Some(boxes @ [own, reached]) = tile.boxes(layers, way) else { continue };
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
            let kernel = &Kernel {
                series: &tables[tile.table(layers, way)],
                boxes,
                omega: self.omega,
                level: *level,
            };
            let (sources, targets) = (
                [0, 1].map(|axis| piece(all[axis], &given[axis])),
                array::from_fn(|axis| piece(targets[axis], &served[axis])),
            );
            let surface =
                Surface { kernel, targets, sources, strengths: &part, level: *level, workers };
            let sum = Sum { surface, wavenumber: self.wavenumber };
            let outcome = sum.compute(self.options)?;
            self.report.measured_error = self.report.measured_error.max(outcome.error);
            self.report.terms += outcome.terms;
            self.report.direct_terms += sum.given() * (outcome.values.len() / channels) as f64;

            for (values, at) in
                outcome.values.chunks_exact(channels).zip(indices(sum.surface.lens()))
            {
                let weight = |axis: usize| {
                    fade(
                        (outside(own[axis], targets[axis].at(at[axis])) / layers.aperture - 1.0)
                            / FADING
                            + 1.0,
                    )
                };
                let (weight, place) = (
                    weight(0) * weight(1),
                    position(array::from_fn(|axis| served[axis].start + at[axis]), lens),
                );
                results[place * channels..]
                    .iter_mut()
                    .zip(values)
                    .for_each(|(to, value)| *to += value * weight);
            }
        }
        Ok(results)
    }

    fn channels(&self) -> usize {
        self.plan.entries()
    }

    fn plane(&self, plane: usize) -> Result<Grid> {
        let [across, along] = lines(self.plan, self.wavenumber)?;
        Ok([across, along, Axis { start: self.plan.layers.planes[plane], step: 1.0, len: 1 }])
    }

    /// The rows of the field between two depths. Neighbouring ranges meet exactly.
    fn rows(&self, [a, b]: [f64; 2]) -> Range<usize> {
        let edge = |depth: f64| match depth < self.plan.layers.end(Way::Down) {
            true => (depth * self.options.refinement as f64).ceil() as usize,
            false => self.mesh.0[2],
        };
        edge(a.min(b))..edge(a.max(b))
    }

    fn grid(&self, rows: &Range<usize>) -> Grid {
        let [x, y, z] = self.mesh.0.map(|len| Axis {
            start: 0.0,
            step: 1.0 / self.options.refinement as f64,
            len,
        });
        [x, y, piece(z, rows)]
    }

    /// Multiplies by a `power` of the modulus.
    fn scale(&self, grid: Grid, values: &mut [C64], power: f64) -> Result<()> {
        if self.mode != Mode::Sound {
            let moduli = self.plan.medium.modulus(self.mode, &coordinates(grid)?)?;
            for (values, modulus) in values.chunks_exact_mut(self.channels()).zip(moduli) {
                let factor = modulus.powf(power);
                values.iter_mut().for_each(|value| *value *= factor);
            }
        }
        Ok(())
    }

    fn add(&mut self, rows: &Range<usize>, values: &[C64]) {
        let (channels, first) = (self.channels(), rows.start * self.mesh.stride(2));
        let unit = if self.mesh.axes().len() == 3 { self.plan.spacing.recip() } else { 1.0 };
        for (channel, entry) in self.field.chunks_exact_mut(self.mesh.len()).enumerate() {
            let own = values[channel..].iter().step_by(channels);
            entry[first..].iter_mut().zip(own).for_each(|(to, value)| *to += value * unit);
        }
    }
}

fn piece(axis: Axis<f64>, range: &Range<usize>) -> Axis<f64> {
    Axis { start: axis.at(range.start), step: axis.step, len: range.len() }
}

fn within(axis: Axis<f64>, [low, high]: [f64; 2]) -> Range<usize> {
    let index = |x: f64| (x - axis.start) / axis.step;
    (index(low) - 1e-9).ceil() as usize..((index(high) + 1.0 + 1e-9) as usize).min(axis.len)
}

fn outside([low, high]: [f64; 2], x: f64) -> f64 {
    (low - x).max(x - high).max(0.0)
}

/// Falls smoothly from 1 to 0 as the `share` rises from 0 to 1.
fn fade(share: f64) -> f64 {
    if share > 0.0 { (FRAC_PI_2 * share.min(1.0)).cos().powi(2) } else { 1.0 }
}
