//! The traces on the *walls* between a layer's cells, from those of each cell's own field.
//!
//! Each is given by the Green's formulas of the two cells beside it (2.15 and 2.16), which makes a
//! block tridiagonal system.

use std::vec::Vec;

use super::compress::{CompressedMatrix, compress};
use super::system::{self, GreenRequest, PolarizedSystem, trace_range, unknowns};
use super::trace::{AFTER, BEFORE, Couplings, TracePair, interfaces, pairs};
use crate::kernels::linalg::{Matrix, invert};
use crate::structure::krylov::Gmres;
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;
use crate::support::team::Team;
use crate::waves::C64;
use crate::waves::helmholtz::local_solvers::{BuildContext, add};
use crate::waves::helmholtz::problem::DiscreteProblem;
use crate::{Error, Operator, Result, SimdLevel};

/// The iteration between cells is part of the outer one's matrix, so it gets this share of the
/// tolerance. It needs no report: the outer one measures the true residual.
const INNER_TOLERANCE_SHARE: f64 = 0.01;
/// The most iterations between cells, and those of one cycle.
const INNER_ITERATIONS: [usize; 2] = [100, 20];

/// A cell's dense Green's matrix between its walls. Rows and columns are ordered as
/// `[wall][row of the layer][before, after]`, with zeros for a wall that it lacks.
pub(super) type WallMatrix = Matrix<C64>;

pub(super) struct Walls {
    /// The rows of the layer.
    height: usize,
    /// For each wall.
    couplings: Vec<Couplings>,
    /// For the LU factors: each wall's inverse pivot, and the Green's matrix through the cell before
    /// it. For the iteration: each cell's Green's matrix from both its walls to each.
    matrices: Vec<[CompressedMatrix; 2]>,
    /// Present for polarized traces (section 4.2.1), and absent for block LU (section 4.2.2).
    gmres: Option<Gmres>,
}

/// The iteration between cells, if the options ask for one.
pub(super) fn inner_gmres(problem: &DiscreteProblem) -> Option<Gmres> {
    let ([iterations, restart], tolerance) =
        (INNER_ITERATIONS, INNER_TOLERANCE_SHARE * problem.gmres.tolerance);
    problem.options.inner_traces.then_some(Gmres { tolerance, iterations, restart })
}

impl Walls {
    /// Between these `cells`. `tolerance` is that of compression.
    pub fn new(
        context: &BuildContext,
        cells: &[WallMatrix],
        couplings: Vec<Couplings>,
        tolerance: f64,
    ) -> Result<Self> {
        let (level, gmres, len) =
            (context.problem.level, inner_gmres(context.problem), cells[0].rows / 2);
        let lines = [0..len, len..2 * len];
        let part = |matrix: &Matrix<C64>, to: usize, from: &[_]| {
            compress(matrix, &lines[to..=to], from, tolerance, level)
        };
        let mut matrices = heap::with_capacity(cells.len())?;
        if gmres.is_some() {
            matrices = context.workers.map(cells.len(), |cell| {
                Ok([part(&cells[cell], BEFORE, &lines)?, part(&cells[cell], AFTER, &lines)?])
            })?;
        } else {
            let mut previous = None;
            for (wall, beside) in cells.windows(2).enumerate() {
                let earlier = previous.as_ref().map(|pivot| (pivot, &couplings[wall - 1]));
                let mut pivot = pivot([&beside[0], &beside[1]], &couplings[wall], earlier, level)?;
                invert(level, &mut pivot.values, &mut heap::filled(0, len)?);
                matrices
                    .push([part(&pivot, 0, &lines[..1])?, part(&beside[0], AFTER, &lines[..1])?]);
                previous = Some(pivot);
            }
        }
        Ok(Self { height: len / 2, couplings, matrices, gmres })
    }

    pub fn matrices(&self) -> &[CompressedMatrix] {
        self.matrices.as_flattened()
    }

    /// The scratch of [`Self::solve`] on one thread, if a product with a matrix takes `product`.
    pub fn scratch_size(&self, product: Size) -> Size {
        let (walls, height) = (self.couplings.len(), self.height);
        let lines = (Size::of::<TracePair>(2 * height) * 2 + product).unaligned();
        let Some(gmres) = &self.gmres else { return lines };
        let vectors = Size::of::<C64>(unknowns(walls, height)) * 2;
        (vectors + system::scratch_size(gmres, [walls, height], lines, 1)).unaligned()
    }

    /// Writes the `sources` that stand for a `wall`'s one of the `traces`, for the cell that has it
    /// on this `side`.
    pub fn sources(
        &self,
        side: usize,
        wall: usize,
        traces: &[TracePair],
        sources: &mut [TracePair],
    ) {
        self.couplings[wall].set_sources(
            side,
            &traces[wall * self.height..][..self.height],
            sources,
        );
    }

    /// Writes the layer's `traces`, `[wall][row]`, from those of the cells' `own` fields,
    /// `[cell][side][row]`.
    pub fn solve(
        &self,
        team: Team,
        own: &[TracePair],
        traces: &mut [TracePair],
        scratch: &mut [u8],
    ) -> Result<()> {
        let (walls, height) = (self.couplings.len(), self.height);
        // What leaves the cells before and after each wall.
        let leaving = own[height..].chunks_exact(2 * height).map(|both| both.split_at(height));
        let Some(gmres) = &self.gmres else {
            for (trace, (down, up)) in traces.chunks_exact_mut(height).zip(leaving) {
                trace
                    .iter_mut()
                    .zip(down)
                    .zip(up)
                    .for_each(|((pair, down), up)| *pair = [down[0], up[1]]);
            }
            return self.substitute(traces, scratch);
        };
        let mut arena = Arena::new(scratch);
        let [given, found] = [(); 2].map(|()| arena.take::<C64>(unknowns(walls, height)));
        for (wall, (down, up)) in leaving.enumerate() {
            given[trace_range(AFTER, [wall, walls], height)].copy_from_slice(down.as_flattened());
            given[trace_range(BEFORE, [wall, walls], height)].copy_from_slice(up.as_flattened());
        }
        let green =
            &|request: GreenRequest, field: &mut [TracePair], _: Team, scratch: &mut [u8]| {
                let mut arena = Arena::new(scratch);
                let x = arena.take::<TracePair>(2 * height);
                x.fill([C64::ZERO; 2]);
                for (side, _) in interfaces(request.subdomain, walls) {
                    x[side * height..][..height].copy_from_slice(request.sources[side]);
                }
                let matrix = &self.matrices[request.subdomain][request.side];
                matrix.apply(1, x.as_flattened(), field.as_flattened_mut(), arena.rest())
            };
        let system = PolarizedSystem { couplings: &self.couplings, points: height, green };
        system.solve(team, gmres, (given, found), &mut [], arena.rest())?;
        traces.copy_from_slice(&pairs(found)[..traces.len()]);
        Ok(())
    }

    /// Solves in place, by forward and backward substitution with the block LU factors.
    fn substitute(&self, traces: &mut [TracePair], scratch: &mut [u8]) -> Result<()> {
        let mut arena = Arena::new(scratch);
        let height = self.height;
        let [x, y] = [(); 2].map(|()| arena.take::<TracePair>(height));
        let scratch = arena.rest();
        for (wall, [pivot, through]) in self.matrices.iter().enumerate() {
            y.fill([C64::ZERO; 2]);
            if wall > 0 {
                self.sources(BEFORE, wall - 1, traces, x);
                through.apply(1, x.as_flattened(), y.as_flattened_mut(), scratch)?;
            }
            let own = &mut traces[wall * height..][..height];
            y.iter_mut().zip(&*own).for_each(|(y, own)| *y = [own[0] + y[0], own[1]]);
            pivot.apply(1, y.as_flattened(), own.as_flattened_mut(), scratch)?;
        }
        for (wall, beside) in self.matrices.windows(2).enumerate().rev() {
            let ([pivot, _], [_, through]) = (&beside[0], &beside[1]);
            self.sources(AFTER, wall + 1, traces, x);
            through.apply_transpose(1, x.as_flattened(), y.as_flattened_mut(), scratch)?;
            y.iter_mut().for_each(|pair| pair[0] = C64::ZERO);
            pivot.apply(1, y.as_flattened(), x.as_flattened_mut(), scratch)?;
            add(traces[wall * height..][..height].as_flattened_mut(), x.as_flattened());
        }
        Ok(())
    }
}

/// The diagonal block of the LU factors for the interface between two `cells`, given the inverse of
/// the `earlier` interface's block, with that interface's couplings.
fn pivot(
    cells: [&WallMatrix; 2],
    couplings: &Couplings,
    earlier: Option<(&Matrix<C64>, &Couplings)>,
    level: SimdLevel,
) -> Result<Matrix<C64>> {
    let (height, len) = (cells[0].rows / 4, cells[0].rows / 2);
    // What each entry of the trace on wall `from` adds to the cell's own value in each row of wall `to`.
    let response = |cell: &WallMatrix, couplings: &Couplings, [to, from]: [usize; 2]| {
        let mut response = Matrix::zeros(height, len)?;
        for ([source, j], entry) in couplings.formula(from) {
            let green = cell.col(from * len + source)[to * len + 1 - to..].iter().step_by(2);
            response
                .col_mut(j)
                .iter_mut()
                .zip(green)
                .for_each(|(sum, green)| *sum += green * entry);
        }
        Ok::<Matrix<C64>, Error>(response)
    };
    let own =
        [response(cells[0], couplings, [AFTER; 2])?, response(cells[1], couplings, [BEFORE; 2])?];
    let mut block = Matrix::from_fn(len, len, |i, j| f64::from(i == j) - own[i % 2].at(i / 2, j))?;
    if let Some((inverse, earlier)) = earlier {
        let forth = response(cells[0], earlier, [AFTER, BEFORE])?;
        let back = response(cells[0], couplings, [BEFORE, AFTER])?;
        let columns = Matrix::from_fn(len, height, |i, k| inverse.at(i, 2 * k + 1))?;
        let echo = forth.product(&columns, level)?.product(&back, level)?;
        for j in 0..len {
            block
                .col_mut(j)
                .iter_mut()
                .step_by(2)
                .zip(echo.col(j))
                .for_each(|(sum, term)| *sum -= term);
        }
    }
    Ok(block)
}
