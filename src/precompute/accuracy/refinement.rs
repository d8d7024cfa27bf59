//! Building again until a plan is within its tolerance.
//!
//! A near miss calls for lower thresholds. A wide one means that the build's samples left something
//! out, so the rows and columns that err most become *suspects*, which every later sample includes.

use std::vec::Vec;

use super::{SAMPLED_LINES, Verifier};
use crate::support::progress::share_of_build;
use crate::support::{heap, sort};
use crate::{Operator, Result, Scalar};

/// The most builds of one matrix or tile.
const ATTEMPTS: usize = 6;
/// An error of more than this many times that allowed is a wide miss.
const WIDE: f64 = 30.0;
/// An error of at most this many times that allowed is a narrow miss.
const NARROW: f64 = 3.0;
/// The most suspects that the first miss adds on a side. Each further miss may add twice as many.
const FIRST_SUSPECTS: usize = 128;
/// A line is among the worst if its squared error is this many times an equal share of that allowed.
const EXCESS_SHARE: f64 = 2.0;
/// Where the worst lines are few, so many neighbours on either hand become suspects with them.
const REACH: usize = 2;
/// After a near miss, the next build aims at this share of the error allowed. Empirical.
const NEXT_AIM: f64 = 0.5;
/// The least factor by which one miss multiplies the thresholds. Empirical.
const MOST_TIGHTENING: f64 = 0.1;

/// What one build is told by those before it.
#[derive(Clone, Copy)]
pub(crate) struct BuildAttempt<'a> {
    /// The builds that came before it.
    pub number: usize,
    /// The matrix's Frobenius norm, as far as it is known.
    pub norm: f64,
    /// The factor by which near misses have lowered the thresholds.
    pub tightening: f64,
    /// The rising rows, then the rising columns, that its samples must include.
    pub suspects: [&'a [usize]; 2],
}

impl BuildAttempt<'_> {
    /// This build's share of the whole progress.
    pub fn share(&self) -> f64 {
        share_of_build(self.number)
    }
}

/// The error allowed in the Frobenius norm, given the matrix's own norm.
pub(crate) type AllowedError<'a> = &'a dyn Fn(f64) -> f64;

/// Makes a plan, or `None` if its samples never settled on a rank.
pub(crate) type Builder<'a, P> = &'a mut dyn FnMut(&BuildAttempt) -> Result<Option<P>>;

/// How the builds ended.
pub(crate) enum BuildOutcome<P> {
    /// A plan met the tolerance. It comes with its error, as a fraction of that allowed.
    Met(P, f64),
    /// The attempts ran out or stopped helping. The least error was this many times that allowed;
    /// infinite if no build was finished.
    Missed(f64),
}

/// How one plan fared.
pub(crate) struct Verdict {
    /// The plan's error over that allowed.
    pub excess: f64,
    /// Whether the error, with its statistical margin, is within that allowed.
    pub is_met: bool,
    /// Whether on one side there were new lines among the worst, and so few that all have become suspects.
    is_explained: bool,
}

impl<T: Scalar> Verifier<'_, '_, T> {
    /// Calls `build` until its plan is within the error `allowed`, or further calls seem futile.
    pub fn refine<P: Operator<T>>(
        &mut self,
        allowed: AllowedError,
        build: Builder<P>,
    ) -> Result<BuildOutcome<P>> {
        let mut tightening = 1.0;
        let mut least = f64::INFINITY;
        for number in 0..ATTEMPTS {
            let suspects = self.suspects.each_ref().map(Vec::as_slice);
            let Some(plan) =
                build(&BuildAttempt { number, norm: self.norm, tightening, suspects })?
            else {
                if number > 0 {
                    break;
                }
                for side in 0..2 {
                    let unusual = self.unusual(side, self.most_suspects(side, 0))?;
                    self.suspect(side, &unusual)?;
                }
                continue;
            };
            let Verdict { excess, is_met, is_explained } = self.judge(&plan, allowed, number)?;
            if is_met {
                return Ok(BuildOutcome::Met(plan, excess));
            }
            // A near miss may be bad luck, and gets one more chance than a wide one.
            let stalled = excess > least / 2.0 && !is_explained && (excess > WIDE || number > 1);
            least = least.min(excess);
            if stalled {
                break;
            }
            if excess <= WIDE {
                tightening *= (NEXT_AIM / excess).max(MOST_TIGHTENING);
            }
        }
        Ok(BuildOutcome::Missed(least))
    }

    /// Measures the `plan` of the attempt with this `number`. If it misses, adds to the suspects.
    pub fn judge(
        &mut self,
        plan: &dyn Operator<T>,
        allowed: AllowedError,
        number: usize,
    ) -> Result<Verdict> {
        self.prepare()?;
        let unit = allowed(self.norm).max(f64::MIN_POSITIVE);
        let misfit = self.misfit(plan, unit)?;
        let is_met = misfit.bound <= 1.0;
        let is_explained =
            !is_met && self.add_suspects(plan, unit, number, misfit.estimate <= NARROW)?;
        Ok(Verdict { excess: misfit.estimate, is_met, is_explained })
    }

    /// Makes suspects of the worst lines. Returns [`Verdict::is_explained`].
    fn add_suspects(
        &mut self,
        plan: &dyn Operator<T>,
        unit: f64,
        number: usize,
        is_narrow: bool,
    ) -> Result<bool> {
        if !self.is_whole {
            // A sample meets a patch in a few lines. Read whole, those show the rest of it.
            for side in 0..2 {
                let worst = self.worst_lines(plan, side, unit)?;
                if !worst.is_empty() {
                    let lines =
                        self.read_lines(side, 0, &worst[..worst.len().min(SAMPLED_LINES)])?;
                    heap::push(&mut self.parts, lines)?;
                }
            }
        }
        let mut is_explained = false;
        for side in 0..2 {
            let mut worst_lines = self.worst_lines(plan, side, unit)?;
            worst_lines.retain(|line| self.suspects[side].binary_search(line).is_err());
            let count = worst_lines.len();
            let most = self.most_suspects(side, number);
            is_explained |= (1..=most).contains(&count);
            // A narrow miss in many lines is the thresholds' doing, and suspects would only cost.
            worst_lines.truncate(if is_narrow && count > most {
                SAMPLED_LINES.min(most)
            } else {
                most
            });
            // The lines of a patch that this build happened to sample err little, but may next.
            if count <= most {
                for at in 0..count {
                    let end = self.source.shape[side].min(worst_lines[at] + REACH + 1);
                    (worst_lines[at].saturating_sub(REACH)..end)
                        .try_for_each(|line| heap::push(&mut worst_lines, line))?;
                }
                worst_lines[count..].sort_unstable();
                worst_lines.dedup();
                worst_lines.truncate(2 * most);
            }
            self.suspect(side, &worst_lines)?;
        }
        Ok(is_explained)
    }

    /// The lines of a `side` that have more than their share of an error of one `unit`, worst first.
    fn worst_lines(&self, plan: &dyn Operator<T>, side: usize, unit: f64) -> Result<Vec<usize>> {
        let len = self.source.shape[side];
        let mut squares = heap::filled(0.0f64, len)?;
        for part in &self.parts {
            let residual = part.residual(&self.source, plan, side, unit)?;
            for (&line, square) in part.lines[side].indices.iter().zip(residual.of_lines) {
                squares[line] = squares[line].max(square);
            }
        }
        let mut lines = heap::collect(0..len)?;
        lines.retain(|&line| squares[line] * len as f64 > EXCESS_SHARE);
        sort::by_falling_key(&mut lines, &squares);
        Ok(lines)
    }

    /// The most suspects that the miss of build `number` may add on a `side`. More than an eighth
    /// of the lines are no exceptions, and would make a sample pointless.
    fn most_suspects(&self, side: usize, number: usize) -> usize {
        (FIRST_SUSPECTS << number).min(self.source.shape[side].div_ceil(8))
    }

    /// Adds these `lines` to the suspects of a `side`.
    fn suspect(&mut self, side: usize, lines: &[usize]) -> Result<()> {
        let suspects = &mut self.suspects[side];
        lines.iter().try_for_each(|&line| heap::push(suspects, line))?;
        suspects.sort_unstable();
        suspects.dedup();
        Ok(())
    }
}
