//! Block partitioning.

use core::cell::Cell;
use core::ffi::{c_int, c_void};
use core::ops::{ControlFlow, Range};

use swallowtail::Result;
use swallowtail::partition::{self, Degrees, Tile, TileKind};

use crate::boundary::{Call, Modes, buffer, enter};
use crate::refusal::{Checked, null_function, require};
use crate::status::{SWT_ERROR_CALLBACK_FAILED, swt_status};

/// How the entries of a tile, a rectangle of a matrix, behave: one of `SWT_TILE_*`.
pub type swt_tile_kind = c_int;

/// The tile's entries oscillate throughout.
pub const SWT_TILE_OSCILLATORY: swt_tile_kind = 0;
/// The tile's entries do not oscillate.
pub const SWT_TILE_SMOOTH: swt_tile_kind = 1;
/// The boundary between oscillatory and smooth entries passes through the tile.
pub const SWT_TILE_CROSSING: swt_tile_kind = 2;

const KINDS: [(swt_tile_kind, TileKind); 3] = [
    (SWT_TILE_OSCILLATORY, TileKind::Oscillatory),
    (SWT_TILE_SMOOTH, TileKind::Smooth),
    (SWT_TILE_CROSSING, TileKind::Crossing),
];

/// A callback that receives one tile of a partition, with its `kind` and the `user` pointer. The
/// tile has `nrows` rows from `row` and `ncols` columns from `col`, counted from 0. It returns 0,
/// or anything else to stop the call with `SWT_ERROR_CALLBACK_FAILED`.
pub type swt_tile_visitor = Option<
    unsafe extern "C" fn(
        user: *mut c_void,
        row: usize,
        nrows: usize,
        col: usize,
        ncols: usize,
        kind: swt_tile_kind,
    ) -> c_int,
>;

/// A callback that judges the tile of `nrows` rows from `row` and `ncols` columns from `col`,
/// counted from 0; it is given the `user` pointer. It returns one of `SWT_TILE_*`, or anything else
/// to stop the call with `SWT_ERROR_CALLBACK_FAILED`.
pub type swt_tile_classifier = Option<
    unsafe extern "C" fn(
        user: *mut c_void,
        row: usize,
        nrows: usize,
        col: usize,
        ncols: usize,
    ) -> swt_tile_kind,
>;

/// The caller's functions. Once one has failed, neither is called again.
struct TileCallbacks {
    visit: swt_tile_visitor,
    user: *mut c_void,
    host: Modes,
    failed: Cell<bool>,
}

impl TileCallbacks {
    fn new(call: &Call, visit: swt_tile_visitor, user: *mut c_void) -> Self {
        Self { visit, user, host: call.host(), failed: Cell::new(false) }
    }

    /// Runs `partition` with the caller's visitor.
    fn run(
        &self,
        partition: impl FnOnce(&mut dyn FnMut(Tile) -> ControlFlow<()>) -> Result<()>,
    ) -> Checked<()> {
        let visit = self.visit.ok_or_else(|| null_function("visit"))?;
        partition(&mut |Tile { rows, cols, kind, .. }| {
            if !self.failed.get() {
                let kind = KINDS.iter().find(|row| row.1 == kind);
                let kind = kind.map_or(SWT_TILE_CROSSING, |row| row.0);
                // SAFETY: `visit` is valid by the contract of `enter`.
                let code = self.host.run(|| unsafe {
                    visit(self.user, rows.start, rows.len(), cols.start, cols.len(), kind)
                });
                self.failed.set(code != 0);
            }
            if self.failed.get() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        })?;
        require!(
            !self.failed.get(),
            SWT_ERROR_CALLBACK_FAILED,
            "`visit` did not return 0, or `classify` returned none of SWT_TILE_*"
        )
    }

    fn classifier(
        &self,
        classify: swt_tile_classifier,
    ) -> Checked<impl Fn(Range<usize>, Range<usize>) -> TileKind> {
        let classify = classify.ok_or_else(|| null_function("classify"))?;
        Ok(move |rows: Range<usize>, cols: Range<usize>| {
            let code = (!self.failed.get()).then(|| {
                // SAFETY: `classify` is valid by the contract of `enter`.
                self.host.run(|| unsafe {
                    classify(self.user, rows.start, rows.len(), cols.start, cols.len())
                })
            });
            let kind = KINDS.iter().find(|row| Some(row.0) == code);
            self.failed.set(kind.is_none());
            // A smooth tile goes to the visitor, which ends the walk.
            kind.map_or(TileKind::Smooth, |row| row.1)
        })
    }
}

/// Cuts a matrix into tiles by the caller's rule. It starts from nearly square blocks, and splits 2
/// x 2 each that is `SWT_TILE_CROSSING`.
///
/// - `rows`, `cols`: the matrix's shape.
/// - `min_size`: a tile with a side of at most this is not split.
/// - `classify`: gives the kind of a tile.
/// - `visit`: receives each final tile. Together they cover the matrix exactly once.
/// - `user`: passed to both functions.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_partition_by_classifier(
    rows: usize,
    cols: usize,
    min_size: usize,
    classify: swt_tile_classifier,
    visit: swt_tile_visitor,
    user: *mut c_void,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let callbacks = TileCallbacks::new(call, visit, user);
            let classify = &mut callbacks.classifier(classify)?;
            callbacks.run(|visit| partition::by_classifier(rows, cols, min_size, classify, visit))
        })
    }
}

/// Cuts the matrix of associated Legendre functions of one order into tiles along their turning
/// points.
///
/// - `m`: the order.
/// - `sines` (in): for each row, sin(theta) of its ring. These rise or fall throughout.
/// - `first_degree`, `degree_step`, `cols`: column j, below `cols`, has degree first_degree + j *
///   degree_step.
/// - `min_size`: a tile with a side of at most this is not split.
/// - `visit`: receives each tile.
/// - `user`: passed to `visit`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_partition_by_turning_point(
    m: usize,
    sines: *const f64,
    sines_len: usize,
    first_degree: usize,
    degree_step: usize,
    cols: usize,
    min_size: usize,
    visit: swt_tile_visitor,
    user: *mut c_void,
) -> swt_status {
    let degrees = Degrees::new(first_degree, degree_step, cols);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let sines = call.whole(buffer!(sines, sines_len))?;
            TileCallbacks::new(call, visit, user)
                .run(|visit| partition::by_turning_point(m, sines, degrees, min_size, visit))
        })
    }
}

/// Cuts the matrix of Legendre polynomials into tiles where Stieltjes's expansion holds. The
/// arguments are those of `swt_partition_by_turning_point`, for order 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_partition_by_stieltjes(
    sines: *const f64,
    sines_len: usize,
    first_degree: usize,
    degree_step: usize,
    cols: usize,
    min_size: usize,
    visit: swt_tile_visitor,
    user: *mut c_void,
) -> swt_status {
    let degrees = Degrees::new(first_degree, degree_step, cols);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let sines = call.whole(buffer!(sines, sines_len))?;
            TileCallbacks::new(call, visit, user)
                .run(|visit| partition::by_stieltjes(sines, degrees, min_size, visit))
        })
    }
}
