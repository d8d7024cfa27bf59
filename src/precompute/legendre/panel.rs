//! A stored order's entries by the recurrence, a block of rings at a time.

use std::vec::Vec;

use crate::Result;
use crate::support::heap;
use crate::transforms::legendre::cut::PolarCut;
use crate::transforms::legendre::recurrence::start::Sectoral;
use crate::transforms::legendre::rings::{BLOCK, GROUP, Rings};
use crate::transforms::legendre::scales::Scales;

pub(super) struct Panels<'a> {
    rings: Rings<'a>,
    m: usize,
    scales: Vec<f64>,
}

impl<'a> Panels<'a> {
    pub fn new(rings: Rings<'a>, lmax: usize, m: usize) -> Result<Self> {
        let mut scales = heap::filled(0.0, Scales::steps(lmax, m) * Scales::PER_STEP)?;
        Scales::fill(m, &mut scales);
        Ok(Self { rings, m, scales })
    }

    /// Writes each of the matrix's columns on the rings of one `block`.
    pub fn fill(&self, block: usize, panel: &mut [[f64; BLOCK]]) {
        let scales = Scales::new(&self.scales);
        let (mut start, mut states) = ([0], [[[0.0; GROUP]; 2]; BLOCK / GROUP]);
        // A jump at the cut would raise ranks, so it is made at rounding level.
        let sectoral = Sectoral::at_order(self.rings, block, self.m);
        sectoral.walk(scales, PolarCut::ROUNDING, &mut start, &mut states);
        let [mut before, mut current] = [0, 1].map(|i| {
            core::array::from_fn::<_, BLOCK, _>(|lane| states[lane / GROUP][i][lane % GROUP])
        });

        let start = panel.len().min(start[0] as usize);
        panel[..start].fill([0.0; BLOCK]);
        for (k, column) in panel.iter_mut().enumerate().skip(start) {
            let (slope, offset) = sectoral.step_coefficients(scales, k);
            for (lane, y) in sectoral.variable.into_iter().enumerate() {
                column[lane] = scales.s[k] * current[lane];
                (before[lane], current[lane]) =
                    (current[lane], (slope * y + offset) * current[lane] - before[lane]);
            }
        }
    }
}

/// The whole matrix, for orders so small that this is the quickest source of entries.
pub(super) struct Table {
    cols: usize,
    panels: Vec<[f64; BLOCK]>,
}

impl Table {
    pub fn new(panels: &Panels, rows: usize, cols: usize) -> Result<Self> {
        let mut table = heap::filled([0.0; BLOCK], rows.div_ceil(BLOCK) * cols)?;
        for (block, panel) in table.chunks_exact_mut(cols).enumerate() {
            panels.fill(block, panel);
        }
        Ok(Self { cols, panels: table })
    }

    pub fn fill(&self, rows: &[usize], cols: &[usize], block: &mut [f64]) {
        for (column, &col) in block.chunks_exact_mut(rows.len().max(1)).zip(cols) {
            for (entry, &row) in column.iter_mut().zip(rows) {
                *entry = self.panels[row / BLOCK * self.cols + col][row % BLOCK];
            }
        }
    }
}
