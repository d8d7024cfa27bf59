//! Where the points of a medium lie, and pictures of fields on them.

use std::fmt::Display;

use super::Stored;
use crate::formats::array::rsf::Axis;
use crate::formats::direction::Direction;
use crate::formats::units::Length;
use crate::pictures::Caption;
use crate::pictures::plane::{self, Grid};
use crate::support::failure::{Failure, Result, quoted, refuse};
use crate::support::input::remark;
use crate::support::memory;
use crate::support::output::Output;

/// A regular grid. Its axes are in C order, as in the user's arrays.
#[derive(Clone)]
pub struct Geometry {
    pub shape: Vec<usize>,
    pub spacings: Vec<f64>,
    /// The position of the first point.
    pub origins: Vec<f64>,
    /// Each axis's label and unit, which may be empty.
    names: Vec<[String; 2]>,
    /// Whether the last axis is depth, and so is drawn downward.
    pub is_seismic: bool,
}

impl Geometry {
    /// With one `spacing` along every axis.
    pub fn even(shape: &[usize], spacing: f64, is_seismic: bool) -> Self {
        let (shape, axes) = (shape.to_vec(), shape.len());
        let names = vec![Default::default(); axes];
        Self { shape, spacings: vec![spacing; axes], origins: vec![0.0; axes], names, is_seismic }
    }

    /// The grid of a `stored` array. The `spacing` is one distance for all axes, one for each, or none for the header's.
    pub fn of(stored: &Stored, spacing: &[f64]) -> Result<Self> {
        let Stored { array, axes, is_seismic, .. } = stored;
        let mut grid = Self::even(&array.shape, 1.0, *is_seismic);
        match spacing {
            [] => grid.spacings = steps(&array.shape, axes)?,
            &[all] => grid.spacings.fill(all),
            each if each.len() == grid.shape.len() => grid.spacings = each.to_vec(),
            each => refuse!(
                "--spacing has {} distances, but the medium has {} axes",
                each.len(),
                grid.shape.len()
            ),
        }
        for (at, axis) in axes.iter().enumerate() {
            (grid.origins[at], grid.names[at]) =
                (axis.origin, [axis.label.clone(), axis.unit.clone()]);
            if let Some(step) =
                axis.step.filter(|&step| grid.shape[at] > 1 && !is_near(step, grid.spacings[at]))
            {
                let (number, own) = (axes.len() - at, grid.spacings[at]);
                remark(format_args!(
                    "the spacing is {own}, in place of the header's d{number}={step}"
                ));
                grid.names[at][1].clear();
            }
        }
        Ok(grid)
    }

    /// The axes as an RSF header tells them.
    pub fn axes(&self) -> impl Iterator<Item = Axis> {
        self.names.iter().cloned().enumerate().map(|(at, [label, unit])| Axis {
            origin: self.origins[at],
            step: Some(self.spacings[at]),
            label,
            unit,
        })
    }

    /// An axis's label in the header, which may be empty.
    pub fn name(&self, axis: usize) -> &str {
        &self.names[axis][0]
    }

    /// What the labels say of each axis.
    pub fn directions(&self) -> Vec<Option<Direction>> {
        self.names.iter().map(|[label, _]| Direction::named(label)).collect()
    }

    /// The unit of the spacings, if the header names it.
    pub fn unit(&self) -> Option<Length> {
        let mut used = self.names.iter().zip(&self.shape).filter(|(_, n)| **n > 1);
        used.find_map(|([_, unit], _)| Length::within(unit))
    }

    /// The distance from an axis's first point to its last.
    pub fn length(&self, axis: usize) -> f64 {
        (self.shape[axis] - 1) as f64 * self.spacings[axis]
    }

    /// The same grid, with each step divided into so many `parts`.
    pub fn refined(&self, parts: usize) -> Self {
        Self {
            shape: self.shape.iter().map(|n| (n - 1) * parts + 1).collect(),
            spacings: self.spacings.iter().map(|h| h / parts as f64).collect(),
            ..self.clone()
        }
    }

    /// Points out a further file whose header's `axes` put it elsewhere.
    pub fn compare(&self, file: impl Display, axes: &[Axis]) {
        let agrees = |(own, other): (Axis, &Axis)| {
            let steps = own.step.zip(other.step);
            let units = Length::within(&own.unit).zip(Length::within(&other.unit));
            let directions = Direction::named(&own.label).zip(Direction::named(&other.label));
            is_near(own.origin, other.origin)
                && steps.is_none_or(|(a, b)| is_near(a, b))
                && units.is_none_or(|(a, b)| a == b)
                && directions.is_none_or(|(a, b)| !a.contradicts(b))
        };
        if !self.axes().zip(axes).all(agrees) {
            remark(format_args!(
                "{file} has other steps, origins, units or labels than the grid, and is laid on it point by point"
            ));
        }
    }

    /// The spacing of a method that needs the same along all axes of several points.
    pub fn require_even(&self) -> Result<f64> {
        let mut used =
            self.spacings.iter().zip(&self.shape).filter(|(_, n)| **n > 1).map(|(&h, _)| h);
        let first = used.next().unwrap_or(self.coarsest());
        if !used.all(|h| is_near(h, first)) {
            refuse!(
                "the header's spacings are {:?}, but this command needs the same along every axis; resample the medium",
                self.spacings
            );
        }
        Ok(first)
    }

    /// The array indices of the point that is stored at `index`.
    pub fn indices(&self, mut index: usize) -> Vec<usize> {
        let mut indices = self.shape.clone();
        for extent in indices.iter_mut().rev() {
            (index, *extent) = (index / *extent, index % *extent);
        }
        indices
    }

    /// The spacing, if every axis has the same.
    pub fn common_spacing(&self) -> Option<f64> {
        self.spacings.first().copied().filter(|first| self.spacings.iter().all(|h| h == first))
    }

    /// The area or volume that a point stands for.
    pub fn cell(&self) -> f64 {
        self.spacings.iter().product()
    }

    pub fn coarsest(&self) -> f64 {
        self.spacings.iter().copied().fold(0.0, f64::max)
    }

    /// The index of the plane that a picture shows: the one `asked` for, or the middle one.
    pub fn slice(&self, asked: Option<usize>) -> Result<usize> {
        let planes = if self.shape.len() == 3 { self.shape[0] } else { 1 };
        match asked {
            Some(slice) if slice >= planes => {
                refuse!("--slice is {slice}, but the last is {}", planes - 1)
            }
            _ => Ok(asked.unwrap_or(planes / 2)),
        }
    }

    /// Writes a picture of one `slice` of the field that has this `value` at each index.
    pub fn draw(
        &self,
        value: impl Fn(usize) -> f64,
        slice: usize,
        caption: &Caption,
        output: &Output,
    ) -> Result<()> {
        self.draw_masked(value, |_| true, slice, caption, output)
    }

    /// As [`Self::draw`], and hatches each index for which `is_trusted` does not hold.
    pub fn draw_masked(
        &self,
        value: impl Fn(usize) -> f64,
        is_trusted: impl Fn(usize) -> bool,
        slice: usize,
        caption: &Caption,
        output: &Output,
    ) -> Result<()> {
        // The axes that run across and down the picture, and their strides.
        let last = self.shape.len() - 1;
        let mut axes = [(last, 1), (last - 1, self.shape[last])];
        axes.rotate_left(usize::from(self.is_seismic));
        let extents = axes.map(|(axis, _)| self.shape[axis]);
        let (counts, start) = (extents.map(|n| n.max(2)), slice * extents[0] * extents[1]);
        let mut values = memory::zeros(counts[0] * counts[1])?;
        let mut hatched = memory::zeros(values.len())?;
        for (at, (own, hatched)) in values.iter_mut().zip(&mut hatched).enumerate() {
            let [across, down] = [at % counts[0] % extents[0], at / counts[0] % extents[1]];
            let index = start + across * axes[0].1 + down * axes[1].1;
            (*own, *hatched) = (value(index), f64::from(!is_trusted(index)));
        }
        let range = |axis: usize| {
            let length = (self.shape[axis].max(2) - 1) as f64 * self.spacings[axis];
            [self.origins[axis], self.origins[axis] + length]
        };
        let grid = Grid { ranges: axes.map(|(axis, _)| range(axis)), counts };
        let labels = axes.map(|(axis, _)| self.label(axis));
        output.write(|to| {
            plane::draw_waves(&grid, &values, Some(&hatched), labels, caption).write_png(to)
        })
    }

    pub fn label(&self, axis: usize) -> String {
        let [label, unit] = &self.names[axis];
        let label =
            if label.is_empty() { format!("Distance along axis {axis}") } else { label.clone() };
        if unit.is_empty() { label } else { format!("{label} ({unit})") }
    }
}

/// Whether two numbers agree to the six digits that headers often have.
fn is_near(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-5 * a.abs().max(b.abs())
}

/// The spacings that a header's `axes` give.
fn steps(shape: &[usize], axes: &[Axis]) -> Result<Vec<f64>> {
    if axes.is_empty() {
        return Err(Failure::Usage(
            "--spacing is required, since only an RSF file has its own".into(),
        ));
    }
    let used = axes.iter().zip(shape).filter(|(axis, n)| **n > 1 && !axis.unit.is_empty());
    let mut units = used.map(|(axis, _)| &axis.unit);
    if let Some(first) = units.next()
        && let Some(other) = units.find(|unit| !unit.eq_ignore_ascii_case(first))
    {
        refuse!(
            "the header's axes are in {} and in {}; give --spacing in one unit",
            quoted(first),
            quoted(other)
        );
    }
    let step = |(at, axis): (usize, &Axis)| match (axis.step, axes.len() - at) {
        (Some(step), _) if step > 0.0 => Ok(step),
        (Some(step), number) => {
            refuse!("the header's d{number} is {step}, but a spacing is positive; give --spacing")
        }
        (None, number) => refuse!("the header has no d{number}; give --spacing"),
    };
    axes.iter().enumerate().map(step).collect()
}
