//! Seeded inputs and error norms.

use swallowtail::{Complex, Real};

pub fn real<T: Real>(value: f64) -> T {
    T::from(value).unwrap()
}

/// Uniform on (-1, 1).
pub fn random_reals<T: Real>(seed: u64, len: usize) -> Vec<T> {
    let mut rng = fastrand::Rng::with_seed(seed);
    (0..len).map(|_| real(2.0 * rng.f64() - 1.0)).collect()
}

pub fn random_complex<T: Real>(seed: u64, len: usize) -> Vec<Complex<T>> {
    random_reals(seed, 2 * len).chunks(2).map(|z| Complex::new(z[0], z[1])).collect()
}

/// Real and imaginary parts in turn.
pub fn parts<T: Real>(values: &[Complex<T>]) -> &[T] {
    bytemuck::cast_slice(values)
}

/// Relative l2 error; NaN if either side has one.
pub fn relative_error<A: Real, B: Real>(actual: &[A], expected: &[B]) -> f64 {
    assert_eq!(actual.len(), expected.len());
    let (mut error, mut norm) = (0.0, 0.0);
    for (a, e) in actual.iter().zip(expected) {
        let (a, e) = (a.to_f64().unwrap(), e.to_f64().unwrap());
        error += (a - e) * (a - e);
        norm += e * e;
    }
    (error / norm).sqrt()
}

/// Scratch whose every float is a NaN.
pub fn dirty_scratch(bytes: usize) -> Vec<u8> {
    vec![0xff; bytes]
}
