//! Leng and Ju, *An additive overlapping domain decomposition method for the Helmholtz equation*,
//! Algorithm 3.1, in two or three dimensions.
//!
//! Each node has one owner. The residual of the blended field is exactly the sources that wait on
//! their boxes' own nodes, so where the steps die out the field solves the grid's equation.

mod boxes;
mod patch;
mod steps;

pub(super) use self::boxes::AdditiveDdm;
use super::C64;
use super::ranks::Ranks;
use crate::structure::krylov::{Gmres, Space, inner_product};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::support::team::Team;
use crate::waves::multifrontal::Stencil;
use crate::{Convergence, Result};

/// As a solver, it gives up once the relative residual reaches this.
const DIVERGED: f64 = 1e6;

/// Sets its second argument to the grid's matrix times the first.
type Product<'a> = &'a dyn Fn(&[C64], &mut [C64]) -> Result<()>;

impl AdditiveDdm {
    pub fn scratch_size(&self, matrix: &Stencil, threads: usize) -> Size {
        let residual = Size::of::<C64>(if self.steps.is_some() { 0 } else { matrix.len() });
        let sources = Size::of::<C64>(Size::new(self.len_of(self.matrices.len())) * self.lists);
        let fields = Size::of::<C64>(self.len_of(self.patches.len())) * 2
            + Size::of::<u8>(self.patches.len());
        (residual + sources + fields + self.boxes.scratch_size(1) * threads).unaligned()
    }

    /// u ≈ A⁻¹ f, after the steps of one preconditioning.
    pub fn apply(
        &self,
        (team, ranks): (Team, Option<Ranks>),
        a: &Stencil,
        (f, u): (&[C64], &mut [C64]),
        scratch: &mut [u8],
    ) -> Result<()> {
        let mut arena = Arena::new(scratch);
        let mut state = self.start(team, a, f, &mut arena);
        let scratch = arena.rest();
        let steps = self.steps.unwrap_or(0);
        for step in 0..steps {
            self.solve_boxes((team, ranks), step, &mut state, scratch)?;
            if step + 1 < steps {
                self.pass_sources(team, step, &mut state);
            }
        }
        self.blend(team, a, state.totals, u);
        Ok(())
    }

    /// Takes steps until the residual meets the tolerance in `limits`. `history` gets the relative
    /// residual after each step that it has room for.
    pub fn solve(
        &self,
        (space, ranks): (Space, Option<Ranks>),
        (a, multiply): (&Stencil, Product),
        limits: &Gmres,
        (f, u): (&[C64], &mut [C64]),
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let mut arena = Arena::new(scratch);
        let (size, team) = (space.norm(inner_product(f, f))?, space.team);
        let mut state = self.start(team, a, f, &mut arena);
        let misfit = arena.take::<C64>(f.len());
        let scratch = arena.rest();
        let mut iterations = 0;
        let mut residual = f64::from(size > 0.0);
        u.fill(C64::ZERO);
        while residual > limits.tolerance && residual < DIVERGED && iterations < limits.iterations {
            self.solve_boxes((team, ranks), iterations, &mut state, scratch)?;
            self.pass_sources(team, iterations, &mut state);
            self.blend(team, a, state.totals, u);
            multiply(u, misfit)?;
            residual = space.norm(space.subtract_from(f, misfit))? / size;
            if let Some(entry) = history.get_mut(iterations) {
                *entry = residual;
            }
            iterations += 1;
        }
        Ok(Convergence::after(
            iterations,
            limits.iterations,
            residual,
            residual <= limits.tolerance,
        ))
    }
}
