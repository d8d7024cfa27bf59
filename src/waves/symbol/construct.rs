//! Symbols from a function, and from the coefficients of a differential operator.

use core::f64::consts::TAU;

use super::C64;
use super::fit::{Column, ColumnRequest, RESOLUTION_SHARE, TRIM_SHARE};
use super::options::{SymbolOptions, SymbolParameters};
use super::storage::Symbol;
use crate::fio::Points;
use crate::kernels::fft::smooth_length;
use crate::kernels::linalg::vectors::norm;
use crate::kernels::scalar::{first_not_finite, require_finite};
use crate::support::checks::require_points_per_axis;
use crate::support::heap;
use crate::support::refusal::{explain, require};
use crate::support::size::Size;
use crate::waves::fourier::{
    GridWorkspace, Mode, Series, coefficient, extent, series_norm, sort_by_mode,
};
use crate::{Error, Result};

/// A symbol as a function. It takes many points x, one whole frequency ξ, which may lie past the
/// band, and a buffer in which to write a(x, ξ) for each x. With more threads than one, several
/// call it at once.
pub type SymbolFn<'a> = &'a (dyn Fn(Points, Points, &mut [C64]) -> Result<()> + Sync);

/// The highest Fourier mode of a coefficient, in one dimension and in two.
const HIGHEST_MODE: [usize; 2] = [256, 32];
/// The most points along an axis at which a function is sampled, in one dimension and in two.
const MOST_POINTS: [usize; 2] = [2048, 128];
/// Points on no grid. A series is checked at them, which shows a high mode that its grid aliased to
/// a low one.
const OFF_GRID_POINTS: [[f64; 2]; 2] =
    [[0.381_966_011, 0.732_050_808], [0.645_751_311, 0.141_592_654]];

/// The refusal of a symbol that the `most` modes in x do not hold to the `tolerance`.
pub(super) fn too_many_modes(tolerance: f64, most: usize) -> Error {
    explain!(
        Error::TooRough("the symbol needs too many Fourier modes in x"),
        "tolerance is {tolerance:e}, which {most} modes do not reach: raise it, or smooth the symbol"
    )
}

impl SymbolParameters {
    /// A grid in x with so many `points` along each of the symbol's axes.
    pub(super) fn grid_workspace(&self, points: usize) -> Result<GridWorkspace> {
        GridWorkspace::new([points, if self.dim == 2 { points } else { 1 }], self.level)
    }

    /// Checks the `values` of the caller's argument `name`, on a grid of these `extents`, and gives
    /// their Fourier series.
    pub(super) fn coefficient<T: Copy + Into<C64>>(
        &self,
        name: &'static str,
        extents: &[usize],
        values: &[T],
    ) -> Result<Series> {
        require!(
            extents.len() == self.dim,
            "the coefficients need an extent for each axis";
            "extents has {}, and dim is {}", extents.len(), self.dim
        )?;
        let extents = [extents[0], extents.get(1).copied().unwrap_or(1)];
        let len = (Size::new(extents[0]) * extents[1]).get()?;
        require_points_per_axis("extents", &extents[..self.dim], 1)?;
        require!(
            values.len() == len,
            "a coefficient needs one value for each point of its grid";
            "{name} has {}, and the grid {len}",
            values.len()
        )?;
        let values = heap::collect(values.iter().map(|&value| value.into()))?;
        require_finite::<C64>(name, &values, "a coefficient must be finite")?;
        coefficient(
            &mut GridWorkspace::new(extents, self.level)?,
            values,
            HIGHEST_MODE[self.dim - 1],
            [self.tolerance, 2.0],
        )
    }
}

/// The Fourier series of a smooth `function` of a real `series`, to this relative `error`.
pub(super) fn map_series(
    parameters: &SymbolParameters,
    series: &Series,
    error: f64,
    function: impl Fn(f64) -> C64,
) -> Result<Series> {
    let [highest, other] = extent(series.iter().map(|(mode, _)| *mode));
    let mut points = smooth_length(4 * highest.max(other) + 16);
    while points <= 4 * MOST_POINTS[parameters.dim - 1] {
        let mut workspace = parameters.grid_workspace(points)?;
        let mut values = workspace.values(series.iter().copied())?;
        values.iter_mut().for_each(|value| *value = function(value.re));
        workspace.analyse(&mut values)?;
        let error = error * norm(&values);
        if workspace.outermost_norm(&values) <= error {
            return workspace.series(&values, error);
        }
        points *= 2;
    }
    Err(too_many_modes(parameters.tolerance, (points / 2).pow(parameters.dim as u32)))
}

impl Symbol {
    /// The symbol of a `function` that is periodic and smooth in x, smooth in ξ away from the
    /// origin, and grows like |ξ| to the power `order`, from −16 to 16.
    ///
    /// # Errors
    /// If an option is outside its range, or the function fails, is not finite or is too rough.
    pub fn from_function(options: &SymbolOptions, order: f64, function: SymbolFn) -> Result<Self> {
        let parameters = options.parameters(order)?;
        Self::fit(parameters, &|request| {
            let mut points = smooth_length(
                2 * extent(request.hint.iter().copied()).into_iter().max().unwrap_or(0) + 10,
            );
            loop {
                if let Some(series) = sample(&parameters, function, request, points)? {
                    return Ok(Column { series, noise: 0.0 });
                }
                if points >= MOST_POINTS[parameters.dim - 1] {
                    return Err(too_many_modes(
                        parameters.tolerance,
                        points.pow(parameters.dim as u32),
                    ));
                }
                points = smooth_length(points * 3 / 2).min(MOST_POINTS[parameters.dim - 1]);
            }
        })
    }

    /// The symbol of −∇·(α∇) + β, of order 2, or of order 0 without α.
    ///
    /// `diffusion` is α and `potential` is β. Each has a value for every point of a periodic grid
    /// of these `extents`, whose first axis runs fastest, or is empty for zero.
    ///
    /// # Errors
    /// If an option is outside its range, or a coefficient is not finite or is too rough.
    pub fn from_coefficients(
        options: &SymbolOptions,
        extents: &[usize],
        diffusion: &[f64],
        potential: &[C64],
    ) -> Result<Self> {
        let parameters = options.parameters(if diffusion.is_empty() { 0.0 } else { 2.0 })?;
        let alpha = if diffusion.is_empty() {
            Series::new()
        } else {
            parameters.coefficient("diffusion", extents, diffusion)?
        };
        let beta = if potential.is_empty() {
            Series::new()
        } else {
            parameters.coefficient("potential", extents, potential)?
        };
        Self::differential(parameters, &alpha, &beta, 0.0)
    }

    /// The symbol of −∇·(α∇) + β from the series of α and β, plus `on_constants` times the
    /// projector onto constants.
    pub(crate) fn differential(
        parameters: SymbolParameters,
        alpha: &[(Mode, C64)],
        beta: &[(Mode, C64)],
        on_constants: f64,
    ) -> Result<Self> {
        Self::fit(parameters, &|&ColumnRequest { xi, .. }| {
            let product = |mode: Mode| {
                (0..2).map(|a| f64::from(xi[a] + mode[a]) * f64::from(xi[a])).sum::<f64>()
            };
            let mut series = heap::with_capacity(alpha.len() + beta.len() + 1)?;
            series.extend(
                alpha.iter().map(|&(mode, value)| (mode, value * TAU * TAU * product(mode))),
            );
            series.extend(
                beta.iter().copied().chain((xi == [0; 2]).then_some(([0; 2], on_constants.into()))),
            );
            Ok(Column { series: merged(series), noise: 0.0 })
        })
    }
}

/// Adds up the terms of equal modes.
pub(super) fn merged(mut series: Series) -> Series {
    sort_by_mode(&mut series);
    series.dedup_by(|later, kept| {
        kept.1 += if later.0 == kept.0 { later.1 } else { C64::ZERO };
        later.0 == kept.0
    });
    series
}

/// One column of a `function`, if so many `points` along each axis resolve it.
fn sample(
    parameters: &SymbolParameters,
    function: SymbolFn,
    request: &ColumnRequest,
    points: usize,
) -> Result<Option<Series>> {
    let mut workspace = parameters.grid_workspace(points)?;
    let xi = request.xi.map(f64::from);
    let len = workspace.fft.len();
    let count = workspace.fft.len() + OFF_GRID_POINTS.len();
    let coordinate = |axis: usize, at: usize| match at.checked_sub(len) {
        Some(extra) => OFF_GRID_POINTS[extra][axis],
        None => [at % points, at / points][axis] as f64 / points as f64,
    };
    let x =
        heap::collect((0..parameters.dim * count).map(|at| coordinate(at / count, at % count)))?;
    let mut values = heap::filled(C64::ZERO, count)?;
    function(
        Points::laid_out(&x, parameters.dim, count),
        Points::laid_out(&xi, parameters.dim, 1),
        &mut values,
    )?;
    if let Some(at) = first_not_finite(&values) {
        return Err(explain!(
            Error::NotFinite,
            "the symbol is {} at x = {:?} and xi = {:?}",
            values[at],
            &[coordinate(0, at), coordinate(1, at)][..parameters.dim],
            &request.xi[..parameters.dim]
        ));
    }
    let (spectrum, off_grid) = values.split_at_mut(len);
    workspace.analyse(spectrum)?;
    let error = parameters.tolerance * norm(spectrum).max(request.floor);
    let series = workspace.series(spectrum, error * TRIM_SHARE)?;
    let value = |[x, y]: [f64; 2]| -> C64 {
        series
            .iter()
            .map(|&([i, j], value)| value * C64::cis(TAU * (x * f64::from(i) + y * f64::from(j))))
            .sum()
    };
    let is_unaliased =
        OFF_GRID_POINTS.iter().zip(off_grid).all(|(&x, exact)| (value(x) - *exact).norm() <= error);
    Ok((is_unaliased
        && series_norm(&series).is_finite()
        && workspace.outermost_norm(spectrum) <= error * RESOLUTION_SHARE)
        .then_some(series))
}
