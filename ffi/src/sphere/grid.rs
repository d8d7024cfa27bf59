//! The kinds of grid, and what a plan tells of its own.

use core::ffi::c_int;

use swallowtail::sphere::{Grid, Ring, healpix_ring_indices};

use super::swt_sht;
use crate::boundary::{Call, Out, buffer, buffers, enter};
use crate::refusal::{Checked, refusal, unknown_constant};
use crate::status::{SWT_ERROR_INTERNAL, swt_status};

/// Where a grid's rings of constant colatitude theta lie: one of `SWT_GRID_*`.
pub type swt_grid = c_int;

/// Rings at the Gauss-Legendre nodes. With the option `ring_points` it is a reduced Gaussian grid.
pub const SWT_GRID_GAUSS: swt_grid = 0;
/// Ring j of n, from 0, lies at the colatitude pi j / (n - 1). Both poles are rings.
pub const SWT_GRID_CLENSHAW_CURTIS: swt_grid = 1;
/// Ring j of n, from 0, lies at the colatitude pi (j + 1/2) / n.
pub const SWT_GRID_FEJER1: swt_grid = 2;
/// Ring j of n, from 0, lies at the colatitude pi (j + 1) / (n + 1).
pub const SWT_GRID_FEJER2: swt_grid = 3;
/// Ring j of n, from 0, lies at the colatitude pi j / n. The north pole is a ring.
pub const SWT_GRID_DRISCOLL_HEALY: swt_grid = 4;
/// Ring j of n, from 0, lies at the colatitude pi (2 j + 1) / (2 n - 1). The south pole is a ring.
pub const SWT_GRID_MCEWEN_WIAUX: swt_grid = 5;
/// An even number of Gauss rings, with 20, 24, 28, ... points from each pole on.
pub const SWT_GRID_OCTAHEDRAL: swt_grid = 6;
/// The HEALPix grid of the option `nside`, in ring order.
pub const SWT_GRID_HEALPIX: swt_grid = 7;
/// Rings at the angles that the option `colatitudes` lists.
pub const SWT_GRID_RINGS: swt_grid = 8;

pub(super) fn kind(code: swt_grid) -> Checked<Grid> {
    Ok(match code {
        SWT_GRID_GAUSS => Grid::Gauss,
        SWT_GRID_CLENSHAW_CURTIS => Grid::ClenshawCurtis,
        SWT_GRID_FEJER1 => Grid::Fejer1,
        SWT_GRID_FEJER2 => Grid::Fejer2,
        SWT_GRID_DRISCOLL_HEALY => Grid::DriscollHealy,
        SWT_GRID_MCEWEN_WIAUX => Grid::McEwenWiaux,
        SWT_GRID_OCTAHEDRAL => Grid::Octahedral,
        SWT_GRID_HEALPIX => Grid::Healpix,
        SWT_GRID_RINGS => Grid::Rings,
        other => return Err(unknown_constant("grid", other, "SWT_GRID_*")),
    })
}

fn code(grid: Grid) -> Checked<swt_grid> {
    (SWT_GRID_GAUSS..=SWT_GRID_RINGS)
        .find(|&code| kind(code) == Ok(grid))
        .ok_or_else(|| refusal!(SWT_ERROR_INTERNAL, "internal error: {grid:?} has no constant"))
}

/// Gives the plan's kind of `grid`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_grid_kind(
    plan: *const swt_sht,
    grid: *mut swt_grid,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer(grid, code(plan.grid())?)
        })
    }
}

/// Gives the plan's number of rings, `nlat`, and the points on the longest ring, `nlon`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_grid_shape(
    plan: *const swt_sht,
    nlat: *mut usize,
    nlon: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer_pair([nlat, nlon], (plan.nlat(), plan.nlon()))
        })
    }
}

/// Gives the plan's option `phi0`: the longitude of each ring's first point, in radians.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_phi0(plan: *const swt_sht, phi0: *mut f64) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer(phi0, plan.phi0())
        })
    }
}

/// Sets `exact` to 1 if the grid has an exact rule of quadrature for the plan's degrees and orders,
/// else to 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_is_exact(plan: *const swt_sht, exact: *mut c_int) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer(exact, plan.is_exact().into())
        })
    }
}

/// Describes the grid's rings, in the order in which a field holds them. Each array receives nlat
/// values. It is unsupported on a microcontroller.
///
/// - `colatitudes` (out): each ring's angle from the north pole, in radians.
/// - `points` (out): the number of its points, which are equally spaced eastward.
/// - `phi0` (out): the longitude of its first point, in radians.
/// - `weights` (out): the area of the unit sphere that each of its points stands for.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_rings(
    plan: *const swt_sht,
    colatitudes: *mut f64,
    colatitudes_len: usize,
    points: *mut u32,
    points_len: usize,
    phi0: *mut f64,
    phi0_len: usize,
    weights: *mut f64,
    weights_len: usize,
) -> swt_status {
    let buffers = buffers!(
        colatitudes,
        colatitudes_len,
        points,
        points_len,
        phi0,
        phi0_len,
        weights,
        weights_len
    );
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            answer_rings(call, buffers, plan.nlat(), plan.rings()?)
        })
    }
}

/// Writes so many `rings` to the four arrays of [`swt_sht_rings`].
pub(crate) fn answer_rings(
    call: &mut Call,
    (colatitudes, points, phi0, weights): (Out<f64>, Out<u32>, Out<f64>, Out<f64>),
    count: usize,
    rings: impl Iterator<Item = Ring>,
) -> Checked<()> {
    let colatitudes = call.output(colatitudes, count)?;
    let points = call.output(points, count)?;
    let phi0 = call.output(phi0, count)?;
    let weights = call.output(weights, count)?;
    for (j, ring) in rings.enumerate() {
        colatitudes[j] = ring.colatitude;
        points[j] = ring.points as u32;
        phi0[j] = ring.phi0;
        weights[j] = ring.weight;
    }
    Ok(())
}

/// Lists where each pixel of a HEALPix map in nested order lies in ring order, which is the order of
/// the transforms.
///
/// - `nside`: the map's resolution, a power of two.
/// - `indices` (out): for each of the 12 nside^2 nested pixels, its index from 0 in ring order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_healpix_ring_indices(
    nside: usize,
    indices: *mut usize,
    indices_len: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let found = healpix_ring_indices(nside)?;
            let indices = call.output(buffer!(indices, indices_len), found.len())?;
            indices.iter_mut().zip(found).for_each(|(to, index)| *to = index);
            Ok(())
        })
    }
}
