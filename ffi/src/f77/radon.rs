//! Seismic Radon transforms. Every real argument has the precision in the subroutine's name.

use core::ffi::c_void;
use std::vec::Vec;

use super::arguments::{Array, Integer, Scalar, check};
use super::exports::subroutines;
use super::handles::Handle;
use super::transform::{answer_lengths, answer_words, family, with_heap, with_scratch};
use crate::boundary::{Options, total};
use crate::radon::band::*;
use crate::radon::inversion::*;
use crate::radon::options::swt_radon_options;
use crate::radon::transforms::*;
use crate::radon::{Sample, swt_radon, swt_radon_create, swt_radon_destroy, swt_radon_lengths};
use crate::refusal::{Checked, out_of_memory, require};
use crate::status::{SWT_ERROR_INVALID_ARGUMENT, swt_status};
use crate::types::swt_convergence;

family! {
    destroy: radon_destroy = swt_radon_destroy;
    work: radon_work = swt_radon_scratch_bytes;
    radon_scan_f64 = swt_radon_scan_f64;
    radon_scan_f32 = swt_radon_scan_f32;
    radon_model_f64 = swt_radon_model_f64;
    radon_model_f32 = swt_radon_model_f32;
}

subroutines! {
    fn radon_lengths(plan: Handle, fields: Integer, gather_len: Integer, panel_len: Integer) {
        answer_lengths(swt_radon_lengths, plan, fields, [gather_len, panel_len])
    }

    fn radon_inversion_work(plan: Handle, reweightings: Integer, lwork: Integer) {
        let mut options = swt_radon_inversion_options::defaults();
        options.reweightings = reweightings.count()?;
        answer_words(inversion_bytes(&plan, &options)?, lwork)
    }

    fn radon_toeplitz_work(plan: Handle, lwork: Integer) {
        let mut options = swt_radon_inversion_options::defaults();
        options.kind = SWT_INVERSION_TOEPLITZ;
        answer_words(inversion_bytes(&plan, &options)?, lwork)
    }
}

/// Exports the subroutines that take reals. Each is followed by the C function behind it.
macro_rules! in_precision {
    (
        $real:ty: $create:ident,
        $band:ident = $c_band:path,
        $invert:ident = $c_invert:path,
        $demultiple:ident and $demultiple_cut:ident = $c_demultiple:path
    ) => {
        subroutines! {
            fn $create(
                moveout: Integer, samples: Integer, interval: Scalar<$real>, start: Scalar<$real>,
                traces: Integer, offsets: Array, crossed: Integer, cross_offsets: Array,
                apexes_len: Integer, apexes: Array,
                slownesses: Integer, min_slowness: Scalar<$real>, max_slowness: Scalar<$real>,
                band: Array, tolerance: Scalar<$real>, plan: Handle
            ) {
                let mut options = sampling(samples, interval, tolerance)?;
                options.moveout = moveout.choice()?;
                options.start = start.get().into();
                options.slownesses = slownesses.count()?;
                options.min_slowness = min_slowness.get().into();
                options.max_slowness = max_slowness.get().into();
                options.min_frequency = band.at::<$real>(0).get().into();
                options.max_frequency = band.at::<$real>(1).get().into();
                let arrays = [(traces, offsets), (crossed, cross_offsets), (apexes_len, apexes)];
                create::<$real>(options, arrays, plan)
            }

            fn $band(
                samples: Integer, interval: Scalar<$real>, count: Integer, x: Array, x_len: Integer,
                tolerance: Scalar<$real>, band: Array
            ) {
                let options = sampling(samples, interval, tolerance)?;
                let count = count.count()?;
                let x_len = x_len.count()?;
                let (mut bytes, mut found) = (0, [0.0; 2]);
                // SAFETY: our own variables.
                check(unsafe { swt_radon_band_scratch_bytes(&options, options.data_type, &mut bytes) })?;
                with_heap(bytes, |scratch, bytes| {
                    let found = found.as_mut_ptr();
                    // SAFETY: the crate's contract.
                    unsafe { $c_band(&options, count, x.pointer(), x_len, found, 2, scratch, bytes) }
                })?;
                (0..2).for_each(|end| band.at(end).set(found[end] as $real));
                Ok(())
            }

            fn $invert(
                plan: Handle, reweightings: Integer, iterations: Integer, damping: Scalar<$real>,
                keep_mutes: Integer, x: Array, x_len: Integer, y: Array, y_len: Integer,
                residual: Scalar<$real>, work: Array, lwork: Integer
            ) {
                let options = inversion([reweightings, iterations, keep_mutes], damping)?;
                let x_len = x_len.count()?;
                let y_len = y_len.count()?;
                solve(plan, options, residual, (work, lwork), |plan, report, scratch, bytes| {
                    let x = x.pointer();
                    let y = y.pointer();
                    // SAFETY: the crate's contract.
                    unsafe { $c_invert(plan, &options, x, x_len, y, y_len, report, scratch, bytes) }
                })
            }

            fn $demultiple(
                plan: Handle, reweightings: Integer, iterations: Integer, damping: Scalar<$real>,
                keep_mutes: Integer, least: Scalar<$real>, greatest: Scalar<$real>,
                start: Scalar<$real>, x: Array, x_len: Integer, primaries: Array, len: Integer,
                y: Array, y_len: Integer, residual: Scalar<$real>, work: Array, lwork: Integer
            ) {
                let mut options = inversion([reweightings, iterations, keep_mutes], damping)?;
                options.multiples_min_slowness = least.get().into();
                options.multiples_max_slowness = greatest.get().into();
                options.multiples_start = start.get().into();
                let x_len = x_len.count()?;
                let len = len.count()?;
                let y_len = y_len.count()?;
                solve(plan, options, residual, (work, lwork), |plan, report, scratch, bytes| {
                    let x = x.pointer();
                    let primaries = primaries.pointer();
                    let y = y.pointer();
                    // SAFETY: the crate's contract.
                    unsafe {
                        $c_demultiple(
                            plan, &options, x, x_len, primaries, len, y, y_len, report, scratch, bytes,
                        )
                    }
                })
            }

            fn $demultiple_cut(
                plan: Handle, reweightings: Integer, iterations: Integer, damping: Scalar<$real>,
                keep_mutes: Integer, knots: Integer, cut: Array, taper: Scalar<$real>,
                greatest: Scalar<$real>, start: Scalar<$real>, x: Array, x_len: Integer,
                primaries: Array, len: Integer,
                y: Array, y_len: Integer, residual: Scalar<$real>, work: Array, lwork: Integer
            ) {
                let mut options = inversion([reweightings, iterations, keep_mutes], damping)?;
                let knots = knots.count()?;
                require!(knots > 0, SWT_ERROR_INVALID_ARGUMENT, "`knots` is 0, but a cut needs one")?;
                let cut = widened::<$real>(total(knots, 2)?, cut)?;
                options.multiples_cut = cut.as_ptr();
                options.multiples_cut_knots = knots;
                options.multiples_taper = taper.get().into();
                options.multiples_max_slowness = greatest.get().into();
                options.multiples_start = start.get().into();
                let x_len = x_len.count()?;
                let len = len.count()?;
                let y_len = y_len.count()?;
                solve(plan, options, residual, (work, lwork), |plan, report, scratch, bytes| {
                    let x = x.pointer();
                    let primaries = primaries.pointer();
                    let y = y.pointer();
                    // SAFETY: the crate's contract.
                    unsafe {
                        $c_demultiple(
                            plan, &options, x, x_len, primaries, len, y, y_len, report, scratch, bytes,
                        )
                    }
                })
            }
        }
    };
}

in_precision! {
    f64: radon_create_f64,
    radon_signal_band_f64 = swt_radon_signal_band_f64,
    radon_invert_f64 = swt_radon_invert_f64,
    radon_demultiple_f64 and radon_demultiple_cut_f64 = swt_radon_demultiple_f64
}

in_precision! {
    f32: radon_create_f32,
    radon_signal_band_f32 = swt_radon_signal_band_f32,
    radon_invert_f32 = swt_radon_invert_f32,
    radon_demultiple_f32 and radon_demultiple_cut_f32 = swt_radon_demultiple_f32
}

/// Default options with the sampling and the tolerance set, for data of type `T`.
fn sampling<T: Sample>(
    samples: Integer,
    interval: Scalar<T>,
    tolerance: Scalar<T>,
) -> Checked<swt_radon_options> {
    Ok(swt_radon_options {
        samples: samples.count()?,
        interval: interval.get().into_f64(),
        tolerance: tolerance.get().into_f64(),
        data_type: T::TYPE,
        ..swt_radon_options::defaults()
    })
}

/// Builds a plan. `arrays` are the offsets, the cross offsets and the apexes, each after its length.
fn create<T: Sample>(
    mut options: swt_radon_options,
    arrays: [(Integer, Array); 3],
    plan: Handle,
) -> Checked<()> {
    let [offsets, cross_offsets, apexes] =
        arrays.map(|(len, array)| widened::<T>(len.count()?, array));
    let offsets = offsets?;
    let cross_offsets = cross_offsets?;
    let apexes = apexes?;
    options.offsets = offsets.as_ptr();
    options.traces = offsets.len();
    options.apexes = apexes.as_ptr();
    options.apexes_len = apexes.len();
    if !cross_offsets.is_empty() {
        let crossed = cross_offsets.len();
        let traces = offsets.len();
        require!(
            crossed == traces,
            SWT_ERROR_INVALID_ARGUMENT,
            "`crossed` is {crossed}, but must be 0 or `traces`, which is {traces}"
        )?;
        options.cross_offsets = cross_offsets.as_ptr();
    }
    // SAFETY: our own variables.
    plan.adopt(swt_radon_destroy, |plan| unsafe { swt_radon_create(&options, plan) })
}

/// The first `len` reals of an `array`, in double precision.
fn widened<T: Sample>(len: usize, array: Array) -> Checked<Vec<f64>> {
    let mut values = Vec::new();
    values
        .try_reserve_exact(len)
        .map_err(|_| out_of_memory(len.saturating_mul(size_of::<f64>())))?;
    values.extend((0..len).map(|index| array.at::<T>(index).get().into_f64()));
    Ok(values)
}

/// The options of a sparse inversion, which without reweightings is plain least squares.
/// Without iterations either, it is a Toeplitz inversion.
fn inversion<T: Sample>(
    [reweightings, iterations, keep_mutes]: [Integer; 3],
    damping: Scalar<T>,
) -> Checked<swt_radon_inversion_options> {
    let mut options = swt_radon_inversion_options {
        reweightings: reweightings.count()?,
        iterations: iterations.count()?,
        damping: damping.get().into_f64(),
        keep_mutes: keep_mutes.choice()?,
        ..swt_radon_inversion_options::defaults()
    };
    if options.reweightings == 0 && options.iterations == 0 {
        options.kind = SWT_INVERSION_TOEPLITZ;
        options.iterations = 1;
    }
    Ok(options)
}

fn inversion_bytes(plan: &Handle, options: &swt_radon_inversion_options) -> Checked<usize> {
    let mut bytes = 0;
    // SAFETY: a live plan, and our own variables.
    check(unsafe { swt_radon_inversion_scratch_bytes(plan.plan()?, options, &mut bytes) })
        .map(|()| bytes)
}

/// Gives `run` the plan, a report and scratch with its bytes, and answers with the `residual`.
fn solve<T: Sample>(
    plan: Handle,
    options: swt_radon_inversion_options,
    residual: Scalar<T>,
    work: (Array, Integer),
    run: impl FnOnce(*const swt_radon, *mut swt_convergence, *mut c_void, usize) -> swt_status,
) -> Checked<()> {
    let pointer = plan.plan()?;
    let mut report = swt_convergence::default();
    let needed = || inversion_bytes(&plan, &options);
    with_scratch(work, needed, |scratch, bytes| run(pointer, &mut report, scratch, bytes))?;
    residual.set(T::from_f64(report.residual));
    Ok(())
}
