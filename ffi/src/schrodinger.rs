//! The nonlocal Schrödinger equation.

use core::ffi::{c_int, c_void};
use core::ptr;

use swallowtail::Result;
use swallowtail::schrodinger::{self, Schrodinger, SchrodingerOptions, Splitting};

use crate::boundary::{Call, Family, Options, buffer, enter};
use crate::refusal::{Checked, unknown_constant};
use crate::simd::{self, SWT_SIMD_AUTO, swt_simd};
use crate::status::swt_status;
use crate::types::swt_c64;

/// The most points of a Schrodinger plan's grid.
pub const SWT_SCHRODINGER_MAX_POINTS: usize = 1073741824;
const _: () = assert!(SWT_SCHRODINGER_MAX_POINTS == schrodinger::MAX_POINTS);

/// How a step combines the free motion with the potentials: one of `SWT_SPLITTING_*`.
pub type swt_splitting = c_int;

/// Strang splitting: half of the potentials act before the free motion, and half after. It is of
/// second order, and costs no more than Lie splitting.
pub const SWT_SPLITTING_STRANG: swt_splitting = 0;
/// Lie splitting: the potentials act after the free motion. It is of first order.
pub const SWT_SPLITTING_LIE: swt_splitting = 1;

/// A plan for time steps of i hbar U_t + (hbar^2/2) laplace(U) - V U - g (K * |U|^2) U = 0, where K
/// is a Gaussian of unit integral. Waves that reach the grid's edge leave through it.
pub struct swt_schrodinger;

impl Family for swt_schrodinger {
    type Plan = Schrodinger;

    const TAG: [u8; 4] = *b"schr";
}

/// Describes a Schrodinger plan, which keeps no array of the caller's. Call
/// `swt_schrodinger_options_init`, then set the extents, `spacing`, `hbar` and `step`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_schrodinger_options {
    /// The bytes of this struct, as `swt_schrodinger_options_init` sets them.
    pub struct_size: usize,
    /// The potential V at each point, with the first axis fastest; null, the default, for none.
    pub potential: *const f64,
    /// The points along the axis that runs fastest, at least 2.
    pub nx: usize,
    /// The points along the second axis; 0, the default, if there is none.
    pub ny: usize,
    /// The points along the third axis; 0, the default, if there is none.
    pub nz: usize,
    /// The distance between points, along every axis.
    pub spacing: f64,
    /// The reduced Planck constant. The mass is 1.
    pub hbar: f64,
    /// The time of a step, which must exceed that of `swt_schrodinger_least_step`.
    pub step: f64,
    /// The strength g of the interaction, which is negative for attraction; 0 by default.
    pub coupling: f64,
    /// The standard deviation of the interaction's kernel K, in the unit of `spacing`: at least 2.5
    /// spacings, or by default 0 for the local equation.
    pub kernel_width: f64,
    /// How a step combines the free motion with the potentials. The default is
    /// `SWT_SPLITTING_STRANG`.
    pub splitting: swt_splitting,
    /// The instruction set. The default is `SWT_SIMD_AUTO`.
    pub simd: swt_simd,
}

// SAFETY: numbers and pointers only, the size first, and an even count of each narrow kind.
unsafe impl Options for swt_schrodinger_options {
    /// The Rust options borrow their extents; see [`with_options`].
    type Rust = Self;

    fn defaults() -> Self {
        Self {
            struct_size: size_of::<Self>(),
            potential: ptr::null(),
            nx: 0,
            ny: 0,
            nz: 0,
            spacing: 0.0,
            hbar: 0.0,
            step: 0.0,
            coupling: 0.0,
            kernel_width: 0.0,
            splitting: SWT_SPLITTING_STRANG,
            simd: SWT_SIMD_AUTO,
        }
    }

    fn translate(self) -> Checked<Self> {
        Ok(self)
    }
}

/// Runs `work` on the core's form of the `given` options, which borrows their extents.
fn with_options<T>(
    call: &mut Call,
    given: *const swt_schrodinger_options,
    work: impl FnOnce(&SchrodingerOptions) -> Result<T>,
) -> Checked<T> {
    let given = call.options(given)?;
    let all = [given.nx, given.ny, given.nz];
    let extents = &all[..=all.iter().rposition(|&n| n > 0).unwrap_or(0)];
    let mut options = SchrodingerOptions::new(extents, given.spacing, given.hbar, given.step);
    // A grid past the limit is refused without a look at its potential.
    options.least_step()?;
    let len = if given.potential.is_null() { 0 } else { extents.iter().product() };
    options.potential = call.whole(buffer!(given.potential, len))?;
    options.coupling = given.coupling;
    options.kernel_width = given.kernel_width;
    options.simd = simd::level(given.simd)?;
    options.splitting = match given.splitting {
        SWT_SPLITTING_STRANG => Splitting::Strang,
        SWT_SPLITTING_LIE => Splitting::Lie,
        other => return Err(unknown_constant("splitting", other, "SWT_SPLITTING_*")),
    };
    Ok(work(&options)?)
}

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_schrodinger_options_init(
    options: *mut swt_schrodinger_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}

/// Gives in `least` the time that a step must exceed, for the options' grid to resolve the free
/// Green's function.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_schrodinger_least_step(
    options: *const swt_schrodinger_options,
    least: *mut f64,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let found = with_options(call, options, |options| options.least_step())?;
            call.answer(least, found)
        })
    }
}

/// Builds a `plan` for time steps of one length. Free it with `swt_schrodinger_destroy`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_schrodinger_create(
    options: *const swt_schrodinger_options,
    plan: *mut *mut swt_schrodinger,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let built = with_options(call, options, Schrodinger::new)?;
            call.adopt_plan(plan, || Ok(built))
        })
    }
}

/// Frees a Schrodinger plan. Does nothing for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_schrodinger_destroy(plan: *mut swt_schrodinger) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.destroy_plan(plan)) }
}

/// Gives in `state_len` the complex values of a state, one for each point of the grid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_schrodinger_lengths(
    plan: *const swt_schrodinger,
    state_len: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer(state_len, plan.points())
        })
    }
}

/// Gives the `bytes` of scratch that any number of steps need.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_schrodinger_scratch_bytes(
    plan: *const swt_schrodinger,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer(bytes, plan.scratch_bytes()?)
        })
    }
}

/// Advances one state in time, in place and without allocating.
///
/// - `steps`: the number of time steps.
/// - `state` (in, out): U at each point of the grid, with the first axis fastest.
/// - `masses` (out): the integral of |U|^2 at the start and after each step: steps + 1 values, or
///   as many as there is room for, perhaps none.
/// - `scratch`: the bytes that `swt_schrodinger_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_schrodinger_advance_c64(
    plan: *const swt_schrodinger,
    steps: usize,
    state: *mut swt_c64,
    state_len: usize,
    masses: *mut f64,
    masses_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            let state = call.output(buffer!(state, state_len), plan.points())?;
            let masses = call.output(buffer!(masses, masses_len), masses_len)?;
            let scratch = call.output(buffer!(scratch, scratch_bytes), plan.scratch_bytes()?)?;
            Ok(plan.advance(steps, state, masses, scratch)?)
        })
    }
}
