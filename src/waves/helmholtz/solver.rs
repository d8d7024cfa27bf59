//! Solves by any method, on the grid with its margin.

use super::C64;
use super::additive_ddm::AdditiveDdm;
use super::additive_sweep::AdditiveSweep;
use super::lippmann::Lippmann;
use super::local_solvers::{BuildContext, MemoryEstimate};
use super::options::HelmholtzMethod as Method;
use super::polarized::Polarized;
use super::problem::{DiscreteProblem, no_background};
use super::subdomain::Boundary;
use super::sweep::Sweep;
use crate::kernels::magnitude::scaled_squares;
use crate::structure::krylov::{Gmres, Map, Space};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::support::team::Team;
use crate::waves::multifrontal::{BLOCK_FIELDS, Factor, Stencil};
use crate::{Convergence, Result, SimdLevel};

/// One method, with the matrix of the whole grid if it needs that.
pub(super) enum Solver {
    /// The direct method is a sweep through one slab, which GMRES refines if it must.
    Sweep(Stencil, Sweep),
    AdditiveSweep(Stencil, AdditiveSweep),
    AdditiveDdm(Stencil, AdditiveDdm),
    Polarized(Stencil, Polarized),
    Lippmann(Lippmann),
}

impl Solver {
    /// The memory that [`Self::new`] and one solve will take.
    pub fn estimate_memory(problem: &DiscreteProblem) -> Result<MemoryEstimate> {
        let mut memory = match problem.method {
            Method::Auto | Method::Direct | Method::Sweep => {
                MemoryEstimate::new(problem, &Sweep::subdomains(problem)?)?
            }
            Method::AdditiveSweep => {
                MemoryEstimate::new(problem, &AdditiveSweep::subdomains(problem)?)?
            }
            Method::AdditiveDdm => AdditiveDdm::estimate_memory(problem)?,
            Method::PolarizedTraces => Polarized::estimate_memory(problem)?,
            Method::LippmannSchwinger => Lippmann::estimate_memory(problem)?,
        };
        let [n0, n1, _] = problem.grid.extents();
        let len = n0 * n1 * problem.planes().len();
        if problem.method == Method::AdditiveSweep {
            (memory.each_thread, memory.solving) =
                (memory.solving, memory.solving + Size::of::<C64>(len));
        }
        if problem.method != Method::LippmannSchwinger {
            memory.stored = memory.stored + problem.pattern().size(len);
        }
        if problem.transmission == Boundary::Exact {
            let dense = Size::of::<C64>(Size::new(n0 * n1) * (n0 * n1));
            memory.building = memory.building + dense * (2 * memory.matrices + 8);
        }
        let is_stationary = problem.method == Method::AdditiveDdm && problem.options.without_gmres;
        if problem.method != Method::PolarizedTraces && !is_stationary {
            memory.solving = memory.solving + problem.gmres.scratch_size(len);
        }
        Ok(MemoryEstimate { solving: memory.solving + Size::of::<C64>(len) * 3, ..memory })
    }

    pub fn new(context: &BuildContext) -> Result<Self> {
        let problem = context.problem;
        let partition = context.problem.partitions[2];
        Ok(match problem.method {
            Method::Auto | Method::Direct | Method::Sweep => {
                let slabs = context.factor_differences(Sweep::subdomains(problem)?)?;
                Self::Sweep(problem.matrix()?, Sweep::new(problem.options.form, partition, slabs))
            }
            Method::AdditiveSweep => {
                let slabs = context.factor_differences(AdditiveSweep::subdomains(problem)?)?;
                Self::AdditiveSweep(problem.matrix()?, AdditiveSweep { partition, slabs })
            }
            Method::AdditiveDdm => Self::AdditiveDdm(problem.matrix()?, AdditiveDdm::new(context)?),
            Method::PolarizedTraces => {
                let matrix = problem.matrix()?;
                let traces = Polarized::new(context, &matrix)?;
                Self::Polarized(matrix, traces)
            }
            Method::LippmannSchwinger => {
                let background =
                    problem.background.ok_or_else(|| no_background(problem.edge_speeds))?;
                Self::Lippmann(Lippmann::new(context, background)?)
            }
        })
    }

    pub fn bytes(&self) -> Size {
        match self {
            Self::Sweep(a, sweep) => a.size() + sweep.slabs.bytes(),
            Self::AdditiveSweep(a, sweep) => a.size() + sweep.slabs.bytes(),
            Self::AdditiveDdm(a, ddm) => {
                ddm.matrices.iter().fold(a.size() + ddm.boxes.bytes(), |sum, own| sum + own.size())
            }
            Self::Polarized(a, traces) => a.size() + traces.bytes(),
            Self::Lippmann(lippmann) => lippmann.bytes(),
        }
    }

    /// The scratch of [`Self::solve_block`] for so many `fields`.
    pub fn block_scratch_size(&self, gmres: &Gmres, level: SimdLevel, fields: usize) -> Size {
        let Self::Sweep(a, _) = self else { return self.scratch_size(gmres, 1) };
        Factor::block_scratch_size(level, a.len(), fields).max(self.scratch_size(gmres, 1))
    }

    /// [`Self::solve`] by the direct method for each vector in `f`, at most [`BLOCK_FIELDS`], all at once. One
    /// whose residual is too large is solved again by itself, and refined.
    pub fn solve_block(
        &self,
        (gmres, level): (&Gmres, SimdLevel),
        (f, u): (&[C64], &mut [C64]),
        reports: &mut [Convergence],
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<()> {
        let Self::Sweep(a, sweep) = self else { unreachable!("the direct method is a sweep") };
        let len = a.len();
        sweep.slabs.solve_block(f, u, scratch);

        // A plane of the matrix serves all fields while it is in the cache.
        let residual = Arena::new(scratch).take::<C64>(a.plane_len());
        let mut squares = [[0.0; 2]; BLOCK_FIELDS];
        for plane in 0..a.extents[2] {
            for ((f, u), [given, left]) in
                f.chunks_exact(len).zip(u.chunks_exact(len)).zip(&mut squares)
            {
                residual.copy_from_slice(&f[a.plane_range(plane..plane + 1)]);
                *given += scaled_squares(residual, 1.0);
                a.subtract_at(level, (0, u), (plane, residual));
                *left += scaled_squares(residual, 1.0);
            }
        }
        let share = history.len() / reports.len();
        for (field, (report, [given, left])) in reports.iter_mut().zip(squares).enumerate() {
            let (own, history) =
                (field * len..(field + 1) * len, &mut history[field * share..][..share]);
            let residual = (left / given).sqrt();
            *report = match residual <= gmres.tolerance {
                true => Convergence::after(1, gmres.iterations, residual, true),
                false => self.solve(
                    Team::ALONE,
                    gmres,
                    (&f[own.clone()], &mut u[own]),
                    history,
                    scratch,
                )?,
            };
            if report.iterations == 1 {
                history.iter_mut().take(1).for_each(|entry| *entry = report.residual);
            }
        }
        Ok(())
    }

    /// The scratch of a solve that so many `threads` share.
    pub fn scratch_size(&self, gmres: &Gmres, threads: usize) -> Size {
        match self {
            Self::Sweep(a, sweep) => gmres.scratch_size(a.len()) + sweep.scratch_size(a, threads),
            Self::AdditiveSweep(a, sweep) => {
                gmres.scratch_size(a.len()) + sweep.scratch_size(a, threads)
            }
            Self::AdditiveDdm(a, ddm) if ddm.steps.is_none() => ddm.scratch_size(a, threads),
            Self::AdditiveDdm(a, ddm) => gmres.scratch_size(a.len()) + ddm.scratch_size(a, threads),
            Self::Polarized(a, traces) => traces.scratch_size(a, gmres, threads),
            Self::Lippmann(lippmann) => lippmann.scratch_size(gmres, threads),
        }
    }

    /// From the source to the field over h², which are the two `vectors` on the padded grid.
    /// `history` gets the relative residual after each iteration that it has room for.
    pub fn solve(
        &self,
        team: Team,
        gmres: &Gmres,
        vectors: (&[C64], &mut [C64]),
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let a = match self {
            Self::Sweep(a, _) | Self::AdditiveSweep(a, _) | Self::AdditiveDdm(a, _) => a,
            Self::Polarized(a, traces) => {
                return traces.solve(team, a, gmres, vectors, history, scratch);
            }
            Self::Lippmann(lippmann) => {
                return lippmann.solve(team, gmres, vectors, history, scratch);
            }
        };
        let multiply = &|x: &[C64], y: &mut [C64]| {
            a.multiply(team, x, y);
            Ok(())
        };
        if let Self::AdditiveDdm(_, ddm @ AdditiveDdm { steps: None, .. }) = self {
            return ddm.solve(
                (Space::local(team), None),
                (a, multiply),
                gmres,
                vectors,
                history,
                scratch,
            );
        }
        let inverse: Map = &|f, u, scratch| {
            match self {
                Self::Sweep(_, sweep) => sweep.apply(team, a, f, u, scratch),
                Self::AdditiveSweep(_, sweep) => sweep.apply(team, a, f, u, scratch),
                Self::AdditiveDdm(_, ddm) => ddm.apply((team, None), a, (f, u), scratch)?,
                Self::Polarized(..) | Self::Lippmann(_) => {}
            }
            Ok(())
        };
        gmres.solve(team, [&|x, y, _| multiply(x, y), inverse], vectors, history, scratch)
    }
}
