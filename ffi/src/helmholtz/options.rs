//! Which medium is solved, and by which method.

use core::ffi::{c_int, c_void};
use core::ptr;

use swallowtail::helmholtz::{
    self, HelmholtzMethod, HelmholtzOptions, HelmholtzStencil, SweepForm, Transmission,
};

use crate::boundary::{Call, Extents, Options, buffer, enter, nonzero};
use crate::callbacks::swt_progress;
use crate::refusal::{Checked, require_unreserved, unknown_constant};
use crate::simd::{self, SWT_SIMD_AUTO, swt_simd};
use crate::status::swt_status;

/// The most points of a Helmholtz grid with its absorbing layer.
pub const SWT_HELMHOLTZ_MAX_UNKNOWNS: usize = 1073741824;
const _: () = assert!(SWT_HELMHOLTZ_MAX_UNKNOWNS == helmholtz::MAX_UNKNOWNS);

/// How the Helmholtz equation is solved: one of `SWT_HELMHOLTZ_*`.
pub type swt_helmholtz_method = c_int;

/// The direct method, unless the grid is large or that is over budget; then a sweep.
pub const SWT_HELMHOLTZ_AUTO: swt_helmholtz_method = 0;
/// The direct method: a sparse factorization of the whole grid.
pub const SWT_HELMHOLTZ_DIRECT: swt_helmholtz_method = 1;
/// A sweeping preconditioner, which runs forward and back through slabs of the grid. The options
/// `form` and `transmission` choose its kind.
pub const SWT_HELMHOLTZ_SWEEP: swt_helmholtz_method = 2;
/// The additive sweeping preconditioner: waves leave each slab in both directions, independently.
pub const SWT_HELMHOLTZ_ADDITIVE_SWEEP: swt_helmholtz_method = 3;
/// Additive domain decomposition: overlapping boxes pass sources to all their neighbours at each
/// step.
pub const SWT_HELMHOLTZ_ADDITIVE_DDM: swt_helmholtz_method = 4;
/// The method of polarized traces, which iterates on the up- and down-going waves between layers
/// that are cut into cells.
pub const SWT_HELMHOLTZ_POLARIZED_TRACES: swt_helmholtz_method = 5;
/// The Lippmann-Schwinger integral equation of a two-dimensional scatterer in a constant medium, to
/// fourth order.
pub const SWT_HELMHOLTZ_LIPPMANN_SCHWINGER: swt_helmholtz_method = 6;

/// How a sweep passes waves from slab to slab: one of `SWT_SWEEP_*`.
pub type swt_sweep_form = c_int;

/// A block LU sweep: each slab is open behind and closed ahead. With a PML this is the moving-PML
/// preconditioner.
pub const SWT_SWEEP_BLOCK_LU: swt_sweep_form = 0;
/// A Schwarz sweep: each slab is open on both sides, and corrects the residual within it.
pub const SWT_SWEEP_SCHWARZ: swt_sweep_form = 1;
/// A source transfer sweep: sources are moved forward through overlapping slabs.
pub const SWT_SWEEP_SOURCE_TRANSFER: swt_sweep_form = 2;
/// A single-layer sweep: one layer of sources stands for the wave that enters a slab.
pub const SWT_SWEEP_SINGLE_LAYER: swt_sweep_form = 3;

/// What stands for the rest of the grid at a slab's open side: one of `SWT_TRANSMISSION_*`.
pub type swt_transmission = c_int;

/// A slab's open side has a thin absorbing layer (PML).
pub const SWT_TRANSMISSION_PML: swt_transmission = 0;
/// A slab's open side has an impedance condition, which absorbs waves that meet it squarely. It
/// takes less memory than a PML, and more iterations.
pub const SWT_TRANSMISSION_IMPEDANCE: swt_transmission = 1;
/// A slab's open side has the dense Schur complement, with which one sweep is a direct solve.
pub const SWT_TRANSMISSION_EXACT: swt_transmission = 2;

/// The finite differences of the Helmholtz equation: one of `SWT_STENCIL_*`.
pub type swt_stencil = c_int;

/// Five points in two dimensions and seven in three, of second order. Over ten wavelengths it needs about 30
/// points in each.
pub const SWT_STENCIL_STANDARD: swt_stencil = 0;
/// Nine points in two dimensions and 27 in three, whose weights follow the local wavelength. It needs 4 to 6
/// points in each.
pub const SWT_STENCIL_COMPACT: swt_stencil = 1;

const STENCILS: [(swt_stencil, HelmholtzStencil); 2] = [
    (SWT_STENCIL_STANDARD, HelmholtzStencil::Standard),
    (SWT_STENCIL_COMPACT, HelmholtzStencil::Compact),
];
pub(super) const METHODS: [(swt_helmholtz_method, HelmholtzMethod); 7] = [
    (SWT_HELMHOLTZ_AUTO, HelmholtzMethod::Auto),
    (SWT_HELMHOLTZ_DIRECT, HelmholtzMethod::Direct),
    (SWT_HELMHOLTZ_SWEEP, HelmholtzMethod::Sweep),
    (SWT_HELMHOLTZ_ADDITIVE_SWEEP, HelmholtzMethod::AdditiveSweep),
    (SWT_HELMHOLTZ_ADDITIVE_DDM, HelmholtzMethod::AdditiveDdm),
    (SWT_HELMHOLTZ_POLARIZED_TRACES, HelmholtzMethod::PolarizedTraces),
    (SWT_HELMHOLTZ_LIPPMANN_SCHWINGER, HelmholtzMethod::LippmannSchwinger),
];
const FORMS: [(swt_sweep_form, SweepForm); 4] = [
    (SWT_SWEEP_BLOCK_LU, SweepForm::BlockLu),
    (SWT_SWEEP_SCHWARZ, SweepForm::Schwarz),
    (SWT_SWEEP_SOURCE_TRANSFER, SweepForm::SourceTransfer),
    (SWT_SWEEP_SINGLE_LAYER, SweepForm::SingleLayer),
];
const TRANSMISSIONS: [(swt_transmission, Transmission); 3] = [
    (SWT_TRANSMISSION_PML, Transmission::Pml),
    (SWT_TRANSMISSION_IMPEDANCE, Transmission::Impedance),
    (SWT_TRANSMISSION_EXACT, Transmission::Exact),
];

/// Describes a Helmholtz plan. Call `swt_helmholtz_options_init`, then set the extents, `speed`,
/// `spacing` and `omega`. Any other option that is 0 takes its default, unless it says otherwise,
/// and a method ignores the options of the others. The plan borrows none of the arrays.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_helmholtz_options {
    /// The bytes of this struct, as `swt_helmholtz_options_init` sets them.
    pub struct_size: usize,
    /// The speed c at each point of the grid, with x fastest. Beyond the grid, it stays as it is on
    /// the edge.
    pub speed: *const f64,
    /// The points along x.
    pub nx: usize,
    /// The points along y.
    pub ny: usize,
    /// The points along z, or 0 in two dimensions.
    pub nz: usize,
    /// The most iterations of a solve; 500 by default.
    pub iterations: usize,
    /// The most bytes for building the plan and solving a `batch`; by default there is no limit.
    pub memory_budget: usize,
    /// The fields of one call that the budget allows for; 1 by default. Any number may be solved.
    pub batch: usize,
    /// Threads that factor and solve, even one field; 1 by default. No result depends
    /// on them.
    pub threads: usize,
    /// The points of the absorbing layer that are added on each side, from 2 to 1024.
    pub pml_points: usize,
    /// The points of the absorbing layers between subdomains, from 2 to 1024.
    pub inner_pml_points: usize,
    /// The slabs, boxes or cells along x; 0 leaves this to the method.
    pub parts_x: usize,
    /// The slabs, boxes or cells along y; 0 leaves this to the method.
    pub parts_y: usize,
    /// The slabs, boxes or cells along z; 0 leaves this to the method.
    pub parts_z: usize,
    /// Slabs or layers follow one another along x for 1, y for 2 and z for 3; by default along the
    /// last of the longest axes.
    pub sweep_axis: usize,
    /// The points by which the boxes of `SWT_HELMHOLTZ_ADDITIVE_DDM` overlap, from 3; 6 by default.
    pub overlap: usize,
    /// The steps of `SWT_HELMHOLTZ_ADDITIVE_DDM` in one preconditioning; by default the boxes along
    /// all axes together.
    pub steps: usize,
    /// The iterations after which GMRES restarts, up to 1024. Each takes two vectors of scratch.
    pub restart: usize,
    /// Is told how far the factoring has come, and may cancel it. The default is null.
    pub progress: swt_progress,
    /// Passed to `progress`.
    pub progress_user: *mut c_void,
    /// The distance h between points, along every axis, in the speed's unit of length.
    pub spacing: f64,
    /// The angular frequency, in radians per unit of time. Time goes as exp(-i omega t).
    pub omega: f64,
    /// The relative l2 residual at which a solve stops; 1e-6 by default.
    pub tolerance: f64,
    /// The strength C of an absorbing layer of width w, whose damping at depth t is (C/w)(t/w)^2.
    /// It has the speed's unit.
    pub pml_strength: f64,
    /// For `SWT_SWEEP_BLOCK_LU` and the additive sweep: their slabs are built for omega + i damping.
    pub damping: f64,
    /// The relative error allowed in a sweep's fronts as Kronecker products, or in the Green's
    /// matrices of polarized traces. 0 keeps them dense. The default is -1, which leaves it to the
    /// library.
    pub compression: f64,
    /// The speed of incident fields, and around a Lippmann-Schwinger scatterer. By default it is
    /// that on the grid's edge, which must then be constant to 1%.
    pub background_speed: f64,
    /// How the equation is solved. The default is `SWT_HELMHOLTZ_AUTO`.
    pub method: swt_helmholtz_method,
    /// How `SWT_HELMHOLTZ_SWEEP` passes waves from slab to slab. The default is
    /// `SWT_SWEEP_BLOCK_LU`.
    pub form: swt_sweep_form,
    /// The condition on the open sides of the slabs of `SWT_HELMHOLTZ_SWEEP`. The default is
    /// `SWT_TRANSMISSION_PML`.
    pub transmission: swt_transmission,
    /// If not 0, `SWT_HELMHOLTZ_ADDITIVE_DDM` is a solver by itself, with each step an iteration.
    pub without_gmres: c_int,
    /// The instruction set. The default is `SWT_SIMD_AUTO`.
    pub simd: swt_simd,
    /// Reserved for later versions; must be 0.
    pub reserved: c_int,
    /// The quality factor Q, from 1, which makes the wavenumber (omega/c)(1 + i/(2Q)).
    pub quality: *const f64,
    /// The values in `quality`: one for all points, or one for each. The default, 0, means no attenuation.
    pub quality_len: usize,
    /// The density rho in -rho div(grad(u) / rho), in any unit.
    pub density: *const f64,
    /// The values in `density`: one for all points, or one for each. The default, 0, means a constant one.
    pub density_len: usize,
    /// The distance between points along x, in place of `spacing`. None may exceed 100 times another.
    pub spacing_x: f64,
    /// The distance between points along y, in place of `spacing`.
    pub spacing_y: f64,
    /// The distance between points along z, in place of `spacing`.
    pub spacing_z: f64,
    /// The finite differences. The default is `SWT_STENCIL_STANDARD`.
    pub stencil: swt_stencil,
    /// Unless 0, the field is zero on the first points along x, as pressure is at the surface of the sea.
    pub free_surface: c_int,
    /// Unless 0, `SWT_HELMHOLTZ_POLARIZED_TRACES` iterates on polarized traces between the cells of a layer
    /// too. By default it factors that system, which solves sooner.
    pub inner_traces: c_int,
    /// Reserved for later versions; must be 0.
    pub reserved_end: c_int,
    /// The squared refractive index n^2, which makes the squared wavenumber n^2 (omega/c)^2. It may be zero
    /// or negative, as past a plasma's cut-off. Only `SWT_HELMHOLTZ_LIPPMANN_SCHWINGER` takes it, and the
    /// other methods refuse it. Without a `background_speed` it must be 1 on the grid's edge, to 2%.
    pub squared_index: *const f64,
    /// The values in `squared_index`: one for each point. The default, 0, means that it is 1 everywhere.
    pub squared_index_len: usize,
}

/// The value of `compression` that leaves it to the library, since 0 means dense.
const DEFAULT_COMPRESSION: f64 = -1.0;

// SAFETY: numbers and pointers only, the size first, and an even count of each narrow kind.
unsafe impl Options for swt_helmholtz_options {
    /// The Rust options borrow their extents; see [`swt_helmholtz_options::with`].
    type Rust = Self;

    fn defaults() -> Self {
        Self {
            struct_size: size_of::<Self>(),
            speed: ptr::null(),
            nx: 0,
            ny: 0,
            nz: 0,
            iterations: 0,
            memory_budget: 0,
            batch: 1,
            threads: 1,
            pml_points: 0,
            inner_pml_points: 0,
            parts_x: 0,
            parts_y: 0,
            parts_z: 0,
            sweep_axis: 0,
            overlap: 0,
            steps: 0,
            restart: 0,
            progress: None,
            progress_user: ptr::null_mut(),
            spacing: 0.0,
            omega: 0.0,
            tolerance: 0.0,
            pml_strength: 0.0,
            damping: 0.0,
            compression: DEFAULT_COMPRESSION,
            background_speed: 0.0,
            method: SWT_HELMHOLTZ_AUTO,
            form: SWT_SWEEP_BLOCK_LU,
            transmission: SWT_TRANSMISSION_PML,
            without_gmres: 0,
            simd: SWT_SIMD_AUTO,
            reserved: 0,
            quality: ptr::null(),
            quality_len: 0,
            density: ptr::null(),
            density_len: 0,
            spacing_x: 0.0,
            spacing_y: 0.0,
            spacing_z: 0.0,
            stencil: SWT_STENCIL_STANDARD,
            free_surface: 0,
            inner_traces: 0,
            reserved_end: 0,
            squared_index: ptr::null(),
            squared_index_len: 0,
        }
    }

    fn translate(self) -> Checked<Self> {
        require_unreserved(self.reserved == 0 && self.reserved_end == 0)?;
        Ok(self)
    }
}

/// The core's value of a C `constant`. A refusal gives the option's `name` and its `constants`.
fn look_up<T: Copy>(
    list: &[(c_int, T)],
    constant: c_int,
    [name, constants]: [&str; 2],
) -> Checked<T> {
    let found = list.iter().find(|(other, _)| *other == constant);
    found.map(|&(_, value)| value).ok_or_else(|| unknown_constant(name, constant, constants))
}

impl swt_helmholtz_options {
    /// Lends the Rust options to `work`.
    pub(crate) fn with<T>(
        &self,
        call: &mut Call,
        work: impl FnOnce(&mut Call, HelmholtzOptions) -> Checked<T>,
    ) -> Checked<T> {
        let extents = Extents::checked([self.nx, self.ny, self.nz], SWT_HELMHOLTZ_MAX_UNKNOWNS)?;
        let speed = call.whole(buffer!(self.speed, extents.points))?;
        let mut options = HelmholtzOptions::new(extents.all(), speed, self.spacing, self.omega);
        options.method = look_up(&METHODS, self.method, ["method", "SWT_HELMHOLTZ_*"])?;
        options.form = look_up(&FORMS, self.form, ["form", "SWT_SWEEP_*"])?;
        options.transmission =
            look_up(&TRANSMISSIONS, self.transmission, ["transmission", "SWT_TRANSMISSION_*"])?;
        options.tolerance = nonzero(self.tolerance);
        options.iterations = nonzero(self.iterations).unwrap_or(options.iterations);
        options.memory_budget = nonzero(self.memory_budget);
        options.batch = self.batch.max(1);
        options.threads = self.threads.max(1);
        options.simd = simd::level(self.simd)?;
        options.pml_points = nonzero(self.pml_points);
        options.pml_strength = nonzero(self.pml_strength);
        options.inner_pml_points = nonzero(self.inner_pml_points);
        options.parts = [self.parts_x, self.parts_y, self.parts_z];
        options.sweep_axis = self.sweep_axis.checked_sub(1);
        options.damping = self.damping;
        options.compression = Some(self.compression).filter(|&value| value != DEFAULT_COMPRESSION);
        options.overlap = nonzero(self.overlap).unwrap_or(options.overlap);
        options.steps = nonzero(self.steps);
        options.restart = nonzero(self.restart);
        options.without_gmres = self.without_gmres != 0;
        options.background_speed = nonzero(self.background_speed);
        options.stencil = look_up(&STENCILS, self.stencil, ["stencil", "SWT_STENCIL_*"])?;
        options.inner_traces = self.inner_traces != 0;
        options.free_surface = self.free_surface != 0;
        options.quality = call.whole(buffer!(self.quality, self.quality_len))?;
        options.density = call.whole(buffer!(self.density, self.density_len))?;
        options.squared_index = call.whole(buffer!(self.squared_index, self.squared_index_len))?;
        let spacings = [self.spacing_x, self.spacing_y, self.spacing_z]
            .map(|own| nonzero(own).unwrap_or(self.spacing));
        options.spacings = &spacings[..extents.all().len()];
        work(call, options)
    }
}

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_helmholtz_options_init(
    options: *mut swt_helmholtz_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}
