//! All that is precomputed for a medium: what a plan saves, and what each field is computed from.

use std::vec::Vec;

use super::elastic::ENTRIES;
use super::layers::Layers;
use super::series::ChebyshevTables;
use crate::waves::traveltime::SmoothMedium;

/// A medium with its layers and their tables, which depend on neither source nor frequency.
pub(super) struct TabulatedMedium {
    pub medium: SmoothMedium,
    /// The distance between the medium's points, in the caller's unit.
    pub spacing: f64,
    /// The step of the grids on which the tables were computed, in the medium's points.
    pub table_step: f64,
    pub layers: Layers,
    /// Indexed by [`TableKey::table`](super::tables::TableKey::table).
    pub tables: Vec<ChebyshevTables>,
    /// The root mean square error of the worst table's traveltimes, for a spacing of 1.
    pub table_error: f64,
    /// The share of the worst table's points that has not converged, in parts of `u16::MAX`.
    pub unconverged: u16,
}

impl TabulatedMedium {
    /// The values of a field at each point: 1 for sound, 9 for elastic waves.
    pub fn entries(&self) -> usize {
        if self.medium.wave_kinds().len() == 1 { 1 } else { ENTRIES }
    }
}
