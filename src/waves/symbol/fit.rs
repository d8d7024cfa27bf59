//! A symbol from a few of its columns.
//!
//! Near the origin every column is kept. Beyond, each shell is at most three times as far out as it
//! is in, and is fitted by least squares at whole frequencies, where alone a periodic symbol is
//! defined. A fit that misses gets more angles, or is split; a thin enough shell is listed.

use core::f64::consts::PI;
use std::vec::Vec;

use super::C64;
use super::basis::{Basis, BasisKind, PADDING, lattice, nodes};
use super::options::SymbolParameters;
use super::storage::{Shell, Symbol};
use crate::kernels::linalg::vectors::norm_squared;
use crate::kernels::linalg::{Matrix, Qr, Truncation};
use crate::precompute::tile::Advance;
use crate::support::heap;
use crate::support::refusal::explain;
use crate::support::workers::Workers;
use crate::waves::fourier::{Mode, ModeTable, Series, extent, radius, series_norm, trim};
use crate::{Error, Result};

/// Every column with |ξ| up to this is kept as it is.
pub(super) const CORE_RADIUS: f64 = 8.0;
/// The numbers of nodes on a ring that are tried. They fit three quarters as many harmonics, and
/// one more.
const ANGLES: [usize; 7] = [8, 16, 24, 32, 48, 64, 96];
/// The most frequencies of a shell that are listed because no number of angles fits it.
const MOST_LISTED: f64 = 4000.0;
/// The most columns that are computed for one symbol.
const MOST_COLUMNS: usize = 40_000;
/// Within this radius, rounding to whole frequencies moves nodes by a good part of their spacing.
const ROUNDING_RADIUS: f64 = 100.0;
/// The most that a shell's outer radius is over its inner one.
const SHELL_RATIO: f64 = 3.0;
/// The share of a surveyed column's norm below which nearby columns need no relative accuracy.
/// Empirical.
const FLOOR_SHARE: f64 = 0.03;
/// The fewest Chebyshev polynomials in log |ξ|, and the most. Between those, a shell has two more
/// than the tolerance has digits.
const DEGREES: [f64; 2] = [5.0, 11.0];
/// The share of the tolerance that may be dropped from a column before it is fitted. Empirical,
/// like all the shares of the tolerance in this folder.
pub(super) const TRIM_SHARE: f64 = 1.0 / 32.0;
/// The share of the tolerance that may lie in the modes at the edge of a column's grid or section.
pub(super) const RESOLUTION_SHARE: f64 = 1.0 / 8.0;
/// The share of the tolerance for what is computed on the way to a column.
pub(super) const OPERAND_SHARE: f64 = 1.0 / 16.0;
/// The share of the tolerance that may be dropped from the modes that are hinted to later columns.
const HINT_SHARE: f64 = 1.0 / 8.0;
/// The least norm against which an error is measured. Its square does not underflow.
const LEAST_FLOOR: f64 = 1e-150;
/// The largest coefficient over its weight. Squares of these are taken, and products of two
/// symbols.
const MOST_COEFFICIENT: f64 = 1e140;
/// The unit vector along which columns are surveyed in 2D, off the axes and the diagonals.
const SURVEY_DIRECTION: [f64; 2] = [0.8, 0.6];

/// A column that the fit asks for.
pub(crate) struct ColumnRequest<'a> {
    /// The column's frequency.
    pub xi: Mode,
    /// The modes of columns nearby, which this one probably needs too.
    pub hint: &'a [Mode],
    /// The column's error is measured against its norm, or against this if that is greater.
    pub floor: f64,
}

/// The Fourier series in x of a(x, ξ), at one ξ.
pub(crate) struct Column {
    pub series: Series,
    /// The l2 error that it inherits from its operands. That is not smooth in ξ, so no fit can
    /// follow it.
    pub noise: f64,
}

/// Computes any column of the symbol that is being fitted.
pub(crate) type ColumnFn<'a> = &'a (dyn Fn(&ColumnRequest) -> Result<Column> + Sync);

/// The state of a fit, which adds shells from the origin outward.
struct ShellFitter<'a> {
    parameters: SymbolParameters,
    sample: ColumnFn<'a>,
    workers: Workers,
    progress: Advance<'a>,
    /// For one column in each octave: its |ξ|, and its norm over its weight.
    surveyed_norms: Vec<[f64; 2]>,
    /// The modes of the last shell.
    hint: Vec<Mode>,
    /// The index in [`ANGLES`] that is tried next.
    angle_index: usize,
    /// The shells so far.
    symbol: Symbol,
}

/// Computed columns over their weights, on the modes that they need.
struct SampledColumns {
    modes: Vec<Mode>,
    /// A row for each column. Each mode has its real part and then its imaginary part.
    parts: Matrix<f64>,
    /// The error allowed in each column.
    allowed: Vec<f64>,
    /// The root mean square of the columns' norms.
    size: f64,
}

impl Symbol {
    /// Fits the symbol whose columns `sample` computes.
    pub(crate) fn fit(parameters: SymbolParameters, sample: ColumnFn) -> Result<Self> {
        Self::fit_with_progress(parameters, sample, &|_| Ok(()))
    }

    /// As [`Self::fit`], and reports its `progress`.
    pub(crate) fn fit_with_progress(
        parameters: SymbolParameters,
        sample: ColumnFn,
        progress: Advance,
    ) -> Result<Self> {
        let workers = Workers::start(parameters.threads)?;
        let symbol = Self { parameters, shells: Vec::new(), columns: 0 };
        let mut fitter = ShellFitter {
            parameters,
            sample,
            workers,
            progress,
            surveyed_norms: Vec::new(),
            hint: Vec::new(),
            angle_index: 0,
            symbol,
        };
        fitter.survey()?;
        let [inner, outer] = parameters.radii;
        if inner < CORE_RADIUS {
            fitter.list_shell([inner, CORE_RADIUS])?;
        }
        let inner = inner.max(CORE_RADIUS);
        let count = (outer / inner).log(SHELL_RATIO).ceil().max(1.0);
        let edge = |shell: usize| inner * (outer / inner).powf(shell as f64 / count);
        for shell in 0..count as usize {
            fitter.fit_shells([edge(shell), edge(shell + 1)])?;
            progress(1.0 / count)?;
        }
        Ok(fitter.symbol)
    }
}

impl ShellFitter<'_> {
    /// Looks at one column in each octave, so that where the symbol dies away it is not asked for
    /// digits that do not matter.
    fn survey(&mut self) -> Result<()> {
        let [inner, outer] = self.parameters.radii;
        let direction = if self.parameters.dim == 2 { SURVEY_DIRECTION } else { [1.0, 0.0] };
        let radii = core::iter::successors(Some(inner + 1.0), |r| Some((2.0 * r).max(2.0)));
        for r in radii.take_while(|&r| r < outer) {
            let xi = direction.map(|share| (share * r).round() as i32);
            let weight = self.parameters.weight(xi);
            match (self.sample)(&ColumnRequest {
                xi,
                hint: &self.hint,
                floor: weight * self.floor(xi),
            }) {
                Ok(Column { series, .. }) => {
                    heap::push(&mut self.surveyed_norms, [r, series_norm(&series) / weight])?;
                    if r <= inner.max(CORE_RADIUS) + 1.0 {
                        let series = trim(
                            heap::collect(series.iter().copied())?,
                            self.parameters.tolerance * series_norm(&series) * HINT_SHARE,
                        )?;
                        self.hint = heap::collect(series.iter().map(|(mode, _)| *mode))?;
                    }
                }
                // With a floor from the later ones, it may yet do.
                Err(Error::TooRough(_)) => {}
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }

    /// The refusal of a symbol that no fit follows from this |ξ| on.
    fn too_rough(&self, radius: f64) -> Error {
        explain!(
            Error::TooRough("the symbol is not smooth in its frequency"),
            "tolerance is {:e}, which no fit meets from |xi| = {radius:.0}: raise it, or lower the band",
            self.parameters.tolerance
        )
    }

    /// The norm, over the weight, against which a smaller column at `xi` is measured. Relative
    /// accuracy is kept as long as the symbol strays from its order by no more than two.
    fn floor(&self, xi: Mode) -> f64 {
        let fallen = |&[r, size]: &[f64; 2]| {
            let ratio = (1.0 + r) / (1.0 + radius(xi));
            FLOOR_SHARE * size * ratio.min(1.0 / ratio).powi(2)
        };
        self.surveyed_norms.iter().map(fallen).fold(LEAST_FLOOR, f64::max)
    }

    /// Computes the columns at these `points`.
    fn sample_columns(&mut self, points: &[Mode]) -> Result<SampledColumns> {
        self.symbol.columns += points.len();
        if self.symbol.columns > MOST_COLUMNS {
            return Err(self.too_rough(radius(points[0])));
        }
        let columns = self.workers.map(points.len(), |index| {
            let xi = points[index];
            let weight = self.parameters.weight(points[index]);
            let Column { mut series, noise } = (self.sample)(&ColumnRequest {
                xi,
                hint: &self.hint,
                floor: weight * self.floor(xi),
            })?;
            (self.progress)(0.0)?;
            series.iter_mut().for_each(|(_, value)| *value /= weight);
            if !series.iter().all(|(_, value)| value.l1_norm() < MOST_COEFFICIENT) {
                return Err(explain!(
                    Error::NotFinite,
                    "at xi = {xi:?} the symbol must be under 1e140 |xi|^order: scale it down"
                ));
            }
            Ok((series_norm(&series).max(self.floor(xi)), noise / weight, series))
        })?;

        let terms = || {
            columns.iter().flat_map(|(scale, _, series)| {
                series.iter().map(move |&(mode, value)| (mode, value / scale))
            })
        };
        let span = [extent(terms().map(|(mode, _)| mode)), [0; 2]];
        let mut largest = ModeTable::new(span, C64::ZERO)?;
        terms().for_each(|(mode, value)| {
            largest.at(mode).re = largest.at(mode).re.max(value.norm_sqr().sqrt())
        });
        let kept = trim(heap::collect(largest.entries())?, self.parameters.tolerance / 4.0)?;
        let mut places = ModeTable::new(span, None)?;
        kept.iter().enumerate().for_each(|(place, &(mode, _))| *places.at(mode) = Some(place));

        let mut parts = Matrix::zeros(points.len(), 2 * kept.len())?;
        for (row, (.., series)) in columns.iter().enumerate() {
            for (place, value) in
                series.iter().filter_map(|&(mode, value)| Some(((*places.at(mode))?, value)))
            {
                parts.col_mut(2 * place)[row] += value.re;
                parts.col_mut(2 * place + 1)[row] += value.im;
            }
        }
        let allowed = |(scale, noise, _): &(f64, f64, _)| {
            (self.parameters.tolerance * scale / 3.0).hypot(2.0 * noise)
        };
        Ok(SampledColumns {
            modes: heap::collect(kept.iter().map(|(mode, _)| *mode))?,
            parts,
            allowed: heap::collect(columns.iter().map(allowed))?,
            size: (columns.iter().map(|(scale, ..)| scale * scale).sum::<f64>()
                / points.len() as f64)
                .sqrt(),
        })
    }

    /// Appends a shell. `parts` is laid out as [`SampledColumns::parts`], with a row for each
    /// function of the `basis`.
    fn push_shell(
        &mut self,
        basis: Basis,
        parts: &Matrix<f64>,
        modes: Vec<Mode>,
        [size, noise]: [f64; 2],
    ) -> Result<()> {
        let mut values = heap::with_capacity(parts.values.len() / 2 + PADDING)?;
        for row in 0..parts.rows {
            values.extend(
                (0..modes.len()).map(|k| C64::new(parts.at(row, 2 * k), parts.at(row, 2 * k + 1))),
            );
        }
        values.extend([C64::ZERO; PADDING]);
        self.hint = heap::collect(modes.iter().copied())?;
        heap::push(&mut self.symbol.shells, Shell { basis, modes, values, size, noise })
    }

    /// Appends a shell that lists every column within `radii`.
    fn list_shell(&mut self, radii: [f64; 2]) -> Result<()> {
        let points = lattice(self.parameters.dim, radii)?;
        if points.is_empty() {
            return Ok(());
        }
        let SampledColumns { modes, parts, size, .. } = self.sample_columns(&points)?;
        self.push_shell(
            Basis { radii, kind: BasisKind::Listed(points) },
            &parts,
            modes,
            [size, 0.0],
        )
    }

    /// Appends one or more shells that meet the tolerance within `radii`.
    fn fit_shells(&mut self, radii @ [inner, outer]: [f64; 2]) -> Result<()> {
        let dim = self.parameters.dim;
        let digits = -self.parameters.tolerance.log10();
        let degrees = (digits + 2.0).round().clamp(DEGREES[0], DEGREES[1]) as usize;
        let count =
            if dim == 2 { PI * (outer * outer - inner * inner) } else { 2.0 * (outer - inner) };
        loop {
            let [rings, angles, harmonics] = match dim {
                2 => [degrees + 1, ANGLES[self.angle_index], ANGLES[self.angle_index] * 3 / 4 + 1],
                _ => [degrees + 4, 2, 2],
            };
            let basis = Basis { radii, kind: BasisKind::Polar { degrees, harmonics } };
            let mut points = nodes(dim, radii, rings, angles)?;
            let is_thin = outer - inner < degrees as f64 || 10 * points.len() < 11 * basis.len();
            if is_thin || count <= 2.0 * points.len() as f64 {
                return if count < MOST_COLUMNS as f64 {
                    self.list_shell(radii)
                } else {
                    Err(self.too_rough(inner))
                };
            }

            if inner < ROUNDING_RADIUS {
                basis.add_stabilising_points(
                    &mut points,
                    &nodes(dim, radii, 3 * rings, angles + dim - 1)?,
                    self.parameters.level,
                )?;
            }
            let SampledColumns { modes, mut parts, allowed, size } =
                self.sample_columns(&points)?;
            let functions = basis.matrix(&points)?;
            let fitted = Qr::new(&functions, Truncation::EXACT)?
                .least_squares(&parts, self.parameters.level)?;
            let found = functions.product(&fitted, self.parameters.level)?;
            parts.values.iter_mut().zip(&found.values).for_each(|(part, found)| *part -= found);
            let misses = parts
                .values
                .iter()
                .zip(allowed.iter().cycle())
                .map(|(miss, allowed)| (miss / allowed).powi(2));
            let degrees_of_freedom = (points.len() - basis.len()) as f64;
            // The squared norm of some functions' coefficients.
            let weight = |is_among: &dyn Fn(usize) -> bool| {
                let own = (0..basis.len())
                    .cycle()
                    .zip(&fitted.values)
                    .filter(|(function, _)| is_among(*function));
                own.map(|(_, value)| value * value).sum::<f64>()
            };

            if misses.sum::<f64>() <= degrees_of_freedom {
                let fewer = ANGLES[self.angle_index.saturating_sub(1)] * 3 / 4 + 1;
                if weight(&|f| f % harmonics >= fewer).sqrt()
                    < self.parameters.tolerance * size / 6.0
                {
                    self.angle_index = self.angle_index.saturating_sub(1);
                }
                let noise = (norm_squared(&parts.values) / degrees_of_freedom).sqrt();
                return self.push_shell(basis, &fitted, modes, [size, noise]);
            }
            let is_radial = dim == 1
                || weight(&|f| f / harmonics + 1 == degrees)
                    > weight(&|f| f % harmonics + 4 >= harmonics);
            if is_radial {
                let middle = (inner * outer).sqrt();
                return self
                    .fit_shells([inner, middle])
                    .and_then(|()| self.fit_shells([middle, outer]));
            } else if self.angle_index + 1 == ANGLES.len() {
                return if count < MOST_LISTED {
                    self.list_shell(radii)
                } else {
                    Err(self.too_rough(inner))
                };
            }
            self.angle_index += 1;
        }
    }
}
