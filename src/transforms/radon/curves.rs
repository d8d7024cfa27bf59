//! The family of curves, in samples: t = √(τ² + s²) or t = τ + s, for a *lag* s = p g.
//!
//! The slowness p is scaled to at most 1 in size. So g, which depends on the trace's offset, is the
//! trace's *greatest lag*. For lines it has the offset's sign.

use core::ops::Range;

use pulp::{Simd, WithSimd};

use super::{Moveout, RadonOptions};
use crate::kernels::simd::Pack;
use crate::structure::butterfly::chebyshev::{Grid, Phase};
use crate::structure::grid::Axis;
use crate::support::refusal::require;
use crate::{Real, Result, SimdLevel};

/// Past this, the square of a lag would overflow in f32.
const LONGEST_LAG: f64 = 1e15;

/// The curves of one plan, with times in samples and slownesses scaled to at most 1 in size.
#[derive(Clone, Copy, Debug)]
pub(super) struct Curves<T> {
    /// Whether t = √(τ² + s²). Parabolas and lines both have t = τ + s, and differ only in g.
    pub hyperbolic: bool,
    pub taus: Axis<T>,
    pub slownesses: Axis<T>,
    /// The least and the greatest g over all traces and apexes.
    pub max_lag_bounds: [T; 2],
    /// What is added to a time to give its position in the [window](super::window).
    pub shift: T,
}

/// The greatest lag g, in samples, as `[apex][trace]`.
pub(super) fn max_lags<'a>(options: &'a RadonOptions) -> impl Iterator<Item = f64> + 'a {
    let scale = slowness_range(options).1 / options.interval;
    let apexes = if options.apexes.is_empty() { &[0.0] } else { options.apexes };
    apexes.iter().flat_map(move |apex| {
        options.offsets.iter().enumerate().map(move |(trace, offset)| {
            let along = offset - apex;
            let h =
                options.cross_offsets.get(trace).map_or(along, |&cross| libm::hypot(along, cross));
            match options.moveout {
                Moveout::Hyperbolic => scale * h.abs(),
                Moveout::Parabolic => scale * h * h,
                Moveout::Linear => scale * h,
            }
        })
    })
}

/// The first and the last p in the caller's units, and the greater of their magnitudes.
fn slowness_range(options: &RadonOptions) -> ([f64; 2], f64) {
    let first = options.min_slowness;
    let last = if options.slownesses == 1 { first } else { options.max_slowness };
    ([first, last], first.abs().max(last.abs()))
}

impl Curves<f64> {
    /// The curves of these `options`, with positions counted from a trace's first sample until a
    /// window shifts them.
    pub fn new(options: &RadonOptions) -> Result<Self> {
        let mut max_lag_bounds = [f64::INFINITY, f64::NEG_INFINITY];
        for max_lag in max_lags(options) {
            require!(max_lag.abs() <= LONGEST_LAG, "a moveout must be at most 1e15 samples"; "the offsets and slownesses give {max_lag:e}")?;
            max_lag_bounds = [max_lag_bounds[0].min(max_lag), max_lag_bounds[1].max(max_lag)];
        }
        let (range, size) = slowness_range(options);
        let [first, last] = range.map(|p| if size > 0.0 { p / size } else { 0.0 });
        let len = options.slownesses;
        let slownesses = Axis { start: first, step: (last - first) / (len.max(2) - 1) as f64, len };
        // The other curves are the same at all times.
        let hyperbolic = options.moveout == Moveout::Hyperbolic;
        let start = if hyperbolic { options.start / options.interval } else { 0.0 };
        let taus = Axis { start, step: 1.0, len: options.samples };
        Ok(Self { hyperbolic, taus, slownesses, max_lag_bounds, shift: -start })
    }

    /// Positions that bound those of every curve, and of the trace itself.
    pub fn reach(&self) -> [f64; 2] {
        let ends = |axis: Axis<f64>| [axis.start, axis.start + axis.width()];
        let lags = ends(self.slownesses).map(|p| self.max_lag_bounds.map(|max_lag| p * max_lag));
        let extreme =
            |pick: fn(f64, f64) -> f64| lags.as_flattened().iter().copied().fold(0.0, pick);
        let least = extreme(f64::min);
        let greatest = extreme(f64::max);
        let [first, last] = ends(self.taus);
        let times = match self.hyperbolic {
            true => [first, libm::hypot(last.max(-first), greatest.max(-least))],
            false => [first + least, last + greatest],
        };
        times.map(|time| time + self.shift)
    }

    pub fn convert<T: Real>(&self) -> Curves<T> {
        Curves {
            hyperbolic: self.hyperbolic,
            taus: self.taus.convert(),
            slownesses: self.slownesses.convert(),
            max_lag_bounds: self.max_lag_bounds.map(T::from_f64),
            shift: T::from_f64(self.shift),
        }
    }
}

impl<T: Real> Curves<T> {
    /// The position at which the curve of this `tau` meets a trace with this `lag`.
    #[inline(always)]
    pub fn position<S: Simd>(&self, tau: Pack<T, S>, lag: Pack<T, S>) -> Pack<T, S> {
        let time = if self.hyperbolic { tau.mul_add(tau, lag * lag).sqrt() } else { tau + lag };
        time + Pack::splat(tau.simd, self.shift)
    }

    /// The samples of a row, among the first `len`, whose positions for this `lag` lie in
    /// `support`.
    #[inline(always)]
    pub fn samples_within(&self, lag: T, support: [T; 2], len: usize) -> Range<usize> {
        let [early, late] = [support[0] - self.shift, support[1] - self.shift];
        let taus = match self.hyperbolic {
            true if lag.abs() >= late => return 0..0,
            // Most curves end inside, which takes no square root to see.
            true if (self.taus.start.abs() + T::from_count(len)).powi(2) + lag * lag
                < late * late =>
            {
                return 0..len;
            }
            true => {
                let last = Pack::splat(pulp::Scalar, (late - lag) * (late + lag)).sqrt().sum();
                [-last, last]
            }
            false => [early - lag, late - lag],
        };
        let index = |tau: T| (tau - self.taus.start + T::one()).into_count().min(len);
        index(taus[0])..index(taus[1])
    }
}

/// Φ = f t, for targets (τ, p) and sources (f, g): Hu, Fomel, Demanet and Ying (2013), equation 3.
impl<T: Real> Phase<T> for Curves<T> {
    fn fill(&self, level: SimdLevel, targets: Grid<T>, sources: Grid<T>, turns: &mut [T]) {
        level.run(FillCurvePhases { curves: self, targets, sources, turns });
    }
}

/// Writes f t, as [`Phase::fill`] lays it out.
struct FillCurvePhases<'a, T> {
    curves: &'a Curves<T>,
    targets: Grid<'a, T>,
    sources: Grid<'a, T>,
    turns: &'a mut [T],
}

impl<T: Real> WithSimd for FillCurvePhases<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self {
            curves,
            targets: [taus, slownesses, _],
            sources: [frequencies, max_lags, _],
            turns,
        } = self;
        let lanes = Pack::<T, S>::LANES;
        let rows = turns.chunks_exact_mut(taus.len() * max_lags.len() * frequencies.len());
        for (row, p) in rows.zip(slownesses.chunks_exact(lanes)) {
            let p = Pack::load(simd, p);
            let taus = taus.chunks_exact(lanes);
            if let (&[frequency], &[max_lag]) = (frequencies, max_lags) {
                let frequency = Pack::splat(simd, frequency);
                let lag = p * Pack::splat(simd, max_lag);
                for (turns, tau) in row.chunks_exact_mut(lanes).zip(taus) {
                    (frequency * curves.position(Pack::load(simd, tau), lag)).store(turns);
                }
                continue;
            }
            let mut rest = row;
            for tau in taus {
                for &max_lag in max_lags {
                    let position =
                        curves.position(Pack::load(simd, tau), p * Pack::splat(simd, max_lag));
                    let line;
                    (line, rest) = rest.split_at_mut(frequencies.len() * lanes);
                    for (turns, &frequency) in line.chunks_exact_mut(lanes).zip(frequencies) {
                        (position * Pack::splat(simd, frequency)).store(turns);
                    }
                }
            }
        }
    }
}
