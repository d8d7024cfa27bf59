//! Between the axes of the user's arrays and the library's, whose last is that of the sweep.

use crate::support::failure::{Result, refuse};
use crate::support::memory;

/// A permutation from the axes of the user's arrays to the library's.
pub struct AxisOrder {
    /// The shape of the user's arrays, in C order.
    pub shape: Vec<usize>,
    /// The user's number for each of the library's axes.
    order: Vec<usize>,
}

impl AxisOrder {
    /// For arrays of this `shape`, whose axis `sweep` becomes the library's last.
    pub fn new(shape: &[usize], sweep: usize) -> Result<Self> {
        if sweep >= shape.len() {
            refuse!(
                "--sweep-axis is {sweep}, and may be from 0 to {} in this medium",
                shape.len() - 1
            );
        }
        let order = (0..shape.len()).rev().filter(|&axis| axis != sweep).chain([sweep]).collect();
        Ok(Self { shape: shape.to_vec(), order })
    }

    /// As [`Self::new`], but from the `extents` in the library's order.
    pub fn of_extents(extents: &[usize], sweep: usize) -> Result<Self> {
        let mut axes = Self::new(extents, sweep)?;
        axes.order.iter().zip(extents).for_each(|(&axis, &extent)| axes.shape[axis] = extent);
        Ok(axes)
    }

    /// The same axes, with each step divided into so many `parts`.
    pub fn refined(&self, parts: usize) -> Self {
        Self {
            shape: self.shape.iter().map(|n| (n - 1) * parts + 1).collect(),
            order: self.order.clone(),
        }
    }

    /// Puts `values`, one for each of the user's axes, in the library's order.
    pub fn arrange<T: Copy>(&self, values: &[T]) -> Vec<T> {
        self.order.iter().map(|&axis| values[axis]).collect()
    }

    /// The user's number for one of the library's axes.
    pub fn number(&self, axis: usize) -> usize {
        self.order[axis]
    }

    /// The array indices of the point that the library stores at `index`.
    pub fn indices(&self, mut index: usize) -> Vec<usize> {
        let mut indices = self.shape.clone();
        for &axis in &self.order {
            (index, indices[axis]) = (index / self.shape[axis], index % self.shape[axis]);
        }
        indices
    }

    /// The values of a user's `array`, in the library's order.
    pub fn gather(&self, array: &[f64]) -> Result<Vec<f64>> {
        let mut values = memory::zeros(array.len())?;
        values.iter_mut().zip(self.places()).for_each(|(to, place)| *to = array[place]);
        Ok(values)
    }

    /// Copies `values` from the library's order to a user's `array`.
    pub fn scatter<T: Copy>(&self, values: &[T], array: &mut [T]) {
        values.iter().zip(self.places()).for_each(|(&value, place)| array[place] = value);
    }

    /// Where the user's array holds each point, in the library's order.
    fn places(&self) -> impl Iterator<Item = usize> {
        let along = |axis: usize| {
            self.order
                .get(axis)
                .map_or((1, 0), |&own| (self.shape[own], self.shape[own + 1..].iter().product()))
        };
        let steps = |(len, stride): (usize, usize)| (0..len).map(move |index| index * stride);
        let [first, second, third] = [0, 1, 2].map(along);
        steps(third).flat_map(move |k| {
            steps(second).flat_map(move |j| steps(first).map(move |i| i + j + k))
        })
    }
}
