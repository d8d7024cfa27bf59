//! Spherical harmonic transforms.

use super::arguments::{Array, Integer, check};
use super::exports::subroutines;
use super::handles::Handle;
use super::transform::{answer_lengths, answer_pair, family};
use crate::boundary::Options;
use crate::quadrature::swt_gauss_legendre;
use crate::sphere::grid::swt_sht_grid_shape;
use crate::sphere::transforms::*;
use crate::sphere::*;

family! {
    destroy: sht_destroy = swt_sht_destroy;
    work: sht_work = swt_sht_scratch_bytes;
    sht_synthesis_f64 = swt_sht_synthesis_f64;
    sht_synthesis_f32 = swt_sht_synthesis_f32;
    sht_analysis_f64 = swt_sht_analysis_f64;
    sht_analysis_f32 = swt_sht_analysis_f32;
    sht_adjoint_synthesis_f64 = swt_sht_adjoint_synthesis_f64;
    sht_adjoint_synthesis_f32 = swt_sht_adjoint_synthesis_f32;
    sht_adjoint_analysis_f64 = swt_sht_adjoint_analysis_f64;
    sht_adjoint_analysis_f32 = swt_sht_adjoint_analysis_f32;
}

subroutines! {
    fn sht_create(
        lmax: Integer, mmax: Integer, nlat: Integer, nlon: Integer, threads: Integer, plan: Handle
    ) {
        let mut options = swt_sht_options::defaults();
        options.lmax = lmax.count()?;
        options.mmax = mmax.count()?;
        options.nlat = nlat.count()?;
        options.nlon = nlon.count()?;
        options.threads = threads.count()?;
        // SAFETY: our own variables.
        plan.adopt(swt_sht_destroy, |plan| unsafe { swt_sht_create(&options, plan) })
    }

    fn sht_degrees(plan: Handle, lmax: Integer, mmax: Integer) {
        answer_pair(swt_sht_degrees, plan, [lmax, mmax])
    }

    fn sht_grid_shape(plan: Handle, nlat: Integer, nlon: Integer) {
        answer_pair(swt_sht_grid_shape, plan, [nlat, nlon])
    }

    fn sht_lengths(plan: Handle, fields: Integer, coeffs_len: Integer, grid_len: Integer) {
        answer_lengths(swt_sht_lengths, plan, fields, [coeffs_len, grid_len])
    }

    fn gauss_legendre(n: Integer, nodes: Array, weights: Array) {
        let n = n.count()?;
        // SAFETY: the crate's contract.
        check(unsafe { swt_gauss_legendre(n, nodes.pointer(), n, weights.pointer(), n) })
    }
}
