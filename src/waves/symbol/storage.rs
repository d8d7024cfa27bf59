//! A symbol as it is stored: shells in ξ, each with its own modes in x.

use core::f64::consts::TAU;
use core::fmt;
use std::vec::Vec;

use super::C64;
use super::basis::{Basis, BasisKind, PADDING};
use super::options::SymbolParameters;
use crate::Result;
use crate::kernels::linalg::vectors::dot;
use crate::kernels::linalg::{Matrix, Svd, Truncation};
use crate::kernels::scalar::require_finite;
use crate::support::heap;
use crate::support::refusal::require;
use crate::waves::fourier::{Mode, Series, extent, radius};

/// The symbol a(x, ξ) of a pseudodifferential operator, for all frequencies up to a band limit.
///
/// Make one with [`Self::from_coefficients`] or [`Self::from_function`], combine it with others,
/// and apply the result on a grid through [`Self::operator`].
pub struct Symbol {
    pub(crate) parameters: SymbolParameters,
    /// The shells, from the origin outward.
    pub(super) shells: Vec<Shell>,
    /// The number of columns that were computed to fit it.
    pub(super) columns: usize,
}

/// Takes the index of a frequency, and the modes and the coefficients of its column.
type ColumnVisitor<'v, 'a> = &'v mut dyn FnMut(usize, &'a [Mode], &[C64]) -> Result<()>;

/// The symbol on one annulus of frequencies.
pub(super) struct Shell {
    pub basis: Basis,
    /// The Fourier modes in x that it needs there, in sorted order.
    pub modes: Vec<Mode>,
    /// The coefficients over ⟨ξ⟩ to the order, of shape `[function of the basis][mode]`, and then
    /// [`PADDING`].
    pub values: Vec<C64>,
    /// The root mean square of a column's norm, over ⟨ξ⟩ to the order.
    pub size: f64,
    /// The root mean square of the fit's error in a column, over ⟨ξ⟩ to the order.
    pub noise: f64,
}

/// What a [`Symbol`] holds, and what it took.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SymbolSummary {
    /// The number of axes of x and of ξ.
    pub dim: usize,
    /// The highest frequency along an axis.
    pub band: usize,
    /// The symbol grows like |ξ| to this power.
    pub order: f64,
    /// The relative error that each operation may add.
    pub tolerance: f64,
    /// The most Fourier modes in x at any frequency.
    pub modes: usize,
    /// The number of frequencies at which the operation that made it was carried out.
    pub samples: usize,
    /// The bytes of its coefficients and modes.
    pub stored_bytes: usize,
    /// The worst shell's relative root mean square error of interpolation, measured at those
    /// samples.
    pub measured_error: f64,
}

/// A symbol in low-rank form: a(x, ξ) ≈ Σ_t u_t(x) v_t(ξ).
pub(crate) struct SeparatedSymbol {
    /// The Fourier modes of the u_t.
    modes: Vec<Mode>,
    /// Their coefficients, with a row for each mode and a column for each term.
    u: Matrix<C64>,
    /// The v_t, stored as a symbol: entry t of its column at ξ is v_t(ξ). Its modes mean nothing.
    pub v: Symbol,
}

impl Symbol {
    /// The symbol's order, sizes and measured error.
    pub fn summary(&self) -> SymbolSummary {
        let SymbolParameters { dim, band, order, tolerance, .. } = self.parameters;
        let shells = || self.shells.iter();
        SymbolSummary {
            dim,
            band,
            order,
            tolerance,
            modes: shells().map(|shell| shell.modes.len()).max().unwrap_or(0),
            samples: self.columns,
            stored_bytes: shells()
                .map(|shell| size_of_val(&shell.values[..]) + size_of_val(&shell.modes[..]))
                .sum(),
            measured_error: shells().map(|shell| shell.noise / shell.size).fold(0.0, f64::max),
        }
    }

    /// The value a(x, ξ), at a point `x` of the periodic unit interval or square and a whole
    /// frequency `xi`. Both have a coordinate for each axis.
    ///
    /// # Errors
    /// If either has another length, `x` is not finite, or `xi` is past the band.
    pub fn value(&self, x: &[f64], xi: &[i32]) -> Result<C64> {
        let SymbolParameters { dim, band, .. } = self.parameters;
        require!(
            x.len() == dim,
            "x needs a coordinate for each axis";
            "x has {}, and dim is {dim}", x.len()
        )?;
        require!(
            xi.len() == dim,
            "xi needs a coordinate for each axis";
            "xi has {}, and dim is {dim}", xi.len()
        )?;
        require_finite("x", x, "x must be finite")?;
        require!(
            xi.iter().all(|k| k.unsigned_abs() as usize <= band),
            "xi must not lie past the band",
            xi,
            band
        )?;
        let turns =
            |mode: Mode| x.iter().zip(mode).map(|(x, k)| x.fract() * f64::from(k)).sum::<f64>();
        let column = self.column([xi[0], xi.get(1).copied().unwrap_or(0)])?;
        Ok(column.iter().map(|&(mode, value)| value * C64::cis(TAU * turns(mode))).sum())
    }

    /// The index of the shell that holds |ξ| = `r`, or of the last.
    fn shell_of(&self, r: f64) -> usize {
        self.shells.partition_point(|shell| shell.basis.radii[1] < r).min(self.shells.len() - 1)
    }

    /// The highest mode of any column, along each axis.
    pub(crate) fn extent(&self) -> [usize; 2] {
        extent(self.shells.iter().flat_map(|shell| shell.modes.iter().copied()))
    }

    /// Calls `each` with the index of each of the `points`, in no set order, and with the modes and
    /// the coefficients of its column.
    pub(crate) fn columns<'a>(
        &'a self,
        points: &[Mode],
        mut each: impl FnMut(usize, &'a [Mode], &[C64]) -> Result<()>,
    ) -> Result<()> {
        self.visit_columns(points, &mut each)
    }

    /// The body of [`Self::columns`], which is compiled once for all its callers.
    fn visit_columns<'a>(&'a self, points: &[Mode], each: ColumnVisitor<'_, 'a>) -> Result<()> {
        let mut order = heap::collect(
            points.iter().enumerate().map(|(i, &xi)| (self.shell_of(radius(xi)), i)),
        )?;
        order.sort_unstable();
        for group in order.chunk_by(|a, b| a.0 == b.0) {
            let Shell { basis, modes, values, .. } = &self.shells[group[0].0];
            let own = heap::collect(group.iter().map(|&(_, index)| points[index]))?;
            let mut column = heap::filled(C64::ZERO, modes.len())?;
            basis.combine(
                (modes.len(), values),
                &own,
                self.parameters.level,
                &mut |index, stored| {
                    let weight = self.parameters.weight(own[index]);
                    column.iter_mut().zip(stored).for_each(|(to, value)| *to = value * weight);
                    each(group[index].1, modes, &column)
                },
            )?;
        }
        Ok(())
    }

    /// The Fourier series in x of a(x, `xi`).
    pub(crate) fn column(&self, xi: Mode) -> Result<Series> {
        let mut series = Vec::new();
        self.columns(&[xi], |_, modes, values| {
            heap::collect(modes.iter().copied().zip(values.iter().copied()))
                .map(|found| series = found)
        })?;
        Ok(series)
    }

    /// The norm of columns near `xi`, and how much of that is not smooth in ξ.
    pub(crate) fn size_and_noise(&self, xi: Mode) -> [f64; 2] {
        let r = radius(xi);
        let weight = self.parameters.weight(xi);
        let near = &self.shells[self.shell_of(r - 4.0)..=self.shell_of(r + 4.0)];
        let size = self.shells[self.shell_of(r)].size;
        let noise = near.iter().map(|shell| shell.noise);
        [weight * size, weight * noise.fold(8.0 * f64::EPSILON * size, f64::max)]
    }

    /// The shells that meet the range `radii` of |ξ|, in the fewest terms that keep a relative
    /// `tolerance`.
    pub(crate) fn separate(&self, radii: [f64; 2], tolerance: f64) -> Result<SeparatedSymbol> {
        let is_wanted =
            |shell: &&Shell| shell.basis.radii[1] > radii[0] && shell.basis.radii[0] < radii[1];
        let shells = || self.shells.iter().filter(is_wanted);
        let mut modes = Vec::new();
        shells()
            .flat_map(|shell| &shell.modes)
            .try_for_each(|&mode| heap::push(&mut modes, mode))?;
        modes.sort_unstable();
        modes.dedup();
        // The polar functions are nearly orthonormal, so their coefficients stand for all columns.
        let mut all = Matrix::empty(modes.len());
        let mut column = heap::filled(C64::ZERO, modes.len())?;
        let mut scales = Vec::new();
        for shell in shells() {
            let rows = heap::collect(
                shell.modes.iter().map(|mode| modes.partition_point(|other| other < mode)),
            )?;
            let count =
                if let BasisKind::Listed(points) = &shell.basis.kind { points.len() } else { 1 };
            let scale = (shell.size * (count as f64).sqrt()).max(f64::MIN_POSITIVE);
            column.fill(C64::ZERO);
            for function in 0..shell.basis.len() {
                let values = &shell.values[function * rows.len()..];
                rows.iter().zip(values).for_each(|(&row, value)| column[row] = value / scale);
                all.push(&column)?;
            }
            heap::push(&mut scales, scale)?;
        }
        let u = Svd::new(
            &all,
            Truncation { error: tolerance, rank: usize::MAX },
            self.parameters.level,
        )?
        .u;

        let mut v = heap::with_capacity(scales.len())?;
        let mut first = 0;
        for (shell, scale) in shells().zip(scales) {
            let len = shell.basis.len() * u.cols;
            let value = |at: usize| dot(u.col(at % u.cols), all.col(first + at / u.cols)) * scale;
            let values = heap::collect(
                (0..len + PADDING).map(|at| if at < len { value(at) } else { C64::ZERO }),
            )?;
            let kind = match shell.basis.kind {
                BasisKind::Listed(ref points) => {
                    BasisKind::Listed(heap::collect(points.iter().copied())?)
                }
                BasisKind::Polar { degrees, harmonics } => BasisKind::Polar { degrees, harmonics },
            };
            let basis = Basis { radii: shell.basis.radii, kind };
            v.push(Shell { basis, modes: heap::filled([0; 2], u.cols)?, values, ..*shell });
            first += shell.basis.len();
        }
        Ok(SeparatedSymbol { modes, u, v: Self { shells: v, ..*self } })
    }
}

impl SeparatedSymbol {
    pub fn terms(&self) -> usize {
        self.u.cols
    }

    /// The Fourier series of u_t, for t = `term`.
    pub fn u(&self, term: usize) -> impl Iterator<Item = (Mode, C64)> {
        self.modes.iter().copied().zip(self.u.col(term).iter().copied())
    }
}

impl fmt::Debug for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Symbol").field("summary", &self.summary()).finish_non_exhaustive()
    }
}
