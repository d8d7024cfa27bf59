//! One solve by any method, on the grid with its margin.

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
use crate::structure::krylov::{Gmres, Map};
use crate::support::size::Size;
use crate::waves::multifrontal::Stencil;
use crate::{Convergence, Result};

/// Takes a source, the field to write, and scratch.
type Preconditioner<'a> = &'a dyn Fn(&[C64], &mut [C64], &mut [u8]);

/// One method, with the matrix of the whole grid if it needs that.
#[expect(clippy::large_enum_variant, reason = "a plan holds only one")]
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
        let (len, [n0, n1, _]) = (problem.grid.len(), problem.grid.extents());
        if problem.method != Method::LippmannSchwinger {
            memory.stored = memory.stored + problem.pattern().size(len);
        }
        if problem.transmission == Boundary::Exact {
            let dense = Size::of::<C64>(Size::new(n0 * n1) * (n0 * n1));
            memory.building = memory.building + dense * (2 * memory.matrices + 6);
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
            Method::PolarizedTraces => Self::Polarized(problem.matrix()?, Polarized::new(context)?),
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

    pub fn scratch_size(&self, gmres: &Gmres) -> Size {
        match self {
            Self::Sweep(a, sweep) => gmres.scratch_size(a.len()) + sweep.scratch_size(a),
            Self::AdditiveSweep(a, sweep) => gmres.scratch_size(a.len()) + sweep.scratch_size(a),
            Self::AdditiveDdm(a, ddm) if ddm.steps.is_none() => ddm.scratch_size(a),
            Self::AdditiveDdm(a, ddm) => gmres.scratch_size(a.len()) + ddm.scratch_size(a),
            Self::Polarized(a, traces) => traces.scratch_size(a, gmres),
            Self::Lippmann(lippmann) => lippmann.scratch_size(gmres),
        }
    }

    /// From the source to the field over h², which are the two `vectors` on the padded grid.
    /// `history` gets the relative residual after each iteration that it has room for.
    pub fn solve(
        &self,
        gmres: &Gmres,
        vectors: (&[C64], &mut [C64]),
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let (a, preconditioner): (_, Preconditioner) = match self {
            Self::Sweep(a, sweep) => (a, &|f, u, scratch| sweep.apply(a, f, u, scratch)),
            Self::AdditiveSweep(a, sweep) => (a, &|f, u, scratch| sweep.apply(a, f, u, scratch)),
            Self::AdditiveDdm(a, ddm) => match ddm.steps {
                Some(steps) => (a, &move |f, u, scratch| ddm.apply(a, steps, f, u, scratch)),
                None => return Ok(ddm.solve(a, gmres, vectors, history, scratch)),
            },
            Self::Polarized(a, traces) => return traces.solve(a, gmres, vectors, history, scratch),
            Self::Lippmann(lippmann) => return lippmann.solve(gmres, vectors, history, scratch),
        };
        let system: Map = &|x, y, _| {
            a.multiply(x, y);
            Ok(())
        };
        let inverse: Map = &|x, y, scratch| {
            preconditioner(x, y, scratch);
            Ok(())
        };
        gmres.solve([system, inverse], vectors, history, scratch)
    }
}
