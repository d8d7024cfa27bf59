//! A Legendre plan's tables: the rings, and the recurrence's unless the matrix is stored.

use super::cut::Cut;
use super::differences::{self, Angles};
use super::polar_cap::cap_rings;
use super::recurrence::Order;
use super::recurrence::scales::Scales;
use super::recurrence::start::{Sectoral, Starts, State};
use super::rings::{BLOCK, GROUP, Rings};
use super::{LegendreOptions, MAX_DEGREE};
use crate::support::arena::{Arena, Reader};
use crate::support::error::require_at_most;
use crate::support::refusal::require;
use crate::support::size::Size;
use crate::support::target::MICROCONTROLLER;
use crate::{Real, Result};

/// All that decides the tables.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Recipe {
    pub lmax: usize,
    pub m: usize,
    pub tolerance: Option<f64>,
    pub cut: Cut,
    /// The groups of rings that the cut leaves.
    pub groups: usize,
    stored: bool,
}

impl Recipe {
    pub fn new(options: &LegendreOptions, stored: bool) -> Result<Self> {
        let &LegendreOptions { lmax, m, .. } = options;
        Size::of::<f64>(Size::new(lmax) + 1).get_for(&[("lmax", &lmax)])?;
        require_at_most("lmax", lmax, MAX_DEGREE)?;
        require!(m <= lmax, "m must not exceed lmax", m, lmax)?;
        let cut = Cut::new(lmax, options.tolerance)?;
        let groups = Rings::groups_kept(lmax + 1, lmax, m, cut);
        Ok(Self { lmax, m, tolerance: options.tolerance, cut, groups, stored })
    }

    pub fn nodes(&self) -> usize {
        self.lmax + 1
    }

    /// The lengths of the recurrence's scales and of its starts.
    fn recurrence_lens(&self) -> (usize, usize) {
        if self.has_recurrence() {
            (Scales::steps(self.lmax, self.m) * Scales::PER_STEP, self.groups)
        } else {
            (0, 0)
        }
    }

    fn has_recurrence(&self) -> bool {
        !self.stored && !MICROCONTROLLER
    }

    pub fn size(&self) -> Size {
        let (scales, starts) = self.recurrence_lens();
        Rings::size(self.nodes())
            + differences::table_size(cap_rings(self.nodes()))
            + Size::of::<f64>(scales)
            + Size::of::<u32>(starts)
            + Size::of::<State>(starts)
    }

    pub fn fill(&self, bytes: &mut [u8]) {
        let mut arena = Arena::new(bytes);
        let rings = Rings::fill_gauss(self.nodes(), &mut arena);
        differences::fill_gauss_table(self.nodes(), cap_rings(self.nodes()), &mut arena);
        if !self.has_recurrence() {
            return;
        }
        let (scales, starts) = self.recurrence_lens();
        let (scales, steps, states) = (arena.take(scales), arena.take(starts), arena.take(starts));
        Scales::fill(self.m, scales);
        let blocks = steps.chunks_mut(BLOCK / GROUP).zip(states.chunks_mut(BLOCK / GROUP));
        for (block, (steps, states)) in blocks.enumerate() {
            Sectoral::at_order(rings, block, self.m).walk(
                Scales::new(scales),
                self.cut,
                steps,
                states,
            );
        }
    }

    /// Scales and starts are empty if the matrix is stored.
    pub fn read<'a, R: Real>(&self, bytes: &'a [u8]) -> (Order<'a>, Angles<'a, R>) {
        let (mut reader, (scales, starts)) = (Reader::new(bytes), self.recurrence_lens());
        let rings = Rings::read(self.nodes(), &mut reader);
        let angles = Angles::read(cap_rings(self.nodes()), &mut reader);
        let scales = Scales::new(reader.take(scales));
        let starts = Starts { step: reader.take(starts), state: reader.take(starts) };
        (Order { rings, scales, starts }, angles)
    }
}
