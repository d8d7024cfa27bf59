//! Analysis where no quadrature is exact: least squares, with the rings' areas as weights.
//!
//! Weighted so, synthesis is close to an isometry on any reasonable grid, and few steps are needed.
//! Near the grid's limit some harmonics are all but invisible, and the exact fit would blow up
//! whatever the data hold above lmax. So by default the iteration ends at a stall.

use super::super::Sht;
use super::super::fourier_stage::Weights;
use super::super::pipeline::Job;
use super::{Description, Translator};
use crate::kernels::scalar::all_finite;
use crate::structure::krylov::Lsqr;
use crate::support::arena::Arena;
use crate::support::refusal::explain;
use crate::support::size::Size;
use crate::transforms::legendre::cut::rounding_error;
use crate::{Convergence, Error, Operator, Real, Result};

pub(super) struct Iteration<'a> {
    plan: &'a Sht<'a>,
    fields: &'a Description,
    /// The form in which each field is solved for.
    unknown: Description,
    iterations: usize,
    /// The caller's, which is pursued past any stall.
    tolerance: Option<f64>,
}

impl<'a> Iteration<'a> {
    pub fn new(
        plan: &'a Sht,
        fields: &'a Description,
        iterations: usize,
        tolerance: Option<f64>,
    ) -> Result<Self> {
        let layout = &plan.recipe.layout;
        Ok(Self { plan, fields, unknown: fields.orthonormal(layout)?, iterations, tolerance })
    }

    fn lens(&self) -> (usize, usize) {
        (self.unknown.grid.len, self.unknown.coefficients.len)
    }

    fn job(&self) -> Job<'_> {
        Job::described(self.plan, &self.unknown, Weights::Root)
    }

    pub fn scratch_size(&self) -> Size {
        let ((rows, cols), factors) =
            (self.lens(), Translator::<f64>::size(&self.plan.recipe.layout));
        let solver = Lsqr::<f64>::scratch_size::<f64>((rows, cols))
            + self.job().scratch_size(self.plan.simd());
        Size::of::<f64>(rows) + Size::of::<f64>(cols) + factors * 2 + solver.max(factors * 4)
    }

    #[inline(never)]
    pub fn solve<T: Real>(
        &self,
        grid: &[T],
        coeffs: &mut [T],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let (layout, level, (rows, cols)) =
            (&self.plan.recipe.layout, self.plan.simd(), self.lens());
        let mut arena = Arena::new(scratch);
        let (data, solution) = (arena.take::<T>(rows), arena.take::<T>(cols));
        let from = Translator::new(&self.unknown, layout, level, false, &mut arena);
        let (to, scratch) =
            (Translator::new(self.fields, layout, level, true, &mut arena), arena.rest());
        if let Some(field) = (0..self.fields.count).find(|&field| !self.weigh(grid, field, data)) {
            return Err(explain!(
                Error::NotFinite,
                "field {field} of `grid` holds such a value, and analysis needs a finite one at every point"
            ));
        }

        let usual = self.plan.recipe.tolerance.unwrap_or(rounding_error(layout.lmax));
        let usual = T::from_f64(usual).max(T::epsilon() * T::from_f64(4.0));
        let solver = Lsqr {
            damping: T::zero(),
            tolerance: self
                .tolerance
                .map_or(usual, |own| T::from_f64(own).max(T::min_positive_value())),
            iterations: self.iterations,
            stops_at_stall: self.tolerance.is_none(),
        };
        let mut worst = Convergence::TRIVIAL;
        for field in 0..self.fields.count {
            self.weigh(grid, field, data);
            let own = solver.solve(self, data, solution, scratch)?;
            from.convert(solution, 0, &to, coeffs, field, scratch);
            worst.iterations = worst.iterations.max(own.iterations);
            worst.residual = worst.residual.max(own.residual);
            worst.converged &= own.converged;
        }
        Ok(Convergence::after(worst.iterations, self.iterations, worst.residual, worst.converged))
    }

    /// Packs one field of the `grid`, times the roots of the areas. Tells whether all is finite.
    fn weigh<T: Real>(&self, grid: &[T], field: usize, data: &mut [T]) -> bool {
        let (lattice, tables) = (&self.fields.grid, self.plan.tables::<T>());
        for (component, data) in data.chunks_exact_mut(self.plan.grid_len()).enumerate() {
            for (row, side) in tables.rows.iter().flat_map(|row| [(row, 0), (row, 1)]) {
                let Some(first) = row.first(side) else { continue };
                let start =
                    lattice.ring(field * lattice.components + component, first, row.points());
                let (values, weight) = (
                    grid[start..].iter().step_by(lattice.element),
                    T::from_f64(Weights::Root.of(row.area)),
                );
                data[first..][..row.points()]
                    .iter_mut()
                    .zip(values)
                    .for_each(|(to, &value)| *to = weight * value);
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
        self.job().scratch_size(self.plan.simd()).unaligned().get()
    }

    fn apply(&self, _: usize, x: &[T], y: &mut [T], scratch: &mut [u8]) -> Result<()> {
        self.job().onto_grid(x, y, scratch);
        Ok(())
    }

    fn apply_adjoint(&self, _: usize, x: &[T], y: &mut [T], scratch: &mut [u8]) -> Result<()> {
        self.job().onto_coefficients(x, y, scratch);
        Ok(())
    }
}
