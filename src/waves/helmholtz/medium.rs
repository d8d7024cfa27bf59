//! The properties of the medium at the caller's points, as the discrete equation has them.

use core::ops::Deref;
use std::vec::Vec;

use super::C64;
use super::options::HelmholtzOptions;
use crate::Result;
use crate::support::heap;

/// `V` holds a property's values: none, one for all points, or one for each.
#[derive(Clone, Debug)]
pub(super) struct Medium<V> {
    pub speed: V,
    quality: V,
    /// Empty if it is constant.
    density: V,
    squared_index: V,
    /// Over the whole grid.
    pub greatest_density: f64,
    /// ω times the coarsest spacing h.
    omega_h: f64,
}

impl<'a> Medium<&'a [f64]> {
    pub fn new(options: &HelmholtzOptions<'a>) -> Self {
        let density = if options.density.len() > 1 { options.density } else { &[] };
        Self {
            speed: options.speed,
            quality: options.quality,
            density,
            squared_index: options.squared_index,
            greatest_density: density.iter().copied().fold(0.0, f64::max),
            omega_h: options.omega * options.coarsest(),
        }
    }

    pub fn to_owned(&self) -> Result<Medium<Vec<f64>>> {
        let Self { speed, quality, density, squared_index, greatest_density, omega_h } = *self;
        let [speed, quality, density, squared_index] = [speed, quality, density, squared_index]
            .map(|values| heap::collect(values.iter().copied()));
        Ok(Medium {
            speed: speed?,
            quality: quality?,
            density: density?,
            squared_index: squared_index?,
            greatest_density,
            omega_h,
        })
    }
}

impl<V: Deref<Target = [f64]>> Medium<V> {
    pub fn borrowed(&self) -> Medium<&[f64]> {
        let Self { greatest_density, omega_h, .. } = *self;
        Medium {
            speed: &self.speed,
            quality: &self.quality,
            density: &self.density,
            squared_index: &self.squared_index,
            greatest_density,
            omega_h,
        }
    }

    pub fn bytes(&self) -> usize {
        size_of::<f64>()
            * (self.speed.len()
                + self.quality.len()
                + self.density.len()
                + self.squared_index.len())
    }

    /// (ωh/c)² at this `speed`.
    pub fn squared_wavenumber(&self, speed: f64) -> f64 {
        (self.omega_h / speed).powi(2)
    }

    /// (kh)² at the point with this `index`, where k = n (ω/c)(1 + i/(2Q)).
    pub fn mass(&self, index: usize) -> C64 {
        let loss = self.quality.get(index).or(self.quality.first()).map_or(0.0, |q| 0.5 / q);
        let squared_index = self.squared_index.get(index).unwrap_or(&1.0);
        C64::new(1.0, loss).powi(2) * (squared_index * self.squared_wavenumber(self.speed[index]))
    }

    pub fn has_density(&self) -> bool {
        !self.density.is_empty()
    }

    /// The density at a point over the greatest. The equation is divided by it, so no entry of the matrix shrinks.
    pub fn density(&self, index: usize) -> f64 {
        self.density.get(index).map_or(1.0, |density| density / self.greatest_density)
    }
}
