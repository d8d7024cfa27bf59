//! One solve by any method, on the grid with its margin.

use super::C64;
use super::additive_ddm::AdditiveDdm;
use super::additive_sweep::AdditiveSweep;
use super::lippmann::Lippmann;
use super::local_solvers::{Builder, Needs};
use super::options::HelmholtzMethod as Method;
use super::polarized::Polarized;
use super::problem::{Setting, no_background};
use super::subdomain::End;
use super::sweep::Sweep;
use crate::structure::krylov::{Gmres, Map};
use crate::support::size::Size;
use crate::waves::multifrontal::Stencil;
use crate::{Convergence, Result};

type Preconditioner<'a> = &'a dyn Fn(&[C64], &mut [C64], &mut [u8]);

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
    pub fn needs(setting: &Setting) -> Result<Needs> {
        let mut needs = match setting.method {
            Method::Auto | Method::Direct | Method::Sweep => {
                Needs::new(setting, &Sweep::patches(setting)?)?
            }
            Method::AdditiveSweep => Needs::new(setting, &AdditiveSweep::patches(setting)?)?,
            Method::AdditiveDdm => AdditiveDdm::needs(setting)?,
            Method::PolarizedTraces => Polarized::needs(setting)?,
            Method::LippmannSchwinger => Lippmann::needs(setting)?,
        };
        let (len, [n0, n1, _]) = (setting.grid.len(), setting.grid.extents());
        if setting.method != Method::LippmannSchwinger {
            needs.stored = needs.stored + setting.pattern().size(len);
        }
        if setting.layer == End::Exact {
            let dense = Size::of::<C64>(Size::new(n0 * n1) * (n0 * n1));
            needs.building = needs.building + dense * (2 * needs.subdomains + 6);
        }
        let is_stationary = setting.method == Method::AdditiveDdm && setting.options.without_gmres;
        if setting.method != Method::PolarizedTraces && !is_stationary {
            needs.solving = needs.solving + setting.gmres.scratch_size(len);
        }
        Ok(Needs { solving: needs.solving + Size::of::<C64>(len) * 3, ..needs })
    }

    pub fn new(builder: &Builder) -> Result<Self> {
        let (setting, partition) = (builder.setting, builder.setting.partitions[2]);
        Ok(match setting.method {
            Method::Auto | Method::Direct | Method::Sweep => {
                let slabs = builder.subdomains(Sweep::patches(setting)?)?;
                Self::Sweep(setting.matrix()?, Sweep::new(setting.options.form, partition, slabs))
            }
            Method::AdditiveSweep => {
                let slabs = builder.subdomains(AdditiveSweep::patches(setting)?)?;
                Self::AdditiveSweep(setting.matrix()?, AdditiveSweep { partition, slabs })
            }
            Method::AdditiveDdm => Self::AdditiveDdm(setting.matrix()?, AdditiveDdm::new(builder)?),
            Method::PolarizedTraces => Self::Polarized(setting.matrix()?, Polarized::new(builder)?),
            Method::LippmannSchwinger => {
                let background =
                    setting.background.ok_or_else(|| no_background(setting.edge_speeds))?;
                Self::Lippmann(Lippmann::new(builder, background)?)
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

    /// From the source to the field over h².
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
