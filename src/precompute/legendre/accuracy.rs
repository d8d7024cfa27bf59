//! What a stored order's errors are held to.

use crate::precompute::precision::Precision;
use crate::transforms::legendre::cut::{allows_single, covers_equator, rounding_error};
use crate::transforms::legendre::rings::Rings;
use crate::transforms::legendre::stored::columns;

/// Up to this many entries, tabulating all by the recurrence is quicker than drawing samples.
const TABLE_ENTRIES: usize = 1 << 22;

/// At its default tolerance the sphere tabulates up to this many, which take 512 MiB for each thread.
const SPHERE_TABLE_ENTRIES: usize = 1 << 26;

/// A butterfly on a square of side s whose typical error is within a tolerance has a worst column of
/// up to about √(s / this) times it. It is fitted to degrees 1023 to 8191.
const WORST_COLUMN_SIDE: f64 = 140.0;

/// No column is held to less than this many times the least tolerance, which is that of the typical error.
const WORST_COLUMN_FLOOR: f64 = 16.0;

/// The default tolerance over the least.
const DEFAULT_MARGIN: f64 = 2.0;

/// The plan that a matrix is built for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Purpose {
    OneOrder,
    /// Each matrix serves many orders, so the build can afford to read all its entries.
    Sphere,
}

/// The relative l2 errors that the orders of one plan may have.
#[derive(Clone, Copy)]
pub(super) struct Accuracy {
    /// The bound for a random sum of all columns.
    pub tolerance: f64,
    /// The bound for each column on its own, if there is one.
    pub worst_column: Option<f64>,
    /// The least tolerance that can be met.
    pub floor: f64,
    /// Matrices of up to this many entries are tabulated by the recurrence.
    pub table_entries: usize,
    /// That of the entries, unless a build in it misses the tolerance.
    pub precision: Precision,
}

impl Accuracy {
    /// For a symmetric grid of `nlat` rings, and the caller's `tolerance`.
    pub fn new(purpose: Purpose, lmax: usize, nlat: usize, tolerance: Option<f64>) -> Self {
        let is_sphere = purpose == Purpose::Sphere;
        let table_entries =
            if is_sphere && tolerance.is_none() { SPHERE_TABLE_ENTRIES } else { TABLE_ENTRIES };
        // Phase functions are noisier than the recurrence, and noise does not compress.
        let is_tabulated = Rings::pairs(nlat).saturating_mul(columns(lmax, 0)) <= table_entries;
        let floor = rounding_error(lmax) * if is_tabulated { 1.0 } else { 4.0 };
        // The sphere watches for data that gather at the equator.
        let is_single =
            allows_single(lmax, tolerance) && (is_sphere || covers_equator(lmax, tolerance));
        Self {
            precision: if is_single { Precision::Single } else { Precision::Full },
            tolerance: tolerance.unwrap_or(DEFAULT_MARGIN * floor),
            // At the default tolerance the errors are mostly rounding, which no build can lower.
            worst_column: tolerance
                .filter(|_| is_sphere)
                .map(|tolerance| tolerance.max(WORST_COLUMN_FLOOR * floor)),
            floor,
            table_entries,
        }
    }

    /// The error of a random sum at which a matrix of so many `rows` and `cols` should meet both bounds.
    pub fn typical_error(&self, rows: usize, cols: usize) -> f64 {
        if self.worst_column.is_none() {
            return self.tolerance;
        }
        let side = libm::sqrt(rows as f64 * cols as f64);
        let needed = self.tolerance / libm::sqrt(side / WORST_COLUMN_SIDE);
        needed.max(DEFAULT_MARGIN * self.floor).min(self.tolerance)
    }
}
