//! Plans from files, and the two families that come only from there.

use core::ffi::c_char;

use super::arguments::{Array, Integer, Text, check};
use super::exports::subroutines;
use super::handles::{Destroy, Handle};
use super::transform::{answer_lengths, answer_pair, family};
use crate::boundary::Options;
use crate::butterfly::apply::*;
use crate::butterfly::*;
use crate::legendre::*;
use crate::refusal::Checked;
use crate::saved::files::{swt_butterfly_load, swt_legendre_load, swt_sht_load};
use crate::saved::options::swt_open_options;
use crate::sphere::swt_sht_destroy;
use crate::status::swt_status;

family! {
    destroy: legendre_destroy = swt_legendre_destroy;
    work: legendre_work = swt_legendre_scratch_bytes;
    legendre_synthesis_f64 = swt_legendre_synthesis_f64;
    legendre_synthesis_f32 = swt_legendre_synthesis_f32;
    legendre_analysis_f64 = swt_legendre_analysis_f64;
    legendre_analysis_f32 = swt_legendre_analysis_f32;
}

family! {
    destroy: butterfly_destroy = swt_butterfly_destroy;
    work: butterfly_work = swt_butterfly_scratch_bytes;
    butterfly_apply_f64 = swt_butterfly_apply_f64;
    butterfly_apply_f32 = swt_butterfly_apply_f32;
    butterfly_apply_c64 = swt_butterfly_apply_c64;
    butterfly_apply_c32 = swt_butterfly_apply_c32;
    butterfly_apply_adjoint_f64 = swt_butterfly_apply_adjoint_f64;
    butterfly_apply_adjoint_f32 = swt_butterfly_apply_adjoint_f32;
    butterfly_apply_adjoint_c64 = swt_butterfly_apply_adjoint_c64;
    butterfly_apply_adjoint_c32 = swt_butterfly_apply_adjoint_c32;
}

subroutines! {
    fn sht_load(path: Text, threads: Integer, plan: Handle; hidden_len) {
        load(swt_sht_load, swt_sht_destroy, (path, hidden_len), threads.count()?, plan)
    }

    fn legendre_load(path: Text, plan: Handle; hidden_len) {
        load(swt_legendre_load, swt_legendre_destroy, (path, hidden_len), 1, plan)
    }

    fn butterfly_load(path: Text, plan: Handle; hidden_len) {
        load(swt_butterfly_load, swt_butterfly_destroy, (path, hidden_len), 1, plan)
    }

    fn legendre_degrees(plan: Handle, lmax: Integer, m: Integer) {
        answer_pair(swt_legendre_degrees, plan, [lmax, m])
    }

    fn legendre_lengths(
        plan: Handle, fields: Integer, coeffs_len: Integer, values_len: Integer
    ) {
        answer_lengths(swt_legendre_lengths, plan, fields, [coeffs_len, values_len])
    }

    fn butterfly_shape(plan: Handle, rows: Integer, cols: Integer) {
        answer_pair(swt_butterfly_shape, plan, [rows, cols])
    }

    fn butterfly_data_type(plan: Handle, data_type: Integer) {
        let mut found = 0;
        // SAFETY: a live plan, and our own variable.
        check(unsafe { swt_butterfly_data_type(plan.plan()?, &mut found) })?;
        data_type.set(found);
        Ok(())
    }
}

/// A C function that reads a saved plan.
type Load<F> =
    unsafe extern "C" fn(*const c_char, *const swt_open_options, *mut *mut F) -> swt_status;

fn load<F>(
    function: Load<F>,
    destroy: Destroy<F>,
    (path, hidden_len): (Text, usize),
    threads: usize,
    plan: Handle,
) -> Checked<()> {
    let path = path.terminated(hidden_len)?;
    let options = swt_open_options { threads, ..swt_open_options::defaults() };
    // SAFETY: our own variables.
    plan.adopt(destroy, |plan| unsafe { function(path.as_ptr().cast(), &options, plan) })
}
