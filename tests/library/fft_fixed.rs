//! Fixed-size FFTs against the direct sum.

use swallowtail::fft::Direction::{Backward, Forward};
use swallowtail::fft::{fixed_complex, fixed_complex_slice, fixed_real, fixed_real_slice};
use swallowtail::{Complex, Error, Real};

use crate::common::{parts, random_complex, random_reals, real, relative_error};
use crate::fft::{direct, tolerance};

fn check_complex<T: Real>(len: usize) {
    let (data, bins) = (random_complex::<T>(1, len), Vec::from_iter(0..len));
    for direction in [Forward, Backward] {
        let mut found = data.clone();
        fixed_complex_slice(direction, &mut found).unwrap();
        let error = relative_error(parts(&found), parts(&direct(direction, &data, &bins)));
        assert!(error < tolerance::<T>(), "{len}, {direction:?}: {error:e}");
    }
}

fn check_real<T: Real>(len: usize) {
    let signal = random_reals::<T>(2, len);
    let widened: Vec<_> = signal.iter().map(Complex::from).collect();
    let mut packed = direct(Forward, &widened, &Vec::from_iter(0..=len / 2));
    packed[0].im = packed.pop().unwrap().re;

    let mut found = signal.clone();
    fixed_real_slice(Forward, &mut found).unwrap();
    assert!(relative_error(&found, parts(&packed)) < tolerance::<T>(), "{len}");

    let mut found: Vec<T> = parts(&packed).iter().map(|x| real(x / len as f64)).collect();
    fixed_real_slice(Backward, &mut found).unwrap();
    assert!(relative_error(&found, &signal) < tolerance::<T>(), "{len}");
}

#[test]
fn every_length_matches_the_direct_sum() {
    for len in (1..=12).map(|bits| 1 << bits) {
        check_complex::<f32>(len);
        check_complex::<f64>(len);
        check_real::<f32>(len);
        check_real::<f64>(len);
    }
}

fn check_array<T: Real, const N: usize>() {
    for direction in [Forward, Backward] {
        let mut slice = random_complex::<T>(3, N);
        let mut array: [_; N] = slice[..].try_into().unwrap();
        fixed_complex(direction, &mut array);
        fixed_complex_slice(direction, &mut slice).unwrap();
        assert_eq!(array[..], slice);

        let mut slice = random_reals::<T>(4, N);
        let mut array: [_; N] = slice[..].try_into().unwrap();
        fixed_real(direction, &mut array);
        fixed_real_slice(direction, &mut slice).unwrap();
        assert_eq!(array[..], slice);
    }
}

#[test]
fn arrays_and_slices_agree() {
    check_array::<f32, 2>();
    check_array::<f32, 64>();
    check_array::<f64, 2>();
    check_array::<f64, 4096>();
}

#[test]
fn other_lengths_are_refused() {
    for len in [0, 1, 3, 12, 4095, 8192] {
        let (mut complex, mut reals) = (random_complex::<f32>(5, len), random_reals::<f64>(5, len));
        assert!(matches!(
            fixed_complex_slice(Forward, &mut complex),
            Err(Error::InvalidArgument(_))
        ));
        assert!(matches!(fixed_real_slice(Backward, &mut reals), Err(Error::InvalidArgument(_))));
        assert_eq!((complex, reals), (random_complex(5, len), random_reals(5, len)));
    }
}
