//! Measuring a stored order's error against the recurrence.

use core::ops::Range;

use super::panel::Panels;
use crate::butterfly::Butterfly;
use crate::kernels::gauss::GaussNode;
use crate::kernels::linalg::Matrix;
use crate::kernels::linalg::vectors::add_multiple;
use crate::kernels::random::Random;
use crate::support::heap;
use crate::transforms::legendre::rings::BLOCK;
use crate::{Operator, Result, SimdLevel};

/// The root mean square of λ_lm over a grid is at least 1 / (π √2).
pub(super) const TYPICAL_ENTRY: f64 = 0.225;

/// Blocks of rings on which the error of a random sum is measured.
const SAMPLED_BLOCKS: usize = 8;

/// Random vectors from which the error of each column is estimated.
const PROBES: usize = 8;

/// One order's butterfly, beside the recurrence that it stands for.
pub(super) struct OrderCheck<'a> {
    pub lmax: usize,
    pub m: usize,
    /// All northern nodes, from the equator on. The matrix may have fewer rows.
    pub nodes: &'a [GaussNode],
    pub matrix: &'a Butterfly<'a, f64>,
    pub panels: &'a Panels<'a>,
}

impl OrderCheck<'_> {
    /// The relative l2 error of a random sum, on sampled rings.
    pub fn typical_error(&self) -> Result<f64> {
        let (rows, cols) = self.matrix.shape();
        let mut random = Random::new(0);
        let terms = heap::collect((0..cols).map(|_| random.normal::<f64>()))?;
        let mut sums = heap::filled(0.0, rows)?;
        let scratch = &mut heap::filled(0, self.matrix.scratch_bytes(1)?)?;
        self.matrix.apply(1, &terms, &mut sums, scratch)?;
        let mut panel = heap::filled([0.0; BLOCK], cols)?;
        // This bounds the mean ring's sums, in case only weak rings are sampled.
        let least_norm = self.least_column_norm() / rows as f64
            * terms.iter().map(|term| term * term).sum::<f64>();
        let (mut error, mut norm, mut sampled) = (0.0, 0.0, 0.0);
        for block in random.stratified(self.trusted_blocks(), SAMPLED_BLOCKS) {
            self.panels.fill(block, &mut panel);
            let mut exact = [0.0; BLOCK];
            for (column, term) in panel.iter().zip(&terms) {
                exact.iter_mut().zip(column).for_each(|(sum, entry)| *sum += term * entry);
            }
            let first = block * BLOCK;
            for ((exact, found), node) in exact.iter().zip(&sums[first..]).zip(&self.nodes[first..])
            {
                error += (found - exact).powi(2) * self.error_weight(node);
                norm += 2.0 * (exact * node.cosine).powi(2);
                sampled += 1.0;
            }
        }
        Ok((error / norm.max(sampled * least_norm)).sqrt())
    }

    /// The relative l2 error of the worst single column, from transposed products with a few random
    /// vectors. A butterfly's error gathers in small patches, so this is several times the typical
    /// error, and no sample of the rings would show it. It takes time in proportion to the entries.
    pub fn worst_column_error(&self, level: SimdLevel) -> Result<f64> {
        let (rows, cols) = self.matrix.shape();
        let blocks = self.trusted_blocks();
        let trusted = blocks.start * BLOCK..rows.min(blocks.end * BLOCK);
        let mut random = Random::new(1);
        let probes = Matrix::from_fn(rows, PROBES, |row, _| match trusted.contains(&row) {
            true => random.normal::<f64>() * self.error_weight(&self.nodes[row]).sqrt(),
            false => 0.0,
        })?;

        let (mut exact, mut panel) = (Matrix::zeros(PROBES, cols)?, Matrix::zeros(BLOCK, cols)?);
        for block in blocks.rev() {
            self.panels.fill(block, panel.values.as_chunks_mut().0);
            let own = Matrix::from_fn(PROBES, BLOCK, |probe, lane| {
                probes.col(probe).get(block * BLOCK + lane).copied().unwrap_or(0.0)
            })?;
            add_multiple(&mut exact.values, 1.0, &own.product(&panel, level)?.values);
        }

        let mut found = Matrix::zeros(cols, PROBES)?;
        let scratch = &mut heap::filled(0, self.matrix.scratch_bytes(PROBES)?)?;
        self.matrix.apply_adjoint(PROBES, &probes.values, &mut found.values, scratch)?;
        let squared_error = |col| {
            (0..PROBES).map(|probe| (found.at(col, probe) - exact.at(probe, col)).powi(2)).sum()
        };
        let worst = (0..cols).map(squared_error).fold(0.0, f64::max);
        Ok((worst / PROBES as f64 / self.least_column_norm()).sqrt())
    }

    /// The blocks of rings to compare on. Of very many, those at the ends would show the
    /// recurrence's rounding instead.
    fn trusted_blocks(&self) -> Range<usize> {
        let blocks = self.matrix.shape().0.div_ceil(BLOCK);
        blocks / 64..blocks - blocks / 64
    }

    /// What a ring's squared error counts for. Near the equator the even terms cancel to the size of
    /// the odd ones, which are the entries times the cosine. Their errors do not.
    fn error_weight(&self, node: &GaussNode) -> f64 {
        // An even sum takes two entries, each times at most the last e_l.
        let even_gain = 0.5 * (1.0 - (self.m as f64 / (self.lmax + 2) as f64).powi(2));
        even_gain + node.cosine.powi(2)
    }

    /// The least that the squares of a column's even and odd function sum to, by orthonormality.
    fn least_column_norm(&self) -> f64 {
        2.0 * TYPICAL_ENTRY.powi(2) * self.nodes.len() as f64
    }
}
