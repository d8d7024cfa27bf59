//! A symbol from a few of its columns.
//!
//! Near the origin every column is kept. Beyond, each shell is at most three times as far out as it
//! is in, and is fitted by least squares at whole frequencies, where alone a periodic symbol is
//! defined. A fit that misses gets more angles, or is split; a thin enough shell is listed.

use core::f64::consts::PI;
use std::vec::Vec;

use super::C64;
use super::basis::{Basis, Form, PADDING, lattice, nodes};
use super::options::Frame;
use super::storage::{Shell, Symbol};
use crate::kernels::linalg::vectors::norm_squared;
use crate::kernels::linalg::{Matrix, Qr, Truncation};
use crate::precompute::tile::Advance;
use crate::support::heap;
use crate::support::refusal::explain;
use crate::support::workers::Workers;
use crate::waves::fourier::{Mode, Series, Table, extent, radius, size, trim};
use crate::{Error, Result};

/// The radius within which every column is kept.
pub(super) const CORE: f64 = 8.0;
/// The nodes on a ring. They fit three quarters as many harmonics, and one more.
const ANGLES: [usize; 7] = [8, 16, 24, 32, 48, 64, 96];
/// The most frequencies that are listed for want of angles, and the most that are sampled in all.
const MOST_LISTED: f64 = 4000.0;
const MOST_COLUMNS: usize = 40_000;
/// Within this radius, rounding to whole frequencies moves nodes by a good part of their spacing.
const ROUNDED: f64 = 100.0;

/// A column that the fit asks for.
pub(crate) struct Wanted<'a> {
    pub xi: Mode,
    /// The modes of columns nearby.
    pub hint: &'a [Mode],
    /// If its norm is less than this, its error is measured against this.
    pub floor: f64,
}

pub(crate) struct Column {
    pub series: Series,
    /// What it inherits from its operands that is not smooth in ξ, and that no fit can follow.
    pub noise: f64,
}

pub(crate) type Sample<'a> = &'a (dyn Fn(&Wanted) -> Result<Column> + Sync);

struct Fitter<'a> {
    frame: Frame,
    sample: Sample<'a>,
    workers: Workers,
    progress: Advance<'a>,
    /// Radii, and a column's norm there over its weight.
    pilots: Vec<[f64; 2]>,
    hint: Vec<Mode>,
    /// Which of [`ANGLES`] is tried next.
    rung: usize,
    symbol: Symbol,
}

/// Columns over their weights, on the modes that they need.
struct Samples {
    modes: Vec<Mode>,
    /// A row for each column. Each mode has its real part and then its imaginary part.
    parts: Matrix<f64>,
    /// The error allowed in each column.
    allowed: Vec<f64>,
    size: f64,
}

impl Symbol {
    pub(crate) fn fit(frame: Frame, sample: Sample) -> Result<Self> {
        Self::fit_watched(frame, sample, &|_| Ok(()))
    }

    pub(crate) fn fit_watched(frame: Frame, sample: Sample, progress: Advance) -> Result<Self> {
        let (workers, symbol) =
            (Workers::start(frame.threads)?, Self { frame, shells: Vec::new(), columns: 0 });
        let mut fitter = Fitter {
            frame,
            sample,
            workers,
            progress,
            pilots: Vec::new(),
            hint: Vec::new(),
            rung: 0,
            symbol,
        };
        fitter.scout()?;
        let [inner, outer] = frame.radii;
        if inner < CORE {
            fitter.list([inner, CORE])?;
        }
        let inner = inner.max(CORE);
        let count = (outer / inner).log(3.0).ceil().max(1.0);
        let edge = |shell: usize| inner * (outer / inner).powf(shell as f64 / count);
        for shell in 0..count as usize {
            fitter.cover([edge(shell), edge(shell + 1)])?;
            progress(1.0 / count)?;
        }
        Ok(fitter.symbol)
    }
}

impl Fitter<'_> {
    /// Looks at one column in each octave, so that where the symbol dies away it is not asked for
    /// digits that do not matter.
    fn scout(&mut self) -> Result<()> {
        let [inner, outer] = self.frame.radii;
        let direction = if self.frame.dim == 2 { [0.8, 0.6] } else { [1.0, 0.0] };
        let radii = core::iter::successors(Some(inner + 1.0), |r| Some((2.0 * r).max(2.0)));
        for r in radii.take_while(|&r| r < outer) {
            let xi = direction.map(|share| (share * r).round() as i32);
            let weight = self.frame.weight(xi);
            match (self.sample)(&Wanted { xi, hint: &self.hint, floor: weight * self.floor(xi) }) {
                Ok(Column { series, .. }) => {
                    heap::push(&mut self.pilots, [r, size(&series) / weight])?;
                    if r <= inner.max(CORE) + 1.0 {
                        let series = trim(
                            heap::collect(series.iter().copied())?,
                            self.frame.tolerance * size(&series) / 8.0,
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
            self.frame.tolerance
        )
    }

    /// Relative accuracy is kept as long as the symbol strays from its order by no more than two.
    fn floor(&self, xi: Mode) -> f64 {
        let fallen = |&[r, size]: &[f64; 2]| {
            let ratio = (1.0 + r) / (1.0 + radius(xi));
            0.03 * size * ratio.min(1.0 / ratio).powi(2)
        };
        self.pilots.iter().map(fallen).fold(1e-150, f64::max)
    }

    fn gather(&mut self, points: &[Mode]) -> Result<Samples> {
        self.symbol.columns += points.len();
        if self.symbol.columns > MOST_COLUMNS {
            return Err(self.too_rough(radius(points[0])));
        }
        let columns = self.workers.map(points.len(), |index| {
            let (xi, weight) = (points[index], self.frame.weight(points[index]));
            let Column { mut series, noise } =
                (self.sample)(&Wanted { xi, hint: &self.hint, floor: weight * self.floor(xi) })?;
            (self.progress)(0.0)?;
            series.iter_mut().for_each(|(_, value)| *value /= weight);
            // Squares of these are taken, and products of two symbols.
            if !series.iter().all(|(_, value)| value.l1_norm() < 1e140) {
                return Err(explain!(
                    Error::NotFinite,
                    "at xi = {xi:?} the symbol must be under 1e140 |xi|^order: scale it down"
                ));
            }
            Ok((size(&series).max(self.floor(xi)), noise / weight, series))
        })?;

        let terms = || {
            columns.iter().flat_map(|(scale, _, series)| {
                series.iter().map(move |&(mode, value)| (mode, value / scale))
            })
        };
        let span = [extent(terms().map(|(mode, _)| mode)), [0; 2]];
        let mut largest = Table::new(span, C64::ZERO)?;
        terms().for_each(|(mode, value)| {
            largest.at(mode).re = largest.at(mode).re.max(value.norm_sqr().sqrt())
        });
        let kept = trim(heap::collect(largest.entries())?, self.frame.tolerance / 4.0)?;
        let mut places = Table::new(span, None)?;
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
            (self.frame.tolerance * scale / 3.0).hypot(2.0 * noise)
        };
        Ok(Samples {
            modes: heap::collect(kept.iter().map(|(mode, _)| *mode))?,
            parts,
            allowed: heap::collect(columns.iter().map(allowed))?,
            size: (columns.iter().map(|(scale, ..)| scale * scale).sum::<f64>()
                / points.len() as f64)
                .sqrt(),
        })
    }

    /// `parts` has a row for each function of the `basis`.
    fn keep(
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

    fn list(&mut self, radii: [f64; 2]) -> Result<()> {
        let points = lattice(self.frame.dim, radii)?;
        if points.is_empty() {
            return Ok(());
        }
        let Samples { modes, parts, size, .. } = self.gather(&points)?;
        self.keep(Basis { radii, form: Form::Listed(points) }, &parts, modes, [size, 0.0])
    }

    fn cover(&mut self, radii @ [inner, outer]: [f64; 2]) -> Result<()> {
        let (dim, digits) = (self.frame.dim, -self.frame.tolerance.log10());
        let degrees = (digits + 2.0).round().clamp(5.0, 11.0) as usize;
        let count =
            if dim == 2 { PI * (outer * outer - inner * inner) } else { 2.0 * (outer - inner) };
        loop {
            let [rings, angles, harmonics] = match dim {
                2 => [degrees + 1, ANGLES[self.rung], ANGLES[self.rung] * 3 / 4 + 1],
                _ => [degrees + 4, 2, 2],
            };
            let basis = Basis { radii, form: Form::Polar { degrees, harmonics } };
            let mut points = nodes(dim, radii, rings, angles)?;
            let is_thin = outer - inner < degrees as f64 || 10 * points.len() < 11 * basis.len();
            if is_thin || count <= 2.0 * points.len() as f64 {
                return if count < MOST_COLUMNS as f64 {
                    self.list(radii)
                } else {
                    Err(self.too_rough(inner))
                };
            }

            if inner < ROUNDED {
                basis.steady(
                    &mut points,
                    &nodes(dim, radii, 3 * rings, angles + dim - 1)?,
                    self.frame.level,
                )?;
            }
            let Samples { modes, mut parts, allowed, size } = self.gather(&points)?;
            let functions = basis.matrix(&points)?;
            let fitted =
                Qr::new(&functions, Truncation::EXACT)?.least_squares(&parts, self.frame.level)?;
            let found = functions.product(&fitted, self.frame.level)?;
            parts.values.iter_mut().zip(&found.values).for_each(|(part, found)| *part -= found);
            let misses = parts
                .values
                .iter()
                .zip(allowed.iter().cycle())
                .map(|(miss, allowed)| (miss / allowed).powi(2));
            let freedom = (points.len() - basis.len()) as f64;
            // The squared norm of some functions' coefficients.
            let weight = |is_among: &dyn Fn(usize) -> bool| {
                let own = (0..basis.len())
                    .cycle()
                    .zip(&fitted.values)
                    .filter(|(function, _)| is_among(*function));
                own.map(|(_, value)| value * value).sum::<f64>()
            };

            if misses.sum::<f64>() <= freedom {
                let fewer = ANGLES[self.rung.saturating_sub(1)] * 3 / 4 + 1;
                if weight(&|f| f % harmonics >= fewer).sqrt() < self.frame.tolerance * size / 6.0 {
                    self.rung = self.rung.saturating_sub(1);
                }
                let noise = (norm_squared(&parts.values) / freedom).sqrt();
                return self.keep(basis, &fitted, modes, [size, noise]);
            }
            let is_radial = dim == 1
                || weight(&|f| f / harmonics + 1 == degrees)
                    > weight(&|f| f % harmonics + 4 >= harmonics);
            if is_radial {
                let middle = (inner * outer).sqrt();
                return self.cover([inner, middle]).and_then(|()| self.cover([middle, outer]));
            } else if self.rung + 1 == ANGLES.len() {
                return if count < MOST_LISTED {
                    self.list(radii)
                } else {
                    Err(self.too_rough(inner))
                };
            }
            self.rung += 1;
        }
    }
}
