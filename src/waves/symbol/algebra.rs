//! Sums, products and adjoints (section 3), a column at a time.

use super::C64;
use super::construct::merged;
use super::fit::{Column, Wanted};
use super::storage::Symbol;
use crate::Result;
use crate::support::heap;
use crate::support::refusal::require;
use crate::waves::fourier::{Series, Table, extent, shifted, size, trim};

/// The result of each of these has the lesser band and the greater tolerance of its operands. Each
/// fails if a factor is not finite, the dimensions differ, or the result is too rough.
#[allow(clippy::missing_errors_doc)]
impl Symbol {
    /// `factor` A + `shift` I.
    pub fn affine(&self, factor: C64, shift: C64) -> Result<Self> {
        require!(factor.is_finite(), "a factor must be finite", factor)?;
        require!(shift.is_finite(), "the shift must be finite", shift)?;
        let order = if shift == C64::ZERO { self.frame.order } else { self.frame.order.max(0.0) };
        Self::fit(self.frame.with_order(order)?, &|wanted| {
            let Column { mut series, noise } = self.scaled_column(wanted, factor)?;
            heap::push(&mut series, ([0; 2], shift))?;
            Ok(Column { series: merged(series), noise })
        })
    }

    /// `factor` A + `other_factor` B, where B is the `other`.
    pub fn sum(&self, factor: C64, other: &Self, other_factor: C64) -> Result<Self> {
        require!(factor.is_finite(), "a factor must be finite", factor)?;
        require!(other_factor.is_finite(), "a factor must be finite", other_factor)?;
        Self::fit(
            self.frame.meet(other.frame, self.frame.order.max(other.frame.order))?,
            &|wanted| {
                let (mut own, added) = (
                    self.scaled_column(wanted, factor)?,
                    other.scaled_column(wanted, other_factor)?,
                );
                added.series.into_iter().try_for_each(|term| heap::push(&mut own.series, term))?;
                Ok(Column { series: merged(own.series), noise: own.noise + added.noise })
            },
        )
    }

    /// A B, where B is the `other`, and acts first.
    pub fn product(&self, other: &Self) -> Result<Self> {
        let (frame, own) =
            (self.frame.meet(other.frame, self.frame.order + other.frame.order)?, self.extent());
        Self::fit(frame, &|&Wanted { xi, floor, .. }| {
            let first = other.column(xi)?;
            let mut sums =
                Table::new([own, extent(first.iter().map(|(mode, _)| *mode))], C64::ZERO)?;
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
            let error = frame.tolerance * size(&series).max(floor) / 32.0;
            Ok(Column { series: trim(series, error)?, noise: a * db + da * b })
        })
    }

    /// A*.
    pub fn adjoint(&self) -> Result<Self> {
        let mut all = Table::new([self.extent(), [0; 2]], false)?;
        self.shells
            .iter()
            .flat_map(|shell| &shell.modes)
            .for_each(|mode| *all.at(mode.map(|k| -k)) = true);
        let mut zero = Series::new();
        all.entries()
            .filter(|(_, is_used)| *is_used)
            .try_for_each(|(mode, _)| heap::push(&mut zero, (mode, C64::ZERO)))?;
        Self::fit(self.frame, &|&Wanted { xi, .. }| {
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

    fn scaled_column(&self, wanted: &Wanted, factor: C64) -> Result<Column> {
        let mut series = self.column(wanted.xi)?;
        series.iter_mut().for_each(|(_, value)| *value *= factor);
        Ok(Column { series, noise: factor.norm() * self.size_and_noise(wanted.xi)[1] })
    }
}
