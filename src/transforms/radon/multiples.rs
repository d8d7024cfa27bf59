//! The part of a panel that holds the multiples, and the mute that leaves only them.

use core::ops::Range;

use crate::structure::grid::Axis;
use crate::support::refusal::require;
use crate::{Real, Result};

/// The machine epsilons of an axis's size by which rounding may put a point outside a bound.
const SLACK_ROUNDINGS: usize = 4;

/// The part of a panel that holds the multiples, for every apex. Its bounds belong to it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Multiples {
    /// The *cut*: the least p, in the plan's unit.
    pub min_slowness: f64,
    /// The greatest p; by default infinite.
    pub max_slowness: f64,
    /// The earliest τ, in seconds; by default −∞.
    pub start: f64,
    /// The width in p, centred on the cut, over which the share that is subtracted rises from 0 to
    /// 1 as a raised cosine. By default 0, for a sharp cut.
    pub taper: f64,
}

impl Multiples {
    /// Everything from `min_slowness` up, at all times.
    pub const fn new(min_slowness: f64) -> Self {
        Self { min_slowness, max_slowness: f64::INFINITY, start: f64::NEG_INFINITY, taper: 0.0 }
    }
}

/// Checked [`Multiples`] on the axes of a panel.
pub(super) struct PanelMute<'a, T> {
    /// The cut's knots (τ, p); empty if it is `least` at all times.
    knots: &'a [[f64; 2]],
    /// The cut's least p.
    least: T,
    taper: T,
    /// The panel's τ and p.
    axes: [Axis<T>; 2],
    /// The samples of a row, and the rows of an apex, outside which there are no multiples.
    bounds: [Range<usize>; 2],
}

impl<'a, T: Real> PanelMute<'a, T> {
    /// Any `knots` take the place of the multiples' least p.
    pub fn new(multiples: &Multiples, knots: &'a [[f64; 2]], axes: [Axis<T>; 2]) -> Result<Self> {
        let Multiples { max_slowness, start, taper, .. } = *multiples;
        let mut last = f64::NEG_INFINITY;
        for (index, &[tau, p]) in knots.iter().enumerate() {
            require!(
                T::from_f64(tau).is_finite() && T::from_f64(p).is_finite() && tau > last,
                "the knots of a cut must be finite, and their times must rise";
                "knot {index} has the time {tau:?} and the slowness {p:?}"
            )?;
            last = tau;
        }
        let min_slowness =
            knots.iter().map(|knot| knot[1]).reduce(f64::min).unwrap_or(multiples.min_slowness);
        let [least, greatest, width] = [min_slowness, max_slowness, taper].map(T::from_f64);
        require!(
            least <= greatest,
            "the multiples' min_slowness must not exceed their max_slowness",
            min_slowness,
            max_slowness
        )?;
        require!(!start.is_nan(), "the multiples' start must be a number", start)?;
        require!(
            width.is_finite() && width >= T::zero(),
            "the multiples' taper must be finite, and not negative",
            taper
        )?;
        let [taus, slownesses] = axes;
        let rows = indices(slownesses, least - width * T::from_f64(0.5), greatest);
        require!(
            !rows.is_empty(),
            "the multiples' range must hold one of the panel's slownesses";
            "it runs from {:?} to {:?}, and the panel has {} from {:?} to {:?}",
            min_slowness,
            max_slowness,
            slownesses.len,
            slownesses.start.into_f64(),
            slownesses.at(slownesses.len - 1).into_f64()
        )?;
        let times = indices(taus, T::from_f64(start), T::infinity());
        Ok(Self { knots, least, taper: width, axes, bounds: [times, rows] })
    }

    /// Sets `kept` to the multiples of a `panel`. Both are `[apex][slowness][sample]`, and `cuts`
    /// is room for one row.
    pub fn apply(&self, panel: &[T], kept: &mut [T], cuts: &mut [T]) {
        let [taus, slownesses] = self.axes;
        let [times, rows] = &self.bounds;
        let slack = slack(slownesses);
        cuts.iter_mut().enumerate().for_each(|(sample, cut)| *cut = self.cut(taus.at(sample)));
        kept.fill(T::zero());
        let pairs = kept.chunks_exact_mut(taus.len).zip(panel.chunks_exact(taus.len));
        for (index, (kept, row)) in (0..slownesses.len).cycle().zip(pairs) {
            if rows.contains(&index) {
                let p = slownesses.at(index);
                for sample in times.clone() {
                    kept[sample] = row[sample] * self.share(p, cuts[sample], slack);
                }
            }
        }
    }

    /// The cut's p at this `tau`: linear between the knots, and constant beyond them.
    fn cut(&self, tau: T) -> T {
        let next = self.knots.partition_point(|knot| T::from_f64(knot[0]) <= tau);
        let knot = |index: usize| self.knots.get(index).map(|knot| knot.map(T::from_f64));
        match (knot(next.wrapping_sub(1)), knot(next)) {
            (Some([early, before]), Some([late, after])) => {
                before + (after - before) * ((tau - early) / (late - early))
            }
            (Some([_, p]), None) | (None, Some([_, p])) => p,
            (None, None) => self.least,
        }
    }

    /// The share of the multiples at this `p`.
    fn share(&self, p: T, cut: T, slack: T) -> T {
        let half = T::from_f64(0.5);
        if (p - cut).abs() < half * self.taper {
            half + half * (T::PI() * ((p - cut) / self.taper)).sin()
        } else if p + slack < cut {
            T::zero()
        } else {
            T::one()
        }
    }
}

/// How far rounding may put a point of this `axis` outside a bound.
fn slack<T: Real>(axis: Axis<T>) -> T {
    (axis.start.abs() + axis.width()) * T::epsilon() * T::from_count(SLACK_ROUNDINGS)
}

/// The points of a rising `axis` from `least` to `greatest`, with any that rounding put just
/// outside.
fn indices<T: Real>(axis: Axis<T>, least: T, greatest: T) -> Range<usize> {
    let slack = slack(axis);
    let points = || (0..axis.len).map(|index| axis.at(index));
    let start = points().take_while(|&point| point + slack < least).count();
    start..points().take_while(|&point| point - slack <= greatest).count()
}
