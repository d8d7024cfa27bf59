//! Symbols from a function, and from the coefficients of a differential operator.

use core::f64::consts::TAU;

use super::C64;
use super::fit::{Column, Wanted};
use super::options::{Frame, SymbolOptions};
use super::storage::Symbol;
use crate::fio::Points;
use crate::kernels::fft::smooth_length;
use crate::kernels::linalg::vectors::norm;
use crate::kernels::scalar::{first_not_finite, require_finite};
use crate::support::checks::require_points_per_axis;
use crate::support::heap;
use crate::support::refusal::{explain, require};
use crate::support::size::Size;
use crate::waves::fourier::{Bench, Mode, Series, coefficient, extent, size, sort_by_mode};
use crate::{Error, Result};

/// Writes a(x, ξ) for each of the points x and one whole frequency ξ, which may lie past the band.
/// With more threads than one, several call it at once.
pub type SymbolFn<'a> = &'a (dyn Fn(Points, Points, &mut [C64]) -> Result<()> + Sync);

/// For one and for two axes: the highest mode of a coefficient, and the most points along an axis
/// at which a function is sampled.
const HIGHEST_MODE: [usize; 2] = [256, 32];
const MOST_POINTS: [usize; 2] = [2048, 128];
/// Points on no grid, which show what a grid takes for a lower mode.
const WITNESSES: [[f64; 2]; 2] = [[0.381_966_011, 0.732_050_808], [0.645_751_311, 0.141_592_654]];

/// The refusal of a symbol that the `most` modes in x do not hold to the `tolerance`.
pub(super) fn too_many_modes(tolerance: f64, most: usize) -> Error {
    explain!(
        Error::TooRough("the symbol needs too many Fourier modes in x"),
        "tolerance is {tolerance:e}, which {most} modes do not reach: raise it, or smooth the symbol"
    )
}

impl Frame {
    pub(super) fn bench(&self, points: usize) -> Result<Bench> {
        Bench::new([points, if self.dim == 2 { points } else { 1 }], self.level)
    }

    /// The series of a caller's field on a grid of these `extents`.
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
            &mut Bench::new(extents, self.level)?,
            values,
            HIGHEST_MODE[self.dim - 1],
            [self.tolerance, 2.0],
        )
    }
}

/// The series of a smooth `function` of a real `series`, to this relative `error`.
pub(super) fn mapped(
    frame: &Frame,
    series: &Series,
    error: f64,
    function: impl Fn(f64) -> C64,
) -> Result<Series> {
    let [highest, other] = extent(series.iter().map(|(mode, _)| *mode));
    let mut points = smooth_length(4 * highest.max(other) + 16);
    while points <= 4 * MOST_POINTS[frame.dim - 1] {
        let mut bench = frame.bench(points)?;
        let mut values = bench.values(series.iter().copied())?;
        values.iter_mut().for_each(|value| *value = function(value.re));
        bench.analyse(&mut values)?;
        let error = error * norm(&values);
        if bench.rim(&values) <= error {
            return bench.series(&values, error);
        }
        points *= 2;
    }
    Err(too_many_modes(frame.tolerance, (points / 2).pow(frame.dim as u32)))
}

impl Symbol {
    /// The symbol of a `function` that is periodic and smooth in x, smooth in ξ away from the origin,
    /// and grows like |ξ| to the power `order`, from −16 to 16.
    ///
    /// # Errors
    /// If an option is outside its range, or the function fails, is not finite or is too rough.
    pub fn from_function(options: &SymbolOptions, order: f64, function: SymbolFn) -> Result<Self> {
        let frame = options.frame(order)?;
        Self::fit(frame, &|wanted| {
            let mut points = smooth_length(
                2 * extent(wanted.hint.iter().copied()).into_iter().max().unwrap_or(0) + 10,
            );
            loop {
                if let Some(series) = sample(&frame, function, wanted, points)? {
                    return Ok(Column { series, noise: 0.0 });
                }
                if points >= MOST_POINTS[frame.dim - 1] {
                    return Err(too_many_modes(frame.tolerance, points.pow(frame.dim as u32)));
                }
                points = smooth_length(points * 3 / 2).min(MOST_POINTS[frame.dim - 1]);
            }
        })
    }

    /// The symbol of −∇·(α∇) + β, of order 2, or of order 0 without α. `diffusion` is α and
    /// `potential` is β, on a periodic grid whose first axis runs fastest; an empty one is zero.
    ///
    /// # Errors
    /// If an option is outside its range, or a coefficient is not finite or is too rough.
    pub fn from_coefficients(
        options: &SymbolOptions,
        extents: &[usize],
        diffusion: &[f64],
        potential: &[C64],
    ) -> Result<Self> {
        let frame = options.frame(if diffusion.is_empty() { 0.0 } else { 2.0 })?;
        let alpha = if diffusion.is_empty() {
            Series::new()
        } else {
            frame.coefficient("diffusion", extents, diffusion)?
        };
        let beta = if potential.is_empty() {
            Series::new()
        } else {
            frame.coefficient("potential", extents, potential)?
        };
        Self::differential(frame, &alpha, &beta, 0.0)
    }

    /// −∇·(α∇) + β, plus `on_constants` times the projector onto constants.
    pub(crate) fn differential(
        frame: Frame,
        alpha: &[(Mode, C64)],
        beta: &[(Mode, C64)],
        on_constants: f64,
    ) -> Result<Self> {
        Self::fit(frame, &|&Wanted { xi, .. }| {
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

/// A column, if so many `points` along each axis resolve it.
fn sample(
    frame: &Frame,
    function: SymbolFn,
    wanted: &Wanted,
    points: usize,
) -> Result<Option<Series>> {
    let (mut bench, xi) = (frame.bench(points)?, wanted.xi.map(f64::from));
    let (len, count) = (bench.fft.len(), bench.fft.len() + WITNESSES.len());
    let coordinate = |axis: usize, at: usize| match at.checked_sub(len) {
        Some(witness) => WITNESSES[witness][axis],
        None => [at % points, at / points][axis] as f64 / points as f64,
    };
    let x = heap::collect((0..frame.dim * count).map(|at| coordinate(at / count, at % count)))?;
    let mut values = heap::filled(C64::ZERO, count)?;
    function(
        Points::laid_out(&x, frame.dim, count),
        Points::laid_out(&xi, frame.dim, 1),
        &mut values,
    )?;
    if let Some(at) = first_not_finite(&values) {
        return Err(explain!(
            Error::NotFinite,
            "the symbol is {} at x = {:?} and xi = {:?}",
            values[at],
            &[coordinate(0, at), coordinate(1, at)][..frame.dim],
            &wanted.xi[..frame.dim]
        ));
    }
    let (spectrum, witnessed) = values.split_at_mut(len);
    bench.analyse(spectrum)?;
    let error = frame.tolerance * norm(spectrum).max(wanted.floor);
    let series = bench.series(spectrum, error / 32.0)?;
    let value = |[x, y]: [f64; 2]| -> C64 {
        series
            .iter()
            .map(|&([i, j], value)| value * C64::cis(TAU * (x * f64::from(i) + y * f64::from(j))))
            .sum()
    };
    let is_witnessed =
        WITNESSES.iter().zip(witnessed).all(|(&x, exact)| (value(x) - *exact).norm() <= error);
    Ok((is_witnessed && size(&series).is_finite() && bench.rim(spectrum) <= error / 8.0)
        .then_some(series))
}
