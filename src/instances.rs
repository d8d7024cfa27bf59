//! Compiles the heavy generic functions here, once, instead of in each crate that calls them.
//!
//! A crate shares its instances of a generic function if that is `#[inline(never)]`, as each of
//! these is. Nothing here is ever run.

use core::hint::black_box;

use crate::butterfly::Butterfly;
use crate::cmp;
use crate::fft::{ArrayFft, Fft, RealArrayFft, RealFft};
use crate::fio::{Fio, Points};
use crate::id::Id;
use crate::legendre::Legendre;
use crate::radon::{self, Radon};
use crate::sparse_fourier::SparseFourier;
use crate::sphere::{self, Communicator, DistributedSht, FieldTransforms, Scattered, Sht};
use crate::tensor::TensorButterfly;
use crate::{Complex, Operator, Real, Scalar};

/// A static is always compiled, and with it all that it names.
#[expect(dead_code)]
static ALL: [fn(); 6] = [
    of_real::<f32>,
    of_real::<f64>,
    of_scalar::<f32>,
    of_scalar::<f64>,
    of_scalar::<Complex<f32>>,
    of_scalar::<Complex<f64>>,
];

/// The work of a Fourier integral operator does not depend on the type of its kernel.
type AnyPhase = fn(Points, Points, &mut [f64]) -> crate::Result<()>;

macro_rules! name {
    ($($function:expr),* $(,)?) => { $(black_box($function as *const ());)* };
}

fn of_real<T: Real>() {
    name![Fft::<T>::transform, RealFft::<T>::forward, RealFft::<T>::backward];
    name![ArrayFft::<T>::transform, RealArrayFft::<T>::forward, RealArrayFft::<T>::backward];
    name![Legendre::synthesis::<T>, Legendre::analysis::<T>];
    name![Sht::synthesis::<T>, Sht::adjoint_synthesis::<T>];
    name![Sht::analysis::<T>, Sht::adjoint_analysis::<T>];
    name![FieldTransforms::synthesis::<T, T, T>, FieldTransforms::analysis::<T, T, T>];
    name![sphere::rotate::<T>, Scattered::synthesis::<T>, Scattered::adjoint_synthesis::<T>];
    name![DistributedSht::<&dyn Communicator>::synthesis::<T, T, T>];
    name![Radon::<T>::new, Radon::<T>::new_in, radon::signal_band::<T>];
    name![SparseFourier::<T>::new, SparseFourier::<T>::new_in, SparseFourier::<T>::apply];
    name![Radon::<T>::scan, Radon::<T>::model];
    name![cmp::semblance::<T>, cmp::nmo::<T>, cmp::inverse_nmo::<T>, cmp::stack::<T>];
    name![TensorButterfly::<T>::from_entries, TensorButterfly::<T>::apply];
    name![Fio::<T, AnyPhase>::apply, Fio::<T, AnyPhase>::measure_error];
}

fn of_scalar<T: Scalar>() {
    name![Id::<T>::of_matrix, Id::<T>::of_entries];
    name![Butterfly::<T>::from_entries, Butterfly::<T>::from_products, Butterfly::<T>::apply];
}
