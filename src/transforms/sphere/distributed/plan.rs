//! The distributed plan and its four transforms.

use core::fmt;

use bytemuck::{cast_slice, cast_slice_mut};

use super::super::geometry::{Ring, RingPair, Weights};
use super::super::options::{Fields, ShtOptions};
use super::agreement::{agree, call_fingerprint, options_fingerprint};
use super::call::{Buffers, DistributedCall};
use super::communicator::Communicator;
use super::local::LocalPlan;
use crate::support::error::require_len;
use crate::{Error, Progress, Real, Result, Scalar};

/// One rank's part of a plan for spherical harmonic transforms.
///
/// Its buffers hold only its own [orders](Self::orders) and [rings](Self::ring_numbers), perhaps
/// none. Otherwise they are those of [`FieldTransforms`](crate::sphere::FieldTransforms).
///
/// Making a plan and applying it are *collective*: all ranks must call, with the same options and
/// fields. If any rank refuses, it returns its own error, the others [`Error::FailedOnRank`], and
/// none writes anything.
pub struct DistributedSht<C> {
    local: LocalPlan,
    communicator: C,
}

impl<C: Communicator> DistributedSht<C> {
    /// Makes this rank's part. `threads`, `simd` and `memory_budget` are each rank's own.
    ///
    /// # Errors
    /// As [`Sht::new`](crate::sphere::Sht::new) on any rank, or if the other options differ.
    pub fn new(options: &ShtOptions, communicator: C) -> Result<Self> {
        Self::with_progress(options, communicator, None)
    }

    /// As [`Self::new`], with a listener to this rank's part, who may cancel the build on all.
    pub fn with_progress(
        options: &ShtOptions,
        communicator: C,
        progress: Option<Progress>,
    ) -> Result<Self> {
        Ok(Self { local: build(options, &communicator, progress)?, communicator })
    }

    /// For a rank that has failed by itself: takes the place of the next collective call, which
    /// then fails on the other ranks instead of waiting.
    pub fn withdraw(communicator: &C) {
        let _ = agree::<()>(communicator, Err(Error::Cancelled), 0, false);
    }

    /// The communicator that the plan was made with.
    pub fn communicator(&self) -> &C {
        &self.communicator
    }

    /// This rank's orders, rising. A field holds one after another, each from degree m to lmax.
    pub fn orders(&self) -> impl ExactSizeIterator<Item = usize> + use<C> {
        let distribution = self.local.distribution;
        (0..self.local.layout().local_orders()).map(move |order| distribution.order(order))
    }

    /// Where a_lm lies among this rank's coefficients of a field; `None` if it is not among them.
    pub fn coefficient_index(&self, l: usize, m: usize) -> Option<usize> {
        self.local.view().layout().coefficient_index(l, m)
    }

    /// The places of this rank's rings among those of the whole grid, rising. They are one range
    /// on each side of the equator.
    pub fn ring_numbers(&self) -> impl Iterator<Item = usize> + use<C> {
        self.local.rings.clone().into_iter().flatten()
    }

    /// This rank's rings, in the order in which a field holds them.
    pub fn rings(&self) -> impl Iterator<Item = Ring> {
        RingPair::rings(&self.local.pairs, self.local.layout().is_south_first)
    }

    /// The reals that this rank's coefficients of the `fields` span.
    ///
    /// # Errors
    /// As [`Sht::with_fields`](crate::sphere::Sht::with_fields), or if the fields are complex or
    /// split, have a spin above 2 or three components, or are of one stage alone.
    pub fn coefficient_len(&self, fields: &Fields) -> Result<usize> {
        Ok(DistributedCall::new(&self.local, fields)?.fields.coefficients.len)
    }

    /// The reals that this rank's grids of the `fields` span.
    ///
    /// # Errors
    /// As [`Self::coefficient_len`].
    pub fn grid_len(&self, fields: &Fields) -> Result<usize> {
        Ok(DistributedCall::new(&self.local, fields)?.fields.grid.len)
    }

    /// As [`FieldTransforms::check_shapes`](crate::sphere::FieldTransforms::check_shapes), for this
    /// rank's arrays of the `fields`.
    pub fn check_shapes(&self, fields: &Fields, coeffs: &[usize], grid: &[usize]) -> Result<()> {
        DistributedCall::new(&self.local, fields)?.fields.check_shapes(
            &self.local.layout(),
            coeffs,
            grid,
        )
    }

    /// The scratch that any transform of the `fields` needs on this rank, in either precision.
    pub fn scratch_bytes(&self, fields: &Fields) -> Result<usize> {
        DistributedCall::new(&self.local, fields)?.scratch_bytes()
    }

    /// The bytes that this rank holds of the plan.
    pub fn stored_bytes(&self) -> usize {
        self.local.stored_bytes()
    }

    /// Evaluates the series on the grid: from this rank's orders to this rank's rings.
    ///
    /// # Errors
    /// If a buffer is too short on any rank, or the ranks differ in their call or its fields.
    pub fn synthesis<T: Real, X: Scalar<Real = T>, Y: Scalar<Real = T>>(
        &self,
        fields: &Fields,
        coeffs: &[X],
        grid: &mut [Y],
        scratch: &mut [u8],
    ) -> Result<()> {
        let buffers = Buffers::OntoGrid { coeffs: cast_slice(coeffs), grid: cast_slice_mut(grid) };
        apply::<T>(&self.local, &self.communicator, Weights::Unit, fields, buffers, scratch)
    }

    /// Finds the coefficients by quadrature, which inverts [`Self::synthesis`].
    ///
    /// # Errors
    /// Nothing is iterated, so a grid without an exact rule is refused unless `iterations` is 0.
    pub fn analysis<T: Real, X: Scalar<Real = T>, Y: Scalar<Real = T>>(
        &self,
        fields: &Fields,
        grid: &[X],
        coeffs: &mut [Y],
        scratch: &mut [u8],
    ) -> Result<()> {
        let buffers =
            Buffers::OntoCoefficients { grid: cast_slice(grid), coeffs: cast_slice_mut(coeffs) };
        apply::<T>(&self.local, &self.communicator, Weights::Area, fields, buffers, scratch)
    }

    /// The adjoint of [`Self::synthesis`].
    pub fn adjoint_synthesis<T: Real, X: Scalar<Real = T>, Y: Scalar<Real = T>>(
        &self,
        fields: &Fields,
        grid: &[X],
        coeffs: &mut [Y],
        scratch: &mut [u8],
    ) -> Result<()> {
        let buffers =
            Buffers::OntoCoefficients { grid: cast_slice(grid), coeffs: cast_slice_mut(coeffs) };
        apply::<T>(&self.local, &self.communicator, Weights::Unit, fields, buffers, scratch)
    }

    /// The adjoint of [`Self::analysis`].
    pub fn adjoint_analysis<T: Real, X: Scalar<Real = T>, Y: Scalar<Real = T>>(
        &self,
        fields: &Fields,
        coeffs: &[X],
        grid: &mut [Y],
        scratch: &mut [u8],
    ) -> Result<()> {
        let buffers = Buffers::OntoGrid { coeffs: cast_slice(coeffs), grid: cast_slice_mut(grid) };
        apply::<T>(&self.local, &self.communicator, Weights::Area, fields, buffers, scratch)
    }
}

impl<C> fmt::Debug for DistributedSht<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("DistributedSht").field("part", &self.local.sht).finish_non_exhaustive()
    }
}

/// The ranks agree before the build as well as after it, since it may take minutes.
fn build(
    options: &ShtOptions,
    communicator: &dyn Communicator,
    progress: Option<Progress>,
) -> Result<LocalPlan> {
    let distribution = LocalPlan::distribute(options, communicator.rank(), communicator.size());
    let (distribution, _) = agree(communicator, distribution, options_fingerprint(options), false)?;
    let local = LocalPlan::new(options, distribution, progress);
    let stores = local.as_ref().is_ok_and(|local| local.any_stores);
    let (mut local, any_stores) = agree(communicator, local, 0, stores)?;
    local.any_stores = any_stores;
    Ok(local)
}

/// Checks a call, has all ranks agree on it, and runs it.
#[inline(never)]
fn apply<T: Real>(
    local: &LocalPlan,
    communicator: &dyn Communicator,
    weights: Weights,
    fields: &Fields,
    buffers: Buffers<T>,
    scratch: &mut [u8],
) -> Result<()> {
    let (onto_grid, coeffs, grid) = match &buffers {
        Buffers::OntoGrid { coeffs, grid } => (true, coeffs.len(), grid.len()),
        Buffers::OntoCoefficients { grid, coeffs } => (false, coeffs.len(), grid.len()),
    };
    let is_weighted = weights == Weights::Area;
    let checked = DistributedCall::new(local, fields).and_then(|call| {
        if is_weighted && !local.sht.is_exact() && fields.iterations > 0 {
            let what = "in a distributed plan, iteration: set iterations to 0 for plain quadrature";
            return Err(Error::Unsupported(what));
        }
        require_len("coeffs", call.fields.coefficients.len, coeffs)?;
        require_len("grid", call.fields.grid.len, grid)?;
        require_len("scratch", call.scratch_bytes()?, scratch.len())?;
        Ok(call)
    });
    let fingerprint = call_fingerprint((onto_grid, is_weighted, size_of::<T>()), fields);
    let (call, _) = agree(communicator, checked, fingerprint, false)?;
    call.run(communicator, weights, buffers, scratch)
}
