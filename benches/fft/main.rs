//! Prints the nanoseconds of forward transforms of the extents that are its arguments, as lines of
//! the kind of data, the rival and the time. The data are zeros, which stay finite however often
//! they are transformed, and take as long as any others.

mod fftw;

use std::hint::black_box;
use std::time::Instant;

use bytemuck::{Pod, cast_slice_mut};
use rustfft::{FftNum, FftPlanner};
use swallowtail::fft::Direction::Forward;
use swallowtail::fft::{
    ArrayFft, ArrayFftOptions, Fft, FftOptions, RealArrayFft, RealFft, fixed_complex_slice,
    fixed_real_slice,
};
use swallowtail::{Complex, Real, Result};

/// Each rival is timed so often, in turns, on about so many points each time.
const TURNS: usize = 40;
const POINTS: usize = 200_000;

type Rivals = Vec<(&'static str, Box<dyn FnMut(usize)>)>;

/// Zeros that start at a cache line, and are never freed.
fn aligned<V: Pod>(len: usize) -> &'static mut [V] {
    let bytes = vec![1_u8; len * size_of::<V>() + 64].leak();
    bytes.fill(0);
    let skipped = bytes.as_ptr().align_offset(64);
    cast_slice_mut(&mut bytes[skipped..][..len * size_of::<V>()])
}

/// The loop is inside the box, so that no rival pays for a call through it.
fn enter(rivals: &mut Rivals, name: &'static str, mut once: impl FnMut() + 'static) {
    rivals.push((name, Box::new(move |times| (0..times).for_each(|_| once()))));
}

fn complex<T: Real + FftNum>(extents: [usize; 3]) -> Result<Rivals> {
    let (len, mut rivals) = (extents.iter().product(), Rivals::new());
    enter(&mut rivals, "fftw", fftw::plan::<T>(extents, false, true));
    enter(&mut rivals, "fftw", fftw::plan::<T>(extents, false, false));
    let data = aligned::<Complex<T>>(len);
    if len > extents[0] {
        let options = ArrayFftOptions::new(extents);
        let fft = ArrayFft::new_in(&options, aligned(ArrayFft::<T>::plan_bytes(&options)?))?;
        let scratch = aligned(fft.scratch_bytes());
        enter(&mut rivals, "planned", move || fft.transform(Forward, data, scratch).unwrap());
        return Ok(rivals);
    }
    let options = FftOptions::new(len);
    let fft = Fft::new_in(&options, aligned(Fft::<T>::plan_bytes(&options)?))?;
    let scratch = aligned(fft.scratch_bytes(1)?);
    enter(&mut rivals, "planned", move || fft.transform(Forward, 1, data, scratch).unwrap());
    let data = aligned::<Complex<T>>(len);
    if fixed_complex_slice(Forward, data).is_ok() {
        enter(&mut rivals, "fixed", move || fixed_complex_slice(Forward, black_box(data)).unwrap());
    }
    let peer = FftPlanner::<T>::new().plan_fft_forward(len);
    let (data, scratch) = (aligned(len), aligned(peer.get_inplace_scratch_len()));
    enter(&mut rivals, "rustfft", move || peer.process_with_scratch(data, scratch));
    Ok(rivals)
}

fn real<T: Real + FftNum>(extents: [usize; 3]) -> Result<Rivals> {
    let (len, mut rivals) = (extents.iter().product(), Rivals::new());
    enter(&mut rivals, "fftw", fftw::plan::<T>(extents, true, false));
    let (signal, spectrum) = (aligned::<T>(len), aligned(len));
    if len > extents[0] {
        let options = ArrayFftOptions::new(extents);
        let fft =
            RealArrayFft::new_in(&options, aligned(RealArrayFft::<T>::plan_bytes(&options)?))?;
        let scratch = aligned(fft.scratch_bytes());
        enter(&mut rivals, "planned", move || fft.forward(signal, spectrum, scratch).unwrap());
        return Ok(rivals);
    }
    let options = FftOptions::new(len);
    let fft = RealFft::new_in(&options, aligned(RealFft::<T>::plan_bytes(&options)?))?;
    let scratch = aligned(fft.scratch_bytes(1)?);
    enter(&mut rivals, "planned", move || fft.forward(1, signal, spectrum, scratch).unwrap());
    let data = aligned::<T>(len);
    if fixed_real_slice(Forward, data).is_ok() {
        enter(&mut rivals, "fixed", move || fixed_real_slice(Forward, black_box(data)).unwrap());
    }
    let peer = realfft::RealFftPlanner::<T>::new().plan_fft_forward(len);
    let (signal, spectrum) = (aligned(len), aligned(len / 2 + 1));
    let scratch = aligned(peer.get_scratch_len());
    enter(&mut rivals, "rustfft", move || {
        peer.process_with_scratch(signal, spectrum, scratch).unwrap()
    });
    Ok(rivals)
}

fn race(kind: &str, points: usize, mut rivals: Rivals) {
    let times = POINTS.div_ceil(points);
    let mut best = vec![f64::INFINITY; rivals.len()];
    for _ in 0..TURNS {
        for ((_, run), best) in rivals.iter_mut().zip(&mut best) {
            run(1);
            let start = Instant::now();
            run(times);
            *best = best.min(1e9 * start.elapsed().as_secs_f64() / times as f64);
        }
    }
    rivals.iter().zip(best).for_each(|((name, _), time)| println!("{kind} {name} {time}"));
}

fn main() -> Result<()> {
    let mut extents = [1; 3];
    for (extent, argument) in extents.iter_mut().zip(std::env::args().skip(1)) {
        *extent = argument.parse().expect("an extent");
    }
    let points = extents.iter().product();
    race("c64", points, complex::<f64>(extents)?);
    race("f64", points, real::<f64>(extents)?);
    race("c32", points, complex::<f32>(extents)?);
    race("f32", points, real::<f32>(extents)?);
    Ok(())
}
