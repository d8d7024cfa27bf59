//! What the caller asks of the tables, and of a field.

use crate::structure::butterfly::chebyshev::MAX_ORDER;
use crate::support::checks::require_at_least_one;
use crate::support::refusal::require;
use crate::{Result, SimdLevel};

/// The most planes of secondary sources.
pub const MAX_PLANES: usize = 4096;
/// The least step of a table's grid, in the medium's points.
pub(super) const LEAST_STEP: f64 = 0.125;
/// The default relative error of each butterfly.
const DEFAULT_TOLERANCE: f64 = 1e-3;

/// The properties of a medium at each point of its grid. All must be positive and smooth.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Material<'a> {
    /// A fluid, in two or three dimensions.
    Acoustic {
        /// The wave speed c.
        speed: &'a [f64],
    },
    /// An isotropic solid, in three dimensions.
    Elastic {
        /// The density ρ.
        density: &'a [f64],
        /// Lamé's λ.
        lambda: &'a [f64],
        /// Lamé's μ, the shear modulus.
        mu: &'a [f64],
    },
}

/// Describes a [`Green`](super::Green) plan, which keeps no array of the caller's. Start from
/// [`GreenOptions::new`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct GreenOptions<'a> {
    /// The points along each of 2 or 3 axes, at least 8. The first runs fastest, and the sweep runs
    /// along the last. They need only resolve the medium, not the waves.
    pub extents: &'a [usize],
    /// The medium. Each of its arrays has as many values as the product of the `extents`.
    pub material: Material<'a>,
    /// The distance between points, along every axis.
    pub spacing: f64,
    /// The planes of secondary sources, as rising indices along the last axis, which may be
    /// fractions. By default rays choose them, so that no layer holds a caustic.
    pub planes: Option<&'a [f64]>,
    /// How many points lie between a plane and the layer that it serves; by default a third of the
    /// least distance between planes, or from a lone plane to the farther end.
    pub gap: Option<f64>,
    /// The step of the grids on which tables are computed, in points; by default from how fast the
    /// medium varies. Halving it divides their error by about 30.
    pub table_step: Option<f64>,
    /// The threads for the tables and for each field; 1 by default. No result depends on them.
    pub threads: usize,
    /// The instruction set; by default the best that the processor has.
    pub simd: Option<SimdLevel>,
    /// For sound, the quality factor Q, from 1 to infinity, which makes the wavenumber
    /// (ω/c)(1 + i/(2Q)): one value for all points, or one for each, with 1/Q smooth. By default
    /// there is none, and nothing attenuates.
    pub quality: &'a [f64],
}

impl<'a> GreenOptions<'a> {
    /// The `material` at each point of a grid of these `extents` and `spacing`. Every other option
    /// has its default.
    pub const fn new(extents: &'a [usize], material: Material<'a>, spacing: f64) -> Self {
        Self {
            extents,
            material,
            spacing,
            planes: None,
            gap: None,
            table_step: None,
            threads: 1,
            simd: None,
            quality: &[],
        }
    }
}

/// Where and how closely [`Green::fields`](super::Green::fields) computes. Start from the default.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct FieldOptions {
    /// The parts into which the field's grid divides each step of the medium's; 1 by default.
    pub refinement: usize,
    /// The relative l2 error of each butterfly against its direct sum, from 1e-8 to 0.1; 1e-3 by
    /// default. The error of the rays themselves comes on top of it.
    pub tolerance: Option<f64>,
    /// The Chebyshev points along a box of sources, from 2 to 24. By default the cheapest number is
    /// taken, and a direct sum where that is cheaper still.
    pub order: Option<usize>,
}

impl Default for FieldOptions {
    fn default() -> Self {
        Self { refinement: 1, tolerance: None, order: None }
    }
}

impl FieldOptions {
    /// The tolerance that was asked for, or the default.
    pub(super) fn tolerance(&self) -> f64 {
        self.tolerance.unwrap_or(DEFAULT_TOLERANCE)
    }

    pub(super) fn check(&self) -> Result<()> {
        let refinement = self.refinement;
        let tolerance = self.tolerance();
        require_at_least_one!(refinement)?;
        let rule = "the tolerance must be from 1e-8 to 0.1";
        require!((1e-8..=0.1).contains(&tolerance), rule, tolerance)?;
        self.order.map_or(Ok(()), |order| {
            require!((2..=MAX_ORDER).contains(&order), "the order must be from 2 to 24", order)
        })
    }
}
