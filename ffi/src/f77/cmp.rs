//! Semblance, moveout and stack. Every real argument has the precision in the subroutine's name.

use core::ffi::c_void;
use std::vec::Vec;

use super::arguments::{Array, Integer, Scalar, check};
use super::exports::subroutines;
use super::transform::{answer_words, with_scratch};
use crate::boundary::{Options, total};
use crate::cmp::nmo::*;
use crate::cmp::options::swt_cmp_options;
use crate::cmp::semblance::*;
use crate::cmp::stack::*;
use crate::cmp::{swt_cmp_scratch_bytes, swt_cmp_velocity_function_f64};
use crate::radon::Sample;
use crate::refusal::{Checked, out_of_memory};
use crate::status::swt_status;

subroutines! {
    fn cmp_work(samples: Integer, lwork: Integer) {
        let options = swt_cmp_options { samples: samples.count()?, ..swt_cmp_options::defaults() };
        answer_words(scratch_bytes::<f64>(&options)?, lwork)
    }
}

/// Exports the subroutines that take reals. Each is followed by the C function behind it.
macro_rules! in_precision {
    (
        $real:ty: $velocity_function:ident,
        $semblance:ident = $c_semblance:path,
        $nmo:ident = $c_nmo:path,
        $inverse_nmo:ident = $c_inverse_nmo:path,
        $stack:ident = $c_stack:path
    ) => {
        subroutines! {
            fn $velocity_function(
                samples: Integer, interval: Scalar<$real>, start: Scalar<$real>, count: Integer,
                picks: Array, cdp: Scalar<$real>, velocities: Array
            ) {
                velocity_function(sampling(samples, interval, start)?, (count, picks), cdp, velocities)
            }

            fn $semblance(
                samples: Integer, interval: Scalar<$real>, start: Scalar<$real>, traces: Integer,
                offsets: Array, trials: Integer, velocities: Array, stretch_mute: Scalar<$real>,
                window: Scalar<$real>, min_fold: Integer, keep_mutes: Integer, x: Array,
                x_len: Integer, y: Array, y_len: Integer, work: Array, lwork: Integer
            ) {
                let mut options = sampling(samples, interval, start)?;
                options.stretch_mute = stretch_mute.get().into();
                options.window = window.get().into();
                options.min_fold = min_fold.count()?;
                options.keep_mutes = keep_mutes.choice()?;
                let velocities = doubles::<$real>(trials.count()?, &velocities)?;
                let arrays = [(traces, offsets), (x_len, x), (y_len, y), (lwork, work)];
                along_curves($c_semblance, options, &velocities, arrays)
            }

            fn $nmo(
                samples: Integer, interval: Scalar<$real>, start: Scalar<$real>, traces: Integer,
                offsets: Array, velocities: Array, stretch_mute: Scalar<$real>, taper: Scalar<$real>,
                keep_mutes: Integer, x: Array, x_len: Integer, y: Array, y_len: Integer, work: Array,
                lwork: Integer
            ) {
                let mut options = sampling(samples, interval, start)?;
                options.stretch_mute = stretch_mute.get().into();
                options.taper = taper.get().into();
                options.keep_mutes = keep_mutes.choice()?;
                let velocities = doubles::<$real>(options.samples, &velocities)?;
                let arrays = [(traces, offsets), (x_len, x), (y_len, y), (lwork, work)];
                along_curves($c_nmo, options, &velocities, arrays)
            }

            fn $inverse_nmo(
                samples: Integer, interval: Scalar<$real>, start: Scalar<$real>, traces: Integer,
                offsets: Array, velocities: Array, stretch_mute: Scalar<$real>, keep_mutes: Integer,
                x: Array, x_len: Integer, y: Array, y_len: Integer, work: Array, lwork: Integer
            ) {
                let mut options = sampling(samples, interval, start)?;
                options.stretch_mute = stretch_mute.get().into();
                options.keep_mutes = keep_mutes.choice()?;
                let velocities = doubles::<$real>(options.samples, &velocities)?;
                let arrays = [(traces, offsets), (x_len, x), (y_len, y), (lwork, work)];
                along_curves($c_inverse_nmo, options, &velocities, arrays)
            }

            fn $stack(
                samples: Integer, traces: Integer, fold_power: Scalar<$real>, keep_mutes: Integer,
                x: Array, x_len: Integer, y: Array, y_len: Integer
            ) {
                let options = swt_cmp_options {
                    samples: samples.count()?,
                    traces: traces.count()?,
                    fold_power: fold_power.get().into(),
                    keep_mutes: keep_mutes.choice()?,
                    ..swt_cmp_options::defaults()
                };
                let x_len = x_len.count()?;
                let y_len = y_len.count()?;
                // SAFETY: the crate's contract.
                check(unsafe { $c_stack(&options, x.pointer(), x_len, y.pointer(), y_len) })
            }
        }
    };
}

in_precision! {
    f64: cmp_velocity_function_f64,
    cmp_semblance_f64 = swt_cmp_semblance_f64,
    cmp_nmo_f64 = swt_cmp_nmo_f64,
    cmp_inverse_nmo_f64 = swt_cmp_inverse_nmo_f64,
    cmp_stack_f64 = swt_cmp_stack_f64
}

in_precision! {
    f32: cmp_velocity_function_f32,
    cmp_semblance_f32 = swt_cmp_semblance_f32,
    cmp_nmo_f32 = swt_cmp_nmo_f32,
    cmp_inverse_nmo_f32 = swt_cmp_inverse_nmo_f32,
    cmp_stack_f32 = swt_cmp_stack_f32
}

/// A C function that takes velocities, a gather, an output and scratch.
type AlongCurves<T> = unsafe extern "C" fn(
    *const swt_cmp_options,
    *const f64,
    usize,
    *const T,
    usize,
    *mut T,
    usize,
    *mut c_void,
    usize,
) -> swt_status;

/// Default options with the times set. The samples are checked, since they count arrays.
fn sampling<T: Sample>(
    samples: Integer,
    interval: Scalar<T>,
    start: Scalar<T>,
) -> Checked<swt_cmp_options> {
    let options = swt_cmp_options {
        samples: samples.count()?,
        interval: interval.get().into_f64(),
        start: start.get().into_f64(),
        ..swt_cmp_options::defaults()
    };
    scratch_bytes::<T>(&options).map(|_| options)
}

fn scratch_bytes<T: Sample>(options: &swt_cmp_options) -> Checked<usize> {
    let mut bytes = 0;
    // SAFETY: our own variables.
    check(unsafe { swt_cmp_scratch_bytes(options, T::TYPE, &mut bytes) }).map(|()| bytes)
}

/// So many doubles, each from its index.
fn collected(len: usize, value: impl FnMut(usize) -> f64) -> Checked<Vec<f64>> {
    let mut values = Vec::new();
    values
        .try_reserve_exact(len)
        .map_err(|_| out_of_memory(len.saturating_mul(size_of::<f64>())))?;
    values.extend((0..len).map(value));
    Ok(values)
}

fn doubles<T: Sample>(len: usize, array: &Array) -> Checked<Vec<f64>> {
    collected(len, |index| array.at::<T>(index).get().into_f64())
}

/// Calls a `function`. `arrays` are the offsets, its input, its output and `WORK`, each after its
/// length.
fn along_curves<T: Sample>(
    function: AlongCurves<T>,
    mut options: swt_cmp_options,
    velocities: &[f64],
    [(traces, offsets), (x_len, x), (y_len, y), (lwork, work)]: [(Integer, Array); 4],
) -> Checked<()> {
    let offsets = doubles::<T>(traces.count()?, &offsets)?;
    (options.offsets, options.traces) = (offsets.as_ptr(), offsets.len());
    let (x_len, y_len) = (x_len.count()?, y_len.count()?);
    let (v, v_len) = (velocities.as_ptr(), velocities.len());
    let run = |scratch, bytes| {
        // SAFETY: the crate's contract.
        unsafe {
            function(&options, v, v_len, x.pointer(), x_len, y.pointer(), y_len, scratch, bytes)
        }
    };
    with_scratch((work, lwork), || scratch_bytes::<T>(&options), run)
}

fn velocity_function<T: Sample>(
    options: swt_cmp_options,
    (count, picks): (Integer, Array),
    cdp: Scalar<T>,
    velocities: Array,
) -> Checked<()> {
    let picks = doubles::<T>(total(count.count()?, 3)?, &picks)?;
    let mut found = collected(options.samples, |_| 0.0)?;
    let (cdp, to, len) = (cdp.get().into_f64(), found.as_mut_ptr(), found.len());
    // SAFETY: our own variables.
    check(unsafe {
        swt_cmp_velocity_function_f64(&options, picks.as_ptr(), picks.len(), cdp, to, len)
    })?;
    found.into_iter().enumerate().for_each(|(index, v)| velocities.at(index).set(T::from_f64(v)));
    Ok(())
}
