//! The Helmholtz equation on a grid: the plan, and solves.

pub(crate) mod options;
pub(crate) mod survey;

use core::ffi::{c_int, c_void};
use core::mem::MaybeUninit;
use std::vec::Vec;

use swallowtail::helmholtz::{Helmholtz, HelmholtzSummary};
use swallowtail::{Complex, Convergence, Error};

use self::options::{METHODS, swt_helmholtz_method, swt_helmholtz_options};
use crate::boundary::{Buffers, Call, Element, Family, Out, buffers, enter, total};
use crate::callbacks::WithProgress;
use crate::refusal::{Checked, out_of_memory};
use crate::status::swt_status;
use crate::types::{swt_c64, swt_convergence};

/// A plan that solves -rho div(grad(u) / rho) - k^2 u = f with outgoing waves, in one medium at one
/// frequency, for any number of sources f.
pub struct swt_helmholtz;

impl Family for swt_helmholtz {
    type Plan = Helmholtz;

    const TAG: [u8; 4] = *b"helm";
}

// SAFETY: it has the same layout, and holds any bits.
unsafe impl Element for swt_convergence {
    type Rust = MaybeUninit<Self>;
}

/// The method of a Helmholtz plan, its sizes, and the accuracy to expect.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_helmholtz_info {
    /// The points of the grid, and so of a field.
    pub points: usize,
    /// The points of the absorbing layer that are added on each side of the grid.
    pub pml_points: usize,
    /// The number of subdomains whose matrices are factored.
    pub subdomains: usize,
    /// The bytes of the plan. An estimate takes nothing as compressed.
    pub stored_bytes: usize,
    /// The most bytes in use while building the plan or solving a batch, which `memory_budget`
    /// limits.
    pub estimated_bytes: usize,
    /// The relative l2 residual at which a solve stops.
    pub tolerance: f64,
    /// The speed of incident fields, if it was given or the speed on the grid's edge is constant;
    /// else 0.
    pub background_speed: f64,
    /// The method that was asked for, or chosen.
    pub method: swt_helmholtz_method,
    /// Reserved for later versions; always 0.
    pub reserved: c_int,
    /// The error of phase, in radians, to expect of a wave that crosses the grid. While it is small,
    /// it is also that wave's relative error, whatever the residual.
    pub phase_error: f64,
}

impl From<HelmholtzSummary> for swt_helmholtz_info {
    fn from(found: HelmholtzSummary) -> Self {
        let method = METHODS.iter().find(|(_, method)| *method == found.method);
        Self {
            points: found.points,
            pml_points: found.pml_points,
            subdomains: found.subdomains,
            stored_bytes: found.stored_bytes,
            estimated_bytes: found.estimated_bytes,
            tolerance: found.tolerance,
            background_speed: found.background_speed.unwrap_or_default(),
            method: method.map_or(0, |&(constant, _)| constant),
            reserved: 0,
            phase_error: found.phase_error,
        }
    }
}

/// Describes the plan that `swt_helmholtz_create` would make, without factoring and whatever the
/// budget. Pass `sizeof *summary` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_helmholtz_estimate(
    options: *const swt_helmholtz_options,
    summary: *mut swt_helmholtz_info,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            call.options(options)?.with(call, |call, options| {
                call.answer_sized(summary, size, Helmholtz::estimate(&options)?.into())
            })
        })
    }
}

/// Factors a medium into a new `plan`, once for any number of sources. Free it with
/// `swt_helmholtz_destroy`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_helmholtz_create(
    options: *const swt_helmholtz_options,
    plan: *mut *mut swt_helmholtz,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let given = call.options(options)?;
            given.with(call, |call, options| {
                let wanted = WithProgress::new(options, given.progress, given.progress_user);
                call.build_plan(plan, &wanted, Helmholtz::with_progress)
            })
        })
    }
}

/// Frees a Helmholtz plan. Does nothing for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_helmholtz_destroy(plan: *mut swt_helmholtz) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.destroy_plan(plan)) }
}

/// Fills `summary` with the plan's method and sizes. Pass `sizeof *summary` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_helmholtz_summary(
    plan: *const swt_helmholtz,
    summary: *mut swt_helmholtz_info,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let found = call.plan(plan)?.summary();
            call.answer_sized(summary, size, found.into())
        })
    }
}

/// Gives the complex values of `fields` sources, in `f_len`, and of their solutions, in `u_len`.
/// Both are `fields` times the grid's points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_helmholtz_lengths(
    plan: *const swt_helmholtz,
    fields: usize,
    f_len: *mut usize,
    u_len: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let len = total(call.plan(plan)?.summary().points, fields)?;
            call.answer_pair([f_len, u_len], (len, len))
        })
    }
}

/// Gives the `bytes` of scratch for solving `fields` sources in one call. It grows with them only
/// up to the plan's threads, or for the direct method 16 times those.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_helmholtz_scratch_bytes(
    plan: *const swt_helmholtz,
    fields: usize,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer(bytes, plan.scratch_bytes(fields)?)
        })
    }
}

/// The caller's buffers for a report on each field, and for the history of residuals.
type SolveReports = (Out<swt_convergence>, Out<f64>);

/// The checked buffers of a solve.
pub(crate) struct SolveArguments<'a> {
    input: &'a [Complex<f64>],
    output: &'a mut [Complex<f64>],
    reports: &'a mut [MaybeUninit<swt_convergence>],
    /// The core's reports, of which those are copies.
    found: Vec<Convergence>,
    history: &'a mut [f64],
    scratch: &'a mut [u8],
}

impl SolveArguments<'_> {
    /// For so many `fields` of so many `points`, which need so many `bytes` of scratch.
    pub fn new(
        call: &mut Call,
        fields: usize,
        (points, bytes): (usize, swallowtail::Result<usize>),
        buffers: Buffers<swt_c64, swt_c64>,
        (reports, history): SolveReports,
    ) -> Checked<Self> {
        let len = total(points, fields)?;
        let (input, output, scratch) = call.buffers(buffers, [len, len, bytes?])?;
        let reports = call.output(reports, fields)?;
        let history = call.output(history, history.len)?;
        let mut found = Vec::new();
        found
            .try_reserve_exact(fields)
            .map_err(|_| out_of_memory(fields.saturating_mul(size_of::<Convergence>())))?;
        found.resize(fields, Convergence::default());
        Ok(Self { input, output, reports, found, history, scratch })
    }

    /// Passes them to a `solve`, in the order of [`Helmholtz::solve`].
    pub fn pass(
        mut self,
        solve: impl FnOnce(
            &[Complex<f64>],
            &mut [Complex<f64>],
            &mut [Convergence],
            &mut [f64],
            &mut [u8],
        ) -> swallowtail::Result<()>,
    ) -> Checked<()> {
        let outcome = solve(self.input, self.output, &mut self.found, self.history, self.scratch);
        if let Ok(()) | Err(Error::NotConverged) = outcome {
            for (report, found) in self.reports.iter_mut().zip(self.found) {
                report.write(found.into());
            }
        }
        Ok(outcome?)
    }
}

fn solve(
    call: &mut Call,
    (plan, is_incident): (*const swt_helmholtz, bool),
    fields: usize,
    buffers: Buffers<swt_c64, swt_c64>,
    outcomes: SolveReports,
) -> Checked<()> {
    let plan = call.plan(plan)?;
    let sizes = (plan.summary().points, plan.scratch_bytes(fields));
    let work = if is_incident { Helmholtz::scatter } else { Helmholtz::solve };
    SolveArguments::new(call, fields, sizes, buffers, outcomes)?
        .pass(|f, u, reports, history, scratch| work(plan, fields, f, u, reports, history, scratch))
}

/// Solves the Helmholtz equation for each source. With `SWT_ERROR_NOT_CONVERGED` every output is
/// still written, and each report has the true residual.
///
/// - `fields`: the number of sources.
/// - `f` (in): a value at each point of the grid for each source, with x fastest.
/// - `u` (out): the solutions, laid out as `f`.
/// - `reports` (out): `fields` reports, one for each source.
/// - `history` (out): history_len / fields entries for each source, perhaps none. They get the
///   relative residual after every iteration that they have room for, and then zeros.
/// - `scratch`: the bytes that `swt_helmholtz_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_helmholtz_solve_c64(
    plan: *const swt_helmholtz,
    fields: usize,
    f: *const swt_c64,
    f_len: usize,
    u: *mut swt_c64,
    u_len: usize,
    reports: *mut swt_convergence,
    reports_len: usize,
    history: *mut f64,
    history_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let buffers = buffers!(f, f_len, u, u_len, scratch, scratch_bytes);
    let outcomes = buffers!(reports, reports_len, history, history_len);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| solve(call, (plan, false), fields, buffers, outcomes)) }
}

/// Finds the field that the medium scatters from each incident field. The sum of the two is the
/// total field.
///
/// - `fields`: the number of incident fields.
/// - `incident` (in): for each, a wave of the background speed at every point of the grid, with x
///   fastest.
/// - `scattered` (out): the scattered fields, laid out as `incident`.
/// - `reports`, `history`, `scratch`: as for `swt_helmholtz_solve_c64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_helmholtz_scatter_c64(
    plan: *const swt_helmholtz,
    fields: usize,
    incident: *const swt_c64,
    incident_len: usize,
    scattered: *mut swt_c64,
    scattered_len: usize,
    reports: *mut swt_convergence,
    reports_len: usize,
    history: *mut f64,
    history_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let buffers =
        buffers!(incident, incident_len, scattered, scattered_len, scratch, scratch_bytes);
    let outcomes = buffers!(reports, reports_len, history, history_len);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| solve(call, (plan, true), fields, buffers, outcomes)) }
}
