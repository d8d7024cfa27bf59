//! Inverses, square roots and exponentials.
//!
//! Column ξ of f(A) is f(A) applied to one plane wave, which A couples only to frequencies nearby.
//! So it is f of a small section of A's matrix. The paper iterates on whole symbols instead, which
//! takes more steps as the band grows, and interpolates every iterate.

use std::vec::Vec;

use super::C64;
use super::arnoldi::{MatrixFunction, first_column};
use super::basis::PADDING;
use super::construct::too_many_modes;
use super::fit::{Column, ColumnRequest, OPERAND_SHARE, RESOLUTION_SHARE};
use super::storage::Symbol;
use crate::kernels::linalg::vectors::norm;
use crate::precompute::tile::Advance;
use crate::support::heap;
use crate::support::refusal::{explain, require};
use crate::waves::fourier::{Mode, ModeTable, extent, shifted, trim};
use crate::{Error, Result};

/// The most modes of a section, which is its order as a matrix.
const MOST_MODES: usize = 2048;
/// The furthest that a symbol may turn from the positive axis and have a square root, in radians.
const WIDEST_ROOT_ANGLE: f64 = 0.75 * core::f64::consts::PI;

impl Symbol {
    /// The symbol of the inverse of this symbol's operator.
    ///
    /// # Errors
    /// [`Error::NotElliptic`] unless [`Self::ellipticity`] allows it, or if the result is too
    /// rough.
    pub fn inverse(&self) -> Result<Self> {
        self.require_elliptic(f64::INFINITY)?;
        self.function(MatrixFunction::Inverse, -self.parameters.order, &|_| Ok(()))
    }

    /// The symbol of the principal square root of this symbol's operator.
    ///
    /// # Errors
    /// As [`Self::inverse`]. The symbol must also keep within 135° of the positive axis.
    pub fn sqrt(&self) -> Result<Self> {
        self.root(false, &|_| Ok(()))
    }

    /// The symbol of the inverse of [`Self::sqrt`].
    ///
    /// # Errors
    /// As [`Self::sqrt`].
    pub fn inverse_sqrt(&self) -> Result<Self> {
        self.root(true, &|_| Ok(()))
    }

    /// exp(`time` A), as a symbol of order 0. That is smooth only if it decays, or if the time is
    /// short: waves that travel far need a [propagator](crate::wave).
    ///
    /// # Errors
    /// If the result overflows, or is too rough.
    pub fn exp(&self, time: C64) -> Result<Self> {
        require!(time.is_finite(), "the time must be finite", time)?;
        self.function(MatrixFunction::Exp(time), 0.0, &|_| Ok(())).map_err(|error| match error {
            Error::NotFinite => explain!(
                Error::InvalidArgument("the exponential overflows"),
                "time is {time:e}: shorten it, or turn its sign"
            ),
            other => other,
        })
    }

    /// The square root or its inverse, which reports its `progress`.
    pub(crate) fn root(&self, is_inverse: bool, progress: Advance) -> Result<Self> {
        let angle = self.require_elliptic(WIDEST_ROOT_ANGLE)?;
        let half = self.parameters.order / 2.0;
        self.function(
            MatrixFunction::Root { is_inverse, angle },
            if is_inverse { -half } else { half },
            progress,
        )
    }

    /// Refuses a symbol that is not elliptic, or whose values turn more than `widest` from the
    /// positive axis. Gives their greatest angle.
    fn require_elliptic(&self, widest: f64) -> Result<f64> {
        let found = self.ellipticity()?;
        let is_fit = found.is_elliptic && found.angle <= widest;
        if is_fit {
            return Ok(found.angle);
        }
        Err(explain!(
            Error::NotElliptic { shift: found.shift },
            "its values reach {:.0} degrees from the positive axis, and must keep clear of zero \
             within a half plane, and for a root within {:.0} degrees",
            found.angle.to_degrees(),
            WIDEST_ROOT_ANGLE.to_degrees()
        ))
    }

    /// Fits a `function` of the operator, as a symbol of this `order`.
    fn function(&self, function: MatrixFunction, order: f64, progress: Advance) -> Result<Self> {
        let own = self.extent();
        Self::fit_with_progress(
            self.parameters.with_order(order)?,
            &|request| self.section(function, own, request),
            progress,
        )
    }

    /// One column of a `function` of the operator, whose highest modes are `own`. It widens the
    /// section until the result would pass little to the modes outside it.
    fn section(
        &self,
        function: MatrixFunction,
        own: [usize; 2],
        request: &ColumnRequest,
    ) -> Result<Column> {
        let xi = request.xi;
        let tolerance = self.parameters.tolerance;
        let mut modes = heap::with_capacity(request.hint.len() + 1)?;
        modes.extend([[0; 2]].iter().chain(request.hint.iter().filter(|mode| **mode != [0; 2])));
        let mut columns = Vec::<(&[Mode], Vec<C64>)>::new();
        while modes.len() <= MOST_MODES {
            let known = columns.len();
            let count = modes.len();
            (known..count).try_for_each(|_| heap::push(&mut columns, (&[], Vec::new())))?;
            let points = heap::collect(modes[known..].iter().map(|&mode| shifted(xi, mode)))?;
            self.columns(&points, |index, modes, values| {
                heap::collect(values.iter().copied())
                    .map(|values| columns[known + index] = (modes, values))
            })?;
            let entries = |column: usize| {
                let (own, values) = &columns[column];
                let by = modes[column];
                own.iter().zip(values).map(move |(&mode, &value)| (shifted(mode, by), value))
            };

            let span = [own, extent(modes.iter().copied())];
            let mut rows = ModeTable::new(span, None)?;
            let mut matrix = heap::filled(C64::ZERO, count * count + PADDING)?;
            modes.iter().enumerate().for_each(|(row, &mode)| *rows.at(mode) = Some(row as u32));
            for (index, column) in matrix.chunks_exact_mut(count).take(count).enumerate() {
                entries(index).for_each(|(mode, value)| {
                    rows.at(mode).iter().for_each(|&row| column[row as usize] = value)
                });
            }
            let gains = heap::collect((0..count).map(|index| match function {
                MatrixFunction::Exp(time) => time.norm(),
                _ => 1.0 / matrix[index * (count + 1)].norm(),
            }))?;
            let x = first_column(
                function,
                matrix,
                count,
                [tolerance * OPERAND_SHARE, request.floor],
                self.parameters.level,
            )?;

            let size = norm(&x);
            let mut leaks = ModeTable::new(span, C64::ZERO)?;
            for (index, (x, gain)) in x.iter().zip(gains).enumerate() {
                let outside = entries(index).filter(|&(mode, _)| rows.at(mode).is_none());
                outside.for_each(|(mode, value)| *leaks.at(mode) += value * (x * gain));
            }
            let error = tolerance * size.max(request.floor) * RESOLUTION_SHARE;
            if leaks.entries().map(|(_, leak)| (leak / error).norm_sqr()).sum::<f64>() <= 1.0 {
                let [operand, noise] = self.size_and_noise(xi);
                let gain = if let MatrixFunction::Exp(time) = function {
                    time.norm()
                } else {
                    2.0 / operand
                };
                return Ok(Column {
                    series: heap::collect(modes.into_iter().zip(x))?,
                    noise: size * gain * noise,
                });
            }
            let added = trim(heap::collect(leaks.entries())?, error / 4.0)?;
            added.into_iter().try_for_each(|(mode, _)| heap::push(&mut modes, mode))?;
        }
        Err(too_many_modes(tolerance, MOST_MODES))
    }
}
