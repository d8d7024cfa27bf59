//! Allocating transforms of real scalar fields on the sphere.

use core::f64::consts::TAU;
use std::vec::Vec;

use crate::sphere::Sht;
use crate::support::field_buffers::transform_all;
use crate::support::heap;
use crate::{Complex, Real, Result};

impl Sht<'_> {
    /// One field on the plan's grid, from its `value(colatitude, longitude)` at each point.
    ///
    /// Both angles are in radians. The points are visited in the order in which a field holds them.
    ///
    /// # Errors
    /// If memory runs out.
    pub fn sample<T>(&self, mut value: impl FnMut(f64, f64) -> T) -> Result<Vec<T>> {
        let mut grid = heap::with_capacity(self.grid_len())?;
        for ring in self.rings()? {
            let longitude =
                |point| ring.phi0 + TAU * point as f64 / (ring.points as f64 * self.mres() as f64);
            grid.extend((0..ring.points).map(|point| value(ring.colatitude, longitude(point))));
        }
        Ok(grid)
    }

    /// The grids of all the fields in `coeffs`, by [`Self::synthesis`].
    ///
    /// # Errors
    /// If the length of `coeffs` is no multiple of [`Self::coefficient_count`], or memory runs out.
    pub fn synthesis_alloc<T: Real>(&self, coeffs: &[Complex<T>]) -> Result<Vec<T>> {
        transform_all(
            "coeffs",
            coeffs,
            [self.coefficient_count(), self.grid_len()],
            |fields| self.scratch_bytes(fields),
            |fields, coeffs, grid, scratch| self.synthesis(fields, coeffs, grid, scratch),
        )
    }

    /// The coefficients of all the fields in `grid`, by [`Self::analysis`].
    ///
    /// # Errors
    /// If the length of `grid` is no multiple of [`Self::grid_len`], memory runs out, or the grid
    /// [is not exact](Self::is_exact). [`Self::with_fields`] has an analysis for such grids.
    pub fn analysis_alloc<T: Real>(&self, grid: &[T]) -> Result<Vec<Complex<T>>> {
        transform_all(
            "grid",
            grid,
            [self.grid_len(), self.coefficient_count()],
            |fields| self.scratch_bytes(fields),
            |fields, grid, coeffs, scratch| self.analysis(fields, grid, coeffs, scratch),
        )
    }

    /// The coefficients that [`Self::adjoint_synthesis`] gives for all the fields in `grid`.
    ///
    /// # Errors
    /// If the length of `grid` is no multiple of [`Self::grid_len`], or memory runs out.
    pub fn adjoint_synthesis_alloc<T: Real>(&self, grid: &[T]) -> Result<Vec<Complex<T>>> {
        transform_all(
            "grid",
            grid,
            [self.grid_len(), self.coefficient_count()],
            |fields| self.scratch_bytes(fields),
            |fields, grid, coeffs, scratch| self.adjoint_synthesis(fields, grid, coeffs, scratch),
        )
    }

    /// The grids that [`Self::adjoint_analysis`] gives for all the fields in `coeffs`.
    ///
    /// # Errors
    /// As [`Self::adjoint_analysis`], if the length of `coeffs` is no multiple of
    /// [`Self::coefficient_count`], or if memory runs out.
    pub fn adjoint_analysis_alloc<T: Real>(&self, coeffs: &[Complex<T>]) -> Result<Vec<T>> {
        transform_all(
            "coeffs",
            coeffs,
            [self.coefficient_count(), self.grid_len()],
            |fields| self.scratch_bytes(fields),
            |fields, coeffs, grid, scratch| self.adjoint_analysis(fields, coeffs, grid, scratch),
        )
    }
}
