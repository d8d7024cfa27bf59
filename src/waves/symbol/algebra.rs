//! Sums, products and adjoints of symbols (Demanet and Ying, section 3), a column at a time.

use super::C64;
use super::construct::merged;
use super::fit::{Column, ColumnRequest, TRIM_SHARE};
use super::storage::Symbol;
use crate::Result;
use crate::support::heap;
use crate::support::refusal::require;
use crate::waves::fourier::{ModeTable, Series, extent, series_norm, shifted, trim};

impl Symbol {
    /// The symbol of `factor` A + `shift` I, where A is this symbol's operator.
    ///
    /// # Errors
    /// If `factor` or `shift` is not finite, or the result is too rough.
    pub fn affine(&self, factor: C64, shift: C64) -> Result<Self> {
        require!(factor.is_finite(), "a factor must be finite", factor)?;
        require!(shift.is_finite(), "the shift must be finite", shift)?;
        let order =
            if shift == C64::ZERO { self.parameters.order } else { self.parameters.order.max(0.0) };
        Self::fit(self.parameters.with_order(order)?, &|request| {
            let Column { mut series, noise } = self.scaled_column(request, factor)?;
            heap::push(&mut series, ([0; 2], shift))?;
            Ok(Column { series: merged(series), noise })
        })
    }

    /// The symbol of `factor` A + `other_factor` B, where A is this symbol's operator and B the
    /// `other`'s. It has the lesser band and the greater tolerance of the two.
    ///
    /// # Errors
    /// If a factor is not finite, the dimensions differ, or the result is too rough.
    pub fn sum(&self, factor: C64, other: &Self, other_factor: C64) -> Result<Self> {
        require!(factor.is_finite(), "a factor must be finite", factor)?;
        require!(other_factor.is_finite(), "a factor must be finite", other_factor)?;
        Self::fit(
            self.parameters
                .meet(other.parameters, self.parameters.order.max(other.parameters.order))?,
            &|request| {
                let mut own = self.scaled_column(request, factor)?;
                let added = other.scaled_column(request, other_factor)?;
                added.series.into_iter().try_for_each(|term| heap::push(&mut own.series, term))?;
                Ok(Column { series: merged(own.series), noise: own.noise + added.noise })
            },
        )
    }

    /// The symbol of A B, where A is this symbol's operator and B, which acts first, the `other`'s.
    /// It has the lesser band and the greater tolerance of the two.
    ///
    /// # Errors
    /// If the dimensions differ, the orders add up to more than 16 in size, or the result is too
    /// rough.
    pub fn product(&self, other: &Self) -> Result<Self> {
        let parameters = self
            .parameters
            .meet(other.parameters, self.parameters.order + other.parameters.order)?;
        let own = self.extent();
        Self::fit(parameters, &|&ColumnRequest { xi, floor, .. }| {
            let first = other.column(xi)?;
            let mut sums =
                ModeTable::new([own, extent(first.iter().map(|(mode, _)| *mode))], C64::ZERO)?;
            let points = heap::collect(first.iter().map(|&(mode, _)| shifted(xi, mode)))?;
            self.columns(&points, |index, modes, values| {
                let (by, factor) = first[index];
                modes
                    .iter()
                    .zip(values)
                    .for_each(|(&mode, value)| *sums.at(shifted(mode, by)) += value * factor);
                Ok(())
            })?;
            let series = heap::collect(sums.entries())?;
            let ([a, da], [b, db]) = (self.size_and_noise(xi), other.size_and_noise(xi));
            let error = parameters.tolerance * series_norm(&series).max(floor) * TRIM_SHARE;
            Ok(Column { series: trim(series, error)?, noise: a * db + da * b })
        })
    }

    /// The symbol of the adjoint of this symbol's operator.
    ///
    /// # Errors
    /// If the result is too rough.
    pub fn adjoint(&self) -> Result<Self> {
        let mut all = ModeTable::new([self.extent(), [0; 2]], false)?;
        self.shells
            .iter()
            .flat_map(|shell| &shell.modes)
            .for_each(|mode| *all.at(mode.map(|k| -k)) = true);
        let mut zero = Series::new();
        all.entries()
            .filter(|(_, is_used)| *is_used)
            .try_for_each(|(mode, _)| heap::push(&mut zero, (mode, C64::ZERO)))?;
        Self::fit(self.parameters, &|&ColumnRequest { xi, .. }| {
            let mut series = heap::collect(zero.iter().copied())?;
            let points = heap::collect(zero.iter().map(|&(mode, _)| shifted(xi, mode)))?;
            self.columns(&points, |index, modes, values| {
                let found = modes.binary_search(&zero[index].0.map(|k| -k));
                series[index].1 = found.map_or(C64::ZERO, |at| values[at].conj());
                Ok(())
            })?;
            Ok(Column { series, noise: self.size_and_noise(xi)[1] })
        })
    }

    fn scaled_column(&self, request: &ColumnRequest, factor: C64) -> Result<Column> {
        let mut series = self.column(request.xi)?;
        series.iter_mut().for_each(|(_, value)| *value *= factor);
        Ok(Column { series, noise: factor.norm() * self.size_and_noise(request.xi)[1] })
    }
}
