//! Functions on the periodic unit interval or square: on grids, and as sparse Fourier series.

mod grid;
mod series;

pub(super) use self::grid::{Bench, GridFft};
pub(super) use self::series::{
    Mode, Series, Table, coefficient, extent, radius, shifted, size, sort_by_mode, trim,
};
