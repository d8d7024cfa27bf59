//! Where the points of a medium lie, and pictures of fields on them.

use crate::pictures::Caption;
use crate::pictures::plane::{self, Grid};
use crate::support::failure::{Result, refuse};
use crate::support::memory;
use crate::support::output::Output;

/// A regular grid. Its axes are in C order, as in the user's arrays.
#[derive(Clone)]
pub struct Geometry {
    pub shape: Vec<usize>,
    pub spacings: Vec<f64>,
    /// Whether the last axis is depth, and so is drawn downward.
    pub is_seismic: bool,
}

impl Geometry {
    /// With one `spacing` along every axis.
    pub fn even(shape: &[usize], spacing: f64, is_seismic: bool) -> Self {
        Self { shape: shape.to_vec(), spacings: vec![spacing; shape.len()], is_seismic }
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
        // The axes that run across and down the picture, and their strides.
        let last = self.shape.len() - 1;
        let mut axes = [(last, 1), (last - 1, self.shape[last])];
        axes.rotate_left(usize::from(self.is_seismic));
        let extents = axes.map(|(axis, _)| self.shape[axis]);
        let (counts, start) = (extents.map(|n| n.max(2)), slice * extents[0] * extents[1]);
        let mut values = memory::zeros(counts[0] * counts[1])?;
        for (at, own) in values.iter_mut().enumerate() {
            let [across, down] = [at % counts[0] % extents[0], at / counts[0] % extents[1]];
            *own = value(start + across * axes[0].1 + down * axes[1].1);
        }
        let range = |axis: usize| [0.0, (self.shape[axis].max(2) - 1) as f64 * self.spacings[axis]];
        let grid = Grid { ranges: axes.map(|(axis, _)| range(axis)), counts };
        let labels = axes.map(|(axis, _)| format!("Distance along axis {axis}"));
        output.write(|to| plane::draw_waves(&grid, &values, labels, caption).write_png(to))
    }
}
