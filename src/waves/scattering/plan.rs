//! The plan: the compressed impedance matrix, and solves with it.

use core::f64::consts::FRAC_PI_2;
use core::fmt;

use super::C64;
use super::compress::TriangleBuilder;
use super::mesh::SegmentMesh;
use super::options::ScatteringOptions;
use super::preconditioned::Preconditioned;
use super::triangle::TriangleBlock;
use crate::kernels::linalg::vectors::norm;
use crate::kernels::scalar::require_finite;
use crate::structure::krylov::Cocg;
use crate::support::arena::Arena;
use crate::support::error::require_len;
use crate::support::progress::Monitor;
use crate::support::size::Size;
use crate::support::workers::Workers;
use crate::{Complex, Convergence, Operator, Progress, Result, SimdLevel};

/// Curves at one wavelength, ready for any number of incident fields.
///
/// Time goes as exp(+iωt). A current is η₀ times the surface current density on a segment, so it
/// has the unit of the electric field. As an [`Operator`] the plan is the impedance matrix, which
/// takes currents to the incident field that drives them.
pub struct Scattering {
    pub(super) mesh: SegmentMesh,
    pub(super) simd: SimdLevel,
    pub(super) workers: Workers,
    system: Preconditioned,
    solver: Cocg,
    summary: ScatteringSummary,
}

/// The size and accuracy of the compressed matrix.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ScatteringSummary {
    /// The number of segments after any subdivision, and so of unknowns.
    pub segments: usize,
    /// The bytes of the matrix, which is also its own preconditioner.
    pub stored_bytes: usize,
    /// The largest rank within a butterfly.
    pub max_rank: usize,
    /// The relative l2 residual at which a solve stops.
    pub tolerance: f64,
    /// The error allowed in the matrix, relative to its diagonal in the Frobenius norm.
    pub matrix_tolerance: f64,
    /// The matrix's error on sampled rows and columns of every block, relative to its diagonal.
    pub measured_error: f64,
}

/// Where one current flows, in the vertices' unit.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Segment {
    /// The x and y of the segment's midpoint.
    pub midpoint: [f64; 2],
    /// The segment's length, from end to end.
    pub length: f64,
}

impl Scattering {
    /// Checks and subdivides the curves, and compresses their impedance matrix.
    ///
    /// # Errors
    /// [`Error::ZeroLengthSegment`](crate::Error::ZeroLengthSegment), which counts the caller's
    /// segments over all curves;
    /// [`Error::OutsideDomain`](crate::Error::OutsideDomain) for a vertex that is not finite;
    /// [`Error::InvalidArgument`](crate::Error::InvalidArgument) for
    /// segments with the same midpoint; and errors that name an option, a limit or the budget.
    pub fn new(options: &ScatteringOptions) -> Result<Self> {
        Self::with_progress(options, None)
    }

    /// As [`Self::new`], and reports its `progress` to a listener that may cancel the build.
    ///
    /// # Errors
    /// As [`Self::new`], or [`Error::Cancelled`](crate::Error::Cancelled).
    pub fn with_progress(options: &ScatteringOptions, progress: Option<Progress>) -> Result<Self> {
        options.check()?;
        let simd = SimdLevel::resolve(options.simd)?;
        let mesh = SegmentMesh::new(options)?;
        let [tolerance, matrix_tolerance] = options.tolerances(mesh.extent)?;
        let workers = Workers::start(options.threads)?;
        let builder = TriangleBuilder {
            mesh: &mesh,
            tolerance: matrix_tolerance,
            budget: options.memory_budget.unwrap_or(usize::MAX),
            simd,
            bytes: size_of_val(&mesh.midpoints[..]).into(),
        };
        let (triangle, measured_error) = builder.build(&workers, &Monitor::new(progress))?;
        let rank = |stored_block: &TriangleBlock| match stored_block {
            TriangleBlock::Leaf { .. } => 0,
            TriangleBlock::OffDiagonal { plan, .. } => plan.summary().max_rank,
        };
        let summary = ScatteringSummary {
            segments: mesh.len(),
            stored_bytes: builder.bytes.into_inner(),
            max_rank: triangle.stored_blocks.iter().map(rank).max().unwrap_or(0),
            tolerance,
            matrix_tolerance,
            measured_error,
        };
        let system = Preconditioned::new(triangle, &mesh)?;
        let solver = Cocg { tolerance, iterations: options.iterations };
        Ok(Self { mesh, simd, workers, system, solver, summary })
    }

    /// The matrix's size, tolerances and measured error.
    pub fn summary(&self) -> ScatteringSummary {
        self.summary
    }

    /// The segments, in the order of the currents.
    pub fn segments(&self) -> impl ExactSizeIterator<Item = Segment> {
        let SegmentMesh { wavelength, origin, midpoints, lengths, .. } = &self.mesh;
        midpoints.iter().zip(lengths).map(move |(midpoint, length)| {
            let Complex { re, im } = origin + midpoint * wavelength;
            Segment { midpoint: [re, im], length: length * wavelength }
        })
    }

    /// The bytes of scratch that [`Self::solve`] needs.
    ///
    /// # Errors
    /// If that does not fit the address space.
    pub fn solve_scratch_bytes(&self) -> Result<usize> {
        // The preconditioned right-hand side, and one more vector than a product needs.
        let len = self.mesh.len();
        let product = self.scratch_bytes(1)?;
        (Size::of::<C64>(len) * 2 + Cocg::scratch_size(len) + product).unaligned().get()
    }

    /// Finds the currents that an incident field drives. It does not allocate.
    ///
    /// - `incident` holds the field at each midpoint, and `currents` gets each segment's current,
    ///   in the order of [`Self::segments`].
    /// - `report` gets the iterations, and the residual of the compressed matrix without
    ///   preconditioning.
    /// - `scratch` has at least [`Self::solve_scratch_bytes`] bytes.
    ///
    /// # Errors
    /// [`Error::NotConverged`](crate::Error::NotConverged), which still writes the best currents
    /// found and their `report`.
    /// Otherwise if a buffer is too short or the field is not finite.
    pub fn solve(
        &self,
        incident: &[Complex<f64>],
        currents: &mut [Complex<f64>],
        report: &mut Convergence,
        scratch: &mut [u8],
    ) -> Result<()> {
        let len = self.mesh.len();
        require_len("incident", len, incident.len())?;
        require_len("currents", len, currents.len())?;
        require_len("scratch", self.solve_scratch_bytes()?, scratch.len())?;
        let incident = &incident[..len];
        let currents = &mut currents[..len];
        require_finite("incident", incident, "the incident field must be finite")?;

        let system = &self.system;
        let mut arena = Arena::new(scratch);
        let b = arena.take::<C64>(len);
        let scratch = arena.rest();
        b.copy_from_slice(incident);
        system.transform_rhs(b, scratch)?;
        let original = &mut |iterate: &[C64], scratch: &mut [u8]| {
            let mut arena = Arena::new(scratch);
            let [x, misfit] = [len; 2].map(|len| arena.take::<C64>(len));
            let scratch = arena.rest();
            x.copy_from_slice(iterate);
            system.recover_solution(x, scratch)?;
            self.system.triangle.multiply(x, misfit, scratch)?;
            misfit.iter_mut().zip(incident).for_each(|(misfit, field)| *misfit -= field);
            Ok(norm(misfit) / norm(incident))
        };
        *report = self.solver.solve(system, b, currents, Some(original), scratch)?;
        system.recover_solution(currents, scratch)?;
        currents.iter_mut().zip(self.weights()).for_each(|(current, weight)| *current /= weight);
        report.require_converged(self.solver.tolerance)
    }

    /// κ w / 4 for each segment of length w, with κ the wavenumber. The impedance matrix is G times
    /// their diagonal.
    pub(super) fn weights(&self) -> impl ExactSizeIterator<Item = f64> {
        self.mesh.lengths.iter().map(|length| FRAC_PI_2 * length)
    }

    /// The impedance matrix, or its adjoint, times so many `fields`. The adjoint has the weights
    /// after G, and G between two conjugations.
    fn product(
        &self,
        is_adjoint: bool,
        fields: usize,
        (x, y): (&[C64], &mut [C64]),
        scratch: &mut [u8],
    ) -> Result<()> {
        let len = self.mesh.len();
        let total = (Size::new(len) * fields).get()?;
        require_len("x", total, x.len())?;
        require_len("y", total, y.len())?;
        require_len("scratch", self.scratch_bytes(fields)?, scratch.len())?;
        let mut arena = Arena::new(scratch);
        let input = arena.take::<C64>(len);
        let scratch = arena.rest();
        for (x, y) in x[..total].chunks_exact(len).zip(y.chunks_exact_mut(len)) {
            for ((input, x), weight) in input.iter_mut().zip(x).zip(self.weights()) {
                *input = if is_adjoint { x.conj() } else { x * weight };
            }
            self.system.triangle.multiply(input, y, scratch)?;
            if is_adjoint {
                y.iter_mut().zip(self.weights()).for_each(|(y, weight)| *y = y.conj() * weight);
            }
        }
        Ok(())
    }
}

impl Operator<Complex<f64>> for Scattering {
    fn shape(&self) -> (usize, usize) {
        (self.mesh.len(), self.mesh.len())
    }

    fn scratch_bytes(&self, _fields: usize) -> Result<usize> {
        (Size::of::<C64>(self.mesh.len()) + self.system.triangle.scratch).unaligned().get()
    }

    fn apply(&self, fields: usize, x: &[C64], y: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        self.product(false, fields, (x, y), scratch)
    }

    fn apply_adjoint(
        &self,
        fields: usize,
        x: &[C64],
        y: &mut [C64],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.product(true, fields, (x, y), scratch)
    }
}

impl fmt::Debug for Scattering {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Scattering").field("summary", &self.summary).finish_non_exhaustive()
    }
}
