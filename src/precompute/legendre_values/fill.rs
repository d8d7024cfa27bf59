//! Laying the entries of a block into vectors.

use pulp::{Simd, WithSimd};

use super::node::Point;
use super::oscillatory::Wave;
use super::turning::{self, Anchor, Equation};
use super::{Column, FastValues};
use crate::kernels::simd::{MAX_LANES, Pack};

/// Rows are gathered this many vectors at a time.
const PANEL: usize = 32;

pub(super) struct Fill<'a> {
    pub values: &'a FastValues,
    pub rows: &'a [usize],
    pub cols: &'a [usize],
    pub block: &'a mut [f64],
}

impl WithSimd for Fill<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(mut self, simd: S) {
        let lanes = Pack::<f64, S>::LANES;
        let mut queue = Queue::default();
        if 2 * self.rows.len() < lanes {
            self.along_rows(simd, &mut queue);
        } else {
            for first in (0..self.rows.len()).step_by(PANEL * lanes) {
                self.down_columns(simd, first, &mut queue);
            }
        }
        queue.flush(simd, self.block);
    }
}

impl Fill<'_> {
    /// One panel of rows, with a row in each lane.
    #[inline(always)]
    fn down_columns<S: Simd>(&mut self, simd: S, first: usize, queue: &mut Queue) {
        let FastValues { m, points, columns, .. } = self.values;
        let (m, lanes) = (Pack::splat(simd, *m as f64), Pack::<f64, S>::LANES);
        let rows = &self.rows[first..self.rows.len().min(first + PANEL * lanes)];
        let mut panel = [Point::pack(simd, |_| &points[rows[0]]); PANEL];
        for (pack, rows) in panel.iter_mut().zip(rows.chunks(lanes)) {
            *pack = Point::pack(simd, |i| &points[rows[i.min(rows.len() - 1)]]);
        }
        let xs = rows.iter().map(|&row| points[row].x);
        let (lowest, highest) = xs.fold((1.0, 0.0), |(low, high), x| (x.min(low), x.max(high)));

        for (j, &k) in self.cols.iter().enumerate() {
            let (column, start) = (&columns[k], first + j * self.rows.len());
            if lowest < column.edge {
                let wave = Wave::pack(simd, |_| &column.wave);
                let targets = self.block[start..start + rows.len()].chunks_mut(lanes);
                for (target, point) in targets.zip(&panel) {
                    let values = wave.at(m, point);
                    if target.len() == lanes {
                        values.store(target);
                    } else {
                        target.copy_from_slice(&values.lanes()[..target.len()]);
                    }
                }
            }
            if highest >= column.edge {
                for (i, &row) in rows.iter().enumerate() {
                    queue.offer(simd, column, &points[row], start + i, self.block);
                }
            }
        }
    }

    /// Too few rows to fill a vector, so a column in each lane.
    #[inline(always)]
    fn along_rows<S: Simd>(&mut self, simd: S, queue: &mut Queue) {
        let FastValues { m, points, columns, .. } = self.values;
        let (m, lanes) = (Pack::splat(simd, *m as f64), Pack::<f64, S>::LANES);
        for (group, cols) in self.cols.chunks(lanes).enumerate() {
            let wave = Wave::pack(simd, |j| &columns[cols[j.min(cols.len() - 1)]].wave);
            for (i, &row) in self.rows.iter().enumerate() {
                let values = wave.at(m, &Point::pack(simd, |_| &points[row]));
                for (j, (&k, &value)) in cols.iter().zip(values.lanes()).enumerate() {
                    let target = i + (group * lanes + j) * self.rows.len();
                    self.block[target] = value;
                    queue.offer(simd, &columns[k], &points[row], target, self.block);
                }
            }
        }
    }
}

/// Entries past their column's edge, which wait until they fill a vector.
#[derive(Default)]
struct Queue {
    len: usize,
    target: [usize; MAX_LANES],
    /// For each entry: the equation's two constants, the anchor's three, the distance from the
    /// anchor, and 1 / (x sin θ).
    fields: [[f64; MAX_LANES]; 7],
}

impl Queue {
    /// Sees to `block[target]`, unless the wave has.
    #[inline(always)]
    fn offer<S: Simd>(
        &mut self,
        simd: S,
        column: &Column,
        point: &Point,
        target: usize,
        block: &mut [f64],
    ) {
        if point.x < column.edge {
            return;
        }
        let Some(&Anchor { x, value, slope }) = turning::nearest(&column.anchors, point.x) else {
            block[target] = 0.0;
            return;
        };
        let Equation { eigenvalue, barrier } = column.equation;
        let (distance, scale) = ((point.x - x) + point.x_rest, point.secant * point.cosecant);
        let entry = [eigenvalue, barrier, x, value, slope, distance, scale];
        for (field, number) in self.fields.iter_mut().zip(entry) {
            field[self.len] = number;
        }
        self.target[self.len] = target;
        self.len += 1;
        if self.len == Pack::<f64, S>::LANES {
            self.flush(simd, block);
        }
    }

    #[inline(always)]
    fn flush<S: Simd>(&mut self, simd: S, block: &mut [f64]) {
        if self.len == 0 {
            return;
        }
        let mut packs = [Pack::zero(simd); 7];
        for (pack, field) in packs.iter_mut().zip(&self.fields) {
            *pack = Pack::load(simd, field);
        }
        let [eigenvalue, barrier, x, value, slope, distance, scale] = packs;
        let values =
            Equation { eigenvalue, barrier }.advance([x, value, slope], distance)[0] * scale;
        for (&target, &value) in self.target[..self.len].iter().zip(values.lanes()) {
            block[target] = value;
        }
        self.len = 0;
    }
}
