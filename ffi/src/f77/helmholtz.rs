//! The Helmholtz equation, and surveys in its medium. All reals are `REAL*8`.

use core::ptr;
use std::vec::Vec;

use super::arguments::{Array, Integer, Scalar, check};
use super::exports::subroutines;
use super::handles::Handle;
use super::transform::{family, with_work};
use crate::boundary::Options;
use crate::helmholtz::options::swt_helmholtz_options;
use crate::helmholtz::survey::*;
use crate::helmholtz::*;
use crate::refusal::{Checked, out_of_memory};
use crate::status::{SWT_ERROR_NOT_CONVERGED, SWT_OK, swt_status};
use crate::types::swt_convergence;

/// What C is given for a report, until it writes one.
const UNWRITTEN: swt_convergence = swt_convergence { residual: 0.0, iterations: 0, converged: 0 };

family! {
    destroy: helmholtz_destroy = swt_helmholtz_destroy;
    work: helmholtz_work = swt_helmholtz_scratch_bytes;
}

subroutines! {
    fn helmholtz_create(
        nx: Integer, ny: Integer, nz: Integer, spacings: Array, speed: Array,
        quality_len: Integer, quality: Array, density_len: Integer, density: Array,
        free_surface: Integer, stencil: Integer, method: Integer, threads: Integer,
        omega: Scalar<f64>, tolerance: Scalar<f64>, plan: Handle
    ) {
        let mut options = swt_helmholtz_options::defaults();
        [options.nx, options.ny, options.nz] = [nx.count()?, ny.count()?, nz.count()?];
        let spacing = |axis: usize| spacings.at::<f64>(axis).get();
        [options.spacing_x, options.spacing_y] = [spacing(0), spacing(1)];
        options.spacing_z = if options.nz > 0 { spacing(2) } else { 0.0 };
        options.speed = speed.pointer();
        (options.quality, options.quality_len) = (quality.pointer(), quality_len.count()?);
        (options.density, options.density_len) = (density.pointer(), density_len.count()?);
        options.free_surface = (free_surface.get() != 0).into();
        (options.stencil, options.method) = (stencil.choice()?, method.choice()?);
        options.threads = threads.count()?;
        (options.omega, options.tolerance) = (omega.get(), tolerance.get());
        // SAFETY: our own variables, and the crate's contract.
        plan.adopt(swt_helmholtz_destroy, |plan| unsafe { swt_helmholtz_create(&options, plan) })
    }

    fn helmholtz_solve_c64(
        plan: Handle, fields: Integer, x: Array, x_len: Integer, y: Array, y_len: Integer,
        residual: Scalar<f64>, work: Array, lwork: Integer
    ) {
        let [count, x_len, y_len] = [fields.count()?, x_len.count()?, y_len.count()?];
        // More fields than values are refused by C, before it looks at the reports.
        let (mut reports, room) = (Vec::new(), count.min(x_len));
        reports.try_reserve_exact(room).map_err(|_| out_of_memory(room.saturating_mul(size_of_val(&UNWRITTEN))))?;
        reports.resize_with(room, || UNWRITTEN);
        with_work(swt_helmholtz_scratch_bytes, plan, fields, (work, lwork), |plan, fields, scratch, bytes| {
            let (x, y, own) = (x.pointer(), y.pointer(), reports.as_mut_ptr());
            // SAFETY: our own variables, and the crate's contract.
            let status = unsafe {
                swt_helmholtz_solve_c64(plan, fields, x, x_len, y, y_len, own, room, ptr::null_mut(), 0, scratch, bytes)
            };
            tell(status, &residual, reports.iter().map(|report| report.residual).fold(0.0, f64::max))
        })
    }

    fn helmholtz_record_c64(
        plan: Handle, shots: Integer, sources: Array, count: Integer, receivers: Array, moving: Integer,
        data: Array, data_len: Integer, residual: Scalar<f64>
    ) {
        let (survey, data_len) = (survey([shots, count, moving], [sources, receivers])?, data_len.count()?);
        // SAFETY: our own variables, and the crate's contract.
        run(plan, residual, |plan, report| unsafe {
            swt_helmholtz_record_c64(plan, &survey, data.pointer(), data_len, report)
        })
    }

    fn helmholtz_born_c64(
        plan: Handle, shots: Integer, sources: Array, count: Integer, receivers: Array, moving: Integer,
        change: Array, change_len: Integer, data: Array, data_len: Integer, residual: Scalar<f64>
    ) {
        let survey = survey([shots, count, moving], [sources, receivers])?;
        let [change_len, data_len] = [change_len.count()?, data_len.count()?];
        // SAFETY: our own variables, and the crate's contract.
        run(plan, residual, |plan, report| unsafe {
            swt_helmholtz_born_c64(plan, &survey, change.pointer(), change_len, data.pointer(), data_len, report)
        })
    }

    fn helmholtz_born_adjoint_c64(
        plan: Handle, shots: Integer, sources: Array, count: Integer, receivers: Array, moving: Integer,
        data: Array, data_len: Integer, image: Array, image_len: Integer, residual: Scalar<f64>
    ) {
        let survey = survey([shots, count, moving], [sources, receivers])?;
        let [data_len, image_len] = [data_len.count()?, image_len.count()?];
        // SAFETY: our own variables, and the crate's contract.
        run(plan, residual, |plan, report| unsafe {
            swt_helmholtz_born_adjoint_c64(plan, &survey, data.pointer(), data_len, image.pointer(), image_len, report)
        })
    }

    fn helmholtz_misfit_c64(
        plan: Handle, shots: Integer, sources: Array, count: Integer, receivers: Array, moving: Integer,
        data: Array, data_len: Integer, misfit: Scalar<f64>, gradient: Array, gradient_len: Integer,
        residual: Scalar<f64>
    ) {
        let survey = survey([shots, count, moving], [sources, receivers])?;
        let [data_len, gradient_len] = [data_len.count()?, gradient_len.count()?];
        run(plan, residual, |plan, report| {
            let (data, gradient, mut found) = (data.pointer(), gradient.pointer(), 0.0);
            // SAFETY: our own variables, and the crate's contract.
            let status = unsafe {
                swt_helmholtz_misfit_c64(plan, &survey, data, data_len, &mut found, gradient, gradient_len, report)
            };
            tell(status, &misfit, found)
        })
    }
}

fn survey(
    [shots, count, moving]: [Integer; 3],
    [sources, receivers]: [Array; 2],
) -> Checked<swt_survey_options> {
    Ok(swt_survey_options {
        sources: sources.pointer(),
        nsources: shots.count()?,
        receivers: receivers.pointer(),
        nreceivers: count.count()?,
        receivers_move: (moving.get() != 0).into(),
        ..swt_survey_options::defaults()
    })
}

/// Gives `call` the plan and a report, whose `residual` the caller gets.
fn run(
    plan: Handle,
    residual: Scalar<f64>,
    call: impl FnOnce(*const swt_helmholtz, *mut swt_convergence) -> swt_status,
) -> Checked<()> {
    let mut report = UNWRITTEN;
    let status = call(plan.plan()?, &mut report);
    check(tell(status, &residual, report.residual))
}

/// Passes a `status` on, and sets a `place` if C has written its outputs.
fn tell(status: swt_status, place: &Scalar<f64>, value: f64) -> swt_status {
    if let SWT_OK | SWT_ERROR_NOT_CONVERGED = status {
        place.set(value);
    }
    status
}
