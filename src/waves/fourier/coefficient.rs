//! The Fourier series of a coefficient that the caller gives on a grid.

use std::vec::Vec;

use super::grid::GridWorkspace;
use super::series::Series;
use crate::kernels::magnitude::{largest_part, unit_scale};
use crate::waves::C64;
use crate::{Error, Result};

/// The relative error that single precision leaves in a medium that is otherwise smooth.
const ROUNDING: f64 = 1e-7;

/// The series of a caller's finite `values`, which must need no mode past `highest`. Its relative
/// error may be the `tolerance` over the `sensitivity` of the result to it.
pub(crate) fn coefficient(
    workspace: &mut GridWorkspace,
    mut values: Vec<C64>,
    highest: usize,
    [tolerance, sensitivity]: [f64; 2],
) -> Result<Series> {
    let scale = unit_scale(largest_part(&values));
    values.iter_mut().for_each(|value| *value *= scale);
    workspace.analyse(&mut values)?;
    // The sign of an even grid's last mode is unknown.
    let most = workspace.fft.extents.map(|n| highest.min((n - 1) / 2));
    let (mut all, mut beyond) = (0.0, 0.0);
    for (mode, value) in workspace.fft.modes().zip(&mut values) {
        all += value.norm_sqr();
        if (0..2).any(|axis| mode[axis].unsigned_abs() as usize > most[axis]) {
            beyond += core::mem::take(value).norm_sqr();
        }
    }
    let all = all.sqrt();
    let beyond = beyond.sqrt();
    let error = tolerance / sensitivity;
    if beyond > all * error.max(ROUNDING) {
        let highest = if workspace.fft.extents[1] == 1 { most[0] } else { most[0].min(most[1]) };
        return Err(Error::RoughMedium { highest, tolerance: sensitivity * beyond / all });
    }
    let mut series = workspace.series(&values, all * error / 4.0)?;
    series.iter_mut().for_each(|(_, value)| *value /= scale);
    Ok(series)
}
