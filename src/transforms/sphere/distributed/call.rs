//! One rank's way through the stages, with an all-to-all in each pass of fields.

use super::super::geometry::Weights;
use super::super::layout::{ASSURED_SPIN, CheckedFields, Spectra, mode_len, shared_output};
use super::super::options::{FieldKind, Fields, Stage};
use super::super::pipeline::Pipeline;
use super::super::stages::MAX_PANEL_PASS;
use super::communicator::Communicator;
use super::local::LocalPlan;
use super::transposition::{Transposition, TranspositionWorkspace};
use crate::support::arena::Arena;
use crate::support::error::require_at_most;
use crate::support::size::Size;
use crate::support::workspace::measure;
use crate::transforms::legendre::cost::MAX_PASS;
use crate::{Error, Real, Result};

/// One rank's part of a call, with its fields checked.
pub(super) struct DistributedCall<'a> {
    local: &'a LocalPlan,
    pub fields: CheckedFields,
    /// Whether they are packed scalars in the default convention.
    are_scalars: bool,
}

/// A transform's input and output.
pub(super) enum Buffers<'a, T> {
    OntoGrid { coeffs: &'a [T], grid: &'a mut [T] },
    OntoCoefficients { grid: &'a [T], coeffs: &'a mut [T] },
}

impl<'a> DistributedCall<'a> {
    pub fn new(local: &'a LocalPlan, fields: &Fields) -> Result<Self> {
        match fields.kind {
            FieldKind::ComplexScalar => {
                return Err(Error::Unsupported("in a distributed plan, a complex field"));
            }
            FieldKind::Spin(spin) if spin > ASSURED_SPIN => {
                return Err(Error::Unsupported("in a distributed plan, a spin above 2"));
            }
            FieldKind::Vector | FieldKind::ValueAndGradient => {
                return Err(Error::Unsupported("in a distributed plan, three components"));
            }
            _ if fields.stage != Stage::Both => {
                return Err(Error::Unsupported("in a distributed plan, one stage alone"));
            }
            _ if fields.coefficient_strides.is_split || fields.grid_strides.is_split => {
                return Err(Error::Unsupported("in a distributed plan, split components"));
            }
            _ => {}
        }
        let &Fields { count, iterations, tolerance, jacobi, .. } = fields;
        let scalars =
            Fields { iterations, tolerance, jacobi, ..Fields::new(FieldKind::Scalar, count) };
        let checked = CheckedFields::new(fields, &local.layout())?;
        // A rank with empty buffers has no other bound on the count.
        (Size::new(count) * checked.grid.components).get()?;
        Ok(Self { local, fields: checked, are_scalars: *fields == scalars })
    }

    fn pipeline(&self, weights: Weights) -> Pipeline<'_> {
        match self.are_scalars {
            true => Pipeline::for_scalars(self.local.view(), self.fields.count, weights),
            false => Pipeline::for_fields(self.local.view(), &self.fields, weights),
        }
    }

    /// The real fields in a full pass. It is the same on all ranks, whatever their processors, and
    /// as many as pays, to save messages.
    fn pass_len(&self) -> usize {
        let most = if self.local.any_stores { MAX_PASS } else { MAX_PANEL_PASS };
        self.fields.real_fields().clamp(1, most)
    }

    /// The scratch of any transform, in either precision.
    pub fn scratch_bytes(&self) -> Result<usize> {
        let pipeline = self.pipeline(Weights::Area);
        let modes = Transposition::count_modes(self.local, pipeline.extra_orders());
        let modes = (modes * self.pass_len()).get()?;
        require_at_most("a rank's packets in one exchange", modes, i32::MAX as usize)?;
        let size = pipeline.stage_scratch_size(self.pass_len())
            + measure(|tally| TranspositionWorkspace::carve::<f64>(tally, self.local))
            + Size::of::<f64>(Size::new(modes) * mode_len::<f64>());
        size.unaligned().get()
    }

    /// All buffers are known to be long enough, on all ranks.
    #[inline(never)]
    pub fn run<T: Real>(
        &self,
        communicator: &dyn Communicator,
        weights: Weights,
        mut buffers: Buffers<T>,
        scratch: &mut [u8],
    ) -> Result<()> {
        let local = self.local;
        let pipeline = self.pipeline(weights);
        let tables = local.view().tables();
        let ring_tables = local.ring_tables();
        let mut arena = Arena::new(scratch);
        let on_orders = pipeline.prepare::<T>(&tables, &mut arena);
        let mut on_rings = on_orders;
        on_rings.tables = &ring_tables;
        on_rings.bands = on_orders.bands.within::<T>(local.bands::<T>(local.distribution.rank()));
        let has_orders = tables.layout.local_orders() > 0;
        let has_rings = !local.pairs.is_empty();

        let workspace = TranspositionWorkspace::carve::<T>(&mut arena, local);
        let mut transposition = Transposition::new::<T>(local, on_orders.bands, workspace);
        let Transposition { local_bands, by_order, by_ring, modes, .. } = transposition;
        let reals_per_field = (modes[0] + modes[1]) * mode_len::<T>();
        let values = arena.take::<T>(self.pass_len() * reals_per_field);
        let scratch = arena.rest();

        let all = self.fields.real_fields();
        for first in (0..all).step_by(self.pass_len()) {
            let fields = self.pass_len().min(all - first);
            let values = &mut values[..fields * reals_per_field];
            match &mut buffers {
                Buffers::OntoGrid { coeffs, grid } => {
                    if has_orders {
                        let spectra = Spectra::in_segments(local_bands, &by_order, fields, values);
                        on_orders.coefficients_to_spectra(first, [coeffs; 2], spectra, scratch);
                    }
                    transposition.exchange(communicator, fields, values, true)?;
                    if has_rings {
                        let spectra =
                            Spectra::in_segments(on_rings.bands, &by_ring, fields, values);
                        on_rings.spectra_to_grids(first, spectra, shared_output(grid), scratch);
                    }
                }
                Buffers::OntoCoefficients { grid, coeffs } => {
                    if has_rings {
                        let spectra =
                            Spectra::in_segments(on_rings.bands, &by_ring, fields, values);
                        on_rings.grids_to_spectra(first, [grid; 2], spectra, scratch);
                    }
                    transposition.exchange(communicator, fields, values, false)?;
                    if has_orders {
                        let spectra = Spectra::in_segments(local_bands, &by_order, fields, values);
                        on_orders.spectra_to_coefficients(
                            first,
                            spectra,
                            shared_output(coeffs),
                            scratch,
                        );
                    }
                }
            }
        }
        Ok(())
    }
}
