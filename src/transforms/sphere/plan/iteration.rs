//! Analysis where no quadrature is exact: least squares, with the rings' areas as weights.
//!
//! Weighted so, synthesis is close to an isometry on any reasonable grid, and few steps are needed.
//! Near the grid's limit some harmonics are all but invisible, and the exact fit would blow up
//! whatever the data hold above lmax. So by default the iteration ends at a stall.

use super::super::geometry::Weights;
use super::super::layout::{CheckedFields, Input, Output, shared_output};
use super::super::options::Fields;
use super::super::pipeline::Pipeline;
use super::super::resources::PlanView;
use super::super::stages::Rewriter;
use crate::kernels::scalar::all_finite;
use crate::structure::krylov::{Landweber, Lsqr};
use crate::support::arena::Arena;
use crate::support::refusal::explain;
use crate::support::size::Size;
use crate::support::workspace::{Carve, measure};
use crate::transforms::legendre::cut::rounding_error;
use crate::{Convergence, Error, Operator, Real, Result};

/// By default the residual is not pursued below this many roundings of the data's precision.
const LEAST_ROUNDINGS: f64 = 4.0;

/// How the caller wants each field solved for.
#[derive(Clone, Copy)]
pub(super) struct Solver {
    /// The most iterations.
    pub iterations: usize,
    /// The caller's relative residual, which is pursued past any stall.
    tolerance: Option<f64>,
    /// Whether Jacobi's iteration takes the place of LSQR.
    jacobi: bool,
}

impl Solver {
    pub fn of(&Fields { iterations, tolerance, jacobi, .. }: &Fields) -> Self {
        Self { iterations, tolerance, jacobi }
    }
}

/// The least-squares problem of a call. As an [`Operator`] it is one field's weighted synthesis.
pub(super) struct Iteration<'a> {
    plan: PlanView<'a>,
    fields: &'a CheckedFields,
    /// The form in which each field is solved for.
    unknown: CheckedFields,
    solver: Solver,
}

struct IterationWorkspace<'a, T> {
    /// One field's packed grid, times the roots of the areas.
    data: &'a mut [T],
    /// Its coefficients, in the form of the unknown.
    solution: &'a mut [T],
    /// From that form to the caller's.
    rewriter: Rewriter<'a, T>,
    /// The scratch of LSQR and of the transforms in it.
    solver: &'a mut [u8],
}

impl<'a, T: Real> IterationWorkspace<'a, T> {
    fn carve(scratch: &mut impl Carve<'a>, problem: &'a Iteration) -> Self {
        let (rows, cols) = problem.lens();
        let forms = [&problem.unknown, problem.fields];
        Self {
            data: scratch.array(rows),
            solution: scratch.array(cols),
            rewriter: Rewriter::carve(scratch, problem.plan.layout(), forms),
            solver: scratch.remainder(|| {
                Lsqr::<T>::scratch_size::<T>((rows, cols)) + problem.pipeline().scratch_size()
            }),
        }
    }
}

impl<'a> Iteration<'a> {
    pub fn new(plan: PlanView<'a>, fields: &'a CheckedFields, solver: Solver) -> Result<Self> {
        Ok(Self { plan, fields, unknown: fields.orthonormal(plan.layout())?, solver })
    }

    /// The reals in one field's grid, and in its coefficients.
    fn lens(&self) -> (usize, usize) {
        (self.unknown.grid.len, self.unknown.coefficients.len)
    }

    fn pipeline(&self) -> Pipeline<'_> {
        Pipeline::for_fields(self.plan, &self.unknown, Weights::RootOfArea)
    }

    /// The aligned scratch, in either precision.
    pub fn scratch_size(&self) -> Size {
        measure(|tally| IterationWorkspace::<f64>::carve(tally, self))
    }

    /// Refuses a `grid` with a value that is not finite.
    pub fn check<T: Real>(&self, grid: Input<T>, scratch: &mut [u8]) -> Result<()> {
        let data = IterationWorkspace::carve(&mut Arena::new(scratch), self).data;
        match (0..self.fields.count).find(|&field| !self.weigh(grid, field, data)) {
            None => Ok(()),
            Some(field) => Err(explain!(
                Error::NotFinite,
                "field {field} of `grid` holds such a value, and analysis needs a finite one at every point"
            )),
        }
    }

    /// Solves for each field of a [checked](Self::check) `grid` in turn, and reports on the worst of them
    /// and of some `earlier` fields.
    #[inline(never)]
    pub fn solve<T: Real>(
        &self,
        grid: Input<T>,
        coeffs: Output<T>,
        earlier: Convergence,
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let IterationWorkspace { data, solution, mut rewriter, solver: scratch } =
            IterationWorkspace::carve(&mut Arena::new(scratch), self);
        let usual =
            self.plan.parameters.tolerance.unwrap_or(rounding_error(self.plan.layout().lmax));
        let usual = T::from_f64(usual).max(T::epsilon() * T::from_f64(LEAST_ROUNDINGS));
        let Solver { iterations, tolerance, jacobi } = self.solver;
        let stops_at_stall = tolerance.is_none();
        let tolerance =
            tolerance.map_or(usual, |own| T::from_f64(own).max(T::min_positive_value()));
        let lsqr = Lsqr { damping: T::zero(), tolerance, iterations, stops_at_stall };
        let mut worst = earlier;
        for field in 0..self.fields.count {
            self.weigh(grid, field, data);
            let own = match jacobi {
                true => Landweber { tolerance, iterations }.solve(self, data, solution, scratch)?,
                false => lsqr.solve(self, data, solution, scratch)?,
            };
            rewriter.rewrite([solution; 2], 0, coeffs, field);
            worst.iterations = worst.iterations.max(own.iterations);
            worst.residual = worst.residual.max(own.residual);
            worst.converged &= own.converged;
        }
        Ok(Convergence::after(worst.iterations, iterations, worst.residual, worst.converged))
    }

    /// Packs one field of the `grid`, times the roots of the areas. Tells whether all is finite.
    fn weigh<T: Real>(&self, grid: Input<T>, field: usize, data: &mut [T]) -> bool {
        let strides = &self.fields.grid;
        let pairs = self.plan.tables::<T>().pairs;
        for (component, data) in data.chunks_exact_mut(self.plan.layout().grid_len).enumerate() {
            for (pair, side) in pairs.iter().flat_map(|pair| [(pair, 0), (pair, 1)]) {
                let Some(first) = pair.start(side) else { continue };
                let ring =
                    strides.ring(field * strides.components + component, first, pair.points());
                let weight = T::from_f64(self.fields.ring_factors(Weights::RootOfArea).of(pair));
                for (points, start) in strides.stretches(ring, pair.points()) {
                    let values = grid[component][start..].iter().step_by(strides.element);
                    let own = &mut data[first..][points];
                    own.iter_mut().zip(values).for_each(|(to, &value)| *to = weight * value);
                }
            }
        }
        all_finite(data)
    }
}

impl<T: Real> Operator<T> for Iteration<'_> {
    fn shape(&self) -> (usize, usize) {
        self.lens()
    }

    fn scratch_bytes(&self, _: usize) -> Result<usize> {
        self.pipeline().scratch_size().unaligned().get()
    }

    fn apply(&self, _: usize, x: &[T], y: &mut [T], scratch: &mut [u8]) -> Result<()> {
        self.pipeline().synthesis([x; 2], shared_output(y), scratch);
        Ok(())
    }

    fn apply_adjoint(&self, _: usize, x: &[T], y: &mut [T], scratch: &mut [u8]) -> Result<()> {
        self.pipeline().analysis([x; 2], shared_output(y), scratch);
        Ok(())
    }
}
