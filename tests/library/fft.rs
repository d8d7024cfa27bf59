//! Planned FFTs against the direct sum.

use std::f64::consts::TAU;

use swallowtail::fft::Direction::{self, Backward, Forward};
use swallowtail::fft::{Fft, FftOptions, RealFft};
use swallowtail::{Complex, Error, Real, SimdLevel};

use crate::common::{dirty_scratch, parts, random_complex, random_reals, relative_error};

/// Powers of two, every radix, Rader and Bluestein alone and after other stages, two large primes.
const AWKWARD: [usize; 18] = [
    256, 511, 602, 1019, 1023, 1024, 2038, 2047, 2310, 3125, 4095, 4096, 8191, 9409, 10403, 12228,
    16383, 65536,
];

/// Lengths whose single transforms leave the first cache, with each kind of row.
const LONG: [usize; 5] = [15625, 16807, 19683, 44100, 1 << 17];

/// The relative l2 error allowed in one transform.
pub fn tolerance<T: Real>() -> f64 {
    6.0 * T::epsilon().to_f64().unwrap()
}

/// The direct sum at `bins`, compensated so that its own error does not grow with the length.
pub fn direct<T: Real>(
    direction: Direction,
    x: &[Complex<T>],
    bins: &[usize],
) -> Vec<Complex<f64>> {
    let len = x.len();
    let turn = if direction == Forward { -TAU } else { TAU };
    let centred = |j: usize| if 2 * j > len { j as f64 - len as f64 } else { j as f64 };
    let roots: Vec<_> = (0..len).map(|j| Complex::cis(turn * centred(j) / len as f64)).collect();
    let sum = |&k: &usize| {
        let (mut sum, mut lost) = (Complex::default(), Complex::<f64>::default());
        for (j, x) in x.iter().enumerate() {
            let x = Complex::new(x.re.to_f64().unwrap(), x.im.to_f64().unwrap());
            let term = x * roots[j * k % len] - lost;
            let next: Complex<f64> = sum + term;
            (sum, lost) = (next, next - sum - term);
        }
        sum
    };
    bins.iter().map(sum).collect()
}

/// Every index of a short array; the ends and a spread of a long one.
fn sample(len: usize) -> Vec<usize> {
    (0..len).step_by(if len <= 130 { 1 } else { (len / 24) | 1 }).chain([len - 1]).collect()
}

fn pick<V: Copy>(values: &[V], indices: &[usize]) -> Vec<V> {
    indices.iter().map(|&i| values[i]).collect()
}

fn options(len: usize, level: SimdLevel) -> FftOptions {
    let mut options = FftOptions::new(len);
    options.simd = Some(level);
    options
}

fn transformed<T: Real>(
    fft: &Fft<T>,
    direction: Direction,
    count: usize,
    data: &[Complex<T>],
) -> Vec<Complex<T>> {
    let mut data = data.to_vec();
    let mut scratch = dirty_scratch(fft.scratch_bytes(count).unwrap());
    fft.transform(direction, count, &mut data, &mut scratch).unwrap();
    data
}

fn spectra<T: Real>(fft: &RealFft<T>, len: usize, signal: &[T]) -> Vec<Complex<T>> {
    let count = signal.len() / len;
    let mut spectrum = vec![Complex::new(T::nan(), T::nan()); count * (len / 2 + 1)];
    let mut scratch = dirty_scratch(fft.scratch_bytes(count).unwrap());
    fft.forward(count, signal, &mut spectrum, &mut scratch).unwrap();
    spectrum
}

fn signals<T: Real>(fft: &RealFft<T>, len: usize, spectrum: &[Complex<T>]) -> Vec<T> {
    let count = spectrum.len() / (len / 2 + 1);
    let mut signal = vec![T::nan(); count * len];
    let mut scratch = dirty_scratch(fft.scratch_bytes(count).unwrap());
    fft.backward(count, spectrum, &mut signal, &mut scratch).unwrap();
    signal
}

/// Lengths, each with a count that reaches the widest vectors and leaves the last one part full.
/// Then single transforms, of those lengths and of every longer one that has only small factors.
fn cases() -> impl Iterator<Item = (usize, usize)> {
    let is_smooth = |len: &usize| [2, 3, 5, 7].iter().fold(*len, without_factor) == 1;
    let singles = (1..=130).chain((131..2000).filter(is_smooth)).chain(AWKWARD).chain(LONG);
    let batches = (1..=130).map(|len| (len, 19)).chain(AWKWARD.map(|len| (len, 9)));
    batches.chain(singles.map(|len| (len, 1)))
}

fn without_factor(len: usize, factor: &usize) -> usize {
    if len.is_multiple_of(*factor) { without_factor(len / factor, factor) } else { len }
}

fn check_complex<T: Real>(len: usize, count: usize) {
    let (data, bins) = (random_complex::<T>(len as u64, count * len), sample(len));
    for direction in [Forward, Backward] {
        let expected: Vec<_> = data.chunks(len).flat_map(|x| direct(direction, x, &bins)).collect();
        for level in SimdLevel::available() {
            let fft = Fft::new(&options(len, level)).unwrap();
            let found = transformed(&fft, direction, count, &data);
            let found: Vec<_> = found.chunks(len).flat_map(|row| pick(row, &bins)).collect();
            let error = relative_error(parts(&found), parts(&expected));
            assert!(
                error < tolerance::<T>(),
                "{count} of {len}, {direction:?}, {level}: {error:e}"
            );
        }
    }
}

fn check_real_forward<T: Real>(len: usize, count: usize) {
    let (signal, bins) = (random_reals::<T>(len as u64, count * len), sample(len / 2 + 1));
    let widened: Vec<_> = signal.iter().map(Complex::from).collect();
    let expected: Vec<_> = widened.chunks(len).flat_map(|x| direct(Forward, x, &bins)).collect();
    for level in SimdLevel::available() {
        let found = spectra(&RealFft::new(&options(len, level)).unwrap(), len, &signal);
        assert!(found.chunks(len / 2 + 1).all(|row| row[0].im == T::zero()));
        let found: Vec<_> = found.chunks(len / 2 + 1).flat_map(|row| pick(row, &bins)).collect();
        let error = relative_error(parts(&found), parts(&expected));
        assert!(error < tolerance::<T>(), "{count} of {len}, {level}: {error:e}");
    }
}

fn check_real_backward<T: Real>(len: usize, count: usize) {
    let (bins, points) = (len / 2 + 1, sample(len));
    let mut spectrum = random_complex::<T>(len as u64, count * bins);
    let mut expected = Vec::new();
    for half in spectrum.chunks_mut(bins) {
        let whole: Vec<_> =
            (0..len).map(|k| if k < bins { half[k] } else { half[len - k].conj() }).collect();
        expected.extend(direct(Backward, &whole, &points).iter().map(|z| z.re));
        // These parts are to be ignored.
        half[0].im = T::nan();
        if len.is_multiple_of(2) {
            half[len / 2].im = T::nan();
        }
    }
    for level in SimdLevel::available() {
        let found = signals(&RealFft::new(&options(len, level)).unwrap(), len, &spectrum);
        let found: Vec<_> = found.chunks(len).flat_map(|row| pick(row, &points)).collect();
        let error = relative_error(&found, &expected);
        assert!(error < tolerance::<T>(), "{count} of {len}, {level}: {error:e}");
    }
}

#[test]
fn complex_transforms_match_the_direct_sum() {
    for (len, count) in cases() {
        check_complex::<f32>(len, count);
        check_complex::<f64>(len, count);
    }
}

#[test]
fn real_transforms_match_the_direct_sum() {
    for (len, count) in cases() {
        check_real_forward::<f32>(len, count);
        check_real_forward::<f64>(len, count);
        check_real_backward::<f32>(len, count);
        check_real_backward::<f64>(len, count);
    }
}

#[test]
fn any_count_is_served() {
    for (len, count) in [21, 36].into_iter().flat_map(|len| (1..=33).map(move |n| (len, n))) {
        check_complex::<f32>(len, count);
        check_complex::<f64>(len, count);
        check_real_forward::<f32>(len, count);
        check_real_backward::<f64>(len, count);
    }
}

#[test]
fn round_trips_multiply_by_the_length() {
    for len in (131..700).chain(AWKWARD) {
        let data = random_complex::<f64>(1, 3 * len);
        let scaled: Vec<_> = parts(&data).iter().map(|x| x * len as f64).collect();
        let fft = Fft::new(&FftOptions::new(len)).unwrap();
        let back = transformed(&fft, Backward, 3, &transformed(&fft, Forward, 3, &data));
        assert!(relative_error(parts(&back), &scaled) < 2.0 * tolerance::<f64>(), "{len}");
        let fft = RealFft::new(&FftOptions::new(len)).unwrap();
        let back = signals(&fft, len, &spectra(&fft, len, parts(&data)));
        assert!(relative_error(&back, &scaled) < 2.0 * tolerance::<f64>(), "{len}");
    }
}

#[test]
fn transforms_are_linear() {
    let factor = Complex::new(0.3, -1.7);
    let mix = |x: &[Complex<f64>], y: &[Complex<f64>]| -> Vec<_> {
        x.iter().zip(y).map(|(x, y)| x + factor * y).collect()
    };
    for len in AWKWARD {
        let fft = Fft::new(&FftOptions::new(len)).unwrap();
        let (x, y) = (random_complex(1, len), random_complex(2, len));
        let [of_x, of_y, of_mix] = [&x, &y, &mix(&x, &y)].map(|z| transformed(&fft, Forward, 1, z));
        let error = relative_error(parts(&of_mix), parts(&mix(&of_x, &of_y)));
        assert!(error < 2.0 * tolerance::<f64>(), "{len}: {error:e}");
    }
}

#[test]
fn a_large_mean_keeps_its_accuracy_at_prime_lengths() {
    for len in [1019, 8191, 65537] {
        let fft = RealFft::new(&FftOptions::new(len)).unwrap();
        let found = spectra(&fft, len, &vec![0.1f32; len]);
        let mut expected = vec![0.0; 2 * found.len()];
        expected[0] = f64::from(0.1f32) * len as f64;
        assert!(relative_error(parts(&found), &expected) < tolerance::<f32>(), "{len}");
    }
}

#[test]
fn a_bad_transform_leaves_its_neighbours_alone() {
    /// Spoils the first of the rows of `len`.
    fn spoil<V: Copy>(rows: &[V], len: usize, value: V) -> Vec<V> {
        [&vec![value; len], &rows[len..]].concat()
    }
    for level in SimdLevel::available() {
        for (len, bad) in [(15, f64::NAN), (16, f64::NAN), (107, 1e300), (202, f64::INFINITY)] {
            let (data, bins) = (random_complex::<f64>(3, 11 * len), len / 2 + 1);
            let fft = Fft::new(&options(len, level)).unwrap();
            let run = |data: &[_]| transformed(&fft, Forward, 11, data).split_off(len);
            assert_eq!(run(&data), run(&spoil(&data, len, bad.into())));

            let fft = RealFft::new(&options(len, level)).unwrap();
            let run = |signal: &[_]| spectra(&fft, len, signal).split_off(bins);
            assert_eq!(run(parts(&data)), run(&spoil(parts(&data), len, bad)));
            let run = |spectrum: &[_]| signals(&fft, len, spectrum).split_off(len);
            assert_eq!(run(&data[..11 * bins]), run(&spoil(&data[..11 * bins], bins, bad.into())));
        }
    }
}

#[test]
fn memory_and_scratch_of_exact_size_may_start_anywhere() {
    for len in [1, 60, 107, 202] {
        let (options, data) = (FftOptions::new(len), random_complex::<f32>(4, 5 * len));
        let expected = transformed(&Fft::new(&options).unwrap(), Forward, 5, &data);
        let expected_real = spectra(&RealFft::new(&options).unwrap(), len, parts(&data));
        for offset in 0..64 {
            let mut memory = dirty_scratch(offset + Fft::<f32>::plan_bytes(&options).unwrap());
            let fft = Fft::new_in(&options, &mut memory[offset..]).unwrap();
            let mut scratch = dirty_scratch(offset + fft.scratch_bytes(5).unwrap());
            let mut found = data.clone();
            fft.transform(Forward, 5, &mut found, &mut scratch[offset..]).unwrap();
            assert_eq!(found, expected);

            let mut memory = dirty_scratch(offset + RealFft::<f32>::plan_bytes(&options).unwrap());
            let fft = RealFft::new_in(&options, &mut memory[offset..]).unwrap();
            let mut scratch = dirty_scratch(offset + fft.scratch_bytes(10).unwrap());
            let mut found = vec![Complex::default(); expected_real.len()];
            fft.forward(10, parts(&data), &mut found, &mut scratch[offset..]).unwrap();
            assert_eq!(found, expected_real);
        }
    }
}

#[test]
fn the_tail_of_a_longer_buffer_is_untouched() {
    for (len, count) in [(9, 0), (9, 3), (32, 3), (32, 9)] {
        let (data, bins) = (random_complex::<f64>(5, 20 * len), len / 2 + 1);
        let found = transformed(&Fft::new(&FftOptions::new(len)).unwrap(), Forward, count, &data);
        assert_eq!(found[count * len..], data[count * len..]);

        let fft = RealFft::new(&FftOptions::new(len)).unwrap();
        let mut scratch = dirty_scratch(fft.scratch_bytes(usize::MAX).unwrap());
        let (mut spectrum, mut signal) = (data.clone(), parts(&data).to_vec());
        fft.forward(count, parts(&data), &mut spectrum, &mut scratch).unwrap();
        fft.backward(count, &data, &mut signal, &mut scratch).unwrap();
        assert_eq!(spectrum[count * bins..], data[count * bins..]);
        assert_eq!(signal[count * len..], parts(&data)[count * len..]);
    }
}

#[test]
fn one_transform_needs_scratch_for_one_lane() {
    let fft = Fft::<f64>::new(&FftOptions::new(1024)).unwrap();
    assert_eq!(fft.scratch_bytes(1), Ok(1024 * 16 + 63));
    assert!((0..40).map(|count| fft.scratch_bytes(count).unwrap()).is_sorted());
}

fn short_buffer<V: std::fmt::Debug>(result: Result<V, Error>) -> &'static str {
    match result {
        Err(Error::BufferTooShort { buffer, needed, given, .. }) if needed == given + 1 => buffer,
        other => panic!("{other:?}"),
    }
}

#[test]
fn bad_plans_are_refused() {
    for plan_bytes in [Fft::<f32>::plan_bytes, RealFft::<f64>::plan_bytes] {
        assert!(matches!(plan_bytes(&FftOptions::new(0)), Err(Error::InvalidArgument(_))));
        assert!(plan_bytes(&FftOptions::new(1 << 24)).is_ok());
        for len in [(1 << 24) + 1, (1 << 24) + 2, usize::MAX] {
            assert!(matches!(plan_bytes(&FftOptions::new(len)), Err(Error::LimitExceeded { .. })));
        }
        let foreign = if cfg!(target_arch = "aarch64") { SimdLevel::Avx2 } else { SimdLevel::Neon };
        assert!(matches!(plan_bytes(&options(8, foreign)), Err(Error::Unsupported(_))));
    }
    let options = FftOptions::new(12);
    let mut memory = vec![7; Fft::<f64>::plan_bytes(&options).unwrap() - 1];
    assert_eq!(short_buffer(Fft::<f64>::new_in(&options, &mut memory)), "memory");
    assert!(memory.iter().all(|&byte| byte == 7));
}

#[test]
fn refused_calls_write_nothing() {
    let (options, one) = (FftOptions::new(12), 1.0f64);
    let (mut data, mut signal) = ([Complex::from(one); 24], [one; 24]);

    let fft = Fft::new(&options).unwrap();
    let mut scratch = vec![7; fft.scratch_bytes(2).unwrap()];
    assert_eq!(short_buffer(fft.transform(Forward, 2, &mut data[1..], &mut scratch)), "data");
    assert_eq!(short_buffer(fft.transform(Forward, 2, &mut data, &mut scratch[1..])), "scratch");
    assert_eq!(
        fft.transform(Forward, usize::MAX, &mut data, &mut scratch),
        Err(Error::SizeOverflow)
    );
    assert!(scratch.iter().all(|&byte| byte == 7));

    let fft = RealFft::new(&options).unwrap();
    let mut scratch = vec![7; fft.scratch_bytes(2).unwrap()];
    for (name, [a, b, c]) in
        [("signal", [1, 0, 0]), ("spectrum", [0, 1, 0]), ("scratch", [0, 0, 1])]
    {
        let (signal, spectrum, scratch) = (&mut signal[a..], &mut data[b..14], &mut scratch[c..]);
        assert_eq!(short_buffer(fft.forward(2, signal, spectrum, scratch)), name);
        assert_eq!(short_buffer(fft.backward(2, spectrum, signal, scratch)), name);
    }
    assert_eq!(fft.forward(usize::MAX, &signal, &mut data, &mut scratch), Err(Error::SizeOverflow));
    assert_eq!(
        fft.backward(usize::MAX, &data, &mut signal, &mut scratch),
        Err(Error::SizeOverflow)
    );
    assert!(scratch.iter().all(|&byte| byte == 7));
    assert_eq!((data, signal), ([Complex::from(one); 24], [one; 24]));
}
