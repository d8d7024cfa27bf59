//! Data at receivers, Born modelling and its adjoint.

use core::ffi::c_int;
use core::ptr;

use swallowtail::helmholtz::{Helmholtz, Survey};
use swallowtail::{Convergence, Error};

use super::options::swt_helmholtz_options;
use super::swt_helmholtz;
use crate::boundary::{Call, In, Options, Out, buffer, enter, total};
use crate::refusal::{Checked, require_unreserved};
use crate::status::swt_status;
use crate::types::{swt_c64, swt_convergence};

/// Where the shots and the receivers lie. Call `swt_survey_options_init`, then set the positions and their
/// numbers.
///
/// A position is x, y and in three dimensions z: the distances from the grid's first point, in the unit of the
/// spacing. It may lie anywhere within the grid. Data hold one shot after another, with a value for each
/// receiver.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_survey_options {
    /// The bytes of this struct, as `swt_survey_options_init` sets them.
    pub struct_size: usize,
    /// The position of each shot's point source.
    pub sources: *const f64,
    /// The number of shots.
    pub nsources: usize,
    /// The position of each receiver; with `receivers_move`, those of one shot after another.
    pub receivers: *const f64,
    /// The number of receivers that record one shot.
    pub nreceivers: usize,
    /// What each shot's unit source is multiplied by, such as its wavelet's spectrum. The default, null, means 1.
    pub strengths: *const swt_c64,
    /// Unless 0, each shot has receivers of its own, as behind a ship. The default is 0.
    pub receivers_move: c_int,
    /// Reserved for later versions; must be 0.
    pub reserved: c_int,
}

// SAFETY: numbers and pointers only, the size first, and an even count of each narrow kind.
unsafe impl Options for swt_survey_options {
    type Rust = Self;

    fn defaults() -> Self {
        Self {
            struct_size: size_of::<Self>(),
            sources: ptr::null(),
            nsources: 0,
            receivers: ptr::null(),
            nreceivers: 0,
            strengths: ptr::null(),
            receivers_move: 0,
            reserved: 0,
        }
    }

    fn translate(self) -> Checked<Self> {
        require_unreserved(self.reserved == 0)?;
        Ok(self)
    }
}

/// The caller's `survey` on a grid of `dim` axes, and the length of its data.
fn borrow<'a>(
    call: &mut Call,
    survey: *const swt_survey_options,
    dim: usize,
) -> Checked<(Survey<'a>, usize)> {
    let given = call.options(survey)?;
    let (receivers_move, len) =
        (given.receivers_move != 0, total(given.nsources, given.nreceivers)?);
    let sources = call.whole(buffer!(given.sources, total(given.nsources, dim)?))?;
    let receivers = total(if receivers_move { len } else { given.nreceivers }, dim)?;
    let receivers = call.whole(buffer!(given.receivers, receivers))?;
    let strengths = if given.strengths.is_null() { 0 } else { given.nsources };
    let strengths = call.whole(buffer!(given.strengths, strengths))?;
    Ok((
        Survey::new(sources, receivers)
            .with_receivers_move(receivers_move)
            .with_strengths(strengths),
        len,
    ))
}

/// Runs `work`, which fills a report unless it is refused. The caller gets that also if it has not converged.
fn reporting(
    call: &mut Call,
    report: *mut swt_convergence,
    work: impl FnOnce(&mut Convergence) -> swallowtail::Result<()>,
) -> Checked<()> {
    let (report, mut found) = (call.result(report)?, Convergence::default());
    let outcome = work(&mut found);
    if let Ok(()) | Err(Error::NotConverged) = outcome {
        report.write(found.into());
    }
    Ok(outcome?)
}

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_survey_options_init(
    options: *mut swt_survey_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}

/// Computes the field of each shot at its receivers. This call allocates. With `SWT_ERROR_NOT_CONVERGED` every
/// output is still written.
///
/// - `survey` (in): the shots and the receivers.
/// - `data` (out): nsources * nreceivers values.
/// - `report` (out): that of the worst solve.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_helmholtz_record_c64(
    plan: *const swt_helmholtz,
    survey: *const swt_survey_options,
    data: *mut swt_c64,
    data_len: usize,
    report: *mut swt_convergence,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            let (survey, len) = borrow(call, survey, plan.dim())?;
            let data = call.output(buffer!(data, data_len), len)?;
            reporting(call, report, |report| plan.record(&survey, data, report))
        })
    }
}

/// As `swt_helmholtz_record_c64` at several frequencies, for each of which it makes a plan and frees it.
///
/// - `options` (in): the medium and the method. Its `omega` and `progress` are not used.
/// - `omegas` (in): `omegas_len` angular frequencies.
/// - `data` (out): nsources * nreceivers values for each frequency in turn.
/// - `survey`, `report`: as for `swt_helmholtz_record_c64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_helmholtz_record_frequencies_c64(
    options: *const swt_helmholtz_options,
    survey: *const swt_survey_options,
    omegas: *const f64,
    omegas_len: usize,
    data: *mut swt_c64,
    data_len: usize,
    report: *mut swt_convergence,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            call.options(options)?.with(call, |call, options| {
                let (survey, len) = borrow(call, survey, options.extents.len())?;
                let omegas = call.whole(buffer!(omegas, omegas_len))?;
                let data = call.output(buffer!(data, data_len), total(len, omegas_len)?)?;
                reporting(call, report, |report| {
                    Helmholtz::record_frequencies(&options, &survey, omegas, data, report)
                })
            })
        })
    }
}

/// Born modelling: finds what a change of the speed adds to the data, to first order. This call allocates.
///
/// - `change` (in): the change of the speed at each point of the grid, with x fastest.
/// - `survey`, `data`, `report`: as for `swt_helmholtz_record_c64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_helmholtz_born_c64(
    plan: *const swt_helmholtz,
    survey: *const swt_survey_options,
    change: *const f64,
    change_len: usize,
    data: *mut swt_c64,
    data_len: usize,
    report: *mut swt_convergence,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            let (survey, len) = borrow(call, survey, plan.dim())?;
            let change = call.input(buffer!(change, change_len), plan.summary().points)?;
            let data = call.output(buffer!(data, data_len), len)?;
            reporting(call, report, |report| plan.born(&survey, change, data, report))
        })
    }
}

/// Migrates the caller's `data` into an image, or with a place for the `misfit`, the residual from them.
fn migrate(
    call: &mut Call,
    (plan, survey): (*const swt_helmholtz, *const swt_survey_options),
    (data, image): (In<swt_c64>, Out<f64>),
    misfit: Option<*mut f64>,
    report: *mut swt_convergence,
) -> Checked<()> {
    let plan = call.plan(plan)?;
    let (survey, len) = borrow(call, survey, plan.dim())?;
    let (data, image) = (call.input(data, len)?, call.output(image, plan.summary().points)?);
    let Some(misfit) = misfit.map(|misfit| call.result(misfit)).transpose()? else {
        return reporting(call, report, |report| plan.born_adjoint(&survey, data, image, report));
    };
    reporting(call, report, |report| {
        let mut found = 0.0;
        let outcome = plan.misfit(&survey, data, &mut found, image, report);
        if let Ok(()) | Err(Error::NotConverged) = outcome {
            misfit.write(found);
        }
        outcome
    })
}

/// Applies the adjoint of `swt_helmholtz_born_c64`, which is migration. In the inner product of data, the real
/// part counts. This call allocates.
///
/// - `data` (in): nsources * nreceivers values.
/// - `migrated` (out): a value at each point of the grid, with x fastest.
/// - `survey`, `report`: as for `swt_helmholtz_record_c64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_helmholtz_born_adjoint_c64(
    plan: *const swt_helmholtz,
    survey: *const swt_survey_options,
    data: *const swt_c64,
    data_len: usize,
    migrated: *mut f64,
    migrated_len: usize,
    report: *mut swt_convergence,
) -> swt_status {
    let buffers = (buffer!(data, data_len), buffer!(migrated, migrated_len));
    // SAFETY: the crate's contract.
    unsafe { enter(|call| migrate(call, (plan, survey), buffers, None, report)) }
}

/// Compares the medium's data with observed ones. This call allocates.
///
/// - `observed` (in): nsources * nreceivers values.
/// - `misfit` (out): half the sum of the squared magnitudes of the differences.
/// - `gradient` (out): its derivative by the speed at each point of the grid, with x fastest.
/// - `survey`, `report`: as for `swt_helmholtz_record_c64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_helmholtz_misfit_c64(
    plan: *const swt_helmholtz,
    survey: *const swt_survey_options,
    observed: *const swt_c64,
    observed_len: usize,
    misfit: *mut f64,
    gradient: *mut f64,
    gradient_len: usize,
    report: *mut swt_convergence,
) -> swt_status {
    let buffers = (buffer!(observed, observed_len), buffer!(gradient, gradient_len));
    // SAFETY: the crate's contract.
    unsafe { enter(|call| migrate(call, (plan, survey), buffers, Some(misfit), report)) }
}
