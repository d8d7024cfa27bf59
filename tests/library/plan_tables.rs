//! Images that hold a microcontroller's tables. The firmware tests run them on one.

use swallowtail::fft::{Direction, Fft, FftOptions, RealFft};
use swallowtail::sphere::{Grid, Sht, ShtOptions};
use swallowtail::{Complex, Error, OpenOptions, PlanKind, ScalarType, SimdLevel};

use crate::common::{dirty_scratch, parts, random_complex, random_reals, relative_error};
use crate::fft::{direct, tolerance};
use crate::plan_image::Image;

const FFT: &[u8] = include_bytes!("../fixtures/fft-v1.plan");
const SPHERE: &[u8] = include_bytes!("../fixtures/sphere-tables-v1.plan");

#[test]
fn an_fft_on_its_image_matches_the_direct_sum_at_every_level() {
    for len in (1..=32).chain([97, 101, 2 * 7 * 11, 4 * 103]) {
        let made = Fft::<f64>::new(&FftOptions::new(len)).unwrap();
        assert!(made.image().is_none());
        let image = Image::new(made.for_microcontroller().unwrap().image().unwrap());
        let (signals, bins) = (random_complex::<f64>(1, 3 * len), Vec::from_iter(0..len));
        let rows = signals.chunks(len);
        let expected: Vec<_> =
            rows.flat_map(|row| direct(Direction::Forward, row, &bins)).collect();
        for level in SimdLevel::available() {
            let options = OpenOptions::default().with_simd(level);
            let plan = Fft::<f64>::from_image(image.bytes(), &options).unwrap();
            assert!(std::ptr::eq(plan.image().unwrap(), image.bytes()));
            let mut data = signals.clone();
            let mut scratch = dirty_scratch(plan.scratch_bytes(3).unwrap());
            plan.transform(Direction::Forward, 3, &mut data, &mut scratch).unwrap();
            assert!(relative_error(parts(&data), parts(&expected)) < tolerance::<f64>(), "{len}");
        }
    }
}

#[test]
fn a_version_1_fft_matches_the_direct_sum_and_opens_only_as_its_own_type() {
    let (image, options) = (Image::new(FFT), &OpenOptions::default());
    let plan = RealFft::<f32>::from_image(image.bytes(), options).unwrap();
    let (signal, mut spectrum) = (random_reals::<f32>(2, 1414), vec![Complex::ZERO; 708]);
    let mut scratch = dirty_scratch(plan.scratch_bytes(1).unwrap());
    plan.forward(1, &signal, &mut spectrum, &mut scratch).unwrap();
    let signal: Vec<Complex<f32>> = signal.into_iter().map(Complex::from).collect();
    let expected = direct(Direction::Forward, &signal, &Vec::from_iter(0..708));
    assert!(relative_error(parts(&spectrum), parts(&expected)) < tolerance::<f32>());

    assert_eq!(PlanKind::of(FFT), Ok(PlanKind::Fft));
    assert_eq!(ScalarType::of_image(FFT), Ok(ScalarType::F32));
    assert_eq!(RealFft::<f64>::from_image(image.bytes(), options).err(), Some(Error::WrongPlan));
    assert_eq!(Fft::<f32>::from_image(image.bytes(), options).err(), Some(Error::WrongPlan));
    assert_eq!(Sht::from_image(image.bytes(), options).err(), Some(Error::WrongPlan));
}

#[test]
fn version_1_sphere_tables_are_validated_and_never_added_twice() {
    let (image, options) = (Image::new(SPHERE), &OpenOptions::default());
    let opened = Sht::from_image(image.bytes(), options).unwrap();
    assert_eq!(opened.for_microcontroller().unwrap().image().unwrap().len(), SPHERE.len());
    // The last array holds the 14 positions of the FFT in double precision.
    let forged = image.forged(SPHERE.len() - 64, 14);
    assert_eq!(
        Sht::from_image(forged.bytes(), options).err(),
        Some(Error::PlanDamaged("the tables"))
    );
}

#[test]
fn tables_leave_stored_orders_as_they_are() {
    let image = Image::new(include_bytes!("../fixtures/sphere-v2.plan"));
    let plan = Sht::from_image(image.bytes(), &OpenOptions::default()).unwrap();
    let with_tables = Image::new(plan.for_microcontroller().unwrap().image().unwrap());
    assert_eq!(with_tables.bytes()[8], 2);
    let opened = Sht::from_image(with_tables.bytes(), &OpenOptions::default()).unwrap();
    let coeffs = random_complex::<f64>(3, plan.coefficient_count());
    assert_eq!(opened.synthesis_alloc(&coeffs), plan.synthesis_alloc(&coeffs));
}

#[test]
fn a_grid_that_a_microcontroller_lacks_gets_no_tables() {
    for options in [ShtOptions::new(4).with_grid(Grid::Healpix), ShtOptions::new(4).with_mres(2)] {
        let outcome = Sht::new(&options).unwrap().for_microcontroller();
        assert!(matches!(outcome, Err(Error::Unsupported(_))));
    }
}
