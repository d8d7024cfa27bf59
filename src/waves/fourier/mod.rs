//! Functions on the periodic unit interval or square: on grids, and as sparse Fourier series.
//!
//! Each file uses only those before it: `series`, `grid`, `coefficient`.

mod coefficient;
mod grid;
mod series;

pub(super) use self::coefficient::coefficient;
pub(super) use self::grid::{GridFft, GridWorkspace};
pub(super) use self::series::{
    Mode, ModeTable, Series, extent, radius, series_norm, shifted, sort_by_mode, trim,
};
